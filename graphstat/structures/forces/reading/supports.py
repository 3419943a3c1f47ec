"""The supports of a rigid body, from their keys."""

from collections.abc import Mapping

from graphstat.notation import listed
from graphstat.reading.directions import UPWARD, direction_of
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.supports import holding_of
from graphstat.structures.forces.model import BodySupport
from graphstat.structures.forces.reading.mechanisms import SOLVABLE, SUPPORTS
from graphstat.structures.forces.schema import BodySupportTable

_KEYS_OF_MOVEMENT = ("stiffness", "rotational_stiffness", "settlement", "movement")


def read_supports(tables: Mapping[str, BodySupportTable]) -> tuple[BodySupport, ...]:
    if not tables:
        raise Refusal(SUPPORTS, f"this names no support; give {SOLVABLE}, or leave it out for the resultant alone")
    return tuple(_support(name, table) for name, table in tables.items())


def _support(name: str, table: BodySupportTable) -> BodySupport:
    key = (*SUPPORTS, name)
    if table.held_by:
        _check_held_by(table, (*key, "held_by"))
    if table.type == "pin" and table.held_by == "surface":
        # Its angle is that of the surface's normal, and says nothing of its reaction.
        holding = holding_of(table.model_copy(update={"angle": None, "direction": None}), key)
        direction = direction_of(table, key, usual_angle=UPWARD)
    else:
        holding = holding_of(table, key)
        direction = holding.directions[-1]
    return BodySupport(
        name,
        table.at,
        table.type,
        direction,
        has_rotational_spring=table.rotational_stiffness is not None,
        held_by=table.held_by,
    )


def _check_held_by(table: BodySupportTable, key: Key) -> None:
    if table.rotational_stiffness is not None:
        raise Refusal(key, f"a {table.held_by} takes no couple; leave out either this or rotational_stiffness")
    if table.held_by == "surface" and table.type not in ("roller", "pin"):
        raise Refusal(key, 'a surface is type = "roller" if it is smooth, or "pin" if it is too rough to slip on')
    if table.held_by != "surface" and table.type != "roller":
        raise Refusal(key, f'a {table.held_by} acts along one line; give type = "roller", and its angle')


def warnings_of_unused_keys(tables: Mapping[str, BodySupportTable]) -> list[str]:
    """Statics takes no account of how far a support gives, and the user is told so."""
    unused = [
        f"{key.replace('_', ' ')} of {name}"
        for name, table in tables.items()
        for key in _KEYS_OF_MOVEMENT
        if getattr(table, key) is not None
    ]
    if not unused:
        return []
    return [f"Statics alone gives these reactions, so they do not depend on the {listed(unused)}."]
