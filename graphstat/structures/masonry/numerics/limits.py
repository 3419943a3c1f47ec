"""Limit analysis of a ring of voussoirs as a linear program.

The unknowns are fx, fy and the moment at the left springing, and one extra: a load factor, or a
margin. Each row keeps one joint from moving in one way, so the duals of the rows are the rates
at which the mechanism's joints move.
"""

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import MODES, Release
from graphstat.structures.masonry.model.voussoirs import Indices, RingJoints, cross
from graphstat.structures.masonry.numerics.simplex import INFINITY, TOLERANCE, Outcome, Simplex, stuck
from graphstat.structures.masonry.numerics.states import RingState, passed

# The dead load in the linear program's units. It sets the solver's tolerance at 1e-12 of that load.
_TOTAL = 100.0
_MOST_CUTS = 80  # rounds of tangents to the curve of crushing
_GREATEST = 1e4  # a live load this many times the dead load is taken to have no bound
_ENDLESS = 1e3  # and so is a thrust this many times the dead load, in a ring that falls

# The numbers of the `MODES`, each with the sign of its turn or slip.
_HINGES = {MODES.index("intrados"): -1.0, MODES.index("extrados"): 1.0}
_SLIPS = {MODES.index("outward"): 1.0, MODES.index("inward"): -1.0}


class _JointRows:
    """The rows of the linear program. Each says: twist · force on the joint + resistance ≥ 0.

    A row has a joint, a mode, and the depth that crushes in that mode. Its twist is the movement
    at unit rate, and its resistance is the work of crushing.
    """

    def __init__(self) -> None:
        self.joints: Indices = np.empty(0, np.intp)
        self.modes: Indices = np.empty(0, np.intp)
        self.depths: Array = np.empty(0)
        self.twists: Array = np.empty((0, 3))
        self.resistances: Array = np.empty(0)

    def __len__(self) -> int:
        return len(self.joints)

    def add(self, joints: Indices, mode: int, depths: Array, twists: Array, resistances: Array) -> None:
        """Add a row for each of these joints."""
        self.joints = np.append(self.joints, joints)
        self.modes = np.append(self.modes, np.full_like(joints, mode))
        self.depths = np.append(self.depths, depths)
        self.twists = np.vstack([self.twists, twists])
        self.resistances = np.append(self.resistances, resistances)

    def keep(self, count: int) -> None:
        """Drop all but the first `count` rows."""
        self.joints = self.joints[:count]
        self.modes = self.modes[:count]
        self.depths = self.depths[:count]
        self.twists = self.twists[:count]
        self.resistances = self.resistances[:count]


