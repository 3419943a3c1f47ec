"""What only a drag needs: equations whose pivots are chosen afresh in each position."""

from collections.abc import Sequence

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.constructions.sums import sum_of_products
from graphstat.geometry import Construction, Measure
from graphstat.geometry.live_board import LiveBoard


class Repivoted:
    """As `Simultaneous`, but that keeps its first pivots, and a drag may take one of those to nothing."""

    def __init__(self, board: LiveBoard, columns: Sequence[Sequence[Measure]]) -> None:
        self._board = board
        self._columns = columns

    def cancel(self, misfits: Sequence[Measure]) -> list[Measure]:
        board = self._board
        rows = [list(row) for row in zip(*self._columns, misfits, strict=True)]
        pivot_rows = []
        while rows:
            *others, pivot_row = self._by_first_term(rows)
            pivot_rows.append(pivot_row)
            rows = [self._without_first_term(row, pivot_row) for row in others]
        values: list[Measure] = []
        for pivot, *terms, misfit in reversed(pivot_rows):
            left = misfit + sum_of_products(board, terms, values) if terms else misfit
            values.insert(0, board.ratio(-left, pivot))
        return values

    def _by_first_term(self, rows: list[list[Measure]]) -> list[list[Measure]]:
        """From the least in size to the greatest."""
        board = self._board
        if len(rows) == 1:
            return rows
        order = board.order([board.size(row[0]) for row in rows])
        columns = [board.row(column) for column in zip(*rows, strict=True)]
        places = [board.pick(order, k) for k in range(len(rows))]
        return [[board.pick(column, place) for column in columns] for place in places]

    def _without_first_term(self, row: Sequence[Measure], pivot_row: Sequence[Measure]) -> list[Measure]:
        times = self._board.ratio(row[0], pivot_row[0])
        return [term - times * above for term, above in zip(row[1:], pivot_row[1:], strict=True)]


def equations_on(board: Construction, columns: Sequence[Sequence[Measure]]) -> Simultaneous | Repivoted:
    """As many equations as unknowns, in the form that suits the board."""
    return Repivoted(board, columns) if isinstance(board, LiveBoard) else Simultaneous(board, columns)
