"""The warning for a structure whose size suggests that its lengths are in another unit."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from graphstat.model.units import IMPERIAL, LENGTHS
from graphstat.notation import amount, number


@dataclass(frozen=True)
class UsualSize:
    """How large some part of a structure usually is, in metres, from a model to the largest built.

    `part` is what a sentence calls it, such as "ring" or "longest bar".
    `of` measures it on a structure, in the problem's unit of length.
    """

    part: str
    least: float
    most: float
    of: Callable[[Any], float]

    def warnings(self, structure: object, unit: str) -> Iterator[str]:
        size = self.of(structure)
        if self._holds(size, unit):
            return
        extreme = "large" if size * LENGTHS[unit] > self.most else "small"
        doubt = f"The {self.part} measures {amount(size, unit)}, which is unusually {extreme}."
        yield f"{doubt} {self._mend(size, unit)}"

    def _holds(self, size: float, unit: str) -> bool:
        return self.least <= size * LENGTHS[unit] <= self.most

    def _mend(self, size: float, unit: str) -> str:
        others = ("in", "ft", "mm") if unit in IMPERIAL else ("mm", "m")
        likely = next((other for other in others if self._holds(size, other)), None)
        if likely is None:
            return "Check the unit of the lengths."
        return (
            f'If the lengths are in {likely}, give each its unit, as "{number(size)} {likely}", '
            f'or set units = {{ length = "{likely}" }}.'
        )
