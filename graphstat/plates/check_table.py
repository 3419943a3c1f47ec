"""The checks, as they stand on a sheet: drawn, computed and printed, with errata as footnotes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from graphstat.analysis.checks import LENGTH, Check, Quantity
from graphstat.claims import given
from graphstat.notation import legible, number, place, raised
from graphstat.sheet.style import OCHRE, RED, SMALL, TINTS, Font
from graphstat.sheet.tables import Row, Table

_MOST_FAILURES = 12
_CONFIRMED = "‡"
_FIGURES = (9, 6, 3)  # in wide steps, so that another processor's rounding seldom changes the sheet


def as_printed(check: Check, *, starred: bool = True) -> str:
    """A printed figure, with all the digits that it was given, and a star if it does not agree."""
    _, size = _unit(check.quantity)
    printed = (check.printed or 0.0) / size
    # One that was given in another unit may have no end of digits in this one.
    is_as_typed = math.isclose(float(f"{printed:.8e}"), printed, rel_tol=1e-12)
    text = given(printed, figures=7 if is_as_typed else 4)
    if starred and check.status != "ok":
        return f"{text}*"
    return text


def method(steps: Sequence[str]) -> Table:
    """The steps of the construction, as a numbered list."""
    notes = [f"{k}. {step}" for k, step in enumerate(steps, start=1)]
    return Table("method", "The construction", notes=notes, optional=True)


def check_table(
    checks: Sequence[Check], elsewhere: Callable[[str], bool] = lambda name: False, *, brief: bool = False
) -> Table:
    """Headline quantities, printed figures that do not stand `elsewhere` on the sheet, and whatever failed.

    A `brief` table, for several cases at once, has only the thrust of each, or its horizontal reactions.
    """
    by_quantity: dict[str, list[Check]] = {}
    for check in checks:
        by_quantity.setdefault(check.quantity.name, []).append(check)

    chosen = []
    failures = 0
    for name, group in by_quantity.items():
        printed = [check for check in group if check.against == "printed"]
        wanted = _is_headline(group[0], brief=brief) or (bool(printed) and not elsewhere(name))
        if any(check.status == "failed" for check in group):
            failures += 1
            wanted = wanted or failures <= _MOST_FAILURES
        if wanted:
            chosen.append(group)

    rows: list[Row] = []
    errata: list[str] = []
    for group in _told_apart(chosen):
        printed = [check for check in group if check.against == "printed"]
        rows += [_row(group, each, errata) for each in printed] or [_row(group, None, errata)]

    heads = ["", "drawn", "computed", "printed"]
    if not any(row.cells[-1] for row in rows):
        heads.pop()
        rows = [replace(row, cells=row.cells[:-1]) for row in rows]
    footnotes = [f"{raised(k)} {note}" for k, note in enumerate(errata, start=1)]
    if any(row.mark == "!" for row in rows):
        footnotes.append("! These differ by more than their tolerance.")
    return Table("checks", "Cross-checks", heads, rows, footnotes + _verdict(checks))


def _told_apart(groups: list[list[Check]]) -> Iterator[list[Check]]:
    """Quantities with one label, as of two cases, each get the first part of their paths that differs."""
    paths: dict[str, list[list[str]]] = {}
    for first, *_ in groups:
        paths.setdefault(first.quantity.label, []).append(first.quantity.name.split("."))
    for first, *others in groups:
        quantity = first.quantity
        by_depth = zip(quantity.name.split("."), *paths[quantity.label], strict=False)
        if own := next((own for own, *alike in by_depth if len(set(alike)) > 1), None):
            quantity = replace(quantity, label=f"{quantity.label}, {own}")
        yield [replace(first, quantity=quantity), *others]


def _is_headline(check: Check, *, brief: bool) -> bool:
    """A thrust or a resultant is worth a row even if it is zero."""
    name = check.quantity.name
    if not check.quantity.headline:
        return False
    if name.endswith(".thrust") or ".resultant." in name:
        return True
    stands_for_thrust = ".reactions." in name and name.endswith(".fx")
    return (stands_for_thrust or not brief) and bool(check.drawn or check.computed)


def _unit(quantity: Quantity) -> tuple[str, float]:
    """The name and size of its unit. The problem's own unit needs no name."""
    return quantity.unit or ("", 1.0)


