"""The [[calculation]] tables, read before the rest of the file so that its amounts can name their lines."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Any

from graphstat.calculations.formulas import EVERY_FUNCTION, Formula, Numeral, names_in
from graphstat.calculations.model import (
    Calculation,
    CalculationGroup,
    CalculationLine,
    KeyOfLine,
    ReportedResult,
    Requirement,
    TakeOff,
    TakeOffRow,
    TypedFormula,
)
from graphstat.calculations.named_amounts import NamedAmounts
from graphstat.calculations.parsing import NAME, parse
from graphstat.calculations.results import OtherProblems, SolveFile, waiting_for_others
from graphstat.calculations.units import NO_UNIT, PLAIN, LineUnit, UnitSystem, Valued, read_unit
from graphstat.calculations.values import Valuer, refused_at
from graphstat.calculations.writing import symbol_of
from graphstat.model.amounts import split_amount
from graphstat.model.units import IMPERIAL, Converter
from graphstat.reading.calculation_schema import MOST_LINES, CalculationKeys, CalculationTable, LineTable
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.messages import Mistakes, Refusal, validated
from graphstat.reading.quantities import plain, read_amount
from graphstat.reading.spelling import respelt

_LONGEST_NAME = 30
_MOST_FORMULAS = 2_000
_SOURCES = ("value", "rows", "result")
_GOES_WITH = {"numbers_in": "value", "columns": "rows", "problem": "result"}


def read_calculation(
    data: dict[str, Any], converter: Converter, folder: ProblemFolder, warnings: list[str], solve_file: SolveFile
) -> Calculation:
    """Works out whatever does not wait for the problem's own results, and lets the `converter` read those names."""
    data |= respelt({"calculation": data["calculation"]}, [CalculationKeys])
    tables = validated(CalculationKeys, {"calculation": data["calculation"]}).calculation
    groups = _groups(tables, data["calculation"], converter)
    in_order = _in_order({line.name: line for group in groups for line in group.lines})
    system = UnitSystem(converter.length, converter.force, converter.degree or "degC")
    with waiting_for_others(folder.source):
        known = _known_at_once(in_order, system, OtherProblems(folder, solve_file, warnings))
    calculation = Calculation(groups, in_order, system, known)
    converter.named = NamedAmounts(calculation, converter).read
    return calculation


def _groups(
    tables: Sequence[CalculationTable], typed: Sequence[Mapping[str, Any]], converter: Converter
) -> tuple[CalculationGroup, ...]:
    reader = _LineReader(_names(tables), converter)
    mistakes = Mistakes()
    groups = []
    for k, table in enumerate(tables):
        lines = []
        for name, line in table.lines.items():
            with mistakes:
                is_a_table = isinstance(typed[k]["lines"][name], dict)
                lines.append(reader.line(name, line, ("calculation", k, "lines", name), is_a_table=is_a_table))
        groups.append(CalculationGroup(table.title, tuple(table.notes), tuple(lines)))
    mistakes.refuse()
    return tuple(groups)


def _names(tables: Sequence[CalculationTable]) -> Collection[str]:
    groups: dict[str, int] = {}
    formulas = 0
    for k, table in enumerate(tables):
        for name, line in table.lines.items():
            key = ("calculation", k, "lines", name)
            if not NAME.fullmatch(name) or len(name) > _LONGEST_NAME:
                mend = f"begin with a letter, and use up to {_LONGEST_NAME} letters, digits and _"
                raise Refusal(key, f"a formula could not name this line; {mend}")
            if name in (*EVERY_FUNCTION, "pi", "π"):
                raise Refusal(key, f"{name} has its own meaning in a formula; give the line another name")
            if name in groups:
                raise Refusal(key, f"calculation[{groups[name] + 1}] has a line of this name too; rename one")
            groups[name] = k
            formulas += sum(map(len, line.rows)) if line.rows else 1
    if len(groups) > MOST_LINES or formulas > _MOST_FORMULAS:
        limits = f"{MOST_LINES} lines, or {_MOST_FORMULAS:,} lines and cells"
        raise Refusal(("calculation",), f"there are more than the limit of {limits}; move some to another file")
    return groups.keys()


