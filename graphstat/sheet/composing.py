"""Plates made into numbered sheets: border, figures, side column, key and title block."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from graphstat.papers import PAPERS
from graphstat.sheet.columns import Flow
from graphstat.sheet.cropping import cropped
from graphstat.sheet.figures import Placed, Plate
from graphstat.sheet.footnotes import footnotes
from graphstat.sheet.layout import figures_in
from graphstat.sheet.marks import Box, Group, Sheet, Stroke, enlarged, shifted, told
from graphstat.sheet.paging import Field, Page, holds_at_named_scales, pages
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BORDER, OUTLINE
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import STRIP, TitleBlock, key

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
    turned: bool = False

    @property
    def size(self) -> tuple[float, float]:
        """Its width and its height, in true mm."""
        width, height = PAPERS[self.name]
        return (height, width) if self.turned else (width, height)

    @property
    def zoom(self) -> float:
        """True mm to a design mm. Lettering grows a little less than the paper."""
        enlargement = math.sqrt(math.prod(PAPERS[self.name]) / math.prod(PAPERS["A3"]))
        return max(_LEAST_ZOOM, round(enlargement**0.95, 2))

    @property
    def border(self) -> Box:
        width, height = self.size
        return Box(0.0, 0.0, width / self.zoom, height / self.zoom).grown(-_MARGIN)

    @property
    def side(self) -> Box:
        return self.border._replace(left=self.border.right - _SIDE)

    @property
    def area(self) -> Box:
        return self.border._replace(right=self.side.left).grown(-_PADDING)

    @property
    def whole_area(self) -> Box:
        """That of a sheet with no side column, and only a strip for its title."""
        return self.border._replace(bottom=self.border.bottom - STRIP).grown(-_INSET)

    @property
    def field(self) -> Field:
        return Field(self.area, self.zoom)


@dataclass(frozen=True)
class Planned:
    """A sheet whose tables are set, but whose figures are not yet drawn. A sheet of tables has no `page`."""

    subject: str
    page: Page | None
    tables: list[Group]
    left_out: Sequence[Table] = ()
    drawing: str = ""
    placed: Placed | None = None

    @property
    def figures(self) -> list[str]:
        return [figure.name for figure in figures_in(self.page.rows)] if self.page else []

    @property
    def contents(self) -> list[str]:
        """The names of its figures and its tables."""
        in_rows = [item.name for row in self.page.rows for cell in row for item in cell] if self.page else []
        placed = self.placed.groups if self.placed else ()
        return [*in_rows, *(group.name for group in (*placed, *self.tables))]


@dataclass(frozen=True)
class Stamp:
    """What a sheet is called: sheet `number` of the `count` whose files begin with `stem`, under a title block."""

    stem: str
    number: int
    count: int
    block: TitleBlock

    @property
    def name(self) -> str:
        return self.stem if self.number == 1 else f"{self.stem}-{self.number}"


class SheetSet:
    """The sheets of one problem, numbered from 1. Each is composed only when it is asked for."""

    def __init__(self, name: str, plates: Sequence[Plate], block: TitleBlock, paper_name: str) -> None:
        self.stem = file_name(name)
        self.block = block
        self.paper = Paper(paper_name)
        self.planned = list(_planned(plates, self.paper, block))
        self._composed: dict[int, Sheet] = {}

    def sheet(self, number: int) -> Sheet:
        if number not in self._composed:
            block = replace(self.block, drawing=self.planned[number - 1].drawing or self.block.drawing)
            self._composed[number] = self.stamped(number, Stamp(self.stem, number, len(self.planned), block))
        return self._composed[number]

    def stamped(self, number: int, stamp: Stamp) -> Sheet:
        """One of the sheets under any name, such as that of its place in a set of drawings."""
        planned = self.planned[number - 1]
        paper = Paper(self.paper.name, turned=planned.placed is not None and planned.placed.turned)
        figures, given_up = planned.page.drawn(planned.left_out) if planned.page else ([], [])
        warnings = tuple(
            f"The scale {scale} does not suit {paper.name} paper; a standard one is used." for scale in given_up
        )
        groups = [*(planned.placed.groups if planned.placed else figures), *planned.tables]
        is_whole = planned.placed is not None and planned.placed.whole
        foot = paper.border.bottom - STRIP + 0.9 if is_whole else paper.border.bottom
        groups += [note.moved(paper.area.left, foot - 1.6) for note in footnotes(groups)]
        frame = _frame_with_strip if is_whole else _frame
        groups.append(frame(paper, stamp.block, planned.subject, f"Sheet {stamp.number} of {stamp.count}"))
        title = f"{stamp.block.title}: {planned.subject}"
        return Sheet(stamp.name, title, *paper.size, enlarged(groups, paper.zoom), warnings, stamp.number, stamp.count)

    def figures(self, number: int, name: str) -> list[Sheet]:
        return self.cut_from(self.sheet(number), name)

    def cut_from(self, sheet: Sheet, name: str) -> list[Sheet]:
        """Each figure of that name on one of these sheets."""
        named = [group for group in sheet.groups if group.placing and group.name == name]
        file = f"{sheet.name}-{file_name(name)}"
        return [cropped(sheet, group, name=file, alarm=self.block.alarm, zoom=self.paper.zoom) for group in named]


def height_of(block: TitleBlock) -> float:
    """That of a title block in the side column, without its subject."""
    return block.set(_SIDE, subject="", sheet="", paper="").height


def compose(name: str, plates: Sequence[Plate], block: TitleBlock, paper_name: str) -> list[Sheet]:
    sheets = SheetSet(name, plates, block, paper_name)
    return [sheets.sheet(k + 1) for k in range(len(sheets.planned))]


def smallest_paper(plates: Sequence[Plate]) -> str:
    """A3, or the first larger paper that holds the plates at the scales they name."""
    naming = [plate for plate in plates if any(figure.ruler.named for figure in figures_in(plate.rows))]
    for name in ("A3", "A2", "A1", "A0"):
        if all(holds_at_named_scales(plate, Paper(name).field) for plate in naming):
            return name
    return "A3"


def _planned(plates: Sequence[Plate], paper: Paper, block: TitleBlock) -> Iterator[Planned]:
    flow = Flow(_TABLE_WIDTH, renumbered=bool(block.project))
    for plate in plates:
        if plate.writing:
            from graphstat.sheet.passages import written_sheets

            yield from _sheets_of_tables(paper, block, flow)
            for groups in written_sheets(plate.writing, plate.tables, paper.whole_area, block.alarm):
                yield Planned(plate.subject, None, [], placed=Placed(groups, whole=True))
                flow.sheet += 1
            continue
        paged = list(pages(plate, paper.field))
        flow.add_first(table for table in plate.tables if _page_of(table, paged) == 0)
        if plate.placed:
            side = [] if plate.placed.whole else _side_column(plate, paper, block, flow)
            yield Planned(plate.subject, None, side, placed=plate.placed)
            flow.sheet += 1
        elif not plate.rows:
            yield _sheet_of_tables(plate, paper, block, flow)
            flow.sheet += 1
        for k, page in enumerate(paged):
            if k:
                flow.add_first(table for table in plate.tables if _page_of(table, paged) == k)
            side = _side_column(plate, paper, block, flow)
            yield Planned(plate.subject, page, side, flow.left_out, plate.drawing)
            flow.sheet += 1
    yield from _sheets_of_tables(paper, block, flow)


def _sheets_of_tables(paper: Paper, block: TitleBlock, flow: Flow) -> Iterator[Planned]:
    """For all that still wait."""
    while flow:
        yield _sheet_of_tables(Plate("Tables", []), paper, block, flow)
        flow.sheet += 1


def _page_of(table: Table, paged: Sequence[Page]) -> int:
    """Which of a plate's pages it begins on: that of the figure that it goes with, or else the first."""
    for k, page in enumerate(paged):
        if any(figure.name == table.goes_with for figure in figures_in(page.rows)):
            return k
    return 0


