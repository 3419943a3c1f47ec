"""The concrete that holds a rib's bars: its members, the joints between them, and its outline."""

import math
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.quadrature import Array
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.reinforcement import EXTRADOS, INTRADOS, BarsDoNotFit, FrameFooting
from graphstat.structures.rib.model.reinforcement.routes import RibRoute, left_of, line_through

LEAST_KNEE = 12.0  # degrees: bars follow a slighter corner as they do a curve
_MOST_MEMBERS = 24
_MOST_POINTS = 300  # along one face
_INSIDE = 1e-9  # a step in position that takes one off a joint, and into a member
_LONGEST_MITRE = 3.0  # in depths


class JointKind(Enum):
    """How one member meets the next, or its support."""

    KNEE = auto()
    STEP = auto()  # a change of section, with no mitre
    HINGE = auto()
    BUILT_IN = auto()
    FOOTING = auto()


@dataclass(frozen=True, eq=False)
class ConcreteMember:
    """A length of the rib with no knee, hinge or sudden change of section in it."""

    rib: Rib
    start: float
    stop: float
    width: float

    def depths(self, positions: Array) -> Array:
        return self.rib.depths(np.clip(positions, self.start + _INSIDE, self.stop - _INSIDE))

    def depth(self, position: float) -> float:
        return float(self.depths(np.array([position]))[0])

    def normals(self, positions: Array) -> Array:
        """Towards the extrados. At a slight corner it is the mitre, which is longer than a unit."""
        inside = np.clip(positions, self.start + _INSIDE, self.stop - _INSIDE)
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
    def greatest_depth(self) -> float:
        return float(self.depths(self._positions).max())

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

    @property
    def turn(self) -> float:
        """The angle through which the axis turns here, going from A to B: anticlockwise, in degrees."""
        (x, y), (next_x, next_y) = self.outward, -self.facing.outward
        return self.sense * math.degrees(math.atan2(x * next_y - y * next_x, x * next_x + y * next_y))

    def is_outside_of_knee(self, side: int) -> bool:
        return side * self.turn < 0

    @property
    def end_normal(self) -> Array:
        """Out of the member, square to its end face. Between two members that face halves their angle."""
        way = self.outward - self.facing.outward if self.beyond else self.outward
        return way / float(np.hypot(*way))

    def end_face(self, back: float = 0.0) -> shapely.LineString:
        """The plane of a hinge, moved `back` into the member."""
        return line_through(self.point - back * self.end_normal, left_of(self.end_normal), self.reach)


