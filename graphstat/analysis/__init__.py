"""Runs both routes for a problem, and sets their answers side by side."""

from graphstat.analysis.forces import solve_forces
from graphstat.analysis.rib import solve_rib
from graphstat.analysis.sections import solve_section
from graphstat.analysis.solution import Solution
from graphstat.analysis.wall import solve_wall
from graphstat.collecting import uncollected
from graphstat.errors import ProblemError
from graphstat.model.cross_section import LoadedSection
from graphstat.model.problem import Problem
from graphstat.model.rib import Rib
from graphstat.model.wall import Wall


def solve(problem: Problem) -> Solution:
    """Construct the problem, and check the construction by the numerical route."""
    try:
        with uncollected():
            match problem.structure:
                case Rib() as rib:
                    return solve_rib(problem, rib)
                case LoadedSection() as section:
                    return solve_section(problem, section)
                case Wall() as wall:
                    return solve_wall(problem, wall)
                case system:
                    return solve_forces(problem, system)
    except ProblemError as error:
        raise ProblemError(error.message, problem.source) from None
