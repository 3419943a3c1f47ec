"""The method of joints: a closed force polygon for each joint in turn, and a section where the joints run out."""

import cmath
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.closing_line import Reactions, reactions
from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.geometry import Measure, Point
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.poles import compact_pole
from graphstat.structures.truss.construction.stages import (
    PolygonStage,
    ReactionStage,
    SectionStage,
    SolvingOrder,
    Stage,
)

LOAD = -1  # in place of a link


class KnownForce(NamedTuple):
    """The force of a link on a joint, or the `LOAD` there."""

    link: int
    joint: int


@dataclass(frozen=True, slots=True)
class PolygonSide:
    """A side of a force polygon: a link's force, or the `LOAD`. It is `found` if this polygon gave it."""

    link: int
    start: Point
    end: Point
    found: bool = False


@dataclass(frozen=True, slots=True)
class ClosingGap:
    """By how much a polygon fails to close: the force that a further bar at `joint`, along `way`, would take."""

    joint: int
    way: tuple[float, float]
    size: Measure


@dataclass(frozen=True)
class RitterSection:
    """A section: the `moment` of the known forces about `point`, and the `arm` of the bar that balances it."""

    stage: SectionStage
    point: Point
    moment: Measure
    arm: Measure


@dataclass(frozen=True)
class FunicularReactions:
    """Reactions by the closing line, for the forces at `joints`."""

    stage: ReactionStage
    joints: Sequence[int]
    reactions: Reactions


class Narrator:
    """One who is told of each stage, before and after its moves. This one says nothing, as suits a trial."""

    def before(self, stage: Stage, method: "MethodOfJoints") -> None: ...

    def after(self, stage: Stage, method: "MethodOfJoints") -> None: ...

    def before_load_line(self, method: "MethodOfJoints") -> None: ...

    def after_load_line(self, method: "MethodOfJoints") -> None: ...


