"""A cross-section, with any reinforcing bars, and its division into horizontal strips."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from graphstat.model.origin import Origin
from graphstat.model.outlines import edges
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array

_GAUSS = 0.5 + np.array([-0.5, 0.5]) / 3**0.5  # Gauss's two points, as shares of a band's height


@dataclass(frozen=True)
class SectionBar:
    """One bar or, with no `x`, a layer across the section. The `count` of a layer, if known, is only drawn."""

    area: float
    y: float
    x: float | None = None
    count: int | None = None


@dataclass(frozen=True)
class AllowableStresses:
    """The greatest stresses allowed: in the concrete in compression and in tension, and in the steel."""

    concrete: float | None = None
    tension: float | None = None
    steel: float | None = None


@dataclass(frozen=True, eq=False)
class CrossSection:
    """A concrete `shape`, with its reinforcing `bars`.

    ratio: the modular ratio n. A bar counts as n times its area of concrete.
    displacing: whether a bar in working concrete counts n − 1 times, for the concrete that it stands in for.
    cracked: whether the concrete takes no tension.
    material: what the body is called, if that is known. The code calls it concrete, whatever it is.
    """

    shape: shapely.Polygon
    bars: tuple[SectionBar, ...] = ()
    ratio: float = 1.0
    displacing: bool = True
    cracked: bool = True
    allowable: AllowableStresses = AllowableStresses()
    material: str = ""

    @cached_property
    def edges(self) -> Array:
        """A row (x0, y0, x1, y1) for each side of the outline and of its holes."""
        return edges(self.shape)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        left, bottom, right, top = self.shape.bounds
        return left, bottom, right, top

    @property
    def left(self) -> float:
        return self.bounds[0]

    @property
    def right(self) -> float:
        return self.bounds[2]

    @property
    def bottom(self) -> float:
        return self.bounds[1]

    @property
    def top(self) -> float:
        return self.bounds[3]

    @property
    def depth(self) -> float:
        return self.top - self.bottom

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def size(self) -> float:
        return max(self.depth, self.width)

    @cached_property
    def hull(self) -> Array:
        """A row (x, y) for each corner of the convex hull, anticlockwise."""
        return edges(shapely.simplify(self.shape.convex_hull, 1e-9 * self.size))[:, :2]

    @cached_property
    def layers(self) -> set[float]:
        """The levels at which there are bars."""
        return {bar.y for bar in self.bars}

    def place(self, bar: SectionBar) -> tuple[float, float]:
        """The (x, y) of a bar. A layer counts as lying on the vertical through the centroid."""
        x = self.shape.centroid.x if bar.x is None else bar.x
        return x, bar.y

    def strips(self, low: float, high: float, count: int = 1) -> Array:
        """Rows (x, y, area) for the concrete between two levels, from the top down, in about `count` pairs.

        Each pair stands at the Gauss points of its band, so that first and second moments are exact.
        """
        if high - low <= self._same_level:
            return np.empty((0, 3))
        levels = self._band_levels(low, high, count)
        heights = np.diff(levels)
        y = (levels[:-1, None] + heights[:, None] * _GAUSS).ravel()
        widths, x = self._widths_and_middles(y)
        areas = widths * np.repeat(heights, 2) / 2
        return np.column_stack([x, y, areas])[::-1]

    @property
    def _same_level(self) -> float:
        """Levels closer than this differ only by rounding."""
        return 1e-12 * self.depth

    def _band_levels(self, low: float, high: float, count: int) -> Array:
        """The levels that part about `count` bands, so that no corner lies inside a band."""
        corners = sorted(set(self.edges[:, 1].tolist()))
        between = [y for y in corners if low + self._same_level < y < high - self._same_level]
        levels = [np.array([low])]
        for below, above in pairwise([low, *between, high]):
            bands = max(1, round(count * (above - below) / (high - low)))
            levels.append(np.linspace(below, above, bands + 1)[1:])
        return np.concatenate(levels)

    def _widths_and_middles(self, y: Array) -> tuple[Array, Array]:
        """The width of concrete at each level, and the x of its centroid."""
        not_horizontal = self.edges[:, 1] != self.edges[:, 3]
        x0, y0, x1, y1 = self.edges[not_horizontal].T
        level = y[:, None]
        x = x0 - self.left + (x1 - x0) * (level - y0) / (y1 - y0)
        # A side that rises through a level ends the concrete (+1), and one that falls begins it (−1).
        sign = (level >= y0).astype(float) - (level >= y1)
        widths = (sign * x).sum(axis=1)
        first_moments = (sign * x * x).sum(axis=1) / 2
        return widths, self.left + first_moments / widths

    def moved(self, dx: float, dy: float) -> "CrossSection":
        shape = shapely.transform(self.shape, lambda points: points + np.array([dx, dy]))
        bars = [replace(bar, y=bar.y + dy, x=None if bar.x is None else bar.x + dx) for bar in self.bars]
        return replace(self, shape=shape, bars=tuple(bars))

    def turned(self) -> "CrossSection":
        """The section with x and y exchanged, so that its strips are vertical ones."""
        shape = shapely.transform(self.shape, lambda points: points[:, ::-1])
        bars = []
        for bar in self.bars:
            x, y = self.place(bar)
            bars.append(SectionBar(bar.area, y=x, x=y))
        return replace(self, shape=shape, bars=tuple(bars))


@dataclass(frozen=True, eq=False)
class RibStation:
    """The station of an `arch` or frame, another problem, from which a section takes its N and M.

    key: where the file says so.
    load: a case or, with `is_combination`, a combination.
    extreme: "max" or "min"; or None, for the M of greater size.
    force_unit, length_unit: the size of the arch's units in the section's.
    """

    key: str
    arch: Problem
    station: str
    load: str
    is_combination: bool
    extreme: str | None
    force_unit: float
    length_unit: float


@dataclass(frozen=True, eq=False)
class LoadedSection:
    """A cross-section under an axial force N and a bending moment M.

    N acts at the centroid of the gross concrete. With neither N nor M, only the properties are wanted.
    `origin` is where the section's (0, 0) lies in the user's coordinates.
    With a `source`, N and M are taken from there. `further` has the file's other sections, by name.
    """

    section: CrossSection
    N: float = 0.0
    M: float = 0.0
    origin: Origin = Origin()
    source: RibStation | None = None
    title: str = ""
    further: dict[str, "LoadedSection"] = field(default_factory=dict)
