"""What an exercise asks, the answers of one variant, and how near a drawing must come to each."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, Quantity
from graphstat.analysis.reported import reported_quantities
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError, suggestion
from graphstat.exercises.rules import ExerciseRules
from graphstat.model.problem import CALCULATION, Problem, Units
from graphstat.model.units import Kind
from graphstat.reading.messages import Refusal

_MOST_USUAL = 9
_PLAINER = {"H": "Thrust H", "Max M": "Greatest M", "Min M": "Least M"}
_WHERE_FOUND = re.compile(r",? (at |with )?\S+ = .*")
_PLACE = re.compile(r"\.(x|y|hinge_x|zeros\..+)$")
_ONE_MM = 0.03  # the tolerance at which a millimetre of the paper is allowed


@dataclass(frozen=True)
class Question:
    """One number that is asked for. `name` is a path into the report; `size` is that of `unit`, in the problem's."""

    name: str
    label: str
    kind: Kind | None
    unit: str
    size: float = 1.0

    def magnitude(self, value: float, extent: float) -> float:
        """What an answer's error is a share of. A place counts for no more than the `extent` of the figure."""
        is_place = self.kind == LENGTH and _PLACE.search(self.name)
        return min(abs(value), extent) if is_place else abs(value)

    def leading_figures(self, value: float, extent: float) -> int:
        """How many figures of an answer say only how far the structure lies from the origin."""
        if not value:
            return 0
        return math.floor(math.log10(abs(value))) - math.floor(math.log10(self.magnitude(value, extent)))


@dataclass(frozen=True)
class Answer:
    """The true value in the question's unit, and the error that is allowed."""

    value: float
    within: float


class Millimetre(NamedTuple):
    """What a millimetre of the question sheet stands for. The force is 0 if the sheet has no scale of forces."""

    length: float
    force: float


def reaction_paths(results: Mapping[str, Any], case: str, parts: Sequence[str] = ("fx", "fy", "m")) -> list[str]:
    """For a structure's usual questions: these parts of the reaction at each support."""
    supports = results["cases"][case].get("reactions", ())
    return [f"reactions.{support}.{part}" for support in supports for part in parts]


def station_moment_paths(problem: Problem) -> list[str]:
    """For a structure's usual questions: M at the first two stations that the file names."""
    stations = list(problem.keys.get("stations", ()))
    return [f"stations.{name}.M" for name in stations[:2]]


class _Report:
    """The numbers of a solution, by paths that may leave out their beginning, as far as the case."""

    def __init__(self, solution: Solution, case: str) -> None:
        table = solution.problem.table
        self._quantities = _quantities(solution)
        of_the_case = [f"cases.{case}.", f"{table}.cases.{case}.", f"combinations.{case}.", f"envelopes.{case}."]
        self._beginnings = ["", *of_the_case, f"{table}.", f"{CALCULATION}."]

    def find(self, path: str) -> Quantity | None:
        for beginning in self._beginnings:
            if beginning + path in self._quantities:
                return self._quantities[beginning + path]
        return None

    def short_paths(self) -> list[str]:
        return [min((path.removeprefix(each) for each in self._beginnings), key=len) for path in self._quantities]


def _quantities(solution: Solution) -> dict[str, Quantity]:
    """Every number of the report outside its lists, with a label and a kind where it was checked."""
    checked = {check.quantity.name: check.quantity for check in solution.checks}
    of_structure = {key: part for key, part in solution.results.items() if key != CALCULATION}
    return reported_quantities(of_structure) | checked | {quantity.name: quantity for quantity in solution.calculated}


def questions_of(rules: ExerciseRules[Any], solution: Solution, case: str, ask: Sequence[str] | None) -> list[Question]:
    """Those that the teacher asks, or else the usual ones."""
    report = _Report(solution, case)
    chosen = _usual(report, rules.usual_questions(solution.results, case)) if ask is None else _asked(report, ask)
    return [_question(rules, quantity, case) for quantity in chosen]


def _usual(report: _Report, paths: Iterable[str]) -> list[Quantity]:
    found = [report.find(path) for path in paths]
    chosen = [quantity for quantity in found if quantity and true_value(quantity)]
    if not chosen:
        raise ProblemError("every usual answer to this problem is 0; say what to ask, with ask in [exercise]")
    return chosen[:_MOST_USUAL]


def _asked(report: _Report, paths: Sequence[str]) -> list[Quantity]:
    chosen = {}
    for k, path in enumerate(paths):
        quantity = report.find(path)
        if quantity is None:
            mend = suggestion(path, report.short_paths())
            raise Refusal(("exercise", "ask", k), f"the report has no such number; {mend}")
        chosen[quantity.name] = quantity
    return list(chosen.values())


def _question(rules: ExerciseRules[Any], quantity: Quantity, case: str) -> Question:
    # A check's label may go on to say where its value was found, which is part of the answer.
    label = _WHERE_FOUND.sub("", quantity.label).removesuffix(f", {case}")
    label = rules.label(quantity.name, _PLAINER.get(label, label))
    unit, size = quantity.unit or (_unit(quantity.kind, rules.units), 1.0)
    return Question(quantity.name, label, quantity.kind, unit, size)


def _unit(kind: Kind | None, units: Units) -> str:
    """Only a unit that marking can convert is named."""
    if kind is None or kind.degree or kind.angle or kind.force not in (0, 1):
        return ""
    return units.of(kind)


def true_value(quantity: Quantity) -> float:
    """By the numerical route, and 0 where it is only rounding."""
    return quantity.shown(quantity.computed)


def quantities_asked(solution: Solution, questions: Sequence[Question]) -> list[Quantity]:
    known = {check.quantity.name: check.quantity for check in solution.checks}
    if any(question.name not in known for question in questions):
        known = _quantities(solution)  # which walks the whole report, and so is slow
    for question in questions:
        if question.name not in known:
            raise ProblemError(f"it has no {question.name}")
    return [known[question.name] for question in questions]


def answers_of(
    quantities: Sequence[Quantity], questions: Sequence[Question], tolerance: float, mm: Millimetre, *, extent: float
) -> list[Answer]:
    """A small answer cannot be drawn to a share of itself, so it is allowed what a pencil would miss it by."""
    asked = list(zip(questions, quantities, strict=True))

    def largest(kind: Kind, unit: str | None = None) -> float:
        alike = [quantity for question, quantity in asked if question.kind == kind and unit in (None, question.unit)]
        return max((abs(true_value(quantity)) for quantity in alike), default=0.0)

    pencil = {FORCE: mm.force, LENGTH: mm.length, MOMENT: mm.length * largest(FORCE) / 2}

    def least_size(question: Question, quantity: Quantity) -> float:
        """The error is a share of this, if the answer itself is smaller."""
        kind = question.kind
        if quantity.topic == CALCULATION and quantity.scale:
            return 0.0  # arithmetic needs no pencil
        if kind is not None and quantity.unit is None and pencil.get(kind):
            return pencil[kind] / _ONE_MM
        if kind is not None and largest(kind, question.unit):
            return largest(kind, question.unit) / 3
        return quantity.scale / 10

    answers = []
    for question, quantity in asked:
        value = true_value(quantity)
        # The worked sheet itself must be right, however coarse the divisions that the file names.
        error_of_division = abs(quantity.drawn - quantity.computed)
        within = tolerance * max(question.magnitude(value, extent), least_size(question, quantity)) + error_of_division
        figures = 6 + question.leading_figures(value, extent)
        answers.append(Answer(_to_figures(value / question.size, figures), _to_figures(within / question.size, 3)))
    return answers


def _to_figures(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")
