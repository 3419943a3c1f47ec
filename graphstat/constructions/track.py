"""Loads along a beam, a rib or a cable, which take their order afresh whenever one is moved past another.

A sheet cuts its strips anew at every single load. A replay cannot add a strip, so here the strips are fixed, and a
load may stand inside one.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.constructions.force_polygon import Force, force, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Measure, Point
from graphstat.geometry.construction import Index, Indexed
from graphstat.model.loads import PointLoad
from graphstat.model.quadrature import Array

_FAR_ASIDE = 0.05  # of the track: a strip's resultant that lies farther from it is kept on it, with a couple


def wrenches(loads: Sequence[PointLoad]) -> Array:
    """A row (fx, fy, moment about the origin) for each load."""
    rows = [(load.fx, load.fy, load.x * load.fy - load.y * load.fx + load.m) for load in loads]
    return np.array(rows).reshape(-1, 3)


def in_order(board: Construction, forces: Sequence[Force], keys: Indexed[Measure]) -> tuple[list[Force], list[Index]]:
    """The forces in the order of their keys, whatever those come to be; and the index that each had."""
    order = board.order(keys)
    indices = [board.pick(order, k) for k in range(len(forces))]
    lines = board.row([each.line_of_action for each in forces])
    sizes = board.row([each.size for each in forces])
    ordered = [Force(board.pick(lines, k), board.pick(sizes, k)) for k in indices]
    if any(each.couple is not None for each in forces):
        couples = board.row([each.couple or board.number(0.0) for each in forces])
        for each, k in zip(ordered, indices, strict=True):
            each.couple = board.pick(couples, k)
    return ordered, indices


@dataclass(frozen=True)
class Track:
    """The places where a load may stand and a cut is made, in order.

    `running` has a row (fx, fy, moment about the origin) for each: the distributed load as far as that place.
    Strips end at the places `bounds`.
    """

    points: Sequence[Point]
    running: Array
    bounds: Sequence[int]

    @property
    def xy(self) -> Array:
        return np.array([(point.x, point.y) for point in self.points])

    @property
    def size(self) -> float:
        return float(np.ptp(self.xy, axis=0).max())

    @property
    def spread(self) -> float:
        """The distributed load, without regard to its direction."""
        parts = np.diff(self.running[:, :2], axis=0)
        return float(np.hypot(*parts.T).sum())


class TrackStrip(NamedTuple):
    """The distributed load between two places, as one force. `key` is where that comes among the places."""

    first: int
    last: int
    force: Force
    key: float


class TrackLoads:
    """Single loads at their `places` on a track, and its strips, laid off in order.

    `scale` is the size of the whole loading. With `vertical`, the force polygon takes only the downward part of each
    force. `forces` has the single loads and then the strips, and `order` the index there of each side of the polygon.
    """

    def __init__(
        self,
        board: Construction,
        track: Track,
        singles: Sequence[Force],
        places: Sequence[Measure],
        *,
        scale: float,
        vertical: bool = False,
    ) -> None:
        self.board = board
        self.track = track
        self._xy = track.xy
        self._size = track.size
        self.strips = [self._strip(*ends) for ends in pairwise(track.bounds) if self._loaded(*ends, scale)]
        self.keys = board.row([*places, *(board.number(strip.key) for strip in self.strips)])
        self.forces = [*singles, *(strip.force for strip in self.strips)]
        if vertical:
            self.forces = [self._downward(each) for each in self.forces]
        ordered, self.order = in_order(board, self.forces, self.keys)
        self.polygon = force_polygon(board, ordered, room=self._size)

    def passed(self, place: Index, *, after: bool) -> Index:
        """The string at a place: just before any load that stands there, or just `after`."""
        return self.board.rank(self.keys, place + (0.25 if after else -0.25))

    def cut(self, drawn: Funicular, place: int, *, after: bool) -> tuple[Point, Measure]:
        """The tip of the ray at a place, and the moment of its force about that place."""
        board = self.board
        string = drawn.string(self.passed(place, after=after))
        moment = drawn.moment(string, self.track.points[place])
        strip = next((each for each in self.strips if each.first < place < each.last), None)
        if strip is None:
            return string.tip, moment
        # The string has the whole strip behind it, or none of it: make up the difference.
        reached = strip.last if strip.key < place else strip.first
        fx, fy, about_origin = (self.track.running[place] - self.track.running[reached]).tolist()
        x, y = self._xy[place].tolist()
        tip = board.lay_off(string.tip, board.line(string.tip, fx, fy))
        return tip, moment + (about_origin - x * fy + y * fx)

    def _downward(self, whole: Force) -> Force:
        board = self.board
        down = board.line(whole.point, 0.0, -1.0)
        share = board.measure(whole.point, board.lay_off(whole.point, whole.line_of_action), down)
        return Force(down, whole.size * share, whole.couple)

    def _loaded(self, first: int, last: int, scale: float) -> bool:
        parts = np.diff(self.track.running[first : last + 1], axis=0) / [1, 1, self._size]
        return bool(np.abs(parts).sum() > 1e-12 * scale)

    def _strip(self, first: int, last: int) -> TrackStrip:
        """Its resultant comes in the gap between two places that it passes nearest."""
        fx, fy, about_origin = (self.track.running[last] - self.track.running[first]).tolist()
        middles = (self._xy[first:last] + self._xy[first + 1 : last + 1]) / 2
        moments = about_origin - middles[:, 0] * fy + middles[:, 1] * fx
        nearest = int(np.argmin(np.abs(moments)))
        x, y = middles[nearest].tolist()
        moment = float(moments[nearest])
        square = fx * fx + fy * fy
        if abs(moment) >= _FAR_ASIDE * self._size * math.sqrt(square):
            resultant = force(self.board, (x, y), fx, fy, couple=moment)
        else:
            resultant = force(self.board, (x + moment * fy / square, y - moment * fx / square), fx, fy)
        return TrackStrip(first, last, resultant, key=first + nearest + 0.5)
