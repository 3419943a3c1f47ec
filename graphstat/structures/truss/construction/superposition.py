"""A redundant truss, as a determinate one under its loads plus so many times each unit diagram."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.constructions.sums import sum_of_products
from graphstat.geometry import Construction, Measure
from graphstat.structures.truss.construction.joints import MethodOfJoints

_RESIDUE = 1e-3  # a free stretch may cancel itself, and leave only rounding error beside this share of its force


@dataclass(frozen=True)
class Superposed:
    """The `primary` truss, cut and under its loads. `gaps` open at its cuts, and the `redundants` close them."""

    primary: MethodOfJoints
    gaps: Sequence[Measure]
    redundants: Sequence[Measure]


class UnitDiagrams:
    """A diagram for a unit force in each redundant. `terms[i][j]` is how far unit j closes cut i.

    `flexibilities` are by link: L/EA for a bar, and 1/k for a spring.
    """

    def __init__(
        self, board: Construction, diagrams: Sequence[MethodOfJoints], flexibilities: Mapping[int, Measure]
    ) -> None:
        self._board = board
        self._elastic = list(flexibilities)
        self.diagrams = diagrams
        self._stretches = [[unit.forces[k] * flexibilities[k] for k in self._elastic] for unit in diagrams]
        self.terms: list[list[Measure]] = []
        for i, unit in enumerate(diagrams):
            # Maxwell's reciprocal theorem gives half of them.
            reciprocal = [row[i] for row in self.terms]
            self.terms.append(reciprocal + self._elastic_gaps(unit, first=i))
        self._equations = Simultaneous(board, self.terms)

    def _elastic_gaps(self, diagram: MethodOfJoints, first: int = 0) -> list[Measure]:
        """Σ N n L/EA for each unit diagram n, from the `first`: by virtual work, the movement at its cut."""
        forces = [diagram.forces[k] for k in self._elastic]
        return [sum_of_products(self._board, forces, stretches) for stretches in self._stretches[first:]]

    def _gaps(self, diagram: MethodOfJoints, free: Mapping[int, Measure]) -> list[Measure]:
        """The `free` stretches e add Σ n e to each gap."""
        gaps = self._elastic_gaps(diagram)
        if not free:
            return gaps
        stretches = list(free.values())
        return [
            gap + sum_of_products(self._board, [unit.forces[k] for k in free], stretches)
            for gap, unit in zip(gaps, self.diagrams, strict=True)
        ]

    def superpose(
        self,
        primary: MethodOfJoints,
        free: Mapping[int, Measure],
        redraw: Callable[[Sequence[Measure]], MethodOfJoints],
    ) -> Superposed:
        """Close the cuts. `redraw` gives the truss under its loads and some forces in the redundants."""
        gaps = self._gaps(primary, free)
        redundants = self._equations.cancel(gaps)
        if len(redundants) > 2:
            # Many large diagrams that nearly cancel lose figures; closing what gaps are left restores them.
            corrections = self._equations.cancel(self._gaps(redraw(redundants), free))
            redundants = [force + more for force, more in zip(redundants, corrections, strict=True)]
        return Superposed(primary, gaps, redundants)

    def least_scale(self, free: Mapping[int, Measure]) -> float:
        """A size of force by which to tell what these free stretches truly cause from their rounding error."""
        if not free:
            return 0.0
        stretch = max(abs(each.value) for each in free.values())
        forces = []
        for k, unit in enumerate(self.diagrams):
            greatest = max(abs(force.value) for force in unit.forces.values())
            forces.append(greatest**2 * stretch / self.terms[k][k].value)
        return _RESIDUE * max(forces)
