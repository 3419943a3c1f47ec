"""The forces of a truss to scale: its reciprocal figure, or a polygon for each joint."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from graphstat.geometry import Point
from graphstat.notation import amount, number
from graphstat.plates.plane import between
from graphstat.sheet import lettering, symbols
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, Pen
from graphstat.sheet.style import BODY, FINE, GREEN, INK, MEDIUM, THIN, Font, Style, solid
from graphstat.structures.truss.construction.bow import Outer
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.joints import LOAD
from graphstat.structures.truss.plates.letters import SPACE_FONT
from graphstat.structures.truss.plates.members import (
    FORCE,
    IDLE,
    PULL,
    PUSH,
    REACTION,
    Members,
    colour,
    signed,
    verbatim,
)

_MOST_BOLD, _MOST_LETTERED = 80, 160


def coinciding(pen: Pen, named: Iterable[tuple[str, Point]]) -> list[tuple[list[str], Point]]:
    """Points that fall together share one label."""
    groups: list[tuple[list[str], Point]] = []
    for name, point in named:
        if group := next((group for group in groups if pen.mm(group[1], point) < 0.05), None):
            group[0].append(name)
        else:
            groups.append(([name], point))
    return groups


def together(names: list[str]) -> str:
    return ", ".join(names if len(names) <= 9 else [*names[:5], f"and {len(names) - 5} more"])


def _force_line(pen: Pen, members: Members, bar: int, start: Point, end: Point, *, paired: bool) -> None:
    """A bar with no force is a dot, with just length enough to keep its direction."""
    force, link = members.forces[bar], members.frame.truss.bars[bar]
    tip = end if pen.mm(start, end) > 1e-4 else pen.step(start, (link.ux, link.uy), 1e-4)
    style = PULL if force > 0 else PUSH if force < 0 else IDLE
    if len(members.frame.lines) > _MOST_BOLD:
        style = Style(style.stroke, style.width / 2)
    pen.line([start, tip], style, "bar-force", pair=members.pair(bar) if paired else None)


def reciprocal_extent(diagram: Cremona) -> Box:
    return Box.of(diagram.points.values())


def draw_reciprocal(members: Members, diagram: Cremona, pen: Pen) -> None:
    notation, points = diagram.notation, diagram.points
    bars, middle = range(len(notation.spaces.pieces)), reciprocal_extent(diagram).middle
    outer = [(each, points[each.before], points[each.after]) for each in notation.outer]
    outer = [each for each in outer if pen.mm(*each[1:]) > 0.01]
    upright = bool(outer) and all(abs(start.x - end.x) < 1e-6 * pen.sx for _, start, end in outer)
    outward = (RIGHT if outer[0][1].x >= middle[0] else LEFT) if upright else None
    _reactions(pen, members, [each for each in outer if each[0].reaction], outward, reciprocal_extent(diagram))
    for bar in sorted(bars, key=lambda k: members.forces[k] > 0):
        for k, piece in enumerate(notation.spaces.pieces[bar] if members.forces[bar] or bar not in members.cut else ()):
            start, end = points[notation.lefts[2 * piece]], points[notation.lefts[2 * piece + 1]]
            _force_line(pen, members, bar, start, end, paired=not k)
    for _, start, end in (each for each in outer if not each[0].reaction):
        pen.line([start, end], Style(GREEN, 0.6), "load-line")
        if pen.mm(start, end) > 7:
            way = end.x - start.x, end.y - start.y
            pen.arrowhead(pen.step(end, way, -1.0), way, FORCE, 2.6)
    if len(points) > _MOST_LETTERED:
        return
    inner = len(notation.spaces.inner)
    order = [*range(inner, len(points)), *range(inner)]
    many = len(points) > 48
    for names, point in coinciding(pen, ((notation.names[space], points[space]) for space in order)):
        lettered = names[0].isalpha()
        pen.dot(point, "space", 0.35 if many else 0.55, solid(GREEN if lettered else INK))
        way = (lettered and outward) or (point.x - middle[0], point.y - middle[1])
        font = SPACE_FONT if lettered else Font(2.7, INK, bold=True)
        font = Font(2.2, font.colour) if many else font
        pen.label(together(names), point, way, font, gap=1.2, optional=many, role="space")
    if len(bars) <= 40:
        _figure_lines(pen, members, diagram)


def _figure_lines(pen: Pen, members: Members, diagram: Cremona) -> None:
    """A line is figured only if no other point lies on it, so that there is no doubt which length is meant."""
    figured: list[XY] = []
    for bar, force in enumerate(members.forces[: len(diagram.truss.bars)]):
        start, end = (diagram.points[space] for space in diagram.notation.sides(bar))
        length, middle = pen.mm(start, end), between(start, end)
        within = (p for p in diagram.points.values() if min(pen.mm(start, p), pen.mm(p, end)) > 0.05)
        if length < 12 or any(pen.mm(start, p) + pen.mm(p, end) < length + 1e-4 for p in within):
            continue
        if all(pen.mm(middle, other) > 0.05 for other in figured):
            figured.append(middle)
            way = (start.y - end.y, end.x - start.x) if end.x >= start.x else (end.y - start.y, start.x - end.x)
            others, font = [between(start, end, share) for share in (0.35, 0.65, 0.2, 0.8)], Font(2.2, colour(force))
            pen.label(number(abs(force)), middle, way, font, elsewhere=others, gap=0.7, optional=True, swing=0)


def _reactions(
    pen: Pen, members: Members, sides: Sequence[tuple[Outer, Point, Point]], outward: XY | None, box: Box
) -> None:
    """Those that lie on an upright load line are repeated beside the figure, clear of its letters."""
    lanes: list[list[tuple[float, float]]] = []
    joints = members.frame.truss.joints
    texts = [f"{joints[outer.joint].name} = {amount(math.dist(*ends), members.unit)}" for outer, *ends in sides]
    lane = 3.0 + (max((lettering.width(text, BODY) for text in texts), default=0.0) if len(sides) <= 4 else 0.0)
    for text, (_, start, end) in zip(texts, sides, strict=True):
        tail: XY = start.x, start.y
        tip: XY = end.x, end.y
        if outward:
            pen.line([start, end], Style(INK, THIN), "reaction")
            low, high = sorted((start.y, end.y))
            free = (k for k, each in enumerate(lanes) if all(min(high, b) - max(low, a) < pen.sy for a, b in each))
            if (k := next(free, len(lanes))) == len(lanes):
                lanes.append([])
            lanes[k].append((low, high))
            edge = box.right if outward[0] > 0 else box.left
            tail, tip = (pen.step((edge, y), outward, 11.0 + lane * k) for _, y in (tail, tip))
            for point in (tail, tip):
                symbols.tick(pen, point, outward, FINE, "reaction", 1.3)
        pen.arrow(tail, tip, Style(INK, MEDIUM), "reaction")
        others = [between(tail, tip, share) for share in (0.3, 0.7)]
        way = outward or (end.y - start.y, start.x - end.x)
        pen.label(text, between(tail, tip), way, elsewhere=others, gap=1.3, optional=len(sides) > 8)


def joint_figures(members: Members, ruler: Ruler) -> Iterator[Figure]:
    """In the order in which they were drawn. Those far smaller than the largest share a second scale."""
    polygons = members.diagram.polygons
    boxes = {joint: Box.of([(0.0, 0.0), *(side.end for side in sides)]) for joint, sides in polygons.items()}
    largest, finer = max(max(box.width, box.height) for box in boxes.values()), replace(ruler, most=1.0)
    for joint, sides in polygons.items():
        box = boxes[joint]
        small = not ruler.named and 1e-6 < max(box.width, box.height) / largest < 0.3
        name = members.frame.truss.joints[joint].name
        found = [
            members.frame.truss.links[side.link].name
            for side in sides
            if side.found and side.link < len(members.frame.lengths)
        ]
        notes = [f"Gives {' and '.join(found)}." if found else "Closes, as a check."]
        yield Figure(
            f"joint-{joint + 1}",
            f"Joint {verbatim(name)}",
            partial(_draw_polygon, members, joint),
            box,
            finer if small else ruler,
            notes=notes,
        )


def _draw_polygon(members: Members, joint: int, pen: Pen) -> None:
    truss, sides = members.frame.truss, members.diagram.polygons[joint]
    corners = [side.end for side in sides]
    middle: XY = (sum(p.x for p in corners) / len(corners), sum(p.y for p in corners) / len(corners))
    for side in sides:
        start, end = side.start, side.end
        if side.link == LOAD:
            text, style = f"load {number(math.dist(start, end))}", FORCE
            pen.line([start, end], style, "load-line")
        elif side.link >= len(truss.bars):
            if not members.forces[side.link]:
                continue
            text, style = f"reaction {number(abs(members.forces[side.link]))}", REACTION
            pen.line([start, end], style, "reaction")
        else:
            force, bar = members.forces[side.link], truss.bars[side.link]
            text, style = f"{bar.name} {signed(force)}", Style(colour(force), 0.45)
            first = next(j for j in members.diagram.polygons if j in (bar.start, bar.end))
            _force_line(pen, members, side.link, start, end, paired=joint == first)
        if pen.mm(start, end) > 4:
            pen.arrowhead(between(start, end, 0.72), (end.x - start.x, end.y - start.y), style, 2.3)
        (x, y), way = between(start, end), (start.y - end.y, end.x - start.x)
        if (x - middle[0]) * way[0] + (y - middle[1]) * way[1] < 0:
            way = -way[0], -way[1]
        others = [between(start, end, share) for share in (0.3, 0.85)]
        pen.label(text, (x, y), way, Font(2.2, style.stroke or INK), elsewhere=others, gap=1.1)
    for corner in corners:
        pen.dot(corner, "vertex", 0.4, solid(INK))
