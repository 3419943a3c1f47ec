"""A trial funicular with its closing lines, and the force polygon in which they find the true pole."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.constructions.closing_line import Closing
from graphstat.constructions.three_points import Trial
from graphstat.geometry import Point
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, CLOSING, TRIAL
from graphstat.plates.plane import between, clipped
from graphstat.plates.strings import Strings, abreast
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, Pen
from graphstat.sheet.style import (
    CONSTRUCTION,
    DASHED,
    GREEN,
    INK,
    LETTER,
    SMALL,
    THIN,
    TINTS,
    Font,
    Style,
    solid,
)

_MOST_ACTIONS = 60


@dataclass(frozen=True)
class ClosedTrial:
    """What every trial shows. With `upright` loads, the verticals from the figure above serve it too."""

    strings: Strings
    closings: Sequence[Closing]
    pole: Point
    upright: bool

    @cached_property
    def lines(self) -> dict[int, list[XY]]:
        """As much of each closing line as lies in the figure."""
        lines, window = {k: each.line for k, each in enumerate(self.closings) if each.line}, self.strings.window
        return {k: part for k, n in lines.items() for part in clipped([(n.start.x, n.start.y), n.end], window)}

    @property
    def points(self) -> list[XY]:
        return [*self.strings.points, *(end for ends in self.lines.values() for end in ends)]

    @property
    def polygon_extent(self) -> Box:
        points = [self.pole, *(closing.division for closing in self.closings)]
        return rays.extent(self.strings, *((point.x, point.y) for point in points))

    def tint(self, pen: Pen) -> None:
        """Under upright loads, what lies between the strings and a closing line is a diagram of moments."""
        for k, ends in self.lines.items() if self.upright else ():
            corners = [self.strings.vertex(index) for index in range(self.closings[k].first, self.closings[k].last)]
            if corners and all(corners):
                pen.shape([ends[0], *filter(None, corners), ends[-1]], solid(TINTS[INK]), "tint")

    def draw_closing_line(self, pen: Pen, k: int) -> None:
        ends = self.lines[k]
        pen.line(ends, CLOSING, "closing-line", pair=f"closing-{k}" if pen.mm(ends[0], ends[-1]) > 1 else None)

    def draw_closing_ray(self, pen: Pen, k: int) -> None:
        closing, ends = self.closings[k], self.lines.get(k)
        if closing.ray is not None:
            pair = f"closing-{k}" if ends and ends[0] != ends[-1] else None
            pen.line([closing.ray.start, closing.division], CLOSING, "closing-ray", pair=pair)


@dataclass(frozen=True)
class TrialThrough(ClosedTrial):
    """The trial for an arch or a cable, which must pass `through` A, perhaps C, and B."""

    through: Sequence[tuple[str, XY]]

    @classmethod
    def of(cls, trial: Trial, pole: Point, a: XY, c: XY | None, b: XY, window: Box, *, upright: bool) -> "TrialThrough":
        closing = trial.closings[-1].line
        end = closing.end if closing else abreast(trial.funicular.strings[-1].line, b)
        through = [("A", a), *([("C", c)] if c else []), ("B", b)]
        return cls(Strings.of(trial.funicular, TRIAL, a, end, window=window), trial.closings, pole, upright, through)

    def _chord(self, k: int) -> str:
        return self.through[k][0] + self.through[k + 1][0]

    def draw_actions(self, pen: Pen, loaded: Sequence[XY]) -> None:
        """The line of action of each load, from the point at which it acts."""
        for k, point in enumerate(loaded if self.strings.last <= _MOST_ACTIONS else ()):
            if (vertex := self.strings.vertex(k)) and self.upright:
                pen.carry(vertex)
            elif vertex:
                pen.line([point, vertex], ACTION, "line-of-action")

    def draw_closings(self, pen: Pen, line_way: XY, inner_way: XY) -> None:
        """The name of a closing line stands towards `line_way`, and the letter c towards `inner_way`."""
        named: list[XY] = []
        for k, ends in self.lines.items():
            self.draw_closing_line(pen, k)
            pen.label(self._chord(k).lower(), between(ends[0], ends[-1], 0.42), line_way, SMALL, optional=True)
            for (name, point), end in zip(self.through[k : k + 2], (ends[0], ends[-1]), strict=True):
                pen.dot(end, "closing-line", 0.7)
                if self.upright:
                    pen.carry(end)
                elif pen.mm(point, end) > 1:
                    pen.line([point, end], CONSTRUCTION, "construction")
                if all(pen.mm(end, other) > 4 for other in named):
                    way = {"A": LEFT, "B": RIGHT}.get(name, inner_way)
                    pen.label(name.lower(), end, way, Font(2.7, bold=True), gap=1.4)
                named.append(end)

    def draw_polygon(self, pen: Pen, locus: Style, pole_way: XY) -> None:
        """The letter of the true pole stands towards `pole_way`."""
        strings, pole, tips = self.strings, self.pole, self.strings.funicular.polygon.vertices
        rays.draw_rays(pen, strings, "O′")
        rays.draw_load_line(pen, strings)
        for k, closing in enumerate(self.closings):
            self.draw_closing_ray(pen, k)
            if not self.upright:
                pen.line([tips[closing.first], tips[closing.last]], Style(GREEN, THIN, DASHED), "resultant")
            pen.line([closing.division, pole], locus, "locus")
            pen.dot(closing.division, "division-point", 0.7)
            if pen.mm(pole, closing.division) > 8:
                middle, font = between(pole, closing.division, 0.45), Font(2.2, locus.stroke or INK)
                pen.label(f"∥ {self._chord(k)}", middle, (0, 1 - 2 * k), font, optional=True)
        rays.draw_pole(pen, strings)
        pen.dot(pole, "pole", 0.9)
        pen.label("O", pole, pole_way, LETTER, gap=1.6, role="pole")
