"""A bridge in elevation: its parts, the ground and water under it, and its leading dimensions."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from graphstat.claims import given
from graphstat.plates.assumptions import marked_if_assumed
from graphstat.plates.solids import CONCRETE, EARTH, GROUND, draw_ground, draw_shape, draw_water
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.style import CENTRE_LINE, INK, REMARK, TEAL, THIN, TINTS, Style, solid
from graphstat.structures.rib.model.bridge import Bridge, PierSize

# From the back to the front.
_PART_STYLES = {
    "fill": Style(GROUND.stroke, THIN, fill=EARTH.fill),
    "supports": CONCRETE,
    "posts": Style(INK, THIN, fill=TINTS[INK]),
    "deck": CONCRETE,
    "ribs": Style(INK, 0.3, fill="#d9dce4"),
}


@dataclass(frozen=True)
class BridgeView:
    """The whole bridge, or in `detail` its first span, or half of its only one.

    A dimension says so if it follows from one of the keys that are `assumed`.
    """

    bridge: Bridge
    unit: str
    assumed: Sequence[str] = ()
    detail: bool = False

    @property
    def half(self) -> bool:
        return self.detail and self.bridge.spans == 1

    @property
    def _starts(self) -> list[float]:
        """The x at which each span of this view begins."""
        count = 1 if self.detail else self.bridge.spans
        return list(self.bridge.starts[:count])

    @property
    def _crown(self) -> XY:
        axis = self.bridge.rib.axis
        return axis.point(axis.crown)

    @cached_property
    def extent(self) -> Box:
        bridge = self.bridge
        outlines = [outline for part in bridge.parts.values() for outline in part.outlines]
        box = Box(*shapely.total_bounds(outlines).tolist())
        if not self.detail:
            return Box.around([box, Box.of(bridge.ground)]) if bridge.ground else box
        span = bridge.rib.axis.span
        right = self._crown[0] + 0.03 * span if self.half else bridge.starts[1] + 0.06 * span
        _, foot_of_ring, _, _ = bridge.ring.bounds
        return box._replace(top=max(box.top, foot_of_ring - 0.06 * span), right=right)

    def draw(self, pen: Pen) -> None:
        if self.bridge.ground and not self.detail:
            self._draw_ground(pen)
        self._draw_parts(pen)
        for start in self._starts:
            self._draw_bearings(pen, start)
        self._dimension_spans(pen)
        if self.detail:
            self._dimension_detail(pen)
        else:
            self._dimension_overall(pen)

    def _dimension_overall(self, pen: Pen) -> None:
        bridge = self.bridge
        left, right = bridge.ends
        keys = ["elevation.deck.length"]
        if not bridge.length:
            keys = [*self._rib_keys("span"), "elevation.gap", "elevation.supports.size"]
        pen.dimension((left, bridge.road), (right, bridge.road), f"overall {self._size(right - left, *keys)}", "above")

    def _draw_ground(self, pen: Pen) -> None:
        ground = list(self.bridge.ground)
        water = self.bridge.water
        left, _ = ground[0]
        right, _ = ground[-1]
        _, floor = pen.step((0, self.extent.top), DOWN, 3)
        land = shapely.make_valid(shapely.Polygon([*ground, (right, floor), (left, floor)]))
        if water is not None and water > floor:
            river = shapely.box(left, floor, right, water).difference(land)
            draw_shape(pen, river, solid(TINTS[TEAL]), "water")
            for pool in shapely.get_parts(river):
                if not pool.is_empty:
                    near_bank, _, far_bank, _ = pool.bounds
                    draw_water(pen, near_bank, far_bank, water, near_bank + 0.42 * (far_bank - near_bank))
        draw_shape(pen, land, EARTH, "ground")
        draw_ground(pen, ground)

    def _draw_parts(self, pen: Pen) -> None:
        window = shapely.box(*self.extent)
        names = [name for name in _PART_STYLES if name in self.bridge.parts]
        if self.bridge.support and self.bridge.support.embedded:
            names.sort(key=lambda name: name == "supports")  # it hides the foot of the rib
        for name in names:
            for outline in self.bridge.parts[name].outlines:
                draw_shape(pen, outline.intersection(window) if self.detail else outline, _PART_STYLES[name], name)

    def _draw_bearings(self, pen: Pen, start: float) -> None:
        """The hinges of one span, and the ground under its springings if it has no abutments."""
        rib = self.bridge.rib
        for position in rib.hinges(rib.supports):
            x, y = rib.axis.point(position)
            if start + x <= self.extent.right:
                pen.dot((start + x, y), "hinge", 0.7)
        if not self.bridge.support:
            springings = [(0.0, 0.0)] if self.half else [(0.0, 0.0), rib.axis.end]
            for x, y in springings:
                symbols.hatching(pen, (start + x, y), DOWN, depth=0.8, half=4.2)

    def _size(self, length: float, *keys: str) -> str:
        """A length that follows from these keys of the file."""
        return marked_if_assumed(given(abs(length), self.unit), self.assumed, *keys)

    def _rib_keys(self, name: str) -> list[str]:
        return [f"{self.bridge.rib.kind}.{key}" for key in (name, "points")]

    def _dimension_spans(self, pen: Pen) -> None:
        if self.half:
            x, _ = self._crown
            pen.dimension((0, 0), (x, 0), self._size(x, *self._rib_keys("span")), "below")
            return
        span, level = self.bridge.rib.axis.end
        # Dimensions that nearly touch would be stepped one below another.
        roomy = pen.mm((0, 0), (span, level)) > 24 and pen.mm((0, 0), (self.bridge.gap, 0)) > 3
        dimensioned = self._starts if roomy else self._starts[:1]
        text = f"span {self._size(span, *self._rib_keys('span'))}"
        for start in dimensioned:
            pen.dimension((start, 0), (start + span, level), text, "below")

    def _dimension_detail(self, pen: Pen) -> None:
        bridge = self.bridge
        x, rise = self._crown
        ends = [pen.step((x, 0), DOWN, 2), pen.step((x, self.extent.bottom), UP, 3)]
        pen.line(ends, CENTRE_LINE, "centre-line")
        if rise:
            pen.dimension((0, 0), self._crown, f"rise {self._size(rise, *self._rib_keys('rise'))}", "left")
        if pen.mm((0, 0), (0, bridge.road)) > 8:
            pen.dimension((0, 0), (0, bridge.road), f"road {self._size(bridge.road, 'elevation.deck.level')}", "left")
        if len(bridge.posts) > 2:
            first, second = bridge.posts[:2]
            spacing = self._size(second - first, "elevation.posts.at", "elevation.posts.spacing")
            pen.dimension((first, bridge.soffit), (second, bridge.soffit), spacing, "below")
        if bridge.support:
            self._letter_support(pen, bridge.support)
        crown = bridge.rib.axis.crown
        self._letter_depth(pen, measured_at=crown, lettered_at=crown, way=(-1, -1.6))
        self._letter_depth(pen, measured_at=0.0, lettered_at=0.04, way=(1, -0.6))

    def _letter_support(self, pen: Pen, pier: PierSize) -> None:
        size = self._size(pier.size, "elevation.supports.size")
        height = self._size(pier.height, "elevation.supports.height")
        middle_of_face = (max(pier.embedded - pier.height, self.extent.top) + pier.embedded) / 2
        pen.label(f"{size} by {height}", (pier.size / 2, middle_of_face), RIGHT, REMARK, gap=1.5, optional=True)

    def _letter_depth(self, pen: Pen, *, measured_at: float, lettered_at: float, way: XY) -> None:
        rib = self.bridge.rib
        depth = float(rib.depths(np.array([measured_at]))[0])
        gap = depth / 2 / pen.sx + 1.5
        keys = [f"{rib.kind}.{key}" for key in ("section.depth", "section.depths", "sections", "weights")]
        where = " at the springing" if measured_at == 0 else ""
        text = marked_if_assumed(f"{given(depth, self.unit, figures=4)} deep{where}", self.assumed, *keys)
        pen.label(text, rib.axis.point(lettered_at), way, REMARK, gap=gap)
