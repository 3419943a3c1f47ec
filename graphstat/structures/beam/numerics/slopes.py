"""Taleb's method: the end moments of each span in terms of its end slopes, equated at the supports.

Moments are sagging, slopes anticlockwise. Loads are columns, so that many unit loads are solved at once.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.quadrature import Array, RunningIntegral
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.numerics.supports import HoldingForces, SupportEquations

LEFT, RIGHT = 0, 1  # the sides of a support, as indices

# A sagging span turns clockwise at its left end, and anticlockwise at its right.
_END_SIGNS = np.array([-1.0, 1.0])


def stiffness_along(beam: Beam) -> Callable[[Array], Array]:
    """EI as a function of x. Where it steps, the value is that on the left."""
    ends = np.array([stretch.end for stretch in beam.stretches])
    stiffnesses = np.array([stretch.stiffness for stretch in beam.stretches])

    def stiffness_at(x: Array) -> Array:
        return stiffnesses[np.minimum(np.searchsorted(ends, x), len(ends) - 1)]

    return stiffness_at


@dataclass(frozen=True, eq=False)
class SingleLoads:
    """Downward forces and anticlockwise couples at `x`. With each, the whole beam may have a free `curvature`."""

    x: Array
    down: Array
    couples: Array
    curvature: Array | float = 0.0


@dataclass(frozen=True, eq=False)
class SpanEnds:
    """The moments and slopes at the ends of the spans, with one load to each place in the last axis.

    held: the moments with every support held against turning, as [support, side, load].
    slopes: the slope at each support, as [support, load].
    moments: the final moments, as [support, side, load].
    kinks: for each span, the jump of slope at each of its releases.
    """

    held: Array
    slopes: Array
    moments: Array
    kinks: list[Array]


class ElasticSpan:
    """The length of a beam between two supports, and how its end moments depend on its end slopes.

    releases: the x of each place where M is known: a hinge, or an end that has no slope to equate.
    stiffness: the moment at either end (rows) for a unit slope at either end (columns).
    """

    def __init__(self, beam: Beam, start: float, end: float, releases: list[float]) -> None:
        self.start, self.end = start, end
        self.length = end - start
        self.releases = releases
        self._stiffness_at = stiffness_along(beam)
        knots = np.array([x for x in beam.knots if start <= x <= end])
        self._flexibility = RunningIntegral(self._flexibility_per_length, knots)
        # Dividing by this brings the equations near 1, so that the units cannot cost figures.
        self._scale = float(np.trace(self._flexibility.total))
        self._inverse = self._inverted_equations()
        self.stiffness: Array = self._inverse[:2, :2] * _END_SIGNS / self._scale

    def unit_moments(self, x: Array) -> Array:
        """M at each x for a unit moment at the left end, and for one at the right."""
        return np.column_stack([self.end - x, x - self.start]) / self.length

    def _flexibility_per_length(self, x: Array) -> Array:
        """m₁·m₂ / EI, for each pair of unit end moments."""
        m = self.unit_moments(x)
        result: Array = m[:, :, None] * m[:, None, :] / self._stiffness_at(x)[:, None, None]
        return result

    def _inverted_equations(self) -> Array:
        """The inverse of the equations for the end moments and kinks: two of slope, and one for each release."""
        count = len(self.releases)
        flexibility = self._flexibility.total / self._scale
        at_releases = self.unit_moments(np.array(self.releases))
        equations = np.block([[flexibility, at_releases.T], [at_releases, np.zeros((count, count))]])
        inverse: Array = np.linalg.inv(equations)
        # Rounding must not lend stiffness to a released end, or to a span that statics alone decides.
        stiff = np.array([count < 2 and x not in self.releases for x in (self.start, self.end)])
        inverse[:2, :2] *= np.outer(stiff, stiff)
        return inverse

    def held(self, loads: SingleLoads, chord_slope: Array, overhang_moment: Array) -> Array:
        """The two end moments, then the kinks, with both ends held horizontal. Each load has a column.

        chord_slope: the slope of the line between the two supports, once they have moved.
        overhang_moment: M at the left end, if that end is released.
        """
        inside = (loads.x > self.start) & (loads.x <= self.end)
        x = np.clip(loads.x, self.start, self.end)
        down = loads.down * inside
        couples = loads.couples * inside

        # On a simple span, M is two lines that meet at the load, each nil at its own support.
        about_right = down * (self.end - x) + couples
        about_left = down * (x - self.start) - couples

        # The simple span's end rotations are ∫ M·m / EI, taken on either side of the load.
        up_to_load = np.zeros((len(x), 2, 2))
        if inside.any():
            up_to_load[inside] = self._flexibility(x[inside])
        before = up_to_load[:, RIGHT].T
        beyond = (self._flexibility.total - up_to_load)[:, LEFT].T
        rotations = -(about_right * before + about_left * beyond) - _END_SIGNS[:, None] * chord_slope
        rotations -= loads.curvature * self.length / 2

        # At a release, the end moments must take away the simple span's M.
        misfits = [rotations / self._scale]
        at_releases = self.unit_moments(np.array(self.releases))
        for release, (m_left, m_right) in zip(self.releases, at_releases, strict=True):
            simple_moment = np.where(x <= release, about_left * m_left, about_right * m_right)
            known_moment = overhang_moment * (release == self.start)
            misfits.append(-(simple_moment - known_moment))

        found: Array = self._inverse @ np.vstack(misfits)
        found[2:] *= self._scale
        return found

    def kinks(self, slopes: Array) -> Array:
        """The jump of slope at each release when the two ends turn to `slopes`."""
        result: Array = self._inverse[2:, :2] * _END_SIGNS @ slopes
        return result


class SlopeEquations:
    """The slope-deflection equations of a beam: M is the same on both sides of a support that can turn.

    They take every support as rigid, and moved by a known amount. `supports` finds that amount where one gives.

    unknown: the supports that have an equation, where the beam runs on and is free to turn.
    factors: the moment for a unit slope, as [support, side, support that turns].
    """

    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        free_to_turn = [k for k, support in enumerate(beam.supports) if not support.takes_couple]
        breaks = (0.0, beam.length, *beam.hinges)
        self.unknown = [k for k in free_to_turn if beam.seats[k] not in breaks]
        pinned_ends = [beam.seats[k] for k in free_to_turn if k not in self.unknown]
        releases = sorted({*pinned_ends, *beam.hinges})
        self.spans = [
            ElasticSpan(beam, start, end, [x for x in releases if start <= x <= end]) for start, end in beam.spans
        ]
        self.factors = np.zeros((len(beam.supports), 2, len(beam.supports)))
        for k, span in enumerate(self.spans):
            self.factors[k, RIGHT, k : k + 2] = span.stiffness[LEFT]
            self.factors[k + 1, LEFT, k : k + 2] = span.stiffness[RIGHT]

    def solve(self, loads: SingleLoads, rises: Array, turns: Array) -> SpanEnds:
        """Hold every support against turning, then let them turn until the moments balance.

        rises, turns: the movements forced on the supports, as [support, load].
        """
        held, held_kinks = self._held(loads, rises)

        jump_per_slope = self.factors[:, LEFT] - self.factors[:, RIGHT]
        unbalanced = held[:, RIGHT] - held[:, LEFT] - jump_per_slope @ turns
        unknown = self.unknown
        slopes = turns.copy()
        slopes[unknown] = np.linalg.solve(jump_per_slope[np.ix_(unknown, unknown)], unbalanced[unknown])

        kinks = [held_kinks[k] + span.kinks(slopes[k : k + 2]) for k, span in enumerate(self.spans)]
        return SpanEnds(held=held, slopes=slopes, moments=held + self.factors @ slopes, kinks=kinks)

    def _held(self, loads: SingleLoads, rises: Array) -> tuple[Array, list[Array]]:
        """The fixed-end moments at the supports, and the kinks in each span."""
        seats = self.beam.seats
        first, last = seats[0], seats[-1]
        held = np.zeros((len(seats), 2, len(loads.x)))
        # The overhangs are cantilevers.
        held[0, LEFT] = (loads.x <= first) * (-loads.down * (first - loads.x) - loads.couples)
        held[-1, RIGHT] = (loads.x > last) * (-loads.down * (loads.x - last) + loads.couples)
        kinks = []
        for k, span in enumerate(self.spans):
            chord_slope = (rises[k + 1] - rises[k]) / span.length
            overhang_moment = held[0, LEFT] * (k == 0)
            found = span.held(loads, chord_slope, overhang_moment)
            held[k, RIGHT], held[k + 1, LEFT] = found[:2]
            kinks.append(found[2:])
        return held, kinks

    def shears(self, loads: SingleLoads, moments: Array) -> Array:
        """V on either side of each support, from the balance of each span.

        A load on a support counts as left of it. `moments` and the result are [support, side, load].
        """
        seats = self.beam.seats
        shears = np.zeros_like(moments)
        shears[0, LEFT] = -loads.down * (loads.x <= seats[0])
        shears[-1, RIGHT] = loads.down * (loads.x > seats[-1])
        for k, span in enumerate(self.spans):
            inside = (loads.x > span.start) & (loads.x <= span.end)
            about_right = inside * (loads.down * (span.end - loads.x) + loads.couples)
            shears[k, RIGHT] = (about_right + moments[k + 1, LEFT] - moments[k, RIGHT]) / span.length
            shears[k + 1, LEFT] = shears[k, RIGHT] - inside * loads.down
        return shears

    def holding_forces(self, loads: SingleLoads, moments: Array) -> HoldingForces:
        """A vertical reaction is the jump of V at its support, and a fixing couple is the jump of M."""
        shears = self.shears(loads, moments)
        takes_couple = np.array([[support.takes_couple] for support in self.beam.supports])
        couples = (moments[:, LEFT] - moments[:, RIGHT]) * takes_couple
        return HoldingForces(fy=shears[:, RIGHT] - shears[:, LEFT], m=couples)

    @cached_property
    def supports(self) -> SupportEquations:
        """They need the beam's stiffness: the forces that raise each support by 1, and then turn each by 1."""
        nil = np.zeros(2 * len(self.beam.supports))
        no_loads = SingleLoads(nil, down=nil, couples=nil)
        rises, turns = np.split(np.eye(len(nil)), 2)
        moments = self.solve(no_loads, rises, turns).moments
        return SupportEquations(self.beam, self.holding_forces(no_loads, moments))
