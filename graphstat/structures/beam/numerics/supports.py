"""The supports of a beam in balance with it: how far each gives, and its horizontal reaction.

Every quantity here is a linear form: a row of factors, first of the unknowns and then of the data. Each support
says three things of its forces and its movements, and the whole beam must balance along its length.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.beam.model import Beam


class HoldingForces(NamedTuple):
    """The upward force and the anticlockwise couple that hold a beam still at each support, as [support, load]."""

    fy: Array
    m: Array


class LengthwiseActions(NamedTuple):
    """What acts along a beam.

    pushes: the sum of its loads to the right.
    push_areas: the running sum of those loads, integrated from the left end to each support.
    shifts: how far each support is moved to the right.
    strain: the beam's free stretch.
    """

    pushes: Array | float
    push_areas: Array
    shifts: Array
    strain: Array | float


class SupportResponse(NamedTuple):
    """How far the beam `rises` from each support and `turns` on it, the horizontal reactions, and its own shift."""

    rises: Array
    turns: Array
    fx: Array
    left_end_shift: Array


class SupportEquations:
    """The conditions at the supports, solved once for any loads.

    stiffness: the holding forces for a unit rise of each support, and then for a unit turn of each.
    """

    def __init__(self, beam: Beam, stiffness: HoldingForces) -> None:
        self._beam = beam
        count = len(beam.supports)
        self._x = x = np.array(beam.seats)
        unknowns = 3 * count + 1
        forms = np.eye(unknowns + 4 * count + 2)
        self._rises, self._turns, self._fx = np.split(forms[: 3 * count], 3)
        left_end_shift = forms[3 * count]
        holding_fy, holding_m, push_areas, self._forced_shifts = np.split(forms[unknowns:-2], 4)
        self._pushes, self._strain = forms[-2:]

        self._fy = holding_fy + stiffness.fy @ forms[: 2 * count]
        self._couples = holding_m + stiffness.m @ forms[: 2 * count]
        self._tension_areas = -push_areas - np.maximum(x[:, None] - x, 0.0) @ self._fx
        shifts = left_end_shift + np.outer(x, self._strain) + self._tension_areas / (beam.axial_stiffness or np.inf)
        self._slips = shifts - self._forced_shifts

        equations = np.array(list(self._equations()))
        # Each equation is scaled by its greatest term, so that the units cannot cost figures.
        force = max(stretch.stiffness for stretch in beam.stretches) / beam.reach**2
        sizes = np.append(np.repeat([beam.reach, 1.0, force], count), beam.reach)
        equations /= np.abs(equations[:, :unknowns] * sizes).max(axis=1, keepdims=True)
        self._solution = -np.linalg.solve(equations[:, :unknowns], equations[:, unknowns:])

    def _equations(self) -> Iterator[Array]:
        """Forms that must each come to nothing."""
        beam = self._beam
        for k in range(len(beam.supports)):
            yield self._turning(k)
            yield from self._moving(k)
        if beam.is_held_lengthwise:
            yield self._fx.sum(axis=0) + self._pushes
        else:
            yield self._slips[beam.datum]

    def _turning(self, index: int) -> Array:
        """Where a support is free to turn, the slope equations have the slope, and this one is idle."""
        turn: Array = self._turns[index]
        if stiffness := self._beam.supports[index].rotational_stiffness:
            balance: Array = self._couples[index] + stiffness * turn
            return balance
        return turn

    def _moving(self, index: int) -> tuple[Array, Array]:
        support = self._beam.supports[index]
        rise = self._rises[index]
        fx = self._fx[index]
        fy = self._fy[index]
        if support.holds_both_ways:
            return rise, self._anchoring(index)
        if support.is_anchor:
            return fy, self._anchoring(index)
        dx, dy = support.direction
        force_across = dx * fy - dy * fx
        force_along = dx * fx + dy * fy
        movement_along = dx * self._slips[index] + dy * rise
        return force_across, movement_along + force_along / (support.stiffness or np.inf)

    def _anchoring(self, index: int) -> Array:
        """The first anchor holds the beam in its place. From each to the next, it must stretch to fit."""
        anchors = self._beam.anchors
        if index == anchors[0]:
            slip: Array = self._slips[index]
            return slip
        before = anchors[anchors.index(index) - 1]
        moved_apart = self._forced_shifts[index] - self._forced_shifts[before]
        lack_of_fit = moved_apart - self._strain * (self._x[index] - self._x[before])
        area = self._tension_areas[index] - self._tension_areas[before]
        # A beam with no EA is never given a lack of fit.
        misfit: Array = area - (self._beam.axial_stiffness or 0.0) * lack_of_fit
        return misfit

    def solve(self, holding: HoldingForces, along: LengthwiseActions) -> SupportResponse:
        data = np.concatenate([*holding, along.push_areas, along.shifts, [along.pushes, along.strain]])
        found = self._solution @ data
        rises, turns, fx = np.split(found[:-1], 3)
        return SupportResponse(rises, turns, fx, left_end_shift=found[-1:])
