"""The rest of the package, as a set of exercises uses it."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from graphstat.analysis.solution import Solution
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import ExerciseRules, Shares
from graphstat.model.problem import Problem
from graphstat.plates.sheets import Drafter
from graphstat.sheet.passages import Writing


class WrittenPart(Protocol):
    """What the written calculations of a problem add to an exercise on it."""

    @property
    def named_keys(self) -> Mapping[str, KeyPath]:
        """By the name of a line, the key of its value."""

    def names_a_line(self, amount: object) -> bool:
        """Such an amount varies with its lines, and not by itself."""

    def usual_shares(self) -> Mapping[KeyPath, Shares]:
        """The givens that vary about their values."""

    def cut_down(self, keys: Keys, asked: Collection[str], *, varied: Collection[str]) -> None:
        """Take out the lines that the exercise has no use for."""

    def question(self, solution: Solution) -> Writing:
        """The lines as a question sheet gives them."""


@dataclass(frozen=True)
class Machinery:
    """How a variant is read, solved and drawn, and where its structure's rules come from."""

    read: Callable[[Mapping[str, Any], str, str], Problem]
    solve: Callable[[Problem], Solution]
    drafts: Drafter
    rules: Callable[[Problem], ExerciseRules[Any]]
    written_part: Callable[[Problem], WrittenPart | None]
