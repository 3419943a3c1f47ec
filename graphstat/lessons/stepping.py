"""A finished sheet taken apart into the steps that drew it.

Figures are at true scale, so each mark can be looked up in the record by where it lies.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from graphstat.analysis.solution import Solution
from graphstat.geometry import Line, Measure, Point
from graphstat.model.quadrature import Array
from graphstat.sheet.marks import XY, Box, Disc, Group, Mark, Placing, Sheet, Stroke, Text

DATA, RESULTS = -1, 10**9  # the turns of what is there from the start, and of what waits for the end
_CLOSE = 1e-5  # mm
_FURNITURE = ("caption", "scale", "scale-bar")
_GIVEN = ("axis", "body", "chord", "ground", "hanger", "hinge", "load", "ring", "support", "tie", "centre-line")
_FOUND = ("reaction", "resultant", "diagram", "tint", "true-curve", "stress", "value", "ordinate")
_FRAME = ("title-block", "key", "loads", "notes")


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
    """A mark's turn is the index in the record of the last element that it needs."""

    def __init__(self, solution: Solution) -> None:
        self._title, self._ok = solution.problem.title, solution.ok
        self._elements, self._steps = solution.construction.elements, solution.construction.steps
        self._firsts = [step.elements[0].index for step in self._steps]
        points, lines = defaultdict(list), defaultdict(list)
        for element in self._elements:
            if isinstance(element, Point):
                given = element.move == "point" and element.figure == "space"
                points[element.figure].append((element.x, element.y, DATA if given else element.index))
            elif isinstance(element, Line) and element.role and element.length:
                lines[element.figure, element.role].append((*element.start, element.dx, element.dy, element.index))
        self._points = {figure: np.array(rows) for figure, rows in points.items()}
        self._lines = {key: np.array(rows) for key, rows in lines.items()}

    def stepped(self, sheet: Sheet) -> Stepped:
        figures = [self._figure(group, group.placing) if group.placing else [] for group in sheet.groups]
        drawn = [
            (m, t) for g, ts in zip(sheet.groups, figures, strict=True) if ts for m, t in zip(g.marks, ts, strict=True)
        ]
        turns = [ts or self._beside(group, drawn) for group, ts in zip(sheet.groups, figures, strict=True)]
        drawing = {self._step(turn) for each in turns for turn in each if DATA < turn < RESULTS}
        # A step of pure arithmetic between two that draw is part of the story.
        used = sorted(drawing | {k + 1 for k in drawing if k + 2 in drawing})
        subject = sheet.title.removeprefix(f"{self._title}: ").rstrip(".")
        if not used:
            return Stepped(sheet, [SheetStep(f"{subject}.", None)], [(m, 0, 0) for g in sheet.groups for m in g.marks])
        counts = {step: count for count, step in enumerate(used, start=1)}
        marks: list[tuple[Mark, int, int]] = []
        boxes = defaultdict(list)
        for group, each in zip(sheet.groups, turns, strict=True):
            own = [0 if t == DATA else len(used) + 1 if t == RESULTS else counts[self._step(t)] for t in each]
            marks += zip(group.marks, own, each, strict=True)
            for step in set(own) if group.placing else ():
                boxes[step].append(Box.around(mark.box for mark in group.marks))
        verdict = "the numerical route checks it" if self._ok else "a cross-check has failed"
        steps = [SheetStep(f"{subject}. Begin by drawing what is given, to scale.", None)]
        steps += [
            SheetStep(self._steps[k].caption, Box.around(boxes[n]) if boxes[n] else None) for k, n in counts.items()
        ]
        return Stepped(
            sheet, [*steps, SheetStep(f"Each result is measured from the drawing, and {verdict}.", None)], marks
        )

    def _step(self, turn: int) -> int:
        return bisect_right(self._firsts, turn) - 1

    def _beside(self, group: Group, drawn: list[tuple[Mark, int]]) -> list[int]:
        """Tables wait for the end, and an upright between two figures for what stands at its foot."""
        if group.name != "projections":
            return [DATA if group.name in _FRAME else RESULTS] * len(group.marks)
        return _nearest([mark.points[-1] for mark in group.marks if isinstance(mark, Stroke)], drawn)

    def _figure(self, group: Group, placing: Placing) -> list[int]:
        marks, (x0, y0) = group.marks, placing.origin
        per_mm = np.array([placing.across, -placing.up])
        places = [_places(mark, placing) for mark in marks]
        local = np.array([place for each in places for place in each]).reshape(-1, 2) - (x0, y0)
        found = {figure: _look_up(rows[:, :2] / per_mm, rows[:, 2], local) for figure, rows in self._points.items()}
        figure = max(found, key=lambda name: len(set(found[name].tolist()) - {RESULTS}), default="space")
        if group.ordinate_scale is not None and len(set(found[figure].tolist())) < 6:
            return [self._measured(local[:, 1], placing.up)] * len(marks)
        parts = np.split(
            found.get(figure, np.full(len(local), RESULTS)), np.cumsum([len(each) for each in places])[:-1]
        )
        turns: list[int | None] = []
        for mark, each, part in zip(marks, places, parts, strict=True):
            hits = part[part != RESULTS]
            turn = int(hits.max()) if len(hits) > (len(part) / 2 if len(part) > 2 else 0) else None
            if isinstance(mark, Stroke) and len(each) == 2 and mark.role not in _GIVEN and not mark.about:
                on_line = self._on_line(figure, mark.role, (np.array(each) - (x0, y0)), per_mm)
                turn = turn if on_line is None else max(on_line, turn or DATA)
            turns.append(None if turn == DATA and (mark.role in _FOUND or isinstance(mark, Text)) else turn)
        return self._settled(marks, places, turns, figure)

    def _settled(
        self, marks: Sequence[Mark], places: list[list[XY]], turns: list[int | None], figure: str
    ) -> list[int]:
        """What is not in the record goes with its neighbours."""
        made = [turn for turn in turns if turn not in (None, DATA)]
        first = DATA if figure == "space" and any(m.role in _GIVEN for m in marks) else min(made, default=RESULTS)
        last = max(made, default=RESULTS)
        settled: list[int] = []
        for k, (mark, turn) in enumerate(zip(marks, turns, strict=True)):
            if mark.role in _FURNITURE or (mark.role in _GIVEN and figure == "space"):
                turn = first
            elif mark.role == "arrowhead" and k:
                turn = settled[-1]
            elif mark.role == "working":
                turn = last
            elif turn is None:
                turn = self._telling(mark.role, last) if mark.role in _FOUND else first
            settled.append(max(turn, first))
        drawn = [(mark, turn) for mark, turn in zip(marks, settled, strict=True) if mark.role not in _FURNITURE]
        loose = [k for k, mark in enumerate(marks) if turns[k] is None and len(places[k]) == 1 and _is_label(mark)]
        for k, turn in zip(loose, _nearest([places[k][0] for k in loose], drawn), strict=True):
            settled[k] = max(turn, settled[k])
        return settled

    def _telling(self, role: str, last: int) -> int:
        """The turn of the next step, if that speaks of this kind of result."""
        following = self._steps[self._step(last) + 1 :][:3] if last < RESULTS else []
        return next((step.elements[0].index for step in following if role in step.caption), last)

    def _on_line(self, figure: str, role: str, ends: Array, per_mm: Array) -> int | None:
        if (rows := self._lines.get((figure, role))) is None:
            return None
        ways, apart = rows[:, 2:4] / per_mm, ends[:, None] - rows[:, :2] / per_mm
        off = np.abs(apart[..., 0] * ways[:, 1] - apart[..., 1] * ways[:, 0]).max(axis=0) / np.hypot(*ways.T)
        return next((int(index) for index in rows[off < _CLOSE, 4]), None)

    @cached_property
    def _measures(self) -> Array:
        rows = [(abs(each.value), each.index) for each in self._elements if isinstance(each, Measure)]
        return np.array(rows).reshape(-1, 2)

    def _measured(self, heights: Array, per_mm: float) -> int:
        """A diagram is drawn in the step that measured most of its ordinates."""
        heights = np.unique(np.abs(heights[np.abs(heights) > 0.01]))
        known = np.column_stack([self._measures[:, 0] / per_mm, np.zeros(len(self._measures))])
        turns = _look_up(known, self._measures[:, 1], np.column_stack([heights, np.zeros(len(heights))]))
        votes = Counter(self._step(turn) for turn in turns.tolist() if turn != RESULTS)
        return self._steps[votes.most_common(1)[0][0]].elements[-1].index if votes else RESULTS


