"""The concrete that holds a rib's bars: its members, the joints between them, and its outline."""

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
from graphstat.structures.rib.model.reinforcement.members import JUST_INSIDE, ConcreteMember, MemberEnd
from graphstat.structures.rib.model.reinforcement.routes import RibRoute, line_through

LEAST_KNEE = 12.0  # degrees: bars follow a slighter corner as they do a curve
_MOST_MEMBERS = 24
_TOO_DEEP = "the rib is too deep for its turns, so that a face would cross itself; make it shallower, or ease them"


class JointKind(Enum):
    """How one member meets the next, or its support."""

    KNEE = auto()
    STEP = auto()  # a change of section, with no mitre
    HINGE = auto()
    BUILT_IN = auto()
    FOOTING = auto()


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
            joints[~np.isclose(sizes(joints - JUST_INSIDE), sizes(joints + JUST_INSIDE), rtol=1e-4)]
            for sizes in (rib.depths, rib.widths)
        ]
        knees = [*rib.axis.corners(LEAST_KNEE), *self._ends_of_haunches()]
        bounds = distinct([0.0, 1.0], knees, rib.hinges(rib.supports), *steps).tolist()
        if len(bounds) > _MOST_MEMBERS + 1:
            mend = f"bars are set out in at most {_MOST_MEMBERS} members; give fewer knees, or smooth = true"
            raise BarsDoNotFit("", mend)
        widths = rib.widths((np.array(bounds[:-1]) + bounds[1:]) / 2).tolist()
        spans = zip(pairwise(bounds), widths, strict=True)
        return [ConcreteMember(rib, start, stop, self.width or width) for (start, stop), width in spans]

    def _ends_of_haunches(self) -> Array:
        """Where the taper changes so suddenly that the faces have corners, though the axis has none."""
        rib = self.rib
        knots = distinct([0.0, 1.0], rib.profile.knots)
        tapers = np.degrees(np.arctan2(np.diff(rib.depths(knots)) / 2, np.diff(rib.axis.arc(knots))))
        ends: Array = knots[1:-1][np.abs(np.diff(tapers)) >= LEAST_KNEE]
        return ends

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
        turns = any(abs(end.turn(side)) >= 0.9 * LEAST_KNEE for side in (EXTRADOS, INTRADOS))
        return JointKind.KNEE if turns and is_mitred else JointKind.STEP

    def footing_at(self, end: MemberEnd) -> shapely.Polygon:
        assert self.footing is not None
        x, y = end.member.rib.axis.point(end.position)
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
                if (np.diff(face.points, axis=0) * np.diff(member.axis.points, axis=0)).sum(axis=1).min() <= 0:
                    raise BarsDoNotFit("", _TOO_DEEP)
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
    def outline(self) -> BaseGeometry:
        """With the footings."""
        ring = shapely.Polygon(np.vstack([self.face(EXTRADOS).points, self.face(INTRADOS).points[::-1]]))
        footings = [self.footing_at(end) for end in self.supports] if self.footing else []
        whole = shapely.union_all([ring.buffer(0), *footings])
        if whole.geom_type != "Polygon" or whole.is_empty:
            raise BarsDoNotFit("", _TOO_DEEP)
        return whole


def too_short(end: MemberEnd) -> BarsDoNotFit:
    x, y = end.member.rib.origin.placed(*end.point.tolist())
    place = f"[{round(x, 3) + 0.0:.10g}, {round(y, 3) + 0.0:.10g}]"
    return BarsDoNotFit("", f"the member that ends at {place} is too short to hold its bars; lengthen it or thin it")
