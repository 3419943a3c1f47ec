"""Numbers as they are lettered: four significant figures, a true minus sign, no computer notation."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Literal

DecimalMark = Literal["point", "comma"]

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_EIGHTHS = ("", *"⅛¼⅜½⅝¾⅞")
NOISE = 1e-10
_LEAST_LEGIBLE = 1e-5
_THIN_SPACE = "\u202f"  # the one at which a line does not break
_WITH_COMMA = str.maketrans({".": ",", ",": _THIN_SPACE})
_QUOTED_OR_NUMBER = re.compile(r'(?P<quoted>"[^"]*"|\[[^]]*])|(?<![\w.])\d+(,\d{3})*(\.\d+)?(?![\w]|\.\w)')
_decimal_mark: ContextVar[DecimalMark] = ContextVar("decimal_mark", default="point")


@contextmanager
def lettering_with(mark: DecimalMark) -> Iterator[None]:
    """Letter numbers with this decimal mark, in this thread alone."""
    before = _decimal_mark.set(mark)
    try:
        yield
    finally:
        _decimal_mark.reset(before)


def decimal_mark() -> DecimalMark:
    return _decimal_mark.get()


def marked(digits: str) -> str:
    """A number that Python has formatted, such as 1,234.5, with the decimal mark in force."""
    return digits.translate(_WITH_COMMA) if decimal_mark() == "comma" else digits


def remarked(message: str) -> str:
    """A message for the terminal and the report, with the decimal mark in force. What it quotes stays as typed."""
    return _QUOTED_OR_NUMBER.sub(lambda found: found["quoted"] or marked(found[0]), message)


def parted(numbers: Iterable[str]) -> str:
    """Lettered numbers in a row: 1.5, 2 or, with a decimal comma, 1,5; 2."""
    return ("; " if decimal_mark() == "comma" else ", ").join(numbers)


def tidy(value: float, scale: float) -> float:
    """Zero for what is only rounding error in a quantity of size `scale`."""
    return 0.0 if abs(value) <= NOISE * scale else float(value)


def legible(value: float, *, beside: float) -> float:
    """Zero for what is lost `beside` the greatest value of its kind, as is the residue of six-figure data.

    This is for lettering only: the report keeps the value.
    """
    return 0.0 if abs(value) <= _LEAST_LEGIBLE * abs(beside) else float(value)


def raised(whole: int) -> str:
    return str(whole).translate(_RAISED)


def lowered(whole: int) -> str:
    return str(whole).translate(_LOWERED)


def number(value: float, *, figures: int = 4, zeros: bool = False, grouped: bool = True) -> str:
    """`value` to four significant figures; `zeros` keeps the trailing ones, as tables do."""
    return marked(_digits(float(value), figures, zeros, grouped))


@lru_cache(maxsize=4096)  # a figure is lettered again at each scale that is tried
def _digits(value: float, figures: int, zeros: bool, grouped: bool) -> str:
    if value == 0:
        return "0"
    # The nudge sends a half the same way, whichever side of it rounding error has left the value.
    nudge = min(1e-11, 10.0 ** -(figures + 2))  # never so much as to be lettered
    rounded = float(f"{value * (1 + nudge):.{figures - 1}e}")
    power = math.floor(math.log10(abs(rounded)))
    if not -6 < power < 10:
        return f"{_digits(rounded / 10.0**power, figures, zeros, grouped)}×10{raised(power)}"
    decimals = figures - 1 - power
    text = f"{rounded:,.{decimals}f}" if decimals > 0 else f"{rounded:,.0f}"
    if decimals > 0 and not zeros:
        text = text.rstrip("0").rstrip(".")
    if not grouped:
        text = text.replace(",", "")
    return text.replace("-", "−")


def place(value: float, *, extent: float, figures: int = 4) -> str:
    """A coordinate on a structure of this `extent`, lettered as finely as it would be with the origin at hand."""
    if not legible(value, beside=extent):
        return "0"
    figures_before_the_extent = _power(value) - _power(extent) if extent else 0
    return number(value, figures=min(figures + max(figures_before_the_extent, 0), 15))


def _power(value: float) -> int:
    return math.floor(math.log10(abs(value)))


def as_given(value: float) -> str:
    """A typed number, to four figures. One such as 13,125 or 106.25, exact in eighths, keeps its fifth."""
    eighths = round(value * 8) / 8
    is_exact = math.isclose(value, eighths, rel_tol=1e-12) and float(f"{eighths:.4e}") == eighths
    return number(value, figures=5 if is_exact else 4)


def in_full(value: float) -> str:
    """A number that a student must work with. If it is short enough to have been typed, it keeps all its digits."""
    is_typed = math.isclose(float(f"{value:.8e}"), value, rel_tol=1e-13)
    return number(value, figures=9 if is_typed else 4)


def percent(share: float) -> str:
    """For a warning, to two figures: 0.123 is "12 %"."""
    return f"{number(100 * share, figures=2)} %"


def inches(length: float) -> str:
    """As a rule is read: 8½″ or 1 5/16″. Any other is given to the nearest eighth or, under an inch, in decimals."""
    is_in_sixteenths = math.isclose(16 * length, round(16 * length), abs_tol=0.02)
    if length < 1 and not is_in_sixteenths:
        return f"{number(length, figures=2)}″"
    whole, sixteenths = divmod(round(16 * length) if is_in_sixteenths else 2 * round(8 * length), 16)
    fraction = f" {sixteenths}/16" if sixteenths % 2 else _EIGHTHS[sixteenths // 2]
    return f"{whole or ''}{fraction}″".strip() if sixteenths else f"{whole}″"


def feet_and_inches(length: float) -> str:
    """A length in inches, as 16′-6″ or 8½″. Beyond a foot it is given to the nearest eighth."""
    feet, eighths = divmod(round(8 * length + 1e-9), 96)
    if not feet:
        return inches(length)
    whole, fraction = divmod(eighths, 8)
    return f"{feet}′-{whole}{_EIGHTHS[fraction]}″"


def round_step(most: float, finer: int = 0) -> float:
    """The greatest of 1, 2, 5, 10, 20... up to `most`, or one so many places below it."""
    power = math.floor(math.log10(most) + 1e-9)
    rung = 3 * power + sum(step * 10.0**power <= most * (1 + 1e-9) for step in (2, 5)) - finer
    return (1, 2, 5)[rung % 3] * 10.0 ** (rung // 3)


def stride(count: int, most: int) -> int:
    """A round step that takes no more than `most` of `count` things."""
    steps = (digit * 10**power for power in range(9) for digit in (1, 2, 5))
    return int(next(step for step in steps if count <= most * step))


def amount(value: float, unit: str) -> str:
    return f"{number(value)} {unit}".rstrip()


def listed(words: list[str]) -> str:
    """A, B and C."""
    if len(words) < 2:
        return "".join(words)
    are_numbers = any(re.match(r"−?\d", word) for word in words)
    leading = parted(words[:-1]) if are_numbers else ", ".join(words[:-1])
    return f"{leading} and {words[-1]}"
