"""The bars of one face, put in rows and parted into the tiers that end together."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from graphstat.structures.concrete.model import BarTier, Face, MainBars, Member, customary
from graphstat.structures.reinforcement import BarSize, clear_spacing, most_in_layer

_MOST_CUT_OFFS = 4  # at each end of a beam's bars; with more bars, more than two stop at each
_MOST_HALVINGS = {"slab": 1, "stem": 2}


@dataclass(frozen=True)
class BarLadder:
    """The bars of a face.

    through: the tiers that run from end to end.
    added: the others, in the order in which a growing moment calls for them.
    lapped: whether each of those takes over from the one before, and does not add to it.
    tails: for the top face, what each bent tier from the bottom becomes there: on its left, and on its right.
    """

    face: Face
    through: Sequence[BarTier] = ()
    added: Sequence[BarTier] = ()
    lapped: bool = False
    bent: bool = False
    tails: Mapping[BarTier, tuple[BarTier, BarTier]] = field(default_factory=dict)

    @property
    def tiers(self) -> list[BarTier]:
        return [*self.through, *self.added]

    @property
    def deepest(self) -> float:
        """How far its steel reaches in from the face."""
        tails = [tail for pair in self.tails.values() for tail in pair]
        return max((tier.inset + tier.size.diameter / 2 for tier in (*self.tiers, *tails)), default=0.0)

    def before(self, rung: int) -> list[BarTier]:
        """The tiers that work where one of the `added` is not yet needed."""
        return list(self.added[max(rung - 1, 0) : rung]) if self.lapped else [*self.through, *self.added[:rung]]


def widest_pitch(member: Member) -> float:
    return min(3 * max(member.depths), customary(member.units, inches=18, mm=450))


def first_inset(member: Member, size: BarSize) -> float:
    stirrup = member.link.diameter if member.link else 0.0
    return member.cover + stirrup + size.diameter / 2


def most_in_row(member: Member, size: BarSize) -> int:
    return most_in_layer(size, width=member.width, cover=member.cover, units=member.units, link=member.link)


def ladder_of(member: Member, face: Face, lifts: Sequence[MainBars]) -> BarLadder:
    """Each of `lifts` has its count or its pitch by now."""
    if not lifts:
        return BarLadder(face)
    if len(lifts) > 1:
        tiers = [_spaced(member, face, each, every=1, first=0) for each in reversed(lifts)]
        return BarLadder(face, added=tiers, lapped=True)
    [bars] = lifts
    ladder = _strip_ladder(member, face, bars) if member.is_strip else _beam_ladder(member, face, bars)
    return replace(ladder, bent=bars.curtail == "bend")


def _spaced(member: Member, face: Face, bars: MainBars, *, every: int, first: int) -> BarTier:
    """Every so many of a strip's bars, beginning with one of them."""
    assert bars.pitch is not None
    pitch = every * bars.pitch
    start = min((first + 0.5) * bars.pitch, member.breadth / 2)
    across = np.arange(start, member.breadth * (1 - 1e-9), pitch).tolist()
    return BarTier(face, bars.size, member.width / pitch, first_inset(member, bars.size), tuple(across), pitch)


def _strip_ladder(member: Member, face: Face, bars: MainBars) -> BarLadder:
    """Alternate bars stop, as long as the rest are close enough."""
    assert bars.pitch is not None
    room_to_halve = math.floor(math.log2(widest_pitch(member) / bars.pitch) + 1e-9)
    halvings = 0 if bars.curtail == "none" else min(max(room_to_halve, 0), _MOST_HALVINGS[member.kind])
    longest = _spaced(member, face, bars, every=2**halvings, first=0)
    others = [_spaced(member, face, bars, every=2**k, first=2 ** (k - 1)) for k in range(halvings, 0, -1)]
    # The top of a slab is left bare where it does not hog.
    if member.kind == "slab" and face == "top" and bars.curtail != "none":
        return BarLadder(face, added=[longest, *others])
    return BarLadder(face, through=[longest], added=others)


