"""The plates of the cable: one for each case."""

from dataclasses import replace
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.claims import given, result
from graphstat.model.problem import SheetWishes
from graphstat.plates import rays
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import CLOSING, LOAD, LOCUS, PRESSURE, REACTION, TRIAL, TRUE_CURVE
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler, Way
from graphstat.sheet.marks import Box
from graphstat.sheet.style import CENTRE_LINE
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.cable.analysis import CableDrawing
from graphstat.structures.cable.construction.proportions import FLAT
from graphstat.structures.cable.plates.arch import arch_corners, draw_arch
from graphstat.structures.cable.plates.hanging import draw_cable
from graphstat.structures.cable.plates.polygon import draw_polygon
from graphstat.structures.cable.plates.sag import draw_sags, sag_outline
from graphstat.structures.cable.plates.setting import CABLE, CableSetting
from graphstat.structures.cable.plates.tables import cable_tables
from graphstat.structures.cable.plates.tension import draw_tension
from graphstat.structures.cable.plates.trial import CableTrialFigures

_FEW_STRINGS = 3  # so few tensions are taken in at a glance, on the cable itself


def cable_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    problem = solution.problem
    drawing = solution.drawing
    assert isinstance(drawing, CableDrawing)
    drafts = []
    for drawn in with_sheets(drawing.cases):
        true_curve = drawing.shapes[drawn.case.name].converged
        setting = CableSetting(drawing.cable, drawn, problem.units, true_curve)
        [rows], *other_ways = _ways(setting, problem.sheet)
        bolder = 1.0 if drawn.hung.trial else 1.25
        plate = Plate(_subject(setting), rows, cable_tables(setting), _key(setting), bolder, other_ways=other_ways)
        drafts.append(Draft(plate, topics=[f"cases.{drawn.case.name}"]))
    return drafts, []


def _subject(setting: CableSetting) -> str:
    case = setting.drawn.case
    if case.title:
        return case.title
    if setting.cable.through:
        return f"Cable through three points, {case.words}"
    if setting.cable.length:
        return f"Cable of given length, {case.words}"
    return f"Cable with a given pull, {case.words}"


def _key(setting: CableSetting) -> list[KeyEntry]:
    hung = setting.drawn.hung
    key = [("load", LOAD), ("reaction", REACTION), ("cable, in tension", CABLE.string)]
    if hung.trial:
        key.append(("ray", CABLE.ray))
    if setting.shows_curve:
        key.append(("true curve, computed", TRUE_CURVE))
    key.append(("chord", CENTRE_LINE))
    if hung.trial:
        key += [("trial funicular", TRIAL.string), ("closing line", CLOSING)]
    if hung.trial or hung.locus:
        key.append(("locus of the pole", LOCUS))
    if setting.drawn.arch and not _looks_straight(setting):
        key.append(("arch, in compression", PRESSURE.string))
    return key


def _looks_straight(setting: CableSetting) -> bool:
    """Whether a sloping chord leaves no room to enlarge the sag until it can be seen."""
    shown = abs(setting.drawn.lengths.sag.value) * setting.enlarged
    return 1e-9 < shown / setting.cable.span < FLAT / 2


def _ways(setting: CableSetting, wishes: SheetWishes) -> list[Way]:
    """A deep cable stands beside its arch, and a shallow one over it, or over its triangle of forces."""
    steepness = setting.extent.height * setting.enlarged / setting.extent.width
    deep = steepness > 0.7
    rulers = Rulers(setting.units)
    lengths = rulers.length((70, 120) if deep else (170, 85), named=wishes.scale)
    forces = rulers.force((60, 120) if deep else (85, 66), named=wishes.force_scale)

    first_row = [[_cable_figure(setting, lengths)], [_polygon_figure(setting, forces)]]
    second_row = []
    if setting.drawn.hung.trial:
        second_row = [[figure] for figure in _trial_figures(setting, lengths, forces)]
    further = []
    if setting.strings.last >= _FEW_STRINGS:
        tensions = rulers.force((170, 30) if deep else (170, 15), most=1.3)
        further.append(_tension_figure(setting, lengths, tensions))
    if _looks_straight(setting):
        further.append(_sag_figure(setting, lengths, rulers.value(setting.units.length, (170, 22), 1.3)))
    elif setting.drawn.arch:
        further.append(_arch_figure(setting, lengths))

    under: list[Row] = [[[replace(figure, beside=not deep)]] for figure in further]
    if not second_row:
        cable, polygon = first_row
        return [[[first_row, *under] if deep else [[cable], [polygon], *under]]]

    stacked = [first_row, second_row, *under]
    in_three_columns = [list(first_row), list(second_row)]
    for row, figure in zip(in_three_columns, reversed(further), strict=False):
        row.append([figure])
    ways: list[Way] = [[in_three_columns], [stacked]] if deep else [[stacked], [in_three_columns]]
    if len(further) > 1:
        ways.append([[first_row, second_row, [[figure] for figure in further]]])
    # Only where height is what keeps the cable small does a further sheet let it grow.
    if further and not deep and steepness > 0.5:
        cable, _ = first_row
        ways.append([[first_row, second_row], [[cable], *under]])
    return ways


