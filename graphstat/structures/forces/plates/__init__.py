"""The sheet for coplanar forces: space diagram and force polygon, with the resultant and any reactions."""

from dataclasses import replace
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.model.problem import NamedScale, Problem
from graphstat.model.units import LENGTHS
from graphstat.plates.check_table import method
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import ACTION, CLOSING, FUNICULAR, LOCUS, TRIAL
from graphstat.plates.load_table import load_table
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.style import CENTRE_LINE, CONSTRUCTION
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.forces.analysis import DrawnForces, ForcesDrawing
from graphstat.structures.forces.construction.reduction import Reduction
from graphstat.structures.forces.plates.given import FORCE, GivenForces
from graphstat.structures.forces.plates.lines import SENSE_OF_A_COMPONENT
from graphstat.structures.forces.plates.polygon import SUM, draw_polygon, polygon_extent
from graphstat.structures.forces.plates.reactions import SUPPORTING
from graphstat.structures.forces.plates.situation import draw_situation, situation_extent, situation_title
from graphstat.structures.forces.plates.space import draw_space
from graphstat.structures.forces.plates.view import ForcesView

_SPACE_ROOM = (180, 130)
_FREE_BODY_ROOM = (120, 90)
_ROOM_OF_A_PARTICLE = (140, 95)
_POLYGON_ROOM = (85, 95)


def force_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, ForcesDrawing)
    shown = with_sheets(drawing.cases)
    drafts = []
    for drawn in shown:
        subject = _subject(drawn, among_others=len(shown) > 1)
        plate = _plate(solution.problem, drawn, subject, in_place=drawing.in_place)
        drafts.append(Draft(plate, topics=[f"cases.{drawn.case.name}"]))
    return drafts, []


def _subject(drawn: DrawnForces, *, among_others: bool) -> str:
    if drawn.case.title:
        return drawn.case.title
    subject = _method(drawn)
    return f"{subject}: {drawn.case.name}" if among_others else subject


def _method(drawn: DrawnForces) -> str:
    found = drawn.found
    held = found.reactions
    if held is None:
        return "Resultant by the funicular polygon" if found.funicular else f"Resultant by the {_polygon_name(found)}"
    if found.plan.method == "one support":
        return "Reaction of a single support"
    if found.plan.method == "fixed end":
        return "Reaction at a fixed end" if drawn.body.supports[0].type == "fixed" else "Reaction of a single support"
    sought = "Components" if drawn.body.is_resolved else "Reactions"
    if held.closing:
        return f"{sought} by the closing line"
    if held.three_forces:
        return f"{sought} by Culmann's line" if held.pin_of_rollers else "Reactions by the three-force rule"
    return f"{sought} by the {_polygon_name(found)}"


def _polygon_name(found: Reduction) -> str:
    """Two loads and their resultant make a triangle, as do three that balance, or one with two reactions."""
    loads = sum(bool(force.size.value) for force in found.load_line.each.forces)
    closing_sides = len(found.reactions.sides) if found.reactions else found.resultant.kind == "force"
    sides = [force.line_of_action for force in found.load_line.each.forces if force.size.value]
    is_flat = loads > 1 and all(side.sine(sides[0]) < 1e-9 for side in sides)
    return "triangle of forces" if loads + closing_sides == 3 and not (found.funicular or is_flat) else "force polygon"


