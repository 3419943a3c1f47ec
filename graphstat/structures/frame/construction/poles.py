"""The choice of a pole for a free body's funicular. Any pole gives the same forces, but few give a clear drawing."""

import math
from itertools import pairwise

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.geometry import Line, Point
from graphstat.model.origin import Pair

_SQUARE_ENOUGH = 0.45  # the least sine at which the last string should cut the third link's line
_MOST_TRIED = 30

# Lengths as parts of the body's size.
_NEAR = 0.7  # from its middle: a funicular within this takes no room from the body
_LONG_ENOUGH = 0.25  # a string that can be numbered
_OPEN_ENOUGH = 0.2  # from the closing line to the vertices, on average
_CLEAR_OF_A_JOINT = 0.05


def sound_pole(polygon: ForcePolygon, third: Line) -> Pair:
    """The one whose rays cut every force, and the third link's line, most squarely."""
    return _sound_poles(polygon, third)[0]


def clearest_pole(polygon: ForcePolygon, hinge: Point, third: Line) -> Pair:
    """Of the sound ones, that whose funicular stays near the body and lies open. It is for a figure that is shown."""
    lines = [*(force.line_of_action for force in polygon.forces), third]
    xs, ys = zip(tuple(hinge), *(tuple(line.start) for line in lines), strict=True)
    middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    size = max(max(xs) - min(xs), max(ys) - min(ys)) or polygon.extent
    poles = _sound_poles(polygon, third)[:_MOST_TRIED]

    def faults(rank: int) -> float:
        corners = _trial_funicular(polygon, poles[rank], hinge, lines)
        if corners is None:
            return math.inf
        in_sizes = [((x - middle[0]) / size, (y - middle[1]) / size) for x, y in corners]
        # A closing line from joint to joint is likely to be hidden under a member.
        is_hidden = math.dist(corners[-1], tuple(third.start)) < _CLEAR_OF_A_JOINT * size
        return round(_faults_of(in_sizes) + is_hidden + 0.5 * rank / _MOST_TRIED, 6)

    return poles[min(range(len(poles)), key=faults)]


def _sound_poles(polygon: ForcePolygon, third: Line) -> list[Pair]:
    end = polygon.vertices[-1]

    def cuts_clearly(pole: Pair) -> bool:
        dx, dy = end.x - pole[0], end.y - pole[1]
        return abs(dx * third.dy - dy * third.dx) > _SQUARE_ENOUGH * math.hypot(dx, dy)

    poles = polygon.poles()
    return list(filter(cuts_clearly, poles)) or poles


def _trial_funicular(polygon: ForcePolygon, pole: Pair, hinge: Point, lines: list[Line]) -> list[Pair] | None:
    """Its corners, from the hinge to the last line. It is only a sketch, and is not recorded."""
    x, y = hinge
    corners = [(x, y)]
    couples = [*(force.couple for force in polygon.forces), None]
    for line, couple, tip in zip(lines, couples, polygon.vertices, strict=True):
        dx, dy = tip.x - pole[0], tip.y - pole[1]
        cross = dx * line.dy - dy * line.dx
        if abs(cross) <= 1e-6 * math.hypot(dx, dy):
            return None
        times = ((line.start.x - x) * line.dy - (line.start.y - y) * line.dx) / cross
        x, y = x + times * dx, y + times * dy
        corners.append((x, y))
        if couple is not None:
            aside = couple.value / (dx * dx + dy * dy)
            x, y = x + aside * dy, y - aside * dx
    return corners


def _faults_of(corners: list[Pair]) -> float:
    """It is the worse for reaching far, for wandering, for short strings, and for lying flat on its closing line."""
    strings = [math.dist(*ends) for ends in pairwise(corners)]
    (x0, y0), *vertices, (x1, y1) = corners
    closing = math.hypot(x1 - x0, y1 - y0)
    heights = [abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / (closing or 1.0) for x, y in vertices]
    reach = max(max(abs(x), abs(y)) for x, y in corners)
    shortfalls = [max(1 - length / _LONG_ENOUGH, 0.0) for length in strings]
    shortness = sum(shortfalls) / len(strings) + max(shortfalls) / 2
    flatness = max(1 - sum(heights) / len(heights) / _OPEN_ENOUGH, 0.0)
    cramping = max(1 - closing / _LONG_ENOUGH, 0.0)
    return 2 * max(reach - _NEAR, 0.0) + 0.15 * sum(strings) + shortness + flatness + cramping
