"""The trial funicular of a cable, and the force polygon in which its closing lines find the true pole."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.plates.trial import TrialThrough
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, RIGHT, Pen
from graphstat.sheet.style import (
    DOTTED,
    MEDIUM,
    RED,
    TINTS,
    Font,
    Style,
)
from graphstat.structures.cable.plates.hanging import CableFigures

LOCUS = Style(RED, MEDIUM, DOTTED)


@dataclass(frozen=True)
class TrialFigures:
    hanging: CableFigures

    @cached_property
    def closed(self) -> TrialThrough:
        cable, hung = self.hanging.cable, self.hanging.drawn.hung
        window, points = self.hanging.extent.grown(0.7 * cable.chord), (cable.a, cable.through, cable.b)
        return TrialThrough.of(hung.trial, hung.funicular.pole, *points, window, upright=self.hanging.upright)

    @property
    def extent(self) -> Box:
        """With inclined loads the cable is drawn again, for its points."""
        return Box.of([self.hanging.cable.a, *self.closed.points, *self.hanging.corners * (not self.hanging.upright)])

    @property
    def notes(self) -> list[str]:
        lost = self.closed.strings.last + 1 - len(self.closed.strings.segments)
        notes = ["Its ends are found on parallels to the resultants of the loads."] * (not self.hanging.upright)
        return notes + [f"{lost} of the strings pass outside the figure."] * bool(lost)

    def draw_funicular(self, pen: Pen) -> None:
        closed = self.closed
        closed.tint(pen)
        closed.draw_actions(pen, self.hanging.corners[1:-1])
        if not closed.upright:
            pen.line(self.hanging.corners, Style(TINTS[RED], 0.6, faint=True), "axis")
            for name, point in closed.through:
                pen.dot(point, "hinge", 0.7)
                pen.label(name, point, DOWN, Font(2.4, bold=True), gap=1.4)
        closed.strings.draw(pen, 1.0)
        closed.draw_closings(pen, DOWN, DOWN)

    @property
    def finding(self) -> str:
        if self.hanging.cable.through:
            return "O lies where the parallels to AC and CB meet."
        return "O lies on the parallel to AB, at the distance H" + (
            " that gives the length." if self.hanging.cable.length else "."
        )

    def draw_polygon(self, pen: Pen) -> None:
        self.closed.draw_polygon(pen, LOCUS, RIGHT)
