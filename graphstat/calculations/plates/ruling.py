"""The ruled columns of a calculation, and one entry across them: words, working, result and printed figures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from graphstat.calculations.plates.subscripts import lettered_at, width_of, wrapped
from graphstat.sheet import lettering
from graphstat.sheet.marks import Box, Mark, Stroke, Text, told
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import INK, PALE, SOFT, THIN, TINTS, Font, Style, solid
from graphstat.sheet.tables import Band

WORDS = Font(2.5)
FORMULA = Font(2.7)
ANSWER = Font(2.7, bold=True)
ASIDE = Font(2.3, SOFT)
PITCH = 4.1  # from one line of working to the next
PADDING = 1.5  # between a rule and the lettering beside it
HAIRLINE = Style(PALE, THIN)
_TINT = solid(TINTS[INK])
_FIRST_BASELINE = 3.35
_PITCH_OF_WORDS = 3.3
_DEPTH = 1.65  # below the last baseline
_WIDEST_WORDS = replace(WORDS, bold=True)
_SHARE_OF_WORDS = 0.36  # at most, of the room before the results
_WIDEST_UNIT = 20.0
_MARK = 3.6  # the room after a printed figure, for its tick or its number
_SPACE = 1.1
_INDENT = 3.2  # of a line that runs on


@dataclass(frozen=True)
class RuledColumns:
    """Where the columns begin. A result's number ends at `number_end`, and its unit follows."""

    working: float
    result: float
    number_end: float
    printed: float
    room: float

    @classmethod
    def to_hold(
        cls, words: Iterable[str], results: Iterable[str], printed: Iterable[str], room: float
    ) -> "RuledColumns":
        parted = [result.partition(" ") for result in results]
        numbers = max([lettering.width(number, ANSWER) for number, _, _ in parted] + [12.0])
        units = min(max([lettering.width(unit, FORMULA) for _, _, unit in parted] + [6.0]), _WIDEST_UNIT)
        widths = [max(lettering.width(figure, WORDS), 8.0) + _MARK + 2 * PADDING for figure in printed]
        start_of_printed = room - max(widths, default=0.0)
        number_end = start_of_printed - PADDING - units - _SPACE
        result = number_end - numbers - PADDING
        widest_words = max(lettering.width(each, _WIDEST_WORDS) for each in [*words, "required"])
        working = min(widest_words + 3 * PADDING, _SHARE_OF_WORDS * result)
        return cls(working, result, number_end, start_of_printed, room)

    @property
    def room_for_working(self) -> float:
        return self.result - self.working - 2 * PADDING


class RuledEntry:
    """One band of a calculation, lettered column by column. What it `shows` decides its step in a lesson."""

    def __init__(self, ruling: RuledColumns, shows: Shows) -> None:
        self.ruling = ruling
        self._shows = shows
        self._marks: list[Mark] = []
        self._lowest = _FIRST_BASELINE
        self._x = self._margin
        self.baseline = _FIRST_BASELINE

    @property
    def _margin(self) -> float:
        return self.ruling.working + PADDING

    def add(self, marks: Iterable[Mark]) -> None:
        self._marks += told(marks, self._shows)

    def _letter(self, text: Text) -> None:
        """What may hang below the working."""
        self.add([text])
        self._lowest = max(self._lowest, text.at[1])

    def words(self, text: str, font: Font = WORDS, *, indent: float = 0.0) -> None:
        lines = lettering.wrap(text, font, self.ruling.working - PADDING - indent)
        for k, line in enumerate(lines):
            self._letter(Text((indent, _FIRST_BASELINE + k * _PITCH_OF_WORDS), line, font, "words"))

    def new_line(self, indent: float = 0.0) -> None:
        self.baseline += PITCH
        self._lowest = max(self._lowest, self.baseline)
        self._x = self._margin + indent

    def write(self, text: str, font: Font, role: str, *, hang: float = 0.0) -> None:
        """After what has been written if there is room, and else on further lines that `hang` by so much."""
        right = self.ruling.result - PADDING
        hang = min(hang, self.ruling.room_for_working / 4)
        is_begun = self._x > self._margin + hang + _SPACE
        if is_begun and self._x + width_of(text, font) > right:
            self.new_line(hang)
        lines = [text] if self._x + width_of(text, font) <= right else wrapped(text, font, right - self._x - _INDENT)
        start = self._x - self._margin
        for k, line in enumerate(lines):
            if k:
                self.new_line(start if line.startswith("=") else start + _INDENT)
            self.add(lettered_at((self._x, self.baseline), line, font, role))
            self._x += width_of(line, font) + _SPACE

    def result(self, text: str, font: Font = ANSWER) -> None:
        """Level with the last line of the working."""
        number, _, unit = text.partition(" ")
        end = self.ruling.number_end
        if number:
            self.add([Text((end, self.baseline), number, font, "result", "end")])
        plain = replace(font, bold=False)
        for k, line in enumerate(lettering.wrap(unit, plain, _WIDEST_UNIT)):
            self._letter(Text((end + _SPACE, self.baseline + k * PITCH), line, plain, "result"))

    def verdict(self, text: str, font: Font) -> None:
        middle = (self.ruling.result + self.ruling.printed) / 2
        self.add([Text((middle, self.baseline), text, font, "verdict", "middle")])

    def printed(self, figures: Sequence[tuple[str, str, Font]]) -> None:
        """Each with its mark, one under another."""
        end = self.ruling.room - _MARK
        for k, (figure, mark, font) in enumerate(figures):
            y = self.baseline + k * _PITCH_OF_WORDS
            self._letter(Text((end, y), figure, font, "printed", "end"))
            self._letter(Text((end + _SPACE, y), mark, font, "printed"))

    def band(self, *, ruled_off: bool = True) -> Band:
        """With its share of the ruling, which is there before any line is worked."""
        ruling = self.ruling
        height = self._lowest + _DEPTH - (0.0 if ruled_off else 0.7)
        tint = Stroke(Box(ruling.result, 0.0, ruling.printed, height).corners, _TINT, "ruling", closed=True)
        rules: list[Mark] = [tint]
        if ruled_off:
            rules.append(Stroke([(0.0, height - 0.1), (ruling.room, height - 0.1)], HAIRLINE, "ruling"))
        return Band(height, [*told(rules, GIVEN), *self._marks])
