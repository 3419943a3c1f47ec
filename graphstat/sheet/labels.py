"""Label placement: each label takes the nearest clear place, moves out on a leader, or gives way."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, product

import numpy as np
import shapely
from numpy.typing import NDArray

from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Box, Mark, Stroke, Text
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import THIN, Font, Style, solid

Array = NDArray[np.float64]

_CLEARANCE = 0.3
_AIR = 0.65  # a line that passes nearer than this seems to touch small lettering
_WITHIN_REACH = 2.2  # a label may be thought to name any line as near as this
_HOOK = 0.5  # a capital J hangs out to the left of its width, towards any words before it
_INSIDE_A_FRAME = 0.6
_LEADER_FROM = 4.0  # a label farther than this from its point is tied to it
_NEAR = (0.0, 1.2, 2.6)  # the distances that are tried, in mm
SHORTEST_LEADER = 5.0
_FAR = (SHORTEST_LEADER, 8.0, 11.5, 15.5, 20.0, 27.0, 36.0, 50.0, 70.0)
_TURNS = (0, 22, -22, 45, -45, 68, -68, 90, -90, 112, -112, 135, -135, 158, -158, 180)  # degrees

# Costs, as mm of distance.
_FAINT = 6.0  # for crossing a faint line
_FIRM = 40.0  # for crossing any other
_GRAZING = 2.5  # for having too little air
_TURNING = 2.2  # for each radian turned
_TURNING_A_POINTER = 9.0  # its direction was chosen to lead out of the body
_OTHER_ANCHOR = 0.7
_LEADER = 2.0
_RIVAL = 1.6  # for each other line so near that a label which flanks a line might be taken for its name

_OUTWARD = np.array([-1.0, -1.0, 1.0, 1.0])
_FROM_LETTERING = _OUTWARD * (_CLEARANCE + np.array([0.8, 0.2, 0.8, 0.2]))  # words side by side need more air
_BATCH = 24
_CROWD = 400  # of more optional labels than this, only one is tried in each cell
_CELL = 5.0  # mm


@dataclass(frozen=True)
class Label:
    """`lines` of text for a thing at any of `anchors`, best `gap` away in the direction `towards`.

    An `optional` label, whose value a table or its neighbours supply, is left out if it cannot stand close by.
    One that `flanks` a line has its anchors on it and `towards` square to it, and hugs one side or the other.
    One that `points` always has a leader, with an arrowhead.
    """

    lines: tuple[tuple[str, Font], ...]
    anchors: Sequence[XY]
    towards: XY
    gap: float
    optional: bool
    swing: float
    role: str
    shows: Shows | None = None
    framed: bool = False
    flanks: bool = False
    points: bool = False

    @property
    def size(self) -> XY:
        height = sum(font.size * 1.15 for _, font in self.lines) - 0.11 * self.lines[-1][1].size
        width = max(lettering.width(text, font) for text, font in self.lines)
        if any(len(text) > 1 and text.startswith("J") for text, _ in self.lines):
            width += 2 * _HOOK
        return width + 2 * self._margin, height + 2 * self._margin

    @property
    def _margin(self) -> float:
        return _INSIDE_A_FRAME if self.framed else 0.0

    def boxes(self, trials: Array) -> Array:
        """The box for each trial (anchor, turn, distance): it touches that point with its side or corner."""
        angles = math.atan2(self.towards[1], self.towards[0]) + trials[:, 1]
        way = np.column_stack([np.cos(angles), np.sin(angles)])
        half = np.array(self.size) / 2
        touching = np.array(self.anchors)[trials[:, 0].astype(int)] + way * (self.gap + trials[:, 2:3])
        centres = touching + half * np.clip(2.2 * way, -1, 1)
        if self.flanks:
            abreast = touching + way * (np.abs(way) @ (half + _AIR))[:, None]
            centres = np.where(trials[:, 2:3] > 0, centres, abreast)
        return np.hstack([centres - half, centres + half])

    def first_choice(self) -> Box:
        length = math.hypot(*self.towards) or 1.0
        ux, uy = self.towards[0] / length, self.towards[1] / length
        width, height = self.size
        x, y = self.anchors[0]
        gap = self.gap + SHORTEST_LEADER if self.points else self.gap
        x = x + ux * gap + width / 2 * max(-1, min(1, 2.2 * ux))
        y = y + uy * gap + height / 2 * max(-1, min(1, 2.2 * uy))
        return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    def written(self, box: Box) -> Iterator[Mark]:
        if self.framed:
            style = Style(self.lines[0][1].colour, THIN)
            yield Stroke(box.corners, style, "frame", closed=True, shows=self.shows)
        top = box.top + self._margin
        for text, font in self.lines:
            at = (box.left + box.right) / 2, top + lettering.ASCENT * font.size
            yield Text(at, text, font, self.role, "middle", shows=self.shows)
            top += 1.15 * font.size


@cache
def _trials(anchors: int, swing: float, optional: bool, flanks: bool, points: bool) -> Array:
    """Rows (anchor, turn, distance, cost), cheapest first."""
    distances = list(_NEAR if swing and not flanks else _NEAR[:1])
    if points:
        distances = []
    if not optional:
        distances += _FAR
    turning = _TURNING_A_POINTER if points else _TURNING
    rows = []
    for anchor, distance, degrees in product(range(anchors), distances, _TURNS):
        on_leader = distance > _LEADER_FROM
        is_allowed = abs(degrees) <= swing and not (flanks and degrees % 180)
        if is_allowed or on_leader:
            turn = math.radians(degrees)
            cost = distance + turning * abs(turn) + _OTHER_ANCHOR * anchor
            rows.append((anchor, turn, distance, cost + _LEADER if on_leader else cost))
    return np.array(sorted(rows, key=lambda row: row[3]))


class Placer:
    """Places the labels of one figure in turn, clear of its marks and of one another."""

    def __init__(self, marks: Sequence[Mark]) -> None:
        segments: list[tuple[XY, XY]] = []
        costs: list[float] = []
        for mark in marks:
            if isinstance(mark, Text):
                continue
            if isinstance(mark, Stroke) and mark.style.stroke is None and len(mark.points) > 3:
                continue  # a tint, which lettering may lie on
            points = mark.points if isinstance(mark, Stroke) else mark.box.corners
            closed = not isinstance(mark, Stroke) or mark.closed
            segments += pairwise([*points, points[0]] if closed else points)
            costs += [_FAINT if mark.style.faint else _FIRM] * (len(segments) - len(costs))
        self._lines = shapely.STRtree(shapely.linestrings(segments) if segments else [])
        self._costs = np.array(costs)
        self._taken: Array = np.array([mark.box for mark in marks if isinstance(mark, Text)]).reshape(-1, 4)
        self._leaders: list[shapely.LineString] = []

    def place(self, label: Label) -> list[Mark]:
        best = self._best_place(label)
        if best is None:
            return []
        box, leader = best
        self._taken = np.vstack([self._taken, box])
        marks: list[Mark] = list(label.written(box))
        if leader is not None:
            self._leaders.append(shapely.LineString(leader))
            marks.append(Stroke(leader, Style(label.lines[0][1].colour, THIN), "leader", shows=label.shows))
            if label.points:
                marks.append(Stroke(_head(*leader), solid(label.lines[0][1].colour), "leader", True, shows=label.shows))
        return marks

    def _best_place(self, label: Label) -> tuple[Box, tuple[XY, XY] | None] | None:
        """Its box and any leader. Trials are costed in batches, until none that is left could be cheaper."""
        trials = _trials(len(label.anchors), label.swing, label.optional, label.flanks, label.points)
        own_costs = trials[:, 3]
        boxes = label.boxes(trials)
        # An optional label gives way even to a faint line.
        wariness = _FIRM if label.optional else 1
        least = _FIRM if label.optional else math.inf
        best = None
        batch = slice(0, 3)
        while batch.start < len(trials) and own_costs[batch.start] < least:
            rivalry = self._rivalry(boxes[batch]) if label.flanks else 0.0
            costs = np.round(own_costs[batch] + self._obstruction(boxes[batch], wariness) + rivalry, 6)
            for k in np.argsort(costs, kind="stable").tolist():
                if costs[k] >= least:
                    break
                box = Box(*boxes[batch][k].tolist())
                leader = self._leader(label, trials[batch][k], box)
                cost = costs[k] if leader is None else costs[k] + self._leader_cost(leader)
                if cost < least:
                    least = cost
                    best = box, leader
            worth_trying = int(np.searchsorted(own_costs, least))
            batch = slice(batch.stop, max(batch.stop + 1, min(batch.stop + _BATCH, worth_trying)))
        return best

    def _obstruction(self, boxes: Array, wariness: float) -> Array:
        """What each box costs for the lines in its way. None may lie on lettering."""
        costs = np.full(len(boxes), np.inf)
        free = ~self._on_lettering(boxes)
        if free.any():
            costs[free] = self._lines_in_the_way(boxes[free], wariness)
        return costs

    def _rivalry(self, boxes: Array) -> Array:
        """What each box costs for having more lines than one within reach."""
        near, _ = self._lines.query(shapely.box(*(boxes + _WITHIN_REACH * _OUTWARD).T), predicate="intersects")
        rivals = np.bincount(near, minlength=len(boxes)) - 1
        return np.asarray(_RIVAL * np.clip(rivals, 0, 2))

    def _on_lettering(self, boxes: Array) -> NDArray[np.bool_]:
        left, top, right, bottom = (boxes + _FROM_LETTERING).T[:, :, None]
        taken_left, taken_top, taken_right, taken_bottom = self._taken.T
        clash = (left < taken_right) & (right > taken_left) & (top < taken_bottom) & (bottom > taken_top)
        return np.asarray(clash.any(axis=1))

    def _lines_in_the_way(self, boxes: Array, wariness: float) -> Array:
        near, lines = self._lines.query(shapely.box(*(boxes + _AIR * _OUTWARD).T), predicate="intersects")
        costs = np.zeros(len(boxes))
        if len(near) or self._leaders:
            shapes = shapely.box(*(boxes + _CLEARANCE * _OUTWARD).T)
            crosses = shapely.intersects(shapes[near], self._lines.geometries[lines])
            costs += wariness * np.bincount(near, self._costs[lines] * crosses, len(boxes))
            costs[near] += _GRAZING
            for leader in self._leaders:
                costs += wariness * _FIRM * shapely.intersects(shapes, leader)
        return costs

    @staticmethod
    def _leader(label: Label, trial: Array, box: Box) -> tuple[XY, XY] | None:
        anchor, _, distance, _ = trial
        if distance < _LEADER_FROM:
            return None
        x, y = label.anchors[int(anchor)]
        box = box.grown(0.5)
        return (x, y), (min(max(x, box.left), box.right), min(max(y, box.top), box.bottom))

    def _leader_cost(self, leader: tuple[XY, XY]) -> float:
        through_text = shapely.intersects(shapely.box(*self._taken.T), shapely.LineString(leader))
        return _FIRM * float(np.sum(through_text))


def _head(tip: XY, tail: XY) -> list[XY]:
    """The corners of a leader's arrowhead."""
    way = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    return [tip, *((tip[0] + 1.7 * math.cos(way + turn), tip[1] + 1.7 * math.sin(way + turn)) for turn in (-0.2, 0.2))]


def place_labels(labels: Sequence[Label], marks: Sequence[Mark]) -> list[Mark]:
    """Labels that must appear choose first, and then the others, each in the order given."""
    if not labels:
        return []
    placer = Placer(marks)
    optional = [label for label in labels if label.optional]
    if len(optional) > _CROWD:
        cells: dict[tuple[float, ...], Label] = {}
        for label in optional:
            cells.setdefault(tuple(each // _CELL for each in label.anchors[0]), label)
        optional = list(cells.values())
    ordered = [*(label for label in labels if not label.optional), *optional]
    return [mark for label in ordered for mark in placer.place(label)]
