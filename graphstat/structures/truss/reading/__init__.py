"""The [truss] table."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from graphstat.errors import suggestion
from graphstat.model.units import Converter, Kind
from graphstat.reading.loads import direction
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.reading.quantities import read_amount
from graphstat.reading.readers import Context, Parts
from graphstat.structures.truss.model import GROUND, Link, Truss, TrussJoint
from graphstat.structures.truss.reading.loads import SAME_PLACE, read_joint_loads, unknown_joint
from graphstat.structures.truss.schema import TrussFile, TrussTable

_LONGEST_NAME = 24
_FARTHEST = 1e5  # trusses' widths from the origin; beyond it, coordinates have too few figures left for the shape
_WIDEST_RATIO = 1e6  # of EA, in a redundant truss


class _TrussNames:
    """Finds joints and bars by their names. A joint's name may itself hold a hyphen."""

    def __init__(self, joints: Sequence[TrussJoint]) -> None:
        self.joints = {joint.name: k for k, joint in enumerate(joints)}
        self.bars: dict[frozenset[int], int] = {}

    def ends(self, text: str, key: Key) -> tuple[int, int]:
        if len(text) > 3 * _LONGEST_NAME or not text.isprintable():
            text = ""
        splits = [(text[: dash.start()].strip(), text[dash.end() :].strip()) for dash in re.finditer("[-–]", text)]
        known = [(a, b) for a, b in splits if a in self.joints and b in self.joints]
        if len(known) == 1:
            return self.joints[known[0][0]], self.joints[known[0][1]]
        if known:
            readings = " or ".join(f"{a} to {b}" for a, b in known)
            raise Refusal(key, f"this may join {readings}; rename one of these joints")
        if not (splits := [split for split in splits if all(split)]):
            raise Refusal(key, 'write a bar as its two joints with a hyphen between them, like "A-B"')
        first, second = max(splits, key=lambda split: sum(name in self.joints for name in split))
        raise unknown_joint(key, second if first in self.joints else first, self.joints)

    def bar(self, text: str, key: Key) -> int:
        if (found := self.bars.get(frozenset(self.ends(text, key)))) is None:
            raise Refusal(key, f"there is no bar {text}; name one that is in truss.bars")
        return found


def read_truss(file: TrussFile, context: Context) -> Parts:
    table = file.truss
    joints = tuple(_joints(table))
    names = _TrussNames(joints)
    size = max(max(values) - min(values) for values in zip(*table.joints.values(), strict=True))
    mistakes, bars, restraints = Mistakes(), list[Link](), list[Link]()
    for k in range(len(table.bars)):
        with mistakes:
            bars.append(_bar(table, k, joints, names, size))
    for name in table.supports:
        with mistakes:
            restraints += _restraints(table, name, names)
    mistakes.refuse()
    _check_places(joints, size)
    stiffnesses = _stiffnesses(table.stiffness, bars, names, context.converter)
    redundants = _redundants(table, names, restraints)
    truss = Truss(joints, tuple(bars), tuple(restraints), stiffnesses, redundants, table.diagram == "joints")
    for joint, links in zip(joints, truss.meeting, strict=True):
        if all(k >= len(bars) for k in links):
            loose = ", so it is a mechanism, free to move" * (len(links) < 2)
            raise Refusal(("truss", "joints", joint.name), f"no bar meets this joint{loose}; join it or leave it out")
    if truss.redundancy > 0 and stiffnesses and max(stiffnesses) > _WIDEST_RATIO * min(stiffnesses):
        mend = "in a redundant truss no bar may be over a million times as stiff as another; lower the greatest"
        raise Refusal(("truss", "EA"), mend)
    return Parts(truss, read_joint_loads(file, truss, context.converter, context.warnings))


def _joints(table: TrussTable) -> Iterator[TrussJoint]:
    for name, (x, y) in table.joints.items():
        if not 0 < len(name) <= _LONGEST_NAME or name != name.strip() or not name.isprintable():
            mend = f"give a name of 1 to {_LONGEST_NAME} printable characters, with no space at either end"
            raise Refusal(("truss", "joints"), f"{name[:40]!r} cannot be lettered; {mend}")
        yield TrussJoint(name, x, y)


