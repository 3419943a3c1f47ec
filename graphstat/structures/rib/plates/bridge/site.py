"""The ground with its strata, the water, the levels and the clearances, as an elevation shows them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.claims import ASSUMED
from graphstat.plates.assumptions import is_assumed
from graphstat.plates.materials import draw_cut
from graphstat.plates.plane import polylines
from graphstat.plates.solids import BODY_OF_WATER, GROUND, WATER, draw_shape
from graphstat.sheet.drafting import level_mark
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import DASHED, LONG, OCHRE, SMALL, SOFT, TEAL, THIN, Font, Style
from graphstat.structures.rib.model.bridge.site import Clearance, Stratum
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting

CLEARANCE = Style(SOFT, THIN, DASHED)
NAMED_LEVEL = Style(TEAL, THIN, LONG)
_WATER_FONT = Font(SMALL.size, TEAL)
_STRATUM_FONT = Font(SMALL.size, "#7a4900")
_SHARES_OF_A_LINE = (0.2, 0.56, 0.38, 0.72)  # where the marks of successive levels stand


@dataclass(frozen=True)
class SiteView:
    """The site within a `window`. Lettering keeps away from what is `built` there."""

    setting: BridgeSetting
    window: Box
    built: BaseGeometry

    @cached_property
    def _frame(self) -> BaseGeometry:
        return shapely.box(*self.window)

    @cached_property
    def land(self) -> BaseGeometry:
        return self.setting.bridge.site.land(self.window.top).intersection(self._frame)

    @cached_property
    def _river(self) -> BaseGeometry:
        return self.setting.bridge.site.river(self.window.top).intersection(self._frame)

    @cached_property
    def _layers(self) -> list[tuple[Stratum, BaseGeometry]]:
        layers = self.setting.bridge.site.layers(self.window.top)
        return [(stratum, _solid_part(layer.intersection(self._frame))) for stratum, layer in layers]

    def draw_ground(self, pen: Pen) -> None:
        site = self.setting.bridge.site
        if not site.ground:
            return
        draw_shape(pen, self._river, BODY_OF_WATER, "water")
        for stratum, layer in self._layers:
            draw_cut(pen, layer, stratum.material, "ground", outlined=False)
        for boundary in self._boundaries:
            pen.line(boundary, Style(OCHRE, THIN), "stratum")
        if site.water is not None:
            for surface in polylines(self._level_line(site.water).intersection(self._river)):
                pen.line(surface, WATER, "water")
        for surface in polylines(shapely.LineString(site.ground).intersection(self._frame)):
            pen.line(surface, GROUND, "ground")

    @cached_property
    def _boundaries(self) -> list[list[XY]]:
        inside = self.land.buffer(-1e-6 * self.window.width, join_style="mitre")
        edges = [layer.boundary for stratum, layer in self._layers if stratum.top and not layer.is_empty]
        return polylines(shapely.union_all(edges).intersection(inside)) if edges else []

    def name_strata(self, pen: Pen) -> None:
        star = ASSUMED if is_assumed(self.setting.assumed, *self.setting.keys("strata")) else ""
        for stratum, (first, *others) in self._places_for_names:
            start = pen.step(first, UP, -1.2)
            elsewhere = [pen.step(point, UP, -1.2) for point in others]
            pen.label(stratum.name + star, start, UP, _STRATUM_FONT, elsewhere=elsewhere, gap=0.0, role="stratum")

    @cached_property
    def _places_for_names(self) -> list[tuple[Stratum, list[XY]]]:
        """In each stratum: half way down it, where it is thickest and clear of the supports."""
        window = self.window
        xs = [window.left + window.width * k / 24 for k in range(1, 24)]
        margin = 0.045 * window.width
        named = []
        for stratum, layer in self._layers:
            if not stratum.name or layer.is_empty:
                continue
            trials = []
            for x in xs:
                vertical = shapely.LineString([(x, window.top), (x, window.bottom)])
                for (_, one), *_, (_, other) in polylines(vertical.intersection(layer)):
                    middle = (one + other) / 2
                    room = shapely.LineString([(x - margin, middle), (x + margin, middle)])
                    is_clear = not room.intersects(self.built) and layer.contains(room)
                    is_behind_a_support = self.built.intersects(room.centroid)
                    trials.append(((is_behind_a_support, not is_clear), -abs(one - other), (x, middle)))
            if trials:
                best, *_ = min(trials)
                named.append((stratum, [point for merit, _, point in sorted(trials)[:5] if merit == best]))
        return named

    def _level_line(self, level: float) -> BaseGeometry:
        return shapely.LineString([(self.window.left, level), (self.window.right, level)])

    def mark_levels(self, pen: Pen) -> None:
        """The water, and each named level, in the longest open stretch that there is at that level."""
        setting = self.setting
        site = setting.bridge.site
        levels = [(name, level, setting.keys(f"levels.{name}")) for name, level in site.levels.items()]
        if site.water is not None and site.water not in site.levels.values():
            levels.append(("Water", site.water, setting.keys("water")))
        for k, (name, level, keys) in enumerate(levels):
            line = self._level_line(level)
            clear_of_bridge = line.difference(self.built)
            in_the_open = line.difference(self.land).difference(self.built)
            stretches = polylines(in_the_open) or polylines(clear_of_bridge)
            if not stretches or not self.window.top <= level <= self.window.bottom:
                continue
            if level != site.water:
                for stretch in stretches:
                    pen.line(stretch, NAMED_LEVEL, "level")
            (left, _), *_, (right, _) = max(map(sorted, stretches), key=lambda ends: round(ends[-1][0] - ends[0][0], 6))
            x = left + (right - left) * _SHARES_OF_A_LINE[k % len(_SHARES_OF_A_LINE)]
            level_mark(pen, (x, level), f"{name} {setting.level(level, *keys)}", font=_WATER_FONT)


def draw_clearances(pen: Pen, setting: BridgeSetting, window: Box) -> None:
    """The outline that must be kept clear, and the headroom over it if that has been measured."""
    pairs = zip_longest(setting.bridge.site.clearances, setting.survey.headrooms)
    for count, (clearance, headroom) in enumerate(pairs, start=1):
        left = max(clearance.left, window.left)
        right = min(clearance.right, window.right)
        level = clearance.level
        if left >= right or level < window.top:
            continue
        keys = setting.keys(f"clearances.{count}")
        height = clearance.height or (headroom.height.value if headroom else 3 * pen.sy)
        seen = Box(left, level, right, min(level + height, window.bottom))
        with pen.showing(headroom.height if headroom else GIVEN):
            _draw_clearance(pen, setting, clearance, seen, keys)
            if headroom and left <= headroom.lowest.x <= right:
                x, y = headroom.lowest
                inward = RIGHT if x < (left + right) / 2 else LEFT
                words = f"headroom {setting.sizes.figures(headroom.height, *keys)}"
                pen.gauge((x, level), (x, y), words, inward, SMALL)


def _draw_clearance(pen: Pen, setting: BridgeSetting, clearance: Clearance, seen: Box, keys: list[str]) -> None:
    outline = shapely.box(*seen._replace(left=clearance.left, right=clearance.right)).boundary
    for side in polylines(outline.intersection(shapely.box(*seen))):
        pen.line(side, CLEARANCE, "clearance")
    width = setting.sizes.words(clearance.right - clearance.left, *keys)
    size = f"{width} × {setting.sizes.words(clearance.height, *keys)}" if clearance.height else f"{width} wide"
    middle, *others = [(seen.left + share * seen.width, seen.top + 0.12 * seen.height) for share in (0.5, 0.3, 0.7)]
    pen.label(clearance.name, middle, UP, SMALL, second=(size, SMALL), elsewhere=others, role="clearance")


def _solid_part(shape: BaseGeometry) -> BaseGeometry:
    return shapely.MultiPolygon([piece for piece in shapely.get_parts(shape) if isinstance(piece, shapely.Polygon)])
