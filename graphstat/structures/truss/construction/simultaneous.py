"""A few simultaneous equations whose terms are measured from the drawing."""

from collections.abc import Sequence

import numpy as np

from graphstat.geometry import Construction, Measure


class Simultaneous:
    """`columns[j][i]` is what a unit of unknown j adds to misfit i. Of too many misfits, the most telling are used.

    Those in `shunned` are taken only if they tell far more than the rest.
    """

    def __init__(self, board: Construction, columns: Sequence[Sequence[Measure]], shunned: Sequence[int] = ()) -> None:
        self._board, count = board, len(columns)
        left = np.array([[term.value for term in column] for column in columns]).T
        left[list(shunned)] /= 10
        self.rows: list[int] = []
        for j in range(count):
            sizes = np.abs(left[:, j])
            self.rows.append(row := int(np.argmax(sizes >= 0.999 * sizes.max())))
            left = left - np.outer(left[:, j] / left[row, j], left[row])
        # Crout's scheme: the factors of the elimination below the diagonal, and what it leaves on and above.
        self._terms = terms = [[column[row] for column in columns] for row in self.rows]
        for i in range(count):
            for j in range(count):
                terms[i][j] = self._less(terms[i][j], terms[i][: min(i, j)], [row[j] for row in terms[: min(i, j)]])
                if j < i:
                    terms[i][j] /= terms[j][j]

    def _less(self, whole: Measure, factors: Sequence[Measure], values: Sequence[Measure]) -> Measure:
        pairs = [each for pair in zip(factors, values, strict=True) for each in pair]
        return whole - self._board.weigh(*pairs) if pairs else whole

    def cancel(self, misfits: Sequence[Measure]) -> list[Measure]:
        """The unknowns that bring these misfits to nothing."""
        values: list[Measure] = []
        for row, terms in zip(self.rows, self._terms, strict=True):
            values.append(self._less(-misfits[row], terms[: len(values)], values))
        for i, terms in reversed(list(enumerate(self._terms))):
            values[i] = self._less(values[i], terms[i + 1 :], values[i + 1 :]) / terms[i]
        return values
