"""The sheet. Each mark is told what it shows, which decides its step in a lesson."""

from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.model.loads import Case
from graphstat.model.problem import Problem, Units
from graphstat.notation import amount
from graphstat.plates import rays
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import CLOSING, LOAD, LOAD_FONT, PRESSURE, REACTION
from graphstat.plates.rulers import Rulers
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import HEAVY, INK, Style

from .construction import DrawnLever
from .model import Lever


def lever_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """A plate for each case, and no warnings. The engine adds the checks of its topic, and the title block."""
    problem = solution.problem
    assert isinstance(problem.structure, Lever) and isinstance(solution.drawing, list)
    drafts = []
    for drawn in with_sheets(solution.drawing):
        plate = _plate(problem, problem.structure, drawn)
        drafts.append(Draft(plate, topics=[f"cases.{drawn.case.name}"]))
    return drafts, []


def given_extent(lever: Lever, case: Case) -> Box:
    return Box.of([(case.loads[0].x, 0.0), (lever.arm, 0.0)])


def draw_given(lever: Lever, case: Case, units: Units, pen: Pen) -> None:
    """The lever and its loads, for the plate and for the question sheet."""
    handle = (lever.arm, 0.0)
    with pen.showing(GIVEN):
        pen.line([(case.loads[0].x, 0.0), handle], Style(INK, HEAVY), "bar")
        symbols.pin(pen, (0.0, 0.0))
        pen.carry((0.0, 0.0))
        for load in case.loads:
            _draw_force(pen, load.x, amount(-load.fy, units.force), LOAD, "load")
        _draw_force(pen, lever.arm, "effort", REACTION, "effort")


def _draw_force(pen: Pen, x: float, text: str, style: Style, role: str) -> None:
    tail = pen.step((x, 0.0), UP, 12)
    pen.arrow(tail, pen.step((x, 0.0), UP, 1), style, role)
    pen.label(text, tail, UP, LOAD_FONT, role=role)
    pen.carry((x, 0.0))


def _plate(problem: Problem, lever: Lever, drawn: DrawnLever) -> Plate:
    units = problem.units
    lengths = Rulers(units).length((130, 80), named=problem.sheet.scale)
    forces = Rulers(units).force((70, 100), named=problem.sheet.force_scale)
    closing_line = drawn.closing.line
    assert closing_line is not None
    strings = Strings.of(drawn.funicular, PRESSURE, closing_line.start, closing_line.end)

    def draw_funicular(pen: Pen) -> None:
        strings.draw(pen)
        pen.line([closing_line.start, closing_line.end], CLOSING, "closing-line", pair="closing", shows=closing_line)
        # Each of these is joined by a faint vertical to the like point of the lever, above.
        for vertex in drawn.funicular.vertices:
            pen.carry(vertex)
        pen.carry(closing_line.start)
        pen.carry(closing_line.end, shows=closing_line)

    def draw_force_polygon(pen: Pen) -> None:
        pole = drawn.funicular.pole
        division = drawn.closing.division
        first, *_, last = drawn.funicular.polygon.vertices
        rays.draw_load_line(pen, strings)
        rays.draw_rays(pen, strings, "O", along=True)
        pen.line([pole, division], CLOSING, "closing-ray", pair="closing", shows=drawn.closing.ray)
        rays.draw_pole(pen, strings)
        with pen.showing(drawn.effort):
            pen.arrow(last, division, REACTION, "effort")
            pen.dimension(last, division, f"effort = {amount(drawn.effort.value, units.force)}", "left")
        with pen.showing(drawn.reaction):
            pen.dimension(first, division, f"reaction = {amount(drawn.reaction.value, units.force)}", "left")

    draw_lever = partial(draw_given, lever, drawn.case, units)
    given = Figure("lever", "Lever", draw_lever, given_extent(lever, drawn.case), lengths)
    funicular = Figure("funicular", "Funicular polygon", draw_funicular, Box.of(strings.points), lengths)
    polygon_extent = Box.of([*drawn.funicular.polygon.vertices, drawn.funicular.pole, drawn.closing.division])
    polygon = Figure("force-polygon", "Force polygon", draw_force_polygon, polygon_extent, forces)
    return Plate(drawn.case.title or "The effort, by the closing line", rows=[[[given, funicular], [polygon]]])
