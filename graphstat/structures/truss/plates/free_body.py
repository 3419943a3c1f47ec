"""Ritter's section: the part of a truss that it cuts off, with the forces on that part."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from graphstat.claims import result, term
from graphstat.model.problem import Units
from graphstat.plates.plane import between, foot, inside
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen, Place
from graphstat.sheet.style import CENTRE_LINE, CONSTRUCTION, INK, MEDIUM, OUTLINE, SOFT, Font, Style, solid
from graphstat.structures.truss.construction.joints import RitterSection
from graphstat.structures.truss.plates.given import extent
from graphstat.structures.truss.plates.inks import JOINT_FONT, colour
from graphstat.structures.truss.plates.solved import PAST_JOINT, SolvedTruss

_MOST_NAMED = 19
_WORKING = "By moments about {centre}: the force in {bar} = {quotient}."


@dataclass(frozen=True)
class Stump:
    """What is left of a cut bar: from its `root`, a joint of the part, to the `cut`."""

    root: XY
    cut: XY


@dataclass(frozen=True)
class RitterFigure:
    """The free body of one section."""

    solved: SolvedTruss
    ritter: RitterSection
    units: Units

    @cached_property
    def part(self) -> set[int]:
        return set(self.ritter.stage.joints)

    @cached_property
    def stumps(self) -> dict[int, Stump]:
        stumps = {}
        for k, bar in enumerate(self.solved.truss.bars):
            if (bar.start in self.part) != (bar.end in self.part):
                start, end = self.solved.given.ends(k)
                near, far = (start, end) if bar.start in self.part else (end, start)
                stumps[k] = Stump(near, between(near, far, 0.3))
        return stumps

    @cached_property
    def centre_joint(self) -> int | None:
        """The joint about which moments are taken, if it is a joint."""
        return self.solved.truss.shared_joint(self.ritter.stage.others)

    @cached_property
    def centre_shown(self) -> bool:
        truss = self.solved.truss
        return inside(extent(truss).grown(0.4 * truss.size), self.ritter.point)

    @cached_property
    def foot_of_arm(self) -> XY:
        return foot(self.solved.form.lines[self.ritter.stage.link], self.ritter.point)

    def figure(self, ruler: Ruler) -> Figure:
        points: list[Place] = [self.solved.form.joints[joint] for joint in self.part]
        points += [stump.cut for stump in self.stumps.values()]
        if self.centre_shown:
            points += [self.ritter.point, self.foot_of_arm]
        force = self.solved.diagram.forces[self.ritter.stage.link]
        notes = [self._working()]
        return Figure("section", "Ritter's section", self._draw, Box.of(points), ruler, notes=notes, shows=force)

    def _working(self) -> str:
        truss = self.solved.truss
        link = self.ritter.stage.link
        force = self.solved.forces[link]
        arm = abs(self.ritter.arm.value)
        moment = math.copysign(self.ritter.moment.value, force) if force else 0.0
        quotient = (term(moment) / term(arm)).equals(force, self.units.force)
        centre = "the point R" if self.centre_joint is None else f"joint {truss.joints[self.centre_joint].name}"
        return _WORKING.format(centre=centre, bar=truss.bars[link].name, quotient=quotient)

    def _draw(self, pen: Pen) -> None:
        given = self.solved.given
        for k, bar in enumerate(given.truss.bars):
            if bar.start in self.part and bar.end in self.part:
                pen.line(given.ends(k), OUTLINE, "outline")
        for k, stump in self.stumps.items():
            self._draw_stump(pen, k, stump)
        self._draw_cut(pen)
        if self.centre_shown:
            self._draw_arm(pen)
        given.draw_loads(pen, self.part)
        for joint in given.grounds:
            if joint in self.part:
                self.solved.draw_reaction(pen, joint, PAST_JOINT)
        self._draw_joints(pen)

    def _draw_stump(self, pen: Pen, bar: int, stump: Stump) -> None:
        """A cut bar and its force. The one that is sought is coloured and named."""
        root, cut = stump.root, stump.cut
        pen.line([root, cut], OUTLINE, "outline")
        if bar in self.ritter.stage.others and self.centre_shown:
            pen.line([cut, self.ritter.point], CONSTRUCTION, "construction")
        way = cut[0] - root[0], cut[1] - root[1]
        tip = pen.step(cut, way, min(7.0, 1.4 * pen.mm(root, cut)))
        if bar == self.ritter.stage.link:
            ink = colour(self.solved.forces[bar])
            pen.arrow(cut, tip, Style(ink, 0.55), "cut-force")
            pen.label(self.solved.truss.bars[bar].name, tip, way, Font(2.4, ink, bold=True), gap=1.4)
        else:
            pen.arrow(cut, tip, Style(SOFT, MEDIUM), "cut-force")

    def _draw_cut(self, pen: Pen) -> None:
        """Through the three bars, and a little beyond the two that are farthest apart."""
        stage = self.ritter.stage
        cuts = [self.stumps[bar].cut for bar in (stage.link, *stage.others)]
        first, last = max(product(cuts, cuts), key=lambda pair: round(pen.mm(*pair), 6))
        cuts.sort(key=lambda cut: math.dist(cut, first))
        way = last[0] - first[0], last[1] - first[1]
        pen.line([pen.step(first, way, -4), *cuts, pen.step(last, way, 4)], CENTRE_LINE, "section")

    def _draw_arm(self, pen: Pen) -> None:
        centre = self.ritter.point
        cut = self.stumps[self.ritter.stage.link].cut
        name = "R" if self.centre_joint is None else self.solved.truss.joints[self.centre_joint].name
        pen.line([cut, self.foot_of_arm], CONSTRUCTION, "construction")
        pen.gauge(centre, self.foot_of_arm, result(self.ritter.arm, self.units.length, signed=False))
        pen.dot(centre, "moment-centre", 0.9, solid(INK))
        pen.label(name, centre, UP, JOINT_FONT, gap=1.5, framed=self.solved.given.frames_joints)

    def _draw_joints(self, pen: Pen) -> None:
        for k in self.ritter.stage.joints:
            if k == self.centre_joint:
                continue
            joint = self.solved.truss.joints[k]
            pen.dot(joint.place, "joint", 0.55)
            if len(self.part) <= _MOST_NAMED:
                given = self.solved.given
                given.name_joint(pen, k, given.open_way(k), Font(2.2), gap=1.0, optional=True)
