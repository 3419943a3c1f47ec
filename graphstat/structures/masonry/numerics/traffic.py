"""The place at which a moving load brings a ring down soonest.

Between the places at which an axle passes a joint, the reciprocal of the collapse factor is
convex. So the worst place has an axle just to one side of a joint, unless the axles spread
through the fill.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import half_spread, road
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.masonry.numerics.weights import live_loads

_HAIR = 1e-8  # of the ring's size: how far to one side of a joint
_TRY_ALL = 260  # so few places are all tried
_SCAN = 48  # of more, so many are tried at first for each axle
_VALLEYS = 3  # and so many of the deepest valleys are then searched
_IN_FILL = 8192  # further places, where the axles spread through the fill

FactorCurve = list[tuple[float, float]]  # the x of the heaviest axle, and the factor there


@dataclass(frozen=True)
class LoadPlacement:
    """The moving load at one place, as a load case, and the `state` at collapse if there is one.

    The other axles stand to the right of the `first_axle` or, if `way` is -1, to its left.
    """

    case: Case
    state: RingState | None
    first_axle: float = 0.0
    way: float = 1.0

    @property
    def factor(self) -> float:
        return math.inf if self.state is None else self.state.extra


@dataclass(frozen=True)
class RingCrossing:
    """A moving load's way over a ring: its `worst` place, and a curve for each way that it faces."""

    worst: LoadPlacement
    curves: list[FactorCurve]


def worst_place(arch: MasonryArch, program: LinearProgram, moving: Moving) -> RingCrossing:
    """Run a moving load over the arch, whose linear program is `program`, facing each way."""
    traffic = _TrafficOnRing(arch, program, moving)
    if not moving.axles:
        return RingCrossing(traffic.lane_alone(), [])

    heaviest = int(np.argmax(moving.axles))
    offsets = np.array(moving.offsets) - moving.offsets[heaviest]
    gaps = np.diff(offsets)
    even_gaps = np.allclose(gaps, gaps[::-1], rtol=1e-12, atol=0)
    symmetrical_train = moving.axles == moving.axles[::-1] and even_gaps
    # On a symmetrical arch, half the places are mirror images of the rest.
    symmetrical_arch = arch.ring.symmetrical and program.evenly_loaded

    runs = [traffic.run(offsets, half=symmetrical_arch and symmetrical_train)]
    if not symmetrical_arch and not symmetrical_train:
        runs.append(traffic.run(-offsets, half=False))
    curves = [[(x, placement.factor) for x, placement in run] for run in runs]
    if symmetrical_arch:
        twice_midspan = arch.ring.edges[[0, -1]].sum()
        if symmetrical_train:
            curves[0] += _mirrored(curves[0], float(twice_midspan - offsets[[0, -1]].sum()))
        else:
            curves.append(_mirrored(curves[0], float(twice_midspan)))
    return RingCrossing(_worst([placement for run in runs for _, placement in run]), curves)


def _mirrored(curve: FactorCurve, twice_middle: float) -> FactorCurve:
    return [(twice_middle - x, factor) for x, factor in reversed(curve)]


def _worst(placements: list[LoadPlacement]) -> LoadPlacement:
    """The placement of least factor; of equals, as on a symmetrical ring, the first."""
    least = min(each.factor for each in placements)
    return next(each for each in placements if each.factor <= least * (1 + 1e-9))


