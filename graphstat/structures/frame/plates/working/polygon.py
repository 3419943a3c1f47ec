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

_PARALLEL = 0.015  # the sine between two sides
_ALL_LETTERED = 10
_POINTED_AT = (0.2, 0.4, 0.62, 0.8)  # shares of a side's length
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


def draw_sides(pen: Pen, sides: Sequence[LaidForce], *, pole: XY | None = None) -> None:
    """A side that must stand aside does so away from the `pole`, or else from the middle of the polygon."""
    lanes = _lanes(pen, sides)
    x, y = Box.of(corners_of(sides)).middle
    # The nudge decides the matter for forces that are all on one line.
    centre = pole or (x - 0.01 * pen.sx, y + 0.001 * pen.sx)
    turning = sum(side.start[0] * side.end[1] - side.start[1] * side.end[0] for side in sides)
    optional = len(sides) > _ALL_LETTERED
    for k, (side, lane) in enumerate(zip(sides, lanes, strict=True)):
        left = to_the_left(unit(side.force.vector))
        aside = _away(left, side.start, centre)
        beside = [own for other, own in zip(sides, lanes, strict=True) if own != lane and _overlap(pen, side, other)]
        if beside:
            outward = aside if lane else opposite(aside)
        elif abs(turning) < pen.sx**2:
            outward = aside
        else:
            outward = opposite(left) if turning > 0 else left
        start, end = (pen.step(point, aside, lane * _LANE) for point in (side.start, side.end))
        font = Font(2.3, side.force.colour)
        with pen.showing(side.shows):
            if lane:
                pen.line([side.start, start], _TIE, "projection")
                pen.line([side.end, end], _TIE, "projection")
            pen.arrow(start, end, Style(side.force.colour, 0.45), "force")
            if lane and max(beside) > lane:
                # It is hemmed in, so its name needs a pointer.
                at = between(start, end, _POINTED_AT[k % len(_POINTED_AT)])
                pen.call_out(side.force.words, at, outward, font, reach=(max(beside) - lane) * _LANE + 3, role="force")
            else:
                middle, *others = (between(start, end, share) for share in (0.5, 0.32, 0.68))
                words = side.force.words
                pen.label(words, middle, outward, font, elsewhere=others, gap=1.1, optional=optional, role="force")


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
    vx, vy = unit(shorter.force.vector)
    if abs(vx * uy - vy * ux) > _PARALLEL or any(abs(x * uy - y * ux) > _ON_ONE_LINE for x, y in ends):
        return False
    first, last = sorted(x * ux + y * uy for x, y in ends)
    return min(last, pen.mm(longer.start, longer.end)) - max(first, 0.0) > _ON_ONE_LINE
