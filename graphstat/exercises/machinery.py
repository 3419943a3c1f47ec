"""The rest of the package, as a set of exercises uses it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.exercises.rules import ExerciseRules
from graphstat.model.problem import Problem
from graphstat.plates.sheets import Drafter


@dataclass(frozen=True)
class Machinery:
    """How a variant is read, solved and drawn, and where its structure's rules come from."""

    read: Callable[[Mapping[str, Any], str, str], Problem]
    solve: Callable[[Problem], Solution]
    drafts: Drafter
    rules: Callable[[Problem], ExerciseRules[Any]]
