"""Lessons: the recorded construction, to step through and to drag."""

from collections.abc import Sequence

from graphstat.analysis.solution import Solution
from graphstat.sheet.marks import Sheet


def lesson(solution: Solution, sheets: Sequence[Sheet]) -> bytes:
    """One self-contained page."""
    raise NotImplementedError


def slides(solution: Solution, sheets: Sequence[Sheet]) -> list[Sheet]:
    """One sheet for each step, with its caption."""
    raise NotImplementedError
