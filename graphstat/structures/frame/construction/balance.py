"""One free body brought into balance by its unknown links, with the shortest construction that will do.

Any three links are a hinge and one more. What is sought is the point that divides the closing side of the force
polygon between them.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum

from graphstat.constructions.closing_line import Closing, close_on_roller
from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.constructions.three_forces import meet_the_roller, resolve
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.hinges import Hinge, best_hinge, hinge_of
from graphstat.structures.frame.construction.poles import clearest_pole, sound_pole

_SQUARE_ENOUGH = 0.15  # the least sine at which lines cut clearly
_THROUGH = 1e-14  # of the frame's size: a line as near as this passes through a point


class Method(Enum):
    JOINT = "polygon of forces at a joint"
    TWO_FORCES = "two forces"
    THREE_FORCES = "three forces through a point"
    CULMANN = "Culmann's line"
    COUPLE = "couple against couple"
    FUNICULAR = "funicular and closing line"
    FIXED_END = "resultant and its arm"


@dataclass(frozen=True)
class Balance:
    """The known forces are the sides of `polygon`. From its end, the third link's force runs to `division`.

    From there the hinge's force runs back to its start, by way of `corner` if it is parted between its two links.

    third: the line of the third link; a fixed end and a pin have none.
    sizes: those of the links, in the order in which they were given. `order` lists them as hinge, hinge, third.
    meeting: where three forces meet. `chord` joins the hinge to it, and is Culmann's line if the hinge is no joint.
    funicular: begun at the hinge and shut by `closing`; or for a fixed end, the resultants of the forces in turn.
    arm: the distance of the hinge from the last of those resultants, or for a couple from the third link.
    """

    method: Method
    polygon: ForcePolygon
    division: Point
    hinge: Hinge | None = None
    third: Line | None = None
    corner: Point | None = None
    sizes: Sequence[Measure] = ()
    order: Sequence[int] = (0, 1)
    meeting: Point | None = None
    chord: Line | None = None
    funicular: Funicular | None = None
    closing: Closing | None = None
    arm: Measure | None = None


def balance_pin(form: FrameForm, known: Sequence[Force], lines: Sequence[Line], figure: str) -> Balance:
    """Close the polygon with parallels to the one or two unknown links."""
    polygon = form.polygon(known, figure)
    start, end = polygon.vertices[0], polygon.vertices[-1]
    if len(lines) == 1:
        size = form.board.measure(end, start, lines[0], role="force")
        return Balance(Method.JOINT, polygon, end, sizes=[size], order=[0])
    hinge = hinge_of(form, *lines)
    corner, sizes = hinge.components(end, start)
    return Balance(Method.JOINT, polygon, end, hinge, corner=corner, sizes=sizes)


class BodyBalance:
    """A body under `known` forces, held along three `lines`, of which one may be a couple (None).

    The `method` is chosen before anything is drawn, so that it can be told first.
    For one that `is_shown` on a sheet, more trouble is taken over the pole.
    """

    def __init__(
        self, form: FrameForm, known: Sequence[Force], lines: Sequence[Line | None], *, is_shown: bool = False
    ) -> None:
        self._form = form
        self._is_shown = is_shown and not form.is_live
        self._board = form.board
        self._known = known
        self.hinge, self.order = best_hinge(form, lines)
        self._third = lines[self.order[2]]
        self.method = self._shortest_method()

    def draw(self, figure: str) -> Balance:
        polygon = self._form.polygon(self._known, figure)
        start, end = polygon.vertices[0], polygon.vertices[-1]
        if self._third is None:
            balance, last = self._fixed_end(polygon)
        else:
            balance = self._divide(polygon, self._third)
            last = self._board.measure(end, balance.division, self._third, role="force")
        corner, at_hinge = self.hinge.components(balance.division, start)
        found = [*at_hinge, last]
        sizes = [found[self.order.index(k)] for k in range(3)]
        return replace(balance, hinge=self.hinge, third=self._third, corner=corner, sizes=sizes, order=self.order)

    def _shortest_method(self) -> Method:
        if self._third is None:
            return Method.FIXED_END
        if all(map(self._is_only_a_couple, self._known)):
            return Method.COUPLE
        force, *more = self._known
        if more or force.couple is not None:
            return Method.FUNICULAR
        line = force.line_of_action
        x, y = self.hinge.point
        arm = abs(line.dx * (y - line.start.y) - line.dy * (x - line.start.x))
        if arm <= _THROUGH * self._form.frame.size and not self._form.is_live:
            return Method.TWO_FORCES
        if line.sine(self._third) > _SQUARE_ENOUGH and line.meets(self._third, self._form.reach):
            is_a_joint = self.hinge.point is self.hinge.first.start
            return Method.THREE_FORCES if is_a_joint else Method.CULMANN
        return Method.FUNICULAR

    def _is_only_a_couple(self, force: Force) -> bool:
        """A drag could give a size to any force but the form's own nil."""
        return force.size is self._form.nil if self._form.is_live else not force.size.value

    def _divide(self, polygon: ForcePolygon, third: Line) -> Balance:
        match self.method:
            case Method.TWO_FORCES:
                return Balance(self.method, polygon, polygon.vertices[-1])
            case Method.COUPLE:
                arm = self._board.offset(self.hinge.point, third, role="arm")
                return Balance(self.method, polygon, self._by_moments(polygon, third, arm), arm=arm)
            case Method.FUNICULAR:
                return self._closing_line(polygon, third)
        return self._three_forces(polygon, third)

    def _three_forces(self, polygon: ForcePolygon, third: Line) -> Balance:
        """The hinge's force passes through the point where the other two meet."""
        board = self._board
        start, end = polygon.vertices
        meeting = meet_the_roller(board, load=self._known[0].line_of_action, roller=third, pin=self.hinge.point)
        _, at_hinge = resolve(board, board.join(end, start), third, meeting.line)
        # A drag may leave the two forces parallel.
        division = board.either(at_hinge.start, lambda: self._by_moments(polygon, third))
        return Balance(self.method, polygon, division, meeting=meeting.point, chord=meeting.line)

    def _closing_line(self, polygon: ForcePolygon, third: Line) -> Balance:
        pole = clearest_pole(polygon, self.hinge.point, third) if self._is_shown else sound_pole(polygon, third)
        drawn = funicular(self._board, polygon, pole, through=self.hinge.point)
        closing = close_on_roller(drawn, self.hinge.point, third).closing
        return Balance(self.method, polygon, closing.division, funicular=drawn, closing=closing)

    def _fixed_end(self, polygon: ForcePolygon) -> tuple[Balance, Measure]:
        """With the pole at the start of the polygon, each string is the resultant of the forces before it."""
        board = self._board
        resultants = Funicular(board, polygon, polygon.vertices[0], self._known[0].point)
        whole = resultants.strings[-1]
        couple = -resultants.moment(whole, self.hinge.point)
        arm = None if whole.line is None else board.offset(self.hinge.point, whole.line, role="arm")
        return Balance(self.method, polygon, polygon.vertices[-1], funicular=resultants, arm=arm), couple

    def _by_moments(self, polygon: ForcePolygon, third: Line, arm: Measure | None = None) -> Point:
        board = self._board
        moment = board.total([self._form.moment(force, self.hinge.point) for force in self._known])
        size = board.ratio(-moment, board.offset(self.hinge.point, third) if arm is None else arm)
        return board.lay_off(polygon.vertices[-1], third, size, role="division")
