"""What each voussoir carries: its weight, its strip of fill, and its share of the loads."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.voussoirs import Indices, VoussoirRing

_SAME = 1e-9  # of the ring's size


@dataclass(frozen=True, eq=False)
class VoussoirLoads:
    """Loads on the voussoirs of a ring, one to each row of the arrays.

    `bearers` are the voussoirs that carry them, `points` are where they act,
    and `forces` hold fx, fy and a couple.
    """

    bearers: Indices
    points: Array
    forces: Array

    def __len__(self) -> int:
        return len(self.bearers)

    @classmethod
    def downward(cls, bearers: Indices, x: Array, y: Array, sizes: Array) -> "VoussoirLoads":
        """Weights of these `sizes`, through the points (x, y)."""
        return cls(bearers, np.column_stack([x, y]), sizes[:, None] * np.array([0.0, -1.0, 0.0]))

    @classmethod
    def together(cls, parts: Sequence["VoussoirLoads"]) -> "VoussoirLoads":
        """All the loads of several `parts`, of which there may be none."""
        return cls(
            np.concatenate([np.empty(0, np.intp), *(part.bearers for part in parts)]),
            np.vstack([np.empty((0, 2)), *(part.points for part in parts)]),
            np.vstack([np.empty((0, 3)), *(part.forces for part in parts)]),
        )

    def times(self, factor: float) -> "VoussoirLoads":
        return replace(self, forces=self.forces * factor)

    @property
    def weights(self) -> Array:
        """The size of each force that acts straight down, and so is taken for a weight."""
        fx, fy, _ = self.forces.T
        return np.where(fx == 0, np.maximum(-fy, 0.0), 0.0)

    def sideways(self, way: float) -> "VoussoirLoads":
        """The weights turned horizontal, to the right or with `way` = -1 to the left."""
        return replace(self, forces=self.weights[:, None] * np.array([way, 0.0, 0.0]))


def road(arch: MasonryArch, x: Array) -> Array:
    """The level at which a load stands: on the fill, or on the bare extrados."""
    heights = arch.ring.height(x)
    return heights if arch.fill is None else np.maximum(heights, arch.fill.level)


def band(arch: MasonryArch, load: LineLoad) -> VoussoirLoads:
    """A downward load along x, cut at the joints. What lies beyond the ring goes to the abutments."""
    ends = np.clip(arch.ring.edges, load.start, load.end)
    intensities = np.interp(ends, [load.start, load.end], [load.first, load.last])
    weights = np.diff(ends) * (intensities[:-1] + intensities[1:]) / 2
    negligible = 1e-12 * (load.end - load.start) * max(load.first, load.last)
    bearers = np.flatnonzero(weights > negligible)
    # Each voussoir carries a trapezium of load, with sides a and b, through its centroid.
    a, b = intensities[bearers], intensities[bearers + 1]
    left, right = ends[bearers], ends[bearers + 1]
    x = left + (right - left) * (a + 2 * b) / (3 * (a + b))
    return VoussoirLoads.downward(bearers, x, road(arch, x), weights[bearers])


def half_spread(arch: MasonryArch, x: float) -> float:
    """How far to each side a live load at x has spread, at the depth of the extrados under it."""
    if arch.fill is None or not arch.fill.spread:
        return 0.0
    depth = arch.fill.level - float(arch.ring.height(np.array([x]))[0])
    half = arch.fill.spread * depth
    return half if half > 1e-6 * arch.joints.size else 0.0


def spreads(load: PointLoad) -> bool:
    """Whether a live load would spread through the fill: it stands on the road, and acts straight down."""
    return load.fy < 0 and not load.fx and not load.position


def axle(arch: MasonryArch, x: float, weight: float) -> VoussoirLoads:
    """A downward live load on the road, spread through the fill if that spreads it."""
    if half := half_spread(arch, x):
        intensity = weight / 2 / half
        return band(arch, LineLoad(x - half, x + half, intensity, intensity))
    y = float(road(arch, np.array([x]))[0])
    return _on_extrados(arch, PointLoad(x, y, 0.0, -weight))


def _on_extrados(arch: MasonryArch, load: PointLoad) -> VoussoirLoads:
    """A load on top of the ring. Right over a joint, it is shared by the two voussoirs."""
    edges = arch.ring.edges
    slack = _SAME * arch.joints.size
    under_load = (edges[:-1] - slack <= load.x) & (load.x <= edges[1:] + slack)
    seen_from_above = np.diff(edges) > 0
    return _shared(load, np.flatnonzero(under_load & seen_from_above))


def _shared(load: PointLoad, bearers: Indices) -> VoussoirLoads:
    """An equal part of a load on each of the `bearers`."""
    each = np.ones((len(bearers), 1))
    points = each * [load.x, load.y]
    forces = each * [load.fx, load.fy, load.m] / max(len(bearers), 1)
    return VoussoirLoads(bearers, points, forces)


def _point_load(arch: MasonryArch, load: PointLoad, *, live: bool) -> VoussoirLoads:
    """A force or couple, on the voussoirs that carry it.

    A load within the ring has a `position`: its voussoir, counted from 1, or halfway between two.
    """
    if load.position:
        bearers = np.unique([int(load.position), int(load.position + 0.5)]) - 1
        return _shared(load, bearers)
    if live and spreads(load):
        return axle(arch, load.x, -load.fy)
    return _on_extrados(arch, load)


def _bands(arch: MasonryArch, case: Case) -> list[VoussoirLoads]:
    return [band(arch, load) for load in case.line_loads]


def live_loads(arch: MasonryArch, case: Case) -> VoussoirLoads:
    """The loads of a live case, on the voussoirs that carry them."""
    point_loads = [_point_load(arch, load, live=True) for load in case.loads]
    return VoussoirLoads.together(point_loads + _bands(arch, case))


class DeadLoads:
    """The weight of the ring and its fill, with the loads of the case "dead".

    The methods take the ring, since it may be thinned. The case stays on the same voussoirs.
    """

    def __init__(self, arch: MasonryArch, case: Case) -> None:
        self._arch = arch
        point_loads = [_point_load(arch, load, live=False) for load in case.loads]
        self._point_loads = VoussoirLoads.together(point_loads)
        bands = VoussoirLoads.together(_bands(arch, case))
        one_x_y = np.insert(bands.points, 0, 1.0, axis=1)
        self._surcharge = np.zeros((arch.ring.count, 3))
        np.add.at(self._surcharge, bands.bearers, bands.weights[:, None] * one_x_y)

    def stone(self, ring: VoussoirRing) -> Array:
        """For each voussoir, its weight W and the moments W·x and W·y."""
        material = self._arch.material
        return ring.areas() * material.unit_weight * material.width

    def fill(self, ring: VoussoirRing) -> Array:
        """As `stone`, for the strip of fill over each voussoir."""
        fill = self._arch.fill
        if fill is None:
            return np.zeros((ring.count, 3))
        return ring.strips(fill.level) * fill.unit_weight * self._arch.material.width

    def on(self, ring: VoussoirRing) -> VoussoirLoads:
        """One weight for each voussoir with all that is spread over it, and then the point loads."""
        weights, moments_x, moments_y = (self.stone(ring) + self.fill(ring) + self._surcharge).T
        x, y = moments_x / weights, moments_y / weights
        spread = VoussoirLoads.downward(np.arange(ring.count), x, y, weights)
        return VoussoirLoads.together([spread, self._point_loads])
