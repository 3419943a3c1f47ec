"""Walls, abutments and piers: drag the loads on them, and watch the resultant cross the base."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.analysis.solution import Solution
from graphstat.constructions.force_polygon import Force
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Measure
from graphstat.geometry.live_board import live
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.drawing import FORCE, DraggedLoad
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Dial, Handle, Panel, Part, Scene, Spot, titled
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import round_step
from graphstat.plates.inks import PRESSURE
from graphstat.plates.solids import BODY_OF_WATER, CONCRETE, EARTH
from graphstat.sheet.marks import Box
from graphstat.sheet.style import BLUE, BORDER, CONSTRUCTION, GREEN, INK, RED, THIN, TINTS, WHITE, Font, Style, solid
from graphstat.structures.wall.analysis import WallDrawing
from graphstat.structures.wall.construction.base_pressure import BasePressure, base_pressure, falls_inside
from graphstat.structures.wall.construction.courses import WallForce
from graphstat.structures.wall.construction.joints import WallJoint, line_of_pressure
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall

_LIFTED = "The wall is lifted off its base: nothing presses it down."
_VERDICTS = (
    "It lies in the middle third, so the whole base bears: a trapezoid.",
    "It has left the middle third, so part of the base lifts: a triangle.",
    "It falls outside the base, so the wall overturns.",
)
_BLOCK_STYLES = {"solid": CONCRETE, "soil": EARTH, "void": Style(INK, CONCRETE.width, fill=WHITE)}
_SPARE = "P"  # a wall with no load is given one of no size, to pull

# Where the panels are parted, in mm.
_LEFT = 160.0
_UPPER = 116.0


def wall_scenes(solution: Solution) -> Iterator[Scene]:
    found = solution.drawing
    assert isinstance(found, WallDrawing)
    cases = [each for each in found.cases if each.case.drawn and len(each.loads) <= MOST_LOADS]
    for scene, drawn in titled(cases):
        _WallBoard(scene, found.wall, drawn, solution.problem.units).draw()
        yield scene


class _WallBoard:
    """The handles, layout and words of one case. Its statics is the sheet's own."""

    def __init__(self, scene: Scene, wall: Wall, drawn: DrawnWall, units: Units) -> None:
        self.scene = scene
        self.board = scene.board
        self.wall = wall
        self.drawn = drawn
        self.units = units
        self.path = f"wall.cases.{drawn.case.name}"
        self.force_scale = drawn.pressure.polygon.size

        upper_left = Box(0, 0, _LEFT, _UPPER)
        lower_left = Box(0, _UPPER, _LEFT, HEIGHT)
        right = Box(_LEFT, 0, WIDTH, HEIGHT)
        self.space = Panel(scene, "Line of pressure", upper_left, units.length, pad=(28, 25, 28, 5), give=1)
        self.polygon = Panel(scene, "Force polygon", right, units.force, pad=(16, 18, 16, 14))
        self.ground = Panel(
            scene, "Pressure under the base", lower_left, "", pad=(0, 8, 0, 6), under=self.space, diagram=True
        )

    def draw(self) -> None:
        scene = self.scene
        drawn = self.drawn
        hint = "Pull a load by its shaft or by its tail." if drawn.loads else "Pull the tail of P to add a load."
        scene.step(f"The wall is cut into courses. Each has its weight W, and any thrust of earth E or water U. {hint}")
        self._draw_wall()
        spare = [] if drawn.loads else [self._spare_load()]
        acting = [*spare, *(self._on_board(each) for each in drawn.acting)]

        counts = [len(spare) + joint.index for joint in drawn.joints]
        pressure, joints = line_of_pressure(self.board, self.wall, [each.force for each in acting], counts)
        scene.step("Lay off the forces course by course, from the top.")
        drawing.load_line(self.polygon, pressure.polygon, [each.name for each in acting], side=-1.0)
        self._draw_line_of_pressure(pressure, joints)
        self._draw_resultant(pressure, joints[-1])
        self._draw_ground_pressure(joints[-1])

    def _draw_wall(self) -> None:
        board = self.board
        wall = self.wall
        base = wall.faces(wall.base)
        if soil := wall.soil:
            rear = base.towards(soil.side) + 0.2 * soil.side * wall.size
            self._draw_shape(wall.earth(wall.base, rear), BODY_OF_WATER if soil.is_water else EARTH, soil.name)
        for block in wall.blocks:
            self._draw_shape(block.shape, _BLOCK_STYLES[block.kind], "wall")
        for joint in self.drawn.joints:
            left, right = (board.point(*end) for end in joint.ends)
            middle_third = [board.divide(left, right, 1 / 3), board.divide(left, right, 2 / 3)]
            self.space.line([left, right], Style(INK, THIN), "joint")
            self.space.line(middle_third, Style(INK, 0.5), "middle-third")
        ground = [Spot(board.point(base.left, wall.base), along=-8), Spot(board.point(base.right, wall.base), along=8)]
        self.space.line(ground, BORDER, "ground")

    def _draw_shape(self, shape: BaseGeometry, style: Style, role: str) -> None:
        def draw_ring(ring: shapely.LinearRing, style: Style) -> None:
            self.space.shape([self.board.point(x, y) for x, y in ring.coords[:-1]], style, role)

        for part in shapely.get_parts(shape):
            if isinstance(part, shapely.Polygon) and not part.is_empty:
                draw_ring(part.exterior, style)
                for hole in part.interiors:
                    draw_ring(hole, Style(style.stroke, style.width, fill=WHITE))

    def _spare_load(self) -> WallForce:
        on_top = PointLoad(self.wall.top_faces.middle, self.wall.top)
        return WallForce(_SPARE, "load", self._dragged(on_top, _SPARE))

    def _on_board(self, acting: WallForce) -> WallForce:
        if acting.load is None:
            return replace(acting, force=self._fixed(acting.force, acting.name))
        return replace(acting, force=self._dragged(self.drawn.loads[acting.load], acting.name))

    def _dragged(self, given: PointLoad, name: str) -> Force:
        """A load with its handles. It keeps its level, and so its course."""
        board = self.board
        loads = self.drawn.loads
        heaviest = max((math.hypot(load.fx, load.fy) for load in loads), default=0.0) or self.force_scale / 8
        own_size = max(math.hypot(given.fx, given.fy), self.force_scale / 12)
        reach = self.wall.outermost
        x = Dial(board.dial(given.x), round_step(reach.width / 40), least=reach.left, most=reach.right)
        load = DraggedLoad.at(board, board.plot(x.number, given.y), given, name, typical=min(heaviest, 2 * own_size))
        load.draw(self.space, self.units.force, many=len(loads) > 6)
        says: list[Part] = ["x = ", x.number, f" {self.units.length}"]
        self.space.handle(Handle("free", f"Place of {name}", load.grip(1.2), (x, None), says))
        return load.force

    def _fixed(self, found: Force, name: str) -> Force:
        """A weight or a thrust. No handle changes it, so it is taken as the sheet found it."""
        board = self.board
        point = board.point(found.point.x, found.point.y)
        line = board.line(point, found.line_of_action.dx, found.line_of_action.dy)
        if len(self.drawn.acting) <= MOST_LOADS:
            behind = -math.copysign(5.5, found.size.value)
            aside = 0.0 if line.dx else 1.4
            self.space.arrow(Spot(point, along=behind, way=line), point, Style(GREEN, FORCE.width * 0.6), "load")
            self.space.label(name, Spot(point, along=behind, across=aside, way=line), Font(2.1, GREEN), optional=True)
        return Force(line, board.number(found.size.value))

    def _draw_line_of_pressure(self, pressure: Funicular, joints: list[WallJoint]) -> None:
        self.scene.step(
            "With the pole at their start, each ray is the resultant on a joint. "
            "Its string cuts the joint at the centre of pressure."
        )
        drawing.pole(self.polygon, pressure.pole, "O", side=1.0)
        colour = PRESSURE.ray.stroke
        for count, joint in enumerate(joints):
            pair = f"string-{count}"
            centre = live(joint.crossing)
            string = pressure.strings[joint.index]
            stub = [Spot(centre, along=mm, way=string.line) for mm in (-7.0, 0.0)]
            self.polygon.line([pressure.pole, string.tip], Style(colour, 0.22), "ray", pair=pair)
            self.space.line(stub, Style(colour, 0.3), "string", pair=pair, loose=True)
            self.space.dot(centre, "centre-of-pressure", 0.6, PRESSURE.vertex, loose=True)
            if self.wall.stem is None:  # a stem is reinforced, and may bend
                outside = self.board.size(live(joint.e)) - joint.width / 2
                self.space.dot(centre, "fault", 0.9, solid(RED), when=outside, loose=True)
        for upper, lower in pairwise(joints):
            centres = [live(upper.crossing), live(lower.crossing)]
            self.space.line(centres, PRESSURE.string, "line-of-pressure", loose=True)

    def _draw_resultant(self, pressure: Funicular, base: WallJoint) -> None:
        scene = self.scene
        board = self.board
        force = self.units.force
        length = self.units.length
        assert isinstance(base.presses, Measure)
        scene.need(base.presses, _LIFTED)
        e = board.tidy(live(base.e), self.wall.size)
        scene.step(
            "The last ray is the resultant on the base: ΣFy = ",
            base.V,
            f" {force} down, at e = ",
            e,
            f" {length} from the middle.",
        )
        scene.read(f"{self.path}.V", "ΣFy down on the base", base.V, force, self.force_scale)
        scene.read(f"{self.path}.H", "ΣFx on the base", base.H, force, self.force_scale)
        scene.read(f"{self.path}.e", "Eccentricity e", e, length, self.wall.size)
        scene.read(f"{self.path}.friction_needed", "Friction needed", board.ratio(board.size(base.H), base.V), "", 1.0)
        centre = live(base.crossing)
        tail = Spot(centre, along=-13.0, way=pressure.line(base.index))
        self.space.arrow(tail, centre, Style(BLUE, 0.8), "resultant", loose=True)

    def _draw_ground_pressure(self, base: WallJoint) -> None:
        scene = self.scene
        board = self.board
        stands = falls_inside(board, self.wall, base)
        assert isinstance(stands, Measure)
        bearing = base_pressure(board, self.wall, base)

        lifts = board.below(bearing.width, base.width * (1 - 1e-9))
        trapezoid, triangle, overturns = board.numbers(range(len(_VERDICTS)))
        verdict = board.choose(stands, no=overturns, yes=board.choose(lifts, no=trapezoid, yes=triangle))
        scene.step("Where the resultant cuts the base decides the pressure. ", Choice(verdict, _VERDICTS))

        unit = self.units.pressure
        scale = self.force_scale / self.wall.length / self.wall.size
        left = scene.read(f"{self.path}.pressure.left", "Pressure, left", bearing.left, unit, scale, when=stands)
        right = scene.read(f"{self.path}.pressure.right", "Pressure, right", bearing.right, unit, scale, when=stands)
        self._draw_diagram(replace(bearing, left=left, right=right), when=stands)

        self.ground.line([board.point(base.left, 0.0), board.point(base.right, 0.0)], Style(INK, 0.45), "base-line")
        under_resultant = board.plot(live(base.e) + base.middle, 0.0)
        ordinate = [Spot(under_resultant, across=7.0), Spot(under_resultant)]
        self.ground.line(ordinate, CONSTRUCTION, "ordinate", loose=True)

    def _draw_diagram(self, bearing: BasePressure, when: Measure) -> None:
        board = self.board
        start = board.plot(bearing.start, 0.0)
        end = board.plot(bearing.end, 0.0)
        under_start = board.plot(bearing.start, -bearing.left)
        under_end = board.plot(bearing.end, -bearing.right)
        corners = [start, under_start, under_end, end]
        self.ground.shape(corners, solid(TINTS[BLUE]), "tint", when=when)
        self.ground.line(corners, Style(BLUE, 0.42), "base-pressure", when=when)
        for tip, pressure in ((under_start, bearing.left), (under_end, bearing.right)):
            self.ground.label([pressure], Spot(tip, across=-1.0), Font(2.5, BLUE), when=when * pressure)
