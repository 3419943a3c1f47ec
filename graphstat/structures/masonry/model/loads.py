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
    """Forces (fx, fy, couple) through `points`, each on the voussoir that is its `bearer`."""

    bearers: Indices
    points: Array
    forces: Array

    def __len__(self) -> int:
        return len(self.bearers)

    @classmethod
    def downward(cls, bearers: Indices, x: Array, y: Array, sizes: Array) -> "VoussoirLoads":
        return cls(bearers, np.column_stack([x, y]), sizes[:, None] * np.array([0.0, -1.0, 0.0]))

    @classmethod
    def together(cls, parts: Sequence["VoussoirLoads"]) -> "VoussoirLoads":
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
        return np.where(self.forces[:, 0] == 0, np.maximum(-self.forces[:, 1], 0.0), 0.0)

    def sideways(self, way: float) -> "VoussoirLoads":
        """The weights turned level, to the right or with `way` = -1 to the left."""
        return replace(self, forces=self.weights[:, None] * np.array([way, 0.0, 0.0]))


def road(arch: MasonryArch, x: Array) -> Array:
    """The level at which a load stands: on the fill, or on the bare extrados."""
    heights = arch.ring.height(x)
    return heights if arch.fill is None else np.maximum(heights, arch.fill.level)


def band(arch: MasonryArch, load: LineLoad) -> VoussoirLoads:
    """A downward load along x, cut at the joints. What lies beyond the ring goes to the abutments."""
    ends = np.clip(arch.ring.edges, load.start, load.end)
    heights = np.interp(ends, [load.start, load.end], [load.first, load.last])
    sizes = np.diff(ends) * (heights[:-1] + heights[1:]) / 2
    k = np.flatnonzero(sizes > 1e-12 * (load.end - load.start) * max(load.first, load.last))
    a, b = heights[k], heights[k + 1]
    x = ends[k] + (ends[k + 1] - ends[k]) * (a + 2 * b) / (3 * (a + b))
    return VoussoirLoads.downward(k, x, road(arch, x), sizes[k])


def half_spread(arch: MasonryArch, x: float) -> float:
    """How far to each side a live load at x has spread, at the depth of the extrados under it."""
    if arch.fill is None or not arch.fill.spread:
        return 0.0
    half = arch.fill.spread * (arch.fill.level - float(arch.ring.height(np.array([x]))[0]))
    return half if half > 1e-6 * arch.joints.size else 0.0


def axle(arch: MasonryArch, x: float, weight: float) -> VoussoirLoads:
    """A downward live load on the road."""
    if half := half_spread(arch, x):
        return band(arch, LineLoad(x - half, x + half, weight / 2 / half, weight / 2 / half))
    return _on_extrados(arch, PointLoad(x, float(road(arch, np.array([x]))[0]), 0.0, -weight))


def _on_extrados(arch: MasonryArch, load: PointLoad) -> VoussoirLoads:
    """A load right over a joint is shared by the two voussoirs, so that neither side is favoured."""
    edges, slack = arch.ring.edges, _SAME * arch.joints.size
    return _shared(
        load, np.flatnonzero((edges[:-1] - slack <= load.x) & (load.x <= edges[1:] + slack) & (np.diff(edges) > 0))
    )


def _shared(load: PointLoad, bearers: Indices) -> VoussoirLoads:
    each = np.ones((len(bearers), 1))
    return VoussoirLoads(bearers, each * [load.x, load.y], each * [load.fx, load.fy, load.m] / max(len(bearers), 1))


def _single(arch: MasonryArch, load: PointLoad, *, live: bool) -> VoussoirLoads:
    """A load within the ring has a `position`: its voussoir, counted from 1, or halfway between two."""
    if load.position:
        return _shared(load, np.unique([int(load.position), int(load.position + 0.5)]) - 1)
    return axle(arch, load.x, -load.fy) if live and load.fy < 0 and not load.fx else _on_extrados(arch, load)


def _bands(arch: MasonryArch, case: Case) -> list[VoussoirLoads]:
    return [band(arch, load) for load in case.line_loads]


def live_loads(arch: MasonryArch, case: Case) -> VoussoirLoads:
    return VoussoirLoads.together([*(_single(arch, load, live=True) for load in case.loads), *_bands(arch, case)])


class DeadLoads:
    """The ring, the fill and the case "dead". When the ring is thinned, that case stays on the same voussoirs."""

    def __init__(self, arch: MasonryArch, case: Case) -> None:
        self._arch, bands = arch, VoussoirLoads.together(_bands(arch, case))
        self._single = VoussoirLoads.together([_single(arch, load, live=False) for load in case.loads])
        self._surcharge = np.zeros((arch.ring.count, 3))
        np.add.at(self._surcharge, bands.bearers, bands.weights[:, None] * np.insert(bands.points, 0, 1.0, axis=1))

    def stone(self, ring: VoussoirRing) -> Array:
        """For each voussoir, its weight and the moments of that in x and in y."""
        return ring.areas() * self._arch.material.unit_weight * self._arch.material.width

    def fill(self, ring: VoussoirRing) -> Array:
        if (fill := self._arch.fill) is None:
            return np.zeros((ring.count, 3))
        return ring.strips(fill.level) * fill.unit_weight * self._arch.material.width

    def on(self, ring: VoussoirRing) -> VoussoirLoads:
        """One weight for each voussoir with all that is spread over it, and then the single loads."""
        weights, in_x, in_y = (self.stone(ring) + self.fill(ring) + self._surcharge).T
        own = VoussoirLoads.downward(np.arange(ring.count), in_x / weights, in_y / weights, weights)
        return VoussoirLoads.together([own, self._single])
