"""A plane truss: bars between frictionless joints, loaded only at the joints."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from graphstat.model.loads import Case, PointLoad

GROUND = -1


class TrussJoint(NamedTuple):
    name: str
    x: float
    y: float


class Link(NamedTuple):
    """One unknown force: a bar's, or one part of a reaction, which ends at the `GROUND`.

    A positive force pulls the joint `start` along the unit vector (`ux`, `uy`), so a bar's is tension.
    """

    name: str
    start: int
    end: int
    ux: float
    uy: float
    length: float = 0.0

    def other(self, joint: int) -> int:
        return self.end if joint == self.start else self.start

    def sine(self, other: "Link") -> float:
        return abs(self.ux * other.uy - self.uy * other.ux)


@dataclass(frozen=True, slots=True)
class JointLoad(PointLoad):
    joint: int = 0


@dataclass(frozen=True, eq=False)
class Truss:
    """`restraints` are the parts of the reactions: two to a pin, one to a roller. `stiffnesses` are the bars' EA.

    Links are numbered through the bars and then the restraints. `redundants` are those that the user chose.
    """

    joints: tuple[TrussJoint, ...]
    bars: tuple[Link, ...]
    restraints: tuple[Link, ...]
    stiffnesses: tuple[float, ...] | None = None
    redundants: tuple[int, ...] = ()
    by_joints: bool = False

    @cached_property
    def links(self) -> tuple[Link, ...]:
        return self.bars + self.restraints

    @cached_property
    def meeting(self) -> list[list[int]]:
        """The links at each joint."""
        meeting: list[list[int]] = [[] for _ in self.joints]
        for k, link in enumerate(self.links):
            meeting[link.start].append(k)
            if link.end != GROUND:
                meeting[link.end].append(k)
        return meeting

    @cached_property
    def supports(self) -> dict[int, list[int]]:
        """The restraints at each supported joint."""
        supports: dict[int, list[int]] = {}
        for k, link in enumerate(self.restraints, start=len(self.bars)):
            supports.setdefault(link.start, []).append(k)
        return supports

    @cached_property
    def size(self) -> float:
        _, xs, ys = zip(*self.joints, strict=True)
        return float(max(max(xs) - min(xs), max(ys) - min(ys)))

    @property
    def redundancy(self) -> int:
        """Unknown forces beyond the two equations of each joint."""
        return len(self.links) - 2 * len(self.joints)

    @cached_property
    def flexibilities(self) -> list[float]:
        """L/EA for each bar, with EA = 1 where none is given."""
        stiffnesses = self.stiffnesses or [1.0] * len(self.bars)
        return [bar.length / stiffness for bar, stiffness in zip(self.bars, stiffnesses, strict=True)]


def joint_loads(case: Case) -> dict[int, tuple[float, float]]:
    """The resultant load at each joint that has one."""
    together: dict[int, list[JointLoad]] = {}
    for load in case.loads:
        assert isinstance(load, JointLoad)
        together.setdefault(load.joint, []).append(load)
    resultants = {}
    for joint, loads in together.items():
        fx, fy = math.fsum(load.fx for load in loads), math.fsum(load.fy for load in loads)
        if math.hypot(fx, fy) > 1e-14 * math.hypot(loads[0].fx, loads[0].fy):
            resultants[joint] = fx, fy
    return resultants
