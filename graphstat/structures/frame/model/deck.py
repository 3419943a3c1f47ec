"""The places along a frame's deck at which an influence line has its vertices."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.effects import CutEffect, FrameEffect

CHORDS = 24  # to each member, for the curved lines of a redundant frame
_JUST_PAST = 1e-10  # of the deck's length: the width of the steep side that stands for a jump


class DeckPlace(NamedTuple):
    """A distance along a member of the deck, and its x."""

    x: float
    member: int
    distance: float


class FrameDeck:
    """`members` and `places` run from left to right."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.joints = sorted(frame.deck, key=lambda joint: frame.joints[joint].x)
        between = {frozenset(member.joints): k for k, member in enumerate(frame.members)}
        self.members = [between[frozenset(pair)] for pair in pairwise(self.joints)]
        count = CHORDS if frame.redundancy else 1
        self.places = [self._at(self.members[0], 0.0)]
        self.places += [self._at(member, k / count) for member in self.members for k in range(1, count + 1)]
        self.x: Array = np.array([place.x for place in self.places])
        self.span = float(self.x[-1] - self.x[0])

    def place(self, member: int, distance: float) -> DeckPlace:
        start, end = (self.frame.joints[joint].x for joint in self.frame.members[member].joints)
        part = distance / self.frame.lengths[member]
        return DeckPlace(start * (1 - part) + end * part, member, distance)

    def _at(self, member: int, from_the_left: float) -> DeckPlace:
        part = from_the_left if self.frame.direction(member)[0] > 0 else 1 - from_the_left
        return self.place(member, part * self.frame.lengths[member])

    def vertices(self, effect: FrameEffect) -> tuple[np.ndarray, list[DeckPlace]]:
        """Which of `places` a line keeps, and the places that it adds where it bends or jumps at its own cut."""
        if not isinstance(effect, CutEffect) or effect.cut.member not in self.members:
            return np.ones(len(self.x), dtype=bool), []
        member, distance, beyond = effect.cut
        hair = _JUST_PAST * self.span
        added = [self.place(member, distance)]
        if effect.effect != "M":
            step = hair / abs(self.frame.direction(member)[0])
            added.append(self.place(member, distance + step if beyond else distance - step))
        return np.abs(self.x - added[0].x) > 3 * hair, added


def is_before(effect: CutEffect, members: Array, distances: Array) -> np.ndarray:
    """Whether loads at some places stand on the member of a cut, between its start and the cut."""
    member, distance, beyond = effect.cut
    passed = distances <= distance if beyond else distances < distance
    return np.asarray(passed & (members == member))
