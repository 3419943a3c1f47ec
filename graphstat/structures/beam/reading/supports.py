"""The supports and hinges of a beam."""

import math

from graphstat.model.holding import RIGID, Holding
from graphstat.notation import number, round_step
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.supports import holding_of
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.supports import VERTICAL, BeamSupport, SupportMovement
from graphstat.structures.beam.reading.places import BeamPlaces
from graphstat.structures.beam.schema import BeamSupportTable, BeamTable

# As parts of the length.
_SHORTEST_SPAN = 5e-3
_CLOSEST_HINGE = 1e-3  # to a support or another hinge
_GREATEST_MOVEMENT = 0.1

_FLATTEST = 1.0  # degrees between the axis and a reaction that is not along it
# A support that gives far more than the span beside it bends would lose that bending in rounding.
_STIFFEST = 20_000  # the beam over the shorter span beside a spring, as a multiple of that spring
_SHORTEST_BESIDE_A_GUIDE = 25  # the longest span or overhang, as a multiple of that span


def read_supports(table: BeamTable, places: BeamPlaces) -> tuple[BeamSupport, ...]:
    found: list[BeamSupport] = []
    for name, given in table.supports.items():
        key = ("beam", "supports", name)
        refuse_reserved(name, key)
        x = places.find(given.at, (*key, "at"))
        others = {other.x: f"the support {other.name}" for other in found}
        _keep_apart(x, others, _SHORTEST_SPAN * table.length, (*key, "at"), places)
        holding = holding_of(given, key)
        direction = _direction(given, holding, key)
        if not direction[1] and x in (0.0, table.length):
            direction = (1.0, 0.0) if x == 0 else (-1.0, 0.0)  # it stands beyond the end, whichever way was typed
        turns_elastically = 0 < holding.rotational_stiffness < RIGID
        support = BeamSupport(
            name,
            x,
            given.type,
            direction,
            stiffness=holding.stiffness if holding.stiffness < RIGID else None,
            rotational_stiffness=holding.rotational_stiffness if turns_elastically else None,
            movement=_movement(given, holding, key, table.length),
        )
        found.append(support)
    return tuple(sorted(found, key=lambda support: support.x))


def _direction(given: BeamSupportTable, holding: Holding, key: Key) -> tuple[float, float]:
    if len(holding.directions) > 1:
        return VERTICAL
    [(dx, dy)] = holding.directions
    if 0 < abs(dy) < math.sin(math.radians(_FLATTEST)) * (1 - 1e-9):
        mend = f"this is almost along the beam; make it 0, or at least {number(_FLATTEST)} degree from the axis"
        raise Refusal((*key, "angle" if given.direction is None else "direction"), mend)
    return dx, dy


def _movement(given: BeamSupportTable, holding: Holding, key: Key, length: float) -> SupportMovement:
    """Of a support that holds only vertically or only horizontally, the other part moves nothing."""
    key = (*key, "settlement" if given.movement is None else "movement")
    shift, rise = holding.movement
    if max(abs(shift), abs(rise)) > _GREATEST_MOVEMENT * length:
        raise Refusal(key, 'this is over a tenth of the beam; give its unit, like "20 mm"')
    movement = SupportMovement(
        shift=shift if any(dx for dx, _ in holding.directions) else 0.0,
        rise=rise if any(dy for _, dy in holding.directions) else 0.0,
    )
    if holding.moves and not movement:
        raise Refusal(key, "the beam is free to move this way here, so this would move nothing; leave it out")
    return movement


def read_hinges(table: BeamTable, supports: tuple[BeamSupport, ...], places: BeamPlaces) -> tuple[float, ...]:
    found: list[float] = []
    for k, given in enumerate(table.hinges):
        key = ("beam", "hinges", k)
        x = places.find(given, key)
        if x in (0.0, table.length):
            raise Refusal(key, "a hinge at an end joins nothing; leave it out, and let a pin or a roller hold the end")
        for support in supports:
            if support.x == x and support.takes_couple:
                what = "a fixed support" if support.kind == "fixed" else "a support that resists turning"
                raise Refusal(key, f"a hinge cannot stand on {what}; move it, or make the support a pin")
        others = {support.x: f"the support {support.name}" for support in supports if support.x != x}
        others |= dict.fromkeys(found, "another hinge")
        _keep_apart(x, others, _CLOSEST_HINGE * table.length, key, places)
        found.append(x)
    return tuple(sorted(found))


def _keep_apart(x: float, others: dict[float, str], least: float, key: Key, places: BeamPlaces) -> None:
    """`others` says in words what stands at each x."""
    for other, words in others.items():
        if abs(x - other) < least * (1 - 1e-9):
            place = places.origin.in_full(other)
            raise Refusal(key, f"{words} is at x = {place}; keep the two at least {number(least, figures=6)} apart")


def refuse_reserved(name: str, key: Key) -> None:
    if name == "reactions":
        raise Refusal(key, "the report uses this name for something else; choose another")


def refuse_what_rounding_would_lose(beam: Beam) -> None:
    if not beam.spans:
        return
    for k, support in enumerate(beam.supports):
        span = min(end - start for start, end in beam.spans[max(k - 1, 0) : k + 1])
        key = ("beam", "supports", support.name)
        if support.stiffness and support.takes_fy:
            _refuse_soft_spring(beam, support.stiffness * span**3, (*key, "stiffness"))
        if support.rotational_stiffness:
            _refuse_soft_spring(beam, support.rotational_stiffness * span, (*key, "rotational_stiffness"))
        least = beam.reach / _SHORTEST_BESIDE_A_GUIDE
        if beam.is_released and not support.takes_fy and span < least * (1 - 1e-9):
            mend = f"keep it at least {number(least, figures=6)} from the next support"
            raise Refusal((*key, "at"), f"this support lets the beam sink; {mend}")


def _refuse_soft_spring(beam: Beam, as_stiff_a_beam: float, key: Key) -> None:
    """`as_stiff_a_beam` is the EI that would match the spring."""
    greatest = _STIFFEST * as_stiff_a_beam
    if max(stretch.stiffness for stretch in beam.stretches) <= greatest * (1 + 1e-9):
        return
    cause = f"the beam is over {number(_STIFFEST)} times as stiff as this spring"
    if not beam.elastic:
        raise Refusal(key, f"with no EI, {cause}; give EI in [beam]")
    enough = f"{round_step(greatest):g}"
    raise Refusal(key, f"{cause}; check the units of both. If the beam is meant to be rigid, give EI = {enough}")
