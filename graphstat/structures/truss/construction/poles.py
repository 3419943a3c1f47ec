"""A place for the pole that keeps the funicular of a truss's loads on the paper."""

import math
from itertools import pairwise

from graphstat.constructions.closing_line import reactions
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.geometry import Construction, Line, Point

_WORTH_SEARCHING, _TRIED = 24, 40  # forces, and poles


def _opposite(levels: list[float], size: float) -> tuple[float, float]:
    return 0.8 * size, (min(levels) + max(levels)) / 2


def compact_pole(polygon: ForcePolygon, pin: Point, roller: Line, size: float) -> tuple[float, float]:
    """Opposite the middle of an upright load line. For other forces, some poles are tried on scrap paper."""
    if not roller.dx and not any(force.line_of_action.dx for force in polygon.forces):
        levels = [vertex.y for vertex in polygon.vertices]
        # Under an overhang the reactions reach beyond the loads, and the pole must stand off from them too.
        levels.append(
            reactions(Construction(), polygon, pin, roller, _opposite(levels, polygon.size)).closing.division.y
        )
        return _opposite(levels, max(polygon.size, max(levels) - min(levels)))
    poles = polygon.poles()
    if len(polygon.forces) > _WORTH_SEARCHING:
        return poles[0]

    def awkwardness(rank: int) -> float:
        try:
            found = reactions(Construction(), polygon, pin, roller, poles[rank])
        except ValueError:  # this pole is on the polygon
            return math.inf
        if found.closing.line is None:
            return 1e6 + rank
        corners = [(pin.x, pin.y), *((v.x, v.y) for v in found.funicular.vertices), found.closing.line.end]
        xs, ys = zip(*corners, *(f.point for f in polygon.forces), roller.start, strict=True)
        room = max(max(xs) - min(xs), 1.6 * (max(ys) - min(ys)), size) / size
        # A short string cannot be numbered, and one above the supports runs through the truss.
        short = sum(1e-9 * size < math.dist(*ends) < 0.08 * size for ends in pairwise(corners))
        high = sum(y > max(pin.y, roller.start.y) + 1e-9 * size for _, y in corners) / len(corners)
        return round(room * (1 + 0.2 * short + high + 0.01 * rank), 6)

    return poles[min(range(_TRIED), key=awkwardness)]
