"""Where the ordinates of N, V or M stand on a frame."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import SupportsFloat

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.notation import legible
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK
from graphstat.structures.frame.model import Effect
from graphstat.structures.frame.plates.inks import force_colour
from graphstat.structures.frame.plates.notable import MemberOrdinates
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import is_steep, opposite, to_the_left

_RESIDUE = 1e-5  # of the greatest value of its kind


@dataclass(frozen=True, eq=False, kw_only=True)
class PlottedEffect:
    """N, V or M on some members, which are given by their numbers.

    M stands on the tension side, unless it is `positive_up`. A positive V stands above a member or to the left of a
    column, and a compression above it or outside. A bar has no ordinates, but only its force.

    least: for an envelope, the least values; `ordinates` are then the greatest.
    ink: the colour of V or M. That of N goes by its sign.
    beside: the size of value beside which a residue counts as nothing, if that is more than its own greatest.
    """

    outline: FrameOutline
    effect: Effect
    ordinates: Mapping[int, MemberOrdinates]
    least: Mapping[int, MemberOrdinates] = field(default_factory=dict)
    positive_up: bool = False
    ink: str = INK
    beside: float = 0.0

    @cached_property
    def _curves(self) -> list[tuple[int, MemberOrdinates]]:
        return [*self.ordinates.items(), *self.least.items()]

    def is_bar(self, member: int) -> bool:
        return self.outline.frame.members[member].is_bar

    @cached_property
    def greatest(self) -> float:
        """The size of its greatest value, or 0 if there is nothing but residue."""
        sizes = (abs(float(value)) for _, curve in self._curves for value in curve.values)
        return legible(max(sizes, default=0.0), beside=self.beside)

    @cached_property
    def residue(self) -> float:
        """A value no greater than this counts as nothing."""
        return _RESIDUE * max(self.greatest, self.beside)

    def _tidied(self, curve: MemberOrdinates) -> Array:
        values = np.array([float(value) for value in curve.values])
        return np.where(np.abs(values) <= self.residue, 0.0, values)

    @cached_property
    def set_off(self) -> list[tuple[int, MemberOrdinates, Array]]:
        """Each curve that is set off from a member, with its values as plain numbers."""
        curves = [(member, curve, self._tidied(curve)) for member, curve in self._curves if not self.is_bar(member)]
        return [(member, curve, values) for member, curve, values in curves if values.any()]

    @cached_property
    def peak(self) -> float:
        """The size of the greatest value that is set off."""
        return max((float(np.abs(values).max()) for _, _, values in self.set_off), default=0.0)

    def side(self, member: int) -> XY:
        """The direction in which a positive value is set off."""
        if self.effect == "M":
            left = to_the_left(self.outline.frame.direction(member))
            return left if self.positive_up else opposite(left)
        upper = self.outline.upper_sides[member]
        if self.effect == "N":
            return opposite(upper)
        return opposite(upper) if is_steep(upper) and upper[0] > 0 else upper

    def colour(self, value: float) -> str:
        return force_colour(value) if self.effect == "N" else self.ink

    def significant_values(self) -> list[SupportsFloat]:
        """All that are more than residue, as they were given: a measure may be vouched for as such."""
        return [value for _, curve in self._curves for value in curve.values if abs(float(value)) > self.residue]

    def bar_forces(self, bar: int) -> list[SupportsFloat]:
        """Its force or, in an envelope, its greatest and its least. Those that are nothing are left out."""
        curves = [each[bar] for each in (self.ordinates, self.least) if bar in each and self.effect == "N"]
        return [curve.values[0] for curve in curves if self._tidied(curve).any()]

    def tips(self, pen: Pen, member: int, at: Array, values: Array) -> list[XY]:
        """The ends of the ordinates of some values, at distances along a member."""
        frame = self.outline.frame
        x, y = frame.place(frame.members[member].start)
        dx, dy = frame.direction(member)
        out_x, out_y = (part * pen.sx / pen.ordinate for part in self.side(member))
        ordinates = zip(at.tolist(), values.tolist(), strict=True)
        return [(x + along * dx + value * out_x, y + along * dy + value * out_y) for along, value in ordinates]
