"""The views of a shoe: its elevation, its end view, and a section through its webs."""

import shapely
from shapely.affinity import rotate
from shapely.geometry.base import BaseGeometry

from graphstat.claims import given
from graphstat.model.problem import Problem
from graphstat.plates.materials import draw_cut
from graphstat.plates.solids import draw_ground
from graphstat.sheet import drafting
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import FINE, OUTLINE
from graphstat.structures.details.analysis.shoe import ShoeAnalysis
from graphstat.structures.details.model.shoe import Rollers
from graphstat.structures.details.plates.pin import draw_pin_endwise, draw_pin_lengthwise, pin_ends
from graphstat.structures.details.plates.views import THIN_STEEL, PartViews, disc, draw_steel

_FOOT_OF_WEB = 0.92  # of the base plate's length
_CAGE = 0.11  # half the depth of the side bar that spaces the rollers, in their diameters


def roller_shape(rollers: Rollers, centre: XY, tilt: float = 0.0) -> BaseGeometry:
    """Seen from its end, and turned clockwise by `tilt` degrees."""
    x, y = centre
    whole = disc(centre, rollers.radius)
    if rollers.width is None:
        return whole
    band = shapely.box(x - rollers.width / 2, y - rollers.diameter, x + rollers.width / 2, y + rollers.diameter)
    return rotate(whole.intersection(band), -tilt, origin=centre)


