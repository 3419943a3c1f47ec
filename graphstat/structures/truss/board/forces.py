"""The forces of a truss on a board, marked as the construction itself goes from joint to joint."""

import math
from collections.abc import Sequence
from functools import cached_property

from graphstat.geometry import Measure, Point
from graphstat.lessons.drawing import SUPPORTING
from graphstat.lessons.scene import Panel, Part, Spot
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.style import GREEN, HEAVY, INK, Font, Style, solid
from graphstat.structures.truss.board import marks
from graphstat.structures.truss.construction.captions import (
    LOAD_LINE,
    instruction,
    link_name,
    link_names,
    moment_centre,
)
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.joints import LOAD, MethodOfJoints, Narrator
from graphstat.structures.truss.construction.stages import PolygonStage, ReactionStage, Stage
from graphstat.structures.truss.plates.inks import INNER_SPACE_FONT, SPACE_FONT
from graphstat.structures.truss.plates.reciprocal import reciprocal_extent
from graphstat.structures.truss.plates.solved import SolvedTruss

_MOST_FIGURED = 30  # bars
_MOST_FINDINGS = 3  # in one caption
_LOAD = Style(GREEN, HEAVY)
_REACTION = Style(INK, 0.3)
_NAME_FONT = Font(2.6, bold=True)


