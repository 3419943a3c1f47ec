"""Where a beam stands on supports that are inclined, or that give by a known force."""

from collections.abc import Sequence

from graphstat.geometry import Measure
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.given import SeatMovement, StiffnessAndSettlement
from graphstat.structures.beam.construction.lengthwise import free_shift
from graphstat.structures.beam.construction.moments import ClosedBeam
from graphstat.structures.beam.model.supports import BeamSupport


def resting_movements(base: BaseLine, given: StiffnessAndSettlement) -> list[SeatMovement]:
    """The movement at each support before any force moves the beam there."""
    movements = []
    for support, forced in zip(given.beam.supports, given.forced, strict=True):
        if support.is_anchor or not support.takes_fx:
            movements.append(forced)
        else:
            shift = free_shift(base, given, base.points[support.x])
            movements.append(SeatMovement(shift, _rise_on_slope(support, forced, shift), forced.turn))
    return movements


def _rise_on_slope(support: BeamSupport, forced: SeatMovement, shift: Measure) -> Measure:
    """On an inclined support the beam moves square to the reaction, so it rises or sinks as it shifts."""
    if not support.is_inclined:
        return forced.rise
    dx, dy = support.direction
    return forced.rise - (shift - forced.shift) * (dx / dy)


def loaded_movements(closed: ClosedBeam) -> Sequence[SeatMovement]:
    """The movement at each support under the loads. The rise at one that takes no vertical force means nothing."""
    beam = closed.beam
    if not beam.closes_by_statics:
        return closed.given.movements
    movements = []
    for support, forced, reaction in zip(beam.supports, closed.given.forced, closed.reactions, strict=True):
        shift, rise, turn = forced
        if support.is_inclined:
            shift = closed.lengthwise.shift(closed.base.points[support.x])
            rise = _rise_on_slope(support, forced, shift)
        if support.stiffness:
            _, dy = support.direction
            rise -= reaction.fy / (support.stiffness * dy**2)
        if support.rotational_stiffness:
            turn -= reaction.m / support.rotational_stiffness
        movements.append(SeatMovement(shift, rise, turn))
    return movements


def spring_shortening(closed: ClosedBeam, index: int) -> Measure:
    """The reaction of a spring, along its own line, over its stiffness."""
    support = closed.beam.supports[index]
    reaction = closed.reactions[index]
    dx, dy = support.direction
    assert support.stiffness is not None
    return closed.board.weigh(reaction.fx, dx, reaction.fy, dy) / support.stiffness
