"""Plates made into numbered sheets: border, figures, side column, key and title block."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from graphstat.papers import PAPERS
from graphstat.sheet.arranging import Arrangement
from graphstat.sheet.columns import Flow
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.fitting import Fitter, figures_in
from graphstat.sheet.marks import Box, Group, Sheet, Stroke, shifted, told
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BORDER, OUTLINE
from graphstat.sheet.title_block import TitleBlock, key

_MARGIN, _PADDING, _SIDE, _INSET = 9.0, 5.0, 84.0, 3.0
_LEAST_ZOOM = 0.92  # keeps the smallest lettering above 2 mm on small paper


@dataclass(frozen=True)
class Paper:
    name: str

    @property
    def zoom(self) -> float:
        (width, height), (a3_width, a3_height) = PAPERS[self.name], PAPERS["A3"]
        return max(_LEAST_ZOOM, round(math.sqrt(width * height / (a3_width * a3_height)) ** 0.95, 2))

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
    paper, flow = Paper(paper_name), Flow(_SIDE - 2 * _INSET)
    side = paper.side
    pages: list[_Page] = []
    for page in (page for plate in plates for page in _pages(plate, paper)):
        flow.sheet = len(pages) + 1
        flow.add_first(page.plate.tables if page.first else ())
        page.groups.extend(_side_column(page.plate, paper, block, flow))
        pages.append(page)
    while flow:
        flow.sheet = len(pages) + 1
        plate, count = Plate("Tables", []), int((paper.area.width + 7) // (_SIDE - 2 * _INSET + 7))
        pitch = paper.area.width / count
        lefts = [paper.area.left + (pitch - _SIDE) / 2 + _INSET + k * pitch for k in range(count)]
        groups = [group for left in lefts for group in flow.pour(paper.area._replace(left=left))]
        pages.append(_Page(plate, groups + _side_column(plate, paper, block, flow)))
    sheets = []
    for count, page in enumerate(pages, start=1):
        title = block.set(_SIDE, page.plate.subject, f"Sheet {count} of {len(pages)}\nTrue scale on {paper.name}")
        frame = [
            Stroke(paper.border.corners, BORDER, "border", closed=True),
            Stroke([(side.left, side.top), (side.left, side.bottom)], OUTLINE, "border"),
        ]
        groups = [
            *page.groups,
            Group("title-block", told(shifted(title.marks, side.left, side.bottom - title.height) + frame, GIVEN)),
        ]
        groups = _enlarged(groups, paper.zoom)
        stem = _file_name(name) + (f"-{count}" if count > 1 else "")
        sheets.append(Sheet(stem, f"{block.title}: {page.plate.subject}", *PAPERS[paper.name], groups, page.warnings))
    return sheets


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
    foot = side.bottom - block.set(_SIDE, plate.subject, "Sheet\non").height - legend.height
    groups = flow.pour(side._replace(top=side.top + 1, bottom=foot - 2))
    return [*groups, Group("key", told(shifted(legend.marks, side.left, foot + 1), GIVEN))] if plate.key else groups


def _pages(plate: Plate, paper: Paper) -> Iterator[_Page]:
    """As many rows on each sheet as stay readable. Named scales are given up only if one row alone is too large."""
    bolder = plate.bolder if paper.zoom >= 1 else 1.0
    area = Box(*(edge / bolder for edge in paper.area))
    named, free = (Fitter(area, paper.zoom * bolder, keep_named=keep) for keep in (True, False))
    rows, first = list(plate.rows), True
    while rows:
        attempts = [(named, count, count > 1) for count in range(len(rows), 0, -1)]
        attempts += [(free, count, count > 1) for count in range(len(rows), 0, -1)]
        for fitter, count, readable in attempts:
            if not readable and _can_part(rows[0]) and fitter.fit(rows[:1], readable=True) is None:
                continue
            if (scales := fitter.fit(rows[:count], readable=readable)) is not None:
                lost = [r.named for r in scales if r.named and fitter is free]
                warnings = tuple(
                    f"The scale {scale} does not suit {paper.name} paper; a standard one is used." for scale in lost
                )
                yield _Page(plate, _enlarged(Arrangement(fitter, rows[:count], scales).groups, bolder), first, warnings)
                rows, first = rows[count:], False
                break
        else:
            rows[:1] = _parted(rows[0])


def _can_part(row: Row) -> bool:
    return len(row) > 2 or any(len(cell) > 1 for cell in row)


def _parted(row: Row) -> list[Row]:
    """A row too large for any sheet, as smaller rows that keep each funicular beside its force polygon."""
    if len(row) > 2:
        return [row[:-1], [[item] for item in row[-1]]] if len(row[-1]) > 1 else [row[:-2], row[-2:]]
    depth = max(len(cell) for cell in row)
    if depth > 1:
        return [[[cell[k]] for cell in row if k < len(cell)] for k in range(depth)]
    if len(row) == 1:
        raise RuntimeError(f"the figure {row[0][0].name} fits no sheet at any scale")
    return [row[:-1], row[-1:]]
