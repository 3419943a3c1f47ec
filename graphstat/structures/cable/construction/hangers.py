"""The loads of a cable as they go on the board, before the shape is known on which some of them depend."""

from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.force_polygon import Force, force
from graphstat.geometry import Construction, Line, Measure
from graphstat.structures.cable.model import Guided, Piece


class StripWeights(NamedTuple):
    """What a strip of heavy cable would weigh if it lay horizontal: before its line of action, and after it."""

    before: Measure
    after: Measure


@dataclass(frozen=True)
class Hanger:
    """A force that acts where the cable meets `guide`, or else its own line of action.

    A strip of heavy cable also has `weights`.
    """

    force: Force
    guide: Line | None = None
    weights: StripWeights | None = None


def rides(piece: Piece) -> bool:
    """Whether a load's line of action moves up and down with the cable."""
    return bool(piece.load.fx) and not isinstance(piece.load, Guided)


def hanger(board: Construction, piece: Piece, level: float) -> Hanger:
    """A single load or a strip. Unless its line of action is given, its point is put at `level`."""
    load = piece.load
    if isinstance(load, Guided):
        return Hanger(force(board, (load.x, load.y), load.fx, load.fy))
    if piece.strip is None:
        single = force(board, (load.x, level), load.fx, load.fy)
        if rides(piece):
            return Hanger(single, guide=board.line(single.point, 0.0, 1.0))
        return Hanger(single)

    point = board.point(load.x, level, role="strip")
    line_of_action = board.line(point, 0.0, -1.0, role="line-of-action")
    strip = Force(line_of_action, board.number(-load.fy, role="strip"))
    if not piece.weight:
        return Hanger(strip)
    before = board.number(piece.weight * (load.x - piece.strip.start), role="strip")
    after = board.number(piece.weight * (piece.strip.end - load.x), role="strip")
    return Hanger(strip, weights=StripWeights(before, after))
