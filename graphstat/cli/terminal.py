"""Results and checks as plain text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import click

from graphstat.notation import number

if TYPE_CHECKING:
    from graphstat import Solution
    from graphstat.analysis.checks import Check

_WIDTH, _FIGURE = 96, 8  # in characters: the columns of a table, and a usual figure


def warn(source: str, warnings: Iterable[str]) -> None:
    for warning in dict.fromkeys(warnings):
        click.echo(f"warning: {source}: {warning}", err=True)


def columns(rows: Sequence[Sequence[str]], *, left: int = 1, indent: str = "  ") -> str:
    """The first `left` columns are ranged left, and the others right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = (
        [cell.ljust(w) if k < left else cell.rjust(w) for k, (cell, w) in enumerate(zip(row, widths, strict=True))]
        for row in rows
    )
    return "\n".join((indent + "  ".join(line)).rstrip() for line in lines)


def _figure(value: Any, figures: int = 4) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        # A hyphen, so that a figure can be pasted into a calculator.
        return number(value, figures=figures).replace("−", "-")
    return "" if value is None else str(value)


def results(solution: Solution) -> str:
    problem = solution.problem
    heading = f"{problem.title}  ({problem.units.length}, {problem.units.force})"
    parts = {key: part for key, part in solution.results.items() if key != "influence"}
    return "\n".join([heading, *_blocks(parts, "")])


def _blocks(part: dict[str, Any], path: str) -> Iterator[str]:
    """Like records make a table; other values stand one to a line. Lists are left to the JSON report."""
    plain = {key: value for key, value in part.items() if not isinstance(value, dict | list)}
    inner = {key: value for key, value in part.items() if isinstance(value, dict)}
    if plain:
        yield f"\n{path}\n" + columns([[key, _figure(value)] for key, value in plain.items()])
    records = {name: dict(_flattened(record)) for name, record in inner.items()}
    keys = list({key: None for record in records.values() for key in record})
    if keys and not plain and path.count(".") > 1 and all(2 * len(each) > len(keys) for each in records.values()):
        yield f"\n{path}"
        for band in _bands(keys):
            rows = [[name, *(_figure(record.get(key)) for key in band)] for name, record in records.items()]
            yield columns([["", *band], *(row for row in rows if any(row[1:]))])
        return
    for key, value in inner.items():
        yield from _blocks(value, f"{path}.{key}".lstrip("."))


def _bands(keys: Sequence[str]) -> Iterator[list[str]]:
    """The columns of a table, in as many bands as keep it within a terminal."""
    band: list[str] = []
    for key in keys:
        if band and sum(max(len(each), _FIGURE) + 2 for each in (*band, key)) > _WIDTH:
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
    """Each case's leading results, and every check that is not plainly ok."""
    shown: dict[str, Check] = {}
    for check in solution.checks:
        name = check.quantity.name
        if name in shown and shown[name].status == "failed":
            shown[check.name] = check if check.status != "ok" else shown[name]
        elif check.status != "ok" or (check.quantity.headline and ".stations." not in name):
            shown[name] = check
    errata = list(dict.fromkeys(check.note for check in shown.values() if check.status == "erratum"))
    rows = [["check", "drawn", "computed", "printed", "status"]]
    for check in {id(check): check for check in shown.values()}.values():
        status = check.status + (f" [{errata.index(check.note) + 1}]" if check.status == "erratum" else "")
        rows.append(
            [
                check.quantity.name,
                _figure(check.drawn, 5),
                _figure(check.computed, 5),
                _figure(check.printed, 7),
                status,
            ]
        )
    counts = Counter(check.status for check in solution.checks)
    tally = ", ".join(
        f"{counts[status]} {status}" for status in ("ok", "warning", "erratum", "failed") if counts[status]
    )
    notes = [f"  [{k}] {note}" for k, note in enumerate(errata, start=1)]
    return "\n".join(
        [*[columns(rows)] * (len(rows) > 1), *notes, f"{len(solution.checks)} checks: {tally or 'none to make'}"]
    )
