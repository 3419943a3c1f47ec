"""The views of a wall set out on the paper, with the plan under the long elevation and the others level with that."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from graphstat.sheet.figures import Cell, Figure, Row, Way

# In mm, roughly: the room for figures on a sheet, and what dimensions and a caption add to each figure.
_WIDTH = 300.0
_HEIGHT = 262.0
_BESIDE = 32.0
_OVER_AND_UNDER = 44.0
_LEVELS = 40.0  # beside the first figure
_MOST_IN_A_ROW = 3
_WORTH_OF_A_LEVEL_VIEW = 0.15  # of the scale, that may be given up for each view that stands in the first row


def arranged(
    elevations: Sequence[Figure], plans: Sequence[Figure], sections: Sequence[Figure], levels: Sequence[float]
) -> tuple[list[Row], list[Way]]:
    """The rows that promise the largest scale, and other ways to try. `levels` are carried from view to view."""
    long_elevation, *others = elevations
    vertical = [*others, *sections]

    def level_row(figures: Sequence[Figure]) -> Row:
        *leading, last = figures
        projected = [replace(each, projected=[(each.extent.right, y) for y in levels]) for each in leading]
        return [[figure] for figure in (*projected, last)]

    def trials() -> Iterator[list[Row]]:
        plan, *further_plans = plans
        for count in range(len(vertical), -1, -1):
            first_row = level_row([long_elevation, *vertical[:count]])
            rest = [*further_plans, *vertical[count:]]
            for in_a_stack in range(1, max(len(rest), 1) + 1):
                yield [first_row, [[plan], *_parted(rest, in_a_stack)]]
            if further_plans:
                yield [first_row, [list(plans), *_parted(vertical[count:], len(plans))]]

    best = max(trials(), key=lambda rows: _likely_scale(rows) * (1 + _WORTH_OF_A_LEVEL_VIEW * len(rows[0])))
    others_to_try: list[Way] = [[rows] for rows in sorted(trials(), key=_likely_scale)[-2:]]
    if not sections:
        return best, others_to_try
    on_two_sheets: Way = [
        [level_row(elevations), *([[plan] for plan in some] for some in _parted(plans, 2))],
        [level_row(some) for some in _parted(sections, _MOST_IN_A_ROW)],
    ]
    return best, [*others_to_try, on_two_sheets]


def _parted(figures: Sequence[Figure], size: int) -> list[list[Figure]]:
    return [list(figures[k : k + size]) for k in range(0, len(figures), size)]


def _likely_scale(rows: Sequence[Row]) -> float:
    """The mm to a unit of length at which the rows would just fit. Less than 0 if their lettering alone would not."""
    limits = []
    height = margins = 0.0
    for row in rows:
        width = sum(_width_of(cell) for cell in row)
        limits.append((_WIDTH - _LEVELS - _BESIDE * len(row)) / width)
        tallest = max(row, key=lambda cell: (len(cell), _height_of(cell)))
        height += max(_height_of(cell) for cell in row)
        margins += _OVER_AND_UNDER * len(tallest)
    return min(*limits, (_HEIGHT - margins) / height)


def _width_of(cell: Cell) -> float:
    return max(item.extent.width for item in cell if isinstance(item, Figure))


def _height_of(cell: Cell) -> float:
    """Its figures stand one over another."""
    return sum(item.extent.height for item in cell if isinstance(item, Figure))
