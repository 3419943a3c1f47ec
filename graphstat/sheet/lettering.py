"""The widths of text, and its wrapping into lines."""

from collections.abc import Sequence
from functools import lru_cache

from graphstat.sheet import direction, fonts
from graphstat.sheet.style import Font

# In ems.
ASCENT = 0.8
DESCENT = 0.24
LEADING = 1.42


def width(text: str, font: Font) -> float:
    return fonts.advance(text, font.bold) * font.size + font.spacing * len(text)


def wrap(text: str, font: Font, room: float) -> list[str]:
    """Break at spaces, and inside a word only if it is longer than a line. Nothing is dropped."""
    return list(_wrapped(text, font, room))


@lru_cache(maxsize=4096)
def _wrapped(text: str, font: Font, room: float) -> Sequence[str]:
    lines: list[str] = []
    for word in filter(None, text.split(" ")):
        if lines and width(f"{lines[-1]} {word}", font) <= room:
            lines[-1] += f" {word}"
            continue
        while len(word) > 1 and width(word, font) > room:
            fits = max(1, next(k for k in range(len(word) + 1) if width(word[:k], font) > room) - 1)
            lines.append(word[:fits])
            word = word[fits:]
        lines.append(word)
    return lines if text.isascii() else direction.like(text, lines)
