"""The plates of the cable: one for each case."""

from dataclasses import replace
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.model.problem import SheetWishes
from graphstat.notation import amount
from graphstat.plates import rays
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import CLOSING, LOAD, PRESSURE, REACTION, TRIAL, TRUE_CURVE
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.style import CENTRE_LINE
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.cable.analysis import CableDrawing
from graphstat.structures.cable.plates.arch import arch_corners, draw_arch
from graphstat.structures.cable.plates.hanging import draw_cable
from graphstat.structures.cable.plates.polygon import draw_polygon
from graphstat.structures.cable.plates.setting import CABLE, CableSetting
from graphstat.structures.cable.plates.tables import cable_tables
from graphstat.structures.cable.plates.tension import draw_tension
from graphstat.structures.cable.plates.trial import LOCUS, CableTrialFigures


def cable_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    problem = solution.problem
    drawing = solution.drawing
    assert isinstance(drawing, CableDrawing)
    drafts = []
    for drawn in with_sheets(drawing.cases):
        true_curve = drawing.shapes[drawn.case.name].converged
        setting = CableSetting(drawing.cable, drawn, problem.units, true_curve)
        plate = Plate(_subject(setting), _rows(setting, problem.sheet), cable_tables(setting), _key(setting))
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
    key = [("load", LOAD), ("reaction", REACTION), ("cable, in tension", CABLE.string), ("ray", CABLE.ray)]
    if setting.shows_curve:
        key.append(("true curve", TRUE_CURVE))
    return [
        *key,
        ("chord", CENTRE_LINE),
        ("trial funicular", TRIAL.string),
        ("closing line", CLOSING),
        ("locus of the pole", LOCUS),
        ("arch, in compression", PRESSURE.string),
    ]


def _rows(setting: CableSetting, wishes: SheetWishes) -> list[Row]:
    """A deep cable stands beside its arch, and a shallow one over it."""
    deep = setting.extent.height > 0.7 * setting.extent.width
    rulers = Rulers(setting.units)
    lengths = rulers.length((70, 120) if deep else (170, 70), named=wishes.scale)
    forces = rulers.force((60, 120) if deep else (75, 66), named=wishes.force_scale)
    tensions = rulers.force((170, 30) if deep else (170, 15), most=1.3)

    cable = _cable_figure(setting, lengths)
    polygon = _polygon_figure(setting, forces)
    trial, poles = _trial_figures(setting, lengths, rulers.force((75, 42)))
    tension = _tension_figure(setting, lengths, tensions)
    arch = _arch_figure(setting, lengths)
    if deep:
        return [
            [[cable], [polygon], [arch]],
            [[trial], [poles], [tension]],
        ]
    return [
        [[cable], [polygon]],
        [[trial], [poles]],
        [[replace(tension, beside=True)]],
        [[replace(arch, beside=True)]],
    ]


def _cable_figure(setting: CableSetting, lengths: Ruler) -> Figure:
    drawn, units = setting.drawn, setting.units
    length = amount(drawn.lengths.total.value, units.length)
    sag = amount(abs(drawn.lengths.sag.value), units.length)
    notes = [f"Length {length}, sag {sag}. Forces in {units.force}."]
    title = f"Cable, {drawn.case.words}"
    return Figure("cable", title, partial(draw_cable, setting), setting.extent, lengths, notes=notes)


def _polygon_figure(setting: CableSetting, forces: Ruler) -> Figure:
    notes = ["Each ray is the tension in its string.", *setting.strings.remarks]
    extent = rays.extent(setting.strings)
    return Figure("force-polygon", "Force polygon", partial(draw_polygon, setting), extent, forces, notes=notes)


def _trial_figures(setting: CableSetting, lengths: Ruler, forces: Ruler) -> tuple[Figure, Figure]:
    trial = CableTrialFigures(setting)
    funicular = Figure(
        "trial-funicular", "Trial funicular", trial.draw_funicular, trial.extent, lengths, notes=trial.notes
    )
    extent = trial.closed.polygon_extent
    poles = Figure("trial-pole", "Trial pole and true pole", trial.draw_polygon, extent, forces, notes=[trial.finding])
    return funicular, poles


def _tension_figure(setting: CableSetting, lengths: Ruler, tensions: Ruler) -> Figure:
    note = "The lengths of the rays."
    if setting.vertical:
        note = "The lengths of the rays. It is greatest where the cable is steepest."
    extent = Box(setting.cable.a[0], 0.0, setting.cable.b[0], setting.greatest_tension)
    return Figure("tension", "Tension `T`", partial(draw_tension, setting), extent, lengths, tensions, notes=[note])


def _arch_figure(setting: CableSetting, lengths: Ruler) -> Figure:
    notes = ["The same forces, now in compression, and no bending."]
    if not setting.vertical:
        notes.append("The horizontal parts of the loads are reversed.")
    extent = Box.of(arch_corners(setting))
    return Figure("arch", "The cable turned over: an arch", partial(draw_arch, setting), extent, lengths, notes=notes)
