"""What a notebook shows for a sheet, a list of sheets, a solution and a construction."""

import base64
from collections import Counter
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from graphstat import api
from graphstat.geometry import Construction
from graphstat.plates.record import record_sheet
from graphstat.render.svg import svg

_MOST_SHEETS = 12
_MOST_STEPS = 40


def bundle(shown: object) -> dict[str, Any]:
    """The object by media type. IPython adds the plain text."""
    match shown:
        case api.Sheet():
            return {"text/html": _picture(shown), "image/svg+xml": svg(shown).decode("utf-8")}
        case api.Sheets():
            return {"text/html": _sheets(shown)}
        case api.Solution():
            return {"text/html": _solution(shown), "text/plain": f"{shown.problem.title}: {_tally(shown)}"}
        case Construction():
            return {"text/html": _construction(shown)}
    return {}


def _picture(sheet: api.Sheet) -> str:
    """As an image, so that it shrinks to the page and its styles stay its own."""
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg(sheet)).decode('ascii')}"
    return f'<img src="{source}" alt="{escape(sheet.title)}" style="max-width:100%;height:auto">'


def _words(text: str) -> str:
    """Notebooks would set what stands between dollar signs as mathematics."""
    return f'<span class="tex2jax_ignore mathjax_ignore">{escape(text).replace("$", "<span>$</span>")}</span>'


def _items(tag: str, lines: Iterable[str]) -> str:
    items = "".join(f"<li>{_words(line)}</li>" for line in lines)
    return f"<{tag}>{items}</{tag}>" if items else ""


def _sheets(sheets: Sequence[api.Sheet]) -> str:
    html = "".join(map(_picture, sheets[:_MOST_SHEETS]))
    if len(sheets) > _MOST_SHEETS:
        html += f"<p>The first {_MOST_SHEETS} of {len(sheets)} sheets.</p>"
    return html


def _tally(solution: api.Solution) -> str:
    counts = Counter(check.status for check in solution.checks)
    return ", ".join([f"{len(solution.checks)} checks", *(f"{count} {status}" for status, count in counts.items())])


def _solution(solution: api.Solution) -> str:
    sheets = api.draw(solution)
    failed = [f"Failed: {check.name}" for check in solution.checks if check.status == "failed"]
    html = f"<p><b>{_words(solution.problem.title)}</b>: {_tally(solution)}</p>"
    html += _items("ul", [*failed, *solution.warnings])
    html += _picture(sheets[0])
    if len(sheets) > 1:
        html += f"<p>Sheet 1 of {len(sheets)}; <code>graphstat.draw</code> gives them all.</p>"
    return html


def _construction(board: Construction) -> str:
    steps = board.steps
    html = f"<p>A construction of {len(board.elements)} moves in {len(steps)} steps.</p>"
    sheet = record_sheet(board)
    if sheet.groups:
        html += _picture(sheet)
    html += _items("ol", (step.caption for step in steps[:_MOST_STEPS]))
    if len(steps) > _MOST_STEPS:
        html += f"<p>The first {_MOST_STEPS} steps.</p>"
    return html
