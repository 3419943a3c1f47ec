"""The joints of a frame and the members between them: by their names, or as one line of points."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.model.crowns import crown_x
from graphstat.model.origin import Pair
from graphstat.model.supports import Supports
from graphstat.reading.halves import CROWN_FIRST, is_listed_from_the_crown, other_half
from graphstat.reading.joints.names import SAME_PLACE, JointNames
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.structures.frame.model import Frame, FrameJoint, FrameMember
from graphstat.structures.frame.reading.places import MemberFinder
from graphstat.structures.frame.schema import MOST_MEMBERS, AnyFrameTable

_POINTS = ("frame", "points")
_HINGE = ("frame", "hinge")


@dataclass(frozen=True)
class FrameLayout:
    """The members have as yet no hinges and no stiffness.

    keys: where the file gives each member.
    section_numbers: for each member that bends, its place in `sections`.
    hinge: the joint of the one hinge that a frame by points may have.
    """

    names: JointNames
    members: tuple[FrameMember, ...]
    keys: tuple[Key, ...]
    section_numbers: tuple[int, ...]
    hinge: int | None = None


@dataclass
class _LineOfJoints:
    """The joints of a frame by points, from A to B, and the place in `sections` of each member between them."""

    names: list[str]
    points: list[Pair]
    section_numbers: list[int]


def read_layout(table: AnyFrameTable, warnings: list[str]) -> FrameLayout:
    for name, mend in _keys_amiss(table):
        raise Refusal(("frame", name), mend)
    hinge = None
    if table.points is None:
        assert table.joints is not None
        names = JointNames(table.joints, table="frame", noun="member")
        listed: list[tuple[str, Key]] = [(text, ("frame", "members", k)) for k, text in enumerate(table.members)]
        section_numbers = list(range(len(listed)))
    else:
        line = _line(table, table.points, warnings)
        hinge = _add_hinge(table, line)
        names = JointNames(dict(zip(line.names, line.points, strict=True)), table="frame", noun="member", key=_POINTS)
        listed = [(f"{start}-{end}", _POINTS) for start, end in pairwise(line.names)]
        section_numbers = line.section_numbers

    bending = len(listed)
    listed += [(text, ("frame", "bars", k)) for k, text in enumerate(table.bars)]
    if len(listed) > MOST_MEMBERS:
        _, key = listed[MOST_MEMBERS]
        raise Refusal(key[:2], f"there are more members and bars than the limit of {MOST_MEMBERS:,}; give fewer")

    mistakes = Mistakes()
    members = []
    for k, (text, key) in enumerate(listed):
        is_bar = k >= bending
        with mistakes:
            start, end = names.add_member(text, key, noun="bar" if is_bar else "member")
            members.append(FrameMember(text, start, end, hinged=(is_bar, is_bar), is_bar=is_bar))
    mistakes.refuse()
    names.check_places()
    return FrameLayout(names, tuple(members), tuple(key for _, key in listed), tuple(section_numbers), hinge)


def _keys_amiss(table: AnyFrameTable) -> Iterator[tuple[str, str]]:
    """Those that are lacking, or that mix a frame by points with one by joints; each with its mend."""
    if table.points is not None:
        if table.joints is not None or table.members:
            key = "members" if table.joints is None else "joints"
            yield key, "the points already give the joints and the members; leave out either this or points"
        return
    if table.joints is None:
        yield "joints", "this key is needed; give joints and members, or points"
    if not table.members and not table.bars:
        yield "members", 'this key is needed; name each member by its two joints, as ["A-B", "B-C"]'
    if isinstance(table.supports, Supports):
        yield "supports", 'one word is for a frame by points; give a table by joints, like { A = "pin", D = "fixed" }'
    if table.hinge is not None:
        yield "hinge", 'this is for a frame by points; put a joint there, and name it in hinges, like ["C"]'
    if table.symmetric:
        yield "symmetric", "this is for a frame by points; give every joint, and leave this out"


def _line(table: AnyFrameTable, points: list[Pair], warnings: list[str]) -> _LineOfJoints:
    """A is the first point. Where one word gives the supports it is the left one, as on an arch."""
    if len(points) < 2:
        raise Refusal(_POINTS, "give at least two points: A, any between, and B")
    _check_repeats(points)
    section_numbers = list(range(len(points) - 1))
    if table.symmetric:
        if is_listed_from_the_crown(points):
            warnings.append(CROWN_FIRST)
            points = points[::-1]
            section_numbers.reverse()
        points = points + other_half(points)
        section_numbers += section_numbers[::-1]
    (first_x, _), *_, (last_x, _) = points
    if isinstance(table.supports, Supports) and first_x > last_x:
        points = points[::-1]
        section_numbers.reverse()
    knees = [f"knee{count}" for count in range(1, len(points) - 1)]
    return _LineOfJoints(["A", *knees, "B"], list(points), section_numbers)


def _check_repeats(points: list[Pair]) -> None:
    size = max(math.dist(points[0], point) for point in points)
    for k, (before, point) in enumerate(pairwise(points), start=1):
        if math.dist(before, point) <= SAME_PLACE * size:
            raise Refusal((*_POINTS, k), "this point repeats the one before, so a member has no length; leave it out")
    first_at: dict[Pair, int] = {}
    for k, point in enumerate(points):
        if first_at.setdefault(point, k) != k:
            mend = "the line comes back to an earlier point; for a ring or a branch, give joints and members"
            raise Refusal((*_POINTS, k), mend)


def _add_hinge(table: AnyFrameTable, line: _LineOfJoints) -> int | None:
    """The joint at `hinge`, or else at the crown. Where there is none, one called hinge is put into the line."""
    word = table.supports if isinstance(table.supports, Supports) else None
    if word and not word.inner_hinge and table.hinge is not None:
        raise Refusal(_HINGE, f"a {word} frame has no hinge in the span; leave this out")
    if table.hinge is None and not (word and word.inner_hinge):
        return None

    joints = tuple(FrameJoint(name, *point) for name, point in zip(line.names, line.points, strict=True))
    members = tuple(FrameMember(f"{a}-{b}", k, k + 1) for k, (a, b) in enumerate(pairwise(line.names)))
    frame = Frame(joints, members, supports=())
    spot = MemberFinder(frame).spot_at(table.hinge or (_crown(line.points, size=frame.size),), _HINGE)
    if isinstance(spot, int):
        return spot
    joint = spot.member + 1
    line.names.insert(joint, "hinge")
    line.points.insert(joint, frame.point_on(spot.member, spot.distance))
    line.section_numbers.insert(joint, line.section_numbers[spot.member])
    return joint


def _crown(points: list[Pair], *, size: float) -> float:
    """Its x, as a rib would find it."""
    (first_x, _), *_, (last_x, _) = points
    if last_x - first_x <= SAME_PLACE * size:
        raise Refusal(_HINGE, "with B straight above or below A there is no crown; give the hinge's place, as [x, y]")
    return first_x + crown_x(np.array(points) - points[0], size=size)