class ShoeViews(PartViews):
    """`letter` names the section."""

    def __init__(self, problem: Problem, analysis: ShoeAnalysis, ruler: Ruler, *, letter: str = "A") -> None:
        super().__init__(problem, "shoe", ruler)
        self._shoe = shoe = analysis.shoe
        self._pin = pin = analysis.pin
        self._letter = letter
        self._kind = "Expansion shoe details" if shoe.rollers else "Fixed shoe details"
        self._end = shoe.length / 2
        self._middle = (pin.supports[0].at + pin.supports[-1].at) / 2
        self._sides = self._middle - shoe.width / 2, self._middle + shoe.width / 2
        foot = _FOOT_OF_WEB * self._end
        on_the_base = shapely.LineString([(-foot, shoe.top_of_base), (foot, shoe.top_of_base)])
        self._web = shapely.union(disc((0.0, 0.0), shoe.head / 2), on_the_base).convex_hull
        self._cut_level = (shoe.top_of_base - pin.radius) / 2

    def elevation(self) -> Figure:
        shoe = self._shoe
        extent = Box(-self._end, shoe.seat, self._end, shoe.head / 2)
        return self.figure("elevation", self._kind, self.draw_elevation, extent)

    def end_view(self) -> Figure:
        left, right = self._sides
        start, end = pin_ends(self._pin)
        extent = Box(min(left, start), self._shoe.seat, max(right, end), self._shoe.head / 2)
        return self.figure("end", "Shoe: end view", self._draw_end_view, extent)

    def section(self) -> Figure:
        left, right = self._sides
        title = f"Shoe: section {self._letter}–{self._letter}"
        return self.figure("section", title, self._draw_section, Box(-self._end, left, self._end, right))

    def _draw_plates(self, pen: Pen, left: float, right: float) -> None:
        """The masonry, any bed plate, and the base plate."""
        shoe = self._shoe
        margin = 3 * pen.sx
        draw_ground(pen, [(left - margin, shoe.seat), (right + margin, shoe.seat)], OUTLINE)
        if shoe.rollers:
            draw_steel(pen, shapely.box(left, shoe.seat, right, shoe.seat + shoe.rollers.bed), "bed-plate")
        draw_steel(pen, shapely.box(left, -shoe.height, right, shoe.top_of_base), "base-plate")

    def draw_elevation(self, pen: Pen) -> None:
        shoe = self._shoe
        end = self._end
        self._draw_plates(pen, -end, end)
        draw_steel(pen, self._web, "web")
        draw_pin_endwise(pen, self._pin)
        drafting.centre_line(pen, (0.0, shoe.top_of_base), (0.0, shoe.head / 2))
        drafting.centre_line(pen, (-shoe.head / 2, 0.0), (shoe.head / 2, 0.0))
        cut = self._half_cut()
        drafting.section_mark(pen, (-cut, self._cut_level), (cut, self._cut_level), self._letter, looking=DOWN)
        if shoe.rollers:
            self._draw_rollers_endwise(pen, shoe.rollers)
        self.between(pen, (-end, shoe.seat), (end, shoe.seat), "below", "length")
        on_the_head = pen.step((0.0, 0.0), (1, 1), shoe.head / 2 / pen.sx)
        pen.call_out(f"head ⌀{self.size(shoe.head, 'head')}", on_the_head, (1, 1), reach=5)

    def _half_cut(self) -> float:
        """Half the length of a web, where the section cuts it."""
        level = shapely.LineString([(-self._end, self._cut_level), (self._end, self._cut_level)])
        return float(self._web.intersection(level).length) / 2

    def _draw_rollers_endwise(self, pen: Pen, rollers: Rollers) -> None:
        level = -self._shoe.height - rollers.radius
        centres = [(x, level) for x in rollers.places]
        for centre in centres:
            draw_steel(pen, roller_shape(rollers, centre), "roller")
        if rollers.count > 1:
            side_bar = shapely.LineString(centres).buffer(_CAGE * rollers.diameter, quad_segs=4)
            pen.shape(side_bar.exterior.coords[:-1], THIN_STEEL, "cage")
            self.chain(pen, [(x, self._shoe.seat) for x in rollers.places], "below", "rollers.spacing")
        for centre in centres:
            pen.dot(centre, "cage", 0.04 * rollers.diameter / pen.sx, FINE)

    def _roller_ends(self, rollers: Rollers) -> tuple[float, float]:
        return self._middle - rollers.length / 2, self._middle + rollers.length / 2

    def _draw_end_view(self, pen: Pen) -> None:
        shoe = self._shoe
        left, right = self._sides
        self._draw_plates(pen, left, right)
        draw_pin_lengthwise(pen, self._pin)
        for web in self._pin.supports:
            near, far = web.faces
            draw_steel(pen, shapely.box(near, shoe.top_of_base, far, shoe.head / 2), "web")
            for y in (-self._pin.radius, self._pin.radius):
                pen.line([(near, y), (far, y)], drafting.HIDDEN, "hidden")
        start, end = pin_ends(self._pin)
        drafting.centre_line(pen, (start, 0.0), (end, 0.0))

        self.chain(pen, [(web.at, shoe.head / 2) for web in self._pin.supports], "above")
        self.between(pen, (end, 0.0), (right, -shoe.height), "right", "height")
        if rollers := shoe.rollers:
            near, far = self._roller_ends(rollers)
            underside = -shoe.height - rollers.diameter
            draw_steel(pen, shapely.box(near, underside, far, -shoe.height), "roller")
            drafting.centre_line(pen, (near, underside + rollers.radius), (far, underside + rollers.radius))
            self.between(pen, (near, underside), (far, underside), "below", "rollers.length")
            self.between(pen, (left, underside), (left, -shoe.height), "left", "rollers.diameter", name="⌀")
            bed = self.size(rollers.bed, "rollers.bed")
            pen.call_out(f"bed {bed}", (right, shoe.seat + rollers.bed / 2), (1, 0.3), reach=5)
        thickness = self.size(shoe.thickness, "thickness")
        pen.call_out(f"base {thickness}", (left, shoe.top_of_base), (-0.6, 1), reach=5)

    def _draw_section(self, pen: Pen) -> None:
        shoe = self._shoe
        left, right = self._sides
        end = self._end
        draw_steel(pen, shapely.box(-end, left, end, right), "base-plate")
        if rollers := shoe.rollers:
            half = (rollers.width or rollers.diameter) / 2
            near, far = self._roller_ends(rollers)
            for x in rollers.places:
                pen.shape(Box(x - half, near, x + half, far).corners, drafting.HIDDEN, "hidden")
            words = f"{rollers.count} rollers" if rollers.count > 1 else "roller"
            if rollers.width:
                words += f", {self.size(rollers.width, 'rollers.width')} wide"
            unit, size = self.units.fine
            travel = f"travel {given(rollers.travel / size, unit)}"
            pen.call_out(words, (rollers.places[-1], far), (-0.3, 1), second=travel, reach=(right - far) / pen.sy + 4)
        cut = self._half_cut()
        for web in self._pin.supports:
            near, far = web.faces
            draw_steel(pen, shapely.box(-_FOOT_OF_WEB * end, near, _FOOT_OF_WEB * end, far), "web")
            draw_cut(pen, shapely.box(-cut, near, cut, far), "steel", "web")
        self.between(pen, (-end, left), (end, left), "below", "length")
        self.between(pen, (end, left), (end, right), "right", "width")
