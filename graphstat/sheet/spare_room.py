"""Room among the figures for an optional table that the side column could not hold."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from graphstat.sheet.arranging import Arrangement
from graphstat.sheet.fitting import Fitter, Ladder
from graphstat.sheet.layout import Layout
from graphstat.sheet.marks import Box, Group, shifted
from graphstat.sheet.tables import Band, Table, stacked

_WIDTH = 78.0  # of a column
_NARROW = 50.0  # the least in which notes may be set
_FEWEST_LINES = 4  # in a column
_GAP = 6.0


def with_tables(fitter: Fitter, layout: Layout, tables: Sequence[Table]) -> list[Group]:
    """The figures, and each table that finds an empty place. The first may have room made for it."""
    tables = sorted(tables, key=lambda table: bool(table.rows))  # words, such as the steps, before figures
    groups = Arrangement(layout).groups
    if _in_an_empty_place(tables[0], groups, layout.area) is None:
        groups = _with_room_for(tables[0], fitter, layout) or groups
    for table in tables:
        if placed := _in_an_empty_place(table, groups, layout.area):
            groups.append(placed)
    return groups


def _with_room_for(table: Table, fitter: Fitter, layout: Layout) -> list[Group] | None:
    """The figures, drawn back from the foot or the side of the sheet, if none is then much the worse."""
    area = layout.area
    shapes = list(_shapes(table, area))
    width, tallest = shapes[0]
    _, flattest = shapes[-1]
    smaller = [area._replace(bottom=area.bottom - flattest.height - _GAP)]
    if tallest.height <= area.height:
        smaller.append(area._replace(right=area.right - width - _GAP))
    if not table.rows and table.whole(_NARROW).height <= area.height:
        smaller.append(area._replace(right=area.right - _NARROW - _GAP))
    for room in smaller:
        if (same := replace(layout, area=room)).fits:
            return Arrangement(same).groups
    enough = Ladder.is_ample if table.rows else Ladder.is_fair  # the steps are worth more than a table of figures
    for room in smaller:
        other = fitter.within(room)
        sketched = other.sketched()
        if sketched and fitter.is_as_good(sketched, layout, enough):
            finished = other.finished()
            if finished and fitter.is_as_good(finished, layout, enough):
                return Arrangement(finished).groups
    return None


def _in_an_empty_place(table: Table, groups: Sequence[Group], area: Box) -> Group | None:
    """As near the side column, and then as high, as may be."""
    taken = [Box.around(mark.box for mark in group.marks).grown(_GAP - 0.01) for group in groups]
    tops = sorted({area.top, *(box.bottom for box in taken)})
    narrow = [] if table.rows else [(_NARROW, table.whole(_NARROW))]
    for width, band in [*_shapes(table, area), *narrow]:
        lefts = sorted({area.right - width, *(box.left - width for box in taken)}, reverse=True)
        for left, top in product(lefts, tops):
            place = Box(left, top, left + width - 1e-6, top + band.height)
            if left >= area.left and place.bottom <= area.bottom and not any(map(place.meets, taken)):
                return Group(table.name, table.told(shifted(band.marks, left, top)))
    return None


def _shapes(table: Table, area: Box) -> Iterator[tuple[float, Band]]:
    """The table in one column, in two, and so on, each with its width."""
    head = table.head(_WIDTH)
    bands = table.bands(_WIDTH)
    most = max(1, min(int((area.width + _GAP) // (_WIDTH + _GAP)), len(bands) // _FEWEST_LINES))
    for count in range(1, most + 1):
        each = math.ceil(len(bands) / count)
        # Every column of figures needs its heads; notes run on under the one title.
        tops = [head, *[head if table.rows else Band(head.height, [])] * (count - 1)]
        columns = [stacked([top, *bands[k * each : (k + 1) * each]]) for k, top in enumerate(tops)]
        marks = [mark for k, column in enumerate(columns) for mark in shifted(column.marks, k * (_WIDTH + _GAP), 0.0)]
        yield count * (_WIDTH + _GAP) - _GAP, Band(max(column.height for column in columns), marks)
