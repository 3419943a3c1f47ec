"""The bars that a file gives for a pier or abutment: sets of like bars, each bent in one plane."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.reinforcement.model import Bar
from graphstat.structures.wall.model.projection import FROM_DOWNSTREAM, FROM_LEFT, Viewpoint, plan_under

SEEN_TRUE = {"z": FROM_DOWNSTREAM, "x": FROM_LEFT, "y": plan_under(FROM_LEFT)}  # by the axis along which bars repeat


@dataclass(frozen=True)
class BarSet:
    """One `bar`, as it is seen true, at each of some `places` along an axis."""

    bar: Bar
    axis: Literal["x", "y", "z"]
    places: tuple[float, ...]

    @property
    def viewpoint(self) -> Viewpoint:
        return SEEN_TRUE[self.axis]

    def corners_at(self, place: float) -> Array:
        """Rows (x, y, z), for the bar at one place."""
        corners: Array = np.array(self.bar.corners) @ self.viewpoint.axes[:2]
        corners[:, "xyz".index(self.axis)] = place
        return corners
