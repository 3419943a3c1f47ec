"""Units of length, force and temperature, and amounts written with them.

A table rather than pint, which takes as long to import as a sheet takes to draw and reads lb as a mass.
"""

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.errors import suggestion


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
        ({"plf": _POUND / _FOOT, "klf": 1e3 * _POUND / _FOOT}, Kind(-1, 1)),
        ({"pcf": _POUND / _FOOT**3}, Kind(-3, 1)),
        ({"Nm": 1.0, "Nmm": 1e-3, "kNm": 1e3, "MNm": 1e6}, Kind(1, 1)),
        ({"deg": 1.0, "rad": 180 / math.pi}, Kind(angle=1)),
        ({"%": 0.01}, Kind()),
    ]
    for name, size in table.items()
}
_SPELLINGS = {name.lower(): name for name in _UNITS} | {
    spelling: name
    for name, spellings in {
        "m": "metre metres meter meters",
        "ft": "foot feet '",
        "in": 'inch inches "',
        "lb": "lbs lbf pound pounds",
        "kip": "kips",
        "ton": "tons",
        "tf": "t tonne tonnes",
        "degC": "°c c",
        "degF": "°f f",
        "deg": "° degree degrees",
    }.items()
    for spelling in spellings.split()
}
_KIND_NAMES = {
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
_PASTED = str.maketrans("−–‑′’‘″”“\u00a0\u2009\u202f²³⁴·×º˚", "---'''\"\"\"   234**°°")
_NUMBER = re.compile(r"([+-]?(?:[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.S)
_FEET_AND_INCHES = re.compile(r"""([+-]?)(\d+)\s*(?:'|ft)\s*-?\s*(\d+\.?\d*)(?:\s+(\d+)/([1-9]\d*))?\s*(?:"|in)""")
_FACTOR = re.compile(r"""([^\W\d]+|°[A-Za-z]?|['"%])(?:\^(-?\d)|(\d))?""")


def spellings_of(names: Collection[str]) -> list[str]:
    """The other ways in which these units may be spelt, in small letters."""
    return [spelling for spelling, name in _SPELLINGS.items() if name in names and spelling != name.lower()]


def unit_name(word: str) -> str:
    """The table's name for a unit, however it is spelt."""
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

    def read(self, text: str, kind: Kind) -> float:
        value, unit = _split(text)
        if self.length not in IMPERIAL and re.match(r"\W*\d+,\d{3}(?![\d,.])", text):
            self.doubts.append(f'The comma in "{text[:40]}" is read as grouping thousands: {value:g}.')
        if not unit:
            return value
        size, found = self._unit(unit)
        if found != kind:
            given = _KIND_NAMES.get(found, "of another kind")
            needed = _KIND_NAMES.get(kind, "another")
            raise ValueError(f"{unit} is {given}, but {needed} is needed here; {self._mend(kind)}")
        base = LENGTHS[self.length] ** kind.length * FORCES[self.force] ** kind.force
        return value * (size / (base * DEGREES[self.degree or "degC"] ** kind.degree))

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

    def _unit(self, text: str) -> tuple[float, Kind]:
        """The size and kind of a compound unit, such as kN/m2."""
        size = 1.0
        kind = Kind()
        for name, power in _factors(text):
            if name == "ton" and self.length not in IMPERIAL and self.force != "ton":
                raise ValueError("ton is ambiguous in a metric problem; write tf, short_ton or long_ton")
            if name in DEGREES and self.degree is None:
                self.degree = name
            its_size, its_kind = _UNITS[name]
            size *= its_size**power
            kind = Kind(*(have + power * more for have, more in zip(kind, its_kind, strict=True)))
        return size, kind


def _factors(text: str) -> Iterator[tuple[str, int]]:
    """Each unit in a compound, with its power. All that follow a stroke or "per" divide."""
    for place, part in enumerate(re.split(r"/|\bper\b", text)):
        sign = 1 if place == 0 else -1
        words = re.split(r"[\s*.]+|(?<!\^)-", part.replace("**", "^"))
        for word in filter(None, words):
            factor = _FACTOR.fullmatch(word)
            if not factor:
                raise ValueError(f'"{text}" cannot be read as a unit; write units like kN/m2 or lb*ft')
            yield unit_name(factor[1]), sign * int(factor[2] or factor[3] or 1)


def _split(text: str) -> tuple[float, str]:
    """An amount as its number and its unit, which may be empty."""
    if len(text) > 100:
        raise ValueError('this is too long for an amount; write one like 12.5 or "12.5 kN"')
    text = text.translate(_PASTED).strip()
    if mixed := _FEET_AND_INCHES.fullmatch(text):
        sign, feet, whole, numerator, denominator = mixed.groups()
        inches = 12 * float(feet) + float(whole) + float(numerator or 0) / float(denominator or 1)
        return (-inches if sign == "-" else inches), "in"
    if not (written := _NUMBER.fullmatch(text)):
        raise ValueError('this is not a number; write one like 12.5 or "12.5 kN"')
    digits, unit = written.groups()
    if unit[:1].isdigit():
        raise ValueError("these digits make no one number; write it like 1250.5")
    if unit.startswith(","):
        raise ValueError("a comma may only separate thousands; write the decimal mark as a point")
    return float(re.sub("[, ]", "", digits)), unit