def _is_label(mark: Mark) -> bool:
    return not isinstance(mark, Disc) and bool(mark.about)


def _places(mark: Mark, placing: Placing) -> list[XY]:
    """Where on the paper the things lie that a mark shows."""
    if isinstance(mark, Disc):
        return [mark.at]
    if mark.about:
        return [(placing.origin[0] + x / placing.across, placing.origin[1] - y / placing.up) for x, y in mark.about]
    return list(mark.points) if isinstance(mark, Stroke) else []


def _look_up(known: Array, turns: Array, wanted: Array) -> Array:
    """The earliest turn of the known points at each wanted one, or RESULTS where there is none."""

    def keys(points: Array) -> np.ndarray:
        # The odd offset keeps round coordinates off the edges of the cells.
        cells = np.floor(np.clip(points, -2e3, 2e3) / _CLOSE + 0.381966).astype(np.int64)
        return cells[:, 0] * 2**31 + cells[:, 1]

    if not len(known):
        return np.full(len(wanted), RESULTS)
    order = np.lexsort((turns, keys(known)))
    cells, asked = keys(known)[order], keys(wanted)
    at = np.minimum(np.searchsorted(cells, asked), len(cells) - 1)
    return np.where(cells[at] == asked, turns[order][at], RESULTS).astype(int)


def _nearest(places: list[XY], drawn: list[tuple[Mark, int]]) -> list[int]:
    """For each place, the turn of the nearest line or dot; the earliest, of several."""
    kept = [(m, turn) for m, turn in drawn if not isinstance(m, Text) and not _is_label(m) and m.role != "tint"]
    if not kept or not places:
        return [DATA] * len(places)
    shapes = [
        shapely.Point(m.at) if isinstance(m, Disc) else shapely.LineString([*m.points, m.points[-1]]) for m, _ in kept
    ]
    distances = shapely.distance(shapely.points(places)[:, None], np.array(shapes))
    turns = np.where(distances <= distances.min(axis=1)[:, None] + 0.01, [turn for _, turn in kept], RESULTS)
    return [int(turn) for turn in turns.min(axis=1)]
