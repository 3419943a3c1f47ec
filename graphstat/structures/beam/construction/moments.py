"""A beam by its funicular: the closing lines, the reactions, and the shear and moment at any cut."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.loads import Case
from graphstat.notation import amount, tidy
from graphstat.structures.beam.construction.fixed_points import FixedPoints, Yielding
from graphstat.structures.beam.construction.loads import BeamLoads, Lengthwise
from graphstat.structures.beam.construction.parallel_forces import BaseLine, ClosingLine, Garland, Reading
from graphstat.structures.beam.model import Beam, SupportMovement

_PIVOT = (
    "The pivot T divides KK over a support by the spans' elastic weights. A trial line from one fixed point F, turned "
    "through T, cuts FT at the next F."
)
_KINK = "A closing line turns about a hinge until the slopes at its two K give the hinge one deflection."
_BUILT_IN = "A built-in end stays level, so draw the closing line through its K."


@dataclass(frozen=True)
class Reaction:
    fx: Measure
    fy: Measure
    m: Measure


def lay_out(board: Construction, beam: Beam, case: Case, unit: str, opening: str = "") -> tuple[Garland, BeamLoads]:
    """Mark the beam and its loads, and lay off the load line. `unit` is that of force."""
    strips = " Each strip of a distributed load acts at its centroid." * bool(case.distributed)
    parts = " Only the upright part of an inclined load bends it." * any(load.fx for load in case.loads)
    board.step(
        opening or (f"Draw the beam and its loads.{strips}{parts}" if case.loaded else "Draw the unloaded beam.")
    )
    base = BaseLine(board)
    for role, places in (("support", beam.seats), ("hinge", beam.hinges), ("axis", beam.knots)):
        for x in places:
            base.mark(x, role)
    loads = BeamLoads(base, beam, case)
    if loads.pieces:
        total = sum(piece.force.size.value for piece in loads.pieces)
        size = sum(abs(piece.force.size.value) for piece in loads.pieces)
        board.step(f"Lay off the loads in order on the load line: {amount(tidy(total, size), unit)} in all.")
    return Garland(base, loads.pieces, case.name, unit), loads


class DrawnBeam:
    """`closings` has one line for each bay: the left overhang, each span, and the right overhang.

    The funicular of each span has its own pole, at one of `levels`. An overhang goes with the span beside it.
    """

    def __init__(
        self,
        beam: Beam,
        garland: Garland,
        loads: BeamLoads,
        distance: float,
        levels: Sequence[float],
        movements: Mapping[str, SupportMovement],
    ) -> None:
        self.beam, self.garland, self.base, self.board = beam, garland, garland.base, garland.board
        board, base, moved = self.board, self.base, beam.rises(movements)
        self.yielding = Yielding(
            {value: board.number(value, role="stiffness") for value in {s.stiffness: 0 for s in beam.stretches}},
            [board.number(each.rise, role="settlement") for each in moved],
            [board.number(each.turn, role="settlement") for each in moved],
        )
        poles = "a pole" if len(levels) == 1 else "a pole for each span,"
        board.step(f"Choose {poles} at H = {amount(distance, garland.unit)}. Draw each string parallel to its ray.")
        garland.hang(distance, levels, [base.points[x] for x in beam.seats[1:-1]])
        self.fixed_points = FixedPoints(garland, beam, self.yielding)
        self._lines: dict[int, Line] = {}
        first_step = len(board.captions)
        self._close()
        self.closing_steps = board.captions[first_step:]
        board.step(_reactions(beam))
        first, last = garland.funiculars[0], garland.funiculars[-1]
        self.closings = [
            ClosingLine(first.line(0), garland.polygon.vertices[0]),
            *(garland.close(self._lines[span], span) for span in range(len(beam.spans))),
            ClosingLine(last.line(-1), garland.polygon.vertices[-1]),
        ]
        self.lengthwise = Lengthwise(base, beam, loads.pushes)
        self.reactions = [self._reaction(k) for k in range(len(beam.supports))]

    def read(self, point: Point, *, right: bool) -> Reading:
        return self.garland.read(self.closings[self.beam.bay(point.x, right=right)], point, right=right)

    def _reaction(self, k: int) -> Reaction:
        """A fixed support parts the closing lines by its couple over the pole distance."""
        base, support, (before, beyond) = self.base, self.beam.supports[k], self.closings[k : k + 2]
        couple = self.board.total([])
        if support.fixed:
            one, other = (base.over(each.line, base.points[support.x]) for each in (before, beyond))
            couple = base.drop(one, other, "reaction") * self.garland.distance
        return Reaction(self.lengthwise.reactions[k], base.drop(before.division, beyond.division, "reaction"), couple)

    def _close(self) -> None:
        beam, base, garland = self.beam, self.base, self.garland
        if said := _statics(beam):
            self.board.step(said)
        self._hinges = {x: garland.on_curve(base.points[x], right=True)[0] for x in beam.hinges}
        # Points of the closing lines over the supports, by x. None is shared across a fixed support.
        self._known = {x: point for x, point in self._hinges.items() if x in beam.seats}
        for k in (0, -1):
            if not beam.supports[k].fixed:
                x = beam.seats[k]
                self._known[x] = base.over(garland.funiculars[k].line(k), base.points[x], "closing-line")
        self._spread()
        if not (runs := self._runs()):
            return
        self.board.step(
            "Draw the chord of each span. On its third lines set off the characteristic points K: a closing line "
            "through one would leave that end of the span level."
        )
        for span in (span for run in runs for span in run):
            self.fixed_points.characterise(span)
        continuous = any(len(run) > 1 for run in runs)
        hinged = any(beam.hinges_in(span) for run in runs for span in run)
        self.board.step(_PIVOT + f" {_KINK}" * hinged if continuous else _KINK if hinged else _BUILT_IN)
        ends = [(self._known.get(beam.seats[run[0]]), self._known.get(beam.seats[run[-1] + 1])) for run in runs]
        lasts = [self.fixed_points.carry(run, *pair) for run, pair in zip(runs, ends, strict=True)]
        if continuous:
            self.board.step("From the right-hand end, draw each closing line through its F to the next support.")
        for run, point in zip(runs, lasts, strict=True):
            for span in reversed(run):
                point = self._draw(span, self.fixed_points.fixed[span], point)

    def _spread(self) -> None:
        """Draw every closing line of which two points are known; each gives its neighbours one more."""
        spans = range(len(self.beam.spans))
        for span in [*spans, *reversed(spans)]:
            points = [self._known[x] for x in self.beam.spans[span] if x in self._known]
            points += [self._hinges[x] for x in self.beam.hinges_in(span)]
            if span not in self._lines and len(points) > 1:
                self._draw(span, *points[:2])

    def _draw(self, span: int, one: Point, other: Point) -> Point:
        """Draw a closing line from support to support, and return its left end."""
        line = self.board.join(one, other)
        ends = [self.base.over(line, self.base.points[x], "closing-line") for x in self.beam.spans[span]]
        self._lines[span] = self.board.join(ends[0], ends[1], role="closing-line")
        for support, end in zip(self.beam.supports[span:], ends, strict=False):
            if not support.fixed:
                self._known.setdefault(support.x, end)
        return ends[0]

    def _runs(self) -> list[list[int]]:
        """The spans that statics has left open, grouped where they bend together."""
        runs: list[list[int]] = []
        for span, support in enumerate(self.beam.supports[:-1]):
            if span not in self._lines:
                if not runs or support.fixed or support.x in self._known:
                    runs.append([])
                runs[-1].append(span)
        return runs


def _reactions(beam: Beam) -> str:
    if not beam.spans:
        return "The reaction is the whole load line, and its moment is the ordinate at the support times H."
    if len(beam.spans) == 1:
        return "Draw the ray parallel to the closing line. It divides the load line into the two reactions."
    return "Draw a ray parallel to each closing line. The reactions are the lengths between their ends."


def _statics(beam: Beam) -> str:
    if not beam.spans:
        return "Prolong the string of the free end to the support: it is the closing line."
    if beam.hinges:
        return (
            "M is nil at a hinge, so the closing line cuts the funicular there. Draw it wherever two points are known."
        )
    if beam.redundants:
        free = not (beam.supports[0].fixed and beam.supports[-1].fixed)
        return "Where an end support is free to turn, the closing line starts from the outer string." * free
    return "Prolong the outer strings to the uprights of the supports, and join those points: the closing line."
