"""The sheet of a combination: its envelope, and what each case adds at the stations."""

from graphstat.model.combinations import Combination
from graphstat.notation import amount, number
from graphstat.plates.drafts import Draft
from graphstat.plates.load_table import TOTAL
from graphstat.sheet import figures
from graphstat.sheet.style import INK, RED, TINTS, Style
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.combinations import Combined
from graphstat.structures.rib.plates.moving import envelope_figure
from graphstat.structures.rib.plates.setting import Setting


def plate(setting: Setting, combined: Combined) -> Draft:
    combination, ring, stations = combined.combination, setting.ring, setting.drawing.stations
    ruler = setting.span_ruler((180, 60))
    top = [envelope_figure(setting, combined.cuts, combined.bounds, ruler, 36)]
    if not setting.standing:
        top.insert(0, ring.figure(ruler, stations))
    tables = [_table(setting, combined, name) for name in stations]
    rows: list[figures.Row] = [[top], *([[table] for table in tables[k : k + 3]] for k in range(0, len(tables), 3))]
    subject = combination.title or f"Combination: {combination.name}"
    rule = Table("combination", "The combination", notes=_rules(combination, ring.units.length))
    return Draft(
        figures.Plate(subject, rows, [rule], [("envelope of M", Style(RED, 0.4))], 1.15),
        [f"combinations.{combination.name}"],
    )


def _rules(combination: Combination, unit: str) -> list[str]:
    rules = [f"{name} × {' or '.join(map(number, factors))}" for name, factors in combination.factors.items()]
    rules += [f"Only the worst of {', '.join(group)} counts." for group in combination.one_of]
    return rules + [
        f"The normal force of {name} is moved {amount(e, unit)} to the worse side."
        for name, e in combination.eccentricity.items()
    ]


def _table(setting: Setting, combined: Combined, station: str) -> Table:
    units, rows = setting.ring.units, []
    for key, words in (("max", "Greatest M"), ("min", "Least M")):
        parts = {name: row for name, row in combined.parts[station][key].items() if row.any()}
        listed = [Row([name, *(number(row[k], zeros=True) for k in (2, 0, 1))]) for name, row in parts.items()]
        rows += [*listed[:14], *[Row([f"and {len(listed) - 14} more", "", "", ""])] * (len(listed) > 14)]
        sums = [round(sum(row[k] for row in parts.values()), 12) for k in (2, 0, 1)]
        rows.append(Row([words, *(number(value, zeros=True) for value in sums)], TOTAL, tint=TINTS[INK]))
    return Table(
        "combination", f"At {station}", ["", f"M, {units.moment}", f"N, {units.force}", f"V, {units.force}"], rows
    )
