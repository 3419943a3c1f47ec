"""Plates made into numbered sheets: border, figures, side column, key and title block."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from graphstat.claims import DAGGER, FOOTNOTE
from graphstat.papers import PAPERS
from graphstat.sheet.arranging import Arrangement
from graphstat.sheet.columns import Flow
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.fitting import Fitter, Scales, figures_in
from graphstat.sheet.marks import Box, Group, Sheet, Stroke, Text, shifted, told
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BORDER, OUTLINE, REMARK
from graphstat.sheet.title_block import TitleBlock, key

_MARGIN = 9.0  # outside the border, in design mm: those of A3
_PADDING = 5.0  # between the border and the figures
_SIDE = 84.0  # the width of the side column
_INSET = 3.0  # between its edges and its tables
_TABLE_WIDTH = _SIDE - 2 * _INSET
_TABLE_GAP = 7.0
_LEAST_ZOOM = 0.92  # keeps the smallest lettering above 2 mm on small paper


@dataclass(frozen=True)
class Paper:
    """The parts of a sheet of paper, in design mm."""

    name: str

    @property
    def zoom(self) -> float:
        """True mm to a design mm. Lettering grows a little less than the paper."""
        enlargement = math.sqrt(math.prod(PAPERS[self.name]) / math.prod(PAPERS["A3"]))
        return max(_LEAST_ZOOM, round(enlargement**0.95, 2))

    @property
    def border(self) -> Box:
        width, height = PAPERS[self.name]
        return Box(0.0, 0.0, width / self.zoom, height / self.zoom).grown(-_MARGIN)

    @property
    def side(self) -> Box:
        return self.border._replace(left=self.border.right - _SIDE)

    @property
    def area(self) -> Box:
        return self.border._replace(right=self.side.left).grown(-_PADDING)


@dataclass(frozen=True)
class _Page:
    """A sheet that lacks its number. A plate too large for one has several, and its tables go on the `first`."""

    plate: Plate
    groups: list[Group]
    first: bool = True
    warnings: tuple[str, ...] = ()


def smallest_paper(plate: Plate) -> str:
    """A3, or the first larger paper that holds the plate at the scales it names."""
    if any(figure.ruler.named for figure in figures_in(plate.rows)):
        for name in ("A3", "A2", "A1", "A0"):
            paper = Paper(name)
            if Fitter(paper.area, paper.zoom, keep_named=True).fit(plate.rows, readable=True):
                return name
    return "A3"


def compose(name: str, plates: Sequence[Plate], block: TitleBlock, paper_name: str) -> list[Sheet]:
    paper = Paper(paper_name)
    flow = Flow(_TABLE_WIDTH)
    pages: list[_Page] = []
    for page in (page for plate in plates for page in _pages(plate, paper)):
        flow.sheet = len(pages) + 1
        flow.add_first(page.plate.tables if page.first else ())
        page.groups.extend(_side_column(page.plate, paper, block, flow))
        pages.append(page)
    while flow:
        flow.sheet = len(pages) + 1
        pages.append(_page_of_tables(paper, block, flow))

    stem = _file_name(name)
    sheets = []
    for count, page in enumerate(pages, start=1):
        subject = page.plate.subject
        frame = _frame(paper, block, subject, f"Sheet {count} of {len(pages)}")
        groups = _enlarged([*page.groups, *_footnote(page.groups, paper), frame], paper.zoom)
        numbered = stem if count == 1 else f"{stem}-{count}"
        sheets.append(Sheet(numbered, f"{block.title}: {subject}", *PAPERS[paper.name], groups, page.warnings))
    return sheets


def _page_of_tables(paper: Paper, block: TitleBlock, flow: Flow) -> _Page:
    """For the tables that the side columns could not hold."""
    plate = Plate("Tables", [])
    columns = int((paper.area.width + _TABLE_GAP) // (_TABLE_WIDTH + _TABLE_GAP))
    pitch = paper.area.width / columns
    first_left = paper.area.left + (pitch - _SIDE) / 2 + _INSET
    groups = []
    for k in range(columns):
        groups += flow.pour(paper.area._replace(left=first_left + k * pitch))
    return _Page(plate, groups + _side_column(plate, paper, block, flow))


def _frame(paper: Paper, block: TitleBlock, subject: str, sheet: str) -> Group:
    """The border, and the title block in its corner."""
    side = paper.side
    title = block.set(_SIDE, subject, sheet, f"True scale on {paper.name}")
    marks = shifted(title.marks, side.left, side.bottom - title.height)
    marks.append(Stroke(paper.border.corners, BORDER, "border", closed=True))
    marks.append(Stroke([(side.left, side.top), (side.left, side.bottom)], OUTLINE, "border"))
    return Group("title-block", told(marks, GIVEN))


def _footnote(groups: Sequence[Group], paper: Paper) -> list[Group]:
    """What the dagger means, if the sheet has one."""
    if not any(isinstance(mark, Text) and DAGGER in mark.text for group in groups for mark in group.marks):
        return []
    note = Text((paper.area.left, paper.border.bottom - 1.6), FOOTNOTE, REMARK, "footnote", shows=GIVEN)
    return [Group("footnote", [note])]


def _enlarged(groups: list[Group], zoom: float) -> list[Group]:
    def enlarged(group: Group) -> Group:
        placing = group.placing
        if placing is not None:
            placing = placing._replace(origin=(placing.origin[0] * zoom, placing.origin[1] * zoom))
        return replace(group, marks=shifted(group.marks, 0.0, 0.0, zoom), placing=placing)

    return groups if zoom == 1 else [enlarged(group) for group in groups]


def _file_name(name: str) -> str:
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]+', "_", name).strip(". ")[:120] or "problem"


def _side_column(plate: Plate, paper: Paper, block: TitleBlock, flow: Flow) -> list[Group]:
    side = paper.side.grown(-_INSET)
    legend = key(plate.key, side.width)
    foot = side.bottom - block.set(_SIDE, plate.subject, "Sheet", paper.name).height - legend.height
    groups = flow.pour(side._replace(top=side.top + 1, bottom=foot - 2))
    if plate.key:
        groups.append(Group("key", told(shifted(legend.marks, side.left, foot + 1), GIVEN)))
    return groups


def _pages(plate: Plate, paper: Paper) -> Iterator[_Page]:
    """As many rows on each sheet as stay readable. Named scales are given up only if one row alone is too large."""
    bolder = plate.bolder if paper.zoom >= 1 else 1.0
    area = Box(*(edge / bolder for edge in paper.area))
    at_named_scales = Fitter(area, paper.zoom * bolder, keep_named=True)
    at_any_scales = Fitter(area, paper.zoom * bolder, keep_named=False)
    rows = list(plate.rows)
    first = True
    while rows:
        fit = _most_rows(at_named_scales, rows) or _most_rows(at_any_scales, rows)
        if fit is None:
            rows[:1] = _parted(rows[0])
            continue
        warnings = tuple(
            f"The scale {ruler.named} does not suit {paper.name} paper; a standard one is used."
            for ruler in fit.scales
            if ruler.named and fit.fitter is at_any_scales
        )
        groups = Arrangement(fit.fitter, rows[: fit.rows], fit.scales).groups
        yield _Page(plate, _enlarged(groups, bolder), first, warnings)
        rows = rows[fit.rows :]
        first = False


class _FittedRows(NamedTuple):
    fitter: Fitter
    rows: int
    scales: Scales


def _most_rows(fitter: Fitter, rows: Sequence[Row]) -> _FittedRows | None:
    """How many of the rows fit on one sheet. One alone may be cramped, if it cannot be parted instead."""
    for count in range(len(rows), 1, -1):
        scales = fitter.fit(rows[:count], readable=True)
        if scales is not None:
            return _FittedRows(fitter, count, scales)
    if _can_part(rows[0]) and fitter.fit(rows[:1], readable=True) is None:
        return None
    scales = fitter.fit(rows[:1], readable=False)
    return None if scales is None else _FittedRows(fitter, 1, scales)


def _can_part(row: Row) -> bool:
    return len(row) > 2 or any(len(cell) > 1 for cell in row)


def _parted(row: Row) -> list[Row]:
    """A row too large for any sheet, as smaller rows that keep each funicular beside its force polygon."""
    if len(row) > 2 and len(row[-1]) > 1:
        return [row[:-1], [[item] for item in row[-1]]]
    if len(row) > 2:
        return [row[:-2], row[-2:]]
    depth = max(len(cell) for cell in row)
    if depth > 1:
        return [[[cell[k]] for cell in row if k < len(cell)] for k in range(depth)]
    if len(row) == 1:
        raise RuntimeError(f"the figure {row[0][0].name} fits no sheet at any scale")
    return [row[:-1], row[-1:]]
