"""Gaussian elimination for equations with few terms each, in time proportional to their number.

The equations may outnumber the unknowns or fall short of them: what is left over shows mechanisms and redundants.
"""

from collections.abc import Mapping, Sequence
from heapq import heapify, heappop, heappush

Equation = Mapping[int, float]

_THRESHOLD = 0.4  # a pivot is at least this part of the largest term in its equation
_CANCELLED = 1e-14


class Elimination:
    """`dependent` equations came to nothing over `nil`; `free` unknowns got no pivot."""

    def __init__(self, equations: Sequence[Equation], unknowns: int, nil: float = 0.0) -> None:
        self._equations, self._unknowns = equations, unknowns
        self._pivots: list[tuple[int, int, float, dict[int, float]]] = []  # row, column, pivot, the row's other terms
        self._subtractions: list[tuple[int, int, float]] = []  # from a row, another row times a factor
        self.dependent: list[int] = []
        self._eliminate(nil)
        self.free = sorted(set(range(unknowns)).difference(column for _, column, _, _ in self._pivots))

    def _eliminate(self, nil: float) -> None:
        """The shortest equation goes first, which keeps the others short."""
        rows = [{column: term for column, term in equation.items() if term} for equation in self._equations]
        holders: list[set[int]] = [set() for _ in range(self._unknowns)]
        for r, row in enumerate(rows):
            for column in row:
                holders[column].add(r)
        queue, done = [(len(row), r) for r, row in enumerate(rows)], [False] * len(rows)
        heapify(queue)
        while queue:
            count, r = heappop(queue)
            if done[r] or count != len(rows[r]):
                continue
            done[r], row = True, rows[r]
            largest, column, fewest = max(map(abs, row.values()), default=0.0), -1, len(rows)
            for each, term in row.items():
                holders[each].discard(r)
                if len(holders[each]) < fewest and abs(term) >= _THRESHOLD * largest:
                    column, fewest = each, len(holders[each])
            if largest <= nil:
                self.dependent.append(r)
                continue
            pivot = row.pop(column)
            self._pivots.append((r, column, pivot, row))
            for s in sorted(holders[column]):
                other = rows[s]
                factor = other.pop(column) / pivot
                self._subtractions.append((s, r, factor))
                for each, term in row.items():
                    old = other.get(each, 0.0)
                    if abs(new := old - factor * term) > _CANCELLED * abs(old):
                        other[each] = new
                        holders[each].add(s)
                    elif old:
                        del other[each]
                        holders[each].discard(s)
                heappush(queue, (len(other), s))

    def solve(self, sides: Sequence[float], free: int | None = None) -> list[float]:
        """The unknowns for these right-hand sides. The free ones are 0, but for `free`, which is 1."""
        sides, values = list(sides), [0.0] * self._unknowns
        if free is not None:
            values[free] = 1.0
        for s, r, factor in self._subtractions:
            sides[s] -= factor * sides[r]
        for r, column, pivot, row in reversed(self._pivots):
            rest = sides[r]
            for each, term in row.items():
                rest -= term * values[each]
            values[column] = rest / pivot
        return values

    def refined(self, sides: Sequence[float]) -> list[float]:
        """`solve`, and then again for what rounding left unbalanced."""
        values, left = self.solve(sides), list(sides)
        for r, equation in enumerate(self._equations):
            for column, term in equation.items():
                left[r] -= term * values[column]
        return [value + more for value, more in zip(values, self.solve(left), strict=True)]

    def solve_transposed(self, sides: Sequence[float], dependent: int | None = None) -> list[float]:
        """The factors on the equations that add up to `sides`. The dependent ones have 0, but for that one named."""
        sides, factors = list(sides), [0.0] * len(self._equations)
        if dependent is not None:
            factors[dependent] = 1.0
        for r, column, pivot, row in self._pivots:
            factors[r] = value = sides[column] / pivot
            for each, term in row.items():
                sides[each] -= term * value
        for s, r, factor in reversed(self._subtractions):
            factors[r] -= factor * factors[s]
        return factors