class LinearProgram:
    """The linear program whose solutions are the states of one ring under its `dead` load.

    `like` is the program of a similar ring, whose last solution is a good place to start.
    Inside, lengths are parts of the ring's size, and the dead load is `_TOTAL`.
    """

    def __init__(
        self,
        joints: RingJoints,
        material: Material,
        dead: VoussoirLoads,
        like: "LinearProgram | None" = None,
    ) -> None:
        self.joints = joints
        self._origin = joints.middles.mean(axis=0)
        self._length = joints.size
        self._force = float(np.abs(dead.forces / [1.0, 1.0, self._length]).sum()) / _TOTAL
        self._units = self._force * np.array([1.0, 1.0, self._length])
        self._dead = self._passed(dead)
        self._crushing = 0.0  # which stands for masonry that never crushes
        if material.crushing:
            self._crushing = material.crushing * self._length / self._force
        self._simplex: Simplex = like._simplex if like else Simplex()

        self._rows = _JointRows()
        every_joint = np.arange(len(joints))
        for mode in _HINGES:
            self._add_hinges(every_joint, mode, np.zeros(len(joints)))
            if self._crushing:
                self._add_hinges(every_joint, mode, joints.depths / self._length)
        if material.friction:
            self._add_slips(material.friction)
        self._lasting_rows = len(self._rows)
        self._last_crushed: list[Release] = []

    @property
    def endless_thrust(self) -> float:
        """A thrust so great that its line is as good as straight."""
        return _ENDLESS * _TOTAL * self._force

    @property
    def evenly_loaded(self) -> bool:
        """Whether the dead load is its own mirror image, on a ring that is symmetrical."""
        loads = np.diff(self._dead, axis=0)
        image = loads[::-1] * [-1.0, 1.0, -1.0]
        return np.allclose(loads, image, rtol=0.0, atol=TOLERANCE)

    def thrust(self, way: float) -> RingState | Outcome:
        """The state of greatest thrust, or with `way` = -1 of least."""
        return self._solve(np.array([way, 0.0, 0.0, 0.0]))

    def collapse(self, live: VoussoirLoads) -> RingState | Outcome:
        """The state with the greatest factor on the live loads."""
        passing = self._passed(live)
        size = float(np.abs(passing).max()) / _TOTAL
        if not size:
            return "unbounded"
        return self._solve(np.array([0.0, 0.0, 0.0, 1.0]), live=passing / size, unit=1 / size)

    def margin(self, most_thrust: float = INFINITY) -> RingState:
        """The state furthest from every limit. The ring stands if that margin is not negative."""
        aim = np.array([0.0, 0.0, 0.0, 1.0])
        state = self._solve(aim, unit=1 / _TOTAL, margin=True, most_thrust=most_thrust / self._force)
        if isinstance(state, str):
            raise stuck("rounding hides whether the ring stands")
        return state

    def at_joint(self, joint: int, thrust: float, moment: float, most: float) -> RingState | Outcome:
        """The state with the greatest `thrust` × H + `moment` × M at a joint, for H up to `most`."""
        x, y = (self.joints.middles[joint] - self._origin) / self._length
        moment *= self._length
        aim = np.array([thrust + moment * y, -moment * x, moment, 0.0])
        return self._solve(aim / np.abs(aim).max(), most_thrust=most / self._force)

    def _passed(self, loads: VoussoirLoads) -> Array:
        result: Array = passed(loads, len(self.joints), self._origin) / self._units
        return result

    def _add_hinges(self, at: Indices, mode: int, depths: Array) -> None:
        """Add rows against turning about pivots `depths` inside a face. What is outside crushes."""
        sign = _HINGES[mode]
        face = self.joints.outer if sign > 0 else self.joints.inner
        on_face = (face[at] - self._origin) / self._length
        x, y = (on_face - sign * depths[:, None] * self.joints.outward[at]).T
        twists = sign * np.column_stack([y, -x, np.ones_like(x)])
        self._rows.add(at, mode, depths, twists, resistances=self._crushing * depths**2 / 2)

    def _add_slips(self, friction: float) -> None:
        """Add rows against sliding, each way at every joint."""
        joints = self.joints
        zeros = np.zeros(len(joints))
        for mode, sign in _SLIPS.items():
            slips = (friction * joints.forward + sign * joints.outward) / np.hypot(friction, 1)
            twists = np.column_stack([slips, zeros])
            self._rows.add(np.arange(len(joints)), mode, depths=zeros, twists=twists, resistances=zeros)

    def _solve(
        self,
        aim: Array,
        *,
        live: Array | None = None,
        margin: bool = False,
        unit: float = 0.0,
        most_thrust: float = INFINITY,
    ) -> RingState | Outcome:
        """The state with the greatest `aim` · unknowns.

        The extra unknown is the factor on `live`, or the `margin`, or else 0. The state gives it
        times `unit`. Crushing is a curved limit, so tangents are added until the state is within it.
        """
        least_extra = -INFINITY if margin else 0.0
        most_extra = 0.0
        if margin:
            most_extra = _TOTAL
        elif live is not None:
            most_extra = _GREATEST
        lower = np.array([-most_thrust, -INFINITY, -INFINITY, least_extra])
        upper = np.array([most_thrust, INFINITY, INFINITY, most_extra])
        self._simplex.maximise(aim, lower, upper)
        self._drop_old_tangents()

        rows_given = 0
        for _ in range(_MOST_CUTS):
            matrix, least = self._inequalities(rows_given, live, margin=margin)
            rows_given = len(self._rows)
            if outcome := self._simplex.solve_with(matrix, least):
                return outcome
            values, duals = self._simplex.solution()
            if not self._crushing:
                binding = duals != 0
                values = _refined(values, matrix[binding], least[binding], most_thrust, most_extra)
            extra = float(values[3])
            forces = self._joint_forces(values[:3], 0.0 if live is None else extra * live)
            if self._add_tangents(forces, extra if margin else 0.0):
                continue
            if live is not None and extra >= _GREATEST * (1 - 1e-9):
                return "unbounded"
            releases = self._releases(duals)
            self._last_crushed = [each for each in releases if each.crushed]
            return RingState(self.joints, forces * self._units, extra * unit, releases)
        raise stuck("the crushing of the joints does not settle")

    def _inequalities(self, start: int, live: Array | None, *, margin: bool) -> tuple[Array, Array]:
        """The rows from `start` on, as matrix · unknowns ≥ least."""
        at = self._rows.joints[start:]
        twists = self._rows.twists[start:]
        extra_column = np.full(len(at), -1.0 if margin else 0.0)
        if live is not None:
            extra_column = (twists * live[at]).sum(axis=1)
        dead_work = (twists * self._dead[at]).sum(axis=1)
        return np.column_stack([twists, extra_column]), -dead_work - self._rows.resistances[start:]

    def _joint_forces(self, springing: Array, live: Array | float) -> Array:
        """What each joint passes: fx, fy, and the moment about its own middle."""
        forces: Array = self._dead + springing + live
        arms = (self.joints.middles - self._origin) / self._length
        forces[:, 2] -= cross(arms, forces[:, :2])
        return forces

    def _drop_old_tangents(self) -> None:
        """Keep only the last hinges' tangents, since the rest would be all but parallel to new ones."""
        self._rows.keep(self._lasting_rows)
        for hinge in self._last_crushed:
            depth = hinge.crushed / self._length
            self._add_hinges(np.array([hinge.joint]), MODES.index(hinge.mode), np.array([depth]))

    def _add_tangents(self, forces: Array, margin: float) -> bool:
        """Add a tangent to the curve of crushing where `forces` lie furthest outside; say if any do."""
        if not self._crushing:
            return False
        count_before = len(self._rows)
        normal = (forces[:, :2] * self.joints.forward).sum(axis=1)
        depths = self.joints.depths / self._length
        crushed = np.clip(normal / self._crushing, 0.0, depths)
        holding = normal * (depths / 2 - crushed)
        resistance = self._crushing * crushed**2 / 2
        slack = 3 * TOLERANCE * max(1.0, float(np.abs(forces).max()) / _TOTAL)
        for mode, sign in _HINGES.items():
            excess = margin - sign * forces[:, 2] - holding - resistance
            padded = np.pad(excess, 1, constant_values=-np.inf)
            neighbours = np.maximum(padded[:-2], padded[2:])
            peaks = np.flatnonzero((excess > slack) & (excess >= neighbours))
            self._add_hinges(peaks, mode, crushed[peaks])
        return len(self._rows) > count_before

    def _releases(self, duals: Array) -> tuple[Release, ...]:
        """The joints that give. Two tangents at one joint make one hinge, between their pivots."""
        rates = np.abs(duals)
        totals: dict[tuple[int, int], Array] = {}  # the rate, and the rate times the depth
        for row in np.flatnonzero(rates > 1e-11 * rates.max()).tolist():
            key = int(self._rows.joints[row]), int(self._rows.modes[row])
            totals[key] = totals.get(key, 0.0) + rates[row] * np.array([1.0, self._rows.depths[row]])
        releases = []
        for (joint, mode), (rate, rate_times_depth) in sorted(totals.items()):
            crushed = rate_times_depth / rate * self._length
            if mode in _HINGES:
                rate = rate / self._length
            releases.append(Release(joint, MODES[mode], float(rate), float(crushed)))
        return tuple(releases)


def _refined(values: Array, rows: Array, least: Array, most_thrust: float, most_extra: float) -> Array:
    """The `values`, corrected to meet the binding `rows` exactly. An unknown at its bound stays.

    Hinges at neighbouring joints magnify what the simplex leaves over.
    """
    if not len(rows):
        return values
    thrust, _, _, extra = values
    free = np.array([abs(thrust) < most_thrust, True, True, extra not in (0, most_extra)])
    correction = np.linalg.lstsq(rows * free, least - rows @ values, rcond=1e-9)[0]
    result: Array = values + free * correction
    return result
