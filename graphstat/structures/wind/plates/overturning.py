"""The cross-section with the wind and the reactions of its bearings, and their triangle of forces."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.claims import result, term
from graphstat.model.problem import Problem
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.inks import REACTION, RESULTANT, RESULTANT_FONT
from graphstat.plates.materials import draw_cut
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet import symbols
from graphstat.sheet.drafting import centre_line
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BODY, BORDER, CONSTRUCTION, DASHED, INK, MEDIUM, REMARK, SOFT, WHITE, Style
from graphstat.structures.wind.construction.overturning import Overturning
from graphstat.structures.wind.model import WindOnSpan

_BEYOND = Style(SOFT, 0.22, fill=WHITE)
_REACTION_LINE = Style(INK, MEDIUM, DASHED)
_SYMBOLIC_WIDTH = 0.05  # of the spacing: that of a rib whose own is not known
_ARROW = 11.0  # mm


@dataclass(frozen=True)
class OverturningFigures:
    """The overturning at one end."""

    problem: Problem
    wind: WindOnSpan
    drawn: Overturning

    @property
    def _beyond(self) -> Sequence[BaseGeometry]:
        """With no bridge to show, a plain frame: two ribs as high as the areas, and a floor at the level of A."""
        wind = self.wind
        if wind.across.beyond:
            return wind.across.beyond
        _, _, _, top = wind.bounds
        side = wind.spacing / 2
        width = _SYMBOLIC_WIDTH * min(wind.spacing, 2 * wind.height)
        floor = min(max(wind.base, 0.0), top - width)
        members = [shapely.box(z - width / 2, floor, z + width / 2, top) for z in (-side, side)]
        return [shapely.union_all([*members, shapely.box(-side, floor, side, floor + width)])]

    @property
    def _extent(self) -> Box:
        drawn = self.drawn
        solids = Box(*shapely.total_bounds([*self._beyond, *self.wind.across.cut]).tolist())
        return Box.around([solids, Box.of([drawn.meeting, drawn.to_windward.end, drawn.to_leeward.end])])

    def cross_section(self) -> Figure:
        units = self.problem.units
        drawn = self.drawn
        lever = term(drawn.shear) * term(drawn.height) / term(self.wind.spacing)
        notes = [f"Each vertical reaction is {lever.equals(drawn.vertical, units.force)}."]
        if self.wind.across.cut:
            notes.append("The bridge is cut at midspan.")
        else:
            notes.append("The frame only stands for the bridge.")
        notes += Dimensioner(units).notes
        ruler = Rulers(units).length((120, 105), 1.4)
        title = f"Cross-section, with the wind at `{drawn.end}`"
        return Figure("cross-section", title, self._draw_section, self._extent, ruler, notes=notes)

    def _draw_section(self, pen: Pen) -> None:
        drawn = self.drawn
        force = self.problem.units.force
        extent = self._extent
        with pen.showing(GIVEN):
            self._draw_bridge(pen)
        with pen.showing(drawn.meeting):
            tip = pen.step((extent.left, drawn.meeting.y), LEFT, 2.0)
            tail = pen.step(tip, LEFT, 16.0)
            pen.line([tip, drawn.meeting], CONSTRUCTION, "line-of-action")
            pen.arrow(tail, tip, RESULTANT, "resultant")
            pen.label(result(drawn.shear, force), between(tail, tip, 0.3), UP, RESULTANT_FONT, role="resultant")
            height = f"h = {result(drawn.height, self.problem.units.length)}"
            pen.dimension(drawn.meeting, drawn.to_leeward.end, height, "right")
        for side, line in (("windward", drawn.to_windward), ("leeward", drawn.to_leeward)):
            pen.line([drawn.meeting, line.end], _REACTION_LINE, "reaction", pair=side, shows=line)
        pen.dot(drawn.meeting, "meeting", 0.9)
        with pen.showing(drawn.vertical):
            self._draw_reactions(pen)

    def _draw_bridge(self, pen: Pen) -> None:
        wind = self.wind
        extent = self._extent
        bearings = self.drawn.to_windward.end, self.drawn.to_leeward.end
        _, underside, _, _ = shapely.total_bounds(self._beyond).tolist()
        for shape in self._beyond:
            draw_shape(pen, shape, _BEYOND if wind.across.cut else CONCRETE, "beyond")
        if wind.bracing and (crown := wind.across.crown):
            pen.line([(z, crown) for z, _ in bearings], BORDER, "strut")
            pen.label("strut", (wind.spacing / 4, crown), UP, REMARK)
        for shape in wind.across.cut:
            draw_cut(pen, shape, "concrete", "cut")
        centre_line(pen, (0.0, wind.base), (0.0, extent.bottom))
        for seat, side in zip(bearings, ("windward", "leeward"), strict=True):
            z, _ = seat
            if wind.base < 0:
                half = max(wind.across.rib_width / 2, 2.2 * pen.sx)
                top = min(0.0, max(underside, wind.base / 2))
                pen.shape([(z - half, top), (z + half, top), seat], _BEYOND, "support")
            symbols.hatching(pen, seat, DOWN, 0.0, 5.0)
            pen.dot(seat, "support", 0.8)
            pen.label(side, (z, extent.bottom), UP, REMARK, gap=1.2)
        dimensions = Dimensioner(self.problem.units, self.problem.sheet.assumed)
        dimensions.between(pen, *bearings, "below", "wind.spacing")

    def _draw_reactions(self, pen: Pen) -> None:
        """Their parts: each bearing holds back half of the wind, and the windward one holds down."""
        drawn = self.drawn
        for seat, pulls in ((drawn.to_windward.end, True), (drawn.to_leeward.end, False)):
            near = pen.step(seat, DOWN, 2.6)
            far = pen.step(near, DOWN, _ARROW)
            pen.arrow(far, near, REACTION, "reaction", reverse=pulls)
            pen.label(result(drawn.vertical), between(near, far, 0.7), LEFT if pulls else RIGHT, BODY, role="reaction")
            near = pen.step(seat, LEFT if pulls else RIGHT, 6.0)
            far = pen.step(near, LEFT if pulls else RIGHT, _ARROW)
            pen.arrow(far, near, REACTION, "reaction", reverse=pulls)
            pen.label(result(drawn.horizontal), between(near, far, 0.6), UP, BODY, role="reaction")

    def triangle(self) -> Figure:
        drawn = self.drawn
        force = self.problem.units.force
        tail, tip = drawn.polygon.vertices
        corner = drawn.corner

        def draw(pen: Pen) -> None:
            with pen.showing(tip):
                pen.arrow(tail, tip, RESULTANT, "load-line")
                pen.label(result(drawn.shear, force), between(tail, tip), DOWN, RESULTANT_FONT, role="load")
            with pen.showing(corner):
                pen.arrow(tip, corner, REACTION, "reaction", pair="leeward")
                pen.arrow(corner, tail, REACTION, "reaction", pair="windward")
                pen.label("leeward", between(tip, corner), (1, 0.5), REMARK)
                pen.label("windward", between(corner, tail), (-1, 0.5), REMARK)
            pen.dimension(corner, tip, result(drawn.vertical, force), "right", shows=drawn.vertical)

        ruler = Rulers(self.problem.units).force((50, 42), 1.4)
        return Figure("triangle-of-forces", "Triangle of forces", draw, Box.of([tail, tip, corner]), ruler)
