"""Gaussian elimination for equations with few terms each, in time proportional to their number.

The equations may outnumber the unknowns or fall short of them: what is left over shows mechanisms and redundants.
"""

import math
from collections.abc import Mapping, Sequence
from heapq import heapify, heappop, heappush

Equation = Mapping[int, float]  # the term of each unknown, by its column
Terms = dict[int, float]
Holders = list[set[int]]  # for each unknown, the equations still to be used that hold it

_THRESHOLD = 0.4  # a pivot is at least this part of the largest term in its equation
_CANCELLED = 1e-14
MOST_LEVERAGE = 1e5  # equations that magnify their right-hand sides more than this are as good as dependent


class Elimination:
    """A set of equations, eliminated once so that it can be solved for any right-hand sides.

    dependent: the equations that came to nothing greater than `nil`.
    free: the unknowns that got no pivot.

    An equation that comes to nothing greater than `weak` is put off to the last, in case others can do its work.
    """

    def __init__(self, equations: Sequence[Equation], unknowns: int, nil: float = 0.0, weak: float = 0.0) -> None:
        self._equations = equations
        self._unknowns = unknowns
        self._pivots: list[tuple[int, int, float, Terms]] = []  # row, column, pivot, the row's other terms
        self._subtractions: list[tuple[int, int, float]] = []  # from a row, another row times a factor
        self.dependent: list[int] = []
        self._eliminate(nil, weak)
        pivoted = {column for _, column, _, _ in self._pivots}
        self.free = [column for column in range(unknowns) if column not in pivoted]

    def _eliminate(self, nil: float, weak: float) -> None:
        """The shortest equation goes first, which keeps the others short."""
        rows = [{column: term for column, term in equation.items() if term} for equation in self._equations]
        holders: Holders = [set() for _ in range(self._unknowns)]
        for row, terms in enumerate(rows):
            for column in terms:
                holders[column].add(row)
        queue = [(len(terms), row) for row, terms in enumerate(rows)]
        heapify(queue)
        done = set()
        last = self._unknowns + 1  # a place in the queue behind any length

        while queue:
            length, row = heappop(queue)
            terms = rows[row]
            if row in done or length not in (len(terms), last):
                continue  # it has been queued again since
            largest = max(map(abs, terms.values()), default=0.0)
            if nil < largest < weak and length != last:
                heappush(queue, (last, row))
                continue
            done.add(row)
            for column in terms:
                holders[column].discard(row)
            if largest <= nil:
                self.dependent.append(row)
                continue
            column = _pivot_column(terms, _THRESHOLD * largest, holders)
            pivot = terms.pop(column)
            self._pivots.append((row, column, pivot, terms))
            for other in sorted(holders[column]):
                factor = rows[other].pop(column) / pivot
                self._subtractions.append((other, row, factor))
                _subtract(rows[other], other, terms, factor, holders)
                heappush(queue, (len(rows[other]), other))

    def solve(self, sides: Sequence[float], free: int | None = None) -> list[float]:
        """The unknowns for these right-hand sides. The free ones are 0, but for `free`, which is 1."""
        sides = list(sides)
        for other, row, factor in self._subtractions:
            sides[other] -= factor * sides[row]
        values = [0.0] * self._unknowns
        if free is not None:
            values[free] = 1.0
        for row, column, pivot, terms in reversed(self._pivots):
            rest = sides[row]
            for each, term in terms.items():
                rest -= term * values[each]
            values[column] = rest / pivot
        return values

    def refined(self, sides: Sequence[float]) -> list[float]:
        """`solve`, and then again for what rounding left unbalanced."""
        values = self.solve(sides)
        unbalanced = list(sides)
        for row, equation in enumerate(self._equations):
            for column, term in equation.items():
                unbalanced[row] -= term * values[column]
        return [value + more for value, more in zip(values, self.solve(unbalanced), strict=True)]

    def solve_transposed(self, sides: Sequence[float], dependent: int | None = None) -> list[float]:
        """The factors on the equations that add up to `sides`. The dependent ones have 0, but for that one named."""
        sides = list(sides)
        factors = [0.0] * len(self._equations)
        if dependent is not None:
            factors[dependent] = 1.0
        for row, column, pivot, terms in self._pivots:
            factors[row] = sides[column] / pivot
            for each, term in terms.items():
                sides[each] -= term * factors[row]
        for other, row, factor in reversed(self._subtractions):
            factors[row] -= factor * factors[other]
        return factors

    def dependence(self, row: int) -> list[float]:
        """The factors on the equations that add up to nothing, given a dependent one."""
        return self.solve_transposed([0.0] * self._unknowns, row)

    def near_dependence(self) -> list[float] | None:
        """Factors on the independent equations that add up to next to nothing, if there are any."""
        # Right-hand sides with no pattern find any weakness, and the transposed equations then show its shape.
        values = self.solve([math.sin(k * k + 1.0) for k in range(len(self._equations))])
        if max(map(abs, values), default=0.0) < MOST_LEVERAGE / 1e3:
            return None
        factors = self.solve_transposed(values)
        leverage = max(map(abs, self.solve(factors))) / sum(map(abs, factors))
        return factors if leverage > MOST_LEVERAGE else None


def _pivot_column(terms: Terms, least: float, holders: Holders) -> int:
    """Of the terms that are large enough, the first whose unknown is in the fewest other equations."""
    chosen = -1
    fewest = math.inf
    for column, term in terms.items():
        if len(holders[column]) < fewest and abs(term) >= least:
            chosen = column
            fewest = len(holders[column])
    return chosen


def _subtract(target: Terms, row: int, terms: Terms, factor: float, holders: Holders) -> None:
    """Take `factor` times `terms` from `target`, which is equation `row`. A term that cancels is dropped."""
    for column, term in terms.items():
        old = target.get(column, 0.0)
        new = old - factor * term
        if abs(new) > _CANCELLED * abs(old):
            target[column] = new
            holders[column].add(row)
        elif old:
            del target[column]
            holders[column].discard(row)
