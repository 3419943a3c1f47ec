"""What is wrong with a frame's shape, whatever its loads. Whether it is a mechanism is left to its equations."""

import numpy as np
import shapely

from graphstat.notation import number
from graphstat.reading.messages import Mistakes, Refusal
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.reading.layout import FrameLayout

# Of a member's length: how near a joint is to it, to be taken as on it, and to be doubted.
_ON = 1e-4
_CLOSE = 2e-3
_MOST_DOUBTS = 3
_MOST_NAMED = 6


def check_joints(frame: Frame, layout: FrameLayout, warnings: list[str]) -> None:
    """Every joint is the end of some member, and lies on no other."""
    mistakes = Mistakes()
    beside = _joints_beside_members(frame)
    on_members = {joint for member, joint in beside if _offset(frame, member, joint) <= _ON * frame.lengths[member]}
    for joint, name in enumerate(layout.names.joints):
        with mistakes:
            if not frame.ends_at[joint] and joint not in on_members:
                mend = "no member or bar ends at this joint; join it, or leave it out"
                raise Refusal(("frame", "joints", name), mend)
    mistakes.refuse()

    doubts = []
    refused = set()
    for member, joint in beside:
        offset = _offset(frame, member, joint)
        if offset > _ON * frame.lengths[member]:
            names = f"{frame.joints[joint].name} is only {number(offset)} from {frame.members[member].name}"
            doubts.append(f"Joint {names}, but is not joined to it. To join them, part that member at the joint.")
        elif member not in refused:
            refused.add(member)
            with mistakes:
                raise Refusal(layout.keys[member], _lies_on(frame, member, joint))
    mistakes.refuse()
    warnings += doubts[:_MOST_DOUBTS]


def _joints_beside_members(frame: Frame) -> list[tuple[int, int]]:
    """Each (member, joint) that are close, where the joint is between the member's ends."""
    places = np.array([(joint.x, joint.y) for joint in frame.joints]) / frame.size
    ends = places[np.array([member.joints for member in frame.members])]
    lengths = np.array(frame.lengths) / frame.size
    tree = shapely.STRtree(np.asarray(shapely.points(places)))
    members, joints = tree.query(shapely.linestrings(ends), predicate="dwithin", distance=_CLOSE * lengths)

    starts = ends[members, 0]
    shares = np.sum((places[joints] - starts) * (ends[members, 1] - starts), axis=1) / lengths[members] ** 2
    offsets = np.linalg.norm(places[joints] - starts - shares[:, None] * (ends[members, 1] - starts), axis=1)
    # The far end of a very short member, which stands off from this one's end, is not beside it.
    clear_of_ends = np.minimum(shares, 1 - shares) * lengths[members] > np.maximum(10 * offsets, 1e-9)
    return sorted(zip(members[clear_of_ends].tolist(), joints[clear_of_ends].tolist(), strict=True))


def _offset(frame: Frame, member: int, joint: int) -> float:
    """How far a joint is from the line of a member."""
    start_x, start_y = frame.place(frame.members[member].start)
    x, y = frame.place(joint)
    dx, dy = frame.direction(member)
    return abs((x - start_x) * dy - (y - start_y) * dx)


def _lies_on(frame: Frame, member: int, joint: int) -> str:
    name = frame.members[member].name
    for other, side in frame.ends_at[joint]:
        far_end = frame.members[other].joints[1 - side]
        if _offset(frame, member, far_end) <= _ON * frame.lengths[other]:
            return f"{name} and {frame.members[other].name} overlap; let each end where the next begins"
    start, end = (frame.joints[each].name for each in frame.members[member].joints)
    middle = frame.joints[joint].name
    parts = f'"{start}-{middle}" and "{middle}-{end}"'
    return f"the joint {middle} lies on {name} without being one of its ends; write {parts}, or move the joint"


def check_held(frame: Frame) -> None:
    """From every joint, some chain of members leads to a support."""
    key = ("frame", "supports")
    if not frame.supports:
        mend = 'nothing holds the frame, so it is a mechanism, free to move; give supports, like { A = "fixed" }'
        raise Refusal(key, mend)
    held = _joined_to(frame, set(frame.support_at))
    loose = next((joint for joint in range(len(frame.joints)) if joint not in held), None)
    if loose is None:
        return
    part = _joined_to(frame, {loose})
    names = [member.name for member in frame.members if member.start in part]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED:] = ["..."]
    cause = f"nothing holds the part {', '.join(names)}, so it is a mechanism, free to move"
    raise Refusal(key, f"{cause}; join it to the rest, or give it supports")


def _joined_to(frame: Frame, joints: set[int]) -> set[int]:
    reached = set(joints)
    waiting = list(joints)
    while waiting:
        for member, side in frame.ends_at[waiting.pop()]:
            far_end = frame.members[member].joints[1 - side]
            if far_end not in reached:
                reached.add(far_end)
                waiting.append(far_end)
    return reached
