"""The method of joints: a closed force polygon for each joint in turn, with a section where the joints run out."""

import cmath
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from graphstat.constructions.closing_line import Reactions, reactions
from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.geometry import Measure, Point
from graphstat.structures.truss.construction.frame import Frame, Loads
from graphstat.structures.truss.construction.order import Balance, Order, Section, Stage, Supports
from graphstat.structures.truss.construction.poles import compact_pole
from graphstat.structures.truss.model import GROUND

LOAD = -1  # in place of a link


@dataclass(frozen=True, slots=True)
class Side:
    """A side of a force polygon: a link's force on the joint, or the `LOAD`."""

    link: int
    start: Point
    end: Point
    found: bool = False


@dataclass(frozen=True, slots=True)
class Gap:
    """By how much a polygon fails to close: the force that a further bar at `joint`, along `way`, would take."""

    joint: int
    way: tuple[float, float]
    size: Measure


@dataclass(frozen=True)
class Ritter:
    """A section: the `moment` of the known forces about `point`, and the `arm` of the bar that balances it."""

    section: Section
    point: Point
    moment: Measure
    arm: Measure


@dataclass(frozen=True)
class Held:
    """Reactions by the closing line, for the forces at `joints`."""

    supports: Supports
    joints: Sequence[int]
    reactions: Reactions


class Narrator:
    """Told of each stage before and after its moves. This one says nothing, as suits a trial."""

    def before(self, stage: Stage, method: "Joints") -> None: ...

    def after(self, stage: Stage, method: "Joints") -> None: ...


