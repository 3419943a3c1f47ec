"""Results and checks as plain text."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, cast

import click

from graphstat.notation import number, place

if TYPE_CHECKING:
    from graphstat import Solution
    from graphstat.analysis.checks import Check, Status

_TABLE_WIDTH = 96  # characters
_FIGURE_WIDTH = 8
_COORDINATES = ("x", "y")
_STATUSES: tuple[Status, ...] = ("ok", "warning", "erratum", "failed")


def warn(source: str, warnings: Iterable[str]) -> None:
    """Print each warning once, on the standard error."""
    for warning in dict.fromkeys(warnings):
        click.echo(f"warning: {source}: {warning}", err=True)


def columns(rows: Sequence[Sequence[str]], *, left: int = 1, indent: str = "  ") -> str:
    """Rows as aligned text. The first `left` columns are ranged left, and the others right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = [cell.ljust(widths[k]) if k < left else cell.rjust(widths[k]) for k, cell in enumerate(row)]
        lines.append((indent + "  ".join(cells)).rstrip())
    return "\n".join(lines)


def figure(value: Any, *, figures: int = 4, extent: float = math.inf) -> str:
    """A value of the report as text. A place far beyond the structure's `extent` gets the further figures it needs."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        text = place(value, extent=extent, figures=figures) if abs(value) > extent else number(value, figures=figures)
        # A hyphen, so that a figure can be pasted into a calculator.
        return text.replace("−", "-")
    return "" if value is None else str(value)


def results(solution: Solution) -> str:
    """The report as text, without its checks and influence lines."""
    problem = solution.problem
    if problem.is_a_set:
        from graphstat.structures.drawing_sets import members

        return "\n\n".join([problem.title, *(f"{name}: {results(each)}" for name, each in members(solution).items())])
    heading = f"{problem.title}  ({problem.units.length}, {problem.units.force})"
    parts = {key: part for key, part in solution.results.items() if key not in ("influence", "calculation")}
    return "\n".join([heading, *_blocks(parts, "", _extent(solution)), *_written_calculation(solution)])


def _written_calculation(solution: Solution) -> list[str]:
    if solution.working is None:
        return []
    from graphstat.calculations.analysis import WorkedCalculation

    return [cast(WorkedCalculation, solution.working).as_text()]


def _extent(solution: Solution) -> float:
    from graphstat.structures.kinds import kind_of

    usual_size = kind_of(solution.problem.form).reader.usual_size
    return usual_size.of(solution.problem.structure) if usual_size else math.inf


def _cell(key: str, value: Any, extent: float) -> str:
    is_place = key.rpartition(".")[2] in _COORDINATES
    return figure(value, extent=extent if is_place else math.inf)


def _blocks(part: dict[str, Any], path: str, extent: float) -> Iterator[str]:
    """Like records make a table; other values stand one to a line. Lists are left to the JSON report."""
    plain = {key: value for key, value in part.items() if not isinstance(value, dict | list)}
    inner = {key: value for key, value in part.items() if isinstance(value, dict)}
    if plain:
        yield f"\n{path}\n" + columns([[key, _cell(key, value, extent)] for key, value in plain.items()])
    records = {name: dict(_flattened(record)) for name, record in inner.items()}
    keys = list({key: None for record in records.values() for key in record})
    alike = all(2 * len(record) > len(keys) for record in records.values())
    if keys and alike and not plain and path.count(".") > 1:
        yield f"\n{path}"
        for band in _bands(keys):
            rows = [[name, *(_cell(key, record.get(key), extent) for key in band)] for name, record in records.items()]
            yield columns([["", *band], *(row for row in rows if any(row[1:]))])
        return
    for key, value in inner.items():
        yield from _blocks(value, f"{path}.{key}".lstrip("."), extent)


def _bands(keys: Sequence[str]) -> Iterator[list[str]]:
    """The columns of a table, in as many bands as keep it within a terminal."""
    band: list[str] = []
    for key in keys:
        width = sum(max(len(each), _FIGURE_WIDTH) + 2 for each in (*band, key))
        if band and width > _TABLE_WIDTH:
            yield band
            band = []
        band.append(key)
    yield band


def _flattened(record: dict[str, Any], path: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{path}{key}.")
        elif not isinstance(value, list):
            yield path + key, value


def checks(solution: Solution) -> str:
    """The table of the checks that are worth a row, and the tally of all."""
    counts = Counter(check.status for check in solution.checks)
    outcomes = [f"{counts[status]} {status}" for status in _STATUSES if counts[status]]
    tally = ", ".join(outcomes) or "none to make"
    table = check_table(_worth_a_row(solution.checks))
    return "\n".join([*table, f"{len(solution.checks)} checks: {tally}"])


def _worth_a_row(checks: Iterable[Check]) -> list[Check]:
    """A check for each headline and each quantity that is not plainly ok. A failure is never displaced."""
    rows: dict[str, Check] = {}
    for check in checks:
        name = check.quantity.name
        headline = check.quantity.headline and ".stations." not in name
        if name in rows and rows[name].status == "failed":
            if check.status != "ok":
                rows[check.name] = check
        elif check.status != "ok" or headline:
            rows[name] = check
    return list(rows.values())


def check_table(checks: Sequence[Check]) -> list[str]:
    """The lines of a table of checks, with the notes on errata below it. With no checks there is no table."""
    from graphstat.analysis.checks import LENGTH

    if not checks:
        return []
    errata = list(dict.fromkeys(check.note for check in checks if check.status == "erratum"))
    rows = [["check", "drawn", "computed", "printed", "status"]]
    for check in map(_in_its_lines_unit, checks):
        status: str = check.status
        if status == "erratum":
            status = f"erratum [{errata.index(check.note) + 1}]"
        extent = check.quantity.scale if check.quantity.kind == LENGTH else math.inf
        values = [figure(value, figures=5, extent=extent) for value in (check.drawn, check.computed)]
        rows.append([check.quantity.name, *values, figure(check.printed, figures=7, extent=extent), status])
    notes = [f"  [{k}] {note}" for k, note in enumerate(errata, start=1)]
    return [columns(rows), *notes]


def _in_its_lines_unit(check: Check) -> Check:
    """A figure that is printed for a line of a calculation is shown as it was typed."""
    quantity = check.quantity
    if quantity.topic != "calculation" or quantity.unit is None or check.printed is None:
        return check
    unit, size = quantity.unit
    named = replace(quantity, name=f"{quantity.name}, {unit}" if unit else quantity.name, kind=None)
    return replace(check, quantity=named, computed=check.computed / size, printed=check.printed / size)
