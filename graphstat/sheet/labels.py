"""Label placement: each label takes the nearest clear place, moves out on a leader, or gives way."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, product
from typing import NamedTuple

from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Box, Disc, Edges, Mark, Stroke, Text, box_of
from graphstat.sheet.obstacles import PaperGrid, Segment, touches, widened
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import THIN, Font, Style, solid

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

_FROM_LETTERING = (_CLEARANCE + 0.8, _CLEARANCE + 0.2)  # across and down: words side by side need more air
_CROWD = 400  # of more optional labels than this, only one is tried in each cell
_CELL = 5.0  # mm


class _LabelSpot(NamedTuple):
    """A place to try: a `distance` from one of a label's anchors, at a `turn` in radians from the best direction."""

    anchor: int
    turn: float
    distance: float
    cost: float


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

    def choices(self) -> Iterator[tuple[_LabelSpot, Edges]]:
        """Each spot, cheapest first, with the box that touches it with its side or corner."""
        best_angle = math.atan2(self.towards[1], self.towards[0])
        width, height = self.size
        half_width, half_height = width / 2, height / 2
        for spot in _spots(len(self.anchors), self.swing, self.optional, self.flanks, self.points):
            anchor, turn, distance, _ = spot
            ux, uy = math.cos(best_angle + turn), math.sin(best_angle + turn)
            x, y = self.anchors[anchor]
            x, y = x + ux * (self.gap + distance), y + uy * (self.gap + distance)
            if self.flanks and not distance:
                abreast = abs(ux) * (half_width + _AIR) + abs(uy) * (half_height + _AIR)
                x, y = x + ux * abreast, y + uy * abreast
            else:
                x, y = x + half_width * _lean(ux), y + half_height * _lean(uy)
            yield spot, (x - half_width, y - half_height, x + half_width, y + half_height)

    def first_choice(self) -> Box:
        length = math.hypot(*self.towards) or 1.0
        ux, uy = self.towards[0] / length, self.towards[1] / length
        width, height = self.size
        x, y = self.anchors[0]
        gap = self.gap + SHORTEST_LEADER if self.points else self.gap
        x = x + ux * gap + width / 2 * _lean(ux)
        y = y + uy * gap + height / 2 * _lean(uy)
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


def _lean(part: float) -> float:
    """How far a box's middle lies from the point that it touches, in halves of its size, for a direction's x or y."""
    lean = 2.2 * part
    return lean if -1 < lean < 1 else math.copysign(1, lean)


@cache
def _spots(anchors: int, swing: float, optional: bool, flanks: bool, points: bool) -> list[_LabelSpot]:
    """Cheapest first."""
    distances = list(_NEAR if swing and not flanks else _NEAR[:1])
    if points:
        distances = []
    if not optional:
        distances += _FAR
    turning = _TURNING_A_POINTER if points else _TURNING
    spots = []
    for anchor, distance, degrees in product(range(anchors), distances, _TURNS):
        on_leader = distance > _LEADER_FROM
        is_allowed = abs(degrees) <= swing and not (flanks and degrees % 180)
        if is_allowed or on_leader:
            turn = math.radians(degrees)
            cost = distance + turning * abs(turn) + _OTHER_ANCHOR * anchor
            spots.append(_LabelSpot(anchor, turn, distance, cost + _LEADER if on_leader else cost))
    return sorted(spots, key=lambda spot: spot.cost)


