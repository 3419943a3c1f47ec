"""A plain sketch of any construction, made from its record alone: one panel for each of its first figures."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from graphstat.geometry import Construction, Line, Point
from graphstat.plates import inks
from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Box, Group, Sheet, Text, shifted
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import CONSTRUCTION, HEADING, HOLLOW, INK, OUTLINE, solid

_WIDTH, _HEIGHT, _MARGIN, _MOST_FIGURES, _ABREAST = 110.0, 80.0, 6.0, 6, 2
_STYLES = {
    "string": inks.PRESSURE.string,
    "ray": inks.PRESSURE.ray,
    "load-line": inks.RESULTANT,
    "resultant": inks.LOAD,
    "line-of-action": inks.ACTION,
    "closing-line": inks.CLOSING,
    "bar": OUTLINE,
}
_RINGED = ("pole", "hinge", "support", "joint")

Segment = tuple[XY, XY, str]


def record_sheet(board: Construction) -> Sheet:
    points: dict[str, list[Point]] = defaultdict(list)
    for element in board.elements:
        if isinstance(element, Point):
            points[element.figure].append(element)
    groups, segments = [], list(_segments(board))
    for k, (name, own) in enumerate(list(points.items())[:_MOST_FIGURES]):
        panel = _panel(name, own, [segment for figure, segment in segments if figure == name])
        groups.append(Group(name, shifted(panel.marks, k % _ABREAST * _WIDTH, k // _ABREAST * _HEIGHT)))
    width, height = min(len(groups), _ABREAST) * _WIDTH, -(-len(groups) // _ABREAST) * _HEIGHT
    return Sheet("construction", "Construction", width, height, groups)


def _segments(board: Construction) -> Iterator[tuple[str, Segment]]:
    """A line is drawn between the furthest points that were found on it, as its own length may be a force's."""
    found: dict[int, list[XY]] = defaultdict(list)
    for point in (element for element in board.elements if isinstance(element, Point)):
        start, *_ = point.inputs
        if point.move == "intersect":
            for line in point.inputs:
                assert isinstance(line, Line)
                found[line.index].append((point.x, point.y))
        elif point.move == "lay-off" and isinstance(start, Point):
            yield point.figure, ((start.x, start.y), (point.x, point.y), point.role)
    for line in (element for element in board.elements if isinstance(element, Line)):
        on_it = [(line.start.x, line.start.y), *found[line.index], *[line.end] * (line.move == "join")]
        on_it.sort(key=lambda place: place[0] * line.dx + place[1] * line.dy)
        if len(on_it) > 1:
            yield line.figure, (on_it[0], on_it[-1], line.role)


def _panel(name: str, points: Sequence[Point], segments: Sequence[Segment]) -> Group:
    box = Box.of(points)
    scale = max(box.width / (_WIDTH - 2 * _MARGIN), box.height / (_HEIGHT - 3 * _MARGIN)) or 1.0
    pen = Pen(scale, scale)
    for start, end, role in sorted(segments, key=lambda segment: segment[2] in _STYLES):
        pen.line([start, end], _STYLES.get(role, CONSTRUCTION), role or "construction")
    for point in sorted((point for point in points if point.role), key=lambda point: point.role in _RINGED):
        pen.dot(point, point.role, *((0.9, HOLLOW) if point.role in _RINGED else (0.35, solid(INK))))
    x, y = pen.on_paper(box.middle)
    caption = lettering.wrap(name.upper(), HEADING, _WIDTH - 2 * _MARGIN)[:1]
    marks = shifted(pen.marks, _WIDTH / 2 - x, (_HEIGHT - _MARGIN) / 2 - y)
    return Group(
        name, marks + [Text((_WIDTH / 2, _HEIGHT - 4), line, HEADING, "caption", "middle") for line in caption]
    )
