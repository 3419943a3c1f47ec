"""The reaction locus of a rib, with the two reactions to one unit load as an example."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphstat.analysis.rounding import highest
from graphstat.geometry import Point
from graphstat.plates.inks import LOAD, LOAD_FONT, LOCUS, PRESSURE
from graphstat.plates.plane import clipped, foot, inside
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.construction.unit_loads import ReactionLines
from graphstat.structures.rib.plates.ring import RibRing

_REACTION_LINE = replace(PRESSURE, weight=0.32).string


class LocusExample(NamedTuple):
    """A unit load, and the lines of its reactions, which both start on the locus."""

    load: Point
    reactions: ReactionLines


@dataclass(frozen=True)
class ReactionLocusFigure:
    """The rib under the path of the point where a unit load meets its two reactions."""

    ring: RibRing
    drawn: RibInfluenceLines

    @cached_property
    def _window(self) -> Box:
        return self.ring.extent.grown(0.3 * self.ring.rib.axis.size)

    @cached_property
    def _meetings(self) -> list[Point]:
        """The points of the locus. Where the thrust all but vanishes it runs wild, and is left out."""
        thrusts = np.abs([load.before.fx.value for load in self.drawn.loads])
        least = 0.03 * thrusts.max()
        meetings = []
        for lines, thrust in zip(self.drawn.locus, thrusts, strict=True):
            if lines and thrust > least and inside(self._window, lines.at_a.start):
                meetings.append(lines.at_a.start)
        return meetings

    @cached_property
    def _example(self) -> LocusExample | None:
        """The load nearest to three tenths of the span, if its reactions meet in the figure."""
        span = self.ring.rib.axis.span
        nearest = highest(-np.abs(self.drawn.x - 0.3 * span), span)
        lines = self.drawn.locus[nearest]
        if lines is None or not inside(self._window, lines.at_a.start):
            return None
        return LocusExample(self.drawn.loads[nearest].point, lines)

    def figure(self, ruler: Ruler) -> Figure:
        if len(self._meetings) > 1:
            note = "A single load and its two reactions meet on the locus."
        else:
            note = "The reaction locus lies outside the figure."
        title = f"{self.ring.title} and reaction locus"
        extent = Box.around([self.ring.extent, Box.of([(0, 0), *self._meetings])])
        return Figure("reaction-locus", title, self._draw, extent, ruler, notes=[note], shows=GIVEN)

    def _draw(self, pen: Pen) -> None:
        ring = self.ring
        ring.draw_bare(pen, ring.rib.supports, rise=False)
        ring.name_stations(pen, list(ring.rib.stations))
        if len(self._meetings) > 1:
            pen.line(self._meetings, LOCUS, "reaction-locus", shows=self._meetings[-1])
        if self._example:
            self._draw_example(pen, self._example)

    def _draw_example(self, pen: Pen, example: LocusExample) -> None:
        meeting = example.reactions.at_a.start
        above_springings = self._window._replace(top=self.ring.extent.top)
        supports = [(0.0, 0.0), self.ring.end]
        for line, support in zip(example.reactions, supports, strict=True):
            for part in clipped([(meeting.x, meeting.y), foot(line, support)], above_springings):
                pen.line(part, _REACTION_LINE, "reaction", shows=line)
        top = (meeting.x, max(meeting.y, example.load.y))
        tail = pen.step(top, UP, 9)
        with pen.showing(meeting):
            pen.arrow(tail, pen.step(top, UP, 1.2), LOAD, "load")
            pen.label("1", tail, UP, LOAD_FONT)
            pen.dot(meeting, "reaction-locus", 0.7, PRESSURE.vertex)