@dataclass(frozen=True)
class _TrafficOnRing:
    """Puts one moving load at places on an arch, and finds the collapse factor at each."""

    arch: MasonryArch
    program: LinearProgram
    moving: Moving

    def place(
        self,
        axles: tuple[PointLoad, ...],
        stretches: tuple[tuple[float, float], ...] = (),
    ) -> LoadPlacement:
        """The collapse under these axles, with the lane load on `stretches` of x."""
        lane = self.moving.lane
        lanes = tuple(LineLoad(start, end, lane, lane) for start, end in stretches)
        case = Case(self.moving.name, axles, lanes, title=self.moving.title)
        state = self.program.collapse(live_loads(self.arch, case))
        return LoadPlacement(case, state if isinstance(state, RingState) else None)

    def with_worst_lane(self, placement: LoadPlacement) -> LoadPlacement:
        """Put the lane load wherever the mechanism sinks, and again, until that does no more harm."""
        edges = self.arch.ring.edges
        hair = _HAIR * self.arch.joints.size
        voussoirs = np.flatnonzero(np.diff(edges) > 4 * hair)
        both_ends = np.column_stack([edges[voussoirs] + hair, edges[voussoirs + 1] - hair]).ravel()
        for _ in range(12):
            if placement.state is None:
                break
            mechanism = Mechanism(self.arch.joints, self.arch.material, placement.state.releases)
            sinking = mechanism.sinking(voussoirs.repeat(2), both_ends)
            lane = worst_placement(replace(self.moving, axles=(), offsets=()), both_ends, sinking, 1)
            worse = self.place(placement.case.loads, lane.stretches)
            if worse.factor >= placement.factor * (1 - 1e-10):
                break
            placement = worse
        return placement

    def lane_alone(self) -> LoadPlacement:
        """The worst place for a lane load, sought from every stretch between eighths of the span."""
        edges = self.arch.ring.edges
        eighths = np.linspace(edges[0], edges[-1], 9).tolist()
        stretches = combinations(eighths, 2)
        return _worst([self.with_worst_lane(self.place((), (each,))) for each in stretches])

    def at(self, places: Array) -> LoadPlacement:
        """The collapse with the axles at these x, and any lane load at its worst."""
        left, right = self.arch.ring.edges[[0, -1]].tolist()

        def bears_on_ring(x: float) -> bool:
            if left <= x <= right:
                return True
            spread = half_spread(self.arch, x)
            return bool(left - spread < x < right + spread)

        heights = road(self.arch, places).tolist()
        axles = tuple(
            PointLoad(x, y, 0.0, -weight)
            for x, y, weight in zip(places.tolist(), heights, self.moving.axles, strict=True)
            if bears_on_ring(x)
        )
        placement = self.place(axles)
        if not self.moving.lane:
            return placement
        if placement.state is None:
            middle = (left + right) / 2
            halves = (left, middle), (middle, right)
            placement = _worst([self.place(axles, (half,)) for half in halves])
        return self.with_worst_lane(placement)

    def run(self, offsets: Array, *, half: bool) -> list[tuple[float, LoadPlacement]]:
        """Each x at which the heaviest axle was tried, with the others at `offsets` from it.

        With `half`, the train stops when its middle reaches midspan.
        """
        edges = self.arch.ring.edges
        hair = _HAIR * self.arch.joints.size
        axle_places = np.concatenate([edges - hair, edges + hair])
        if self.arch.fill and self.arch.fill.spread:
            left, right = edges[[0, -1]].tolist()
            first, last = left - half_spread(self.arch, left), right + half_spread(self.arch, right)
            axle_places = np.concatenate([axle_places, np.linspace(first, last, _IN_FILL)])
        places = np.unique(axle_places[:, None] - offsets)
        scan = _SCAN * min(len(offsets), 4)
        if half:
            centred = edges[[0, -1]].mean() - offsets[[0, -1]].mean()
            places = places[places <= centred + hair / 2]
            scan //= 2
        way = -1.0 if offsets[-1] < offsets[0] else 1.0

        def at_place(k: int) -> LoadPlacement:
            axles = places[k] + offsets
            return replace(self.at(axles), first_axle=float(axles[0]), way=way)

        tried = _search(at_place, len(places), scan)
        return [(float(places[k]), tried[k]) for k in sorted(tried)]


def _search(place: Callable[[int], LoadPlacement], count: int, scan: int) -> dict[int, LoadPlacement]:
    """The placements that were tried, by their numbers among `count` places.

    If there are too many to try all, `scan` are tried, and then ever closer ones in the valleys.
    """
    tried: dict[int, LoadPlacement] = {}

    def factor(k: int) -> float:
        if k not in tried:
            tried[k] = place(k)
        return tried[k].factor

    stride = 1 if count <= _TRY_ALL else math.ceil(count / scan)
    scanned = [*range(0, count - 1, stride), count - 1]
    factors = [math.inf, *map(factor, scanned), math.inf]
    valleys = []
    for j, k in enumerate(scanned):
        before, here, after = factors[j : j + 3]
        if here < math.inf and here <= min(before, after):
            valleys.append(k)

    for best in sorted(valleys, key=factor)[:_VALLEYS]:
        step = stride
        while step > 1:
            step = math.ceil(step / 3) if step > 4 else 1
            reach = 8 if step == 1 else 2
            nearby = [best + j * step for j in range(-reach, reach + 1)]
            best = min((k for k in nearby if 0 <= k < count), key=factor)
    return tried