def _bar(table: TrussTable, k: int, joints: Sequence[TrussJoint], names: _TrussNames, size: float) -> Link:
    text = table.bars[k]
    key = ("truss", "bars", k)
    start, end = names.ends(text, key)
    a, b = joints[start], joints[end]
    length = math.hypot(b.x - a.x, b.y - a.y)
    if start == end:
        raise Refusal(key, f"this bar has no length, since it joins {a.name} to itself; name two joints")
    if length <= SAME_PLACE * size:
        raise Refusal(key, f"this bar has no length, since {a.name} and {b.name} are at one place; move one")
    if (first := names.bars.setdefault(frozenset((start, end)), k)) != k:
        raise Refusal(key, f'this bar is repeated: "{table.bars[first]}" joins the same joints; leave one out')
    return Link(text, start, end, (b.x - a.x) / length, (b.y - a.y) / length, length)


def _check_places(joints: Sequence[TrussJoint], size: float) -> None:
    taken: dict[tuple[int, int], str] = {}
    for name, x, y in joints:
        key = ("truss", "joints", name)
        if max(abs(x), abs(y)) > _FARTHEST * size:
            raise Refusal(key, "the truss is too far from the origin for its size; measure from one of its joints")
        cell = round(x / (SAME_PLACE * size)), round(y / (SAME_PLACE * size))
        if (first := taken.setdefault(cell, name)) != name:
            raise Refusal(key, f"joint {first} is at this place already; use it for both, or move one")


def _restraints(table: TrussTable, name: str, names: _TrussNames) -> Iterator[Link]:
    support = table.supports[name]
    key = ("truss", "supports", name)
    if (joint := names.joints.get(name)) is None:
        raise unknown_joint(key, name, names.joints)
    if support.type == "roller":
        yield Link(name, joint, GROUND, *direction(90.0 if support.angle is None else support.angle))
    elif support.angle is not None:
        raise Refusal((*key, "angle"), "a pin's reaction finds its own direction; leave this out")
    else:
        yield Link(f"{name}.fx", joint, GROUND, 1.0, 0.0)
        yield Link(f"{name}.fy", joint, GROUND, 0.0, 1.0)


def _stiffnesses(
    given: Any, bars: Sequence[Link], names: _TrussNames, converter: Converter
) -> tuple[float, ...] | None:
    def read(value: Any, *place: str | int) -> float:
        try:
            if (stiffness := read_amount(value, Kind(0, 1), converter)) <= 0:
                raise ValueError("give a value greater than zero")
        except ValueError as error:
            raise Refusal(("truss", "EA", *place), str(error)) from None
        return stiffness

    if given is None:
        return None
    if isinstance(given, list | tuple):
        raise Refusal(("truss", "EA"), 'give one value, or a table by bars, like { default = 2e5, "A-B" = 4e5 }')
    if not isinstance(given, dict):
        return (read(given),) * len(bars)
    own: dict[int, float] = {}
    for text in (str(text) for text in given if text != "default"):
        if (bar := names.bar(text, ("truss", "EA", text))) in own:
            raise Refusal(("truss", "EA", text), f"{bars[bar].name} has its EA already; leave one out")
        own[bar] = read(given[text], text)
    if "default" not in given and (missing := [bar.name for k, bar in enumerate(bars) if k not in own]):
        raise Refusal(("truss", "EA"), f"{missing[0]} has no EA; add it, or add a default for all the rest")
    default = read(given["default"], "default") if "default" in given else 0.0
    return tuple(own.get(k, default) for k in range(len(bars)))


def _redundants(table: TrussTable, names: _TrussNames, restraints: Sequence[Link]) -> tuple[int, ...]:
    reactions = {link.name: k for k, link in enumerate(restraints, start=len(table.bars))}
    chosen: dict[int, None] = {}
    for k, text in enumerate(table.redundants):
        key = ("truss", "redundants", k)
        if text not in reactions and not re.search("[-–]", text):
            raise Refusal(key, f"this is no bar or reaction; {suggestion(text, [*reactions, *table.bars])}")
        if (link := reactions[text] if text in reactions else names.bar(text, key)) in chosen:
            raise Refusal(key, "this is named twice; leave one out")
        chosen[link] = None
    return tuple(chosen)
