"""Loads at the joints of a truss."""

from collections.abc import Iterator, Sequence
from typing import Any

from graphstat.reading.joints.places import TypedPlaces
from graphstat.reading.loads import forces_of
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import LoadTable
from graphstat.structures.truss.model import TrussLoad


class JointFinder(TypedPlaces):
    """Finds the joint that a load's place means: by its name, its point, or its x."""

    def joint(self, place: Any, key: Key) -> int:
        found = self.read(place, key)
        return found if isinstance(found, int) else self.at(found, key)

    def at(self, point: Sequence[float], key: Key) -> int:
        """The joint at [x, y], or the only one at [x]."""
        found = self.joints_at(point)
        only_x = len(point) == 1
        if len(found) == 1 or (found and not only_x):
            return found[0]
        names = self.names.joint_names
        where = self.in_words(point)
        if found:
            one, other = (names[k] for k in sorted(found)[:2])
            raise Refusal(key, f"{one} and {other} are both at {where}; name the joint")
        nearest = names[self.nearest_joint(point)]
        raise Refusal(key, f"a truss is loaded at its joints, and none is at {where}; the nearest is {nearest}")


def forces_at_joints(table: LoadTable, index: int, finder: JointFinder) -> Iterator[TrussLoad]:
    key = ("load", index)
    joints = _joints(table, key, finder)
    forces = forces_of(table, index, count=len(joints))
    for count, (joint, (fx, fy)) in enumerate(zip(joints, forces, strict=True), start=1):
        name = table.name or ""
        if name and len(joints) > 1:
            name += str(count)
        x, y = finder.place_of(joint)
        yield TrussLoad(x, y, fx, fy, name=name, joint=joint)


def _joints(table: LoadTable, key: Key, finder: JointFinder) -> list[int]:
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
