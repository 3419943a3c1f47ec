"""Units of length, force and temperature, and amounts written with them.

A table rather than pint, which takes as long to import as a sheet takes to draw and reads lb as a mass.
"""

import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.errors import suggestion
from graphstat.model.amounts import Amount, split_amount, unit_words


class Kind(NamedTuple):
    """Powers of the base quantities."""

    length: int = 0
    force: int = 0
    degree: int = 0
    angle: int = 0


_POUND = 4.4482216152605  # newtons
_FOOT = 0.3048  # metres
_INCH = 0.0254
LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": _FOOT, "in": _INCH, "yd": 3 * _FOOT}
FORCES = {
    "N": 1.0,
    "daN": 10.0,
    "kN": 1e3,
    "MN": 1e6,
    "kgf": 9.80665,
    "tf": 9806.65,
    "lb": _POUND,
    "kip": 1e3 * _POUND,
    "ton": 2e3 * _POUND,
    "short_ton": 2e3 * _POUND,
    "long_ton": 2240 * _POUND,
}
DEGREES = {"degC": 1.0, "degF": 5 / 9}
IMPERIAL = ("ft", "in", "yd")

_STRESSES = {
    "Pa": 1.0,
    "kPa": 1e3,
    "MPa": 1e6,
    "GPa": 1e9,
    "psi": _POUND / _INCH**2,
    "ksi": 1e3 * _POUND / _INCH**2,
    "psf": _POUND / _FOOT**2,
    "ksf": 1e3 * _POUND / _FOOT**2,
}
_UNITS = {
    name: (size, kind)
    for table, kind in [
        (LENGTHS, Kind(length=1)),
        (FORCES, Kind(force=1)),
        (DEGREES, Kind(degree=1)),
        (_STRESSES, Kind(-2, 1)),
        ({"plf": _POUND / _FOOT, "klf": 1e3 * _POUND / _FOOT, "pli": _POUND / _INCH}, Kind(-1, 1)),
        ({"pcf": _POUND / _FOOT**3, "kcf": 1e3 * _POUND / _FOOT**3, "pci": _POUND / _INCH**3}, Kind(-3, 1)),
        ({"Nm": 1.0, "Nmm": 1e-3, "kNm": 1e3, "MNm": 1e6}, Kind(1, 1)),
        ({"deg": 1.0, "rad": 180 / math.pi}, Kind(angle=1)),
        ({"%": 0.01}, Kind()),
    ]
    for name, size in table.items()
}
UNIT_NAMES = frozenset(_UNITS)
_SPELLINGS = {name.lower(): name for name in _UNITS} | {
    spelling: name
    for name, spellings in {
        "m": "metre metres meter meters",
        "ft": "foot feet '",
        "in": 'inch inches "',
        "yd": "yard yards",
        "lb": "lbs lbf pound pounds",
        "kip": "kips k",
        "ton": "tons",
        "tf": "t tonne tonnes",
        "degC": "°c c °k kelvin",
        "degF": "°f f",
        "deg": "° degree degrees",
    }.items()
    for spelling in spellings.split()
}
KIND_NAMES = {
    Kind(): "a plain number",
    Kind(1): "a length",
    Kind(-3): "an elastic weight ds/I",
    Kind(2): "an area",
    Kind(3): "a volume",
    Kind(4): "a second moment of area",
    Kind(0, 1): "a force",
    Kind(1, 1): "a moment",
    Kind(-1, 1): "a force per length",
    Kind(-2, 1): "a stress",
    Kind(-3, 1): "a unit weight",
    Kind(degree=1): "a change of temperature",
    Kind(degree=-1): "a strain per degree",
    Kind(angle=1): "an angle",
}
_CHAINAGE = re.compile(r"\s*\d+\+(\d{3}|0\d)(\.\d*)?\s*[a-z]*\s*")


def spellings_of(names: Collection[str]) -> list[str]:
    """The other ways in which these units may be spelt, in small letters."""
    others = [spelling for spelling, name in _SPELLINGS.items() if name in names and spelling != name.lower()]
    return [*others, "k"] if "degC" in names else others


