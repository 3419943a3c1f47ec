"""The cable as the funicular through its two ends, with a third point or a given H; and its image as an arch."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from graphstat.constructions.closing_line import close_between, close_on_verticals
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, Pole, funicular
from graphstat.constructions.three_points import Trial, with_loci
from graphstat.geometry import Construction, Line, Point
from graphstat.structures.cable.construction.conditions import Conditions


@dataclass(frozen=True)
class HungCable:
    """The true cable, and the `trial` that found its pole. One load needs no trial, but may need a `locus`.

    String k runs from corner k to corner k + 1. The last corner is where the drawing arrives, on the vertical of B.
    """

    funicular: Funicular
    corners: list[Point]
    chord: Line
    trial: Trial | None = None
    locus: Line | None = None


def hang(
    board: Construction, polygon: ForcePolygon, given: Conditions, trial_pole: Pole, *, vertical: bool
) -> HungCable:
    """Hang a cable, for a sheet or a drag. Without a third point, `given` must hold the thrust.

    `vertical` says that the loads are vertical, and will stay so.
    """
    chord = board.join(given.a, given.b, role="chord")
    close = close_on_verticals if vertical else close_between
    last = len(polygon.forces)

    board.step("Choose any trial pole O′, and draw its funicular: each string parallel to its ray.")
    tried = funicular(board, polygon, trial_pole, through=given.a)
    if given.through is not None:
        board.step(
            "Draw its closing lines ac and cb, and a ray parallel to each. "
            "One ray shares the loads left of C between A and C. The other shares the rest between C and B."
        )
        left = close(tried, 0, given.before, given.a, given.through)
        right = close(tried, given.before, last, given.through, given.b)
        board.step("From the ends of those rays draw parallels to AC and CB. They meet at the true pole O.")
        trial = with_loci(tried, [left, right], given.points)
        pole = board.intersect(*trial.loci, role="pole")
    else:
        board.step(
            "Draw its closing line ab, and a ray parallel to that. "
            "The ray splits the sum of the loads into the shares that A and B would carry."
        )
        closing = close(tried, 0, last, given.a, given.b)
        board.step(
            "From the end of that ray draw a parallel to AB. "
            "The true pole O lies on it, at the horizontal distance H from the start of the load line."
        )
        trial = with_loci(tried, [closing], given.points)
        pole = pole_at_thrust(board, polygon, trial.loci[0], given)

    board.step("From A draw each string parallel to its ray from O. This is the cable, and it must arrive at B.")
    return replace(hang_from(board, polygon, pole, given, chord), trial=trial)


def pole_at_thrust(board: Construction, polygon: ForcePolygon, locus: Line, given: Conditions) -> Point:
    """The point of a locus that lies H to the right of the start of the load line."""
    assert given.thrust is not None
    start = polygon.vertices[0]
    at_thrust = board.lay_off(start, board.line(start, 1.0, 0.0), given.thrust)
    return board.intersect(locus, board.line(at_thrust, 0.0, 1.0), role="pole")


def hang_from(board: Construction, polygon: ForcePolygon, pole: Point, given: Conditions, chord: Line) -> HungCable:
    """The funicular of the true pole, begun at A."""
    cable = Funicular(board, polygon, pole, given.a)
    # A load along the cable makes no corner; it acts at its own point.
    corners = [board.either(cable.strings[k].end, each.point) for k, each in enumerate(polygon.forces)]
    arrival = board.intersect(cable.line(-1), board.line(given.b, 0.0, 1.0), role="vertex")
    return HungCable(cable, [given.a, *corners, arrival], chord)


def inverted(board: Construction, corners: Sequence[Point]) -> list[Line]:
    """The bars of the arch: each corner as far above the level of A as it was below."""
    horizontal = board.line(corners[0], 1.0, 0.0)
    up = board.line(corners[0], 0.0, 1.0)
    image = [board.lay_off(corner, up, board.offset(corner, horizontal) * -2.0, role="arch") for corner in corners]
    return [board.join(start, end, role="arch") for start, end in pairwise(image)]
