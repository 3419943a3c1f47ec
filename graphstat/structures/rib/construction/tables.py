"""The moment, the whole thrust and its eccentricity at the points of a table."""

from collections.abc import Sequence
from typing import NamedTuple

from graphstat.geometry import Line, Measure
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.cuts import CutPlace, measure_cuts
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.tables import TablePoint


class MeasuredThrust(NamedTuple):
    """T is the length of a ray, and e the distance of its `string` from the axis. With no thrust there is no e."""

    M: Measure
    T: Measure
    e: Measure | None
    string: Line | None


def measure_thrusts(rib: Rib, drawn: DrawnRibCase, points: Sequence[TablePoint], least: float) -> list[MeasuredThrust]:
    """A thrust below `least` has no eccentricity worth measuring."""
    pressure = drawn.pressure
    board = pressure.board
    board.step(
        "At each point, scale the ray whose string passes it: that is the whole thrust T. "
        "The string passes at a distance e from the axis, so the moment there is T times e."
    )
    places = [CutPlace(point.position, after=point.is_cut_after) for point in points]
    measured = []
    for cut in measure_cuts(rib, drawn.strips, pressure, places).values():
        thrust = board.measure(pressure.pole, cut.string.tip)
        eccentricity = cut.M / thrust if thrust.value > least else None
        measured.append(MeasuredThrust(cut.M, thrust, eccentricity, cut.string.line))
    return measured
