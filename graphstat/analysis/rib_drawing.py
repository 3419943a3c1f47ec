"""The graphical route for one load case of a rib: its line of pressure, and what is measured from it."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.constructions.cuts import Cut, crossing, cut
from graphstat.constructions.force_polygon import Force, force, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.constructions.three_points import Trial, through_three_points
from graphstat.constructions.two_hinged import Thrust, TwoHinged
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.rib import Rib, Supports
from graphstat.model.strips import Strips

Place = tuple[float, bool]  # a position, and whether the cut is just after it
_SAMPLES = 72
_MOST_JUMPS = 400


@dataclass(frozen=True)
class Reaction:
    fx: Measure
    fy: Measure
    m: Measure


@dataclass(frozen=True)
class DrawnCase:
    """`parts` are the resultants either side of a hinge; `curve` is the true line of pressure under strips."""

    case: Case
    supports: Supports
    strips: Strips
    trial: Trial
    pressure: Funicular
    parts: list[Resultant]
    working: Thrust | None
    reactions: tuple[Reaction, Reaction]
    thrust: Measure
    cuts: dict[Place, Cut]
    curve: list[list[Point]]
    steps: list[str]

    def station(self, position: float) -> Cut:
        return self.cuts[station_place(position)]


def station_place(position: float) -> Place:
    """A station is cut just before any load that stands on it; at A, just inside the rib."""
    return position, position == 0


def places_to_cut(rib: Rib, case: Case, peaks: Array) -> list[Place]:
    """Stations, both sides of every jump, the `peaks` of the diagrams, and enough between them to draw those."""
    stations = np.array(sorted({*rib.stations.values(), *rib.hinges(case.supports or rib.supports)}))
    heaviest = sorted(case.loads, key=lambda p: -abs(p.fx) - abs(p.fy) - abs(p.m) / rib.axis.size)
    jumps = distinct([load.position for load in heaviest], rib.axis.corners())
    places = {station_place(float(position)) for position in stations}
    places |= {(float(t), True) for t in stations if t < 1 and np.any(np.abs(jumps - t) <= SAME_PLACE)}
    if case.drawn:
        jumps = distinct([load.position for load in heaviest[:_MOST_JUMPS]], rib.axis.corners(1.0)[:_MOST_JUMPS])
        marks = distinct([0.0, 1.0], case.breaks(rib), jumps)
        least = 6 if len(marks) < 24 else 2 if len(marks) < 100 else 1
        between = [np.linspace(a, b, max(least, round(_SAMPLES * (b - a))) + 1) for a, b in pairwise(marks)]
        for position in distinct(*between, peaks).tolist():
            if np.abs(stations - position).min() > SAME_PLACE:
                places |= {(position, False), (position, bool(np.any(np.abs(jumps - position) <= SAME_PLACE)))}
    return sorted(places)


def given(board: Construction, load: PointLoad) -> Force:
    return force(board, (load.x, load.y), load.fx, load.fy, couple=load.m)


def draw_case(
    board: Construction, rib: Rib, case: Case, strips: Strips, elastic: TwoHinged | None, peaks: Array
) -> DrawnCase:
    supports, earlier = case.supports or rib.supports, len(board.captions)
    board.step("Lay off the loads end to end, in order from A to B.")
    forces = [given(board, load) for load in strips.loads]
    polygon = force_polygon(board, forces, figure=f"forces of {case.name}")
    a, b = board.point(0.0, 0.0, role="support"), board.point(*rib.axis.end, role="support")
    parts: list[Resultant] = []
    working = None
    if supports.determinate:
        hinge, before = board.point(*rib.axis.point(rib.hinge), role="hinge"), strips.passed(rib.hinge, after=True)
        found = through_three_points(board, polygon, (a, hinge, b), before)
        trial, pressure = found.trial, found.funicular
        board.step("The end strings of each part of the trial funicular meet on the resultant of its loads.")
        parts = [resultant(trial.funicular, 0, before), resultant(trial.funicular, before)]
    else:
        assert elastic is not None
        board.step("Multiply each load by its ordinate in the polygons of Q, add, and divide: this is H.")
        modulus = rib.modulus or 1.0
        positions = [load.position for load in strips.loads]
        working = elastic.thrust(forces, positions, modulus * case.strain, 0.0 if rib.tie else modulus * case.spread)
        trial, pressure = elastic.line_of_pressure(polygon, working.value)
    board.step("The first and last rays are the reactions.")
    reactions, thrust = _reactions(rib, pressure, a, b)
    board.step("At each cut resolve the ray along and across the axis, and measure the distance to its string.")
    cuts = _cuts(rib, strips, pressure, places_to_cut(rib, case, peaks))
    curve = _true_curve(rib, case, pressure, cuts) if case.drawn and case.distributed else []
    return DrawnCase(
        case,
        supports,
        strips,
        trial,
        pressure,
        parts,
        working,
        reactions,
        thrust,
        cuts,
        curve,
        board.captions[earlier:],
    )


def _reactions(rib: Rib, pressure: Funicular, a: Point, b: Point) -> tuple[tuple[Reaction, Reaction], Measure]:
    board, pole = pressure.board, pressure.pole
    first, last = pressure.strings[0], pressure.strings[-1]
    across, up = board.line(a, 1.0, 0.0), board.line(a, 0.0, 1.0)
    meeting = pole
    if rib.tie:
        # The roller's reaction is upright; the tie, along the chord, takes the rest of the last ray.
        meeting = board.intersect(board.parallel(board.join(a, b), pole), board.parallel(up, last.tip), role="tie")
    at_a = Reaction(
        board.measure(meeting, first.tip, across), board.measure(meeting, first.tip, up), pressure.moment(first, a)
    )
    at_b = Reaction(
        board.measure(last.tip, meeting, across), board.measure(last.tip, meeting, up), -pressure.moment(last, b)
    )
    return (at_a, at_b), board.measure(pole, meeting, board.join(a, b)) if rib.tie else (at_a.fx - at_b.fx) / 2


def _cuts(rib: Rib, strips: Strips, pressure: Funicular, places: list[Place]) -> dict[Place, Cut]:
    board, positions = pressure.board, np.array([position for position, _ in places])
    counts = [strips.passed(position, after=after) for position, after in places]
    remainders = strips.remainders(positions.tolist(), counts)
    points = rib.axis.points(positions).tolist()
    tangents = [rib.axis.tangents(positions, after=after).tolist() for after in (False, True)]
    cuts = {}
    for k, (place, count, remainder) in enumerate(zip(places, counts, remainders, strict=True)):
        tangent = board.line(board.point(*points[k], role="station"), *tangents[place[1]][k])
        cuts[place] = cut(pressure, count, tangent, given(board, remainder) if remainder else None)
    return cuts


def _true_curve(rib: Rib, case: Case, pressure: Funicular, cuts: dict[Place, Cut]) -> list[list[Point]]:
    """The string at a cut touches the true curve on the line of action of the load there."""
    board = pressure.board
    stretches = [(one, other) for one, other in pairwise(cuts) if other[0] - one[0] > 4 * SAME_PLACE]
    inside = np.array(
        [(one[0] + SAME_PLACE, (one[0] + other[0]) / 2, other[0] - SAME_PLACE) for one, other in stretches]
    )
    loads = case.intensities(rib, inside.ravel()).reshape(-1, 3, 2)
    curves: list[list[Point]] = [[]]
    for (one, other), (first, middle, last) in zip(stretches, loads.tolist(), strict=True):
        ends = [
            crossing(pressure, cuts[place], board.line(cuts[place].tangent.start, *(load if any(load) else middle)))
            for place, load in ((one, first), (other, last))
            if any(middle)
        ]
        if len(ends) == 2 and ends[0] is not None and ends[1] is not None:
            if (
                curves[-1]
                and np.hypot(curves[-1][-1].x - ends[0].x, curves[-1][-1].y - ends[0].y) > 1e-4 * rib.axis.size
            ):
                curves.append([])
            curves[-1] += [ends[1]] if curves[-1] else [ends[0], ends[1]]
    return [curve for curve in curves if curve]
