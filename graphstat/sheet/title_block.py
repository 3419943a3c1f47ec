"""The title block and the key, which stand at the foot of the side column."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.sheet import lettering
from graphstat.sheet.marks import Mark, Stroke, Text
from graphstat.sheet.style import BORDER, FINE, HEADING, RED, REMARK, SMALL, Font, Style
from graphstat.sheet.tables import Band, stacked

_MARGIN = 3.0
KeyEntry = tuple[str, Style]


@dataclass(frozen=True)
class TitleBlock:
    title: str
    units: str
    institution: str = ""
    place: str = ""
    drawing: str = ""
    credit: str = ""
    alarm: str = ""

    def set(self, room: float, subject: str, sheet: str) -> Band:
        size = 3.3 if len(self.title) < 80 else 2.8 if len(self.title) < 160 else 2.3
        subject = "" if subject.casefold() == self.title.casefold() else subject
        title = [
            (self.title.upper(), Font(size, bold=True, spacing=0.1)),
            (lettering.capitals(subject), Font(2.5, spacing=0.15)),
        ]
        boxes = [
            [(self.alarm.upper(), Font(2.7, RED, bold=True))],
            [(self.institution.upper(), Font(2.5, spacing=0.15))],
            title,
            [(self.place, Font(2.4)), (self.credit, REMARK)],
        ]
        bands = [_box(box, room, 2.2 if box is title else 1.3) for box in boxes if any(text for text, _ in box)]
        left = _box([(self.drawing or "graphstat", Font(2.4, bold=True)), (self.units, REMARK)], room / 2, 1.3)
        right = _box(
            [(sheet.partition("\n")[0], Font(2.4, bold=True)), (sheet.partition("\n")[2], REMARK)], room / 2, 1.3
        )
        height = max(left.height, right.height)
        divider = Stroke([(room / 2, 0.0), (room / 2, height)], FINE, "border")
        whole = stacked([*bands, Band(height, [*left.marks, divider, *(m.moved(room / 2, 0.0) for m in right.marks)])])
        return Band(whole.height, [*whole.marks, Stroke([(0.0, 0.0), (room, 0.0)], BORDER, "border")])


def _box(paragraphs: Sequence[tuple[str, Font]], room: float, padding: float) -> Band:
    marks: list[Mark] = [Stroke([(0.0, 0.0), (room, 0.0)], FINE, "border")]
    y = padding
    for text, font in paragraphs:
        for line in lettering.wrap(text, font, room - 2 * _MARGIN):
            marks.append(Text((room / 2, y + 1.07 * font.size), line, font, "title", "middle"))
            y += lettering.LEADING * font.size
        y += 0.3 * bool(text)
    return Band(y + padding - 0.3, marks)


def key(entries: Sequence[KeyEntry], room: float) -> Band:
    """Samples of the lines, in two columns."""
    if not entries:
        return Band(0.0, [])
    marks: list[Mark] = [Text((0.0, 2.4), "KEY", HEADING, "heading")]
    rows = (len(entries) + 1) // 2
    for k, (text, style) in enumerate(entries):
        x, y = k // rows * room / 2, 5.6 + k % rows * 3.5
        marks += [Stroke([(x, y), (x + 8.1, y)], style, "key"), Text((x + 9.8, y + 0.8), text, SMALL, "key")]
    return Band(4.4 + 3.5 * rows, marks)
