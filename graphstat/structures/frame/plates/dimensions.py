"""The dimensions of a frame: one chain across and one up, through its joints and the places of its loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from graphstat.sheet.dimensions import Side
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase
from graphstat.structures.frame.plates.wording import LoadWords

_X, _Y = 0, 1
_FINEST = 1 / 22  # of the frame's size: a chain with more than one shorter link could not be lettered
_WITH_UNITS = 5  # a chain of more links leaves its unit to the caption


@dataclass(frozen=True)
class FrameDimensions:
    """A chain takes in the loads if it can, and else the joints alone. At the least it gives the whole size."""

    frame: Frame
    case: FrameCase
    words: LoadWords

    @cached_property
    def _joints(self) -> list[XY]:
        return [self.frame.place(joint) for joint in range(len(self.frame.joints))]

    def _loaded_points(self, axis: int) -> list[XY]:
        """Each is dimensioned along the axis that its member more nearly follows."""
        places = [(load.member, load.at) for load in self.case.on_members]
        places += [(load.member, at) for load in self.case.along_members for at in (load.start, load.end)]
        between = [(member, at) for member, at in places if 0 < at < self.frame.lengths[member] * (1 - 1e-9)]
        return [self.frame.point_on(member, at) for member, at in between if self._axis_of(member) == axis]

    def _axis_of(self, member: int) -> int:
        dx, dy = self.frame.direction(member)
        return _X if abs(dx) >= abs(dy) - 1e-9 else _Y

    @cached_property
    def _is_up_the_left(self) -> bool:
        """Whether the heights are dimensioned on the left, because the lines out to them are shorter there."""
        by_height: dict[float, list[float]] = {}
        for x, y in self._joints:
            by_height.setdefault(round(y / self.frame.size, 7), []).append(x)
        extent = Box.of(self._joints)
        to_the_left = sum(min(places) - extent.left for places in by_height.values())
        to_the_right = sum(extent.right - max(places) for places in by_height.values())
        return to_the_left < to_the_right - 0.01 * self.frame.size

    def _stations(self, points: Sequence[XY], axis: int) -> list[XY]:
        """One point for each place along an axis: that which is nearest to the dimension line."""
        towards_the_line = -1 if axis == _Y and not self._is_up_the_left else 1
        by_place: dict[float, XY] = {}
        for point in sorted(points, key=lambda point: towards_the_line * point[1 - axis]):
            by_place.setdefault(round(point[axis] / self.frame.size, 7), point)
        return [by_place[place] for place in sorted(by_place)]

    def _can_be_lettered(self, points: Sequence[XY], axis: int) -> bool:
        links = [end[axis] - start[axis] for start, end in pairwise(self._stations(points, axis))]
        shortest = _FINEST * self.frame.size
        return sum(link < shortest for link in links) <= 1 and min(links, default=shortest) > shortest / 3

    @cached_property
    def place_the_joints(self) -> bool:
        return all(self._can_be_lettered(self._joints, axis) for axis in (_X, _Y))

    @cached_property
    def place_the_loads(self) -> bool:
        loaded = {axis: self._loaded_points(axis) for axis in (_X, _Y)}
        return all(self._can_be_lettered([*self._joints, *points], axis) for axis, points in loaded.items() if points)

    def _chain(self, axis: int) -> list[XY]:
        for points in ([*self._joints, *self._loaded_points(axis)], self._joints):
            if self._can_be_lettered(points, axis):
                return self._stations(points, axis)
        first, *_, last = self._stations(self._joints, axis)
        return [first, last]

    def draw(self, pen: Pen) -> None:
        sides: tuple[Side, Side] = ("below", "left" if self._is_up_the_left else "right")
        for axis, side in enumerate(sides):
            chain = self._chain(axis)
            links = [end[axis] - start[axis] for start, end in pairwise(chain)]
            if links:
                is_roomy = len(links) <= _WITH_UNITS and min(links) / pen.sx > 11
                unit = self.words.units.length if is_roomy or len(links) == 1 else ""
                pen.chain(chain, [self.words.amount(round(link, 10), unit) for link in links], side)
