"""The units in which lines are lettered. The arithmetic itself is done in metres, newtons and degrees."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from graphstat.model.amounts import unit_words
from graphstat.model.units import DEGREES, FORCES, KIND_NAMES, LENGTHS, Converter, Kind, unit_name
from graphstat.notation import raised

PLAIN = Kind()
ANGLE = Kind(angle=1)
_SIGNS = {"deg": "°", "degC": "°C", "degF": "°F"}
_USUAL_LENGTHS = ("m", "mm", "cm", "ft", "in", "yd")


@dataclass(frozen=True)
class LineUnit:
    """A unit as it is lettered, with its size in metres, newtons and degrees."""

    name: str
    size: float
    kind: Kind

    def after(self, numeral: str) -> str:
        """A number with this unit."""
        space = "" if self.name in ("", "°") else " "
        return f"{numeral}{space}{self.name.removeprefix('1')}"

    def is_as_large_as(self, size: float) -> bool:
        return math.isclose(self.size, size, rel_tol=1e-9)


NO_UNIT = LineUnit("", 1.0, PLAIN)


@dataclass(frozen=True)
class Valued:
    """What a line comes to: its `value` in metres, newtons and degrees, and the unit in which it is lettered.

    least_figures: how many it is lettered to, if more than usual. What was typed keeps all its digits.
    """

    value: float
    unit: LineUnit
    least_figures: int = 0

    @property
    def number(self) -> float:
        """In its own unit."""
        return self.value / self.unit.size


def read_unit(text: str, converter: Converter) -> LineUnit:
    """Raises `ValueError`, with the mend, for a unit that is not known."""
    text = text.translate(str.maketrans("²³⁴·", "234*")).strip().removeprefix("1")
    size, kind = converter.size_and_kind(text, thermal=False)
    return LineUnit(_lettered((unit_name(word), power) for word, power in unit_words(text)), size, kind)


def _lettered(powers: Iterable[tuple[str, int]]) -> str:
    """Such as lb·in, kN/m² or 1/°C."""
    above = []
    below = []
    for name, power in powers:
        factor = _SIGNS.get(name, name) + (raised(abs(power)) if abs(power) > 1 else "")
        if power > 0:
            above.append(factor)
        elif power < 0:
            below.append(factor)
    if not below:
        return "·".join(above)
    divisor = below[0] if len(below) == 1 else f"({'·'.join(below)})"
    return f"{'·'.join(above) or 1}/{divisor}"


@dataclass(frozen=True)
class UnitSystem:
    """One unit each of length, force and temperature, from which that of any other quantity follows."""

    length: str
    force: str
    degree: str = "degC"

    def unit_of(self, kind: Kind) -> LineUnit:
        powers = [(self.force, kind.force), (self.length, kind.length), (self.degree, kind.degree), ("deg", kind.angle)]
        size = LENGTHS[self.length] ** kind.length * FORCES[self.force] ** kind.force
        return LineUnit(_lettered(powers), size * DEGREES[self.degree] ** kind.degree, kind)

    def unit_for(self, kind: Kind, size: float, used: Iterable[LineUnit] = ()) -> LineUnit:
        """A unit of that size, if one is `used` already or is a usual one; and else this system's own."""
        own = self.unit_of(kind)
        candidates = [*(unit for unit in used if unit.kind == kind), own, *self._others(kind)]
        return next((unit for unit in candidates if unit.is_as_large_as(size)), own)

    def _others(self, kind: Kind) -> Iterator[LineUnit]:
        for length in _USUAL_LENGTHS:
            usual_forces = ("lb", "kip") if length in ("ft", "in", "yd") else ("kN", "N")
            for force in usual_forces:
                yield UnitSystem(length, force, self.degree).unit_of(kind)

    def in_words(self, kind: Kind) -> str:
        """Such as "a force", for a message."""
        return KIND_NAMES.get(kind) or f"an amount in {self.unit_of(kind).name}"
