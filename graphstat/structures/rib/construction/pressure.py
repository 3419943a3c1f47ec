"""The line of pressure of a rib on any supports. A sheet and a dragged board both draw it here."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.elastic.centre import from_elastic_centre, through_hinge
from graphstat.constructions.elastic.redundants import FoundRedundant
from graphstat.constructions.elastic.two_hinged import through_two_points
from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.constructions.funicular import Funicular, Pole
from graphstat.constructions.three_points import Trial, through_three_points
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.geometry.construction import Index
from graphstat.model.loads import Case
from graphstat.model.supports import Supports
from graphstat.structures.rib.construction.methods import ElasticMethod
from graphstat.structures.rib.model import Rib

_STRAIGHT = (
    "A force along a straight rib bends it nowhere, so its shortening alone gives H: "
    "that which the loads cause, divided by that of a unit force."
)


@dataclass(frozen=True)
class PressureGuides:
    """The points and lines of a rib that its line of pressure is drawn from.

    hinge: the inner one of three.
    before: how many loads lie before the inner hinge, if there is one.
    conjugate_axis: with fixed ends, the line of the thrust, from the elastic centre or the hinge.
    """

    supports: Supports
    a: Point
    b: Point
    hinge: Point | None = None
    before: Index = 0
    conjugate_axis: Line | None = None


class PressureLine(NamedTuple):
    """A line of pressure and, if the ends are pinned, the trial funicular that led to its pole."""

    funicular: Funicular
    trial: Trial | None = None


def find_redundants(
    rib: Rib, method: ElasticMethod, case: Case, loads: Sequence[Force], positions: Sequence[float]
) -> list[FoundRedundant]:
    """Each redundant under `loads` at their `positions`, with the strain and the spread of a case."""
    only_shortens = rib.axis.straight and len(method.redundants) == 1
    method.board.step(_STRAIGHT if only_shortens else _how_found(method, loaded=bool(loads)))
    modulus = rib.modulus or 1.0
    stress = modulus * case.strain
    # A tied rib has B on rollers, where a spread strains nothing.
    spread = 0.0 if rib.tie else modulus * case.spread
    return [each.under(loads, positions, stress=stress, spread=spread) for each in method.redundants]


def _how_found(method: ElasticMethod, *, loaded: bool) -> str:
    *others, last = (each.symbol for each in method.redundants)
    if not others:
        if loaded:
            return "To find H, multiply each load by its ordinate in the funiculars of Q, add, and divide."
        return "With no loads, H is E times the free spread, divided by the denominator."
    names = f"{', '.join(others)} and {last}"
    if loaded:
        return f"For each of {names}, multiply the loads by their ordinates in its funiculars, add, and divide."
    return f"With no loads, each of {names} is E times the free movement that it prevents, over its own sum."


def trial_start(polygon: ForcePolygon, guides: PressureGuides) -> Point:
    """A, or for three hinges the first load if that is sideways: a string from A might run far back to meet it."""
    if guides.hinge is None or not polygon.forces:
        return guides.a
    first = polygon.forces[0]
    return first.point if abs(first.line_of_action.dx) > 1e-9 else guides.a


def line_of_pressure(
    board: Construction,
    polygon: ForcePolygon,
    guides: PressureGuides,
    redundants: Sequence[Measure],
    trial_pole: Pole | None = None,
) -> PressureLine:
    """Find the pole, and draw its funicular. `redundants` are the values of a method's own."""
    a, b = guides.a, guides.b
    if guides.supports is Supports.THREE_HINGED:
        assert guides.hinge is not None
        hinges = (a, guides.hinge, b)
        three = through_three_points(board, polygon, hinges, guides.before, trial_pole, trial_start(polygon, guides))
        return PressureLine(three.funicular, three.trial)

    if guides.supports is Supports.TWO_HINGED:
        [thrust] = redundants
        two = through_two_points(board, polygon, (a, b), thrust=thrust, trial_pole=trial_pole)
        return PressureLine(two.funicular, two.trial)

    axis = guides.conjugate_axis
    assert axis is not None
    if guides.supports is Supports.ONE_HINGED:
        vertical_force, thrust = redundants
        funicular = through_hinge(
            board, polygon, axis, a=a, before=guides.before, thrust=thrust, vertical_force=vertical_force
        )
        return PressureLine(funicular)

    couple, vertical_force, thrust = redundants
    funicular = from_elastic_centre(board, polygon, axis, thrust=thrust, vertical_force=vertical_force, couple=couple)
    return PressureLine(funicular)
