"""The forces and couples on free bodies, by name. One that acts on two bodies has the same name on both."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from graphstat.claims import given, result
from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Line, Measure
from graphstat.notation import legible, lowered
from graphstat.sheet.marks import XY
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import GREEN, INK
from graphstat.structures.frame.construction.equilibrium import BodyForce, Equilibrium
from graphstat.structures.frame.construction.loading import GivenLoad
from graphstat.structures.frame.construction.order import Body
from graphstat.structures.frame.model.loads import JointLoad, SpreadLoad
from graphstat.structures.frame.plates.inks import force_colour
from graphstat.structures.frame.plates.working.link_names import LinkNames

_LONGEST_NAME = 12


@dataclass(frozen=True, kw_only=True)
class NamedAction:
    """Something that acts at a `point` of a free body. Its `size` is as it is lettered."""

    name: str
    size: str
    point: XY
    shows: Shows
    colour: str = INK
    meaning: str = ""

    @property
    def words(self) -> str:
        return f"{self.name} = {self.size}"


@dataclass(frozen=True, kw_only=True)
class NamedForce(NamedAction):
    """That of a bar has the direction in which the `bar` leaves the point."""

    vector: XY
    bar: XY | None = None


@dataclass(frozen=True, kw_only=True)
class NamedCouple(NamedAction):
    is_anticlockwise: bool


class BodyAction(NamedTuple):
    """What a load, a support, a hinge, a cut or a bar exerts on a body. What is nil is lacking."""

    force: NamedForce | None
    couple: NamedCouple | None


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
        return self._of_load(known.force, known.load) if known.load else self.of_links(known.links, body, shows)

    def of_links(self, links: Sequence[int], body: Body, shows: Shows) -> BodyAction:
        """The links are those of one connection."""
        lines = self.equilibrium.form.lines
        forces = [link for link in links if link in self.links.acting and lines[link]]
        couples = [link for link in links if link in self.links.acting and not lines[link]]
        return BodyAction(
            self._force_of_links(forces, body, shows) if forces else None,
            self._couple_of_link(couples[0], body, shows) if couples else None,
        )

    def place(self, link: int, body: Body) -> XY:
        x, y = self.equilibrium.form.place(self.equilibrium.node_in(body, link))
        return x, y

    @cached_property
    def links(self) -> LinkNames:
        form = self.equilibrium.form
        sizes = self.equilibrium.sizes.items()
        acting = {link for link, size in sizes if (self.is_felt if form.lines[link] else self.turns)(size.value)}
        return LinkNames(form, acting, self.symbols)

    def _force_of_links(self, links: Sequence[int], body: Body, shows: Shows) -> NamedForce:
        equilibrium = self.equilibrium
        lines = [equilibrium.form.line_on(link, equilibrium.node_in(body, link)) for link in links]
        sizes = [equilibrium.sizes[link] for link in links]
        vector = resultant_along(lines, sizes)
        force = NamedForce(
            name=self.links.symbol(links),
            size=result(sizes[0] if len(links) == 1 else math.hypot(*vector), signed=False),
            point=self.place(links[0], body),
            shows=shows,
            meaning=self.links.meaning(links),
            vector=vector,
        )
        if lines[0] and self.links.is_a_bar(links[0]):
            return replace(force, colour=force_colour(sizes[0].value), bar=(lines[0].dx, lines[0].dy))
        return force

    def _couple_of_link(self, link: int, body: Body, shows: Shows) -> NamedCouple:
        size = self.equilibrium.sizes[link]
        return NamedCouple(
            name=self.links.symbol([link]),
            size=result(size, signed=False),
            point=self.place(link, body),
            shows=shows,
            meaning=self.links.meaning([link]),
            is_anticlockwise=(size.value > 0) == (self.equilibrium.form.links[link].on in body),
        )

    def _of_load(self, applied: Force, load: GivenLoad) -> BodyAction:
        frame = self.equilibrium.form.frame
        where = (
            f"at {frame.joints[load.joint].name}"
            if isinstance(load, JointLoad)
            else f"on {frame.members[load.member].name}"
        )
        point = applied.point.x, applied.point.y
        force = couple = None
        if self.is_felt(applied.size.value):
            force = NamedForce(
                name=self._load_names[applied.size.index],
                size=given(abs(applied.size.value)),
                point=point,
                shows=GIVEN,
                colour=GREEN,
                meaning=f"resultant of the distributed load {where}"
                if isinstance(load, SpreadLoad)
                else f"load {where}",
                vector=resultant_along([applied.line_of_action], [applied.size]),
            )
        if applied.couple is not None and self.turns(applied.couple.value):
            couple = NamedCouple(
                name=self._load_names[applied.couple.index],
                size=given(abs(applied.couple.value)),
                point=point,
                shows=GIVEN,
                colour=GREEN,
                meaning=f"couple {where}",
                is_anticlockwise=applied.couple.value > 0,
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
        everything = frozenset(range(len(self.equilibrium.form.parts.joint_of)))
        for force, load, _ in self.equilibrium.forces_on(everything):
            if load and self.is_felt(force.size.value):
                yield force.size.index, _stem(load)
            if load and force.couple is not None:
                yield force.couple.index, "M"


def _stem(load: GivenLoad) -> str:
    if isinstance(load, SpreadLoad):
        return "W"
    return load.name if 0 < len(load.name) <= _LONGEST_NAME else "P"


def resultant_along(lines: Sequence[Line | None], sizes: Sequence[Measure]) -> XY:
    """Of forces that are so many times some unit segments. A couple has no line, and adds nothing."""
    parts = [(line.dx * size.value, line.dy * size.value) for line, size in zip(lines, sizes, strict=True) if line]
    return sum(x for x, _ in parts), sum(y for _, y in parts)