def _plate(problem: Problem, drawn: DrawnForces, subject: str, *, in_place: bool) -> Plate:
    """A body whose supports would crowd its forces is drawn twice: where it stands, and cut free."""
    body = drawn.body
    standing = GivenForces(body, problem.units)
    cut_free = body.is_cut_free and not in_place
    given = standing.hanging_if_clearer(has_funicular=drawn.found.plan.has_funicular)
    if cut_free:
        given = replace(given, cut_free=True, shows=drawn.found.supports.points[0])
    view = ForcesView(given, drawn.found)
    rulers = Rulers(problem.units)
    lengths = _ruler_of_lengths(rulers, view, problem.sheet.scale)
    space = Figure(
        "space-diagram",
        _space_title(view),
        partial(draw_space, view),
        view.space_extent,
        lengths,
        notes=[view.finding()],
        to_scale=not body.is_a_point or view.strings is not None,
    )
    polygon = Figure(
        "force-polygon",
        _polygon_name(drawn.found).capitalize(),
        partial(draw_polygon, view),
        polygon_extent(view),
        rulers.force(_POLYGON_ROOM, 1.3 if cut_free else 1.8, named=problem.sheet.force_scale),
        notes=[*(view.strings.remarks if view.strings else ()), *([SENSE_OF_A_COMPONENT] if body.is_resolved else ())],
    )
    steps = method(drawn.steps)
    ways: list[list[Row]] = [
        [[[space]], [[polygon], [steps]]],
        [[[space], [polygon, steps]]],
        [[[space, steps], [polygon]]],
    ]
    if body.is_a_point:
        ways.insert(0, [[[space], [polygon]], [[steps]]])
    if cut_free:
        situation = _situation(problem, standing, lengths)
        ways = [
            [[[situation], [steps]], [[space], [polygon]]],
            [[[situation]], [[space], [polygon, steps]]],
            [[[situation], [space], [polygon]], [[steps]]],
        ]
    loads = load_table("Forces", drawn.case.loads, view.given.names, problem.units, placed=True, extent=body.size)
    bolder = 1.2 if len(drawn.case.loads) <= 8 else 1.0
    usual, *others = ways
    return Plate(subject, usual, [loads], _key(view), bolder, other_ways=[[rows] for rows in others])


def _ruler_of_lengths(rulers: Rulers, view: ForcesView, named: NamedScale | None) -> Ruler:
    if view.given.forces_radiate:
        return rulers.length(_ROOM_OF_A_PARTICLE, 1.2, named=named)
    if view.body.is_a_point:
        return rulers.length((60, 60), 1.0, named=named)
    return rulers.length(_FREE_BODY_ROOM if view.given.cut_free else _SPACE_ROOM, named=named)


def _space_title(view: ForcesView) -> str:
    title = "Free body" if view.given.cut_free else "Space diagram"
    return f"{title} and funicular polygon" if view.strings else title


def _situation(problem: Problem, given: GivenForces, lengths: Ruler) -> Figure:
    body = given.body
    sizes = None
    if not body.is_a_point:
        is_small = body.size * LENGTHS[problem.units.length] < 1
        sizes = Dimensioner(problem.units, problem.sheet.assumed, fine=is_small)
    return Figure(
        "situation",
        situation_title(given),
        partial(draw_situation, given, sizes),
        situation_extent(given),
        lengths,
        notes=sizes.notes if sizes else (),
        to_scale=not body.is_a_point,
    )


def _key(view: ForcesView) -> list[KeyEntry]:
    found = view.found
    key = [("force", FORCE)]
    if view.strings or not view.given.forces_radiate:
        key.append(("line of action", ACTION))
    if found.funicular:
        key += [("string", FUNICULAR.string), ("ray", FUNICULAR.ray)]
    if held := found.reactions:
        if view.body.is_resolved:
            key += [("given line", CENTRE_LINE), ("component", SUPPORTING)]
        else:
            key.append(("reaction", SUPPORTING))
        if view.body.is_cut_free and found.supports.rollers:
            key.append(("line of a reaction", CONSTRUCTION))
        if view.shows_resultant:
            key.append(("resultant", SUM))
        if held.closing:
            key.append(("closing line", CLOSING))
        elif held.three_forces:
            key.append(("Culmann's line" if held.pin_of_rollers else "line of the pin's reaction", CLOSING))
    if found.change:
        key += [("second funicular", TRIAL.string), ("polar axis", LOCUS)]
    return key
