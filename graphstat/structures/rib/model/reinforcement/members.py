"""The lengths of a rib between its knees and hinges, and what each meets at its ends."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from graphstat.model.axis import distinct
from graphstat.model.quadrature import Array
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.reinforcement.routes import RibRoute, left_of, line_through

_MOST_POINTS = 300  # along one face
JUST_INSIDE = 1e-9  # a step in position that takes one off a joint, and into a member
_LONGEST_MITRE = 3.0  # in depths


@dataclass(frozen=True, eq=False)
class ConcreteMember:
    """A length of the rib with no knee, hinge or sudden change of section in it."""

    rib: Rib
    start: float
    stop: float
    width: float

    def depths(self, positions: Array) -> Array:
        return self.rib.depths(np.clip(positions, self.start + JUST_INSIDE, self.stop - JUST_INSIDE))

    def depth(self, position: float) -> float:
        return float(self.depths(np.array([position]))[0])

    def normals(self, positions: Array) -> Array:
        """Towards the extrados. At a slight corner it is the mitre, which is longer than a unit."""
        inside = np.clip(positions, self.start + JUST_INSIDE, self.stop - JUST_INSIDE)
        before = self.rib.axis.tangents(inside)
        after = self.rib.axis.tangents(inside, after=True)
        return left_of((before + after) / (1 + np.sum(before * after, axis=1))[:, None])

    def points(self, positions: Array, side: int, inset: float) -> Array:
        """Those that lie `inset` within one face."""
        offsets = side * (self.depths(positions) / 2 - inset)
        points: Array = self.rib.axis.points(positions) + offsets[:, None] * self.normals(positions)
        return points

    def across(self, positions: Array, inset: float) -> tuple[Array, Array]:
        """The two ends of each line square to the axis: `inset` within the extrados, and within the intrados."""
        normals = self.normals(positions)
        reaches = (self.depths(positions) / 2 - inset) / np.hypot(*normals.T)
        on_axis = self.rib.axis.points(positions)
        return on_axis + reaches[:, None] * normals, on_axis - reaches[:, None] * normals

    def route(self, side: int, inset: float) -> RibRoute:
        """The line that lies `inset` within one face."""
        return RibRoute(self.points(self._positions, side, inset), self._positions)

    @cached_property
    def axis(self) -> RibRoute:
        return RibRoute(self.rib.axis.points(self._positions), self._positions)

    @cached_property
    def _positions(self) -> Array:
        """Enough to draw it smoothly. Close to a slight corner, a line inside it would run past the mitre and back."""
        rib = self.rib
        knots = rib.knots[:: 1 + len(rib.knots) // _MOST_POINTS]
        knots = knots[(knots > self.start) & (knots < self.stop)]
        corners = rib.axis.corners(1.0)
        corners = distinct([self.start, self.stop], corners[(corners > self.start) & (corners < self.stop)])
        gaps = rib.axis.points(knots)[:, None] - rib.axis.points(corners)
        is_clear = np.hypot(gaps[..., 0], gaps[..., 1]).min(axis=1) > 0.1 * self.depths(knots)
        return distinct(corners, knots[is_clear])


@dataclass(frozen=True)
class MemberEnd:
    """One end of a member, seen going outward: at its start, that is against the way from A to B.

    sense: 1 at the member's stop, and −1 at its start.
    beyond: the member that it meets there, if it is not at a support.
    """

    member: ConcreteMember
    sense: int
    beyond: ConcreteMember | None

    @property
    def position(self) -> float:
        return self.member.stop if self.sense > 0 else self.member.start

    @property
    def point(self) -> Array:
        return np.array(self.member.rib.axis.point(self.position))

    @property
    def depth(self) -> float:
        return self.member.depth(self.position)

    @property
    def outward(self) -> Array:
        """The direction of the axis as it leaves the member."""
        normal: Array = self.member.normals(np.array([self.position]))[0]
        return -self.sense * left_of(normal)

    @property
    def facing(self) -> "MemberEnd":
        """The end of the next member."""
        assert self.beyond is not None
        return MemberEnd(self.beyond, -self.sense, self.member)

    @property
    def reach(self) -> float:
        """How far a line is prolonged to find where it meets another."""
        return _LONGEST_MITRE * max(self.depth, self.facing.depth if self.beyond else 0.0)

    def leaving(self, route: RibRoute) -> RibRoute:
        """A route of the member, turned to run towards this end. The same call turns it back."""
        return route if self.sense > 0 else route.reversed()

    def prolonged(self, side: int, inset: float) -> RibRoute:
        return self.leaving(self.member.route(side, inset)).run_on(self.reach)

    def mitre(self, side: int, inset: float) -> Array | None:
        """Where the line so far within a face meets the like line of the next member."""
        return self.prolonged(side, inset).meeting(self.facing.prolonged(side, inset).line, near=self.point)

    def turn(self, side: int) -> float:
        """The angle through which a face turns here, going from A to B: anticlockwise, in degrees."""
        arriving = self.prolonged(side, 0.0).heading
        going_on = -self.facing.prolonged(side, 0.0).heading
        return self.sense * math.degrees(math.atan2(left_of(arriving) @ going_on, arriving @ going_on))

    def is_outside_of_knee(self, side: int) -> bool:
        return side * self.turn(side) < 0

    @property
    def end_normal(self) -> Array:
        """Out of the member, square to its end face. Between two members that face halves their angle."""
        way = self.outward - self.facing.outward if self.beyond else self.outward
        return way / float(np.hypot(*way))

    def end_face(self, back: float = 0.0) -> shapely.LineString:
        """The plane of a hinge, moved `back` into the member."""
        return line_through(self.point - back * self.end_normal, left_of(self.end_normal), self.reach)
