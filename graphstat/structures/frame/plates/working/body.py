"""One free body, cut loose from its supports and its neighbours, with the forces on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.plates.inks import BAND
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import INK, Font, solid
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import members_of
from graphstat.structures.frame.construction.order import Body
from graphstat.structures.frame.model import END, START
from graphstat.structures.frame.model.loads import SpreadLoad
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.inks import GHOST, member_style
from graphstat.structures.frame.plates.surroundings import cosine, opposite, to_the_left, widest_opening
from graphstat.structures.frame.plates.working.arrows import BodyArrows
from graphstat.structures.frame.plates.working.forces import BodyAction

_BAND = 2.0  # mm deep
_STUMP = 6.0  # mm long
_ALL_NAMED = 10  # joints
_JOINT_FONT = Font(2.5, bold=True)


@dataclass(frozen=True)
class BodyOutline:
    """The members of a `body`. Where two bodies share a figure, one is moved by a `shift`."""

    form: FrameForm
    given: GivenFrame
    body: Body
    shift: XY = (0.0, 0.0)

    @cached_property
    def members(self) -> list[int]:
        return members_of(self.form, self.body)

    @cached_property
    def joints(self) -> list[int]:
        return sorted({self.form.parts.joint_of[node] for node in self.body})

    @cached_property
    def extent(self) -> Box:
        return Box.of(map(self.form.frame.place, self.joints))

    @cached_property
    def spread_loads(self) -> list[SpreadLoad]:
        return [load for load in self.given.case.along_members if load.member in self.members]

    def moved(self, point: XY) -> XY:
        return point[0] + self.shift[0], point[1] + self.shift[1]

    def draw_ghost(self, pen: Pen) -> None:
        for member in self.members:
            pen.line(self.given.outline.ends(member), GHOST, "outline", shows=GIVEN)

    def draw_bands(self, pen: Pen) -> None:
        """These come first, so that they hide no line."""
        with pen.showing(GIVEN):
            for load in self.spread_loads:
                self._draw_band(pen, load)

    def draw(self, pen: Pen, actions: Sequence[BodyAction]) -> None:
        forces = [replace(each.force, point=self.moved(each.force.point)) for each in actions if each.force]
        couples = [replace(each.couple, point=self.moved(each.couple.point)) for each in actions if each.couple]
        arrows = BodyArrows(pen, self._members_at, count=len(forces) + len(couples))
        with pen.showing(GIVEN):
            self._draw_members(pen)
            # A bar's force has no choice of side, so it is placed first.
            for force in sorted(forces, key=lambda force: force.bar is None):
                arrows.force(force)
            for couple in couples:
                arrows.couple(couple)
            self._draw_hinged_ends(pen)
            self._draw_joints(pen, arrows, turned={couple.point for couple in couples})

    def _draw_members(self, pen: Pen) -> None:
        if not self.members:
            self._draw_stumps(pen, self.joints[0])
        size = self.given.outline.symbol_size(pen, most=0.85)
        for k in self.members:
            style = member_style(self.form.frame.members[k])
            style = replace(style, width=round(style.width * size, 2))
            pen.line(map(self.moved, self.given.outline.ends(k)), style, "member")

    def _draw_stumps(self, pen: Pen, joint: int) -> None:
        """They show what a joint by itself was cut from."""
        place = self.form.frame.place(joint)
        for way in self.given.outline.member_ways(joint):
            pen.line([place, pen.step(place, way, _STUMP)], GHOST, "outline")

    def _draw_band(self, pen: Pen, load: SpreadLoad) -> None:
        """It only shows where the load lies, since its resultant stands for it."""
        frame = self.form.frame
        ends = [self.moved(frame.point_on(load.member, at)) for at in (load.start, load.end)]
        side = to_the_left(frame.direction(load.member))
        if cosine(side, load.direction) * (load.first + load.last) > 0:
            side = opposite(side)
        greatest = max(abs(load.first), abs(load.last)) or 1.0
        depths = [_BAND * abs(intensity) / greatest for intensity in (load.first, load.last)]
        first, last = (pen.step(end, side, depth) for end, depth in zip(ends, depths, strict=True))
        pen.shape([ends[0], first, last, ends[1]], replace(BAND, faint=True), "load")

    def _draw_hinged_ends(self, pen: Pen) -> None:
        """Those that meet a joint of the body at which other members run on."""
        outline = self.given.outline
        size = outline.symbol_size(pen)
        for k in self.members:
            member = self.form.frame.members[k]
            for side, joint in enumerate(member.joints):
                if member.hinged[side] and not self._is_ringed(joint):
                    place = pen.step(self.moved(self.form.frame.place(joint)), outline.inward(k, side), 1.4 * size)
                    pen.dot(place, "hinge", 0.6 * size)

    def _draw_joints(self, pen: Pen, arrows: BodyArrows, turned: set[XY]) -> None:
        frame = self.form.frame
        for joint in self.joints:
            place = self.moved(frame.place(joint))
            if not self._is_ringed(joint) and not self.members:
                pen.dot(place, "joint", 0.8, solid(INK))
            elif self._is_ringed(joint):
                pen.dot(place, "hinge", 0.85 * self.given.outline.symbol_size(pen) if self.members else 1.1)
            pen.label(
                frame.joints[joint].name,
                place,
                widest_opening(arrows.taken_at(place) or [DOWN]),
                _JOINT_FONT,
                gap=4.2 if place in turned else 1.6,
                optional=len(self.joints) > _ALL_NAMED,
                framed=not frame.joints[joint].name[0].isalpha(),
                role="joint",
            )

    def _is_ringed(self, joint: int) -> bool:
        frame = self.form.frame
        own = [(member, side) for member, side in frame.ends_at[joint] if member in self.members]
        is_a_pin = joint in frame.full_hinges or joint in frame.pivots
        return is_a_pin or (bool(own) and all(frame.members[member].hinged[side] for member, side in own))

    def _members_at(self, point: XY) -> list[XY]:
        """The directions in which its members leave a point."""
        frame = self.form.frame
        hair = 1e-7 * frame.size
        ways = []
        for member in self.members:
            distances = [math.dist(point, self.moved(end)) for end in self.given.outline.ends(member)]
            if sum(distances) < frame.lengths[member] + hair:
                ways += [self.given.outline.inward(member, side) for side in (START, END) if distances[1 - side] > hair]
        return ways
