"""Taleb's method: the end moments of each span in terms of its end slopes, equated at the supports.

Moments are sagging, slopes anticlockwise. Loads are columns, so that many unit loads are solved at once.
"""

from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array, RunningIntegral
from graphstat.structures.beam.model import Beam

_ENDS = np.array([-1.0, 1.0])  # a sagging span turns clockwise at its left end, and anticlockwise at its right


@dataclass(frozen=True, eq=False)
class SingleLoads:
    """Downward forces and anticlockwise couples at `x`."""

    x: Array
    down: Array
    couples: Array


@dataclass(frozen=True, eq=False)
class SpanEnds:
    """What each load gives, in the last axis. `held` and `moments` are [support, its left or right, load].

    `held` are the moments with every slope nil. `kinks` are the jumps of slope at the hinges of each span.
    """

    held: Array
    slopes: Array
    moments: Array
    kinks: list[Array]


class ElasticSpan:
    """A span with its `releases`, where M is known: its hinges, and any end that has no slope to equate."""

    def __init__(self, beam: Beam, start: float, end: float, releases: list[float]) -> None:
        self.start, self.end, self.length, self.releases = start, end, end - start, releases
        ends, values = np.array([[each.end, each.stiffness] for each in beam.stretches]).T

        def weights(x: Array) -> Array:
            shapes = self.shapes(x)
            stiffness = values[np.minimum(np.searchsorted(ends, x), len(ends) - 1)]
            result: Array = shapes[:, :, None] * shapes[:, None, :] / stiffness[:, None, None]
            return result

        self._running = RunningIntegral(weights, np.array([x for x in beam.knots if start <= x <= end]))
        self._size = float(np.trace(self._running.total))
        shapes, count = self.shapes(np.array(releases)), len(releases)
        bordered = np.block([[self._running.total / self._size, shapes.T], [shapes, np.zeros((count, count))]])
        self._inverse = np.linalg.inv(bordered)
        # Rounding must not lend stiffness to a released end, or to a span that statics alone decides.
        stiff = np.array([count < 2 and x not in releases for x in (start, end)])
        self._inverse[:2, :2] *= np.outer(stiff, stiff)
        self.stiffness: Array = self._inverse[:2, :2] * _ENDS / self._size

    def shapes(self, x: Array) -> Array:
        """M at x for a unit moment at either end."""
        return np.column_stack([self.end - x, x - self.start]) / self.length

    def held(self, loads: SingleLoads, chord: Array, first: Array) -> Array:
        """Rows of end moments, then of kinks, with level ends. `first` is M at a released left end."""
        inside = (loads.x > self.start) & (loads.x <= self.end)
        x, down, couples = np.clip(loads.x, self.start, self.end), loads.down * inside, loads.couples * inside
        running = np.zeros((len(x), 2, 2))
        if inside.any():
            running[inside] = self._running(x[inside])
        before, beyond = running[:, 1].T, (self._running.total - running)[:, 0].T
        rising, falling = down * (self.end - x) + couples, down * (x - self.start) - couples
        turns = -(rising * before + falling * beyond) - _ENDS[:, None] * chord
        free = [
            np.where(x <= at, falling * p, rising * q) - first * (at == self.start)
            for at, (p, q) in zip(self.releases, self.shapes(np.array(self.releases)), strict=True)
        ]
        found: Array = self._inverse @ np.vstack([turns / self._size, *(-each for each in free)])
        found[2:] *= self._size
        return found

    def kinks(self, slopes: Array) -> Array:
        result: Array = self._inverse[2:, :2] * _ENDS @ slopes
        return result


class SlopeEquations:
    """The equations of a beam: one for each support in `unknown`, where the beam runs on and is free to turn."""

    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        free = [k for k, support in enumerate(beam.supports) if not support.fixed]
        self.unknown = [k for k in free if beam.seats[k] not in (0.0, beam.length, *beam.hinges)]
        loose = [beam.seats[k] for k in free if k not in self.unknown]
        self.spans = [
            ElasticSpan(beam, a, b, [x for x in sorted({*loose, *beam.hinges}) if a <= x <= b]) for a, b in beam.spans
        ]
        # [support, side, slope]: the moment on that side of the support for a unit slope.
        self.factors = np.zeros((len(beam.supports), 2, len(beam.supports)))
        for k, span in enumerate(self.spans):
            self.factors[k, 1, k : k + 2], self.factors[k + 1, 0, k : k + 2] = span.stiffness

    def solve(self, loads: SingleLoads, rises: Array, turns: Array) -> SpanEnds:
        """`rises` and `turns` are forced on the supports, as [support, load]."""
        seats = self.beam.seats
        held = np.zeros((len(seats), 2, len(loads.x)))
        held[0, 0] = (loads.x <= seats[0]) * (-loads.down * (seats[0] - loads.x) - loads.couples)
        held[-1, 1] = (loads.x > seats[-1]) * (-loads.down * (loads.x - seats[-1]) + loads.couples)
        kinks = []
        for k, span in enumerate(self.spans):
            found = span.held(loads, (rises[k + 1] - rises[k]) / span.length, held[0, 0] * (k == 0))
            held[k, 1], held[k + 1, 0] = found[:2]
            kinks.append(found[2:])
        slopes, unknown = turns.copy(), self.unknown
        jumps = self.factors[:, 0] - self.factors[:, 1]
        misfit = held[:, 1] - held[:, 0] - jumps @ turns
        slopes[unknown] = np.linalg.solve(jumps[np.ix_(unknown, unknown)], misfit[unknown])
        kinks = [
            kink + span.kinks(slopes[k : k + 2]) for k, (span, kink) in enumerate(zip(self.spans, kinks, strict=True))
        ]
        return SpanEnds(held, slopes, held + self.factors @ slopes, kinks)

    def shears(self, loads: SingleLoads, moments: Array) -> Array:
        """V on either side of each support, from the balance of each span. A load on a support counts as left of it."""
        seats, found = self.beam.seats, np.zeros_like(moments)
        found[0, 0], found[-1, 1] = -loads.down * (loads.x <= seats[0]), loads.down * (loads.x > seats[-1])
        for k, span in enumerate(self.spans):
            inside = (loads.x > span.start) & (loads.x <= span.end)
            turning = inside * (loads.down * (span.end - loads.x) + loads.couples)
            found[k, 1] = (turning + moments[k + 1, 0] - moments[k, 1]) / span.length
            found[k + 1, 0] = found[k, 1] - inside * loads.down
        return found
