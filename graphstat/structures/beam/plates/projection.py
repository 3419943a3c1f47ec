"""The shear as it comes off the load line: each load steps down, and each reaction steps the base line."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.plates.diagrams import name_diagram, say_nil
from graphstat.plates.plane import paired
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import GREEN, INK, Font, Style, solid
from graphstat.structures.beam.analysis.cases import BeamCase, values_of
from graphstat.structures.beam.plates.diagrams import BeamDiagram
from graphstat.structures.beam.plates.funiculars import ClosedBay

MOST_PROJECTED = 32  # loads


class ShearProjection:
    """The diagram of V, drawn beside the load line and to its scale.

    reactions: the vertical reaction at each support.
    carried: the x of each vertical that passes through the figure, besides the lines of action.
    """

    def __init__(
        self, case: BeamCase, *, bays: Sequence[ClosedBay], reactions: Sequence[float], carried: Sequence[float]
    ) -> None:
        self._case = case
        self._bays = bays
        self._reactions = reactions
        self._carried = carried
        self._loads = case.funiculars.load_line.loads
        self._tips = case.funiculars.polygon.vertices
        self._levels = -tidied(values_of(case.measured.passed), case.force)
        self._stair = [(0.0, 0.0), *paired(case.cuts.x, self._levels), (case.beam.length, self._tips[-1].y)]

    def figure(self, lengths: Ruler, forces: Ruler) -> Figure:
        divisions = [(0.0, closing.division.y) for closing in self._case.closed.closings]
        return Figure(
            "shear-projection",
            "Shear `V`, projected from the load line",
            self._draw,
            Box.of([*self._stair, *divisions]),
            lengths,
            forces,
            projected=self._projected(),
            shows=self._case.measured.shears[-1],
            plots=[self._case.values["V"], self._levels],
        )

    def _projected(self) -> list[XY]:
        """Each level is carried across from the last place where the diagram stands at it."""
        last_place: dict[float, float] = {}
        if len(self._tips) <= MOST_PROJECTED:
            for tip, next_load in zip(self._tips, self._loads, strict=False):
                last_place[tip.y] = next_load.start
        last_place[self._tips[-1].y] = self._case.beam.length
        for bay in self._bays:
            last_place[bay.closing.division.y] = bay.end
        return [(x, level) for level, x in last_place.items()]

    def _on_stair(self, x: float) -> XY:
        return x, float(np.interp(x, self._case.cuts.x, self._levels))

    def _draw(self, pen: Pen) -> None:
        case = self._case
        beam = case.beam
        closings = case.closed.closings
        shears = case.values["V"]
        for bay in self._bays:
            self._fill(pen, bay)
        pen.line(self._stair, Style(GREEN, 0.45), "diagram")
        for k, x in enumerate(beam.seats):
            if self._reactions[k]:
                tail = (x, closings[k + 1].division.y)
                tip = (x, closings[k].division.y)
                pen.arrow(tail, tip, Style(INK, 0.4), "reaction")

        bases = np.array([closings[beam.bay(x, right=right)].division.y for x, right in case.cuts])
        # With several bays, a plain diagram of V follows, and has every value.
        BeamDiagram(case.cuts.x, shears).letter(pen, bases, sparing=len(self._bays) > 1)
        name_diagram(pen, "V", bases[0])
        for x in case.zero_shears[:6]:
            zero = self._on_stair(x)
            pen.dot(zero, "zero-shear", 0.6, solid(INK))
            pen.label(f"x = {case.place(x)}", zero, (1, 0.8), Font(2.2), gap=1.0, optional=True)
        if not shears.any():
            say_nil(pen, (beam.length / 2, bases[0]))
        self._carry_verticals(pen)

    def _fill(self, pen: Pen, bay: ClosedBay) -> None:
        """In each bay, the base line is at the level where its closing ray ends."""
        cuts = self._case.cuts
        _, first = cuts.sides(bay.start)
        last, _ = cuts.sides(bay.end)
        own = slice(first, last + 1)
        base = bay.closing.division.y
        BeamDiagram(cuts.x[own], self._case.values["V"][own]).fill(pen, base, outlined=False)
        pen.line([(bay.start, base), (bay.end, base)], Style(INK, 0.25), "base-line")

    def _carry_verticals(self, pen: Pen) -> None:
        """They run on to the funicular, which needs them before the shear is drawn."""
        first_point = self._case.closed.span_closings.outer_points[0]
        for x in self._carried:
            pen.carry(self._on_stair(x), shows=first_point)
        if len(self._loads) <= MOST_PROJECTED:
            for load, tip in zip(self._loads, self._tips[1:], strict=True):
                pen.carry(self._on_stair(load.force.point.x), shows=tip)
