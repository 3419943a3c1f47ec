"""Where the pole must lie, for a line of pressure to pass given points or to lean as given."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from graphstat.constructions.closing_line import Closing, close_between
from graphstat.constructions.three_points import Trial, with_loci
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.masonry.construction.joints import Condition, Leaning, Passing
from graphstat.structures.masonry.construction.weights import RingLoading


@dataclass(frozen=True)
class PoleLoci:
    """The lines on which a pole must lie.

    The first `lines` are those of the closed `trial`: each holds every pole whose funicular can
    pass two neighbouring `points`. The rest are the rays of joints that slide. `joints` name each.
    """

    points: Sequence[Passing]
    trial: Trial
    lines: Sequence[Line]
    joints: Sequence[tuple[int, ...]]

    @property
    def closings(self) -> Sequence[Closing]:
        return self.trial.closings


@dataclass(frozen=True)
class LociTriangle:
    """Three loci that miss one another: two meet at `corner`, which is `gap` from the `third`."""

    loci: PoleLoci
    corner: Point
    third: Line
    gap: Measure


def find_loci(loads: RingLoading, conditions: Sequence[Condition], *, captioned: bool = True) -> PoleLoci:
    """One locus for each two points and for each joint that slides.

    Unless it is `captioned`, all this is part of the caller's step.
    """
    board = loads.board
    points = [each for each in conditions if isinstance(each, Passing)]
    points.sort(key=lambda each: each.joint)
    pairs = list(pairwise(points))
    slips = [each for each in conditions if isinstance(each, Leaning)]

    if captioned and pairs:
        board.step(
            "Close the trial funicular from point to point. "
            "A ray parallel to a closing line shares the loads between its two points."
        )
    closings = []
    for start, end in pairs:
        first, last = loads.string_at(start.at), loads.string_at(end.at)
        closings.append(close_between(loads.trial, first, last, start.point, end.point))

    if captioned and pairs:
        board.step(
            "Through each point of division, draw a parallel to its chord. "
            "This is a locus of the pole: the true pole lies on it."
        )
    trial = with_loci(loads.trial, closings, [each.point for each in points])
    lines = list(trial.loci)
    joints: list[tuple[int, ...]] = [(start.joint, end.joint) for start, end in pairs]

    if captioned and slips:
        board.step(
            "Where a joint slides, its thrust leans from the normal by the angle of friction. "
            "Draw its ray at that angle: the true pole lies on it."
        )
    for slip in slips:
        tip = loads.trial.string(loads.string_at(slip.joint)).tip
        lines.append(board.parallel(slip.line, tip, role="locus"))
        joints.append((slip.joint,))
    return PoleLoci(points, trial, lines, joints)


def loci_triangle(loads: RingLoading, conditions: Sequence[Condition]) -> LociTriangle:
    """The triangle of four conditions, which are one more than a pole can meet."""
    board = loads.board
    loci = find_loci(loads, conditions, captioned=False)
    # The two loci that cut most squarely give the sharpest corner.
    one, other = max(combinations(loci.lines, 2), key=lambda pair: round(Line.sine(*pair), 9))
    [third] = [line for line in loci.lines if line is not one and line is not other]
    corner = board.intersect(one, other, role="pole")
    return LociTriangle(loci, corner, third, gap=board.offset(corner, third))
