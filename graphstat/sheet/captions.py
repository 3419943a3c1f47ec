"""The caption under a figure: its number, title, scale, scale bar and arithmetic."""

from graphstat.notation import amount
from graphstat.sheet import lettering
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import Box, Disc, Mark, Stroke, Text
from graphstat.sheet.scales import Scale, round_below
from graphstat.sheet.style import HEADING, HOLLOW, INK, REMARK, SMALL, THIN, WHITE, Font, Style
from graphstat.sheet.tables import Band

_INDENT = 7.4
_BAR = 22.0
_LINE = 3.3


def least_width(figure: Figure) -> float:
    """Enough that the title takes two lines at most, and notes are not squeezed into a ribbon."""
    title = lettering.width(lettering.capitals(figure.title), HEADING)
    notes = max((lettering.width(note, SMALL) for note in figure.notes), default=0.0)
    return _INDENT + max(38.0, min(title, 0.62 * title + 6, 60.0), min(0.5 * notes, 62.0))


def caption(figure: Figure, count: int, scales: tuple[Scale, Scale], zoom: float, room: float) -> Band:
    marks: list[Mark] = [
        Disc((2.7, 2.7), 2.6, HOLLOW, "caption"),
        Text((2.7, 3.65), str(count), Font(2.7 if count < 10 else 2.3, bold=True), "caption", "middle"),
    ]
    y = -1.4
    for line in lettering.wrap(lettering.capitals(figure.title), HEADING, room - _INDENT):
        y += 3.7
        marks.append(Text((_INDENT, y), line, HEADING, "caption"))
    y += 3.7
    along, up = scales
    stated = str(along) if figure.ordinates is None else f"{along}, ordinates {up}"
    marks.append(Text((_INDENT, y), stated, REMARK, "scale"))
    x = _INDENT + lettering.width(stated, REMARK) + 4
    bar, length = _scale_bar(up, zoom)
    if x + length > room:
        x, y = _INDENT, y + _LINE
    marks += [mark.moved(x, y) for mark in bar]
    x += length + 5
    for note in figure.notes:
        if x + lettering.width(note, SMALL) <= room:
            marks.append(Text((x, y), note, SMALL, "working"))
        else:
            for line in lettering.wrap(note, SMALL, room - _INDENT):
                y += _LINE
                marks.append(Text((_INDENT, y), line, SMALL, "working"))
        x = room
    return Band(y + 0.8, marks)


def _scale_bar(scale: Scale, zoom: float) -> tuple[list[Mark], float]:
    value, parts = round_below(_BAR * zoom * scale.per_mm)
    part, end = value / scale.per_mm / zoom / parts, amount(value, scale.unit)
    marks: list[Mark] = [Text((0.0, 0.0), "0", REMARK, "scale-bar")]
    for k in range(parts):
        box = Box(2.3 + k * part, -1.3, 2.3 + (k + 1) * part, -0.3)
        marks.append(Stroke(box.corners, Style(INK, THIN, fill=WHITE if k % 2 else INK), "scale-bar", closed=True))
    x = 3.2 + parts * part
    return [*marks, Text((x, 0.0), end, REMARK, "scale-bar")], x + lettering.width(end, REMARK)
