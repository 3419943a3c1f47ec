"""Other ways to set out the rows of a plate."""

from collections.abc import Sequence

from graphstat.sheet.figures import Row


def with_side_figures_under(rows: Sequence[Row], *, after: int) -> list[Row]:
    """The first column has the whole width. What stood beside it makes a row of its own, `after` so many rows."""
    first_column: list[Row] = [[row[0]] for row in rows]
    side_figures: Row = [[figure] for row in rows for cell in row[1:] for figure in cell]
    if not side_figures:
        return first_column
    return [*first_column[:after], side_figures, *first_column[after:]]
