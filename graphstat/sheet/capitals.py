"""Capitals for headings. Symbols and units keep their case, since it is part of their meaning."""

import re
import unicodedata
from functools import lru_cache

# A word, with any apostrophe or digits inside it.
_WORD = re.compile(r"[^\W\d_]\w*(?:['’]\w+)*")
_UNITS = re.compile("[mck]m|ft|yd|kgf?|lb[sf]?|tf|kips?|[pk]s[if]|[pk][cl]f|Pa|Nm|rad|deg")
_UNITS_AFTER_A_NUMBER = frozenset({"in", "ton", "tons", "мм", "см", "тс"})
_SHORT_WORDS = frozenset({"By", "by", "My", "my", "Mr", "Dr", "St", "vs", "Du", "Ad", "Au", "Ok"})
_WITH_A_SUFFIX = re.compile(r"[A-Z][xyzukdw]|[a-z][xyz]|[a-zA-Z](max|min)")
_NO_VOWEL = re.compile(r"[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz]+")
_SIGN_BEFORE = re.compile(r"(\d|[=<>≤≥≈×·^_] ?)$")
_SIGN_AFTER = re.compile(r" ?[=<>≤≥≈×·^′]")
_ARTICLE_AFTER = re.compile(r" (the|an?|each|one)\b")


@lru_cache(maxsize=1024)
def capitals(text: str) -> str:
    """Words in capitals, and symbols and units as they stand.

    >>> capitals("Span of 40 m, σ = 5 MPa")
    'SPAN OF 40 m, σ = 5 MPa'
    """
    return _WORD.sub(lambda word: word[0] if _is_symbol(word) else word[0].upper(), text)


def heading(text: str) -> str:
    """Capitals, except between backticks, which a plate puts round a symbol that could be taken for a word."""
    parts = text.split("`")
    if len(parts) % 2 == 0:
        return capitals(text)
    return "".join(part if k % 2 else capitals(part) for k, part in enumerate(parts))


def sentence(text: str) -> str:
    """With a capital first, unless it begins with a symbol."""
    word = _WORD.match(text)
    if word is None or _is_symbol(word):
        return text
    return text[0].upper() + text[1:]


def _is_symbol(word: re.Match[str]) -> bool:
    before, after = word.string[: word.start()], word.string[word.end() :]
    if _SIGN_BEFORE.search(before) or _SIGN_AFTER.match(after):
        return True
    if word[0] in _UNITS_AFTER_A_NUMBER and re.search(r"\d\s$|/$", before):
        return not _ARTICLE_AFTER.match(after)
    if word[0] == "a":
        return not re.match(r" \w", after)
    return _looks_like_a_symbol(word[0])


def _looks_like_a_symbol(word: str) -> bool:
    stem = re.split("['’]", word)[0]
    if word in _SHORT_WORDS or (stem != word and len(word) > 3):
        return False
    if len(stem) == 1 or _UNITS.fullmatch(word) or not stem.isalpha() or stem[1:] != stem[1:].lower():
        return True
    greek = sum(unicodedata.name(letter, "").startswith(("GREEK", "MICRO")) for letter in word)
    if greek:
        return greek < 3
    return bool(_WITH_A_SUFFIX.fullmatch(word) or _NO_VOWEL.fullmatch(word))
