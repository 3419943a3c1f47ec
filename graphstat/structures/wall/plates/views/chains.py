"""The chains of dimensions round one view of a wall, to the corners of its blocks that can be seen there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from graphstat.model.quadrature import Array
from graphstat.plates.assumptions import is_assumed
from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.dimensions import Side, measured_along
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.blocks import CHORDS, Lift
from graphstat.structures.wall.plates.views.choosing import WallView

_CLOSEST = 2.8  # mm, between two ticks of a chain
_MOST_TICKS = 9
_IN_PLANE = ("outline",)  # the keys of a block that settle its x and y
_ACROSS = ("length", "across", "spacing", "batter", "cutwater", "cutwater_angle", "splay")  # and those for its z


class _Corner(NamedTuple):
    """Where a corner of the block with this `key` falls in the view, and whether that is on an outline."""

    at: XY
    key: str
    on_outline: bool


class _Tick(NamedTuple):
    """`keys` are the assumed ones, if its place rests on any."""

    at: XY
    keys: Sequence[str]


@dataclass(frozen=True)
class ViewChains:
    """`skewing` is the matrix that the view is drawn with."""

    view: WallView
    wall: Wall
    dimensioner: Dimensioner
    skewing: Array

    @cached_property
    def _corners(self) -> list[_Corner]:
        """In the order of the blocks, so that the footing's come first."""
        bodies = [part.body for part in self.view.parts]
        near = 1e-4 * max(self.wall.size, self.wall.length)
        seen = shapely.GeometryCollection([body.seen for body in bodies])
        whole = shapely.union_all([body.silhouette for body in bodies])
        outlines = shapely.GeometryCollection([whole.boundary, *(body.cut_edges for body in bodies)])
        corners = []
        for k, block in enumerate(self.wall.blocks):
            if block.kind == "soil":
                continue
            key = f"wall.block.{k}" if k else "wall"
            places = np.vstack([_sharp_corners(lift) for lift in block.lifts]) @ self.view.viewpoint.axes[:2].T
            places = np.unique(places, axis=0)
            points = shapely.points(places)
            is_seen = shapely.distance(points, seen) < near
            on_outline = np.asarray(shapely.distance(points, outlines) < near)
            corners += [
                _Corner((x, y), key, on)
                for (x, y), on in zip(places[is_seen].tolist(), on_outline[is_seen], strict=True)
            ]
        return corners

    def _with_centre_line(self, corners: Sequence[_Corner]) -> list[_Corner]:
        """Two halves are unlike, so each is dimensioned from the centre line."""
        if len(self.view.parts) < 2 or not corners:
            return list(corners)
        _, up = corners[0].at
        return [_Corner((0.0, up), "centre line", on_outline=True), *corners]

    def draw(self, pen: Pen) -> None:
        corners = self._corners
        if not corners:
            return
        if self.view.viewpoint.is_plan:
            self._draw_chain(pen, self._with_centre_line(corners), "above")
            self._draw_chain(pen, corners, "left", overall=True)
            self._draw_piles(pen)
            return
        outer = [corner for corner in corners if corner.on_outline]
        halfway = self.wall.base + 0.4 * (self.wall.top - self.wall.base)
        lower = [corner for corner in outer if corner.at[1] <= halfway]
        self._draw_chain(pen, self._with_centre_line(lower), "below", overall=True)
        self._draw_chain(pen, [corner for corner in outer if corner.at[1] > halfway], "above")
        if self.view.is_leading or self.view.viewpoint.cut is not None:
            self._draw_chain(pen, corners if self.view.is_leading else outer, "left", overall=self.view.is_leading)

    def _draw_chain(self, pen: Pen, corners: Sequence[_Corner], side: Side, *, overall: bool = False) -> None:
        along = measured_along(side)
        ticks = _thinned(list(self._ticks(corners, side, along)), along, closest=_CLOSEST * pen.sx)
        if len(ticks) < 2:
            return
        if along and self.view.viewpoint.is_plan and self.wall.skew:
            # Only on one line along the bridge do the widths of a skewed plan keep their sizes.
            left = min(tick.at[0] for tick in ticks)
            ticks = [tick._replace(at=(left, tick.at[1])) for tick in ticks]
        chains = [ticks]
        if overall and len(ticks) > 2:
            chains.append([ticks[0], ticks[-1]])
        for chain in chains:
            texts = [
                self.dimensioner.figures(end.at[along] - start.at[along], *start.keys, *end.keys)
                for start, end in pairwise(chain)
            ]
            pen.chain([(self.skewing @ tick.at).tolist() for tick in chain], texts, side)

    def _ticks(self, corners: Sequence[_Corner], side: Side, along: int) -> Iterator[_Tick]:
        """One for each place along the chain, from the corner that is nearest to its side."""
        is_across = abs(self.view.viewpoint.axes[along][2]) > 0.5
        by_place: dict[int, list[_Corner]] = {}
        for corner in corners:
            by_place.setdefault(round(1e6 * corner.at[along] / self.wall.size), []).append(corner)
        outward = 1 if side in ("above", "right") else -1
        for alike in by_place.values():
            nearest = max(alike, key=lambda corner: outward * corner.at[1 - along])
            keys = [[f"{corner.key}.{name}" for name in (_ACROSS if is_across else _IN_PLANE)] for corner in alike]
            is_known = any(not is_assumed(self.dimensioner.assumed, *each) for each in keys)
            yield _Tick(nearest.at, () if is_known else keys[0])

    def _draw_piles(self, pen: Pen) -> None:
        """From edge to edge of the foundation."""
        for part in self.view.parts:
            if part.piles:
                left, low, right, high = part.silhouette.bounds
                xs, ys = shapely.get_coordinates(part.piles).T.tolist()
                along_the_foot = [(x, low) for x in (left, *xs, right)]
                up_the_side = [(right, y) for y in (low, *ys, high)]
                self._chain_of_piles(pen, along_the_foot, "below")
                self._chain_of_piles(pen, up_the_side, "right")

    def _chain_of_piles(self, pen: Pen, points: Sequence[XY], side: Side) -> None:
        placed = [(self.skewing @ point).tolist() for point in points]
        self.dimensioner.chain(pen, placed, side, "wall.piles.spacing", "wall.piles.at")


def _sharp_corners(lift: Lift) -> Array:
    """Of a round end, only the shoulders and the tip."""
    kept = []
    chords_passed = 0
    for curved in lift.curved:
        kept.append(chords_passed % (CHORDS // 2) == 0)
        chords_passed = chords_passed + 1 if curved else 0
    at_bottom_and_top = [*kept, *kept]
    return np.compress(at_bottom_and_top, lift.corners, axis=0)


def _thinned(ticks: list[_Tick], along: int, closest: float) -> list[_Tick]:
    """The two ends, and as many of the rest as there is room for. A tick and its image are kept or dropped together."""

    def place(tick: _Tick) -> float:
        return tick.at[along]

    if len(ticks) < 2:
        return []
    first = min(ticks, key=place)
    last = max(ticks, key=place)
    kept = [first, last]
    for tick in ticks:
        image = place(first) + place(last) - place(tick)
        at_image = [other for other in ticks if abs(place(other) - image) < 1e-4 * closest]
        pair = [tick, *(other for other in at_image if other is not tick)]
        places = sorted(map(place, [*kept, *pair]))
        if len(places) <= _MOST_TICKS and min(np.diff(places)) >= closest:
            kept += pair
    return sorted(kept, key=place)
