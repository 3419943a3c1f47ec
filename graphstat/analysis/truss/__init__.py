"""Both routes for the truss."""

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.model.truss import Truss


def solve_truss(problem: Problem, truss: Truss) -> Solution:
    raise NotImplementedError
