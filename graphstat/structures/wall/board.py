"""Walls, abutments and piers: drag the loads on them, and watch the resultant cross the base."""

import math
from collections.abc import Iterator
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.analysis.solution import Solution
from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import live
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.drawing import FORCE, DraggedLoad
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Dial, Handle, Panel, Part, Scene, Spot, titled
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import round_step
from graphstat.plates.inks import PRESSURE
from graphstat.plates.solids import CONCRETE, EARTH
from graphstat.sheet.marks import Box
from graphstat.sheet.style import BLUE, BORDER, CONSTRUCTION, GREEN, INK, RED, THIN, TINTS, WHITE, Font, Style, solid
from graphstat.structures.wall.analysis import WallDrawing
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall

_LIFTED = "The wall is lifted off its base: nothing presses it down."
_VERDICTS = (
    "It lies in the middle third, so the whole base bears: a trapezoid.",
    "It has left the middle third, so part of the base lifts: a triangle.",
    "It falls outside the base, so the wall overturns.",
)
_LEFT = 160.0


def wall_scenes(solution: Solution) -> Iterator[Scene]:
    found = solution.drawing
    assert isinstance(found, WallDrawing)
    for scene, drawn in titled([each for each in found.cases if each.case.drawn and len(each.loads) <= MOST_LOADS]):
        _Case(scene, found.wall, drawn, solution.problem.units)
        yield scene


