"""A set of drawings: sheets from several problems, in one order and under one title."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from graphstat.model.problem import Problem


@dataclass(frozen=True)
class SetDrawing:
    """The sheets that one [[drawing]] takes from a problem: those of these numbers, or with these figures, or all."""

    problem: str
    sheets: tuple[int, ...] = ()
    figures: tuple[str, ...] = ()
    number: str = ""
    title: str = ""


@dataclass(frozen=True)
class DrawingSet:
    """Each of its `problems` is kept once, under the name that the first of its drawings gives it."""

    drawings: tuple[SetDrawing, ...]
    problems: Mapping[str, Problem]

    def with_each(self, change: Callable[[Problem], Problem]) -> "DrawingSet":
        return replace(self, problems={name: change(problem) for name, problem in self.problems.items()})
