"""Where there is room round a frame: for its supports, its arrows and its lettering."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import shapely

from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.structures.frame.model import START, Frame, FrameSupport

CLEAR = 0.75  # the cosine of about 41°: an arrow so far from a member is clear of it
_CLEAR_OF_A_SUPPORT = 0.55  # a support's symbol is wider than an arrow
_STRAIGHT_ON = 0.94  # the cosine of 20°
_STEEP = 0.26  # a member within 15° of the vertical has no upper side


def opposite(way: XY) -> XY:
    return -way[0], -way[1]


def to_the_left(way: XY) -> XY:
    return -way[1], way[0]


def is_steep(normal: XY) -> bool:
    """Whether the member that has this normal is a column."""
    return abs(normal[1]) <= _STEEP


def cosine(one: XY, other: XY) -> float:
    """Of the angle between two unit directions. It is rounded, so that equal angles tie."""
    return round(one[0] * other[0] + one[1] * other[1], 6)


def nearness(way: XY, taken: Iterable[XY]) -> float:
    """The cosine of the angle to the nearest direction that is taken."""
    return max((cosine(way, other) for other in taken), default=-1.0)


def clearest(ways: Iterable[XY], taken: Sequence[XY], *, enough: float = CLEAR) -> XY:
    """The first of the `ways` that is clear `enough` of those `taken`, or else the clearest."""
    return min(ways, key=lambda way: max(enough, nearness(way, taken)))


def widest_opening(taken: Sequence[XY]) -> XY:
    """The middle of the widest angle between some directions. Of two as wide, the upper and then the left."""
    angles = sorted(math.atan2(y, x) for x, y in taken)

    def merit(opening: tuple[float, float]) -> float:
        low, high = opening
        middle = (low + high) / 2
        return round(high - low + 0.02 * math.sin(middle) - 0.01 * math.cos(middle), 6)

    low, high = max(pairwise([*angles, angles[0] + math.tau]), key=merit)
    return math.cos((low + high) / 2), math.sin((low + high) / 2)


@dataclass(frozen=True)
class Surroundings:
    """What the shape of a frame decides about its figures. All directions are unit vectors."""

    frame: Frame

    @cached_property
    def extent(self) -> Box:
        return Box.of((joint.x, joint.y) for joint in self.frame.joints)

    @cached_property
    def _lengths(self) -> list[float]:
        """Those of the members, from the shortest. Bars count only where there is nothing else."""
        frame = self.frame
        bending = [length for member, length in zip(frame.members, frame.lengths, strict=True) if not member.is_bar]
        return sorted(bending or frame.lengths)

    @cached_property
    def middling(self) -> float:
        """The length of a middling member."""
        return self._lengths[len(self._lengths) // 2]

    @cached_property
    def prevailing(self) -> float:
        """The length of member that most of the frame has: a mean in which the longer count for more."""
        return sum(length**2 for length in self._lengths) / sum(self._lengths)

    @cached_property
    def runs(self) -> list[list[int]]:
        """The members that bend, in chains that go nearly straight on through joints where no third one meets."""
        frame = self.frame
        run_of = {k: [k] for k, member in enumerate(frame.members) if not member.is_bar}
        for ends in frame.ends_at:
            bending = [(member, side) for member, side in ends if member in run_of]
            if len(bending) == 2 and cosine(*(self.inward(*end) for end in bending)) < -_STRAIGHT_ON:
                one, other = (run_of[member] for member, _ in bending)
                if one is not other:
                    one += other
                    run_of |= dict.fromkeys(other, one)
        return list({run[0]: run for run in run_of.values()}.values())

    def pitch(self, pen: Pen) -> float:
        """That length on the paper, by which symbols are sized and lettering is thinned."""
        return self.middling / pen.sx

    def ends(self, member: int) -> tuple[XY, XY]:
        start, end = self.frame.members[member].joints
        return self.frame.place(start), self.frame.place(end)

    def inward(self, member: int, side: int) -> XY:
        """The direction from one end of a member along it."""
        direction = self.frame.direction(member)
        return direction if side == START else opposite(direction)

    def member_ways(self, joint: int) -> list[XY]:
        return [self.inward(member, side) for member, side in self.frame.ends_at[joint]]

    def taken_at(self, joint: int) -> list[XY]:
        """The directions from a joint of its members, and of the middle and the edges of its support."""
        taken = self.member_ways(joint)
        if joint in self.grounds:
            x, y = self.grounds[joint]
            taken += [(x, y), (0.8 * x - 0.6 * y, 0.8 * y + 0.6 * x), (0.8 * x + 0.6 * y, 0.8 * y - 0.6 * x)]
        if joint in self.anchorages:
            taken.append(self.anchorages[joint])
        return taken

    @cached_property
    def grounds(self) -> dict[int, XY]:
        """For each support, the direction from its joint to the ground."""
        return {support.joint: self._ground(support) for support in self.frame.supports}

    def _ground(self, support: FrameSupport) -> XY:
        members = self.member_ways(support.joint)
        if support.type == "pin":
            return DOWN if nearness(DOWN, members) <= _CLEAR_OF_A_SUPPORT else _behind(members)
        if support.type == "fixed":
            return opposite(members[0]) if len(members) == 1 else _behind(members)
        line = support.restraints[0].direction
        assert line is not None
        ways = [opposite(line), line]
        if support.type == "guided":
            return min(ways, key=lambda way: max(0.0, nearness(way, members)))
        return clearest(ways, members, enough=_CLEAR_OF_A_SUPPORT)

    @cached_property
    def anchorages(self) -> dict[int, XY]:
        """For each rotational spring, the direction from its joint to where it is held."""
        anchorages = {}
        for support in self.frame.supports:
            rotation = support.restraints[-1]
            if rotation.direction is None and math.isfinite(rotation.stiffness):
                ground = self.grounds[support.joint]
                aside = to_the_left(ground)
                ways = [opposite(aside), aside, opposite(ground)]
                anchorages[support.joint] = clearest(ways, self.member_ways(support.joint), enough=0.5)
        return anchorages

    @cached_property
    def _lines(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings([self.ends(k) for k in range(len(self.frame.members))]))

    def is_open(self, member: int, way: XY) -> bool:
        """Whether nothing of the frame lies in this direction from the middle of a member."""
        x, y = self.frame.point_on(member, self.frame.lengths[member] / 2)
        reach = 2 * self.frame.size
        ray = shapely.LineString([(x, y), (x + reach * way[0], y + reach * way[1])])
        return all(met == member for met in self._lines.query(ray, predicate="intersects"))

    @cached_property
    def upper_sides(self) -> list[XY]:
        """The normal of each member that points up. That of a column points left, unless it is on the right face."""
        return [self._upper_side(member) for member in range(len(self.frame.members))]

    def _upper_side(self, member: int) -> XY:
        normal = to_the_left(self.frame.direction(member))
        if not is_steep(normal):
            return normal if normal[1] > 0 else opposite(normal)
        left = normal if normal[0] < 0 else opposite(normal)
        is_on_the_right_face = self.is_open(member, RIGHT) and not self.is_open(member, LEFT)
        return opposite(left) if is_on_the_right_face else left


def _behind(members: Sequence[XY]) -> XY:
    """The floor, the wall or the ceiling that is farthest from them all."""
    return min([DOWN, LEFT, RIGHT, UP], key=lambda way: nearness(way, members))
