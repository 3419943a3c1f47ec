"""Loads along a beam, a rib or a cable, which take their order afresh whenever one is moved past another."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.constructions.force_polygon import Force, force, force_polygon
from graphstat.geometry import Measure, Point
from graphstat.lessons.board import Board, Row
from graphstat.lessons.drawing import Load
from graphstat.lessons.polygons import LiveFunicular, moment_of
from graphstat.lessons.scene import Choice, Dial, Handle, Panel, Part, Spot
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.notation import amount, round_step
from graphstat.sheet.style import GREEN, LIGHTS, THIN, TINTS, Font, Style

MOST_LOADS = 40  # with more there is no room for handles
_ALL_NAMED = 6
_BAND = 4.5  # mm, at the greatest intensity


def grid(start: float, end: float) -> tuple[Array, Array]:
    """Round values of x: fine ones for loads to stand at, and every fifth or tenth of them for strips to end at."""
    step = round_step((end - start) / 70)
    counts = np.arange(math.ceil(start / step), math.floor(end / step) + 1, dtype=np.float64)
    return counts * step, counts[counts % (5 if len(counts) < 110 else 10) == 0] * step


def wrenches(loads: Sequence[PointLoad]) -> Array:
    """A row (fx, fy, moment about the origin) for each load."""
    return np.array([(p.fx, p.fy, p.x * p.fy - p.y * p.fx + p.m) for p in loads]).reshape(-1, 3)


def in_order(board: Board, forces: Sequence[Force], keys: Row[Measure]) -> tuple[list[Force], list[Measure]]:
    """The forces in the order of their keys, whatever those come to be; and the index of each."""
    order = board.order(keys)
    lines, sizes = board.row([f.line_of_action for f in forces]), board.row([f.size for f in forces])
    couples = board.row([board.number(0.0) if f.couple is None else f.couple for f in forces])
    turning, turns = any(f.couple is not None for f in forces), [board.pick(order, k) for k in range(len(forces))]
    return [
        Force(board.pick(lines, k), board.pick(sizes, k), board.pick(couples, k) if turning else None) for k in turns
    ], turns


@dataclass(frozen=True)
class Track:
    """The places where a load may stand and a cut is made, in order.

    `running` has a row (fx, fy, moment about the origin) for each: the distributed load as far as that place.
    Strips end at the places `bounds`.
    """

    points: Sequence[Point]
    running: Array
    bounds: Sequence[int]


@dataclass(frozen=True)
class Placed:
    """A load, and the dial that picks its place among `stops`."""

    load: Load
    dial: Dial
    place: Measure


class Chain:
    """`loads` pairs each load with the index of its place. They can stand at `stops`, by default anywhere.

    With `upright`, the force polygon takes only the downward part of each.
    """

    def __init__(
        self,
        board: Board,
        track: Track,
        loads: Sequence[tuple[PointLoad, int]],
        *,
        turns: bool,
        upright: bool = False,
        stops: Sequence[int] = (),
    ) -> None:
        self.board, self.track, self.points = board, track, board.row(track.points)
        self._xy = np.array([tuple(point) for point in track.points])
        self.size = float(np.ptp(self._xy, axis=0).max())
        spread = float(np.hypot(*np.diff(track.running[:, :2], axis=0).T).sum())
        sizes = [math.hypot(load.fx, load.fy) for load, _ in loads]
        self.scale = spread + sum(sizes) + sum(abs(load.m) for load, _ in loads) / self.size or 1.0
        typical = max(sizes, default=0.0) or self.scale / 5
        stops = sorted({*(stops or range(len(track.points))), *(place for _, place in loads)})
        self._stops, numbers = board.row([track.points[k] for k in stops]), board.numbers(stops)
        self.placed = []
        for k, (load, start) in enumerate(loads, start=1):
            dial = Dial(board.dial(stops.index(start)), 1, 0, len(stops) - 1)
            place, name = (
                board.pick(numbers, dial.number),
                load.name or f"{'M' if load.m and not sizes[k - 1] else 'P'}{k}",
            )
            self.placed.append(
                Placed(Load.at(board, board.pick(self.points, place), load, name, typical, turns=turns), dial, place)
            )
        self.strips = [(a, b) for a, b in pairwise(track.bounds) if self._loaded(a, b)]
        strips = [self._resultant(a, b) for a, b in self.strips]
        self._strip_keys = [key for _, key in strips]
        self.keys = board.row([*(each.place for each in self.placed), *map(board.number, self._strip_keys)])
        self.forces = [each.load.force for each in self.placed] + [each for each, _ in strips]
        self.forces = list(map(self._downward, self.forces)) if upright else self.forces
        self._sort([each.load.name for each in self.placed] + [f"W{k + 1}" for k in range(len(strips))])

    def _downward(self, force: Force) -> Force:
        board, down = self.board, self.board.line(force.point, 0.0, -1.0)
        part = board.measure(force.point, board.lay_off(force.point, force.line_of_action), down)
        return Force(down, force.size * part, force.couple)

    def _loaded(self, first: int, last: int) -> bool:
        parts = np.diff(self.track.running[first : last + 1], axis=0) / [1, 1, self.size]
        return bool(np.abs(parts).sum() > 1e-12 * self.scale)

    def _resultant(self, first: int, last: int) -> tuple[Force, float]:
        """A strip as one force, and where it comes among the places."""
        fx, fy, moment = (self.track.running[last] - self.track.running[first]).tolist()
        middles = (self._xy[first:last] + self._xy[first + 1 : last + 1]) / 2
        levers = moment - middles[:, 0] * fy + middles[:, 1] * fx
        k = int(np.argmin(np.abs(levers)))
        (x, y), left, square = middles[k].tolist(), float(levers[k]), fx * fx + fy * fy
        if abs(left) >= 0.05 * self.size * math.sqrt(square):
            return force(self.board, (x, y), fx, fy, couple=left), first + k + 0.5
        return force(self.board, (x + left * fy / square, y - left * fx / square), fx, fy), first + k + 0.5

    def _sort(self, names: list[str]) -> None:
        ordered, turns = in_order(self.board, self.forces, self.keys)
        self.names: list[Part] = [Choice(k, names) for k in turns]
        self.polygon = force_polygon(self.board, ordered)

    def passed(self, place: Measure | int, *, after: bool) -> Measure:
        """The string at a place: just before any load that stands there, or just `after`."""
        return self.board.rank(self.keys, place + (0.25 if after else -0.25))

    def cut(self, drawn: LiveFunicular, place: int, *, after: bool) -> tuple[Point, Measure]:
        """The tip of the ray at a place, and the moment of its force about that place.

        Inside a strip, the string is that of the strip's resultant, so the difference is made up.
        """
        board, string = self.board, drawn.string(self.passed(place, after=after))
        tip, moment = string.tip, drawn.moment(string, self.track.points[place])
        for (first, last), key in zip(self.strips, self._strip_keys, strict=True):
            if first < place < last:
                fx, fy, m = (self.track.running[place] - self.track.running[last if key < place else first]).tolist()
                x, y = self._xy[place].tolist()
                return board.lay_off(tip, board.line(tip, fx, fy)), moment + (m - x * fy + y * fx)
        return tip, moment

    def moment_before(self, string: Measure, about: Point) -> Measure:
        """The moment of the forces that come before a string."""
        sums = [self.board.number(0.0)]
        for each in self.polygon.forces:
            sums.append(sums[-1] + moment_of(self.board, each, about))
        return self.board.pick(self.board.row(sums), string)

    def draw(self, panel: Panel, units: Units, clear: float, *, held: bool = False) -> None:
        """Loads that are `held` can be moved along, but not changed."""
        self._band(panel, units.force, clear)
        for each in self.placed:
            load, (x, y) = each.load, self.board.coordinates(each.load.force.point)
            load.draw(panel, units.force, clear, many=len(self.placed) > _ALL_NAMED, held=held)
            says: list[Part] = ["(", x, ", ", self.board.tidy(y, self.size), f") {units.length}"]
            says = says if np.ptp(self._xy[:, 1]) else ["x = ", x, f" {units.length}"]
            panel.handle(
                Handle("track", f"Place of {load.name}", load.grip(clear), (each.dial, None), says, self._stops)
            )

    def _band(self, panel: Panel, unit: str, clear: float) -> None:
        """The distributed load stands on the track, strip by strip."""
        if not self.strips:
            return
        points, loads, runs = self.track.points, np.diff(self.track.running[:, :2], axis=0), np.diff(self._xy, axis=0)
        sizes = np.hypot(*loads.T)
        ways = -loads / np.maximum(sizes, 1e-300)[:, None]
        widths = np.maximum(np.abs(runs[:, 0] * ways[:, 1] - runs[:, 1] * ways[:, 0]), 0.5 * np.hypot(*runs.T))
        heights = sizes / widths / ((sizes / widths).max() or 1.0) * _BAND
        feet, tops = (ways * clear).tolist(), (ways * (clear + heights)[:, None]).tolist()
        for first, last in self.strips:
            sides = [(k, end) for k in range(first, last) if heights[k] > 1e-6 for end in (k, k + 1)]
            outline = [Spot(points[end], *tops[k]) for k, end in sides]
            outline += [Spot(points[end], *feet[k]) for k, end in reversed(sides)]
            if outline:
                panel.shape(outline, Style(LIGHTS[GREEN], THIN, fill=TINTS[GREEN]), "load")
        middle = sum(self.strips[len(self.strips) * 3 // 4]) // 2
        words = f"ΣW = {amount(float(np.hypot(*self.track.running[-1, :2])), unit)}"
        panel.label(words, Spot(points[middle], 0.0, clear + _BAND + 2.5), Font(2.5, GREEN), optional=True)
