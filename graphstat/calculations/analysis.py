"""A calculation finished, once its problem is solved: its steps, its part of the report, and its printed figures.

Arithmetic has one route only, so a line makes no check unless a printed figure is set beside it.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from graphstat.analysis.checks import Check, Quantity
from graphstat.analysis.printed import printed_check
from graphstat.analysis.solution import Solution
from graphstat.calculations.captions import as_plain_text, caption_of, warning_of
from graphstat.calculations.model import Calculation, ReportedResult, TypedFormula
from graphstat.calculations.results import SolvedReport
from graphstat.calculations.units import UnitSystem, Valued
from graphstat.calculations.values import Valuer
from graphstat.calculations.working import LineWorker, WorkedLine
from graphstat.errors import ProblemError, suggestion
from graphstat.geometry import Construction, Measure
from graphstat.model.amounts import split_amount
from graphstat.model.problem import CALCULATION, Printed, Problem
from graphstat.model.units import Converter
from graphstat.reading.messages import Refusal


@dataclass(frozen=True)
class WorkedCalculation:
    """Each line by its name, and the element of the record that stands for each one that is a step."""

    calculation: Calculation
    lines: Mapping[str, WorkedLine]
    steps: Mapping[str, Measure]

    def as_text(self) -> str:
        return "\n".join(as_plain_text(self.calculation, self.lines))


def solve_with_calculation(problem: Problem, solve_structure: Callable[[Problem], Solution]) -> Solution:
    calculation = problem.calculation
    assert isinstance(calculation, Calculation)
    of_lines = [each for each in problem.printed if _names_a_line(each.quantity, calculation)]
    if problem.table == CALCULATION:
        of_lines = list(problem.printed)
    solution = solve_structure(replace(problem, printed=tuple(p for p in problem.printed if p not in of_lines)))
    try:
        worker = LineWorker(calculation, _every_value(calculation, solution))
        lines = {name: worker.worked(line) for name, line in calculation.lines.items()}
    except Refusal as refusal:
        raise ProblemError(refusal.explain(problem.keys)) from None

    system = calculation.system
    quantities = {each.name: each for line in lines.values() for each in _quantities(line, system)}
    checks = [_printed_check(printed, quantities, problem, system) for printed in of_lines]
    unmet = [warning_of(line, each) for line in lines.values() for each in line.requirements if not each.is_met]
    return replace(
        solution,
        problem=problem,
        results=solution.results | {CALCULATION: {name: _record(line, system) for name, line in lines.items()}},
        checks=(*solution.checks, *checks),
        warnings=(*solution.warnings, *unmet),
        calculated=tuple(_with_headlines(quantities, calculation)),
        working=WorkedCalculation(calculation, lines, _steps(solution.construction, lines)),
    )


def _names_a_line(quantity: str, calculation: Calculation) -> bool:
    """As calculation.NAME, or by the name alone. A line named as a part of the report does not hide that part."""
    first, _, rest = quantity.partition(".")
    return first == CALCULATION or (first in calculation.lines and (not rest or rest.startswith("rows.")))


def _every_value(calculation: Calculation, solution: Solution) -> dict[str, Valued]:
    known = dict(calculation.known)
    valuer = Valuer(known, calculation.system)
    report = SolvedReport(solution)
    for line in calculation.in_order:
        if line.name in known:
            continue
        if isinstance(line.source, ReportedResult):
            known[line.name] = report.value_for(line, line.source, calculation.system)
        else:
            known[line.name] = valuer.of_line(line)
    return known


def _steps(board: Construction, lines: Mapping[str, WorkedLine]) -> dict[str, Measure]:
    """What is only given stands on the sheet from the start."""
    steps = {}
    for name, worked in lines.items():
        if not worked.line.is_given or worked.requirements:
            board.step(caption_of(worked))
            steps[name] = board.number(worked.valued.number)
    return steps


def _in_files_units(valued: Valued, system: UnitSystem) -> float:
    """Without the rounding error of the way there and back through metres and newtons."""
    return float(f"{valued.value / system.unit_of(valued.unit.kind).size:.14g}")


def _record(worked: WorkedLine, system: UnitSystem) -> dict[str, Any]:
    line = worked.line
    record: dict[str, Any] = {
        "words": line.words,
        "value": _in_files_units(worked.valued, system),
        "unit": worked.valued.unit.name,
        "in_unit": float(f"{worked.valued.number:.14g}"),
    }
    if isinstance(line.source, TypedFormula):
        record["formula"] = line.source.text
    if worked.rows:
        record["rows"] = {str(k): _in_files_units(row.valued, system) for k, row in enumerate(worked.rows, start=1)}
    for each in worked.requirements:
        record[each.requirement.bound] = _in_files_units(each.limit, system)
    if worked.requirements:
        record["met"] = all(each.is_met for each in worked.requirements)
    if line.assumed:
        record["assumed"] = True
    return record


def _quantities(worked: WorkedLine, system: UnitSystem) -> Iterator[Quantity]:
    """The line, and each row of a take-off."""
    line = worked.line
    path = f"{CALCULATION}.{line.name}"
    parts = [(path, line.words or line.name, worked.valued)]
    parts += [(f"{path}.rows.{k}", row.words, row.valued) for k, row in enumerate(worked.rows, start=1)]
    for name, label, valued in parts:
        value = _in_files_units(valued, system)
        kind = valued.unit.kind
        unit = (valued.unit.name, valued.unit.size / system.unit_of(kind).size)
        yield Quantity(name, label, kind, scale=abs(value), drawn=value, summed=value, topic=CALCULATION, unit=unit)


def _with_headlines(quantities: Mapping[str, Quantity], calculation: Calculation) -> Iterator[Quantity]:
    """The last line that each group works out is what it leads to."""
    headlines = set()
    for group in calculation.groups:
        found = [line for line in group.lines if not line.is_given] or group.lines
        headlines.add(f"{CALCULATION}.{found[-1].name}")
    for name, quantity in quantities.items():
        yield replace(quantity, headline=name in headlines)


def _printed_check(printed: Printed, quantities: Mapping[str, Quantity], problem: Problem, system: UnitSystem) -> Check:
    """A bare figure, and its scale, are in the unit of the line."""
    path = printed.quantity.removesuffix(".value")
    quantity = quantities.get(path) or quantities.get(f"{CALCULATION}.{path}")
    if quantity is None:
        is_in_full = path.startswith(CALCULATION)
        mend = suggestion(path, [name if is_in_full else name.partition(".")[2] for name in quantities])
        raise ProblemError(f'{printed.key}.quantity = "{printed.quantity}": the calculation has no such line; {mend}')
    assert quantity.unit is not None
    _, size = quantity.unit
    in_files_units = replace(
        printed,
        quantity=quantity.name,
        value=_printed_value(printed, quantity, system),
        scale=printed.scale and printed.scale * size,
    )
    return replace(printed_check(in_files_units, quantities, {}, problem.units), drawn=None)


def _printed_value(printed: Printed, quantity: Quantity, system: UnitSystem) -> float:
    assert quantity.unit is not None and quantity.kind is not None
    _, size = quantity.unit
    if not isinstance(printed.value, str):
        return printed.value * size
    try:
        value = Converter(system.length, system.force, system.degree).read(printed.value, quantity.kind)
    except ValueError as error:
        raise ProblemError(f'{printed.key}.value = "{printed.value}": {error}') from None
    return value if split_amount(printed.value).unit else value * size
