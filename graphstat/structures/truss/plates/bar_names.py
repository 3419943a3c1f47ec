"""The name of its bar, and its force, on each line of a reciprocal figure."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import shapely

from graphstat.plates.plane import between
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, Pen, Place
from graphstat.sheet.shows import Shows, latest
from graphstat.sheet.style import Font
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.plates.inks import colour, signed
from graphstat.structures.truss.plates.solved import SolvedTruss

# In mm.
_SAME_POINT = 0.05
_LONG_ENOUGH = 22.0  # a shorter line has only its name, and leaves its force to the truss and the table
_ROOM_FOR_A_NAME = 2.2  # of the figure's size, for each line, if every name is to be placed

_ROLE = "bar-name"
_MOST_NAMED = 80  # bars
_MOST_TOGETHER = 4  # names in one label


@dataclass
class _ForceLine:
    """A line of the figure, and the bars whose forces fall on it, with one sign."""

    start: XY
    end: XY
    ink: str
    bars: list[int]
    shows: Shows


def name_bars(pen: Pen, solved: SolvedTruss, diagram: Cremona) -> None:
    """In a crowded figure, a name that finds no place beside its line is left to the table."""
    if len(solved.truss.bars) > _MOST_NAMED:
        return
    lines = _force_lines(pen, solved, diagram)
    box = Box.of(diagram.points.values())
    crowded = max(box.width, box.height) / pen.sx < _ROOM_FOR_A_NAME * len(lines) + 30
    drawn = lines_to_avoid((line.start, line.end) for line in lines)
    # Short lines have least choice of place, so they choose first.
    for line in sorted(lines, key=lambda line: round(pen.mm(line.start, line.end), 3)):
        force = solved.forces[line.bars[0]]
        length = pen.mm(line.start, line.end)
        text = _names(solved, line.bars)
        if length >= _LONG_ENOUGH or not force:
            text = f"{text}: {signed(force)}"
        start, end = _own_stretch(pen, line, lines)
        places = [between(start, end, share) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        font = Font(2.2, line.ink)
        with pen.showing(line.shows):
            if force:
                way = clearer_side(pen, start, end, drawn)
                pen.label_line(text, places, way, font, optional=crowded, role=_ROLE)
            else:
                pen.label(text, places[0], DOWN, font, gap=1.2, optional=crowded, role=_ROLE)


def _names(solved: SolvedTruss, bars: Sequence[int]) -> str:
    names = [solved.truss.bars[bar].name for bar in bars]
    if len(names) > _MOST_TOGETHER:
        return f"{names[0]} and {len(names) - 1} more"
    return ", ".join(names)


def _force_lines(pen: Pen, solved: SolvedTruss, diagram: Cremona) -> list[_ForceLine]:
    """A bar that is crossed has one for each of its pieces."""
    lines: list[_ForceLine] = []
    for bar, force in enumerate(solved.bar_forces):
        if solved.is_cut(bar):
            continue
        ink = colour(force)
        for spaces in diagram.notation.sides_of_pieces(bar):
            points = [diagram.points[space] for space in spaces]
            shows = latest(*points, diagram.forces[bar])
            start, end = ((point.x, point.y) for point in points)
            same = next((line for line in lines if line.ink == ink and _joins(pen, line, start, end)), None)
            if same is None:
                lines.append(_ForceLine(start, end, ink, [bar], shows))
            elif bar not in same.bars:
                same.bars.append(bar)
                same.shows = latest(same.shows, shows)
    return lines


def _joins(pen: Pen, line: _ForceLine, start: XY, end: XY) -> bool:
    forwards = math.dist(line.start, start) + math.dist(line.end, end)
    backwards = math.dist(line.start, end) + math.dist(line.end, start)
    return min(forwards, backwards) < _SAME_POINT * pen.sx


def _own_stretch(pen: Pen, line: _ForceLine, lines: Sequence[_ForceLine]) -> tuple[XY, XY]:
    """The longest part of a line along which no shorter one lies, so that its name there can mean no other."""
    length = math.dist(line.start, line.end)
    least = _SAME_POINT * pen.sx

    def is_on_it(point: XY) -> bool:
        return math.dist(line.start, point) + math.dist(point, line.end) < length + least / 500

    covered = []
    for other in lines:
        if is_on_it(other.start) and is_on_it(other.end) and least < math.dist(other.start, other.end) < length - least:
            covered.append(sorted(math.dist(line.start, end) / length for end in (other.start, other.end)))

    free = []
    reached = 0.0
    for first, last in sorted([*covered, [1.0, 1.0]]):
        free.append((reached, first))
        reached = max(reached, last)
    first, last = max(free, key=lambda shares: round(shares[1] - shares[0], 6))
    if (last - first) * length < least:
        first, last = 0.0, 1.0
    return between(line.start, line.end, first), between(line.start, line.end, last)


def lines_to_avoid(ends: Iterable[tuple[Place, Place]]) -> shapely.MultiLineString:
    """Without those of no length, to which some versions of GEOS cannot measure a distance."""
    lines = [(tuple(start), tuple(end)) for start, end in ends]
    return shapely.MultiLineString([(start, end) for start, end in lines if start != end])


def clearer_side(pen: Pen, start: Place, end: Place, lines: shapely.MultiLineString) -> XY:
    """Square to a line, on the side where the other `lines` leave more room; upward if both have enough."""
    (left_x, left_y), (right_x, right_y) = sorted([tuple(start), tuple(end)], key=lambda point: round(point[0], 9))
    above = left_y - right_y, right_x - left_x
    below = right_y - left_y, left_x - right_x

    def room(way: XY) -> float:
        reach = 2.5  # mm
        beside = [pen.step(between(start, end, share), way, reach) for share in (0.3, 0.5, 0.7)]
        return round(float(shapely.distance(lines, shapely.points(beside)).sum()) / pen.sx, 1)

    return max(above, below, key=room)
