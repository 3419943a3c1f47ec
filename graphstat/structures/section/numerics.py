"""The properties of a section by exact formulae, and the plane of stress that balances N and M."""

import math
from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.polygons import between_levels, moments
from graphstat.structures.section.model import CrossSection

Plane = tuple[float, float]  # (a, b), for the stress a + b·u


@dataclass(frozen=True)
class SectionProperties:
    """The area of a section, its centroid (x, y), and its second moments about axes through the centroid.

    `about_y` is ∫x² dA, `about_x` is ∫y² dA, and `product` is ∫xy dA.
    """

    area: float
    x: float
    y: float
    about_y: float
    about_x: float
    product: float


def properties(section: CrossSection, *, transformed: bool) -> SectionProperties:
    """The properties of the gross concrete or, if `transformed`, with each bar counted as concrete."""
    left, bottom, _, _ = section.bounds
    sums = np.array(moments(section.edges, (left, bottom)))
    if transformed:
        ratio = section.ratio - 1 if section.displacing else section.ratio
        for bar in section.bars:
            x, y = np.array(section.place(bar)) - (left, bottom)
            sums += bar.area * ratio * np.array([1, x, y, x * x, y * y, x * y])
    # The sums are about the bottom left corner. The parallel-axis theorem takes them to the centroid.
    area, sum_x, sum_y, sum_xx, sum_yy, sum_xy = sums.tolist()
    return SectionProperties(
        area=area,
        x=left + sum_x / area,
        y=bottom + sum_y / area,
        about_y=sum_xx - sum_x * sum_x / area,
        about_x=sum_yy - sum_y * sum_y / area,
        product=sum_xy - sum_x * sum_y / area,
    )


def kern(found: SectionProperties, hull: Array) -> Array:
    """The corners of the kern: for each side of the convex `hull`, where a thrust gives no stress along it."""
    centroid = (found.x, found.y)
    sides = np.stack([hull, np.roll(hull, -1, axis=0)], axis=1) - centroid
    # The stress 1 + p·x + q·y is nil at both ends of a side. Its resultant acts at I·(p, q) / A.
    gradients = np.linalg.solve(sides, -np.ones((len(hull), 2, 1)))[..., 0]
    inertia = np.array([[found.about_y, found.product], [found.product, found.about_x]])
    result: Array = gradients @ inertia / found.area + centroid
    return result


def _compressed_zone(plane: Plane) -> tuple[float, float]:
    """The least and greatest u between which a plane of stress is compressive."""
    a, b = plane
    if b > 0:
        return -math.inf, -a / b
    if b < 0:
        return -a / b, math.inf
    return (-math.inf, math.inf) if a < 0 else (0.0, 0.0)


class StressBlock:
    """The stresses on a section that stays plane, and the N and M that they add up to.

    A *plane* (a, b) is the stress a + b·u, tension positive. Here u is the height above `level`, which is
    that of the gross centroid, over the depth of the section.
    """

    def __init__(self, section: CrossSection) -> None:
        self.section = section
        self.level = properties(section, transformed=False).y
        depth = section.depth
        left, _, _, _ = section.bounds
        from_centroid = section.edges - (left, self.level, left, self.level)
        self._sides = (from_centroid / (1, depth, 1, depth)).tolist()
        self._bars = [(bar.area, (bar.y - self.level) / depth) for bar in section.bars]

    def at(self, plane: Plane, y: float) -> float:
        """The stress at the height y."""
        a, b = plane
        return a + b * (y - self.level) / self.section.depth

    def plane_through(self, top: float, bottom: float) -> Plane:
        """The plane with these stresses at the two faces."""
        b = top - bottom
        return bottom + b * (self.level - self.section.bottom) / self.section.depth, b

    def neutral_depth(self, plane: Plane) -> float | None:
        """How far below the top the stress is nil. None under even stress."""
        a, b = plane
        if abs(b) <= 1e-9 * abs(a):
            return None
        return self.section.top - self.level + self.section.depth * a / b

    def resultant(self, plane: Plane, *, cracked: bool) -> tuple[float, float]:
        """N, and M over the depth, for a plane of stress. If `cracked`, the concrete takes no tension."""
        section = self.section
        low, high = _compressed_zone(plane) if cracked else (-math.inf, math.inf)
        area, first_moment, second_moment = (section.depth * part for part in between_levels(self._sides, low, high))
        for bar_area, u in self._bars:
            displaces_concrete = section.displacing and low <= u <= high and low < high
            ratio = section.ratio - 1 if displaces_concrete else section.ratio
            as_concrete = bar_area * ratio
            area += as_concrete
            first_moment += as_concrete * u
            second_moment += as_concrete * u * u
        a, b = plane
        return a * area + b * first_moment, -(a * first_moment + b * second_moment)

    def plane(self, force: float, moment: float, *, cracked: bool) -> Plane:
        """The plane of stress that balances N = `force` and M = `moment`."""
        moment_over_depth = moment / self.section.depth
        if not force and not moment_over_depth:
            return 0.0, 0.0
        if cracked:
            return self._cracked_plane(force, moment_over_depth)
        return self._uncracked_plane(force, moment_over_depth)

    def _uncracked_plane(self, n: float, m: float) -> Plane:
        """Uncracked, the resultant (n, m) is linear in a and b, so Cramer's rule gives them."""
        n_a, m_a = self.resultant((1.0, 0.0), cracked=False)
        n_b, m_b = self.resultant((0.0, 1.0), cracked=False)
        determinant = n_a * m_b - n_b * m_a
        return (n * m_b - n_b * m) / determinant, (n_a * m - n * m_a) / determinant

    def _cracked_plane(self, n: float, m: float) -> Plane:
        """Find the direction of (a, b) by halving, then scale it to give the resultant (n, m).

        As (a, b) turns, the vector (n, −m) turns steadily with it, and keeps within a right angle of it.
        """
        wanted_angle = math.atan2(-m, n)
        low, high = wanted_angle - math.pi / 2, wanted_angle + math.pi / 2
        for _ in range(54):  # to the last bit
            angle = (low + high) / 2
            trial_n, trial_m = self.resultant((math.cos(angle), math.sin(angle)), cracked=True)
            carries_load = trial_n or trial_m
            falls_short = trial_m * n - trial_n * m > 0 if carries_load else angle < wanted_angle
            if falls_short:
                low = angle
            else:
                high = angle
        size = math.hypot(n, m) / math.hypot(trial_n, trial_m)
        return size * math.cos(angle), size * math.sin(angle)
