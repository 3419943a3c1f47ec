"""How a sheet proportions a cable. Any choice would give the same results, but some make a clearer drawing."""

from collections.abc import Sequence

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.three_points import sprawl
from graphstat.notation import round_step
from graphstat.structures.cable.model import XY, Cable

_WORTH_SEARCHING = 24  # forces; with more, the first good poles will do

# As parts of the span.
FLAT = 1 / 25  # with less sag, a cable looks straight
_DEEPEST = 0.26  # the sag, once it is enlarged
_TALLEST = 0.65  # the whole cable, once it is enlarged


def enlargement(cable: Cable, corners: Sequence[XY]) -> float:
    """How many times the heights of a flat cable are enlarged: 1, 2, 5, 10 and so on."""
    sag = max(abs(cable.chord_at(x) - y) for x, y in corners)
    if not 1e-9 * cable.span < sag < FLAT * cable.span:
        return 1.0
    levels = [y for _, y in (cable.a, cable.b, *corners)]
    height = max(levels) - min(levels)
    most = min(_DEEPEST * cable.span / sag, _TALLEST * cable.span / height)
    return round_step(max(most, 1.0))


def trial_pole(polygon: ForcePolygon, cable: Cable, *, vertical: bool, enlarged: float) -> XY:
    """Across the load line from the true pole, so that the two do not crowd one another."""
    if vertical or enlarged > 1:
        levels = [vertex.y for vertex in polygon.vertices]
        return -0.7 * polygon.size * enlarged, 0.44 * max(levels) + 0.56 * min(levels)
    poles = polygon.poles()

    def demerit(pole: XY) -> float:
        size = sprawl(polygon, pole, cable.a, cable.b[0], every_corner=True) / cable.span
        size *= 1 + 0.01 * poles.index(pole)
        if pole[0] > 0:
            size *= 1.5  # on the side of the true pole
        return round(size, 6)

    tried = 16 if len(polygon.forces) <= _WORTH_SEARCHING else 2
    return min(poles[:tried], key=demerit)
