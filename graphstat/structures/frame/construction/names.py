"""What the links and the bodies of a frame are called."""

from collections.abc import Sequence
from typing import NamedTuple

from graphstat.notation import listed, lowered
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.order import Body
from graphstat.structures.frame.model import END, SIDES, START, Frame, PinForce, Restraint

_EFFECTS = {"N": "normal force", "V": "shear", "M": "moment"}
_FEW_MEMBERS = 3


class WorkingLetters(NamedTuple):
    """For where a known force meets an unknown one, where two unknown ones meet, a pole, and the force at a section."""

    meeting: str
    hinge: str
    pole: str
    force: str


def working_letters(frame: Frame) -> WorkingLetters:
    """K, L, O and F, or others where those are the names of joints."""
    taken = {joint.name for joint in frame.joints}
    choices = (("K", "U", "K*"), ("L", "Z", "L*"), ("O", "O*"), ("F", "Q", "F*"))
    return WorkingLetters(*(next((each for each in own if each not in taken), own[-1]) for own in choices))


def numbered_symbol(letter: str, k: int, count: int) -> str:
    """For one of so many, from 0. If it is the only one, it needs no number."""
    return letter if count == 1 else f"{letter}{lowered(k + 1)}"


def removed_symbols(removed: Sequence[int]) -> dict[int, str]:
    """For the links that substitutes stand in for."""
    return {link: numbered_symbol("Y", k, len(removed)) for k, link in enumerate(removed)}


def redundant_symbol(number: int) -> str:
    """X₁ for the first, whose number is 0."""
    return f"X{lowered(number + 1)}"


def link_words(form: FrameForm, link: int) -> str:
    """Such as "the horizontal reaction at D", "the force in the bar A-C" or "the moment in B-C at C"."""
    frame = form.frame
    effect = form.links[link].effect
    if isinstance(effect, PinForce):
        way = "along" if effect.effect == "N" else "square to"
        return f"the force of the pin {frame.joints[effect.piece.joint].name} {way} {frame.members[effect.member].name}"
    if not isinstance(effect, Restraint):
        member = frame.members[effect.member]
        if member.is_bar:
            return f"the force in the bar {member.name}"
        return f"the {_EFFECTS[effect.effect]} in {member.name} at {frame.joints[member.joints[effect.side]].name}"
    joint = frame.joints[effect.joint].name
    if link in form.order.substitutes:
        return f"the force in the substitute at {joint}"
    if effect.direction is None:
        return f"the fixing moment at {joint}"
    if sum(each.direction is not None for each in frame.support_at[effect.joint].restraints) == 1:
        return f"the reaction at {joint}"
    return f"the horizontal reaction at {joint}" if effect.direction[0] else f"the vertical reaction at {joint}"


def connections(form: FrameForm, links: Sequence[int]) -> list[list[int]]:
    """Some links, gathered by the support, hinge, cut or bar that they belong to."""
    gathered: dict[tuple[int, int, bool], list[int]] = {}
    for k in links:
        gathered.setdefault((form.links[k].on, form.links[k].by, k in form.order.substitutes), []).append(k)
    return list(gathered.values())


def connection_words(form: FrameForm, links: Sequence[int]) -> str:
    """For the links of one connection: "the reaction at A" or "the force at the hinge C"."""
    if len(links) == 1:
        return link_words(form, links[0])
    effect = form.links[links[0]].effect
    joint = form.frame.joints[form.parts.joint_of[form.links[links[0]].on]].name
    if isinstance(effect, Restraint):
        return f"the reaction at {joint}"
    if isinstance(effect, PinForce):
        return f"the force at the pin {joint}"
    if form.frame.members[effect.member].hinged[effect.side]:
        return f"the force at the hinge {joint}"
    return f"the force across the cut at {joint}"


def links_words(form: FrameForm, links: Sequence[int]) -> str:
    return listed([connection_words(form, each) for each in connections(form, links)])


def members_of(form: FrameForm, body: Body) -> list[int]:
    """The members and the bars that lie wholly within a body."""
    node = form.parts.node
    return [k for k in range(len(form.frame.members)) if node(k, START) in body and node(k, END) in body]


def body_words(form: FrameForm, body: Body, *, quote: str = "") -> str:
    """Such as "the whole frame", "the joint C", "the member A-B" or "the part A-B-C". Names stand in any `quote`."""
    frame = form.frame
    members = members_of(form, body)
    joints = sorted({form.parts.joint_of[node] for node in body})
    names = [f"{quote}{frame.joints[joint].name}{quote}" for joint in joints]
    if len(members) == len(frame.members):
        return "the whole frame"
    if not members:
        return f"the joint {names[0]}"
    if len(members) == 1:
        return f"the member {quote}{frame.members[members[0]].name}{quote}"
    if len(members) <= _FEW_MEMBERS:
        return f"the part {'-'.join(names)}"
    return f"the part from {names[0]} to {names[-1]}"


def link_spelling(form: FrameForm, link: int) -> str:
    """As the key `redundants` would name it: "A-C", "C", "D.fx", "A.m" or "B-C.start.V"."""
    frame = form.frame
    effect = form.links[link].effect
    if isinstance(effect, PinForce):
        return f"{frame.members[effect.member].name}.{SIDES[effect.side]}.pin.{effect.effect}"
    if not isinstance(effect, Restraint):
        member = frame.members[effect.member]
        return member.name if member.is_bar else f"{member.name}.{SIDES[effect.side]}.{effect.effect}"
    joint = frame.joints[effect.joint].name
    if len(frame.support_at[effect.joint].restraints) == 1:
        return joint
    if effect.direction is None:
        return f"{joint}.m"
    dx, dy = effect.direction
    return f"{joint}.fx" if abs(dx) > abs(dy) else f"{joint}.fy"
