"""Which way a line of text runs."""

import unicodedata

_MARKS = {False: "\u200e", True: "\u200f"}  # unseen letters that run from the left, and from the right


def runs_from_right(text: str) -> bool:
    """Whether its first letter is Hebrew, Arabic or the like, which is how Unicode decides for a paragraph."""
    if text.isascii():
        return False
    kinds = (unicodedata.bidirectional(character) for character in text)
    return next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") != "L"


def like(paragraph: str, lines: list[str]) -> list[str]:
    """Each line of a paragraph is drawn by itself, so one that would run the other way is given a mark."""
    way = runs_from_right(paragraph)
    return [line if runs_from_right(line) == way else _MARKS[way] + line for line in lines]
