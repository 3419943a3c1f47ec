"""The reactions of a frame, as arrows that stand clear of its supports, members and loads."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import SupportsFloat

from graphstat.geometry import Element
from graphstat.model.reactions import is_a_letter, size_symbol
from graphstat.notation import legible
from graphstat.plates.plane import arc
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import RESULT
from graphstat.sheet.style import BODY, DOTTED, INK, SMALL, THIN, Style
from graphstat.structures.frame.model import Restraint
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.inks import REACTION
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.surroundings import CLEAR, cosine, nearness, opposite, to_the_left

_ALL_LETTERED = 6  # supports; the reactions of more give way, and are left to the table
_ARROW = 8.5  # mm
_TURN = 1.9  # of the arrow of a couple, in radians


@dataclass(frozen=True)
class FrameReactions:
    """`values` go by restraint: a force along its direction, or an anticlockwise couple.

    force_scale: the size beside which a force is only rounding error.
    """

    given: GivenFrame
    values: Mapping[Restraint, SupportsFloat]
    force_scale: float
    words: ResultWords = field(default_factory=ResultWords)

    def acts(self, restraint: Restraint) -> bool:
        lever = 1 if restraint.direction else self.given.frame.size
        return bool(legible(float(self.values[restraint]), beside=self.force_scale * lever))

    def _letter(self, pen: Pen, restraint: Restraint, places: Sequence[XY], towards: XY) -> None:
        """Among many close supports a figure could be taken for its neighbour's, so all are left to the table."""
        size = self.given.outline.symbol_size(pen)
        is_one_of_many = len(self.given.frame.supports) > _ALL_LETTERED
        if size == 1 or not is_one_of_many:
            first, *others = places
            font = BODY if size == 1 else SMALL
            pen.label(self._words(restraint), first, towards, font, elsewhere=others, gap=1.3, optional=is_one_of_many)

    def draw(self, pen: Pen) -> dict[int, list[XY]]:
        """Gives the directions that the arrows take up at each joint."""
        taken: dict[int, list[XY]] = {}
        for support in self.given.frame.supports:
            ways = taken[support.joint] = []
            for restraint in filter(self.acts, support.restraints):
                value = self.values[restraint]
                with pen.showing(value if isinstance(value, Element) else RESULT):
                    if restraint.direction:
                        ways.append(self._draw_force(pen, restraint, restraint.direction))
                    else:
                        self._draw_couple(pen, restraint, ways)
        return taken

    def _draw_force(self, pen: Pen, restraint: Restraint, line: XY) -> XY:
        """On its line of action: behind the ground, or else on the clearer side. Gives that side."""
        outline = self.given.outline
        joint = restraint.joint
        size = outline.symbol_size(pen)
        ground = outline.grounds[joint]
        acting = line if float(self.values[restraint]) > 0 else opposite(line)
        place = self.given.frame.place(joint)
        if abs(cosine(line, ground)) > CLEAR:
            way = line if cosine(line, ground) > 0 else opposite(line)
            near = pen.step(place, way, self._clear_of_the_support(pen, joint))
        else:
            way, near = self._beside_the_support(pen, joint, acting)
        far = pen.step(near, way, _ARROW * size)
        pen.arrow(far, near, Style(INK, round(REACTION.width * size, 2)), "reaction", reverse=cosine(way, acting) > 0)
        middle = pen.step(near, way, 0.6 * _ARROW * size)
        towards = self._outward(joint) if abs(way[1]) > CLEAR else (0.35 * way[0], -1.0)
        self._letter(pen, restraint, [middle, far], towards)
        return way

    def _beside_the_support(self, pen: Pen, joint: int, acting: XY) -> tuple[XY, XY]:
        """The side for a force that runs along the ground, and where its arrow begins."""
        outline = self.given.outline
        size = outline.symbol_size(pen)
        place = self.given.frame.place(joint)
        taken = [*outline.member_ways(joint), *self.given.loads.ways_at_joints.get(joint, ())]
        taken += [outline.anchorages[joint]] if joint in outline.anchorages else []
        is_outward = cosine(acting, self._outward(joint)) > 0
        ways = [acting, opposite(acting)] if is_outward else [opposite(acting), acting]
        for way in ways:
            if nearness(way, taken) < 0.87:
                is_wide = self.given.frame.support_at[joint].type in ("fixed", "guided")
                return way, pen.step(place, way, (6.0 if is_wide else 3.6) * size)
        # Both sides are taken, so it stands level with the ground.
        foot = pen.step(place, outline.grounds[joint], max(outline.support_depth(pen, joint) - 1.5, 3.0) * size)
        near = pen.step(foot, ways[0], 6.0 * size)
        pen.line([foot, near], Style(INK, THIN, DOTTED), "reaction")
        return ways[0], near

    def _outward(self, joint: int) -> XY:
        x, _ = self.given.frame.place(joint)
        middle, _ = self.given.extent.middle
        return (1.0, 0.0) if x > middle + 1e-9 * self.given.frame.size else (-1.0, 0.0)

    def _couple_radius(self, pen: Pen, joint: int) -> float:
        outline = self.given.outline
        return max(outline.support_depth(pen, joint) + 2.2, 5.8 * outline.symbol_size(pen))

    def _clear_of_the_support(self, pen: Pen, joint: int) -> float:
        """In mm. A force stands beyond the arrow of a couple."""
        last = self.given.frame.support_at[joint].restraints[-1]
        if last.direction is None and self.acts(last):
            return self._couple_radius(pen, joint) + 1.3
        return self.given.outline.support_depth(pen, joint) + 1.2

    def _draw_couple(self, pen: Pen, restraint: Restraint, taken: Sequence[XY]) -> None:
        """An arc behind the ground, lettered at the end that is farther from the forces."""
        joint = restraint.joint
        place = self.given.frame.place(joint)
        ground = self.given.outline.grounds[joint]
        size = self.given.outline.symbol_size(pen)
        radius = self._couple_radius(pen, joint)
        start = math.atan2(ground[1], ground[0]) - _TURN / 2
        points = arc(place, radius * pen.sx, start=start, turn=_TURN, chords=14)
        if float(self.values[restraint]) < 0:
            points.reverse()
        style = Style(INK, round(0.8 * REACTION.width * size, 2))
        pen.line(points, style, "reaction")
        pen.arrowhead(points[-1], (points[-1][0] - points[-3][0], points[-1][1] - points[-3][1]), style, 2.2 * size)
        sides = [to_the_left(ground), opposite(to_the_left(ground))]
        side = min(sides, key=lambda way: (nearness(way, taken), -way[1]))
        end = min(points[0], points[-1], key=lambda point: pen.mm(point, pen.step(place, side, radius)))
        self._letter(pen, restraint, [end], side)

    def _words(self, restraint: Restraint) -> str:
        """Under the name that it has in the tables. A joint with a long name has its figures alone."""
        name = self.given.frame.joints[restraint.joint].name
        value = self.values[restraint]
        if restraint.direction is None:
            if is_a_letter(name):
                return f"M{name} = {self.words.value(value)}"
            return self.words.value(value, self.given.units.moment, signed=False)
        if not is_a_letter(name):
            return self.words.value(value, self.given.units.force, signed=False)
        dx, dy = restraint.direction
        if min(abs(dx), abs(dy)) > 1e-9:
            return f"{size_symbol(name)} = {self.words.value(value, signed=False)}"
        part = "x" if abs(dx) > abs(dy) else "y"
        return f"{name}{part} = {self.words.value(float(value) * round(dx + dy))}"
