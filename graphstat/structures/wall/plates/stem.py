"""The sheets of a stem's bars, with the funicular that gives its moments."""

from dataclasses import replace
from functools import partial

from graphstat.claims import given, result, term
from graphstat.model.problem import Problem
from graphstat.plates import rays
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import ACTION, FUNICULAR, LOAD
from graphstat.plates.rulers import Rulers
from graphstat.plates.strings import Strings
from graphstat.sheet.dimensions import Side
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import FINE
from graphstat.structures.concrete.plates import MemberPlates
from graphstat.structures.wall.analysis.stem import StemDesign
from graphstat.structures.wall.construction.stem import StemFunicular

_LONGEST_ARROW = 13.0  # mm
_MOST_NUMBERS = 9


def stem_drafts(problem: Problem, stem: StemDesign) -> list[Draft]:
    units = problem.units
    drawn = stem.funicular
    foot, top = drawn.readings[0], drawn.readings[-1]
    highest = max(top.on_first_string.y, *(each.point.y for each in drawn.funicular.polygon.forces))
    strings = Strings.of(
        drawn.funicular, FUNICULAR, (0.0, highest + 0.02 * stem.design.member.length), foot.on_funicular
    )
    strings = replace(strings, most_numbers=_MOST_NUMBERS)

    loads = "The stem's own weight, and the friction on its back, are left out."
    plates = MemberPlates(problem, stem.design, loads, earlier_steps=stem.steps)
    of_case = f", {stem.case.words}" if len(problem.cases) > 1 else ""
    moment = (term(abs(foot.ordinate.value)) * term(drawn.pole_distance)).equals(abs(foot.moment.value), units.moment)
    funicular = Figure(
        "stem-funicular",
        f"Funicular{of_case}",
        partial(_draw_funicular, drawn, strings, units.length),
        Box.of([*strings.points, foot.on_first_string]),
        plates.lengths,
        notes=[f"At the foot, M = η × H: {moment}."],
        projected=[(0.0, foot.on_first_string.y)],
        shows=foot.ordinate,
    )
    polygon = Figure(
        "stem-force-polygon",
        "Force polygon",
        partial(_draw_polygon, drawn, strings, units.force),
        rays.extent(strings),
        Rulers(units).force((60, 38), most=1.5),
    )
    return plates.drafts(before=[funicular], beside=[polygon])


def _draw_funicular(drawn: StemFunicular, strings: Strings, length_unit: str, pen: Pen) -> None:
    """Each force is an arrow on the far side of the first string, as long as it is great."""
    forces = drawn.funicular.polygon.forces
    greatest = max(abs(each.size.value) for each in forces)
    for k, force in enumerate(forces):
        size = force.size.value
        if corner := strings.vertex(k):
            pen.line([force.point, corner], ACTION, "line-of-action", shows=force.line_of_action)
        if size:
            tail = pen.step(force.point, (-size, 0.0), max(_LONGEST_ARROW * abs(size) / greatest, 1.6))
            pen.arrow(tail, force.point, LOAD, "load", shows=force.line_of_action)

    foot = drawn.readings[0]
    pen.line([foot.on_first_string, strings.points[0]], FINE, "base-line", shows=strings.element(0))
    strings.draw(pen, side=1.0 if foot.ordinate.value < 0 else -1.0)
    words = f"η = {result(foot.ordinate, length_unit, signed=False)}"
    pen.dimension(foot.on_first_string, foot.on_funicular, words, "below", shows=foot.ordinate)


def _draw_polygon(drawn: StemFunicular, strings: Strings, force_unit: str, pen: Pen) -> None:
    funicular = drawn.funicular
    rays.draw_load_line(pen, strings)
    rays.draw_rays(pen, strings, "O")
    rays.draw_pole(pen, strings)
    start, *_, end = funicular.polygon.vertices
    side: Side = "right" if end.x < start.x else "left"
    pen.dimension(start, funicular.pole, f"H = {given(drawn.pole_distance, force_unit)}", side, shows=funicular.pole)
