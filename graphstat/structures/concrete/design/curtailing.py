"""Where each tier of bars is needed, and so where it is cut off or bent up.

A tier is needed wherever the envelope stands above the resisting moment of the tiers before it. A `Route` gives those
moments and finds the crossings, by drawing or by numbers.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, SupportsFloat

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.concrete.design.runs import Run, WorkingStretch, runs_of
from graphstat.structures.concrete.design.tiers import BarLadder
from graphstat.structures.concrete.model import XY, BarTier, Envelopes, Face, Member, TensionSteel

_TOUCHING = 1e-9  # an envelope that passes a step by less than this part of the greatest moment only touches it

Interval = tuple[float, float]


class Route(Protocol):
    """What curtailing asks of the drawing, or of the numerical route."""

    def resisting(self, steel: TensionSteel, depth: float) -> float:
        """The resisting moment of a section of this overall depth."""

    def crossing(self, envelope: tuple[XY, XY], step: tuple[XY, XY]) -> SupportsFloat:
        """The x at which a straight piece of the envelope crosses a piece of a step."""


class Crossing(NamedTuple):
    """Where the envelope crosses the resisting `moment` of the bars before a tier."""

    tier: BarTier
    x: SupportsFloat
    moment: float


@dataclass(frozen=True, eq=False)
class SteppedDiagram:
    """The resisting moment at one face, in pieces between `edges`.

    resisting, envelope: a row for each piece, with their values at its two ends.
    working: the tiers that count in each piece.
    """

    edges: Array
    resisting: Array
    envelope: Array
    working: Sequence[tuple[BarTier, ...]]

    @property
    def shortfall(self) -> Array:
        """How far the envelope stands above the steps, beyond rounding error."""
        noise = 10 * _TOUCHING * np.abs(self.envelope).max()
        over: Array = np.maximum(self.envelope - self.resisting - noise, 0.0)
        return over

    @property
    def covers(self) -> bool:
        return not self.shortfall.any()


@dataclass(frozen=True)
class Curtailed:
    """The bars of one face, and the crossings that gave their ends."""

    runs: Sequence[Run]
    crossings: Sequence[Crossing]

    @property
    def stretches(self) -> list[WorkingStretch]:
        return [stretch for run in self.runs for stretch in run.stretches]


def working_at(member: Member, stretches: Sequence[WorkingStretch], x: float) -> tuple[BarTier, ...]:
    """The tiers that count at a place, of those at one face. Where two lifts lap, only the heavier does."""
    tiers = tuple(each.tier for each in stretches if each.start <= x <= each.end)
    if tiers and len(member.bars[tiers[0].face]) > 1:
        return (max(tiers, key=lambda tier: tier.area),)
    return tiers


class Curtailer:
    """Sets one route's resisting moments against that route's envelopes."""

    def __init__(self, member: Member, envelopes: Envelopes, route: Route) -> None:
        self._member = member
        self._envelopes = envelopes
        self._route = route

    def diagram(self, face: Face, stretches: Sequence[WorkingStretch]) -> SteppedDiagram:
        """The resisting moment of the bars at a face, each counted over its own stretch."""
        envelopes = self._envelopes
        own = [stretch for stretch in stretches if stretch.tier.face == face]
        edges = envelopes.edges([x for stretch in own for x in (stretch.start, stretch.end)])
        middles = ((edges[:-1] + edges[1:]) / 2).tolist()
        working = [working_at(self._member, own, x) for x in middles]

        resisting = np.zeros((len(middles), 2))
        for tiers in dict.fromkeys(working):
            if tiers:
                where = [each == tiers for each in working]
                resisting[where] = envelopes.pieces(self._along(tiers), edges)[where]
        return SteppedDiagram(edges, resisting, envelopes.pieces(envelopes.tension(face), edges), working)

    def _along(self, tiers: Sequence[BarTier]) -> Array:
        """What some tiers would resist at each cut."""
        member = self._member
        steel = TensionSteel.of(tiers)
        if member.depth(0.0) == member.depth(member.length):
            return np.full(len(self._envelopes.x), self._route.resisting(steel, member.depth(0.0)))
        return np.array([self._route.resisting(steel, member.depth(x)) for x in self._envelopes.x.tolist()])

    def both_faces(self, bottom: BarLadder, top: BarLadder) -> dict[Face, Curtailed]:
        """The bottom comes first, since the bars that it can spare may be bent up to help the top."""
        beneath = self.curtail(bottom, top=top)
        return {"bottom": beneath, "top": self.curtail(top, top=top, helping=beneath.stretches)}

    def curtail(self, ladder: BarLadder, *, top: BarLadder, helping: Sequence[WorkingStretch] = ()) -> Curtailed:
        """`top` has the places of any bars that are bent up. `helping` are those that have come up from the bottom."""
        whole = (0.0, self._member.length)
        needs: list[list[Interval]] = []
        crossings: list[Crossing] = []
        for rung, tier in enumerate(ladder.added):
            others = [WorkingStretch(each, *whole) for each in ladder.before(rung)]
            diagram = self.diagram(ladder.face, [*others, *helping])
            ends = list(self._crossings(diagram))
            crossings += [Crossing(tier, x, moment) for x, moment in ends if moment is not None]
            places = [float(x) for x, _ in ends]
            needs.append(list(zip(places[::2], places[1::2], strict=True)))

        if ladder.lapped:
            needs = _in_turn(needs, whole)
        else:
            # A bar that the file gives is drawn, though nothing needs it: it goes with those before it.
            for rung, intervals in enumerate(needs):
                needs[rung] = intervals or (needs[rung - 1] if rung else [whole])

        runs = [run for tier in ladder.through for run in runs_of(self._member, tier, [whole])]
        for tier, intervals in zip(ladder.added, needs, strict=True):
            runs += runs_of(self._member, tier, intervals, top.tails.get(tier))
        if ladder.lapped:
            runs.reverse()  # so that they are marked from the foot up
        # Where two intervals were joined, the crossings between them decided nothing.
        deciding = {end.needed_to for run in runs for end in (run.first, run.last)}
        return Curtailed(runs, [crossing for crossing in crossings if float(crossing.x) in deciding])

    def _crossings(self, diagram: SteppedDiagram) -> Iterator[tuple[SupportsFloat, float | None]]:
        """Each place where the envelope passes above the steps or back, and the moment there if it does not jump."""
        touching = _TOUCHING * self._envelopes.greatest_moment
        # Each piece gives two values in turn, so a change at an even place is at an edge between pieces.
        over = (diagram.envelope - diagram.resisting).ravel()
        is_above = np.pad(over > touching, 1)
        for k in np.flatnonzero(np.diff(is_above)).tolist():
            piece, is_within = divmod(k, 2)
            if not is_within:
                yield float(diagram.edges[piece]), None
                continue
            start, end = diagram.edges[piece : piece + 2].tolist()
            if min(abs(over[k - 1]), abs(over[k])) <= touching:
                yield (start if abs(over[k - 1]) <= touching else end), None
                continue
            first, last = diagram.envelope[piece].tolist()
            step_first, step_last = diagram.resisting[piece].tolist()
            x = self._route.crossing(((start, first), (end, last)), ((start, step_first), (end, step_last)))
            yield x, step_first + (step_last - step_first) * (float(x) - start) / (end - start)


def _in_turn(needs: Sequence[list[Interval]], whole: Interval) -> list[list[Interval]]:
    """Lifts, from the lightest: each reaches from where the next heavier may stop to where it may stop itself."""
    foot, top = whole
    stops = [max((end for _, end in intervals), default=foot) for intervals in needs]
    stops[0] = top
    stops = [max(stops[rung:]) for rung in range(len(stops))]
    return [[(start, end)] if end > start else [] for start, end in zip([*stops[1:], foot], stops, strict=True)]
