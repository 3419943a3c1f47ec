"""The variants of a frame's shape. It is stretched as a whole, so what is straight, joined or on a member stays so."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from graphstat.exercises.paths import KeyPath, Keys, entries, value_at
from graphstat.exercises.ranges import Range, rounded, typed_amount, worked_amount
from graphstat.reading.joints.names import JointNames
from graphstat.structures.frame.model import Frame

Way = int | Literal["sloping"]  # 0 is along x, and 1 along y
_FACTORS = (0.8, 0.9, 1.0, 1.1, 1.2)  # each adds at most one figure to a length


@dataclass(frozen=True)
class _TypedLength:
    """A key that holds a coordinate or a distance.

    start: the place that stays still, from which it is stretched.
    """

    path: KeyPath
    axis: Way
    start: float = 0.0

    def stretched(self, keys: Keys, factor: float) -> Any:
        amount = typed_amount(value_at(keys, self.path))
        assert amount is not None
        number = rounded(self.start + factor * (amount.number - self.start))
        return f"{number} {amount.unit}" if amount.unit else number

    def can_stretch(self, keys: Keys) -> bool:
        """Arithmetic and the names of a calculation's lines are exact, and would not stay so."""
        value = value_at(keys, self.path)
        amount = typed_amount(value)
        return amount is not None and worked_amount(value) is None and not (amount.unit and self.start)


def stretches(keys: Keys, frame: Frame) -> Iterator[Range]:
    """A range for the width and one for the height; or one for both, if a distance is measured along a slope."""
    of_joints = list(_lengths_of_joints(keys, frame))
    lengths = [*of_joints, *_lengths_of_places(keys, frame)]
    if not all(length.can_stretch(keys) for length in lengths):
        return
    groups = [lengths]
    if not any(length.axis == "sloping" for length in lengths):
        groups = [[length for length in lengths if length.axis == axis] for axis in (0, 1)]

    def reach(length: _TypedLength) -> float:
        amount = typed_amount(value_at(keys, length.path))
        return abs(amount.number - length.start) if amount else 0.0

    for group in groups:
        # The key of the set records the farthest coordinate of a joint, and the rest follow from that.
        leader = max((length for length in group if length.path[:2] == of_joints[0].path[:2]), key=reach)
        if len(groups) == 1 or _has_extent(frame, leader):
            choices = tuple(leader.stretched(keys, factor) for factor in _FACTORS)
            followers = {
                length.path: tuple(length.stretched(keys, factor) for factor in _FACTORS)
                for length in group
                if length is not leader
            }
            yield Range((leader.path,), choices=choices, followers=followers)


def _has_extent(frame: Frame, length: _TypedLength) -> bool:
    """A straight beam has no height to vary."""
    assert length.axis != "sloping"
    return len({frame.place(joint)[length.axis] for joint in range(len(frame.joints))}) > 1


def _lengths_of_joints(keys: Keys, frame: Frame) -> Iterator[_TypedLength]:
    key = "points" if keys["frame"].get("points") else "joints"
    for name, _ in entries(keys["frame"][key]):
        yield from (_TypedLength(("frame", key, name, axis), axis, frame.origin[axis]) for axis in (0, 1))


def _lengths_of_places(keys: Keys, frame: Frame) -> Iterator[_TypedLength]:
    """Those of the hinge, the stations and the loads."""
    if keys["frame"].get("hinge") is not None:
        yield from _place(keys, ("frame", "hinge"), frame, along=None)
    for name in keys.get("stations", {}):
        yield from _place(keys, ("stations", name), frame, along=None)
    for k, moving in enumerate(keys.get("moving", ())):
        for count, _ in entries(moving.get("at")):
            yield from _place(keys, ("moving", k, "at", count), frame, along=None)

    names = JointNames({name: (x, y) for name, x, y in frame.joints}, table="frame", noun="member")
    for k, load in enumerate(keys["load"]):
        along = _axis_of(load["on"], names) if load.get("on") else None
        for key in ("at", "from", "to"):
            if load.get(key) is not None:
                yield from _place(keys, ("load", k, key), frame, along=along)
        for count, _ in entries(load.get("places")):
            yield from _place(keys, ("load", k, "places", count), frame, along=along)
        if load.get("spacing") is not None:
            yield _TypedLength(("load", k, "spacing"), 0 if along is None else along)


def _place(keys: Keys, path: KeyPath, frame: Frame, *, along: Way | None) -> list[_TypedLength]:
    """A point; or an x; or a distance `along` a member. A joint's name needs no change."""
    value = value_at(keys, path)
    names = {joint.name for joint in frame.joints}
    if any(isinstance(each, str) and each in names for each in (value if isinstance(value, list) else [value])):
        return []
    if isinstance(value, list):
        return [_TypedLength((*path, axis), axis, frame.origin[axis]) for axis in (0, 1)]
    return [_TypedLength(path, 0, frame.origin.x) if along is None else _TypedLength(path, along)]


def _axis_of(on: str | list[str], names: JointNames) -> Way:
    """The axis along which all the named members run."""
    runs = [[names.places[joint] for joint in names.ends(name, ())] for name in ([on] if isinstance(on, str) else on)]
    for axis in (0, 1):
        if all(start[1 - axis] == end[1 - axis] for start, end in runs):
            return axis
    return "sloping"
