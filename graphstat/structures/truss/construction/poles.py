"""A place for the pole that keeps the funicular of a truss's loads on the paper.

Any pole gives the same reactions, so a live board keeps the one with which it starts.
"""

import math
from itertools import pairwise

from graphstat.constructions.closing_line import Reactions, reactions
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.geometry import Construction, Line, Point

_WORTH_SEARCHING = 24  # forces; with more, the first good pole will do
_POLES_TRIED = 40


def compact_pole(polygon: ForcePolygon, pin: Point, roller: Line, size: float) -> tuple[float, float]:
    """Opposite the middle of a vertical load line. For other forces, some poles are tried on scrap paper.

    `size` is that of the truss.
    """
    lines = [roller, *(force.line_of_action for force in polygon.forces)]
    if not any(line.dx for line in lines):
        return _opposite_the_middle(polygon, pin, roller)
    poles = polygon.poles()
    if len(polygon.forces) > _WORTH_SEARCHING:
        return poles[0]

    def awkwardness(rank: int) -> float:
        try:
            trial = reactions(Construction(), polygon, pin, roller, poles[rank])
        except ValueError:  # this pole is on the polygon
            return math.inf
        return _awkwardness(trial, pin, roller, size, rank)

    return poles[min(range(_POLES_TRIED), key=awkwardness)]


def _opposite_the_middle(polygon: ForcePolygon, pin: Point, roller: Line) -> tuple[float, float]:
    """Under an overhang the reactions reach beyond the loads, and the pole must stand off from them too."""
    heights = [vertex.y for vertex in polygon.vertices]
    first_try = 0.8 * polygon.size, (min(heights) + max(heights)) / 2
    trial = reactions(Construction(), polygon, pin, roller, first_try)
    heights.append(trial.closing.division.y)
    low, high = min(heights), max(heights)
    return 0.8 * max(polygon.size, high - low), (low + high) / 2


def _awkwardness(trial: Reactions, pin: Point, roller: Line, size: float, rank: int) -> float:
    """The room that a funicular takes, with more for its faults. `rank` counts the poles that cut better."""
    if trial.closing.line is None:
        return 1e6 + rank
    funicular = trial.funicular
    corners = [(point.x, point.y) for point in (pin, *funicular.vertices)]
    corners.append(trial.closing.line.end)
    xs, ys = zip(*corners, *(force.point for force in funicular.polygon.forces), roller.start, strict=True)
    room = float(max(max(xs) - min(xs), 1.6 * (max(ys) - min(ys)), size)) / size
    # A short string cannot be numbered, and one above the supports runs through the truss.
    short_strings = sum(1e-9 * size < math.dist(*ends) < 0.08 * size for ends in pairwise(corners))
    supports = max(pin.y, roller.start.y) + 1e-9 * size
    share_above = sum(y > supports for _, y in corners) / len(corners)
    return round(room * (1 + 0.2 * short_strings + share_above + 0.01 * rank), 6)
