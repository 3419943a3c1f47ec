"""The sheet's construction, made again on givens that can be dragged. They start where the sheet has them."""

import math
from dataclasses import dataclass, replace

from graphstat.geometry import Line, Measure, Point
from graphstat.lessons.drawing import DraggedLoad, FreePoint
from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Scene
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import unit
from graphstat.structures.forces.analysis import DrawnForces
from graphstat.structures.forces.board.supports import DraggedSupports
from graphstat.structures.forces.construction.plan import ForcesPlan
from graphstat.structures.forces.construction.reduction import reduce_forces
from graphstat.structures.forces.model import LoadedBody
from graphstat.structures.forces.plates.given import GivenForces

_DIVIDE = 158  # mm: where the two panels meet
_DIVIDES_ROUND_A_FREE_BODY = (98, 176)


@dataclass(frozen=True)
class LoadedPlace:
    """The `point` at which some loads act. It has no dials if it must stay where it is."""

    point: Point
    free: FreePoint | None = None


class DraggedBody:
    """The panels, the loads, supports and poles on their dials, and all that is `found` from them."""

    def __init__(self, scene: Scene, drawn: DrawnForces, second_pole: XY | None, units: Units) -> None:
        self.scene = scene
        self.board = board = scene.board
        self.body = body = drawn.body
        self.units = units
        self.given = GivenForces(body, units).hanging_if_clearer(has_funicular=drawn.found.plan.has_funicular)
        self.scale = drawn.found.load_line.each.size
        self.space, self.free_body, self.forces = _panels(scene, body, units)
        self._case = drawn.case.name

        self.plan, starts = _plan_and_places(drawn)
        self._centre = _centre_under_the_loads(drawn, starts)
        shape = self.given.shape
        self.supports = DraggedSupports(self.space, shape, aimed=self._centre)
        self.bar = [self.supports.point_at(end) for end in shape.bar_ends] if shape.is_a_bar else []
        self.places = [self._place(start) for start in starts]
        points = {k: place.point for group, place in zip(self.plan.groups, self.places, strict=True) for k in group}
        typical = max(math.hypot(load.fx, load.fy) for load in body.loads) or self.scale
        self.loads = [
            DraggedLoad.at(board, points[k], load, self.given.names[k], typical, turns=self._may_turn(load))
            for k, load in enumerate(body.loads)
        ]
        funicular = drawn.found.funicular
        self.pole = FreePoint.at(board, funicular.pole.x, funicular.pole.y, self.scale) if funicular else None
        self.second_pole = FreePoint.at(board, *second_pole, self.scale) if second_pole else None

        forces = [load.force for load in self.loads]
        poles = [pole.point if pole else None for pole in (self.pole, self.second_pole)]
        self.found = reduce_forces(board, forces, body, self.plan, *poles, supports=self.supports.lines)

    def _place(self, start: XY) -> LoadedPlace:
        """A load on a bar is carried along when an end of the bar is moved."""
        board = self.board
        if start == self._centre or (self.body.is_a_point and self.body.supports):
            return LoadedPlace(board.point(*start))
        free = FreePoint.at(board, *start, self.body.size)
        if not self.bar:
            return LoadedPlace(free.point, free)
        first, second = (board.point(*end) for end in self.given.shape.bar_ends)
        at_rest = board.join(first, second)
        share = board.measure(first, free.point, at_rest) / at_rest.length
        carried = board.join(board.divide(first, second, share), board.divide(self.bar[0], self.bar[1], share))
        return LoadedPlace(board.lay_off(free.point, carried), free)

    def _may_turn(self, load: PointLoad) -> bool:
        """One that lies along reactions which are all parallel would slide the body as soon as it was turned."""
        return not (self.body.can_slide and self.body.supports[0].is_parallel_to(unit((load.fx, load.fy))))

    def size_of(self, force: Line) -> Measure:
        return self.board.tidy(self.board.length(force), self.scale)

    def read(self, path: str, label: str, value: Measure, unit: str, scale: float) -> None:
        self.scene.read(f"cases.{self._case}.{path}", label, value, unit, scale)

    def read_unless_nil(self, path: str, label: str, force: Measure) -> None:
        """A force that is nil as the board starts, and that no check therefore stands beside."""
        acts = self.board.size(self.board.tidy(force, self.scale))
        name = f"cases.{self._case}.{path}"
        self.scene.read(name, label, force, self.units.force, self.scale, checked=False, when=acts)


def _panels(scene: Scene, body: LoadedBody, units: Units) -> tuple[Panel, Panel | None, Panel]:
    """The space diagram, any free body, and the force polygon. A point's supports would hide its reactions."""
    length = "" if body.is_a_point and body.supports else units.length  # a point has no scale
    if body.is_a_particle:
        first, second = _DIVIDES_ROUND_A_FREE_BODY
        return (
            Panel(scene, "Space diagram", Box(0, 0, first, HEIGHT), length, (6, 20, 6, 20), give=2.5),
            Panel(scene, "Free body", Box(first, 0, second, HEIGHT), length, (4, 20, 4, 20), give=2.5),
            Panel(scene, "Force polygon", Box(second, 0, WIDTH, HEIGHT), units.force, (12, 30, 16, 26)),
        )
    side = 32 if body.is_held else 16  # mm, for the arrows of reactions
    space = Panel(scene, "Space diagram", Box(0, 0, _DIVIDE, HEIGHT), length, (side, 30, side, 24), give=2.5)
    return space, None, Panel(scene, "Force polygon", Box(_DIVIDE, 0, WIDTH, HEIGHT), units.force, (13, 22, 13, 18))


def _plan_and_places(drawn: DrawnForces) -> tuple[ForcesPlan, list[XY]]:
    """The plan for the board, and the point at which each of its groups starts.

    Two forces meet wherever they are dragged. More would part, so they are slid along their lines to their one point.
    """
    plan = drawn.found.plan
    loads = drawn.body.loads
    meeting = drawn.found.resultant.meeting
    stay_apart = len(plan.groups) == len(plan.common) == 2 and not drawn.body.can_turn
    if plan.common and meeting and not stay_apart:
        return replace(plan, groups=[range(len(loads))], common=(0,)), [(meeting.x, meeting.y)]
    return plan, [(loads[first].x, loads[first].y) for first, *_ in plan.groups]


def _centre_under_the_loads(drawn: DrawnForces, starts: list[XY]) -> XY | None:
    """The point about which the body is free to turn, if all the loads act there. They cannot leave it."""
    body = drawn.body
    if not body.can_turn or len(starts) > 1:
        return None
    [(x, y)] = starts
    for support in body.supports:
        for dx, dy in support.directions:
            miss = (x - support.at[0]) * dy - (y - support.at[1]) * dx
            if abs(miss) > 1e-9 * body.size:
                return None
    # A lone roller's line passes through loads anywhere along it, and they need not be pinned to one point of it.
    return None if body.can_slide else (x, y)
