"""Standard scales: those on a scale rule."""

import math
from dataclasses import dataclass, replace

from graphstat.notation import amount, number

_MM = {"cm": 10.0, "in": 25.4}
_PRIMES = {"ft": "′", "in": "″"}
_BAR_PARTS = {8: 4, 5: 5, 4: 4, 3: 3, 2: 4, 1: 5}  # by the first digit of its length
_PLAIN_STEPS = (1, 2, 5)  # those of ISO 5455
_STEPS = {"cm": (1, 2, 2.5, 5), "in": (1, 2, 3, 4, 5, 6)}  # for inches, those on an engineer's rule
_ARCHITECTS = (8, 16)  # the feet, or inches, to an inch that only an architect's rule has


@dataclass(frozen=True)
class Scale:
    """`amount` of `unit` to one centimetre or one inch. A metric length has `metres` to its unit, and reads 1:n."""

    amount: float
    unit: str
    paper_unit: str
    metres: float | None = None

    @property
    def per_mm(self) -> float:
        return self.amount / _MM[self.paper_unit]

    def __str__(self) -> str:
        if self._is_ratio:
            ratio = self.amount * self._to_ratio
            if ratio <= 0.999:
                return f"{number(1 / ratio)}:1"
            return f"1:{number(ratio, grouped=False)}"
        if self.paper_unit == "cm":
            return f"1 cm = {amount(self.amount, self.unit)}"
        if self._is_under_a_foot:
            return str(self.in_plain_units)
        if self.unit == "in" and round(self.amount, 9) % 12 == 0:
            return f"1″ = {number(self.amount / 12)}′"
        if self.unit in _PRIMES:
            return f"1″ = {number(self.amount)}{_PRIMES[self.unit]}"
        return f"1″ = {amount(self.amount, self.unit)}"

    @property
    def _is_under_a_foot(self) -> bool:
        return self.unit == "ft" and self.paper_unit == "in" and self.metres is not None and self.amount < 1

    @property
    def in_plain_units(self) -> "Scale":
        """The same scale. A detail in a file of feet is drawn at 1″ = 6″, and not at 1″ = 0.5′."""
        return Scale(12 * self.amount, "in", "in") if self._is_under_a_foot else self

    @property
    def is_plain(self) -> bool:
        """Whether it is 1, 2 or 5 to a power of ten."""
        size = self.in_plain_units.amount * self._to_ratio
        return round(size / 10.0 ** math.floor(math.log10(size) + 1e-9), 6) in _PLAIN_STEPS

    def standards(self, finest: float, coarsest: float) -> list["Scale"]:
        """The standard scales of this kind between two amounts to the mm, from the one that draws smallest."""
        to_size = _MM[self.paper_unit] * self._to_ratio
        least, greatest = finest * to_size, coarsest * to_size
        powers = range(math.floor(math.log10(least)), math.ceil(math.log10(greatest)) + 1)
        sizes = [self._step(step, power) * 10.0**power for power in powers for step in _STEPS[self.paper_unit]]
        if self.paper_unit == "in" and self.unit in _PRIMES:
            sizes += _ARCHITECTS
        if self.paper_unit == "in" and self.unit == "ft" and self.metres is not None:
            inches = Scale(1.0, "in", "in").standards(12 * finest, 12 * coarsest)
            sizes = [size for size in sizes if size >= 1] + [each.amount / 12 for each in inches if each.amount < 10]
        within = [size for size in sizes if least * (1 - 1e-9) <= size <= greatest * (1 + 1e-9)]
        return [replace(self, amount=size / self._to_ratio) for size in sorted(within, reverse=True)]

    @property
    def _is_ratio(self) -> bool:
        return self.metres is not None and self.paper_unit == "cm"

    @property
    def _to_ratio(self) -> float:
        """From its amount to the number by which it is known."""
        return 100 * self.metres if self.metres and self._is_ratio else 1.0

    def _step(self, step: float, power: int) -> float:
        """An enlargement is named by its own ratio, so that 2.5:1 takes the place of 4:1."""
        return 4.0 if step == 2.5 and power < 0 and self._is_ratio else step


def round_below(value: float) -> tuple[float, int]:
    """The largest round number up to `value`, and how many parts a scale bar of that length has."""
    power = 10.0 ** math.floor(math.log10(value))
    digit = max(digit for digit in _BAR_PARTS if digit * power <= value * 1.001)
    return digit * power, _BAR_PARTS[digit]
