"""Names for the spaces of a truss, from an alphabet that its joints do not use."""

from collections.abc import Collection
from string import ascii_lowercase, ascii_uppercase

# The letters that would be read as numbers are left out, and the Greek ones that would be read as Latin.
_SMALL = ascii_lowercase.replace("l", "").replace("o", "")
_CAPITALS = ascii_uppercase.replace("I", "").replace("O", "")
_GREEK = "αβγδεζηθλμξπστφψω"


def space_names(joints: Collection[str], *, inner: int, outer: int) -> list[str]:
    """Those of the inner spaces and then the outer. Inner ones have numbers, or if joints do, the next letters."""
    alphabet = _alphabet(joints)
    letters = [_letters(k, alphabet) for k in range(outer)]
    if any(name.isdigit() for name in joints):
        return [_letters(outer + k, alphabet) for k in range(inner)] + letters
    return [str(k + 1) for k in range(inner)] + letters


def _alphabet(joints: Collection[str]) -> str:
    short = [name for name in joints if name.isalpha() and name.isascii() and len(name) <= 2]
    if not any(name.islower() for name in short):
        return _SMALL
    return _GREEK if any(name.isupper() for name in short) else _CAPITALS


def _letters(count: int, alphabet: str) -> str:
    """a to z, and then aa, ab and so on."""
    more, last = divmod(count, len(alphabet))
    return _letters(more - 1, alphabet) + alphabet[last] if more else alphabet[last]
