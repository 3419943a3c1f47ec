"""The one error that users are meant to see."""

from collections.abc import Iterable
from difflib import get_close_matches

_MOST_CHOICES = 30


class ProblemError(ValueError):
    """Bad input or a mechanism. The text names the file, the key, the value and the mend."""

    def __init__(self, message: str, source: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.source = source

    def __str__(self) -> str:
        return f"{self.source}: {self.message}" if self.source else self.message


def suggestion(word: str, known: Iterable[str]) -> str:
    """The mend for a name that is not known: the nearest name, or else the choices."""
    names = {name.lower(): name for name in known}
    if near := get_close_matches(word.lower(), names, n=1, cutoff=0.7):
        return f"did you mean {names[near[0]]}?"
    choices = list(names.values())
    if len(choices) > _MOST_CHOICES:
        choices[_MOST_CHOICES:] = ["..."]
    return "use one of " + ", ".join(choices)
