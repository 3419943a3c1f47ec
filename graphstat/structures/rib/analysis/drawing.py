"""The graphical route for one load case of a rib: its line of pressure, and what is measured from it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from graphstat.constructions.elastic.redundants import Found
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.force_polygon import Force, force, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.constructions.three_points import Trial, through_three_points
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.structures.rib.analysis.methods import Methods
from graphstat.structures.rib.construction.cuts import Cut, crossing, cut
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.strips import Strips

Place = tuple[float, bool]  # a position, and whether the cut is just after it
_SAMPLES = 72
_MOST_JUMPS = 400
_MOST_LISTED = 24  # divisions, for a table of M′Q


@dataclass(frozen=True)
class Reaction:
    fx: Measure
    fy: Measure
    m: Measure


@dataclass(frozen=True)
class DrawnCase:
    """`parts` are the resultants either side of a hinge; `curve` is the true line of pressure under strips.

    `free_moments` are M′ at the centres of the divisions: what the loads would cause with no thrust.
    """

    case: Case
    supports: Supports
    strips: Strips
    pressure: Funicular
    reactions: tuple[Reaction, Reaction]
    thrust: Measure
    cuts: dict[Place, Cut]
    curve: list[list[Point]]
    trial: Trial | None = None
    parts: Sequence[Resultant] = ()
    redundants: Sequence[Found] = ()
    steps: Sequence[str] = ()
    free_moments: Sequence[Measure] = ()

    def station(self, position: float) -> Cut:
        return self.cuts[station_place(position)]


def station_place(position: float) -> Place:
    """A station is cut just before any load that stands on it; at A, just inside the rib."""
    return position, position == 0


def places_to_cut(rib: Rib, case: Case, more: Array) -> list[Place]:
    """Stations and `more`, on both sides of any jump; for a case with a sheet, enough others to draw its diagrams."""
    stations = np.array(sorted({*rib.stations.values(), *rib.hinges(case.supports or rib.supports)}))
    heaviest = sorted(case.loads, key=lambda p: -abs(p.fx) - abs(p.fy) - abs(p.m) / rib.axis.size)
    jumps = distinct([load.position for load in heaviest], rib.axis.corners(), [math.inf])
    if case.drawn:
        marks = distinct(
            [0.0, 1.0],
            case.breaks(rib),
            [load.position for load in heaviest[:_MOST_JUMPS]],
            rib.axis.corners(1.0)[:_MOST_JUMPS],
        )
        least = 6 if len(marks) < 24 else 2 if len(marks) < 100 else 1
        more = distinct(
            more, *(np.linspace(a, b, max(least, round(_SAMPLES * (b - a))) + 1) for a, b in pairwise(marks))
        )
    more = more[np.abs(more[:, None] - stations).min(axis=1) > SAME_PLACE]
    positions = np.concatenate([stations, more])
    jumping = (jumps[np.searchsorted(jumps, positions - SAME_PLACE)] <= positions + SAME_PLACE) & (positions < 1)
    return sorted({*map(station_place, positions.tolist()), *((t, True) for t in positions[jumping].tolist())})


def given(board: Construction, load: PointLoad) -> Force:
    return force(board, (load.x, load.y), load.fx, load.fy, couple=load.m)


def draw_case(methods: Methods, case: Case, strips: Strips, more: Array) -> DrawnCase:
    """Construct the line of pressure, and measure it at the stations and at `more`."""
    board, rib, supports = methods.board, methods.rib, case.supports or methods.rib.supports
    method = None if supports.determinate else methods.of(supports)
    earlier, before = len(board.captions), strips.passed(rib.hinge, after=True) if supports.inner_hinge else 0
    board.step("Lay off the loads end to end, in order from A to B.")
    forces = [given(board, load) for load in strips.loads]
    polygon = force_polygon(board, forces, figure=f"forces of {case.name}")
    parts: list[Resultant] = []
    found: list[Found] = []
    trial = None
    if method is None:
        a, hinge, b = (board.point(*rib.axis.point(position), role="hinge") for position in rib.hinges(supports))
        through = through_three_points(
            board,
            polygon,
            (a, hinge, b),
            before,
            None if case.drawn else polygon.poles([(0, before), (before, len(forces))])[0],
        )
        trial, pressure = through.trial, through.funicular
        board.step("The end strings of each part of the trial funicular meet on the resultant of its loads.")
        parts = [resultant(trial.funicular, 0, before), resultant(trial.funicular, before)]
    else:
        names = ", ".join(each.name for each in method.redundants)
        board.step(
            f"Multiply each load by its ordinate in the funiculars of the weights, add, and divide, for {names}."
        )
        positions, modulus = [load.position for load in strips.loads], rib.modulus or 1.0
        movements = modulus * case.strain, 0.0 if rib.tie else modulus * case.spread
        found = [each.under(forces, positions, *movements) for each in method.redundants]
        if isinstance(method, TwoHinged):
            trial, pressure = method.line_of_pressure(polygon, found, tidy=case.drawn)
        else:
            pressure = method.line_of_pressure(polygon, found, before)
    free = []
    if isinstance(method, TwoHinged) and case.drawn and case.distributed and len(methods.divisions) <= _MOST_LISTED:
        for centre, t, y in zip(methods.divided.centres, methods.divisions.centres, method.weights.levers, strict=True):
            free.append(found[0].value * y - pressure.moment(pressure.strings[strips.passed(t, after=False)], centre))
    drawn = measure_case(rib, case, strips, pressure, more)
    return replace(drawn, trial=trial, parts=parts, redundants=found, free_moments=free, steps=board.captions[earlier:])


def measure_case(rib: Rib, case: Case, strips: Strips, pressure: Funicular, more: Array) -> DrawnCase:
    board = pressure.board
    board.step("The first and last rays are the reactions.")
    reactions, thrust = measure_reactions(
        rib, pressure, board.point(0.0, 0.0, role="support"), board.point(*rib.axis.end, role="support")
    )
    board.step("At each cut resolve the ray along and across the axis, and measure the distance to its string.")
    cuts = measure_cuts(rib, strips, pressure, places_to_cut(rib, case, more))
    curve = _true_curve(rib, case, pressure, cuts) if case.drawn and case.distributed else []
    return DrawnCase(case, case.supports or rib.supports, strips, pressure, reactions, thrust, cuts, curve)


def measure_reactions(rib: Rib, pressure: Funicular, a: Point, b: Point) -> tuple[tuple[Reaction, Reaction], Measure]:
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


def measure_cuts(rib: Rib, strips: Strips, pressure: Funicular, places: list[Place]) -> dict[Place, Cut]:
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
