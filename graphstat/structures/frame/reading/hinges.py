"""The hinges of a frame, and the way that a file names one end of a member."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations
from typing import NamedTuple

from graphstat.reading.joints.names import DASH, JointNames
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.structures.frame.model import END, START, FrameMember, FrameSupport, MemberEnd, PinnedPiece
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


class TypedHinges(NamedTuple):
    """What `hinges` names: whole joints, single ends, and pieces that run through a pin."""

    joints: set[int]
    ends: set[MemberEnd]
    pieces: list[PinnedPiece]


def read_hinges(hinges: list[str], layout: FrameLayout) -> TypedHinges:
    names = layout.names
    found = TypedHinges(set() if layout.hinge is None else {layout.hinge}, set(), [])
    taken: dict[MemberEnd, frozenset[MemberEnd]] = {}  # each end that is named, and all that were named with it
    mistakes = Mistakes()
    for k, text in enumerate(hinges):
        key = ("frame", "hinges", k)
        with mistakes:
            if not names_an_end(text, names):
                found.joints.add(_whole_joint(text, key, layout))
                continue
            piece = _piece_named(text, key, layout)
            ends = frozenset(piece.ends if piece else [end_named(text, key, layout.members, names)])
            for member, _ in (end for end in ends if taken.get(end, ends) != ends):
                raise Refusal(key, f"this end of {layout.members[member].name} is in hinges already; leave one out")
            if piece is None:
                found.ends.update(ends)
            elif ends.isdisjoint(taken):
                found.pieces.append(piece)
            taken |= dict.fromkeys(ends, ends)
    mistakes.refuse()
    return found


def _whole_joint(text: str, key: Key, layout: FrameLayout) -> int:
    names = layout.names
    if text not in names.joints and DASH.search(text):
        member = layout.members[names.member(text, key)]
        raise Refusal(key, f'say which end is hinged, as "{text} at {names.joint_names[member.start]}"')
    return names.joint(text, key)


def _piece_named(text: str, key: Key, layout: FrameLayout) -> PinnedPiece | None:
    """That of "A-C-E at C", or "A-E at C"; or none, if the text names one member."""
    names = layout.names
    typed_piece, typed_joint = (part.strip() for part in _AT.split(text, maxsplit=1))
    joint = names.joint(typed_joint, key)
    typed_joints = [name.strip() for name in DASH.split(typed_piece)]
    ends = {}  # at the joint, by the name of the member's other joint
    for far, name in enumerate(names.joint_names):
        member = names.between(joint, far) if name in typed_piece else None
        if member is not None:
            ends[name] = member, layout.members[member].joints.index(joint)
    for first, last in permutations(ends, 2):
        if typed_joints in (DASH.split(f"{first}-{typed_joint}-{last}"), DASH.split(f"{first}-{last}")):
            for bar in (layout.members[member] for member, _ in (ends[first], ends[last])):
                if bar.is_bar:
                    raise Refusal(key, f"{bar.name} is a bar, which is pinned at both ends; move it to members")
            return PinnedPiece(joint, (ends[first], ends[last]))
    return None


def with_hinges(hinges: TypedHinges, layout: FrameLayout) -> list[FrameMember]:
    """A piece stays unbroken, even where its whole joint is named too."""
    unbroken = {end for piece in hinges.pieces for end in piece.ends}

    def is_hinged(number: int, side: int) -> bool:
        member = layout.members[number]
        is_named = member.joints[side] in hinges.joints or (number, side) in hinges.ends
        return member.is_bar or (is_named and (number, side) not in unbroken)

    return [replace(member, hinged=(is_hinged(k, START), is_hinged(k, END))) for k, member in enumerate(layout.members)]


def pieces_apart(
    pieces: Sequence[PinnedPiece], members: Sequence[FrameMember], supports: Sequence[FrameSupport]
) -> tuple[PinnedPiece, ...]:
    """Those that turn apart from their joint. If nothing else there takes a couple, the first is the joint itself."""
    in_pieces = {end for piece in pieces for end in piece.ends}
    taken = {support.joint for support in supports if support.restraints[-1].direction is None}
    for k, member in enumerate(members):
        sides = [side for side in (START, END) if not member.hinged[side] and (k, side) not in in_pieces]
        taken.update(member.joints[side] for side in sides)
    apart = []
    for piece in pieces:
        if piece.joint in taken:
            apart.append(piece)
        taken.add(piece.joint)
    return tuple(apart)
