"""A tier as it is made: carried past its need and cut off, hooked at the end of the concrete, or bent up."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from graphstat.structures.concrete.model import BarTier, Member, customary
from graphstat.structures.reinforcement.model import lapped

_PAST_A_SUPPORT = 0.2  # of the next span: how far a bent bar counts beyond an inner support
_HOOK = 15.0  # diameters: the most that a hook or a foot adds to a bar

LEFTWARD = -1
RIGHTWARD = 1


class WorkingStretch(NamedTuple):
    """The length over which a tier counts towards the resisting moment."""

    tier: BarTier
    start: float
    end: float


class BarEnd(NamedTuple):
    """A bar counts as far as `works_to`, and stops at `x`."""

    kind: Literal["cut", "hooked"]
    works_to: float
    x: float


class BentUp(NamedTuple):
    """A bar leaves the bottom at `foot`, and becomes the `tail` at `head`."""

    foot: float
    head: float
    tail: BarTier


@dataclass(frozen=True)
class RunEnd:
    """One end of a run, which is `needed_to` a place. If it is bent up first, it is the tail that stops."""

    needed_to: float
    stop: BarEnd
    bend: BentUp | None = None

    @property
    def works_to(self) -> float:
        """At the tier's own face."""
        return self.bend.foot if self.bend else self.stop.works_to


@dataclass(frozen=True, eq=False)
class Run:
    """The bars of one tier, from their `first` end to their `last`."""

    tier: BarTier
    first: RunEnd
    last: RunEnd

    @property
    def stretches(self) -> list[WorkingStretch]:
        found = [WorkingStretch(self.tier, self.first.works_to, self.last.works_to)]
        if bend := self.first.bend:
            found.append(WorkingStretch(bend.tail, self.first.stop.works_to, bend.head))
        if bend := self.last.bend:
            found.append(WorkingStretch(bend.tail, bend.head, self.last.stop.works_to))
        return found

    @property
    def corners(self) -> list[tuple[float, BarTier]]:
        """The x of each end and bend, and the tier in whose row it lies."""
        first = [(self.first.stop.x, self.tier)]
        if bend := self.first.bend:
            first = [(self.first.stop.x, bend.tail), (bend.head, bend.tail), (bend.foot, self.tier)]
        last = [(self.last.stop.x, self.tier)]
        if bend := self.last.bend:
            last = [(bend.foot, self.tier), (bend.head, bend.tail), (self.last.stop.x, bend.tail)]
        return first + last


def anchorage(member: Member, tier: BarTier) -> float:
    return member.anchorage * tier.size.diameter


def runs_of(
    member: Member, tier: BarTier, needs: Sequence[tuple[float, float]], tails: tuple[BarTier, BarTier] | None = None
) -> list[Run]:
    """One run for each interval in which a tier is needed, or for several that its anchorage would join."""
    joined: list[tuple[float, float]] = []
    for start, end in needs:
        is_near = joined and start - joined[-1][1] <= 2 * (anchorage(member, tier) + _module(member))
        shares_a_bay = joined and tails and not any(joined[-1][1] <= x <= start for x in member.supports)
        if is_near or shares_a_bay:
            start, _ = joined.pop()
        joined.append((start, end))
    left_tail, right_tail = tails or (None, None)
    return [
        Run(tier, _end(member, tier, start, LEFTWARD, left_tail), _end(member, tier, end, RIGHTWARD, right_tail))
        for start, end in joined
    ]


def in_stock_lengths(member: Member, run: Run) -> list[Run]:
    """A straight run that is too long, as pieces. They lap by two anchorages, so that one or the other always counts.

    The laps keep off the places where the face is most stressed, if they can.
    """
    if run.first.bend or run.last.bend:
        return [run]
    start = run.first.stop.x
    hooks = sum(end.stop.kind == "hooked" for end in (run.first, run.last))
    stock = member.stock - hooks * _HOOK * run.tier.size.diameter - 2 * _module(member)
    middles = [(one + other) / 2 for one, other in pairwise(member.bay_ends)]
    most_stressed = middles if run.tier.face == "bottom" else member.supports
    pieces = lapped(
        run.last.stop.x - start,
        stock=stock,
        lap=2 * anchorage(member, run.tier),
        avoided=[x - start for x in most_stressed],
    )

    def cut(distance: float, way: int) -> RunEnd:
        x = _rounded(member, start + distance, way)
        works_to = x - way * anchorage(member, run.tier)
        return RunEnd(works_to, BarEnd("cut", works_to, x))

    firsts = [run.first, *(cut(begins, LEFTWARD) for begins, _ in pieces[1:])]
    lasts = [*(cut(ends, RIGHTWARD) for _, ends in pieces[:-1]), run.last]
    return [Run(run.tier, first, last) for first, last in zip(firsts, lasts, strict=True)]


def _end(member: Member, tier: BarTier, needed_to: float, way: int, tail: BarTier | None) -> RunEnd:
    """A bar is bent up at 45° only if it can reach the top before the support."""
    if tail is not None and (support := _next_support(member, needed_to, way)) is not None:
        foot = _rounded(member, needed_to, way)
        within = member.bars[tier.face][0].bend_within
        if within and way * (support - foot) > within:
            foot = support - way * within
        head = foot + way * (member.depth(foot) - tier.inset - tail.inset)
        if way * (support - head) > _module(member):
            stop = _stop(member, tail, _beyond(member, support, way), way)
            return RunEnd(needed_to, stop, BentUp(foot, head, tail))
    return RunEnd(needed_to, _stop(member, tier, needed_to, way))


def _stop(member: Member, tier: BarTier, needed_to: float, way: int) -> BarEnd:
    x = _rounded(member, needed_to + way * anchorage(member, tier), way)
    own_end, end = (0.0, member.ends[0]) if way == LEFTWARD else (member.length, member.ends[1])
    farthest = own_end + way * (end.beyond - member.cover - tier.size.diameter / 2)
    if end.kind != "built-in" and (needed_to == own_end or way * (x - farthest) > 0):
        return BarEnd("hooked", works_to=own_end, x=farthest)
    works_to = min(max(x - way * anchorage(member, tier), 0.0), member.length)
    return BarEnd("cut", works_to, x)


def _next_support(member: Member, x: float, way: int) -> float | None:
    ahead = [support for support in member.supports if way * (support - x) >= 0]
    return min(ahead, key=lambda support: abs(support - x), default=None)


def _beyond(member: Member, support: float, way: int) -> float:
    """How far a bent bar counts past a support: a little into the next span, or to the end of an overhang."""
    ends = member.bay_ends
    following = bisect_left(ends, support) - 1 if way == LEFTWARD else bisect_right(ends, support)
    if not 0 <= following < len(ends):
        return support
    share = _PAST_A_SUPPORT if ends[following] in member.supports else 1.0
    return support + share * (ends[following] - support)


def _module(member: Member) -> float:
    return customary(member.units, inches=1, mm=25)


def _rounded(member: Member, x: float, way: int) -> float:
    """Onward, to a place that can be set out with a rule."""
    module = _module(member)
    return way * math.ceil(way * x / module - 1e-7) * module
