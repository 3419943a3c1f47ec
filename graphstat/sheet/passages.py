"""Headed passages of writing, run in columns across whole sheets."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from graphstat.sheet import lettering
from graphstat.sheet.capitals import capitals
from graphstat.sheet.marks import Box, Group, Mark, Stroke, Text, shifted, told
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import FINE, REMARK
from graphstat.sheet.tables import Band, Table, stacked
from graphstat.sheet.title_block import ALARM

_GUTTER = 8.0
_BETWEEN = 5.0
_MARGIN = 2.0
_FOOT_LINE = 3.3
_TALLEST_BAND = 100.0
_HEADROOM = 3.5  # over the first baseline of a slice
_LEAST_COLUMN = 135.0
_LEAST_ENLARGED = 155.0  # lettering is not enlarged so far that lines of working must break
_KEPT_WHOLE = 0.3  # of a column: a passage shorter than this waits for the next rather than break
# The columns on a sheet and the enlargement of the lettering, in order of choice. Little writing is lettered large.
_SETTINGS = ((1, 1.7), (1, 1.45), (2, 1.2), (2, 1.1))


@dataclass(frozen=True)
class Passage:
    """Bands under a head. If it breaks between two of them, it goes on under the head that is `continued`."""

    name: str
    head: Band
    continued: Band
    bands: Sequence[Band]

    @property
    def height(self) -> float:
        return self.head.height + sum(band.height for band in self.bands)


@dataclass(frozen=True)
class Writing:
    """What fills a plate that has no figures. It sets its `passages` to any width. Each sheet has the `footnote`."""

    name: str
    passages: Callable[[float], Sequence[Passage]]
    footnote: str


class _PartOfPassage(NamedTuple):
    """As much of a passage as stands in one column."""

    name: str
    bands: list[Band]


@dataclass(frozen=True)
class _ColumnSetting:
    """Passages that are set for so many `columns` on a sheet, and are then enlarged by `zoom`."""

    passages: Sequence[Passage]
    columns: int
    zoom: float
    height: float

    @cached_property
    def levelled(self) -> list[list[_PartOfPassage]]:
        """The columns. They are shortened, to stand level, if that takes no further sheet and breaks no passage."""
        full = _broken(self.passages, self.height)
        most = math.ceil(len(full) / self.columns) * self.columns
        for percent in range(40, 101, 2):
            columns = _broken(self.passages, self.height * percent / 100, kept_whole=1.0)
            is_unbroken = sum(map(len, columns)) == len(self.passages)
            if is_unbroken and len(columns) <= most and max(map(_height, columns)) <= self.height:
                return columns
        return full

    @property
    def sheets(self) -> int:
        return math.ceil(len(self.levelled) / self.columns)

    def is_no_worse_than(self, other: "_ColumnSetting") -> bool:
        """Whether it takes no more sheets, and breaks no more passages."""
        return self.sheets <= other.sheets and sum(map(len, self.levelled)) <= sum(map(len, other.levelled))


def written_sheets(writing: Writing, tables: Sequence[Table], area: Box, alarm: str) -> list[list[Group]]:
    """The groups of each sheet. The `tables` follow the last passage."""
    area = area.grown(-_MARGIN)
    foot = _foot(writing, area, alarm)
    area = area._replace(bottom=min(mark.box.top for mark in foot.marks) - _MARGIN)

    def setting(columns: int, zoom: float) -> _ColumnSetting:
        room = _width_of_column(area, columns) / zoom
        passages = [*writing.passages(room), *(_as_passage(table, room) for table in tables)]
        passages = [replace(each, bands=[part for band in each.bands for part in _sliced(band)]) for each in passages]
        return _ColumnSetting(passages, columns, zoom, area.height / zoom)

    chosen = setting(2 if _width_of_column(area, 2) >= _LEAST_COLUMN else 1, 1.0)
    needed = sum(passage.height for passage in chosen.passages)
    for columns, zoom in _SETTINGS:
        is_too_narrow = _width_of_column(area, columns) / zoom < _LEAST_ENLARGED
        is_too_long = 0.8 * needed * zoom > chosen.sheets * columns * area.height
        if not is_too_narrow and not is_too_long and (larger := setting(columns, zoom)).is_no_worse_than(chosen):
            chosen = larger
            break

    levelled = chosen.levelled
    by_sheet = [levelled[first : first + chosen.columns] for first in range(0, len(levelled), chosen.columns)]
    return [[*_placed(columns, chosen, area), foot] for columns in by_sheet]


def _width_of_column(area: Box, columns: int) -> float:
    return (area.width - _GUTTER * (columns - 1)) / columns


def _as_passage(table: Table, room: float) -> Passage:
    head = table.head(room)
    continued = table.head(room, "continued")
    bands = list(table.bands(room))
    for band in (head, continued, *bands):
        table.told(band.marks)
    return Passage(table.name, head, continued, bands)


def _sliced(band: Band) -> list[Band]:
    """A band that might outgrow a column is cut between its lines of lettering, and loses its ruling."""
    if band.height <= _TALLEST_BAND:
        return [band]
    slices: dict[int, list[Mark]] = {}
    k = 0
    for text in (mark for mark in band.marks if isinstance(mark, Text)):
        if not text.joined:
            k = int(text.at[1] // _TALLEST_BAND)
        slices.setdefault(k, []).append(text.moved(0.0, _HEADROOM - k * _TALLEST_BAND))
    return [Band(max(mark.box.bottom for mark in marks), marks) for _, marks in sorted(slices.items())]


def _height(column: Sequence[_PartOfPassage]) -> float:
    return sum(band.height for stretch in column for band in stretch.bands) + _BETWEEN * (len(column) - 1)


def _broken(
    passages: Sequence[Passage], height: float, *, kept_whole: float = _KEPT_WHOLE
) -> list[list[_PartOfPassage]]:
    """The passages in columns of this height. A head is never parted from its first band."""
    columns: list[list[_PartOfPassage]] = [[]]
    left = height
    for passage in passages:
        opening = passage.head.height + sum(band.height for band in passage.bands[:3])
        needed = passage.height if passage.height < kept_whole * height else opening
        if columns[-1] and needed > left:
            columns.append([])
            left = height
        columns[-1].append(_PartOfPassage(passage.name, [passage.head]))
        left -= passage.head.height
        for k, band in enumerate(passage.bands):
            if k and band.height > left:
                columns.append([_PartOfPassage(passage.name, [passage.continued])])
                left = height - passage.continued.height
            columns[-1][-1].bands.append(band)
            left -= band.height
        left -= _BETWEEN
    return columns


def _placed(columns: Sequence[Sequence[_PartOfPassage]], setting: _ColumnSetting, area: Box) -> Iterator[Group]:
    """One group for each passage on the sheet, even if it stands in two columns."""
    zoom = setting.zoom
    pitch = _width_of_column(area, setting.columns) + _GUTTER
    marks: dict[str, list[Mark]] = {}
    for k, column in enumerate(columns):
        left = area.left + k * pitch
        top = area.top / zoom
        for stretch in column:
            band = stacked(stretch.bands)
            marks.setdefault(stretch.name, []).extend(shifted(band.marks, left / zoom, top, zoom))
            top += band.height + _BETWEEN
        if k:
            x = left - _GUTTER / 2
            rule = Stroke([(x, area.top), (x, area.bottom)], FINE, "border", shows=GIVEN)
            marks[column[0].name].append(rule)
    for name, of_passage in marks.items():
        yield Group(name, of_passage, is_written=True)


def _foot(writing: Writing, area: Box, alarm: str) -> Group:
    lines = [(capitals(alarm), ALARM)] if alarm else []
    lines += [(line, REMARK) for line in lettering.wrap(writing.footnote, REMARK, area.width)]
    top = area.bottom + _MARGIN - _FOOT_LINE * (len(lines) - 1)
    marks = [Text((area.left, top + k * _FOOT_LINE), *line, "footnote") for k, line in enumerate(lines)]
    return Group(writing.name, told(marks, GIVEN), is_written=True)
