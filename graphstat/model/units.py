"""Units of length, force and temperature, and amounts written with them.

A table rather than pint, which takes as long to import as a sheet takes to draw and reads lb as a mass.
"""

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.errors import suggestion


class Kind(NamedTuple):
    """Powers of the base quantities."""

    length: int = 0
    force: int = 0
    degree: int = 0
    angle: int = 0


_POUND, _FOOT, _INCH = 4.4482216152605, 0.3048, 0.0254
LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": _FOOT, "in": _INCH, "yd": 3 * _FOOT}
FORCES = {
    **{"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "tf": 9806.65},
    **{"lb": _POUND, "kip": 1e3 * _POUND, "ton": 2e3 * _POUND, "short_ton": 2e3 * _POUND, "long_ton": 2240 * _POUND},
}
DEGREES = {"degC": 1.0, "degF": 5 / 9}
IMPERIAL = ("ft", "in", "yd")

_STRESSES = {
    **{"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9},
    **{
        "psi": _POUND / _INCH**2,
        "ksi": 1e3 * _POUND / _INCH**2,
        "psf": _POUND / _FOOT**2,
        "ksf": 1e3 * _POUND / _FOOT**2,
    },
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
            is_a = _KIND_NAMES.get(found, "of another kind")
            raise ValueError(
                f"{unit} is {is_a}, but {_KIND_NAMES.get(kind, 'another')} is needed here{self._example(kind)}"
            )
        base = LENGTHS[self.length] ** kind.length * FORCES[self.force] ** kind.force
        return value * (size / (base * DEGREES[self.degree or "degC"] ** kind.degree))

    def _example(self, kind: Kind) -> str:
        length = self.length + (str(abs(kind.length)) if abs(kind.length) > 1 else "")
        if kind.force:
            return f"; use a unit such as {self.force}" + ("" if not kind.length else "/*"[kind.length > 0] + length)
        return f"; use a unit such as {length}" if kind.length else "; leave the unit out"

    def _unit(self, text: str) -> tuple[float, Kind]:
        size, kind = 1.0, Kind()
        for place, part in enumerate(re.split(r"/|\bper\b", text)):
            for word in re.split(r"[\s*.]+|(?<!\^)-", part.replace("**", "^")):
                if not word:
                    continue
                if not (factor := _FACTOR.fullmatch(word)):
                    raise ValueError(f'"{text}" cannot be read as a unit; write units like kN/m2 or lb*ft')
                name, power = unit_name(factor[1]), int(factor[2] or factor[3] or 1) * (-1 if place else 1)
                if name == "ton" and self.length not in IMPERIAL and self.force != "ton":
                    raise ValueError("ton is ambiguous in a metric problem; write tf, short_ton or long_ton")
                if name in DEGREES and self.degree is None:
                    self.degree = name
                size *= _UNITS[name][0] ** power
                kind = Kind(*(have + power * more for have, more in zip(kind, _UNITS[name][1], strict=True)))
        return size, kind


def _split(text: str) -> tuple[float, str]:
    if len(text) > 100:
        raise ValueError('this is too long for an amount; write one like 12.5 or "12.5 kN"')
    text = text.translate(_PASTED).strip()
    if feet := _FEET_AND_INCHES.fullmatch(text):
        inches = 12 * float(feet[2]) + float(feet[3]) + float(feet[4] or 0) / float(feet[5] or 1)
        return -inches if feet[1] == "-" else inches, "in"
    if not (written := _NUMBER.fullmatch(text)):
        raise ValueError('this is not a number; write one like 12.5 or "12.5 kN"')
    if written[2][:1].isdigit():
        raise ValueError("these digits make no one number; write it like 1250.5")
    if written[2][:1] == ",":
        raise ValueError("a comma may only separate thousands; write the decimal mark as a point")
    return float(re.sub("[, ]", "", written[1])), written[2]
