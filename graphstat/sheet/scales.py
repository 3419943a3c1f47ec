"""Standard scales: those on a scale rule."""

import math
from dataclasses import dataclass

from graphstat.notation import amount, number

_MM = {"cm": 10.0, "in": 25.4}
_PRIMES = {"ft": "′", "in": "″"}
_BAR_PARTS = {8: 4, 5: 5, 4: 4, 3: 3, 2: 4, 1: 5}  # by the first digit of its length
_STEPS = {"cm": (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5), "in": (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)}
_VALUE_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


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
        if self.metres is not None and self.paper_unit == "cm":
            ratio = self.amount * self.metres * 100
            if ratio <= 0.999:
                return f"{number(1 / ratio)}:1"
            return f"1:{number(ratio)}".replace(",", "")
        if self.paper_unit == "cm":
            return f"1 cm = {amount(self.amount, self.unit)}"
        if self.unit in _PRIMES:
            return f"1″ = {number(self.amount)}{_PRIMES[self.unit]}"
        return f"1″ = {amount(self.amount, self.unit)}"

    def standard(self, rung: int) -> "Scale":
        """The standard scale of this kind on a rung of the ladder; higher rungs draw smaller."""
        size = self._on_rung(rung)
        if self.metres and self.paper_unit == "cm":
            # An enlargement is named by its own round ratio, 2:1.
            ratio = size if rung >= 0 else 1 / self._on_rung(-rung)
            size = ratio / (100 * self.metres)
        return Scale(size, self.unit, self.paper_unit, self.metres)

    def _on_rung(self, rung: int) -> float:
        steps = _STEPS[self.paper_unit] if self.metres else _VALUE_STEPS
        power, step = divmod(rung, len(steps))
        return steps[step] * 10.0**power

    def rung_for(self, per_mm: float) -> int:
        """The first rung that draws no larger than `per_mm`."""
        rung = math.floor(math.log10(per_mm / self.standard(0).per_mm) - 1) * len(_VALUE_STEPS)
        while self.standard(rung).per_mm < per_mm * (1 - 1e-9):
            rung += 1
        return rung


def round_below(value: float) -> tuple[float, int]:
    """The largest round number up to `value`, and how many parts a scale bar of that length has."""
    power = 10.0 ** math.floor(math.log10(value))
    digit = max(digit for digit in _BAR_PARTS if digit * power <= value * 1.001)
    return digit * power, _BAR_PARTS[digit]
