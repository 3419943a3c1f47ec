"""Where a moving load does most harm, as a draughtsman finds it on a drawn influence line.

The train is slid along the line, with each axle in turn on each corner. The lane load fills the stretches between
load divides, and a panel load stands wherever its ordinate does harm.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from graphstat.geometry import Construction, Measure, Point
from graphstat.model.quadrature import Array
from graphstat.model.traffic import EQUALLY_BAD, NIL, OFF_THE_END, SAME_SPOT, SHORTEST_STRETCH, Moving, Placement

_ALL_TRIED = 30_000  # ordinates; past this, the positions of a train are sifted first
_SLIVER = 0.004  # of the greatest ordinate


@dataclass(frozen=True)
class LoadedLine:
    """A moving load in one place on an influence line, and what is measured under it.

    ordinates: one under each of the placement's single loads.
    area: under the lane load, if there is any.
    effect: each load times its ordinate, and the lane load times the area.
    """

    placement: Placement
    ordinates: Sequence[Measure]
    area: Measure | None
    effect: Measure


def loaded_line(
    board: Construction, placement: Placement, ordinates: Sequence[Measure], strips: Sequence[tuple[Measure, float]]
) -> LoadedLine:
    """Add up loads × ordinates. Each of the `strips` under the lane load is its mean ordinate and its width."""
    pairs: list[Measure | float] = []
    for ordinate, (_, force) in zip(ordinates, placement.loads, strict=True):
        pairs += ordinate, force
    area = None
    if strips:
        area = board.weigh(*(side for strip in strips for side in strip))
        pairs += area, placement.lane
    return LoadedLine(placement, ordinates, area, effect=board.weigh(*pairs))


class PlottedInfluenceLine:
    """An influence line on the board, with an ordinate at each x. A corner is plotted when it is first wanted."""

    def __init__(self, board: Construction, x: Array, ordinates: Sequence[Measure], figure: str) -> None:
        self._board = board
        self._figure = figure
        self._plotted: dict[int, Point] = {}
        self.x = x
        self.ordinates = ordinates

    def corners(self) -> list[Point]:
        return [self._corner(k) for k in range(len(self.x))]

    def loaded(self, placement: Placement) -> LoadedLine:
        ordinates = [self._ordinate_at(x) for x, _ in placement.loads]
        strips = []
        for start, end in placement.stretches:
            between = [x for x in self.x.tolist() if start < x < end]
            for left, right in pairwise([start, *between, end]):
                strips.append((self._ordinate_at((left + right) / 2), right - left))
        return loaded_line(self._board, placement, ordinates, strips)

    def _corner(self, k: int) -> Point:
        board = self._board
        if k not in self._plotted:
            foot = board.point(float(self.x[k]), 0.0, figure=self._figure)
            self._plotted[k] = board.lay_off(foot, board.up, self.ordinates[k], role="influence-line")
        return self._plotted[k]

    def _ordinate_at(self, x: float) -> Measure:
        board = self._board
        k = int(np.searchsorted(self.x[1:-1], x, side="right"))
        side = board.join(self._corner(k), self._corner(k + 1))
        foot = board.point(x, 0.0, figure=self._figure)
        on_line = board.intersect(side, board.parallel(board.up, foot))
        return board.measure(foot, on_line, board.up, role="ordinate")


def place_by_trial(moving: Moving, x: Array, y: Array, sign: int) -> Placement:
    """The placement with the greatest effect, or with `sign` = -1 the least, on the polygon (x, y)."""
    noise = NIL * max(np.abs(y).max(), 1e-3)
    harm = sign * np.where(np.abs(y) > noise, y, 0.0)
    by_axles, axles = _slide_train(moving, x, harm)
    by_panels, panels = _set_panel_loads(moving, x, harm)
    area, stretches = _between_divides(x, harm) if moving.lane else (0.0, [])
    total = by_axles + by_panels + moving.lane * area
    return Placement(sign * total, (*axles, *panels), tuple(stretches), moving.lane)


def with_divides(x: Array, y: Array) -> tuple[Array, Array]:
    """The polygon with a vertex added wherever it crosses its base line."""
    k = np.flatnonzero(y[:-1] * y[1:] < 0)
    if not len(k):
        return x, y
    crossings = x[k] + (x[k + 1] - x[k]) * y[k] / (y[k] - y[k + 1])
    return np.insert(x, k + 1, crossings), np.insert(y, k + 1, 0.0)


def load_divides(x: Array, y: Array) -> list[float]:
    """Where an influence line changes its sign."""
    x, y = with_divides(x, np.where(np.abs(y) > NIL * np.abs(y).max(), y, 0.0))
    signed = np.flatnonzero(y)
    before, after = signed[:-1], signed[1:]
    return [float(x[k + 1]) for k in before[y[before] * y[after] < 0]]


def clear_divides(x: Array, y: Array) -> list[float]:
    """The load divides that a sheet marks: not those at a jump, nor beside a sliver that is too small to see.

    Rib shortening leaves such a sliver by a fixed end.
    """
    seen = x[np.abs(y) > _SLIVER * np.abs(y).max()]
    jumps = x[:-1][np.diff(x) == 0]
    return [divide for divide in load_divides(x, y) if seen[0] < divide < seen[-1] and divide not in jumps]


def _set_panel_loads(moving: Moving, x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
    """The effect of the panel loads that do harm, and the (x, force) of each."""
    if not moving.points:
        return 0.0, []
    ordinates = np.interp(moving.points, x, harm)
    harmful = np.flatnonzero(ordinates > 0)
    return moving.panel * float(ordinates[harmful].sum()), [(moving.points[k], moving.panel) for k in harmful]


def _between_divides(x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
    """The area above the base line, and the stretches that it covers."""
    x, harm = with_divides(x, harm)
    means = np.maximum(harm[:-1] + harm[1:], 0.0) / 2
    edges = x[np.flatnonzero(np.diff(means > 0, prepend=False, append=False))].tolist()
    shortest = SHORTEST_STRETCH * (x[-1] - x[0])
    stretches = [(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if end - start > shortest]
    return float(means @ np.diff(x)), stretches


def _slide_train(moving: Moving, x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
    """The greatest effect of the axles, and the (x, force) of those that are then on the span.

    On a polygon the extreme comes with an axle at a corner, or just off an end, so all those are tried.
    """
    if not moving.axles or harm.max() <= 0:
        return 0.0, []
    step = OFF_THE_END * (x[-1] - x[0])
    corners = np.concatenate([[x[0] - step], x, [x[-1] + step]])
    heights = np.concatenate([[0.0], harm, [0.0]])
    offsets = np.array(moving.offsets)
    # A row for each way of running and each axle: how far the other axles stand from that one.
    leads = np.concatenate([offsets - offsets[:, None], offsets[:, None] - offsets])

    if leads.size * len(x) > _ALL_TRIED and np.all(np.diff(x) > 0):
        tried = _likely_trials(moving, corners, heights)
        rows, columns = np.nonzero(tried)
        effects = np.zeros(tried.shape)
        effects[tried] = np.interp(corners[columns, None] + leads[rows], corners, heights) @ moving.axles
    else:
        effects = np.interp(corners[:, None] + leads[:, None], corners, heights) @ moving.axles

    first_greatest = np.argmax(effects >= effects.max() * (1 - EQUALLY_BAD))
    row, corner = np.unravel_index(first_greatest, effects.shape)
    if effects[row, corner] <= 0:
        return 0.0, []
    return float(effects[row, corner]), _set_axles(moving, corners[corner] + leads[row], x)


def _set_axles(moving: Moving, places: Array, corners: Array) -> list[tuple[float, float]]:
    """The (x, force) of the axles that stand between the first and the last of `corners`.

    One that misses a corner only by rounding stands on it, since the line may jump or end there.
    """
    first, last = corners[0], corners[-1]
    nearest = corners[np.abs(places[:, None] - corners).argmin(axis=1)]
    places = np.where(np.abs(places - nearest) <= SAME_SPOT * (last - first), nearest, places)
    return [(x, force) for x, force in zip(places.tolist(), moving.axles, strict=True) if first <= x <= last]


def _likely_trials(moving: Moving, corners: Array, heights: Array) -> NDArray[np.bool_]:
    """Which trials come near the extreme. The effect is a polygon too, so adding up its bends sketches them all."""
    slopes = np.diff(heights) / np.diff(corners)
    bends = np.outer(moving.axles, np.diff(slopes, prepend=0.0, append=0.0)).ravel()
    sketched = np.empty((2, bends.size))
    for effects, way in zip(sketched, (-1, 1), strict=True):
        places = (corners + way * np.array(moving.offsets)[:, None]).ravel()
        order = np.argsort(places, kind="stable")
        rises = np.cumsum(bends[order])[:-1] * np.diff(places[order])
        effects[order] = np.concatenate([[0.0], np.cumsum(rises)])
    near: NDArray[np.bool_] = sketched >= sketched.max() - 1e-3 * np.abs(heights).max() * max(moving.axles)
    return near.reshape(-1, len(corners))
