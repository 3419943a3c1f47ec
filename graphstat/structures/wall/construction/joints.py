"""The line of pressure of a wall: the resultant on each joint, and where it cuts the joint."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.wall.construction.courses import WallForce
from graphstat.structures.wall.model import Wall


@dataclass(frozen=True)
class WallJoint:
    """A horizontal joint, and the resultant of all that lies above it, which acts along string `index`.

    V, H: the resultant's parts, downward and to the right.
    M: its moment about the middle of the joint, anticlockwise.
    point: the centre of pressure. There is none unless the resultant presses down.
    """

    level: float
    left: float
    right: float
    index: int
    V: Measure
    H: Measure
    M: Measure
    point: Point | None

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def ends(self) -> list[tuple[float, float]]:
        return [(self.left, self.level), (self.right, self.level)]

    def in_middle_third(self, eccentricity: float | None) -> bool:
        return eccentricity is not None and abs(eccentricity) <= self.width / 6 * (1 + 1e-9)


def line_of_pressure(
    board: Construction, wall: Wall, courses: Sequence[Sequence[WallForce]], figure: str
) -> tuple[Funicular, list[WallJoint]]:
    """The funicular whose pole is the start of the force polygon, and the joints from the top down."""
    forces = [each.force for course in courses for each in course]
    polygon = force_polygon(board, forces, figure=figure)

    board.step("From a pole at their start, each ray is the resultant so far. Its string gives the centre of pressure.")
    pressure = Funicular(board, polygon, pole=polygon.vertices[0], through=forces[0].point)
    joints = []
    forces_above = 0
    for level, course in zip(wall.joints, courses, strict=True):
        forces_above += len(course)
        joints.append(_joint(pressure, wall, level, forces_above))
    return pressure, joints


def _joint(pressure: Funicular, wall: Wall, level: float, index: int) -> WallJoint:
    board = pressure.board
    string = pressure.strings[index]
    faces = wall.faces(level)
    middle = board.point(faces.middle, level, role="joint")
    across = board.line(middle, 1.0, 0.0)
    down = board.line(middle, 0.0, -1.0)
    vertical = board.measure(pressure.pole, string.tip, down)
    horizontal = board.measure(pressure.pole, string.tip, across)
    centre = None
    if string.line is not None and vertical.value > 1e-6 * pressure.polygon.size:
        centre = board.intersect(string.line, across, role="centre-of-pressure")
    moment = pressure.moment(string, middle)
    return WallJoint(level, faces.left, faces.right, index, V=vertical, H=horizontal, M=moment, point=centre)