class ForceMarks(Narrator):
    """A narrator that draws what each stage finds, in the `space` of the truss and among its `forces`.

    start: the truss as the board starts, by which the marks are sized and placed.
    told: whether each stage is a step. If not, all is drawn at once, and the points have no letters.
    """

    def __init__(self, space: Panel, forces: Panel, start: SolvedTruss, *, told: bool = True) -> None:
        self.scale = start.scale
        self.steps: dict[int, int] = {}  # by link: the step in which its force is found
        self._space = space
        self._panel = forces
        self._scene = space.scene
        self._board = space.scene.board
        self._start = start
        self._truss = start.truss
        self._told = told
        self._instruction = ""
        self._forces: dict[int, Measure] = {}  # without their rounding error
        # What the reciprocal figure has so far.
        self._drawn_outer: set[int] = set()
        self._drawn_bars: set[int] = set()
        self._drawn_points: set[int] = set()

    def after_load_line(self, method: MethodOfJoints) -> None:
        if self._told and isinstance(method, Cremona):
            self._scene.step(LOAD_LINE)
            self._add_to_reciprocal(method)

    def before(self, stage: Stage, method: MethodOfJoints) -> None:
        if isinstance(stage, ReactionStage) and method.loads:
            pin = moment_centre(self._truss, stage.others)
            self._instruction = f"As on the sheet, a funicular from {pin} and its closing line give the reactions."
        else:
            self._instruction = instruction(stage, method)

    def after(self, stage: Stage, method: MethodOfJoints) -> None:
        found = [link for link in method.forces if link not in self._forces]
        for link in found:
            self._forces[link] = self._board.tidy(method.forces[link], self.scale)
        if self._told:
            findings = [part for link in found[-_MOST_FINDINGS:] for part in self._finding(link)]
            self._scene.step(self._instruction, *findings)
        self.steps |= dict.fromkeys(found, len(self._scene.steps) - 1)
        self._need_meeting(stage, method)
        self._add_to_truss(method, found)
        if isinstance(method, Cremona):
            self._add_to_reciprocal(method)
        elif isinstance(stage, PolygonStage) and stage.at_joint:
            self._draw_polygon(method, stage.joints[0])

    def _finding(self, link: int) -> list[Part]:
        name = link_name(self._truss, link)
        force = self._forces[link]
        unit = self._start.unit
        if self._truss.is_bar(link):
            size = self._board.size(force)
            return [f" {name}: ", size, f" {unit}, ", marks.sense(self._board, force), "."]
        return [f" {_capitalised(name)} is ", force, f" {unit}."]

    def _need_meeting(self, stage: Stage, method: MethodOfJoints) -> None:
        """The two lines that a stage intersects must not be dragged parallel."""
        truss = self._truss
        if isinstance(stage, PolygonStage):
            pair = stage.unknown
        elif truss.shared_joint(stage.others) is None:
            pair = stage.others
        else:
            return
        if len(pair) < 2:
            return
        names = _capitalised(link_names(truss, pair))
        if isinstance(stage, PolygonStage) and stage.at_joint and method.stands_alone:
            otherwise = f"{names} lie in line, so they cannot hold the joint: it is a mechanism."
        else:
            otherwise = f"{names} are parallel, so their lines do not meet."
        first, second = (method.form.lines[link] for link in pair)
        self._scene.need(self._board.meet(first, second), otherwise)

    def _add_to_truss(self, method: MethodOfJoints, found: Sequence[int]) -> None:
        truss = self._truss
        for bar in filter(truss.is_bar, found):
            marks.draw_bar(self._space, method.form, bar, self._forces[bar], self._start)
            if len(truss.bars) <= _MOST_FIGURED:
                marks.figure_bar(self._space, method.form, bar, self._forces[bar], self._start)
        for joint, own in truss.supports.items():
            if any(link in found for link in own) and all(link in self._forces for link in own):
                self._draw_reaction(method, joint)

    def _draw_reaction(self, method: MethodOfJoints, joint: int) -> None:
        """The arrow stays on the side of the ground, and so pulls when the support does."""
        board = self._board
        point = end = method.form.joints[joint]
        for link in self._truss.supports[joint]:
            end = method.form.lay_off(end, link, self._forces[link])
        reaction = board.join(point, end)
        size = board.tidy(board.length(reaction), self.scale)

        to_ground = board.line(end, *self._start.given.grounds[joint])
        pulls = board.measure(point, end, to_ground) - 1e-6 * self.scale
        pushes = board.below(pulls, marks.NEXT_TO_NOTHING)
        sign = pushes * -2.0 + 1.0  # −1 if it pushes, and so stands behind the joint
        clear = 11.0 if self._truss.support_type(joint) == "spring" else 7.0
        near, far, beyond = (Spot(point, sign * (clear + mm), 0.0, reaction) for mm in (0.0, 7.0, 7.8))
        self._space.arrow(far, near, SUPPORTING, "reaction", when=size * pushes)
        self._space.arrow(near, far, SUPPORTING, "reaction", when=pulls)
        self._space.label([size, f" {self._start.unit}"], beyond, Font(2.5), when=size)

    def _add_to_reciprocal(self, diagram: Cremona) -> None:
        """Whatever the reciprocal figure has gained."""
        self._add_outer_forces(diagram)
        self._add_bar_forces(diagram)
        for space in sorted(diagram.points.keys() - self._drawn_points):
            self._drawn_points.add(space)
            self._draw_point(diagram, space)

    def _add_outer_forces(self, diagram: Cremona) -> None:
        points = diagram.points
        for k, outer in enumerate(diagram.notation.outer):
            if k in self._drawn_outer or outer.before not in points or outer.after not in points:
                continue
            self._drawn_outer.add(k)
            start, end = points[outer.before], points[outer.after]
            size = self._board.tidy(self._board.measure(start, end), self.scale)
            if outer.reaction:
                self._panel.arrow(start, end, _REACTION, "reaction", when=size)
            else:
                pair = self._load_pair(outer.joint)
                self._panel.arrow(start, end, _LOAD, "load-line", pair=pair, when=size)

    def _add_bar_forces(self, diagram: Cremona) -> None:
        points = diagram.points
        for bar, force in self._forces.items():
            if bar in self._drawn_bars or not self._truss.is_bar(bar):
                continue
            sides = diagram.notation.sides_of_pieces(bar)
            if all(left in points and right in points for left, right in sides):
                self._drawn_bars.add(bar)
                for left, right in sides:
                    ends = [points[left], points[right]]
                    marks.force_line(self._panel, ends, force, "bar-force", self._start.pair(bar))
                    if self._told and len(self._truss.bars) <= _MOST_FIGURED:
                        self._name_line(ends, bar)

    def _name_line(self, ends: Sequence[Point], bar: int) -> None:
        start, end = ends
        spot = Spot(self._board.divide(start, end, 0.5), 0.0, 0.6, self._board.join(start, end))
        size = self._board.size(self._forces[bar])
        self._panel.label(self._truss.bars[bar].name, spot, Font(2.1), optional=True, when=size - 0.08 * self.scale)

    def _draw_point(self, diagram: Cremona, space: int) -> None:
        names = diagram.notation.names
        point = diagram.points[space]
        is_inner = diagram.notation.is_inner(space)
        self._panel.dot(point, "space", 0.5, solid(INK if is_inner else GREEN))
        if self._told:
            spot = Spot(point, -1.0, 0.8) if is_inner else Spot(point, *self._outward(space))
            font = INNER_SPACE_FONT if is_inner else SPACE_FONT
            self._panel.label(names[space], spot, font, optional=len(names) > 32)

    def _outward(self, space: int) -> XY:
        """Towards the nearest edge of the figure as it starts."""
        diagram = self._start.diagram
        assert isinstance(diagram, Cremona)
        box = reciprocal_extent(diagram)
        x, y = diagram.points[space]
        distances = {
            (1.6, 0.0): box.right - x,
            (-1.6, 0.0): x - box.left,
            (0.0, -1.6): y - box.top,
            (0.0, 1.6): box.bottom - y,
        }
        return min(distances, key=lambda way: round(distances[way] / self.scale, 6))

    def _load_pair(self, joint: int) -> str:
        return f"load {self._truss.joints[joint].name}"

    @cached_property
    def _cells(self) -> dict[int, XY]:
        """The middle of a cell for each joint's polygon. Each is as large as the largest is at the start."""
        polygons = self._start.diagram.polygons
        boxes = [Box.of(side.end for side in sides) for sides in polygons.values()]
        width = 1.25 * max(box.width for box in boxes) + 0.15 * self.scale
        height = 1.25 * max(box.height for box in boxes) + 0.15 * self.scale
        room = self._panel.box
        abreast = max(1, round(math.sqrt(len(boxes) * height / width * room.width / room.height)))
        cells = {}
        for k, joint in enumerate(polygons):
            row, column = divmod(k, abreast)
            cells[joint] = column * width, -row * height
        return cells

    def _draw_polygon(self, method: MethodOfJoints, joint: int) -> None:
        board = self._board
        panel = self._panel
        sides = method.polygons[joint]
        x, y = Box.of(side.end for side in sides).middle
        cell_x, cell_y = self._cells[joint]
        shift = board.line(board.origin, cell_x - x, cell_y - y)
        corners: list[Point] = []
        for side in sides:
            start = board.lay_off(side.start, shift)
            end = board.lay_off(side.end, shift)
            corners.append(end)
            if side.link == LOAD:
                panel.arrow(start, end, _LOAD, "load-line", pair=self._load_pair(joint))
            elif self._truss.is_bar(side.link):
                pair = self._start.pair(side.link)
                marks.force_line(panel, [start, end], self._forces[side.link], "bar-force", pair)
            else:
                panel.arrow(start, end, _REACTION, "reaction", when=board.size(self._forces[side.link]))
        if self._told:
            panel.label(self._truss.joints[joint].name, Spot(board.lowest(corners), 0.0, -1.5), _NAME_FONT)


def _capitalised(words: str) -> str:
    return words[0].upper() + words[1:]
