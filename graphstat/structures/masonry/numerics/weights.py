"""What each voussoir carries, by Gauss's quadrature. The drawing weighs them in its own way."""

import math

import numpy as np

from graphstat.model.loads import Case, LineLoad
from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import VoussoirLoads, borne_loads, road
from graphstat.structures.masonry.model.voussoirs import VoussoirRing, cross

# Two points of equal weight between 0 and 1. They integrate a cubic exactly.
_NODES = (0.5 - math.sqrt(1 / 12), 0.5 + math.sqrt(1 / 12))


class DeadLoads:
    """The weight of the ring and its fill, with the loads of the case "dead".

    The methods take the ring, since it may be thinned. The case stays on the same voussoirs.
    """

    def __init__(self, arch: MasonryArch, case: Case) -> None:
        self._arch = arch
        self._applied = _applied(arch, case, live=False)

    def stone(self, ring: VoussoirRing) -> VoussoirLoads:
        material = self._arch.material
        return _weights(_stone_integrals(ring) * material.unit_weight * material.width)

    def fill(self, ring: VoussoirRing) -> VoussoirLoads:
        fill = self._arch.fill
        if fill is None:
            return VoussoirLoads.together([])
        return _weights(_fill_integrals(ring, fill.level) * fill.unit_weight * self._arch.material.width)

    def on(self, ring: VoussoirRing) -> VoussoirLoads:
        return VoussoirLoads.together([self.stone(ring), self.fill(ring), self._applied])


def live_loads(arch: MasonryArch, case: Case) -> VoussoirLoads:
    """The loads of a live case, on the voussoirs that carry them."""
    return _applied(arch, case, live=True)


def _applied(arch: MasonryArch, case: Case, *, live: bool) -> VoussoirLoads:
    borne = borne_loads(arch, case, live=live)
    return VoussoirLoads.together([borne.single, *(_band(arch, each) for each in borne.bands)])


def _band(arch: MasonryArch, load: LineLoad) -> VoussoirLoads:
    """∫w dx and ∫wx dx over each voussoir."""
    edges = arch.ring.edges
    starts = np.maximum(edges[:-1], load.start)
    widths = np.minimum(edges[1:], load.end) - starts
    bearers = np.flatnonzero(widths > 1e-12 * (load.end - load.start))
    nodes = starts[bearers, None] + widths[bearers, None] * _NODES
    gradient = (load.last - load.first) / (load.end - load.start)
    parts = (load.first + gradient * (nodes - load.start)) * widths[bearers, None] / 2
    weights = parts.sum(axis=1)
    loaded = weights > 0
    x = (parts * nodes).sum(axis=1)[loaded] / weights[loaded]
    return VoussoirLoads.downward(bearers[loaded], x, road(arch, x), weights[loaded])


def _weights(integrals: Array) -> VoussoirLoads:
    """From W, W·x and W·y for each voussoir."""
    bearers = np.flatnonzero(integrals[:, 0])
    weights, moments_x, moments_y = integrals[bearers].T
    return VoussoirLoads.downward(bearers, moments_x / weights, moments_y / weights, weights)


def _stone_integrals(ring: VoussoirRing) -> Array:
    """∫1, ∫x and ∫y over each voussoir. Each quadrilateral between the faces is mapped from a square."""
    across = ring.extrados - ring.intrados
    along_intrados = np.diff(ring.intrados, axis=0)
    twist = np.diff(across, axis=0)
    integrals = np.zeros((len(twist), 3))
    for u in _NODES:
        on_intrados = ring.intrados[:-1] + u * along_intrados
        outward = across[:-1] + u * twist
        for v in _NODES:
            area = cross(along_intrados + v * twist, outward) / 4
            integrals[:, 0] += area
            integrals[:, 1:] += area[:, None] * (on_intrados + v * outward)
    return np.add.reduceat(integrals, ring.cuts[:-1])


def _fill_integrals(ring: VoussoirRing, level: float) -> Array:
    """∫1, ∫x and ∫y between each voussoir and a level, from the depth d(x) of the fill."""
    x, y = ring.top.T
    widths = np.diff(x)
    rises = np.diff(y)
    # The shares of each side of the extrados between which it lies under the level.
    at_level = np.clip((level - y[:-1]) / np.where(rises == 0, 1.0, rises), 0.0, 1.0)
    first = np.where(y[:-1] < level, 0.0, at_level)
    last = np.where(y[1:] < level, 1.0, at_level)
    integrals = np.zeros((len(widths), 3))
    for node in _NODES:
        share = first + node * (last - first)
        depth = level - y[:-1] - share * rises
        area = depth * widths * (last - first) / 2
        integrals += np.column_stack([area, area * (x[:-1] + share * widths), area * (level - depth / 2)])
    return np.add.reduceat(integrals, ring.cuts[:-1])
