"""The strings of a funicular, as far as each is drawn, and how they are inked and numbered."""

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line
from graphstat.notation import stride
from graphstat.plates.inks import TENSION, Ink
from graphstat.plates.plane import at_x, between, clipped, foot, inside
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import DOTTED, RED, THIN, Font, Style

_MOST_RAYS = 64
_STUB = 1.6  # mm: a string with no length is drawn this long, to show its direction


def abreast(line: Line | None, point: XY) -> XY:
    """Where a string should end: on the vertical through a point, unless it is steep."""
    return at_x(line, point[0]) if line is not None and abs(line.dx) > 0.9 * abs(line.dy) else point


@dataclass(frozen=True)
class Strings:
    """Strings 0 to `last` of a funicular. One that has no line, or passes outside the window, has no segment."""

    funicular: Funicular
    ink: Ink
    last: int
    segments: dict[int, tuple[XY, XY]]
    window: Box | None = None
    pulled: Collection[int] = ()
    most_numbers: int = 26

    @classmethod
    def of(
        cls,
        funicular: Funicular,
        ink: Ink,
        start: Place,
        end: Place,
        *,
        last: int | None = None,
        window: Box | None = None,
        pulled: Collection[int] = (),
    ) -> "Strings":
        """The first string begins abreast of `start`, and the last ends abreast of `end`."""
        last = len(funicular.strings) - 1 if last is None else last
        segments = {}
        for k, string in enumerate(funicular.strings[: last + 1]):
            if string.line is not None:
                to = end if k == last else string.end or funicular.polygon.forces[k].point
                ends = [foot(string.line, string.line.start if k else start), foot(string.line, to)]
                for part in clipped(ends, window):
                    segments[k] = part[0], part[-1]
        return cls(funicular, ink, last, segments, window, pulled)

    @property
    def points(self) -> list[XY]:
        return [point for segment in self.segments.values() for point in segment]

    @property
    def drawn(self) -> list[int]:
        """The rays that are drawn: all of them, unless they would run together."""
        return self._every(stride(self.last, _MOST_RAYS))

    @property
    def numbered(self) -> list[int]:
        step = stride(self.last, _MOST_RAYS)
        return self._every(step * stride(self.last // step, self.most_numbers))

    def _every(self, step: int) -> list[int]:
        """The two end strings, which matter most, and then every so many between them."""
        ends = sorted({0, self.last})
        return [*ends, *range(step, self.last, step)]

    def pair(self, index: int) -> str | None:
        return f"{self.ink.tag}-{index}" if index in self.segments else None

    def name(self, index: int) -> str:
        return f"{index}{self.ink.prime}"

    def font(self, index: int) -> Font:
        return Font(self.ink.font.size, RED) if index in self.pulled else self.ink.font

    def vertex(self, index: int) -> XY | None:
        """Where the strings meet on force `index`, if that is in the figure."""
        end = self.funicular.strings[index].end
        return (end.x, end.y) if end is not None and (self.window is None or inside(self.window, end)) else None

    @property
    def remarks(self) -> list[str]:
        step = stride(self.last, _MOST_RAYS)
        return [f"One ray in {step} is drawn."] if step > 1 else []

    def element(self, index: int) -> Line:
        """What the marks of a string show: its line or, if it has none, its ray."""
        string = self.funicular.strings[index]
        return string.line or string.ray

    def draw(self, pen: Pen, side: float = -1.0, clear: Callable[[XY], XY] = lambda point: point) -> None:
        """Numbers stand right of the polygon's way, or with `side` = 1 left; `clear` may move their anchors."""
        paired = set(self.drawn)
        for k in self.segments:
            if k in paired:
                self.draw_string(pen, k)
            self._jump(pen, k)
        for run in self._runs(k for k in self.segments if k not in paired):
            corners = [self.segments[run[0]][0], *(self.segments[k][1] for k in run)]
            pen.line(corners, self._style(run[0]), "strings", shows=self.element(run[-1]))
        if self.last <= _MOST_RAYS:
            self._draw_vertices(pen)
        for k in self.numbered:
            if k in self.segments:
                self._number(pen, k, side, clear)

    def draw_string(self, pen: Pen, index: int) -> None:
        start, end = self.segments[index]
        if pen.mm(start, end) < _STUB:
            ray = self.funicular.strings[index].ray
            middle = between(start, end)
            start = pen.step(middle, pen.way(ray.dx, ray.dy), -_STUB / 2)
            end = pen.step(middle, pen.way(ray.dx, ray.dy), _STUB / 2)
        pen.line([start, end], self._style(index), "string", pair=self.pair(index), shows=self.element(index))

    def prolong(self, pen: Pen, index: int, point: Place, role: str) -> None:
        """From its nearer end to a point of its line, if the string is in the figure. The caller says what it shows."""
        if index in self.segments:
            nearer = min(self.segments[index], key=lambda end: pen.mm(end, point))
            pen.line([nearer, point], self.ink.prolonged, role)

    def _style(self, index: int) -> Style:
        return TENSION if index in self.pulled else self.ink.string

    def _draw_vertices(self, pen: Pen) -> None:
        radius = 0.55 if self.last < 30 else 0.35
        for k in range(self.last):
            if vertex := self.vertex(k):
                pen.dot(vertex, "vertex", radius, self.ink.vertex, shows=self.funicular.strings[k].end)

    def _number(self, pen: Pen, index: int, side: float, clear: Callable[[XY], XY]) -> None:
        (x0, y0), (x1, y1) = ends = self.segments[index]
        middle, *others = (clear(between(*ends, share)) for share in (0.5, 0.3, 0.7))
        way = (side * (y0 - y1), side * (x1 - x0)) if pen.mm(*ends) > 0.01 else (0.0, side)
        pen.label(
            self.name(index),
            middle,
            way,
            self.font(index),
            elsewhere=others,
            gap=0.9,
            optional=True,
            role="string-number",
            shows=self.element(index),
        )

    def _runs(self, indices: Iterable[int]) -> list[list[int]]:
        """Strings that follow on from one another in one ink."""
        runs: list[list[int]] = []
        for k in indices:
            if runs and runs[-1][-1] == k - 1 and self._follows_on(k):
                runs[-1].append(k)
            else:
                runs.append([k])
        return runs

    def _follows_on(self, index: int) -> bool:
        """Whether a string begins where the one before it ends, and in the same ink."""
        same_ink = (index in self.pulled) == (index - 1 in self.pulled)
        gap = math.dist(self.segments[index - 1][1], self.segments[index][0])
        return same_ink and gap <= 1e-6 * self.funicular.polygon.extent

    def _jump(self, pen: Pen, index: int) -> None:
        """A couple moves the string sideways."""
        if index - 1 in self.segments and self.funicular.polygon.forces[index - 1].couple is not None:
            ends = [self.segments[index - 1][1], self.segments[index][0]]
            pen.line(ends, Style(self.ink.colour, THIN * 1.5, DOTTED), "couple", shows=self.element(index))
