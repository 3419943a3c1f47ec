"""A change of pole: like strings of two funiculars meet on one line, parallel to the line of the poles."""

from dataclasses import dataclass

from graphstat.constructions.funicular import Funicular, Pole, funicular
from graphstat.geometry import Line, Point


@dataclass(frozen=True)
class ChangeOfPole:
    """The funicular of a new pole.

    `meetings` holds, by string, where the old and the new one cross; each lies on `polar_axis`.
    """

    funicular: Funicular
    shift: Line
    polar_axis: Line
    meetings: dict[int, Point]


def change_pole(old: Funicular, pole: Pole, through: Point | None = None) -> ChangeOfPole:
    """Draw the funicular for a new pole. Both first strings pass through `through`, a point of the old one."""
    board = old.board
    pivot = old.line(0).start if through is None else through
    new = funicular(board, old.polygon, pole, through=pivot)
    shift = board.join(old.pole, new.pole, role="polar-axis")
    meetings = {}
    for index, string in enumerate(new.strings):
        meeting = old.crossing(index, string.line, role="polar-axis")
        if meeting is not None:
            meetings[index] = meeting
    return ChangeOfPole(new, shift, board.parallel(shift, pivot, role="polar-axis"), meetings)
