"""A beam under one case, or under unit loads: reactions, sections, slopes and deflections."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array, RunningIntegral, gauss_points
from graphstat.structures.beam.model import SupportMovement, effect_part, load_places
from graphstat.structures.beam.numerics.slopes import LEFT, RIGHT, SingleLoads, SlopeEquations, stiffness_along

Sides = NDArray[np.bool_] | bool  # for each cut, whether it is just right of its x

_COLUMNS = {"N": 0, "V": 1, "M": 2, "fx": 0, "fy": 1, "m": 2}  # of a section, and of a reaction


def _count_before(places: Array, x: Array, right: Sides) -> NDArray[np.intp]:
    """How many of the sorted `places` lie before each cut, just left or right of its x."""
    return np.where(right, np.searchsorted(places, x, side="right"), np.searchsorted(places, x))


def _running_sums(values: Array) -> Array:
    """The sum of the first k values, for k from none to all."""
    return np.concatenate([[0.0], np.cumsum(values)])


def _narrowed_to_zeros(values: Callable[[Array, Sides], Array], low: Array, high: Array, sign: Array) -> Array:
    """The zero of a function between each `low`, where it has `sign`, and each `high`, where it has not."""
    if not len(low):
        return low
    rows = np.arange(len(low))
    # Each round cuts every bracket into 64, and keeps the first part in which the sign changes.
    for _ in range(6):
        trials = low[:, None] + (high - low)[:, None] * np.linspace(0, 1, 65)
        found = values(trials[:, 1:-1].ravel(), False).reshape(len(low), -1)
        same_sign = found * sign[:, None] > 0
        last_same = np.cumprod(same_sign, axis=1).sum(axis=1)
        low, high = trials[rows, last_same], trials[rows, last_same + 1]
    return (low + high) / 2


class BeamBending:
    """A beam solved for one load case, and for the `movements` forced on its supports, by name.

    reactions: a row (fx, fy, m) for each support.
    held, moments, slopes: as in `SpanEnds`, summed over the loads.
    rises: how far each support is raised.
    load: the size of all the loads together, against which a small result is judged.
    """

    def __init__(self, equations: SlopeEquations, case: Case, movements: Mapping[str, SupportMovement]) -> None:
        self.equations = equations
        self.case = case
        self.beam = beam = equations.beam
        self.knots = np.array(sorted({*beam.knots, *load_places(case)}))
        self._seats = np.array(beam.seats)
        point_loads = sorted((load.x, load.fx, -load.fy, load.m) for load in case.loads)
        self._x, self._fx, self._down, self._couples = np.array(point_loads).reshape(-1, 4).T
        forced = beam.rises(movements)
        self.rises = np.array([movement.rise for movement in forced])
        turns = np.array([movement.turn for movement in forced])

        loads = self._single_loads()
        first_column = np.arange(len(loads.x)) == 0
        ends = equations.solve(loads, np.outer(self.rises, first_column), np.outer(turns, first_column))
        self.held = ends.held.sum(axis=-1)
        self.slopes = ends.slopes.sum(axis=-1)
        self.moments = ends.moments.sum(axis=-1)
        self._kinks = [kinks.sum(axis=-1) for kinks in ends.kinks]
        self._shears = equations.shears(loads, ends.moments).sum(axis=-1)
        self.reactions = self._reactions()

        forces = np.abs(loads.down).sum() + np.abs(self._fx).sum()
        self.load = float(forces + np.abs(self._couples).sum() / beam.reach)

    def _single_loads(self) -> SingleLoads:
        """The case as single loads. The first is nil: its column carries the movements of the supports."""
        # Between knots a load's effect is a cubic in its place,
        # so Gauss's points stand for a distributed load exactly.
        nodes, lengths = gauss_points(self.knots[:-1], self.knots[1:])
        x = nodes.ravel()
        down = lengths.ravel() * self._intensity(x)
        return SingleLoads(
            x=np.concatenate([[0.0], self._x, x]),
            down=np.concatenate([[0.0], self._down, down]),
            couples=np.concatenate([[0.0], self._couples, np.zeros_like(x)]),
        )

    def _intensity(self, x: Array) -> Array:
        """The distributed load per length at each x."""
        total = np.zeros_like(x)
        for load in self.case.line_loads:
            total += np.interp(x, [load.start, load.end], [load.first, load.last], left=0.0, right=0.0)
        return total

    def _reactions(self) -> Array:
        """A vertical reaction is the jump of V at its support, and a fixing couple is the jump of M."""
        fixed = np.array([support.fixed for support in self.beam.supports])
        vertical = self._shears[:, RIGHT] - self._shears[:, LEFT]
        couples = (self.moments[:, LEFT] - self.moments[:, RIGHT]) * fixed
        return np.column_stack([self._horizontal_reactions(), vertical, couples])

    def _horizontal_reactions(self) -> Array:
        """Supports that hold the beam lengthwise share a force as the ends of a uniform bar do."""
        holds = np.array([support.kind != "roller" for support in self.beam.supports])
        shares = [np.interp(self._x, self._seats[holds], own) for own in np.eye(holds.sum())]
        reactions = np.zeros(len(holds))
        reactions[holds] = [-self._fx @ share for share in shares]
        return reactions

    def sections(self, x: Array, right: Sides = False) -> Array:
        """A row (N, V, M) for a cut at each x, carried on from the support before it."""
        bay = _count_before(self._seats, x, right)
        start = np.concatenate([[0.0], self._seats])[bay]
        shear_at_start = np.concatenate([[0.0], self._shears[:, RIGHT]])[bay]
        moment_at_start = np.concatenate([[0.0], self.moments[:, RIGHT]])[bay]

        # The point loads between that support and the cut: their sum, and their moment about x = 0.
        before_cut = _count_before(self._x, x, right)
        before_bay = np.searchsorted(self._x, start, side="right") * (bay > 0)
        forces = _running_sums(self._down)
        moments = _running_sums(self._down * self._x - self._couples)
        down = forces[before_cut] - forces[before_bay]
        about_origin = moments[before_cut] - moments[before_bay]
        shear = shear_at_start - down
        moment = moment_at_start + shear_at_start * (x - start) - down * x + about_origin

        # Of each distributed load, a trapezium from a to b lies between the support and the cut.
        for load in self.case.line_loads:
            a = np.clip(start, load.start, load.end)
            b = np.clip(x, load.start, load.end)
            w_a = np.interp(a, [load.start, load.end], [load.first, load.last])
            w_b = np.interp(b, [load.start, load.end], [load.first, load.last])
            resultant = (w_a + w_b) * (b - a) / 2
            about_b = (2 * w_a + w_b) * (b - a) ** 2 / 6
            shear = shear - resultant
            moment = moment - resultant * (x - b) - about_b

        tension = -_running_sums(self._fx)[before_cut] - _running_sums(self.reactions[:, 0])[bay]
        return np.column_stack([tension, shear, moment])

    def value(self, effect: Effect) -> float:
        """A reaction, or N, V or M at a cut."""
        return float(self.values([effect])[0])

    def values(self, effects: Sequence[Effect]) -> Array:
        x = np.array([effect.cut or 0.0 for effect in effects])
        rows = self.sections(x, np.array([effect.right for effect in effects]))
        for k, effect in enumerate(effects):
            if effect.cut is None:
                rows[k] = self.reactions[self.beam.names.index(effect.path[1])]
        return rows[np.arange(len(effects)), [_COLUMNS[effect_part(effect)] for effect in effects]]

    @cached_property
    def _moment_areas(self) -> RunningIntegral:
        """The area of the M/EI diagram up to any x, and its first moment about x = 0."""
        stiffness_at = stiffness_along(self.beam)

        def per_length(x: Array) -> Array:
            curvature = self.sections(x)[:, _COLUMNS["M"]] / stiffness_at(x)
            return np.column_stack([curvature, curvature * x])

        return RunningIntegral(per_length, self.knots)

    def shape(self, x: Array, right: Sides = False) -> Array:
        """A row (dy, slope) for each x, by moment areas from the support before it, or back from the first."""
        support = np.maximum(_count_before(self._seats, x, right) - 1, 0)
        start = self._seats[support]
        area, first_moment = (self._moment_areas(x) - self._moment_areas(self._seats)[support]).T
        on_tangent = self.rises[support] + self.slopes[support] * (x - start)
        dy = on_tangent + area * x - first_moment
        slope = self.slopes[support] + area

        # Beyond a hinge, the rest of its span is turned through the kink.
        for k, span in enumerate(self.equations.spans):
            for hinge, kink in zip(span.releases, self._kinks[k].tolist(), strict=True):
                past_hinge = (x > hinge) | ((x == hinge) & right)
                turned = (support == k) & (hinge < span.end) & past_hinge
                dy = dy + turned * kink * (x - hinge)
                slope = slope + turned * kink
        return np.column_stack([dy, slope])

    def zeros(self, values: Callable[[Array, Sides], Array], nil: float) -> list[float]:
        """Each x between knots where the function `values` changes its sign. Values within `nil` have no sign."""
        shares = np.linspace(0, 1, 13)
        grid = self.knots[:-1, None] * (1 - shares) + self.knots[1:, None] * shares
        right = np.tile(shares < 1, len(grid))
        found = values(grid.ravel(), right).reshape(grid.shape)
        signs = np.sign(found) * (np.abs(found) > nil)

        neighbours_differ = signs[:, :-2] * signs[:, 2:] < 0
        on_grid = grid[:, 1:-1][(signs[:, 1:-1] == 0) & neighbours_differ]

        crosses = signs[:, :-1] * signs[:, 1:] < 0
        low, high = grid[:, :-1][crosses], grid[:, 1:][crosses]
        between = _narrowed_to_zeros(values, low, high, sign=signs[:, :-1][crosses])
        return sorted([*on_grid.tolist(), *between.tolist()])


class _BayStart(NamedTuple):
    """The support before a cut: its x, V and M just right of it for each load, and which loads lie beyond it."""

    x: float
    shear: Array
    moment: Array
    loads_beyond: NDArray[np.bool_]


class BeamUnitLoads:
    """A beam solved for a downward load of 1 at each of `x` in turn, which gives its influence lines."""

    def __init__(self, equations: SlopeEquations, x: Iterable[float]) -> None:
        self._equations = equations
        self.beam = equations.beam
        self.x = np.fromiter(x, float)
        loads = SingleLoads(self.x, down=np.ones_like(self.x), couples=np.zeros_like(self.x))
        unmoved = np.zeros((len(self.beam.seats), len(self.x)))
        self._moments = equations.solve(loads, rises=unmoved, turns=unmoved).moments
        self._shears = equations.shears(loads, self._moments)

    def line(self, effect: Effect) -> tuple[Array, Array]:
        """The influence line of an effect, as x and ordinates."""
        if effect.cut is None:
            support = self.beam.names.index(effect.path[1])
            left, right = -self._moments[support] if effect.is_moment else self._shears[support]
            return self.x, right - left
        if effect.is_moment:
            return self.moment_line(effect.cut, right=effect.right)
        return self._shear_line(effect.cut, right=effect.right)

    def _shear_line(self, cut: float, *, right: bool) -> tuple[Array, Array]:
        """The influence line for V, which has two ordinates at its cut."""
        start = self._bay_start(cut, right=right)
        # V at the support has already lost any load before it. Put that back, and take off each load before the cut.
        from_reactions = start.shear + ~start.loads_beyond
        which, passed = either_side(self.x, cut)
        return self.x[which], from_reactions[which] - passed

    def moment_line(self, cut: float, *, right: bool) -> tuple[Array, Array]:
        """The influence line for M. It bends at its cut, so a cut between two loads gets a load of its own."""
        start = self._bay_start(cut, right=right)
        load_lever = start.loads_beyond * np.maximum(cut - self.x, 0.0)
        ordinates = start.moment + start.shear * (cut - start.x) - load_lever
        k = int(np.searchsorted(self.x, cut))
        if self.x[k] == cut:
            return self.x, ordinates
        _, at_cut = BeamUnitLoads(self._equations, [cut]).moment_line(cut, right=right)
        return np.insert(self.x, k, cut), np.insert(ordinates, k, at_cut)

    def _bay_start(self, cut: float, *, right: bool) -> _BayStart:
        bay = self.beam.bay(cut, right=right)
        if bay == 0:  # the left overhang, which starts from a free end
            nil = np.zeros_like(self.x)
            return _BayStart(0.0, shear=nil, moment=nil, loads_beyond=self.x >= 0)
        support = bay - 1
        x = self.beam.seats[support]
        return _BayStart(x, self._shears[support, RIGHT], self._moments[support, RIGHT], self.x > x)


def either_side(x: Array, cut: float) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """The load of each ordinate, and whether it lies before the cut. One on the cut is taken both ways."""
    on_cut = np.flatnonzero(x == cut)
    which = np.insert(np.arange(len(x)), on_cut, on_cut)
    passed = np.insert(x < cut, on_cut, True)
    return which, passed