def _sheet_of_tables(plate: Plate, paper: Paper, block: TitleBlock, flow: Flow) -> Planned:
    """For the tables that the side columns could not hold, or those of a plate whose figures are all left out."""
    columns = int((paper.area.width + _TABLE_GAP) // (_TABLE_WIDTH + _TABLE_GAP))
    pitch = paper.area.width / columns
    first_left = paper.area.left + (pitch - _SIDE) / 2 + _INSET
    groups = []
    for k in range(columns):
        groups += flow.pour(paper.area._replace(left=first_left + k * pitch))
    return Planned(plate.subject, None, groups + _side_column(plate, paper, block, flow))


def _frame(paper: Paper, block: TitleBlock, subject: str, sheet: str) -> Group:
    """The border, and the title block in its corner."""
    side = paper.side
    title = block.set(_SIDE, subject, sheet, f"True scale on {paper.name}")
    marks = shifted(title.marks, side.left, side.bottom - title.height)
    marks.append(Stroke(paper.border.corners, BORDER, "border", closed=True))
    marks.append(Stroke([(side.left, side.top), (side.left, side.bottom)], OUTLINE, "border"))
    return Group("title-block", told(marks, GIVEN))


def _frame_with_strip(paper: Paper, block: TitleBlock, subject: str, sheet: str) -> Group:
    border = paper.border
    title = block.strip(border.width, subject, sheet, f"True scale on {paper.name}")
    marks = shifted(title.marks, border.left, border.bottom - title.height)
    marks.append(Stroke(border.corners, BORDER, "border", closed=True))
    return Group("title-block", told(marks, GIVEN))


def file_name(name: str) -> str:
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]+', "_", name).strip(". ")[:120] or "problem"


def _side_column(plate: Plate, paper: Paper, block: TitleBlock, flow: Flow) -> list[Group]:
    side = paper.side.grown(-_INSET)
    legend = key(plate.key, side.width)
    foot = side.bottom - block.set(_SIDE, plate.subject, "Sheet", paper.name).height - legend.height
    groups = flow.pour(side._replace(top=side.top + 1, bottom=foot - 2))
    if plate.key:
        groups.append(Group("key", told(shifted(legend.marks, side.left, foot + 1), GIVEN)))
    return groups
