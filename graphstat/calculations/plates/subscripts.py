"""Lettering with subscripts, each of which is a mark of its own: smaller, and below the line."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from graphstat.calculations.writing import LOWER, RESTORE
from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Text
from graphstat.sheet.style import SMALL, Font

_DROP = 0.75  # mm
_CLEARANCE = 0.1  # mm, between a subscript and its neighbours
_SUBSCRIPT = re.compile(f"{LOWER}([^{RESTORE}]*){RESTORE}?")
# Where a line may break, from the best place to the worst.
_OUTSIDE_BRACKETS = r"(?![^(]*\))"
_BREAKS = tuple(
    map(
        re.compile, (" (?== )", f" (?=[+−] ){_OUTSIDE_BRACKETS}", f" (?=[×÷] ){_OUTSIDE_BRACKETS}", " (?=[+−×÷] )", " ")
    )
)


def _runs(text: str, font: Font) -> Iterator[tuple[str, Font, float]]:
    """Each stretch on one level, with its font and its drop."""
    for k, run in enumerate(_SUBSCRIPT.split(text)):
        run = run.replace("\u00a0", " ").replace(RESTORE, "")
        if run and k % 2:
            yield run, replace(font, size=SMALL.size), _DROP
        elif run:
            yield run, font, 0.0


@lru_cache(maxsize=4096)
def width_of(text: str, font: Font) -> float:
    return sum(lettering.width(run, its_font) + _CLEARANCE for run, its_font, _ in _runs(text, font))


def lettered_at(start: XY, text: str, font: Font, role: str) -> list[Text]:
    """A viewer drops the spaces at the ends of a text, so those are left as gaps."""
    x, y = start
    marks: list[Text] = []
    for run, its_font, drop in _runs(text, font):
        indent = lettering.width(run[: len(run) - len(run.lstrip())], its_font)
        if run.strip():
            marks.append(Text((x + indent, y + drop), run.strip(), its_font, role, joined=bool(marks)))
        x += lettering.width(run, its_font) + _CLEARANCE
    return marks


def wrapped(text: str, font: Font, room: float) -> list[str]:
    """Broken before a sign where that will do, and else at a space or at need anywhere."""
    lines: list[str] = []
    for piece in _pieces(text, font, room, _BREAKS):
        if lines and width_of(f"{lines[-1]} {piece}", font) <= room:
            lines[-1] += f" {piece}"
        else:
            lines.append(piece)
    return lines


def _pieces(text: str, font: Font, room: float, breaks: Sequence[re.Pattern[str]]) -> Iterator[str]:
    if width_of(text, font) <= room or len(text) < 2:
        yield text
        return
    middle = len(text) // 2
    parts = breaks[0].split(text) if breaks else [text[:middle], text[middle:]]
    for part in parts:
        yield from _pieces(part, font, room, breaks[1:])
