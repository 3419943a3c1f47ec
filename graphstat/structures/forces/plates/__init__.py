"""The sheet for coplanar forces: space diagram and force polygon, with the resultant or the reactions."""

from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import ACTION, CLOSING, FUNICULAR, LOCUS, TRIAL
from graphstat.plates.load_table import load_table
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.forces.analysis import DrawnForces, ForcesDrawing
from graphstat.structures.forces.construction.reduction import Reduction
from graphstat.structures.forces.plates.given import FORCE, GivenForces
from graphstat.structures.forces.plates.polygon import SUM, draw_polygon, polygon_extent
from graphstat.structures.forces.plates.reactions import SUPPORTING
from graphstat.structures.forces.plates.space import draw_space
from graphstat.structures.forces.plates.view import ForcesView

_SPACE_ROOM = (180, 130)
_POLYGON_ROOM = (85, 95)


def force_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, ForcesDrawing)
    shown = with_sheets(drawing.cases)
    drafts = []
    for drawn in shown:
        plate = _plate(solution.problem, drawn, _subject(drawn, among_others=len(shown) > 1))
        drafts.append(Draft(plate, topics=[f"cases.{drawn.case.name}"]))
    return drafts, []


def _subject(drawn: DrawnForces, *, among_others: bool) -> str:
    if drawn.case.title:
        return drawn.case.title
    subject = _method(drawn.found)
    return f"{subject}: {drawn.case.name}" if among_others else subject


def _method(found: Reduction) -> str:
    held = found.reactions
    if held is None:
        return "Resultant by the funicular polygon" if found.funicular else f"Resultant by the {_polygon_name(found)}"
    if held.closing:
        return "Reactions by the closing line"
    if held.three_forces and held.pin_of_rollers:
        return "Reactions by Culmann's line"
    return "Reaction at a fixed end" if held.fixing else "Reactions by the triangle of forces"


def _polygon_name(found: Reduction) -> str:
    """Two loads and their resultant make a triangle, as do three that balance, or one with two reactions."""
    loads = sum(bool(force.size.value) for force in found.load_line.each.forces)
    closing_sides = len(found.reactions.sides) if found.reactions else found.resultant.kind == "force"
    sides = [force.line_of_action for force in found.load_line.each.forces if force.size.value]
    is_flat = loads > 1 and all(side.sine(sides[0]) < 1e-9 for side in sides)
    return "triangle of forces" if loads + closing_sides == 3 and not (found.funicular or is_flat) else "force polygon"


def _plate(problem: Problem, drawn: DrawnForces, subject: str) -> Plate:
    view = ForcesView(GivenForces(drawn.body, problem.units), drawn.found)
    rulers = Rulers(problem.units)
    lengths = rulers.length(_SPACE_ROOM, named=problem.sheet.scale)
    if view.given.is_a_point:
        lengths = rulers.length((60, 60), 1.0, named=problem.sheet.scale)
    space = Figure(
        "space-diagram",
        "Space diagram and funicular polygon" if view.strings else "Space diagram",
        partial(draw_space, view),
        view.space_extent,
        lengths,
        notes=[view.finding()],
    )
    polygon = Figure(
        "force-polygon",
        _polygon_name(drawn.found).capitalize(),
        partial(draw_polygon, view),
        polygon_extent(view),
        rulers.force(_POLYGON_ROOM, 1.8, named=problem.sheet.force_scale),
        notes=view.strings.remarks if view.strings else (),
    )
    loads = load_table("Forces", drawn.case.loads, view.given.names, problem.units, placed=True, extent=drawn.body.size)
    steps = method(drawn.steps)
    stacked: list[Row] = [[[space]], [[polygon], [steps]]]
    side_by_side: list[list[Row]] = [[[[space], [polygon, steps]]], [[[space, steps], [polygon]]]]
    bolder = 1.2 if len(drawn.case.loads) <= 8 else 1.0
    return Plate(subject, stacked, [loads], _key(view), bolder, other_ways=[[rows] for rows in side_by_side])


def _key(view: ForcesView) -> list[KeyEntry]:
    found = view.found
    key = [("force", FORCE), ("line of action", ACTION)]
    if found.funicular:
        key += [("string", FUNICULAR.string), ("ray", FUNICULAR.ray)]
    if held := found.reactions:
        key.append(("reaction", SUPPORTING))
        if view.shows_resultant:
            key.append(("resultant", SUM))
        if held.closing:
            key.append(("closing line", CLOSING))
        elif held.three_forces:
            key.append(("Culmann's line" if held.pin_of_rollers else "line of the pin's reaction", CLOSING))
    if found.change:
        key += [("second funicular", TRIAL.string), ("polar axis", LOCUS)]
    return key
