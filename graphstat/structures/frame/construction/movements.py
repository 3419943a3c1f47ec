"""The displacement diagram of a frame, and its deflected shape.

Each part is drawn with its root held still. Along a member, the far end moves by the stretch, and
square to the member by the moment of the elastic weights. The parts are then shifted and turned
until they fit their links, in the order in which the frame was built up. This is Williot's diagram
with Mohr's correction, for members that bend.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.geometry import Line, Measure, Point
from graphstat.structures.frame.construction.dragged import equations_on
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.hinges import RigidMotion, best_hinge, pair_of
from graphstat.structures.frame.construction.order import Body, BodyStage, ThreeHingedStage
from graphstat.structures.frame.construction.parts import GROUND, Branch
from graphstat.structures.frame.construction.states import ReleasedFrame
from graphstat.structures.frame.construction.strains import ElasticWeight, FrameStrains
from graphstat.structures.frame.model import END, START


class Displacement(NamedTuple):
    """How a node moves: from the diagram's origin to `point`, while it turns by an angle."""

    point: Point
    turn: Measure


class DisplacementLeg(NamedTuple):
    """From the point of a member's start, by its stretch to `corner`, and then square to it to the point of its end."""

    member: int
    start: Point
    corner: Point
    end: Point


@dataclass(frozen=True)
class FrameMovements:
    """The displacement diagram. `points` and `joints` (dx, dy) go by joint, and `nodes` by node."""

    strains: FrameStrains
    origin: Point
    nodes: Mapping[int, Displacement]
    points: Sequence[Point]
    legs: Sequence[DisplacementLeg]
    joints: Sequence[tuple[Measure, Measure]]

    @property
    def weights(self) -> Mapping[int, Sequence[ElasticWeight]]:
        return self.strains.weights


def frame_movements(released: ReleasedFrame, name: str, strains: FrameStrains) -> FrameMovements:
    form = released.form
    board = form.board
    board.step(
        "Draw the displacement diagram. From each member's near end, lay off its stretch along it,"
        " and the moment of its elastic weights square to it. Then shift and turn each part until it fits its supports."
    )
    substitutes = _yields_of_substitutes(released, name, strains)
    diagram = _DisplacementTrial(form, name, strains, substitutes)
    points = [diagram.nodes[joint].point for joint in range(len(form.frame.joints))]
    legs = [diagram.leg(member) for member in range(len(form.frame.members))]
    board.step("Measure the movement of each joint, from the origin of the diagram to its point.")
    joints = [
        (
            board.measure(diagram.origin, point, board.across, role="deflection"),
            board.measure(diagram.origin, point, board.up, role="deflection"),
        )
        for point in points
    ]
    return FrameMovements(strains, diagram.origin, diagram.nodes, points, legs, joints)


def _yields_of_substitutes(released: ReleasedFrame, name: str, strains: FrameStrains) -> dict[int, Measure]:
    """Those at which the removed links fit: from one diagram without them, and one for a unit of each."""
    form = released.form
    substitutes = form.order.substitutes
    if not substitutes:
        return {}

    def misfits(strains: FrameStrains, yields: Mapping[int, Measure]) -> list[Measure]:
        trial = _DisplacementTrial(form, f"{name}, trial", strains, yields)
        return [trial.misfit(link) for link in released.removed]

    under_units = [misfits(FrameStrains(), {link: form.one}) for link in substitutes]
    equations = equations_on(form.board, under_units)
    first = dict(zip(substitutes, equations.cancel(misfits(strains, {})), strict=True))
    # A second trial takes out the rounding of the first.
    corrections = equations.cancel(misfits(strains, first))
    return {link: first[link] + more for link, more in zip(substitutes, corrections, strict=True)}


