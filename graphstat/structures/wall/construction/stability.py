"""The graphical route for one case of a wall, from its forces down to the pressure on the ground."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Measure
from graphstat.model.loads import Case, PointLoad
from graphstat.structures.wall.construction.base_pressure import BasePressure, base_pressure, falls_inside
from graphstat.structures.wall.construction.courses import WallForce, courses
from graphstat.structures.wall.construction.earth_thrust import EarthPressure, earth_pressures
from graphstat.structures.wall.construction.joints import WallJoint, line_of_pressure
from graphstat.structures.wall.construction.moments import EdgeMoments, edge_moments, on_whole_back, slab_moment
from graphstat.structures.wall.model import Wall


@dataclass(frozen=True)
class DrawnWall:
    """One case of a wall, as it was drawn.

    acting: all its forces, from the top, in the order of the force polygon.
    on_back: the diagram of the earth's pressure.
    bearing: the pressure on the ground, unless the wall overturns or is lifted.
    overturning: the moments about each edge of the base, by its name.
    slabs: the moments in the "toe" and the "heel" of a cantilever that stands; None for one that it lacks.
    steps: the captions of the construction.
    """

    case: Case
    loads: Sequence[PointLoad]
    acting: list[WallForce]
    on_back: list[EarthPressure]
    pressure: Funicular
    joints: list[WallJoint]
    bearing: BasePressure | None
    overturning: dict[str, EdgeMoments]
    slabs: dict[str, Measure | None]
    steps: list[str]

    @property
    def base(self) -> WallJoint:
        return self.joints[-1]

    def parts_of(self, index: int) -> tuple[float, float]:
        """The horizontal and the vertical part of one force, as its side of the force polygon gives them."""
        start, end = self.pressure.polygon.vertices[index : index + 2]
        return end.x - start.x, end.y - start.y


def draw_wall(
    board: Construction, wall: Wall, case: Case, loads: Sequence[PointLoad], coefficient: Measure | None
) -> DrawnWall:
    """`coefficient` is that of the earth's pressure, if there is earth."""
    earlier_steps = len(board.captions)
    board.step("Lay off the forces of each course, from the top: its loads, its weight and any thrust on it.")
    on_back = earth_pressures(wall, coefficient)
    by_course = courses(board, wall, loads, coefficient)
    acting = [each for course in by_course for each in course]
    counts = list(accumulate(len(course) for course in by_course))
    forces = [each.force for each in acting]
    pressure, joints = line_of_pressure(board, wall, forces, counts, figure=f"forces of {case.name}")

    base = joints[-1]
    bearing = None
    if base.point is not None and falls_inside(board, wall, base):
        bearing = base_pressure(board, wall, base)

    on_base = on_whole_back(board, wall, acting)
    left, right = wall.edge_names
    overturning = {
        left: edge_moments(board, wall, on_base, side=-1),
        right: edge_moments(board, wall, on_base, side=1),
    }

    slabs = {}
    if wall.stem is not None and bearing is not None:
        board.step("For the toe and the heel, find the moment about the stem's face of the vertical forces beyond it.")
        slabs["toe"] = slab_moment(board, wall, -wall.heel_side, bearing, on_base, loads)
        slabs["heel"] = slab_moment(board, wall, wall.heel_side, bearing, on_base, loads)

    steps = board.captions[earlier_steps:]
    return DrawnWall(case, loads, acting, on_back, pressure, joints, bearing, overturning, slabs, steps)
