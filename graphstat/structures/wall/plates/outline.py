"""The wall itself, with its forces, its line of pressure and the pressure on the ground."""

import math
from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import result
from graphstat.geometry import Point
from graphstat.model.problem import Units
from graphstat.notation import tidy
from graphstat.plates.inks import LOAD, LOAD_FONT, PRESSURE
from graphstat.plates.plane import between, clipped, inside
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, GREEN, INK, RED, SOFT, THIN, Font, Style, solid
from graphstat.structures.wall.construction.courses import WallForce
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.base_pressure import draw_ground_pressure
from graphstat.structures.wall.plates.earth import draw_earth_pressure, draw_virtual_back
from graphstat.structures.wall.plates.given import GivenWall

KEY = [("force", LOAD), ("line of pressure", PRESSURE.string), ("ray", PRESSURE.ray)]
_JOINT = Style(SOFT, THIN, faint=True)
_ON_JOINT = Style(BLUE, 0.3)
_ON_BASE = Style(BLUE, 0.6)
_CROWD = 24  # forces; with more, the sizes of the loads are left to the table


@dataclass(frozen=True)
class WallFigures:
    """One case of a wall as its figures see it, and the drawing of the wall."""

    wall: Wall
    drawn: DrawnWall
    units: Units

    @cached_property
    def given(self) -> GivenWall:
        return GivenWall(self.wall, self.drawn.loads, self.units, crowded=len(self.drawn.acting) > _CROWD)

    @property
    def window(self) -> Box:
        return self.given.window

    @cached_property
    def centres_of_pressure(self) -> list[Point]:
        """From the top down, on the joints that have one."""
        return [joint.point for joint in self.drawn.joints if joint.point is not None]

    @cached_property
    def centres(self) -> list[XY]:
        """The same, as pairs of numbers."""
        return [(point.x, point.y) for point in self.centres_of_pressure]

    @cached_property
    def bends(self) -> bool:
        """Whether the line of pressure leaves a cantilever's stem."""
        if self.wall.stem is None:
            return False
        above_base = self.drawn.joints[:-1]
        return any(joint.point and not joint.left <= joint.point.x <= joint.right for joint in above_base)

    @cached_property
    def strings(self) -> Strings:
        """Only the strings that cut a joint are drawn, each as the resultant on it."""
        segments = {}
        for joint in self.drawn.joints:
            if joint.point and inside(self.window, joint.point):
                centre = (joint.point.x, joint.point.y)
                segments[joint.index] = (centre, centre)
        return Strings(self.drawn.pressure, PRESSURE, len(self.drawn.acting), segments)

    @property
    def extent(self) -> Box:
        centres = [point for point in self.centres if inside(self.window, point)]
        return Box.of([*self.given.extent.corners, *centres])

    @property
    def peak(self) -> float:
        """The greatest pressure on the ground."""
        bearing = self.drawn.bearing
        return max(bearing.left.value, bearing.right.value) if bearing else 0.0

    @property
    def plots(self) -> list[list[float]]:
        """The ordinates of the pressure on the ground, and of the earth's unless that is given."""
        bearing = self.drawn.bearing
        curves = [[bearing.left.value, bearing.right.value]] if bearing else []
        if self.wall.soil and not self.wall.soil.fluid:
            curves += [[each.earth.value, each.with_water.value] for each in self.drawn.on_back]
        return curves

    def draw(self, pen: Pen) -> None:
        drawn = self.drawn
        if drawn.bearing:
            # Dimensions stand out in the order in which they are made, and this one belongs next to the base.
            self._dimension_resultant(pen)
        self.given.draw(pen)
        for joint in drawn.joints:
            _draw_joint(pen, joint)

        if self.wall.soil:
            first_thrust = next(each.force for each in drawn.acting if each.kind == "earth")
            with pen.showing(first_thrust.size):
                draw_virtual_back(pen, self.wall)
                draw_earth_pressure(pen, self.given, drawn.on_back)
        for each in drawn.acting:
            if each.kind != "load":
                self._draw_force(pen, each)

        self._draw_line_of_pressure(pen)
        if drawn.bearing:
            draw_ground_pressure(pen, self.wall, drawn.base, drawn.bearing)
        else:
            self._draw_warning(pen)

    def _draw_force(self, pen: Pen, acting: WallForce) -> None:
        """A weight hangs from its centroid. A thrust pushes on its point."""
        force = acting.force
        if not inside(self.window, force.point) or not tidy(force.size.value, self.drawn.pressure.polygon.size):
            return
        sense = math.copysign(1, force.size.value)
        dx, dy = sense * force.line_of_action.dx, sense * force.line_of_action.dy
        point = (force.point.x, force.point.y)
        if acting.kind == "weight":
            tail = point
            tip = pen.step(point, (dx, dy), 6.5)
            name_towards = (1.0, 0.2)
        else:
            tail = pen.step(point, (dx, dy), -7.5)
            tip = point
            name_towards = (-dx, -dy)
        with pen.showing(force.size):
            pen.arrow(tail, tip, LOAD, "load")
            pen.dot(point, "load", 0.45, solid(GREEN))
            pen.label(acting.name, tail, name_towards, LOAD_FONT, optional=True)

    def _draw_line_of_pressure(self, pen: Pen) -> None:
        # From a stem that bends, the line may come back from far outside; that stretch is left out.
        centres = self.centres_of_pressure[:-1] if self.bends else self.centres_of_pressure
        if len(centres) > 1:
            for part in clipped([(point.x, point.y) for point in centres], self.window):
                pen.line(part, PRESSURE.string, "line-of-pressure", shows=centres[-1])
        for joint in self.drawn.joints:
            if joint.index in self.strings.segments:
                with pen.showing(joint.point or joint.V):
                    self._draw_resultant(pen, joint)

    def _draw_resultant(self, pen: Pen, joint: WallJoint) -> None:
        strings = self.strings
        centre, _ = strings.segments[joint.index]
        ray = self.drawn.pressure.strings[joint.index].ray
        along = (ray.dx, ray.dy)
        leaning = math.copysign(1, ray.dx or -1)
        on_base = joint is self.drawn.base
        tail = pen.step(centre, along, -15 if on_base else -7)
        pen.arrow(tail, centre, _ON_BASE if on_base else _ON_JOINT, "string", pair=strings.pair(joint.index))
        pen.dot(centre, "centre-of-pressure", 0.65, PRESSURE.vertex)
        name = strings.name(joint.index)
        pen.label(name, centre, (leaning, -0.6), PRESSURE.font, optional=True, gap=1.2, role="string-number")
        if on_base:
            on_shaft = pen.step(tail, along, 4)
            text = f"resultant {result(ray.length)}"
            pen.label(text, on_shaft, (leaning, 0.3), Font(2.5, BLUE, bold=True), gap=1.6)

    def _draw_warning(self, pen: Pen) -> None:
        outline = self.given.outline
        x, _ = outline.middle
        font = Font(3.2, RED, bold=True)
        base = self.drawn.base
        with pen.showing(base.point or base.V):
            pen.label("IT DOES NOT STAND", (x, outline.bottom), UP, font, gap=4.0, role="warning")

    def _dimension_resultant(self, pen: Pen) -> None:
        """From the nearer edge of the base."""
        base = self.drawn.base
        centre = base.point
        assert centre is not None
        edge = min((base.left, base.right), key=lambda x: abs(x - centre.x))
        text = result(base.from_nearer_edge, self.units.length)
        pen.dimension((edge, base.level), centre, text, "below", shows=centre)


def _draw_joint(pen: Pen, joint: WallJoint) -> None:
    left, right = joint.ends
    with pen.showing(GIVEN):
        pen.line([left, right], _JOINT, "joint")
        for third in (1 / 3, 2 / 3):
            symbols.tick(pen, between(left, right, third), UP, Style(INK, 0.25), "middle-third")
