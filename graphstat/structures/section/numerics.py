"""The properties of a section by exact formulae, and the plane of stress that balances N and M."""

import math
from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.polygons import between_levels, moments
from graphstat.structures.section.model import CrossSection


@dataclass(frozen=True)
class SectionProperties:
    area: float
    x: float
    y: float
    about_y: float
    about_x: float
    product: float


def properties(section: CrossSection, *, transformed: bool) -> SectionProperties:
    left, bottom, _, _ = section.bounds
    sums = np.array(moments(section.edges, (left, bottom)))
    for bar in section.bars if transformed else ():
        x, y = np.array(section.place(bar)) - (left, bottom)
        sums += bar.area * (section.ratio - section.displacing) * np.array([1, x, y, x * x, y * y, x * y])
    area, sx, sy, xx, yy, xy = sums.tolist()
    return SectionProperties(
        area, left + sx / area, bottom + sy / area, xx - sx * sx / area, yy - sy * sy / area, xy - sx * sy / area
    )


def kern(found: SectionProperties, hull: Array) -> Array:
    """For each side of a hull, where a thrust gives no stress at either of its ends."""
    ends = np.stack([hull, np.roll(hull, -1, axis=0)], axis=1) - (found.x, found.y)
    slopes = np.linalg.solve(ends, -np.ones((len(hull), 2, 1)))[..., 0]
    result: Array = slopes @ np.array([[found.about_y, found.product], [found.product, found.about_x]]) / found.area + (
        found.x,
        found.y,
    )
    return result


class StressBlock:
    """A *plane* (a, b) is the stress a + b·u, with u the height above the gross centroid over the depth."""

    def __init__(self, section: CrossSection) -> None:
        self.section, self.level, depth = section, properties(section, transformed=False).y, section.depth
        self._sides = ((section.edges - (section.bounds[0], self.level) * 2) / (1, depth, 1, depth)).tolist()
        self._bars = [(bar.area, (bar.y - self.level) / depth) for bar in section.bars]

    def at(self, plane: tuple[float, float], y: float) -> float:
        return plane[0] + plane[1] * (y - self.level) / self.section.depth

    def resultant(self, plane: tuple[float, float], *, cracked: bool) -> tuple[float, float]:
        """N, and M over the depth."""
        (a, b), section = plane, self.section
        low, high = (-math.inf, math.inf)
        if cracked:
            low, high = (low, -a / b) if b > 0 else (-a / b, high) if b < 0 else (low, high) if a < 0 else (0.0, 0.0)
        area, first, second = (section.depth * part for part in between_levels(self._sides, low, high))
        for size, u in self._bars:
            size *= section.ratio - (section.displacing and low <= u <= high and low < high)
            area, first, second = area + size, first + size * u, second + size * u * u
        return a * area + b * first, -(a * first + b * second)

    def plane(self, force: float, moment: float, *, cracked: bool) -> tuple[float, float]:
        """Cracked, the resultant turns steadily with the plane and keeps within a right angle, so halving finds it."""
        wanted = (force, -moment / self.section.depth)
        if not any(wanted):
            return 0.0, 0.0
        if not cracked:
            (n1, m1), (n2, m2) = (self.resultant(unit, cracked=False) for unit in ((1.0, 0.0), (0.0, 1.0)))
            (n, m), determinant = (force, -wanted[1]), n1 * m2 - n2 * m1
            return (n * m2 - n2 * m) / determinant, (n1 * m - n * m1) / determinant
        middle = math.atan2(wanted[1], wanted[0])
        low, high = middle - math.pi / 2, middle + math.pi / 2
        for _ in range(54):
            angle = (low + high) / 2
            n, m = self.resultant((math.cos(angle), math.sin(angle)), cracked=True)
            short = n * wanted[1] + m * wanted[0] > 0 if n or m else angle < middle
            low, high = (angle, high) if short else (low, angle)
        size = math.hypot(*wanted) / math.hypot(n, m)
        return size * math.cos(angle), size * math.sin(angle)
