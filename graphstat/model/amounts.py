"""An amount as it is typed, parted into its number and the text of its unit."""

import re
from functools import lru_cache
from typing import NamedTuple

MOST_LETTERS = 200

_PASTED = str.maketrans("−–‑′’‘″”“\u00a0\u2009\u202fº˚", "---'''\"\"\"   °°")
_IN_A_UNIT = str.maketrans({"²": "2", "³": "3", "⁴": "4", "·": "*", "×": "*", "⋅": "*", "¹": "1", "⁻": "^-"})
_NUMBER = re.compile(r"([+-]?(?:[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.S)
_FEET_AND_INCHES = re.compile(r"""([+-]?)(\d+)\s*(?:'|ft)\s*-?\s*(\d+\.?\d*)(?:\s+(\d+)/([1-9]\d*))?\s*(?:"|in)""")
_FACTOR = re.compile(r"""([^\W\d]+|°[A-Za-z]?|['"%])(?:\^(-?\d)|(\d))?""")
_SIGN_OF_ARITHMETIC = re.compile(
    r"(?i)(?<![a-z])(?:x(?:\d|pi|sqrt)|pi|sqrt|sin|cos|tan|exp|ln)(?![a-z_])|[π¼-¾⅐-⅞⁰⁵-⁹]|\d[²³⁴]"
)


class Amount(NamedTuple):
    """A number and its unit, which may be empty.

    is_plain: whether it was typed as one number, with no arithmetic.
    is_sum: whether it is a sum with no brackets round it, so that the unit may be meant for the last term only.
    has_pi: whether pi went into it.
    """

    number: float
    unit: str
    is_plain: bool = True
    is_sum: bool = False
    has_pi: bool = False


def split_amount(text: str) -> Amount:
    """Raises `ValueError`, with the mend, if the text is no amount. Whether its unit is known is not asked."""
    if len(text) > MOST_LETTERS:
        raise ValueError(f'this is longer than the limit of {MOST_LETTERS} letters; write an amount like "12.5 kN"')
    text = text.translate(_PASTED).strip()
    if plain := _plain_amount(text):
        return plain
    # Few files have arithmetic, so most runs are spared its patterns.
    from graphstat.model.worked_amounts import worked_amount

    worked, unit = worked_amount(text)
    unit = unit.translate(_IN_A_UNIT)
    if not _is_unit(unit):
        raise ValueError(_mend_for(unit))
    return Amount(worked.number, unit, is_plain=False, is_sum=worked.is_sum, has_pi=worked.has_pi)


def _plain_amount(text: str) -> Amount | None:
    """One number with a unit, or feet and inches."""
    if _SIGN_OF_ARITHMETIC.search(text):
        return None
    lowered = text.translate(_IN_A_UNIT)
    if mixed := _FEET_AND_INCHES.fullmatch(lowered):
        sign, feet, whole, numerator, denominator = mixed.groups()
        inches = 12 * float(feet) + float(whole) + float(numerator or 0) / float(denominator or 1)
        return Amount(-inches if sign == "-" else inches, "in")
    written = _NUMBER.fullmatch(lowered)
    if written and "¹" not in text[: written.end(1)] and _is_unit(written[2]):
        return Amount(float(re.sub("[, ]", "", written[1])), written[2])
    return None


def _is_unit(text: str) -> bool:
    try:
        unit_words(text)
    except ValueError:
        return False
    return True


@lru_cache(maxsize=256)  # a spreadsheet repeats one unit on every row
def unit_words(text: str) -> tuple[tuple[str, int], ...]:
    """Each word of a compound unit, with its power. All that follow a stroke or "per" divide."""
    found = []
    for place, part in enumerate(re.split(r"/|\bper\b", text)):
        sign = 1 if place == 0 else -1
        words = re.split(r"[\s*.]+|(?<!\^)-", part.replace("**", "^"))
        for word in filter(None, words):
            factor = _FACTOR.fullmatch(word)
            if not factor:
                raise ValueError(_mend_for(text))
            found.append((factor[1], sign * int(factor[2] or factor[3] or 1)))
    return tuple(found)


def _mend_for(unit: str) -> str:
    """For what follows the number, when it is no unit."""
    if re.match(r"\W*[^\W\d]+\d*\s*\(", unit):
        return "this function is not known; use sqrt, sin, cos, tan, asin, acos, atan, exp, ln, sinh or cosh"
    if re.search(r"[-+*/\s(]\.?\d|\(", unit):
        return 'an amount has one unit, after all its arithmetic; write it like "(2 + 0.3) m" or "10 * cos(30°) kN"'
    return f'"{unit}" cannot be read as a unit; write units like kN/m2 or lb*ft'
