"""The cable as the funicular through its two ends, with a third point or a given H; and its image as an arch."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.constructions.closing_line import Closing, close_between, closed
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.constructions.three_points import Trial
from graphstat.geometry import Construction, Line, Point
from graphstat.structures.cable.construction.trials import Conditions


@dataclass(frozen=True)
class HungCable:
    """String k runs from corner k to corner k + 1. The last corner is where the drawing arrives, abreast of B."""

    trial: Trial
    funicular: Funicular
    corners: list[Point]
    chord: Line


def hang(board: Construction, polygon: ForcePolygon, given: Conditions, pole: tuple[float, float]) -> HungCable:
    """`pole` is the trial pole. Without a third point, `given` must hold the thrust."""
    count, origin, chord = len(polygon.forces), polygon.vertices[0], board.join(given.a, given.b, role="chord")
    board.step("Choose any trial pole O′, and draw its funicular: each string parallel to its ray.")
    trial = funicular(board, polygon, pole, through=given.a)
    if given.through is not None:
        board.step("Close it from A to C and from C to B. The ray parallel to each closing line divides the loads.")
        groups = [(0, given.before, given.a, given.through), (given.before, count, given.through, given.b)]
        closings = [_close(trial, *group) for group in groups]
        board.step("Through the points of division draw parallels to AC and CB. They meet at the true pole O.")
        chords = [board.join(start, end, role="chord") for *_, start, end in groups]
        loci = [board.parallel(line, c.division, role="locus") for line, c in zip(chords, closings, strict=True)]
        true_pole = board.intersect(*loci, role="pole")
    else:
        assert given.thrust is not None
        board.step("Close it from A to B. The ray parallel to the closing line divides the loads.")
        closings = [_close(trial, 0, count, given.a, given.b)]
        board.step("Through the point of division draw a parallel to AB. The true pole O lies on it, at H from 0.")
        loci = [board.parallel(chord, closings[0].division, role="locus")]
        away = board.lay_off(origin, board.line(origin, 1.0, 0.0), given.thrust)
        true_pole = board.intersect(loci[0], board.line(away, 0.0, 1.0), role="pole")
    board.step("From A draw each string parallel to its ray from O. This is the cable, and it must arrive at B.")
    cable = Funicular(board, polygon, true_pole, given.a)
    # A load along the cable makes no corner; it acts at its own point.
    corners = [string.end or force.point for string, force in zip(cable.strings, polygon.forces, strict=False)]
    end = board.intersect(cable.line(-1), board.line(given.b, 0.0, 1.0), role="vertex")
    return HungCable(Trial(trial, closings, loci), cable, [given.a, *corners, end], chord)


def _close(trial: Funicular, first: int, last: int, start: Point, end: Point) -> Closing:
    """Upright loads are closed on uprights, even if they have no resultant."""
    board, polygon = trial.board, trial.polygon
    if any(each.line_of_action.dx for each in polygon.forces):
        return close_between(trial, first, last, start, end)
    near, far = (
        board.intersect(trial.line(k), board.line(point, 0.0, 1.0), role="closing-line")
        for k, point in ((first, start), (last, end))
    )
    return closed(trial, first, last, near, far, board.line(polygon.vertices[first], 0.0, 1.0))


def inverted(board: Construction, corners: Sequence[Point]) -> list[Line]:
    """The bars of the arch: each corner as far above the level of A as it was below."""
    level, up = board.line(corners[0], 1.0, 0.0), board.line(corners[0], 0.0, 1.0)
    image = [board.lay_off(corner, up, board.offset(corner, level) * -2.0, role="arch") for corner in corners]
    return [board.join(start, end, role="arch") for start, end in pairwise(image)]
