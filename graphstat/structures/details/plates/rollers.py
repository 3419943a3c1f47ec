"""The sheet of a shoe: its views, with the travel and the length of its rollers, or the line of its load."""

from dataclasses import replace
from itertools import pairwise

import shapely

from graphstat.claims import given, result, term
from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.dimensioning import fine_length
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import ACTION, MIDDLE_THIRD, RESULTANT
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import draw_shape
from graphstat.sheet import drafting
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen, Place
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CONSTRUCTION, FINE, OUTLINE, SMALL
from graphstat.structures.details.analysis.shoe import ShoeAnalysis
from graphstat.structures.details.construction.shoe import LineOfRollers, Rolled, SeatedLoad
from graphstat.structures.details.model.shoe import Rollers
from graphstat.structures.details.plates.shoe import ShoeViews, roller_shape
from graphstat.structures.details.plates.tables import demand_table, part_draft
from graphstat.structures.details.plates.views import PHANTOM, VIEW_KEY, draw_steel


def shoe_draft(problem: Problem, analysis: ShoeAnalysis) -> Draft:
    rulers = Rulers(problem.units)
    views = ShoeViews(problem, analysis, rulers.length((130, 110), named=problem.sheet.scale))
    elevation = replace(views.elevation(), projected=[(0.0, 0.0)])
    key = list(VIEW_KEY)
    if analysis.seated:
        elevation = _with_its_load(elevation, analysis, analysis.seated)
        key += [("load", RESULTANT), ("middle third", MIDDLE_THIRD)]
    rows: list[Row] = [[[elevation], [views.end_view()]], [[views.section()]]]
    rollers = analysis.shoe.rollers
    if rollers and analysis.rolled and analysis.line:
        travel = _travel_figure(analysis, rollers, analysis.rolled, rulers)
        rows[1] = [[views.section()], [travel, _length_figure(analysis, rollers, analysis.line, rulers)]]
        key.append(("at the end of its travel", PHANTOM))
    tables = [demand_table("shoe", analysis.demands), method(analysis.steps)]
    return part_draft(problem, "shoe", Plate(elevation.title, rows, tables, key))


def _with_its_load(elevation: Figure, analysis: ShoeAnalysis, seated: SeatedLoad) -> Figure:
    shoe = analysis.shoe
    meets = seated.meets
    third = shoe.length / 6

    def draw(pen: Pen) -> None:
        elevation.draw(pen)
        with pen.showing(seated.eccentricity):
            for x in (-third, third):
                pen.line([(x, shoe.seat), (x, shoe.top_of_base)], MIDDLE_THIRD, "middle-third")
            pen.line([(0.0, 0.0), meets], ACTION, "line-of-action")
            pen.arrow(pen.step(meets, (-meets.x, -meets.y), 14), meets, RESULTANT, "resultant")

    eccentricity = fine_length(seated.eccentricity, analysis.units)
    notes = [*elevation.notes, f"The load meets the masonry {eccentricity} from the middle of the base."]
    extent = Box.of([*elevation.extent.corners, meets])
    return replace(elevation, draw=draw, extent=extent, notes=notes, notes_show=seated.eccentricity)


def _travel_figure(analysis: ShoeAnalysis, rollers: Rollers, rolled: Rolled, rulers: Rulers) -> Figure:
    shoe = analysis.shoe
    units = rulers.units
    fine_unit, fine_size = units.fine
    foot = rolled.foot
    at_rest = (foot.x, rolled.centre.y)
    over_it = (foot.x, rolled.top.y)
    left = foot.x - 0.8 * rollers.diameter
    end = shoe.length / 2
    right = max(end + rollers.travel / 2, rolled.centre.x + rollers.radius)

    def draw(pen: Pen) -> None:
        with pen.showing(GIVEN):
            for low, high in ((shoe.seat, foot.y), (-shoe.height, shoe.top_of_base)):
                pen.line([(left, low), (end, low), (end, high), (left, high)], OUTLINE, "plate")
                drafting.break_line(pen, (left, low), (left, high))
            draw_steel(pen, roller_shape(rollers, at_rest), "roller")
            pen.line([foot, over_it], FINE, "diameter")
        with pen.showing(rolled.centre):
            moved = end + rollers.travel / 2
            pen.line(Box(end, -shoe.height, moved, shoe.top_of_base).corners, PHANTOM, "moved")
            tilted = roller_shape(rollers, (rolled.centre.x, rolled.centre.y), rolled.tilt.value)
            draw_shape(pen, tilted, PHANTOM, "moved")
            pen.line([foot, rolled.top], CONSTRUCTION, "construction")
            pen.line([at_rest, rolled.centre], FINE, "construction")
            for point in (foot, rolled.top, rolled.centre):
                pen.dot(point, "rolled", 0.6)
            half_travel = given(rollers.travel / 2 / fine_size, fine_unit)
            pen.dimension(over_it, rolled.top, f"half travel {half_travel}", "above")
            stations: list[Place] = [foot, rolled.centre, (end, shoe.seat)]
            pen.chain(stations, [fine_length(rolled.movement, units), fine_length(rolled.margin, units)], "below")

    travel = given(rollers.travel / fine_size, fine_unit)
    notes = [f"The whole travel is {travel}. Each roller turns {result(rolled.tilt)}° each way."]
    extent = Box(left, shoe.seat, right, shoe.top_of_base)
    ruler = rulers.length((90, 50), most=1.3)
    return Figure("roller-travel", "Travel of the last roller", draw, extent, ruler, notes=notes)


def _length_figure(analysis: ShoeAnalysis, rollers: Rollers, line: LineOfRollers, rulers: Rulers) -> Figure:
    units = rulers.units
    start = line.ends[0]
    top = rollers.diameter

    def draw(pen: Pen) -> None:
        with pen.showing(line.given):
            for count, (near, far) in enumerate(pairwise(line.ends), start=1):
                draw_steel(pen, shapely.box(near.x, 0.0, far.x, top), "roller")
                pen.label(str(count), ((near.x + far.x) / 2, top), UP, SMALL, optional=True)
            given_length = f"given {result(line.given, units.length)}"
            pen.dimension((start.x, top), (line.ends[-1].x, top), given_length, "above")
        with pen.showing(line.needed):
            pen.line([pen.step(start, DOWN, 1), pen.step(line.mark, DOWN, 1)], RESULTANT, "needed")
            pen.dimension(start, line.mark, f"needed {result(line.needed, units.length)}", "below")

    working = term(analysis.load) / (term(rollers.allowable) * term(rollers.diameter))
    notes = [f"Needed: {working.equals(line.needed, units.length)}."]
    extent = Box.of([start, (line.ends[-1].x, top), line.mark])
    ruler = rulers.length((120, 20), most=1.2)
    return Figure("roller-length", "The rollers, end to end", draw, extent, ruler, notes=notes)
