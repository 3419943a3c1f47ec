"""A few simultaneous equations whose terms are measured from the drawing."""

from collections.abc import Sequence

import numpy as np

from graphstat.constructions.sums import sum_of_products
from graphstat.geometry import Construction, Measure


class Simultaneous:
    """Equations that bring some misfits to nothing, solved by recorded arithmetic.

    columns: `columns[j][i]` is what a unit of unknown j adds to misfit i.
    shunned: misfits that are used only if they tell far more than the rest.
    reciprocal: whether the terms are flexibilities. Then each unknown is safely found from its own
        misfit, whatever a drag does to the other terms, and their symmetry spares half the work.
    rows: the misfits that are used. Where there are too many, these are the most telling.
    """

    def __init__(
        self,
        board: Construction,
        columns: Sequence[Sequence[Measure]],
        shunned: Sequence[int] = (),
        *,
        reciprocal: bool = False,
    ) -> None:
        self._board = board
        self.rows = list(range(len(columns))) if reciprocal else _most_telling(columns, shunned)
        # Crout's scheme: the factors of the elimination below the diagonal, and what it leaves on and above.
        terms = [[column[row] for column in columns] for row in self.rows]
        for i, row in enumerate(terms):
            for j in range(len(row)):
                if reciprocal and j < i:
                    row[j] = terms[j][i]
                else:
                    done = min(i, j)
                    above = [earlier[j] for earlier in terms[:done]]
                    row[j] = self._less(row[j], row[:done], above)
                if j < i:
                    row[j] /= terms[j][j]
        self._terms = terms

    @property
    def pivots(self) -> list[Measure]:
        """The divisor of each unknown. If one is nothing, the equations do not fix them all."""
        return [row[i] for i, row in enumerate(self._terms)]

    def _less(self, whole: Measure, factors: Sequence[Measure], values: Sequence[Measure]) -> Measure:
        return whole - sum_of_products(self._board, factors, values) if factors else whole

    def cancel(self, misfits: Sequence[Measure]) -> list[Measure]:
        """The unknowns that bring these misfits to nothing: eliminate downwards, and then substitute back."""
        values: list[Measure] = []
        for i, row in enumerate(self._terms):
            values.append(self._less(-misfits[self.rows[i]], row[:i], values))
        for i in reversed(range(len(values))):
            row = self._terms[i]
            values[i] = self._less(values[i], row[i + 1 :], values[i + 1 :]) / row[i]
        return values


def _most_telling(columns: Sequence[Sequence[Measure]], shunned: Sequence[int]) -> list[int]:
    """For each unknown in turn, the misfit that it changes most once the earlier unknowns are eliminated."""
    terms = np.array([[term.value for term in column] for column in columns]).T
    terms[list(shunned)] /= 10
    rows = []
    for j in range(len(columns)):
        sizes = np.abs(terms[:, j])
        row = int(np.argmax(sizes >= 0.999 * sizes.max()))  # the first of those that tie
        rows.append(row)
        terms = terms - np.outer(terms[:, j] / terms[row, j], terms[row])
    return rows
