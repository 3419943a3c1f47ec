"""Loads that are spread along the members of a frame."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Literal, NamedTuple

from graphstat.model.origin import Pair
from graphstat.reading.loads import direction_of_distributed
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import LoadTable
from graphstat.structures.frame.model.loads import SpreadLoad
from graphstat.structures.frame.reading.places import FramePlaces

_DOWN = (0.0, -1.0)
_NAME_THEM = 'name the members that it acts on, as on = "B-C"'


class _EvenLoad(NamedTuple):
    """An intensity that goes evenly from `first` at `start` to `last` at the greater `end`."""

    start: float
    end: float
    first: float
    last: float

    def at(self, place: float) -> float:
        if place >= self.end:
            return self.last
        return self.first + (self.last - self.first) * (place - self.start) / (self.end - self.start)


class _Covered(NamedTuple):
    """The part of a member that a load covers: two distances from its start, and the intensity at each."""

    member: int
    distances: Pair
    intensities: Pair
    is_reversed: bool = False  # whether the file names the member from its other end


class _MemberReach(NamedTuple):
    left: float
    right: float
    member: int


def distributed_loads(load: LoadTable, index: int, places: FramePlaces) -> Iterator[SpreadLoad]:
    key = ("load", index)
    name = load.name or ""
    direction = direction_of_distributed(load, index)
    if load.per == "depth":
        raise Refusal((*key, "per"), "this is for the fill over an arch; give the two intensities on each member")
    if load.on is not None and load.mirror:
        raise Refusal((*key, "mirror"), "the members are named already; name their images too, and leave this out")

    named = load.on or _only_member(load, places)
    for text in named:
        for covered in _along_run(text, load, key, places):
            yield _spread(covered, direction, load, key, places, name=name)
    if named:
        return

    _check_unambiguous(direction, key, places)
    line = _line_by_x(load, key, places)
    for covered in _by_x(line, key, places):
        yield _spread(covered, direction, load, key, places, name=name)
    if load.mirror:
        twice_midspan = 2 * places.frame.origin.local_x(places.midspan)
        image = _EvenLoad(twice_midspan - line.end, twice_midspan - line.start, first=line.last, last=line.first)
        mirrored = None if direction is None else (-direction[0], direction[1])
        for covered in _by_x(image, (*key, "mirror"), places):
            yield _spread(covered, mirrored, load, key, places, name=f"{name}′" if name else "")


def _only_member(load: LoadTable, places: FramePlaces) -> tuple[str, ...]:
    """A column has no width, but a load on the whole of it can mean nothing else."""
    that_bend = [k for k, member in enumerate(places.frame.members) if not member.is_bar]
    is_whole = load.start is None and load.end is None and not load.mirror
    if is_whole and len(that_bend) == 1 and places.is_vertical(that_bend[0]):
        return (places.frame.members[that_bend[0]].name,)
    return ()


def _even_load(load: LoadTable, key: Key, *, start: float, end: float, slack: float) -> _EvenLoad:
    assert load.distributed is not None
    first, last = load.distributed[0], load.distributed[-1]
    if abs(end - start) <= slack:
        mend = "the load begins and ends at one place; give it a length, or use force"
        raise Refusal((*key, "from" if load.end is None else "to"), mend)
    return _EvenLoad(start, end, first, last) if start < end else _EvenLoad(end, start, last, first)


def _along_run(text: str, load: LoadTable, key: Key, places: FramePlaces) -> Iterator[_Covered]:
    run = places.run(text, (*key, "on"))
    length = run[-1].offset + run[-1].length
    start = 0.0 if load.start is None else places.within(run, load.start, (*key, "from"), name=text)
    end = length if load.end is None else places.within(run, load.end, (*key, "to"), name=text)
    line = _even_load(load, key, start=start, end=end, slack=places.slack)
    for leg in run:
        near = max(line.start, leg.offset)
        far = min(line.end, leg.offset + leg.length)
        if far - near <= places.slack:
            continue
        if places.frame.members[leg.member].is_bar:
            raise places.load_on_a_bar(leg.member, (*key, "on"))
        distances = leg.along_member(near), leg.along_member(far)
        yield _Covered(leg.member, distances, (line.at(near), line.at(far)), leg.is_reversed)


def _check_unambiguous(direction: Pair | None, key: Key, places: FramePlaces) -> None:
    """A load that goes by x passes over the vertical members. Only of a vertical load is that surely meant."""
    is_vertical = direction is not None and not direction[0]
    for k, member in enumerate(places.frame.members):
        if not is_vertical and not member.is_bar and places.is_vertical(k):
            raise Refusal((*key, "on"), f"this load may or may not act on {member.name}; {_NAME_THEM}")


def _extents(places: FramePlaces, *, of_bars: bool = False) -> list[_MemberReach]:
    """Those of the members that are not vertical, from left to right."""
    frame = places.frame
    extents = []
    for k, member in enumerate(frame.members):
        if member.is_bar == of_bars and not places.is_vertical(k):
            left, right = sorted(frame.joints[joint].x for joint in member.joints)
            extents.append(_MemberReach(left, right, k))
    return sorted(extents)


def _line_by_x(load: LoadTable, key: Key, places: FramePlaces) -> _EvenLoad:
    extents = _extents(places) or _extents(places, of_bars=True)
    if not extents:
        raise Refusal((*key, "on"), f"every member is vertical, so the load cannot go by x; {_NAME_THEM}")
    origin = places.frame.origin
    start = extents[0].left if load.start is None else origin.local_x(load.start)
    end = max(extent.right for extent in extents) if load.end is None else origin.local_x(load.end)
    return _even_load(load, key, start=start, end=end, slack=places.slack)


def _by_x(line: _EvenLoad, key: Key, places: FramePlaces) -> Iterator[_Covered]:
    """Under each x of the load there must be one member, and no more."""
    members = places.frame.members
    clipped = [_MemberReach(max(left, line.start), min(right, line.end), k) for left, right, k in _extents(places)]
    covered = sorted(extent for extent in clipped if extent.right - extent.left > places.slack)
    for one, other in pairwise(covered):
        if other.left < one.right - places.slack:
            both = f"{members[one.member].name} and {members[other.member].name}"
            raise Refusal(key, f"{both} are one above the other, so either may carry this load; {_NAME_THEM}")

    ends = [line.start, *(x for extent in covered for x in (extent.left, extent.right)), line.end]
    for left, right in zip(ends[::2], ends[1::2], strict=True):
        if right - left > places.slack:
            raise _on_no_member(left, right, key, places)

    for left, right, member in covered:
        distances = places.distance_at_x(member, left), places.distance_at_x(member, right)
        yield _Covered(member, distances, (line.at(left), line.at(right)))


def _on_no_member(left: float, right: float, key: Key, places: FramePlaces) -> Refusal:
    for bar in _extents(places, of_bars=True):
        if bar.left < (left + right) / 2 <= bar.right:
            return places.load_on_a_bar(bar.member, key)
    gap = f"from x = {places.x_in_words(left)} to {places.x_in_words(right)}"
    return Refusal(key, f"{gap} this load is on no member; change from and to, or {_NAME_THEM}")


def _spread(
    covered: _Covered, direction: Pair | None, load: LoadTable, key: Key, places: FramePlaces, *, name: str
) -> SpreadLoad:
    member = covered.member
    length = places.frame.lengths[member]
    (start, first), (end, last) = sorted(zip(covered.distances, covered.intensities, strict=True))
    # A load that reaches an end does so exactly, so that it leaves no sliver.
    start = 0.0 if start <= places.slack / 2 else start
    end = length if end >= length - places.slack / 2 else end

    dx, dy = places.frame.direction(member)
    per = _measured_on(load, is_vertical=places.is_vertical(member))
    share = {"length": 1.0, "span": abs(dx), "height": abs(dy)}[per]
    if share * length <= places.slack / 10:
        cause = f"{places.frame.members[member].name} has no {per}, so it would carry none of this load"
        raise Refusal((*key, "per"), f'{cause}; give per = "length", or leave that member out of on')

    if direction is not None:
        return SpreadLoad(member, start, end, first, last, direction, per, share, name=name)
    if covered.is_reversed:
        first, last = -first, -last
    right_hand_side = dy, -dx
    return SpreadLoad(member, start, end, first, last, right_hand_side, per, share, is_normal=True, name=name)


def _measured_on(load: LoadTable, *, is_vertical: bool) -> Literal["length", "span", "height"]:
    """A plain weight goes by the span, as on every structure; but a vertical member has only its length."""
    if load.per is not None and load.per != "depth":
        return load.per
    has_direction = load.angle is not None or load.direction is not None
    return "length" if has_direction or is_vertical else "span"


def self_weights(load: LoadTable, index: int, places: FramePlaces, areas: Mapping[int, float]) -> Iterator[SpreadLoad]:
    assert load.self_weight is not None
    frame = places.frame
    if not areas or len(areas) < sum(not member.is_bar for member in frame.members):
        mend = 'give a section with its area, or give the weight as distributed, with per = "length" and on'
        raise Refusal(("load", index, "self_weight"), f"this needs the area of each member; {mend}")
    for member, area in areas.items():
        weight = load.self_weight * area
        yield SpreadLoad(member, 0.0, frame.lengths[member], weight, weight, _DOWN, name=load.name or "")


def wind_loads(load: LoadTable, index: int, places: FramePlaces, *, by_points: bool) -> list[SpreadLoad]:
    """On the members that rise away from the wind. Only in one line of members is it plain which those are."""
    assert load.wind is not None
    frame = places.frame
    way = -1.0 if load.wind < 0 else 1.0
    runs_rightward = frame.joints[0].x <= frame.joints[-1].x
    found = []
    for k, member in enumerate(frame.members):
        _, rise = frame.direction(k)
        faces_the_wind = rise * way * (1 if runs_rightward else -1) > 1e-9
        if faces_the_wind and not member.is_bar:
            size = abs(load.wind)
            along = SpreadLoad(k, 0.0, frame.lengths[k], size, size, (way, 0.0), per="height", share=abs(rise))
            found.append(along._replace(name=load.name or ""))
    if not by_points or not found:
        mend = 'give distributed, with angle = 0 and per = "height", and name them in on'
        raise Refusal(("load", index, "wind"), f"this does not say which members face the wind; {mend}")
    return found
