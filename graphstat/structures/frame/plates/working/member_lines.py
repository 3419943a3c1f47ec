"""The line of pressure of one member, as far as it can be drawn near the frame."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from graphstat.geometry import Line
from graphstat.geometry.elements import GRAZING
from graphstat.plates.inks import ACTION, PRESSURE
from graphstat.plates.plane import between, clipped, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import BLUE, DOTTED, GREY, RED, THIN, Font, Style
from graphstat.structures.frame.construction.pressure import LineOfPressure
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import to_the_left
from graphstat.structures.frame.plates.working.forces import ForceNames

_SQUARE = 0.03  # a force with less than this part along its member is square to it
_CLEAR_CUT = 0.1  # the least sine between a string and a load
_TIE = Style(GREY, THIN, DOTTED, faint=True)


@dataclass(frozen=True)
class _SectionStrings(Strings):
    """Only those that belong to a section. `corners` has the point at which each meets the next, if it does."""

    corners: Mapping[int, XY | None] = field(default_factory=dict)
    are_numbered: bool = True

    @property
    def drawn(self) -> list[int]:
        return [k for k in super().drawn if k in self.corners]

    @property
    def numbered(self) -> list[int]:
        return [k for k in super().numbered if k in self.corners and self.are_numbered]

    def vertex(self, index: int) -> XY | None:
        corner = self.corners.get(index)
        return corner if corner and self.window and inside(self.window, corner) else None


@dataclass(frozen=True)
class MemberLine:
    """What lies outside the `window` is cut off. One that must be `whole` is then not drawn at all."""

    line: LineOfPressure
    outline: FrameOutline
    names: ForceNames
    window: Box
    whole: bool = False

    @cached_property
    def _ends(self) -> tuple[XY, XY]:
        """Of the member, in the order of walking."""
        start, end = self.outline.ends(self.line.member)
        return (start, end) if self.line.forward else (end, start)

    @cached_property
    def _pushes(self) -> dict[int, float]:
        """For each string that has a force, the share of it that pushes along the member."""
        (x0, y0), (x1, y1) = self._ends
        ux, uy = unit((x1 - x0, y1 - y0))
        rays = enumerate(self.line.funicular.rays)
        return {k: (ray.dx * ux + ray.dy * uy) / ray.length for k, ray in rays if self.names.is_felt(ray.length)}

    @property
    def has_a_force(self) -> bool:
        return bool(self._pushes)

    @property
    def is_square(self) -> bool:
        """Whether its force is everywhere square to the member."""
        return all(abs(share) <= _SQUARE for share in self._pushes.values())

    @cached_property
    def _abreast(self) -> list[XY]:
        """Where its first string begins and its last ends: in line with the ends of the member."""
        funicular = self.line.funicular
        loads = [force.line_of_action for force in funicular.polygon.forces if force.size.value]
        return [
            _abreast(funicular.strings[k].line, end, loads[k] if loads else None)
            for k, end in zip((0, -1), self._ends, strict=True)
        ]

    @cached_property
    def strings(self) -> _SectionStrings:
        """A string that is square to the member would only cross it, and is left out."""
        funicular = self.line.funicular
        start, end = self._abreast
        every = Strings.of(funicular, PRESSURE, start, end)
        segments = dict(every.segments)
        corners = {k: every.vertex(k) for k in range(len(funicular.strings))}
        for before, beyond, corner in self._short_cuts():
            segments[before] = segments[before][0], corner
            segments[beyond] = corner, segments[beyond][1]
            corners[before] = corner
            for k in range(before + 1, beyond):
                del corners[k]
        seen = {
            k: (part[0], part[-1])
            for k, ends in segments.items()
            if k in corners and abs(self._pushes.get(k, 0.0)) > _SQUARE
            for part in clipped(ends, self.window)
        }
        if self.whole and not all(inside(self.window, end) for k in segments if k in corners for end in segments[k]):
            seen = {}
        pulled = {k for k, share in self._pushes.items() if share < -_SQUARE}
        ink = replace(PRESSURE, tag=f"pressure{self.line.member}", weight=0.5)
        return _SectionStrings(funicular, ink, every.last, seen, self.window, pulled, corners=corners)

    def _short_cuts(self) -> Iterator[tuple[int, int, XY]]:
        """Several loads on one strip would make the line zigzag, so the strings at its edges run on to meet."""
        funicular = self.line.funicular
        at_sections = {id(section.string) for sections in self.line.sections for section in sections}
        numbers = [k for k, string in enumerate(funicular.strings) if id(string) in at_sections]
        for before, beyond in pairwise(numbers):
            first, second = funicular.strings[before].line, funicular.strings[beyond].line
            has_a_couple = any(force.couple is not None for force in funicular.polygon.forces[before:beyond])
            if beyond > before + 1 and first and second and first.sine(second) > GRAZING and not has_a_couple:
                yield before, beyond, _crossing(first, (second.start.x, second.start.y), second)

    def draw(self, pen: Pen, *, numbered: bool) -> None:
        if self.strings.segments:
            replace(self.strings, are_numbered=numbered).draw(pen)

    def tie_to_member(self, pen: Pen) -> None:
        """Its name, and lines from the member's ends and loads, tell whose it is."""
        strings = self.strings
        if not strings.segments:
            return
        for k, end, abreast in zip((0, strings.last), self._ends, self._abreast, strict=True):
            if k in strings.segments and inside(self.window, abreast):
                pen.line([end, abreast], _TIE, "projection", shows=strings.element(k))
        for k, force in enumerate(strings.funicular.polygon.forces):
            if force.size.value and k + 1 in strings.corners and (vertex := strings.vertex(k)):
                pen.line([force.point, vertex], ACTION, "line-of-action", shows=strings.element(k))
        longest = max(strings.segments, key=lambda k: round(pen.mm(*strings.segments[k]), 6))
        (x0, y0), (x1, y1) = ends = strings.segments[longest]
        places = [between(*ends, share) for share in (0.5, 0.3, 0.7)]
        name = self.outline.frame.members[self.line.member].name
        font = Font(2.2, RED if longest in strings.pulled else BLUE)
        with pen.showing(strings.element(longest)):
            pen.label_line(name, places, to_the_left((x1 - x0, y1 - y0)), font, gap=0.4, optional=True)


def _abreast(string: Line | None, point: XY, load: Line | None) -> XY:
    """Where a parallel to a load, through a point, cuts a string; or with no such load, the nearest point of it."""
    if string is None:
        return point
    if load is None or string.sine(load) < _CLEAR_CUT:
        return foot(string, point)
    return _crossing(string, point, load)


def _crossing(line: Line, point: XY, way: Line) -> XY:
    """Where a line is cut by a parallel to another, through a point."""
    x, y = point
    times = (line.dx * (y - line.start.y) - line.dy * (x - line.start.x)) / (line.dy * way.dx - line.dx * way.dy)
    return x + times * way.dx, y + times * way.dy
