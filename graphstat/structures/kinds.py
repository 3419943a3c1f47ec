"""The description that each kind of structure gives of itself."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from graphstat.analysis.solution import Solution
from graphstat.model.origin import Origin
from graphstat.model.problem import CALCULATION, Problem
from graphstat.plates.sheets import Drafter
from graphstat.reading.readers import Reader, Readers
from graphstat.structures import HOMES
from graphstat.structures.frame_forms import form_of_frame

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene

Structure = TypeVar("Structure")


@dataclass(frozen=True)
class StructureKind(Generic[Structure]):
    """How one kind of structure is read, solved, drawn, dragged and varied.

    reader: its tables, and how they become a structure and its loads.
    solve: runs the construction and the numerical route, and compares them.
    drafts: its plates.
    scenes: the boards that a lesson can drag, if it has any.
    exercise: its rules for exercises on a problem, if any can be set.
    origin: the point from which its model and its figures are measured, if that is not the user's (0, 0).
    detached_figures: patterns for the names of figures that have a scale of length, but coordinates of their own.

    Most runs only draw, so what a lesson or an exercise needs is imported when it is called for.
    """

    reader: Reader[Any]
    solve: Callable[[Problem, Structure], Solution]
    drafts: Drafter
    scenes: Callable[[Solution], Iterable[Scene]] | None = None
    exercise: Callable[[Problem], ExerciseRules[Any]] | None = None
    origin: Callable[[Structure], Origin] | None = None
    detached_figures: Collection[str] = ()


def kind_of(form: str) -> StructureKind[Any]:
    """The kind that a table of the problem file describes. `form` is its line in `HOMES`."""
    module = "graphstat.structures.no_structure" if form == CALCULATION else f"{HOMES[form]}.description"
    kind: StructureKind[Any] = import_module(module).KIND
    return kind


READERS = Readers(HOMES, lambda form: kind_of(form).reader, choosers={"frame": form_of_frame})
