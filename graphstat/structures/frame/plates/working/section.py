"""N, V and M at one section, measured from the line of pressure: on the frame, and in the member's force polygon."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import result, term
from graphstat.geometry.elements import value_of
from graphstat.plates import rays
from graphstat.plates.plane import between, foot, inside
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import BODY, CONSTRUCTION, INK, MEDIUM, Style
from graphstat.structures.frame.construction.names import working_letters
from graphstat.structures.frame.construction.pressure import CutSection
from graphstat.structures.frame.plates.surroundings import opposite, to_the_left
from graphstat.structures.frame.plates.working.equations import a_term
from graphstat.structures.frame.plates.working.member_lines import MemberLine

_ARROW = 12.0  # mm
_CLEAR_ARM = 0.12  # of the frame's size
_CLEAR_PART = 0.35  # of the force, for the lesser of N and V
_WHOLE = Style(INK, 0.5)
_PART = Style(INK, MEDIUM)


@dataclass(frozen=True)
class ShownSection:
    """A `section` of the member `on` which it lies. A force crosses it, and not only a couple."""

    on: MemberLine
    section: CutSection

    @classmethod
    def clearest(cls, lines: Iterable[MemberLine]) -> "ShownSection":
        """One where the arm, N and V can all be seen, and M is great."""
        every = [
            cls(each, section)
            for each in lines
            for sections in each.line.sections
            for section in sections
            if section.string.line and each.names.is_felt(section.string.ray.length)
        ]
        greatest = max(abs(each.section.M.value) for each in every) or 1.0
        return max(
            every,
            key=lambda each: (
                each._bends,
                each.is_in_view,
                each._number in each.on.strings.segments,
                each._merit(greatest),
            ),
        )

    def _merit(self, greatest: float) -> float:
        section = self.section
        arm = min(self._arm / self.on.outline.frame.size / _CLEAR_ARM, 1.0)
        parts = min(min(abs(section.N.value), abs(section.V.value)) / self._force / _CLEAR_PART, 1.0)
        is_between_joints = 0 < value_of(section.at) < 1
        return round(arm * (0.2 + parts) + 0.3 * abs(section.M.value) / greatest + 0.2 * is_between_joints, 6)

    @property
    def member_name(self) -> str:
        return self.on.outline.frame.members[self.on.line.member].name

    @property
    def _number(self) -> int:
        """Of its string."""
        return next(k for k, each in enumerate(self.on.line.funicular.strings) if each is self.section.string)

    @property
    def _letter(self) -> str:
        return working_letters(self.on.outline.frame).force

    @property
    def _words(self) -> str:
        return f"{self._letter} = {a_term(self._force)}"

    @property
    def about_parts(self) -> str:
        if not self.on.names.is_felt(self.section.N.value):
            return f"Here {self._letter} is square to {self.member_name}, so it is all shear."
        if not self.on.names.is_felt(self.section.V.value):
            return f"Here {self._letter} is along {self.member_name}, so there is no shear."
        return f"N is the part of {self._letter} along {self.member_name}, and V the part square to that."

    @property
    def _force(self) -> float:
        return self.section.string.ray.length

    @cached_property
    def foot(self) -> XY:
        """Of the perpendicular from the section to its string."""
        assert self.section.string.line is not None
        return foot(self.section.string.line, self.section.point)

    @property
    def _arm(self) -> float:
        return math.dist(self.foot, tuple(self.section.point))

    @property
    def _bends(self) -> bool:
        return self.on.names.turns(self.section.M.value)

    @property
    def is_in_view(self) -> bool:
        return inside(self.on.window, self.foot)

    def arithmetic(self, moment_unit: str) -> str:
        moment = self.section.M
        if not self._bends:
            return "The line passes through the section, so there is no moment."
        product = (term(self._force) * term(self._arm)).equals(moment, moment_unit, size=math.copysign(1, moment.value))
        sign = " By the rule of signs, M is negative." if moment.value < 0 else ""
        unseen = "" if self.is_in_view else " The arm runs off the figure."
        return f"At the section, the moment is {self._letter} × arm = {product}.{sign}{unseen}"

    def draw_on_frame(self, pen: Pen) -> None:
        point = self.section.point
        across = to_the_left(self.on.outline.frame.direction(self.on.line.member))
        has_an_arm = pen.mm(point, self.foot) > 1
        with pen.showing(self.section.M):
            symbols.tick(pen, point, across, _WHOLE, "section", half=2.6)
            away = (point.x - self.foot[0], point.y - self.foot[1]) if has_an_arm else across
            pen.label(f"section of {self.member_name}", point, away, BODY, gap=3.0)
            if self.is_in_view:
                self._draw_force(pen)
            if self.is_in_view and has_an_arm:
                ray = self.section.string.ray
                pen.gauge(point, self.foot, f"arm {a_term(self._arm)}", (ray.dx, ray.dy))

    def _draw_force(self, pen: Pen) -> None:
        """On its string, which is prolonged to the foot of the arm if need be."""
        string = self.section.string
        strings = self.on.strings
        number = self._number
        way = unit((string.ray.dx, string.ray.dy))
        if number in strings.segments:
            ends = strings.segments[number]
            if max(pen.mm(end, self.foot) for end in ends) > pen.mm(*ends):
                strings.prolong(pen, number, self.foot, "construction")
        else:
            pen.line([self.foot, pen.step(self.foot, way, _ARROW / 2)], CONSTRUCTION, "construction")
        tail = pen.step(self.foot, way, -_ARROW)
        pen.arrow(tail, self.foot, _WHOLE, "force")
        pen.label(self._words, tail, opposite(way), BODY, elsewhere=[between(tail, self.foot)])

    @cached_property
    def _corner(self) -> XY:
        """Between the ray's two parts. V comes first, since it would often lie on the load line if it came last."""
        ux, uy = self.on.outline.frame.direction(self.on.line.member)
        ray, tip = self.section.string.ray, self.section.string.tip
        along = ray.dx * ux + ray.dy * uy
        return tip.x - along * ux, tip.y - along * uy

    @property
    def polygon_extent(self) -> Box:
        return rays.extent(self.on.strings, self._corner)

    def draw_polygon(self, pen: Pen) -> None:
        strings = self.on.strings
        if strings.last:
            rays.draw_rays(pen, strings, working_letters(self.on.outline.frame).pole)
            rays.draw_load_line(pen, strings)
        section = self.section
        pole, tip = (
            (section.string.ray.start.x, section.string.ray.start.y),
            (section.string.tip.x, section.string.tip.y),
        )
        parts = {"V": section.V, "N": section.N}
        felt = [f"{name} = {result(part)}" for name, part in parts.items() if self.on.names.is_felt(part.value)]
        with pen.showing(section.M):
            if len(felt) == 2:
                _draw_side(pen, pole, tip, self._words, _WHOLE, away_from=self._corner)
                _draw_side(pen, pole, self._corner, felt[0], _PART, away_from=tip)
                _draw_side(pen, self._corner, tip, felt[1], _PART, away_from=pole)
            else:
                _draw_side(pen, pole, tip, felt[0] if felt else self._words, _WHOLE, away_from=pole)


def _draw_side(pen: Pen, start: XY, end: XY, words: str, style: Style, *, away_from: XY) -> None:
    pen.arrow(start, end, style, "force")
    (x, y), *others = (between(start, end, share) for share in (0.5, 0.3, 0.7))
    left = to_the_left(unit((end[0] - start[0], end[1] - start[1])))
    is_outward = round(((x - away_from[0]) * left[0] + (y - away_from[1]) * left[1]) / pen.sx, 6) >= 0
    pen.label(words, (x, y), left if is_outward else opposite(left), BODY, elsewhere=others, gap=1.2)
