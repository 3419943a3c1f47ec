"""The reciprocal figure of Maxwell and Cremona: the polygons of all the joints in one, with each bar drawn once.

Each space of the truss is a point of the figure, and each force is the line between the points of the two spaces
that it parts. So there are only two moves. A known force is laid off from the point on one side of it, to give
the point on the other. Two unknown forces at a joint are drawn as parallels, and meet at the point between them.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from graphstat.geometry import Measure, Point
from graphstat.structures.truss.construction.bow import BowNotation
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.joints import MethodOfJoints, Narrator
from graphstat.structures.truss.construction.stages import PolygonStage, Stage
from graphstat.structures.truss.model import Truss


class SpaceBorder(NamedTuple):
    """What parts two spaces. The force from `left` to `right` is that of the `links`.

    A bar or a roller is one link, and a pin is two. A load has none, and is known by its `joint`.
    """

    left: int
    right: int
    links: Sequence[int]
    joint: int = 0


class SoughtSpace(NamedTuple):
    """A `new` space between two unknown bars, and the known space `beyond` each of them."""

    new: int
    beyond: tuple[int, int]


class Cremona(MethodOfJoints):
    """The method of joints, drawn as one figure. `points` has the point of each space."""

    origin: Point  # where the load line begins

    def __init__(
        self,
        form: FormDiagram,
        name: str,
        loads: Loads,
        given: Mapping[int, Measure],
        notation: BowNotation,
        *,
        final: bool = False,
    ) -> None:
        super().__init__(form, name, loads, given, final=final)
        self.notation = notation
        self.points: dict[int, Point] = {}
        self._along_link: list[list[SpaceBorder]] = [[] for _ in self.truss.links]
        self._round_space: list[list[SpaceBorder]] = [[] for _ in notation.names]
        for border in _borders(self.truss, notation):
            self._round_space[border.left].append(border)
            self._round_space[border.right].append(border)
            for link in border.links:
                self._along_link[link].append(border)

    def _take(self, stage: Stage, narrator: Narrator) -> None:
        if not self.points and isinstance(stage, PolygonStage):
            narrator.before_load_line(self)
            self._lay_off_load_line(first_joint=stage.joints[0])
            narrator.after_load_line(self)
        super()._take(stage, narrator)

    def _lay_off_load_line(self, first_joint: int) -> None:
        """The outer forces end to end, as far as they are known."""
        space = self.notation.space_a if self.by_funicular else self._space_beside(first_joint)
        self.origin = self.board.point(0.0, 0.0, figure=self.name, role="load-line")
        self.points[space] = self.origin
        self._lay_off_known(self._round_space[space])

    def _balance(self, stage: PolygonStage) -> None:
        if sought := self.sought(stage):
            self._meet_at_new_space(stage, sought)
        else:
            self._join_known_spaces(stage)

    def _meet_at_new_space(self, stage: PolygonStage, sought: SoughtSpace) -> None:
        """Parallels to two unknown bars, through the points of the spaces beyond them, meet at the new point."""
        board = self.board
        joint = stage.joints[0]
        one, other = stage.unknown
        beyond_one, beyond_other = sought.beyond
        first = board.parallel(self.form.lines[one], self.points[beyond_one], role="bar-force")
        second = board.parallel(self.form.lines[other], self.points[beyond_other], role="bar-force")
        self.points[sought.new] = board.intersect(first, second, role="space")
        self._measure(one, joint)
        self._measure(other, joint)
        self._lay_off_known([*self._along_link[one], *self._along_link[other]])
        self._lay_off_known(self._round_space[sought.new])

    def _join_known_spaces(self, stage: PolygonStage) -> None:
        """A force between two known points is simply measured. It must come out parallel to its bar."""
        joint = stage.joints[0]
        drawn = [link for link in stage.unknown if self.is_drawn(self.border(link, joint))]
        for link in drawn:
            self._measure(link, joint)
            border = self.border(link, joint)
            if len(border.links) == 1:
                self._test_parallel(joint, link, self.points[border.left], self.points[border.right])
        self._lay_off_known([border for link in drawn for border in self._along_link[link]])
        if rest := [link for link in stage.unknown if link not in drawn]:
            # These are not neighbours round the joint, so they need a polygon of their own.
            self._close_polygon(PolygonStage(stage.joints, rest))

    def _measure(self, link: int, joint: int) -> None:
        """The force of a link runs from the point of the space on its left to that of the space on its right."""
        border = self.border(link, joint)
        left, right = self.points[border.left], self.points[border.right]
        self.forces[link] = self.board.measure(left, right, self.form.lines[link], role="bar-force")

    def _found(self, link: int, force: Measure) -> None:
        self.forces[link] = force
        self._lay_off_known(self._along_link[link])

    def _lay_off_known(self, borders: Sequence[SpaceBorder]) -> None:
        """Cross each border whose force is known, from a known point to a new one, and go on from there."""
        points = self.points
        waiting = list(borders)
        for border in waiting:
            forward = border.left in points
            if forward == (border.right in points) or not all(link in self.forces for link in border.links):
                continue
            known, new = (border.left, border.right) if forward else (border.right, border.left)
            points[new] = self._cross(border, points[known], forward=forward)
            waiting += self._round_space[new]

    def _cross(self, border: SpaceBorder, point: Point, *, forward: bool) -> Point:
        """Lay off a border's force from the point on its left, or backwards from that on its right."""
        if not border.links:
            return self.form.lay_off_load(point, self.loads[border.joint], forward=forward)
        for link in border.links:
            role = "space" if self.truss.is_bar(link) else "load-line"
            point = self.form.lay_off(point, link, self.forces[link], forward=forward, role=role)
        return point

    def border(self, link: int, joint: int) -> SpaceBorder:
        """The piece of a link that lies next to a joint."""
        pieces = self._along_link[link]
        return pieces[0] if self.truss.links[link].start == joint else pieces[-1]

    def is_drawn(self, border: SpaceBorder) -> bool:
        """Whether the points on both sides of it are known."""
        return border.left in self.points and border.right in self.points

    def sought(self, stage: PolygonStage) -> SoughtSpace | None:
        """The new space between a joint's two unknown forces, if they are neighbours with known spaces beyond."""
        if not stage.at_joint or len(stage.unknown) < 2:
            return None
        new = []
        beyond = []
        for link in stage.unknown:
            border = self.border(link, stage.joints[0])
            left_is_known = border.left in self.points
            if len(border.links) > 1 or left_is_known == (border.right in self.points):
                return None
            new.append(border.right if left_is_known else border.left)
            beyond.append(border.left if left_is_known else border.right)
        return SoughtSpace(new[0], (beyond[0], beyond[1])) if new[0] == new[1] else None

    def _space_beside(self, joint: int) -> int:
        """A space that touches a joint, and an outer one if that can be."""
        spaces = [outer.before for outer in self.notation.outer if outer.joint == joint]
        first_bar = self.truss.meeting[joint][0]
        spaces += self.notation.sides(first_bar)
        return max(spaces[:2])


def _borders(truss: Truss, notation: BowNotation) -> list[SpaceBorder]:
    """Every piece of a bar, and then every outer force."""
    borders = []
    for bar in range(len(truss.bars)):
        for left, right in notation.sides_of_pieces(bar):
            borders.append(SpaceBorder(left, right, (bar,)))
    for outer in notation.outer:
        links = truss.supports[outer.joint] if outer.reaction else ()
        borders.append(SpaceBorder(outer.before, outer.after, links, outer.joint))
    return borders
