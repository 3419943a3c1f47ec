"""The first sheet: the exposed areas, the funicular of their resultant, and the overturning on a cross-section."""

from dataclasses import replace

from graphstat.claims import given, result, term
from graphstat.model.problem import Problem
from graphstat.model.units import Kind
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import ACTION, FUNICULAR, LOAD, LOAD_FONT, REACTION, RESULTANT, RESULTANT_FONT
from graphstat.plates.plane import at_y
from graphstat.plates.rulers import Rulers
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Plate, Row, Way
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CENTRE_LINE, REMARK
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.wind.analysis import WindDrawing
from graphstat.structures.wind.construction.resultant import MeasuredArea, enlargement
from graphstat.structures.wind.plates.along_span import along_span_figures
from graphstat.structures.wind.plates.given import CENTROID, draw_elevation, elevation_extent
from graphstat.structures.wind.plates.overturning import OverturningFigures
from graphstat.structures.wind.plates.tables import area_table, end_table, load_names

_STEPS = [
    "Each area times the pressure is a force at its centroid. Turn these into the plane of the elevation.",
    "Lay them off, choose a pole, and draw the funicular. Its end strings meet on the resultant W, and cut the"
    " length ξ off the base.",
    "Share the wind, and its overturning moment, between the two ends by the law of the lever.",
    "On the cross-section, join both bearings to the point where the wind crosses the centre line."
    " Parallels to these lines close the triangle of forces.",
]


