"""A frame with some of its links taken away, and the forces that act in their place."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.notation import parted
from graphstat.plates.plane import arc
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import Shows, latest
from graphstat.sheet.style import HOLLOW, INK, MEDIUM, OUTLINE, WHITE, Font, Style, solid
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import connections
from graphstat.structures.frame.model import RIGID, START, EndEffect, FrameSupport, PinForce, Restraint
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import clearest, nearness, opposite, to_the_left, widest_opening

# In mm.
_ARROW = 8.5
_COUPLE = 4.2  # its radius
_CUT = 5.0  # from a joint to where a cut at it is shown
_HINGE = 1.8  # the same, for a hinge

_ARC = 1.9  # radians, of each of a pair of couples
_UNKNOWN = Style(INK, 0.42)
_FONT = Font(2.5, INK, bold=True)
_SMALL_FONT = Font(2.2, INK, bold=True)


@dataclass(frozen=True)
class ReleaseMarks:
    """The frame without its `released` links."""

    form: FrameForm
    whole: FrameOutline
    released: Sequence[int]

    @cached_property
    def outline(self) -> FrameOutline:
        frame = self.form.frame
        gone = {self.form.links[link].effect for link in self.released}
        supports = [_weakened(each, [kept for kept in each.restraints if kept not in gone]) for each in frame.supports]
        return replace(self.whole, frame=replace(frame, supports=tuple(filter(None, supports))))

    @cached_property
    def _places(self) -> list[list[int]]:
        """The released links, gathered by their support, cut or bar."""
        return connections(self.form, self.released)

    def draw_frame(self, pen: Pen) -> None:
        self.outline.draw_members(pen)
        self.draw_supports(pen)
        self.outline.draw_hinges(pen)
        self.draw_cuts(pen)

    def draw_supports(self, pen: Pen, *, size: float = 1.0) -> None:
        self.outline.draw_supports(pen, size=size)
        gone = {self.form.links[link].effect for link in self.released}
        for support in self.form.frame.supports:
            kept = [each for each in support.restraints if each not in gone]
            if kept and support.joint not in self.outline.grounds:
                # It is left holding only the joint's rotation.
                x, y = self.form.frame.place(support.joint)
                pen.shape(Box(x, y, x, y).grown(1.3 * size * pen.sx).corners, HOLLOW, "support")

    def draw_cuts(self, pen: Pen, *, size: float = 1.0, only: int | None = None) -> None:
        """A hinge where the moment alone is released, and else a gap. They may be `only` that of one link."""
        size = self.whole.symbol_size(pen, most=size)
        for links in self._places:
            effect = self.form.links[links[0]].effect
            if isinstance(effect, Restraint) or (only is not None and only not in links):
                continue
            place, along = self._cut(pen, links[0])
            if self._is_a_hinge(links[0]):
                pen.dot(place, "hinge", 0.95 * size)
                continue
            ends = [pen.step(place, along, reach * size) for reach in (-0.7, 0.7)]
            across = to_the_left(along)
            corners = [
                pen.step(end, across, side) for end, side in zip([*ends, *ends[::-1]], (1, 1, -1, -1), strict=True)
            ]
            pen.shape(corners, solid(WHITE), "cut")
            for end in ends:
                symbols.tick(pen, end, across, OUTLINE, "cut", half=1.4 * size)

    def name_all(self, pen: Pen, names: Mapping[int, str], shows: Mapping[int, Shows], *, with_arrows: bool) -> None:
        """Where there are too many for arrows, or several at one cut, their names stand together."""
        for links in self._places:
            effect = self.form.links[links[0]].effect
            if with_arrows and (len(links) == 1 or isinstance(effect, Restraint)):
                taken: list[XY] = []
                for link in links:
                    with pen.showing(shows[link]):
                        taken.append(self.draw_action(pen, link, names[link], also_taken=taken))
                continue
            if isinstance(effect, Restraint):
                place, way = self.form.frame.place(effect.joint), widest_opening(self.outline.taken_at(effect.joint))
            else:
                place, way = self._cut(pen, links[0])[0], self.whole.upper_sides[effect.member]
            words = parted(names[link] for link in links)
            font = _FONT if with_arrows else _SMALL_FONT
            pen.label(words, place, way, font, gap=2.0, role="release", shows=latest(*(shows[link] for link in links)))

    def draw_action(self, pen: Pen, link: int, words: str, *, also_taken: Sequence[XY] = (), size: float = 1.0) -> XY:
        """The force or the couple of a link in its positive sense; at a cut, on both faces. Gives the side it takes."""
        effect = self.form.links[link].effect
        if isinstance(effect, Restraint):
            at, way = self._draw_at_support(pen, effect, also_taken, size)
        elif effect.effect == "M":
            at, way = self._draw_couples(pen, link, effect, size)
        else:
            at, way = self._draw_forces(pen, link, effect, size)
        pen.label(words, at, way, _FONT if size == 1 else _SMALL_FONT, gap=1.0, role="release")
        return way

    def _is_a_hinge(self, link: int) -> bool:
        [links] = (each for each in self._places if link in each)
        return not any(self.form.lines[each] for each in links)

    def _cut(self, pen: Pen, link: int) -> tuple[XY, XY]:
        """Its place, and the direction of its member. A bar is cut off its middle, where another may cross it."""
        effect = self.form.links[link].effect
        assert not isinstance(effect, Restraint)
        frame = self.form.frame
        length = frame.lengths[effect.member]
        if frame.members[effect.member].is_bar:
            distance = 0.38 * length
        elif isinstance(effect, PinForce):
            distance = effect.side * length
        else:
            reach = min((_HINGE if self._is_a_hinge(link) else _CUT) * pen.sx, 0.22 * length)
            distance = reach if effect.side == START else length - reach
        return frame.point_on(effect.member, distance), frame.direction(effect.member)

    def _draw_at_support(self, pen: Pen, restraint: Restraint, also_taken: Sequence[XY], size: float) -> tuple[XY, XY]:
        joint = restraint.joint
        place = self.form.frame.place(joint)
        taken = [*self.outline.taken_at(joint), *also_taken]
        if restraint.direction is None:
            symbols.couple(pen, place, True, replace(_UNKNOWN, width=MEDIUM), "release", _COUPLE * size)
            way = widest_opening(taken)
            return pen.step(place, way, _COUPLE * size), way
        way = clearest([opposite(restraint.direction), restraint.direction], taken, enough=0.9)
        near = pen.step(place, way, (3.5 if joint in self.outline.grounds else 1.2) * size)
        if nearness(way, taken) > 0.97:
            near = pen.step(place, clearest([to_the_left(way), opposite(to_the_left(way))], taken), 2.5)
        far = pen.step(near, way, _ARROW * size)
        pen.arrow(far, near, _UNKNOWN, "release", reverse=way == restraint.direction)
        return far, way

    def _draw_forces(self, pen: Pen, link: int, effect: EndEffect | PinForce, size: float) -> tuple[XY, XY]:
        """Tension draws the two faces together. Shear acts to the right on the face before the cut."""
        place, along = self._cut(pen, link)
        side = self.whole.upper_sides[effect.member]
        for face in (-1, 1):
            if effect.effect == "N":
                beside = pen.step(place, side, 2.4 * size)
                tail, tip = (pen.step(beside, along, face * reach * size) for reach in (7.0, 0.9))
            else:
                middle = pen.step(place, along, face * 2.0 * size)
                tail, tip = (pen.step(middle, to_the_left(along), face * reach * size) for reach in (-3.6, 3.6))
            pen.arrow(tail, tip, _UNKNOWN, "release")
        return pen.step(place, side, 3.8 * size), side

    def _draw_couples(self, pen: Pen, link: int, effect: EndEffect | PinForce, size: float) -> tuple[XY, XY]:
        """Anticlockwise on what lies before the cut."""
        place, _ = self._cut(pen, link)
        joint = self.form.frame.members[effect.member].joints[effect.side]
        own = self.whole.inward(effect.member, effect.side)
        others = [way for way in self.whole.member_ways(joint) if way != own]
        other = others[0] if len(others) == 1 and self._is_a_hinge(link) else opposite(own)
        turn = min(_ARC, 0.8 * math.acos(nearness(own, [other])))
        before, beyond = (other, own) if effect.side == START else (own, other)
        for (dx, dy), sense in ((before, 1), (beyond, -1)):
            start = math.atan2(dy, dx) - sense * turn / 2
            points = arc(place, (_COUPLE + 0.6) * size * pen.sx, start=start, turn=sense * turn, chords=10)
            style = replace(_UNKNOWN, width=MEDIUM)
            pen.line(points, style, "release")
            pen.arrowhead(points[-1], (points[-1][0] - points[-3][0], points[-1][1] - points[-3][1]), style, 1.9 * size)
        way = widest_opening([own, other, *others])
        return pen.step(place, way, _COUPLE * size), way


def _weakened(support: FrameSupport, kept: Sequence[Restraint]) -> FrameSupport | None:
    """The support that holds only some of what another does, if it still holds a movement."""
    forces = sum(each.direction is not None for each in kept)
    if not forces:
        return None
    if len(kept) == len(support.restraints):
        return support
    is_clamped = kept[-1].direction is None and kept[-1].stiffness == RIGID
    if forces == 2:
        kind = "pin"
    elif kept[0].stiffness != RIGID:
        kind = "spring"
    else:
        kind = "guided" if is_clamped else "roller"
    return FrameSupport(support.joint, kind, tuple(kept))
