"""The whole bridge from above. What lies under the deck is dashed."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.claims import given
from graphstat.plates.solids import BODY_OF_WATER, WATER, draw_shape
from graphstat.sheet.drafting import HIDDEN, centre_line
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import EXTENSION, FINE, INK, MEDIUM, REMARK, SMALL, WHITE, Style
from graphstat.structures.rib.plates.bridge.faces import PartFace, draw_faces, extent_of, plan_faces
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting, SupportPicture
from graphstat.structures.rib.plates.bridge.site import CLEARANCE

_ROAD = Style(INK, MEDIUM, fill=WHITE)


@dataclass(frozen=True)
class BridgePlan:
    setting: BridgeSetting

    @cached_property
    def _supports(self) -> list[SupportPicture]:
        return self.setting.support_pictures("plan")

    @cached_property
    def _deck(self) -> BaseGeometry:
        bridge = self.setting.bridge
        left, right = bridge.ends
        return self.setting.skewed(shapely.box(left, -bridge.deck.width / 2, right, bridge.deck.width / 2))

    @cached_property
    def _faces(self) -> tuple[list[PartFace], list[PartFace]]:
        """The ribs under the road, and all that is over it."""
        road = self.setting.bridge.road
        faces = plan_faces(self.setting, ["ribs", "bracing", "kerbs", "walks", "parapets"])
        is_under = road + 1e-9 * self.setting.bridge.deck.width
        under = [face for face, top in faces if top <= is_under and face.part == "ribs"]
        return under, [face for face, top in faces if top > is_under]

    @cached_property
    def _built(self) -> Box:
        under, over = self._faces
        boxes = [Box(*self._deck.bounds), extent_of([*under, *over]), *(each.extent for each in self._supports)]
        return Box.around(boxes)

    @cached_property
    def _reach(self) -> float:
        """How far the river and the centre lines of the supports are drawn to each side."""
        built = self._built
        return max(built.bottom, -built.top) + min(0.02 * built.width, 0.15 * built.height)

    @cached_property
    def _pools(self) -> list[tuple[float, float]]:
        """The x of both banks of each stretch of water."""
        site = self.setting.bridge.site
        if site.water is None:
            return []
        pools = shapely.get_parts(site.river(site.lowest - 1.0))
        # Pools that only touch are one, from above.
        surfaces = shapely.union_all([shapely.box(pool.bounds[0], 0, pool.bounds[2], 1) for pool in pools if pool.area])
        return [surface.bounds[::2] for surface in shapely.get_parts(surfaces) if surface.area]

    @cached_property
    def extent(self) -> Box:
        banks = [self.setting.in_plan(x, z) for pool in self._pools for x in pool for z in (-self._reach, self._reach)]
        built = self._built._replace(top=-self._reach, bottom=self._reach)
        return Box.around([built, Box.of(banks)]) if banks else built

    def draw(self, pen: Pen) -> None:
        setting = self.setting
        under, over = self._faces
        self._draw_river(pen)
        draw_faces(pen, setting, [face for face in under if not self._deck.covers(face.shape)])
        with pen.showing(setting.shows("deck")):
            draw_shape(pen, self._deck, _ROAD, "deck")
        draw_faces(pen, setting, [face for face in over if face.part not in ("ribs", "bracing")])
        for face in under:
            with pen.showing(setting.shows(face.part)):
                draw_shape(pen, face.shape.intersection(self._deck), HIDDEN, face.part)
        above = [face for face in over if face.part in ("ribs", "bracing")]
        cover = shapely.union_all([self._deck, *(face.shape for face in [*under, *above] if face.part == "ribs")])
        setting.draw_supports(pen, self._supports, hidden_by=cover)
        draw_faces(pen, setting, above)
        self._letter(pen)

    def _draw_river(self, pen: Pen) -> None:
        reach = self._reach
        for left, right in self._pools:
            draw_shape(pen, self.setting.skewed(shapely.box(left, -reach, right, reach)), BODY_OF_WATER, "water")
            for x in (left, right):
                pen.line([self.setting.in_plan(x, -reach), self.setting.in_plan(x, reach)], WATER, "water")

    def _letter(self, pen: Pen) -> None:
        setting = self.setting
        bridge = setting.bridge
        left, right = bridge.ends
        centre_line(pen, (left, 0.0), (right, 0.0))
        lines = [bridge.spans[0].at[0], *(bay.start for bay in bridge.bays[1:]), bridge.spans[-1].end[0]]
        for k, x in enumerate(lines):
            start, end = setting.in_plan(x, -self._reach), setting.in_plan(x, self._reach)
            centre_line(pen, start, end)
            if bridge.supports:
                name = f"Pier {k}" if 0 < k < len(lines) - 1 else "Abutment"
                pen.label(name, pen.step(end, UP, 2.5), UP, SMALL, optional=True)
        if len(lines) > 2:
            keys = setting.keys("gap", *(f"span.{k}.gap" for k in range(1, len(lines))))
            setting.sizes.chain(pen, [setting.in_plan(x, -self._reach) for x in lines], "below", *keys)

        self._name_ways(pen)
        deck = bridge.deck
        if len(deck.divisions) > 2:
            road = [setting.in_plan(right, side * deck.road_width / 2) for side in (-1, 1)]
            setting.sizes.between(pen, road[0], road[1], "right", *setting.keys("deck.road"))
        near, far = (setting.in_plan(right, side * deck.width / 2) for side in (-1, 1))
        setting.sizes.between(pen, near, far, "right", *setting.keys("deck.width"))
        if bridge.skew:
            self._mark_skew(pen, lines[1] if len(lines) > 2 else lines[0])

    def _name_ways(self, pen: Pen) -> None:
        """The road and the walks, and whatever passes under them."""
        setting = self.setting
        bridge = setting.bridge
        deck = bridge.deck
        x, _ = bridge.spans[-1].crown
        if deck.walk.width:
            pen.label("Road", setting.in_plan(x, 0.0), UP, REMARK, optional=True)
            for side in (-1, 1):
                middle = setting.in_plan(x, side * (deck.back_of_kerb + 0.45 * deck.walk.width))
                pen.label("Walk", pen.step(middle, DOWN, 1.1), UP, REMARK, gap=0.0, swing=0, optional=True)
        for clearance in bridge.site.clearances:
            for edge in (clearance.left, clearance.right):
                pen.line([setting.in_plan(edge, z) for z in (-self._reach, self._reach)], CLEARANCE, "clearance")
            middle = setting.in_plan((clearance.left + clearance.right) / 2, self._reach)
            pen.label(clearance.name, middle, UP, SMALL, gap=0.0, role="clearance")

    def _mark_skew(self, pen: Pen, x: float) -> None:
        """The angle between a line square to the road and the line of a support."""
        skew = self.setting.bridge.skew
        radius = 0.62 * self.setting.bridge.deck.road_width / 2
        pen.line([(x, 0.0), (x, -1.15 * radius)], EXTENSION, "dimension")
        arc = [(x - radius * math.sin(skew * k / 12), -radius * math.cos(skew * k / 12)) for k in range(13)]
        pen.line(arc, FINE, "dimension")
        words = f"skew {given(round(abs(math.degrees(skew)), 6))}°"
        pen.label(words, arc[6], DOWN, SMALL, elsewhere=[arc[0]], role="dimension")
