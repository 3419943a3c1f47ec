"""Loads along a beam or a rib, with the handles that move them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.constructions.track import Track, TrackLoads
from graphstat.geometry import Measure
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.drawing import DraggedLoad, told_place
from graphstat.lessons.scene import Choice, Dial, Handle, Panel, Part, Spot
from graphstat.model.loads import PointLoad
from graphstat.model.origin import Origin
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
    every = 5 if len(counts) < 110 else 10
    return counts * step, counts[counts % every == 0] * step


@dataclass(frozen=True)
class PlacedLoad:
    """A load on a track, with the dial that moves it. `place` is the index of its point."""

    load: DraggedLoad
    dial: Dial
    place: Measure


class Chain:
    """The loads on a track, with their dials and names. Their statics is in `loads`.

    `given` pairs each load with the index of its place. They can stand at `stops`, by default anywhere, and can be
    turned if `turns`. With `vertical`, the force polygon takes only the downward part of each.
    The track is measured from `origin`.
    """

    def __init__(
        self,
        board: LiveBoard,
        track: Track,
        given: Sequence[tuple[PointLoad, int]],
        *,
        turns: bool,
        vertical: bool = False,
        stops: Sequence[int] = (),
        origin: Origin = Origin(),
    ) -> None:
        self._origin = origin
        self.board = board
        self.track = track
        self.points = board.row(track.points)
        self.size = track.size
        sizes = [math.hypot(load.fx, load.fy) for load, _ in given]
        couples = sum(abs(load.m) for load, _ in given)
        self.scale = track.spread + sum(sizes) + couples / self.size or 1.0
        typical = max(sizes, default=0.0) or self.scale / 5

        starts = [place for _, place in given]
        stops = sorted({*(stops or range(len(track.points))), *starts})
        self._stops = board.row([track.points[k] for k in stops])
        places = board.numbers(stops)
        self.placed = []
        for count, (load, start) in enumerate(given, start=1):
            dial = Dial(board.dial(stops.index(start)), step=1, least=0, most=len(stops) - 1)
            place = board.pick(places, dial.number)
            point = board.pick(self.points, place)
            dragged = DraggedLoad.at(board, point, load, _name(load, count), typical, turns=turns)
            self.placed.append(PlacedLoad(dragged, dial, place))

        self.loads = TrackLoads(
            board,
            track,
            [each.load.force for each in self.placed],
            [each.place for each in self.placed],
            scale=self.scale,
            vertical=vertical,
        )
        names = [each.load.name for each in self.placed]
        names += [f"W{k + 1}" for k in range(len(self.loads.strips))]
        self.names: list[Part] = [Choice(k, names) for k in self.loads.order]

    def draw(self, panel: Panel, units: Units, clear: float, *, held: bool = False) -> None:
        """Draw the loads `clear` mm from the track. Those that are `held` can be moved along, but not changed."""
        if self.loads.strips:
            self._band(panel, clear)
            self._band_total(panel, units.force, clear)
        horizontal = not np.ptp(self.track.xy[:, 1])
        for each in self.placed:
            load = each.load
            load.draw(panel, units.force, clear, many=len(self.placed) > _ALL_NAMED, held=held)
            x, y = self.board.coordinates(load.force.point)
            along = told_place(x, self._origin.x, self.size)
            says: list[Part]
            if horizontal:
                says = ["x = ", *along, f" {units.length}"]
            else:
                level = told_place(self.board.tidy(y, self.size), self._origin.y, self.size)
                says = ["(", *along, ", ", *level, f") {units.length}"]
            name = f"Place of {load.name}"
            panel.handle(Handle("track", name, load.grip(clear), (each.dial, None), says, self._stops))

    def _band(self, panel: Panel, clear: float) -> None:
        """The distributed load stands on the track, strip by strip, as high as it is intense."""
        # Each array has a row for each gap between two places.
        loads = np.diff(self.track.running[:, :2], axis=0)
        runs = np.diff(self.track.xy, axis=0)
        sizes = np.hypot(*loads.T)
        against = -loads / np.maximum(sizes, 1e-300)[:, None]
        across_load = np.abs(runs[:, 0] * against[:, 1] - runs[:, 1] * against[:, 0])
        intensities = sizes / np.maximum(across_load, 0.5 * np.hypot(*runs.T))
        heights = intensities / (intensities.max() or 1.0) * _BAND
        feet = (against * clear).tolist()
        tops = (against * (clear + heights)[:, None]).tolist()

        for strip in self.loads.strips:
            upper = []
            lower = []
            for gap in range(strip.first, strip.last):
                if heights[gap] > 1e-6:
                    ends = self.track.points[gap : gap + 2]
                    upper += [Spot(end, *tops[gap]) for end in ends]
                    lower += [Spot(end, *feet[gap]) for end in ends]
            if upper:
                panel.shape([*upper, *reversed(lower)], Style(LIGHTS[GREEN], THIN, fill=TINTS[GREEN]), "load")

    def _band_total(self, panel: Panel, unit: str, clear: float) -> None:
        strips = self.loads.strips
        strip = strips[len(strips) * 3 // 4]
        over = Spot(self.track.points[(strip.first + strip.last) // 2], 0.0, clear + _BAND + 2.5)
        fx, fy, _ = self.track.running[-1]
        panel.label(f"ΣW = {amount(math.hypot(fx, fy), unit)}", over, Font(2.5, GREEN), optional=True)


def _name(load: PointLoad, count: int) -> str:
    if load.name:
        return load.name
    if load.m and not (load.fx or load.fy):
        return f"M{count}"
    return f"P{count}"
