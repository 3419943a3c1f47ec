"""The trial funicular, and the force polygon in which its closing lines find the true pole."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from graphstat.claims import result
from graphstat.constructions.closing_line import Closing
from graphstat.constructions.three_points import Trial
from graphstat.geometry import Line, Measure
from graphstat.plates.inks import CLOSING, LOCUS, RESULTANT, RESULTANT_FONT, TRIAL
from graphstat.plates.plane import inside
from graphstat.plates.trial import TrialThrough
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen, Place
from graphstat.sheet.style import CENTRE_LINE, Font
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.ring import RibRing

KEY: list[KeyEntry] = [
    ("trial funicular", TRIAL.string),
    ("closing line", CLOSING),
    ("chord, and locus of O", LOCUS),
]


class PartResultant(NamedTuple):
    """The resultant of the loads under one closing line. Its `line` starts where their end strings meet."""

    closing: Closing
    line: Line
    vector: Line
    arm: Measure


@dataclass(frozen=True)
class RibTrialFigures:
    """The two figures of the trial by which a hinged rib finds its pole.

    A funicular that stands `apart` is not under the figure of the rib.
    """

    ring: RibRing
    drawn: DrawnRibCase
    trial: Trial
    apart: bool = False

    @property
    def shares_verticals(self) -> bool:
        """Whether the lines of action are carried down from the rib above, which then need not be drawn again."""
        return self.drawn.case.is_vertical and not self.apart

    @property
    def chords(self) -> Sequence[Line]:
        """AC and CB. The chord AB of a two-hinged rib is on every figure of it already."""
        return self.trial.chords if self.drawn.supports.inner_hinge else ()

    @property
    def _hinge(self) -> XY | None:
        rib = self.ring.rib
        return rib.axis.point(rib.hinge) if self.drawn.supports.inner_hinge else None

    @cached_property
    def _closed(self) -> TrialThrough:
        axis = self.ring.rib.axis
        pole = self.drawn.pressure.pole
        window = self.ring.extent.grown(0.6 * axis.size)
        return TrialThrough.of(
            self.trial, pole, (0.0, 0.0), self._hinge, axis.end, window, vertical=self.shares_verticals
        )

    @cached_property
    def _resultants(self) -> list[PartResultant]:
        """Those either side of the hinge whose end strings meet near the figure."""
        strings = Box.of(self._closed.strings.points or [(0, 0)])
        near = strings.grown(0.15 * self.ring.rib.axis.size)
        return [
            PartResultant(closing, part.line, part.vector, arm)
            for part, arm, closing in zip(self.drawn.parts, self.drawn.arms, self.trial.closings, strict=False)
            if part.line and arm is not None and inside(near, part.line.start)
        ]

    def funicular_figure(self, ruler: Ruler) -> Figure:
        points: list[Place] = [(0.0, 0.0), *self._closed.points]
        points += [resultant.line.start for resultant in self._resultants]
        if not self.shares_verticals:
            points += self.ring.axis
        return Figure("trial-funicular", "Trial funicular", self._draw_funicular, Box.of(points), ruler)

    def _draw_funicular(self, pen: Pen) -> None:
        closed = self._closed
        closed.tint(pen)
        if not self.shares_verticals:
            # Nothing else is in this figure until there is a trial pole.
            pen.line(self.ring.axis, CENTRE_LINE, "axis", shows=self.trial.funicular.pole)
        closed.draw_actions(pen, [(load.x, load.y) for load in self.drawn.strips.loads])
        for resultant in self._resultants:
            with pen.showing(resultant.line):
                self._draw_resultant(pen, resultant)
        closed.strings.draw(pen)
        closed.draw_closings(pen, line_way=UP, inner_way=(0.5, 1))

    def _draw_resultant(self, pen: Pen, resultant: PartResultant) -> None:
        closing, line, vector, arm = resultant
        meeting = line.start
        segments = self._closed.strings.segments
        if closing.first in segments:
            _, end = segments[closing.first]
            pen.line([end, meeting], TRIAL.prolonged, "resultant")
        if closing.last in segments:
            start, _ = segments[closing.last]
            pen.line([start, meeting], TRIAL.prolonged, "resultant")

        way = (vector.dx, vector.dy)
        tip = pen.step(meeting, way, 7.0)
        pen.arrow(meeting, tip, RESULTANT, "resultant")
        distance = result(arm, self.ring.units.length, signed=False, beside=self.ring.rib.axis.size)
        is_first = closing.first == 0
        pen.label(
            f"{'R₁' if is_first else 'R₂'} = {result(vector.length)}",
            pen.step(tip, way, -1.5),
            LEFT if is_first else RIGHT,
            RESULTANT_FONT,
            second=(f"{distance} from C", Font(2.2, RESULTANT_FONT.colour)),
            gap=1.6,
        )

    def polygon_figure(self, ruler: Ruler) -> Figure:
        if self._hinge:
            note = "O lies where the parallels to the chords AC and CB meet."
        else:
            note = "O lies on the parallel to AB, at the distance H."
        draw = partial(self._closed.draw_polygon, locus=LOCUS, pole_way=LEFT)
        extent = self._closed.polygon_extent
        return Figure("trial-pole", "Trial pole and true pole", draw, extent, ruler, notes=[note])


def figures_of(ring: RibRing, drawn: DrawnRibCase) -> RibTrialFigures | None:
    """None for a case that needed no trial, or whose trial has no closing line to show."""
    if drawn.trial and any(closing.line for closing in drawn.trial.closings):
        return RibTrialFigures(ring, drawn, drawn.trial)
    return None
