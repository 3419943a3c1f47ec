"""One step of a sheet as a picture for a slide."""

from dataclasses import replace
from functools import lru_cache
from itertools import islice

from graphstat.lessons.stepping import Stepped
from graphstat.sheet import lettering
from graphstat.sheet.marks import Group, Mark, Sheet, Text
from graphstat.sheet.style import SOFT, Font

_LEAST_LETTERS = 2.6  # mm, under a figure that is cut from its sheet
_FADED = 0.5  # of its colour: what is left to the work of earlier steps


def slide(stepped: Stepped, step: int, name: str) -> Sheet:
    """The paper is lengthened for the caption, by the same amount for every step, so that nothing moves."""
    sheet = stepped.sheet
    caption, room = _caption(stepped, step)
    return replace(
        sheet,
        name=name,
        title=f"{sheet.title}, step {step + 1}",
        height=sheet.height + room,
        groups=[*_drawn_so_far(stepped, step), caption],
        warnings=(),
    )


def _drawn_so_far(stepped: Stepped, step: int) -> list[Group]:
    """The work of earlier steps is faded, but not what is given, and nothing on the last slide."""
    is_last = step == len(stepped.steps) - 1
    every_mark = iter(stepped.marks)
    groups = []
    for group in stepped.sheet.groups:
        marks = []
        for mark, its_step, _ in islice(every_mark, len(group.marks)):
            if is_last or its_step in (0, step):
                marks.append(mark)
            elif its_step < step:
                marks.append(_faded(mark))
        if marks:
            groups.append(replace(group, marks=marks))
    return groups


def _caption(stepped: Stepped, step: int) -> tuple[Group, float]:
    """The step's number and words, under the sheet, and the room that the longest caption needs there."""
    sheet = stepped.sheet
    font = Font(max(sheet.width / 75, _LEAST_LETTERS))
    left = 5.4 * font.size
    top = sheet.height + 0.3 * font.size
    pitch = lettering.LEADING * font.size
    captions = [lettering.wrap(each.caption, font, sheet.width - 1.3 * left) for each in stepped.steps]
    count = Text((left - font.size, top), str(step + 1), Font(font.size, SOFT, bold=True), "step", "end")
    lines = [Text((left, top + k * pitch), line, font, "step") for k, line in enumerate(captions[step])]
    return Group("step", [count, *lines]), round(pitch * max(2, *map(len, captions)))


def _faded(mark: Mark) -> Mark:
    if isinstance(mark, Text):
        return replace(mark, font=replace(mark.font, colour=_paler(mark.font.colour)))
    stroke, fill = (colour and _paler(colour) for colour in (mark.style.stroke, mark.style.fill))
    return replace(mark, style=replace(mark.style, stroke=stroke, fill=fill))


@lru_cache(maxsize=64)
def _paler(colour: str) -> str:
    return "#" + bytes(round(255 - _FADED * (255 - part)) for part in bytes.fromhex(colour[1:])).hex()
