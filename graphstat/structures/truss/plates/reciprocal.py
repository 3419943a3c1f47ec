"""The reciprocal figure of a truss: the load line, a point for each space, and a line for each bar."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from graphstat.geometry import Point
from graphstat.notation import amount, number
from graphstat.plates.plane import between
from graphstat.sheet import lettering, symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import BODY, FINE, GREEN, INK, MEDIUM, THIN, Font, Style, solid
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.plates.inks import FORCE, SPACE_FONT, colour, force_style
from graphstat.structures.truss.plates.letters import shared_labels
from graphstat.structures.truss.plates.solved import SolvedTruss

_MOST_BOLD = 80  # links
_MOST_FIGURED = 40  # bars
_FEW_POINTS = 48
_MOST_LETTERED = 160  # points


@dataclass(frozen=True)
class LoadLineSide:
    """The load or the reaction at a joint, from one lettered point to the next."""

    joint: int
    start: Point
    end: Point


def reciprocal_extent(diagram: Cremona) -> Box:
    return Box.of(diagram.points.values())


def draw_force(pen: Pen, solved: SolvedTruss, bar: int, start: Point, end: Point, *, paired: bool) -> None:
    """The force of a bar. One of no force is a dot, with just length enough to keep its direction."""
    link = solved.truss.bars[bar]
    tip = end if pen.mm(start, end) > 1e-4 else pen.step(start, (link.ux, link.uy), 1e-4)
    style = force_style(solved.forces[bar])
    if len(solved.truss.links) > _MOST_BOLD:
        style = Style(style.stroke, style.width / 2)
    pair = solved.pair(bar) if paired else None
    shows = latest(start, end, solved.diagram.forces[bar])
    pen.line([start, tip], style, "bar-force", pair=pair, shows=shows)


def draw_reciprocal(solved: SolvedTruss, diagram: Cremona, pen: Pen) -> None:
    box = reciprocal_extent(diagram)
    loads = _load_line_sides(pen, diagram, reactions=False)
    reactions = _load_line_sides(pen, diagram, reactions=True)
    outward = _outward(pen, [*loads, *reactions], box)
    _draw_reactions(pen, solved, diagram, reactions, outward, box)
    _draw_bars(pen, solved, diagram)
    for load in loads:
        _draw_load(pen, load)
    if len(diagram.points) > _MOST_LETTERED:
        return
    _name_points(pen, diagram, outward, box)
    if len(solved.truss.bars) <= _MOST_FIGURED:
        _figure_bars(pen, solved, diagram)


def _load_line_sides(pen: Pen, diagram: Cremona, *, reactions: bool) -> list[LoadLineSide]:
    """The reactions, or else the loads, that are long enough to be seen."""
    sides = []
    for outer in diagram.notation.outer:
        start, end = diagram.points[outer.before], diagram.points[outer.after]
        if outer.reaction == reactions and pen.mm(start, end) > 0.01:
            sides.append(LoadLineSide(outer.joint, start, end))
    return sides


def _outward(pen: Pen, sides: Sequence[LoadLineSide], box: Box) -> XY | None:
    """The way out of the figure from a vertical load line. There is none if it is not vertical."""
    if not sides or any(abs(side.start.x - side.end.x) >= 1e-6 * pen.sx for side in sides):
        return None
    middle, _ = box.middle
    return RIGHT if sides[0].start.x >= middle else LEFT


def _draw_bars(pen: Pen, solved: SolvedTruss, diagram: Cremona) -> None:
    """The ties go last, since they are thinner. A bar that is crossed has a line for each of its pieces."""
    points = diagram.points
    for bar in sorted(range(len(solved.truss.bars)), key=lambda k: solved.forces[k] > 0):
        if solved.is_cut(bar):
            continue
        for piece, (left, right) in enumerate(diagram.notation.sides_of_pieces(bar)):
            draw_force(pen, solved, bar, points[left], points[right], paired=piece == 0)


def _draw_load(pen: Pen, load: LoadLineSide) -> None:
    start, end = load.start, load.end
    with pen.showing(latest(start, end)):
        pen.line([start, end], Style(GREEN, 0.6), "load-line")
        if pen.mm(start, end) > 7:
            way = end.x - start.x, end.y - start.y
            pen.arrowhead(pen.step(end, way, -1.0), way, FORCE, 2.6)


def _name_points(pen: Pen, diagram: Cremona, outward: XY | None, box: Box) -> None:
    notation = diagram.notation
    letters_first = sorted(range(len(notation.names)), key=notation.is_inner)
    named = [(notation.names[space], diagram.points[space]) for space in letters_first]
    many = len(named) > _FEW_POINTS
    middle_x, middle_y = box.middle
    for label in shared_labels(pen, named):
        point = label.point
        is_letter = label.names[0].isalpha()
        font = SPACE_FONT if is_letter else Font(2.7, INK, bold=True)
        if many:
            font = Font(2.2, font.colour)
        way = outward if is_letter and outward else (point.x - middle_x, point.y - middle_y)
        with pen.showing(label.earliest):
            pen.dot(point, "space", 0.35 if many else 0.55, solid(font.colour))
            pen.label(label.text, point, way, font, gap=1.2, optional=many, role="space")


def _figure_bars(pen: Pen, solved: SolvedTruss, diagram: Cremona) -> None:
    """A line is figured only if no other point lies on it, so that there is no doubt which length is meant."""
    figured: list[XY] = []
    for bar, force in enumerate(solved.bar_forces):
        start, end = (diagram.points[space] for space in diagram.notation.sides(bar))
        if pen.mm(start, end) < 12 or _passes_through(pen, start, end, diagram.points.values()):
            continue
        middle = between(start, end)
        if any(pen.mm(middle, other) <= 0.05 for other in figured):
            continue
        figured.append(middle)
        left, right = (start, end) if end.x >= start.x else (end, start)
        above = left.y - right.y, right.x - left.x
        others = [between(start, end, share) for share in (0.35, 0.65, 0.2, 0.8)]
        font = Font(2.2, colour(force))
        with pen.showing(latest(start, end, diagram.forces[bar])):
            pen.label(number(abs(force)), middle, above, font, elsewhere=others, gap=0.7, optional=True, swing=0)


def _passes_through(pen: Pen, start: Point, end: Point, points: Iterable[Point]) -> bool:
    """Whether any of the points lies on a line, and not at one of its ends."""
    length = pen.mm(start, end)
    for point in points:
        before = pen.mm(start, point)
        after = pen.mm(point, end)
        if min(before, after) > 0.05 and before + after < length + 1e-4:
            return True
    return False


def _draw_reactions(
    pen: Pen, solved: SolvedTruss, diagram: Cremona, sides: Sequence[LoadLineSide], outward: XY | None, box: Box
) -> None:
    """Those that lie on a vertical load line are repeated beside the figure, clear of its letters."""
    truss = solved.truss
    texts = []
    for side in sides:
        size = amount(math.dist(side.start, side.end), solved.unit)
        texts.append(f"{truss.joints[side.joint].name} = {size}")
    lane_width = 3.0
    if 0 < len(sides) <= 4:
        lane_width += max(lettering.width(text, BODY) for text in texts)

    for side, text, lane in zip(sides, texts, _lanes(pen, sides), strict=True):
        start, end = side.start, side.end
        tail, tip = (start.x, start.y), (end.x, end.y)
        parts = [diagram.forces[link] for link in truss.supports[side.joint]]
        with pen.showing(latest(start, end, *parts)):
            if outward:
                pen.line([start, end], Style(INK, THIN), "reaction")
                edge = box.right if outward == RIGHT else box.left
                tail, tip = (pen.step((edge, y), outward, 11.0 + lane_width * lane) for y in (start.y, end.y))
                for point in (tail, tip):
                    symbols.tick(pen, point, outward, FINE, "reaction", 1.3)
            pen.arrow(tail, tip, Style(INK, MEDIUM), "reaction")
            middle, *others = (between(tail, tip, share) for share in (0.5, 0.3, 0.7))
            way = outward or (end.y - start.y, start.x - end.x)
            pen.label(text, middle, way, elsewhere=others, gap=1.3, optional=len(sides) > 8)


def _lanes(pen: Pen, sides: Sequence[LoadLineSide]) -> list[int]:
    """For each reaction, the first lane beside the load line in which it overlaps no other."""
    taken: list[list[tuple[float, float]]] = [[] for _ in sides]
    lanes = []
    for side in sides:
        low, high = sorted((side.start.y, side.end.y))
        lane = 0
        while any(min(high, top) - max(low, foot) >= pen.sy for foot, top in taken[lane]):
            lane += 1
        taken[lane].append((low, high))
        lanes.append(lane)
    return lanes
