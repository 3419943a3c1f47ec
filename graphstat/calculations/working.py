"""Each line set out as an engineer would: in symbols, with the numbers put in, and its result."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from graphstat.calculations.evaluating import added, value_of
from graphstat.calculations.formulas import Formula, LineName, Numeral, is_bare, leaves, names_in
from graphstat.calculations.model import (
    Calculation,
    CalculationLine,
    ReportedResult,
    Requirement,
    TakeOff,
    TypedFormula,
)
from graphstat.calculations.putting_in import (
    FIGURES,
    MOST_FIGURES,
    before_rounding,
    enough_figures,
    figures_of,
    natural_size,
    numbers_put_in,
    to_figures,
)
from graphstat.calculations.units import Valued
from graphstat.calculations.values import Valuer, product_of
from graphstat.calculations.writing import written_out
from graphstat.claims import written
from graphstat.notation import listed

_JUST_MET = 1e-9  # of the limit: what is only rounding error


@dataclass(frozen=True)
class SetOut:
    """A formula in `symbols` and in `numbers`, and its `result` with its unit. The first two are empty if idle.

    If its last step is to round, `rounding` shows what is rounded.
    """

    symbols: str
    numbers: str
    result: str
    rounding: str = ""

    @property
    def stages(self) -> list[str]:
        return [stage for stage in (self.symbols, self.numbers, self.rounding, self.result) if stage]


@dataclass(frozen=True)
class WorkedRow:
    """A row of a take-off: its factors with their units, each by itself and as a `product`; and that in `symbols`."""

    words: str
    factors: Sequence[str]
    product: str
    symbols: str
    valued: Valued
    result: str


@dataclass(frozen=True)
class WorkedRequirement:
    """`result` is that of the line, to as many figures as tell it from a limit that it breaks."""

    requirement: Requirement
    limit: Valued
    set_out: SetOut
    result: str
    is_met: bool


@dataclass(frozen=True)
class WorkedLine:
    """`remark` says where a result comes from, or how an empirical formula takes its numbers."""

    line: CalculationLine
    valued: Valued
    set_out: SetOut
    rows: Sequence[WorkedRow] = ()
    requirements: Sequence[WorkedRequirement] = ()
    remark: str = ""


def lettered(valued: Valued, *, figures: int = 0) -> str:
    """With its unit, and to at least so many `figures`."""
    return valued.unit.after(written(valued.number, figures=max(figures, figures_of(valued))))


class LineWorker:
    """Sets out the lines of a calculation, when the values of them all are `known`."""

    def __init__(self, calculation: Calculation, known: Mapping[str, Valued]) -> None:
        self._symbols = {name: line.symbol for name, line in calculation.lines.items()}
        self._known = known
        self._system = calculation.system
        self._valuer = Valuer(known, calculation.system)

    def worked(self, line: CalculationLine) -> WorkedLine:
        valued = self._known[line.name]
        requirements = [self._requirement(line, each) for each in line.requirements]
        worked = WorkedLine(line, valued, SetOut("", "", lettered(valued)), requirements=requirements)
        match line.source:
            case TypedFormula(formula=formula):
                set_out = self._set_out(formula, valued, is_empirical=bool(line.numbers_in))
                return replace(worked, set_out=set_out, remark=self._units_of_numbers(line))
            case TakeOff():
                return replace(worked, rows=self._rows(line, line.source))
            case ReportedResult(path=path, problem=problem):
                return replace(worked, remark=f"From the results of {problem or 'this problem'}: {path}.")

    def _units_of_numbers(self, line: CalculationLine) -> str:
        by_unit: dict[str, list[str]] = {}
        for name, unit in line.numbers_in.items():
            by_unit.setdefault(unit.name, []).append(self._symbols[name])
        taken = [f"{listed(symbols)} in {unit}" for unit, symbols in by_unit.items() if unit]
        return f"Empirical, with {'; '.join(taken)}." if taken else ""

    def in_symbols(self, formula: Formula) -> str:
        return written_out(formula, lambda line: self._symbols[line.name])

    def _set_out(self, formula: Formula, valued: Valued, *, is_empirical: bool = False) -> SetOut:
        """A stage is left out if it says no more than the one beside it."""
        takes_unit = self._valuer.takes_unit(formula, valued.unit, is_empirical=is_empirical)
        size = 1.0 if takes_unit else valued.unit.size
        put_in = numbers_put_in(formula, self._known, self._system, size=size, result=valued.number)
        symbols = self.in_symbols(formula)
        numbers = written_out(put_in, lambda line: line.name)
        is_converted = len(list(leaves(put_in))) > len(list(leaves(formula)))
        is_as_typed = isinstance(formula, Numeral) and formula.unit == valued.unit
        if isinstance(put_in, Numeral) or is_as_typed:
            return SetOut(symbols if names_in(formula) else "", "", lettered(valued))
        if is_bare(formula):
            symbols = ""
        elif not names_in(formula) and not is_converted:
            numbers = ""
        return SetOut(symbols, numbers, lettered(valued), self._rounding(formula, size=size, result=valued.number))

    def _rounding(self, formula: Formula, *, size: float, result: float) -> str:
        last_step = before_rounding(formula, self._known, size=size, result=result)
        return written_out(last_step, lambda line: line.name) if last_step else ""

    def _rows(self, line: CalculationLine, take_off: TakeOff) -> list[WorkedRow]:
        products = self._valuer.of_rows(line, take_off)

        def total_as_lettered(figures: int) -> float:
            return added([to_figures(each.number, max(figures, figures_of(each))) for each in products])

        figures = enough_figures(total_as_lettered, self._known[line.name].number)
        rows = []
        for row, valued in zip(take_off.rows, products, strict=True):
            with_unit = partial(self._with_unit, figures=self._figures_to_give(product_of(row)))
            factors = [written_out(each.formula, with_unit) if each else "" for each in row.factors]
            product = written_out(product_of(row), with_unit)
            symbols = self.in_symbols(product_of(row))
            rows.append(WorkedRow(row.words, factors, product, symbols, valued, lettered(valued, figures=figures)))
        return rows

    def _with_unit(self, line: LineName, *, figures: int) -> Numeral:
        valued = self._known[line.name]
        figures = max(figures, figures_of(valued))
        return Numeral(to_figures(valued.number, figures), valued.unit, figures)

    def _figures_to_give(self, product: Formula) -> int:
        """Those to which the lines in a row must be lettered, for its factors to give its result."""

        def as_lettered(figures: int) -> float:
            numerals = {name: self._with_unit(LineName(name), figures=figures) for name in names_in(product)}
            rounded = {name: Valued(each.number * each.unit.size, each.unit) for name, each in numerals.items()}
            return value_of(product, rounded) / size

        size = natural_size(product, self._known, self._system)
        return enough_figures(as_lettered, value_of(product, self._known) / size)

    def _requirement(self, line: CalculationLine, requirement: Requirement) -> WorkedRequirement:
        valued = self._known[line.name]
        limit = self._valuer.of_limit(line, requirement)
        excess = valued.value - limit.value if requirement.bound == "at_most" else limit.value - valued.value
        is_met = excess <= _JUST_MET * abs(limit.value)

        figures = FIGURES
        while not is_met and figures < MOST_FIGURES and _look_alike(valued, limit, figures):
            figures += 1
        set_out = replace(self._set_out(requirement.limit.formula, limit), result=lettered(limit, figures=figures))
        return WorkedRequirement(requirement, limit, set_out, lettered(valued, figures=figures), is_met)


def _look_alike(one: Valued, other: Valued, figures: int) -> bool:
    return to_figures(one.number, figures) == to_figures(other.number, figures)
