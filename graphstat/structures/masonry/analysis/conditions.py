"""What a line is constructed from: the hinges and sliding joints that the programme names.

Where these leave the line some freedom, as when both springings slide, further points are taken from its state.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from graphstat.geometry import Construction
from graphstat.model.quadrature import Array
from graphstat.structures.masonry.construction.poles import Condition, Leaning, Passing
from graphstat.structures.masonry.construction.pressure import Bed, friction_line
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import MODES, Release, reserves
from graphstat.structures.masonry.numerics.states import RingState, passed

_INDEPENDENT = 1e-6


@dataclass(frozen=True)
class Mark:
    """At a joint, a point for the thrust to pass; or else the tangent of the angle at which it leans outward."""

    joint: int
    point: tuple[float, float] | None
    lean: float = 0.0

    def on(self, board: Construction, beds: Sequence[Bed]) -> Condition:
        if self.point is None:
            return Leaning(self.joint, friction_line(board, beds[self.joint], self.lean))
        return Passing(self.joint, board.point(*self.point, role="hinge"))


def mark(state: RingState, material: Material, release: Release) -> Mark:
    """With a finite strength, a hinge's thrust passes through the middle of the crushed block."""
    k, joints = release.joint, state.joints
    if not release.hinged:
        return Mark(k, None, -release.sign * (material.friction or 0.0))
    point = release.pivot(joints)
    if material.crushing and state.normal[k] > 1e-9 * state.size:
        point = joints.middles[k] - joints.outward[k] * state.forces[k, 2] / state.normal[k]
    return Mark(k, (float(point[0]), float(point[1])))


def marks(state: RingState, material: Material, live: VoussoirLoads | None = None) -> list[Mark]:
    """Three that fix the line or, with a `live` load, four that fix its factor too. Fewer if there are no more."""
    joints, chosen = state.joints, list[Mark]()
    origin, basis = joints.middles.mean(axis=0), list[Array]()
    passing = None
    if live is not None:
        passing = passed(live, len(joints), origin) / [1.0, 1.0, joints.size]
        passing /= np.abs(passing).max()

    def remainder(each: Mark) -> Array:
        """What the condition says that those already chosen do not."""
        if each.point is None:
            way = joints.outward[each.joint] - each.lean * joints.forward[each.joint]
            row = np.append(way / np.hypot(*way), 0.0)
        else:
            x, y = (each.point - origin) / joints.size
            row = np.array([y, -x, 1.0])
        if passing is not None:
            row = np.append(row, row @ passing[each.joint])
        for known in basis:
            row = row - (row @ known) * known
        return row

    def take(candidates: list[Mark], least: float) -> None:
        while candidates and len(chosen) < 3 + (live is not None):
            rows = [remainder(each) for each in candidates]
            lengths = [float(np.sqrt(row @ row)) for row in rows]
            k = max(range(len(rows)), key=lambda k: round(lengths[k], 10))
            if lengths[k] < least:
                return
            basis.append(rows[k] / lengths[k])
            chosen.append(candidates.pop(k))

    named = [mark(state, material, release) for release in state.releases]
    take(named, 100 * _INDEPENDENT)
    if len(chosen) < 3 + (live is not None):
        # Hinges at three joints in a row of a fine ring are all but in line, and a point far away serves better.
        spare = _spare(state)
        for candidates, least in ((spare, 1000 * _INDEPENDENT), (named, _INDEPENDENT), (spare, _INDEPENDENT)):
            take(candidates, least)
    return sorted(chosen, key=lambda each: each.joint)


def widest(state: RingState, material: Material) -> list[Mark]:
    """As `marks`, but of all the joints that the line touches, the outermost and the one nearest the crown."""
    joints = state.joints
    spare = reserves(joints, material, state.normal, state.shear, state.forces[:, 2])[:, :2]
    touched = np.argwhere(
        (np.abs(spare) < 1e-11 * state.size * joints.size) & (state.normal > 1e-3 * state.size)[:, None]
    )
    if len(touched) > 3:
        middle = min(touched[1:-1].tolist(), key=lambda each: abs(each[0] - joints.crown))
        three = [Release(k, MODES[mode]) for k, mode in (touched[0].tolist(), middle, touched[-1].tolist())]
        return marks(replace(state, releases=tuple(three)), material)
    return marks(state, material)


def _spare(state: RingState) -> list[Mark]:
    """On some of the state's own thrusts, the points nearest to the middles of their joints."""
    found, joints = [], state.joints
    for k in np.unique(np.linspace(0, len(joints) - 1, 9).round().astype(int)).tolist():
        (fx, fy, moment), (x, y) = state.forces[k].tolist(), joints.middles[k].tolist()
        if (square := fx * fx + fy * fy) > (1e-6 * state.size) ** 2:
            found.append(Mark(k, (x + moment * fy / square, y - moment * fx / square)))
    return found
