"""Where the pole must lie, for a line of pressure to pass through given points or to lean as given at a joint."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from graphstat.constructions.closing_line import Closing, close_between
from graphstat.constructions.force_polygon import Force, ForcePolygon, force_polygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.geometry import Construction, Line, Measure, Point


@dataclass(frozen=True)
class Passing:
    """The thrust on a joint must act through this point."""

    joint: int
    point: Point


@dataclass(frozen=True)
class Leaning:
    """The thrust on a joint must be parallel to this line."""

    joint: int
    line: Line


Condition = Passing | Leaning


@dataclass(frozen=True)
class Loading:
    """The loads of a ring in order from A, with a trial funicular. String `strings[k]` passes joint k."""

    polygon: ForcePolygon
    strings: Sequence[int]
    trial: Funicular


@dataclass(frozen=True)
class Loci:
    """Each of `lines` holds every pole that meets one condition, or passes two points; it is named by their joints."""

    points: Sequence[Passing]
    closings: Sequence[Closing]
    lines: Sequence[Line]
    joints: Sequence[tuple[int, ...]]


def loading(board: Construction, forces: Sequence[Force], strings: Sequence[int], figure: str) -> Loading:
    polygon = force_polygon(board, forces, figure=figure)
    board.step("Choose any trial pole, and draw its funicular: each string parallel to its ray.")
    return Loading(polygon, strings, funicular(board, polygon, _trial_pole(polygon)))


def _trial_pole(polygon: ForcePolygon) -> tuple[float, float]:
    """Beside the middle of a straight load line; any other polygon needs a search."""
    way, end = polygon.forces[0].line_of_action, polygon.vertices[-1]
    if any(each.line_of_action.sine(way) > 1e-9 for each in polygon.forces):
        return polygon.poles()[0]
    return end.x / 2 - 0.6 * polygon.size * way.dy, end.y / 2 + 0.6 * polygon.size * way.dx


def loci(loads: Loading, conditions: Sequence[Condition], *, captioned: bool = True) -> Loci:
    board, strings = loads.trial.board, loads.strings
    points = sorted((each for each in conditions if isinstance(each, Passing)), key=lambda each: each.joint)
    slips, pairs = [each for each in conditions if isinstance(each, Leaning)], list(pairwise(points))
    if captioned and pairs:
        board.step(
            "Close the trial funicular between the points. The ray parallel to a closing line divides the loads."
        )
    closings = [close_between(loads.trial, strings[a.joint], strings[b.joint], a.point, b.point) for a, b in pairs]
    if captioned and pairs:
        board.step("Through each point of division draw a parallel to the chord: the true pole lies on it.")
    lines = [
        board.parallel(board.join(a.point, b.point, role="chord"), closing.division, role="locus")
        for (a, b), closing in zip(pairs, closings, strict=True)
    ]
    if captioned and slips:
        board.step("Where a joint slides, its ray leans at the angle of friction: the true pole lies on that ray.")
    lines += [board.parallel(each.line, loads.polygon.vertices[strings[each.joint]], role="locus") for each in slips]
    return Loci(points, closings, lines, [(a.joint, b.joint) for a, b in pairs] + [(each.joint,) for each in slips])


@dataclass(frozen=True)
class Miss:
    """Three loci make a triangle: two meet at `corner`, and that is `gap` away from the `third`."""

    loci: Loci
    corner: Point
    third: Line
    gap: Measure


def miss(loads: Loading, conditions: Sequence[Condition]) -> Miss:
    """For four conditions, which is one more than a pole can meet."""
    board, found = loads.trial.board, loci(loads, conditions, captioned=False)
    lines = found.lines
    i, j = max(combinations(range(3), 2), key=lambda pair: round(lines[pair[0]].sine(lines[pair[1]]), 9))
    corner, third = board.intersect(lines[i], lines[j], role="pole"), lines[3 - i - j]
    return Miss(found, corner, third, board.offset(corner, third))
