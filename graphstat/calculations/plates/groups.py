"""A group of lines under its heading, with the errata of its printed figures at its foot."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from graphstat.analysis.checks import Check
from graphstat.calculations.analysis import WorkedCalculation
from graphstat.calculations.model import CalculationGroup, TakeOff
from graphstat.calculations.plates.ruling import ASIDE, FORMULA, PADDING, WORDS, RuledColumns, RuledEntry
from graphstat.calculations.plates.subscripts import width_of
from graphstat.calculations.plates.take_offs import FactorColumns
from graphstat.calculations.putting_in import to_figures
from graphstat.calculations.working import SetOut, WorkedLine, WorkedRequirement
from graphstat.claims import written
from graphstat.model.problem import CALCULATION
from graphstat.notation import raised
from graphstat.sheet import capitals, lettering
from graphstat.sheet.marks import Disc, Mark, Stroke, Text, told
from graphstat.sheet.passages import Passage
from graphstat.sheet.shows import GIVEN, RESULT, Shows
from graphstat.sheet.style import FINE, GREEN, HEADING, HOLLOW, OCHRE, OUTLINE, RED, Font
from graphstat.sheet.tables import Band, stacked

_TITLE = replace(HEADING, size=3.0)
_SUBJECT = replace(WORDS, bold=True)
_ASSUMED = replace(ASIDE, colour=OCHRE)
_MET = Font(2.5, GREEN, bold=True)
_FAULT = Font(2.5, RED, bold=True)
_SIGNS = {"at_most": "≤", "at_least": "≥"}
_LINE_OF_NOTES = 3.2
_UNBROKEN = 90.0  # a take-off shorter than this is kept in one column
_ROW_INDENT = 3.0
_ROWS_TO_A_RULE = 4  # which leads the eye across a long take-off


class GroupSetter:
    """Sets each group to one ruling, so that the results stand in line down the sheet."""

    def __init__(
        self, worked: WorkedCalculation, printed: Sequence[Check], room: float, left_blank: Collection[str]
    ) -> None:
        self._worked = worked
        self._left_blank = left_blank
        self._printed: dict[str, list[Check]] = {}
        for check in printed:
            self._printed.setdefault(check.quantity.name.removeprefix(f"{CALCULATION}."), []).append(check)
        lines = worked.lines.values()
        results = [line.set_out.result for line in lines if not line.line.is_given]
        results += [row.result for line in lines for row in line.rows]
        words = [line.line.words for line in lines] + [row.words for line in lines for row in line.rows]
        self._ruling = RuledColumns.to_hold(words, results, map(_printed_figure, printed), room)
        self._errata: list[str] = []  # of the whole calculation, so that no two on a sheet have one number
        self._cited: list[str] = []  # in the group in hand

    def passage(self, number: int, group: CalculationGroup) -> Passage:
        self._cited = []
        bands = [self._paragraph(note, GIVEN, "note") for note in group.notes]
        for line in group.lines:
            bands += self._bands(self._worked.lines[line.name])
        for erratum in self._cited:
            bands.append(self._paragraph(f"{self._cite(erratum)} {erratum}", RESULT, "erratum"))
        title = capitals.heading(group.title or "Calculation")
        head = self._head(number, title)
        continued = self._head(number, f"{title} (continued)")
        return Passage(f"{CALCULATION}-{number}", head, continued, bands)

    def _head(self, number: int, title: str) -> Band:
        ruling = self._ruling
        marks: list[Mark] = [
            Disc((2.7, 2.7), 2.6, HOLLOW, "heading"),
            Text((2.7, 3.65), str(number), Font(2.7 if number < 10 else 2.3, bold=True), "heading", "middle"),
        ]
        y = -0.3
        for line in lettering.wrap(title, _TITLE, ruling.result - 9.0):
            y += 4.1
            marks.append(Text((7.4, y), line, _TITLE, "heading"))
        marks.append(Text(((ruling.result + ruling.printed) / 2, y + 0.8), "result", ASIDE, "table", "middle"))
        if self._printed:
            marks.append(Text((ruling.room - PADDING, y + 0.8), "printed", ASIDE, "table", "end"))
        marks.append(Stroke([(0.0, y + 2.3), (ruling.room, y + 2.3)], OUTLINE, "ruling"))
        return Band(y + 2.5, told(marks, GIVEN))

    def _paragraph(self, text: str, shows: Shows, role: str) -> Band:
        lines = lettering.wrap(text, ASIDE, self._ruling.room)
        bands = [Band(_LINE_OF_NOTES, [Text((0.0, 3.0), line, ASIDE, role, shows=shows)]) for line in lines]
        return stacked([*bands, Band(1.1, [])])

    def _bands(self, worked: WorkedLine) -> list[Band]:
        """One band, unless there is so much that it may have to break."""
        shows = self._worked.steps.get(worked.line.name, GIVEN)
        if worked.line.name in self._left_blank:
            bands = list(self._to_be_worked(worked))
        else:
            bands = list(self._take_off(worked, shows)) if worked.rows else [self._line(worked, shows)]
            bands += [self._requirement(worked, each, shows) for each in worked.requirements]
        return [stacked(bands)] if sum(band.height for band in bands) < _UNBROKEN else bands

    def _line(self, worked: WorkedLine, shows: Shows) -> Band:
        line = worked.line
        entry = RuledEntry(self._ruling, shows)
        entry.words(line.words)
        _write_equation(entry, line.symbol, "=", worked.set_out)
        self._finish(entry, worked)
        return entry.band(ruled_off=not worked.requirements)

    def _finish(self, entry: RuledEntry, worked: WorkedLine) -> None:
        """What follows the working of a line. One that is only given is not lettered twice."""
        line = worked.line
        if not line.is_given or worked.set_out.numbers or line.name in self._printed:
            entry.result(worked.set_out.result)
        entry.printed(self._printed_beside(line.name))
        if line.assumed:
            entry.write(" assumed", _ASSUMED, "assumed")
        if worked.remark:
            entry.write(f" {worked.remark}", ASIDE, "remark")

    def _to_be_worked(self, worked: WorkedLine) -> Iterator[Band]:
        """For a question sheet: the formula, the unit of the answer, and room to write."""
        line = worked.line
        formula = "the total of:" if worked.rows else worked.set_out.symbols or worked.set_out.numbers
        entry = RuledEntry(self._ruling, GIVEN)
        entry.words(line.words)
        entry.write(f"{line.symbol} = {formula}", FORMULA, "formula")
        if worked.remark:
            entry.write(f" {worked.remark}", ASIDE, "remark")
        if not worked.rows:
            entry.new_line()
        entry.result(f" {worked.valued.unit.name}")
        yield entry.band()
        for row in worked.rows:
            entry = RuledEntry(self._ruling, GIVEN)
            entry.words(row.words, indent=_ROW_INDENT)
            entry.write(row.symbols, FORMULA, "formula")
            yield entry.band()

    def _requirement(self, worked: WorkedLine, requirement: WorkedRequirement, shows: Shows) -> Band:
        entry = RuledEntry(self._ruling, shows)
        entry.words("required", ASIDE, indent=_ROW_INDENT)
        _write_equation(entry, worked.line.symbol, _SIGNS[requirement.requirement.bound], requirement.set_out)
        if requirement.is_met:
            entry.verdict("✓ met", _MET)
        else:
            entry.write(f"but it is {requirement.result}", _FAULT, "verdict")
            entry.verdict("✗ not met", _FAULT)
        return entry.band(ruled_off=requirement is worked.requirements[-1])

    def _take_off(self, worked: WorkedLine, shows: Shows) -> Iterator[Band]:
        line = worked.line
        assert isinstance(line.source, TakeOff)
        columns = FactorColumns(line.source.columns, worked.rows, self._ruling)
        entry = RuledEntry(self._ruling, shows)
        entry.words(line.words, _SUBJECT)
        columns.letter_heads(entry)
        if line.words or columns.is_tabular:
            yield entry.band(ruled_off=False)

        is_long = len(worked.rows) > 2 * _ROWS_TO_A_RULE
        for k, row in enumerate(worked.rows, start=1):
            entry = RuledEntry(self._ruling, shows)
            entry.words(row.words, indent=_ROW_INDENT)
            columns.letter_factors(entry, row)
            entry.result(row.result, FORMULA)
            entry.printed(self._printed_beside(f"{line.name}.rows.{k}"))
            yield entry.band(ruled_off=is_long and k % _ROWS_TO_A_RULE == 0 and k < len(worked.rows))

        entry = RuledEntry(self._ruling, shows)
        entry.words("Total", _SUBJECT, indent=_ROW_INDENT)
        entry.add([Stroke([(self._ruling.result, 0.3), (self._ruling.printed, 0.3)], FINE, "ruling")])
        _write_equation(entry, line.symbol, "=", worked.set_out)
        self._finish(entry, worked)
        yield entry.band(ruled_off=not worked.requirements)

    def _printed_beside(self, path: str) -> list[tuple[str, str, Font]]:
        """Each figure, with a tick, a cross or the number of its erratum."""
        figures = []
        for check in self._printed.get(path, ()):
            if check.status == "ok":
                figures.append((_printed_figure(check), "✓", WORDS))
            elif check.status == "erratum":
                figures.append((_printed_figure(check), self._cite(check.note), replace(WORDS, colour=RED)))
            else:
                figures.append((_printed_figure(check), "✗", _FAULT))
        return figures

    def _cite(self, erratum: str) -> str:
        for errata in (self._errata, self._cited):
            if erratum not in errata:
                errata.append(erratum)
        return raised(self._errata.index(erratum) + 1)


def _write_equation(entry: RuledEntry, symbol: str, sign: str, set_out: SetOut) -> None:
    """The numbers and the result are one text, so that a reader of the file can test them."""
    hang = width_of(f"{symbol} ", FORMULA)
    entry.write(symbol, FORMULA, "formula")
    if set_out.symbols:
        entry.write(f"{sign} {set_out.symbols}", FORMULA, "formula", hang=hang)
        sign = "="
    worked_out = " = ".join(filter(None, [set_out.numbers, set_out.rounding, set_out.result.replace(" ", "\u00a0")]))
    entry.write(f"{sign} {worked_out}".rstrip(), FORMULA, "working", hang=hang)


def _printed_figure(check: Check) -> str:
    """In the unit of its line, with all its digits unless it had to be converted."""
    assert check.quantity.unit is not None and check.printed is not None
    _, size = check.quantity.unit
    figure = check.printed / size
    is_as_typed = math.isclose(to_figures(figure, 7), figure, rel_tol=1e-11)
    return written(figure, figures=7 if is_as_typed else 4)
