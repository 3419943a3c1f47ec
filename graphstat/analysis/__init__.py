"""Runs both routes for a problem, and sets their answers side by side."""

from graphstat.analysis.solution import Solution
from graphstat.collecting import uncollected
from graphstat.errors import ProblemError
from graphstat.model.beam import Beam
from graphstat.model.cable import Cable
from graphstat.model.cross_section import LoadedSection
from graphstat.model.force_system import ForceSystem
from graphstat.model.masonry import MasonryArch
from graphstat.model.problem import Problem
from graphstat.model.rib import Rib
from graphstat.model.truss import Truss
from graphstat.model.wall import Wall


def solve(problem: Problem) -> Solution:
    """Construct the problem, and check the construction by the numerical route."""
    try:
        with uncollected():
            return _solve(problem)
    except ProblemError as error:
        raise ProblemError(error.message, problem.source) from None


def _solve(problem: Problem) -> Solution:
    """Each analysis is imported only for a problem that needs it."""
    match problem.structure:
        case Rib():
            from graphstat.analysis.rib import solve_rib

            return solve_rib(problem, problem.structure)
        case LoadedSection():
            from graphstat.analysis.section import solve_section

            return solve_section(problem, problem.structure)
        case Wall():
            from graphstat.analysis.wall import solve_wall

            return solve_wall(problem, problem.structure)
        case Cable():
            from graphstat.analysis.cable import solve_cable

            return solve_cable(problem, problem.structure)
        case Beam():
            from graphstat.analysis.beam import solve_beam

            return solve_beam(problem, problem.structure)
        case Truss():
            from graphstat.analysis.truss import solve_truss

            return solve_truss(problem, problem.structure)
        case MasonryArch():
            from graphstat.analysis.masonry import solve_masonry

            return solve_masonry(problem, problem.structure)
        case ForceSystem():
            from graphstat.analysis.forces import solve_forces

            return solve_forces(problem, problem.structure)
