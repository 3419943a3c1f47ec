"""The plates of the truss."""

from graphstat.analysis.solution import Solution
from graphstat.plates.drafts import Draft


def truss_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    raise NotImplementedError
