"""The symbols of the forces and couples in a frame's links, and what they stand for."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.model.reactions import is_a_letter
from graphstat.notation import lowered
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import connection_words, connections
from graphstat.structures.frame.model import EndEffect, Restraint


@dataclass(frozen=True)
class LinkNames:
    """The links to be named are the couple of one connection, its whole force, or one part of that.

    acting: the links that carry anything. A part is the whole force if the other part is nil.
    unknowns: the symbols of those that equations have found, such as X₁.
    """

    form: FrameForm
    acting: Collection[int]
    unknowns: Mapping[int, str]

    def symbol(self, links: Sequence[int]) -> str:
        """RA, Ax and MA at a support; FC, NC, VC and MC at a hinge or a cut; and a bar's own name."""
        form = self.form
        first = links[0]
        effect, on, _, direction = form.links[first]
        joint = form.frame.joints[form.parts.joint_of[on]].name
        suffix = self._suffixes.get(first, "")
        if len(links) == 1 and first in self.unknowns:
            return self.unknowns[first]
        if first in form.order.substitutes:
            return _at("S", joint)
        if direction is None:
            return _at("M", joint, suffix)
        if isinstance(effect, Restraint):
            return _at("R", joint) if self._is_whole(links) else _part_of_reaction(joint, *direction)
        if self.is_a_bar(first):
            return form.frame.members[effect.member].name
        return _at("F" if self._is_whole(links) else effect.effect, joint, suffix)

    def meaning(self, links: Sequence[int]) -> str:
        frame = self.form.frame
        effect = self.form.links[links[0]].effect
        if not self._is_whole(links):
            return connection_words(self.form, links).removeprefix("the ")
        if isinstance(effect, EndEffect) and not self.is_a_bar(links[0]):
            member = frame.members[effect.member]
            return f"force at the end {frame.joints[member.joints[effect.side]].name} of {member.name}"
        return connection_words(self.form, self._forces_with[links[0]]).removeprefix("the ")

    def is_a_bar(self, link: int) -> bool:
        effect = self.form.links[link].effect
        return isinstance(effect, EndEffect) and self.form.frame.members[effect.member].is_bar

    def _is_whole(self, links: Sequence[int]) -> bool:
        """Whether they are the whole force of their connection."""
        forces = self._forces_with[links[0]]
        return links[0] in forces and all(link in links for link in forces if link in self.acting)

    @cached_property
    def _forces_with(self) -> dict[int, list[int]]:
        """For each link, those of its connection that are not couples."""
        gathered = connections(self.form, range(len(self.form.links)))
        return {link: [each for each in links if self.form.lines[each]] for links in gathered for link in links}

    @cached_property
    def _suffixes(self) -> dict[int, str]:
        """Where several members are parted from one joint, or one from a fixed end, their forces are numbered."""
        form = self.form
        at_joints = defaultdict(list)
        for links in connections(form, range(len(form.parts.links))):
            link = form.links[links[0]]
            if not isinstance(link.effect, Restraint) and not self.is_a_bar(links[0]):
                at_joints[form.parts.joint_of[link.on]].append(links)
        fixed = {restraint.joint for restraint in form.frame.restraints if restraint.direction is None}
        suffixes: dict[int, str] = {}
        for joint, parted in at_joints.items():
            if len(parted) > 1 or joint in fixed:
                suffixes |= {link: lowered(count) for count, links in enumerate(parted, start=1) for link in links}
        return suffixes


def _at(letter: str, joint: str, suffix: str = "") -> str:
    """Such as FC₁, or "F₁ at knee"."""
    return f"{letter}{joint}{suffix}" if is_a_letter(joint) else f"{letter}{suffix} at {joint}"


def _part_of_reaction(joint: str, dx: float, dy: float) -> str:
    part = "x" if abs(dx) > abs(dy) else "y"
    return f"{joint}{part}" if is_a_letter(joint) else _at(f"R{part}", joint)
