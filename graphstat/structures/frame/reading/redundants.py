"""The releases that a file chooses. Whether the frame stands without them is for its analysis to say."""

import re

from graphstat.errors import suggestion
from graphstat.reading.joints.names import DASH, JointNames
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.frame.model import SIDES, START, Effect, EndEffect, Frame, FrameSupport, Release, Restraint
from graphstat.structures.frame.reading.hinges import end_named, names_an_end

_KEY = ("frame", "redundants")
_END_EFFECT = re.compile(r"(.+)\.(start|end)\.([NVM])", re.IGNORECASE)
_EFFECTS: dict[str, Effect] = {"N": "N", "V": "V", "M": "M"}
_FORMS = 'a bar, a support, a reaction such as "A.fx", or an end such as "B-C at B" or "B-C.start.V"'


def read_redundants(typed: list[str], frame: Frame, names: JointNames) -> tuple[Release, ...]:
    chosen: dict[Release, None] = {}  # a set that keeps its order
    for k, text in enumerate(typed):
        for release in _releases(text, (*_KEY, k), frame, names):
            if release in chosen:
                raise Refusal((*_KEY, k), "this is released already; leave it out")
            chosen[release] = None
    if chosen and frame.redundancy == 0:
        raise Refusal(_KEY, "the frame is statically determinate, and any release makes it a mechanism; leave this out")
    if len(chosen) > frame.redundancy > 0:
        counts = f"these are {len(chosen)} releases, but the frame has only {frame.redundancy} to spare"
        raise Refusal(_KEY, f"{counts}, and would be a mechanism; name fewer")
    return tuple(chosen)


def _releases(text: str, key: Key, frame: Frame, names: JointNames) -> tuple[Release, ...]:
    """A whole support may be several."""
    if text in names.joints:
        joint = names.joints[text]
        return frame.support_at[joint].restraints if joint in frame.support_at else (_knee(joint, key, frame),)
    if names_an_end(text, names):
        return (_end_effect(*end_named(text, key, frame.members, names), "M", key, frame),)
    if found := _END_EFFECT.fullmatch(text):
        typed_member, typed_side, effect = found.groups()
        member = names.member(typed_member, key)
        # The name may run the other way from the member's own.
        joint = names.ends(typed_member, key)[SIDES.index(typed_side.lower())]
        side = frame.members[member].joints.index(joint)
        return (_end_effect(member, side, _EFFECTS[effect.upper()], key, frame),)

    name, _, part = text.rpartition(".")
    if name in names.joints:
        if names.joints[name] not in frame.support_at:
            raise Refusal(key, f"{name} has no support; name {_FORMS}")
        return (_reaction(frame.support_at[names.joints[name]], name, part.lower(), key),)
    if DASH.search(text):
        return (_bar(_member_named(text, key, names), key, frame),)
    raise Refusal(key, f"the joint {name or text} is unknown; {suggestion(name or text, names.joints)}")


def _member_named(text: str, key: Key, names: JointNames) -> int:
    """A full stop may be in a joint's name, or be a slip for an end effect."""
    try:
        return names.member(text, key)
    except Refusal:
        if "." not in text:
            raise
        raise Refusal(key, f"this cannot be released; name {_FORMS}") from None


def _bar(member: int, key: Key, frame: Frame) -> EndEffect:
    if not frame.members[member].is_bar:
        name = frame.members[member].name
        mend = f'say what is released, as "{name}.start.M", with N or V in place of M, or end in place of start'
        raise Refusal(key, f"{name} is not a bar; {mend}")
    return EndEffect(member, START, "N")


def _end_effect(member: int, side: int, effect: Effect, key: Key, frame: Frame) -> EndEffect:
    name = frame.members[member].name
    if frame.members[member].is_bar:
        if effect != "N":
            raise Refusal(key, f'a bar has no {effect}; write "{name}" to cut it')
        return EndEffect(member, START, "N")
    if effect == "M" and frame.members[member].hinged[side]:
        raise Refusal(key, f"this end of {name} is hinged already; choose another")
    return EndEffect(member, side, effect)


def _knee(joint: int, key: Key, frame: Frame) -> EndEffect:
    """A hinge at a joint in which just two members are rigidly joined."""
    name = frame.joints[joint].name
    rigid_ends = [(member, side) for member, side in frame.ends_at[joint] if not frame.members[member].hinged[side]]
    if len(rigid_ends) < 2:
        raise Refusal(key, f"no moment passes through {name}, and it has no support; choose another")
    member, side = rigid_ends[0]
    if len(rigid_ends) > 2:
        end = f"{frame.members[member].name} at {name}"
        raise Refusal(key, f'{len(rigid_ends)} members are rigidly joined at {name}; name the end of one, as "{end}"')
    return EndEffect(member, side, "M")


def _reaction(support: FrameSupport, name: str, part: str, key: Key) -> Restraint:
    parts = {_part_of(restraint): restraint for restraint in support.restraints}
    # An inclined reaction has both parts, and they are released together.
    if "" in parts and part in ("fx", "fy"):
        return parts[""]
    if part and part in parts:
        return parts[part]
    choices = ", ".join(f'"{name}.{each or "fy"}"' for each in parts)
    raise Refusal(key, f'the support at {name} has no such reaction; write {choices}, or "{name}" for all of it')


def _part_of(restraint: Restraint) -> str:
    """As the report names it; or empty, if it is inclined."""
    if restraint.direction is None:
        return "m"
    dx, dy = restraint.direction
    if dx and dy:
        return ""
    return "fx" if dx else "fy"
