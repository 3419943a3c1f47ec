"""The table of elastic weights, with printed columns beside ours."""

from collections.abc import Mapping, Sequence

from graphstat.analysis.checks import Check
from graphstat.notation import number, tidy
from graphstat.plates.check_table import as_printed
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.plates.ring import Ring

_MOST_ROWS = 60
_LENGTHS = ("x", "y", "ds")


def weight_table(
    ring: Ring, columns: Mapping[str, Sequence[float]], printed: Mapping[str, Check], title: str = "Elastic weights"
) -> Table:
    count = len(next(iter(columns.values())))
    heads, table, total, notes = [""], [[str(k + 1) for k in range(count)]], ["Σ"], []
    for name, values in columns.items():
        size = max(map(abs, values))
        heads.append(f"{name}, {ring.units.length}" if name in _LENGTHS else name)
        table.append([number(tidy(value, size), zeros=True) for value in values])
        total.append("" if name in ("x", "y", "I", "M′") else number(tidy(sum(values), size), zeros=True))
        checks = [printed.get(f"elastic_weights.{name}.{k + 1}") for k in range(count)]
        if any(checks):
            heads.append("printed")
            table.append([as_printed(check) if check else "" for check in checks])
            total.append("")
            notes += [f"Printed: {check.source}." for check in checks if check and check.source]
            notes += [f"* {check.note}" for check in checks if check and check.status == "erratum"]
    rows = [Row(cells) for cells in zip(*table, strict=True)]
    notes += [f"The first {_MOST_ROWS} divisions are listed; the sums are of all."] * (count > _MOST_ROWS)
    notes += ["With no section given, I is taken as 1."] * (ring.rib.section.inertia is None and not ring.rib.table)
    body = [*rows[:_MOST_ROWS], Row(total, TOTAL, ruled=True)]
    return Table("elastic-weights", title, heads, body, list(dict.fromkeys(notes)), optional=count > 40)
