"""The trial funicular of a cable, and the force polygon in which its closing lines find the true pole."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.plates.inks import LOCUS
from graphstat.plates.trial import TrialThrough
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, RIGHT, Pen, Place
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import RED, TINTS, Font, Style
from graphstat.structures.cable.plates.setting import CableSetting


@dataclass(frozen=True)
class CableTrialFigures:
    """The two figures of the trial. Under inclined loads the cable is drawn again, for the points at which they act."""

    setting: CableSetting

    @cached_property
    def closed(self) -> TrialThrough:
        cable = self.setting.cable
        hung = self.setting.drawn.hung
        assert hung.trial is not None
        window = self.setting.extent.grown(0.7 * cable.chord)
        points = cable.a, cable.through, cable.b
        return TrialThrough.of(hung.trial, hung.funicular.pole, *points, window, vertical=self.setting.vertical)

    @property
    def extent(self) -> Box:
        points: list[Place] = [self.setting.cable.a, *self.closed.points]
        if not self.setting.vertical:
            points += self.setting.corners
        return Box.of(points)

    @property
    def notes(self) -> list[str]:
        notes = []
        if not self.setting.vertical:
            notes.append("Its ends are found on parallels to the resultants of the loads.")
        strings = self.closed.strings
        if lost := strings.last + 1 - len(strings.segments):
            notes.append(f"{lost} of the strings pass outside the figure.")
        return notes

    @property
    def finding(self) -> str:
        """How the true pole is found."""
        if self.setting.cable.through:
            return "O lies where the parallels to AC and CB meet."
        if self.setting.cable.length:
            return "O lies on the parallel to AB, at the distance H that gives the length."
        return "O lies on the parallel to AB, at the distance H."

    def draw_funicular(self, pen: Pen) -> None:
        closed = self.closed
        corners = self.setting.corners
        closed.tint(pen)
        closed.draw_actions(pen, [(corner.x, corner.y) for corner in corners[1:-1]])
        if not self.setting.vertical:
            pen.line(corners, Style(TINTS[RED], 0.6, faint=True), "axis")
            for name, point in closed.through:
                pen.dot(point, "hinge", 0.7, shows=GIVEN)
                pen.label(name, point, DOWN, Font(2.4, bold=True), gap=1.4, shows=GIVEN)
        closed.strings.draw(pen, 1.0)
        closed.draw_closings(pen, DOWN, DOWN)

    def draw_polygon(self, pen: Pen) -> None:
        self.closed.draw_polygon(pen, LOCUS, RIGHT)
