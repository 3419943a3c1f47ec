"""Limit analysis of a ring of voussoirs as a linear programme.

The unknowns are the force and moment at the left springing, and one more: a load factor, or a margin. Each row keeps
one joint from moving in one way, so the duals of the rows are the rates at which the mechanism's joints move.
"""

from typing import Literal

import highspy
import numpy as np

from graphstat.errors import ProblemError
from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import MODES, Release
from graphstat.structures.masonry.model.voussoirs import Indices, RingJoints, cross
from graphstat.structures.masonry.numerics.states import RingState, passed

Outcome = Literal["impossible", "unbounded"]
Options = dict[str, bool | str | float]

_TOTAL = 100.0  # the dead load in the programme's units, which sets the solver's absolute tolerance at 1e-12 of it
_TOLERANCE = 1e-10
_MOST_CUTS = 80  # rounds of tangents to the curve of crushing
_GREATEST = 1e4  # a live load this many times the dead load is taken to have no bound
_OPTIONS: Options = {
    "output_flag": False,
    "presolve": "off",
    "solver": "simplex",
    "simplex_strategy": 1,
    "simplex_scale_strategy": 0,
    "primal_feasibility_tolerance": _TOLERANCE,
    "dual_feasibility_tolerance": _TOLERANCE,
    "small_matrix_value": 1e-12,
}
# If the simplex stalls: afresh, then the primal one, then with more room for rounding. The checks judge the answer.
_ATTEMPTS: list[Options] = [
    {},
    {},
    {"simplex_strategy": 4},
    {"primal_feasibility_tolerance": 1e-8, "dual_feasibility_tolerance": 1e-8},
]
_INFINITY, _Status = highspy.kHighsInf, highspy.HighsModelStatus


