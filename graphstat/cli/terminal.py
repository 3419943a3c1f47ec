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
    # A hyphen, so that a figure can be pasted into a calculator.
    return (
        number(value, figures=figures).replace("−", "-")
        if isinstance(value, float)
        else ""
        if value is None
        else str(value)
    )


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
    keys = [[key for key, value in record.items() if not isinstance(value, dict | list)] for record in inner.values()]
    if not plain and path.count(".") > 1 and keys and keys[0] and all(each == keys[0] for each in keys):
        rows = [[name, *(_figure(record[key]) for key in keys[0])] for name, record in inner.items()]
        yield f"\n{path}\n" + columns([["", *keys[0]], *rows])
        return
    for key, value in inner.items():
        yield from _blocks(value, f"{path}.{key}".lstrip("."))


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
