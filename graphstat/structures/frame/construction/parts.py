"""The frame taken apart into rigid parts, and the links that join them. Nothing is drawn yet.

A *node* is a joint, a piece that runs through a pin, or an end of a member that is not rigidly
joined to either. A *part* is a tree of members between nodes, or a pin by itself. A *link* is one
unknown force or couple between two nodes, or a node and the ground.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.model.origin import Pair
from graphstat.structures.frame.model import (
    END,
    START,
    Effect,
    EndEffect,
    Frame,
    MemberEnd,
    PinForce,
    Release,
    Restraint,
)

_FEW_SUPPORTS = 8
GROUND = -1


class FrameLink(NamedTuple):
    """One unknown force or couple, whose size is the value of `effect`.

    A positive size acts `on` one node along `direction`, and the other way on the node that it is
    exerted `by`. With no direction it is a couple, anticlockwise on the first.
    """

    effect: Release
    on: int
    by: int
    direction: Pair | None


class Branch(NamedTuple):
    """A member in the tree of its part.

    `near` is the node towards the root, which is at the member's `near_side`.
    """

    member: int
    near_side: int
    near: int
    far: int


@dataclass(frozen=True)
class RigidPart:
    """A tree of members that are rigidly joined, or a pin by itself.

    The first of `nodes` is the root, and each branch comes after the one that leads to it.
    """

    nodes: tuple[int, ...]
    branches: tuple[Branch, ...]
    is_pin: bool


class FrameParts:
    """The rigid parts of a frame and its links.

    Closed rings are cut open, and so are the ends that the user releases.

    joint_of: the joint at which each node lies. The first nodes are the joints themselves.
    links: first those of the frame's restraints, in their order.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.joint_of = list(frame.joints_of_nodes)
        self._released = {(each.member, each.side) for each in frame.releases if isinstance(each, EndEffect)}
        self._loose: dict[MemberEnd, int] = {}
        for end in self._ends_to_loosen():
            self._loosen(end)
        self._reached: set[int] = set()
        self._walked: set[int] = set()
        self.parts = self._grow(self._first_roots())
        for node in [*frame.support_at, *self._nodes()]:
            if node not in self._reached:
                self.parts += self._grow([node])
        self.links = list(self._links())
        self.link_of = {link.effect: k for k, link in enumerate(self.links)}
        bars = [k for k, member in enumerate(frame.members) if member.is_bar]
        self.link_of_bar = {bar: self.link_of[EndEffect(bar, START, "N")] for bar in bars}

    def node(self, member: int, side: int) -> int:
        return self._loose.get((member, side), self.frame.nodes[member][side])

    def _nodes(self) -> range:
        return range(len(self.joint_of))

    def _loosen(self, end: MemberEnd) -> None:
        member, side = end
        self._loose[end] = len(self.joint_of)
        self.joint_of.append(self.frame.members[member].joints[side])

    def _ends_to_loosen(self) -> Iterator[MemberEnd]:
        for joint in range(len(self.frame.joints)):
            ends = self._ends_at(joint)
            carrier = self._carrier_of_pin(joint)
            for member, side in ends:
                is_hinged = self.frame.members[member].hinged[side]
                if (member, side) in self._released or (is_hinged and (member, side) != carrier):
                    yield member, side

    def _ends_at(self, joint: int) -> list[MemberEnd]:
        """Those of members that bend. A bar is a link, and belongs to no part."""
        members = self.frame.members
        return [(k, side) for k, side in self.frame.ends_at[joint] if not members[k].is_bar]

    def _carrier_of_pin(self, joint: int) -> MemberEnd | None:
        """The end with which the pin of a simple hinge is taken.

        Where more things meet, it is a free body itself.
        """
        frame = self.frame
        ends = self._ends_at(joint)
        if joint not in frame.full_hinges or not ends:
            return None
        first, *other_ends = ends
        has_bars = len(frame.ends_at[joint]) > len(ends)
        has_support = joint in frame.support_at
        others = len(other_ends) + int(has_bars) + int(has_support)
        return first if others <= 1 else None

    def _first_roots(self) -> list[int]:
        """A part of its own for each fixed end, or for each of many supports, keeps the paths of the forces short."""
        if len(self.frame.supports) > _FEW_SUPPORTS:
            return list(self.frame.support_at)
        released = set(self.frame.releases)
        fixed = [support for support in self.frame.supports if len(support.restraints) == 3]
        return [support.joint for support in fixed if released.isdisjoint(support.restraints)]

    def _grow(self, roots: Sequence[int]) -> list[RigidPart]:
        """Grow a tree from each root, all at one pace.

        A member that would close a ring is cut at its far end.
        """
        nodes = {root: [root] for root in roots}
        branches: dict[int, list[Branch]] = {root: [] for root in roots}
        self._reached.update(roots)
        waiting = deque((root, root) for root in roots)
        while waiting:
            root, near = waiting.popleft()
            for member, side in self._ends_at(self.joint_of[near]):
                if member in self._walked or self.node(member, side) != near:
                    continue
                far_side = END if side == START else START
                if self.node(member, far_side) in self._reached:
                    self._loosen((member, far_side))
                far = self.node(member, far_side)
                self._walked.add(member)
                self._reached.add(far)
                nodes[root].append(far)
                branches[root].append(Branch(member, side, near, far))
                waiting.append((root, far))
        hinges = self.frame.full_hinges
        return [
            RigidPart(tuple(nodes[root]), tuple(branches[root]), is_pin=not branches[root] and root in hinges)
            for root in roots
        ]

    def _links(self) -> Iterator[FrameLink]:
        frame = self.frame
        for restraint in frame.restraints:
            yield support_link(restraint, restraint.joint)
        for (k, side), node in self._loose.items():
            outer = frame.nodes[k][side]
            for effect, on, by, direction in self._across((k, side), inner=node, outer=outer):
                if direction or not frame.members[k].hinged[side]:
                    yield FrameLink(EndEffect(k, side, effect), on, by, direction)
        for node, piece in enumerate(frame.pieces, start=len(frame.joints)):
            first, _ = piece.ends
            for effect, on, by, direction in self._across(first, inner=node, outer=piece.joint):
                if direction:
                    yield FrameLink(PinForce(*first, effect, piece), on, by, direction)
        for k, member in enumerate(frame.members):
            if member.is_bar:
                tension = EndEffect(k, START, "N")
                yield FrameLink(tension, member.start, member.end, frame.direction(k))

    def _across(self, end: MemberEnd, *, inner: int, outer: int) -> Iterator[tuple[Effect, int, int, Pair | None]]:
        """N, V and M between a member's `inner` node and what lies beyond.

        Each acts on what is before the cut.
        """
        member, side = end
        on, by = (inner, outer) if side == END else (outer, inner)
        dx, dy = self.frame.direction(member)
        yield "N", on, by, (dx, dy)
        yield "V", on, by, (dy, -dx)
        yield "M", on, by, None


def support_link(restraint: Restraint, node: int) -> FrameLink:
    return FrameLink(restraint, node, GROUND, restraint.direction)