@dataclass(frozen=True, eq=False)
class ConcreteBody:
    """A rib's concrete. With no `width`, each member has that of its own section."""

    rib: Rib
    width: float | None
    footing: FrameFooting | None = None

    @cached_property
    def members(self) -> list[ConcreteMember]:
        rib = self.rib
        joints = rib.axis.joints
        steps = [
            joints[~np.isclose(sizes(joints - _INSIDE), sizes(joints + _INSIDE), rtol=1e-4)]
            for sizes in (rib.depths, rib.widths)
        ]
        bounds = distinct([0.0, 1.0], rib.axis.corners(LEAST_KNEE), rib.hinges(rib.supports), *steps).tolist()
        if len(bounds) > _MOST_MEMBERS + 1:
            mend = f"bars are set out in at most {_MOST_MEMBERS} members; give fewer knees, or smooth = true"
            raise BarsDoNotFit("", mend)
        widths = rib.widths((np.array(bounds[:-1]) + bounds[1:]) / 2).tolist()
        spans = zip(pairwise(bounds), widths, strict=True)
        return [ConcreteMember(rib, start, stop, self.width or width) for (start, stop), width in spans]

    def member_at(self, position: float) -> ConcreteMember:
        """At a joint, the member that lies nearer to its support."""
        members = self.members if position <= 0.5 else self.members[::-1]
        return next(each for each in members if each.start - SAME_PLACE <= position <= each.stop + SAME_PLACE)

    def ends(self, member: ConcreteMember) -> tuple[MemberEnd, MemberEnd]:
        neighbours = [None, *self.members, None]
        k = neighbours.index(member)
        return MemberEnd(member, -1, neighbours[k - 1]), MemberEnd(member, 1, neighbours[k + 1])

    @property
    def supports(self) -> tuple[MemberEnd, MemberEnd]:
        return self.ends(self.members[0])[0], self.ends(self.members[-1])[1]

    def kind(self, end: MemberEnd) -> JointKind:
        return self._kinds[end]

    @cached_property
    def _kinds(self) -> dict[MemberEnd, JointKind]:
        return {end: self._kind(end) for member in self.members for end in self.ends(member)}

    def _kind(self, end: MemberEnd) -> JointKind:
        if end.beyond is None and self.footing:
            return JointKind.FOOTING
        if any(abs(end.position - hinge) <= SAME_PLACE for hinge in self.rib.hinges(self.rib.supports)):
            return JointKind.HINGE
        if end.beyond is None:
            return JointKind.BUILT_IN
        is_mitred = all(end.mitre(side, 0.0) is not None for side in (EXTRADOS, INTRADOS))
        return JointKind.KNEE if abs(end.turn) >= LEAST_KNEE and is_mitred else JointKind.STEP

    def footing_at(self, end: MemberEnd) -> shapely.Polygon:
        assert self.footing is not None
        x, y = end.point
        base = y if self.rib.supports.pinned else y - self.footing.depth
        return shapely.box(x - self.footing.length / 2, base, x + self.footing.length / 2, base + self.footing.depth)

    def level(self, end: MemberEnd, height: float) -> shapely.LineString:
        """The horizontal line at a height above the base of a footing."""
        _, base, _, _ = self.footing_at(end).bounds
        return line_through(np.array([end.point[0], base + height]), np.array([1.0, 0.0]), self.rib.axis.span / 2)

    def cut(self, end: MemberEnd, route: RibRoute, line: shapely.LineString) -> RibRoute:
        """A route that runs towards an end, prolonged or shortened to a line."""
        prolonged = route.run_on(end.reach + 2 * (self.footing.depth if self.footing else 0.0))
        crossing = prolonged.meeting(line, near=end.point)
        if crossing is None:
            raise too_short(end)
        return self.stopped(end, prolonged, crossing)

    def stopped(self, end: MemberEnd, route: RibRoute, point: Array | None) -> RibRoute:
        if point is None or route.distance_to(point) < 0.05 * end.depth:
            raise too_short(end)
        return route.until(point)

    @cached_property
    def faces(self) -> dict[tuple[ConcreteMember, int], RibRoute]:
        """Each face of each member, as far as its mitre or its footing."""
        faces = {}
        for member in self.members:
            for side in (EXTRADOS, INTRADOS):
                face = member.route(side, 0.0)
                for end in self.ends(member):
                    face = end.leaving(self._trimmed(end, end.leaving(face), side))
                faces[member, side] = face
        return faces

    def _trimmed(self, end: MemberEnd, face: RibRoute, side: int) -> RibRoute:
        match self.kind(end):
            case JointKind.KNEE:
                return self.stopped(end, face.run_on(end.reach), end.mitre(side, 0.0))
            case JointKind.HINGE if end.beyond:
                return self.cut(end, face, end.end_face())
            case JointKind.FOOTING if self.footing:
                return self.cut(end, face, self.level(end, self.footing.depth * (1 - 1e-6)))
        return face

    def clear_length(self, member: ConcreteMember) -> tuple[float, float]:
        """The positions between which a cross-section meets both faces of a member, and nothing else."""
        faces = [self.faces[member, side] for side in (EXTRADOS, INTRADOS)]
        return max(face.positions[0] for face in faces), min(face.positions[-1] for face in faces)

    def face(self, side: int) -> RibRoute:
        """From A to B."""
        faces = [self.faces[member, side] for member in self.members]
        return RibRoute(np.vstack([each.points for each in faces]), np.concatenate([each.positions for each in faces]))

    @cached_property
    def outline(self) -> shapely.Polygon:
        """With the footings."""
        ring = shapely.Polygon(np.vstack([self.face(EXTRADOS).points, self.face(INTRADOS).points[::-1]]))
        footings = [self.footing_at(end) for end in self.supports] if self.footing else []
        whole: BaseGeometry = shapely.union_all([ring.buffer(0), *footings])
        if not isinstance(whole, shapely.Polygon) or whole.is_empty:
            raise BarsDoNotFit("", "the rib is too deep for its turns, so that its faces cross; make it shallower")
        return whole


def too_short(end: MemberEnd) -> BarsDoNotFit:
    x, y = end.member.rib.origin.placed(*end.point.tolist())
    place = f"[{round(x, 3) + 0.0:.10g}, {round(y, 3) + 0.0:.10g}]"
    return BarsDoNotFit("", f"the member that ends at {place} is too short to hold its bars; lengthen it or thin it")