class LinearProgram:
    """The states of one ring under its dead load. Each solve starts from the basis of the last."""

    def __init__(
        self, joints: RingJoints, material: Material, dead: VoussoirLoads, like: "LinearProgram | None" = None
    ) -> None:
        self.joints, self._origin, self._length = joints, joints.middles.mean(axis=0), joints.size
        self._force = float(np.abs(dead.forces / [1.0, 1.0, self._length]).sum()) / _TOTAL
        self._units = self._force * np.array([1.0, 1.0, self._length])
        self._dead = self._passed(dead)
        self._crushing = material.crushing and material.crushing * self._length / self._force
        self._highs: highspy.Highs = like._highs if like else _solver()
        self._bases: dict[int, highspy.HighsBasis] = like._bases if like else {}
        # A row is a joint, a mode and a depth of crushing; its twist and its resistance follow from those.
        self._rows: tuple[Indices, Indices, Array] = (np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0))
        self._twists, self._resistances = np.empty((0, 3)), np.empty(0)
        every, depths = np.arange(len(joints)), joints.depths / self._length
        for mode in (0, 1):
            self._add_hinges(every, mode, 0 * depths)
            if self._crushing:
                self._add_hinges(every, mode, depths)
        friction = material.friction or 0.0
        for mode, way in ((2, -1.0), (3, 1.0)) if friction else ():
            slips = (friction * joints.forward - way * joints.outward) / np.hypot(friction, 1)
            self._add(every, mode, 0 * depths, np.column_stack([slips, 0 * depths]))
        self._fixed, self._crushed = len(self._twists), list[Release]()

    @property
    def evenly_loaded(self) -> bool:
        """Whether each voussoir carries the mirror image of its fellow's dead load, if the ring is symmetrical."""
        each = np.diff(self._dead, axis=0)
        return np.allclose(each, each[::-1] * [-1.0, 1.0, -1.0], rtol=0.0, atol=_TOLERANCE)

    def thrust(self, way: float) -> RingState | Outcome:
        """The state of greatest thrust, or with `way` = -1 of least."""
        return self._solve(np.array([way, 0.0, 0.0, 0.0]))

    def collapse(self, live: VoussoirLoads) -> RingState | Outcome:
        """The greatest factor on the live loads."""
        passing = self._passed(live)
        size = float(np.abs(passing).max()) / _TOTAL
        return self._solve(np.array([0.0, 0.0, 0.0, 1.0]), passing / size, 1 / size) if size else "unbounded"

    def margin(self) -> RingState:
        """The state that keeps every row furthest from its limit. The ring stands if that margin is not negative."""
        state = self._solve(np.array([0.0, 0.0, 0.0, 1.0]), None, 1 / _TOTAL, margin=True)
        if isinstance(state, str):
            raise _stuck(state)
        return state

    def at_joint(self, joint: int, thrust: float, moment: float, most: float) -> RingState | Outcome:
        """The greatest sum of multiples of a joint's level force and moment, with a thrust of at most `most`."""
        x, y = (self.joints.middles[joint] - self._origin) / self._length
        moment *= self._length
        aim = np.array([thrust + moment * y, -moment * x, moment, 0.0])
        return self._solve(aim / np.abs(aim).max(), most=most / self._force)

    def _passed(self, loads: VoussoirLoads) -> Array:
        result: Array = passed(loads, len(self.joints), self._origin) / self._units
        return result

    def _add_hinges(self, at: Indices, mode: int, depths: Array) -> None:
        """The pivot lies `depths` inside the face, and what is outside it crushes."""
        face, way = (self.joints.outer, 1.0) if mode else (self.joints.inner, -1.0)
        x, y = ((face[at] - self._origin) / self._length - way * depths[:, None] * self.joints.outward[at]).T
        self._add(at, mode, depths, way * np.column_stack([y, -x, np.ones_like(x)]))

    def _add(self, at: Indices, mode: int, depths: Array, twists: Array) -> None:
        joints, modes, crushed = self._rows
        self._rows = np.append(joints, at), np.append(modes, np.full_like(at, mode)), np.append(crushed, depths)
        self._twists = np.vstack([self._twists, twists])
        self._resistances = np.append(self._resistances, (self._crushing or 0.0) * depths**2 / 2)

    def _solve(
        self,
        aim: Array,
        live: Array | None = None,
        unit: float = 0.0,
        most: float = _INFINITY,
        *,
        margin: bool = False,
    ) -> RingState | Outcome:
        low, high = (-_INFINITY, _TOTAL) if margin else (0.0, 0.0 if live is None else _GREATEST)
        highs, given = self._highs, 0
        highs.clearModel()
        highs.addVars(4, np.array([-most, -_INFINITY, -_INFINITY, low]), np.array([most, _INFINITY, _INFINITY, high]))
        highs.changeColsCost(4, np.arange(4, dtype=np.int32), -aim)
        # Tangents left by other solves would be all but parallel to new ones, so only the last hinges keep theirs.
        self._keep(self._fixed)
        for each in self._crushed:
            self._add_hinges(np.array([each.joint]), MODES.index(each.mode), np.array([each.crushed / self._length]))
        for _ in range(_MOST_CUTS):
            at, twists = self._rows[0][given:], self._twists[given:]
            fourth = np.full(len(at), -float(margin)) if live is None else (twists * live[at]).sum(axis=1)
            least = -(twists * self._dead[at]).sum(axis=1) - self._resistances[given:]
            if outcome := self._run(matrix := np.column_stack([twists, fourth]), least, first=not given):
                return outcome
            solution, given = highs.getSolution(), len(self._twists)
            values, duals = np.array(solution.col_value), np.array(solution.row_dual)
            if not self._crushing:
                values = _refined(values, matrix[duals != 0], least[duals != 0], most, high)
            springing, extra = values[:3], float(values[3])
            forces = self._dead + springing + (0.0 if live is None else extra * live)
            forces[:, 2] -= cross((self.joints.middles - self._origin) / self._length, forces[:, :2])
            if not self._cut(forces, extra * margin):
                if live is not None and extra >= _GREATEST * (1 - 1e-9):
                    return "unbounded"
                releases = self._releases(duals)
                self._crushed = [each for each in releases if each.crushed]
                return RingState(self.joints, forces * self._units, extra * unit, releases)
        raise _stuck("the crushing of the joints does not settle")

    def _keep(self, count: int) -> None:
        joints, modes, depths = self._rows
        self._rows = joints[:count], modes[:count], depths[:count]
        self._twists, self._resistances = self._twists[:count], self._resistances[:count]

    def _run(self, matrix: Array, least: Array, *, first: bool) -> Outcome | None:
        """Add rows, and solve."""
        highs, count, (rows, columns) = self._highs, len(matrix), np.nonzero(np.abs(matrix) > 1e-12)
        starts, values = np.searchsorted(rows, np.arange(count)).astype(np.int32), matrix[rows, columns]
        highs.addRows(count, least, np.full(count, _INFINITY), len(rows), starts, columns.astype(np.int32), values)
        if first and count in self._bases:
            highs.setBasis(self._bases[count])
        for options in _ATTEMPTS:
            _set(highs, options)
            highs.run()
            _set(highs, {name: _OPTIONS[name] for name in options})
            if (status := highs.getModelStatus()) == _Status.kOptimal:
                if first:
                    self._bases[count] = highs.getBasis()
                return None
            if status in (_Status.kInfeasible, _Status.kUnbounded):
                return "impossible" if status == _Status.kInfeasible else "unbounded"
            highs.clearSolver()
        raise _stuck(highs.modelStatusToString(status))

    def _cut(self, forces: Array, margin: float) -> bool:
        """Add a tangent to the curve of crushing wherever the state is furthest outside it; say if there was any."""
        if not self._crushing:
            return False
        normal, depths = (forces[:, :2] * self.joints.forward).sum(axis=1), self.joints.depths / self._length
        crushed, added = np.clip(normal / self._crushing, 0.0, depths), False
        for mode, way in ((0, -1.0), (1, 1.0)):
            excess = margin - way * forces[:, 2] - normal * (depths / 2 - crushed) - self._crushing * crushed**2 / 2
            padded = np.pad(excess, 1, constant_values=-np.inf)
            slack = 3 * _TOLERANCE * max(1.0, float(np.abs(forces).max()) / _TOTAL)
            peaks = np.flatnonzero((excess > slack) & (excess >= np.maximum(padded[:-2], padded[2:])))
            self._add_hinges(peaks, mode, crushed[peaks])
            added |= bool(len(peaks))
        return added

    def _releases(self, duals: Array) -> tuple[Release, ...]:
        """Two tangents at one joint make one hinge, between their pivots."""
        rates, (joints, modes, depths) = np.abs(duals), self._rows
        found: dict[tuple[int, int], Array] = {}
        for row in np.flatnonzero(rates > 1e-11 * rates.max()).tolist():
            key = int(joints[row]), int(modes[row])
            found[key] = found.get(key, 0.0) + rates[row] * np.array([1.0, depths[row]])
        return tuple(
            Release(
                joint, MODES[mode], float(rate / (self._length if mode < 2 else 1)), float(depth / rate * self._length)
            )
            for (joint, mode), (rate, depth) in sorted(found.items())
        )


def _refined(values: Array, rows: Array, least: Array, most: float, high: float) -> Array:
    """Meet the binding rows exactly: hinges at neighbouring joints magnify what the simplex leaves over."""
    free = np.array([abs(values[0]) < most, True, True, values[3] != high and values[3] != 0])
    if not len(rows):
        return values
    result: Array = values + free * np.linalg.lstsq(rows * free, least - rows @ values, rcond=1e-9)[0]
    return result


def _solver() -> highspy.Highs:
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    _set(highs, _OPTIONS)
    return highs


def _set(highs: highspy.Highs, options: Options) -> None:
    for name, value in options.items():
        highs.setOptionValue(name, value)


def _stuck(reason: str) -> ProblemError:
    return ProblemError(f"masonry: the limit analysis cannot be finished ({reason}); check the sizes and their units")
