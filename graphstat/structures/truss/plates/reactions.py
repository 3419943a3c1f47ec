"""What comes before the joints: the funicular that gives the reactions, and Ritter's section."""

import math
from dataclasses import dataclass
from functools import cached_property

from graphstat.model.problem import Units
from graphstat.notation import amount, number, tidy
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, CLOSING, Ink
from graphstat.plates.plane import between, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import (
    BODY,
    CENTRE_LINE,
    CONSTRUCTION,
    GREEN,
    INK,
    MEDIUM,
    OUTLINE,
    SMALL,
    SOFT,
    Font,
    Style,
    solid,
)
from graphstat.structures.truss.construction.joints import Held, Ritter
from graphstat.structures.truss.plates.members import (
    GHOST,
    JOINT_FONT,
    REACTION,
    Members,
    colour,
    ends,
    extent,
    open_way,
)

FUNICULAR = Ink("string", SOFT, weight=MEDIUM)
_MOST_LINES = 40


@dataclass(frozen=True)
class ClosingLine:
    members: Members
    held: Held

    @cached_property
    def window(self) -> Box:
        return extent(self.members.frame).grown(0.7 * self.members.frame.truss.size)

    @cached_property
    def strings(self) -> Strings:
        funicular, line = self.held.reactions.funicular, self.held.reactions.closing.line
        end = line.end if line else self.members.frame.lines[self.held.supports.link].start
        return Strings.of(funicular, FUNICULAR, funicular.line(0).start, end, window=self.window)

    @cached_property
    def upright(self) -> bool:
        """Whether the reactions lie on the load line."""
        lines = [force.line_of_action for force in self.strings.funicular.polygon.forces]
        return not any(line.dx for line in [*lines, self.members.frame.lines[self.held.supports.link]])

    def figures(self, lengths: Ruler, forces: Ruler) -> list[Figure]:
        box, closing = Box.of([*self.strings.points, *self.members.frame.joints]), self.held.reactions.closing
        polygon = rays.extent(self.strings, (closing.division.x, closing.division.y))
        notes = [] if closing.line else ["The last string misses the roller's line, so moments give that reaction."]
        notes += ["Some strings pass outside the figure."] * (len(self.strings.segments) <= self.strings.last)
        return [
            Figure("funicular", "Funicular of the loads", self._draw_funicular, box, lengths, notes=notes),
            Figure("force-polygon", "Reactions", self._draw_polygon, polygon, forces, notes=self.strings.remarks),
        ]

    def _draw_funicular(self, pen: Pen) -> None:
        frame, line = self.members.frame, self.held.reactions.closing.line
        roller = frame.lines[self.held.supports.link].start
        for k in range(len(frame.truss.bars)):
            pen.line(ends(frame, k), GHOST, "outline")
        for k, joint in enumerate(self.held.joints if len(self.held.joints) <= _MOST_LINES else ()):
            if vertex := self.strings.vertex(k):
                pen.line([frame.joints[joint], vertex], ACTION, "line-of-action")
            pen.dot(frame.joints[joint], "load", 0.45, solid(GREEN))
        middle = extent(frame).middle[0]
        for joint in list(frame.truss.supports)[:6]:
            point = frame.joints[joint]
            pen.dot(point, "support", 0.6)
            pen.label(frame.truss.joints[joint].name, point, (math.copysign(1, point.x - middle), 0.5), BODY, gap=1.3)
        self.strings.draw(pen)
        if line and inside(self.window, line.end) and inside(self.window, line.start):
            pen.line([roller, line.end], CONSTRUCTION, "line-of-action")
            pen.line([line.start, line.end], CLOSING, "closing-line", pair="closing")
            places = [between(line.start, line.end, share) for share in (0.55, 0.42, 0.7, 0.3)]
            pen.label("closing line", places[0], DOWN, SMALL, elsewhere=places[1:], optional=True)
            for end in (line.start, line.end):
                pen.dot(end, "closing-line", 0.6)

    def _draw_polygon(self, pen: Pen) -> None:
        found, truss, stage = self.held.reactions, self.members.frame.truss, self.held.supports
        rays.draw_rays(pen, self.strings, "O", along=True)
        rays.draw_load_line(pen, self.strings, [truss.joints[joint].name for joint in self.held.joints])
        if found.closing.ray:
            pen.line([found.closing.ray.start, found.closing.division], CLOSING, "closing-ray", pair="closing")
        for links, line in ((stage.others, found.at_pin), ([stage.link], found.at_roller)):
            joint = truss.links[links[0]].start
            whole = sorted(links) == truss.supports[joint]
            names = truss.joints[joint].name if whole else " + ".join(truss.links[k].name for k in links)
            text = f"{names} = {number(line.length)}"
            if pen.mm(line.start, line.end) < 0.01:
                continue
            if self.upright:
                pen.dimension(line.start, line.end, text, "left" if found.funicular.pole.x > 0 else "right")
            else:
                pen.arrow(line.start, line.end, REACTION, "reaction")
                pen.label(text, between(line.start, line.end), LEFT, gap=1.4)
        rays.draw_pole(pen, self.strings)


