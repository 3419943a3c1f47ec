"""The table of elastic weights, with printed columns beside ours."""

import math
from collections.abc import Collection, Mapping, Sequence

from graphstat.analysis.checks import Check
from graphstat.claims import given, result
from graphstat.geometry import Measure
from graphstat.plates.check_table import as_printed
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.plates.ring import RibRing

_MOST_ROWS = 60
_LENGTHS = ("x", "y", "ds")  # the columns whose heads carry a unit
_NOT_SUMMED = ("x", "y", "I", "M′")


def values_of(measures: Sequence[Measure]) -> list[float]:
    return [measure.value for measure in measures]


def products(*columns: Sequence[float]) -> list[float]:
    """The columns multiplied together, row by row."""
    return [math.prod(row) for row in zip(*columns, strict=True)]


def weight_table(
    ring: RibRing,
    title: str,
    columns: Mapping[str, Sequence[float]],
    printed: Mapping[str, Check] | None = None,
    *,
    data: Collection[str] = ("ds/I",),
) -> Table:
    """A row for each division. `columns` are by their symbols, and `printed` figures by their paths.

    data: the columns that describe the rib, and are not results.
    """
    count = len(next(iter(columns.values())))
    numbers = [str(k) for k in range(1, count + 1)]
    heads = [""]
    cells = [numbers]
    totals = ["Σ"]
    notes = []
    for name, values in columns.items():
        size = max(map(abs, values))
        heads.append(f"{name}, {ring.units.length}" if name in _LENGTHS else name)
        letter = given if name in data else result
        cells.append([letter(value, beside=size, zeros=True) for value in values])
        totals.append("" if name in _NOT_SUMMED else letter(sum(values), beside=size, zeros=True))
        checks = [printed.get(f"elastic_weights.{name}.{k}") for k in numbers] if printed else []
        if found := [check for check in checks if check]:
            heads.append("printed")
            cells.append([as_printed(check) if check else "" for check in checks])
            totals.append("")
            notes += [f"Printed: {check.source}." for check in found if check.source]
            notes += [f"* {check.note}" for check in found if check.status == "erratum"]
    if count > _MOST_ROWS:
        notes.append(f"The first {_MOST_ROWS} divisions are listed; the sums are of all.")
    if ring.rib.section.inertia is None and not ring.rib.table:
        notes.append("With no section given, I is taken as 1.")
    rows = [Row(row) for row in zip(*cells, strict=True)][:_MOST_ROWS]
    rows.append(Row(totals, TOTAL, ruled=True))
    distinct_notes = list(dict.fromkeys(notes))
    return Table("elastic-weights", title, heads, rows, distinct_notes, optional=count > 40)
