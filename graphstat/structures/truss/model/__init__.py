"""A plane truss: bars between frictionless joints, loaded only at the joints."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin

GROUND = -1


class TrussJoint(NamedTuple):
    """A named point at which bars are pinned together."""

    name: str
    x: float
    y: float

    @property
    def place(self) -> tuple[float, float]:
        return self.x, self.y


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
        """The joint at its far end from this one."""
        return self.end if joint == self.start else self.start

    def sine(self, other: "Link") -> float:
        """How squarely two links cut: 0 if they are parallel, 1 at right angles."""
        return abs(self.ux * other.uy - self.uy * other.ux)


@dataclass(frozen=True, slots=True)
class TrussLoad(PointLoad):
    """A force at a joint, which is given by its number. Its x and y are the user's."""

    joint: int = 0


@dataclass(frozen=True, eq=False)
class Truss:
    """A plane truss on its supports. Its links are numbered through the bars and then the restraints.

    restraints: the parts of the reactions, two to a pin and one to a roller or a spring.
    stiffnesses: the EA of each bar.
    redundants: the links that the user chose to cut.
    by_joints: whether the user wants a polygon for each joint, and no reciprocal figure.
    origin: the point from which the joints are measured.
    springs: the stiffness of each restraint that is a spring, by its link.
    expansion: the strain of a bar for each degree that it is warmed.
    deck: the joints that carry distributed and moving loads, from left to right.
    """

    joints: tuple[TrussJoint, ...]
    bars: tuple[Link, ...]
    restraints: tuple[Link, ...]
    stiffnesses: tuple[float, ...] | None = None
    redundants: tuple[int, ...] = ()
    by_joints: bool = False
    origin: Origin = Origin()
    springs: Mapping[int, float] = field(default_factory=dict)
    expansion: float = 0.0
    deck: tuple[int, ...] = ()

    @cached_property
    def links(self) -> tuple[Link, ...]:
        return self.bars + self.restraints

    def is_bar(self, link: int) -> bool:
        return link < len(self.bars)

    def is_pin(self, joint: int) -> bool:
        """Whether the support at a joint is a pin, and not a roller."""
        return len(self.supports[joint]) == 2

    def support_type(self, joint: int) -> str:
        """The word of the problem file for the support at a joint."""
        if self.is_pin(joint):
            return "pin"
        return "spring" if self.supports[joint][0] in self.springs else "roller"

    def shared_joint(self, pair: Sequence[int]) -> int | None:
        """The joint at which two links meet, if they do."""
        first, second = (self.links[k] for k in pair)
        for joint in (first.start, first.end):
            if joint != GROUND and joint in (second.start, second.end):
                return joint
        return None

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
        """Its width or its height, whichever is the greater."""
        xs = [joint.x for joint in self.joints]
        ys = [joint.y for joint in self.joints]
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

    @cached_property
    def link_flexibilities(self) -> list[float]:
        """Those of the bars, and then of the restraints: 1/k for a spring, and 0 for a rigid one."""
        restraints = range(len(self.bars), len(self.links))
        return self.flexibilities + [1 / self.springs[k] if k in self.springs else 0.0 for k in restraints]

    @cached_property
    def deck_x(self) -> list[float]:
        return [self.joints[joint].x for joint in self.deck]


def bar_between(name: str, joints: Sequence[TrussJoint], start: int, end: int) -> Link:
    """The joints, which go by their numbers, must be apart."""
    dx = joints[end].x - joints[start].x
    dy = joints[end].y - joints[start].y
    length = math.hypot(dx, dy)
    return Link(name, start, end, dx / length, dy / length, length)


def pin_at(name: str, joint: int) -> list[Link]:
    return [Link(f"{name}.fx", joint, GROUND, ux=1.0, uy=0.0), Link(f"{name}.fy", joint, GROUND, ux=0.0, uy=1.0)]


def simply_supported(
    joints: Sequence[TrussJoint], pairs: Sequence[tuple[int, int]], *, pin: int, roller: int, origin: Origin
) -> Truss:
    """A truss with a bar between each of some `pairs` of joints, on a pin and on a roller that holds it up."""
    bars = [bar_between(f"{joints[start].name}-{joints[end].name}", joints, start, end) for start, end in pairs]
    restraints = [*pin_at(joints[pin].name, pin), Link(joints[roller].name, roller, GROUND, ux=0.0, uy=1.0)]
    return Truss(tuple(joints), tuple(bars), tuple(restraints), origin=origin)


def joint_loads(case: Case) -> dict[int, tuple[float, float]]:
    """The resultant load at each joint that has one."""
    together: dict[int, list[TrussLoad]] = {}
    for load in case.loads:
        assert isinstance(load, TrussLoad)
        together.setdefault(load.joint, []).append(load)
    resultants = {}
    for joint, loads in together.items():
        fx = math.fsum(load.fx for load in loads)
        fy = math.fsum(load.fy for load in loads)
        cancelled = math.hypot(fx, fy) <= 1e-14 * math.hypot(loads[0].fx, loads[0].fy)
        if not cancelled:
            resultants[joint] = fx, fy
    return resultants
