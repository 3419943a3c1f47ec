"""Loads at the joints of a truss."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from graphstat.errors import suggestion
from graphstat.model.loads import Case
from graphstat.model.units import Converter, Kind
from graphstat.notation import as_given
from graphstat.reading.loads import case_options, direction, kind_of, loads_by_case
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.reading.quantities import read_amount
from graphstat.reading.schema import MOST_LOADS, LoadTable, ProblemFile
from graphstat.structures.truss.model import JointLoad, Truss

SAME_PLACE = 1e-7  # of the truss's size


def unknown_joint(key: Key, name: str, known: Iterable[str]) -> Refusal:
    return Refusal(key, f"the joint {name} is unknown; {suggestion(name, known)}")


def read_joint_loads(file: ProblemFile, truss: Truss, converter: Converter, warnings: list[str]) -> list[Case]:
    places, mistakes, cases, count = _JointFinder(truss, converter), Mistakes(), [], 0
    for name, tables in loads_by_case(file).items():
        options = case_options(file, name)
        loads: list[JointLoad] = []
        for index, table in tables:
            with mistakes:
                loads += _loads(table, index, places)
            if count + len(loads) > MOST_LOADS:
                raise Refusal(("load",), f"there are more loads than the limit of {MOST_LOADS:,}; add some together")
        count += len(loads)
        cases.append(Case(name, tuple(loads), title=options.title, drawn=options.draw))
    mistakes.refuse()
    if not cases:
        warnings.append("There are no loads, so every force is 0. Add a [[load]] with force, and a joint for at.")
    return cases or [Case("dead")]


class _JointFinder:
    def __init__(self, truss: Truss, converter: Converter) -> None:
        self.truss, self._converter = truss, converter
        self._named = {joint.name: k for k, joint in enumerate(truss.joints)}
        self._points = np.array([joint[1:] for joint in truss.joints])

    def joint(self, place: Any, key: Key) -> int:
        """The joint of a name, at a point, or alone at an x."""
        if isinstance(place, str) and place in self._named:
            return self._named[place]
        listed = isinstance(place, list | tuple)
        if listed and len(place) != 2:
            raise Refusal(key, "give a joint's name in quotes, a list of names, or a point [x, y]")
        point = []
        for value in place if listed else [place]:
            try:
                point.append(read_amount(value, Kind(1), self._converter))
            except ValueError as error:
                if isinstance(value, str) and value not in self._named and not (listed and value[:1].isdigit()):
                    raise unknown_joint(key, value, self._named) from None
                raise Refusal(key, str(error)) from None
        if isinstance(place, str) and not any(character.isalpha() or character in "'\"′″" for character in place):
            raise unknown_joint(key, place, self._named)
        if isinstance(place, int) and str(place) in self._named:
            raise Refusal(key, f'this may be a joint or an x; write "{place}" for the joint, or give a point [x, y]')
        return self.at(point, key)

    def several(self, place: Any) -> bool:
        """Whether this is a list of names, rather than one place."""
        if not isinstance(place, list | tuple) or not place or not all(isinstance(name, str) for name in place):
            return False
        return len(place) != 2 or any(name in self._named or name.isdigit() for name in place)

    def at(self, point: Sequence[float], key: Key) -> int:
        distances = np.abs(self._points[:, : len(point)] - point).max(axis=1)
        found = np.flatnonzero(distances <= 10 * SAME_PLACE * self.truss.size).tolist()
        if len(found) == 1 or (found and len(point) == 2):
            return int(np.argmin(distances))
        where = ("x = {}" if len(point) == 1 else "[{}, {}]").format(*map(as_given, point))
        if found:
            names = " and ".join(self.truss.joints[k].name for k in found[:2])
            raise Refusal(key, f"{names} are both at {where}; name the joint")
        nearest = self.truss.joints[int(np.argmin(distances))].name
        raise Refusal(key, f"a truss is loaded at its joints, and none is at {where}; the nearest is {nearest}")


def _loads(table: LoadTable, index: int, places: _JointFinder) -> Iterator[JointLoad]:
    kind = kind_of(table, index)
    if kind == "moment":
        raise Refusal(("load", index, kind), "a pinned joint cannot take a couple; give two opposite forces")
    if kind not in ("force", "forces") or table.mirror:
        mend = 'a truss takes only forces at its joints; give force, with at = ["B", "C"] for several'
        raise Refusal(("load", index, "mirror" if table.mirror else kind), mend)
    joints = _joints(table, ("load", index), places)
    dx, dy = direction(-90.0 if table.angle is None else table.angle)
    for k, (joint, size) in enumerate(zip(joints, table.forces or [table.force or 0.0] * len(joints), strict=True)):
        name = f"{table.name}{k + 1}" if table.name and len(joints) > 1 else table.name or ""
        _, x, y = places.truss.joints[joint]
        yield JointLoad(x, y, size * dx, size * dy, name=name, joint=joint)


def _joints(table: LoadTable, key: Key, places: _JointFinder) -> list[int]:
    if table.places is not None:
        return [places.joint(place, (*key, "places", k)) for k, place in enumerate(table.places)]
    if places.several(table.at):
        if table.count:
            raise Refusal((*key, "count"), "the joints are listed already; leave out count and spacing")
        return [places.joint(name, (*key, "at", k)) for k, name in enumerate(table.at or ())]
    first = places.joint(table.at, (*key, "at"))
    _, x, y = places.truss.joints[first]
    level = [y] if isinstance(table.at, str | list | tuple) else []
    further = ([x + k * (table.spacing or 0.0), *level] for k in range(1, table.count or 1))
    return [first, *(places.at(point, (*key, "count")) for point in further)]