class _DisplacementTrial:
    """One displacement diagram, in which each of the `substitutes` yields by so much."""

    def __init__(self, form: FrameForm, name: str, strains: FrameStrains, substitutes: Mapping[int, Measure]) -> None:
        self._form = form
        self._board = form.board
        self._strains = strains
        self._yields = {**strains.yields, **substitutes}
        self.origin = form.board.point(0.0, 0.0, figure=name, role="origin")
        still = Displacement(self.origin, form.nil)
        self.nodes = {GROUND: still}
        for part in form.parts.parts:
            self.nodes[part.nodes[0]] = still
            for branch in part.branches:
                self.nodes[branch.far] = self._along(branch)
        for stage in reversed(form.order.stages):
            if isinstance(stage, BodyStage):
                self._fit_one(stage)
            else:
                self._fit_two(stage)

    def leg(self, member: int) -> DisplacementLeg:
        form = self._form
        start, end = (self.nodes[joint].point for joint in form.frame.members[member].joints)
        if member in form.parts.link_of_bar:
            stretch = self._yields.get(form.parts.link_of_bar[member])
        else:
            stretch = self._strains.stretches.get(member)
        corner = start
        if stretch is not None:
            corner = self._board.lay_off(start, form.ways[member], stretch, role="stretch")
        return DisplacementLeg(member, start, corner, end)

    def misfit(self, k: int) -> Measure:
        """How much farther the link's node has gone, in the sense of its force, than the link allows."""
        link, line = self._form.links[k], self._form.lines[k]
        on, by = self.nodes[link.on], self.nodes[link.by]
        board = self._board
        apart = board.measure(by.point, on.point, line, role="gap") if line else on.turn - by.turn
        return apart + self._yields[k] if k in self._yields else apart

    def _along(self, branch: Branch) -> Displacement:
        """The far end of a member, from its near end."""
        form = self._form
        board = self._board
        member = branch.member
        near = self.nodes[branch.near]
        sense = 1.0 if branch.near_side == START else -1.0
        weights = self._strains.weights.get(member, ())
        # Each weight swings what lies beyond it, so its arm is its distance from the far end.
        swings: list[Measure | float] = [near.turn, sense]
        for weight in weights:
            arm = weight.at if branch.near_side == END else form.between(1.0, 0.0, weight.at)
            swings += weight.angle, arm
        point = near.point
        if member in self._strains.stretches:
            stretch = self._strains.stretches[member] * sense
            point = board.lay_off(point, form.ways[member], stretch, role="stretch")
        square = board.perpendicular(form.axes[member], point)
        point = board.lay_off(point, square, board.weigh(*swings), role="moved")
        bend = board.total([weight.angle for weight in weights])
        return Displacement(point, near.turn + bend * sense)

    def _fit_one(self, stage: BodyStage) -> None:
        form = self._form
        lines = [form.lines[link] for link in stage.links]
        if len(lines) == 1:
            [line] = lines
            [amount] = self._lacking(stage.body, stage.links)
            assert line is not None
            shift = self._board.join(self.origin, self._board.lay_off(self.origin, line, amount))
            self._move(stage.body, RigidMotion(shift, line.start, form.nil))
        elif len(lines) == 2:
            self._move(stage.body, pair_of(form, lines).fit(self._lacking(stage.body, stage.links)))
        else:
            hinge, order = best_hinge(form, lines)
            *pair, third = (stage.links[k] for k in order)
            self._move(stage.body, hinge.fit(self._lacking(stage.body, pair)))
            [amount] = self._lacking(stage.body, [third])
            for_a_unit_turn = self._along_link(hinge.freedom(form.one), form.lines[third])
            turn = self._board.ratio(amount, for_a_unit_turn)
            self._move(stage.body, hinge.freedom(turn))

    def _fit_two(self, stage: ThreeHingedStage) -> None:
        """Each half is brought onto its outer hinge, and both are turned about those until they meet."""
        form = self._form
        hinges = [pair_of(form, [form.lines[link] for link in links]) for links in stage.outer]
        closings = []
        for body, hinge, links in zip(stage.bodies, hinges, stage.outer, strict=True):
            self._move(body, hinge.fit(self._lacking(body, links)))
            swing = hinge.freedom(form.one)
            closings.append([self._misfit_from(swing, body, link) for link in stage.inner])
        equations = equations_on(self._board, closings)
        turns = equations.cancel([self.misfit(link) for link in stage.inner])
        for body, hinge, turn in zip(stage.bodies, hinges, turns, strict=True):
            self._move(body, hinge.freedom(turn))

    def _misfit_from(self, motion: RigidMotion, body: Body, link: int) -> Measure:
        return self._along_link(motion, self._form.lines[link]) * self._sense(body, link)

    def _sense(self, body: Body, link: int) -> float:
        return 1.0 if self._form.links[link].on in body else -1.0

    def _lacking(self, body: Body, links: Sequence[int]) -> list[Measure]:
        """How far a body must yet move along each of some links."""
        return [self.misfit(link) * -self._sense(body, link) for link in links]

    def _along_link(self, motion: RigidMotion, line: Line | None) -> Measure:
        """How far a motion carries a body along a line; or with no line, how far it turns it."""
        if line is None:
            return motion.turn
        board = self._board
        shift = board.measure(board.origin, board.lay_off(board.origin, motion.shift), line)
        return shift + motion.turn * board.offset(motion.centre, line)

    def _move(self, body: Body, motion: RigidMotion) -> None:
        """A small turn moves each node square to its radius."""
        board = self._board
        for node in sorted(body):
            point, turn = self.nodes[node]
            point = board.lay_off(point, motion.shift, role="moved")
            if motion.turn is not self._form.nil:
                radius = board.join(motion.centre, self._form.place(node))
                square = board.perpendicular(radius, point)
                point = board.lay_off(point, square, motion.turn, role="moved")
                turn += motion.turn
            self.nodes[node] = Displacement(point, turn)
