"""The deflected line of a member: each point stands off the tangent by the moment of the elastic weights before it."""

from typing import NamedTuple

from graphstat.constructions.sums import sum_of_products
from graphstat.geometry import Measure
from graphstat.structures.frame.construction.form import Fraction
from graphstat.structures.frame.construction.loading import FrameLoading
from graphstat.structures.frame.construction.movements import FrameMovements
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.construction.strains import DiagramShape, shape_of
from graphstat.structures.frame.model import START

_POINTS = 12  # along a whole member
_AREAS = (1 / 2, 1 / 2, 2 / 3, 0.0)  # of the figures of a `DiagramShape`, of unit height and base


class Sideways(NamedTuple):
    """How far a place on a member moves to its left."""

    at: Fraction
    by: Measure


def deflected_line(state: FrameState, movements: FrameMovements, member: int) -> list[Sideways]:
    form = state.equilibrium.form
    board = form.board
    start = movements.nodes[form.parts.node(member, START)]
    left = board.perpendicular(form.ways[member], movements.origin)
    line = [Sideways(0.0, board.measure(movements.origin, start.point, left, role="deflection"))]
    slope = start.turn
    for first, last, curvature in _curvatures(state, state.equilibrium.loading, member):
        base = form.length_between(member, first, last)
        count = max(2, round(_POINTS * base.value / form.lengths[member].value))
        before = line[-1].by
        rise = slope * base
        squared = base * base
        heights = [form.nil if each is None else each for each in curvature]
        for part in (k / count for k in range(1, count + 1)):
            moment = sum_of_products(board, _moments(part), heights)
            at = form.between(first, last, part)
            line.append(Sideways(at, by=board.weigh(before, 1.0, rise, part, moment, squared)))
        slope += sum_of_products(board, _AREAS, heights) * base
    return line


def _curvatures(state: FrameState, imposed: FrameLoading, member: int) -> list[tuple[Fraction, Fraction, DiagramShape]]:
    """For each length of the member, its ends and its diagram of M/EI."""
    form = state.equilibrium.form
    free = imposed.strains[member].curvature if member in imposed.strains else 0.0
    if member not in state.lines:
        return [(0.0, 1.0, DiagramShape(form.nil + free, form.nil + free))]
    line = state.lines[member]
    flexibility = 1 / form.frame.members[member].bending
    found = []
    for length, sections in zip(line.lengths, line.sections, strict=True):
        first, last, sag, wave = shape_of(form, length, sections)
        curvature = DiagramShape(
            first=first * flexibility + free,
            last=last * flexibility + free,
            sag=None if sag is None else sag * flexibility,
            wave=None if wave is None else wave * flexibility,
        )
        found.append((length.cuts[0], length.cuts[-1], curvature))
    return found


def _moments(t: float) -> tuple[float, float, float, float]:
    """For each figure of a `DiagramShape`, of unit height and base: the moment about t of its area as far as t."""
    falling = t**2 / 2 - t**3 / 6
    rising = t**3 / 6
    parabola = (2 * t**3 - t**4) / 3
    wave = (t**3 / 6 - t**4 / 4 + t**5 / 10) * 32 / 3
    return falling, rising, parabola, wave
