"""The order in which to solve the parts: build the frame up by the rules of rigidity, and take it down in reverse.

Two links fix a pin to a rigid body. Three links make two bodies one. So do three hinges, not in
line, of three bodies. The links that are left over are the redundants. Where no rule applies, a
substitute bar is put in.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from graphstat.structures.frame.construction.parts import GROUND, FrameLink, FrameParts, support_link
from graphstat.structures.frame.construction.pivots import independent_rows
from graphstat.structures.frame.model import RIGID, PinForce, Restraint

_CLEARLY = 0.12  # how independent some links should be, as the sine between two of them
_BARELY = 2e-3
_PARALLEL = 1e-14

Body = frozenset[int]  # of nodes


@dataclass(frozen=True)
class BodyStage:
    """A free body with three unknown links; or a pin with two, or with one."""

    body: Body
    links: tuple[int, ...]

    @property
    def is_pin(self) -> bool:
        return len(self.links) < 3


@dataclass(frozen=True)
class ThreeHingedStage:
    """Two free bodies, each held by an `outer` pair of links, and joined by the `inner` pair."""

    bodies: tuple[Body, Body]
    outer: tuple[tuple[int, ...], tuple[int, ...]]
    inner: tuple[int, ...]

    @property
    def links(self) -> tuple[int, ...]:
        return *self.outer[0], *self.inner, *self.outer[1]


Stage = BodyStage | ThreeHingedStage


@dataclass(frozen=True)
class StageOrder:
    """The stages in the order of solving, and what becomes of each link.

    links: the frame's own, and then the `substitutes`.
    released, spare: those that no stage solves. The user chose the first, and the rest are left
        over.
    """

    links: Sequence[FrameLink]
    stages: Sequence[Stage]
    substitutes: Sequence[int]
    released: Sequence[int]
    spare: Sequence[int]


def solving_order(parts: FrameParts) -> StageOrder:
    assembly = _Assembly(parts)
    while len(assembly.bodies) > 1:
        assembly.join(assembly.next_stage())
    used = {link for stage in assembly.stages for link in stage.links}
    own = range(len(parts.links))
    return StageOrder(
        links=assembly.links,
        stages=assembly.stages[::-1],
        substitutes=range(len(own), len(assembly.links)),
        released=assembly.released,
        spare=[link for link in own if link not in used and link not in assembly.released],
    )


class _Assembly:
    """The rigid bodies that have been built so far.

    Each is known by one of its nodes; the ground is one of them.
    """

    def __init__(self, parts: FrameParts) -> None:
        self._frame = parts.frame
        self._joint_of = parts.joint_of
        self.links = list(parts.links)
        self.released = [parts.link_of[release] for release in parts.frame.releases]
        self.stages: list[Stage] = []
        self.bodies: dict[int, Body] = {GROUND: frozenset([GROUND])}
        self.bodies |= {part.nodes[0]: frozenset(part.nodes) for part in parts.parts}
        self._pins = {part.nodes[0] for part in parts.parts if part.is_pin}
        self._owner = {node: name for name, body in self.bodies.items() for node in body}
        self._between = self._links_between()

    def join(self, stage: Stage) -> None:
        ends = {end for link in stage.links for end in (self.links[link].on, self.links[link].by)}
        names = {self._owner[end] for end in ends}
        whole = frozenset().union(*(self.bodies.pop(name) for name in names))
        self.bodies[min(names)] = whole
        self._pins -= names
        self._owner |= dict.fromkeys(whole, min(names))
        self._between = self._links_between()
        self.stages.append(stage)

    def next_stage(self) -> Stage:
        rules = [self._pairs, self._triples, self._pins_on_bodies, self._first_bars]
        # On three restraints the frame is rigid by itself. Set down last, it is solved first, for its reactions.
        is_simply_held = len(self._frame.restraints) == 3
        if is_simply_held:
            rules.append(self._on_the_ground)
        else:
            rules.insert(0, self._on_the_ground)
        for least in (_CLEARLY, _BARELY):
            for rule in rules:
                if stage := next(rule(least), None):
                    return stage
        return self._with_substitutes()

    def _links_between(self) -> dict[int, dict[int, list[int]]]:
        between: dict[int, dict[int, list[int]]] = {name: defaultdict(list) for name in self.bodies}
        for k, link in enumerate(self.links):
            first, second = self._owner[link.on], self._owner[link.by]
            if first != second and k not in self.released:
                between[first][second].append(k)
                between[second][first].append(k)
        return between

    # The rules. Each gives the stages that it could make.

    def _on_the_ground(self, least: float) -> Iterator[Stage]:
        for name in self._between[GROUND]:
            yield from self._held(name, GROUND, least)

    def _pairs(self, least: float) -> Iterator[Stage]:
        for name in self._free_bodies():
            for other in filter(self._is_free_body, self._between[name]):
                if len(self.bodies[name]) <= len(self.bodies[other]):
                    yield from self._held(name, other, least)

    def _triples(self, least: float) -> Iterator[Stage]:
        for base in [GROUND, *self._free_bodies()]:
            for first, second in combinations(self._hinged_to(base), 2):
                if second in self._hinged_to(first):
                    yield from self._three_hinged(first, second, base, least)

    def _pins_on_bodies(self, least: float) -> Iterator[Stage]:
        """A pin that two bodies hold goes to the one with which its other neighbours have the most to do."""
        choices = [(pin, name) for pin in sorted(self._pins) for name in self._hinged_to(pin)]
        for pin, name in sorted(choices, key=lambda choice: -self._links_gained(*choice)):
            yield from self._held(pin, name, least)

    def _first_bars(self, least: float) -> Iterator[Stage]:
        """A triangle of bars begins from any one of them."""
        for apex in sorted(self._pins):
            neighbours = [name for name in self._between[apex] if name in self._pins]
            for first, second in combinations(neighbours, 2):
                if base := self._between[first].get(second):
                    yield BodyStage(self.bodies[first], (base[0],))

    def _with_substitutes(self) -> Stage:
        """Hold to the ground the body that lacks the fewest links."""
        held = {name: self._chosen(name, GROUND, _CLEARLY) for name in self.bodies if name != GROUND}
        name = min(held, key=lambda each: self._freedoms(each) - len(held[each]))
        candidates = [
            support_link(Restraint(self._joint_of[node], direction), node)
            for node in sorted(self.bodies[name])
            for direction in ((0.0, 1.0), (1.0, 0.0), None)
        ]
        own = [self.links[k] for k in held[name]]
        # Its own links are kept before any substitute, and a force is taken before a couple.
        merits = [1e6] * len(own) + [1.0 if link.direction else 0.01 for link in candidates]
        rows = independent_rows(self._rows(name, own + candidates), least=_BARELY, merits=merits)
        first = len(self.links)
        self.links += [candidates[row - len(own)] for row in rows if row >= len(own)]
        return BodyStage(self.bodies[name], (*held[name], *range(first, len(self.links))))

    # What the rules ask.

    def _free_bodies(self) -> list[int]:
        return list(filter(self._is_free_body, self.bodies))

    def _is_free_body(self, name: int) -> bool:
        return name != GROUND and name not in self._pins

    def _hinged_to(self, name: int) -> list[int]:
        between = self._between[name]
        return [other for other in between if len(between[other]) > 1 and self._is_free_body(other)]

    def _links_gained(self, pin: int, name: int) -> int:
        """How many bodies, and how firmly, would be linked to one body if it took the pin."""
        return sum(
            len(links) * len(self._between[name].get(other, ()))
            for other, links in self._between[pin].items()
            if other != name
        )

    def _freedoms(self, name: int) -> int:
        return 2 if name in self._pins else 3

    def _held(self, name: int, other: int, least: float) -> Iterator[Stage]:
        if len(self._between[name][other]) >= self._freedoms(name):
            links = self._chosen(name, other, least)
            if len(links) == self._freedoms(name):
                yield BodyStage(self.bodies[name], links)

    def _three_hinged(self, first: int, second: int, base: int, least: float) -> Iterator[Stage]:
        hinges = [(first, base), (second, base), (first, second)]
        pairs = [self._chosen(name, other, least)[:2] for name, other in hinges]
        if not all(len(pair) == 2 and self._is_a_clear_hinge(pair) for pair in pairs):
            return
        bodies = (self.bodies[first], self.bodies[second])
        both = self.bodies[first] | self.bodies[second]
        outer_first, outer_second, inner = (self._lines(both, pair) for pair in pairs)
        nothing = np.zeros((2, 3))
        equations = np.block([[outer_first, nothing], [nothing, outer_second], [inner, -inner]])
        if len(independent_rows(equations, least=least / 2)) == 6:
            at_first, at_second, between = pairs
            yield ThreeHingedStage(bodies, outer=(at_first, at_second), inner=between)

    def _is_a_clear_hinge(self, pair: Sequence[int]) -> bool:
        """Two links must meet squarely, or else be parallel however the joints are moved."""
        links = [self.links[k] for k in pair]
        first, second = (link.direction for link in links)
        if first is None or second is None:
            return True
        (x1, y1), (x2, y2) = first, second
        sine = abs(x1 * y2 - y1 * x2)
        stay_parallel = sine < _PARALLEL and all(link.by == GROUND for link in links)
        return sine > 10 * _BARELY or stay_parallel

    def _chosen(self, name: int, other: int, least: float) -> tuple[int, ...]:
        """The links between two bodies that are best kept."""
        numbers = self._between[name].get(other, [])
        links = [self.links[k] for k in numbers]
        # Links that join the same two nodes make a hinge or a whole joint, and are best kept together.
        together = Counter((link.on, link.by) for link in links)
        merits = [self._merit(link) * together[link.on, link.by] ** 2 for link in links]
        rows = independent_rows(self._rows(name, links), least=least, merits=merits)
        return tuple(sorted(numbers[row] for row in rows))

    def _merit(self, link: FrameLink) -> float:
        """The textbook would sooner cut a ring, a bar or a spring than take away a support, and open a hinge last."""
        if isinstance(link.effect, Restraint):
            return 1.0 if link.effect.stiffness == RIGID else 0.3
        if isinstance(link.effect, PinForce):
            return 3.0
        member = self._frame.members[link.effect.member]
        if member.is_bar:
            return 0.3
        return 1.5 if member.hinged[link.effect.side] else 0.03

    def _rows(self, name: int, links: Sequence[FrameLink]) -> np.ndarray:
        return self._unit_forces(self.bodies[name], links)[:, : self._freedoms(name)]

    def _lines(self, body: Body, numbers: Iterable[int]) -> np.ndarray:
        return self._unit_forces(body, [self.links[k] for k in numbers])

    def _unit_forces(self, body: Body, links: Sequence[FrameLink]) -> np.ndarray:
        """For each link, its parts and its moment about the middle of a body, whose radius is the unit of length."""
        places = [self._frame.place(self._joint_of[node]) for node in body]
        xs, ys = zip(*places, strict=True)
        middle_x, middle_y = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        radius = math.hypot(max(xs) - middle_x, max(ys) - middle_y) or self._frame.size
        rows = []
        for link in links:
            x, y = self._frame.place(self._joint_of[link.on])
            dx, dy = link.direction or (0.0, 0.0)
            moment = ((x - middle_x) * dy - (y - middle_y) * dx) / radius
            rows.append((dx, dy, moment if link.direction else 1.0))
        return np.array(rows).reshape(-1, 3)
