"""The connection of a rib and its tie: its elevation, a section of the rib, and the triangle of its thrust."""

import math
from dataclasses import replace

import shapely
from shapely.affinity import rotate
from shapely.geometry.base import BaseGeometry

from graphstat.claims import given, result, term
from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import PRESSURE, TENSION
from graphstat.plates.materials import draw_cut
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import CONCRETE, draw_lines, draw_shape
from graphstat.sheet import drafting
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import BLUE, CONSTRUCTION, EXTENSION, FINE, OUTLINE, RED, SMALL, Font, solid
from graphstat.structures.details.analysis.riveted import ConnectionAnalysis
from graphstat.structures.details.plates.pin import draw_pin_endwise
from graphstat.structures.details.plates.tables import demand_table, part_draft
from graphstat.structures.details.plates.views import (
    VIEW_KEY,
    PartViews,
    arc_between,
    disc,
    draw_hidden,
    draw_rivets,
    draw_steel,
)

_BEYOND_THE_BEAMS = 0.15  # so much more of the rib is shown, in its depths


class ConnectionViews(PartViews):
    """Shapes are made along the rib's axis, from the pin, and then turned to its slope. `letter` names the section."""

    def __init__(self, problem: Problem, analysis: ConnectionAnalysis, ruler: Ruler, *, letter: str = "A") -> None:
        super().__init__(problem, "connection", ruler)
        self._analysis = analysis
        self._connection = connection = analysis.connection
        self._letter = letter
        rib = connection.rib
        beams = connection.beams
        self._end = beams.length + _BEYOND_THE_BEAMS * rib.depth
        self._clear = max(rib.start, connection.plate_length)  # where the webs are bare in the concrete
        self._concrete = self._band(rib.start, self._end, rib.depth)

        # The flanges stop short of the pin, where the other members' plates must pass.
        nose = disc((0.0, 0.0), connection.plate_width / 2)
        self._coped = min(rib.start, max(connection.plate_width, connection.tie_head))
        self._beam = shapely.union(nose, self._band(self._coped, beams.length, beams.depth)).convex_hull
        self._plate = shapely.union(nose, self._band(0.0, connection.plate_length, connection.plate_width))

        self._tie_end = max(self._at(self._end, -rib.depth / 2)[0] * 0.9, 2 * connection.tie_head)
        edge = connection.tie_width / 2
        self._tie_corners = (self._tie_end, -edge), (self._tie_end, edge)
        bar = shapely.box(0.0, -edge, self._tie_end, edge)
        eye = shapely.union(disc((0.0, 0.0), connection.tie_head / 2), bar)
        neck = connection.tie_head / 2
        self._tie = eye.buffer(neck).buffer(-neck, join_style="mitre")  # rounds the corners at the neck

    def _at(self, along: float, across: float) -> XY:
        slope = math.radians(self._connection.slope)
        x = along * math.cos(slope) - across * math.sin(slope)
        y = along * math.sin(slope) + across * math.cos(slope)
        return x, y

    def _band(self, start: float, end: float, depth: float) -> BaseGeometry:
        along_the_axis = shapely.box(start, -depth / 2, end, depth / 2)
        return rotate(along_the_axis, self._connection.slope, origin=(0.0, 0.0))

    def elevation(self, rivets_show: Shows = GIVEN) -> Figure:
        def draw(pen: Pen) -> None:
            self._draw_members(pen)
            with pen.showing(rivets_show):
                self._draw_rivets(pen)
            self._mark_section(pen)
            self._dimension_along_the_axis(pen)
            self._name_members(pen)

        extent = Box(*shapely.union_all([self._concrete, self._beam, self._tie]).bounds)
        return self.figure("elevation", "Structural connection between rib and tie", draw, extent)

    def section(self) -> Figure:
        rib = self._connection.rib
        extent = Box(-rib.width / 2, -rib.depth / 2, rib.width / 2, rib.depth / 2)
        return self.figure("section", f"Section {self._letter}–{self._letter}", self._draw_section, extent)

    def _draw_members(self, pen: Pen) -> None:
        """From the back to the front, with the hidden edges of each."""
        connection = self._connection
        beams = connection.beams
        half = connection.rib.depth / 2
        broken_end = shapely.LineString(self._tie_corners).buffer(1e-6 * self._tie_end)
        draw_lines(pen, shapely.line_merge(self._tie.boundary.difference(broken_end)), OUTLINE, "tie")
        drafting.break_line(pen, *self._tie_corners)

        draw_steel(pen, self._beam, "beam")
        inside_flanges = beams.depth / 2 - beams.flange_thickness
        for side in (-1, 1):
            ends = [self._at(along, side * inside_flanges) for along in (self._coped, connection.rib.start)]
            pen.line([self._at(self._coped, side * beams.depth / 2), *ends], FINE, "flange")
        draw_steel(pen, self._plate, "pin-plate")

        draw_shape(pen, self._concrete, solid(CONCRETE.fill or ""), "rib")
        start = connection.rib.start
        corners = [(self._end, half), (start, half), (start, -half), (self._end, -half)]
        pen.line([self._at(*corner) for corner in corners], OUTLINE, "rib")
        drafting.break_line(pen, self._at(self._end, -half), self._at(self._end, half))
        for shape in (self._beam, self._plate, *self._angles()):
            draw_hidden(pen, shape, behind=self._concrete)
        draw_hidden(pen, self._tie, behind=shapely.union(self._beam, self._concrete))

        draw_pin_endwise(pen, self._analysis.pin)
        drafting.centre_line(pen, self._at(-connection.plate_width / 2, 0.0), self._at(self._end, 0.0))
        drafting.centre_line(pen, (-connection.tie_head / 2, 0.0), (self._tie_end, 0.0))

    def _angle_places(self) -> list[float]:
        angles = self._connection.angles
        if angles is None:
            return []
        spacing = (self._connection.beams.length - self._clear) / angles.count
        return [self._clear + (k + 0.5) * spacing for k in range(angles.count)]

    def _angles(self) -> list[BaseGeometry]:
        connection = self._connection
        half_leg = connection.angles.leg / 2 if connection.angles else 0.0
        return [self._band(at - half_leg, at + half_leg, connection.plate_width) for at in self._angle_places()]

    def _draw_rivets(self, pen: Pen) -> None:
        rivets = self._connection.rivets
        centres = self._analysis.drawn.rivets.centres
        draw_rivets(pen, rivets, centres)
        words = f"{len(centres)} rivets ⌀{self.size(rivets.diameter, 'rivets.diameter')}"
        pitch = f"at {self.size(rivets.pitch, 'rivets.pitch')} × {self.size(rivets.gauge, 'rivets.gauge')}"
        lowest = min(centres, key=lambda centre: centre.y)
        reach = 1.3 * self._reach_below(pen, lowest.y)
        pen.call_out(words, lowest, (0.7, -1), second=pitch, reach=reach)

    def _reach_below(self, pen: Pen, level: float) -> float:
        """The mm from a level to clear paper under the tie."""
        return max(level + self._connection.tie_width / 2, 0.0) / pen.sy + 4

    def _mark_section(self, pen: Pen) -> None:
        connection = self._connection
        beams = connection.beams
        half = connection.rib.depth / 2
        cut = (self._clear + beams.length) / 2
        looking = self._at(1.0, 0.0)
        drafting.section_mark(pen, self._at(cut, -half), self._at(cut, half), self._letter, looking=looking)

    def _dimension_along_the_axis(self, pen: Pen) -> None:
        """Parallel to it, above the rib."""
        connection = self._connection
        beams = connection.beams
        half = connection.rib.depth / 2
        across = self._at(0.0, 1.0)
        stations = [0.0, connection.rib.start, beams.length]
        edges = [connection.plate_width / 2, half, half]
        feet = list(map(self._at, stations, edges))
        heads = [pen.step(self._at(along, half), across, 13) for along in stations]
        for foot, head in zip(feet, heads, strict=True):
            pen.line([pen.step(foot, across, 1), pen.step(head, across, 1)], EXTENSION, "extension")
        self.gauge(pen, heads[0], heads[1], across, "rib.start")
        self.gauge(pen, heads[1], heads[2], across, "rib.start", "beams.length")

    def _name_members(self, pen: Pen) -> None:
        connection = self._connection
        plates = f"{2 * len(connection.webs)} plates {self.size(connection.plate_thickness)}"
        width = self.size(connection.plate_width, "plates.width")
        length = self.size(connection.plate_length, "plates.length")
        on_plate = self._at(connection.plate_length * 0.3, connection.plate_width / 2)
        pen.call_out(plates, on_plate, (-0.5, 1), second=f"{width} × {length}", reach=7)
        under_pin = (0.0, -connection.pin_radius)
        words = f"pin ⌀{self.size(2 * connection.pin_radius)}"
        pen.call_out(words, under_pin, DOWN, reach=self._reach_below(pen, 0.0))
        self.between(pen, *self._tie_corners, "right", "tie.width")
        eyes = f"tie, with eyes ⌀{self.size(connection.tie_head, 'tie.head')}"
        pen.call_out(eyes, (0.9 * self._tie_end, -connection.tie_width / 2), (0.4, -1), reach=5)

    def _draw_section(self, pen: Pen) -> None:
        connection = self._connection
        rib = connection.rib
        beams = connection.beams
        outline = Box(-rib.width / 2, -rib.depth / 2, rib.width / 2, rib.depth / 2)
        middle = (connection.webs[0] + connection.webs[-1]) / 2
        webs = [at - middle for at in connection.webs]
        draw_cut(pen, shapely.box(*outline), "concrete", "rib")
        if angles := connection.angles:
            reach = min(angles.leg + beams.web / 2, rib.width / 2 - webs[-1])
            for x in webs:
                legs = Box(x - reach, -connection.plate_width / 2, x + reach, connection.plate_width / 2)
                pen.shape(legs.corners, drafting.HIDDEN, "angle")
            words = f"{2 * len(webs) * angles.count} angles {self.size(angles.leg, 'angles.leg')}"
            toe = webs[-1] + reach
            pen.call_out(words, (toe, 0.0), (1, -0.5), reach=(outline.right - toe) / pen.sx + 3)
        for x in webs:
            draw_cut(pen, self._i_section(x), "steel", "beam")

        depth = self.size(beams.depth, "beams.depth")
        width = self.size(beams.flange_width, "beams.flange_width")
        web = self.size(beams.web, "beams.web")
        words = f"{len(webs)} I-beams, web {web}" if len(webs) > 1 else f"I-beam, web {web}"
        tip = webs[-1] + beams.flange_width / 2
        to_clear = (outline.right - tip) / pen.sx + 4
        pen.call_out(words, (tip, beams.depth / 2), (1, 0.5), second=f"{depth} × {width}", reach=to_clear)
        self.chain(pen, [(x, beams.depth / 2) for x in webs], "above")
        lower_left, lower_right, _, upper_left = outline.corners
        self.between(pen, lower_left, lower_right, "below", "rib.width")
        self.between(pen, lower_left, upper_left, "left", "rib.depth")

    def _i_section(self, x: float) -> BaseGeometry:
        beams = self._connection.beams
        half = beams.depth / 2
        inside = half - beams.flange_thickness
        tip = beams.flange_width / 2
        flanges = [shapely.box(x - tip, side * inside, x + tip, side * half) for side in (-1, 1)]
        web = shapely.box(x - beams.web / 2, -half, x + beams.web / 2, half)
        return shapely.union_all([*flanges, web])


