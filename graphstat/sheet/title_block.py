"""The title block and the key, which stand at the foot of the side column."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.sheet import lettering
from graphstat.sheet.capitals import capitals, heading
from graphstat.sheet.marks import Mark, Stroke, Text
from graphstat.sheet.style import BORDER, FINE, HEADING, RED, REMARK, SMALL, Font, Style
from graphstat.sheet.tables import Band, stacked

ALARM = Font(2.7, RED, bold=True)
STRIP = 9.6  # the height of a title block that runs along the foot of a sheet
_MARGIN = 3.0
_SUBTITLE = Font(2.5, spacing=0.15)
_DRAWING_TITLE = Font(2.7, bold=True, spacing=0.12)
_NUMBER = Font(2.4, bold=True)
KeyEntry = tuple[str, Style]


@dataclass(frozen=True)
class TitleBlock:
    """What the corner of every sheet of a problem says. An `alarm` heads it in red.

    In a set of drawings, the title of the whole `project` stands over that of the drawing.
    """

    title: str
    units: str
    institution: str = ""
    place: str = ""
    drawing: str = ""
    credit: str = ""
    alarm: str = ""
    project: str = ""

    def set(self, room: float, subject: str, sheet: str, paper: str) -> Band:
        """The block of one sheet: its subject, and the words for its number and for its paper."""
        if subject.casefold() == self.title.casefold():
            subject = ""
        alarm = [(capitals(self.alarm), ALARM)]
        institution = [(capitals(self.institution), _SUBTITLE)]
        title = [*self._titles, (heading(subject), _SUBTITLE)]
        credit = [(self.place, Font(2.4)), (self.credit, REMARK)]
        bands = [
            _box(box, room, 2.2 if box is title else 1.3)
            for box in (alarm, institution, title, credit)
            if any(text for text, _ in box)
        ]
        whole = stacked([*bands, self._foot(room, sheet, paper)])
        return Band(whole.height, [*whole.marks, Stroke([(0.0, 0.0), (room, 0.0)], BORDER, "border")])

    def strip(self, room: float, subject: str, sheet: str, paper: str) -> Band:
        """The same in one row of boxes, each of two lines, for a sheet whose figures need all the paper."""
        title = self.title
        if self._is_part_of_a_project:
            title, subject = self.project, self.title
        boxes = [
            (0.38, [(title, _NUMBER), (subject, REMARK)]),
            (0.30, [(self.place, Font(2.4)), ("; ".join(filter(None, [self.institution, self.credit])), REMARK)]),
            (0.16, [(self.drawing, _NUMBER), (self.units, REMARK)]),
            (0.16, [(sheet, _NUMBER), (paper, REMARK)]),
        ]
        marks: list[Mark] = []
        left = 0.0
        for share, lines in boxes:
            width = share * room
            box = _box([(_one_line(text, font, width), font) for text, font in lines], width, 1.3)
            marks += [mark.moved(left, 0.0) for mark in box.marks]
            marks.append(Stroke([(left, 0.0), (left, STRIP)], FINE, "border"))
            left += width
        return Band(STRIP, marks)

    @property
    def _is_part_of_a_project(self) -> bool:
        return bool(self.project) and self.project.casefold() != self.title.casefold()

    @property
    def _titles(self) -> list[tuple[str, Font]]:
        if not self._is_part_of_a_project:
            return [(capitals(self.title), _title_font(self.title))]
        return [(capitals(self.project), _title_font(self.project)), (capitals(self.title), _DRAWING_TITLE)]

    def _foot(self, room: float, sheet: str, paper: str) -> Band:
        """Two boxes side by side."""
        half = room / 2
        left = _box([(self.drawing or "graphstat", _NUMBER), (self.units, REMARK)], half, 1.3)
        right = _box([(sheet, _NUMBER), (paper, REMARK)], half, 1.3)
        height = max(left.height, right.height)
        divider = Stroke([(half, 0.0), (half, height)], FINE, "border")
        return Band(height, [*left.marks, divider, *(mark.moved(half, 0.0) for mark in right.marks)])


def _title_font(title: str) -> Font:
    """Smaller for a long title."""
    size = 3.3
    if len(title) >= 160:
        size = 2.3
    elif len(title) >= 80:
        size = 2.8
    return Font(size, bold=True, spacing=0.1)


def _one_line(text: str, font: Font, room: float) -> str:
    """As much as fits, leaving room to show that there is more."""
    first, *more = lettering.wrap(text, font, room - 2 * _MARGIN - 2 * font.size) or [""]
    return f"{first} …" if more else first


def _box(paragraphs: Sequence[tuple[str, Font]], room: float, padding: float) -> Band:
    marks: list[Mark] = [Stroke([(0.0, 0.0), (room, 0.0)], FINE, "border")]
    y = padding
    for text, font in paragraphs:
        for line in lettering.wrap(text, font, room - 2 * _MARGIN):
            marks.append(Text((room / 2, y + 1.07 * font.size), line, font, "title", "middle"))
            y += lettering.LEADING * font.size
        if text:
            y += 0.3
    return Band(y + padding - 0.3, marks)


def key(entries: Sequence[KeyEntry], room: float) -> Band:
    """Samples of the lines, in two columns."""
    if not entries:
        return Band(0.0, [])
    marks: list[Mark] = [Text((0.0, 2.4), "KEY", HEADING, "heading")]
    rows = (len(entries) + 1) // 2
    for k, (text, style) in enumerate(entries):
        column, row = divmod(k, rows)
        x = column * room / 2
        y = 5.6 + row * 3.5
        marks += [Stroke([(x, y), (x + 8.1, y)], style, "key"), Text((x + 9.8, y + 0.8), text, SMALL, "key")]
    return Band(4.4 + 3.5 * rows, marks)
