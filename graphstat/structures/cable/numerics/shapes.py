"""The shape that a cable takes from a given pull at A: as a polygon on the drawing's strips, or as the true curve."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import cosh, sinh
from typing import NamedTuple

from graphstat.model.loads import PointLoad
from graphstat.numerics.roots import root_between
from graphstat.structures.cable.model import SAME_X, XY, Cable, Guided, Piece, Stretch

_RUNAWAY = 12.0  # asinh of a slope far beyond any that is accepted


class Runaway(Exception):
    """The cable turns vertical before it reaches B: upward if `way` is positive."""

    def __init__(self, way: float) -> None:
        self.way = way


class State(NamedTuple):
    """A point of the cable, the length to it from A, and the pull (h, v) of the part beyond it."""

    x: float
    y: float
    s: float
    h: float
    v: float

    @property
    def tension(self) -> float:
        return math.hypot(self.h, self.v)

    def straight_on(self, x: float) -> "State":
        run = (x - self.x) / self.h
        return State(x, self.y + run * self.v, self.s + run * self.tension, self.h, self.v)

    def past(self, fx: float, fy: float) -> "State":
        return State(self.x, self.y, self.s, self.h - fx, self.v - fy)


@dataclass(frozen=True)
class Shape:
    """A hanging cable, in segments from one single load to the next. Between two states it is taken as straight."""

    cable: Cable
    segments: list[list[State]]

    @property
    def states(self) -> list[State]:
        return [state for segment in self.segments for state in segment]

    @property
    def start(self) -> State:
        return self.segments[0][0]

    @property
    def end(self) -> State:
        return self.segments[-1][-1]

    def at(self, x: float) -> State:
        """Just left of any load there."""
        reached = x - SAME_X * self.cable.span
        return next((state for state in self.states if state.x >= reached), self.end).straight_on(x)

    @property
    def sag(self) -> float:
        """Below the chord, unless the cable bows further above it."""
        depths = [self.cable.chord_at(state.x) - state.y for state in self.states]
        return max(depths) if max(depths) >= -min(depths) * (1 - 1e-6) else min(depths)

    @property
    def max_tension(self) -> float:
        return max(state.tension for state in self.states)


def polygon(cable: Cable, pieces: Sequence[Piece], h: float, v: float) -> Shape:
    """The shape under the drawing's own strips, from a pull (h, v) at A."""
    state = State(*cable.a, 0.0, h, v)
    segments = [[state]]
    for piece in pieces:
        load = piece.load
        state = state.straight_on(_meeting(state, load) if isinstance(load, Guided) else load.x)
        segments[-1].append(state)
        state = _past_weight(state, piece) if piece.weight else state.past(load.fx, load.fy)
        if piece.strip is None:
            segments.append([])
        segments[-1].append(state)
    segments[-1].append(state.straight_on(cable.b[0]))
    return Shape(cable, segments)


def _meeting(state: State, load: PointLoad) -> float:
    """The x at which the load has no moment about the cable."""
    cross = state.h * load.fy - state.v * load.fx
    moment = (load.x - state.x) * load.fy - (load.y - state.y) * load.fx
    return state.x + state.h * moment / cross if cross else math.nan


def _past_weight(state: State, piece: Piece) -> State:
    """The strip weighs as much as its two strings, of which the second has the slope sinh θ that is sought."""
    assert piece.strip is not None
    before = piece.weight * (state.x - piece.strip.start) / state.h
    after = piece.weight * (piece.strip.end - state.x) / state.h
    if abs(after) >= 1:
        raise Runaway(after)
    known = (state.v - piece.load.fy + before * state.tension) / state.h  # = sinh θ − after · cosh θ
    angle = math.atanh(after) + math.asinh(known / math.sqrt(1 - after * after))
    if abs(angle) > _RUNAWAY:
        raise Runaway(angle)
    return State(state.x, state.y, state.s, state.h, state.h * sinh(angle))


