"""One line of pressure: measured at every joint, and compared with the numerical state."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import tidied
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.notation import tidy
from graphstat.structures.masonry.construction.pressure import JointThrust, RingPressure
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.releases import MODES, Release, reserves
from graphstat.structures.masonry.model.voussoirs import VoussoirRing
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.states import RingState

_TOUCHING = 1e-10  # of the greatest thrust times the ring's size
ANGLE = Kind(angle=1)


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
    def sizes(self) -> Array:
        """The size of the thrust on each joint."""
        return np.hypot(self.normal, self.shear)

    @cached_property
    def obliquities(self) -> Array:
        """The angle of each thrust from its joint's normal, in degrees."""
        return np.degrees(np.arctan2(tidied(self.shear, self.force), tidied(self.normal, self.force)))

    def outside(self, joint: int) -> float:
        """How far beyond the nearer face the line cuts a joint that it presses."""
        return float(abs(self.moment[joint] / self.normal[joint]) - self.ring.joints.depths[joint] / 2)

    @cached_property
    def force(self) -> float:
        """The greatest force on any joint."""
        return float(self.sizes.max())

    @property
    def thrust_at_b(self) -> float | None:
        """The horizontal force on the right springing, if inclined loads make it differ from H."""
        tips = self.pressure.loads.polygon.vertices
        if abs(tips[-1].x - tips[0].x) <= 1e-9 * self.force:
            return None
        return tips[-1].x - self.pressure.funicular.pole.x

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

    def work_of_loads(self, mechanism: Mechanism) -> float:
        """Their virtual work in a mechanism. It balances that of the drawn thrusts on the joints that give."""
        joints = self.ring.joints
        work = 0.0
        for release, rate in zip(mechanism.releases, mechanism.rates.tolist(), strict=True):
            k = release.joint
            force = self.normal[k] * joints.forward[k] + self.shear[k] * joints.outward[k]
            *velocity, turn = release.twist(joints, self.material.friction, about=joints.middles[k])
            work -= rate * (force @ velocity + self.moment[k] * turn)
        return work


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
    if line.thrust_at_b is not None:
        at_b = state.forces[-1, 0]
        label = "Horizontal force at B"
        ledger.compare("thrust_at_B", label, FORCE, state.size, drawn=line.thrust_at_b, summed=at_b, report=False)


def compare_thrust(
    ledger: Ledger, line: MeasuredLine, state: RingState, *, headline: bool = False, searched: bool = True
) -> None:
    """Check the pole distance. Unless the file gave the line's points, they were `searched` for."""
    label = f"{thrust_name(line)} of this line"
    ledger.compare(
        "thrust",
        label,
        FORCE,
        state.size,
        drawn=line.pressure.H,
        summed=state.thrust,
        headline=headline,
        confirmed=searched,
    )


def thrust_name(line: MeasuredLine) -> str:
    """Under inclined loads there is no one H."""
    return "H" if line.thrust_at_b is None else "Ax"


def confirm_limit(ledger: Ledger, line: MeasuredLine, state: RingState, origin: Origin) -> None:
    """Check that a line passes no joint's limit, and reaches it wherever the linear program says.

    The first makes it a lower bound. By the second, it meets the upper bound of the mechanism.
    """
    compare_line(ledger, line, state)
    scale = state.size * line.ring.joints.size
    least = line.reserves.min()
    ledger.compare("reserve", "Least reserve of a joint", MOMENT, scale, drawn=least, summed=0.0, report=False)
    at_hinges = max(line.reserves[each.joint, MODES.index(each.mode)] for each in state.releases)
    label = "Greatest reserve of a joint that gives"
    ledger.compare("hinge_reserve", label, MOMENT, scale, drawn=at_hinges, summed=0.0, report=False)
    _compare_hinge_places(ledger, line, state)
    ledger.put("hinges", [_hinge_report(line, each, origin) for each in line.touches])


def _compare_hinge_places(ledger: Ledger, line: MeasuredLine, state: RingState) -> None:
    thrusts = line.pressure.thrusts
    hinges = [each.joint for each in line.touches if thrusts[each.joint].point and state.normal[each.joint]]
    if hinges:
        scale = line.ring.joints.size * state.size / np.abs(state.normal[hinges]).min()
        drawn = np.array([point.x for k in hinges if (point := thrusts[k].point)])
        summed = np.array([state.pressure_point(k)[0] for k in hinges])
        ledger.compare_all("hinge_x", "x of a hinge", LENGTH, scale, drawn=drawn, summed=summed)


def _hinge_report(line: MeasuredLine, hinge: Release, origin: Origin) -> dict[str, object]:
    joints = line.ring.joints
    x, y = line.point(hinge)
    return {
        "joint": hinge.joint,
        "mode": hinge.mode,
        "x": tidy(origin.x + x, joints.size),
        "y": tidy(origin.y + y, joints.size),
        "angle": tidy(math.degrees(joints.angle(hinge.joint)), 90.0),
    }