@dataclass(frozen=True)
class FreeBody:
    """The part that a section cuts off, with the forces on it."""

    members: Members
    ritter: Ritter
    units: Units

    @cached_property
    def stumps(self) -> dict[int, tuple[XY, XY]]:
        """Each cut bar, from its joint in the part to the cut."""
        frame, part, stumps = self.members.frame, set(self.ritter.section.joints), {}
        for k, bar in enumerate(frame.truss.bars):
            if (bar.start in part) != (bar.end in part):
                near, far = ends(frame, k)[:: 1 if bar.start in part else -1]
                stumps[k] = (near.x, near.y), between(near, far, 0.3)
        return stumps

    @cached_property
    def centre_shown(self) -> bool:
        frame = self.members.frame
        return inside(extent(frame).grown(0.4 * frame.truss.size), self.ritter.point)

    def figure(self, ruler: Ruler) -> Figure:
        frame, ritter, link = self.members.frame, self.ritter, self.ritter.section.link
        points = [*(tuple(frame.joints[j]) for j in ritter.section.joints), *(cut for _, cut in self.stumps.values())]
        points += [tuple(ritter.point), foot(frame.lines[link], ritter.point)] * self.centre_shown
        force, arm = self.members.forces[link], abs(ritter.arm.value)
        moment = amount(math.copysign(tidy(ritter.moment.value, self.members.scale * arm), force), self.units.moment)
        working = f"{frame.truss.bars[link].name} = {moment} ÷ {amount(arm, self.units.length)}"
        notes = [f"By moments about {self._centre}: {working} = {amount(force, self.units.force)}."]
        return Figure("section", "Ritter's section", self._draw, Box.of(points), ruler, notes=notes)

    @property
    def _centre(self) -> str:
        frame = self.members.frame
        named = zip(frame.truss.joints, frame.joints, strict=True)
        return next((joint.name for joint, point in named if point is self.ritter.point), "the pole R")

    def _draw(self, pen: Pen) -> None:
        members, frame, section, centre = self.members, self.members.frame, self.ritter.section, self.ritter.point
        part = set(section.joints)
        for k, bar in enumerate(frame.truss.bars):
            if bar.start in part and bar.end in part:
                pen.line(ends(frame, k), OUTLINE, "outline")
        for k, (root, cut) in self.stumps.items():
            way, sought = (cut[0] - root[0], cut[1] - root[1]), k == section.link
            ink = colour(members.forces[k]) if sought else SOFT
            pen.line([root, cut], OUTLINE, "outline")
            if k in section.others and self.centre_shown:
                pen.line([cut, centre], CONSTRUCTION, "construction")
            pen.arrow(
                cut,
                tip := pen.step(cut, way, min(7.0, 1.4 * pen.mm(root, cut))),
                Style(ink, 0.55 if sought else MEDIUM),
                "cut-force",
            )
            if sought:
                pen.label(frame.truss.bars[k].name, tip, way, Font(2.4, ink, bold=True), gap=1.4)
        cuts = [self.stumps[k][1] for k in (section.link, *section.others)]
        first, last = max(((a, b) for a in cuts for b in cuts), key=lambda pair: round(pen.mm(*pair), 6))
        cuts.sort(key=lambda cut: math.dist(cut, first))
        way = last[0] - first[0], last[1] - first[1]
        pen.line([pen.step(first, way, -4), *cuts, pen.step(last, way, 4)], CENTRE_LINE, "section")
        if self.centre_shown:
            under = foot(frame.lines[section.link], centre)
            pen.line([self.stumps[section.link][1], under], CONSTRUCTION, "construction")
            pen.gauge(centre, under, amount(abs(self.ritter.arm.value), self.units.length))
            pen.dot(centre, "moment-centre", 0.9, solid(INK))
            pen.label(self._centre.removeprefix("the pole "), centre, UP, JOINT_FONT, gap=1.5)
        members.draw_loads(pen, section.joints)
        for joint in (joint for joint in members.grounds if joint in part):
            members.draw_reaction(pen, joint, members.grounds[joint], 1.6)
        for joint in (joint for joint in section.joints if frame.joints[joint] is not centre):
            pen.dot(frame.joints[joint], "joint", 0.55)
            if len(part) < 20:
                way = open_way(frame.truss, joint, members.taken.get(joint, ()))
                pen.label(frame.truss.joints[joint].name, frame.joints[joint], way, Font(2.2), optional=True)
