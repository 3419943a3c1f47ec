"""Printed figures in the cells of a table, each erratum lettered and explained."""

from collections.abc import Mapping
from string import ascii_lowercase

from graphstat.analysis.checks import Check
from graphstat.plates.check_table import as_printed
from graphstat.sheet.tables import Table

Column = tuple[str, list[str]]  # a head, and the cells under it


class PrintedCells:
    """Letters the printed figures of one sheet, and gathers their `paths` and their errata as it goes."""

    def __init__(self, printed: Mapping[str, Check]) -> None:
        self._printed = printed
        self.paths: list[str] = []
        self._errata: list[str] = []

    def cell(self, path: str) -> str:
        """Nothing, if the file prints no such figure. The letter stands in front, so that figures stay in line."""
        check = self._printed.get(path)
        if check is None:
            return ""
        self.paths.append(path)
        if check.status != "erratum":
            return as_printed(check)
        if check.note not in self._errata:
            self._errata.append(check.note)
        return f"{_letter(self._errata.index(check.note))} {as_printed(check, starred=False)}"

    def errata(self) -> list[Table]:
        """The table of notes, if there are any. Ask for it last."""
        notes = [f"{_letter(k)} {note}" for k, note in enumerate(self._errata)]
        return [Table("errata", "Errata", notes=notes)] if notes else []


def _letter(index: int) -> str:
    rounds, place = divmod(index, len(ascii_lowercase))
    return f"({ascii_lowercase[place] * (rounds + 1)})"


def filled_columns(columns: list[Column]) -> tuple[list[str], list[tuple[str, ...]]]:
    """The heads and the rows of those columns that have anything in them."""
    filled = [(head, cells) for head, cells in columns if any(cells)]
    return [head for head, _ in filled], list(zip(*(cells for _, cells in filled), strict=True))
