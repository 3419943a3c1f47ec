"""The line of pressure of a wall: the resultant on each joint, and where it cuts the joint."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Measure, Point
from graphstat.geometry.construction import Index, count_of
from graphstat.structures.wall.model import Wall

_SLIGHT = 1e-6  # a downward force less than this part of the force polygon does not press on a joint


@dataclass(frozen=True)
class WallJoint:
    """A horizontal joint, and the resultant of all that lies above it, which acts along string `index`.

    V, H: the resultant's parts, downward and to the right.
    M: its moment about the middle of the joint, anticlockwise.
    presses: 1 if the resultant presses down on the joint, else 0.
    crossing: where the string cuts the joint, `e` to the right of its middle.
    """

    level: float
    left: float
    right: float
    index: int
    V: Measure
    H: Measure
    M: Measure
    presses: Index
    crossing: Point | None
    e: Measure | None

    @property
    def point(self) -> Point | None:
        """The centre of pressure, for a sheet. There is none unless the resultant presses down."""
        return self.crossing if count_of(self.presses) else None

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def from_nearer_edge(self) -> float:
        """How far inside the joint the centre of pressure lies."""
        assert self.crossing is not None
        return min(self.crossing.x - self.left, self.right - self.crossing.x)

    @property
    def ends(self) -> list[tuple[float, float]]:
        return [(self.left, self.level), (self.right, self.level)]

    def in_middle_third(self, eccentricity: float | None) -> bool:
        return eccentricity is not None and abs(eccentricity) <= self.width / 6 * (1 + 1e-9)


def line_of_pressure(
    board: Construction, wall: Wall, forces: Sequence[Force], counts: Sequence[int], figure: str = "forces"
) -> tuple[Funicular, list[WallJoint]]:
    """The funicular whose pole is the start of the force polygon, and the joints from the top down.

    `counts` says, for each joint, how many of the forces act above it.
    """
    polygon = force_polygon(board, forces, figure=figure, room=wall.size)

    board.step(
        "With the pole at their start, each ray is the resultant on a joint. "
        "Its string cuts the joint at the centre of pressure.",
        abridged="A force polygon, not shown here, gives the resultant on each joint. "
        "That cuts the joint at the centre of pressure.",
    )
    pressure = Funicular(board, polygon, pole=polygon.vertices[0], through=forces[0].point)
    joints = [_joint(pressure, wall, level, count) for level, count in zip(wall.joints, counts, strict=True)]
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
    moment = pressure.moment(string, middle)
    presses = board.below(-vertical, -_SLIGHT * pressure.polygon.size)

    crossing = e = None
    if string.line is not None:
        crossing = board.meet(string.line, across, role="centre-of-pressure")
    if crossing is not None:
        e = board.measure(middle, crossing, across)
    return WallJoint(
        level,
        faces.left,
        faces.right,
        index,
        V=vertical,
        H=horizontal,
        M=moment,
        presses=presses,
        crossing=crossing,
        e=e,
    )
