"""Rows that sum the others, and are no item of the table."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from graphstat.reading.spreadsheets.cells import Spreadsheet, SpreadsheetRow

_WORDS = (
    r"(?:grand |sub[- ]?)?tota(?:l|ls|le|les|al|li)|sous-total|sum|sums|summa|(?:zwischen|gesamt)?summe|(?:ins)?gesamt"
    r"|somme|somma|soma|som|suma|razem|ogółem|celkem|součet|spolu|összesen|ukupno|skupaj|yhteensä|i alt|totalt|toplam"
    r"|jumlah|итого|всего|сумма|разом|σύνολο|المجموع|סה\"כ|合計|合计|小計|小计|総計|总计|總計|計|합계|σ|∑"
)
_WITH_THE_WORD = re.compile(rf"(?<!\w)(?:{_WORDS})(?!\w)|^[Σ∑]", re.I)
_RESULTANT = re.compile(r"r[eé]sult(?:ante?|ierende)\b", re.I)
_AVERAGE = re.compile(r"(?:average|avg|mean)\W*", re.I)
_ROUNDING = 0.005  # a total of rounded figures may be out by this share


def is_total(label: str) -> bool:
    """Total, Sum:, Σ or the like, with no other word."""
    return speaks_of_a_total(label) and not re.search(r"\w", _WITH_THE_WORD.sub("", label, count=1))


@lru_cache(maxsize=1_000)
def speaks_of_a_total(label: str) -> bool:
    return _WITH_THE_WORD.search(label) is not None


@dataclass(frozen=True)
class Tally:
    """What one row holds, as far as a total would show it.

    sizes: by column, the numbers that a total would add up.
    places: by column, those that say where. A total may add these too, or leave them out.
    labels: its words. `group` is one that other rows may share, such as a case, which may well be called total.
    """

    row: SpreadsheetRow
    sizes: Mapping[int, float]
    places: Mapping[int, float]
    labels: Sequence[str]
    group: str = ""
    has_place: bool = True


@dataclass
class _Sums:
    """The sum of each column, over some rows."""

    count: int = 0
    placed: int = 0
    columns: dict[int, float] = field(default_factory=dict)

    def add(self, tally: Tally) -> None:
        self.count += 1
        self.placed += tally.has_place
        for column, value in (*tally.sizes.items(), *tally.places.items()):
            self.columns[column] = self.columns.get(column, 0.0) + value

    def match(self, values: Mapping[int, float], *, within: float) -> bool:
        misses = (abs(value - self.columns.get(k, 0.0)) - within * abs(value) for k, value in values.items())
        return self.count > 0 and any(values.values()) and all(miss <= 1e-9 for miss in misses)


def without_totals(sheet: Spreadsheet, tallies: Sequence[Tally]) -> list[SpreadsheetRow]:
    """A row that is surely a total is passed over, and one that only may be is kept. Either is told in a warning."""
    kept: list[SpreadsheetRow] = []
    passed_over: list[SpreadsheetRow] = []
    doubted: list[SpreadsheetRow] = []
    whole = _Sums()
    part = _Sums()  # since the last subtotal
    for tally in tallies:
        candidates = [part, whole] if kept else [_sums_below(tally, tallies)]
        if any(_is_total_of(tally, sums) for sums in candidates):
            passed_over.append(tally.row)
            part = _Sums()
            continue
        if _is_named_as_a_summary(tally, whole) or (tally is tallies[-1] and _repeats_the_sums(tally, whole)):
            doubted.append(tally.row)
        kept.append(tally.row)
        whole.add(tally)
        part.add(tally)

    for row in passed_over[:10]:
        sheet.warnings.append(f"{sheet.where(row)} is a total of other rows, and is passed over.")
    if len(passed_over) > 10:
        sheet.warnings.append(f"{sheet.name}: so are {len(passed_over) - 10:,} more totals.")
    if doubted and len(tallies) > 1:
        sheet.warnings.append(f"{sheet.where(doubted[0])} may be a total, but is read like the rest. If so, delete it.")
    return kept


def _sums_below(first: Tally, tallies: Sequence[Tally]) -> _Sums:
    """A total may head the table, if it says so."""
    sums = _Sums()
    if first is tallies[0] and any(map(speaks_of_a_total, first.labels)):
        for tally in tallies[1:]:
            sums.add(tally)
    return sums


def _is_total_of(tally: Tally, sums: _Sums) -> bool:
    if tally.has_place and not any(map(speaks_of_a_total, [*tally.labels, tally.group])):
        return False
    if not sums.match(tally.sizes, within=_ROUNDING):
        return False
    if any(map(is_total, tally.labels)):
        return True
    lacks_its_place = not tally.has_place and sums.placed == sums.count
    if any(map(speaks_of_a_total, [*tally.labels, tally.group])):
        return lacks_its_place or (sums.count > 1 and sums.match(tally.places, within=_ROUNDING))
    return lacks_its_place and sums.count > 1


def _is_named_as_a_summary(tally: Tally, sums: _Sums) -> bool:
    """One load may well be the resultant of something else, so that word counts only if the row adds up."""
    if any(is_total(label) or _AVERAGE.fullmatch(label) for label in tally.labels):
        return True
    return any(map(_RESULTANT.match, tally.labels)) and sums.count > 1 and sums.match(tally.sizes, within=_ROUNDING)


def _repeats_the_sums(tally: Tally, sums: _Sums) -> bool:
    """Loads of 10, 20 and 30 at 10, 20 and 30 do so honestly, which is why this is only a doubt."""
    return sums.count > 1 and sums.match(tally.sizes, within=1e-6) and sums.match(tally.places, within=1e-6)
