"""The funicular through three points, by a trial pole."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from graphstat.constructions.closing_line import Closing, close_between
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import XY, Funicular, Pole, funicular
from graphstat.geometry import Construction, Line, Point
from graphstat.geometry.construction import Index, count_of

WORTH_SEARCHING = 40  # forces; with more, the first good pole will do


@dataclass(frozen=True)
class Trial:
    """A funicular from any pole, closed between points that the true one must pass through.

    Each of `loci` holds every pole whose funicular can pass through the two ends of its chord.
    """

    funicular: Funicular
    closings: Sequence[Closing]
    loci: Sequence[Line]
    chords: Sequence[Line] = ()


@dataclass(frozen=True)
class ThreePoints:
    """The funicular through three points, and the trial that found its pole."""

    trial: Trial
    funicular: Funicular


def trial_funicular(
    board: Construction,
    polygon: ForcePolygon,
    points: Sequence[Point],
    strings: Sequence[Index],
    pole: Pole | None = None,
    start: Point | None = None,
) -> Trial:
    """Draw a trial funicular, and find the loci of the poles that put each of `strings` through its point.

    It may `start` anywhere, and does at the first point unless another is given.
    """
    board.step("Choose any trial pole, and draw its funicular: each string parallel to its ray.")
    if pole is None:
        pole = compact_pole(polygon, points, strings)
    return close_trial(funicular(board, polygon, pole, through=start or points[0]), points, strings)


def close_trial(trial: Funicular, points: Sequence[Point], strings: Sequence[Index]) -> Trial:
    """Close a funicular from each point to the next, and draw the locus of poles that each closing line gives."""
    board = trial.board
    board.step(
        "Close the trial funicular from hinge to hinge, and draw a ray parallel to each closing line. "
        "At its point of division, a ray splits the loads between two hinges into the share of each."
    )
    closings = [
        close_between(trial, first, last, start, end)
        for (first, last), (start, end) in zip(pairwise(strings), pairwise(points), strict=True)
    ]
    board.step(
        "Through each point of division draw a parallel to the chord between its hinges. "
        "The shares are the same for any pole, so the true pole lies on this line, which is called its locus."
    )
    return with_loci(trial, closings, points)


def with_loci(trial: Funicular, closings: Sequence[Closing], points: Sequence[Point]) -> Trial:
    """Through each point of division draw the parallel to its chord."""
    board = trial.board
    chords = [board.join(start, end, role="chord") for start, end in pairwise(points)]
    loci = [
        board.parallel(chord, closing.division, role="locus") for chord, closing in zip(chords, closings, strict=True)
    ]
    return Trial(trial, closings, loci, chords)


def through_three_points(
    board: Construction,
    polygon: ForcePolygon,
    points: tuple[Point, Point, Point],
    before: Index,
    trial_pole: Pole | None = None,
    trial_start: Point | None = None,
) -> ThreePoints:
    """The funicular through three points not in line, of which the second follows the first `before` forces."""
    trial = trial_funicular(board, polygon, points, (0, before, len(polygon.forces)), trial_pole, trial_start)
    board.step(
        "The two loci meet at the true pole. Its funicular, begun at the first point, passes the other two.",
        abridged="Draw the one funicular that passes through all three hinges. "
        "The trial that finds its pole is not shown.",
    )
    pole = board.intersect(*trial.loci, role="pole")
    return ThreePoints(trial, Funicular(board, polygon, pole, points[0]))


def sprawl(polygon: ForcePolygon, pole: XY, start: XY, end_x: float, *, every_corner: bool = False) -> float:
    """How much paper a trial funicular would take, from `start` to the vertical at `end_x`. It is tried on scrap.

    That is infinite if it never arrives, or if it lacks a corner and `every_corner` is wanted.
    """
    scrap = Construction()
    trial = funicular(scrap, polygon, pole, through=scrap.point(*start))
    last = trial.strings[-1].line
    if last is None or not last.dx:
        return math.inf
    if every_corner and len(trial.vertices) < len(polygon.forces):
        return math.inf
    end_y = last.start.y + (end_x - last.start.x) * last.dy / last.dx
    xs, ys = zip(start, *trial.vertices, (end_x, end_y), strict=True)
    # Height costs more than width, on a sheet that is wider than it is tall.
    return float(max(xs) - min(xs) + 2 * (max(ys) - min(ys)))


def compact_pole(
    polygon: ForcePolygon, points: Sequence[Point], strings: Sequence[Index], *, away_from: Point | None = None
) -> XY:
    """Of the poles that cut well, the one whose funicular keeps closest to the structure.

    It lies across the forces from the pole `away_from`, so that their two fans of rays keep apart,
    unless its funicular would then be more tangled.
    """
    groups = list(pairwise(map(count_of, strings)))
    poles = polygon.poles(groups)
    if not 0 < len(polygon.forces) <= WORTH_SEARCHING:
        return poles[0]
    first, last = points[0], points[-1]

    @cache
    def demerit(pole: XY) -> float:
        size = sprawl(polygon, pole, (first.x, first.y), last.x) * (1 + 0.02 * poles.index(pole))
        return float(f"{size:.6e}")  # so that rounding error does not decide between equals

    if away_from is None:
        return min(poles[:8], key=demerit)

    def tangles(pole: XY) -> int:
        return _strings_that_run_back(polygon, pole, first)

    taken = _side(polygon, (away_from.x, away_from.y))
    across = [pole for pole in poles[:24] if _side(polygon, pole) * taken < 0]
    best_of_each = [min(each[:8], key=demerit) for each in (across, poles) if each]
    return min(best_of_each, key=tangles)


def _strings_that_run_back(polygon: ForcePolygon, pole: XY, start: Point) -> int:
    """How many strings of a trial funicular would run from right to left. It is tried on scrap."""
    trial = funicular(Construction(), polygon, pole, through=start)
    xs = [start.x, *(vertex.x for vertex in trial.vertices)]
    return sum(following < x - 1e-9 * polygon.extent for x, following in pairwise(xs))


def _side(polygon: ForcePolygon, pole: XY) -> float:
    """Positive for a pole on the left of the resultant, and negative on its right."""
    start, end = polygon.vertices[0], polygon.vertices[-1]
    x, y = pole
    return (end.x - start.x) * (y - start.y) - (end.y - start.y) * (x - start.x)
