"""The value of each line, from those that it needs. A line that cannot be worked out is refused by its key."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import reduce

from graphstat.calculations.evaluating import KindFinder, added, is_bare_zero, value_of, within_range
from graphstat.calculations.formulas import Formula, LineName, Numeral, Operation, is_bare, leaves
from graphstat.calculations.model import CalculationLine, KeyOfLine, Requirement, TakeOff, TakeOffRow, TypedFormula
from graphstat.calculations.putting_in import natural_size, to_the_unit
from graphstat.calculations.units import NO_UNIT, PLAIN, LineUnit, UnitSystem, Valued
from graphstat.model.units import Kind
from graphstat.reading.messages import Refusal


@contextmanager
def refused_at(key: KeyOfLine) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise Refusal(key, str(error)) from None


def product_of(row: TakeOffRow) -> Formula:
    factors = [factor.formula for factor in row.factors if factor]
    return reduce(lambda left, right: Operation(left, "×", right), factors)


@dataclass(frozen=True)
class Valuer:
    """Works out lines from those that are `known`."""

    known: Mapping[str, Valued]
    system: UnitSystem

    def of_line(self, line: CalculationLine) -> Valued:
        """Of a formula or a take-off."""
        source = line.source
        if isinstance(source, TakeOff):
            rows = self.of_rows(line, source)
            with refused_at(line.key):
                return to_the_unit(Valued(within_range(added([row.value for row in rows])), rows[0].unit))
        assert isinstance(source, TypedFormula)
        with refused_at(source.key):
            return self._valued(source.formula, line.unit, is_empirical=bool(line.numbers_in))

    def of_rows(self, line: CalculationLine, take_off: TakeOff) -> list[Valued]:
        """All are in one unit: the line's, or else that of the first."""
        rows: list[Valued] = []
        for row in take_off.rows:
            with refused_at(row.key):
                rows.append(self._valued(product_of(row), line.unit))
                first = rows[0].unit.kind
                last = rows[-1].unit.kind
                if last != first:
                    raise ValueError(
                        f"this row is {self.system.in_words(last)} and the first is {self.system.in_words(first)}, "
                        "so they cannot be added; give each number its unit"
                    )
        unit = rows[0].unit
        return [to_the_unit(row if row.unit == unit else Valued(row.value, unit)) for row in rows]

    def of_limit(self, line: CalculationLine, requirement: Requirement) -> Valued:
        """In the unit of its line."""
        unit = self.known[line.name].unit
        formula = requirement.limit.formula
        with refused_at(requirement.limit.key):
            kind = self._kind(formula)
            takes_the_unit = is_bare_zero(formula) or (line.unit is not None and is_bare(formula))
            if kind != unit.kind and not takes_the_unit:
                raise ValueError(
                    f"this is {self.system.in_words(kind)}, but {line.name} is {self.system.in_words(unit.kind)}; "
                    f'give a limit such as "{unit.after("10")}"'
                )
            return self._valued(formula, unit)

    def takes_unit(self, formula: Formula, wanted: LineUnit, *, is_empirical: bool = False) -> bool:
        """Whether a formula gives a pure number that is meant in the `wanted` unit, and is not converted to it."""
        if self._kind(formula) != PLAIN:
            return False
        is_a_ratio = wanted.kind == PLAIN and not isinstance(formula, Numeral)
        return is_empirical or (is_bare(formula) and not is_a_ratio)

    def _kind(self, formula: Formula) -> Kind:
        return KindFinder(self.known, self.system).kind_of(formula)

    def _valued(self, formula: Formula, wanted: LineUnit | None, *, is_empirical: bool = False) -> Valued:
        kind = self._kind(formula)
        value = value_of(formula, self.known)
        figures = formula.figures if isinstance(formula, Numeral) else 0
        if wanted is not None and self.takes_unit(formula, wanted, is_empirical=is_empirical):
            return Valued(within_range(value * wanted.size), wanted, figures)
        if wanted is not None and wanted.kind != kind:
            raise ValueError(self._not_in(wanted, kind))

        size = natural_size(formula, self.known, self.system)
        unit = wanted or self._usual_unit(formula, kind, size)
        if isinstance(formula, LineName) and formula.taken_in is None:
            figures = self.known[formula.name].least_figures
        is_converted = not unit.is_as_large_as(self._usual_unit(formula, kind, size).size)
        return Valued(value, unit, 0 if is_converted else figures)

    def _usual_unit(self, formula: Formula, kind: Kind, size: float) -> LineUnit:
        """The one in which the terms give the result with nothing to convert, or else the file's."""
        if isinstance(formula, Numeral):
            return formula.unit
        if isinstance(formula, LineName) and formula.taken_in is None:
            return self.known[formula.name].unit
        if kind == PLAIN:
            return NO_UNIT
        used = []
        for leaf in leaves(formula):
            if isinstance(leaf, Numeral):
                used.append(leaf.unit)
            elif isinstance(leaf, LineName):
                used.append(self.known[leaf.name].unit)
        return self.system.unit_for(kind, size, used)

    def _not_in(self, wanted: LineUnit, kind: Kind) -> str:
        found = f"this comes to {self.system.in_words(kind)}, but the line's unit, {wanted.name or 'none'}, is that of "
        found += self.system.in_words(wanted.kind)
        if kind == PLAIN:
            return f"{found}; give each number its unit, or for an empirical formula give numbers_in"
        return f"{found}; check the formula, or give a unit such as {self.system.unit_of(kind).name}"
