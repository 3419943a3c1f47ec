"""The deck, and what runs along it from end to end: kerbs, walks and parapets."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.structures.rib.model.bridge.prisms import AlongPrisms, PrismReach

_POINTS_OF_CROWN = 17
_MOST_RAIL_POSTS = 400


class RaisedStrip(NamedTuple):
    """A kerb or a walk, on each side of the road."""

    width: float = 0.0
    height: float = 0.0


class Parapet(NamedTuple):
    """A wall at each edge of the deck or, with a `spacing` of posts, an open railing of two rails."""

    height: float
    thickness: float
    spacing: float | None = None


@dataclass(frozen=True)
class BridgeDeck:
    """The deck in cross-section. Its levels are from the top of the slab, at the edge of the road.

    road_width: between the kerbs.
    crown: how much the road rises to its middle, in a parabola.
    """

    width: float
    thickness: float
    unit_weight: float
    road_width: float
    crown: float = 0.0
    kerb: RaisedStrip = field(default_factory=RaisedStrip)
    walk: RaisedStrip = field(default_factory=RaisedStrip)
    parapet: Parapet | None = None

    @property
    def back_of_kerb(self) -> float:
        """From the centre line, as is the back of the walk."""
        return self.road_width / 2 + self.kerb.width

    @property
    def back_of_walk(self) -> float:
        return self.back_of_kerb + self.walk.width

    @property
    def foot_of_parapet(self) -> float:
        """It stands on the walk or the kerb, if that reaches the edge."""
        if self.back_of_walk < self.width / 2 * (1 - 1e-9):
            return 0.0
        return self.walk.height or self.kerb.height

    @property
    def height(self) -> float:
        """Of the highest thing on it."""
        parapet = self.foot_of_parapet + self.parapet.height if self.parapet else 0.0
        return max(self.crown, self.kerb.height, self.walk.height, parapet)

    @property
    def divisions(self) -> list[float]:
        """The z of each edge of the road, the kerbs, the walks and the parapets."""
        edge = self.width / 2
        inner_face = edge - self.parapet.thickness if self.parapet else edge
        half = {self.road_width / 2, min(self.back_of_kerb, inner_face), min(self.back_of_walk, inner_face)}
        return sorted({side * z for z in half | {inner_face, edge} for side in (-1, 1)})

    def prisms(self, road: float, length: PrismReach) -> list[AlongPrisms]:
        """Its solids over a length, with the road at a level."""
        outlines = [("deck", self._slab)]
        if self.kerb.width:
            outlines.append(("kerbs", both_sides(self.road_width / 2, 0.0, self.back_of_kerb, self.kerb.height)))
        if self.walk.width:
            outlines.append(("walks", both_sides(self.back_of_kerb, 0.0, self.back_of_walk, self.walk.height)))
        solids = [AlongPrisms(part, shape, (length,), self.unit_weight, at=(0.0, road)) for part, shape in outlines]
        if self.parapet:
            solids += self._parapets(self.parapet, road, length)
        return solids

    @property
    def _slab(self) -> BaseGeometry:
        edge = self.width / 2
        if not self.crown:
            return shapely.box(-edge, -self.thickness, edge, 0.0)
        shares = np.linspace(1, -1, _POINTS_OF_CROWN).tolist()
        road = [(share * self.road_width / 2, self.crown * (1 - share**2)) for share in shares]
        return shapely.Polygon([(-edge, -self.thickness), (edge, -self.thickness), (edge, 0.0), *road, (-edge, 0.0)])

    def _parapets(self, parapet: Parapet, road: float, length: PrismReach) -> list[AlongPrisms]:
        edge = self.width / 2
        inner_face = edge - parapet.thickness
        foot = self.foot_of_parapet

        def solid(bottom: float, top: float, reaches: tuple[PrismReach, ...]) -> AlongPrisms:
            outline = both_sides(inner_face, foot + bottom, edge, foot + top)
            return AlongPrisms("parapets", outline, reaches, self.unit_weight, at=(0.0, road))

        if parapet.spacing is None:
            return [solid(0.0, parapet.height, (length,))]
        rail = min(parapet.thickness, parapet.height / 6)
        rails = [solid(top - rail, top, (length,)) for top in (parapet.height / 2, parapet.height)]
        return [solid(0.0, parapet.height - rail, _rail_posts(parapet.spacing, parapet.thickness, length)), *rails]


def _rail_posts(spacing: float, size: float, length: PrismReach) -> tuple[PrismReach, ...]:
    """One at each end, and between them as nearly at the spacing as equal bays allow."""
    bays = min(max(round((length.end - length.start) / spacing), 1), _MOST_RAIL_POSTS)
    middles = np.linspace(length.start + size / 2, length.end - size / 2, bays + 1)
    return tuple(PrismReach.about(middle, size) for middle in middles.tolist())


def both_sides(inner: float, bottom: float, outer: float, top: float) -> BaseGeometry:
    """A rectangle in the cross-section, and its like beyond the centre line."""
    return shapely.MultiPolygon([shapely.box(-outer, bottom, -inner, top), shapely.box(inner, bottom, outer, top)])