@dataclass(frozen=True)
class TrueCurve:
    """The cable under its loads as they are given: H y″ = p + w √(1 + y′²), for p per span and w per length.

    A step of the integration turns no more than about `turn`.
    """

    cable: Cable
    stretches: Sequence[Stretch]
    loads: Sequence[PointLoad]
    turn: float

    def shape(self, h: float, v: float, *, whole: bool = False) -> Shape:
        """If `whole`, with points enough to draw it, the lowest point and the point of greatest sag."""
        loads = {load.x: load for load in self.loads}
        state = State(*self.cable.a, 0.0, h, v)
        segments = [[state]]
        for stretch in self.stretches:
            parts = stretch.parts(8) if whole and stretch.size else [stretch]
            for part in parts:
                start = state
                state = self._across(start, part, part.end)
                if whole:
                    segments[-1] += self._turning_points(start, state, part)
                segments[-1].append(state)
            if load := loads.get(stretch.end):
                state = state.past(load.fx, load.fy)
                segments.append([state])
        return Shape(self.cable, segments)

    def _turning_points(self, start: State, end: State, stretch: Stretch) -> list[State]:
        """Where the cable is horizontal or parallel to its chord, if it is so between two states."""

        def with_slope(slope: float) -> State:
            def excess(x: float) -> float:
                return self._across(start, stretch, x).v - slope * start.h

            one, other = ((state.x, state.v - slope * state.h) for state in (start, end))
            x = root_between(excess, one, other, 1e-14 * self.cable.span)
            return self._across(start, stretch, x)

        passed = [m for m in {0.0, self.cable.slope} if (start.v - m * start.h) * (end.v - m * end.h) < 0]
        return sorted(map(with_slope, passed))

    def _across(self, state: State, stretch: Stretch, end: float) -> State:
        """The state at x = `end`, from one at the start of the stretch."""
        if not stretch.size:
            return state.straight_on(end)
        integrated = self._integrated(state, stretch, end)
        if any(stretch.per_length):
            return integrated
        # With no load per length, the height and the pull are polynomials, and only the length needs integrating.
        run = end - state.x
        p, dp = _per_thrust(stretch.per_span, stretch, state.h)
        y = state.y + run * (state.v / state.h + run * (p / 2 + run * dp / 6))
        return integrated._replace(y=y, v=state.v + state.h * run * (p + run * dp / 2))

    def _integrated(self, state: State, stretch: Stretch, end: float) -> State:
        """By Runge and Kutta's rule in θ = asinh y′, for which θ′ = (p / cosh θ + w) / H."""
        h = state.h
        p, dp = _per_thrust(stretch.per_span, stretch, h)
        w, dw = _per_thrust(stretch.per_length, stretch, h)
        most_p = max(map(abs, stretch.per_span)) / h
        most_w = max(map(abs, stretch.per_length)) / h
        least_rate = 1 / (stretch.end - stretch.start)

        run = end - state.x
        x = 0.0
        y = state.y
        length = state.s
        angle = math.asinh(state.v / h)
        while x < run:
            if abs(angle) > _RUNAWAY:
                raise Runaway(angle)
            cosh1 = cosh(angle)
            step = min(self.turn / max(most_p / cosh1 + most_w, least_rate), run - x)
            middle = x + step / 2
            far = run if step == run - x else x + step

            k1 = (p + dp * x) / cosh1 + w + dw * x
            angle2 = angle + step / 2 * k1
            cosh2 = cosh(angle2)
            k2 = (p + dp * middle) / cosh2 + w + dw * middle
            angle3 = angle + step / 2 * k2
            cosh3 = cosh(angle3)
            k3 = (p + dp * middle) / cosh3 + w + dw * middle
            angle4 = angle + step * k3
            cosh4 = cosh(angle4)
            k4 = (p + dp * far) / cosh4 + w + dw * far

            y += step / 6 * (sinh(angle) + 2 * (sinh(angle2) + sinh(angle3)) + sinh(angle4))
            length += step / 6 * (cosh1 + 2 * (cosh2 + cosh3) + cosh4)
            angle += step / 6 * (k1 + 2 * (k2 + k3) + k4)
            x = far
        return State(end, y, length, h, h * sinh(angle))


def _per_thrust(intensities: XY, stretch: Stretch, h: float) -> XY:
    """An intensity at the start of a stretch and its rate of change along it, each divided by H."""
    first, last = intensities
    return first / h, (last - first) / h / (stretch.end - stretch.start)


def runs_forward(shape: Shape) -> bool:
    """A string that runs back from its load would push."""
    slack = SAME_X * shape.cable.span
    return all(far.x >= near.x - slack for near, far in pairwise(shape.states))
