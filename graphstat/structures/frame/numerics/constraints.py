"""The links that cannot deform: which of them repeat the others, and whether they can take what is imposed on them."""

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array
from graphstat.numerics.sparse import MOST_LEVERAGE, Elimination
from graphstat.structures.frame.numerics import refusals
from graphstat.structures.frame.numerics.links import Indices, Links

# The terms are direction cosines and ratios of lengths, so these limits hold in any units.
_NIL = 1e-9
_WEAK = 1e-2
_FITS = 1e-9  # of the greatest imposed deformation


class Constraints:
    """One equation for each of the `rigid` links, in the movements that are `moving`.

    independent: enough of the links to hold all that they hold together.
    governed: for each movement, whether it follows from the others because of them.
    """

    def __init__(self, links: Links, rigid: Indices, moving: NDArray[np.bool_]) -> None:
        self._links = links
        self._rigid = rigid = rigid[::-1]  # supports first, so that of two equals it is the member that repeats
        self._moving = moving
        columns = links.columns[rigid]
        terms = np.where(moving[columns], links.terms[rigid], 0.0)
        equations: list[dict[int, float]] = [{} for _ in rigid]
        rows, places = np.nonzero(np.abs(terms) > 1e-15)
        found = rows.tolist(), columns[rows, places].tolist(), terms[rows, places].tolist()
        for row, column, term in zip(*found, strict=True):
            equations[row][column] = term
        self._elimination = Elimination(equations, links.freedoms, nil=_NIL, weak=_WEAK)
        self.are_redundant = bool(self._elimination.dependent)
        self.independent = np.delete(rigid, self._elimination.dependent)
        self.governed = np.ones(links.freedoms, dtype=bool)
        self.governed[self._elimination.free] = False

    def refuse_toggle(self) -> None:
        """Rigid links that all but repeat one another would carry a small load by enormous forces."""
        factors = self._elimination.near_dependence()
        if factors is None:
            return
        forces = self._in_all_links(factors)
        loads = self._links.loads_held_by(forces)[self._moving]
        if np.abs(forces).max() > MOST_LEVERAGE * np.abs(loads).sum():
            raise refusals.toggle(self._links, forces)

    def refuse_misfit(self, imposed: Array, case: str) -> None:
        """Rigid links that hold one another cannot be strained, or moved apart, by any finite force."""
        imposed = imposed[self._rigid]
        if not self.are_redundant or not imposed.any():
            return
        movements = np.array(self._elimination.refined(imposed.tolist()))
        misfits = np.abs(self._links.deformations(movements)[self._rigid] - imposed)
        worst = max(self._elimination.dependent, key=lambda row: misfits[row])
        if misfits[worst] > _FITS * np.abs(imposed).max():
            self_stress = self._in_all_links(self._elimination.dependence(worst))
            raise refusals.misfit(self._links, self_stress, case)

    def _in_all_links(self, of_the_rigid: list[float]) -> Array:
        forces = np.zeros(self._links.count)
        forces[self._rigid] = of_the_rigid
        return forces
