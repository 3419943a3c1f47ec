"""The scenes that can be dragged, for each kind of structure."""

from collections.abc import Iterable

from graphstat.analysis.solution import Solution
from graphstat.lessons.boards.beams import beam_scenes
from graphstat.lessons.boards.cables import cable_scenes
from graphstat.lessons.boards.forces import force_scenes
from graphstat.lessons.boards.masonry import masonry_scenes
from graphstat.lessons.boards.ribs import rib_scenes
from graphstat.lessons.boards.trusses import truss_scenes
from graphstat.lessons.boards.walls import wall_scenes
from graphstat.lessons.scene import Scene
from graphstat.model.beam import Beam
from graphstat.model.cable import Cable
from graphstat.model.force_system import ForceSystem
from graphstat.model.masonry import MasonryArch
from graphstat.model.rib import Rib
from graphstat.model.truss import Truss
from graphstat.model.wall import Wall


def scenes(solution: Solution) -> list[Scene]:
    return [scene for scene in candidates(solution) if scene.sound]


def candidates(solution: Solution) -> Iterable[Scene]:
    match solution.problem.structure:
        case ForceSystem():
            return force_scenes(solution)
        case Rib():
            return rib_scenes(solution)
        case Cable():
            return cable_scenes(solution)
        case Beam():
            return beam_scenes(solution)
        case Truss():
            return truss_scenes(solution)
        case Wall():
            return wall_scenes(solution)
        case MasonryArch():
            return masonry_scenes(solution)
    return []