class _Case:
    def __init__(self, scene: Scene, wall: Wall, drawn: DrawnWall, units: Units) -> None:
        self.scene, self.board, self.wall, self.drawn, self.units = scene, scene.board, wall, drawn, units
        board, self.path, self.scale = scene.board, f"wall.cases.{drawn.case.name}", drawn.pressure.polygon.size
        self.space = Panel(scene, "Line of pressure", Box(0, 0, _LEFT, 116), units.length, (28, 25, 28, 5), give=1)
        forces = Panel(scene, "Force polygon", Box(_LEFT, 0, WIDTH, HEIGHT), units.force, (16, 18, 16, 14))
        box = Box(0, 116, _LEFT, HEIGHT)
        self.base = Panel(scene, "Pressure under the base", box, "", (0, 8, 0, 6), under=self.space, diagram=True)

        hint = "Pull a load by its shaft or by its tail." if drawn.loads else "Pull the tail of P to add a load."
        scene.step(f"The wall is cut into courses. Each has its weight W, and any thrust of earth E or water U. {hint}")
        self._outline()
        self.spare = not drawn.loads
        acting = self._forces()
        polygon = force_polygon(board, [force for _, force in acting], room=wall.size)
        scene.step("Lay off the forces course by course, from the top.")
        drawing.load_line(forces, polygon, [name for name, _ in acting], -1.0)
        pole = polygon.vertices[0]
        self.funicular = Funicular(board, polygon, pole, acting[0][1].point)
        scene.step(
            "From a pole at their start, each ray is the resultant on a joint. "
            "Its string cuts the joint at the centre of pressure."
        )
        drawing.pole(forces, pole, "O", 1.0)
        centres = [self._centre(joint, k, forces) for k, joint in enumerate(drawn.joints)]
        for ends in pairwise(centres):
            self.space.line(ends, PRESSURE.string, "line-of-pressure", loose=True)
        self._bearing(drawn.joints[-1], centres[-1])

    def _shape(self, shape: BaseGeometry, style: Style, role: str) -> None:
        for part in shapely.get_parts(shape):
            if isinstance(part, shapely.Polygon) and not part.is_empty:
                for k, ring in enumerate([part.exterior, *part.interiors]):
                    inside = Style(style.stroke, style.width, fill=WHITE) if k else style
                    self.space.shape([self.board.point(x, y) for x, y in ring.coords[:-1]], inside, role)

    def _outline(self) -> None:
        board, wall, base = self.board, self.wall, self.drawn.joints[-1]
        if wall.soil:
            self._shape(
                wall.earth(wall.base, wall.faces(wall.base)[wall.soil.side > 0] + 0.2 * wall.soil.side * wall.size),
                EARTH,
                "earth",
            )
        for block in wall.blocks:
            style = {"solid": CONCRETE, "soil": EARTH, "void": Style(INK, CONCRETE.width, fill=WHITE)}[block.kind]
            self._shape(block.shape, style, "wall")
        for joint in self.drawn.joints:
            ends = board.point(joint.left, joint.level), board.point(joint.right, joint.level)
            self.space.line(ends, Style(INK, THIN), "joint")
            self.space.line([board.divide(*ends, k / 3) for k in (1, 2)], Style(INK, 0.5), "middle-third")
        self.space.line(
            [Spot(board.point(x, base.level), by) for x, by in ((base.left, -8), (base.right, 8))], BORDER, "ground"
        )

    def _forces(self) -> list[tuple[str, Force]]:
        """A load keeps its level, and so its course. A wall with none is given one of no size, on top."""
        board, wall, drawn, unit = self.board, self.wall, self.drawn, self.units.force
        typical = max((math.hypot(load.fx, load.fy) for load in drawn.loads), default=0.0) or self.scale / 8
        left, _, right, top = wall.body.bounds

        def pulled(given: PointLoad, name: str) -> Force:
            dial = Dial(board.dial(given.x), round_step((right - left) / 40), left, right)
            size = max(math.hypot(given.fx, given.fy), self.scale / 12)
            load = DraggedLoad.at(board, board.plot(dial.number, given.y), given, name, min(typical, 2 * size))
            load.draw(self.space, unit, many=len(drawn.loads) > 6)
            says: list[Part] = ["x = ", dial.number, f" {self.units.length}"]
            self.space.handle(Handle("free", f"Place of {name}", load.grip(1.2), (dial, None), says))
            return load.force

        acting = [("P", pulled(PointLoad(sum(wall.faces(top - 1e-6 * wall.size)) / 2, top), "P"))] if self.spare else []
        for each in drawn.acting:
            if each.load is not None:
                acting.append((each.name, pulled(drawn.loads[each.load], each.name)))
                continue
            given, point = each.force.line_of_action, board.point(each.force.point.x, each.force.point.y)
            line = board.line(point, given.dx, given.dy)
            acting.append((each.name, Force(line, board.number(each.force.size.value))))
            if len(drawn.acting) <= MOST_LOADS:
                tail = Spot(point, -math.copysign(5.5, each.force.size.value), 0.0, line)
                self.space.arrow(tail, point, Style(GREEN, FORCE.width * 0.6), "load")
                self.space.label(
                    each.name, Spot(point, tail.along, 0.0 if line.dx else 1.4, line), Font(2.1, GREEN), optional=True
                )
        return acting

    def _centre(self, joint: WallJoint, count: int, forces: Panel) -> Point:
        board, drawn, index = self.board, self.funicular, joint.index + self.spare
        middle = board.point((joint.left + joint.right) / 2, joint.level)
        centre = live(drawn.crossing(index, board.parallel(board.across, middle)))
        forces.line(
            [drawn.pole, drawn.strings[index].tip], Style(PRESSURE.ray.stroke, 0.22), "ray", pair=f"string-{count}"
        )
        along = [Spot(centre, by, 0.0, drawn.line(index)) for by in (-7.0, 0.0)]
        self.space.line(along, Style(PRESSURE.ray.stroke, 0.3), "string", pair=f"string-{count}", loose=True)
        self.space.dot(centre, "centre-of-pressure", 0.6, PRESSURE.vertex, loose=True)
        outside = board.size(board.measure(middle, centre, board.across)) - (joint.right - joint.left) / 2
        if self.wall.stem is None:  # a stem is reinforced, and may bend
            self.space.dot(centre, "fault", 0.9, solid(RED), when=outside, loose=True)
        return centre

    def _bearing(self, base: WallJoint, centre: Point) -> None:
        scene, board, drawn, units, wall = self.scene, self.board, self.funicular, self.units, self.wall
        tip, width, middle = (
            drawn.strings[-1].tip,
            base.right - base.left,
            board.point((base.left + base.right) / 2, base.level),
        )
        v, h = board.measure(tip, drawn.pole, board.up), board.measure(drawn.pole, tip, board.across)
        scene.need(board.tidy(v, self.scale), _LIFTED)
        e = board.tidy(board.measure(middle, centre, board.across), wall.size)
        scene.step(
            "The last ray is the resultant on the base: V = ",
            v,
            f" {units.force}, at e = ",
            e,
            f" {units.length} from the middle.",
        )
        scene.read(f"{self.path}.V", "V on the base", v, units.force, self.scale)
        scene.read(f"{self.path}.H", "H on the base", h, units.force, self.scale)
        scene.read(f"{self.path}.e", "Eccentricity e", e, units.length, wall.size)
        scene.read(f"{self.path}.friction_needed", "Friction needed", board.ratio(board.size(h), v), "", 1.0)
        self.space.arrow(Spot(centre, -13.0, 0.0, drawn.line(-1)), centre, Style(BLUE, 0.8), "resultant", loose=True)

        off, mean = board.size(e), v / (wall.length * width)
        state = board.rank(board.numbers([width / 6, width / 2 * (1 - 1e-7)]), off)
        stands, lifts = board.below(state, 1.5), board.below(-state, -0.5)
        borne = board.choose(lifts, board.number(width), (off - width / 2) * -3.0)
        least = board.choose(lifts, mean * (off * (-6 / width) + 1.0), board.number(0.0))
        most = board.ratio(mean * (2 * width), borne) - least
        scene.step("Where the resultant cuts the base decides the pressure. ", Choice(state, _VERDICTS))
        way = board.below(e, 0.0) * -2.0 + 1.0
        unit, on_left = f"{units.force}/{units.length}²", board.below(e, 0.0)
        for name, pair in (("left", (least, most)), ("right", (most, least))):
            value, scale = board.choose(on_left, *pair), self.scale / wall.length / wall.size
            scene.read(f"{self.path}.pressure.{name}", f"Pressure, {name}", value, unit, scale, when=stands)
        near = way * (width / 2) + middle.x
        self._pressure([(near, most), (near - way * borne, least)], stands)
        self.base.line([board.point(x, 0.0) for x in (base.left, base.right)], Style(INK, 0.45), "base-line")
        self.base.line(
            [Spot(board.plot(e + middle.x, 0.0), 0.0, by) for by in (7.0, 0.0)], CONSTRUCTION, "ordinate", loose=True
        )

    def _pressure(self, edges: list[tuple[Measure, Measure]], stands: Measure) -> None:
        board = self.board
        feet, tips = [board.plot(x, 0.0) for x, _ in edges], [board.plot(x, -value) for x, value in edges]
        self.base.shape([*feet, *tips[::-1]], solid(TINTS[BLUE]), "tint", when=stands)
        self.base.line([feet[0], *tips, feet[1]], Style(BLUE, 0.42), "base-pressure", when=stands)
        for tip, (_, value) in zip(tips, edges, strict=True):
            self.base.label([value], Spot(tip, 0.0, -1.0), Font(2.5, BLUE), when=stands * value)
