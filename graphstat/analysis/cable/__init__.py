"""Both routes for the cable."""

from graphstat.analysis.solution import Solution
from graphstat.model.cable import Cable
from graphstat.model.problem import Problem


def solve_cable(problem: Problem, cable: Cable) -> Solution:
    raise NotImplementedError
