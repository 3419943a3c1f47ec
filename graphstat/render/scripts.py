"""Which lettering can be set one letter after another in DejaVu Sans, and where a line of it starts."""

import re
import unicodedata
from functools import cache

from graphstat.sheet import fonts, lettering
from graphstat.sheet.marks import Text


def plain(text: str) -> bool:
    """False for scripts that run from the right or stack their signs, and for letters that DejaVu Sans lacks."""
    return text.isascii() or all(map(_plain, text))


@cache
def _plain(character: str) -> bool:
    return not from_the_right(character) and not unicodedata.combining(character) and fonts.has(character)


def from_the_right(character: str) -> bool:
    return unicodedata.bidirectional(character) in ("R", "AL")


def as_seen(text: str) -> str:
    """The letters from left to right, which is how readers of PDF expect them. Numbers keep their own order."""
    ways = "".join("R" if from_the_right(c) else "D" if c.isdigit() else "L" if c.isalpha() else "-" for c in text)
    from_right = ways.lstrip("D-").startswith("R")
    for run in re.finditer(".+" if from_right else "R(?:[^L]*R)?", ways):
        text = _turned(text, *run.span())
        ways = _turned(ways, *run.span())
        for kept in re.finditer("[LD](?:[^R]*[LD])?", ways[slice(*run.span())]):
            text = _turned(text, run.start() + kept.start(), run.start() + kept.end())
    return text


def _turned(text: str, start: int, end: int) -> str:
    return text[:start] + text[start:end][::-1] + text[end:]


def lead(mark: Text, length: float | None = None) -> float:
    """How far before its anchor a line begins, if it has this `length` or else the one that the layout gave it."""
    if mark.anchor == "start":
        return 0.0
    return (lettering.width(mark.text, mark.font) if length is None else length) / (2 if mark.anchor == "middle" else 1)
