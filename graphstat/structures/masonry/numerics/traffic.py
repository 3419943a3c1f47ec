"""The place at which a moving load brings a ring down soonest.

Between the places at which an axle passes a joint, the reciprocal of the collapse factor is convex. So the worst place
has an axle just to one side of a joint, unless the axles spread through the fill.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import half_spread, live_loads, road
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.states import RingState

_HAIR = 1e-8  # of the ring's size: how far to one side of a joint
_ALL, _SCAN, _VALLEYS, _FINE = 260, 48, 3, 8192  # places: tried one and all; tried at first; searched; in the fill


@dataclass(frozen=True)
class LoadPlacement:
    """The moving load at one place, as a load case. Where it brings nothing down, there is no `state`."""

    case: Case
    state: RingState | None

    @property
    def factor(self) -> float:
        return math.inf if self.state is None else self.state.extra


@dataclass(frozen=True)
class RingCrossing:
    """`curves` hold, for each way that the train faces, the x of its heaviest axle and the factor there."""

    worst: LoadPlacement
    curves: list[list[tuple[float, float]]]


def worst_place(arch: MasonryArch, programme: LinearProgram, moving: Moving) -> RingCrossing:
    traffic = _TrafficOnRing(arch, programme, moving)
    if not moving.axles:
        cuts = np.linspace(arch.ring.edges[0], arch.ring.edges[-1], 9).tolist()
        stands = [traffic.laned(traffic.stand((), ((a, b),))) for k, a in enumerate(cuts) for b in cuts[k + 1 :]]
        return RingCrossing(_worst(stands), [])
    offsets = np.array(moving.offsets) - moving.offsets[int(np.argmax(moving.axles))]
    alike = moving.axles == moving.axles[::-1] and np.allclose(np.diff(offsets), np.diff(offsets)[::-1], 1e-12, 0)
    # On a symmetrical arch, half the places are mirror images of the rest.
    symmetrical = arch.ring.symmetrical and programme.evenly_loaded
    passes = [traffic.run(way * offsets, half=symmetrical and alike) for way in (1, -1)[: 2 - (alike or symmetrical)]]
    curves = [[(x, stand.factor) for x, stand in each] for each in passes]
    if symmetrical:
        twice = float(arch.ring.edges[[0, -1]].sum() - alike * offsets[[0, -1]].sum())
        image = [(twice - x, factor) for x, factor in reversed(curves[0])]
        curves = [curves[0] + image] if alike else [curves[0], image]
    return RingCrossing(_worst([stand for each in passes for _, stand in each]), curves)


def _worst(stands: list[LoadPlacement]) -> LoadPlacement:
    """Of equals, as on a symmetrical ring, the first."""
    least = min(each.factor for each in stands)
    return next(each for each in stands if each.factor <= least * (1 + 1e-9))


@dataclass(frozen=True)
class _TrafficOnRing:
    arch: MasonryArch
    programme: LinearProgram
    moving: Moving

    def stand(self, axles: tuple[PointLoad, ...], stretches: tuple[tuple[float, float], ...] = ()) -> LoadPlacement:
        lanes = tuple(LineLoad(a, b, self.moving.lane, self.moving.lane) for a, b in stretches)
        case = Case(self.moving.name, axles, lanes, title=self.moving.title)
        state = self.programme.collapse(live_loads(self.arch, case))
        return LoadPlacement(case, state if isinstance(state, RingState) else None)

    def laned(self, stand: LoadPlacement) -> LoadPlacement:
        """Put the lane load wherever the mechanism sinks, and find the mechanism anew, until that does no more harm."""
        edges, hair = self.arch.ring.edges, _HAIR * self.arch.joints.size
        wide = np.flatnonzero(np.diff(edges) > 4 * hair)
        x = np.column_stack([edges[wide] + hair, edges[wide + 1] - hair]).ravel()
        for _ in range(12):
            if stand.state is None:
                break
            sinking = Mechanism(self.arch.joints, self.arch.material, stand.state.releases).sinking(wide.repeat(2), x)
            lane = replace(self.moving, axles=(), offsets=()).governing(x, sinking, 1)
            worse = self.stand(stand.case.loads, lane.stretches)
            if worse.factor >= stand.factor * (1 - 1e-10):
                break
            stand = worse
        return stand

    def at(self, places: Array) -> LoadPlacement:
        left, right = self.arch.ring.edges[[0, -1]].tolist()
        axles = tuple(
            PointLoad(x, y, 0.0, -weight)
            for x, y, weight in zip(places.tolist(), road(self.arch, places).tolist(), self.moving.axles, strict=True)
            if left <= x <= right or left - half_spread(self.arch, x) < x < right + half_spread(self.arch, x)
        )
        stand = self.stand(axles)
        if self.moving.lane and stand.state is None:
            middle = (left + right) / 2
            stand = _worst([self.stand(axles, (half,)) for half in ((left, middle), (middle, right))])
        return self.laned(stand) if self.moving.lane else stand

    def run(self, offsets: Array, *, half: bool) -> list[tuple[float, LoadPlacement]]:
        edges, hair = self.arch.ring.edges, _HAIR * self.arch.joints.size
        places = np.concatenate([edges - hair, edges + hair])
        if self.arch.fill and self.arch.fill.spread:
            left, right = edges[[0, -1]].tolist()
            ends = left - half_spread(self.arch, left), right + half_spread(self.arch, right)
            places = np.concatenate([places, np.linspace(*ends, _FINE)])
        places = np.unique(places[:, None] - offsets)
        if half:
            places = places[places <= edges[[0, -1]].mean() - offsets[[0, -1]].mean() + hair / 2]
        scan = _SCAN * min(len(offsets), 4) // (1 + half)
        tried = _search(lambda k: self.at(places[k] + offsets), len(places), scan)
        return [(float(places[k]), tried[k]) for k in sorted(tried)]


def _search(stand: Callable[[int], LoadPlacement], count: int, scan: int) -> dict[int, LoadPlacement]:
    """Try every place or, if there are too many, a scan of them and then ever closer ones in its deepest valleys."""
    tried: dict[int, LoadPlacement] = {}

    def factor(k: int) -> float:
        if k not in tried:
            tried[k] = stand(k)
        return tried[k].factor

    stride = 1 if count <= _ALL else math.ceil(count / scan)
    first = [*range(0, count - 1, stride), count - 1]
    values = [math.inf, *map(factor, first), math.inf]
    valleys = [k for j, k in enumerate(first) if math.inf > values[j + 1] <= min(values[j], values[j + 2])]
    for best in sorted(valleys, key=factor)[:_VALLEYS]:
        step = stride
        while step > 1:
            step = math.ceil(step / 3) if step > 4 else 1
            reach = 8 if step == 1 else 2
            best = min((k for j in range(-reach, reach + 1) if 0 <= (k := best + j * step) < count), key=factor)
    return tried
