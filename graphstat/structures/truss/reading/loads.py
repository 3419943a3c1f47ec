"""Loads at the joints of a truss."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from graphstat.model.loads import Case
from graphstat.model.units import Converter, Kind
from graphstat.notation import place as lettered_place
from graphstat.reading.loads import case_options, forces_of, kind_of, loads_by_case
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.reading.quantities import read_amount
from graphstat.reading.schema import MOST_LOADS, LoadTable, ProblemFile
from graphstat.structures.truss.model import JointLoad, Truss
from graphstat.structures.truss.reading.names import unknown_joint

SAME_PLACE = 1e-7  # of the truss's size
_FORCES_ONLY = 'a truss takes only forces at its joints; give force, with at = ["B", "C"] for several'


def read_joint_loads(file: ProblemFile, truss: Truss, converter: Converter, warnings: list[str]) -> list[Case]:
    finder = _JointFinder(truss, converter)
    mistakes = Mistakes()
    cases = []
    count = 0
    for name, tables in loads_by_case(file).items():
        options = case_options(file, name)
        loads: list[JointLoad] = []
        for index, table in tables:
            with mistakes:
                loads += _loads(table, index, finder)
            if count + len(loads) > MOST_LOADS:
                raise Refusal(("load",), f"there are more loads than the limit of {MOST_LOADS:,}; add some together")
        count += len(loads)
        cases.append(Case(name, tuple(loads), title=options.title, drawn=options.draw))
    mistakes.refuse()
    if not cases:
        warnings.append("There are no loads, so every force is 0. Add a [[load]] with force, and a joint for at.")
    return cases or [Case("dead")]


class _JointFinder:
    """Finds the joint that a load's place means: by its name, its point, or its x."""

    def __init__(self, truss: Truss, converter: Converter) -> None:
        self.truss = truss
        self._converter = converter
        self._named = {joint.name: k for k, joint in enumerate(truss.joints)}
        self._points = np.array([truss.origin.placed(*joint.place) for joint in truss.joints])

    def place_of(self, joint: int) -> tuple[float, float]:
        """In the user's coordinates."""
        x, y = self._points[joint].tolist()
        return x, y

    def joint(self, place: Any, key: Key) -> int:
        if isinstance(place, str) and place in self._named:
            return self._named[place]
        if isinstance(place, list | tuple):
            if len(place) != 2:
                raise Refusal(key, "give a joint's name in quotes, a list of names, or a point [x, y]")
            return self.at([self._coordinate(value, key, in_point=True) for value in place], key)

        x = self._coordinate(place, key, in_point=False)
        if isinstance(place, str) and not _has_unit(place):
            raise unknown_joint(key, place, self._named)
        if isinstance(place, int) and str(place) in self._named:
            raise Refusal(key, f'this may be a joint or an x; write "{place}" for the joint, or give a point [x, y]')
        return self.at([x], key)

    def _coordinate(self, value: Any, key: Key, *, in_point: bool) -> float:
        """A text that is no length is taken for a mistaken name, unless it begins like a coordinate."""
        try:
            return read_amount(value, Kind(1), self._converter)
        except ValueError as error:
            is_new_text = isinstance(value, str) and value not in self._named
            if is_new_text and not (in_point and value[:1].isdigit()):
                raise unknown_joint(key, value, self._named) from None
            raise Refusal(key, str(error)) from None

    def is_list_of_names(self, place: Any) -> bool:
        """Two texts might also be the coordinates of one place."""
        if not isinstance(place, list | tuple) or not place or not all(isinstance(name, str) for name in place):
            return False
        return len(place) != 2 or any(name in self._named or name.isdigit() for name in place)

    def at(self, point: Sequence[float], key: Key) -> int:
        """The joint at [x, y], or the only one at [x]."""
        joints = self.truss.joints
        distances = np.abs(self._points[:, : len(point)] - point).max(axis=1)
        nearest = int(np.argmin(distances))
        found = np.flatnonzero(distances <= 10 * SAME_PLACE * self.truss.size).tolist()
        only_x = len(point) == 1
        if len(found) == 1 or (found and not only_x):
            return nearest
        x, *y = (lettered_place(coordinate, extent=self.truss.size) for coordinate in point)
        where = f"[{x}, {y[0]}]" if y else f"x = {x}"
        if found:
            one, other = (joints[k].name for k in found[:2])
            raise Refusal(key, f"{one} and {other} are both at {where}; name the joint")
        raise Refusal(
            key, f"a truss is loaded at its joints, and none is at {where}; the nearest is {joints[nearest].name}"
        )


def _has_unit(text: str) -> bool:
    return any(character.isalpha() or character in "'\"′″" for character in text)


def _loads(table: LoadTable, index: int, finder: _JointFinder) -> Iterator[JointLoad]:
    key = ("load", index)
    kind = kind_of(table, index)
    if kind == "moment":
        raise Refusal((*key, kind), "a pinned joint cannot take a couple; give two opposite forces")
    if table.mirror:
        raise Refusal((*key, "mirror"), _FORCES_ONLY)
    if kind not in ("force", "forces"):
        raise Refusal((*key, kind), _FORCES_ONLY)

    joints = _joints(table, key, finder)
    forces = forces_of(table, index, count=len(joints))
    for count, (joint, (fx, fy)) in enumerate(zip(joints, forces, strict=True), start=1):
        name = table.name or ""
        if name and len(joints) > 1:
            name += str(count)
        x, y = finder.place_of(joint)
        yield JointLoad(x, y, fx, fy, name=name, joint=joint)


def _joints(table: LoadTable, key: Key, finder: _JointFinder) -> list[int]:
    """The joints that one [[load]] acts on."""
    if table.places is not None:
        return [finder.joint(place, (*key, "places", k)) for k, place in enumerate(table.places)]
    if finder.is_list_of_names(table.at):
        if table.count:
            raise Refusal((*key, "count"), "the joints are listed already; leave out count and spacing")
        return [finder.joint(name, (*key, "at", k)) for k, name in enumerate(table.at or ())]

    joints = [finder.joint(table.at, (*key, "at"))]
    first_x, first_y = finder.place_of(joints[0])
    # A row that begins at a name or a point keeps to its height.
    keeps_height = isinstance(table.at, str | list | tuple)
    for k in range(1, table.count or 1):
        x = first_x + k * (table.spacing or 0.0)
        joints.append(finder.at([x, first_y] if keeps_height else [x], (*key, "count")))
    return joints