class Placer:
    """Places the labels of one figure in turn, clear of its marks and of one another."""

    def __init__(self, marks: Sequence[Mark]) -> None:
        self._lettering: PaperGrid[Box] = PaperGrid()
        self._leaders: list[Segment] = []
        self._lines: PaperGrid[int] = PaperGrid()  # by their places in the next two lists
        self._segments: list[Segment] = []
        self._costs: list[float] = []
        for mark in marks:
            if isinstance(mark, Text):
                self._take(mark.box)
                continue
            cost = _FAINT if mark.style.faint else _FIRM
            for start, end in pairwise(_outline(mark)):
                self._lines.add(len(self._segments), box_of(start, end))
                self._segments.append((*start, *end))
                self._costs.append(cost)

    def _take(self, box: Box) -> None:
        self._lettering.add(box, box)

    def place(self, label: Label) -> list[Mark]:
        best = self._best_place(label)
        if best is None:
            return []
        box, leader = best
        self._take(box)
        marks: list[Mark] = list(label.written(box))
        if leader is not None:
            self._leaders.append((*leader[0], *leader[1]))
            marks.append(Stroke(leader, Style(label.lines[0][1].colour, THIN), "leader", shows=label.shows))
            if label.points:
                marks.append(Stroke(_head(*leader), solid(label.lines[0][1].colour), "leader", True, shows=label.shows))
        return marks

    def _best_place(self, label: Label) -> tuple[Box, tuple[XY, XY] | None] | None:
        """Its box and any leader. Spots are costed in turn, until none that is left could be cheaper."""
        least = _FIRM if label.optional else math.inf
        best = None
        for spot, edges in label.choices():
            if spot.cost >= least:
                break
            if self._is_on_lettering(edges):
                continue
            cost = spot.cost + self._obstruction(edges, is_optional=label.optional, limit=least - spot.cost)
            if cost < least and label.flanks:
                cost += self._rivalry(edges)
            cost = round(cost, 6)
            if cost >= least:
                continue
            box = Box(*edges)
            leader = _leader(label.anchors[spot.anchor], box) if spot.distance > _LEADER_FROM else None
            if leader is not None:
                cost += self._leader_cost(*leader)
            if cost < least:
                least = cost
                best = box, leader
        return best

    def _is_on_lettering(self, box: Edges) -> bool:
        left, top, right, bottom = with_air = widened(box, *_FROM_LETTERING)
        for taken_left, taken_top, taken_right, taken_bottom in self._lettering.near(with_air):
            if left < taken_right and right > taken_left and top < taken_bottom and bottom > taken_top:
                return True
        return False

    def _obstruction(self, box: Edges, *, is_optional: bool, limit: float) -> float:
        """What a box costs for the lines in its way. Once that is seen to pass the `limit`, it is infinite."""
        # An optional label gives way even to a faint line.
        wariness = _FIRM if is_optional else 1
        with_air = widened(box, _AIR, _AIR)
        with_clearance = widened(box, _CLEARANCE, _CLEARANCE)
        grazing = crossing = 0.0
        for k in set(self._lines.near(with_air)):
            if touches(self._segments[k], with_air):
                grazing = _GRAZING
                if touches(self._segments[k], with_clearance):
                    crossing += wariness * self._costs[k]
                if grazing + crossing > limit:
                    return math.inf
        for leader in self._leaders:
            if touches(leader, with_clearance):
                crossing += wariness * _FIRM
        return crossing + grazing

    def _rivalry(self, box: Edges) -> float:
        """What a box costs for having more lines than one within reach."""
        reach = widened(box, _WITHIN_REACH, _WITHIN_REACH)
        rivals = sum(touches(self._segments[k], reach) for k in set(self._lines.near(reach))) - 1
        return _RIVAL * min(max(rivals, 0), 2)

    def _leader_cost(self, start: XY, end: XY) -> float:
        """For the lettering that it passes through."""
        near = set(self._lettering.near(box_of(start, end)))
        return _FIRM * sum(touches((*start, *end), taken) for taken in near)


def _outline(mark: Stroke | Disc) -> Sequence[XY]:
    """The corners of the line that lettering should not cross."""
    if isinstance(mark, Disc):
        corners = mark.box.corners
        return [*corners, corners[0]]
    if mark.style.stroke is None and len(mark.points) > 3:
        return []  # a tint, which lettering may lie on
    return [*mark.points, mark.points[0]] if mark.closed else mark.points


def _leader(anchor: XY, box: Box) -> tuple[XY, XY]:
    """From the anchor to just short of the box."""
    x, y = anchor
    box = box.grown(0.5)
    return anchor, (min(max(x, box.left), box.right), min(max(y, box.top), box.bottom))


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
