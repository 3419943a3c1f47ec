"""The funicular through three points, by a trial pole."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.closing_line import Closing, close_between
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.geometry import Construction, Line, Point


@dataclass(frozen=True)
class Trial:
    """A funicular from any pole, closed between points that the true one must pass through.

    Each of `loci` holds every pole whose funicular can pass through the two points of its closing line.
    """

    funicular: Funicular
    closings: Sequence[Closing]
    loci: Sequence[Line]


@dataclass(frozen=True)
class ThreePoints:
    trial: Trial
    funicular: Funicular


def trial_funicular(
    board: Construction,
    polygon: ForcePolygon,
    points: Sequence[Point],
    strings: Sequence[int],
    pole: tuple[float, float] | None = None,
) -> Trial:
    """Draw a trial funicular, and find the loci of the poles that put each of `strings` through its point."""
    groups = [(strings[k], strings[k + 1]) for k in range(len(strings) - 1)]
    board.step("Choose any trial pole, and draw its funicular: each string parallel to its ray.")
    trial = funicular(board, polygon, polygon.poles(groups)[0] if pole is None else pole, through=points[0])
    board.step("Close the trial funicular between the hinges. The ray parallel to a closing line divides the loads.")
    closings = [close_between(trial, *group, points[k], points[k + 1]) for k, group in enumerate(groups)]
    board.step("Through each point of division draw a parallel to the chord: the true pole lies on it.")
    chords = [board.join(points[k], points[k + 1], role="chord") for k in range(len(groups))]
    loci = [board.parallel(chord, c.division, role="locus") for chord, c in zip(chords, closings, strict=True)]
    return Trial(trial, closings, loci)


def through_three_points(
    board: Construction,
    polygon: ForcePolygon,
    points: tuple[Point, Point, Point],
    before: int,
    trial_pole: tuple[float, float] | None = None,
) -> ThreePoints:
    """The funicular through three points not in line, of which the second follows the first `before` forces."""
    trial = trial_funicular(board, polygon, points, (0, before, len(polygon.forces)), trial_pole)
    board.step("The two loci meet at the true pole. Its funicular, begun at the first point, passes the other two.")
    pole = board.intersect(*trial.loci, role="pole")
    return ThreePoints(trial, Funicular(board, polygon, pole, points[0]))