def _beam_ladder(member: Member, face: Face, bars: MainBars) -> BarLadder:
    """The rows are filled alike. The outer bars of the outer row run farthest."""
    assert bars.count is not None
    rows = math.ceil(bars.count / most_in_row(member, bars.size))
    in_row = math.ceil(bars.count / rows)
    left_to_run_through = _through(face, bars, in_row)
    at_once = 2 * math.ceil((bars.count - left_to_run_through) / (2 * _MOST_CUT_OFFS))
    row_pitch = bars.row_pitch or bars.size.diameter + clear_spacing(bars.size, member.units)

    through: list[BarTier] = []
    added: list[BarTier] = []
    for row, first in enumerate(range(0, bars.count, in_row)):
        places = _places_in_row(member, bars.size, min(in_row, bars.count - first))
        inset = first_inset(member, bars.size) + row * row_pitch
        while places:
            taken = _take(places, left_to_run_through or at_once)
            tier = BarTier(face, bars.size, len(taken), inset, taken)
            if left_to_run_through:
                through.append(tier)
            else:
                added.append(tier)
            left_to_run_through = max(left_to_run_through - len(taken), 0)
    return BarLadder(face, through, added)


def _through(face: Face, bars: MainBars, in_row: int) -> int:
    assert bars.count is not None
    if bars.curtail == "none":
        return bars.count
    usual = max(math.ceil(bars.count / 2), 2) if face == "bottom" else 2
    if usual % 2 and not in_row % 2:
        usual += 1  # an odd number would lie unevenly in a row that has no middle bar
    return min(bars.through or usual, bars.count)


def _places_in_row(member: Member, size: BarSize, count: int) -> list[float]:
    """From the outside in."""
    if count == 1:
        return [member.width / 2]
    margin = first_inset(member, size)
    places: list[float] = np.linspace(margin, member.width - margin, count).tolist()
    return [places[k] for k in sorted(range(count), key=lambda k: min(k, count - 1 - k))]


def _take(places: list[float], count: int) -> tuple[float, ...]:
    """Take so many places out of a row, in pairs, with the middle one if both numbers are odd."""
    taken = [places.pop()] if count % 2 and len(places) % 2 else []
    while places and len(taken) < count:
        taken.append(places.pop(0))
    return tuple(sorted(taken))


def with_tails(member: Member, top: BarLadder, bottom: BarLadder) -> BarLadder:
    """Find room at the top for the bars that are bent up: in its own row if they all fit there, or else beneath."""
    if not bottom.bent or not bottom.added:
        return top
    # Over a support between two spans, the bars from both pass one another.
    sets = 2 if len(member.supports) > 2 else 1
    rising = [tier for tier in bottom.added for _ in range(sets)]
    size = max(tier.size for tier in (*top.tiers, *rising))

    if len({tier.inset for tier in top.tiers}) <= 1 and _fit_in_a_row(member, size, [*top.tiers, *rising]):
        in_row = _respaced(member, size, [*top.tiers, *rising])
        through = len(top.through)
        own = len(top.tiers)
        top = replace(top, through=in_row[:through], added=in_row[through:own])
        tails = [replace(tier, face="top", inset=first_inset(member, tier.size)) for tier in in_row[own:]]
    else:
        tails = list(_in_rows_beneath(member, top, rising))
    pairs = {tier: (tails[k * sets], tails[(k + 1) * sets - 1]) for k, tier in enumerate(bottom.added)}
    return replace(top, tails=pairs)


def _fit_in_a_row(member: Member, size: BarSize, tiers: Sequence[BarTier]) -> bool:
    count = sum(tier.count for tier in tiers)
    if member.is_strip:
        return count * (size.diameter + clear_spacing(size, member.units)) <= member.width
    return count <= most_in_row(member, size)


def _respaced(member: Member, size: BarSize, tiers: Sequence[BarTier]) -> list[BarTier]:
    """The same tiers, spread evenly over one row."""
    if not member.is_strip:
        places = _places_in_row(member, size, sum(len(tier.across) for tier in tiers))
        return [replace(tier, across=_take(places, len(tier.across))) for tier in tiers]
    order = sorted((place, k) for k, tier in enumerate(tiers) for place in tier.across)
    pitch = member.breadth / len(order)
    return [
        replace(tier, across=tuple((n + 0.5) * pitch for n, (_, owner) in enumerate(order) if owner == k))
        for k, tier in enumerate(tiers)
    ]


def _in_rows_beneath(member: Member, top: BarLadder, rising: Sequence[BarTier]) -> Iterator[BarTier]:
    size = rising[0].size
    rows: list[list[BarTier]] = [[]]
    for tier in rising:
        if rows[-1] and not _fit_in_a_row(member, size, [*rows[-1], tier]):
            rows.append([])
        rows[-1].append(tier)

    gap = clear_spacing(size, member.units)
    first = top.deepest + gap + size.diameter / 2 if top.tiers else first_inset(member, size)
    for k, row in enumerate(rows):
        for tier in _respaced(member, size, row):
            yield replace(tier, face="top", inset=first + k * (gap + size.diameter))
