"""The tables of the greatest and least values under a moving load or a combination."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.claims import result
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.sheet.tables import Row, Table
from graphstat.structures.beam.model import Beam


@dataclass(frozen=True, eq=False)
class ExtremeTables:
    """`values` has the greatest and the least of each effect, by its name. `moments` and `shears` are the envelopes."""

    beam: Beam
    units: Units
    values: Mapping[str, Sequence[float]]
    moments: Array
    shears: Array

    def _cells(self, effect: str) -> list[str]:
        """The greatest and the least, or two empty cells if there is no such effect."""
        if effect not in self.values:
            return ["", ""]
        bounds = self.moments if self.beam.effects[effect].is_moment else self.shears
        greatest = float(np.abs(bounds).max())
        return [result(value, beside=greatest, zeros=True) for value in self.values[effect]]

    def at_stations(self, remark: str) -> Table:
        rows = []
        for name in self.beam.stations:
            left = self._cells(f"{name}.M") + self._cells(f"{name}.V")
            if f"{name}.V_right" in self.values:
                right = self._cells(f"{name}.M_right") + self._cells(f"{name}.V_right")
                rows += [Row([f"{name}, left", *left]), Row([f"{name}, right", *right])]
            else:
                rows.append(Row([name, *left]))
        heads = ["station", "max M", "min M", "max V", "min V"]
        note = f"M in {self.units.moment}, V in {self.units.force}. {remark}"
        return Table("extremes", "Extremes at the stations", heads, rows, [note])

    def at_supports(self) -> Table:
        bearing = [support.name for support in self.beam.supports if support.takes_fy]
        rows = [Row([name, *self._cells(f"reactions.{name}.fy")]) for name in bearing]
        notes = ["These are the vertical parts."] if self.beam.has_inclined_supports else []
        heads = ["support", f"max, {self.units.force}", f"min, {self.units.force}"]
        return Table("reactions", "Extreme reactions", heads, rows, notes)
