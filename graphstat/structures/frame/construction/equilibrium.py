"""A determinate frame in equilibrium: its stages are solved in order, and then its lines of pressure are drawn."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Line, Measure
from graphstat.structures.frame.construction.balance import Balance, BodyBalance, Method, balance_pin
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.hinges import Hinge, Slide, pair_of
from graphstat.structures.frame.construction.loading import FrameLoading, GivenLoad
from graphstat.structures.frame.construction.order import Body, BodyStage, Stage, ThreeHingedStage
from graphstat.structures.frame.model import START

_NIL = 1e-13  # of the forces on a body: a link with less than this carries nothing further


class BodyForce(NamedTuple):
    """A force on a free body. It stands for a `load`, or for the `links` of one support, hinge, cut or bar."""

    force: Force
    load: GivenLoad | None = None
    links: tuple[int, ...] = ()


@dataclass(frozen=True)
class BalancedBody:
    """One construction. `links` are the unknowns, in the order of the balance's sizes.

    In a three-hinged stage each half is balanced under its own loads alone. The other half is then
    a strut, whose line is the last unknown, and which has no link.
    """

    stage: Stage
    body: Body
    known: Sequence[BodyForce]
    links: Sequence[int]
    balance: Balance


class StageNarrator(Protocol):
    """What tells of each stage as it is drawn."""

    def begin(self, stage: Stage, body: Body, method: Method, unknown: Sequence[int]) -> None:
        """A construction is about to be drawn. `unknown` lists the links of its hinge first."""

    def add_halves(self) -> None:
        """Both halves of a three-hinged stage have been loaded alone, and the results are about to be added."""

    def finish(self, state: "Equilibrium", stage: Stage) -> None: ...


class Equilibrium:
    """The forces in the links under a loading, beside the `given` ones that no stage finds.

    sizes: by link. One that is lacking has no force.
    """

    def __init__(
        self,
        form: FrameForm,
        name: str,
        loading: FrameLoading,
        given: Mapping[int, Measure],
        narrator: StageNarrator | None = None,
    ) -> None:
        self.form = form
        self.name = name
        self.loading = loading
        self.sizes = dict(given)
        self.balanced: list[BalancedBody] = []
        self._narrator = narrator
        self._acting = dict(given)
        for stage in form.order.stages:
            found = self._one_body(stage) if isinstance(stage, BodyStage) else self._three_hinged(stage)
            if found:
                self._keep(found)
                if narrator:
                    narrator.finish(self, stage)

    @property
    def acting(self) -> Mapping[int, Measure]:
        """The sizes, without those that came to nothing."""
        return self._acting

    def forces_on(self, body: Body) -> list[BodyForce]:
        """The loads on a body, and the forces that are known so far in the links that leave it; from left to right."""
        form = self.form
        found = []
        for joint, loads in self.loading.on_joints.items():
            if joint in body:
                found += [BodyForce(*load) for load in loads]
        for member, loading in self.loading.on_members.items():
            if form.parts.node(member, START) in body:
                found += [BodyForce(*load) for load in loading.resultants]
        for (inside, _), links in self._links_leaving(body).items():
            found.append(BodyForce(self.link_force(links, inside), links=tuple(sorted(links))))
        return sorted(found, key=self._place_in_order)

    def _links_leaving(self, body: Body) -> dict[tuple[int, int], list[int]]:
        """Those that act, by the node inside the body and the node outside it."""
        leaving = defaultdict(list)
        for k in self._acting:
            link = self.form.links[k]
            if link.on in body and link.by not in body:
                leaving[link.on, link.by].append(k)
            elif link.by in body and link.on not in body:
                leaving[link.by, link.on].append(k)
        return leaving

    def _place_in_order(self, acting: BodyForce) -> tuple[float, float]:
        """It is rounded, so that forces one above another go from the lowest upwards."""
        x, y = acting.force.point
        size = self.form.frame.size
        return round(x / size, 9), round(y / size, 9)

    def link_force(self, links: Sequence[int], node: int) -> Force:
        """What some links at one place exert on a node, as one force and one couple."""
        form = self.form
        forces = []
        couple = None
        for k in sorted(links):
            size = self.sizes.get(k, form.nil)
            line = form.line_on(k, node)
            if line is None:
                couple = size if node == form.links[k].on else -size
            else:
                forces.append(Force(line, size))
        if not forces:
            return Force(form.board.parallel(form.down, form.place(node)), form.nil, couple)
        if len(forces) == 1:
            return Force(forces[0].line_of_action, forces[0].size, couple)
        start, *_, end = form.polygon(forces, "components").vertices
        return form.force_through(form.place(node), form.board.join(start, end), couple)

    def node_in(self, body: Body, link: int) -> int:
        own = self.form.links[link]
        return own.on if own.on in body else own.by

    def _one_body(self, stage: BodyStage) -> dict[int, Measure]:
        known = self.forces_on(stage.body)
        if not known:
            return {}
        lines = self._lines(stage.body, stage.links)
        sizes = self._balance(stage, stage.body, known, stage.links, lines)
        return dict(self._signed(stage.body, stage.links, sizes))

    def _three_hinged(self, stage: ThreeHingedStage) -> dict[int, Measure]:
        """Load one half at a time. The other then has only two forces on it, which act from hinge to hinge."""
        form = self.form
        shares = defaultdict(list)
        for own, other in ((0, 1), (1, 0)):
            body, strut = stage.bodies[own], stage.bodies[other]
            known = self.forces_on(body)
            if not known:
                continue
            inner = pair_of(form, self._lines(body, stage.inner))
            outer = pair_of(form, self._lines(strut, stage.outer[other]))
            chord = _chord(form, outer, inner)
            lines = [*self._lines(body, stage.outer[own]), chord]
            *at_support, size = self._balance(stage, body, known, stage.outer[own], lines)
            thrust = Force(form.down, form.nil, size) if chord is None else Force(chord, size)
            for link, share in [
                *self._signed(body, stage.outer[own], at_support),
                *self._signed(body, stage.inner, inner.resolve(thrust)),
                *self._signed(strut, stage.outer[other], outer.resolve(thrust)),
            ]:
                shares[link].append(share)
        if self._narrator and any(len(each) > 1 for each in shares.values()):
            self._narrator.add_halves()
        return {link: form.board.total(each) for link, each in shares.items()}

    def _balance(
        self,
        stage: Stage,
        body: Body,
        known: Sequence[BodyForce],
        links: Sequence[int],
        lines: Sequence[Line | None],
    ) -> Sequence[Measure]:
        forces = [each.force for each in known]
        figure = f"{self.name}, body {len(self.balanced) + 1}"
        if len(lines) < 3:
            if self._narrator:
                self._narrator.begin(stage, body, Method.JOINT, links)
            balance = balance_pin(self.form, forces, [line for line in lines if line], figure)
        else:
            task = BodyBalance(self.form, forces, lines, is_shown=self._narrator is not None)
            if self._narrator:
                # The strut of a three-hinged stage has a line, but no link.
                unknown = [links[k] for k in task.order if k < len(links)]
                self._narrator.begin(stage, body, task.method, unknown)
            balance = task.draw(figure)
        self.balanced.append(BalancedBody(stage, body, known, links, balance))
        return balance.sizes

    def _lines(self, body: Body, links: Sequence[int]) -> list[Line | None]:
        return [self.form.line_on(link, self.node_in(body, link)) for link in links]

    def _signed(self, body: Body, links: Sequence[int], sizes: Sequence[Measure]) -> list[tuple[int, Measure]]:
        """A couple is found as anticlockwise on the body, which may be the one that exerts it."""
        found = []
        for k, size in zip(links, sizes, strict=True):
            link = self.form.links[k]
            is_opposite = link.direction is None and link.on not in body
            found.append((k, -size if is_opposite else size))
        return found

    def _keep(self, found: Mapping[int, Measure]) -> None:
        form = self.form
        self.sizes |= found
        as_forces = {k: abs(size.value) / form.lever(k) for k, size in found.items()}
        least = _NIL * max(self.balanced[-1].balance.polygon.size, *as_forces.values())
        self._acting |= {k: size for k, size in found.items() if form.is_live or as_forces[k] > least}


def _chord(form: FrameForm, first: Hinge | Slide, second: Hinge | Slide) -> Line | None:
    """The one line along which two pairs of links can both pass a force.

    Two slides share only a couple.
    """
    board = form.board
    if isinstance(first, Slide):
        if isinstance(second, Slide):
            return None
        return board.parallel(first.line, second.point, role="chord")
    if isinstance(second, Slide):
        return board.parallel(second.line, first.point, role="chord")
    chord = board.join(first.point, second.point)
    unit = form.unit(chord, board.measure(first.point, second.point))
    return board.parallel(unit, second.point, role="chord")
