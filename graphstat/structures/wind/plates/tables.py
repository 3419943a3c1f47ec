"""The tables of the wind: its areas, what the two ends take, and the struts and panels of the bracing."""

from graphstat.claims import given, result
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.tables import Row, Table
from graphstat.structures.wind.analysis import WindDrawing
from graphstat.structures.wind.analysis.bracing import SolvedBracing
from graphstat.structures.wind.construction.resultant import MeasuredArea


def load_names(drawing: WindDrawing) -> dict[str, str]:
    """The short name of the force on each area, numbered from the top."""
    return {each.given.name: f"F{k}" for k, each in enumerate(drawing.resultant.from_the_top, start=1)}


def area_table(drawing: WindDrawing, units: Units) -> Table:
    resultant = drawing.resultant
    names = load_names(drawing)
    rows = []
    for each in resultant.from_the_top:
        area = result(each.area) if each.given.area is None else given(each.given.area)
        moment = each.force.value * each.height.value
        cells = [area, result(each.force), result(each.height), result(moment, beside=resultant.moment.value)]
        rows.append(Row([f"{names[each.given.name]} {each.given.name}", *cells]))
    totals = [result(resultant.force), result(resultant.height), result(resultant.moment)]
    rows.append(Row(["W", "", *totals], TOTAL, ruled=True))
    heads = [
        "",
        f"area\n{units.length}²",
        f"force\n{units.force}",
        f"height\n{units.length}",
        f"moment\n{units.moment}",
    ]
    return Table("exposed", "The wind on each area", heads, rows, _area_notes(resultant.from_the_top, units))


def _area_notes(areas: list[MeasuredArea], units: Units) -> list[str]:
    by_pressure: dict[float, list[str]] = {}
    for each in areas:
        by_pressure.setdefault(each.given.pressure, []).append(each.given.name)
    pressures = [f"{given(pressure, units.pressure)} on {listed(names)}" for pressure, names in by_pressure.items()]
    if len(by_pressure) == 1:
        pressures = [given(areas[0].given.pressure, units.pressure)]
    notes = [f"The pressure is {'; '.join(pressures)}. Heights are above the base."]
    for each in areas:
        if each.given.leeward:
            notes.append(f"{each.given.name}: the leeward side adds {given(100 * each.given.leeward)} %.")
    typed = [each.given.name for each in areas if each.given.is_outlined and _is_typed(each)]
    if typed:
        notes.append(f"For {listed(typed)}, the area or the height is given, and not measured from the outline.")
    return notes


def _is_typed(area: MeasuredArea) -> bool:
    return area.given.area is not None or area.given.level is not None


def end_table(drawing: WindDrawing, units: Units) -> Table:
    rows = [
        Row([each.end, result(each.shear), result(each.moment), result(each.height), result(each.vertical)])
        for each in drawing.ends.values()
    ]
    heads = ["end", f"wind\n{units.force}", f"moment\n{units.moment}", f"h\n{units.length}", f"vertical\n{units.force}"]
    notes = ["The vertical force presses on the leeward bearing, and lifts the windward one."]
    if drawing.is_symmetrical:
        notes.insert(0, "The areas lie symmetrically, so each end takes half.")
    else:
        notes.insert(
            0, "The moment of every piece of area is shared by the law of the lever, and gives each end its h."
        )
    return Table("ends", "At the bearings", heads, rows, notes)


def strut_table(solved: SolvedBracing, units: Units) -> Table:
    """A row for each strut. The shear on it is that in the panel that follows."""
    wind = solved.wind
    loads, chords, struts = (solved.tidy(each) for each in (solved.loads.both, solved.chords, solved.strut_forces))
    shears = [result(shear, beside=solved.force, zeros=True) for shear in solved.tidy(solved.shears)]
    rows = []
    for k, (x, shear) in enumerate(zip(solved.bracing.struts, [*shears, ""], strict=True)):
        forces = [result(column[k], beside=solved.force, zeros=True) for column in (loads, struts, chords)]
        rows.append(Row([str(k), given(wind.origin.x + x, extent=wind.span), *forces, shear]))
    heads = ["", "x", "load P", "strut", "chord", "shear\nbeyond"]
    notes = [f"Forces in {units.force}, x in {units.length}. A negative strut is compressed."]
    return Table("struts", "At each strut", heads, rows, notes)
