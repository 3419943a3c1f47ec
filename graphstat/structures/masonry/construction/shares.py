"""What each voussoir carries, as a draughtsman finds it: by triangles of stone, and trapezia of fill and load."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import VoussoirLoads, borne_loads, half_spread, road
from graphstat.structures.masonry.model.voussoirs import VoussoirRing, cross


def dead_shares(arch: MasonryArch, case: Case, ring: VoussoirRing) -> VoussoirLoads:
    """One weight for each voussoir with all that is spread over it, and then the single loads.

    The `ring` may be a thinned one. The `case` stays on the same voussoirs. Of its loads, only
    weights are joined, since only they lean when the ring is tilted.
    """
    borne = borne_loads(arch, case, live=False)
    sums = _stones(ring) * arch.material.unit_weight * arch.material.width
    if arch.fill:
        sums += _strips(ring, arch.fill.level) * arch.fill.unit_weight * arch.material.width
    bands = VoussoirLoads.together([_trapezia(arch, each) for each in borne.bands])
    one_x_y = np.insert(bands.points, 0, 1.0, axis=1)
    np.add.at(sums, bands.bearers, bands.weights[:, None] * one_x_y)

    weights, moments_x, moments_y = sums.T
    spread = VoussoirLoads.downward(np.arange(ring.count), moments_x / weights, moments_y / weights, weights)
    return VoussoirLoads.together([spread, _joined(borne.single, may_join=borne.single.weights > 0)])


def live_shares(arch: MasonryArch, case: Case) -> VoussoirLoads:
    """The loads of a live case, on the voussoirs that carry them."""
    borne = borne_loads(arch, case, live=True)
    single = _joined(borne.single, may_join=np.ones(len(borne.single), bool))
    return VoussoirLoads.together([single, *(_trapezia(arch, each) for each in borne.bands)])


def _joined(loads: VoussoirLoads, may_join: NDArray[np.bool_]) -> VoussoirLoads:
    """Loads at one point of one voussoir act as one, if they `may_join`."""
    apart = np.where(may_join, -1, np.arange(len(loads)))
    places = np.column_stack([loads.bearers, loads.points, apart])
    _, firsts, joins = np.unique(places, axis=0, return_index=True, return_inverse=True)
    forces = np.zeros((len(firsts), 3))
    np.add.at(forces, joins.ravel(), loads.forces)
    return VoussoirLoads(loads.bearers[firsts], loads.points[firsts], forces)


def standing_at(
    arch: MasonryArch, moving: Moving, *, first_axle: float, way: float, stretches: Sequence[tuple[float, float]]
) -> Case:
    """A moving load at rest. The other axles stand to the right of the first or, if `way` is -1, to its left."""
    left, right = arch.ring.edges[[0, -1]].tolist()
    axles = []
    for weight, offset in zip(moving.axles, moving.offsets, strict=True):
        x = first_axle + way * offset
        beyond_the_ring = max(left - x, x - right)
        if beyond_the_ring <= 0 or beyond_the_ring < half_spread(arch, x):
            [y] = road(arch, np.array([x])).tolist()
            axles.append(PointLoad(x, y, fy=-weight))
    lanes = [LineLoad(start, end, moving.lane, moving.lane) for start, end in stretches]
    return Case(moving.name, tuple(axles), tuple(lanes), title=moving.title)


def _trapezia(arch: MasonryArch, load: LineLoad) -> VoussoirLoads:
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


def _stones(ring: VoussoirRing) -> Array:
    """For each voussoir, its area and the moments of that area in x and in y."""
    # Each quadrilateral abcd is two triangles, abc and acd, measured from a.
    a = ring.intrados[:-1]
    b = ring.intrados[1:] - a
    c = ring.extrados[1:] - a
    d = ring.extrados[:-1] - a
    lower = cross(b, c)[:, None] / 2
    upper = cross(c, d)[:, None] / 2
    moments = (lower + upper) * a + (lower * (b + c) + upper * (c + d)) / 3
    return np.add.reduceat(np.hstack([lower + upper, moments]), ring.cuts[:-1])


def _strips(ring: VoussoirRing, level: float) -> Array:
    """As `_stones`, for the vertical strip between each voussoir and a level."""
    x, y = ring.top.T
    depth = level - y
    # Over each side of the extrados stands a trapezium, with vertical sides a and b.
    a, b = np.maximum(depth[:-1], 0.0), np.maximum(depth[1:], 0.0)
    # Where the extrados rises through the level, the strip ends.
    whole = np.abs(depth[:-1]) + np.abs(depth[1:])
    width = np.diff(x) * (a + b) / np.where(whole > 0, whole, 1.0)
    start = np.where(a > 0, x[:-1], x[1:] - width)
    area = width * (a + b) / 2
    moment_x = area * start + width * width * (a + 2 * b) / 6
    moment_y = area * level - width * (a * a + a * b + b * b) / 6
    return np.add.reduceat(np.column_stack([area, moment_x, moment_y]), ring.cuts[:-1])
