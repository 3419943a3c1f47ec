"""A plane frame: its joints, its members and bars, and its supports.

Walk from a member's start to its end. N is positive in tension, M with tension on the right-hand
side, and V is dM/ds. Couples and rotations are positive anticlockwise.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from graphstat.model.holding import RIGID as RIGID
from graphstat.model.origin import Origin, Pair

START, END = 0, 1
SIDES = ("start", "end")
Effect = Literal["N", "V", "M"]
MemberEnd = tuple[int, int]  # a member, and its side


class FrameJoint(NamedTuple):
    """A named point at which members end."""

    name: str
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class FrameMember:
    """A straight member between two joints, which are given by their numbers.

    hinged: whether its start and its end are pinned to their joints.
    bending, axial: EI and EA. Either may be `RIGID`.
    is_bar: a bar is hinged at both ends and carries no load between them, so it has only N.
    """

    name: str
    start: int
    end: int
    hinged: tuple[bool, bool] = (False, False)
    bending: float = 1.0
    axial: float = RIGID
    is_bar: bool = False

    @property
    def joints(self) -> tuple[int, int]:
        return self.start, self.end


class Restraint(NamedTuple):
    """One thing that a support holds: a joint's movement along a unit `direction`, or with none its rotation."""

    joint: int
    direction: Pair | None
    stiffness: float = RIGID

    @property
    def shares(self) -> dict[str, float]:
        """What a unit of its force adds to the reaction's fx, fy and m, where that is anything."""
        if self.direction is None:
            return {"m": 1.0}
        dx, dy = self.direction
        return {part: share for part, share in (("fx", dx), ("fy", dy)) if share}


@dataclass(frozen=True)
class FrameSupport:
    """All that holds one joint to the ground.

    type: the word of the problem file.
    restraints: a pin and a fixed end hold x and then y. Rotation comes last.
    """

    joint: int
    type: str
    restraints: tuple[Restraint, ...]


class EndEffect(NamedTuple):
    """N, V or M at the `START` or the `END` of a member. That of a bar is N at its start."""

    member: int
    side: int
    effect: Effect


class FrameCut(NamedTuple):
    """A section at a distance from a member's start: just `beyond` any load that stands there, or else just before."""

    member: int
    distance: float
    beyond: bool


class PinnedPiece(NamedTuple):
    """Two members that run on unbroken through a joint, and are only pinned to the rest there, as in scissors."""

    joint: int
    ends: tuple[MemberEnd, MemberEnd]


class PinForce(NamedTuple):
    """A part of the force at the pin of a `piece`.

    Its direction is that of N or V at the piece's first end.
    """

    member: int
    side: int
    effect: Effect
    piece: PinnedPiece


Release = Restraint | EndEffect | PinForce  # what may be taken as a redundant


@dataclass(frozen=True, eq=False)
class Frame:
    """A frame, in coordinates measured from its `origin`.

    members: those that bend, and then the bars.
    pieces: those that run through a pin. At each of their joints, something else takes a couple.
    has_stiffness: whether EI, EA and the springs are true values. If not, EI is relative, and no
        movement is found.
    releases: the redundants that the user chose. Any more are chosen for them.
    deck: the chain of joints along which moving loads run.

    Where what is `RIGID` is itself redundant, it shares the load as the limit of equal stiffnesses
    would: first as if the rigid members were alike in EI, and then as if all that do not stretch
    were alike in EA.
    """

    joints: tuple[FrameJoint, ...]
    members: tuple[FrameMember, ...]
    supports: tuple[FrameSupport, ...]
    has_stiffness: bool = False
    releases: tuple[Release, ...] = ()
    deck: tuple[int, ...] = ()
    stations: Mapping[str, FrameCut] = field(default_factory=dict)
    origin: Origin = Origin()
    pieces: tuple[PinnedPiece, ...] = ()

    @cached_property
    def restraints(self) -> tuple[Restraint, ...]:
        return tuple(restraint for support in self.supports for restraint in support.restraints)

    @cached_property
    def bending_members(self) -> tuple[int, ...]:
        """The numbers of all but the bars."""
        return tuple(k for k, member in enumerate(self.members) if not member.is_bar)

    @cached_property
    def support_at(self) -> Mapping[int, FrameSupport]:
        return {support.joint: support for support in self.supports}

    @cached_property
    def ends_at(self) -> list[list[MemberEnd]]:
        """For each joint, the (member, side) of every end that meets there."""
        ends: list[list[MemberEnd]] = [[] for _ in self.joints]
        for k, member in enumerate(self.members):
            ends[member.start].append((k, START))
            ends[member.end].append((k, END))
        return ends

    @cached_property
    def joints_of_nodes(self) -> tuple[int, ...]:
        """A node is what turns as one at a joint.

        First come the joints themselves, and then the pieces.
        """
        return *range(len(self.joints)), *(piece.joint for piece in self.pieces)

    @cached_property
    def nodes(self) -> list[list[int]]:
        """For each member, the nodes of its start and its end."""
        nodes = [[member.start, member.end] for member in self.members]
        for node, piece in enumerate(self.pieces, start=len(self.joints)):
            for member, side in piece.ends:
                nodes[member][side] = node
        return nodes

    @cached_property
    def pivots(self) -> frozenset[int]:
        """The joints through which pieces run."""
        return frozenset(piece.joint for piece in self.pieces)

    @cached_property
    def full_hinges(self) -> frozenset[int]:
        """The joints at which nothing can take a couple."""
        takes_a_couple = {each.joint for each in self.restraints if each.direction is None}
        for member in self.members:
            for joint, is_hinged in zip(member.joints, member.hinged, strict=True):
                if not is_hinged:
                    takes_a_couple.add(joint)
        return frozenset(range(len(self.joints))) - takes_a_couple

    @cached_property
    def redundancy(self) -> int:
        """The unknown forces less the equations of the joints. It means nothing for a mechanism."""
        unknowns = len(self.restraints) + sum(3 - sum(member.hinged) for member in self.members)
        equations = 3 * len(self.joints) - len(self.full_hinges) + len(self.pieces)
        return unknowns - equations

    @cached_property
    def size(self) -> float:
        """Its width or its height, whichever is greater."""
        xs = [joint.x for joint in self.joints]
        ys = [joint.y for joint in self.joints]
        return max(max(xs) - min(xs), max(ys) - min(ys))

    @cached_property
    def lengths(self) -> tuple[float, ...]:
        return tuple(math.dist(self.place(member.start), self.place(member.end)) for member in self.members)

    def place(self, joint: int) -> Pair:
        return self.joints[joint].x, self.joints[joint].y

    def direction(self, member: int) -> Pair:
        """The unit vector from a member's start to its end."""
        (x0, y0), (x1, y1) = map(self.place, self.members[member].joints)
        return (x1 - x0) / self.lengths[member], (y1 - y0) / self.lengths[member]

    def end_cut(self, member: int, side: int) -> FrameCut:
        """Just within the member, so that a load on the joint is outside it."""
        return FrameCut(member, self.lengths[member] if side == END else 0.0, beyond=side == START)

    def point_on(self, member: int, distance: float) -> Pair:
        """The point at a distance from a member's start."""
        x, y = self.place(self.members[member].start)
        dx, dy = self.direction(member)
        return x + distance * dx, y + distance * dy
