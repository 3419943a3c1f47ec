"""The forces that each course of a wall adds, drawn against computed."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall


def compare_forces(
    ledger: Ledger, wall: Wall, drawn: DrawnWall, bodies: Sequence[exact.BodyAbove], scale: float
) -> None:
    """What a course adds is the difference between the `bodies` above its two joints."""
    parts_drawn, parts_summed = [], []
    places_drawn, places_summed = [], []
    upper: dict[str, exact.SummedForce] = {}
    first = 0
    least_thrust = scale
    for joint, body in zip(drawn.joints, bodies, strict=True):
        for index in range(first, joint.index):
            acting = drawn.acting[index]
            if acting.kind == "load":
                continue
            added = body.kinds[acting.kind].less(upper.get(acting.kind, exact.SummedForce()))
            parts_drawn.append(drawn.parts_of(index))
            parts_summed.append((added.fx, added.fy))
            back = wall.back(joint.level)
            if back and acting.is_thrust:
                least_thrust = min(least_thrust, abs(added.fx))
                places_drawn.append(tuple(acting.force.point))
                places_summed.append(exact.cut_with_back(added, back))
        upper = body.kinds
        first = joint.index

    ledger.compare_all("forces", "Forces of the courses", FORCE, scale, np.array(parts_drawn), np.array(parts_summed))
    if places_drawn:
        # Rounding in the moments moves a small thrust the most.
        reach = wall.size * scale / least_thrust
        label = "Places of the thrusts"
        ledger.compare_all("places", label, LENGTH, reach, np.array(places_drawn), np.array(places_summed))
