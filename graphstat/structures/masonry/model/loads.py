"""Where the loads of a case bear on the ring. Each route weighs the stone, the fill and the bands for itself."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.voussoirs import Indices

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


@dataclass(frozen=True)
class BorneLoads:
    """A load case as it reaches the ring: `single` loads on their voussoirs, and `bands` along x."""

    single: VoussoirLoads
    bands: list[LineLoad]


def borne_loads(arch: MasonryArch, case: Case, *, live: bool) -> BorneLoads:
    """A `live` force becomes a band, if the fill spreads it.

    A load within the ring has a `position`: its voussoir, counted from 1, or halfway between two.
    """
    single = []
    spread = []
    for load in case.loads:
        if load.position:
            bearers = np.unique([int(load.position), int(load.position + 0.5)]) - 1
            single.append(_shared(load, bearers))
        elif live and spreads(load) and (half := half_spread(arch, load.x)):
            intensity = -load.fy / 2 / half
            spread.append(LineLoad(load.x - half, load.x + half, intensity, intensity))
        else:
            single.append(_on_extrados(arch, load))
    return BorneLoads(VoussoirLoads.together(single), [*spread, *case.line_loads])
