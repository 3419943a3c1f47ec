"""A finished sheet taken apart into the steps that drew it."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from graphstat.analysis.solution import Solution
from graphstat.lessons.record import DATA, RESULTS, Record
from graphstat.lessons.turns import NEAR, NOTES, is_diagram, nearest, places_of, turns
from graphstat.sheet.marks import Box, Group, Mark, Placing, Sheet, Stroke, Text

_FRAME = ("title-block", "key", "loads", "notes")
_LONGEST = 200  # letters, to which a caption may grow with what its step found
_FINDING = re.compile(r"= [−\d]")


@dataclass(frozen=True)
class SheetStep:
    caption: str
    focus: Box | None


@dataclass(frozen=True)
class Stepped:
    """For each mark of the sheet, in order: its step, and its turn, which orders the marks of one step."""

    sheet: Sheet
    steps: list[SheetStep]
    marks: list[tuple[Mark, int, int]]


class Stepper:
    """First what is given; then the steps of the record; each figure that only plots results; and the tables."""

    def __init__(self, solution: Solution) -> None:
        self._title, self._ok, self._record = solution.problem.title, solution.ok, Record(solution.construction)

    def stepped(self, sheet: Sheet) -> Stepped:
        record, timed = self._record, self._turns(sheet)
        told = self._told(sheet, timed)
        plots = [k for k, group in enumerate(sheet.groups) if group.placing and _plotted(timed[k])]
        own = {k: count for count, k in enumerate(plots, start=len(told) + 1)}
        subject = sheet.title.removeprefix(f"{self._title}: ").rstrip(".")
        verdict = "the numerical route checks them" if self._ok else "a cross-check has failed"
        captions = [f"{subject}. Begin with what is given, to scale.", *(record.steps[k].caption for k in told)]
        captions += [
            *(f"{sheet.groups[k].caption.rstrip('.')}." for k in plots),
            f"The tables gather the results, and {verdict}.",
        ]
        marks: list[tuple[Mark, int, int]] = []
        boxes, texts, last = defaultdict(list), defaultdict[int, list[Text]](list), len(captions) - 1
        for k, (group, each) in enumerate(zip(sheet.groups, timed, strict=True)):
            steps = {turn: min(bisect_left(told, record.step(turn)) + 1, len(told)) for turn in set(each)}
            steps |= {DATA: 0, RESULTS: own.get(k, last)}
            marks += [(mark, steps[turn], turn) for mark, turn in zip(group.marks, each, strict=True)]
            if group.placing:
                box = Box.around(mark.box for mark in group.marks)
                for step in {steps[turn] for turn in each} - {0, last}:
                    boxes[step].append(box)
                for mark, turn in zip(group.marks, each, strict=True):
                    texts[steps[turn]] += [mark] if isinstance(mark, Text) and DATA < turn < RESULTS else []
        focuses = [Box.around(boxes[k]) if boxes[k] else None for k in range(len(captions))]
        return Stepped(
            sheet, [SheetStep(_with_findings(c, texts[k]), focuses[k]) for k, c in enumerate(captions)], marks
        )

    def _told(self, sheet: Sheet, timed: list[list[int]]) -> list[int]:
        """The steps of the record that draw on this sheet, and any of pure arithmetic between two such."""
        drawing = {
            turn
            for group, each in zip(sheet.groups, timed, strict=True)
            for mark, turn in zip(group.marks, each, strict=True)
            if group.placing and mark.role != "dimension"
        }
        used = set(map(self._record.step, drawing - {DATA, RESULTS}))
        return sorted(used | {k + 1 for k in used if k + 2 in used})

    def _turns(self, sheet: Sheet) -> list[list[int]]:
        record, groups = self._record, sheet.groups
        timed = [turns(record, group, group.placing) if group.placing else [] for group in groups]
        made = {t for group, each in zip(groups, timed, strict=True) if not is_diagram(group) for t in each}
        steps = [record.step(turn) for turn in made - {DATA, RESULTS}]
        for group, each in zip(groups, timed, strict=True):
            # A diagram that was measured in the course of another sheet is only plotted here.
            if is_diagram(group) and not (steps and min(steps) <= record.step(each[0]) <= max(steps) + NEAR):
                each[:] = [RESULTS] * len(each)
        drawn = [
            pair for group, each in zip(groups, timed, strict=True) for pair in zip(group.marks, each, strict=False)
        ]
        for group, each in zip(groups, timed, strict=True):
            if group.placing:
                _follow_partners(group, group.placing, each, drawn)
                _follow_reactions(group, each, drawn)
            elif group.name == "projections":
                # An upright between two figures waits for what stands at its foot.
                each += nearest(
                    [mark.points[-1] if isinstance(mark, Stroke) else mark.at for mark in group.marks], drawn
                )
            else:
                each += [DATA if group.name in _FRAME else RESULTS] * len(group.marks)
        return timed


def _plotted(timed: list[int]) -> bool:
    """Whether a figure has more than a note that the record does not hold."""
    return timed.count(RESULTS) > 3


def _follow_partners(group: Group, placing: Placing, timed: list[int], drawn: list[tuple[Mark, int]]) -> None:
    """A frame is given, but its forces and spaces are lettered as they are found in the force diagram."""
    values = [k for k, mark in enumerate(group.marks) if mark.role == "bar-value"]
    found = {mark.pair: turn for mark, turn in drawn if isinstance(mark, Stroke) and mark.role == "bar-force"}
    if not values or not found:
        return
    last = max(found.values())
    bars = [(m, found.get(m.pair, last)) for m in group.marks if isinstance(m, Stroke) and m.role == "bar"]
    outer = min((turn for mark, turn in drawn if mark.role == "space" and turn > DATA), default=last)
    for k, mark in enumerate(group.marks):
        if timed[k] == RESULTS or mark.role == "space":
            timed[k] = (
                timed[k - 1]
                if mark.role == "arrowhead"
                else min(outer, last)
                if mark.role in ("reaction", "space")
                else last
            )
    for k, turn in zip(values, nearest([places_of(group.marks[k], placing)[0] for k in values], bars), strict=True):
        timed[k] = turn


def _follow_reactions(group: Group, timed: list[int], drawn: list[tuple[Mark, int]]) -> None:
    """A figure that only states the problem gets its reactions when another figure finds them."""
    late = [k for k, turn in enumerate(timed) if turn == RESULTS]
    if {group.marks[k].role for k in late} - NOTES == {"reaction"}:
        found = min(turn for mark, turn in drawn if mark.role == "reaction")
        for k in late:
            timed[k] = found


def _with_findings(caption: str, texts: Iterable[Text]) -> str:
    """A caption with no numbers of its own takes those that its step letters on the sheet."""
    found = [text for text in texts if text.role not in ("scale", "caption", "reaction")]
    working = " ".join(text.text for text in found if text.role == "working")
    sums = [each.rstrip(".") for each in working.split(". ") if _FINDING.search(each)]
    labels = [text.text for text in found if text.role != "working" and _FINDING.search(text.text)]
    kept: list[str] = []
    for each in dict.fromkeys([] if _FINDING.search(caption) else sums or labels):
        kept += [each] if len(kept) < 3 and len(caption) + len("; ".join([*kept, each])) < _LONGEST else []
    return f"{caption} Here {'; '.join(kept)}." if kept else caption
