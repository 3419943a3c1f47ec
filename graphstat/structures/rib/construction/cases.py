"""One load case of a rib, drawn: its line of pressure, and what is measured from it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from graphstat.constructions.elastic.redundants import ForceAndCouple, FoundRedundant
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.force_polygon import ForcePolygon, force_polygon
from graphstat.constructions.funicular import Funicular, Pole
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.constructions.three_forces import TriangleOfForces, meets_clearly, triangle_of_forces
from graphstat.constructions.three_points import WORTH_SEARCHING, Trial, compact_pole
from graphstat.geometry import Construction, Measure, Point
from graphstat.geometry.construction import count_of
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.structures.rib.construction.cuts import (
    Cut,
    CutPlace,
    eccentricity,
    given_force,
    measure_cuts,
    places_to_cut,
    station_place,
)
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.construction.pressure import (
    PressureGuides,
    PressureLine,
    find_redundants,
    line_of_pressure,
    trial_start,
)
from graphstat.structures.rib.construction.reactions import measure_reactions
from graphstat.structures.rib.construction.true_curve import true_curve
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.strips import Strips

_LOAD_LINE = "Lay off the loads end to end, in order from A to B."
_MOST_LISTED = 24  # divisions, for a table of M′Q


@dataclass(frozen=True)
class DrawnRibCase:
    """The line of pressure of one load case, with all that led to it and was measured from it.

    reactions: at A and at B.
    eccentricities: at each station, by name; None where there is no normal force.
    curve: the true line of pressure under a distributed load, in unbroken lengths.
    trial, triangle: what led to its pole, if the ends are pinned. Three hinges with one load need no trial.
    parts, arms: with three hinges, the resultant either side of the inner one, and its distance.
    free_moments: M′ at the centre of each division, which the loads would cause with no thrust.
    steps: the captions of its construction.
    """

    case: Case
    supports: Supports
    strips: Strips
    pressure: Funicular
    reactions: tuple[ForceAndCouple, ForceAndCouple]
    thrust: Measure
    cuts: dict[CutPlace, Cut]
    eccentricities: dict[str, Measure | None]
    curve: list[list[Point]]
    trial: Trial | None = None
    triangle: TriangleOfForces | None = None
    parts: Sequence[Resultant] = ()
    arms: Sequence[Measure | None] = ()
    redundants: Sequence[FoundRedundant] = ()
    free_moments: Sequence[Measure] = ()
    steps: Sequence[str] = ()

    def station(self, position: float) -> Cut:
        return self.cuts[station_place(position)]


def draw_case(methods: ElasticMethods, case: Case, strips: Strips, more: Array) -> DrawnRibCase:
    """Construct the line of pressure, and measure it at the stations and at the positions `more`."""
    board = methods.board
    rib = methods.rib
    supports = case.supports or rib.supports
    # The elastic weights serve every case, so their steps come before this one's.
    method = None if supports.determinate else methods.of(supports)
    earlier = len(board.captions)

    board.step(_LOAD_LINE if strips.loads else "With no loads, the load line is a single point.")
    forces = [given_force(board, load) for load in strips.loads]
    polygon = force_polygon(board, forces, figure=f"forces of {case.name}")
    guides = _guides(methods, supports, strips)
    found = []
    if method is not None:
        positions = [load.position for load in strips.loads]
        found = find_redundants(rib, method, case, forces, positions)
    values = [each.value for each in found]
    triangle = _triangle(board, polygon, guides)
    if triangle is None:
        line = line_of_pressure(board, polygon, guides, values, _trial_pole(case, polygon, guides, values))
    else:
        line = PressureLine(triangle.funicular)

    parts: list[Resultant] = []
    arms: list[Measure | None] = []
    if guides.hinge is not None:
        funicular = line.funicular
        if line.trial is not None:
            board.step("In any funicular, the end strings between two hinges meet on the resultant of the loads there.")
            funicular = line.trial.funicular
        before = count_of(guides.before)
        parts = [resultant(funicular, 0, before), resultant(funicular, before)]
        arms = [None if part.line is None else board.offset(guides.hinge, part.line) for part in parts]

    free_moments = []
    listed = case.drawn and case.distributed and len(methods.divisions) <= _MOST_LISTED
    if isinstance(method, TwoHinged) and listed:
        [thrust] = values
        free_moments = _free_moments(methods, method, strips, line.funicular, thrust)

    return replace(
        measure_case(rib, case, strips, line.funicular, more),
        trial=line.trial,
        triangle=triangle,
        parts=parts,
        arms=arms,
        redundants=found,
        free_moments=free_moments,
        steps=board.captions[earlier:],
    )


def _guides(methods: ElasticMethods, supports: Supports, strips: Strips) -> PressureGuides:
    board = methods.board
    rib = methods.rib
    before = strips.passed(rib.hinge, after=True) if supports.inner_hinge else 0
    if supports.determinate:
        a, hinge, b = (board.point(*rib.axis.point(position), role="hinge") for position in rib.hinges(supports))
        return PressureGuides(supports, a, b, hinge=hinge, before=before)
    method = methods.of(supports)
    axis = None if isinstance(method, TwoHinged) else method.axis
    return PressureGuides(supports, method.rib.a, method.rib.b, before=before, conjugate_axis=axis)


def _triangle(board: Construction, polygon: ForcePolygon, guides: PressureGuides) -> TriangleOfForces | None:
    """The short way, where three hinges carry one load."""
    if guides.hinge is None:
        return None
    hinges = (guides.a, guides.hinge, guides.b)
    before = count_of(guides.before)
    return triangle_of_forces(board, polygon, hinges, before) if meets_clearly(polygon, hinges, before) else None


def _trial_pole(case: Case, polygon: ForcePolygon, guides: PressureGuides, values: Sequence[Measure]) -> Pole | None:
    """Any good one. For a sheet, a rough on scrap shows where the true pole will fall, to keep clear of it."""
    if not guides.supports.pinned:
        return None
    count = len(polygon.forces)
    if guides.hinge is None:
        hinges = [guides.a, guides.b]
        strings = [0, count]
    else:
        hinges = [guides.a, guides.hinge, guides.b]
        strings = [0, count_of(guides.before), count]
    first_good = polygon.poles(list(pairwise(strings)))[0]
    if not case.drawn or count > WORTH_SEARCHING:
        return first_good
    start = trial_start(polygon, guides)
    scrap = Construction()
    rough = line_of_pressure(scrap, polygon, guides, [scrap.number(each.value) for each in values], first_good)
    return compact_pole(polygon, [start, *hinges[1:]], strings, away_from=rough.funicular.pole)


def _free_moments(
    methods: ElasticMethods, method: TwoHinged, strips: Strips, pressure: Funicular, thrust: Measure
) -> list[Measure]:
    """M′ = M + Hy at the centre of each division."""
    moments = []
    rows = zip(method.rib.centres, methods.divisions.centres, method.weights.levers, strict=True)
    for centre, position, y in rows:
        string = pressure.strings[strips.passed(position, after=False)]
        moments.append(thrust * y - pressure.moment(string, centre))
    return moments


def measure_case(rib: Rib, case: Case, strips: Strips, pressure: Funicular, more: Array) -> DrawnRibCase:
    """Measure a line of pressure: its reactions, and N, V and M at the stations and at `more`."""
    board = pressure.board
    board.step("The first and last rays are the reactions.")
    a = board.point(0.0, 0.0, role="support")
    b = board.point(*rib.axis.end, role="support")
    at_a, at_b, thrust = measure_reactions(pressure, a, b, tied=rib.tie is not None)

    board.step("At each cut resolve the ray along and across the axis, and measure the distance to its string.")
    cuts = measure_cuts(rib, strips, pressure, places_to_cut(rib, case, more))
    eccentricities = {
        name: eccentricity(pressure, cuts[station_place(position)]) for name, position in rib.stations.items()
    }
    curve = true_curve(rib, case, pressure, cuts) if case.drawn and case.distributed else []
    return DrawnRibCase(
        case=case,
        supports=case.supports or rib.supports,
        strips=strips,
        pressure=pressure,
        reactions=(at_a, at_b),
        thrust=thrust,
        cuts=cuts,
        eccentricities=eccentricities,
        curve=curve,
    )
