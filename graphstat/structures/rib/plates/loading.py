"""The loads on a rib as a figure shows them, and the drawing of single loads and of fill."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.claims import given
from graphstat.geometry import Point
from graphstat.model.loads import Case, PointLoad
from graphstat.notation import in_full
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT
from graphstat.plates.loads import ALL_NAMED, DENSE, arrow_share, arrow_style, draw_couple, slope_of
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import GREEN, TINTS, solid
from graphstat.structures.rib.model.loads import Fill
from graphstat.structures.rib.model.strips import RibLoadPiece
from graphstat.structures.rib.plates.ring import RibRing

CLOSEST = 2.2  # mm: of arrows any closer, only the first is drawn
_LONGEST_ARROW = 8.5  # mm
_ARROW_PITCH = 7.0  # mm


class RibLoadMark(NamedTuple):
    """A single load, or the resultant of the strip that begins at the position `start`.

    `action` is what its line of action shows, and `vertex` is its corner of the line of pressure, if in the figure.
    """

    load: PointLoad
    start: float
    action: Shows
    vertex: Point | None

    @property
    def foot(self) -> XY:
        """The lower end of the line of action of a vertical load."""
        if self.vertex and self.vertex.y < self.load.y:
            return self.load.x, self.vertex.y
        return self.load.x, self.load.y


@dataclass(frozen=True)
class RibLoadMarks:
    """The loads of one figure. They are drawn above the points `clear_of`.

    Single loads at one place are drawn as they were given, and are `joined` to act along one line.
    Those that are `posed` as a question keep every digit, and are not yet cut into strips.
    """

    singles: Sequence[RibLoadMark]
    strips: Sequence[RibLoadMark] = ()
    joined: Sequence[RibLoadMark] = ()
    clear_of: Sequence[XY] = ()
    posed: bool = False

    @classmethod
    def as_posed(cls, case: Case) -> "RibLoadMarks":
        """The loads as the file gives them, with nothing of the solution."""
        in_order = sorted(case.loads, key=lambda load: load.position)
        singles = [RibLoadMark(load, load.position, action=GIVEN, vertex=None) for load in in_order]
        return cls(singles, posed=True)

    @classmethod
    def on_strings(cls, pieces: Sequence[RibLoadPiece], strings: Strings) -> "RibLoadMarks":
        """The loads as a line of pressure takes them, as far as it is drawn."""
        funicular = strings.funicular
        singles = []
        strips = []
        joined = []
        for k, piece in enumerate(pieces[: strings.last]):
            action = funicular.polygon.forces[k].line_of_action
            vertex = funicular.strings[k].end if strings.vertex(k) else None
            if piece.is_strip:
                strips.append(RibLoadMark(piece.load, piece.start, action, vertex))
            elif len(piece.given) == 1:
                singles.append(RibLoadMark(piece.load, piece.start, action, vertex))
            else:
                singles += [RibLoadMark(load, piece.start, action, vertex=None) for load in piece.given]
                joined.append(RibLoadMark(piece.load, piece.start, action, vertex))
        return cls(singles, strips, joined, clear_of=strings.points)

    def lettered(self, size: float, unit: str = "") -> str:
        figure = in_full(size) if self.posed else given(size, figures=4)
        return f"{figure} {unit}".rstrip()


def load_names(pieces: Sequence[RibLoadPiece]) -> list[str]:
    """Unless the file names it, a strip is W and a single load P, with its number from A."""
    names = []
    for count, piece in enumerate(pieces, start=1):
        letter = "W" if piece.is_strip else "P"
        names.append(piece.load.name or f"{letter}{count}")
    return names


def _size(load: PointLoad) -> float:
    return math.hypot(load.fx, load.fy)


def spaced(start: float, end: float, per_mm: float) -> list[float]:
    """Evenly spaced places for the arrows of a load that is not cut into strips."""
    count = max(1, round(abs(end - start) / per_mm / _ARROW_PITCH))
    return [start + (end - start) * (k + 0.5) / count for k in range(count)]


def draw_single_loads(pen: Pen, ring: RibRing, loads: RibLoadMarks) -> list[XY]:
    """Returns the tails of the arrows."""
    count = len(loads.singles)
    many = count > ALL_NAMED
    dense = count > DENSE
    heaviest = max((_size(mark.load) for mark in loads.singles), default=0.0)
    tails: list[XY] = []
    figures: list[tuple[float, str, XY, XY]] = []
    for mark in loads.singles:
        load = mark.load
        point = (load.x, load.y)
        if load.m and count <= 10 * DENSE:
            text = loads.lettered(abs(load.m), ring.units.moment)
            radius = ring.reach(pen, load.position) + 3.2
            draw_couple(pen, point, load.m, text, radius, optional=many)
        size = _size(load)
        if not size:
            continue

        back = unit((-load.fx, -load.fy))
        tip = pen.step(point, back, _clearance(pen, ring, mark, back))
        share = 0.6 if dense else arrow_share(size, heaviest)
        tail = pen.step(tip, back, _LONGEST_ARROW * share)
        if dense and tails and pen.mm(tail, tails[-1]) < CLOSEST:
            continue
        tails.append(tail)
        if mark.vertex and pen.mm(point, mark.vertex) > 2:
            pen.line([point, mark.vertex], ACTION, "line-of-action", shows=mark.vertex)
        pen.arrow(tail, tip, arrow_style(count), "load")
        if dense:
            continue

        text = loads.lettered(size, "" if many else ring.units.force)
        if loads.posed and load.fx and load.fy:
            text = f"{text} at {in_full(slope_of(load))}°"
        figures.append((size, text, tail, back))
        if not load.fx:
            pen.carry(mark.foot, shows=mark.action)
    # Where some must give way, the heavy loads choose first: a neighbour's figure would be taken for theirs.
    for _, text, tail, back in sorted(figures, key=lambda each: -round(each[0] / heaviest, 9)) if many else figures:
        pen.label(text, tail, back, LOAD_FONT, gap=0.8, optional=many, swing=22 if many else 180, role="load")
    for mark in loads.joined:
        if mark.vertex:
            pen.line([(mark.load.x, mark.load.y), mark.vertex], ACTION, "line-of-action", shows=mark.vertex)
    return tails


def _clearance(pen: Pen, ring: RibRing, mark: RibLoadMark, back: XY) -> float:
    """How many mm short of the axis an arrow stops: at the ring, or at its vertex where that comes first."""
    load = mark.load
    back_x, back_y = back
    dx, dy = ring.tangent(load.position)
    sine = abs(back_x * dy - back_y * dx)
    to_ring = ring.reach(pen, load.position) / max(sine, 0.4) + 0.7
    if mark.vertex is None:
        return to_ring
    to_vertex = (mark.vertex.x - load.x) * back_x + (mark.vertex.y - load.y) * back_y
    # Far back along an inclined line, the arrow would seem to act on another part of the rib.
    farthest = 0.08 if load.fx else 0.3
    if to_vertex >= farthest * ring.rib.axis.size:
        return to_ring
    return max(to_ring, to_vertex / pen.sx + 1.1)


def draw_fill(pen: Pen, ring: RibRing, fill: Fill) -> None:
    extrados = ring.beside(ring.rib.depths(ring.positions) / 2)
    # A leg carries none.
    least_run = 1e-9 * ring.rib.axis.size
    bed = [point for point, onward in pairwise(extrados) if onward[0] - point[0] > least_run]
    bed.append(extrados[-1])
    left = (bed[0][0], fill.level)
    right = (bed[-1][0], fill.level)
    pen.shape([*bed, right, left], solid(TINTS[GREEN]), "fill")
    pen.line([left, right], LOAD, "fill")
    unit_weight = given(fill.unit_weight, f"{ring.units.force}/{ring.units.length}³")
    pen.label(f"{fill.name or 'fill'}, {unit_weight}", left, (-1, -0.3), LOAD_FONT, role="load")
