"""The places along a frame's deck at which an influence line has its vertices."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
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
    """The chain of members on which loads move.

    Its `joints`, `members` and `places` run rightwards.

    panel_points: the x of each place where a panel load may stand. A curved line has a vertex
        there, since a chord can miss a small ordinate by much of its size.
    """

    def __init__(self, frame: Frame, panel_points: Iterable[float] = ()) -> None:
        self.frame = frame
        self.joints = sorted(frame.deck, key=lambda joint: frame.joints[joint].x)
        self.edges = [frame.joints[joint].x for joint in self.joints]
        self.span = self.edges[-1] - self.edges[0]
        self._hair = _JUST_PAST * self.span
        between = {frozenset(member.joints): k for k, member in enumerate(frame.members)}
        self.members = [between[frozenset(pair)] for pair in pairwise(self.joints)]
        self._panel_points = sorted(set(panel_points))
        self.places = self._places()
        self.x: Array = np.array([place.x for place in self.places])

    def place(self, member: int, distance: float) -> DeckPlace:
        start, end = self._x_of_ends(member)
        part = distance / self.frame.lengths[member]
        return DeckPlace(start * (1 - part) + end * part, member, distance)

    def under(self, x: float) -> DeckPlace:
        """At a joint, it is on the member to the left."""
        member = self.members[int(np.searchsorted(self.edges[1:-1], x))]
        return DeckPlace(x, member, self.distance_to(x, member))

    def distance_to(self, x: float, member: int) -> float:
        start, end = self._x_of_ends(member)
        return (x - start) / (end - start) * self.frame.lengths[member]

    def vertices(self, effect: FrameEffect) -> tuple[np.ndarray, list[DeckPlace]]:
        """Which of `places` a line keeps, and those that it adds where it bends or jumps at its cut."""
        if not isinstance(effect, CutEffect) or effect.cut.member not in self.members:
            return np.ones(len(self.x), dtype=bool), []
        member, distance, beyond = effect.cut
        at_the_cut = self._on_any_panel_point(self.place(member, distance))
        added = [at_the_cut]
        if effect.effect != "M":
            dx, _ = self.frame.direction(member)
            step = self._hair / abs(dx)
            added.append(self.place(member, distance + step if beyond else distance - step))
        return np.abs(self.x - at_the_cut.x) > 3 * self._hair, added

    def for_load(self, moving: Moving, effect: FrameEffect, x: Array, y: Array) -> tuple[Array, Array]:
        """For a train, a line that may jump runs on past the deck's ends, by twice the jump's width.

        Then an axle at an end counts in full while another stands at either side of the jump.
        """
        is_a_force_at_a_cut = isinstance(effect, CutEffect) and effect.effect != "M"
        if len(moving.axles) < 2 or not is_a_force_at_a_cut:
            return x, y
        lip = 2 * self._hair
        return np.concatenate([[x[0] - lip], x, [x[-1] + lip]]), np.concatenate([y[:1], y, y[-1:]])

    def _x_of_ends(self, member: int) -> tuple[float, float]:
        start, end = self.frame.members[member].joints
        return self.frame.joints[start].x, self.frame.joints[end].x

    def _places(self) -> list[DeckPlace]:
        is_curved = self.frame.redundancy > 0
        chords = CHORDS if is_curved else 1
        places = [self._from_the_left(self.members[0], 0.0)]
        for member in self.members:
            places += [self._from_the_left(member, k / chords) for k in range(1, chords + 1)]
        if is_curved:
            for x in self._panel_points:
                if all(abs(place.x - x) > 3 * self._hair for place in places):
                    places.append(self.under(x))
        return sorted(places)

    def _from_the_left(self, member: int, part: float) -> DeckPlace:
        start, end = self._x_of_ends(member)
        from_the_start = part if start < end else 1 - part
        return self.place(member, from_the_start * self.frame.lengths[member])

    def _on_any_panel_point(self, place: DeckPlace) -> DeckPlace:
        """A panel load at a cut must not stand part of the way up its jump, for want of a last figure."""
        for x in self._panel_points:
            if abs(x - place.x) < self._hair:
                return place._replace(x=x)
        return place


def is_before(effect: CutEffect, members: Array, distances: Array) -> np.ndarray:
    """Whether loads at some places stand on the member of a cut, between its start and the cut."""
    member, distance, beyond = effect.cut
    passed = distances <= distance if beyond else distances < distance
    return np.asarray(passed & (members == member))
