"""The concrete of a member in elevation: a beam on its supports, or a stem on its footing with its fill."""

from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.plates.materials import CUT_WEIGHT, draw_cut
from graphstat.plates.solids import EARTH, draw_ground
from graphstat.sheet.drafting import break_line
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, RIGHT, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import FINE, INK, OCHRE, OUTLINE, TINTS, Font, Style, solid
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.model import FACES, Member

SUPPORT_HEIGHT = 4.5  # mm
_FILL_SHOWN = 9.0  # mm
_FOOTING_SHOWN = 0.8  # of the stem's thickness, on each side of it
_NAME = Font(2.8, bold=True)


@dataclass(frozen=True)
class MemberBody:
    """It is broken off a little beyond the bars, wherever the concrete goes on."""

    design: MemberDesign

    @property
    def member(self) -> Member:
        return self.design.member

    @cached_property
    def reach(self) -> tuple[float, float]:
        """The x at which the drawing of the concrete begins and ends."""
        member = self.member
        stops = [x for marked in self.design.detailing.runs for x, _ in marked.run.corners]
        first, last = member.ends
        margin = member.support_width / 2
        start = min(*stops, -margin) - margin if first.kind == "built-in" else -first.beyond
        end = max(*stops, member.length + margin) + margin if last.kind == "built-in" else member.length + last.beyond
        return start, end

    @cached_property
    def _outline(self) -> list[XY]:
        member = self.member
        start, end = self.reach
        first = 0.0 if member.stem else start
        body = [member.place(first, "bottom"), member.place(end, "bottom"), member.place(end, "top")]
        body.append(member.place(first, "top"))
        if member.stem is None:
            return body
        front, back = self._footing
        foot = member.stem.foot
        base = member.stem.foot + start
        return [*body, (back, foot), (back, base), (front, base), (front, foot)]

    @cached_property
    def _footing(self) -> tuple[float, float]:
        """The x as far as which a stem's footing is shown, in front and at the back."""
        member = self.member
        assert member.stem is not None
        left, right = member.stem.footing
        shown = max(_FOOTING_SHOWN * member.depth(0.0), 18 * member.bars["top"][0].size.diameter)
        front, back = (member.place(0.0, face, -shown)[0] for face in FACES)
        return min(max(front, left), right), min(max(back, left), right)

    @property
    def extent(self) -> Box:
        return Box.of(self._outline)

    def right_edge(self, pen: Pen) -> float:
        """The x beyond which a stem's figure is free."""
        stem = self.member.stem
        back, _ = self.member.place(0.0, "top")
        has_fill_there = stem and stem.fill is not None and stem.side > 0
        return max(self.extent.right, back + _FILL_SHOWN * pen.sx if has_fill_there else back)

    def draw(self, pen: Pen) -> None:
        with pen.showing(GIVEN):
            if self.member.stem:
                self._draw_stem(pen)
            else:
                self._draw_beam(pen)

    def _draw_stem(self, pen: Pen) -> None:
        assert self.member.stem is not None
        self._draw_fill(pen)
        *above_base, back_top, back_base, front_base, front_top = self._outline
        draw_cut(
            pen, shapely.make_valid(shapely.Polygon(self._outline)), "concrete", "body", outlined=False, plain=True
        )
        edge = Style(INK, CUT_WEIGHT)
        pen.line([front_top, *above_base, back_top], edge, "body")
        pen.line([front_base, back_base], edge, "body")
        for top, base in ((front_top, front_base), (back_top, back_base)):
            if top[0] in self.member.stem.footing:
                pen.line([top, base], edge, "body")
            else:
                break_line(pen, top, base)

    def _draw_fill(self, pen: Pen) -> None:
        """A band of it along the back."""
        member = self.member
        assert member.stem is not None
        if member.stem.fill is None or member.stem.fill <= member.stem.foot:
            return
        height = min(member.stem.fill - member.stem.foot, member.length)
        foot = member.place(0.0, "top")
        surface = member.place(height, "top")
        edge = foot[0] + member.stem.side * _FILL_SHOWN * pen.sx
        pen.shape([foot, surface, (edge, surface[1]), (edge, foot[1])], EARTH, "earth")
        draw_ground(pen, sorted([surface, (edge, surface[1])]))
        pen.label("fill", ((edge + surface[0]) / 2, surface[1]), DOWN, Font(2.3, OCHRE), gap=2.6)

    def _draw_beam(self, pen: Pen) -> None:
        member = self.member
        first_foot, last_foot, last_top, first_top = self._outline
        pen.shape(self._outline, solid(TINTS[INK]), "body")
        pen.line([first_foot, last_foot], OUTLINE, "body")
        pen.line([first_top, last_top], OUTLINE, "body")
        for end, foot, top in zip(member.ends, (first_foot, last_foot), (first_top, last_top), strict=True):
            if end.kind == "built-in":
                break_line(pen, foot, top)
            else:
                pen.line([foot, top], OUTLINE, "body")
        if member.flange:
            pen.line([member.place(x, "top", member.flange.depth) for x in self.reach], FINE, "flange")
        for x, name in member.supports.items():
            self._draw_support(pen, x, name)

    def _draw_support(self, pen: Pen, x: float, name: str) -> None:
        """A fixed one stands above the member too. At an end it is a wall, which the member is built into."""
        member = self.member
        left = x - member.support_width / 2
        right = x + member.support_width / 2
        start, end = self.reach
        if x in member.fixed and x in (0.0, member.length):
            left, right = (start, x) if x == 0 else (x, end)
        height = SUPPORT_HEIGHT * pen.sy
        blocks = [(0.0, -height)]
        if x in member.fixed:
            blocks.append((member.depth(x), member.depth(x) + height))
        for near, far in blocks:
            pen.line([(left, far), (left, near), (right, near), (right, far)], OUTLINE, "support")
            pen.line([pen.step((left, far), RIGHT, -1.2), pen.step((right, far), RIGHT, 1.2)], FINE, "support")
        pen.label(name, (left, -height / 2), (-1, -0.3), _NAME, elsewhere=[(right, -height / 2)], gap=1.5)
