"""A section of a member, with the construction for its neutral axis and its line of stress."""

from dataclasses import dataclass

import shapely

from graphstat.claims import term
from graphstat.plates.dimensioning import Dimensioner, fine_length
from graphstat.plates.equal_areas import draw_semicircle, draw_swing
from graphstat.plates.solids import draw_shape
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, Pen
from graphstat.sheet.style import (
    BLUE,
    CENTRE_LINE,
    FINE,
    MEDIUM,
    OUTLINE,
    PROJECTION,
    RED,
    SMALL,
    TINTS,
    Font,
    Style,
    solid,
)
from graphstat.structures.concrete.analysis.sections import StressedSection
from graphstat.structures.concrete.model import Member
from graphstat.structures.concrete.plates.sections import outline
from graphstat.structures.concrete.plates.words import bars_in_words, stress

_STRESS_WIDTH = 20.0  # mm, from the concrete's stress to the steel's
_GAP = 7.0
_WIDEST_SEMICIRCLE = 2.2  # times the depth of the section


@dataclass(frozen=True)
class StressSection:
    """The section, then the semicircle that finds its neutral axis, and then its line of stress."""

    member: Member
    dimensioner: Dimensioner
    section: StressedSection

    @property
    def _depth(self) -> float:
        return self.member.depth(self.section.place.x)

    @property
    def _width(self) -> float:
        """A strip is shown no wider than twice its depth."""
        return min(self.member.width, 2 * self._depth) if self.member.is_strip else self.member.width

    @property
    def _radius(self) -> float:
        """That of the semicircle, or nil if it is too large to draw."""
        semicircle = self.section.drawn.axis.semicircle
        diameter = semicircle.start.y - semicircle.end.y
        return diameter / 2 if diameter <= _WIDEST_SEMICIRCLE * self._depth else 0.0

    def _height(self, y: float) -> float:
        """From the board, where the compressed face is at 0 and the rest beneath it."""
        return self._depth + y if self.section.place.face == "bottom" else -y

    def figure(self, lengths: Ruler) -> Figure:
        section = self.section
        left, low, right, high = outline(self.member, self._depth, self._width).bounds
        beyond = self._height(section.drawn.axis.semicircle.start.y) if self._radius else low
        extent = Box(left, min(low, beyond), right + self._radius, max(high, beyond))
        title = f"Stresses under the greatest {section.place.name}"
        if self.member.stem:
            title = f"Greatest stresses, with the {section.place.name} in tension"
        return Figure(f"stresses-{section.place.name}", title, self.draw, extent, lengths, notes=self._notes())

    def _notes(self) -> list[str]:
        section = self.section
        units = self.member.units
        unit, size = units.stress
        _, fine = units.fine
        # In the units of a stress and of a small length, so that the sum reads as it is usually written.
        moment = term(section.moment.value / (size * fine**3))
        area = term(section.place.steel.area / fine**2)
        arm = term(section.drawn.lever_arm.value / fine)
        working = (moment / (area * arm)).equals(section.steel_stress, unit, size=size)
        if not self._radius:
            axis = "The semicircle that gives the neutral axis is too large to show."
        elif section.drawn.axis.semicircle.end.y > -section.drawn.d.value * (1 - 1e-9):
            axis = "The semicircle gives the neutral axis. It ends at the centroid of the steel and the flange's wings."
        else:
            axis = "The semicircle runs from nAs ÷ b beyond the face to the steel. Two swings give the neutral axis."
        return [f"{axis} The steel's stress is M ÷ (As jd): {working}."]

    def draw(self, pen: Pen) -> None:
        shape = outline(self.member, self._depth, self._width)
        _, _, right, _ = shape.bounds
        self._draw_section(pen, shape)
        diameter_x = right + self._radius + _GAP * pen.sx
        if self._radius:
            self._draw_semicircle(pen, diameter_x)
        self._draw_stresses(pen, diameter_x + _GAP * pen.sx, left=shape.bounds[0])

    def _draw_section(self, pen: Pen, shape: shapely.Polygon) -> None:
        drawn = self.section.drawn
        tiers = self.section.place.tiers
        left, _, right, _ = shape.bounds
        low, high = sorted((self._height(0.0), self._height(drawn.axis.point.y)))
        with pen.showing(drawn.neutral):
            compressed = shape.intersection(shapely.box(left, low, right, high))
            draw_shape(pen, compressed, solid(TINTS[BLUE]), "compressed")
        with pen.showing(drawn.axis.semicircle.end):
            draw_shape(pen, shape, OUTLINE, "body")
            for tier in tiers:
                y = self._height(tier.inset - self._depth)
                radius = max(tier.size.diameter / 2 / pen.sx, 0.3)
                for x in tier.across:
                    if x + tier.size.diameter < self._width:
                        pen.dot((x, y), "bar-end", radius, solid(RED))
            outside = (self._width / 2, self._height(-self._depth))
            way = (0, -1 if self.section.place.face == "bottom" else 1)
            pen.label(bars_in_words(tiers, self.member), outside, way, SMALL)
            if self.member.compressed_flange(self.section.place.face):
                ends = (left, self._depth), (right, self._depth)
                self.dimensioner.between(pen, *ends, "above", "beam.reinforcement.flange.width", name="b")

    def _draw_semicircle(self, pen: Pen, diameter_x: float) -> None:
        axis = self.section.drawn.axis
        semicircle = axis.semicircle

        def place(x: float, y: float) -> XY:
            return diameter_x + x, self._height(y)

        with pen.showing(axis.point):
            pen.line([place(*semicircle.start), place(*semicircle.end)], FINE, "diameter")
            draw_semicircle(pen, semicircle, place, shows=axis.point)
            draw_swing(pen, semicircle.end, axis.face, axis.on_arc, place)
            draw_swing(pen, semicircle.start, axis.on_arc, axis.point, place)
            for point in (semicircle.start, axis.on_arc, axis.point):
                pen.dot(place(*point), "point", 0.45)

    def _draw_stresses(self, pen: Pen, clear_from: float, *, left: float) -> None:
        """The steel's stress is drawn divided by n, and so lies on the concrete's straight line."""
        section = self.section
        drawn = self.section.drawn
        units = self.member.units
        face, axis, steel = (self._height(-depth) for depth in (0.0, drawn.neutral.value, drawn.d.value))
        compression = _STRESS_WIDTH * pen.sx * drawn.neutral.value / drawn.d.value
        zero = clear_from + _STRESS_WIDTH * pen.sx - compression
        corner = (zero + compression, face)
        tip = (clear_from, steel)
        with pen.showing(drawn.neutral):
            pen.line([pen.step((left, axis), LEFT, 2), (zero, axis)], CENTRE_LINE, "neutral-axis")
        with pen.showing(section.concrete_stress):
            beyond_the_flange = self._width - left if self.member.flange else self._width
            for y in (face, steel):
                start = beyond_the_flange if y > self._depth / 2 else self._width
                pen.line([(start, y), (zero, y)], PROJECTION, "projection")
            pen.shape([(zero, face), corner, (zero, axis)], Style(BLUE, MEDIUM, fill=TINTS[BLUE]), "stress")
            pen.line([(zero, axis), (zero, steel)], FINE, "base-line")
            pen.line([(zero, axis), tip], FINE, "stress")
            pen.arrow((zero, steel), tip, Style(RED, 0.5), "stress")
            away = 1 if face > steel else -1
            pen.label(stress(section.concrete_stress, units), corner, (0, away), Font(2.3, BLUE), role="value")
            middle = ((zero + clear_from) / 2, steel)
            pen.label(stress(section.steel_stress, units), middle, (0, -away), Font(2.3, RED), gap=1.4, role="value")
            centre = (zero + compression * 2 / 3, self._height(drawn.centre.y))
            pen.dimension(centre, (zero, steel), f"jd {fine_length(drawn.lever_arm, units)}", "right", SMALL)
            pen.dimension((left, face), (left, axis), f"kd {fine_length(drawn.neutral, units)}", "left", SMALL)
