"""The numbers of a problem file that may vary, and the round values that each may take."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from graphstat.exercises.paths import KeyPath, written
from graphstat.model.amounts import split_amount
from graphstat.notation import round_step

_NUMBER = r"[+-]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?(?:[eE][+-]?\d{1,2})?"
_UNIT = r"(?:[^\W\d]|[/°%])[^'\"]*"
_AMOUNT = re.compile(rf"\s*(?P<number>{_NUMBER})\s*(?P<unit>{_UNIT})?")
_LEAST_STEPS = 6


@dataclass(frozen=True)
class Range:
    """The values that some keys take together: one of the `choices`, or else a round number from `low` to `high`.

    followers: by each key that must change with these, its value for each of the choices.
    """

    paths: tuple[KeyPath, ...]
    low: float = 0.0
    high: float = 0.0
    step: float | None = None
    unit: str = ""
    choices: tuple[Any, ...] = ()
    followers: Mapping[KeyPath, tuple[Any, ...]] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return written(self.paths[0])

    def settings(self, value: Any) -> dict[KeyPath, Any]:
        """What each key becomes, when this value is picked."""
        following = {path: values[self.choices.index(value)] for path, values in self.followers.items()}
        return dict.fromkeys(self.paths, value) | following

    def pick(self, chance: float, fineness: int = 0) -> Any:
        """`chance` is from 0 up to 1. Each degree of `fineness` about halves a step that was not given."""
        if self.choices:
            return self.choices[int(chance * len(self.choices))]
        if self.step is None and self.high > self.low:
            step = round_step((self.high - self.low) / _LEAST_STEPS, fineness)
            start = math.ceil(self.low / step - 1e-9) * step
        else:
            step = self.step or 1.0
            start = self.low
        count = math.floor((self.high - start) / step + 1e-9) + 1
        value = start + int(chance * count) * step
        number = rounded(value) if abs(value) > 1e-9 * step else 0
        return f"{number} {self.unit}" if self.unit else number


def rounded(value: float) -> float:
    """As one would type it."""
    value = float(f"{value:.12g}")
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


class TypedAmount(NamedTuple):
    """A number of the file, with the unit that was typed after it, if any."""

    number: float
    unit: str


def worked_amount(value: Any) -> TypedAmount | None:
    """What arithmetic comes to; None for anything else, and for an amount that is one number."""
    try:
        amount = split_amount(value) if isinstance(value, str) else None
    except ValueError:
        return None
    if amount is None or amount.is_plain:
        return None
    return TypedAmount(amount.number, amount.unit)


def typed_amount(value: Any) -> TypedAmount | None:
    """None for anything but an amount."""
    if isinstance(value, str):
        if worked := worked_amount(value):
            return worked
        found = _AMOUNT.fullmatch(value)
        if found is None:
            return None
        return TypedAmount(float(found["number"].replace(",", "")), (found["unit"] or "").strip())
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e30:
        return TypedAmount(float(value), "")
    return None