class ResultantPlate:
    def __init__(self, problem: Problem, drawing: WindDrawing) -> None:
        self.problem = problem
        self.units = problem.units
        self.drawing = drawing
        self.wind = wind = drawing.wind
        self.resultant = resultant = drawing.resultant
        self.rulers = Rulers(problem.units)
        self.lengths = self.rulers.length((262, 95), named=problem.sheet.scale)
        self.enlarged = enlargement(wind)

        funicular = resultant.polygon.funicular
        lowest = min(wind.base, resultant.from_the_top[-1].centroid.y - 0.05 * wind.height)
        ink = replace(FUNICULAR, tag="wind")
        self.strings = Strings.of(funicular, ink, funicular.line(0).start, at_y(funicular.line(-1), lowest))

    def draft(self) -> Draft:
        drawing = self.drawing
        rows, other_ways = self._layouts()
        tables = [area_table(drawing, self.units), end_table(drawing, self.units), method(_STEPS)]
        key: list[KeyEntry] = [
            ("wind on an area", LOAD),
            ("resultant", RESULTANT),
            ("string", FUNICULAR.string),
            ("ray", FUNICULAR.ray),
            ("reaction", REACTION),
        ]
        plate = Plate("Resultant of the wind, and overturning", rows, tables, key, other_ways=other_ways)
        return Draft(plate, ["wind"])

    def _layouts(self) -> tuple[list[Row], list[Way]]:
        """The rows of one sheet. With a second funicular, the cross-section may go to a sheet of its own."""
        drawing = self.drawing
        elevation: Row = [[self._elevation()]]
        polygon = self._polygon()
        worse_end = drawing.ends[drawing.worse_end]
        overturning = OverturningFigures(self.problem, self.wind, worse_end)
        section = overturning.cross_section()
        triangle = overturning.triangle()
        if drawing.is_symmetrical:
            return [elevation, [[section], [polygon, triangle]]], []

        funicular, shares = along_span_figures(self.problem, drawing, self.lengths)
        funiculars: list[Row] = [elevation, [[funicular]]]
        on_two_sheets: Way = [[*funiculars, [[polygon], [shares]]], [[[section], [triangle]]]]
        return [*funiculars, [[polygon, shares], [section], [triangle]]], [on_two_sheets]

    def _elevation(self) -> Figure:
        resultant = self.resultant
        units = self.units
        cut = resultant.intercept
        extent = Box.around([elevation_extent(self.wind), Box.of([*self.strings.points, cut.start, cut.end])])
        moment = (term(cut.length) * term(resultant.polygon.pole_distance)).equals(resultant.moment, units.moment)
        notes = [
            "The wind blows square to this view. Its forces are turned into the plane of the paper.",
            f"Overturning moment M = ξ × H = {moment}.",
            *Dimensioner(units).notes,
        ]
        if self.enlarged > 1:
            notes.append(f"Heights are enlarged {given(self.enlarged)} times.")
        if not all(area.is_outlined for area in self.wind.areas):
            notes.append("A dashed rectangle stands for an area that is given with no outline.")
        title = "Exposed areas, and their funicular"
        return Figure("exposed-areas", title, self._draw, extent, self.lengths, notes=notes, enlarged=self.enlarged)

    def _draw(self, pen: Pen) -> None:
        unit = self.units.of(Kind(length=2))
        sizes = {each.given.name: _area_words(each, unit) for each in self.drawing.areas}
        draw_elevation(pen, self.problem, self.wind, sizes)
        for k, area in enumerate(self.resultant.from_the_top):
            self._draw_force(pen, area, k)
        self.strings.draw(pen, side=1.0)
        self._draw_resultant(pen)
        self._draw_intercept(pen)

    def _draw_force(self, pen: Pen, area: MeasuredArea, index: int) -> None:
        """From the centroid across to the funicular, with an arrow in the room beside the bridge."""
        vertex = self.resultant.polygon.funicular.vertices[index]
        _, _, right, _ = self.wind.bounds
        tail = pen.step((right, vertex.y), RIGHT, 5.0)
        tip = pen.step(tail, RIGHT, 8.0)
        with pen.showing(area.force):
            pen.line([area.centroid, vertex], ACTION, "line-of-action")
            pen.dot(area.centroid, "centroid", 0.9, CENTROID)
            pen.arrow(tail, tip, LOAD, "load")
            name = load_names(self.drawing)[area.given.name]
            pen.label(name, pen.step(tail, RIGHT, 3.0), UP, LOAD_FONT, gap=0.6, role="load")
            if not self.drawing.is_symmetrical:
                pen.carry(area.centroid)

    def _draw_resultant(self, pen: Pen) -> None:
        resultant = self.resultant
        meeting = resultant.meeting
        with pen.showing(meeting):
            self.strings.prolong(pen, 0, meeting, "resultant")
            self.strings.prolong(pen, self.strings.last, meeting, "resultant")
            tail = pen.step((max(x for x, _ in self.strings.points), meeting.y), RIGHT, 3.0)
            tip = pen.step(tail, RIGHT, 11.0)
            pen.line([meeting, tail], ACTION, "resultant")
            pen.dot(meeting, "resultant", 0.75)
            pen.arrow(tail, tip, RESULTANT, "resultant")
            pen.label("W", pen.step(tail, RIGHT, 4.0), UP, RESULTANT_FONT, role="resultant")
        height = f"h = {result(resultant.height, self.units.length)}"
        pen.dimension(tip, resultant.intercept.end, height, "right", shows=resultant.height)

    def _draw_intercept(self, pen: Pen) -> None:
        cut = self.resultant.intercept
        base = self.wind.base
        with pen.showing(GIVEN):
            pen.line([(0.0, base), (cut.end.x, base)], CENTRE_LINE, "base")
            pen.label("base", (0.88 * self.wind.span, base), DOWN, REMARK, gap=0.6, optional=True, swing=0)
        with pen.showing(cut.length):
            self.strings.prolong(pen, 0, cut.start, "intercept")
            pen.gauge(cut.start, cut.end, f"ξ = {result(cut.length, self.units.length)}", DOWN)

    def _polygon(self) -> Figure:
        strings = self.strings
        resultant = self.resultant
        names = load_names(self.drawing)
        first, *_, last = resultant.polygon.polygon.vertices
        pole = strings.funicular.pole

        def draw(pen: Pen) -> None:
            rays.draw_rays(pen, strings, "O")
            rays.draw_load_line(pen, strings, [names[each.given.name] for each in resultant.from_the_top])
            rays.draw_pole(pen, strings)
            distance = resultant.polygon.pole_distance
            pen.dimension(last, pole, f"H = {given(distance, self.units.force)}", "right", shows=distance)
            left, right = (pen.step(tip, DOWN, 5.0) for tip in (first, last))
            whole = f"W = {result(resultant.force, self.units.force)}"
            pen.dimension(left, right, whole, "below", shows=resultant.force)

        forces = self.rulers.force((62, 44), 1.5, self.problem.sheet.force_scale)
        notes = ["Its heights are enlarged too, so the parallels hold."] if self.enlarged > 1 else []
        extent = rays.extent(strings)
        return Figure("wind-polygon", "Force polygon", draw, extent, forces, notes=notes, enlarged=self.enlarged)


def _area_words(area: MeasuredArea, unit: str) -> str:
    return result(area.area, unit) if area.given.area is None else given(area.given.area, unit)
