"""Symmetric equations of a plane structure, solved by nested dissection (George, 1973).

A line of joints cuts the structure in two, and each half is cut again until the pieces are small. The unknowns of a
piece are eliminated together, and before those of the cuts around it. So each dense matrix stays small.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.frame.numerics.links import Indices

_SMALL_PIECE = 18  # joints. That is under 100 unknowns, beyond which numpy's threads cost more than they save.


def dissect(places: Array, pairs: Indices) -> Indices:
    """For each joint, the number of its piece or cut, in the order of elimination. `pairs` are the joints joined."""
    groups = np.zeros(len(places), dtype=np.intp)
    for number, joints in enumerate(_pieces_and_cuts(np.arange(len(places)), pairs, places)):
        groups[joints] = number
    return groups


def _pieces_and_cuts(joints: Indices, pairs: Indices, places: Array) -> list[Indices]:
    """`pairs` and `places` are those of these `joints` alone, and go by their position in that list."""
    if len(joints) <= _SMALL_PIECE:
        return [joints]
    halvings = [_halved(pairs, along) for along in places.T]
    sides = min(halvings, key=lambda sides: np.count_nonzero(sides == 0))
    groups = []
    for side in (-1, 1):
        inside = sides == side
        position = np.cumsum(inside) - 1
        inner_pairs = position[pairs[inside[pairs].all(axis=1)]]
        groups += _pieces_and_cuts(joints[inside], inner_pairs, places[inside])
    return [*groups, joints[sides == 0]]


def _halved(pairs: Indices, along: Array) -> Indices:
    """For each joint, -1 or 1 for the half in which it lies, or 0 if it is in the cut between them."""
    sides = np.ones(len(along), dtype=np.intp)
    sides[np.argsort(along, kind="stable")[: len(along) // 2]] = -1
    crossing = pairs[sides[pairs[:, 0]] != sides[pairs[:, 1]]].ravel()
    # Of the two ends of a member that crosses, the busier is cut. So the hub of a fan is, and not its many tips.
    crossings = np.bincount(crossing, minlength=len(along))
    claims = (2 * crossings + (sides > 0))[crossing].reshape(-1, 2)
    sides[np.where(claims[:, 0] > claims[:, 1], crossing[::2], crossing[1::2])] = 0
    return sides


class MatrixTerms(NamedTuple):
    """Some terms of a matrix, each with its row and column."""

    rows: Indices
    columns: Indices
    terms: Array


class _Front(NamedTuple):
    """One group of unknowns, eliminated. They are `inverse` times their loads, less `following` times the `later`."""

    own: slice
    later: Indices
    inverse: Array
    following: Array


class _Remainder(NamedTuple):
    """What eliminating a group adds to the equations of some later unknowns."""

    unknowns: Indices
    matrix: Array


class DissectedEquations:
    """Symmetric equations, given term by term, and eliminated in the order of their unknowns' `groups`.

    Terms that share a place are added. The unknowns up to any group must be solvable while the later ones are held.
    """

    def __init__(self, parts: Sequence[MatrixTerms], groups: Indices) -> None:
        self._order = np.argsort(groups, kind="stable")
        self._position = np.argsort(self._order)
        self._fronts: list[_Front] = []
        groups = groups[self._order]
        rows = self._position[np.concatenate([part.rows for part in parts])]
        columns = self._position[np.concatenate([part.columns for part in parts])]
        terms = np.concatenate([part.terms for part in parts])

        first_needed_by = groups[np.minimum(rows, columns)]
        by_group = np.argsort(first_needed_by, kind="stable")
        numbers = np.arange(groups.max(initial=0) + 2)
        first_terms = np.searchsorted(first_needed_by[by_group], numbers).tolist()
        first_unknowns = np.searchsorted(groups, numbers).tolist()
        waiting: dict[int, list[_Remainder]] = {}
        for group in range(len(numbers) - 1):
            own = slice(first_unknowns[group], first_unknowns[group + 1])
            if own.start == own.stop:
                continue
            taken = by_group[first_terms[group] : first_terms[group + 1]]
            front = _assembled(own, rows[taken], columns[taken], terms[taken], waiting.pop(group, []))
            remainder = self._eliminate(own, front)
            if len(remainder.unknowns):
                waiting.setdefault(int(groups[remainder.unknowns[0]]), []).append(remainder)

    def solve(self, sides: Array) -> Array:
        values = sides[self._order]
        for own, later, _, following in self._fronts:
            values[later] -= values[own] @ following
        for own, later, inverse, following in reversed(self._fronts):
            values[own] = inverse @ values[own] - following @ values[later]
        return values[self._position]

    def _eliminate(self, own: slice, front: _Remainder) -> _Remainder:
        count = own.stop - own.start
        later = front.unknowns[count:]
        coupling = front.matrix[:count, count:]
        inverse = np.linalg.inv(front.matrix[:count, :count]).astype(float, copy=False)
        following = inverse @ coupling
        self._fronts.append(_Front(own, later, inverse, following))
        return _Remainder(later, front.matrix[count:, count:] - coupling.T @ following)


def _assembled(own: slice, rows: Indices, columns: Indices, terms: Array, remainders: list[_Remainder]) -> _Remainder:
    """The dense matrix of a group's `own` unknowns and the later ones that they touch."""
    touched = np.concatenate([rows, *(remainder.unknowns for remainder in remainders)])
    unknowns = np.concatenate([np.arange(own.start, own.stop), np.unique(touched[touched >= own.stop])])
    size = len(unknowns)
    cells = np.searchsorted(unknowns, rows) * size + np.searchsorted(unknowns, columns)
    matrix = np.bincount(cells, terms, size * size).astype(float, copy=False).reshape(size, size)
    for remainder in remainders:
        positions = np.searchsorted(unknowns, remainder.unknowns)
        matrix[positions[:, None], positions] += remainder.matrix
    return _Remainder(unknowns, matrix)
