"""Both routes for the beam."""

from graphstat.analysis.solution import Solution
from graphstat.model.beam import Beam
from graphstat.model.problem import Problem


def solve_beam(problem: Problem, beam: Beam) -> Solution:
    raise NotImplementedError
