"""The funicular of a truss's loads, and the force polygon in which its closing line parts the reactions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import result
from graphstat.geometry import Line
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, CLOSING, FUNICULAR
from graphstat.plates.plane import between, inside
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.sheet.style import BODY, CONSTRUCTION, GREEN, SMALL, solid
from graphstat.structures.truss.construction.captions import link_name
from graphstat.structures.truss.construction.joints import FunicularReactions
from graphstat.structures.truss.plates.given import extent
from graphstat.structures.truss.plates.inks import GHOST, REACTION
from graphstat.structures.truss.plates.solved import SolvedTruss

_MOST_LINES = 40
_MOST_SUPPORTS = 6


@dataclass(frozen=True)
class TrussReactionFigures:
    """The two figures that give the reactions of a truss."""

    solved: SolvedTruss
    found: FunicularReactions

    @cached_property
    def window(self) -> Box:
        truss = self.solved.truss
        return extent(truss).grown(0.7 * truss.size)

    @property
    def roller(self) -> Line:
        return self.solved.form.lines[self.found.stage.link]

    @cached_property
    def strings(self) -> Strings:
        funicular = self.found.reactions.funicular
        closing_line = self.found.reactions.closing.line
        end = closing_line.end if closing_line else self.roller.start
        return Strings.of(funicular, FUNICULAR, funicular.line(0).start, end, window=self.window)

    @cached_property
    def all_vertical(self) -> bool:
        """Whether the reactions lie on the load line."""
        lines = [force.line_of_action for force in self.strings.funicular.polygon.forces]
        return not any(line.dx for line in [*lines, self.roller])

    def figures(self, lengths: Ruler, forces: Ruler) -> list[Figure]:
        strings = self.strings
        closing = self.found.reactions.closing
        notes = []
        if closing.line is None:
            notes.append("The last string misses the roller's line, so moments give that reaction.")
        if len(strings.segments) <= strings.last:
            notes.append("Some strings pass outside the figure.")
        space = Box.of([*strings.points, *self.solved.form.joints])
        polygon = rays.extent(strings, (closing.division.x, closing.division.y))
        return [
            Figure("funicular", "Funicular of the loads", self._draw_funicular, space, lengths, notes=notes),
            Figure("force-polygon", "Reactions", self._draw_polygon, polygon, forces, notes=strings.remarks),
        ]

    def _draw_funicular(self, pen: Pen) -> None:
        with pen.showing(GIVEN):
            self.solved.given.draw_bars(pen, GHOST, "outline")
            if len(self.found.joints) <= _MOST_LINES:
                self._draw_lines_of_action(pen)
            self._name_supports(pen)
        self.strings.draw(pen)
        line = self.found.reactions.closing.line
        if line and inside(self.window, line.end) and inside(self.window, line.start):
            with pen.showing(line):
                self._draw_closing_line(pen, line)

    def _draw_lines_of_action(self, pen: Pen) -> None:
        forces = self.strings.funicular.polygon.forces
        for k, (joint, force) in enumerate(zip(self.found.joints, forces, strict=True)):
            point = self.solved.form.joints[joint]
            if vertex := self.strings.vertex(k):
                known = latest(force.line_of_action, force.size)
                pen.line([point, vertex], ACTION, "line-of-action", shows=known)
            pen.dot(point, "load", 0.45, solid(GREEN))

    def _name_supports(self, pen: Pen) -> None:
        truss = self.solved.truss
        middle, _ = extent(truss).middle
        for k in list(truss.supports)[:_MOST_SUPPORTS]:
            joint = truss.joints[k]
            outwards = (math.copysign(1, joint.x - middle), 0.5)
            pen.dot(joint.place, "support", 0.6)
            self.solved.given.name_joint(pen, k, outwards, BODY, gap=1.3)

    def _draw_closing_line(self, pen: Pen, line: Line) -> None:
        pen.line([self.roller.start, line.end], CONSTRUCTION, "line-of-action")
        pen.line([line.start, line.end], CLOSING, "closing-line", pair="closing")
        first, *others = (between(line.start, line.end, share) for share in (0.55, 0.42, 0.7, 0.3))
        pen.label("closing line", first, DOWN, SMALL, elsewhere=others, optional=True)
        for end in (line.start, line.end):
            pen.dot(end, "closing-line", 0.6)

    def _draw_polygon(self, pen: Pen) -> None:
        reactions = self.found.reactions
        names = [self.solved.truss.joints[joint].name for joint in self.found.joints]
        if self.solved.given.frames_joints:
            names = [f"at {name}" for name in names]  # the rays have numbers too
        rays.draw_rays(pen, self.strings, "O", along=True)
        rays.draw_load_line(pen, self.strings, names)
        if ray := reactions.closing.ray:
            ends = [ray.start, reactions.closing.division]
            pen.line(ends, CLOSING, "closing-ray", pair="closing", shows=ray)
        self._draw_reaction(pen, self.found.stage.others, reactions.at_pin)
        self._draw_reaction(pen, [self.found.stage.link], reactions.at_roller)
        rays.draw_pole(pen, self.strings)

    def _draw_reaction(self, pen: Pen, links: Sequence[int], reaction: Line) -> None:
        """On a vertical load line it is dimensioned, since an arrow would be hidden."""
        start, end = reaction.start, reaction.end
        if pen.mm(start, end) < 0.01:
            return
        text = self._words(links)
        with pen.showing(reaction):
            if self.all_vertical:
                pole_on_right = self.strings.funicular.pole.x > 0
                pen.dimension(start, end, text, "left" if pole_on_right else "right")
            else:
                pen.arrow(start, end, REACTION, "reaction")
                places = [between(start, end, share) for share in (0.5, 0.3, 0.7)]
                leftward = (-abs(reaction.dy), reaction.dx * math.copysign(1, reaction.dy))
                pen.label_line(text, places, leftward, BODY, gap=0.4, either_side=False)

    def _words(self, links: Sequence[int]) -> str:
        """The reaction of a support, if these links are the whole of it; else a part of one, or two together."""
        truss = self.solved.truss
        joints = [truss.links[k].start for k in links]
        if sorted(links) == truss.supports[joints[0]]:
            return self.solved.reaction_words(joints[0], with_unit=False)
        if len(links) == 1:
            return f"{link_name(truss, links[0]).removeprefix('the ')} = {result(self.solved.forces[links[0]])}"
        first, second = (truss.joints[joint].name for joint in joints)
        return f"at {first} and {second} together"
