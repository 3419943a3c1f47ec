"""Two links taken together: a hinge where their lines meet, or a slide if they never do."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from graphstat.constructions.force_polygon import Force
from graphstat.constructions.three_forces import resolve
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.frame.construction.form import FrameForm

_PARALLEL = 1e-9
_Item = TypeVar("_Item")


class RigidMotion(NamedTuple):
    """A small movement of a body: by the segment `shift`, and then by the angle `turn` about `centre`."""

    shift: Line
    centre: Point
    turn: Measure


@dataclass(frozen=True)
class Hinge:
    """Two links whose lines meet at `point`.

    They pass any force through it, and let a body turn about it.
    """

    form: FrameForm
    first: Line
    second: Line
    point: Point

    def components(self, start: Point, end: Point) -> tuple[Point, list[Measure]]:
        """The corner on the way from one vertex of a force polygon to another, and the force in each link."""
        board = self.form.board
        _, second_side = resolve(board, board.join(start, end), self.first, self.second)
        corner = second_side.start
        first = board.measure(start, corner, self.first, role="force")
        second = board.measure(corner, end, self.second, role="force")
        return corner, [first, second]

    def resolve(self, force: Force) -> list[Measure]:
        """The forces in the links that together are a force through the hinge."""
        _, sizes = self.components(*self.form.polygon([force], "components").vertices)
        return sizes

    def fit(self, amounts: Sequence[Measure]) -> RigidMotion:
        """A motion by so much along each link. As in Williot's diagram, two perpendiculars meet."""
        board = self.form.board
        squares = [
            board.perpendicular(line, board.lay_off(board.origin, line, amount))
            for line, amount in zip((self.first, self.second), amounts, strict=True)
        ]
        shift = board.join(board.origin, board.intersect(*squares))
        return RigidMotion(shift, self.point, self.form.nil)

    def freedom(self, amount: Measure) -> RigidMotion:
        """So much of the one motion that the links allow."""
        board = self.form.board
        return RigidMotion(board.join(board.origin, board.origin), self.point, amount)


class Slide:
    """A link, with a couple or a parallel link.

    They pass a parallel force on any line, and let a body slide.
    """

    def __init__(self, form: FrameForm, lines: Sequence[Line | None]) -> None:
        self.form = form
        self._is_swapped = lines[0] is None
        first, second = self._in_order(lines)
        assert first is not None
        self.line = first
        # What a unit of the second link gives: its moment about the first, and its part along it.
        self._lever = form.one if second is None else form.board.offset(first.start, second)
        self._along = form.nil if second is None else self._part_along(second)

    def resolve(self, force: Force) -> list[Measure]:
        second = self.form.board.ratio(self.form.moment(force, self.line.start), self._lever)
        first = force.size * self._part_along(force.line_of_action) - second * self._along
        return self._in_order([first, second])

    def fit(self, amounts: Sequence[Measure]) -> RigidMotion:
        board = self.form.board
        first, second = self._in_order(amounts)
        shift = board.join(board.origin, board.lay_off(board.origin, self.line, first))
        turn = board.ratio(second - first * self._along, self._lever)
        return RigidMotion(shift, self.line.start, turn)

    def freedom(self, amount: Measure) -> RigidMotion:
        board = self.form.board
        across = board.perpendicular(self.line, board.origin)
        shift = board.join(board.origin, board.lay_off(board.origin, across, amount))
        return RigidMotion(shift, self.line.start, self.form.nil)

    def _part_along(self, unit: Line) -> Measure:
        board = self.form.board
        return board.measure(board.origin, board.lay_off(board.origin, unit), self.line)

    def _in_order(self, pair: Sequence[_Item]) -> list[_Item]:
        return list(reversed(pair) if self._is_swapped else pair)


def pair_of(form: FrameForm, lines: Sequence[Line | None]) -> Hinge | Slide:
    first, second = lines
    if first is None or second is None or first.sine(second) < _PARALLEL:
        return Slide(form, lines)
    return hinge_of(form, first, second)


def hinge_of(form: FrameForm, first: Line, second: Line) -> Hinge:
    if first.start is second.start:
        return Hinge(form, first, second, first.start)
    return Hinge(form, first, second, form.board.intersect(first, second, role="hinge"))


def best_hinge(form: FrameForm, lines: Sequence[Line | None]) -> tuple[Hinge, list[int]]:
    """Of three links, the two that make the clearest hinge; and the order of the links that puts those two first."""
    choices: dict[float, tuple[Line, Line, list[int]]] = {}
    for order in ([0, 1, 2], [0, 2, 1], [1, 2, 0]):
        first, second = lines[order[0]], lines[order[1]]
        if first is not None and second is not None:
            at_a_joint = first.start is second.start
            clearness = round(first.sine(second) * (4 if at_a_joint else 1), 6)
            choices.setdefault(clearness, (first, second, order))
    first, second, order = choices[max(choices)]
    return hinge_of(form, first, second), order
