"""The blocks of a wall, as solids. x runs along the bridge, y up, and z across it, downstream of the centre line."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.outlines import edges
from graphstat.model.quadrature import Array

Cutwater = Literal["square", "pointed", "round"]

CHORDS = 16  # of the half circle of a round end


@dataclass(frozen=True, eq=False)
class Lift:
    """A convex part of a block between two levels. Each of its plans has a row (x, z) for each corner.

    The sides of the two plans are parallel, so every face is plane. `curved` says which sides are chords of a curve.
    """

    bottom: float
    top: float
    lower: Array
    upper: Array
    curved: tuple[bool, ...]

    def plan(self, share: float) -> shapely.Polygon:
        """The horizontal section at a share of its height."""
        return shapely.Polygon(self.lower + share * (self.upper - self.lower))

    @property
    def volume(self) -> float:
        mean_area = (self.plan(0).area + 4 * self.plan(0.5).area + self.plan(1).area) / 6
        return float(mean_area * (self.top - self.bottom))

    @cached_property
    def corners(self) -> Array:
        """Rows (x, y, z): those of the lower plan, and then those of the upper."""
        rings = ((self.lower, self.bottom), (self.upper, self.top))
        return np.vstack([np.insert(plan, 1, level, axis=1) for plan, level in rings])

    def turned(self) -> "Lift":
        """The same solid, with x and z exchanged."""
        return replace(self, lower=self.lower[:, ::-1], upper=self.upper[:, ::-1])


@dataclass(frozen=True)
class BlockEnd:
    """One end of a block across the bridge.

    batter: how far it draws in for each unit of height.
    reach: how far its cutwater stands out, as a share of half the block's width.
    """

    cutwater: Cutwater = "square"
    reach: float = 0.0
    batter: float = 0.0

    @cached_property
    def corners(self) -> list[tuple[float, float]]:
        """From one shoulder to the other, in half widths: sideways from the middle, and outward."""
        chords = {"square": 1, "pointed": 2, "round": CHORDS}[self.cutwater]
        angles = [math.pi * k / chords for k in range(chords + 1)]
        return [(math.cos(angle), self.reach * math.sin(angle)) for angle in angles]


@dataclass(frozen=True)
class OutlineStrip:
    """A horizontal line across an outline."""

    level: float
    left: float
    right: float


@dataclass(frozen=True)
class BlockForm:
    """What makes a solid of an outline.

    length: across the bridge, at the `foot` and over any cutwaters.
    places: the z of the middle of each copy.
    splay: how far each copy moves away from the centre line for each unit of x from `root`.
    """

    length: float = 1.0
    places: tuple[float, ...] = (0.0,)
    upstream: BlockEnd = BlockEnd()
    downstream: BlockEnd = BlockEnd()
    foot: OutlineStrip = OutlineStrip(0.0, 0.0, 0.0)
    splay: float = 0.0
    root: float = 0.0

    @property
    def whole_length(self) -> float:
        """Of all its copies."""
        return self.length * len(self.places)

    @property
    def has_square_ends(self) -> bool:
        return self.upstream == self.downstream == BlockEnd()

    @property
    def is_symmetrical(self) -> bool:
        """Whether it is its own image in the centre line."""
        images = [-place for place in reversed(self.places)]
        splays_one_way = bool(self.splay) and 0.0 in self.places
        return self.upstream == self.downstream and np.allclose(self.places, images, atol=0) and not splays_one_way

    @property
    def has_cutwater(self) -> bool:
        return bool(self.upstream.reach or self.downstream.reach)

    def shoulder(self, end: BlockEnd, level: float) -> float:
        """How far from the middle the straight sides stop."""
        cutwater = end.reach * (self.foot.right - self.foot.left) / 2
        return self.length / 2 - cutwater - end.batter * (level - self.foot.level)

    def plan(self, strip: OutlineStrip, place: float) -> Array:
        """The corners (x, z) of one copy at the level of a strip."""
        middle = (strip.left + strip.right) / 2
        half_width = (strip.right - strip.left) / 2
        splay = self.splay if place >= 0 else -self.splay
        corners = []
        for end, sense in ((self.downstream, 1), (self.upstream, -1)):
            shoulder = self.shoulder(end, strip.level)
            for sideways, outward in end.corners:
                x = middle + sense * sideways * half_width
                z = place + sense * (shoulder + outward * half_width)
                corners.append((x, z + splay * (x - self.root)))
        return np.array(corners)

    @cached_property
    def curved(self) -> tuple[bool, ...]:
        """For each side of a plan, whether it is a chord of a round end."""
        sides = []
        for end in (self.downstream, self.upstream):
            sides += [end.cutwater == "round"] * (len(end.corners) - 1)
            sides.append(False)
        return tuple(sides)


@dataclass(frozen=True, eq=False)
class Block:
    """An outline in x and y, with its `form` across the bridge.

    `density` is its weight for each unit of the outline's area, were its ends square. It is negative for a void.
    """

    name: str
    shape: BaseGeometry
    density: float
    kind: Literal["solid", "void", "soil"] = "solid"
    form: BlockForm = BlockForm()

    def within(self, window: BaseGeometry) -> "Block":
        return replace(self, shape=self.shape.intersection(window))

    def displaced_by(self, other: "Block") -> "Block":
        """The part of this that another block takes up, with a negative weight."""
        density = -self.unit_weight * other.form.whole_length
        return replace(self, shape=self.shape.intersection(other.shape), density=density, form=other.form)

    @property
    def is_prism(self) -> bool:
        """Whether its weight is spread evenly over its outline."""
        return self.form.has_square_ends

    @property
    def unit_weight(self) -> float:
        return self.density / self.form.whole_length

    @cached_property
    def lifts(self) -> list[Lift]:
        form = self.form
        return [
            Lift(low.level, high.level, form.plan(low, place), form.plan(high, place), form.curved)
            for low, high in trapezoids(self.shape)
            for place in form.places
        ]

    @property
    def volume(self) -> float:
        """Of all its copies."""
        return math.fsum(lift.volume for lift in self.lifts)

    def turned(self) -> "TurnedBlock":
        lifts = [lift.turned() for lift in self.lifts]
        shadows = [convex_hull(lift.corners[:, :2]) for lift in lifts]
        return TurnedBlock(self.name, shapely.union_all(shadows), self.density, self.kind, self.form, tuple(lifts))


@dataclass(frozen=True, eq=False)
class TurnedBlock(Block):
    """A block as it is seen along the bridge: its `shape` is in z and y, and z stands in the place of x."""

    turned_lifts: tuple[Lift, ...] = ()

    @property
    def is_prism(self) -> bool:
        return False

    @cached_property
    def lifts(self) -> list[Lift]:
        return list(self.turned_lifts)


def convex_hull(points: Array) -> BaseGeometry:
    # A line through the points is several times quicker to make than a set of points.
    return shapely.LineString(points).convex_hull if len(points) > 1 else shapely.Polygon()


def trapezoids(shape: BaseGeometry) -> Iterator[tuple[OutlineStrip, OutlineStrip]]:
    """An outline cut at the level of each corner: the bottom and the top of each part, from the lowest."""
    sides = [side for side in edges(shape).tolist() if side[1] != side[3]]
    levels = sorted({y for _, y0, _, y1 in sides for y in (y0, y1)})
    for bottom, top in pairwise(levels):
        crossings = [
            [x0 + (x1 - x0) * (level - y0) / (y1 - y0) for level in (bottom, top)]
            for x0, y0, x1, y1 in sides
            if min(y0, y1) <= bottom and top <= max(y0, y1)
        ]
        crossings.sort(key=sum)
        for left, right in zip(crossings[::2], crossings[1::2], strict=True):
            yield OutlineStrip(bottom, left[0], right[0]), OutlineStrip(top, left[1], right[1])
