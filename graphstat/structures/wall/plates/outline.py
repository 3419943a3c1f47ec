"""The wall itself, with its forces, its line of pressure and the pressure on the ground."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.model.problem import Units
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates.inks import LOAD, LOAD_FONT, PRESSURE
from graphstat.plates.plane import between, clipped, inside
from graphstat.plates.solids import CONCRETE, EARTH, GROUND, draw_shape
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import BLUE, DASHED, GREEN, GREY, INK, MEDIUM, RED, SOFT, THIN, TINTS, Font, Style, solid
from graphstat.structures.wall.analysis.drawing import DrawnWall
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.earth import draw_earth

KEY = [("force", LOAD), ("line of pressure", PRESSURE.string), ("ray", PRESSURE.ray)]
_RESULTANT = Style(BLUE, 0.3)


def blocks_extent(wall: Wall) -> Box:
    return Box(*shapely.total_bounds([block.shape for block in wall.blocks]).tolist())


def draw_blocks(pen: Pen, wall: Wall) -> None:
    """The body, with the soil that it carries and the outlines of its parts."""
    for block in (each for each in wall.blocks if each.kind == "soil"):
        draw_shape(pen, block.shape, Style(GROUND.stroke, THIN, fill=EARTH.fill, faint=True), "earth")
    draw_shape(pen, wall.body, CONCRETE, "wall")
    for block in (each for each in wall.blocks[1:] if each.kind != "soil"):
        draw_shape(pen, block.shape, Style(GREY, THIN, DASHED if block.kind == "void" else (), faint=True), "block")


@dataclass(frozen=True)
class WallFigures:
    wall: Wall
    drawn: DrawnWall
    coefficient: float
    units: Units

    @cached_property
    def outline(self) -> Box:
        return blocks_extent(self.wall)

    @cached_property
    def window(self) -> Box:
        return self.outline.grown(0.45 * self.wall.size)

    @cached_property
    def rear(self) -> float:
        """How far back the earth is shown."""
        side = self.wall.soil.side if self.wall.soil else 0
        return self.outline[2 if side > 0 else 0] + side * 0.14 * self.wall.size

    @cached_property
    def centres(self) -> list[XY]:
        return [(joint.point.x, joint.point.y) for joint in self.drawn.joints if joint.point is not None]

    @cached_property
    def bends(self) -> bool:
        """Whether the line of pressure leaves a cantilever's stem."""
        joints = self.drawn.joints[:-1] if self.wall.stem is not None else []
        return any(joint.point and not joint.left <= joint.point.x <= joint.right for joint in joints)

    @cached_property
    def strings(self) -> Strings:
        """Only the strings that cut a joint are drawn, each as the resultant on it."""
        segments = {
            joint.index: (point, point)
            for joint in self.drawn.joints
            if joint.point and inside(self.window, point := (joint.point.x, joint.point.y))
        }
        return Strings(self.drawn.pressure, PRESSURE, len(self.drawn.acting), segments)

    @property
    def extent(self) -> Box:
        earth = [(self.rear, self.wall.surface(self.rear))] if self.wall.soil else []
        points = [
            point
            for point in (*self.centres, *((load.x, load.y) for load in self.drawn.loads))
            if inside(self.window, point)
        ]
        return Box.of([*self.outline.corners, *earth, *points])

    @property
    def peak(self) -> float:
        """The greatest pressure on the ground."""
        bearing = self.drawn.bearing
        return max(bearing.left.value, bearing.right.value) if bearing else 0.0

    def draw(self, pen: Pen) -> None:
        wall, joints = self.wall, self.drawn.joints
        if wall.soil:
            draw_earth(pen, wall, self.rear, self.coefficient, self.units)
        draw_blocks(pen, wall)
        for joint in joints:
            pen.line([(joint.left, joint.level), (joint.right, joint.level)], Style(SOFT, THIN, faint=True), "joint")
            for share in (1 / 3, 2 / 3):
                symbols.tick(
                    pen,
                    between((joint.left, joint.level), (joint.right, joint.level), share),
                    UP,
                    Style(INK, 0.25),
                    "middle-third",
                )
        self._forces(pen)
        self._line(pen)
        self._base(pen)
        base, side = joints[-1], "left" if not wall.soil or wall.soil.side > 0 else "right"
        edge = base.left if side == "left" else base.right
        top = wall.body.bounds[3]
        pen.dimension(
            (edge, wall.base),
            (wall.faces(top - 1e-6 * wall.size)[side == "right"], top),
            f"{as_given(top - wall.base)} {self.units.length}",
            "left" if side == "left" else "right",
        )
        pen.dimension(
            (base.left, base.level),
            (base.right, base.level),
            f"base {as_given(base.right - base.left)} {self.units.length}",
            "below",
        )

    def _forces(self, pen: Pen) -> None:
        size, many = self.drawn.pressure.polygon.size, len(self.drawn.acting) > 24
        for each in self.drawn.acting:
            force, load = each.force, each.kind.startswith("load")
            point, (dx, dy) = (force.point.x, force.point.y), (force.line_of_action.dx, force.line_of_action.dy)
            if not inside(self.window, point):
                continue
            if force.couple is not None:
                symbols.couple(pen, point, force.couple.value > 0, LOAD, "load", 3.4)
            if tidy(force.size.value, size):
                way = (dx, dy) if force.size.value > 0 else (-dx, -dy)
                ends = (
                    (point, pen.step(point, way, 6.5))
                    if each.kind == "weight"
                    else (pen.step(point, way, -13 if load else -7.5), point)
                )
                pen.arrow(*ends, Style(GREEN, 0.45) if load else LOAD, "load")
                pen.dot(point, "load", 0.45, solid(GREEN))
                second = (amount(force.size.value, self.units.force), LOAD_FONT) if load and not many else None
                pen.label(
                    each.name,
                    ends[0],
                    (1, 0.2) if each.kind == "weight" else (-way[0], -way[1]),
                    LOAD_FONT,
                    second=second,
                    optional=many or not load,
                )

    def _line(self, pen: Pen) -> None:
        strings = self.strings
        # From a stem that bends, the line may come back from far outside; that stretch is left out.
        centres = self.centres[:-1] if self.bends else self.centres
        for part in clipped(centres, self.window) if len(centres) > 1 else ():
            pen.line(part, PRESSURE.string, "line-of-pressure")
        for joint in (each for each in self.drawn.joints if each.index in strings.segments):
            point, ray, last = (
                strings.segments[joint.index][0],
                self.drawn.pressure.rays[joint.index],
                joint is self.drawn.joints[-1],
            )
            tail = pen.step(point, (ray.dx, ray.dy), -(15 if last else 7))
            pen.arrow(tail, point, Style(BLUE, 0.6) if last else _RESULTANT, "string", pair=strings.pair(joint.index))
            pen.dot(point, "centre-of-pressure", 0.65, PRESSURE.vertex)
            pen.label(
                strings.name(joint.index),
                point,
                (math.copysign(1, ray.dx or -1), -0.6),
                PRESSURE.font,
                optional=True,
                gap=1.2,
                role="string-number",
            )
            if last:
                pen.label(
                    f"R = {number(ray.length)}",
                    pen.step(tail, (ray.dx, ray.dy), 4),
                    (math.copysign(1, ray.dx or -1), 0.3),
                    Font(2.5, BLUE, bold=True),
                    gap=1.6,
                )

    def _base(self, pen: Pen) -> None:
        base, bearing, unit = self.drawn.joints[-1], self.drawn.bearing, self.units.length
        level = pen.step((0, base.level), DOWN, 3)[1]
        if bearing is None:
            pen.label(
                "IT DOES NOT STAND",
                (self.outline.middle[0], self.outline.bottom),
                UP,
                Font(3.2, RED, bold=True),
                gap=4.0,
                role="warning",
            )
            return
        ends = [
            (x.value, level - pressure.value * pen.sx / pen.ordinate, pressure.value)
            for x, pressure in ((bearing.start, bearing.left), (bearing.end, bearing.right))
        ]
        pen.shape(
            [(ends[0][0], level), *((x, y) for x, y, _ in ends), (ends[1][0], level)],
            Style(BLUE, MEDIUM, fill=TINTS[BLUE]),
            "base-pressure",
        )
        for (x, y, pressure), way in zip(ends, (-1, 1), strict=True):
            over = self.wall.allowable and pressure > self.wall.allowable
            pen.label(
                number(pressure) + " !" * bool(over),
                (x, (y + level) / 2),
                (way, 0),
                Font(2.5, RED if over else BLUE, bold=True),
                gap=1.4,
                role="value",
            )
        if base.point is not None:
            edge = min((base.left, base.right), key=lambda x: abs(x - base.point.x) if base.point else 0)
            pen.dimension((edge, base.level), base.point, amount(abs(base.point.x - edge), unit), "below")
