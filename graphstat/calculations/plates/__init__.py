"""The sheets of a calculation. They follow those of the structure, if the file has one."""

from collections.abc import Collection
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.calculations.analysis import WorkedCalculation
from graphstat.calculations.plates.groups import GroupSetter
from graphstat.model.problem import CALCULATION
from graphstat.plates.drafts import Draft
from graphstat.sheet.figures import Plate
from graphstat.sheet.passages import Passage, Writing

FOOTNOTE = (
    "This is arithmetic: nothing here is drawn, and no second route checks it. Each name is put in as its own line "
    "gives it, and a further factor, such as × 12, converts the units."
)


def calculation_draft(solution: Solution) -> Draft:
    """It letters each printed figure beside its line, and so needs no table of checks."""
    writing = Writing(CALCULATION, partial(passages_of, solution), FOOTNOTE)
    return Draft(Plate("Calculations", [], writing=writing), topics=[CALCULATION], letters_its_checks=True)


def passages_of(solution: Solution, room: float, *, left_blank: Collection[str] = ()) -> list[Passage]:
    """One for each group. The lines that are `left_blank` have their formulae, and no numbers."""
    worked = solution.working
    assert isinstance(worked, WorkedCalculation)
    printed = [check for check in solution.checks if check.quantity.topic == CALCULATION]
    setter = GroupSetter(worked, printed, room, left_blank)
    return [setter.passage(number, group) for number, group in enumerate(worked.calculation.groups, start=1)]
