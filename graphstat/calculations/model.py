"""A file's calculation as it was read: headed groups of named lines."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from graphstat.calculations.formulas import Formula, Numeral, names_in
from graphstat.calculations.units import LineUnit, UnitSystem, Valued

KeyOfLine = tuple[str | int, ...]  # where something stands in the file, for a refusal


@dataclass(frozen=True)
class TypedFormula:
    """A formula, its text, and where it stands."""

    formula: Formula
    text: str
    key: KeyOfLine


@dataclass(frozen=True)
class TakeOffRow:
    """One item of a take-off. It comes to the product of its factors, of which any may be blank."""

    words: str
    factors: tuple[TypedFormula | None, ...]
    key: KeyOfLine


@dataclass(frozen=True)
class TakeOff:
    """Items that are added up. `columns` has the heads of their factors."""

    columns: tuple[str, ...]
    rows: tuple[TakeOffRow, ...]


@dataclass(frozen=True)
class ReportedResult:
    """A number of a report: that of another `problem` or, if none is named, of this one."""

    path: str
    problem: str


@dataclass(frozen=True)
class Requirement:
    """A limit that a line should keep to."""

    bound: Literal["at_most", "at_least"]
    limit: TypedFormula


@dataclass(frozen=True)
class CalculationLine:
    """One named value. `unit` is the one that is wanted, if any is. `numbers_in` makes its formula empirical."""

    name: str
    key: KeyOfLine
    source: TypedFormula | TakeOff | ReportedResult
    symbol: str
    words: str = ""
    unit: LineUnit | None = None
    numbers_in: Mapping[str, LineUnit] = field(default_factory=dict)
    requirements: tuple[Requirement, ...] = ()
    assumed: bool = False

    @property
    def is_given(self) -> bool:
        """Whether it is one typed number."""
        return isinstance(self.source, TypedFormula) and isinstance(self.source.formula, Numeral)

    @property
    def needs(self) -> list[str]:
        """The lines from which its value follows."""
        return [name for each in self._formulas() for name in names_in(each.formula)]

    def _formulas(self) -> Iterator[TypedFormula]:
        if isinstance(self.source, TypedFormula):
            yield self.source
        elif isinstance(self.source, TakeOff):
            yield from (factor for row in self.source.rows for factor in row.factors if factor)


@dataclass(frozen=True)
class CalculationGroup:
    """The lines that stand under one title."""

    title: str
    notes: tuple[str, ...]
    lines: tuple[CalculationLine, ...]


@dataclass(frozen=True)
class Calculation:
    """All the lines of a file.

    in_order: each after those that it needs.
    known: the values of those that do not wait for the problem's own results.
    named_by_amounts: by the text of each other amount of the file that names lines, those lines.
    """

    groups: tuple[CalculationGroup, ...]
    in_order: tuple[CalculationLine, ...]
    system: UnitSystem
    known: Mapping[str, Valued]
    named_by_amounts: dict[str, list[str]] = field(default_factory=dict)

    @property
    def lines(self) -> dict[str, CalculationLine]:
        """By name, as they stand in the file."""
        return {line.name: line for group in self.groups for line in group.lines}
