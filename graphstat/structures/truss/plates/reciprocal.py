"""The reciprocal figure of a truss: the load line, a point for each space, and a line for each bar."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.geometry import Point
from graphstat.plates.coincident import shared_labels
from graphstat.plates.plane import between
from graphstat.sheet import lettering, symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import BODY, FINE, GREEN, INK, MEDIUM, THIN, Font, Style, solid
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.plates.bar_names import name_bars
from graphstat.structures.truss.plates.inks import FORCE, INNER_SPACE_FONT, SPACE_FONT, force_style
from graphstat.structures.truss.plates.solved import SolvedTruss

_MOST_BOLD = 80  # links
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


def draw_reciprocal(solved: SolvedTruss, diagram: Cremona, pen: Pen, *, bars_named: bool = True) -> None:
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
    if bars_named:
        name_bars(pen, solved, diagram)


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
    outer_names = notation.names[notation.space_a :]
    outer_first = sorted(range(len(notation.names)), key=notation.is_inner)
    named = [(notation.names[space], diagram.points[space]) for space in outer_first]
    many = len(named) > _FEW_POINTS
    middle_x, middle_y = box.middle
    for label in shared_labels(pen, named):
        point = label.point
        is_outer = label.names[0] in outer_names
        font = SPACE_FONT if is_outer else INNER_SPACE_FONT
        if many:
            font = Font(2.2, font.colour)
        way = outward if is_outer and outward else (point.x - middle_x, point.y - middle_y)
        with pen.showing(label.earliest):
            pen.dot(point, "space", 0.35 if many else 0.55, solid(font.colour))
            pen.label(label.text, point, way, font, gap=1.2, optional=many, role="space")


def _draw_reactions(
    pen: Pen, solved: SolvedTruss, diagram: Cremona, sides: Sequence[LoadLineSide], outward: XY | None, box: Box
) -> None:
    """Those that lie on a vertical load line are repeated beside the figure, clear of its letters."""
    truss = solved.truss
    texts = [solved.reaction_words(side.joint) for side in sides]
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
            places = [between(tail, tip, share) for share in (0.5, 0.3, 0.7)]
            way = outward or (end.y - start.y, start.x - end.x)
            pen.label_line(text, places, way, BODY, gap=0.6, optional=len(sides) > 8, either_side=not outward)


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
