"""The wall, abutment or pier. The names here are those that other structures may use."""

from graphstat.structures.wall.analysis.comparison import WallComparison
from graphstat.structures.wall.analysis.volumes import summed_volume
from graphstat.structures.wall.construction.stability import DrawnWall, draw_wall
from graphstat.structures.wall.construction.weights import measured_volume
from graphstat.structures.wall.model import Block, Wall
from graphstat.structures.wall.numerics import edge_pressures
from graphstat.structures.wall.plates.outline import KEY, WallFigures
from graphstat.structures.wall.plates.polygon import polygon_figure
from graphstat.structures.wall.plates.solid import SolidView, WallSolid, wall_solid
from graphstat.structures.wall.plates.tables import force_table, joint_table

__all__ = [
    "KEY",
    "Block",
    "DrawnWall",
    "SolidView",
    "Wall",
    "WallComparison",
    "WallFigures",
    "WallSolid",
    "draw_wall",
    "edge_pressures",
    "force_table",
    "joint_table",
    "measured_volume",
    "polygon_figure",
    "summed_volume",
    "wall_solid",
]
