"""One step of a sheet as a picture for a slide."""

from dataclasses import replace
from functools import lru_cache
from itertools import islice

from graphstat.lessons.stepping import Stepped
from graphstat.sheet import lettering
from graphstat.sheet.marks import Group, Mark, Sheet, Text
from graphstat.sheet.style import SOFT, Font

_FADED = 0.5  # of its colour: what is left to the work of earlier steps


def slide(stepped: Stepped, step: int, name: str) -> Sheet:
    """The paper is lengthened for the caption, by the same amount for every step, so that nothing moves."""
    sheet, timed = stepped.sheet, iter(stepped.marks)
    last, groups = step == len(stepped.steps) - 1, []
    for group in sheet.groups:
        marks = [(mark, own) for mark, own, _ in islice(timed, len(group.marks)) if own <= step]
        if marks:
            groups.append(replace(group, marks=[m if last or own in (0, step) else _faded(m) for m, own in marks]))
    font = Font(sheet.width / 75)
    left, pitch = 5.4 * font.size, lettering.LEADING * font.size
    captions = [lettering.wrap(each.caption, font, sheet.width - 1.3 * left) for each in stepped.steps]
    top = sheet.height + 0.3 * font.size
    count = Text((left - font.size, top), str(step + 1), Font(font.size, SOFT, bold=True), "step", "end")
    lines = [Text((left, top + k * pitch), line, font, "step") for k, line in enumerate(captions[step])]
    height = sheet.height + round(pitch * max(2, *map(len, captions)))
    title = f"{sheet.title}, step {step + 1}"
    return replace(
        sheet, name=name, title=title, height=height, groups=[*groups, Group("step", [count, *lines])], warnings=()
    )


def _faded(mark: Mark) -> Mark:
    if isinstance(mark, Text):
        return replace(mark, font=replace(mark.font, colour=_paler(mark.font.colour)))
    stroke, fill = (colour and _paler(colour) for colour in (mark.style.stroke, mark.style.fill))
    return replace(mark, style=replace(mark.style, stroke=stroke, fill=fill))


@lru_cache(maxsize=64)
def _paler(colour: str) -> str:
    return "#" + bytes(round(255 - _FADED * (255 - part)) for part in bytes.fromhex(colour[1:])).hex()
