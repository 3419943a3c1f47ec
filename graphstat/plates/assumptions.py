"""What the file says is assumed, marked on the sheets that show it. Each is named by its key, as "arch.rise"."""

from collections.abc import Iterable
from itertools import pairwise

from graphstat.notation import listed


def is_within(key: str, outer: str) -> bool:
    """Whether a key is the `outer` one, or lies in that table."""
    return f"{key}.".startswith(f"{outer}.")


def is_assumed(assumed: Iterable[str], *keys: str) -> bool:
    """Whether any of these keys is, or lies in, one that is assumed."""
    return any(is_within(key, each) for each in assumed for key in keys)


def marked_if_assumed(words: str, assumed: Iterable[str], *keys: str) -> str:
    """The words of a dimension or a label, whose value follows from these `keys`."""
    if is_assumed(assumed, *keys):
        return f"{words} (assumed)"
    return words


def assumption_notes(assumed: Iterable[str]) -> list[str]:
    """One sentence that lists them, or none."""
    names = list(dict.fromkeys(map(_in_words, assumed)))
    return [f"Assumed: {listed(names)}."] if names else []


def _in_words(key: str) -> str:
    """Such as "deck level", "kerbs' width" or "load 2 force". The table of the structure itself goes without saying."""
    table, *within = key.split(".")
    is_one_of_several = bool(within) and within[0].isdigit()
    parts = within if within and not is_one_of_several else [table, *within]
    words = [_as_an_owner(part, of=following) for part, following in pairwise(parts)]
    return " ".join([*words, parts[-1]]).replace("_", " ")


def _as_an_owner(word: str, *, of: str) -> str:
    is_plural = word.endswith("s") and not word.endswith("ss")
    return f"{word}'" if is_plural and not of.isdigit() else word
