"""A frame without its loads: members, bars, hinges, supports and the names of its joints."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, shifted
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import FINE, HOLLOW, THIN, Font, Style
from graphstat.structures.frame.model import END, START, FrameSupport
from graphstat.structures.frame.plates.inks import GHOST, JOINT_FONT, member_style
from graphstat.structures.frame.plates.surroundings import Surroundings, opposite, widest_opening

# Lengths of a middling member on the paper, in mm.
_ROOMY = 24.0  # with this much, symbols have their full size
_NAMED = 9.0  # with less, only the supports are named
_SPECK = 2.5  # with less, a hinge would hide its members

_SMALLEST_SYMBOL = 0.3
_FEW_JOINTS = 40
_HINGE = 1.0  # its radius, in mm
_CLOSE_HINGE = 1.75  # from a joint to the hinge of one member's end


@dataclass(frozen=True)
class FrameOutline(Surroundings):
    """Draws a frame. Its `turned` joints carry a couple, so they are never shown as full hinges."""

    turned: Collection[int] = ()

    def symbol_size(self, pen: Pen, *, most: float = 1.0) -> float:
        """The share of their full size at which hinges and supports are drawn."""
        return max(_SMALLEST_SYMBOL, min(most, 0.35 + 0.65 * self.pitch(pen) / _ROOMY))

    def draw(self, pen: Pen, *, size: float = 1.0) -> None:
        """The members, supports and hinges, with lines and symbols of at most this `size`."""
        self.draw_members(pen, size=size)
        self.draw_supports(pen, size=size)
        self.draw_hinges(pen, size=size)

    def draw_members(self, pen: Pen, members: Iterable[int] | None = None, *, size: float = 1.0) -> None:
        size = self.symbol_size(pen, most=size)
        if members is None:
            members = range(len(self.frame.members))
        for k in members:
            member = self.frame.members[k]
            style = member_style(member)
            style = replace(style, width=max(THIN, round(style.width * size, 2)))
            pen.line(self.ends(k), style, "bar" if member.is_bar else "member")

    def draw_stations(self, pen: Pen) -> None:
        """A tick across the member, with the name on its under side."""
        for name, (member, distance, _) in self.frame.stations.items():
            place = self.frame.point_on(member, distance)
            under = opposite(self.upper_sides[member])
            ends = [pen.step(place, under, reach) for reach in (-1.6, 1.6)]
            pen.line(ends, FINE, "station")
            pen.label(name, ends[1], under, Font(2.3), gap=0.6, optional=True, role="station")

    def draw_ghost(self, pen: Pen) -> None:
        """The members alone and pale, for something else to be drawn over."""
        for k in range(len(self.frame.members)):
            pen.line(self.ends(k), GHOST, "outline")

    def draw_supports(self, pen: Pen, *, size: float = 1.0) -> None:
        def draw(small: Pen) -> None:
            for support in self.frame.supports:
                self._draw_support(small, support)

        draw_smaller(pen, draw, self.symbol_size(pen, most=size))

    def _draw_support(self, pen: Pen, support: FrameSupport) -> None:
        joint = support.joint
        place = self.frame.place(joint)
        ground = self.grounds[joint]
        if joint in self.anchorages:
            symbols.rotational_spring(pen, place, self.anchorages[joint])
        symbols.support(pen, pen.step(place, ground, self._stand_off(support)), support.type, ground)

    def _stand_off(self, support: FrameSupport) -> float:
        """Members that run on over a pin are not hinged to one another, so its ring only touches them."""
        is_ringed = support.type not in ("fixed", "guided")
        return 1.3 if is_ringed and len(self._rigid_ends(support.joint)) > 1 else 0.0

    def support_depth(self, pen: Pen, joint: int) -> float:
        """How far a support reaches towards the ground, in mm."""
        support = self.frame.support_at[joint]
        return (symbols.DEPTH[support.type] + self._stand_off(support)) * self.symbol_size(pen)

    def _rigid_ends(self, joint: int) -> list[int]:
        return [member for member, side in self.frame.ends_at[joint] if not self.frame.members[member].hinged[side]]

    @cached_property
    def ringed(self) -> frozenset[int]:
        """The joints that are shown as one hinge. A lone rigid end among hinged ones has no moment either."""
        frame = self.frame
        held = {restraint.joint for restraint in frame.restraints if restraint.direction is None}
        shared = {joint for joint, ends in enumerate(frame.ends_at) if len(ends) > 1} - held - set(self.turned)
        shared -= frame.pivots
        return frame.full_hinges | {joint for joint in shared if len(self._rigid_ends(joint)) == 1}

    def draw_hinges(self, pen: Pen, *, size: float = 1.0) -> None:
        if self.pitch(pen) < _SPECK:
            return
        size = self.symbol_size(pen, most=size)
        style = Style(HOLLOW.stroke, round(HOLLOW.width * size, 2), fill=HOLLOW.fill)
        for joint in sorted(self.ringed):
            pen.dot(self.frame.place(joint), "hinge", _HINGE * size, style)
        for joint in sorted(self.frame.pivots):
            # The members show through it, since they are not broken there.
            pen.dot(self.frame.place(joint), "hinge", 1.5 * _HINGE * size, Style(style.stroke, style.width))
        for k, member in enumerate(self.frame.members):
            for side in (START, END):
                joint = member.joints[side]
                if member.hinged[side] and joint not in self.ringed:
                    place = pen.step(self.frame.place(joint), self.inward(k, side), self._reach(k, side) * size)
                    pen.dot(place, "hinge", (0.65 if member.is_bar else 0.9) * size, style)

    def _reach(self, member: int, side: int) -> float:
        """From a joint to the hinge of one end. It clears the ring of a support, or a rigid member."""
        joint = self.frame.members[member].joints[side]
        return _CLOSE_HINGE + 0.6 if joint in self.anchorages else _CLOSE_HINGE

    def carry_joints(self, pen: Pen) -> None:
        """The joints of a horizontal beam are joined to their likes in the figures above and below."""
        if not self.extent.height and len(self.frame.joints) <= _FEW_JOINTS:
            for joint in self.frame.joints:
                pen.carry((joint.x, joint.y))

    def name_joints(
        self,
        pen: Pen,
        font: Font = JOINT_FONT,
        *,
        also_taken: Mapping[int, Sequence[XY]] | None = None,
        every: bool = False,
        optional: bool = False,
    ) -> None:
        """Each name stands in the widest opening. Unless `every` one is needed, those of a crowded frame give way."""
        joints = self.frame.joints
        pitch = self.pitch(pen)
        is_crowded = len(joints) > _FEW_JOINTS or (pitch < 1.5 * _NAMED and not every)
        for k, joint in enumerate(joints):
            if pitch < _NAMED and not every and k not in self.grounds:
                continue
            way = widest_opening([*self.taken_at(k), *(also_taken or {}).get(k, ())])
            gap = 2.0 * self.symbol_size(pen)
            pen.label(
                joint.name,
                (joint.x, joint.y),
                way,
                font,
                gap=gap,
                optional=optional or is_crowded,
                framed=self._frames_names,
                role="joint",
            )

    @cached_property
    def _frames_names(self) -> bool:
        """Whether a joint's name could be taken for a value."""
        return any(not joint.name[0].isalpha() for joint in self.frame.joints)


def draw_smaller(pen: Pen, draw: Callable[[Pen], None], size: float) -> None:
    """Symbols at a share of their usual size, in their true places. They may have no lettering."""
    enlarging = Pen(pen.sx * size, pen.sy * size)
    draw(enlarging)
    pen.add(shifted(enlarging.marks, 0.0, 0.0, size))
