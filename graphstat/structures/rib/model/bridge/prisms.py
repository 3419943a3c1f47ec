"""Every part of a bridge is made of prisms, so that each view and each volume comes from the same solids.

x runs along the bridge, y upward and z across it. The elevation is seen from negative z, and the plan has z upward.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import shapely
from shapely.affinity import affine_transform, translate
from shapely.geometry.base import BaseGeometry

from graphstat.model.outlines import vertical_cut


class PrismReach(NamedTuple):
    """Where one prism begins and ends, square to its outline."""

    start: float
    end: float

    @classmethod
    def about(cls, middle: float, length: float) -> "PrismReach":
        return cls(middle - length / 2, middle + length / 2)


class PrismFace(NamedTuple):
    """What is seen of a prism. Of two faces, that with the greater `nearness` hides the other."""

    shape: BaseGeometry
    nearness: float


@dataclass(frozen=True, eq=False)
class LikePrisms:
    """Prisms of one `outline`, one for each of the `reaches`. `part` is their name in the quantities.

    at: where the (0, 0) of their span lies in the elevation. Like spans share an outline, which is measured once.
    """

    part: str
    outline: BaseGeometry
    reaches: tuple[PrismReach, ...]
    unit_weight: float
    at: tuple[float, float] = (0.0, 0.0)

    @property
    def breadth(self) -> float:
        """Of them all together."""
        return math.fsum(end - start for start, end in self.reaches)

    @property
    def weight(self) -> float:
        return float(self.unit_weight * self.outline.area * self.breadth)


@dataclass(frozen=True, eq=False)
class AcrossPrisms(LikePrisms):
    """The outline lies in the elevation, and the reaches run across the bridge.

    drift: how far a diagonal moves across the bridge for each unit along it, from the left end of its outline.
    joined: the outline as it is drawn, where a square end is fitted to the ring.
    """

    drift: float = 0.0
    joined: BaseGeometry | None = None

    @cached_property
    def placed(self) -> BaseGeometry:
        return translate(self.outline if self.joined is None else self.joined, *self.at)

    def side_faces(self, beyond: float) -> Iterator[PrismFace]:
        """In elevation, all that lies beyond z. The nearest prism hides its fellows."""
        starts = [max(start, beyond) for start, end in self.reaches if end > beyond or self.drift]
        if starts:
            yield PrismFace(self.placed, -min(starts))

    def cut_along(self, z: float) -> Iterator[BaseGeometry]:
        if not self.drift and any(start <= z < end for start, end in self.reaches):
            yield self.placed

    def end_faces(self, before: float) -> Iterator[PrismFace]:
        """Looking back along the bridge, all that lies before x."""
        placed = self.placed
        first, *_ = placed.bounds
        for piece in shapely.get_parts(_within(placed, right=before)):
            if not piece.area:
                continue
            corners = shapely.get_coordinates(piece.convex_hull if self.drift else piece.envelope).tolist()
            for reach in self.reaches:
                end_on = [(z + self.drift * (x - first), y) for x, y in corners for z in reach]
                yield PrismFace(shapely.multipoints(end_on).convex_hull, piece.centroid.x)

    def cut_across(self, x: float) -> Iterator[BaseGeometry]:
        placed = self.placed
        left, *_ = placed.bounds
        aside = self.drift * (x - left)
        for bottom, top in _levels_at(placed, x):
            for start, end in self.reaches:
                yield shapely.box(start + aside, bottom, end + aside, top)

    def plan_faces(self, parted_at: float) -> Iterator[PrismFace]:
        """From above. What stands over a level is kept apart from what lies under it, since the deck comes between."""
        placed = self.placed
        first, *_ = placed.bounds
        slanted = [1, 0, self.drift, 1, 0, -self.drift * first]
        for layer in (_within(placed, top=parted_at), _within(placed, bottom=parted_at)):
            for left, _, right, top in _bounds_of_pieces(layer):
                for start, end in self.reaches:
                    square = shapely.box(left, start, right, end)
                    yield PrismFace(affine_transform(square, slanted) if self.drift else square, top)


@dataclass(frozen=True, eq=False)
class AlongPrisms(LikePrisms):
    """The outline lies in the cross-section, as (z, y), and the reaches run along the bridge."""

    @cached_property
    def placed(self) -> BaseGeometry:
        _, lift = self.at
        return translate(self.outline, 0.0, lift)

    @property
    def placed_reaches(self) -> list[PrismReach]:
        shift, _ = self.at
        return [PrismReach(start + shift, end + shift) for start, end in self.reaches]

    def side_faces(self, beyond: float) -> Iterator[PrismFace]:
        nearest_by_levels: dict[tuple[float, float], float] = {}
        for near, bottom, _, top in sorted(_bounds_of_pieces(_within(self.placed, left=beyond))):
            nearest_by_levels.setdefault((bottom, top), near)
        for (bottom, top), near in nearest_by_levels.items():
            for start, end in self.placed_reaches:
                yield PrismFace(shapely.box(start, bottom, end, top), -near)

    def cut_along(self, z: float) -> Iterator[BaseGeometry]:
        for bottom, top in _levels_at(self.placed, z):
            for start, end in self.placed_reaches:
                yield shapely.box(start, bottom, end, top)

    def end_faces(self, before: float) -> Iterator[PrismFace]:
        if ends := [end for _, end in self.placed_reaches if end <= before]:
            yield PrismFace(self.placed, max(ends))

    def cut_across(self, x: float) -> Iterator[BaseGeometry]:
        if any(start <= x < end for start, end in self.placed_reaches):
            yield self.placed

    def plan_faces(self, parted_at: float) -> Iterator[PrismFace]:
        for near, _, far, top in _bounds_of_pieces(self.placed):
            for start, end in self.placed_reaches:
                yield PrismFace(shapely.box(start, near, end, far), top)


Prisms = AcrossPrisms | AlongPrisms


def moved_to(prisms: Prisms, at: tuple[float, float]) -> Prisms:
    return replace(prisms, at=at)


def _within(
    shape: BaseGeometry,
    *,
    left: float = -math.inf,
    bottom: float = -math.inf,
    right: float = math.inf,
    top: float = math.inf,
) -> BaseGeometry:
    """The part of a shape that lies within whichever sides are given."""
    x0, y0, x1, y1 = shape.bounds
    window = max(left, x0), max(bottom, y0), min(right, x1), min(top, y1)
    if window == (x0, y0, x1, y1):
        return shape
    if shape.is_empty or window[0] >= window[2] or window[1] >= window[3]:
        return shapely.Polygon()
    return shape.intersection(shapely.box(*window))


def _bounds_of_pieces(shape: BaseGeometry) -> list[tuple[float, float, float, float]]:
    return [piece.bounds for piece in shapely.get_parts(shape) if piece.area]


def _levels_at(shape: BaseGeometry, place: float) -> list[tuple[float, float]]:
    """The bottom and top of each length in which a vertical crosses a shape."""
    left, _, right, _ = shape.bounds
    if not left <= place <= right:
        return []
    crossed = shapely.line_merge(vertical_cut(shape, place))
    return [(piece.bounds[1], piece.bounds[3]) for piece in shapely.get_parts(crossed) if piece.length]
