"""The sheet of a combination: its envelope, and what each case adds at the stations."""

import numpy as np

from graphstat.claims import result
from graphstat.model.quadrature import Array
from graphstat.plates.combinations import combination_table
from graphstat.plates.drafts import Draft
from graphstat.plates.load_table import TOTAL
from graphstat.sheet import figures
from graphstat.sheet.style import INK, TINTS
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.combinations import Combined
from graphstat.structures.rib.plates.envelope import ENVELOPE_KEY, envelope_figure
from graphstat.structures.rib.plates.setting import RibSetting

_TABLES_ABREAST = 3
_MOST_LISTED = 14  # cases, for each extreme


def plate(setting: RibSetting, combined: Combined) -> Draft:
    combination = combined.combination
    stations = setting.drawing.stations
    ruler = setting.span_ruler((180, 60))
    top = [envelope_figure(setting, combined.cuts, combined.bounds, ruler, height=36)]
    if not setting.standing:
        top.insert(0, setting.ring.figure(ruler, stations))
    rows: list[figures.Row] = [[top]]
    tables = [[_station_table(setting, combined, station)] for station in stations]
    for first in range(0, len(tables), _TABLES_ABREAST):
        rows.append(tables[first : first + _TABLES_ABREAST])

    subject = combination.title or f"Combination: {combination.name}"
    rules = combination_table(combination, setting.units)
    sheet = figures.Plate(subject, rows, [rules], [ENVELOPE_KEY], bolder=1.15)
    return Draft(sheet, [f"combinations.{combination.name}"])


def _station_table(setting: RibSetting, combined: Combined, station: str) -> Table:
    units = setting.units
    rows = []
    for key, words in (("max", "Greatest M"), ("min", "Least M")):
        parts = {name: effects for name, effects in combined.parts[station][key].items() if any(effects)}
        greatest = np.abs([np.zeros(3), *parts.values()]).max(axis=0)
        listed = [Row([name, *_cells(effects, greatest)]) for name, effects in parts.items()]
        rows += listed[:_MOST_LISTED]
        if len(listed) > _MOST_LISTED:
            rows.append(Row([f"and {len(listed) - _MOST_LISTED} more", "", "", ""]))
        total = sum(parts.values(), np.zeros(3))
        rows.append(Row([words, *_cells(total, greatest)], TOTAL, tint=TINTS[INK]))
    heads = ["", f"M, {units.moment}", f"N, {units.force}", f"V, {units.force}"]
    return Table("combination", f"At {station}", heads, rows)


def _cells(effects: Array, greatest: Array) -> list[str]:
    """M comes first, as it is what the combination seeks. `greatest` has the greatest (N, V, M) in the table."""
    normal, shear, moment = effects
    most_normal, most_shear, most_moment = greatest
    force = max(most_normal, most_shear)
    return [
        result(moment, beside=most_moment, zeros=True),
        result(normal, beside=force, zeros=True),
        result(shear, beside=force, zeros=True),
    ]
