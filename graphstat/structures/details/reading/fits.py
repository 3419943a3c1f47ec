"""Refusals of sizes that do not fit, each with the size that would."""

from dataclasses import dataclass

from graphstat.notation import amount
from graphstat.reading.messages import Refusal

_ROUNDING = 1e-9
_MOST_SLENDER = 2000  # no size of one part is so many times another


@dataclass(frozen=True)
class Fits:
    """Refuses the keys under one `table`. A key is given by its dotted path from there."""

    table: tuple[str | int, ...]
    unit: str

    def under(self, *path: str | int) -> "Fits":
        return Fits((*self.table, *path), self.unit)

    def refusal(self, key: str, mend: str) -> Refusal:
        return Refusal((*self.table, *key.split(".")), mend)

    def at_least(self, key: str, size: float, least: float, cause: str) -> None:
        if size < least * (1 - _ROUNDING):
            raise self.refusal(key, f"{cause}; give at least {amount(least, self.unit)}")

    def at_most(self, key: str, size: float, most: float, cause: str) -> None:
        if size > most * (1 + _ROUNDING):
            raise self.refusal(key, f"{cause}; give at most {amount(most, self.unit)}")

    def more_than(self, key: str, size: float, bound: float, cause: str) -> None:
        if size <= bound * (1 + _ROUNDING):
            raise self.refusal(key, f"{cause}; give more than {amount(bound, self.unit)}")

    def less_than(self, key: str, size: float, bound: float, cause: str) -> None:
        if size >= bound * (1 - _ROUNDING):
            raise self.refusal(key, f"{cause}; give less than {amount(bound, self.unit)}")

    def in_proportion(self, sizes: dict[str, float | None], *, beside: float) -> None:
        """A size that is out of all proportion to the part's own is likely to be in another unit."""
        for key, size in sizes.items():
            if size and not beside / _MOST_SLENDER < size < beside * _MOST_SLENDER / 20:
                raise self.refusal(key, 'this is out of all proportion to the rest; give its unit, like "20 mm"')
