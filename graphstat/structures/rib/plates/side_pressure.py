"""The pressure of a fluid against each side of a rib, and of wind against the side that faces it."""

import math
from dataclasses import dataclass

from graphstat.model.loads import Case
from graphstat.plates.inks import ACTION, BAND, LOAD_FONT, STRIP
from graphstat.plates.loads import with_names
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, Pen
from graphstat.structures.rib.model.loads import Fluid, Wind
from graphstat.structures.rib.plates.load_band import THICKNESS
from graphstat.structures.rib.plates.loading import CLOSEST, RibLoadMarks, spaced
from graphstat.structures.rib.plates.ring import RibRing

_CLEAR_OF_RING = 13  # mm, which leaves room for a reaction
_CLEAR_WHEN_POSED = 8  # mm
_ARROW = 4.5  # mm


@dataclass(frozen=True)
class SidePressure:
    """What presses on one side of a rib. `outward` is -1 for the side of A, and 1 for that of B."""

    ring: RibRing
    case: Case
    outward: float

    @property
    def fluids(self) -> list[Fluid]:
        return [load for load in self.case.distributed if isinstance(load, Fluid)]

    @property
    def winds(self) -> list[Wind]:
        winds = [load for load in self.case.distributed if isinstance(load, Wind)]
        return [wind for wind in winds if wind.intensity * self.outward < 0]

    @property
    def wind(self) -> float:
        return sum(abs(wind.intensity) for wind in self.winds)

    @property
    def summit(self) -> float:
        """The level of the highest point of the axis."""
        return float(self.ring.rib.axis.outline[:, 1].max())

    def at(self, level: float) -> float:
        """The load per length of height."""
        width = self.ring.rib.section.width or 1.0
        return self.wind + sum(
            fluid.unit_weight * (fluid.width or width) * max(fluid.surface - level, 0.0) for fluid in self.fluids
        )

    def draw(self, pen: Pen, loads: RibLoadMarks, *, foot: float, most: float) -> None:
        """From the level `foot` upwards, to a scale that suits the pressure `most`."""
        ring = self.ring
        surfaces = [fluid.surface for fluid in self.fluids]
        top = max([*surfaces, self.summit] if self.wind else surfaces)
        top = min(top, ring.extent.bottom + 0.25 * ring.rib.axis.size)
        edge = ring.extent.left if self.outward < 0 else ring.extent.right
        clearance = _CLEAR_WHEN_POSED if loads.posed else _CLEAR_OF_RING
        base = edge + self.outward * clearance * pen.sx
        thickness = 2 * THICKNESS if self.fluids else THICKNESS
        scale = self.outward * thickness * pen.sx / most

        levels = sorted({foot, top, *(level for level in surfaces if foot < level < top)})
        outline = [(base + scale * self.at(level), level) for level in levels]
        pen.shape([(base, top), (base, foot), *outline], BAND, "load")
        text = loads.lettered(self.at(foot), f"{ring.units.force}/{ring.units.length}")
        text = with_names(text, [*self.fluids, *self.winds])
        pen.label(text, (base + scale * self.at(foot) / 2, foot), DOWN, LOAD_FONT, role="load")
        if loads.posed:
            for level in spaced(foot, min(top, self.summit), pen.sy):
                self._draw_arrow(pen, base, level)
        else:
            self._draw_strips(pen, loads, base)

    def _draw_arrow(self, pen: Pen, base: float, level: float) -> XY:
        """Returns its tip."""
        tip = (base - self.outward * _ARROW * pen.sx, level)
        pen.arrow((base, level), tip, STRIP, "load")
        return tip

    def _draw_strips(self, pen: Pen, loads: RibLoadMarks, base: float) -> None:
        summit = self.summit
        last_y = math.inf
        for strip in loads.strips:
            load = strip.load
            on_this_side = load.fx * self.outward < 0
            if on_this_side and load.y <= summit and abs(load.y - last_y) > CLOSEST * pen.sy:
                last_y = load.y
                tip = self._draw_arrow(pen, base, load.y)
                pen.line([tip, (load.x, load.y)], ACTION, "line-of-action", shows=strip.action)


def draw_side_pressure(pen: Pen, ring: RibRing, case: Case, loads: RibLoadMarks) -> None:
    """Both sides are drawn to one scale."""
    axis = ring.rib.axis
    lowest = min(0.0, axis.end[1])
    most = max(SidePressure(ring, case, outward).at(lowest) for outward in (-1.0, 1.0))
    for springing in ring.springings:
        side = SidePressure(ring, case, springing.outward)
        foot = 0.0 if springing.name == "A" else axis.end[1]
        if side.at(foot):
            side.draw(pen, loads, foot=foot, most=most)
