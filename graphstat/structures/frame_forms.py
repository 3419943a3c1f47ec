"""Which of two structures a [frame] describes. It is told from the keys alone, so that only that one is imported.

One line of members, with one word for its supports, is a rib: it is drawn as an arch is, and can bear on a wall or
carry a bridge. Any key that a rib does not know makes it a frame of any shape.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from graphstat.model.problem import CALCULATION
from graphstat.reading.messages import Key, Refusal

RIB = "frame"
ANY_SHAPE = "frame.any-shape"

_OF_ANY_SHAPE = ("joints", "members", "bars", "hinges", "ei", "ea", "rigid", "redundants", "deck")
_LOADS_OF_ANY_SHAPE = ("on", "gradient", "lack_of_fit")
_JOINT_NAME = re.compile(r"A|B|knee\d+")

_LEAVE_OUT = "leave this out"
_BY_MEMBERS = "give each member its own EI"
_BY_JOINTS = "give the place of each joint"
# By table, the keys that only a rib has, with what to write instead.
_OF_A_RIB = {
    "frame": {
        "tie": 'put it in bars, as "A-B", and stand one end on a roller',
        **dict.fromkeys(("smooth", "span", "rise", "right_springing", "origin", "axis", "m"), _BY_JOINTS),
        **dict.fromkeys(("inertia", "n", "weights"), _BY_MEMBERS),
        **dict.fromkeys(("divisions", "division", "pole_distance", "reinforcement"), _LEAVE_OUT),
    },
    "sheet": dict.fromkeys(("half", "together"), _LEAVE_OUT),
    "": dict.fromkeys(("stresses", "summary", "tables", "elevation"), _LEAVE_OUT),
}


def form_of_frame(data: Mapping[str, Any]) -> str:
    """`RIB` or `ANY_SHAPE`. A file that has keys of both is refused, with the reason for each."""
    cause = next(_signs_of_any_shape(data), None)
    if cause is None:
        return RIB
    mixed = [
        Refusal(
            key,
            "this is only for a frame by points with one word for its supports, "
            f"but {cause} makes this a frame of any shape; {mend}",
        )
        for key, mend in _keys_of_a_rib(data)
    ]
    if mixed:
        first, *others = mixed
        raise Refusal(first.key, first.mend, others)
    return ANY_SHAPE


def _signs_of_any_shape(data: Mapping[str, Any]) -> Iterator[str]:
    """The keys that a rib would refuse, as a message names them."""
    file = _in_small_letters(data)
    frame = _in_small_letters(file.get("frame"))
    for typed in file["frame"] if frame else ():
        if _folded(typed) in _OF_ANY_SHAPE and _folded(typed) in frame:
            yield f"frame.{typed}"
    if isinstance(frame.get("supports"), Mapping):
        yield "the table of supports"
    if _ends_on_one_vertical(frame):
        yield "having B straight above or below A"

    loads = file.get("load")
    # A line of a calculation may have the name of a joint.
    may_name_joints = CALCULATION not in file
    for count, load in enumerate(loads if isinstance(loads, list | tuple) else [loads], start=1):
        for key in _keys_for_members(_in_small_letters(load), may_name_joints=may_name_joints):
            yield f"load[{count}].{key}"


def _ends_on_one_vertical(frame: Mapping[str, Any]) -> bool:
    match frame.get("points"):
        case [[first_x, _], *_, [last_x, _]]:
            return isinstance(first_x, int | float | str) and bool(first_x == last_x)
    return False


def _keys_for_members(load: Mapping[str, Any], *, may_name_joints: bool) -> Iterator[str]:
    yield from (key for key in _LOADS_OF_ANY_SHAPE if key in load)
    if "distributed" in load:
        yield from (key for key in ("angle", "direction") if key in load)
    if _folded(load.get("per")) == "height":
        yield "per"
    for key in ("at", "places") if may_name_joints else ():
        places = load[key] if isinstance(load.get(key), list | tuple) else [load.get(key)]
        if any(isinstance(place, str) and _JOINT_NAME.fullmatch(place) for place in places):
            yield key


def _keys_of_a_rib(data: Mapping[str, Any]) -> Iterator[tuple[Key, str]]:
    for name, value in data.items():
        if value is not None and (mend := _OF_A_RIB[""].get(_folded(name))):
            yield (name,), mend
        mends = _OF_A_RIB.get(_folded(name), {})
        for key, given in value.items() if isinstance(value, Mapping) else ():
            if given is not None and (mend := mends.get(_folded(key))):
                yield (name, key), mend


def _in_small_letters(table: Any) -> dict[str, Any]:
    """Empty for what is no table. The reader will refuse that."""
    if not isinstance(table, Mapping):
        return {}
    return {_folded(key): value for key, value in table.items() if value is not None}


def _folded(word: object) -> str:
    return str(word).strip().casefold()
