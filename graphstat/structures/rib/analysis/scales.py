"""The sizes against which the errors of a load case are judged."""

import math
from dataclasses import dataclass, replace

import numpy as np

from graphstat.analysis.checks import MOMENT
from graphstat.model.units import Kind
from graphstat.structures.rib.numerics.flexibility import RibResponse

_SMALL_THRUST = 0.01  # of the loads: a smaller thrust is judged against them, and not against itself


@dataclass(frozen=True)
class Scales:
    """The sizes of a case's forces and moments, and the least that an error of division is set against."""

    force: float
    moment: float
    least_thrust: float
    least_moment: float

    def of(self, kind: Kind) -> float:
        return self.moment if kind == MOMENT else self.force

    def at_least(self, force: float) -> "Scales":
        """The same, for a case whose forces are differences of forces as great as this."""
        if force <= self.force:
            return self
        return replace(self, force=force, moment=self.moment * force / self.force)


def scales_of(response: RibResponse) -> Scales:
    loading = response.loading
    axis = response.rib.axis
    fx, fy, _ = loading.forces.T
    loads = float(np.hypot(fx, fy).sum() + np.abs(loading.couples).sum() / axis.size)
    ax, ay, fixing = response.at_a
    force = max(loads, math.hypot(ax, ay), abs(fixing) / axis.size) or 1.0
    flatness = min(1.0, axis.span / (4 * axis.lever))
    return Scales(
        force=force,
        moment=force * axis.size,
        least_thrust=_SMALL_THRUST * (loads or force) * flatness,
        # A fixing moment is a small difference of large sums, of the size of H × rise.
        least_moment=max(abs(response.thrust) * axis.rise, 0.1 * force * axis.size),
    )


def least_movement(greatest: float, scale: float) -> float:
    """A deflection is held to 2 % of the greatest: four times the tolerance on a thrust."""
    return max(4 * greatest, 1e-6 * scale)
