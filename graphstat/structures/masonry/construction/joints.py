"""The joints of a ring on the board, and the conditions that a line of pressure meets at them."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.geometry import Construction, Line, Point
from graphstat.geometry.construction import Index, count_of
from graphstat.structures.masonry.model.voussoirs import RingJoints


@dataclass(slots=True)
class Bed:
    """A joint on the board, as two unit lines from its middle.

    `outward` runs along it to the extrados, and `forward` is square to it, towards B.
    """

    outward: Line
    forward: Line

    @property
    def middle(self) -> Point:
        return self.outward.start


@dataclass(frozen=True)
class Passing:
    """The condition that the thrust on joint `at` acts through a point.

    On a live board the joint is a choice, since the point can be dragged to another.
    """

    at: Index
    point: Point

    @property
    def joint(self) -> int:
        """The number of the joint, as the board now stands."""
        return count_of(self.at)


@dataclass(frozen=True)
class Leaning:
    """The condition that the thrust on a joint is parallel to a line."""

    joint: int
    line: Line


Condition = Passing | Leaning


@dataclass(frozen=True)
class ChosenCondition:
    """A condition in numbers, before it is marked on the board.

    The thrust on the joint passes through `point`. With no point, it leans outward from the
    joint's normal by an angle whose tangent is `lean`.
    """

    joint: int
    point: tuple[float, float] | None
    lean: float = 0.0


def draw_beds(board: Construction, joints: RingJoints) -> list[Bed]:
    """Every joint, from A to B."""
    beds = []
    for (x, y), (dx, dy) in zip(joints.middles.tolist(), joints.outward.tolist(), strict=True):
        middle = board.point(x, y, role="joint")
        outward = board.line(middle, dx, dy, role="joint")
        forward = board.line(middle, dy, -dx)
        beds.append(Bed(outward, forward))
    return beds


def mark_conditions(board: Construction, beds: Sequence[Bed], chosen: Sequence[ChosenCondition]) -> list[Condition]:
    """Mark each point, and draw each line of friction."""
    conditions: list[Condition] = []
    for each in chosen:
        if each.point is None:
            conditions.append(Leaning(each.joint, _friction_line(board, beds[each.joint], each.lean)))
        else:
            conditions.append(Passing(each.joint, board.point(*each.point, role="hinge")))
    return conditions


def _friction_line(board: Construction, bed: Bed, lean: float) -> Line:
    """The line that leans outward from a joint's normal by an angle whose tangent is `lean`."""
    on_normal = board.lay_off(bed.middle, bed.forward)
    tip = board.lay_off(on_normal, bed.outward, lean)
    return board.join(bed.middle, tip, role="friction")
