"""The keys of one support, which frames, beams, trusses and bodies share."""

from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator

from graphstat.model.holding import RIGID, Holding
from graphstat.model.origin import Pair
from graphstat.reading import quantities as q
from graphstat.reading.directions import RIGHTWARD, UPWARD, direction_of, refuse_direction
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.quantities import Choice, FileTable

SupportType = Literal["pin", "roller", "fixed", "guided", "spring"]
_USUAL_ANGLES = {"roller": UPWARD, "spring": UPWARD, "guided": RIGHTWARD}  # of those that hold one direction
_BOTH_WAYS = ((1.0, 0.0), (0.0, 1.0))


class SupportKeys(FileTable):
    """A structure may derive its own table from this, to add a place or to narrow the types."""

    type: Annotated[SupportType, Choice]
    """A pin holds both ways, and a roller or a spring in one direction. Fixed and guided ones hold rotation too."""
    angle: q.Angle | None = None
    """The direction that is held, in degrees anticlockwise from +x; 90 by default, or 0 for a guided support."""
    direction: q.Direction | None = None
    """A step [dx, dy] along the direction that is held, in place of angle."""
    stiffness: q.SpringStiffness | None = None
    """The force that shortens a spring by one unit of length."""
    rotational_stiffness: q.RotationalStiffness | None = None
    """The couple that turns the support by one radian."""
    settlement: q.Length | None = None
    """How far it sinks."""
    movement: q.Step | None = None
    """How far it moves, as [dx, dy], in place of settlement."""


def _table_for_a_word(value: Any) -> Any:
    if isinstance(value, dict):
        return value
    if not isinstance(value, str) or value.strip().lower() not in get_args(SupportType):
        raise ValueError('use "pin", "roller", "fixed", "guided", or a table like { type = "roller", angle = 60 }')
    return {"type": value}


WordOrTable = BeforeValidator(_table_for_a_word)  # "pin" stands for { type = "pin" }


def holding_of(support: SupportKeys, key: Key) -> Holding:
    """What the support at `key` holds. Keys that do not go with its type are refused."""
    return Holding(
        type=support.type,
        directions=_directions(support, key),
        stiffness=_stiffness(support, key),
        rotational_stiffness=support.rotational_stiffness or (RIGID if support.type in ("fixed", "guided") else 0.0),
        movement=_movement(support, key),
    )


def _directions(support: SupportKeys, key: Key) -> tuple[Pair, ...]:
    if support.type in _USUAL_ANGLES:
        return (direction_of(support, key, usual_angle=_USUAL_ANGLES[support.type]),)
    name = "pin" if support.type == "pin" else "fixed end"
    refuse_direction(support, key, f"a {name}'s reaction finds its own direction")
    return _BOTH_WAYS


def _stiffness(support: SupportKeys, key: Key) -> float:
    if support.type != "spring":
        if support.stiffness is not None:
            raise Refusal((*key, "stiffness"), 'only a spring yields; give type = "spring", or leave this out')
        return RIGID
    if support.stiffness is None:
        raise Refusal((*key, "stiffness"), 'a spring needs its stiffness, like { type = "spring", stiffness = 500 }')
    return support.stiffness


def _movement(support: SupportKeys, key: Key) -> Pair:
    if support.movement is None:
        return 0.0, -support.settlement if support.settlement else 0.0
    if support.settlement is not None:
        raise Refusal((*key, "movement"), "settlement gives the movement already; keep one of the two")
    return support.movement
