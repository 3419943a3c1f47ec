"""A redundant truss, as a determinate one under its loads plus so many times each unit diagram."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from graphstat.geometry import Measure
from graphstat.structures.truss.construction.frame import Frame
from graphstat.structures.truss.construction.joints import Joints
from graphstat.structures.truss.construction.simultaneous import Simultaneous


@dataclass(frozen=True)
class Superposed:
    """`gaps` open at the cuts under the loads, and the `redundants` close them."""

    primary: Joints
    gaps: Sequence[Measure]
    redundants: Sequence[Measure]


class UnitDiagrams:
    """`diagrams` has one for a unit of each redundant; `terms[i][j]` is how far unit j closes cut i."""

    def __init__(self, frame: Frame, diagrams: Sequence[Joints], flexibilities: Sequence[Measure]) -> None:
        self._board, self.diagrams = frame.board, diagrams
        self._stretches = [[unit.forces[k] * each for k, each in enumerate(flexibilities)] for unit in diagrams]
        self.terms: list[list[Measure]] = []
        for i, unit in enumerate(diagrams):
            # Maxwell's reciprocal theorem gives half of them.
            self.terms.append([row[i] for row in self.terms] + self._gaps(unit, i))
        self._equations = Simultaneous(frame.board, self.terms)

    def _gaps(self, diagram: Joints, first: int = 0) -> list[Measure]:
        """Σ N n L/EA for each unit diagram n: by virtual work, the movement at its cut."""
        return [
            self._board.weigh(*(each for k, stretch in enumerate(stretches) for each in (diagram.forces[k], stretch)))
            for stretches in self._stretches[first:]
        ]

    def superpose(self, primary: Joints, redraw: Callable[[Sequence[Measure]], Joints]) -> Superposed:
        gaps = self._gaps(primary)
        redundants = self._equations.cancel(gaps)
        if len(redundants) > 2:
            # Many large diagrams that nearly cancel lose figures; closing what gaps are left restores them.
            more = self._equations.cancel(self._gaps(redraw(redundants)))
            redundants = [first + each for first, each in zip(redundants, more, strict=True)]
        return Superposed(primary, gaps, redundants)
