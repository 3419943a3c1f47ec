"""The plates of the masonry."""

from graphstat.analysis.solution import Solution
from graphstat.plates.drafts import Draft


def masonry_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    raise NotImplementedError
