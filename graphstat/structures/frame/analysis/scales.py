"""The sizes beside which the results of a case are judged.

They come from the loads and the numerical route.
"""

import math
from typing import NamedTuple

import numpy as np

from graphstat.structures.frame.model import RIGID, Effect, Frame
from graphstat.structures.frame.model.loads import FrameCase, JointLoad, MemberLoad, SpreadLoad
from graphstat.structures.frame.numerics import FrameNumbers

_FELT = 1e-4  # of the movement that the forces could give one member: the scale of a frame that does not move


class CaseScales(NamedTuple):
    """The sizes of one case's forces and moments. `loads` is the sum of the sizes of its loads."""

    loads: float
    force: float
    moment: float

    def of(self, effect: Effect) -> float:
        return self.moment if effect == "M" else self.force


def scales_of(frame: Frame, case: FrameCase, numbers: FrameNumbers) -> CaseScales:
    singles: list[JointLoad | MemberLoad] = [*case.on_joints, *case.on_members]
    loads = sum(math.hypot(load.fx, load.fy) + abs(load.m) / frame.size for load in singles)
    loads += sum(map(_whole_load, case.along_members))
    normal, shear, moment = np.abs(numbers.ends).max(axis=(0, 1)).tolist()
    force = max(loads, normal, shear, moment / frame.size, _force_of_strains(frame, case)) or 1.0
    return CaseScales(loads, force, moment=max(moment, force * max(frame.lengths)))


def _whole_load(load: SpreadLoad) -> float:
    first, last = load.per_length
    return (load.end - load.start) * (abs(first) + abs(last)) / 2


def scale_of_movements(frame: Frame, case: FrameCase, scales: CaseScales, greatest: float) -> float:
    possible = []
    for member, length in zip(frame.members, frame.lengths, strict=True):
        possible.append(scales.force * length / member.axial)
        if not member.is_bar:
            possible.append(scales.moment * length**2 / member.bending)
    for restraint in frame.restraints:
        action = scales.force if restraint.direction else scales.moment * frame.size
        possible.append(action / restraint.stiffness)
    return max(greatest, imposed_movement(frame, case), _FELT * max(possible)) or 1.0


def imposed_movement(frame: Frame, case: FrameCase) -> float:
    """The greatest movement that a strain or a support imposes."""
    amounts = [math.hypot(*movement) for movement in case.movements.values()]
    for member, strain in case.strains.items():
        length = frame.lengths[member]
        amounts += abs(strain.stretch(length)), abs(strain.curvature) * length**2
    return max(amounts, default=0.0)


def _force_of_strains(frame: Frame, case: FrameCase) -> float:
    """What that movement would cost the softest member, for a case in which it happens to cost nothing."""
    if not frame.redundancy:
        return 0.0
    stiffnesses = [
        member.axial / frame.size if member.is_bar else member.bending / frame.size**3 for member in frame.members
    ]
    softest = min(stiffnesses)
    return 0.0 if softest == RIGID else softest * imposed_movement(frame, case)
