"""What one action does at a station, read off the influence lines or off its own line of pressure."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.geometry import Construction, Measure, Point
from graphstat.model.loads import Case, PointLoad
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.cuts import crossing
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.model import Rib


@dataclass(frozen=True)
class ReadEffect:
    """One effect of an action, with its working.

    product: the two numbers whose product it is, if it is one: a load and an ordinate or an area, or H and an arm.
    ordinates: of the influence line, under each of the action's loads.
    """

    value: Measure
    product: tuple[Measure | float, Measure] | None = None
    ordinates: Sequence[Measure] = ()


class ReadAction(NamedTuple):
    """The bending moment, the thrust and the normal force of one action."""

    M: ReadEffect
    H: ReadEffect
    N: ReadEffect


class MomentChain(NamedTuple):
    """Moments laid end to end: the `ends` of each in turn, after the start; and the `total` that they reach."""

    ends: list[Point]
    total: Measure


def through_influence_lines(
    lines: RibInfluenceLines, station: str, case: Case, loads: Sequence[PointLoad]
) -> ReadAction:
    """Multiply each of the case's vertical `loads` into the ordinate under it. Its strips are among them."""
    effects = [lines.effects[name] for name in (f"{station}.M", "thrust", f"{station}.N")]
    intensity = _even_intensity(case)
    readings = []
    for ordinates in lines.ordinates_under(loads, effects):
        if intensity:
            readings.append(_times_area(lines.board, intensity, loads, ordinates))
        else:
            readings.append(_times_ordinates(lines.board, loads, ordinates))
    return ReadAction(*readings)


def _even_intensity(case: Case) -> float | None:
    """The load per length of span, if the case has nothing else and that is the same wherever it lies."""
    lines = case.line_loads
    if case.loads or len(lines) < len(case.distributed) or any(line.per_length for line in lines):
        return None
    intensities = {intensity for line in lines for intensity in (line.first, line.last)}
    return intensities.pop() if len(intensities) == 1 else None


def _times_area(
    board: Construction, intensity: float, strips: Sequence[PointLoad], ordinates: Sequence[Measure]
) -> ReadEffect:
    heights_and_widths: list[Measure | float] = []
    for strip, ordinate in zip(strips, ordinates, strict=True):
        heights_and_widths += ordinate, -strip.fy / intensity
    area = board.weigh(*heights_and_widths)
    return ReadEffect(area * intensity, product=(intensity, area))


def _times_ordinates(board: Construction, loads: Sequence[PointLoad], ordinates: Sequence[Measure]) -> ReadEffect:
    ordinates_and_loads: list[Measure | float] = []
    for load, ordinate in zip(loads, ordinates, strict=True):
        ordinates_and_loads += ordinate, -load.fy
    product = (-loads[0].fy, ordinates[0]) if len(loads) == 1 else None
    return ReadEffect(board.weigh(*ordinates_and_loads), product, ordinates)


def from_line_of_pressure(rib: Rib, drawn: DrawnRibCase, position: float) -> ReadAction:
    """With no loads the line is straight, and M is H times its height above the axis."""
    board = drawn.pressure.board
    cut = drawn.station(position)
    moment = ReadEffect(cut.M)
    if not drawn.case.loaded and rib.tie is None:
        on_axis = cut.tangent.start
        vertical = board.line(on_axis, 0.0, 1.0)
        if on_line := crossing(drawn.pressure, cut, vertical):
            arm = board.measure(on_axis, on_line, vertical)
            moment = ReadEffect(drawn.thrust * arm, product=(drawn.thrust, arm))
    return ReadAction(M=moment, H=ReadEffect(drawn.thrust), N=ReadEffect(cut.N))


def lay_end_to_end(board: Construction, moments: Sequence[Measure], figure: str) -> MomentChain:
    """Sagging moments go to the right, and hogging ones to the left."""
    start = board.point(0.0, 0.0, figure=figure)
    rightwards = board.line(start, 1.0, 0.0)
    ends = [start]
    for moment in moments:
        ends.append(board.lay_off(ends[-1], rightwards, moment, role="summed-moment"))
    return MomentChain(ends, total=board.measure(start, ends[-1], rightwards))
