"""Both routes for the masonry."""

from graphstat.analysis.solution import Solution
from graphstat.model.masonry import MasonryArch
from graphstat.model.problem import Problem


def solve_masonry(problem: Problem, masonry: MasonryArch) -> Solution:
    raise NotImplementedError