class Joints:
    """The forces of a truss under `loads` and the `given` forces of some links. `name` tells its figures apart.

    A `final` diagram is the one that is shown: its reactions are found by the closing line, and not by moments.
    """

    def __init__(
        self, frame: Frame, name: str, loads: Loads, given: Mapping[int, Measure], *, final: bool = False
    ) -> None:
        self.frame, self.name, self.loads, self._final = frame, name, loads, final
        self.board, self.truss = frame.board, frame.truss
        self.forces = dict(given)
        self.polygons: dict[int, list[Side]] = {}
        self.gaps: list[Gap] = []
        self.sections: list[Ritter] = []
        self.held: Held | None = None

    def run(self, order: Order, narrator: Narrator | None = None) -> None:
        narrator = narrator or Narrator()
        for stage in order.stages:
            narrator.before(stage, self)
            if isinstance(stage, Balance):
                self._balance(stage)
            elif isinstance(stage, Section):
                self.sections.append(self._ritter(stage))
            else:
                self._supports(stage)
            narrator.after(stage, self)

    def _found(self, link: int, force: Measure) -> None:
        self.forces[link] = force

    def _known(self, joints: Sequence[int]) -> Iterator[tuple[int, int]]:
        """The known forces on a part, as (link, joint)."""
        inside = set(joints)
        for joint in joints:
            if joint in self.loads:
                yield LOAD, joint
            for k in self.truss.meeting[joint]:
                if k in self.forces and self.truss.links[k].other(joint) not in inside:
                    yield k, joint

    def _balance(self, stage: Balance) -> None:
        """Lay off the known forces end to end, and close the polygon with parallels to the unknown ones."""
        board, frame, joint = self.board, self.frame, stage.joints[0]
        what = "joint" if len(stage.joints) == 1 else "part with"
        first = last = board.point(0.0, 0.0, figure=f"{self.name}, {what} {self.truss.joints[joint].name}")
        sides, known, unknown = [], list(self._known(stage.joints)), stage.unknown
        if self._final:
            known, unknown = self._opened(known, unknown)
        for k, at in known:
            if k == LOAD:
                end = board.lay_off(last, self.loads[at].line_of_action, self.loads[at].size, role="load-line")
            else:
                end = frame.lay_off(last, k, self.forces[k], self.truss.links[k].start == at)
            sides.append(Side(k, last, end))
            last = end
        corners = [last, first]
        lines = [board.parallel(frame.lines[k], p, role="bar-force") for k, p in zip(unknown, corners, strict=False)]
        if len(lines) == 2:
            corners.insert(1, board.intersect(*lines, role="vertex"))
        elif lines:
            link = self.truss.links[unknown[0]]
            self.gaps.append(Gap(joint, (-link.uy, link.ux), board.offset(first, lines[0], role="gap")))
        else:
            for way in ((1.0, 0.0), (0.0, 1.0)):
                self.gaps.append(Gap(joint, way, board.measure(last, first, board.line(last, *way), role="gap")))
        for k, start, end in zip(unknown, corners, corners[1:], strict=False):
            sides.append(Side(k, start, end, found=True))
            tail, tip = (start, end) if self.truss.links[k].start in stage.joints else (end, start)
            self._found(k, board.measure(tail, tip, frame.lines[k], role="bar-force"))
        if len(stage.joints) == 1:
            self.polygons[joint] = sides

    def _opened(
        self, known: list[tuple[int, int]], unknown: Sequence[int]
    ) -> tuple[list[tuple[int, int]], Sequence[int]]:
        """Any order closes the polygon; one that keeps turning clockwise does not fold it over itself."""
        links, ways = self.truss.links, {}
        for k, at in known:
            line, size = (
                (self.loads[at].line_of_action, self.loads[at].size)
                if k == LOAD
                else (self.frame.lines[k], self.forces[k])
            )
            ways[k, at] = (
                complex(line.dx, line.dy) / line.length * size.value * (1 if k == LOAD or links[k].start == at else -1)
            )
        total = sum(ways.values())
        known.sort(key=lambda each: -round(cmath.phase(ways[each] * total.conjugate()), 6))
        if len(unknown) == 2:
            u, v = (complex(links[k].ux, links[k].uy) for k in unknown)
            if (total.conjugate() * v).imag * (u.conjugate() * total).imag * (u.conjugate() * v).imag > 0:
                return known, unknown[::-1]
        return known, unknown

    def _meeting(self, pair: tuple[int, int]) -> Point:
        a, b = (self.truss.links[k] for k in pair)
        if shared := {a.start, a.end} & {b.start, b.end} - {GROUND}:
            return self.frame.joints[shared.pop()]
        return self.board.intersect(self.frame.lines[pair[0]], self.frame.lines[pair[1]], role="moment-centre")

    def _ritter(self, section: Section) -> Ritter:
        """Two of the three cut forces have no moment about the point where they meet."""
        board, lines, point = self.board, self.frame.lines, self._meeting(section.others)
        terms: list[Measure] = []
        for k, at in self._known(section.joints):
            if k == LOAD:
                terms += self.loads[at].size, board.offset(point, self.loads[at].line_of_action)
            else:
                arm = board.offset(point, lines[k])
                terms += self.forces[k], arm if self.truss.links[k].start == at else -arm
        moment, arm = board.weigh(*terms), board.offset(point, lines[section.link], role="arm")
        self._found(
            section.link, -moment / arm if self.truss.links[section.link].start in section.joints else moment / arm
        )
        return Ritter(section, point, moment, arm)

    def _supports(self, stage: Supports) -> None:
        board, lines, whole = self.board, self.frame.lines, range(len(self.truss.joints))
        known = sorted(self._known(whole), key=lambda each: self.truss.joints[each[1]][1:])
        if not (self._final and self.loads):
            self._ritter(Section(whole, stage.link, stage.others))
            Joints._balance(self, Balance(whole, stage.others))
            return
        forces = [self.loads[at] if k == LOAD else Force(lines[k], self.forces[k]) for k, at in known]
        polygon = force_polygon(board, forces, figure=f"{self.name}, reactions")
        pin, roller = self._meeting(stage.others), lines[stage.link]
        held = reactions(board, polygon, pin, roller, compact_pole(polygon, pin, roller, self.truss.size))
        self.held = Held(stage, [at for _, at in known], held)
        first, division, last = polygon.vertices[0], held.closing.division, polygon.vertices[-1]
        a, b = stage.others
        corner = board.intersect(board.parallel(lines[a], division), board.parallel(lines[b], first))
        for k, tail, tip in ((stage.link, last, division), (a, division, corner), (b, corner, first)):
            self._found(k, board.measure(tail, tip, lines[k], role="reaction"))
