"""The tables beside a cable: its strings, its stations, its loads and the method."""

from dataclasses import replace

from graphstat.claims import given, result
from graphstat.notation import stride
from graphstat.plates.check_table import method
from graphstat.plates.load_table import TOTAL, load_table
from graphstat.sheet.tables import Row, Table
from graphstat.structures.cable.plates.setting import CableSetting

_MOST_ROWS = 12


def cable_tables(setting: CableSetting) -> list[Table]:
    tables = [_strings(setting)]
    if len(setting.drawn.stations) > 2:  # more than A and B
        tables.append(_stations(setting))
    loads = _loads(setting)
    steps = method(setting.drawn.steps)
    if setting.has_strips:
        # Where the column is full, a list of strips is the first to give way.
        return [*tables, steps, replace(loads, optional=True)]
    return [*tables, loads, steps]


def _strings(setting: CableSetting) -> Table:
    drawn, units = setting.drawn, setting.units
    names = ["A", *drawn.names, "B"]
    last = setting.strings.last
    step = stride(last, _MOST_ROWS)
    slopes = drawn.slopes
    rows = []
    for k in [*range(0, last, step), last]:
        slope = result(slopes[k], beside=max(map(abs, slopes)), zeros=True)
        length = result(drawn.lengths.strings[k], beside=setting.cable.span, zeros=True)
        tension = result(drawn.pulls.tensions[k], zeros=True)
        rows.append(Row([f"{k}: {names[k]} to {names[k + 1]}", slope, length, tension]))
    rows.append(Row(["Σ", "", result(drawn.lengths.total, zeros=True), ""], TOTAL, ruled=True))

    heads = ["string", "slope, °", f"length, {units.length}", f"tension, {units.force}"]
    notes = [f"One string in {step} is listed; the total is of all."] if step > 1 else []
    return Table("strings", "Measured on the strings", heads, rows, notes)


def _stations(setting: CableSetting) -> Table:
    cable, units = setting.cable, setting.units
    rows = []
    for name, (point, sag, tension) in setting.drawn.stations.items():
        x = cable.stations[name]
        # A level is told as finely as the sag, which may be far less than the span.
        lettered = given if x == cable.a[0] else result
        level = lettered(cable.origin.y + point.y, extent=setting.extent.height or cable.span)
        depth = result(sag, beside=setting.extent.height or cable.span, zeros=True)
        place = given(cable.origin.x + x, extent=cable.span)
        rows.append(Row([name, place, level, depth, result(tension, zeros=True)]))
    heads = ["station", f"x, {units.length}", f"y, {units.length}", f"sag, {units.length}", f"T, {units.force}"]
    return Table("stations", "Measured at the stations", heads, rows)


def _loads(setting: CableSetting) -> Table:
    """Each at the corner where it acts, and with the weight that its strip turned out to have."""
    loads = []
    for name, piece, force, point in setting.loaded(setting.corners[1:-1]):
        fy = -force.size.value if piece.strip else piece.load.fy
        loads.append(replace(piece.load, name=name, x=point.x, y=point.y, fy=fy))
    loads += setting.on_ends
    origin = setting.cable.origin
    loads = [replace(load, x=origin.x + load.x, y=origin.y + load.y) for load in loads]
    return load_table("Loads", loads, [load.name for load in loads], setting.units, extent=setting.cable.span)
