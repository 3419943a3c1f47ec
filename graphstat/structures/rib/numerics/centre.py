"""The elastic centre and the conjugate axes, from the flexibility of a rib's free end."""

from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.numerics.chord import ChordAxes


@dataclass(frozen=True)
class CentreSums:
    """The elastic centre, the slope of the conjugate axis, and the sums about them."""

    x: float
    y: float
    weight: float
    second_moment_x: float
    slope: float
    second_moment_y: float

    @classmethod
    def of(cls, rib: Rib, compliance: Array, *, hinged: bool) -> "CentreSums":
        """From how A moves under a unit force or couple. If the rib is `hinged`, the hinge is the centre."""
        chord = ChordAxes.of(rib.axis)
        weight = compliance[2, 2]
        if hinged:
            x, y = rib.axis.point(rib.hinge)
            above_chord = y - chord.slope * x
        else:
            x = -compliance[1, 2] / weight
            above_chord = compliance[0, 2] / weight
        # Unit forces through the centre, each resolved along the chord, with its moment about A.
        along_chord = np.array([1.0, 0.0, -above_chord])
        vertical = np.array([0.0, 1.0, x])
        second_moment_x = vertical @ compliance @ vertical
        tilt = -(along_chord @ compliance @ vertical) / second_moment_x
        conjugate = along_chord + tilt * vertical
        return cls(
            x=x,
            y=above_chord + chord.slope * x,
            weight=weight,
            second_moment_x=second_moment_x,
            slope=chord.slope + tilt,
            second_moment_y=conjugate @ compliance @ conjugate,
        )

    def levers(self, points: Array) -> tuple[Array, Array]:
        """How far each point lies to the left of the vertical axis, and above the conjugate one."""
        x, y = points.T
        return self.x - x, y - self.y - self.slope * (x - self.x)

    def redundants(self, wrench: Array) -> dict[str, float]:
        """A wrench as H along the conjugate axis, a vertical force Y and a couple M, all at the centre."""
        fx, fy, about_a = wrench.tolist()
        return {"H": fx, "Y": fy - self.slope * fx, "M": about_a - self.x * fy + self.y * fx}
