"""What a cable must do: run from A to B, and pass a third point, pull with a given H or have a given length."""

from dataclasses import dataclass

from graphstat.geometry import Construction, Measure, Point
from graphstat.geometry.construction import Index
from graphstat.structures.cable.model import Cable


@dataclass(frozen=True)
class Conditions:
    """The ends of a cable, and one of `through`, `thrust` and `length`.

    The point `through` follows the first `before` forces.
    """

    a: Point
    b: Point
    through: Point | None = None
    thrust: Measure | None = None
    length: Measure | None = None
    before: Index = 0

    @property
    def points(self) -> list[Point]:
        """A, then C if there is one, and B."""
        if self.through is None:
            return [self.a, self.b]
        return [self.a, self.through, self.b]


def given_conditions(board: Construction, cable: Cable) -> Conditions:
    """Put a cable's conditions on the board."""
    a = board.point(*cable.a, role="support")
    b = board.point(*cable.b, role="support")
    if cable.through is not None:
        return Conditions(a, b, through=board.point(*cable.through, role="hinge"))
    if cable.thrust is not None:
        return Conditions(a, b, thrust=board.number(cable.thrust, role="thrust"))
    assert cable.length is not None
    return Conditions(a, b, length=board.number(cable.length, role="length"))
