"""Where a sheet puts its trial pole. Any would give the same cable, but some make a clearer drawing."""

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.three_points import sprawl
from graphstat.structures.cable.model import XY, Cable

_WORTH_SEARCHING = 24  # forces; with more, the first good poles will do


def trial_pole(polygon: ForcePolygon, cable: Cable, *, vertical: bool) -> XY:
    """Across the load line from the true pole, so that the two do not crowd one another."""
    if vertical:
        levels = [vertex.y for vertex in polygon.vertices]
        return -0.7 * polygon.size, 0.44 * max(levels) + 0.56 * min(levels)
    poles = polygon.poles()

    def demerit(pole: XY) -> float:
        size = sprawl(polygon, pole, cable.a, cable.b[0], every_corner=True) / cable.span
        size *= 1 + 0.01 * poles.index(pole)
        if pole[0] > 0:
            size *= 1.5  # on the side of the true pole
        return round(size, 6)

    tried = 16 if len(polygon.forces) <= _WORTH_SEARCHING else 2
    return min(poles[:tried], key=demerit)
