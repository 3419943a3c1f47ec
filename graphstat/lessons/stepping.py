"""A finished sheet taken apart into the steps that drew it. A mark's step is that of the element which it shows."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import NamedTuple

from graphstat.analysis.solution import Solution
from graphstat.geometry import Element, Measure, Step
from graphstat.lessons.findings import with_findings
from graphstat.sheet.marks import Box, Group, Mark, Sheet, Text
from graphstat.sheet.shows import GIVEN, RESULT, turn_of

_NOT_TABLES = ("projections", "key", "footnote", "title-block")
_AROUND_WRITING = 25.0  # mm, so that the lines before a step are in view with it


@dataclass(frozen=True)
class SheetStep:
    """A caption, and the box around the figures that the step draws in."""

    caption: str
    focus: Box | None


class SteppedMark(NamedTuple):
    """A mark with its step on the sheet. `turn` orders the marks of one step."""

    mark: Mark
    step: int
    turn: int


@dataclass(frozen=True)
class Stepped:
    """A sheet, its steps, and all its marks in the order of its groups."""

    sheet: Sheet
    steps: list[SheetStep]
    marks: list[SteppedMark]


class Stepper:
    """Steps a solution's sheets: what is given, the steps of the record, each figure that plots results, the tables."""

    def __init__(self, solution: Solution) -> None:
        self._title = solution.problem.title
        self._ok = solution.ok
        self._record = [step for step in solution.construction.steps if not step.given]
        self._firsts = [step.elements[0].index for step in self._record]

    def stepped(self, sheet: Sheet) -> Stepped:
        told = self._told(sheet)
        plots = [k for k, group in enumerate(sheet.groups) if _plots_results(group)]
        step_of_record = {k: step for step, k in enumerate(told, start=1)}
        step_of_plot = {k: step for step, k in enumerate(plots, start=len(told) + 1)}
        last = len(told) + len(plots) + 1

        marks: list[SteppedMark] = []
        boxes: dict[int, list[Box]] = defaultdict(list)
        texts: dict[int, list[Text]] = defaultdict(list)
        for k, group in enumerate(sheet.groups):
            own = [self._timed(mark, step_of_record, step_of_plot.get(k, last)) for mark in group.marks]
            marks += own
            if group.placing:
                box = Box.around(mark.box for mark in group.marks)
                for step in {each.step for each in own} - {0, last}:
                    boxes[step].append(box)
                for mark, step, _ in own:
                    if isinstance(mark, Text):
                        texts[step].append(mark)
            elif group.is_written:
                for mark, step, _ in own:
                    if step not in (0, last):
                        boxes[step].append(mark.box.grown(_AROUND_WRITING))

        captions = [self._opening(sheet)]
        captions += [with_findings(self._as_told(k, told), texts[step]) for k, step in step_of_record.items()]
        captions += [sheet.groups[k].caption.rstrip(".") + "." for k in plots]
        captions.append(self._ending(sheet))
        steps = [SheetStep(caption, Box.around(boxes[k]) if boxes[k] else None) for k, caption in enumerate(captions)]
        if sheet.cropped and all(each.step for each in marks):  # nothing in it is given
            return Stepped(sheet, steps[1:], [each._replace(step=each.step - 1) for each in marks])
        return Stepped(sheet, steps, marks)

    def _making(self, element: Element) -> int | None:
        """Which step of the record made an element; None if it is among the data."""
        begun = bisect_right(self._firsts, element.index)
        return begun - 1 if begun else None

    def _told(self, sheet: Sheet) -> list[int]:
        """The steps of the record that draw on this sheet, and any that only reasons between two such."""
        shown = {mark.shows for group in sheet.groups for mark in group.marks}
        making = {self._making(each) for each in shown if isinstance(each, Element)}
        drawing = {k for k in making if k is not None}
        between = {k + 1 for k in drawing if k + 2 in drawing}
        reasoning = {k for k in between if _reads_without_marks(self._record[k])}
        return sorted(drawing | reasoning)

    def _as_told(self, k: int, told: list[int]) -> Step:
        """A step of the record, abridged if the sheet leaves out the one that it follows from."""
        step = self._record[k]
        if step.abridged and k - 1 not in told:
            return replace(step, caption=step.abridged, concluded=False)
        return step

    def _timed(self, mark: Mark, step_of_record: dict[int, int], step_of_results: int) -> SteppedMark:
        shows = mark.shows or RESULT
        if isinstance(shows, Element):
            making = self._making(shows)
            step = 0 if making is None else step_of_record[making]
        elif shows is GIVEN:
            step = 0
        else:
            step = step_of_results
        return SteppedMark(mark, step, turn_of(shows))

    def _opening(self, sheet: Sheet) -> str:
        subject = sheet.title.removeprefix(f"{self._title}: ").rstrip(".")
        if any(group.is_written for group in sheet.groups):
            return f"{subject}. Begin with what is given."
        return f"{subject}. Begin with what is given, to scale."

    def _ending(self, sheet: Sheet) -> str:
        if any(group.is_written for group in sheet.groups):
            return "That ends the sheet. It is arithmetic only, and no drawing checks it."
        if all(group.placing or group.name in _NOT_TABLES for group in sheet.groups):
            return "The drawing is complete." if self._ok else "The drawing is complete, and a cross-check has failed."
        if self._ok:
            return "The tables gather the results, and the numerical route checks them."
        return "The tables gather the results, and a cross-check has failed."


def _reads_without_marks(step: Step) -> bool:
    """Whether a step states a result or is pure arithmetic. Any other tells the student to draw something."""
    return step.concluded or all(isinstance(each, Measure) for each in step.elements)


def _plots_results(group: Group) -> bool:
    """Whether this is a figure with results that no move drew. It takes a step of its own."""
    return group.placing is not None and any(mark.shows is RESULT for mark in group.marks)
