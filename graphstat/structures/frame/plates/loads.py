"""What acts on a frame, in place: forces, couples, distributed loads, strains and movements of the ground."""

import math
from dataclasses import dataclass
from functools import cached_property, partial

from graphstat.notation import parted
from graphstat.plates.inks import LOAD
from graphstat.plates.loads import arrow_share
from graphstat.plates.plane import between
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import DOTTED, GREEN, THIN, Font, Style
from graphstat.structures.frame.model import START
from graphstat.structures.frame.model.loads import FrameCase, FreeStrain, JointLoad, MemberLoad
from graphstat.structures.frame.plates.bands import BandDepths, LoadBands
from graphstat.structures.frame.plates.inks import FORCE, STRAIN
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import (
    clearest,
    cosine,
    nearness,
    opposite,
    to_the_left,
    widest_opening,
)
from graphstat.structures.frame.plates.wording import LoadWords

PointAction = JointLoad | MemberLoad

_ALL_LETTERED = 20  # of more loads than this, one that finds no room is left to the table
_MOST_LETTERED = 200
_FEW_ALIKE = 6  # of more equal forces than this, one is figured for all
_ALONG_A_MEMBER = 0.97  # the cosine of 14°: an arrow so near a member would lie on it
_LONGEST_ARROW = 13.0  # mm
_COUPLE = 4.2  # its radius, in mm
_FONT = Font(2.4, GREEN)


@dataclass(frozen=True)
class ForceArrow:
    """Where a force is drawn: from its `point` in the direction `way`, and `aside` of it if that is taken."""

    load: PointAction
    point: XY
    way: XY
    aside: XY | None = None


