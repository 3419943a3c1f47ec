"""One line of pressure: constructed from its hinges, and compared at every joint with the numerical state."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.constructions.force_polygon import Force, force
from graphstat.geometry import Construction
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.masonry.analysis.conditions import Mark
from graphstat.structures.masonry.construction.poles import Loading, loading
from graphstat.structures.masonry.construction.pressure import Bed, PressureLine, edge_pressure, pressure_line
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import MODES, Release, reserves
from graphstat.structures.masonry.model.voussoirs import Indices, VoussoirRing
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.wall import edge_pressures

_TOUCHING = 1e-10  # of the greatest thrust times the ring's size


def forces_of(board: Construction, loads: VoussoirLoads) -> list[Force]:
    rows = zip(loads.points.tolist(), loads.forces.tolist(), strict=True)
    return [force(board, point, fx, fy, couple=couple) for point, (fx, fy, couple) in rows]


def lay_off(board: Construction, forces: Sequence[Force], bearers: Indices, count: int, figure: str) -> Loading:
    """Voussoir by voussoir, and on each from left to right."""
    order = np.lexsort((np.array([each.point.x for each in forces]), bearers))
    strings = np.searchsorted(bearers[order], np.arange(count + 1)).tolist()
    return loading(board, [forces[k] for k in order.tolist()], strings, figure)


@dataclass(frozen=True, eq=False)
class DrawnLine:
    ring: VoussoirRing
    material: Material
    pressure: PressureLine
    steps: list[str]

    @cached_property
    def measured(self) -> Array:
        """For each joint: the normal force, the shear, and the moment about its middle."""
        rows = []
        for each in self.pressure.thrusts:
            moment = float(each.moment or 0.0) if each.e is None else -each.normal.value * each.e.value
            rows.append((each.normal.value, each.shear.value, moment))
        return np.array(rows)

    @cached_property
    def force(self) -> float:
        return float(np.hypot(*self.measured[:, :2].T).max())

    @cached_property
    def reserves(self) -> Array:
        return reserves(self.ring.joints, self.material, *self.measured.T)

    def _where(self, chosen: Any) -> list[Release]:
        return [Release(joint, MODES[mode]) for joint, mode in np.argwhere(chosen).tolist()]

    @cached_property
    def touches(self) -> list[Release]:
        """Every joint that is on the point of giving, which in a symmetrical ring is more than a mechanism needs."""
        return self._where(np.abs(self.reserves) <= _TOUCHING * self.force * self.ring.joints.size)

    @cached_property
    def faults(self) -> list[Release]:
        """The joints that cannot bear this line."""
        return self._where(self.reserves < -_TOUCHING * self.force * self.ring.joints.size)

    def point(self, release: Release) -> tuple[float, float]:
        """Where the thrust meets the joint."""
        found = self.pressure.thrusts[release.joint].point
        x, y = release.pivot(self.ring.joints).tolist() if found is None else found
        return x, y


def draw_line(
    ring: VoussoirRing, material: Material, loads: Loading, beds: Sequence[Bed], marks: Sequence[Mark], caption: str
) -> DrawnLine:
    board = loads.trial.board
    earlier = len(board.captions)
    board.step(caption)
    pressure = pressure_line(loads, beds, [each.on(board, beds) for each in marks])
    return DrawnLine(ring, material, pressure, board.captions[earlier:])


def compare_line(ledger: Ledger, line: DrawnLine, state: RingState, *, limiting: bool = True) -> None:
    """A `limiting` line must reach a limit and nowhere pass it, which makes what it gives a lower bound."""
    joints, moment = line.ring.joints, state.size * line.ring.joints.size
    ledger.compare_all("N", "Normal force on a joint", FORCE, state.size, -line.measured[:, 0], -state.normal)
    ledger.compare_all("V", "Shear on a joint", FORCE, state.size, line.measured[:, 1], state.shear)
    ledger.compare_all("M", "Moment on a joint", MOMENT, moment, -line.measured[:, 2], -state.forces[:, 2])
    ledger.put("thrust", tidy(state.thrust, state.size))
    if not limiting:
        return
    ledger.compare("reserve", "Least reserve of a joint", MOMENT, moment, line.reserves.min(), 0.0, report=False)
    hinges = []
    for each in line.touches:
        x, y = (tidy(value, joints.size) for value in line.point(each))
        angle = tidy(math.degrees(math.atan2(*joints.outward[each.joint])), 90.0)
        hinges.append({"joint": each.joint, "mode": each.mode, "x": x, "y": y, "angle": angle})
    ledger.put("hinges", hinges)


def compare_joints(ledger: Ledger, line: DrawnLine, state: RingState) -> list[float | None]:
    """Report each joint. Returns the drawn pressures at their edges."""
    joints, width = line.ring.joints, line.material.width
    line.pressure.funicular.board.step(
        "At each joint, resolve the ray square to it and along it. These give the obliquity and the edge stress."
    )
    drawn = [edge_pressure(*each, width) for each in zip(line.pressure.thrusts, joints.depths.tolist(), strict=True)]
    rows, stresses = [], []
    columns = state.normal, state.shear, state.forces[:, 2], joints.depths, joints.middles, joints.outward
    for thrust, stress, normal, shear, moment, depth, (x, y), (dx, dy) in zip(
        line.pressure.thrusts, drawn, *(column.tolist() for column in columns), strict=True
    ):
        row: dict[str, float | None] = dict.fromkeys(("x", "y", "e", "pressure"))
        if thrust.point is not None and normal:
            e = -moment / normal
            row |= {"x": tidy(x + e * dx, joints.size), "y": tidy(y + e * dy, joints.size), "e": tidy(e, joints.size)}
            if stress is not None and abs(e) < depth / 2:
                row["pressure"] = most = max(edge_pressures(normal / width, e, -depth / 2, depth / 2)[2:])
                # Near an edge the triangle is short, and magnifies any rounding in e.
                stresses.append((most, stress.value, most * state.size / normal * joints.size / (depth / 2 - abs(e))))
        obliquity = tidy(math.degrees(math.atan2(shear, normal)), 90.0)
        forces = {"thrust": math.hypot(normal, shear), "N": -normal, "V": shear}
        rows.append(row | {name: tidy(value, state.size) for name, value in forces.items()} | {"obliquity": obliquity})
    ledger.put("joints", rows)
    if stresses:
        computed, measured, scale = max(stresses)
        ledger.compare(
            "pressure",
            "Greatest edge stress",
            STRESS,
            scale,
            measured,
            computed,
            unit=ledger.findings.problem.units.stress,
        )
    if (at_crown := line.pressure.thrusts[joints.crown].e) is not None and (normal := state.normal[joints.crown]):
        scale, computed = joints.size * state.size / abs(normal), -state.forces[joints.crown, 2] / normal
        ledger.compare("e", "e at the crown", LENGTH, scale, at_crown.value, computed, report=False)
    return [None if each is None else each.value for each in drawn]
