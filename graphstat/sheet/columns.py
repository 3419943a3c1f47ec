"""Tables poured into columns, one after another."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

from graphstat.sheet.marks import Box, Group, shifted, told
from graphstat.sheet.tables import Band, Table, stacked

_BETWEEN = 4.0
_KEPT_WHOLE = 70.0  # a table shorter than this waits for the next column rather than break


@dataclass
class _Waiting:
    table: Table
    bands: deque[Band]
    sheet: int
    begun: bool = False


class Flow:
    def __init__(self, room: float) -> None:
        self._room, self.sheet = room, 1
        self._waiting: list[_Waiting] = []

    def __bool__(self) -> bool:
        return bool(self._waiting)

    def add_first(self, tables: Iterable[Table]) -> None:
        """Put a sheet's own tables ahead of what earlier sheets left over."""
        parts = [part for table in tables for part in table.parts(self._room)]
        self._waiting[:0] = [_Waiting(part, deque(part.bands(self._room)), self.sheet) for part in parts]
        self._waiting.sort(key=lambda waiting: waiting.table.optional)

    def pour(self, column: Box) -> list[Group]:
        poured: list[tuple[Table, Band]] = []
        left = column.height
        for waiting in list(self._waiting):
            aside = ["continued"] * waiting.begun + [f"from sheet {waiting.sheet}"] * (waiting.sheet != self.sheet)
            taken = [waiting.table.head(self._room, " ".join(aside))]
            needed = taken[0].height + sum(band.height for band in waiting.bands)
            if waiting.table.optional and needed > left:
                self._waiting.remove(waiting)
                continue
            if needed > left and poured and (needed < _KEPT_WHOLE or left < 30):
                continue
            # A table that must break carries over enough rows to be worth a heading.
            left -= taken[0].height + (max(0.0, 18 - (needed - left)) if needed > left else 0.0)
            while waiting.bands and (waiting.bands[0].height <= left or len(taken) == 1):
                taken.append(waiting.bands.popleft())
                left -= taken[-1].height
            poured.append((waiting.table, stacked(taken)))
            waiting.begun, left = True, left - _BETWEEN
            if not waiting.bands:
                self._waiting.remove(waiting)
        between = _BETWEEN + min(max(left, 0.0) / max(len(poured), 1), 4.0)
        groups, y = [], column.top
        for table, band in poured:
            groups.append(Group(table.name, told(shifted(band.marks, column.left, y), table.shows)))
            y += band.height + between
        return groups
