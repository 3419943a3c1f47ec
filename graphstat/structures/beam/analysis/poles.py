"""Where to put the poles of a beam's funiculars. Any would do; these give a figure that is neither flat nor steep."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.beam.construction.parallel_forces import Garland

_ROUND = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_DEEPEST = 0.4  # of the length


@dataclass(frozen=True)
class Shape:
    """The wanted `depth` of a figure over its length, and the `steepest` slope of a string.

    With a `tilt`, the pole stands off the level of the closing ray, as a pole chosen by eye would.
    """

    depth: float
    steepest: float
    tilt: float = 0.0

    def poles(
        self, garland: Garland, spans: Sequence[tuple[float, float]], x: Array, heights: Array, slope: float
    ) -> tuple[float, list[float]]:
        """The pole distance, and a level for each span that leaves its ends about level.

        Times the pole distance, the closing line will stand `heights` over the curve at `x`, at up to `slope` to it.
        """
        forces, length = garland.polygon.forces, float(x[-1])
        tips = np.array([vertex.y for vertex in garland.polygon.vertices])
        places = np.array([0.0, *(force.point.x for force in forces), length])
        couples = np.cumsum([0.0, *(force.couple.value if force.couple else 0.0 for force in forces)])
        # The funicular for a pole at the level 0 and the distance 1.
        corners = np.concatenate([[0.0], np.cumsum(-tips * np.diff(places))])

        def curve(at: Array) -> Array:
            result: Array = np.interp(at, places, corners) + couples[np.searchsorted(places[1:-1], at, side="right")]
            return result

        starts, ends = np.array(spans).T
        levels = (curve(starts) - curve(ends)) / (ends - starts)
        bounds = np.array([0.0, *starts[1:], length])
        hung = curve(x) + np.interp(x, bounds, np.concatenate([[0.0], np.cumsum(levels * np.diff(bounds))]))
        depth = float(np.ptp(np.concatenate([hung, hung + heights])))
        wanted, load_line = depth / (self.depth * length), float(np.ptp(tips))
        # Rather than stand far from a short load line, as a cantilever's would, the pole lets the figure go deeper.
        wanted = min(wanted, max(1.1 * load_line, depth / (_DEEPEST * length)))
        distance = _rounded(max(wanted, slope / self.steepest, load_line / 40) or 1.0)
        return distance, (levels + self.tilt * distance).tolist()


def _rounded(value: float) -> float:
    power = math.floor(math.log10(value))
    return float(f"{next(step for step in _ROUND if step * 10.0**power >= 0.93 * value)}e{power}")
