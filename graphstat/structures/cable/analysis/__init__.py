"""Both routes for the cable."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Findings, Ledger, Path
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.geometry import Measure
from graphstat.model.problem import Problem
from graphstat.notation import tidy
from graphstat.reading.messages import Refusal
from graphstat.structures.cable.analysis.drawing import DrawnCable, draw_case, given_conditions
from graphstat.structures.cable.analysis.shapes import least_sag, shapes_of
from graphstat.structures.cable.model import Cable
from graphstat.structures.cable.numerics.shapes import Shape


@dataclass(frozen=True)
class CableDrawing:
    cable: Cable
    cases: list[DrawnCable]


def solve_cable(problem: Problem, cable: Cable) -> Solution:
    try:
        shapes = [shapes_of(cable, case) for case in problem.cases]
    except Refusal as refusal:
        raise ProblemError(refusal.explain(problem.keys)) from None
    findings = Findings(problem)
    given = given_conditions(findings.board, cable)
    cases = [
        draw_case(findings.board, cable, given, case, found, problem.units)
        for case, found in zip(problem.cases, shapes, strict=True)
    ]
    for drawn in cases:
        _Comparison(findings.ledger("cases", drawn.case.name), cable, drawn).make()
    mend = "Give more divisions, or leave them out." if cable.divisions else ""
    return findings.solution(CableDrawing(cable, cases), mend=mend)


class _Comparison:
    def __init__(self, ledger: Ledger, cable: Cable, drawn: DrawnCable) -> None:
        self.ledger, self.cable, self.drawn = ledger, cable, drawn
        self.shapes = [shape for shape in (drawn.shapes.summed, drawn.shapes.converged) if shape]
        self.pull = drawn.shapes.summed.max_tension
        self.reach = max(drawn.shapes.summed.end.s, *map(abs, (*cable.a, *cable.b)))

    def force(
        self, path: Path, label: str, drawn: Measure, of: Callable[[Shape], float], *, least: float | None = None
    ) -> None:
        values, headline = map(of, self.shapes), least is not None
        self.ledger.compare(path, label, FORCE, self.pull, drawn, *values, least=least, headline=headline)  # type: ignore[arg-type]

    def length(
        self, path: Path, label: str, drawn: Measure | float, of: Callable[[Shape], float], least: float | None = None
    ) -> None:
        values, headline = map(of, self.shapes), least is not None
        self.ledger.compare(path, label, LENGTH, self.reach, drawn, *values, least=least, headline=headline)  # type: ignore[arg-type]

    def make(self) -> None:
        drawn, true = self.drawn, self.shapes[-1]
        self.force("thrust", f"H, {drawn.case.name}", drawn.thrust, lambda shape: shape.start.h, least=0.0)
        self._reactions()
        greatest = max(drawn.tensions, key=float)
        self.force("max_tension", "Greatest tension", greatest, lambda shape: shape.max_tension, least=0.0)
        self.length("sag", "Sag", drawn.sag, lambda shape: shape.sag, least_sag(true))
        self.length("length", "Length", drawn.length, lambda shape: shape.end.s, 0.0)
        lowest = min(true.states, key=lambda state: state.y)
        self.ledger.put(("lowest", "x"), tidy(lowest.x, self.reach))
        level = min(corner.y for corner in drawn.hung.corners)
        self.length(("lowest", "y"), "Level of the lowest point", level, lambda s: min(p.y for p in s.states))
        self._segments()
        for name, x in self.cable.stations.items():
            self._station(name, x)

    def _reactions(self) -> None:
        for name, place in (("A", self.cable.a), ("B", self.cable.b)):
            direct = self.cable.on_end(self.drawn.case, place)
            pulls = [(-s.start.h, -s.start.v) if name == "A" else (s.end.h, s.end.v) for s in self.shapes]
            for k, (part, letter) in enumerate((("fx", "H"), ("fy", "V"))):
                load = sum(getattr(each, part) for each in direct)
                values = [self.drawn.reactions[name][k], *(pull[k] - load for pull in pulls)]
                path, label = ("reactions", name, part), f"Reaction {letter} at {name}"
                self.ledger.compare(path, label, FORCE, self.pull + abs(load), *values, headline=bool(k))  # type: ignore[arg-type]
            self.ledger.put(("reactions", name, "m"), 0.0)

    def _segments(self) -> None:
        drawn, names = self.drawn, ["A", *self.drawn.names, "B"]
        singles = [k for k, piece in enumerate(drawn.shapes.pieces, start=1) if piece.strip is None]
        for k, (first, last) in enumerate(pairwise([0, *singles, len(names) - 1])):
            self._segment(k, slice(first, last), names[first], names[last])

    def _segment(self, k: int, strings: slice, start: str, end: str) -> None:
        drawn, path, corner = self.drawn, ("segments", str(k + 1)), self.drawn.hung.corners[strings.stop]
        greatest = "Greatest tension" if strings.stop - strings.start > 1 else "Tension"
        tension, length = (
            max(drawn.tensions[strings], key=float),
            self.ledger.findings.board.total(drawn.lengths[strings]),
        )
        between = f"from {start} to {end}"
        self.force(
            (*path, "tension"), f"{greatest} {between}", tension, lambda s: max(p.tension for p in s.segments[k])
        )
        self.length((*path, "length"), f"Length {between}", length, lambda s: s.segments[k][-1].s - s.segments[k][0].s)
        self.length((*path, "x"), f"x of {end}", corner.x, lambda shape: shape.segments[k][-1].x)
        self.length((*path, "y"), f"Level of {end}", corner.y, lambda shape: shape.segments[k][-1].y)

    def _station(self, name: str, x: float) -> None:
        point, tension = self.drawn.stations[name]
        self.ledger.put(("stations", name, "x"), x)
        self.length(("stations", name, "y"), f"Level at {name}", point.y, lambda shape: shape.at(x).y)
        self.force(("stations", name, "N"), f"Tension at {name}", tension, lambda shape: shape.at(x).tension)
