"""A trial funicular with its closing lines, and the force polygon in which they find the true pole."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.constructions.closing_line import Closing
from graphstat.constructions.three_points import Trial
from graphstat.geometry import Line, Point
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, CLOSING, LOCUS, TRIAL
from graphstat.plates.plane import between, clipped
from graphstat.plates.strings import Strings, abreast
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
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


def chord_pair(k: int) -> str:
    """The name that pairs a chord with the locus that is parallel to it."""
    return f"chord-{k}"


def draw_chords(pen: Pen, chords: Sequence[Line]) -> None:
    """On the structure itself, the chords to which the loci of its pole are parallel."""
    for k, chord in enumerate(chords):
        pen.line([chord.start, chord.end], LOCUS, "chord", pair=chord_pair(k), shows=chord)


@dataclass(frozen=True)
class ClosedTrial:
    """What every trial shows. Under `vertical` loads, it shares the verticals of the figure above."""

    strings: Strings
    closings: Sequence[Closing]
    pole: Point
    vertical: bool

    @cached_property
    def lines(self) -> dict[int, list[XY]]:
        """As much of each closing line as lies in the figure."""
        parts = {}
        for k, closing in enumerate(self.closings):
            if line := closing.line:
                for part in clipped([(line.start.x, line.start.y), line.end], self.strings.window):
                    parts[k] = part
        return parts

    @property
    def points(self) -> list[XY]:
        return [*self.strings.points, *(end for ends in self.lines.values() for end in ends)]

    @property
    def polygon_extent(self) -> Box:
        points = [self.pole, *(closing.division for closing in self.closings)]
        return rays.extent(self.strings, *((point.x, point.y) for point in points))

    def tint(self, pen: Pen) -> None:
        """Under vertical loads, what lies between the strings and a closing line is a diagram of moments."""
        if not self.vertical:
            return
        for k, ends in self.lines.items():
            closing = self.closings[k]
            corners = [self.strings.vertex(index) for index in range(closing.first, closing.last)]
            if corners and all(corners):
                outline = [ends[0], *filter(None, corners), ends[-1]]
                pen.shape(outline, solid(TINTS[INK]), "tint", shows=closing.line)

    def draw_closing_line(self, pen: Pen, k: int) -> None:
        ends = self.lines[k]
        pair = f"closing-{k}" if pen.mm(ends[0], ends[-1]) > 1 else None
        pen.line(ends, CLOSING, "closing-line", pair=pair, shows=self.closings[k].line)

    def draw_closing_ray(self, pen: Pen, k: int) -> None:
        closing = self.closings[k]
        if closing.ray is not None:
            ends = self.lines.get(k)
            pair = f"closing-{k}" if ends and ends[0] != ends[-1] else None
            pen.line([closing.ray.start, closing.division], CLOSING, "closing-ray", pair=pair, shows=closing.ray)


@dataclass(frozen=True)
class TrialThrough(ClosedTrial):
    """The trial for an arch or a cable, which must pass `through` A, perhaps C, and B."""

    through: Sequence[tuple[str, XY]]
    loci: Sequence[Line]

    @classmethod
    def of(
        cls, trial: Trial, pole: Point, a: XY, c: XY | None, b: XY, window: Box, *, vertical: bool
    ) -> "TrialThrough":
        closing = trial.closings[-1].line
        end = closing.end if closing else abreast(trial.funicular.strings[-1].line, b)
        opening = trial.closings[0].line
        start = opening.start if opening and not vertical else a
        strings = Strings.of(trial.funicular, TRIAL, start, end, window=window)
        through = [("A", a), ("C", c), ("B", b)] if c else [("A", a), ("B", b)]
        return cls(strings, trial.closings, pole, vertical, through, trial.loci)

    def _chord(self, k: int) -> str:
        return self.through[k][0] + self.through[k + 1][0]

    def draw_actions(self, pen: Pen, loaded: Sequence[XY]) -> None:
        """The line of action of each load, from the point at which it acts to its vertex."""
        if self.strings.last > _MOST_ACTIONS:
            return
        for k, point in enumerate(loaded):
            vertex = self.strings.vertex(k)
            shows = self.strings.funicular.strings[k].end
            if vertex and self.vertical:
                pen.carry(vertex, shows=shows)
            elif vertex:
                pen.line([point, vertex], ACTION, "line-of-action", shows=shows)

    def draw_closings(self, pen: Pen, line_way: XY, inner_way: XY) -> None:
        """The name of a closing line stands towards `line_way`, and the letter c towards `inner_way`."""
        named: dict[str, XY] = {}
        for k, ends in self.lines.items():
            line = self.closings[k].line
            assert line is not None
            self.draw_closing_line(pen, k)
            with pen.showing(line):
                letters = ""
                for (name, point), end in zip(self.through[k : k + 2], (ends[0], ends[-1]), strict=True):
                    self._draw_end(pen, point, end)
                    is_new = all(pen.mm(end, other) > 4 for other in named.values())
                    # Under inclined loads the two closing lines end at two points for the one hinge.
                    letter = name.lower() + ("′" if is_new and name in named else "")
                    if is_new:
                        way = {"A": LEFT, "B": RIGHT}.get(name, inner_way)
                        pen.label(letter, end, way, Font(2.7, bold=True), gap=1.4)
                    named[name] = end
                    letters += letter
                pen.label(letters, between(ends[0], ends[-1], 0.42), line_way, SMALL, optional=True)

    def _draw_end(self, pen: Pen, point: XY, end: XY) -> None:
        """The end of a closing line, joined to the point of the structure that it stands for."""
        pen.dot(end, "closing-line", 0.7)
        if self.vertical:
            pen.carry(end)
        elif pen.mm(point, end) > 1:
            pen.line([point, end], CONSTRUCTION, "construction")

    def draw_polygon(self, pen: Pen, locus: Style, pole_way: XY) -> None:
        """The letter of the true pole stands towards `pole_way`."""
        rays.draw_rays(pen, self.strings, "O′")
        rays.draw_load_line(pen, self.strings)
        for k in range(len(self.closings)):
            self.draw_closing_ray(pen, k)
            self._draw_locus(pen, k, locus)
        rays.draw_pole(pen, self.strings)
        with pen.showing(self.pole):
            pen.dot(self.pole, "pole", 0.9)
            pen.label("O", self.pole, pole_way, LETTER, gap=1.6, role="pole")

    def _draw_locus(self, pen: Pen, k: int, style: Style) -> None:
        """The point that divides a group of loads, and the line from it to the true pole."""
        closing = self.closings[k]
        division = closing.division
        if not self.vertical:
            tips = self.strings.funicular.polygon.vertices
            ends = [tips[closing.first], tips[closing.last]]
            pen.line(ends, Style(GREEN, THIN, DASHED), "resultant", shows=division)
        pair = chord_pair(k) if pen.mm(self.pole, division) > 1 else None
        pen.line([division, self.pole], style, "locus", pair=pair, shows=self.loci[k])
        pen.dot(division, "division-point", 0.7, shows=division)
        if pen.mm(self.pole, division) > 8:
            middle, *others = (between(self.pole, division, share) for share in (0.45, 0.65, 0.3, 0.8))
            font = Font(2.2, style.stroke or INK)
            way = UP if k == 0 else DOWN
            text = f"∥ {self._chord(k)}"
            pen.label(text, middle, way, font, elsewhere=others, optional=True, shows=self.loci[k])
