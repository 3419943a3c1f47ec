"""Méry's line of pressure, and the thrust that it puts on each joint."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.funicular import GRAZING, Funicular
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.masonry.construction.poles import Condition, Loading, Loci, loci
from graphstat.structures.masonry.model.voussoirs import RingJoints


@dataclass(slots=True)
class Bed:
    """A joint on the board: unit lines from its middle, along it to the extrados and square to it towards B."""

    outward: Line
    forward: Line


@dataclass(slots=True)
class Thrust:
    """It presses on a joint by `normal`, through `point`, which is `e` outside the middle.

    A thrust that runs along its joint has no such point, and only a `moment` about the middle.
    """

    normal: Measure
    shear: Measure
    point: Point | None
    e: Measure | None
    moment: Measure | None = None


@dataclass(frozen=True)
class PressureLine:
    """The funicular turns on the loads' lines of action. The pressure points are where its strings cut their joints."""

    loads: Loading
    loci: Loci
    funicular: Funicular
    thrusts: Sequence[Thrust]
    H: Measure


def beds(board: Construction, joints: RingJoints) -> list[Bed]:
    middles = [board.point(x, y, role="joint") for x, y in joints.middles.tolist()]
    return [
        Bed(board.line(middle, dx, dy, role="joint"), board.line(middle, dy, -dx))
        for middle, (dx, dy) in zip(middles, joints.outward.tolist(), strict=True)
    ]


def friction_line(board: Construction, bed: Bed, lean: float) -> Line:
    """The line that leans outward from a joint's normal by an angle whose tangent is `lean`."""
    middle = bed.outward.start
    tip = board.lay_off(board.lay_off(middle, bed.forward), bed.outward, lean)
    return board.join(middle, tip, role="friction")


def pressure_line(loads: Loading, joints: Sequence[Bed], conditions: Sequence[Condition]) -> PressureLine:
    """The line that meets three conditions, of which one at least is a point."""
    board, found = loads.trial.board, loci(loads, conditions)
    board.step("The two loci meet at the true pole. Its distance from the load line is the thrust H.")
    pole, start = board.intersect(*found.lines, role="pole"), loads.polygon.vertices[0]
    thrust = board.measure(pole, start, board.line(start, 1.0, 0.0), role="thrust")
    board.step("Draw the funicular of the true pole, so that it passes through the points.")
    first = found.points[0]
    before = loads.strings[first.joint]
    # The first string is the one that, with the loads as far as that point, has no moment about it.
    moment = -loads.trial.moment_between(0, before, first.point) if before else None
    drawn = Funicular(board, loads.polygon, pole, first.point, moment)
    board.step("Prolong each string to cut its own joint. These pressure points make the line of pressure.")
    thrusts = [_thrust(drawn, index, bed) for index, bed in zip(loads.strings, joints, strict=True)]
    return PressureLine(loads, found, drawn, thrusts, thrust)


def _thrust(drawn: Funicular, index: int, bed: Bed) -> Thrust:
    board, string, middle = drawn.board, drawn.strings[index], bed.outward.start
    normal = board.measure(drawn.pole, string.tip, bed.forward)
    shear = board.measure(drawn.pole, string.tip, bed.outward)
    if string.line is None or abs(normal.value) <= GRAZING * drawn.polygon.size:
        return Thrust(normal, shear, None, None, drawn.moment(string, middle))
    point = board.intersect(string.line, bed.outward, role="pressure-point")
    return Thrust(normal, shear, point, board.measure(middle, point, bed.outward))


def edge_pressure(thrust: Thrust, depth: float, width: float) -> Measure | None:
    """The greater stress at an edge: a trapezoid within the middle third, and a triangle beyond. None at the edge."""
    if thrust.e is None or thrust.normal.value <= 0 or abs(thrust.e.value) >= depth / 2 * (1 - 1e-4):
        return None
    e = -thrust.e if thrust.e.value < 0 else thrust.e
    if e.value <= depth / 6:
        return thrust.normal * (e * (6 / depth) + 1.0) / (depth * width)
    return thrust.normal / ((e - depth / 2) * (-1.5 * width))
