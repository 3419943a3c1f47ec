"""A cross-section of concrete and bars, and its division into level strips."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from graphstat.model.outlines import edges
from graphstat.model.quadrature import Array

_GAUSS = 0.5 + np.array([-0.5, 0.5]) / 3**0.5


@dataclass(frozen=True)
class Bar:
    """One bar or, with no `x`, a layer across the section."""

    area: float
    y: float
    x: float | None = None


@dataclass(frozen=True)
class AllowableStresses:
    concrete: float | None = None
    tension: float | None = None
    steel: float | None = None


@dataclass(frozen=True, eq=False)
class CrossSection:
    """Bars count `ratio` times their area; if `displacing`, less the concrete that they stand in for."""

    shape: shapely.Polygon
    bars: tuple[Bar, ...] = ()
    ratio: float = 1.0
    displacing: bool = True
    cracked: bool = True
    allowable: AllowableStresses = AllowableStresses()

    @cached_property
    def edges(self) -> Array:
        return edges(self.shape)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        left, bottom, right, top = self.shape.bounds
        return left, bottom, right, top

    @property
    def bottom(self) -> float:
        return self.bounds[1]

    @property
    def top(self) -> float:
        return self.bounds[3]

    @property
    def depth(self) -> float:
        return self.top - self.bottom

    def place(self, bar: Bar) -> tuple[float, float]:
        return self.shape.centroid.x if bar.x is None else bar.x, bar.y

    def strips(self, low: float, high: float, count: int = 1) -> Array:
        """Rows (x, y, area) for the concrete between two levels, from the top down, in about `count` pairs.

        Each pair stands at the Gauss points of its band, so that first and second moments are exact.
        """
        near, levels = 1e-12 * self.depth, np.array(sorted(set(self.edges[:, 1].tolist())))
        if high - low <= near:
            return np.empty((0, 3))
        marks = [low, *levels[(levels > low + near) & (levels < high - near)].tolist(), high]
        bands = np.concatenate(
            [
                marks[:1],
                *(np.linspace(a, b, max(1, round(count * (b - a) / (high - low))) + 1)[1:] for a, b in pairwise(marks)),
            ]
        )
        y = (bands[:-1, None] + np.diff(bands)[:, None] * _GAUSS).ravel()
        x0, y0, x1, y1 = self.edges[self.edges[:, 1] != self.edges[:, 3]].T
        way = (y[:, None] >= y0).astype(float) - (y[:, None] >= y1)
        left = self.bounds[0]
        x = x0 - left + (x1 - x0) * (y[:, None] - y0) / (y1 - y0)
        widths, moments = (way * x).sum(axis=1), (way * x * x).sum(axis=1) / 2
        return np.column_stack([left + moments / widths, y, widths * np.repeat(np.diff(bands), 2) / 2])[::-1]

    def turned(self) -> "CrossSection":
        """With x and y exchanged, so that its strips are upright ones."""
        bars = tuple(Bar(bar.area, *self.place(bar)) for bar in self.bars)
        return replace(self, shape=shapely.transform(self.shape, lambda points: points[:, ::-1]), bars=bars)


@dataclass(frozen=True, eq=False)
class LoadedSection:
    """N acts at the centroid of the gross concrete. With neither N nor M, only the properties are wanted."""

    section: CrossSection
    N: float = 0.0
    M: float = 0.0
