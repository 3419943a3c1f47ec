"""The record of a construction, looked up by place: figures are at true scale, so a mark lies where its move did."""

from bisect import bisect_right
from collections import Counter, defaultdict
from functools import cached_property

import numpy as np

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.quadrature import Array

DATA, RESULTS = -1, 10**9  # the turns of what is there from the start, and of what waits for the end
_CLOSE = 1e-5  # mm


class Record:
    """An element's turn is its index in the record. Places are in mm from a figure's origin."""

    def __init__(self, construction: Construction) -> None:
        self.elements, self.steps = construction.elements, construction.steps
        self._firsts = [step.elements[0].index for step in self.steps]
        untold = bool(self.steps) and self.steps[0].caption == construction.captions[0]
        self._given = len(self.steps[0].elements) if untold else 0
        points, lines = defaultdict(list), defaultdict(list)
        for element in self.elements:
            if isinstance(element, Point):
                points[element.figure].append((element.x, element.y, element.index))
            elif isinstance(element, Line) and element.role and element.length:
                lines[element.figure, element.role].append((*element.start, element.dx, element.dy, element.index))
        self._points = {figure: np.array(rows) for figure, rows in points.items()}
        self._lines = {key: np.array(rows) for key, rows in lines.items()}

    def step(self, turn: int) -> int:
        return bisect_right(self._firsts, turn) - 1

    def turn(self, index: int) -> int:
        element = self.elements[index]
        given = isinstance(element, Point) and element.move == "point" and element.figure == "space"
        return DATA if given or index < self._given else index

    def points(self, places: Array, per_mm: Array) -> tuple[str, list[list[int]]]:
        """The figure of the record that has most of these places, and the indices of its points at each."""
        wanted, best = _cells(places), ("space", defaultdict[int, list[int]](list))
        for figure, rows in self._points.items():
            cells, found = _cells(rows[:, :2] / per_mm), defaultdict(list)
            there = np.isin(cells, wanted)
            for cell, index in zip(cells[there].tolist(), rows[there, 2].tolist(), strict=True):
                found[cell].append(int(index))
            best = (figure, found) if len(found) > len(best[1]) else best
        return best[0], [best[1][cell] for cell in wanted.tolist()]

    def lines(self, figure: str, role: str, ends: Array, per_mm: Array) -> list[int]:
        """The indices of the lines of a role that pass through both ends."""
        if (rows := self._lines.get((figure, role))) is None or np.ptp(ends, axis=0).max() < _CLOSE:
            return []
        ways, apart = rows[:, 2:4] / per_mm, ends[:, None] - rows[:, :2] / per_mm
        off = np.abs(apart[..., 0] * ways[:, 1] - apart[..., 1] * ways[:, 0]).max(axis=0) / np.hypot(*ways.T)
        return [int(index) for index in rows[off < _CLOSE, 4]]

    def measuring(self, ordinates: Array, per_mm: float) -> int:
        """The last turn of the step that measured most of a diagram's ordinates, if one measured a fair share."""
        wanted = np.unique(_cells(np.abs(ordinates[np.abs(ordinates) > 0.01])[:, None] * [1, 0]))
        cells = _cells(self._measures[:, :1] / per_mm * [1, 0])
        there = np.isin(cells, wanted)
        found = zip(cells[there].tolist(), map(self.step, self._measures[there, 1].tolist()), strict=True)
        votes = Counter(step for _, step in sorted(set(found)))
        step = max(sorted(votes), key=votes.__getitem__, default=0)
        return self.steps[step].elements[-1].index if votes[step] > 0.3 * len(wanted) else RESULTS

    @cached_property
    def _measures(self) -> Array:
        made = (each for each in self.elements[self._given :] if isinstance(each, Measure) and each.move != "number")
        return np.array([(abs(each.value), each.index) for each in made]).reshape(-1, 2)


def _cells(places: Array) -> np.ndarray:
    """One number for each small square of the paper. The odd offset keeps round coordinates off their edges."""
    cells = np.floor(np.clip(np.nan_to_num(places), -2e3, 2e3) / _CLOSE + 0.381966).astype(np.int64)
    return cells[:, 0] * 2**31 + cells[:, 1]
