"""Runs both routes for a problem, and sets their answers side by side."""

from graphstat.analysis.forces import solve_forces
from graphstat.analysis.rib import solve_rib
from graphstat.analysis.solution import Solution
from graphstat.collecting import uncollected
from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.model.rib import Rib


def solve(problem: Problem) -> Solution:
    """Construct the problem, and check the construction by the numerical route."""
    try:
        with uncollected():
            if isinstance(problem.structure, Rib):
                return solve_rib(problem, problem.structure)
            return solve_forces(problem, problem.structure)
    except ProblemError as error:
        raise ProblemError(error.message, problem.source) from None
