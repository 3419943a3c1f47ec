"""The influence lines of a frame, from its construction for a unit load at a few places of its deck.

While the load crosses one member, a determinate frame's lines are straight, and a redundant frame's
are cubics: by Müller-Breslau's principle each is a deflected shape. So two places on each member,
or four, fix every line exactly.
"""

from collections.abc import Sequence

import numpy as np

from graphstat.constructions.force_polygon import force
from graphstat.constructions.sums import sum_of_products
from graphstat.constructions.traffic import PlottedInfluenceLine, place_by_trial
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.structures.frame.construction import FrameConstruction
from graphstat.structures.frame.construction.loading import FrameLoading, LoadOnMember, MemberLoading
from graphstat.structures.frame.construction.sections import MeasuredState
from graphstat.structures.frame.model import START
from graphstat.structures.frame.model.deck import DeckPlace, FrameDeck, is_before
from graphstat.structures.frame.model.effects import CutEffect, FrameEffect
from graphstat.structures.frame.model.loads import MemberLoad

STRAIGHT = (
    "Put a load of 1 at two places on each member of the deck, and solve the frame each time. It is determinate, so"
    " along a member every line is straight, but for a corner or a jump where the load crosses its own section."
)
CURVED = (
    "Put a load of 1 at four places on each member of the deck, and solve the frame each time."
    " An influence line is a deflected shape, and so a cubic along each member: those four ordinates fix it."
)


class DrawnLines:
    """The states of the frame under the unit load, and the line of any effect through their ordinates."""

    def __init__(self, construction: FrameConstruction, deck: FrameDeck) -> None:
        self._form = form = construction.form
        self._frame = form.frame
        self.deck = deck
        form.board.step(CURVED if construction.units else STRAIGHT)
        # The middles of equal steps. A load on a joint might pass down a column, and leave the deck undrawn.
        count = 4 if construction.units else 2
        self._parts = [(step + 0.5) / count for step in range(count)]
        self._to_powers = np.linalg.inv(np.vander(self._parts))
        loadings = [self._on_member(member, part) for member in deck.members for part in self._parts]
        self._states_of = {member: range(k * count, (k + 1) * count) for k, member in enumerate(deck.members)}
        self._states = [MeasuredState(construction.state("unit load", loading)) for loading in loadings]
        self._shares = self._shares_at(deck.places)
        self._places = np.array(deck.places)
        self._measured: dict[FrameEffect, Array] = {}

    def line(self, effect: FrameEffect) -> tuple[Array, Array]:
        x, shares, own = self._vertices(effect)
        in_states = sum(factor * self._values(each) for each, factor in self._terms(effect))
        return x, shares @ in_states + own

    def worst(self, effect: FrameEffect, moving: Moving, sign: int) -> Placement:
        x, y = self.deck.for_load(moving, effect, *self.line(effect))
        return place_by_trial(moving, x, y, sign)

    def plot(self, effect: FrameEffect, figure: str) -> PlottedInfluenceLine:
        """The same line, on the board."""
        board = self._form.board
        effects, factors = zip(*self._terms(effect), strict=True)
        measured = []
        for state in self._states:
            terms = [state.measure(each) for each in effects]
            measured.append(sum_of_products(board, factors, terms))
        x, shares, own = self._vertices(effect)
        ordinates = []
        for row, more in zip(shares, own.tolist(), strict=True):
            used = np.flatnonzero(row).tolist()
            on_the_curve = sum_of_products(board, row[used].tolist(), [measured[k] for k in used])
            ordinates.append(on_the_curve + more)
        polygon = PlottedInfluenceLine(board, x, ordinates, figure)
        polygon.corners()
        return polygon

    def _on_member(self, member: int, part: float) -> FrameLoading:
        load = MemberLoad(member, part * self._frame.lengths[member], fy=-1.0)
        unit = force(self._form.board, self._frame.point_on(member, load.at), fy=-1.0)
        loading = MemberLoading(self._form, member, [LoadOnMember(part, unit, load)])
        return FrameLoading(on_members={member: loading})

    def _terms(self, effect: FrameEffect) -> list[tuple[FrameEffect, float]]:
        """An effect at a cut, from those at the start of its member, as if no load stood between them."""
        if not isinstance(effect, CutEffect):
            return [(effect, 1.0)]
        start = self._frame.end_cut(effect.cut.member, START)
        terms: list[tuple[FrameEffect, float]] = [(CutEffect(start, effect.effect), 1.0)]
        if effect.effect == "M":
            terms.append((CutEffect(start, "V"), effect.cut.distance))
        return terms

    def _values(self, effect: FrameEffect) -> Array:
        if effect not in self._measured:
            self._measured[effect] = np.array([state.measure(effect).value for state in self._states])
        return self._measured[effect]

    def _shares_at(self, places: Sequence[DeckPlace]) -> Array:
        """For each place, how much of each state's ordinate goes into the curve through them."""
        shares = np.zeros((len(places), len(self._states)))
        for row, place in zip(shares, places, strict=True):
            part = place.distance / self._frame.lengths[place.member]
            [powers] = np.vander([part], len(self._parts))
            row[self._states_of[place.member]] = powers @ self._to_powers
        return shares

    def _vertices(self, effect: FrameEffect) -> tuple[Array, Array, Array]:
        """The x of each, its shares of the states, and what the load adds by itself when it is on the cut member."""
        kept, added = self.deck.vertices(effect)
        if not added or not isinstance(effect, CutEffect):
            return self.deck.x, self._shares, np.zeros(len(self.deck.x))
        places = np.vstack([self._places[kept], added])
        order = np.argsort(places[:, 0])
        x, members, distances = places[order].T
        shares = np.vstack([self._shares[kept], self._shares_at(added)])[order]
        own = is_before(effect, members, distances) * self._of_the_load(effect, distances)
        return x, shares, own

    def _of_the_load(self, effect: CutEffect, distances: Array) -> Array:
        """What a unit load at each distance adds at a cut beyond it."""
        dx, dy = self._frame.direction(effect.cut.member)
        if effect.effect == "M":
            return -dx * (effect.cut.distance - distances)
        return np.full(len(distances), dy if effect.effect == "N" else -dx)
