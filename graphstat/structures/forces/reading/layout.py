"""How the lines of some unknown forces lie to one another, and what they leave unbalanced."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from graphstat.notation import listed, place
from graphstat.structures.forces.model import BodySupport, LoadedBody, Pair

_AS_GOOD_AS_NONE = 1e-5  # a sine, or a lever arm as a part of the distance between the supports
_NO_MOMENT = 1e-9  # as a part of the loads times the size of the body
_NO_FORCE = 1e-11  # as a part of the loads


class _UnknownForce(NamedTuple):
    at: Pair
    direction: Pair

    def sine(self, other: "_UnknownForce") -> float:
        return _cross(self.direction, other.direction)

    def arm_about(self, point: Pair) -> float:
        return _cross(_step(point, self.at), self.direction)

    def meeting(self, other: "_UnknownForce") -> Pair:
        (x, y), (dx, dy) = self
        along = other.arm_about(self.at) / self.sine(other)
        return x + along * dx, y + along * dy


class SupportLayout:
    """The lines of a body's reactions, or of its components, under the loads of one case."""

    def __init__(self, body: LoadedBody) -> None:
        self._body = body
        self._lines = [_UnknownForce(each.at, direction) for each in body.supports for direction in each.directions]
        self._spread = max(math.dist(body.supports[0].at, each.at) for each in body.supports)
        self._total_load = sum(math.hypot(load.fx, load.fy) for load in body.loads)

    @property
    def are_parallel(self) -> bool:
        """Or so nearly that they could take nothing across them."""
        first, *others = self._lines
        return all(abs(first.sine(other)) <= _AS_GOOD_AS_NONE for other in others)

    @property
    def centre(self) -> Pair:
        """Where the two lines that cut most squarely meet; or if all are parallel, a point of the first."""
        if self.are_parallel:
            return self._lines[0].at
        first, second = max(combinations(self._lines, 2), key=lambda pair: abs(pair[0].sine(pair[1])))
        return first.meeting(second)

    @property
    def all_pass_through_centre(self) -> bool:
        centre = self.centre
        return all(abs(line.arm_about(centre)) <= _AS_GOOD_AS_NONE * self._spread for line in self._lines)

    @property
    def centre_in_words(self) -> str:
        """In the user's coordinates."""
        x, y = (place(each, extent=self._body.size) for each in _step(self._body.users_zero, self.centre))
        return f"x = {x}, y = {y}"

    @property
    def moment_about_centre(self) -> float:
        """That of the loads; 0 if it is only rounding error."""
        loads = self._body.loads
        centre = self.centre
        moment = sum(_cross(_step(centre, (load.x, load.y)), (load.fx, load.fy)) + load.m for load in loads)
        greatest = self._total_load * self._body.size + sum(abs(load.m) for load in loads)
        return moment if abs(moment) > _NO_MOMENT * greatest else 0.0

    def load_across(self, support: BodySupport) -> float:
        """The size of the loads' part square to its line; 0 if it is only rounding error."""
        across = abs(math.fsum(_cross(support.direction, (load.fx, load.fy)) for load in self._body.loads))
        return across if across > _NO_FORCE * self._total_load else 0.0


def names_of(supports: Sequence[BodySupport]) -> str:
    return listed([support.name for support in supports])


def _step(start: Pair, end: Pair) -> Pair:
    return end[0] - start[0], end[1] - start[1]


def _cross(first: Pair, second: Pair) -> float:
    return first[0] * second[1] - first[1] * second[0]
