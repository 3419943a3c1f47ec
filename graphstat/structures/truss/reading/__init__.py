"""The [truss] table."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from graphstat.errors import suggestion
from graphstat.model.origin import Origin
from graphstat.model.units import Converter, Kind
from graphstat.reading.directions import UPWARD, direction_of, refuse_direction
from graphstat.reading.messages import Mistakes, Refusal
from graphstat.reading.quantities import read_amount
from graphstat.reading.readers import Context, Parts
from graphstat.structures.truss.model import GROUND, Link, Truss, TrussJoint, bar_between, pin_at
from graphstat.structures.truss.reading.loads import SAME_PLACE, read_joint_loads
from graphstat.structures.truss.reading.names import DASH, LONGEST_NAME, TrussNames, unknown_joint
from graphstat.structures.truss.schema import TrussFile, TrussTable

_FARTHEST = 1e10  # trusses' widths from the origin; beyond it, coordinates have too few figures left for the shape
_WIDEST_RATIO = 1e6  # of EA, in a redundant truss
_EA = ("truss", "EA")


def read_truss(file: TrussFile, context: Context) -> Parts:
    table = file.truss
    origin = Origin.for_points(list(table.joints.values()))
    joints = tuple(_joints(table, origin))
    names = TrussNames(joints)
    xs, ys = zip(*table.joints.values(), strict=True)
    size = max(max(xs) - min(xs), max(ys) - min(ys))

    mistakes = Mistakes()
    bars: list[Link] = []
    for k in range(len(table.bars)):
        with mistakes:
            bars.append(_bar(table, k, joints, names, size))
    restraints: list[Link] = []
    for name in table.supports:
        with mistakes:
            restraints += _restraints(table, name, names)
    mistakes.refuse()
    _check_places(joints, size, origin)

    truss = Truss(
        joints,
        tuple(bars),
        tuple(restraints),
        stiffnesses=_stiffnesses(table.stiffness, bars, names, context.converter),
        redundants=_redundants(table, names, restraints),
        by_joints=table.diagram == "joints",
        origin=origin,
    )
    _check_joined(truss)
    _check_stiffnesses(truss)
    return Parts(truss, read_joint_loads(file, truss, context.converter, context.warnings))


def _joints(table: TrussTable, origin: Origin) -> Iterator[TrussJoint]:
    for name, place in table.joints.items():
        if not 0 < len(name) <= LONGEST_NAME or name != name.strip() or not name.isprintable():
            raise Refusal(
                ("truss", "joints"),
                f"{name[:40]!r} cannot be lettered;"
                f" give a name of 1 to {LONGEST_NAME} printable characters, with no space at either end",
            )
        yield TrussJoint(name, *origin.local_point(*place))


def _bar(table: TrussTable, k: int, joints: Sequence[TrussJoint], names: TrussNames, size: float) -> Link:
    text = table.bars[k]
    key = ("truss", "bars", k)
    start, end = names.ends(text, key)
    a, b = joints[start], joints[end]
    if start == end:
        raise Refusal(key, f"this bar has no length, since it joins {a.name} to itself; name two joints")
    if math.dist(a.place, b.place) <= SAME_PLACE * size:
        raise Refusal(key, f"this bar has no length, since {a.name} and {b.name} are at one place; move one")
    first = names.bars.setdefault(frozenset((start, end)), k)
    if first != k:
        raise Refusal(key, f'this bar is repeated: "{table.bars[first]}" joins the same joints; leave one out')
    return bar_between(text, joints, start, end)


def _restraints(table: TrussTable, name: str, names: TrussNames) -> list[Link]:
    support = table.supports[name]
    key = ("truss", "supports", name)
    if name not in names.joints:
        raise unknown_joint(key, name, names.joints)
    joint = names.joints[name]
    if support.type == "roller":
        ux, uy = direction_of(support, key, usual_angle=UPWARD)
        return [Link(name, joint, GROUND, ux, uy)]
    refuse_direction(support, key, "a pin's reaction finds its own direction")
    return pin_at(name, joint)


def _check_places(joints: Sequence[TrussJoint], size: float, origin: Origin) -> None:
    if origin.distance > _FARTHEST * size:
        key = ("truss", "joints", joints[0].name)
        raise Refusal(key, "the truss is too far from the origin for its size; measure from one of its joints")
    grid = SAME_PLACE * size
    taken: dict[tuple[int, int], str] = {}
    for name, x, y in joints:
        key = ("truss", "joints", name)
        first = taken.setdefault((round(x / grid), round(y / grid)), name)
        if first != name:
            raise Refusal(key, f"joint {first} is at this place already; use it for both, or move one")


def _check_joined(truss: Truss) -> None:
    for joint, links in zip(truss.joints, truss.meeting, strict=True):
        if any(map(truss.is_bar, links)):
            continue
        key = ("truss", "joints", joint.name)
        if len(links) == 2:  # a pin holds it
            raise Refusal(key, "no bar meets this joint; join it or leave it out")
        raise Refusal(key, "no bar meets this joint, so it is a mechanism, free to move; join it or leave it out")


def _check_stiffnesses(truss: Truss) -> None:
    stiffnesses = truss.stiffnesses
    if truss.redundancy > 0 and stiffnesses and max(stiffnesses) > _WIDEST_RATIO * min(stiffnesses):
        raise Refusal(
            _EA, "in a redundant truss no bar may be over a million times as stiff as another; lower the greatest"
        )


def _stiffnesses(given: Any, bars: Sequence[Link], names: TrussNames, converter: Converter) -> tuple[float, ...] | None:
    """The EA of each bar, from one value or from a table by bars."""
    if given is None:
        return None
    if isinstance(given, list | tuple):
        raise Refusal(_EA, 'give one value, or a table by bars, like { default = 2e5, "A-B" = 4e5 }')
    if not isinstance(given, dict):
        return (_stiffness(given, converter),) * len(bars)

    own: dict[int, float] = {}
    for text in map(str, given):
        if text == "default":
            continue
        bar = names.bar(text, (*_EA, text))
        if bar in own:
            raise Refusal((*_EA, text), f"{bars[bar].name} has its EA already; leave one out")
        own[bar] = _stiffness(given[text], converter, text)
    rest = [k for k in range(len(bars)) if k not in own]
    if "default" in given:
        own |= dict.fromkeys(rest, _stiffness(given["default"], converter, "default"))
    elif rest:
        raise Refusal(_EA, f"{bars[rest[0]].name} has no EA; add it, or add a default for all the rest")
    return tuple(own[k] for k in range(len(bars)))


def _stiffness(value: Any, converter: Converter, *place: str) -> float:
    key = (*_EA, *place)
    try:
        stiffness = read_amount(value, Kind(0, 1), converter)
    except ValueError as error:
        raise Refusal(key, str(error)) from None
    if stiffness <= 0:
        raise Refusal(key, "give a value greater than zero")
    return stiffness


def _redundants(table: TrussTable, names: TrussNames, restraints: Sequence[Link]) -> tuple[int, ...]:
    reactions = {link.name: k for k, link in enumerate(restraints, start=len(table.bars))}
    chosen: dict[int, None] = {}  # a set that keeps its order
    for k, text in enumerate(table.redundants):
        key = ("truss", "redundants", k)
        if text in reactions:
            link = reactions[text]
        elif DASH.search(text):
            link = names.bar(text, key)
        else:
            raise Refusal(key, f"this is no bar or reaction; {suggestion(text, [*reactions, *table.bars])}")
        if link in chosen:
            raise Refusal(key, "this is named twice; leave one out")
        chosen[link] = None
    return tuple(chosen)
