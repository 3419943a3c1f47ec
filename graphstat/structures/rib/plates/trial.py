"""The trial funicular, and the force polygon in which its closing lines find the true pole."""

import math
from dataclasses import dataclass
from functools import cached_property, partial

from graphstat.constructions.three_points import Trial
from graphstat.notation import amount, number
from graphstat.plates.inks import CLOSING, LOCUS, RESULTANT, RESULTANT_FONT, TRIAL
from graphstat.plates.plane import foot, inside
from graphstat.plates.trial import TrialThrough
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import (
    CENTRE_LINE,
    Font,
)
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.ring import Ring

KEY: list[KeyEntry] = [("trial funicular", TRIAL.string), ("closing line", CLOSING), ("locus of the pole", LOCUS)]


@dataclass(frozen=True)
class TrialFigures:
    ring: Ring
    drawn: DrawnRibCase
    trial: Trial

    @cached_property
    def closed(self) -> TrialThrough:
        axis, pole = self.ring.rib.axis, self.drawn.pressure.pole
        hinge = axis.point(self.ring.rib.hinge) if len(self.trial.closings) > 1 else None
        window = self.ring.extent.grown(0.6 * axis.size)
        return TrialThrough.of(self.trial, pole, (0.0, 0.0), hinge, axis.end, window, upright=self.upright)

    @property
    def upright(self) -> bool:
        """With upright loads the verticals from the rib above serve, and the rib need not be drawn again."""
        return not any(piece.load.fx for piece in self.drawn.strips.pieces)

    def _meetings(self) -> list[XY]:
        window = Box.of(self.closed.strings.points or [(0, 0)]).grown(0.15 * self.ring.rib.axis.size)
        return [(p.line.start.x, p.line.start.y) for p in self.drawn.parts if p.line and inside(window, p.line.start)]

    def funicular_figure(self, ruler: Ruler) -> Figure:
        extent = Box.of([(0.0, 0.0), *self.closed.points, *self._meetings(), *self.ring.axis * (not self.upright)])
        return Figure("trial-funicular", "Trial funicular", self._draw_funicular, extent, ruler)

    def _draw_funicular(self, pen: Pen) -> None:
        closed = self.closed
        closed.tint(pen)
        if not self.upright:
            pen.line(self.ring.axis, CENTRE_LINE, "axis")
        closed.draw_actions(pen, [(piece.load.x, piece.load.y) for piece in self.drawn.strips.pieces])
        self._resultants(pen)
        closed.strings.draw(pen)
        closed.draw_closings(pen, UP, (0.5, 1))

    def _resultants(self, pen: Pen) -> None:
        strings, meetings = self.closed.strings, self._meetings()
        for part, closing in zip(self.drawn.parts, self.trial.closings, strict=False):
            if part.line is None or (meeting := (part.line.start.x, part.line.start.y)) not in meetings:
                continue
            for index, end in ((closing.first, 1), (closing.last, 0)):
                if index in strings.segments:
                    pen.line([strings.segments[index][end], meeting], TRIAL.prolonged, "resultant")
            way, hinge = (part.vector.dx, part.vector.dy), self.closed.through[1][1]
            tip = pen.step(meeting, way, 7.0)
            pen.arrow(meeting, tip, RESULTANT, "resultant")
            arm = amount(math.dist(foot(part.line, hinge), hinge), self.ring.units.length)
            text, second = (
                f"R = {number(part.vector.length)}",
                (f"{arm} from the hinge", Font(2.2, RESULTANT_FONT.colour)),
            )
            pen.label(
                text,
                pen.step(tip, way, -1.5),
                LEFT if not closing.first else RIGHT,
                RESULTANT_FONT,
                second=second,
                gap=1.6,
            )

    def polygon_figure(self, ruler: Ruler) -> Figure:
        how = (
            "where the parallels to AC and CB meet"
            if len(self.trial.closings) > 1
            else "on the parallel to AB, at the distance H"
        )
        draw, extent = partial(self.closed.draw_polygon, locus=LOCUS, pole_way=LEFT), self.closed.polygon_extent
        return Figure("trial-pole", "Trial pole and true pole", draw, extent, ruler, notes=[f"O lies {how}."])
