"""Where to put the poles of a beam's funiculars. Any would do; these give a figure that reads well."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.model.quadrature import Array
from graphstat.structures.beam.construction.moments import BeamPoles

_ROUND = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_DEEPEST = 0.4  # of the length


@dataclass(frozen=True)
class Proportions:
    """The look wanted of a funicular: its `depth` over its length, and the `steepest` slope of a string.

    With a `tilt`, the pole stands off the level of the closing ray, as a pole chosen by eye would.
    """

    depth: float
    steepest: float
    tilt: float = 0.0

    def poles(
        self, polygon: ForcePolygon, spans: Sequence[tuple[float, float]], *, x: Array, moments: Array, shears: Array
    ) -> BeamPoles:
        """The pole distance, and a level for each span that leaves its two ends at about one height.

        `moments` and `shears` are those to be expected at each `x`, from end to end of the beam.
        """
        length = float(x[-1])
        starts, ends = np.array(spans).T
        at_starts = _unit_funicular(polygon, length, starts)
        at_ends = _unit_funicular(polygon, length, ends)
        levels = (at_starts - at_ends) / (ends - starts)

        # Raising a pole shears its funicular upward, and lifts all those that follow.
        joints = np.array([0.0, *starts[1:], length])
        lifts = np.concatenate([[0.0], np.cumsum(levels * np.diff(joints))])
        curve = _unit_funicular(polygon, length, x) + np.interp(x, joints, lifts)
        depth = float(np.ptp(np.concatenate([curve, curve + moments])))

        load_line = float(np.ptp([vertex.y for vertex in polygon.vertices]))
        for_depth = depth / (self.depth * length)
        # Rather than stand far from a short load line, as a cantilever's would, the pole lets the figure go deeper.
        farthest = max(1.1 * load_line, depth / (_DEEPEST * length))
        for_slope = float(np.abs(shears).max()) / self.steepest
        distance = _rounded(max(min(for_depth, farthest), for_slope, load_line / 40) or 1.0)
        return BeamPoles(distance, (levels + self.tilt * distance).tolist())


def _unit_funicular(polygon: ForcePolygon, length: float, x: Array) -> Array:
    """The height of the funicular at each x, for a pole at the level 0 and the distance 1."""
    tips = np.array([vertex.y for vertex in polygon.vertices])
    places = np.array([0.0, *(force.point.x for force in polygon.forces), length])
    corners = np.concatenate([[0.0], np.cumsum(-tips * np.diff(places))])
    couples = [force.couple.value if force.couple else 0.0 for force in polygon.forces]
    jumps = np.cumsum([0.0, *couples])
    passed = np.searchsorted(places[1:-1], x, side="right")
    heights: Array = np.interp(x, places, corners) + jumps[passed]
    return heights


def _rounded(value: float) -> float:
    """The next round number, or one just below."""
    power = math.floor(math.log10(value))
    digits = next(step for step in _ROUND if step * 10.0**power >= 0.93 * value)
    return float(f"{digits}e{power}")
