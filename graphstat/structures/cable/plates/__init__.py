"""The plates of the cable: one for each case."""

import math
from dataclasses import replace

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.notation import amount, as_given, number, stride, tidy
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import CLOSING, LOAD, PRESSURE, REACTION, TRIAL, TRUE_CURVE
from graphstat.plates.load_table import TOTAL, load_table
from graphstat.plates.rulers import Rulers
from graphstat.sheet import figures, tables
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.style import CENTRE_LINE
from graphstat.sheet.tables import Table
from graphstat.structures.cable.analysis import CableDrawing
from graphstat.structures.cable.plates.hanging import CABLE, CableFigures
from graphstat.structures.cable.plates.trial import LOCUS, TrialFigures

_MOST_ROWS = 12


def cable_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    drawing, problem = solution.drawing, solution.problem
    assert isinstance(drawing, CableDrawing)
    shown = with_sheets(drawing.cases)
    plates = [
        _plate(problem, CableFigures(drawing.cable, drawn, problem.units, drawing.shapes[drawn.case.name].converged))
        for drawn in shown
    ]
    return [Draft(plate, [f"cases.{drawn.case.name}"]) for plate, drawn in zip(plates, shown, strict=True)], []


def _plate(problem: Problem, hanging: CableFigures) -> Plate:
    drawn, cable = hanging.drawn, hanging.cable
    fixed = "through three points" if cable.through else "of given length" if cable.length else "with a given pull"
    key = [("load", LOAD), ("reaction", REACTION), ("cable, in tension", CABLE.string), ("ray", CABLE.ray)]
    key += [("true curve", TRUE_CURVE)] * hanging.shows_curve + [("chord", CENTRE_LINE)]
    key += [("trial funicular", TRIAL.string), ("closing line", CLOSING), ("locus of the pole", LOCUS)]
    key += [("arch, in compression", PRESSURE.string)]
    told = [_loads(hanging), method(drawn.steps)]  # a list of strips is the first to give way
    listed = [_strings(hanging), *_stations(hanging), *(told[::-1] if hanging.strips else told)]
    return Plate(drawn.case.title or f"Cable {fixed}, {drawn.case.words}", _rows(problem, hanging), listed, key)


def _rows(problem: Problem, hanging: CableFigures) -> list[figures.Row]:
    """A cable deeper than it is wide stands beside its arch, not over it."""
    drawn, units, trial, rulers = hanging.drawn, problem.units, TrialFigures(hanging), Rulers(problem.units)
    tall = hanging.extent.height > 0.7 * hanging.extent.width
    lengths = rulers.length((70, 120) if tall else (170, 70), named=problem.sheet.scale)
    forces = rulers.force((60, 120) if tall else (75, 66), named=problem.sheet.force_scale)
    length, sag = (amount(abs(each.value), units.length) for each in (drawn.lengths.total, drawn.lengths.sag))
    notes = [f"Length {length}, sag {sag}. Forces in {units.force}."]
    cable = Figure("cable", f"Cable, {drawn.case.words}", hanging.draw_cable, hanging.extent, lengths, notes=notes)
    notes, extent = ["Each ray is the tension in its string.", *hanging.strings.remarks], rays.extent(hanging.strings)
    polygon = Figure("force-polygon", "Force polygon", hanging.draw_polygon, extent, forces, notes=notes)
    tried = Figure("trial-funicular", "Trial funicular", trial.draw_funicular, trial.extent, lengths, notes=trial.notes)
    title, small = "Trial pole and true pole", rulers.force((75, 42))
    poles = Figure("trial-pole", title, trial.draw_polygon, trial.closed.polygon_extent, small, notes=[trial.finding])
    extent = Box(hanging.cable.a[0], 0.0, hanging.cable.b[0], hanging.pull)
    notes = ["The lengths of the rays." + " It is greatest where the cable is steepest." * hanging.upright]
    ordinates = rulers.force((170, 30 if tall else 15), most=1.3)
    tension = Figure("tension", "Tension `T`", hanging.draw_tension, extent, lengths, ordinates, notes)
    notes = ["The same forces, now in compression, and no bending."]
    notes += ["The level parts of the loads are reversed."] * (not hanging.upright)
    title = "The cable turned over: an arch"
    arch = Figure("arch", title, hanging.draw_arch, hanging.arch_extent, lengths, notes=notes)
    if tall:
        return [[[cable], [polygon], [arch]], [[tried], [poles], [tension]]]
    return [[[cable], [polygon]], [[tried], [poles]], [[replace(tension, beside=True)]], [[replace(arch, beside=True)]]]


def _strings(hanging: CableFigures) -> Table:
    drawn, units = hanging.drawn, hanging.units
    names, last = ["A", *drawn.names, "B"], hanging.strings.last
    step, rows = stride(last, _MOST_ROWS), []
    for k in sorted({*range(0, last, step), last}):
        ray = drawn.hung.funicular.rays[k]
        slope = tidy(math.degrees(math.atan(ray.dy / ray.dx)), 90.0)
        values = slope, tidy(drawn.lengths.strings[k].value, hanging.cable.span), drawn.pulls.tensions[k].value
        rows.append(tables.Row([f"{k}: {names[k]} to {names[k + 1]}", *(number(v, zeros=True) for v in values)]))
    rows.append(tables.Row(["Σ", "", number(drawn.lengths.total.value, zeros=True), ""], TOTAL, ruled=True))
    heads = ["string", "slope, °", f"length, {units.length}", f"tension, {units.force}"]
    notes = [f"One string in {step} is listed; the total is of all."] * (step > 1)
    return Table("strings", "Measured on the strings", heads, rows, notes)


def _stations(hanging: CableFigures) -> list[Table]:
    cable, units, rows = hanging.cable, hanging.units, []
    for name, (point, tension) in hanging.drawn.stations.items():
        levels = (tidy(value, cable.chord) for value in (point.y, cable.chord_at(point.x) - point.y))
        cells = [number(value, zeros=True) for value in (*levels, tension.value)]
        rows.append(tables.Row([name, as_given(cable.stations[name]), *cells]))
    heads = ["station", *(f"{what}, {units.length}" for what in ("x", "y", "sag")), f"T, {units.force}"]
    return [Table("stations", "Measured at the stations", heads, rows)] * (len(rows) > 2)


def _loads(hanging: CableFigures) -> Table:
    """Each at the corner where it acts, and with the weight that its strip turned out to have."""
    loads = [
        replace(piece.load, x=x, y=y, fy=-force.size.value if piece.strip else piece.load.fy)
        for piece, force, (x, y) in hanging.loads_at(hanging.corners)
    ]
    names = [*hanging.drawn.names, *(load.name for load in hanging.on_ends)]
    return replace(load_table("Loads", [*loads, *hanging.on_ends], names, hanging.units), optional=bool(hanging.strips))