def _cable_figure(setting: CableSetting, lengths: Ruler) -> Figure:
    drawn, units = setting.drawn, setting.units
    length = result(drawn.lengths.total, units.length)
    notes = [f"Length {length}, sag {setting.sag_in_words}. Forces in {units.force}."]
    if setting.enlarged > 1:
        notes.append(f"Heights are enlarged {given(setting.enlarged)} times.")
    title = f"Cable, {drawn.case.words}"
    draw = partial(draw_cable, setting)
    return Figure("cable", title, draw, setting.extent, lengths, notes=notes, enlarged=setting.enlarged)


def _polygon_figure(setting: CableSetting, forces: Ruler) -> Figure:
    if setting.drawn.hung.trial:
        title = "Force polygon"
        notes = ["Each ray is the tension in its string.", *setting.strings.remarks]
    else:
        title = "Triangle of forces"
        notes = ["The load and the two tensions close the triangle."]
    if setting.enlarged > 1:
        notes.append("Heights are enlarged as the cable's are, so the parallels hold. Scale each part by itself.")
    draw = partial(draw_polygon, setting)
    extent = rays.extent(setting.strings)
    return Figure("force-polygon", title, draw, extent, forces, notes=notes, enlarged=setting.enlarged)


def _trial_figures(setting: CableSetting, lengths: Ruler, forces: Ruler) -> tuple[Figure, Figure]:
    trial = CableTrialFigures(setting)
    funicular = Figure(
        "trial-funicular",
        "Trial funicular",
        trial.draw_funicular,
        trial.extent,
        lengths,
        notes=trial.notes,
        enlarged=setting.enlarged,
    )
    poles = Figure(
        "trial-pole",
        "Trial pole and true pole",
        trial.draw_polygon,
        trial.closed.polygon_extent,
        forces,
        notes=[trial.finding],
        enlarged=setting.enlarged,
    )
    return funicular, poles


def _tension_figure(setting: CableSetting, lengths: Ruler, tensions: Ruler) -> Figure:
    note = "The lengths of the rays."
    if setting.vertical:
        note = "The lengths of the rays. It is greatest where the cable is steepest."
    extent = Box(setting.cable.a[0], 0.0, setting.cable.b[0], setting.greatest_tension)
    draw = partial(draw_tension, setting)
    plots = [setting.drawn.pulls.tensions]
    return Figure("tension", "Tension `T`", draw, extent, lengths, tensions, notes=[note], plots=plots)


def _sag_figure(setting: CableSetting, lengths: Ruler, depths: Ruler) -> Figure:
    outline = sag_outline(setting)
    plots = [[depth for _, depth in outline]]
    notes = ["The ordinates are enlarged."]
    draw = partial(draw_sags, setting)
    return Figure("sag", "Depth below the chord", draw, Box.of(outline), lengths, depths, notes=notes, plots=plots)


def _arch_figure(setting: CableSetting, lengths: Ruler) -> Figure:
    notes = ["The same forces, now in compression, and no bending."]
    if not setting.vertical:
        notes.append("The horizontal parts of the loads are reversed.")
    extent = Box.of(arch_corners(setting))
    draw = partial(draw_arch, setting)
    title = "The cable turned over: an arch"
    return Figure("arch", title, draw, extent, lengths, notes=notes, enlarged=setting.enlarged)
