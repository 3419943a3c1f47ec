"""One load case of a rib, drawn: its line of pressure, and what is measured from it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from graphstat.constructions.elastic.redundants import ForceAndCouple, FoundRedundant
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.force_polygon import ForcePolygon, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.constructions.three_points import Trial, through_three_points
from graphstat.geometry import Measure, Point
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
from graphstat.structures.rib.construction.methods import ElasticMethod, ElasticMethods
from graphstat.structures.rib.construction.reactions import measure_reactions
from graphstat.structures.rib.construction.true_curve import true_curve
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.strips import Strips

_MOST_LISTED = 24  # divisions, for a table of M′Q


@dataclass(frozen=True)
class DrawnRibCase:
    """The line of pressure of one load case, with all that led to it and was measured from it.

    reactions: at A and at B.
    eccentricities: at each station, by name; None where there is no normal force.
    curve: the true line of pressure under a distributed load, in unbroken lengths.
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
    supports = case.supports or methods.rib.supports
    # The elastic weights serve every case, so their steps come before this one's.
    method = None if supports.determinate else methods.of(supports)
    earlier = len(board.captions)

    board.step("Lay off the loads end to end, in order from A to B.")
    forces = [given_force(board, load) for load in strips.loads]
    polygon = force_polygon(board, forces, figure=f"forces of {case.name}")
    if method is None:
        drawn = _three_hinged(methods, case, strips, polygon, more)
    else:
        drawn = _with_redundants(methods, method, case, strips, polygon, more)
    return replace(drawn, steps=board.captions[earlier:])


def _three_hinged(
    methods: ElasticMethods, case: Case, strips: Strips, polygon: ForcePolygon, more: Array
) -> DrawnRibCase:
    board = methods.board
    rib = methods.rib
    a, hinge, b = (board.point(*rib.axis.point(position), role="hinge") for position in (0.0, rib.hinge, 1.0))
    before = strips.passed(rib.hinge, after=True)
    # Only a sheet repays the search for the trial pole that draws best.
    trial_pole = None
    if not case.drawn:
        trial_pole = polygon.poles([(0, before), (before, len(polygon.forces))])[0]
    through = through_three_points(board, polygon, (a, hinge, b), before, trial_pole)

    board.step("The end strings of each part of the trial funicular meet on the resultant of its loads.")
    trial = through.trial
    parts = [resultant(trial.funicular, 0, before), resultant(trial.funicular, before)]
    arms = [None if part.line is None else board.offset(hinge, part.line) for part in parts]

    drawn = measure_case(rib, case, strips, through.funicular, more)
    return replace(drawn, trial=trial, parts=parts, arms=arms)


def _with_redundants(
    methods: ElasticMethods,
    method: ElasticMethod,
    case: Case,
    strips: Strips,
    polygon: ForcePolygon,
    more: Array,
) -> DrawnRibCase:
    rib = methods.rib
    found = _find_redundants(rib, method, case, strips, polygon)
    values = [each.value for each in found]

    if not isinstance(method, TwoHinged):
        before = 0 if method.hinge is None else strips.passed(rib.hinge, after=True)
        pressure = method.line_of_pressure(polygon, values, before)
        return replace(measure_case(rib, case, strips, pressure, more), redundants=found)

    [thrust] = values
    trial_pole = None if case.drawn else polygon.poles()[0]
    trial, pressure = method.line_of_pressure(polygon, thrust, trial_pole)
    free_moments = []
    if case.drawn and case.distributed and len(methods.divisions) <= _MOST_LISTED:
        free_moments = _free_moments(methods, method, strips, pressure, thrust)
    drawn = measure_case(rib, case, strips, pressure, more)
    return replace(drawn, trial=trial, redundants=found, free_moments=free_moments)


def _find_redundants(
    rib: Rib, method: ElasticMethod, case: Case, strips: Strips, polygon: ForcePolygon
) -> list[FoundRedundant]:
    names = ", ".join(each.name for each in method.redundants)
    method.board.step(
        f"Multiply each load by its ordinate in the funiculars of the weights, add, and divide, for {names}."
    )
    positions = [load.position for load in strips.loads]
    modulus = rib.modulus or 1.0
    stress = modulus * case.strain
    # A tied rib has B on rollers, where a spread strains nothing.
    spread = 0.0 if rib.tie else modulus * case.spread
    return [each.under(polygon.forces, positions, stress=stress, spread=spread) for each in method.redundants]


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
