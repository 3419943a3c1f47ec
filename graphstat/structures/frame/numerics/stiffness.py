"""The stiffness method, with constraints: the movements of the joints and the forces in the links.

A link that cannot deform is a constraint, and its force is a Lagrange multiplier. Constraints that repeat one another
leave their forces open. Those are settled by the same method again, on the rigid links alone, one grade at a time.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array
from graphstat.structures.frame.numerics import refusals
from graphstat.structures.frame.numerics.constraints import Constraints
from graphstat.structures.frame.numerics.dissection import DissectedEquations, MatrixTerms
from graphstat.structures.frame.numerics.links import Grade, Indices, Links

_VERY_STIFF = 1e6  # times the softest link. Added to softer ones in a matrix, it would drown their figures.
_MOST_REFINEMENTS = 60
# The last correction, as a part of the results.
_CONVERGED = 1e-12
_GOOD_ENOUGH = 1e-8  # where rounding lets it get no smaller


class LinkForces(NamedTuple):
    """The force in each link, and the movements of the joints."""

    forces: Array
    movements: Array


class StiffnessEquations:
    """The equations of a frame in which the links of one `grade` are elastic, and all stiffer ones are constraints.

    Only the `moving` movements are unknown. `groups` gives each joint's turn in the elimination.

    A constraint or a very stiff link is split into two, side by side. One has an ordinary stiffness, and goes into the
    matrix. The other has all the rest, even if that is infinite, and its force is one more unknown. This is exact.
    """

    def __init__(self, links: Links, groups: Indices, moving: NDArray[np.bool_], grade: int = Grade.ELASTIC) -> None:
        self._links = links
        self._moving = np.flatnonzero(moving)
        self._rigid = links.grades > grade
        self.constraints = Constraints(links, np.flatnonzero(self._rigid), moving)

        elastic = links.grades == grade
        stiffnesses = links.stiffnesses[elastic] if elastic.any() else np.ones(1)
        softest = float(stiffnesses.min())
        very_stiff = elastic & (links.stiffnesses > _VERY_STIFF * softest)
        stiffest_ordinary = float(stiffnesses[stiffnesses <= _VERY_STIFF * softest].max())
        # Stiffnesses are reckoned in this unit, and movements are multiplied by it.
        self._unit = math.sqrt(softest) * math.sqrt(stiffest_ordinary)
        self._softest = softest / self._unit
        self._flexibilities = np.where(elastic, self._unit / links.stiffnesses, 0.0)
        self._split = np.concatenate([self.constraints.independent, np.flatnonzero(very_stiff)])
        self._in_matrix = np.where(elastic, links.stiffnesses / self._unit, 0.0)
        self._in_matrix[self._split] = 1.0
        try:
            self._matrix = self._assemble(groups)
        except np.linalg.LinAlgError:
            raise refusals.too_unequal(links) from None

        self._sharing = None
        if self.constraints.are_redundant:
            next_grade = int(links.grades[self._rigid].min())
            self._sharing = StiffnessEquations(links, groups, self.constraints.governed, next_grade)

    def solve(self, loads: Array, imposed: Array) -> LinkForces:
        """For loads on the joints, and the deformations that the links would take if they were free."""
        forces, movements = self._refined(loads, imposed * self._unit)
        if self._sharing:
            forces[self._rigid] = 0.0
            left_to_the_rigid = loads - self._links.loads_held_by(forces)
            forces += self._sharing.solve(left_to_the_rigid, np.zeros_like(imposed)).forces
        return LinkForces(forces, movements / self._unit)

    def _assemble(self, groups: Indices) -> DissectedEquations:
        """The unknowns are the movements, and then the further force in each link that is split."""
        links = self._links
        count = len(self._moving)
        unknown_of = np.full(links.freedoms, -1)
        unknown_of[self._moving] = np.arange(count)
        unknowns = unknown_of[links.columns]
        terms = np.where(unknowns >= 0, links.terms, 0.0)

        products = (self._in_matrix[:, None] * terms)[:, :, None] * terms[:, None, :]
        link, i, j = np.nonzero(products)
        stiffness = MatrixTerms(unknowns[link, i], unknowns[link, j], products[link, i, j])

        further = count + np.arange(len(self._split))
        k, i = np.nonzero(terms[self._split])
        link = self._split[k]
        deformation = MatrixTerms(further[k], unknowns[link, i], terms[link, i])
        balance = MatrixTerms(unknowns[link, i], further[k], terms[link, i])
        flexibilities = self._flexibilities[self._split]
        give = MatrixTerms(further, further, -flexibilities / (1 - flexibilities))

        # A link's force is eliminated with the later of its joints, by when all that it acts on is in hand.
        groups_of_forces = groups[links.columns[self._split] // 3].max(axis=1)
        groups_of_unknowns = np.concatenate([groups[self._moving // 3], groups_of_forces])
        return DissectedEquations([stiffness, deformation, balance, give], groups_of_unknowns)

    def _refined(self, loads: Array, imposed: Array) -> LinkForces:
        """Solve again and again for what is still out of balance or does not fit, until that is nothing."""
        links = self._links
        forces = np.zeros(links.count)
        movements = np.zeros(links.freedoms, dtype=np.longdouble)
        unbalanced, misfits = loads, imposed
        last_change = math.inf
        for _ in range(_MOST_REFINEMENTS):
            correction = self._correction(unbalanced, misfits)
            forces += correction.forces
            movements += correction.movements
            found = LinkForces(forces, movements.astype(float))
            change = self._change(correction, found)
            if change <= _CONVERGED or last_change / 2 < change <= _GOOD_ENOUGH:
                return self._without_noise(found, loads)
            if not math.isfinite(change):
                break
            last_change = change
            unbalanced = loads - links.loads_held_by(forces)
            misfits = (imposed - links.fine_deformations(movements) + self._flexibilities * forces).astype(float)
        raise refusals.too_unequal(links)

    def _correction(self, unbalanced: Array, misfits: Array) -> LinkForces:
        links = self._links
        count = len(self._moving)
        loads = unbalanced + links.loads_held_by(self._in_matrix * misfits)
        values = self._matrix.solve(np.concatenate([loads[self._moving], misfits[self._split]]))
        movements = np.zeros(links.freedoms)
        movements[self._moving] = values[:count]
        forces = self._in_matrix * (links.deformations(movements) - misfits)
        forces[self._split] += values[count:]
        return LinkForces(forces, movements)

    def _change(self, correction: LinkForces, found: LinkForces) -> float:
        """The size of a correction, as a part of what has been found."""
        force, movement = map(_greatest, found)
        if not force and not movement:
            return 0.0
        # Either may be truly zero, and its rounding error is then judged beside the other.
        scale_of_forces = force + 1e-4 * self._softest * movement
        scale_of_movements = movement + 1e-2 * force
        return _greatest(correction.forces) / scale_of_forces + _greatest(correction.movements) / scale_of_movements

    def _without_noise(self, found: LinkForces, loads: Array) -> LinkForces:
        """A frame that is free to take up its strains has no force, and one that is held fast has no movement."""
        force, movement = map(_greatest, found)
        if force < 1e-13 * self._softest * movement and not loads.any():
            found.forces.fill(0.0)
        if movement < 1e-15 * force and not self._flexibilities[self._split].any():
            found.movements.fill(0.0)
        return found


def _greatest(values: Array) -> float:
    return float(np.abs(values).max())
