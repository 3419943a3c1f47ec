"""What all the figures of one case of a cable share."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from graphstat.claims import given, result
from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Point
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.plates.inks import Ink
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.style import RED
from graphstat.structures.cable.construction.case import DrawnCable
from graphstat.structures.cable.model import LEAST_SAG, Cable, Piece
from graphstat.structures.cable.numerics.shapes import Shape
from graphstat.structures.cable.plates.loading import SingleLoad

CABLE = Ink("string", RED)
_FEW_STRIPS = 12  # with no more than this, the polygon can be told from the true curve


class LoadedCorner(NamedTuple):
    """A corner of the cable or of its arch, and the single load or the strip that acts there."""

    name: str
    piece: Piece
    force: Force
    point: Point


@dataclass(frozen=True)
class CableSetting:
    """One drawn case. `true_curve` is the numerical route's, if there is a distributed load."""

    cable: Cable
    drawn: DrawnCable
    units: Units
    true_curve: Shape | None

    @property
    def corners(self) -> list[Point]:
        return self.drawn.hung.corners

    @cached_property
    def strings(self) -> Strings:
        strings = Strings.of(self.drawn.hung.funicular, CABLE, self.corners[0], self.corners[-1])
        return replace(strings, most_numbers=16)

    @cached_property
    def extent(self) -> Box:
        return Box.of(self.corners)

    @cached_property
    def has_strips(self) -> bool:
        return any(piece.strip for piece in self.drawn.pieces)

    @cached_property
    def shows_curve(self) -> bool:
        return 0 < sum(piece.strip is not None for piece in self.drawn.pieces) <= _FEW_STRIPS

    @cached_property
    def vertical(self) -> bool:
        """Whether every load is."""
        return not any(piece.load.fx for piece in self.drawn.pieces)

    @property
    def greatest_tension(self) -> float:
        return self.drawn.pulls.greatest.value

    @property
    def enlarged(self) -> float:
        return self.drawn.enlarged

    @property
    def sag_in_words(self) -> str:
        least = LEAST_SAG * self.cable.span
        return result(self.drawn.lengths.sag, self.units.length, signed=False, beside=least)

    @property
    def on_ends(self) -> list[PointLoad]:
        """The loads that go straight into a support."""
        return [
            replace(load, name=load.name or f"P at {name}")
            for name, end in (("A", self.cable.a), ("B", self.cable.b))
            for load in self.cable.on_end(self.drawn.case, end)
        ]

    def loaded(self, corners: Sequence[Point]) -> Iterator[LoadedCorner]:
        """Pair the loads with the corners between the two ends, of the cable or of its arch."""
        drawn = self.drawn
        forces = drawn.hung.funicular.polygon.forces
        return map(LoadedCorner, drawn.names, drawn.pieces, forces, corners)

    def single(self, name: str, point: Point | XY, force: XY) -> SingleLoad:
        return SingleLoad(name, f"{name} = {given(math.hypot(*force), self.units.force)}", point, force)
