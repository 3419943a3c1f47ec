"""Tables poured into columns, one after another."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

from graphstat.sheet.marks import Box, Group, shifted
from graphstat.sheet.tables import Band, Table, stacked

_BETWEEN = 4.0
_KEPT_WHOLE = 70.0  # a table shorter than this waits for the next column rather than break
_LEAST_BEGUN = 30.0  # a table is not begun in less room than this
_LEAST_CARRIED = 18.0  # one that must break carries over enough rows to be worth a heading


@dataclass
class _Waiting:
    """What is still to be poured of a table, and the sheet to which it belongs."""

    table: Table
    bands: deque[Band]
    sheet: int
    begun: bool = False


class Flow:
    """The tables that wait for a column. It is true while any do. `sheet` is the number of the sheet in hand.

    Sheets that will be `renumbered`, as in a set of drawings, do not refer to one another by number.
    """

    def __init__(self, room: float, *, renumbered: bool = False) -> None:
        self._renumbered = renumbered
        self._room = room
        self.sheet = 1
        self._waiting: list[_Waiting] = []
        self.left_out: list[Table] = []  # the optional ones for which the last column had no room

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def add_first(self, tables: Iterable[Table]) -> None:
        """Put a sheet's own tables ahead of what earlier sheets left over."""
        parts = [part for table in tables for part in table.parts(self._room)]
        self._waiting[:0] = [_Waiting(part, deque(part.bands(self._room)), self.sheet) for part in parts]
        self._waiting.sort(key=lambda waiting: waiting.table.optional)

    def pour(self, column: Box) -> list[Group]:
        """Fill one column, and leave the rest waiting."""
        poured: list[tuple[Table, Band]] = []
        left = column.height
        self.left_out = []
        for waiting in list(self._waiting):
            head = waiting.table.head(self._room, self._aside(waiting))
            needed = head.height + sum(band.height for band in waiting.bands)
            if needed > left:
                if waiting.table.optional:
                    self._waiting.remove(waiting)
                    self.left_out.append(waiting.table)
                    continue
                if poured and (needed < _KEPT_WHOLE or left < _LEAST_BEGUN):
                    continue
                left -= max(0.0, _LEAST_CARRIED - (needed - left))
            left -= head.height
            taken: list[Band] = []
            while waiting.bands and (waiting.bands[0].height <= left or not taken):
                taken.append(waiting.bands.popleft())
                left -= taken[-1].height
            left -= _BETWEEN
            poured.append((waiting.table, stacked([head, *taken])))
            waiting.begun = True
            if not waiting.bands:
                self._waiting.remove(waiting)
        return _spread(poured, column, spare=max(left, 0.0))

    def _aside(self, waiting: _Waiting) -> str:
        """What follows a title, where a table does not begin on its own sheet."""
        if waiting.sheet == self.sheet:
            return "continued" if waiting.begun else ""
        its_own = "an earlier sheet" if self._renumbered else f"sheet {waiting.sheet}"
        return f"continued from {its_own}" if waiting.begun else f"from {its_own}"


def _spread(poured: list[tuple[Table, Band]], column: Box, spare: float) -> list[Group]:
    """Down the column, with a little of the spare height between each table and the next."""
    between = _BETWEEN + min(spare / max(len(poured), 1), 4.0)
    groups = []
    y = column.top
    for table, band in poured:
        groups.append(Group(table.name, table.told(shifted(band.marks, column.left, y))))
        y += band.height + between
    return groups
