"""What a lettered number claims to be: given, compared by both routes, or computed only.

Plates and captions letter every number through this module. While sheets are being made, a `result` that no check
has compared gets a dagger, so a sheet cannot claim more than was tested.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Protocol, SupportsFloat

from graphstat.notation import as_given, legible, number, place

DAGGER = "†"
FOOTNOTE = f"{DAGGER} Computed only: no second route checks this."
ASSUMED = "∗"  # not the asterisk of a keyboard, which a user may type
ASSUMED_FOOTNOTE = f"{ASSUMED} Assumed."
SAME = 1e-7  # two numbers as near as this, for their size, are one value

_SUM, _PRODUCT, _POWER, _SINGLE = range(4)  # how tightly the parts of a term hold together


class Witness(Protocol):
    """Knows which values have been compared."""

    def vouches_for(self, value: SupportsFloat) -> bool: ...


_witness: ContextVar[Witness | None] = ContextVar("witness", default=None)


@contextmanager
def witnessed_by(witness: Witness) -> Iterator[None]:
    """Within this block, a result is marked as computed only unless the witness vouches for it."""
    token = _witness.set(witness)
    try:
        yield
    finally:
        _witness.reset(token)


def given(
    value: SupportsFloat,
    unit: str = "",
    *,
    beside: float = 0.0,
    extent: float | None = None,
    figures: int | None = None,
    zeros: bool = False,
) -> str:
    """Part of the problem's description, or the draughtsman's free choice, such as a trial pole distance.

    The arguments are those of `result`.
    """
    shown = legible(float(value), beside=beside)
    if extent is not None:
        return _lettered(place(shown, extent=extent), unit)
    if figures is None and not zeros:
        return _lettered(as_given(shown), unit)
    return _lettered(number(shown, figures=figures or 4, zeros=zeros), unit)


def set_out(numeral: str, unit: str = "") -> str:
    """A size that is given, or that merely follows from those given, as a working drawing letters it: 16′-6″."""
    return _lettered(numeral, unit)


def result(
    value: SupportsFloat,
    unit: str = "",
    *,
    size: float = 1.0,
    beside: float = 0.0,
    extent: float | None = None,
    start: float = 0.0,
    signed: bool = True,
    figures: int = 4,
    zeros: bool = False,
) -> str:
    """A compared value, or a measure from which one was worked out. Any other gets a dagger.

    value: as it was compared, in the problem's units; its sign may differ. Pass a measure itself, not its `value`.
    size: that of `unit`, if it is not the problem's own.
    beside: the greatest value of its kind, beside which a residue reads 0.
    extent: if the value is a coordinate, the size of the structure.
    start: the user's coordinate of the point from which that one is measured.
    """
    shown = legible(start + float(value), beside=beside or extent or 0.0) / size
    if not signed:
        shown = abs(shown)
    numeral = number(shown, figures=figures, zeros=zeros) if extent is None else place(shown, extent=extent)
    return _lettered(numeral, unit, checked=shown == 0 or float(value) == 0 or _is_vouched_for(value))


def computed(
    value: SupportsFloat, unit: str = "", *, extent: float | None = None, figures: int = 4, zeros: bool = False
) -> str:
    """A result for which there is no second route. With an `extent` it is a coordinate, as in `result`."""
    if extent is not None:
        return _declared(place(float(value), extent=extent), unit)
    return _declared(number(float(value), figures=figures, zeros=zeros), unit)


def written(value: SupportsFloat, *, figures: int = 4) -> str:
    """A number of a written calculation. It has no dagger, since its sheet says once that none is drawn."""
    return _lettered(number(float(value), figures=figures))


def computed_only(words: str) -> str:
    """A statement, or the title of a diagram, for which there is no second route."""
    return _declared(words, "")


def _declared(numeral: str, unit: str) -> str:
    return _lettered(numeral, unit, checked=False)


def _is_vouched_for(value: SupportsFloat) -> bool:
    # Captions are written before anything is compared. The tests write them again before a witness.
    witness = _witness.get()
    return witness is None or witness.vouches_for(value)


def _lettered(numeral: str, unit: str = "", *, checked: bool = True) -> str:
    mark = "" if checked else DAGGER
    return f"{numeral}{mark} {unit}".rstrip()


@dataclass(frozen=True)
class Term:
    """Some arithmetic, worked out and written out together, so that the two cannot differ.

    >>> (term(2.5) * term(60) + term(-30)).equals(120, "kN")
    '2.5 × 60 − 30 = 120 kN'
    """

    value: float
    text: str
    bulk: float  # what it would come to if nothing cancelled
    hold: int = _SINGLE

    def __add__(self, other: Term) -> Term:
        if other._is_negative():
            text = f"{self.text} − {other.text.removeprefix('−')}"
        else:
            text = f"{self.text} + {other.text}"
        return Term(self.value + other.value, text, self.bulk + other.bulk, _SUM)

    def __sub__(self, other: Term) -> Term:
        text = f"{self.text} − {other._after_a_sign(_PRODUCT)}"
        return Term(self.value - other.value, text, self.bulk + other.bulk, _SUM)

    def __mul__(self, other: Term) -> Term:
        text = f"{self._held(_PRODUCT)} × {other._after_a_sign(_PRODUCT)}"
        return Term(self.value * other.value, text, self.bulk * other.bulk, _PRODUCT)

    def __truediv__(self, other: Term) -> Term:
        text = f"{self._held(_PRODUCT)} ÷ {other._after_a_sign(_POWER)}"
        return Term(self.value / other.value, text, self.bulk / abs(other.value), _PRODUCT)

    def squared(self) -> Term:
        return Term(self.value**2, f"{self._after_a_sign(_SINGLE)}²", self.bulk**2, _POWER)

    def equals(self, expected: SupportsFloat, unit: str = "", *, size: float = 1.0, figures: int = 4) -> str:
        """The arithmetic and what it comes to. That gets a dagger unless it is the `expected` compared value.

        The terms are in `unit`, whose `size` is given if it is not the problem's own.
        """
        total = legible(self.value, beside=self.bulk)
        is_expected = abs(self.value - float(expected) / size) <= SAME * self.bulk
        checked = is_expected and (total == 0 or _is_vouched_for(expected))
        answer = _lettered(number(total, figures=figures), unit, checked=checked)
        if self.hold == _SINGLE:
            return answer
        return f"{self.text} = {answer}"

    def _is_negative(self) -> bool:
        return self.text.startswith("−")

    def _held(self, hold: int) -> str:
        return self.text if self.hold >= hold else f"({self.text})"

    def _after_a_sign(self, hold: int) -> str:
        return f"({self.text})" if self._is_negative() else self._held(hold)


def term(value: SupportsFloat, *, figures: int = 4) -> Term:
    """One number in a lettered sum. The check of the sum's result covers it."""
    plain = float(value)
    return Term(plain, _lettered(number(plain, figures=figures)), abs(plain))


def added(terms: Iterable[Term]) -> Term:
    """The sum of those terms that are not zero."""
    first, *rest = [each for each in terms if each.value] or [term(0.0)]
    return sum(rest, start=first)
