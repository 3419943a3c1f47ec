"""The whole bridge from the side: its elevation, and the profile of its foundations with the heights enlarged."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.claims import given
from graphstat.sheet import lettering
from graphstat.sheet.drafting import level_mark
from graphstat.sheet.marks import XY, Box, Text
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import CENTRE_LINE, EXTENSION, FINE, OUTLINE, REMARK, SMALL, Font
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.plates.bridge.breaks import draw_cuts
from graphstat.structures.rib.plates.bridge.faces import PartFace, draw_faces, extent_of, side_faces
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting, SupportPicture
from graphstat.structures.rib.plates.bridge.site import SiteView, draw_clearances
from graphstat.structures.rib.plates.bridge.springings import draw_bare_tie, draw_springings

_ENLARGEMENTS = (5, 4, 2)
_ALL_HEIGHTS = 0.54  # of the elevation, the plan and the profile together, as a share of their length
_MOST_MARKED = 4  # supports whose levels are all marked; of more, only as many as have room


@dataclass(frozen=True)
class BridgeElevation:
    setting: BridgeSetting

    @cached_property
    def _faces(self) -> list[PartFace]:
        return side_faces(self.setting.bridge)

    @cached_property
    def _supports(self) -> list[SupportPicture]:
        return self.setting.support_pictures("elevation")

    @cached_property
    def extent(self) -> Box:
        site = self.setting.bridge.site
        box = Box.around([extent_of(self._faces), *(picture.extent for picture in self._supports)])
        levels = [*site.levels.values(), *(clearance.level for clearance in site.clearances)]
        box = Box.around([box, *(Box(box.left, level, box.left, level) for level in levels)])
        if not site.ground:
            return box
        box = Box.around([box, Box.of(site.ground)])
        # The lowest stratum needs room for its name.
        depth = max(0.1 * box.height, 0.012 * box.width)
        return box._replace(top=min(box.top - depth / 2, site.lowest - (1.5 if site.strata else 1) * depth))

    @cached_property
    def _site(self) -> SiteView:
        supports = [shapely.box(*picture.extent) for picture in self._supports]
        arches = [face.shape for face in self._faces if face.part in ("ribs", "fill", "spandrel_walls")]
        return SiteView(self.setting, self.extent, shapely.union_all(shapely.make_valid([*supports, *arches])))

    def draw(self, pen: Pen, *, with_profile: bool = False, cuts: Mapping[str, float] = {}) -> None:
        """Where there is a profile, that names the strata and gives the levels. `cuts` are sections to mark."""
        bridge = self.setting.bridge
        self._site.draw_ground(pen)
        self._site.mark_levels(pen)
        for placed in bridge.spans:
            draw_bare_tie(pen, placed, self.extent)
        draw_faces(pen, self.setting, self._faces)
        self.setting.draw_supports(pen, self._supports, hidden_by=self._site.land)
        for placed in bridge.spans:
            draw_springings(pen, bridge, placed, self.extent)
        draw_clearances(pen, self.setting, self.extent)
        draw_cuts(pen, cuts, self._faces, self.extent)
        self._dimension(pen)
        if not with_profile:
            self._mark_road(pen)
            self._mark_foundations(pen)
            self._site.name_strata(pen)

    def _dimension(self, pen: Pen) -> None:
        setting = self.setting
        bridge = setting.bridge
        sizes = setting.sizes
        left, right = bridge.ends
        top = bridge.road + bridge.deck.height
        points: list[XY] = []
        texts = []
        has_room_for_gaps = len(bridge.spans) <= 6
        for k, placed in enumerate(bridge.spans):
            if points:
                keys = setting.keys("gap", f"span.{k + 1}.gap", f"span.{k + 1}.at")
                texts.append(sizes.figures(placed.at[0] - points[-1][0], *keys) if has_room_for_gaps else "")
            points += [placed.at, placed.end]
            span = sizes.figures(placed.span.rib.axis.span, *setting.rib_keys(placed, "span"))
            is_roomy = pen.mm(placed.at, placed.end) > lettering.width(span, SMALL) + 14
            texts.append(f"span {span}" if is_roomy else span)
            self._letter_rise(pen, placed)
        pen.chain(points, texts, "above")

        keys = setting.keys("deck.length")
        if not bridge.length:
            keys = [*setting.rib_keys(bridge.spans[0], "span"), *setting.keys("gap", "supports.size")]
            keys += [support.key for support in bridge.supports]
        if len(bridge.spans) > 1 or not math.isclose(right - left, bridge.spans[0].span.rib.axis.span):
            sizes.between(pen, (left, top), (right, top), "above", *keys, name="overall")

    def _letter_rise(self, pen: Pen, placed: PlacedSpan) -> None:
        span = placed.span
        x, crown = placed.crown
        chord = (placed.at[1] + placed.end[1]) / 2
        is_taken = any(each.left <= x <= each.right for each in self.setting.bridge.site.clearances)
        if pen.mm((x, chord), (x, crown)) < 5 or pen.mm(placed.at, placed.end) < 35:
            return
        words = f"rise {self.setting.sizes.figures(crown - chord, *self.setting.rib_keys(placed, 'rise'))}"
        if span.is_through:
            _, _, _, top = span.ring.bounds
            pen.label(words, (x, placed.at[1] + top), UP, SMALL, role="dimension")
        elif not is_taken:
            pen.line([placed.at, placed.end], EXTENSION, "dimension")
            pen.gauge((x, chord), (x, crown), words, RIGHT, SMALL)

    def _mark_road(self, pen: Pen) -> None:
        setting = self.setting
        bridge = setting.bridge
        _, right = bridge.ends
        at = pen.step((right, bridge.road), RIGHT, 4)
        pen.line([(right, bridge.road), at], EXTENSION, "level")
        level_mark(pen, at, setting.level(bridge.road, *setting.keys("deck.level")))

    def _mark_foundations(self, pen: Pen, *, with_tops: bool = False) -> None:
        setting = self.setting
        supports = setting.bridge.supports
        last_marked = -math.inf
        for k, support in enumerate(supports):
            left, base, right, top = support.outline.bounds
            is_last = k == len(supports) - 1
            if len(supports) > _MOST_MARKED and (left - last_marked) / pen.sx < 45:
                continue
            last_marked = left
            keys = [support.key, f"{support.key}.height"]
            way = LEFT if is_last else RIGHT
            edge = left if is_last else right
            levels = [base]
            if with_tops and 0 < k < len(supports) - 1:
                levels.append(top)
            with pen.showing(setting.shows("supports")):
                for level in levels:
                    at = pen.step((edge, level), way, 3.5)
                    level_mark(pen, at, setting.level(level, *keys), towards=way)

    # The profile

    @cached_property
    def profile_extent(self) -> Box:
        bridge = self.setting.bridge
        tops = [bridge.road, *(y for _, y in bridge.site.ground), *bridge.site.levels.values()]
        return self.extent._replace(bottom=max(tops + [picture.extent.bottom for picture in self._supports]))

    def enlargement(self, plan: Box) -> int | None:
        """How many times the profile's heights are enlarged. Only a long, low and narrow bridge has room for one."""
        bridge = self.setting.bridge
        if not bridge.site.ground or not bridge.supports:
            return None
        room = _ALL_HEIGHTS * self.extent.width - self.extent.height - plan.height
        return next((times for times in _ENLARGEMENTS if times * self.profile_extent.height <= room), None)

    def draw_profile(self, pen: Pen) -> None:
        setting = self.setting
        bridge = setting.bridge
        built = shapely.union_all([shapely.box(*picture.extent) for picture in self._supports])
        site = SiteView(setting, self.profile_extent, built)
        site.draw_ground(pen)
        site.mark_levels(pen)
        left, right = bridge.ends
        pen.line([(left, bridge.road), (right, bridge.road)], OUTLINE, "road")
        setting.draw_supports(pen, self._supports, hidden_by=site.land)
        road = f"Road {setting.level(bridge.road, *setting.keys('deck.level'))}"
        level_mark(pen, (bridge.spans[0].crown[0], bridge.road), road)
        self._mark_foundations(pen, with_tops=True)
        site.name_strata(pen)
        self._draw_band(pen)

    def _draw_band(self, pen: Pen) -> None:
        """Under the profile, the level of the ground and the distance, at each point that has room."""
        setting = self.setting
        bridge = setting.bridge
        box = self.profile_extent
        points: list[XY] = []
        for x, y in bridge.site.ground:
            if not points or (x - points[-1][0]) / pen.sx > 4.5:
                points.append((x, y))
        rows = {
            "Ground": [setting.level(y, *setting.keys("ground")) for _, y in points],
            "Distance": [given(bridge.origin.x + x, extent=box.width) for x, _ in points],
        }
        start, _ = pen.step((box.left, box.top), LEFT, 2.2)
        end, _ = pen.step((box.right, box.top), RIGHT, 2.2)
        _, top = pen.step((0.0, box.top), DOWN, 2.5)
        pen.line([(start, top), (end, top)], FINE, "band")
        for x, _ in points:
            pen.line([(x, box.top), (x, top)], CENTRE_LINE, "band")
        for title, texts in rows.items():
            height = max(lettering.width(text, SMALL) for text in [title, *texts]) + 2.5
            _, middle = pen.step((0.0, top), DOWN, height / 2)
            _letter_upward(pen, title, pen.step((start, middle), LEFT, 2), REMARK)
            for (x, _), text in zip(points, texts, strict=True):
                _letter_upward(pen, text, (x, middle), SMALL)
            _, top = pen.step((0.0, top), DOWN, height)
            pen.line([(start, top), (end, top)], FINE, "band")


def _letter_upward(pen: Pen, text: str, middle: XY, font: Font) -> None:
    baseline = pen.step(middle, RIGHT, 0.36 * font.size)
    pen.add([Text(pen.on_paper(baseline), text, font, "band", "middle", vertical=True)])
