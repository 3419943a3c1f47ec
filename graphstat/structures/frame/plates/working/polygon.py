"""The sides of a closed force polygon. Those that would lie on one another are drawn side by side."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphstat.plates.plane import between
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import DOTTED, GREY, THIN, Font, Style
from graphstat.structures.frame.plates.surroundings import opposite, to_the_left
from graphstat.structures.frame.plates.working.forces import NamedForce

# In mm.
_LANE = 2.6  # between two sides that are drawn side by side
_ON_ONE_LINE = 0.35
_SPECK = 0.05

_ALL_LETTERED = 10
_TIE = Style(GREY, THIN, DOTTED)


class LaidForce(NamedTuple):
    """A force, laid off from `start`. It `shows` the move that did so."""

    force: NamedForce
    start: XY
    shows: Shows

    @property
    def end(self) -> XY:
        return self.start[0] + self.force.vector[0], self.start[1] + self.force.vector[1]


def corners_of(sides: Sequence[LaidForce]) -> list[XY]:
    return [point for side in sides for point in (side.start, side.end)] or [(0.0, 0.0)]


def draw_sides(pen: Pen, sides: Sequence[LaidForce], *, away_from: XY | None = None) -> None:
    """A side that must stand aside does so `away_from` a point, such as the pole."""
    lanes = _lanes(pen, sides)
    x, y = Box.of(corners_of(sides)).middle
    turning = sum(side.start[0] * side.end[1] - side.start[1] * side.end[0] for side in sides)
    is_flat = abs(turning) < pen.sx**2
    for side, lane in zip(sides, lanes, strict=True):
        left = to_the_left(unit(side.force.vector))
        if is_flat:
            outward = _away(left, side.start, away_from or (side.start[0] - pen.sx, side.start[1] + 0.01 * pen.sx))
        else:
            outward = opposite(left) if turning > 0 else left
        aside = outward
        if shared := [
            other for other, own in zip(sides, lanes, strict=True) if own != lane and _overlap(pen, side, other)
        ]:
            # Both must agree on the side to which one of them moves.
            first = min([side, *shared], key=sides.index)
            aside = _away(
                to_the_left(unit(first.force.vector)), first.start, away_from or (x - pen.sx, y + 0.01 * pen.sx)
            )
            outward = aside if lane else opposite(aside)
        with pen.showing(side.shows):
            _draw_side(pen, side, aside, lane, outward, optional=len(sides) > _ALL_LETTERED)


def _draw_side(pen: Pen, side: LaidForce, aside: XY, lane: int, outward: XY, *, optional: bool) -> None:
    force = side.force
    start, end = (pen.step(point, aside, lane * _LANE) for point in (side.start, side.end))
    if lane:
        pen.line([side.start, start], _TIE, "projection")
        pen.line([side.end, end], _TIE, "projection")
    pen.arrow(start, end, Style(force.colour, 0.45), "force")
    middle, *others = (between(start, end, share) for share in (0.5, 0.32, 0.68))
    font = Font(2.3, force.colour)
    if pen.mm(start, end) > _SPECK:
        pen.label(force.words, middle, outward, font, elsewhere=others, gap=1.1, optional=optional, role="force")


def _away(normal: XY, on_the_line: XY, point: XY) -> XY:
    """That one of a line's two normals which leads away from a point."""
    towards = (point[0] - on_the_line[0]) * normal[0] + (point[1] - on_the_line[1]) * normal[1]
    return opposite(normal) if towards > 0 else normal


def _lanes(pen: Pen, sides: Sequence[LaidForce]) -> list[int]:
    """For each side, the first lane in which it covers no earlier one. Lane 0 is its true place."""
    lanes: list[int] = []
    for side in sides:
        taken = {lane for earlier, lane in zip(sides, lanes, strict=False) if _overlap(pen, side, earlier)}
        lanes.append(min(set(range(len(taken) + 1)) - taken))
    return lanes


def _overlap(pen: Pen, one: LaidForce, other: LaidForce) -> bool:
    longer, shorter = sorted([one, other], key=lambda side: -math.hypot(*side.force.vector))
    ux, uy = unit(longer.force.vector)
    ends = [((x - longer.start[0]) / pen.sx, (y - longer.start[1]) / pen.sx) for x, y in (shorter.start, shorter.end)]
    if any(abs(x * uy - y * ux) > _ON_ONE_LINE for x, y in ends):
        return False
    first, last = sorted(x * ux + y * uy for x, y in ends)
    return min(last, pen.mm(longer.start, longer.end)) - max(first, 0.0) > _ON_ONE_LINE
