"""Places on a frame: at a joint, or at a distance along a member."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from graphstat.model.origin import Pair
from graphstat.model.units import Converter
from graphstat.notation import place as lettered_place
from graphstat.reading.joints.names import SAME_PLACE, JointNames
from graphstat.reading.joints.places import TypedPlaces
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.frame.model import Frame

_NEAR_ENOUGH = 0.005  # of a member's length: how far a typed point may miss it
_ROUNDING = 1e-3  # of a member's length: how far a typed distance may overshoot its end


class OnMember(NamedTuple):
    """A place between the ends of a member, at a distance from its start."""

    member: int
    distance: float


FrameSpot = int | OnMember  # a joint's number, or a place on a member


class Leg(NamedTuple):
    """One member of a straight run. It begins at `offset` along the run, and may point the other way."""

    member: int
    offset: float
    length: float
    is_reversed: bool

    def along_member(self, distance: float) -> float:
        """A distance along the run, as one from the member's start."""
        within = min(max(distance - self.offset, 0.0), self.length)
        return self.length - within if self.is_reversed else within


class MemberFinder:
    """Finds what lies at an x, or at a point. Those are in the user's coordinates."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.slack = 10 * SAME_PLACE * frame.size
        self._joints = np.array([(joint.x, joint.y) for joint in frame.joints])
        self._starts = self._joints[[member.start for member in frame.members]]
        self._ends = self._joints[[member.end for member in frame.members]]
        self._lengths = np.array(frame.lengths)
        self._directions = (self._ends - self._starts) / self._lengths[:, None]
        self._is_bar = np.array([member.is_bar for member in frame.members])
        self._is_vertical = np.abs(self._ends - self._starts)[:, 0] <= SAME_PLACE * frame.size

    def is_vertical(self, member: int) -> bool:
        return bool(self._is_vertical[member])

    def spot_on(self, member: int, distance: float) -> FrameSpot:
        """At either end it is the joint."""
        if distance <= self.slack:
            return self.frame.members[member].start
        if distance >= self.frame.lengths[member] - self.slack:
            return self.frame.members[member].end
        return OnMember(member, distance)

    def point_of(self, spot: FrameSpot) -> Pair:
        point = self.frame.place(spot) if isinstance(spot, int) else self.frame.point_on(*spot)
        return self.frame.origin.placed(*point)

    def spot_at(self, place: Sequence[float], key: Key, among: Sequence[int] | None = None) -> FrameSpot:
        """`place` is (x,) or (x, y). A point may be sought `among` some members only."""
        local = self.frame.origin.local(tuple(place))
        return self._at_x(local[0], key) if len(local) == 1 else self._at_point(np.array(local), key, among)

    def _at_x(self, x: float, key: Key) -> FrameSpot:
        """On a member that spans it, so that a leg gives its top; or else at the only joint there."""
        lefts = np.minimum(self._starts[:, 0], self._ends[:, 0])
        rights = np.maximum(self._starts[:, 0], self._ends[:, 0])
        spanning = (lefts - self.slack <= x) & (x <= rights + self.slack) & ~self._is_vertical
        members: list[int] = np.flatnonzero(spanning & ~self._is_bar).tolist()
        spots = list(dict.fromkeys(self.spot_on(member, self.distance_at_x(member, x)) for member in members))
        if not spots:
            spots += np.flatnonzero(np.abs(self._joints[:, 0] - x) <= self.slack).tolist()
        if len(spots) == 1:
            return spots[0]
        where = f"x = {self.x_in_words(x)}"
        if spots:
            one, other = map(self._name_of, spots[:2])
            raise Refusal(key, f"{one} and {other} are both at {where}; give a point [x, y], or a joint's name")
        if spanning.any():
            raise self.load_on_a_bar(int(spanning.argmax()), key)
        reach = f"{self.x_in_words(lefts.min())} to {self.x_in_words(rights.max())}"
        raise Refusal(key, f"no member is at {where}; the frame reaches from x = {reach}")

    def distance_at_x(self, member: int, x: float) -> float:
        return float((x - self._starts[member, 0]) / self._directions[member, 0])

    def _at_point(self, point: Any, key: Key, among: Sequence[int] | None) -> FrameSpot:
        members = np.arange(len(self._lengths)) if among is None else np.array(among)
        starts, directions, lengths = self._starts[members], self._directions[members], self._lengths[members]
        distances = np.clip(np.sum((point - starts) * directions, axis=1), 0, lengths)
        misses = np.linalg.norm(starts + distances[:, None] * directions - point, axis=1)

        nearest = int(misses.argmin())
        within_reach = misses <= _NEAR_ENOUGH * lengths
        if not within_reach.any():
            member = int(members[nearest])
            x, y = self.frame.origin.placed(*self.frame.point_on(member, float(distances[nearest])))
            on_it = f"[{self._in_words(x)}, {self._in_words(y)}], on {self.frame.members[member].name}"
            raise Refusal(key, f"this point is on no member; the nearest is {on_it}")

        # Where a bar crosses a member, the member is meant.
        as_near = np.flatnonzero(within_reach & (misses <= misses[within_reach].min() + self.slack)).tolist()
        spots = list(dict.fromkeys(self.spot_on(int(members[k]), float(distances[k])) for k in as_near))
        usable = [spot for spot in spots if isinstance(spot, int) or not self._is_bar[spot.member]]
        if not usable:
            raise self.load_on_a_bar(int(members[as_near[0]]), key)
        if joints := [spot for spot in usable if isinstance(spot, int)]:
            return joints[0]
        if len(usable) > 1:
            one, other = map(self._name_of, usable[:2])
            raise Refusal(key, f"{one} and {other} both pass through this point; name one of them in on")
        return usable[0]

    def load_on_a_bar(self, member: int, key: Key) -> Refusal:
        name = self.frame.members[member].name
        start, end = (self.frame.joints[joint].name for joint in self.frame.members[member].joints)
        hinges = f'"{name} at {start}" and "{name} at {end}"'
        cause = f"{name} is a bar, which takes no load between its ends"
        return Refusal(key, f"{cause}; move it from bars to members, and add {hinges} to hinges")

    def x_in_words(self, local_x: float) -> str:
        return self._in_words(self.frame.origin.x + float(local_x))

    def _in_words(self, coordinate: float) -> str:
        return lettered_place(coordinate, extent=self.frame.size)

    def _name_of(self, spot: FrameSpot) -> str:
        return self.frame.joints[spot].name if isinstance(spot, int) else self.frame.members[spot.member].name


class FramePlaces(MemberFinder):
    """Also finds joints and members by their names."""

    def __init__(self, frame: Frame, names: JointNames, converter: Converter) -> None:
        super().__init__(frame)
        self.names = names
        self.converter = converter
        self.typed = TypedPlaces(names, converter)

    def spot(self, typed: Any, key: Key) -> FrameSpot:
        """From a joint's name, a point or an x, as it was typed."""
        if isinstance(typed, str) and typed in self.names.typed and typed not in self.names.joints:
            raise Refusal(key, f"{typed} is a member, and not a joint; give a point [x, y] on it")
        place = self.typed.read(typed, key)
        return place if isinstance(place, int) else self.spot_at(place, key)

    @property
    def midspan(self) -> float:
        """The user's x half way between the outermost supports; or with those on one vertical, across the frame."""
        xs = [self.frame.joints[joint].x for joint in self.frame.support_at]
        if max(xs) - min(xs) <= self.slack:
            xs = [joint.x for joint in self.frame.joints]
        return self.frame.origin.x + (min(xs) + max(xs)) / 2

    def run(self, text: str, key: Key) -> list[Leg]:
        """The members that lead straight from the first joint of "A-C" to its second. Most often there is one."""
        frame = self.frame
        joint, last = self.names.ends(text, key)
        legs: list[Leg] = []
        offset = 0.0
        while joint != last or not legs:
            member = self.names.between(joint, last)
            if member is None:
                member = self._member_towards(joint, last)
            if member is None:
                raise self.names.no_member(text, key)
            start, end = frame.members[member].joints
            legs.append(Leg(member, offset, frame.lengths[member], is_reversed=joint == end))
            offset += frame.lengths[member]
            joint = start if joint == end else end
        return legs

    def _member_towards(self, joint: int, goal: int) -> int | None:
        here, there = self.frame.place(joint), self.frame.place(goal)
        for member, side in self.frame.ends_at[joint]:
            far_end = self.frame.place(self.frame.members[member].joints[1 - side])
            detour = self.frame.lengths[member] + math.dist(far_end, there) - math.dist(here, there)
            if detour <= 1e-6 * self.frame.lengths[member]:
                return member
        return None

    def within(self, run: Sequence[Leg], distance: float, key: Key, *, name: str) -> float:
        """A distance along a run, which may be a little past its end by rounding."""
        length = run[-1].offset + run[-1].length
        if not -self.slack <= distance <= length * (1 + _ROUNDING):
            mend = f"give a distance from its first joint, from 0 to {self._in_words(length)}"
            raise Refusal(key, f"this is off {name}; {mend}")
        return min(max(distance, 0.0), length)
