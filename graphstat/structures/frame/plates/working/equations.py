"""Simultaneous equations, set out: in full if they are few, and else as a table of their terms."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import SupportsFloat

from graphstat.claims import term
from graphstat.notation import legible
from graphstat.sheet.shows import RESULT, Shows
from graphstat.sheet.style import Font
from graphstat.sheet.tables import Row, Table

WRITTEN_OUT = 3  # equations
MOST_TABLED = 12
EQUATION_FONT = Font(2.4)


@dataclass(frozen=True)
class WorkedTable(Table):
    """A table of working. A lesson shows it in the step that made its `last` entry, and not at the end."""

    last: Shows = RESULT

    @property
    def shows(self) -> Shows:
        return self.last


def a_term(value: SupportsFloat, *, beside: float = 0.0) -> str:
    """One number of the working. It is a term of a sum that is set out, and whose result is checked."""
    return term(legible(float(value), beside=beside)).text


@dataclass(frozen=True)
class WrittenEquations:
    """Each row of `factors`, times the `unknowns`, and its constant come to nothing."""

    unknowns: Sequence[str]
    factors: Sequence[Sequence[float]]
    constants: Sequence[float]

    def table(self, name: str, title: str, *, constant: str, notes: Sequence[str], last: Shows) -> WorkedTable:
        """`constant` heads the column of the constants, if the equations are too many to be written out."""
        count = len(self.unknowns)
        if count <= WRITTEN_OUT:
            rows = [Row([self._written(row)], EQUATION_FONT) for row in range(count)]
            return WorkedTable(name, title, [""], rows, notes, last=last)
        shown = range(min(count, MOST_TABLED))
        rows = [
            Row([str(row + 1), *(a_term(self.factors[row][k]) for k in shown), a_term(self.constants[row])])
            for row in shown
        ]
        reading = "In each row, every factor times the unknown at its head, and the last term, add up to nothing."
        if count > MOST_TABLED:
            reading += (
                f" Of {count} equations in as many unknowns, only the first {MOST_TABLED} rows and columns are shown."
            )
        heads = ["equation", *(self.unknowns[k] for k in shown), constant]
        return WorkedTable(name, title, heads, rows, [*notes, reading], last=last)

    def _written(self, row: int) -> str:
        terms = [(factor, f" {unknown}") for factor, unknown in zip(self.factors[row], self.unknowns, strict=True)]
        words = ""
        for value, unknown in [*terms, (self.constants[row], "")]:
            if value and words:
                sign = "−" if value < 0 else "+"
                words += f" {sign} {a_term(abs(value))}{unknown}"
            elif value:
                words = f"{a_term(value)}{unknown}"
        return f"{words} = 0"
