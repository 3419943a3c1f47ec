"""The choice of a pole, where the file names none. Any gives the same answers, but some give a clearer figure."""

import math
from itertools import pairwise

import numpy as np

from graphstat.geometry import Construction
from graphstat.structures.forces.construction.plan import ForcesPlan
from graphstat.structures.forces.construction.reduction import Reduction, given_forces, lay_off_forces, reduce_forces
from graphstat.structures.forces.model import LoadedBody, Pair

_WORTH_SEARCHING = 24  # forces; with more, the first good pole will do
_POLES_TRIED = 14


def clearest_pole(body: LoadedBody, plan: ForcesPlan) -> Pair:
    """Of the poles whose rays cut well, the one whose funicular is least awkward."""
    scrap = Construction()
    forces = given_forces(scrap, body)
    poles = lay_off_forces(scrap, forces, plan, room=body.size).together.poles()[:_POLES_TRIED]
    if len(forces) > _WORTH_SEARCHING:
        return poles[0]

    def fault(pole: Pair) -> float:
        handicap = 1 + 0.04 * poles.index(pole)  # later poles cut less squarely
        return round(handicap * _awkwardness(reduce_forces(scrap, forces, body, plan, pole), body), 6)

    return min(poles, key=fault)


def _awkwardness(tried: Reduction, body: LoadedBody) -> float:
    """Least for a compact funicular that has no string too short to see, and hides nothing."""
    drawn = tried.funicular
    assert drawn is not None
    closing = tried.reactions.closing.line if tried.reactions and tried.reactions.closing else None

    corners = [tuple(vertex) for vertex in drawn.vertices]
    if closing:
        corners = [tuple(closing.start), *corners, closing.end]
    everything = [*corners, *(tuple(force.point) for force in drawn.polygon.forces)]
    if tried.resultant.line:
        everything.append(tuple(tried.resultant.line.start))
    size = float(np.ptp(everything, axis=0).max()) or 1.0
    shortest_string = min((math.dist(start, end) for start, end in pairwise(corners)), default=size)

    # A vertex on or behind its force would hide the arrow, and a closing line through the roller would hide the body.
    clearances = []
    for force, string in zip(drawn.polygon.forces, drawn.strings, strict=False):
        if string.end:
            clearances.append(drawn.board.measure(force.point, string.end, force.line_of_action).value)
    if closing:
        clearances.append(math.dist(closing.end, body.supports[tried.plan.roller].at))

    too_short = _shortfall(shortest_string, wanted=0.15 * size)
    hidden = _shortfall(min(clearances, default=size), wanted=0.1 * size)
    sprawl = size / body.size
    return sprawl * (1 + 2 * too_short + hidden)


def _shortfall(length: float, wanted: float) -> float:
    """From 0, if the length is enough, to 1, if it is nothing or less."""
    return min(max(1 - length / wanted, 0.0), 1.0)
