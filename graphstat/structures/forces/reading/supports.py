"""The supports of a rigid body, and whether statics can solve them."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from graphstat.model.loads import Case
from graphstat.notation import listed, place
from graphstat.reading.directions import UPWARD, direction_of, refuse_direction
from graphstat.reading.messages import Refusal
from graphstat.structures.forces.model import BodySupport, ForceSystem, LoadedBody, Pair
from graphstat.structures.forces.schema import BodySupportTable

_KEY = ("forces", "supports")
_EQUATIONS = 3
_AS_GOOD_AS_NONE = 1e-5  # a sine, or a lever arm as a part of the distance between the supports
_BALANCED = 1e-9  # a moment, as a part of the loads times the size of the body
_SOLVABLE = "a pin and a roller, three rollers, or one fixed end"


class _ReactionLine(NamedTuple):
    """The line of one unknown force."""

    at: Pair
    direction: Pair

    def sine(self, other: "_ReactionLine") -> float:
        return _cross(self.direction, other.direction)

    def arm_about(self, point: Pair) -> float:
        return _cross(_step(point, self.at), self.direction)

    def meeting(self, other: "_ReactionLine") -> Pair:
        (x, y), (dx, dy) = self
        along = other.arm_about(self.at) / self.sine(other)
        return x + along * dx, y + along * dy


def read_supports(tables: Mapping[str, BodySupportTable]) -> tuple[BodySupport, ...]:
    if not tables:
        raise Refusal(_KEY, f"this names no support; give {_SOLVABLE}, or leave it out for the resultant alone")
    return tuple(_support(name, table) for name, table in tables.items())


def _support(name: str, table: BodySupportTable) -> BodySupport:
    key = (*_KEY, name)
    if table.type == "roller":
        return BodySupport(name, table.at, table.type, direction_of(table, key, usual_angle=UPWARD))
    whose = "a pin's" if table.type == "pin" else "a fixed end's"
    refuse_direction(table, key, f"{whose} reaction finds its own direction")
    return BodySupport(name, table.at, table.type)


def refuse_unless_solvable(system: ForceSystem, cases: Sequence[Case]) -> None:
    """A body that can move is a mechanism. One that cannot, and has over three reactions, is indeterminate."""
    supports = system.supports
    if not any(support.holds_rotation for support in supports):
        _refuse_sliding(supports)
        if [support.type for support in supports] == ["roller", "roller"]:
            for case in cases:
                _refuse_turning_on_two_rollers(system.under(case), case)
        else:
            _refuse_turning(supports)
    unknowns = sum(len(support.directions) + support.holds_rotation for support in supports)
    if unknowns > _EQUATIONS:
        cause = f"these have {unknowns} unknown reactions and statics gives three, so the body is indeterminate"
        raise Refusal(_KEY, f"{cause}; give {_SOLVABLE}")


def _refuse_sliding(supports: Sequence[BodySupport]) -> None:
    first, *others = _lines(supports)
    if all(abs(first.sine(other)) <= _AS_GOOD_AS_NONE for other in others):
        if not others:
            raise Refusal(_KEY, f"one roller is a mechanism, on which the body slides and turns; give {_SOLVABLE}")
        cause = f"the reactions at {_names(supports)} are parallel, a mechanism in which the body slides across them"
        raise Refusal(_KEY, f"{cause}; make one a pin, or turn one" if others[1:] else f"{cause}; make one a pin")


def _refuse_turning(supports: Sequence[BodySupport]) -> None:
    lines = _lines(supports)
    first, second = max(combinations(lines, 2), key=lambda pair: abs(pair[0].sine(pair[1])))
    centre = first.meeting(second)
    spread = max(math.dist(supports[0].at, support.at) for support in supports)
    if any(abs(line.arm_about(centre)) > _AS_GOOD_AS_NONE * spread for line in lines):
        return
    pin = next((support for support in supports if support.type == "pin"), None)
    roller = next((support for support in supports if support.type == "roller"), None)
    if pin and roller:
        mend = f"it points at {pin.name}, a mechanism in which the body turns about that pin; move or turn it"
        raise Refusal((*_KEY, roller.name), mend)
    if pin:
        raise Refusal(_KEY, f"this is a mechanism in which the body turns about {pin.name}; add a roller elsewhere")
    cause = f"the reactions at {_names(supports)} all pass through {_written(centre, spread)}"
    raise Refusal(_KEY, f"{cause}, a mechanism in which the body turns about that point; move or turn one")


def _refuse_turning_on_two_rollers(body: LoadedBody, case: Case) -> None:
    """They hold only loads whose resultant passes through the point where their reactions meet."""
    first, second = _lines(body.supports)
    centre = first.meeting(second)
    moment = sum(_cross(_step(centre, (load.x, load.y)), (load.fx, load.fy)) + load.m for load in body.loads)
    greatest = sum(math.hypot(load.fx, load.fy) * body.size + abs(load.m) for load in body.loads)
    if abs(moment) > _BALANCED * greatest:
        point = _written(_step(body.users_zero, centre), body.size)
        cause = f"two rollers are a mechanism that turns about {point}, and the {case.words} has a moment there"
        raise Refusal(_KEY, f"{cause}; add a third roller, or make one a pin")


def _lines(supports: Sequence[BodySupport]) -> list[_ReactionLine]:
    return [_ReactionLine(support.at, direction) for support in supports for direction in support.directions]


def _names(supports: Sequence[BodySupport]) -> str:
    return listed([support.name for support in supports])


def _written(point: Pair, size: float) -> str:
    x, y = (place(coordinate, extent=size or 1.0) for coordinate in point)
    return f"x = {x}, y = {y}"


def _step(start: Pair, end: Pair) -> Pair:
    return end[0] - start[0], end[1] - start[1]


def _cross(first: Pair, second: Pair) -> float:
    return first[0] * second[1] - first[1] * second[0]
