"""N, V and M at a cut through a rib, measured from the ray and the string that pass it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.constructions.force_polygon import Force, force
from graphstat.constructions.funicular import Funicular, String
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.strips import Strips

_SAMPLES = 72  # cuts along the whole rib, for a smooth diagram
_MOST_JUMPS = 400


class CutPlace(NamedTuple):
    """Where a cut is made: at a position, either just before any load there or just `after` it."""

    position: float
    after: bool


class MeasuredSection(NamedTuple):
    """The normal force, the shear and the bending moment at a cut."""

    N: Measure
    V: Measure
    M: Measure


@dataclass(frozen=True)
class Cut:
    """A section through the rib, where `tangent` starts.

    N and V are the ray's parts along and across the axis. M is the ray times its string's distance.
    """

    tangent: Line
    normal: Line
    string: String
    N: Measure
    V: Measure
    M: Measure


def given_force(board: Construction, load: PointLoad) -> Force:
    return force(board, (load.x, load.y), load.fx, load.fy, couple=load.m)


def cut(pressure: Funicular, string: String, tangent: Line) -> Cut:
    """Cut the rib where `tangent` starts, which `string` passes."""
    normal = pressure.board.perpendicular(tangent, tangent.start)
    moment = pressure.moment(string, tangent.start)
    forces = resolve(pressure, string.tip, moment, tangent=tangent, normal=normal)
    return Cut(tangent, normal, string, N=forces.N, V=forces.V, M=forces.M)


def resolve(pressure: Funicular, tip: Point, moment: Measure, *, tangent: Line, normal: Line) -> MeasuredSection:
    """N, V and M from the forces left of a cut: the ray to `tip`, with its `moment` about the cut."""
    board = pressure.board
    tension = board.measure(tip, pressure.pole, tangent)
    shear = board.measure(pressure.pole, tip, normal)
    return MeasuredSection(N=tension, V=shear, M=-moment)


def string_within_strip(pressure: Funicular, string: String, part: Force) -> String:
    """Inside a strip, the `part` of it before the cut gets a ray and a string of its own."""
    tip = pressure.board.lay_off(string.tip, part.line_of_action, part.size)
    _, own = pressure.beyond(string, part, tip)
    return own


def measure_cuts(rib: Rib, strips: Strips, pressure: Funicular, places: Sequence[CutPlace]) -> dict[CutPlace, Cut]:
    """Cut at each of `places`. The line of pressure is that of the loads in `strips`."""
    board = pressure.board
    positions = np.array([place.position for place in places])
    counts = [strips.passed(place.position, after=place.after) for place in places]
    remainders = strips.remainders(positions.tolist(), counts)
    points = rib.axis.points(positions).tolist()
    directions = {after: rib.axis.tangents(positions, after=after).tolist() for after in (False, True)}

    cuts = {}
    for k, place in enumerate(places):
        tangent = board.line(board.point(*points[k], role="station"), *directions[place.after][k])
        string = pressure.strings[counts[k]]
        if remainder := remainders[k]:
            string = string_within_strip(pressure, string, given_force(board, remainder))
        cuts[place] = cut(pressure, string, tangent)
    return cuts


def crossing(pressure: Funicular, at: Cut, line: Line) -> Point | None:
    """Where the cut's string crosses a line, if it does so on the board."""
    string = at.string.line
    return None if string is None else pressure.board.meet(string, line, pressure.reach)


def eccentricity(pressure: Funicular, at: Cut) -> Measure | None:
    """How far outside the axis the line of pressure crosses the section, if N is not nil."""
    point = crossing(pressure, at, at.normal)
    if point is None:
        return None
    return pressure.board.measure(at.normal.start, point, at.normal, role="eccentricity")


def station_place(position: float) -> CutPlace:
    """A station is cut just before any load that stands on it; at A, just inside the rib."""
    return CutPlace(position, after=position == 0)


def places_to_cut(rib: Rib, case: Case, more: Array) -> list[CutPlace]:
    """The stations, the hinges and `more`, each on both sides of any jump.

    A case with a sheet of its own gets enough others to draw its diagrams.
    """
    stations = np.array(sorted({*rib.stations.values(), *rib.hinges(case.supports or rib.supports)}))
    if case.drawn:
        more = distinct(more, _diagram_positions(rib, case))
    to_nearest_station = np.abs(more[:, None] - stations).min(axis=1)
    positions = np.concatenate([stations, more[to_nearest_station > SAME_PLACE]])

    jumps = distinct([load.position for load in case.loads], rib.axis.corners(), [math.inf])
    next_jump = jumps[np.searchsorted(jumps, positions - SAME_PLACE)]
    at_jump = (next_jump <= positions + SAME_PLACE) & (positions < 1)

    places = {station_place(position) for position in positions.tolist()}
    places |= {CutPlace(position, after=True) for position in positions[at_jump].tolist()}
    return sorted(places)


def _diagram_positions(rib: Rib, case: Case) -> Array:
    """Wherever the diagrams may jump or kink, and even steps between those places."""

    def size(load: PointLoad) -> float:
        return abs(load.fx) + abs(load.fy) + abs(load.m) / rib.axis.size

    heaviest = sorted(case.loads, key=size, reverse=True)[:_MOST_JUMPS]
    corners = rib.axis.corners(1.0)[:_MOST_JUMPS]
    kinks = distinct([0.0, 1.0], case.breaks(rib), [load.position for load in heaviest], corners)
    if len(kinks) < 24:
        fewest_steps = 6
    elif len(kinks) < 100:
        fewest_steps = 2
    else:
        fewest_steps = 1

    stretches = []
    for start, end in pairwise(kinks):
        steps = max(fewest_steps, round(_SAMPLES * (end - start)))
        stretches.append(np.linspace(start, end, steps + 1))
    return np.concatenate(stretches)