class _LineReader:
    """Makes sense of the keys of one line after another, given the `names` of them all."""

    def __init__(self, names: Collection[str], converter: Converter) -> None:
        self._names = names
        self._converter = converter

    def line(self, name: str, table: LineTable, key: KeyOfLine, *, is_a_table: bool) -> CalculationLine:
        _check_keys(table, key)
        numbers_in = {each: self._unit(unit, (*key, "numbers_in", each)) for each, unit in table.numbers_in.items()}
        source: TypedFormula | TakeOff | ReportedResult
        if table.rows is not None:
            source = self._take_off(table.rows, table.columns, key)
        elif table.result is not None:
            source = ReportedResult(table.result, table.problem or "")
        else:
            source = self._formula(table.value, (*key, "value") if is_a_table else key, numbers_in)
            for each in numbers_in:
                if each not in names_in(source.formula):
                    raise Refusal((*key, "numbers_in", each), "the formula names no such line; leave it out")
        return CalculationLine(
            name=name,
            key=key,
            source=source,
            symbol=symbol_of(table.symbol or name),
            words=table.words,
            unit=None if table.unit is None else self._unit(table.unit, (*key, "unit")),
            numbers_in=numbers_in,
            requirements=tuple(self._requirements(table, key)),
            assumed=table.assumed,
        )

    def _requirements(self, table: LineTable, key: KeyOfLine) -> Iterator[Requirement]:
        if table.at_least is not None:
            yield Requirement("at_least", self._formula(table.at_least, (*key, "at_least")))
        if table.at_most is not None:
            yield Requirement("at_most", self._formula(table.at_most, (*key, "at_most")))

    def _unit(self, text: str, key: KeyOfLine) -> LineUnit:
        with refused_at(key):
            return read_unit(text, self._converter) if text else NO_UNIT

    def _formula(self, value: Any, key: KeyOfLine, numbers_in: Mapping[str, LineUnit] = {}) -> TypedFormula:
        with refused_at(key):
            if not isinstance(value, str):
                return TypedFormula(Numeral(read_amount(value, PLAIN, self._converter)), str(value), key)
            text = plain(value)
            self._note_doubtful_comma(text)
            try:
                formula = parse(text, self._names, self._converter, numbers_in=numbers_in)
            except ValueError as error:
                formula = self._as_any_other_amount(text, error)
            return TypedFormula(formula, text, key)

    def _note_doubtful_comma(self, text: str) -> None:
        """In a metric file, 1,250 may have been meant for one and a quarter."""
        found = re.search(r"(?<![\w.,])\d{1,3},\d{3}(?![\d,.])", text)
        if found and self._converter.length not in IMPERIAL:
            self._converter.read(found[0], PLAIN)

    def _as_any_other_amount(self, text: str, error: ValueError) -> Formula:
        """Such as "(4 + 1/3) m" or "12 kN m", whose unit comes after all its arithmetic."""
        names_a_line = any(word in self._names for word in NAME.findall(text))
        if names_a_line or re.search(r"\d\s*(?:'|ft)\s+-", text):
            raise error
        try:
            amount = split_amount(text)
            unit = read_unit(amount.unit, self._converter)
        except ValueError:
            raise error from None
        if amount.is_sum:
            raise error
        return Numeral(amount.number, unit) if amount.is_plain else Numeral(amount.number, unit, figures=5)

    def _take_off(self, rows: Sequence[Sequence[Any]], columns: Sequence[str], key: KeyOfLine) -> TakeOff:
        read = []
        for k, (words, *cells) in enumerate(rows):
            row_key = (*key, "rows", k)
            if not isinstance(words, str) or len(words) > 200 or all(cell == "" for cell in cells):
                raise Refusal(row_key, 'give a few words and then the factors, like ["Slab", "12 m2", "4 kPa"]')
            if columns and len(cells) > len(columns):
                raise Refusal(row_key, f"this has {len(cells)} factors, but columns has {len(columns)} heads; add more")
            factors = [None if cell == "" else self._formula(cell, (*row_key, n)) for n, cell in enumerate(cells, 1)]
            read.append(TakeOffRow(plain(words), tuple(factors), row_key))
        return TakeOff(tuple(columns), tuple(read))


def _check_keys(table: LineTable, key: KeyOfLine) -> None:
    sources = [each for each in _SOURCES if getattr(table, each) is not None]
    if not sources:
        raise Refusal(key, "this line has nothing to work out; give it a value, rows or a result")
    if len(sources) > 1:
        raise Refusal(key, f"this line has both {sources[0]} and {sources[1]}; keep one")
    for each, needed in _GOES_WITH.items():
        if getattr(table, each) and needed not in sources:
            raise Refusal((*key, each), f"this is for a line that has {needed}; leave it out")


def _in_order(lines: Mapping[str, CalculationLine]) -> tuple[CalculationLine, ...]:
    try:
        order = TopologicalSorter({name: line.needs for name, line in lines.items()}).static_order()
        return tuple(lines[name] for name in order)
    except CycleError as error:
        loop = error.args[1][::-1]
    if len(loop) == 2:
        raise Refusal(lines[loop[0]].key, "this line names itself; give the earlier value a line of its own")
    shown = loop if len(loop) < 10 else [*loop[:8], "...", loop[-1]]
    raise Refusal(lines[loop[0]].key, f"these lines need one another: {' → '.join(shown)}; give one of them a value")


def _known_at_once(lines: Sequence[CalculationLine], system: UnitSystem, others: OtherProblems) -> dict[str, Valued]:
    """A line that is refused is passed over, and so are those that need it, so that each mistake is told once."""
    known: dict[str, Valued] = {}
    valuer = Valuer(known, system)
    mistakes = Mistakes()
    for line in lines:
        source = line.source
        if isinstance(source, ReportedResult):
            if source.problem:
                known[line.name] = others.report_for(line, source.problem).value_for(line, source, system)
        elif all(name in known for name in line.needs):
            with mistakes:
                known[line.name] = valuer.of_line(line)
    mistakes.refuse()
    return known
