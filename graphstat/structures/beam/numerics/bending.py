"""A beam under one case: reactions, sections, slopes and deflections."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.model.effects import Effect
from graphstat.model.loads import Case, LineLoad
from graphstat.model.quadrature import Array, RunningIntegral, gauss_points
from graphstat.structures.beam.model import effect_part
from graphstat.structures.beam.model.loads import load_places, loads_across, loads_along
from graphstat.structures.beam.model.supports import SupportMovement
from graphstat.structures.beam.numerics.slopes import RIGHT, SingleLoads, SlopeEquations, stiffness_along
from graphstat.structures.beam.numerics.supports import HoldingForces, LengthwiseActions

Sides = NDArray[np.bool_] | bool  # for each cut, whether it is just right of its x

_COLUMNS = {"N": 0, "V": 1, "M": 2, "fx": 0, "fy": 1, "m": 2}  # of a section, and of a reaction


def _count_before(places: Array, x: Array, right: Sides) -> NDArray[np.intp]:
    """How many of the sorted `places` lie before each cut, just left or right of its x."""
    return np.where(right, np.searchsorted(places, x, side="right"), np.searchsorted(places, x))


def _running_sums(values: Array) -> Array:
    """The sum of the first k values, for k from none to all."""
    return np.concatenate([[0.0], np.cumsum(values)])


def _resultant_between(load: LineLoad, start: Array, x: Array) -> tuple[Array, Array]:
    """The part of a distributed load that lies from each `start` to each x, and its moment about that x."""
    a = np.clip(start, load.start, load.end)
    b = np.clip(x, load.start, load.end)
    w_a = np.interp(a, [load.start, load.end], [load.first, load.last])
    w_b = np.interp(b, [load.start, load.end], [load.first, load.last])
    resultant = (w_a + w_b) * (b - a) / 2
    about_b = (2 * w_a + w_b) * (b - a) ** 2 / 6
    return resultant, resultant * (x - b) + about_b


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
    forced: a row (shift, rise, turn) for each support, as it is moved.
    rises, turns: how far the beam itself rises at each support, and turns at one that takes a couple.
    load: the size of all the loads together, against which a small result is judged.
    restraint: the greatest moment that holds the beam against its loads and its forced movements.
    """

    def __init__(self, equations: SlopeEquations, case: Case, movements: Mapping[str, SupportMovement]) -> None:
        self.equations = equations
        self.case = case
        self.beam = beam = equations.beam
        self.knots = np.array(sorted({*beam.knots, *load_places(case)}))
        self._seats = np.array(beam.seats)
        self._across = loads_across(case)
        self._along = loads_along(case)
        point_loads = sorted((load.x, load.fx, -load.fy, load.m) for load in case.loads)
        self._x, self._fx, self._down, self._couples = np.array(point_loads).reshape(-1, 4).T
        self.forced = np.array([(each.shift, each.rise, each.turn) for each in beam.in_order(movements)])
        self._shifts, self.rises, self.turns = self.forced.T

        loads = self._single_loads()
        self._bend(loads)
        self.restraint = float(np.abs(self.held).max())
        self._left_end_shift = 0.0
        fx = np.zeros(len(beam.supports))
        if beam.gives or beam.has_inclined_supports or not case.is_vertical or case.strain or self._shifts.any():
            fx = self._balance_supports(loads)
        self.reactions = np.column_stack([fx, *self._holding])

        spread_along = sum((abs(each.first) + abs(each.last)) * (each.end - each.start) / 2 for each in self._along)
        forces = np.abs(loads.down).sum() + np.abs(self._fx).sum() + spread_along
        self.load = float(forces + np.abs(self._couples).sum() / beam.reach)

    def _bend(self, loads: SingleLoads) -> None:
        """Solve the slope equations, with the supports where they now stand."""
        equations = self.equations
        first_column = np.arange(len(loads.x)) == 0
        ends = equations.solve(loads, np.outer(self.rises, first_column), np.outer(self.turns, first_column))
        self.held = ends.held.sum(axis=-1)
        self.slopes = ends.slopes.sum(axis=-1)
        self.moments = ends.moments.sum(axis=-1)
        self._kinks = [kinks.sum(axis=-1) for kinks in ends.kinks]
        self._shears = equations.shears(loads, ends.moments).sum(axis=-1)
        fy, m = equations.holding_forces(loads, ends.moments)
        self._holding = HoldingForces(fy.sum(axis=-1), m.sum(axis=-1))

    def _balance_supports(self, loads: SingleLoads) -> Array:
        """Let the supports give, and return their horizontal reactions."""
        pushes, _ = self._pushes(np.array([self.beam.length]), right=True)
        _, push_areas = self._pushes(self._seats)
        along = LengthwiseActions(pushes[0], push_areas, self._shifts, self.case.strain)
        found = self.equations.supports.solve(self._holding, along)
        self._left_end_shift = float(found.left_end_shift[0])
        if self.beam.gives or self.beam.has_inclined_supports:
            self.rises = self.rises + found.rises
            self.turns = self.turns + found.turns
            self._bend(loads)
        return found.fx

    def _pushes(self, x: Array, right: Sides = False) -> tuple[Array, Array]:
        """The sum of the loads along the beam before each cut, and the integral of that sum from the left end."""
        before_cut = _count_before(self._x, x, right)
        total = _running_sums(self._fx)[before_cut]
        area = total * x - _running_sums(self._fx * self._x)[before_cut]
        for load in self._along:
            resultant, about_cut = _resultant_between(load, np.zeros_like(x), x)
            total = total + resultant
            area = area + about_cut
        return total, area

    def _single_loads(self) -> SingleLoads:
        """The case as single loads. The first is nil: its column carries the forced movements and curvature."""
        # Between knots a load's effect is a cubic in its place,
        # so Gauss's points stand for a distributed load exactly.
        nodes, lengths = gauss_points(self.knots[:-1], self.knots[1:])
        x = nodes.ravel()
        down = lengths.ravel() * self._intensity(x)
        return SingleLoads(
            x=np.concatenate([[0.0], self._x, x]),
            down=np.concatenate([[0.0], self._down, down]),
            couples=np.concatenate([[0.0], self._couples, np.zeros_like(x)]),
            curvature=np.concatenate([[self.case.curvature], np.zeros(len(self._x) + len(x))]),
        )

    def _intensity(self, x: Array) -> Array:
        """The distributed load per length at each x."""
        total = np.zeros_like(x)
        for load in self._across:
            total += np.interp(x, [load.start, load.end], [load.first, load.last], left=0.0, right=0.0)
        return total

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

        for load in self._across:
            resultant, about_cut = _resultant_between(load, start, x)
            shear = shear - resultant
            moment = moment - about_cut

        pushes, _ = self._pushes(x, right)
        tension = -pushes - _running_sums(self.reactions[:, 0])[bay]
        return np.column_stack([tension, shear, moment])

    def shifts(self, x: Array) -> Array:
        """How far the beam moves to the right at each x."""
        shifts: Array = self._left_end_shift + self.case.strain * x
        if self.beam.axial_stiffness is None:
            return shifts
        _, of_loads = self._pushes(x)
        of_reactions = np.maximum(x[:, None] - self._seats, 0.0) @ self.reactions[:, 0]
        stretched: Array = shifts - (of_loads + of_reactions) / self.beam.axial_stiffness
        return stretched

    def curvatures(self, x: Array, right: Sides = False) -> Array:
        """M/EI at each cut, together with the curvature that the beam takes by itself."""
        stiffnesses = stiffness_along(self.beam)(np.where(right, np.nextafter(x, np.inf), x))
        return self.sections(x, right)[:, _COLUMNS["M"]] / stiffnesses + self.case.curvature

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

        def per_length(x: Array) -> Array:
            curvature = self.curvatures(x)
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
