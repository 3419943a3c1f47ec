"""The trial funicular of a cable, and the force polygon in which its closing lines find the true pole."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.plates import rays
from graphstat.plates.cable.hanging import CableFigures
from graphstat.plates.inks import ACTION, CLOSING, TRIAL
from graphstat.plates.plane import between, clipped
from graphstat.plates.strings import Strings, abreast
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, Pen
from graphstat.sheet.style import (
    CONSTRUCTION,
    DASHED,
    DOTTED,
    GREEN,
    INK,
    LETTER,
    MEDIUM,
    RED,
    SMALL,
    THIN,
    TINTS,
    Font,
    Style,
    solid,
)

LOCUS = Style(RED, MEDIUM, DOTTED)


@dataclass(frozen=True)
class TrialFigures:
    hanging: CableFigures

    @cached_property
    def strings(self) -> Strings:
        cable, trial = self.hanging.cable, self.hanging.drawn.hung.trial
        closing, window = trial.closings[-1].line, self.hanging.extent.grown(0.7 * cable.chord)
        end = closing.end if closing else abreast(trial.funicular.strings[-1].line, cable.b)
        return Strings.of(trial.funicular, TRIAL, cable.a, end, window=window)

    @property
    def points(self) -> list[tuple[str, XY]]:
        cable = self.hanging.cable
        return [("A", cable.a), *([("C", cable.through)] if cable.through else []), ("B", cable.b)]

    @cached_property
    def upright(self) -> bool:
        """With upright loads the verticals from the cable above serve, and its points need not be drawn again."""
        return not any(piece.load.fx for piece in self.hanging.drawn.shapes.pieces)

    @cached_property
    def closings(self) -> dict[int, list[XY]]:
        lines = {k: c.line for k, c in enumerate(self.hanging.drawn.hung.trial.closings) if c.line is not None}
        window = self.strings.window
        return {k: part for k, n in lines.items() for part in clipped([(n.start.x, n.start.y), n.end], window)}

    @property
    def extent(self) -> Box:
        ends = [point for part in self.closings.values() for point in part]
        return Box.of([self.hanging.cable.a, *self.strings.points, *ends, *self.hanging.corners * (not self.upright)])

    @property
    def notes(self) -> list[str]:
        lost = self.strings.last + 1 - len(self.strings.segments)
        notes = ["Its ends are found on parallels to the resultants of the loads."] * (not self.upright)
        return notes + [f"{lost} of the strings pass outside the figure."] * bool(lost)

    def draw_funicular(self, pen: Pen) -> None:
        strings, trial = self.strings, self.hanging.drawn.hung.trial
        for k, ends in self.closings.items() if self.upright else ():
            corners = [strings.vertex(index) for index in range(trial.closings[k].first, trial.closings[k].last)]
            if corners and all(corners):
                pen.shape([ends[0], *filter(None, corners), ends[-1]], solid(TINTS[INK]), "tint")
        for k, corner in enumerate(self.hanging.corners[1:-1] if strings.last <= 60 else ()):
            if (vertex := strings.vertex(k)) and self.upright:
                pen.carry(vertex)
            elif vertex:
                pen.line([corner, vertex], ACTION, "line-of-action")
        if not self.upright:
            pen.line(self.hanging.corners, Style(TINTS[RED], 0.6, faint=True), "axis")
            for name, point in self.points:
                pen.dot(point, "hinge", 0.7)
                pen.label(name, point, DOWN, Font(2.4, bold=True), gap=1.4)
        strings.draw(pen, 1.0)
        named: list[XY] = []
        for k, ends in self.closings.items():
            pen.line(ends, CLOSING, "closing-line", pair=f"closing-{k}" if pen.mm(ends[0], ends[-1]) > 1 else None)
            pen.label(self._chord(k).lower(), between(ends[0], ends[-1], 0.42), DOWN, SMALL, optional=True)
            for (name, point), end in zip(self.points[k : k + 2], (ends[0], ends[-1]), strict=True):
                pen.dot(end, "closing-line", 0.7)
                if self.upright:
                    pen.carry(end)
                elif pen.mm(point, end) > 1:
                    pen.line([point, end], CONSTRUCTION, "construction")
                if all(pen.mm(end, other) > 4 for other in named):
                    way = {"A": LEFT, "B": RIGHT}.get(name, DOWN)
                    pen.label(name.lower(), end, way, Font(2.7, bold=True), gap=1.4)
                named.append(end)

    def _chord(self, k: int) -> str:
        return self.points[k][0] + self.points[k + 1][0]

    @property
    def polygon_extent(self) -> Box:
        hung = self.hanging.drawn.hung
        points = [hung.funicular.pole, *(closing.division for closing in hung.trial.closings)]
        return rays.extent(self.strings, *((point.x, point.y) for point in points))

    @property
    def finding(self) -> str:
        if self.hanging.cable.through:
            return "O lies where the parallels to AC and CB meet."
        return "O lies on the parallel to AB, at the distance H" + (
            " that gives the length." if self.hanging.cable.length else "."
        )

    def draw_polygon(self, pen: Pen) -> None:
        strings, hung = self.strings, self.hanging.drawn.hung
        pole, tips = hung.funicular.pole, strings.funicular.polygon.vertices
        rays.draw_rays(pen, strings, "O′")
        rays.draw_load_line(pen, strings)
        for k, closing in enumerate(hung.trial.closings):
            if closing.ray is not None:
                pair = f"closing-{k}" if k in self.closings else None
                pen.line([closing.ray.start, closing.division], CLOSING, "closing-ray", pair=pair)
            if not self.upright:
                pen.line([tips[closing.first], tips[closing.last]], Style(GREEN, THIN, DASHED), "resultant")
            pen.line([closing.division, pole], LOCUS, "locus")
            pen.dot(closing.division, "division-point", 0.7)
            if pen.mm(pole, closing.division) > 8:
                middle = between(pole, closing.division, 0.45)
                pen.label(f"∥ {self._chord(k)}", middle, (0, 1 - 2 * k), Font(2.2, RED), optional=True)
        rays.draw_pole(pen, strings)
        pen.dot(pole, "pole", 0.9)
        pen.label("O", pole, RIGHT, LETTER, gap=1.6, role="pole")
