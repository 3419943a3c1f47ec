"""A plain sketch of any construction, made from its record alone: one panel for each of its first figures."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphstat.geometry import Construction, Line, Point
from graphstat.plates import inks
from graphstat.sheet import lettering
from graphstat.sheet.capitals import capitals
from graphstat.sheet.marks import XY, Box, Group, Mark, Sheet, Text, shifted
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import CONSTRUCTION, HEADING, HOLLOW, INK, OUTLINE, solid

_WIDTH = 110.0  # mm, of a panel
_HEIGHT = 80.0
_MARGIN = 6.0
_MOST_FIGURES = 6
_ABREAST = 2
_STYLES = {
    "string": inks.FUNICULAR.string,
    "ray": inks.FUNICULAR.ray,
    "load-line": inks.RESULTANT,
    "resultant": inks.LOAD,
    "line-of-action": inks.ACTION,
    "closing-line": inks.CLOSING,
    "bar": OUTLINE,
}
_RINGED = ("pole", "hinge", "support", "joint")


class _SketchedLine(NamedTuple):
    figure: str
    start: Place
    end: Place
    role: str


def record_sheet(board: Construction) -> Sheet:
    points: dict[str, list[Point]] = defaultdict(list)
    for element in board.elements:
        if isinstance(element, Point):
            points[element.figure].append(element)
    lines = list(_lines(board))

    groups = []
    for k, figure in enumerate(list(points)[:_MOST_FIGURES]):
        marks = _panel(figure, points[figure], [line for line in lines if line.figure == figure])
        row, column = divmod(k, _ABREAST)
        groups.append(Group(figure, shifted(marks, column * _WIDTH, row * _HEIGHT)))
    columns = min(len(groups), _ABREAST)
    rows = math.ceil(len(groups) / _ABREAST)
    return Sheet("construction", "Construction", columns * _WIDTH, rows * _HEIGHT, groups)


def _lines(board: Construction) -> Iterator[_SketchedLine]:
    """A line is drawn between the furthest points that were found on it, as its own length may be a force's."""
    found: dict[int, list[XY]] = defaultdict(list)
    for point in (element for element in board.elements if isinstance(element, Point)):
        start, *_ = point.inputs
        if point.move == "intersect":
            for line in point.inputs:
                assert isinstance(line, Line)
                found[line.index].append((point.x, point.y))
        elif point.move == "lay-off" and isinstance(start, Point):
            yield _SketchedLine(point.figure, start, point, point.role)

    for line in (element for element in board.elements if isinstance(element, Line)):
        on_it = [(line.start.x, line.start.y), *found[line.index]]
        if line.move == "join":
            on_it.append(line.end)
        on_it.sort(key=lambda place: place[0] * line.dx + place[1] * line.dy)
        if len(on_it) > 1:
            yield _SketchedLine(line.figure, on_it[0], on_it[-1], line.role)


def _panel(name: str, points: Sequence[Point], lines: Sequence[_SketchedLine]) -> list[Mark]:
    """One figure, as large as fits. What has a style or a ring of its own is drawn on top."""
    box = Box.of(points)
    scale = max(box.width / (_WIDTH - 2 * _MARGIN), box.height / (_HEIGHT - 3 * _MARGIN)) or 1.0
    pen = Pen(scale, scale)
    for line in sorted(lines, key=lambda line: line.role in _STYLES):
        pen.line([line.start, line.end], _STYLES.get(line.role, CONSTRUCTION), line.role or "construction")
    for point in sorted(points, key=lambda point: point.role in _RINGED):
        if point.role in _RINGED:
            pen.dot(point, point.role, 0.9, HOLLOW)
        elif point.role:
            pen.dot(point, point.role, 0.35, solid(INK))

    x, y = pen.on_paper(box.middle)
    marks = shifted(pen.marks, _WIDTH / 2 - x, (_HEIGHT - _MARGIN) / 2 - y)
    if caption := lettering.wrap(capitals(name), HEADING, _WIDTH - 2 * _MARGIN):
        marks.append(Text((_WIDTH / 2, _HEIGHT - 4), caption[0], HEADING, "caption", "middle"))
    return marks
