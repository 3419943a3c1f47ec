"""What all the plates of one rib share."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.analysis.checks import Check
from graphstat.analysis.solution import Solution
from graphstat.model.problem import SheetWishes
from graphstat.plates.rulers import Room, Rulers
from graphstat.sheet.figures import Ruler
from graphstat.structures.rib.analysis import RibDrawing
from graphstat.structures.rib.plates.ring import Ring

_TALL = 0.42  # rise over span, beyond which diagrams stand on the axis


@dataclass(frozen=True)
class Setting:
    """`half` says that the first sheet shows half the rib, and has the scales that the file names to itself."""

    solution: Solution
    drawing: RibDrawing
    half: bool = False

    @property
    def wishes(self) -> SheetWishes:
        return self.solution.problem.sheet

    @cached_property
    def ring(self) -> Ring:
        return Ring(self.drawing.rib, self.solution.problem.units)

    @cached_property
    def rulers(self) -> Rulers:
        return Rulers(self.solution.problem.units)

    @cached_property
    def printed(self) -> dict[str, Check]:
        return {check.quantity.name: check for check in self.solution.checks if check.against == "printed"}

    @cached_property
    def standing(self) -> bool:
        """Whether diagrams stand on the axis, because the rib is too steep to lay them over its span."""
        axis = self.drawing.rib.axis
        return axis.rise > _TALL * axis.span or bool(np.any(np.diff(axis.outline[:, 0]) <= 0))

    def span_ruler(self, want: Room = (180, 70)) -> Ruler:
        return self.rulers.length(want, named=None if self.half else self.wishes.scale)
