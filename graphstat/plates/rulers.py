"""Rulers in a problem's own units."""

from dataclasses import dataclass, replace

from graphstat.model.problem import NamedScale, Units
from graphstat.model.units import IMPERIAL, LENGTHS
from graphstat.sheet.figures import Ruler
from graphstat.sheet.scales import Scale

Room = tuple[float, float]


@dataclass(frozen=True)
class Rulers:
    """`plain` rulers are for a student to work at: they keep to 1, 2 and 5, in inches too."""

    units: Units
    plain: bool = False

    def length(self, want: Room, most: float = 3.0, named: NamedScale | None = None) -> Ruler:
        return self._ruler(self.units.length, LENGTHS[self.units.length], want, most, named)

    def force(self, want: Room, most: float = 3.0, named: NamedScale | None = None) -> Ruler:
        return self._ruler(self.units.force, None, want, most, named)

    def value(self, unit: str, want: Room, most: float = 3.0) -> Ruler:
        return self._ruler(unit, None, want, most, None)

    def _ruler(self, unit: str, metres: float | None, want: Room, most: float, named: NamedScale | None) -> Ruler:
        paper_unit = "in" if self.units.length in IMPERIAL else "cm"
        kind = Scale(1.0, unit, paper_unit, metres)
        if named is None:
            return Ruler(kind, want, most, plain=self.plain)
        return Ruler(kind, want, most, replace(kind, amount=named.amount, paper_unit=named.paper_unit), self.plain)
