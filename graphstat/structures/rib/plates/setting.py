"""What all the plates of one rib share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from graphstat.analysis.checks import Check
from graphstat.analysis.solution import Solution
from graphstat.geometry import Point
from graphstat.model.problem import SheetWishes, Units
from graphstat.plates.rulers import Room, Rulers
from graphstat.sheet.figures import Ruler
from graphstat.structures.rib.analysis import RibDrawing
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.plates.ring import DivisionMarks, RibRing

_TALL = 0.42  # rise over span, beyond which diagrams stand on the axis


def first_drawn_case(drawing: RibDrawing) -> CaseComparison | None:
    """The first of the cases that are to have a sheet."""
    return next((case for case in drawing.cases.values() if case.drawn.case.drawn), None)


@dataclass(frozen=True)
class RibSetting:
    """A solved rib, with the ring and the rulers that its plates are drawn with.

    With `half`, the first sheet shows half the rib, and it alone has the scales that the file names.
    """

    solution: Solution
    drawing: RibDrawing
    half: bool = False

    @property
    def wishes(self) -> SheetWishes:
        return self.solution.problem.sheet

    @property
    def units(self) -> Units:
        return self.solution.problem.units

    @cached_property
    def ring(self) -> RibRing:
        return RibRing(self.drawing.rib, self.units, assumed=self.wishes.assumed)

    def divided_ring(self, centres: Sequence[Point]) -> RibRing:
        """The ring with its divisions marked off, and with the recorded centre of each."""
        return replace(self.ring, division_marks=DivisionMarks(self.drawing.methods.divisions, centres))

    @cached_property
    def rulers(self) -> Rulers:
        return Rulers(self.units)

    @cached_property
    def printed(self) -> dict[str, Check]:
        """The checks of printed figures, by their paths in the report."""
        printed = [check for check in self.solution.checks if check.against == "printed"]
        return {check.quantity.name: check for check in printed}

    @cached_property
    def standing(self) -> bool:
        """Whether diagrams stand on the axis, because the rib is too steep to lay them over its span."""
        axis = self.drawing.rib.axis
        runs = np.diff(axis.outline[:, 0])
        return axis.rise > _TALL * axis.span or bool(np.any(runs <= 0))

    def span_ruler(self, want: Room = (180, 70)) -> Ruler:
        """The scale of a figure of the whole rib."""
        return self.rulers.length(want, named=None if self.half else self.wishes.scale)
