"""Lessons: the recorded construction, to step through and to drag."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from graphstat.analysis.solution import Solution
from graphstat.gc_pause import gc_paused
from graphstat.lessons.slideshow import slide
from graphstat.lessons.stepping import Stepper
from graphstat.sheet.marks import Sheet

if TYPE_CHECKING:
    from graphstat.lessons.scene import Scene


def lesson(solution: Solution, scenes: "Sequence[Scene]", sheets: Sequence[Sheet]) -> bytes:
    """One self-contained page: the scenes that can be dragged, and then each sheet, step by step."""
    from graphstat.lessons.packing import Packer
    from graphstat.lessons.page import page

    with gc_paused():
        packer = Packer(solution)
        stepper = Stepper(solution)
        parts = [packer.scene(scene) for scene in scenes]
        for sheet in sheets:
            subject = sheet.title.removeprefix(f"{solution.problem.title}: ")
            title = f"Sheet {sheet.number}: {subject}" if sheet.count > 1 else f"Sheet: {subject}"
            parts.append(packer.sheet(stepper.stepped(sheet), title))
        decimal = sheets[0].decimal if sheets else solution.problem.sheet.decimal
    return page(solution.problem.title, {"parts": parts, "styles": packer.styles}, decimal)


def slides(solution: Solution, sheets: Sequence[Sheet]) -> list[Sheet]:
    """One sheet for each step, with its caption."""
    stepper = Stepper(solution)
    steps = [(stepped, k) for stepped in map(stepper.stepped, sheets) for k in range(len(stepped.steps))]
    digits = max(2, len(str(len(steps))))
    return [slide(*step, f"{sheets[0].name}-step-{count:0{digits}}") for count, step in enumerate(steps, start=1)]