def unit_name(word: str, *, thermal: bool = False) -> str:
    """The table's name for a unit, however it is spelt. K is the kelvin in a `thermal` amount, and else the kip."""
    if thermal and word.lower() == "k":
        return "degC"
    if word.lower() in ("kg", "g"):
        raise ValueError(f"{word} is a mass; give a force, such as kgf or kN")
    if word == "mN" or word.lower() not in _SPELLINGS:
        raise ValueError(f'the unit "{word}" is not known; {suggestion(word, _UNITS)}')
    return _SPELLINGS[word.lower()]


@dataclass
class Converter:
    """Reads amounts into one problem's units. The degree, if not stated, is the first that the file names."""

    length: str = "m"
    force: str = "kN"
    degree: str | None = None
    doubts: list[str] = field(default_factory=list)  # of amounts that another country would read otherwise
    named: Callable[[str, Kind], float | None] | None = None  # reads an amount that names lines of a calculation

    def read(self, text: str, kind: Kind) -> float:
        if self.named and (value := self.named(text, kind)) is not None:
            return value
        amount = split_amount(text)
        self._note_doubts(text, amount)
        if kind == Kind(length=1) and _CHAINAGE.fullmatch(text):
            raise ValueError('this may be a chainage or a sum; write one like 1250, or the other like "1 + 250"')
        if kind == Kind(angle=1) and amount.has_pi and not amount.unit:
            raise ValueError('a bare angle is in degrees; if this is in radians, write it like "pi/6 rad"')
        if not amount.unit:
            return amount.number

        size, found = self.size_and_kind(amount.unit, thermal=bool(kind.degree))
        if found != kind:
            given = KIND_NAMES.get(found, "of another kind")
            needed = KIND_NAMES.get(kind, "another")
            raise ValueError(f"{amount.unit} is {given}, but {needed} is needed here; {self._mend(kind)}")
        base = LENGTHS[self.length] ** kind.length * FORCES[self.force] ** kind.force
        factor = size / (base * DEGREES[self.degree or "degC"] ** kind.degree)
        if amount.is_sum and not math.isclose(factor, 1):
            mend = f'put brackets round the sum, like "(2 + 3) {amount.unit}"'
            raise ValueError(f"{amount.unit} may be the unit of the last term or of them all; {mend}")
        return amount.number * factor

    def _note_doubts(self, text: str, amount: Amount) -> None:
        if self.length not in IMPERIAL and re.match(r"\W*\d+,\d{3}(?![\d,.])", text):
            self.doubts.append(f'The comma in "{text[:40]}" is read as grouping thousands: {amount.number:g}.')

    def _mend(self, kind: Kind) -> str:
        """How to write an amount of this kind."""
        if not kind.force and not kind.length:
            return "leave the unit out"
        power = abs(kind.length)
        length = f"{self.length}{power}" if power > 1 else self.length
        if not kind.force:
            example = length
        elif kind.length > 0:
            example = f"{self.force}*{length}"
        elif kind.length < 0:
            example = f"{self.force}/{length}"
        else:
            example = self.force
        return f"use a unit such as {example}"

    def size_and_kind(self, text: str, *, thermal: bool) -> tuple[float, Kind]:
        """The size and kind of a compound unit, such as kN/m2."""
        words = unit_words(text)
        names = [unit_name(word, thermal=thermal) for word, _ in words]
        size = 1.0
        kind = Kind()
        for name, (word, power) in zip(names, words, strict=True):
            if name == "ton" and self.length not in IMPERIAL and self.force != "ton":
                raise ValueError("ton is ambiguous in a metric problem; write tf, short_ton or long_ton")
            if name == "kip" and word.lower() == "k" and not self._is_american(names):
                raise ValueError("k may be a kip or a thousand in a metric problem; write kip, kN or all the digits")
            if name in DEGREES and self.degree is None:
                self.degree = name
            its_size, its_kind = _UNITS[name]
            size *= its_size**power
            kind = Kind(*(have + power * more for have, more in zip(kind, its_kind, strict=True)))
        return size, kind

    def _is_american(self, names: list[str]) -> bool:
        """Whether the file, or an amount with these units, counts in feet, inches or pounds."""
        return self.force in ("lb", "kip") or any(name in IMPERIAL for name in (self.length, *names))
