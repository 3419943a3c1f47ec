"""Which sheets, or which figures, the user asks for."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from graphstat.errors import ProblemError, suggestion
from graphstat.notation import listed
from graphstat.sheet.composing import Planned
from graphstat.sheet.marks import Sheet


class NumberedSheets(Protocol):
    """The sheets of a problem or of a set, numbered from 1 and composed when they are asked for."""

    planned: list[Planned]

    def sheet(self, number: int) -> Sheet: ...

    def figures(self, number: int, name: str) -> list[Sheet]: ...


@dataclass(frozen=True)
class Selection:
    """The numbers of some `sheets`, or all if there are none; and any `figures` to be cut from them."""

    sheets: tuple[int, ...] = ()
    figures: tuple[str, ...] = ()

    def composed(self, sheets: NumberedSheets) -> list[Sheet]:
        """No other sheet is composed."""
        numbers = self._numbers(len(sheets.planned))
        if not self.figures:
            return [sheets.sheet(number) for number in numbers]
        return [figure for name in dict.fromkeys(self.figures) for figure in self._cut(name, sheets, numbers)]

    def _numbers(self, count: int) -> list[int]:
        for number in self.sheets:
            if not 1 <= number <= count:
                mend = "there is only sheet 1" if count == 1 else f"choose from 1 to {count}"
                raise ProblemError(f"sheet = {number}: there is no such sheet; {mend}")
        return sorted(set(self.sheets)) or list(range(1, count + 1))

    def _cut(self, name: str, sheets: NumberedSheets, numbers: Sequence[int]) -> list[Sheet]:
        """From each chosen sheet that has the figure or, if none was chosen, from the first."""
        holding = [k for k, planned in enumerate(sheets.planned, start=1) if name in planned.figures]
        chosen = [number for number in holding if number in numbers]
        if holding and not chosen:
            raise ProblemError(f'figure = "{name}": it is on {_named(holding)}; choose that, or choose no sheet')
        if not chosen:
            known = [figure for number in numbers for figure in sheets.planned[number - 1].figures]
            raise ProblemError(f'figure = "{name}": there is no such figure; {names_to_use(name, known)}')
        if self.sheets:
            return [figure for number in chosen for figure in sheets.figures(number, name)]
        first, *rest = sheets.figures(chosen[0], name)
        if others := chosen[1:]:
            notice = f"{name} is taken from sheet {chosen[0]}. It is also on {_named(others)}; name a sheet to choose."
            first = replace(first, warnings=(*first.warnings, notice))
        return [first, *rest]


def names_to_use(name: str, known: Iterable[str]) -> str:
    """The mend for a name that is not known. No page of the manual has a problem's own names, so all are listed."""
    names = list(dict.fromkeys(known))
    if not names:
        return "there are only tables"
    choices = f"use one of {', '.join(names)}"
    guess = suggestion(name, names)
    return f"{guess} Or {choices}" if guess.endswith("?") else choices


def _named(numbers: Sequence[int]) -> str:
    if len(numbers) == 1:
        return f"sheet {numbers[0]}"
    return f"sheets {listed([str(number) for number in numbers])}"
