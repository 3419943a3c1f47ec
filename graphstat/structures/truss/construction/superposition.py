"""A redundant truss, as a determinate one under its loads plus so many times each unit diagram."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.constructions.sums import sum_of_products
from graphstat.geometry import Construction, Measure
from graphstat.structures.truss.construction.joints import MethodOfJoints


@dataclass(frozen=True)
class Superposed:
    """The `primary` truss, cut and under its loads. `gaps` open at its cuts, and the `redundants` close them."""

    primary: MethodOfJoints
    gaps: Sequence[Measure]
    redundants: Sequence[Measure]


class UnitDiagrams:
    """A diagram for a unit force in each redundant. `terms[i][j]` is how far unit j closes cut i."""

    def __init__(
        self, board: Construction, diagrams: Sequence[MethodOfJoints], flexibilities: Sequence[Measure]
    ) -> None:
        self._board = board
        self._bars = range(len(flexibilities))
        self.diagrams = diagrams
        self._stretches = [[unit.forces[k] * flexibilities[k] for k in self._bars] for unit in diagrams]
        self.terms: list[list[Measure]] = []
        for i, unit in enumerate(diagrams):
            # Maxwell's reciprocal theorem gives half of them.
            reciprocal = [row[i] for row in self.terms]
            self.terms.append(reciprocal + self._gaps(unit, first=i))
        self._equations = Simultaneous(board, self.terms)

    def _gaps(self, diagram: MethodOfJoints, first: int = 0) -> list[Measure]:
        """Σ N n L/EA for each unit diagram n, from the `first`: by virtual work, the movement at its cut."""
        forces = [diagram.forces[k] for k in self._bars]
        return [sum_of_products(self._board, forces, stretches) for stretches in self._stretches[first:]]

    def superpose(self, primary: MethodOfJoints, redraw: Callable[[Sequence[Measure]], MethodOfJoints]) -> Superposed:
        """Close the cuts. `redraw` gives the truss under its loads and some forces in the redundants."""
        gaps = self._gaps(primary)
        redundants = self._equations.cancel(gaps)
        if len(redundants) > 2:
            # Many large diagrams that nearly cancel lose figures; closing what gaps are left restores them.
            corrections = self._equations.cancel(self._gaps(redraw(redundants)))
            redundants = [force + more for force, more in zip(redundants, corrections, strict=True)]
        return Superposed(primary, gaps, redundants)
