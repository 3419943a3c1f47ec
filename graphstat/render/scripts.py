"""Which lettering can be set one letter after another in DejaVu Sans, and where a line of it starts."""

import unicodedata
from functools import cache

from graphstat.sheet import fonts, lettering
from graphstat.sheet.marks import Text


def plain(text: str) -> bool:
    """False for scripts that run from the right or join their letters, and for letters that DejaVu Sans lacks."""
    return text.isascii() or all(map(_plain, text))


@cache
def _plain(character: str) -> bool:
    return unicodedata.bidirectional(character) not in ("R", "AL") and fonts.has(character)


def lead(mark: Text, length: float | None = None) -> float:
    """How far before its anchor a line begins, if it has this `length` or else the one that the layout gave it."""
    if mark.anchor == "start":
        return 0.0
    return (lettering.width(mark.text, mark.font) if length is None else length) / (2 if mark.anchor == "middle" else 1)
