"""The forces and couples on free bodies, by name. One that acts on two bodies has the same name on both."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from graphstat.claims import given, result
from graphstat.model.reactions import is_a_letter
from graphstat.notation import legible, lowered
from graphstat.sheet.marks import XY
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import GREEN, INK
from graphstat.structures.frame.construction.equilibrium import BodyForce, Equilibrium
from graphstat.structures.frame.construction.names import connection_words, connections
from graphstat.structures.frame.construction.order import Body
from graphstat.structures.frame.model import PinForce, Restraint
from graphstat.structures.frame.model.loads import JointLoad, SpreadLoad
from graphstat.structures.frame.plates.inks import force_colour

_LONGEST_NAME = 12


class NamedForce(NamedTuple):
    """A force on a free body. That of a bar has the direction in which the `bar` leaves the point."""

    name: str
    size: str
    point: XY
    vector: XY
    colour: str
    shows: Shows
    meaning: str = ""
    bar: XY | None = None

    @property
    def words(self) -> str:
        return f"{self.name} = {self.size}"


class NamedCouple(NamedTuple):
    name: str
    size: str
    point: XY
    is_anticlockwise: bool
    colour: str
    shows: Shows
    meaning: str = ""

    @property
    def words(self) -> str:
        return f"{self.name} = {self.size}"


class BodyAction(NamedTuple):
    """What a load, a support, a hinge, a cut or a bar exerts on a body. What is nil is lacking."""

    force: NamedForce | None
    couple: NamedCouple | None


def symbol_at(letter: str, joint: str) -> str:
    """Such as FC, or "F at knee"."""
    return f"{letter}{joint}" if is_a_letter(joint) else f"{letter} at {joint}"


@dataclass(frozen=True)
class ForceNames:
    """For one `equilibrium`. The scales are the sizes beside which a force or a moment is only rounding error.

    symbols: by link, for those that equations have found.
    """

    equilibrium: Equilibrium
    symbols: Mapping[int, str]
    force_scale: float
    moment_scale: float

    def is_felt(self, force: float) -> bool:
        return bool(legible(force, beside=self.force_scale))

    def turns(self, couple: float) -> bool:
        return bool(legible(couple, beside=self.moment_scale))

    def known(self, known: BodyForce, body: Body, shows: Shows) -> BodyAction:
        """A load is there from the start. The force of some links comes with what it `shows`."""
        return self._of_load(known) if known.load else self.of_links(known.links, body, shows)

    def of_links(self, links: Sequence[int], body: Body, shows: Shows) -> BodyAction:
        """The links are those of one connection."""
        form = self.equilibrium.form
        acting = [link for link in links if self._acts(link)]
        force = couple = None
        if forces := [link for link in acting if form.lines[link]]:
            force = self._force_of_links(forces, body, shows)
        for link in acting:
            if not form.lines[link]:
                size = self.equilibrium.sizes[link]
                is_anticlockwise = (size.value > 0) == (form.links[link].on in body)
                name = self.name_of([link])
                couple = NamedCouple(
                    name,
                    result(size, signed=False),
                    self.place(link, body),
                    is_anticlockwise,
                    INK,
                    shows,
                    self._meaning([link]),
                )
        return BodyAction(force, couple)

    def place(self, link: int, body: Body) -> XY:
        x, y = self.equilibrium.form.place(self.equilibrium.node_in(body, link))
        return x, y

    def vector(self, links: Sequence[int], body: Body) -> XY:
        """The whole force that some links exert on a body."""
        equilibrium = self.equilibrium
        x = y = 0.0
        for link in links:
            line = equilibrium.form.line_on(link, equilibrium.node_in(body, link))
            if line and link in equilibrium.sizes:
                x += line.dx * equilibrium.sizes[link].value
                y += line.dy * equilibrium.sizes[link].value
        return x, y

    def name_of(self, links: Sequence[int]) -> str:
        """Of the couple of a connection, of its whole force, or of one part of that."""
        form = self.equilibrium.form
        first = links[0]
        effect = form.links[first].effect
        joint = form.frame.joints[form.parts.joint_of[form.links[first].on]].name
        if len(links) == 1 and first in self.symbols:
            return self.symbols[first]
        if self._bar(first) is not None:
            return form.frame.members[self._bar(first) or 0].name
        if first in form.order.substitutes:
            return symbol_at("S", joint)
        suffix = self._suffixes.get(first, "")
        if not form.lines[first]:
            return symbol_at(f"M{suffix}", joint) if not is_a_letter(joint) else f"M{joint}{suffix}"
        others = [link for link in self._connection[first] if link not in links and form.lines[link]]
        if not any(map(self._acts, others)):
            letter = "R" if isinstance(effect, Restraint) else "F"
        elif not isinstance(effect, Restraint):
            letter = effect.effect
        else:
            dx, dy = effect.direction or (0.0, 0.0)
            part = "x" if abs(dx) > abs(dy) else "y"
            return f"{joint}{part}" if is_a_letter(joint) else symbol_at(f"R{part}", joint)
        return f"{letter}{joint}{suffix}" if is_a_letter(joint) else symbol_at(f"{letter}{suffix}", joint)

    def _meaning(self, links: Sequence[int]) -> str:
        form = self.equilibrium.form
        effect = form.links[links[0]].effect
        whole = [link for link in self._connection[links[0]] if form.lines[link]]
        is_whole = links[0] in whole and not any(self._acts(link) for link in whole if link not in links)
        if not is_whole or len(whole) == 1 or isinstance(effect, Restraint | PinForce):
            return connection_words(form, whole if is_whole else links).removeprefix("the ")
        member = form.frame.members[effect.member]
        return f"force at the end {form.frame.joints[member.joints[effect.side]].name} of {member.name}"

    def _acts(self, link: int) -> bool:
        size = float(self.equilibrium.sizes.get(link, 0.0))
        return self.is_felt(size) if self.equilibrium.form.lines[link] else self.turns(size)

    def _bar(self, link: int) -> int | None:
        form = self.equilibrium.form
        effect = form.links[link].effect
        return effect.member if not isinstance(effect, Restraint) and form.frame.members[effect.member].is_bar else None

    def _force_of_links(self, links: Sequence[int], body: Body, shows: Shows) -> NamedForce:
        form = self.equilibrium.form
        first = links[0]
        vector = self.vector(links, body)
        size = self.equilibrium.sizes[first] if len(links) == 1 else math.hypot(*vector)
        force = NamedForce(
            self.name_of(links),
            result(size, signed=False),
            self.place(first, body),
            vector,
            INK,
            shows,
            self._meaning(links),
        )
        if self._bar(first) is None:
            return force
        line = form.line_on(first, self.equilibrium.node_in(body, first))
        assert line is not None
        return force._replace(colour=force_colour(float(size)), bar=(line.dx, line.dy))

    @cached_property
    def _connection(self) -> dict[int, list[int]]:
        form = self.equilibrium.form
        return {link: links for links in connections(form, range(len(form.links))) for link in links}

    @cached_property
    def _suffixes(self) -> dict[int, str]:
        """Where several members are parted from one joint, or one from a support, their forces are numbered."""
        form = self.equilibrium.form
        at_joints = defaultdict(list)
        for links in connections(form, range(len(form.parts.links))):
            link = form.links[links[0]]
            if not isinstance(link.effect, Restraint) and self._bar(links[0]) is None:
                at_joints[form.parts.joint_of[link.on]].append(links)
        held = {restraint.joint for restraint in form.frame.restraints if restraint.direction is None}
        return {
            link: lowered(count)
            for joint, parted in at_joints.items()
            for count, links in enumerate(parted, start=1)
            for link in links
            if len(parted) > 1 or joint in held
        }

    def _of_load(self, known: BodyForce) -> BodyAction:
        line, size, turning = known.force.line_of_action, known.force.size.value, known.force.couple
        point = line.start.x, line.start.y
        frame = self.equilibrium.form.frame
        load = known.load
        assert load is not None
        is_on_a_joint = isinstance(load, JointLoad)
        where = f"at {frame.joints[load[0]].name}" if is_on_a_joint else f"on {frame.members[load[0]].name}"
        force = couple = None
        if self.is_felt(size):
            kind = "resultant of the distributed load" if isinstance(load, SpreadLoad) else "load"
            name = self._load_names[known.force.size.index]
            force = NamedForce(
                name, given(abs(size)), point, (line.dx * size, line.dy * size), GREEN, GIVEN, f"{kind} {where}"
            )
        if turning is not None and self.turns(turning.value):
            name = self._load_names[turning.index]
            couple = NamedCouple(
                name, given(abs(turning.value)), point, turning.value > 0, GREEN, GIVEN, f"couple {where}"
            )
        return BodyAction(force, couple)

    @cached_property
    def _load_names(self) -> dict[int, str]:
        """By the place of its size in the record: P for a force, W for a distributed load's resultant, M for a couple.

        They are numbered from left to right, as they are laid off. A force that the file names keeps that name.
        """
        loads = list(self._loads())
        counts = Counter(stem for _, stem in loads)
        seen: Counter[str] = Counter()
        names = {}
        for index, stem in loads:
            seen[stem] += 1
            names[index] = stem if counts[stem] == 1 else f"{stem}{lowered(seen[stem])}"
        return names

    def _loads(self) -> Iterator[tuple[int, str]]:
        form = self.equilibrium.form
        everything = frozenset(range(len(form.parts.joint_of)))
        for known in self.equilibrium.forces_on(everything):
            if known.load and self.is_felt(known.force.size.value):
                is_spread = isinstance(known.load, SpreadLoad)
                has_a_name = not is_spread and 0 < len(known.load.name) <= _LONGEST_NAME
                yield known.force.size.index, known.load.name if has_a_name else "W" if is_spread else "P"
            if known.load and known.force.couple is not None:
                yield known.force.couple.index, "M"
