"""One span in the wind. x runs along it from A, y up from A, and z with the wind from the bridge's centre line."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.origin import Origin

Diagonals = Literal["none", "pratt", "howe", "warren", "crossed"]
ENDS = ("A", "B")
LEAST_HEIGHT = 1e-5  # of the wind above the base, as a part of the span


@dataclass(frozen=True, eq=False)
class ExposedArea:
    """Something that the wind meets. Its `outline` in the elevation says how it lies along the span.

    area, level: as they are typed, in place of the outline's own area and the y of its centroid.
    leeward: the wind on its twin on the far side, as a share of its own.
    is_outlined: false if the outline is only a rectangle that stands for a typed area.
    """

    name: str
    outline: BaseGeometry
    pressure: float
    area: float | None = None
    level: float | None = None
    leeward: float = 0.0
    is_outlined: bool = True

    @property
    def size(self) -> float:
        """With `centroid`, this is for refusals and for question sheets. Each route finds its own."""
        return float(self.area or self.outline.area)

    @property
    def centroid(self) -> tuple[float, float]:
        own = self.outline.centroid
        return own.x, own.y if self.level is None else self.level


@dataclass(frozen=True)
class WindBracing:
    """A flat girder in plan, whose chords are the ribs.

    struts: the x of each, with those at both ends.
    carried: the areas whose wind it takes.
    open_panels: the indices of those that lack the diagonals of the rest, as at a portal.
    leeward: the share of the leeward side, in place of each area's own.
    uniform: whether that wind is spread evenly along the span.
    """

    struts: tuple[float, ...]
    carried: tuple[ExposedArea, ...]
    diagonals: Diagonals = "none"
    open_panels: tuple[int, ...] = ()
    leeward: float | None = None
    uniform: bool = False

    @property
    def panels(self) -> list[tuple[float, float]]:
        return list(pairwise(self.struts))

    def leeward_share(self, area: ExposedArea) -> float:
        return area.leeward if self.leeward is None else self.leeward

    def strips(self, area: ExposedArea) -> list[tuple[float, float]]:
        """The x between which an area loads each panel. The end panels take whatever lies beyond them."""
        left, _, right, _ = area.outline.bounds
        first, *inner, last = self.struts
        return list(pairwise([min(first, left), *inner, max(last, right)]))


@dataclass(frozen=True, eq=False)
class BridgeAcross:
    """The bridge as a cross-section shows it, in z and y. No result depends on it.

    cut, beyond: what the plane at midspan cuts, and what is seen behind that.
    rib_width: nil if it is not known.
    crown: the level at which to show a strut overhead, if the bridge itself gives none.
    """

    cut: tuple[BaseGeometry, ...] = ()
    beyond: tuple[BaseGeometry, ...] = ()
    rib_width: float = 0.0
    crown: float | None = None


@dataclass(frozen=True, eq=False)
class WindOnSpan:
    """Two ribs or girders at a `spacing`, on bearings at both ends of a `span`, and all that the wind meets.

    base: the level at which the bearings hold it.
    """

    span: float
    spacing: float
    base: float
    areas: tuple[ExposedArea, ...]
    bracing: WindBracing | None = None
    across: BridgeAcross = BridgeAcross()
    origin: Origin = Origin()

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """The left, bottom, right and top of the areas and the bearings."""
        bearings = shapely.LineString([(0.0, self.base), (self.span, self.base)])
        levels = [shapely.Point(0.0, area.level) for area in self.areas if area.level is not None]
        left, bottom, right, top = shapely.total_bounds([bearings, *levels, *(area.outline for area in self.areas)])
        return float(left), float(bottom), float(right), float(top)

    @property
    def height(self) -> float:
        _, bottom, _, top = self.bounds
        return top - bottom
