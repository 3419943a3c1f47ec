"""The lines of the construction that found the forces on a free body: on the body, and in its force polygon."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import term
from graphstat.geometry import Line, Point
from graphstat.model.problem import Units
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, CLOSING, Ink
from graphstat.plates.plane import between, clipped, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import (
    CHAIN,
    CONSTRUCTION,
    DASHED,
    GREEN,
    INK,
    MEDIUM,
    REMARK,
    SOFT,
    Font,
    Style,
    solid,
)
from graphstat.structures.frame.construction.balance import Balance, Method
from graphstat.structures.frame.construction.names import WorkingLetters
from graphstat.structures.frame.plates.surroundings import to_the_left
from graphstat.structures.frame.plates.working.forces import BodyAction

_REACH = 1.1  # of a body's size: lines that meet farther from it than this are cut off
_MARGIN = 0.2  # of its size, round all that is in reach
_MOST_RESULTANTS = 6
_CULMANN = Style(INK, MEDIUM, CHAIN)
_CONCURRENT = Style(SOFT, 0.22, DASHED)
_PROLONGED = Style(GREEN, 0.22, DASHED)
_RESULTANT = Style(GREEN, MEDIUM, DASHED)
_POINT_FONT = Font(2.6, SOFT, bold=True)

_RULES = {
    Method.JOINT: "The forces meet at a point.",
    Method.TWO_FORCES: "Two forces, equal and opposite on one line.",
    Method.THREE_FORCES: "Three forces, which meet at {meeting}.",
    Method.CULMANN: "Two forces meet at {meeting}, and two at {hinge}. Each pair acts along Culmann's line.",
    Method.COUPLE: "A couple is balanced by a couple.",
    Method.FUNICULAR: "Each string is parallel to the ray of its number.",
    Method.FIXED_END: "",
}


@dataclass(frozen=True)
class MethodLines:
    """`number` tells its rays and strings from those of the other bodies on a sheet.

    body: the extent of the free body, and `size` a length typical of it.
    places: where the unknowns act: the two of the hinge, and then the third.
    third: what the third was found to be.
    """

    balance: Balance
    number: int
    body: Box
    size: float
    places: Sequence[XY]
    third: BodyAction
    letters: WorkingLetters
    units: Units

    @property
    def _method(self) -> Method:
        return self.balance.method

    @cached_property
    def _hinge(self) -> Point:
        assert self.balance.hinge is not None
        return self.balance.hinge.point

    @cached_property
    def _has_a_virtual_hinge(self) -> bool:
        """Whether the lines of the first two unknowns have to be prolonged to meet."""
        if self._method is Method.JOINT:
            return False
        return any(math.dist(place, tuple(self._hinge)) > 1e-6 * self.size for place in self.places[:2])

    @cached_property
    def _arm_to(self) -> Line | None:
        """The line whose distance from the hinge is measured."""
        if self.balance.arm is None or (self._method is Method.FIXED_END and not self.third.couple):
            return None
        return self.balance.funicular.strings[-1].line if self.balance.funicular else self.balance.third

    @cached_property
    def _sought(self) -> list[Place]:
        """The points that the construction finds."""
        balance = self.balance
        points: list[Place | None] = [balance.meeting, self._hinge if self._has_a_virtual_hinge else None]
        if balance.closing and balance.funicular:
            points += [balance.closing.far, *balance.funicular.vertices]
        if self._arm_to:
            points.append(foot(self._arm_to, self._hinge))
        return [point for point in points if point is not None]

    @cached_property
    def _window(self) -> Box:
        reach = self.body.grown(_REACH * self.size)
        near = [point for point in self._sought if inside(reach, point)]
        return Box.of([*self.body.corners, *near]).grown(_MARGIN * self.size)

    @cached_property
    def strings(self) -> Strings | None:
        """Those of the funicular or, at a fixed end, the resultants in turn if there are a few that can be seen."""
        funicular = self.balance.funicular
        if funicular is None:
            return None
        if self.balance.closing:
            ink = Ink(f"body{self.number}", SOFT, weight=0.28)
            return Strings.of(
                funicular, ink, self._hinge, self.balance.closing.far or self.places[2], window=self._window
            )
        corners = [string.end for string in funicular.strings[1:-1]]
        if not 0 < len(corners) < _MOST_RESULTANTS or not all(end and inside(self._window, end) for end in corners):
            return None
        ink = Ink(f"body{self.number}", SOFT, weight=0.2)
        return Strings.of(funicular, ink, self._hinge, self._hinge, window=self._window)

    @cached_property
    def _lines(self) -> list[tuple[list[XY], Style, Shows]]:
        """Those on the body, as far as they lie in the window."""
        return [
            (part, style, shows)
            for (start, end), style, shows in self._whole_lines()
            if math.dist(tuple(start), tuple(end)) > 1e-6 * self.size
            for part in clipped([_pair(start), _pair(end)], self._window)
        ]

    def _whole_lines(self) -> Iterator[tuple[tuple[Place, Place], Style, Shows]]:
        balance = self.balance
        begun = balance.polygon.vertices[0]
        first = balance.polygon.forces[0].point
        if self._has_a_virtual_hinge:
            for place in self.places[:2]:
                yield (place, self._hinge), CONSTRUCTION, begun
        if self._method is Method.TWO_FORCES:
            yield (first, self._hinge), CONSTRUCTION, begun
        if balance.meeting and balance.chord:
            yield (first, balance.meeting), _PROLONGED, balance.meeting
            yield (self.places[2], balance.meeting), _CONCURRENT, balance.meeting
            yield (self._hinge, balance.meeting), _CULMANN if self._has_a_virtual_hinge else _CONCURRENT, balance.chord
        if self.strings:
            for force, string in zip(balance.polygon.forces, self.strings.funicular.strings, strict=False):
                if string.end and force.size.value:
                    yield (force.point, string.end), ACTION, string.end
        if balance.closing and balance.closing.far and balance.closing.line:
            yield (self.places[2], balance.closing.far), CONSTRUCTION, balance.closing.far
            yield (self._hinge, balance.closing.far), CLOSING, balance.closing.line
        if self._arm_to and self._method is Method.COUPLE:
            yield (self.places[2], foot(self._arm_to, self._hinge)), CONSTRUCTION, begun
        elif self._arm_to:
            yield self._resultant_ends(self._arm_to), _RESULTANT, self._arm_to

    def _resultant_ends(self, line: Line) -> tuple[Place, Place]:
        """Its line runs abreast of the body, and at least as far as its arm."""
        feet = [foot(line, point) for point in (*self.body.corners, _pair(self._hinge))]
        feet.sort(key=lambda point: point[0] * line.dx + point[1] * line.dy)
        beyond = 0.18 * self.size / line.length
        (x0, y0), (x1, y1) = feet[0], feet[-1]
        return (x0 - beyond * line.dx, y0 - beyond * line.dy), (x1 + beyond * line.dx, y1 + beyond * line.dy)

    @property
    def points_on_body(self) -> list[XY]:
        ends = [point for part, _, _ in self._lines for point in part]
        return [*ends, *(self.strings.points if self.strings else ())]

    @property
    def pole(self) -> XY | None:
        return _pair(self.strings.funicular.pole) if self.strings and self.balance.closing else None

    def draw_on_body(self, pen: Pen) -> None:
        for points, style, shows in self._lines:
            is_closing = style is CLOSING
            pen.line(
                points,
                style,
                "closing-line" if is_closing else "construction",
                pair=self._pairs.get(style),
                shows=shows,
            )
            if style in _NAMES:
                with pen.showing(shows):
                    _name_line(pen, _NAMES[style], points[0], points[-1], style)
            if style is _RESULTANT:
                (x0, y0), (x1, y1) = points[0], points[-1]
                pen.arrowhead((x1, y1), (x1 - x0, y1 - y0), style, 2.4, shows=shows)
        if self.strings:
            self.strings.draw(pen)
        self._draw_arm(pen)
        if self.balance.meeting:
            self._mark(pen, self.letters.meeting, self.balance.meeting, self.balance.meeting)
        if self._has_a_virtual_hinge:
            self._mark(pen, self.letters.hinge, self._hinge, self.balance.polygon.vertices[0])

    @property
    def _pairs(self) -> Mapping[Style, str]:
        """The names that join a line on the body to its parallel in the polygon."""
        return {style: f"body{self.number}-{name}" for style, name in ((CLOSING, "closing"), (_CULMANN, "culmann"))}

    def _mark(self, pen: Pen, letter: str, point: Point, shows: Shows) -> None:
        if inside(self._window, point):
            x, y = self.body.middle
            pen.dot(point, "meeting", 0.6, solid(INK), shows=shows)
            pen.label(letter, point, (point.x - x, point.y - y), _POINT_FONT, gap=1.3, shows=shows)

    def _draw_arm(self, pen: Pen) -> None:
        arm = self.balance.arm
        if self._arm_to and arm is not None and self._is_in_view(self._hinge, foot(self._arm_to, self._hinge)):
            end = foot(self._arm_to, self._hinge)
            if pen.mm(self._hinge, end) > 1.0:
                way = (self._arm_to.dx, self._arm_to.dy)
                pen.gauge(self._hinge, end, f"arm {term(abs(arm.value)).text}", way, REMARK, shows=arm)

    def _is_in_view(self, *points: Place) -> bool:
        return all(inside(self._window, point) for point in points)

    def draw_on_polygon(self, pen: Pen) -> None:
        balance = self.balance
        start = balance.polygon.vertices[0]
        if self.strings and balance.closing:
            rays.draw_rays(pen, self.strings, self.letters.pole, along=True)
            if balance.closing.ray:
                with pen.showing(balance.closing.ray):
                    ends = self.strings.funicular.pole, balance.division
                    pen.line(ends, CLOSING, "closing-ray", pair=self._pairs[CLOSING])
            rays.draw_pole(pen, self.strings)
        elif self.strings:
            for k, string in enumerate(self.strings.funicular.strings[2:-1], start=2):
                with pen.showing(string.ray):
                    pen.line([start, string.tip], self.strings.ink.ray, "ray", pair=self.strings.pair(k))
                    _name_line(pen, self.strings.name(k), start, string.tip, self.strings.ink.string)
        if self._method is Method.FIXED_END and self._arm_to and self._has_a_virtual_hinge:
            end = balance.polygon.vertices[-1]
            with pen.showing(self._arm_to):
                pen.arrow(start, end, _RESULTANT, "resultant")
                _name_line(pen, _NAMES[_RESULTANT], start, end, _RESULTANT)
        if balance.meeting and self._has_a_virtual_hinge:
            with pen.showing(balance.division):
                pen.line([balance.division, start], _CULMANN, "construction", pair=self._pairs[_CULMANN])

    def notes_on_body(self) -> list[str]:
        sentences = [_RULES[self._method].format(meeting=self.letters.meeting, hinge=self.letters.hinge)]
        if self._has_a_virtual_hinge and self._method is not Method.CULMANN:
            sentences.append(f"Two of the unknown forces meet at {self.letters.hinge}.")
        sentences.append(self._arithmetic())
        if not self._is_in_view(*self._sought):
            sentences.append("The arm runs off the figure." if self._arm_to else "Some lines meet off the figure.")
        return [sentence for sentence in sentences if sentence]

    def notes_on_polygon(self) -> list[str]:
        if self.balance.closing and self.balance.closing.ray:
            return ["The broken ray is parallel to the closing line."]
        if self._method is Method.FIXED_END and self._arm_to and not self._has_a_virtual_hinge:
            return ["The closing side is equal and opposite to the resultant of the known forces."]
        if self.balance.meeting and self._has_a_virtual_hinge:
            return ["The chain line is parallel to Culmann's."]
        return []

    def _arithmetic(self) -> str:
        balance = self.balance
        last = balance.sizes[balance.order[-1]]
        sign = math.copysign(1.0, last.value)  # the arrows give the senses, so only sizes are lettered
        if self._method is Method.COUPLE and balance.arm is not None and self.third.force:
            couple = abs(sum(force.couple.value for force in balance.polygon.forces if force.couple is not None))
            quotient = (term(couple) / term(abs(balance.arm.value))).equals(last, self.units.force, size=sign)
            return f"{self.third.force.name} = couple ÷ arm = {quotient}."
        if self._method is not Method.FIXED_END:
            return ""
        if not self.third.couple:
            return "The known forces have no moment about the held end."
        if balance.arm is None:
            return f"The known forces come to a couple, which {self.third.couple.name} balances."
        resultant = math.dist(*(tuple(balance.polygon.vertices[end]) for end in (0, -1)))
        product = (term(resultant) * term(abs(balance.arm.value))).equals(last, self.units.moment, size=sign)
        return f"{self.third.couple.name} = resultant × arm = {product}."


_NAMES = {CLOSING: "closing line", _CULMANN: "Culmann's line", _RESULTANT: "resultant"}


def _name_line(pen: Pen, name: str, start: Place, end: Place, style: Style) -> None:
    (x0, y0), (x1, y1) = start, end
    places = [between(start, end, share) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
    pen.label_line(name, places, to_the_left((x1 - x0, y1 - y0)), Font(2.2, style.stroke or INK), optional=True)


def _pair(point: Place) -> XY:
    x, y = point
    return x, y
