"""The rest of the package, as a set of exercises uses it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from graphstat.analysis.solution import Solution
from graphstat.exercises.rules import ExerciseRules
from graphstat.model.problem import Problem
from graphstat.sheet.marks import Sheet
from graphstat.sheet.tables import Table


class DrawsSheets(Protocol):
    def __call__(self, solution: Solution, *, leading: Sequence[Table]) -> list[Sheet]: ...


@dataclass(frozen=True)
class Machinery:
    """How a variant is read, solved and drawn, and where its structure's rules come from."""

    read: Callable[[Mapping[str, Any], str, str], Problem]
    solve: Callable[[Problem], Solution]
    draw: DrawsSheets
    rules: Callable[[Problem], ExerciseRules[Any]]
