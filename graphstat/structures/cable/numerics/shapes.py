"""The shape that a cable takes from a given pull at A: as a polygon on the drawing's strips, or as the true curve."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.model.loads import PointLoad
from graphstat.numerics.roots import root_between
from graphstat.structures.cable.model import SAME_X, Cable, Guided, Piece, Stretch

_RUNAWAY = 12.0  # asinh of a slope far beyond any that is accepted


class Runaway(Exception):
    """The cable turns upright before it reaches B: upward if `way` is positive."""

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
    """Segments run from one single load to the next. Between two states the cable is taken as straight."""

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
    before, after = (piece.weight * run / state.h for run in (state.x - piece.strip.start, piece.strip.end - state.x))
    if abs(after) >= 1:
        raise Runaway(after)
    known = (state.v - piece.load.fy + before * state.tension) / state.h  # = sinh θ − after · cosh θ
    angle = math.atanh(after) + math.asinh(known / math.sqrt(1 - after * after))
    if abs(angle) > _RUNAWAY:
        raise Runaway(angle)
    return State(state.x, state.y, state.s, state.h, state.h * math.sinh(angle))


@dataclass(frozen=True)
class Curve:
    """Integrates H y″ = p + w √(1 + y′²), turning no more than about `turn` in a step."""

    cable: Cable
    stretches: Sequence[Stretch]
    loads: Sequence[PointLoad]
    turn: float

    def shape(self, h: float, v: float, *, whole: bool = False) -> Shape:
        """If `whole`, with every step, the lowest point and the point of greatest sag."""
        state, at = State(*self.cable.a, 0.0, h, v), {load.x: load for load in self.loads}
        segments = [[state]]
        for stretch in self.stretches:
            for part in stretch.parts(8) if whole and stretch.size else [stretch]:
                start, state = state, self._across(state, part, part.end)
                segments[-1] += [*(self._turning_points(start, state, part) if whole else ()), state]
            if load := at.get(stretch.end):
                state = state.past(load.fx, load.fy)
                segments.append([state])
        return Shape(self.cable, segments)

    def _turning_points(self, start: State, end: State, stretch: Stretch) -> list[State]:
        def where(slope: float) -> State:
            def excess(x: float) -> float:
                return self._across(start, stretch, x).v - slope * start.h

            ends = [(state.x, state.v - slope * state.h) for state in (start, end)]
            return self._across(start, stretch, root_between(excess, ends[0], ends[1], 1e-14 * self.cable.span))

        return sorted(where(m) for m in {0.0, self.cable.slope} if (start.v - m * start.h) * (end.v - m * end.h) < 0)

    def _across(self, state: State, stretch: Stretch, end: float) -> State:
        """By Runge and Kutta's rule in θ = asinh y′. With no load per length, V and y are polynomials."""
        if not stretch.size:
            return state.straight_on(end)
        h, width, run = state.h, stretch.end - stretch.start, end - state.x
        (p, dp), (w, dw) = ((a / h, (b - a) / h / width) for a, b in (stretch.per_span, stretch.per_length))
        most_p, most_w = (max(map(abs, ends)) / h for ends in (stretch.per_span, stretch.per_length))
        sinh, cosh = math.sinh, math.cosh
        x, y, s, angle = 0.0, state.y, state.s, math.asinh(state.v / h)
        while x < run:
            if abs(angle) > _RUNAWAY:
                raise Runaway(angle)
            c1 = cosh(angle)
            step = min(self.turn / max(most_p / c1 + most_w, 1 / width), run - x)
            half, middle = step / 2, x + step / 2
            k1 = (p + dp * x) / c1 + w + dw * x
            k2 = (p + dp * middle) / (c2 := cosh(second := angle + half * k1)) + w + dw * middle
            k3 = (p + dp * middle) / (c3 := cosh(third := angle + half * k2)) + w + dw * middle
            x = run if step == run - x else x + step
            k4 = (p + dp * x) / (c4 := cosh(fourth := angle + step * k3)) + w + dw * x
            y += step / 6 * (sinh(angle) + 2 * (sinh(second) + sinh(third)) + sinh(fourth))
            s += step / 6 * (c1 + 2 * (c2 + c3) + c4)
            angle += step / 6 * (k1 + 2 * (k2 + k3) + k4)
        if most_w:
            return State(end, y, s, h, h * sinh(angle))
        y = state.y + run * (state.v / h + run * (p / 2 + run * dp / 6))
        return State(end, y, s, h, state.v + h * run * (p + run * dp / 2))


def runs_forward(shape: Shape) -> bool:
    """A string that runs back from its load would push."""
    slack = SAME_X * shape.cable.span
    return all(far.x >= near.x - slack for near, far in pairwise(shape.states))
