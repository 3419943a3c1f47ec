"""A beam under one case, or under unit loads: reactions, sections, slopes and deflections."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array, RunningIntegral, gauss_points
from graphstat.structures.beam.model import SupportMovement, load_places
from graphstat.structures.beam.numerics.slopes import SingleLoads, SlopeEquations

Sides = NDArray[np.bool_] | bool


def _count(places: Array, x: Array, right: Sides) -> NDArray[np.intp]:
    """How many places lie before cuts just left or right of x."""
    return np.where(right, np.searchsorted(places, x, side="right"), np.searchsorted(places, x))


def _running(values: Array) -> Array:
    return np.concatenate([[0.0], np.cumsum(values)])


class BeamBending:
    """`reactions` has a row (fx, fy, m) for each support. `held`, `moments` and `slopes` are as in `Ends`."""

    def __init__(self, equations: SlopeEquations, case: Case, movements: Mapping[str, SupportMovement]) -> None:
        self.equations, self.case = equations, case
        beam = self.beam = equations.beam
        self._seats, self.knots = np.array(beam.seats), np.array(sorted({*beam.knots, *load_places(case)}))
        points = np.array(sorted((p.x, p.fx, -p.fy, p.m) for p in case.loads)).reshape(-1, 4)
        self._x, self._fx, self._down, self._couples = points.T
        # Between knots a load's effect is a cubic in its place, so Gauss's points stand for a distributed one exactly.
        nodes, weights = (each.ravel() for each in gauss_points(self.knots[:-1], self.knots[1:]))
        spread = weights * self._intensity(nodes)
        x, down = np.concatenate([[0.0], self._x, nodes]), np.concatenate([[0.0], self._down, spread])
        loads = SingleLoads(x, down, np.concatenate([[0.0], self._couples, 0 * nodes]))
        self._rises, turns = np.array([(each.rise, each.turn) for each in beam.rises(movements)]).T
        first = np.arange(len(x)) == 0
        ends = equations.solve(loads, np.outer(self._rises, first), np.outer(turns, first))
        self.held, self.slopes, self.moments = (each.sum(axis=-1) for each in (ends.held, ends.slopes, ends.moments))
        self._kinks = [each.sum(axis=-1) for each in ends.kinks]
        self._shears = equations.shears(loads, ends.moments).sum(axis=-1)
        couples = (self.moments[:, 0] - self.moments[:, 1]) * [support.fixed for support in beam.supports]
        self.reactions = np.column_stack([self._along(), self._shears[:, 1] - self._shears[:, 0], couples])
        self.load = float(np.abs(down).sum() + np.abs(self._fx).sum() + np.abs(self._couples).sum() / beam.reach)

    def _intensity(self, x: Array) -> Array:
        loads = (np.interp(x, [w.start, w.end], [w.first, w.last], 0.0, 0.0) for w in self.case.line_loads)
        return sum(loads, np.zeros_like(x))

    def _along(self) -> Array:
        """Supports that hold the beam lengthwise share a force as the ends of a uniform bar do."""
        holds = np.array([support.kind != "roller" for support in self.beam.supports])
        found = np.zeros(len(holds))
        found[holds] = [-self._fx @ np.interp(self._x, self._seats[holds], own) for own in np.eye(holds.sum())]
        return found

    def sections(self, x: Array, right: Sides = False) -> Array:
        """Rows (N, V, M), each carried on from the support before it."""
        bay, passed = _count(self._seats, x, right), _count(self._x, x, right)
        start = np.concatenate([[0.0], self._seats])[bay]
        earlier = np.searchsorted(self._x, start, side="right") * (bay > 0)
        down, turning = (
            sums[passed] - sums[earlier]
            for sums in (_running(self._down), _running(self._down * self._x - self._couples))
        )
        v, m = (np.concatenate([[0.0], each[:, 1]])[bay] for each in (self._shears, self.moments))
        v, m = v - down, m + v * (x - start) - down * x + turning
        for load in self.case.line_loads:
            a, b = np.clip(start, load.start, load.end), np.clip(x, load.start, load.end)
            wa, wb = (np.interp(each, [load.start, load.end], [load.first, load.last]) for each in (a, b))
            total = (wa + wb) * (b - a) / 2
            v, m = v - total, m - total * (x - b) - (2 * wa + wb) * (b - a) ** 2 / 6
        return np.column_stack([-_running(self._fx)[passed] - _running(self.reactions[:, 0])[bay], v, m])

    def value(self, effect: Effect) -> float:
        column = 2 if effect.is_moment else 1
        if effect.cut is None:
            return float(self.reactions[self.beam.names.index(effect.path[1]), column])
        return float(self.sections(np.array([effect.cut]), effect.right)[0, column])

    @cached_property
    def _curvature(self) -> RunningIntegral:
        ends, values = np.array([[each.end, each.stiffness] for each in self.beam.stretches]).T

        def bend(x: Array) -> Array:
            curvature = self.sections(x)[:, 2] / values[np.minimum(np.searchsorted(ends, x), len(ends) - 1)]
            return np.column_stack([curvature, curvature * x])

        return RunningIntegral(bend, self.knots)

    def shape(self, x: Array, right: Sides = False) -> Array:
        """Rows (dy, slope), by integrating M/EI from the support before, or back from the first."""
        k = np.maximum(_count(self._seats, x, right) - 1, 0)
        start = self._seats[k]
        area, moment = (self._curvature(x) - self._curvature(self._seats)[k]).T
        dy, slope = self._rises[k] + self.slopes[k] * (x - start) + area * x - moment, self.slopes[k] + area
        for index, (span, kinks) in enumerate(zip(self.equations.spans, self._kinks, strict=True)):
            for at, kink in zip(span.releases, kinks.tolist(), strict=True):
                beyond = (k == index) & (at < span.end) & ((x > at) | ((x == at) & right))
                dy, slope = dy + beyond * kink * (x - at), slope + beyond * kink
        return np.column_stack([dy, slope])

    def zeros(self, values: Callable[[Array, Sides], Array], nil: float) -> list[float]:
        """Where a function changes its sign between knots; values within `nil` have none."""
        shares = np.linspace(0, 1, 13)
        grid = self.knots[:-1, None] * (1 - shares) + self.knots[1:, None] * shares
        found = values(grid.ravel(), np.tile(shares < 1, len(grid))).reshape(grid.shape)
        signs = np.sign(found) * (np.abs(found) > nil)
        on_grid = grid[:, 1:-1][(signs[:, 1:-1] == 0) & (signs[:, :-2] * signs[:, 2:] < 0)]
        crosses = signs[:, :-1] * signs[:, 1:] < 0
        low, high, sign = grid[:, :-1][crosses], grid[:, 1:][crosses], signs[:, :-1][crosses]
        for _ in range(6 if len(low) else 0):
            trials = low[:, None] + (high - low)[:, None] * np.linspace(0, 1, 65)
            same = values(trials[:, 1:-1].ravel(), False).reshape(len(low), -1) * sign[:, None] > 0
            kept, rows = np.cumprod(same, axis=1).sum(axis=1), np.arange(len(low))
            low, high = trials[rows, kept], trials[rows, kept + 1]
        return sorted([*on_grid.tolist(), *((low + high) / 2).tolist()])


class BeamUnitLoads:
    """A downward load of 1 at each of `x` in turn."""

    def __init__(self, equations: SlopeEquations, x: Iterable[float]) -> None:
        self._equations, self.beam, self.x = equations, equations.beam, np.fromiter(x, float)
        loads, still = SingleLoads(self.x, np.ones_like(self.x), np.zeros_like(self.x)), np.zeros(len(self.beam.seats))
        self._moments = equations.solve(loads, *[np.outer(still, self.x)] * 2).moments
        self._shears = equations.shears(loads, self._moments)

    def line(self, effect: Effect) -> tuple[Array, Array]:
        """x and the ordinates. The line for V has two at its cut."""
        if effect.cut is None:
            k = self.beam.names.index(effect.path[1])
            before, beyond = -self._moments[k] if effect.is_moment else self._shears[k]
            return self.x, beyond - before
        if effect.is_moment:
            return self.moment_line(effect.cut, right=effect.right)
        _, v, _, within = self._bay(effect.cut, effect.right)
        # The sums at the support have already passed a load that is not within the bay.
        which, passed = either_side(self.x, effect.cut)
        return self.x[which], (v + ~within)[which] - passed

    def moment_line(self, cut: float, *, right: bool) -> tuple[Array, Array]:
        """The line bends at its cut, so a cut between two loads gets a load of its own."""
        start, v, m, within = self._bay(cut, right)
        y, k = m + v * (cut - start) - within * np.maximum(cut - self.x, 0.0), int(np.searchsorted(self.x, cut))
        if self.x[k] == cut:
            return self.x, y
        return np.insert(self.x, k, cut), np.insert(
            y, k, BeamUnitLoads(self._equations, [cut]).moment_line(cut, right=right)[1]
        )

    def _bay(self, cut: float, right: bool) -> tuple[float, Array, Array, NDArray[np.bool_]]:
        """The x of the support before a cut, V and M just beyond that, and which loads lie beyond it."""
        if bay := self.beam.bay(cut, right=right):
            start = self.beam.seats[bay - 1]
            return start, self._shears[bay - 1, 1], self._moments[bay - 1, 1], self.x > start
        return 0.0, 0 * self.x, 0 * self.x, self.x >= 0


def either_side(x: Array, cut: float) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """The load of each ordinate, and whether it lies before the cut. One on the cut is taken both ways."""
    which, on = np.arange(len(x)), np.flatnonzero(x == cut)
    return np.insert(which, on, on), np.insert(x < cut, on, True)
