"""The hinges of a frame, and the way that a file names one end of a member."""

import re
from dataclasses import replace

from graphstat.reading.joints.names import DASH, JointNames
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.structures.frame.model import END, START, FrameMember
from graphstat.structures.frame.reading.layout import FrameLayout

_AT = re.compile(r"\sat\s", re.IGNORECASE)


def names_an_end(text: str, names: JointNames) -> bool:
    return text not in names.joints and _AT.search(text) is not None


def end_named(text: str, key: Key, members: tuple[FrameMember, ...], names: JointNames) -> tuple[int, int]:
    """The member and the side of "B-C at B"."""
    typed_member, typed_joint = (part.strip() for part in _AT.split(text, maxsplit=1))
    member = names.member(typed_member, key)
    joint = names.joint(typed_joint, key)
    if joint not in members[member].joints:
        first, second = (names.joint_names[end] for end in members[member].joints)
        raise Refusal(key, f"{typed_joint} is not an end of {typed_member}; write at {first} or at {second}")
    return member, members[member].joints.index(joint)


def with_hinges(hinges: list[str], layout: FrameLayout) -> list[FrameMember]:
    names = layout.names
    pinned_joints = set() if layout.hinge is None else {layout.hinge}
    pinned_ends = set()
    mistakes = Mistakes()
    for k, text in enumerate(hinges):
        key = ("frame", "hinges", k)
        with mistakes:
            if names_an_end(text, names):
                pinned_ends.add(end_named(text, key, layout.members, names))
            elif text not in names.joints and DASH.search(text):
                member = layout.members[names.member(text, key)]
                end = f"{text} at {names.joint_names[member.start]}"
                raise Refusal(key, f'say which end is hinged, as "{end}"')
            else:
                pinned_joints.add(names.joint(text, key))
    mistakes.refuse()

    def is_hinged(number: int, side: int) -> bool:
        member = layout.members[number]
        return member.is_bar or member.joints[side] in pinned_joints or (number, side) in pinned_ends

    return [replace(member, hinged=(is_hinged(k, START), is_hinged(k, END))) for k, member in enumerate(layout.members)]
