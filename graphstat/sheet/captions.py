"""The caption under a figure: its number, title, scale, scale bar and arithmetic."""

from collections.abc import Sequence

from graphstat.notation import amount, parted
from graphstat.sheet import capitals, lettering
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box, Disc, Mark, Stroke, Text, shifted, told
from graphstat.sheet.scales import Scale, round_below
from graphstat.sheet.shows import turn_of
from graphstat.sheet.style import HEADING, HOLLOW, INK, REMARK, SMALL, THIN, WHITE, Font, Style
from graphstat.sheet.tables import Band

_INDENT = 7.4
_ONLY_DIRECTIONS = "Only directions are true"
_BAR = 22.0
_LINE = 3.3
_MIDDLE = 3.65  # the baseline of the number


def least_width(figure: Figure) -> float:
    """Enough that the title takes two lines at most, and notes are not squeezed into a ribbon."""
    title = lettering.width(capitals.heading(figure.title), HEADING)
    notes = max((lettering.width(note, SMALL) for note in figure.notes), default=0.0)
    return _INDENT + max(34.0, min(title, 0.62 * title + 6, 60.0), min(0.5 * notes, 62.0))


def caption(
    figure: Figure, count: int, scales: tuple[Scale, Scale], zoom: float, room: float, drawn: Sequence[Mark] = ()
) -> Band:
    """The title and the scale come with the first of the figure's `drawn` marks, and its notes with the last."""
    shown = [mark.shows for mark in drawn if mark.shows is not None]
    first = min(shown, key=turn_of, default=None)
    last = max(shown, key=turn_of, default=None)
    heading, (x, y) = _heading(figure, count, scales, zoom, room)
    notes: list[Mark] = []
    for note in figure.notes:
        if x + lettering.width(note, SMALL) <= room:
            notes.append(Text((x, y), note, SMALL, "working"))
        else:
            for line in lettering.wrap(note, SMALL, room - _INDENT):
                y += _LINE
                notes.append(Text((_INDENT, y), line, SMALL, "working"))
        x = room  # only the first note may stand beside the scale bar
    return Band(max(y + 0.8, 5.3), told(heading, first) + told(notes, figure.notes_show or last))


def _heading(
    figure: Figure, count: int, scales: tuple[Scale, Scale], zoom: float, room: float
) -> tuple[list[Mark], XY]:
    """The number, title, scale and scale bar, and the place that follows them on their last line."""
    marks: list[Mark] = [
        Disc((2.7, 2.7), 2.6, HOLLOW, "caption"),
        Text((2.7, _MIDDLE), str(count), Font(2.7 if count < 10 else 2.3, bold=True), "caption", "middle"),
    ]
    y = -1.4
    for line in lettering.wrap(capitals.heading(figure.title), HEADING, room - _INDENT):
        y += 3.7
        marks.append(Text((_INDENT, y), line, HEADING, "caption"))
    if not figure.to_scale:
        marks.append(Text((_INDENT, y + 3.7), _ONLY_DIRECTIONS, REMARK, "scale"))
        return marks, (_INDENT + lettering.width(_ONLY_DIRECTIONS, REMARK) + 5, y + 3.7)
    along, up = scales
    stated = _stated(figure, along, up)
    which = "" if figure.enlarged == 1 else " up"
    bar, length = _scale_bar(up, zoom, which, most=_BAR)
    if _INDENT + length > room:
        # A long number leaves less room for the bar.
        bar, length = _scale_bar(up, zoom, which, most=_BAR / 2)
    x = marks[-1].box.right + 5
    notes = sum(lettering.width(note, SMALL) + 5 for note in figure.notes)
    is_short = len(figure.notes) < 2 and x + lettering.width(stated, REMARK) + 4 + length + notes <= room
    if figure.beside and is_short:
        # Height is dear, so the whole caption takes one line, level with its number.
        marks[-1] = marks[-1].moved(0.0, _MIDDLE - y)
        y = _MIDDLE
    else:
        x, y = _INDENT, y + 3.7
    marks.append(Text((x, y), stated, REMARK, "scale"))
    x += lettering.width(stated, REMARK) + 4
    if x + length > room:
        x, y = _INDENT, y + _LINE
    marks += shifted(bar, x, y)
    return marks, (x + (length + 5), y)


def _stated(figure: Figure, along: Scale, up: Scale) -> str:
    if figure.enlarged != 1:
        return parted([f"{along} across", f"{up} up"])
    return str(along) if figure.ordinates is None else parted([str(along), f"ordinates {up}"])


def _scale_bar(scale: Scale, zoom: float, which: str, *, most: float) -> tuple[list[Mark], float]:
    """The marks of a scale bar, and its length. Where one unit has two scales, it says `which` it is."""
    scale = scale.in_plain_units
    value, parts = round_below(most * zoom * scale.per_mm)
    part = value / scale.per_mm / zoom / parts
    end = amount(value, scale.unit) + which
    marks: list[Mark] = [Text((0.0, 0.0), "0", REMARK, "scale-bar")]
    for k in range(parts):
        box = Box(2.3 + k * part, -1.3, 2.3 + (k + 1) * part, -0.3)
        marks.append(Stroke(box.corners, Style(INK, THIN, fill=WHITE if k % 2 else INK), "scale-bar", closed=True))
    x = 3.2 + parts * part
    return [*marks, Text((x, 0.0), end, REMARK, "scale-bar")], x + lettering.width(end, REMARK)
