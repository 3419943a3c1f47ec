"""The checks, as they stand on a sheet: drawn, computed and printed, with errata as footnotes."""

from collections.abc import Callable, Sequence

from graphstat.analysis.checks import Check, Quantity
from graphstat.notation import number, raised
from graphstat.sheet.style import OCHRE, RED, SMALL, TINTS, Font
from graphstat.sheet.tables import Row, Table

_MOST_FAILURES = 12


def as_printed(check: Check, *, starred: bool = True) -> str:
    """A printed figure keeps all the digits that it was given."""
    return number((check.printed or 0.0) / (check.quantity.unit or ("", 1.0))[1], figures=7) + "*" * (
        starred and check.status != "ok"
    )


def method(steps: Sequence[str]) -> Table:
    return Table(
        "method", "The construction", notes=[f"{k}. {step}" for k, step in enumerate(steps, start=1)], optional=True
    )


def check_table(
    checks: Sequence[Check], elsewhere: Callable[[str], bool] = lambda name: False, *, brief: bool = False
) -> Table:
    """Headline quantities, printed figures that do not stand `elsewhere` on the sheet, and whatever failed.

    A `brief` table, for several cases at once, has only the thrust of each for a headline.
    """
    by_quantity: dict[str, list[Check]] = {}
    for check in checks:
        by_quantity.setdefault(check.quantity.name, []).append(check)
    errata: list[str] = []
    rows, failures = [], 0
    for name, group in by_quantity.items():
        printed = [check for check in group if check.against == "printed"]
        failed = any(check.status == "failed" for check in group)
        failures += failed
        first = group[0]
        headline = first.quantity.headline and (
            name.endswith(".thrust") or (not brief and bool(first.drawn or first.computed)) or ".resultant." in name
        )
        wanted = headline or (printed and not elsewhere(name))
        if wanted or (failed and failures <= _MOST_FAILURES):
            rows += [_row(group, each, errata) for each in printed] or [_row(group, None, errata)]
    columns = 4 if any(row.cells[3] for row in rows) else 3
    rows = [Row(row.cells[:columns], row.font, row.mark, tint=row.tint) for row in rows]
    notes = [f"{raised(k)} {note}" for k, note in enumerate(errata, start=1)]
    return Table(
        "checks", "Cross-checks", ["", "drawn", "computed", "printed"][:columns], rows, notes + _verdict(checks)
    )


def _row(group: list[Check], printed: Check | None, errata: list[str]) -> Row:
    quantity: Quantity = group[0].quantity
    routes = [check for check in group if check.against != "printed"]
    statuses = {check.status for check in (*routes, *([printed] if printed else []))}
    drawn, computed = group[0].drawn, quantity.shown(quantity.computed)
    unit, size = quantity.unit or ("", 1.0)
    cells = [
        quantity.label + f", {unit}" * bool(unit),
        "" if drawn is None else number(drawn / size, zeros=True),
        number(computed / size, zeros=True),
    ]
    cells.append("" if printed is None else as_printed(printed, starred=False))
    if "failed" in statuses:
        return Row(cells, Font(SMALL.size, RED, bold=True), "✗", tint=TINTS[RED])
    if printed and "erratum" in statuses:
        if printed.note not in errata:
            errata.append(printed.note)
        return Row(cells, mark=raised(errata.index(printed.note) + 1))
    return Row(cells, mark="!", tint=TINTS[OCHRE]) if "warning" in statuses else Row(cells)


def _verdict(checks: Sequence[Check]) -> list[str]:
    summed = [check for check in checks if check.against == "summed"]
    if failed := sum(check.status == "failed" for check in checks):
        return [f"✗ {failed} of these {len(checks)} checks failed; graphstat check lists them."]
    agreed = f"All {len(summed)} drawn values meet the numerical route to 9 figures"
    if any(abs(check.quantity.computed - check.quantity.drawn) > 1e-7 * check.scale for check in summed):
        return [f"{agreed} on the same divisions. Computed values are converged."]
    return [f"{agreed}."] if summed else []
