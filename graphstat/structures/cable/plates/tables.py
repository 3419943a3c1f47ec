"""The tables beside a cable: its strings, its stations, its loads and the method."""

import math
from dataclasses import replace

from graphstat.notation import as_given, number, stride, tidy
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
    rows = []
    for k in [*range(0, last, step), last]:
        ray = drawn.hung.funicular.strings[k].ray
        slope = tidy(math.degrees(math.atan(ray.dy / ray.dx)), 90.0)
        length = tidy(drawn.lengths.strings[k].value, setting.cable.span)
        tension = drawn.pulls.tensions[k].value
        rows.append(Row([f"{k}: {names[k]} to {names[k + 1]}", *_cells(slope, length, tension)]))
    rows.append(Row(["Σ", "", *_cells(drawn.lengths.total.value), ""], TOTAL, ruled=True))

    heads = ["string", "slope, °", f"length, {units.length}", f"tension, {units.force}"]
    notes = [f"One string in {step} is listed; the total is of all."] if step > 1 else []
    return Table("strings", "Measured on the strings", heads, rows, notes)


def _stations(setting: CableSetting) -> Table:
    cable, units = setting.cable, setting.units
    rows = []
    for name, (point, tension) in setting.drawn.stations.items():
        level = tidy(point.y, cable.chord)
        sag = tidy(cable.chord_at(point.x) - point.y, cable.chord)
        rows.append(Row([name, as_given(cable.stations[name]), *_cells(level, sag, tension.value)]))
    heads = ["station", f"x, {units.length}", f"y, {units.length}", f"sag, {units.length}", f"T, {units.force}"]
    return Table("stations", "Measured at the stations", heads, rows)


def _loads(setting: CableSetting) -> Table:
    """Each at the corner where it acts, and with the weight that its strip turned out to have."""
    loads = []
    for name, piece, force, point in setting.loaded(setting.corners[1:-1]):
        fy = -force.size.value if piece.strip else piece.load.fy
        loads.append(replace(piece.load, name=name, x=point.x, y=point.y, fy=fy))
    loads += setting.on_ends
    return load_table("Loads", loads, [load.name for load in loads], setting.units)


def _cells(*values: float) -> list[str]:
    return [number(value, zeros=True) for value in values]