@dataclass(frozen=True)
class FrameLoads:
    """The loads of one case."""

    outline: FrameOutline
    case: FrameCase
    words: LoadWords

    @cached_property
    def bands(self) -> LoadBands:
        return LoadBands(self.outline, self.case.along_members, self.words)

    @cached_property
    def _actions(self) -> list[PointAction]:
        return [*self.case.on_joints, *self.case.on_members]

    @cached_property
    def strained(self) -> dict[FreeStrain, list[int]]:
        """The members that have each strain."""
        members: dict[FreeStrain, list[int]] = {}
        for member, strain in self.case.strains.items():
            if self.words.strain(strain):
                members.setdefault(strain, []).append(member)
        return members

    @property
    def are_all_lettered(self) -> bool:
        """Whether the figure is sure to state every load. If not, a table must."""
        count = len(self._actions) + len(self.bands.runs) + len(self.strained)
        return count <= _ALL_LETTERED and (len(self.strained) < 2 or len(self.case.strains) <= _FEW_ALIKE)

    def _point(self, load: PointAction) -> XY:
        frame = self.outline.frame
        return frame.place(load.joint) if isinstance(load, JointLoad) else frame.point_on(load.member, load.at)

    def _taken_by_the_frame(self, load: PointAction) -> list[XY]:
        if isinstance(load, JointLoad):
            return self.outline.taken_at(load.joint)
        along = self.outline.frame.direction(load.member)
        return [along, opposite(along)]

    def _band_sides(self, load: PointAction) -> list[XY]:
        ends = self.outline.frame.ends_at[load.joint] if isinstance(load, JointLoad) else [(load.member, START)]
        return [side for member, _ in ends for side in self.bands.sides_of(member)]

    @cached_property
    def arrows(self) -> list[ForceArrow]:
        """A force pushes from behind if there is room, and else pulls. Along a member, it stands aside."""
        arrows = []
        earlier: dict[XY, list[XY]] = {}
        for load in self._actions:
            if not (load.fx or load.fy):
                continue
            point = self._point(load)
            acting = unit((load.fx, load.fy))
            taken = [*self._taken_by_the_frame(load), *earlier.get(point, ())]
            way = clearest([opposite(acting), acting], taken, enough=0.87)
            aside = None
            if nearness(way, taken) > _ALONG_A_MEMBER:
                way = opposite(acting)
                sides = [to_the_left(way), to_the_left(acting)]
                sides.sort(key=partial(nearness, taken=self._band_sides(load)))
                aside = clearest(sides, taken)
            earlier.setdefault(point, []).append(aside or way)
            arrows.append(ForceArrow(load, point, way, aside))
        return arrows

    @cached_property
    def ways_at_joints(self) -> dict[int, list[XY]]:
        """The directions from each joint in which an arrow lies."""
        taken: dict[int, list[XY]] = {}
        for arrow in self.arrows:
            if isinstance(arrow.load, JointLoad):
                taken.setdefault(arrow.load.joint, []).append(arrow.aside or arrow.way)
        return taken

    def draw(self, pen: Pen) -> None:
        optional = not self.are_all_lettered
        depths = self.bands.draw(pen, optional=optional)
        self._draw_strains(pen, depths, optional=optional)
        self._draw_forces(pen, depths, optional=optional)
        for load in self._actions:
            if load.m:
                self._draw_couple(pen, load, optional=optional)
        for joint, movement in self.case.movements.items():
            if any(movement):
                self._draw_movement(pen, joint, movement)

    def _draw_forces(self, pen: Pen, depths: BandDepths, *, optional: bool) -> None:
        size = self.outline.symbol_size(pen)
        style = Style(GREEN, round(max(THIN, FORCE.width * size), 2))
        heaviest = max((math.hypot(arrow.load.fx, arrow.load.fy) for arrow in self.arrows), default=0.0)
        texts = self._force_texts()
        for k, arrow in enumerate(self.arrows):
            load = arrow.load
            length = _LONGEST_ARROW * size * arrow_share(math.hypot(load.fx, load.fy), heaviest)
            length = max(length, self._band_depth(arrow, depths) + 4.5 * size)
            root = pen.step(arrow.point, arrow.way, 1.5 * size)
            if arrow.aside:
                root = pen.step(arrow.point, arrow.aside, 3.2 * size)
                pen.line([arrow.point, root], Style(GREEN, THIN, DOTTED), "load")
            far = pen.step(root, arrow.way, length)
            pulls = cosine(arrow.way, unit((load.fx, load.fy))) > 0
            pen.arrow(far, root, style, "load", reverse=pulls)
            if k in texts:
                may_give_way = optional and len(texts) > 1
                pen.label(texts[k], far, arrow.aside or arrow.way, _FONT, optional=may_give_way, role="load")

    def _force_texts(self) -> dict[int, str]:
        """By the number of the arrow."""
        texts = [self.words.force(arrow.load.fx, arrow.load.fy, arrow.load.name) for arrow in self.arrows]
        if len(texts) > _FEW_ALIKE and len(set(texts)) == 1:
            return {0: f"{texts[0]} each"}
        return dict(enumerate(texts)) if len(texts) <= _MOST_LETTERED else {}

    def _band_depth(self, arrow: ForceArrow, depths: BandDepths) -> float:
        """Of any bands through which an arrow passes, and beyond which it must be seen."""
        frame = self.outline.frame
        load = arrow.load
        if isinstance(load, MemberLoad):
            places = [(load.member, load.at)]
        else:
            places = [(member, side * frame.lengths[member]) for member, side in frame.ends_at[load.joint]]
        hair = 1e-9 * frame.size
        return max(depths.over(member, arrow.way, at - hair, at + hair) for member, at in places)

    def _draw_couple(self, pen: Pen, load: PointAction, *, optional: bool) -> None:
        point = self._point(load)
        radius = _COUPLE * self.outline.symbol_size(pen)
        symbols.couple(pen, point, load.m > 0, LOAD, "load", radius)
        way = widest_opening(self._taken_by_the_frame(load))
        name = "" if load.fx or load.fy else load.name
        pen.label(self.words.couple(load.m, name), point, way, _FONT, gap=radius + 1, optional=optional, role="load")

    def _draw_strains(self, pen: Pen, depths: BandDepths, *, optional: bool) -> None:
        """A broken line beside each member. Of many with one strain, only the longest is lettered."""
        frame = self.outline.frame
        for strain, members in self.strained.items():
            *first_phrases, last_phrase = self.words.strain(strain)
            text = parted(first_phrases) or last_phrase
            second = (last_phrase, _FONT) if first_phrases else None
            lettered = members
            if len(members) > _FEW_ALIKE // 2 and len(self.case.strains) > _FEW_ALIKE // 2 and len(self.strained) == 1:
                lettered = [max(members, key=frame.lengths.__getitem__)]
                text = f"each {text}"
            for member in members:
                side = self._strain_side(member, strain, depths)
                start, end = (pen.step(point, side, 0.9) for point in self.outline.ends(member))
                pen.line([between(start, end, 0.06), between(start, end, 0.94)], STRAIN, "strain")
                if member in lettered:
                    first, *others = (between(start, end, share) for share in (0.5, 0.35, 0.65, 0.2, 0.8))
                    pen.label(
                        text,
                        first,
                        side,
                        _FONT,
                        second=second,
                        elsewhere=others,
                        gap=0.7,
                        optional=optional,
                        role="load",
                    )

    def _strain_side(self, member: int, strain: FreeStrain, depths: BandDepths) -> XY:
        """The warmer side, if there is a gradient, and else one that has no load."""
        frame = self.outline.frame
        if strain.gradient:
            left = to_the_left(frame.direction(member))
            return opposite(left) if strain.gradient > 0 else left
        upper = self.outline.upper_sides[member]
        return opposite(upper) if depths.over(member, upper, 0.0, frame.lengths[member]) else upper

    def _draw_movement(self, pen: Pen, joint: int, movement: XY) -> None:
        """Beside the ground, on the side that is farther from the middle of the frame."""
        ground = self.outline.grounds[joint]
        place = self.outline.frame.place(joint)
        middle_x, middle_y = self.outline.extent.middle
        outward = unit((place[0] - middle_x, place[1] - middle_y))
        aside = max([to_the_left(ground), opposite(to_the_left(ground))], key=lambda way: cosine(way, outward))
        beyond = pen.step(place, ground, self.outline.support_depth(pen, joint) + 2.5)
        symbols.moved_support(pen, pen.step(beyond, aside, 9.0), movement, self.words.movement(movement), aside)
