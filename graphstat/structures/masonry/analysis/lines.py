"""One line of pressure: measured at every joint, and compared with the numerical state."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.masonry.construction.pressure import JointThrust, RingPressure
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.releases import MODES, Release, reserves
from graphstat.structures.masonry.model.voussoirs import VoussoirRing
from graphstat.structures.masonry.numerics.states import RingState

_TOUCHING = 1e-10  # of the greatest thrust times the ring's size


@dataclass(frozen=True, eq=False)
class MeasuredLine:
    """A constructed line of pressure, with what it puts on each joint and what that has to spare."""

    ring: VoussoirRing
    material: Material
    pressure: RingPressure

    @cached_property
    def normal(self) -> Array:
        """The force square to each joint; compression is positive."""
        return np.array([each.normal.value for each in self.pressure.thrusts])

    @cached_property
    def shear(self) -> Array:
        """The force along each joint; outward is positive."""
        return np.array([each.shear.value for each in self.pressure.thrusts])

    @cached_property
    def moment(self) -> Array:
        """The anticlockwise moment about the middle of each joint."""
        return np.array([_moment(each) for each in self.pressure.thrusts])

    @cached_property
    def force(self) -> float:
        """The greatest force on any joint."""
        return float(np.hypot(self.normal, self.shear).max())

    @cached_property
    def reserves(self) -> Array:
        """For each joint and each of the `MODES`, the moment by which it is short of giving."""
        return reserves(self.ring.joints, self.material, self.normal, self.shear, self.moment)

    @cached_property
    def touches(self) -> list[Release]:
        """The joints on the point of giving: in a symmetrical ring, more than a mechanism needs."""
        return _releases(np.abs(self.reserves) <= self._slack)

    @cached_property
    def faults(self) -> list[Release]:
        """The joints that cannot bear this line."""
        return _releases(self.reserves < -self._slack)

    @property
    def _slack(self) -> float:
        return _TOUCHING * self.force * self.ring.joints.size

    def point(self, release: Release) -> tuple[float, float]:
        """Where the thrust meets a joint that gives."""
        point = self.pressure.thrusts[release.joint].point
        x, y = release.pivot(self.ring.joints).tolist() if point is None else point
        return x, y


def _moment(thrust: JointThrust) -> float:
    if thrust.e is None:
        return float(thrust.moment or 0.0)
    return -thrust.normal.value * thrust.e.value


def _releases(giving: NDArray[np.bool_]) -> list[Release]:
    """From a table with a row for each joint and a column for each mode."""
    return [Release(joint, MODES[mode]) for joint, mode in np.argwhere(giving).tolist()]


def compare_line(ledger: Ledger, line: MeasuredLine, state: RingState) -> None:
    """Check the force and the moment on every joint."""
    moment_scale = state.size * line.ring.joints.size
    ledger.compare_all("N", "Normal force on a joint", FORCE, state.size, drawn=-line.normal, summed=-state.normal)
    ledger.compare_all("V", "Shear on a joint", FORCE, state.size, drawn=line.shear, summed=state.shear)
    ledger.compare_all("M", "Moment on a joint", MOMENT, moment_scale, drawn=-line.moment, summed=-state.moment)
    ledger.put("thrust", tidy(state.thrust, state.size))


def compare_limiting_line(ledger: Ledger, line: MeasuredLine, state: RingState) -> None:
    """Check also that a line reaches a limit and nowhere passes one, so that it is a lower bound."""
    compare_line(ledger, line, state)
    joints = line.ring.joints
    ledger.compare(
        "reserve",
        "Least reserve of a joint",
        MOMENT,
        state.size * joints.size,
        drawn=line.reserves.min(),
        summed=0.0,
        report=False,
    )
    hinges = []
    for each in line.touches:
        x, y = (tidy(value, joints.size) for value in line.point(each))
        angle = tidy(math.degrees(joints.angle(each.joint)), 90.0)
        hinges.append({"joint": each.joint, "mode": each.mode, "x": x, "y": y, "angle": angle})
    ledger.put("hinges", hinges)