def connection_draft(problem: Problem, analysis: ConnectionAnalysis) -> Draft:
    rulers = Rulers(problem.units)
    views = ConnectionViews(problem, analysis, rulers.length((220, 200), named=problem.sheet.scale))
    drawn = analysis.drawn
    force = problem.units.force
    on_a_rivet = (term(drawn.on_a_plate) / term(drawn.rivets.count)).equals(drawn.on_a_rivet, force)
    elevation = views.elevation(rivets_show=drawn.rivets.count)
    notes = [*elevation.notes, f"A plate takes its share of the thrust, and each rivet {on_a_rivet} of it."]
    elevation = replace(elevation, notes=notes, notes_show=drawn.on_a_rivet)
    triangle = _thrust_figure(analysis, rulers.force((60, 45), most=1.0, named=problem.sheet.force_scale))
    rows = [[[elevation], [views.section(), triangle]]]
    tables = [demand_table("connection", analysis.demands), method(analysis.steps)]
    key = [*VIEW_KEY, ("thrust", PRESSURE.string), ("pull of the tie", TENSION)]
    return part_draft(problem, "connection", Plate("Connection between rib and tie", rows, tables, key))


def _thrust_figure(analysis: ConnectionAnalysis, ruler: Ruler) -> Figure:
    drawn = analysis.drawn
    start, foot, top = drawn.corners
    slope = analysis.connection.slope

    def draw(pen: Pen) -> None:
        pen.arrow(start, foot, TENSION, "pull")
        pen.label(given(analysis.pull), between(start, foot), DOWN, Font(2.4, RED))
        pen.line([foot, top], CONSTRUCTION, "construction")
        pen.arrow(top, start, PRESSURE.string, "thrust")
        pen.label(result(drawn.thrust), between(start, top), (-top.y, top.x), Font(2.4, BLUE, bold=True))
        angle = arc_between(start, min(14 * pen.sx, foot.x / 2), 0.0, math.radians(slope))
        pen.line(angle, FINE, "angle")
        pen.label(f"{given(slope)}°", angle[len(angle) // 2], (foot.x, top.y / 2), SMALL)

    notes = [f"Forces in {analysis.units.force}."]
    return Figure("thrust", "Thrust of the rib", draw, Box.of(drawn.corners), ruler, notes=notes, shows=drawn.thrust)