class MethodOfJoints:
    """The forces of a truss under `loads` and the `given` forces of some links. `name` tells its figures apart.

    A `final` diagram is the one that is shown. Its reactions are found by the closing line, and not by moments.
    """

    def __init__(
        self, form: FormDiagram, name: str, loads: Loads, given: Mapping[int, Measure], *, final: bool = False
    ) -> None:
        self.form = form
        self.board = form.board
        self.truss = form.truss
        self.name = name
        self.loads = loads
        self._final = final
        self.forces = dict(given)  # by link
        self.stands_alone = not given  # whether no link has been cut or removed
        self.polygons: dict[int, list[PolygonSide]] = {}  # by joint
        self.gaps: list[ClosingGap] = []
        self.sections: list[RitterSection] = []
        self.by_funicular: FunicularReactions | None = None

    def run(self, order: SolvingOrder, narrator: Narrator | None = None) -> None:
        narrator = narrator or Narrator()
        for stage in order.stages:
            self._take(stage, narrator)

    def reaction(self, joint: int) -> tuple[Measure, Measure]:
        """The horizontal and the vertical part of a support's reaction."""
        horizontal: list[Measure | float] = []
        vertical: list[Measure | float] = []
        for k in self.truss.supports[joint]:
            horizontal += self.forces[k], self.truss.links[k].ux
            vertical += self.forces[k], self.truss.links[k].uy
        return self.board.weigh(*horizontal), self.board.weigh(*vertical)

    def _take(self, stage: Stage, narrator: Narrator) -> None:
        narrator.before(stage, self)
        if isinstance(stage, PolygonStage):
            self._balance(stage)
        elif isinstance(stage, SectionStage):
            self.sections.append(self._take_moments(stage))
        elif self._final and self.loads:
            self.by_funicular = self._reactions_by_funicular(stage)
        else:
            self._reactions_by_moments(stage)
        narrator.after(stage, self)

    def _found(self, link: int, force: Measure) -> None:
        self.forces[link] = force

    def _known(self, joints: Sequence[int]) -> Iterator[KnownForce]:
        """The known forces that act on a part from outside it."""
        inside = set(joints)
        for joint in joints:
            if joint in self.loads:
                yield KnownForce(LOAD, joint)
            for k in self.truss.meeting[joint]:
                if k in self.forces and self.truss.links[k].other(joint) not in inside:
                    yield KnownForce(k, joint)

    def _acts_forward(self, force: KnownForce) -> bool:
        """Whether a positive force acts the way of its line. A bar's pull on its far end does not."""
        return force.link == LOAD or self.truss.links[force.link].start == force.joint

    def _along_its_line(self, force: KnownForce) -> Force:
        if force.link == LOAD:
            return self.loads[force.joint]
        return Force(self.form.lines[force.link], self.forces[force.link])

    def _balance(self, stage: PolygonStage) -> None:
        self._close_polygon(stage)

    def _close_polygon(self, stage: PolygonStage) -> None:
        """Lay off the known forces end to end, and close the polygon with parallels to the unknown ones."""
        board = self.board
        lines = self.form.lines
        joint = stage.joints[0]
        known = list(self._known(stage.joints))
        unknown = stage.unknown
        if self._final:
            known, unknown = self._unfolded(known, unknown)

        first = board.point(0.0, 0.0, figure=self._polygon_name(stage))
        sides = self._end_to_end(first, known)
        last = sides[-1].end if sides else first
        if len(unknown) == 2:
            from_last = board.parallel(lines[unknown[0]], last, role="bar-force")
            from_first = board.parallel(lines[unknown[1]], first, role="bar-force")
            corner = board.intersect(from_last, from_first, role="vertex")
            sides.append(self._measure_side(stage, unknown[0], last, corner))
            sides.append(self._measure_side(stage, unknown[1], corner, first))
        elif unknown:
            self._test_parallel(joint, unknown[0], last, first)
            sides.append(self._measure_side(stage, unknown[0], last, first))
        else:
            for way in ((1.0, 0.0), (0.0, 1.0)):
                gap = board.measure(last, first, board.line(last, *way), role="gap")
                self.gaps.append(ClosingGap(joint, way, gap))
        if stage.at_joint:
            self.polygons[joint] = sides

    def _polygon_name(self, stage: PolygonStage) -> str:
        joint = self.truss.joints[stage.joints[0]].name
        return f"{self.name}, joint {joint}" if stage.at_joint else f"{self.name}, part with {joint}"

    def _end_to_end(self, start: Point, known: Sequence[KnownForce]) -> list[PolygonSide]:
        sides = []
        for force in known:
            if force.link == LOAD:
                end = self.form.lay_off_load(start, self.loads[force.joint])
            else:
                size = self.forces[force.link]
                end = self.form.lay_off(start, force.link, size, forward=self._acts_forward(force))
            sides.append(PolygonSide(force.link, start, end))
            start = end
        return sides

    def _measure_side(self, stage: PolygonStage, link: int, start: Point, end: Point) -> PolygonSide:
        """A closing side gives the force of its link."""
        tail, tip = (start, end) if self.truss.links[link].start in stage.joints else (end, start)
        self._found(link, self.board.measure(tail, tip, self.form.lines[link], role="bar-force"))
        return PolygonSide(link, start, end, found=True)

    def _test_parallel(self, joint: int, link: int, start: Point, end: Point) -> None:
        """Both ends of a force were found without it, so a parallel through one must pass through the other."""
        parallel = self.board.parallel(self.form.lines[link], start, role="bar-force")
        gap = self.board.offset(end, parallel, role="gap")
        square = -self.truss.links[link].uy, self.truss.links[link].ux
        self.gaps.append(ClosingGap(joint, square, gap))

    def _unfolded(self, known: list[KnownForce], unknown: Sequence[int]) -> tuple[list[KnownForce], Sequence[int]]:
        """An order of the sides that keeps turning clockwise, and so does not fold the polygon over itself.

        Any order closes the polygon, so a live board may keep the one with which it starts.
        """
        vectors = {force: self._vector(force) for force in known}
        resultant = sum(vectors.values())

        def angle_from_resultant(force: KnownForce) -> float:
            return round(cmath.phase(vectors[force] * resultant.conjugate()), 6)

        clockwise = sorted(known, key=angle_from_resultant, reverse=True)
        if len(unknown) == 2:
            first, second = (complex(self.truss.links[k].ux, self.truss.links[k].uy) for k in unknown)
            turns_back = _cross(resultant, second) * _cross(first, resultant) * _cross(first, second) > 0
            if turns_back:
                return clockwise, unknown[::-1]
        return clockwise, unknown

    def _vector(self, known: KnownForce) -> complex:
        force = self._along_its_line(known)
        line = force.line_of_action
        sign = 1 if self._acts_forward(known) else -1
        return complex(line.dx, line.dy) / line.length * force.size.value * sign

    def _take_moments(self, stage: SectionStage) -> RitterSection:
        """Ritter's section: two of the three cut forces have no moment about the point where they meet."""
        board = self.board
        centre = self.form.meeting(stage.others)
        forces_and_arms: list[Measure] = []
        for known in self._known(stage.joints):
            force = self._along_its_line(known)
            arm = board.offset(centre, force.line_of_action)
            forces_and_arms += force.size, arm if self._acts_forward(known) else -arm
        moment = board.weigh(*forces_and_arms)
        arm = board.offset(centre, self.form.lines[stage.link], role="arm")
        starts_in_part = self.truss.links[stage.link].start in stage.joints
        self._found(stage.link, -moment / arm if starts_in_part else moment / arm)
        return RitterSection(stage, centre, moment, arm)

    def _reactions_by_moments(self, stage: ReactionStage) -> None:
        """Moments about the pin give the roller's reaction, and the polygon of the whole truss the pin's."""
        whole = range(len(self.truss.joints))
        self._take_moments(SectionStage(whole, stage.link, stage.others))
        self._close_polygon(PolygonStage(whole, stage.others))

    def _reactions_by_funicular(self, stage: ReactionStage) -> FunicularReactions:
        board = self.board
        lines = self.form.lines
        whole = range(len(self.truss.joints))
        known = sorted(self._known(whole), key=lambda force: self.truss.joints[force.joint].place)
        forces = [self._along_its_line(force) for force in known]
        polygon = force_polygon(board, forces, figure=f"{self.name}, reactions")
        pin = self.form.meeting(stage.others)
        roller = lines[stage.link]
        found = reactions(board, polygon, pin, roller, compact_pole(polygon, pin, roller, self.truss.size))

        # The reaction of the pin is resolved along its two links.
        first, last = polygon.vertices[0], polygon.vertices[-1]
        division = found.closing.division
        one, other = stage.others
        corner = board.intersect(board.parallel(lines[one], division), board.parallel(lines[other], first))
        self._found(stage.link, board.measure(last, division, roller, role="reaction"))
        self._found(one, board.measure(division, corner, lines[one], role="reaction"))
        self._found(other, board.measure(corner, first, lines[other], role="reaction"))
        return FunicularReactions(stage, [force.joint for force in known], found)


def _cross(first: complex, second: complex) -> float:
    """Positive if the second vector lies anticlockwise of the first."""
    return (first.conjugate() * second).imag
