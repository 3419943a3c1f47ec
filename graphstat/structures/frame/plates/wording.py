"""The words for what is given of a frame: its loads, strains, movements and stiffnesses."""

import math
from dataclasses import dataclass

from graphstat.claims import given, set_out
from graphstat.model.problem import Units
from graphstat.notation import in_full, parted
from graphstat.sheet.marks import XY
from graphstat.structures.frame.model import Restraint
from graphstat.structures.frame.model.loads import FreeStrain, SpreadLoad

_LONGEST_NAME = 24
_MEASURED_ON = {"span": "of span", "height": "of height"}


@dataclass(frozen=True)
class LoadWords:
    """For a question they are `in_full`, with every digit that was typed."""

    units: Units
    in_full: bool = False

    def amount(self, value: float, unit: str = "") -> str:
        return set_out(in_full(value), unit) if self.in_full else given(value, unit)

    def small(self, length: float) -> str:
        unit, size = self.units.fine
        return self.amount(length / size, unit)

    def force(self, fx: float, fy: float, name: str = "") -> str:
        """Its size. One that is inclined has its angle to the horizontal too."""
        words = self.amount(math.hypot(fx, fy), self.units.force)
        slope = round(math.degrees(math.atan2(abs(fy), abs(fx))), 9)
        if slope % 90:
            words = f"{words} at {self.amount(slope)}°"
        return _named(name, words)

    def couple(self, moment: float, name: str = "") -> str:
        return _named(name, self.amount(abs(moment), self.units.moment))

    def intensity(self, load: SpreadLoad, value: float, *, is_evident: bool = False) -> str:
        """It says what it is measured on, unless that `is_evident` from its band or makes no difference."""
        words = self.amount(abs(value), f"{self.units.force}/{self.units.length}")
        if not is_evident and not math.isclose(load.share, 1):
            words = f"{words} {_MEASURED_ON[load.per]}"
        return _named(load.name, words)

    def strain(self, strain: FreeStrain) -> list[str]:
        """A gradient's warmer side is shown by the line beside the member."""
        phrases = []
        if strain.temperature:
            change = "warmer" if strain.temperature > 0 else "cooler"
            phrases.append(f"{self.amount(abs(strain.temperature))}° {change}")
        if strain.gradient:
            phrases.append(f"gradient {self.amount(abs(strain.gradient))}°/{self.units.length}")
        if strain.lack_of_fit:
            misfit = "too long" if strain.lack_of_fit > 0 else "too short"
            phrases.append(f"{self.small(abs(strain.lack_of_fit))} {misfit}")
        return phrases

    def movement(self, movement: XY) -> str:
        dx, dy = movement
        if not dx:
            return f"settles {self.small(-dy)}" if dy < 0 else f"rises {self.small(dy)}"
        if not dy:
            return f"moves {self.small(abs(dx))}"
        across = f"{self.small(dx)} right" if dx > 0 else f"{self.small(-dx)} left"
        vertically = f"{self.small(dy)} up" if dy > 0 else f"{self.small(-dy)} down"
        return f"moves {parted([across, vertically])}"

    def spring(self, restraint: Restraint) -> str:
        if restraint.direction is None:
            return self.amount(restraint.stiffness, f"{self.units.moment}/rad")
        return self.amount(restraint.stiffness, f"{self.units.force}/{self.units.length}")


def _named(name: str, words: str) -> str:
    return f"{name[:_LONGEST_NAME]} = {words}" if name else words
