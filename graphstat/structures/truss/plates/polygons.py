"""A force polygon for each joint, where a truss has no reciprocal figure."""

from dataclasses import replace
from functools import partial

from graphstat.claims import given, result
from graphstat.plates.plane import between
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import INK, Font, Style, solid
from graphstat.structures.truss.construction.joints import LOAD, PolygonSide
from graphstat.structures.truss.plates.inks import FORCE, REACTION, colour, signed, verbatim
from graphstat.structures.truss.plates.reciprocal import draw_force
from graphstat.structures.truss.plates.solved import SolvedTruss


def joint_figures(solved: SolvedTruss, ruler: Ruler) -> list[Figure]:
    """In the order in which they were drawn. Those far smaller than the largest share a second scale."""
    truss = solved.truss
    polygons = solved.diagram.polygons
    boxes = {joint: Box.of([(0.0, 0.0), *(side.end for side in sides)]) for joint, sides in polygons.items()}
    sizes = {joint: max(box.width, box.height) for joint, box in boxes.items()}
    largest = max(sizes.values())
    finer = replace(ruler, most=1.0)
    figures = []
    for joint, sides in polygons.items():
        small = not ruler.named and 1e-6 < sizes[joint] / largest < 0.3
        found = [truss.bars[side.link].name for side in sides if side.found and truss.is_bar(side.link)]
        note = f"Gives {' and '.join(found)}." if found else "Closes, as a check."
        figure = Figure(
            f"joint-{joint + 1}",
            f"Joint {verbatim(truss.joints[joint].name)}",
            partial(_draw_polygon, solved, joint),
            boxes[joint],
            finer if small else ruler,
            notes=[note],
        )
        figures.append(figure)
    return figures


def _draw_polygon(solved: SolvedTruss, joint: int, pen: Pen) -> None:
    sides = solved.diagram.polygons[joint]
    corners = [side.end for side in sides]
    x = sum(corner.x for corner in corners) / len(corners)
    y = sum(corner.y for corner in corners) / len(corners)
    for side in sides:
        with pen.showing(latest(side.start, side.end)):
            _draw_side(pen, solved, joint, side, middle=(x, y))
    for corner in corners:
        pen.dot(corner, "vertex", 0.4, solid(INK))


def _draw_side(pen: Pen, solved: SolvedTruss, joint: int, side: PolygonSide, middle: XY) -> None:
    ends = [side.start, side.end]
    if side.link == LOAD:
        pen.line(ends, FORCE, "load-line")
        _letter_side(pen, side, f"load {given(solved.diagram.loads[joint].size)}", FORCE, middle)
        return
    force = solved.forces[side.link]
    if solved.truss.is_bar(side.link):
        bar = solved.truss.bars[side.link]
        # A bar's force is in two polygons. It is paired in the first.
        first = next(each for each in solved.diagram.polygons if each in (bar.start, bar.end))
        draw_force(pen, solved, side.link, side.start, side.end, paired=joint == first)
        _letter_side(pen, side, f"{bar.name}: {signed(force)}", Style(colour(force), 0.45), middle)
    elif force:
        pen.line(ends, REACTION, "reaction")
        _letter_side(pen, side, f"reaction {result(force, signed=False)}", REACTION, middle)


def _letter_side(pen: Pen, side: PolygonSide, text: str, style: Style, middle: XY) -> None:
    """An arrowhead for its sense, and its name on the side away from the `middle` of the polygon."""
    start, end = side.start, side.end
    dx, dy = end.x - start.x, end.y - start.y
    if pen.mm(start, end) > 4:
        pen.arrowhead(between(start, end, 0.72), (dx, dy), style, 2.3)
    x, y = between(start, end)
    left_is_outward = (y - middle[1]) * dx - (x - middle[0]) * dy >= 0
    way = (-dy, dx) if left_is_outward else (dy, -dx)
    others = [between(start, end, share) for share in (0.3, 0.85)]
    font = Font(2.2, style.stroke or INK)
    if dx and abs(dy) < 0.1 * abs(dx):
        # Two names that slid along one level line would read as one.
        pen.label_line(text, [(x, y)], way, font, gap=0.5)
    else:
        pen.label(text, (x, y), way, font, elsewhere=others, gap=1.1)
