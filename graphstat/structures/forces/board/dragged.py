"""The sheet's construction, made again on givens that can be dragged. They start where the sheet has them."""

import math
from dataclasses import replace

from graphstat.geometry import Line, Measure, Point
from graphstat.lessons.drawing import DraggedLoad, FreePoint
from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Scene, Spot
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.style import GREEN, GREY, LETTER, Style, solid
from graphstat.structures.forces.analysis import DrawnForces
from graphstat.structures.forces.construction.plan import ForcesPlan
from graphstat.structures.forces.construction.reduction import reduce_forces
from graphstat.structures.forces.plates.given import OUTLINE, GivenForces

_DIVIDE = 158  # mm: where the two panels meet


class DraggedBody:
    """The two panels, the loads and poles on their dials, and all that is `found` from them."""

    def __init__(self, scene: Scene, drawn: DrawnForces, second_pole: XY | None, units: Units) -> None:
        self.scene = scene
        self.board = board = scene.board
        self.body = body = drawn.body
        self.units = units
        self.given = GivenForces(body, units)
        self.scale = drawn.found.load_line.each.size
        self.space = Panel(scene, "Space diagram", Box(0, 0, _DIVIDE, HEIGHT), units.length, (16, 32, 16, 22), give=2.5)
        self.forces = Panel(scene, "Force polygon", Box(_DIVIDE, 0, WIDTH, HEIGHT), units.force, (13, 22, 13, 18))
        self._case = drawn.case.name

        self.plan, starts = _plan_and_places(drawn)
        self._places = [FreePoint.at(board, x, y, body.size) for x, y in starts]
        points = {k: place.point for group, place in zip(self.plan.groups, self._places, strict=True) for k in group}
        typical = max(math.hypot(load.fx, load.fy) for load in body.loads) or self.scale
        self._loads = [
            DraggedLoad.at(board, points[k], load, self.given.names[k], typical) for k, load in enumerate(body.loads)
        ]
        funicular = drawn.found.funicular
        self.pole = FreePoint.at(board, funicular.pole.x, funicular.pole.y, self.scale) if funicular else None
        self.second_pole = FreePoint.at(board, *second_pole, self.scale) if second_pole else None

        forces = [load.force for load in self._loads]
        poles = [pole.point if pole else None for pole in (self.pole, self.second_pole)]
        self.found = reduce_forces(board, forces, body, self.plan, *poles)

    def size_of(self, force: Line) -> Measure:
        return self.board.tidy(self.board.length(force), self.scale)

    def read(self, path: str, label: str, value: Measure, unit: str, scale: float) -> None:
        self.scene.read(f"cases.{self._case}.{path}", label, value, unit, scale)

    def point(self, place: XY) -> Point:
        return self.board.point(*place)

    def draw_given(self) -> None:
        self.scene.step("The forces, each on its line of action. Pull an arrow by its shaft or by its tail.")
        self._draw_body()
        for load in self._loads:
            load.draw(self.space, self.units.force, many=len(self._loads) > 8)
        for group, place in zip(self.plan.groups, self._places, strict=True):
            self.space.dot(place.point, "load", 0.5, solid(GREEN))
            # Two rollers hold only loads through the point where their reactions meet.
            if self.plan.method != "two rollers":
                self._give_handle(place, [self._loads[k] for k in group])
        for support in self.body.supports:
            point = self.point(support.at)
            ground_x, ground_y = self.given.ground(support)
            self.space.symbol(point, self.given.symbol(support))
            self.space.label(
                support.name, Spot(point, 4 * ground_x + 5 * ground_y, 4 * ground_y - 5 * ground_x), LETTER
            )

    def _draw_body(self) -> None:
        places = self.body.places
        if self.body.outline:
            self.space.shape([self.point(corner) for corner in self.body.outline], OUTLINE, "body")
        elif self.given.is_a_bar:
            self.space.line([self.point(min(places)), self.point(max(places))], Style(GREY, 0.25), "body")
        elif self.given.is_a_point:
            self.space.hold(*map(self.point, Box.of(places).grown(self.body.size).corners))

    def _give_handle(self, place: FreePoint, loads: list[DraggedLoad]) -> None:
        name = f"Place of {listed([load.name for load in loads])}"
        place.handle(self.space, name, loads[0].grip(1.2), origin=self.body.origin)


def _plan_and_places(drawn: DrawnForces) -> tuple[ForcesPlan, list[XY]]:
    """The plan for the board, and the point at which each of its groups starts.

    Two forces meet wherever they are dragged. More would part, so they are slid along their lines to their one point.
    """
    plan = drawn.found.plan
    loads = drawn.body.loads
    meeting = drawn.found.resultant.meeting
    stay_apart = len(plan.groups) == len(plan.common) == 2 and plan.method != "two rollers"
    if plan.common and meeting and not stay_apart:
        return replace(plan, groups=[range(len(loads))], common=(0,)), [(meeting.x, meeting.y)]
    return plan, [(loads[first].x, loads[first].y) for first, *_ in plan.groups]