def _row(group: list[Check], printed: Check | None, errata: list[str]) -> Row:
    """One quantity, marked with the worst outcome of its checks. A new erratum is added to `errata`."""
    cells = _cells(group[0], printed)
    statuses = {check.status for check in group if check.against != "printed"}
    if printed:
        statuses.add(printed.status)

    if "failed" in statuses:
        return Row(cells, Font(SMALL.size, RED, bold=True), "✗", tint=TINTS[RED])
    if printed and "erratum" in statuses:
        if printed.note not in errata:
            errata.append(printed.note)
        return Row(cells, mark=raised(errata.index(printed.note) + 1))
    if "warning" in statuses:
        return Row(cells, mark="!", tint=TINTS[OCHRE])
    return Row(cells)


def _cells(check: Check, printed: Check | None) -> list[str]:
    quantity = check.quantity
    unit, _ = _unit(quantity)
    label = f"{quantity.label}, {unit}" if unit else quantity.label
    return [
        f"{label} {_CONFIRMED}" if quantity.confirmed else label,
        "" if check.drawn is None else _in_figures(check.drawn, quantity),
        _in_figures(quantity.shown(quantity.computed), quantity),
        "" if printed is None else as_printed(printed, starred=False),
    ]


def _in_figures(value: float, quantity: Quantity) -> str:
    """Four of them, or more for a coordinate far from the origin."""
    unit, size = _unit(quantity)
    # Six-figure data leave a residue. A place's scale is the structure's size, but any other may dwarf a true value.
    is_place = quantity.kind == LENGTH and not unit
    value = legible(value, beside=quantity.scale if is_place else quantity.scale / 10)
    if quantity.kind == LENGTH and abs(value) > 10 * quantity.scale:
        return place(value / size, extent=quantity.scale / size)
    is_a_count = isinstance(quantity.summed, int)
    return number(value / size, zeros=not is_a_count)


def _verdict(checks: Sequence[Check]) -> list[str]:
    if failed := sum(check.status == "failed" for check in checks):
        return [f"✗ {failed} of these {len(checks)} checks failed; graphstat check lists them."]
    quantities = [check.quantity for check in checks if check.against == "summed"]
    if not quantities:
        return []
    notes = [" ".join(_agreement(quantities))]
    confirmed = [each for each in quantities if each.confirmed]
    if any(each.headline for each in confirmed):
        notes.append(f"{_CONFIRMED} Found by a numerical search, and confirmed by drawing.")
    elif confirmed:
        notes.append("The places of peaks and zeros were found by a numerical search, and confirmed by drawing.")
    return notes


def _agreement(quantities: Sequence[Quantity]) -> Iterator[str]:
    """How near the routes really are. A value that both find to be zero has no figures, and is counted apart."""
    values = [each for each in quantities if not each.is_zero]
    zeros = len(quantities) - len(values)
    if not values:
        yield "Every value here is zero by both routes."
        return

    worst = max(each.disagreement for each in values)
    figures = next((count for count in _FIGURES if worst <= 10.0**-count), None)
    closely = "to within rounding" if figures is None else f"to {figures} figures"
    routes = "The two routes"
    if any(abs(each.computed - each.drawn) > 1e-7 * each.scale for each in quantities):
        yield "The computed column is converged, and the drawing is divided into parts."
        routes = "On those same parts, the two routes"
    if len(values) == 1:
        yield f"{routes} agree {closely}."
    else:
        yield f"{routes} agree {closely} on {len(values)} values."
    if zeros == 1:
        yield "One more is zero by both."
    elif zeros:
        yield f"{zeros} more are zero by both."
