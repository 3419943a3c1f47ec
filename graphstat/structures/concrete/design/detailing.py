"""The runs, the stirrups and the distribution bars as marked bars, for the drawing and the schedule."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.model.rows import centred
from graphstat.structures.concrete.design.runs import Run, RunEnd, anchorage, in_stock_lengths
from graphstat.structures.concrete.model import XY, BarTier, Face, Member
from graphstat.structures.reinforcement import Bar, link, straight
from graphstat.structures.reinforcement.model import BAR_BEND, MarkRegister, bent_round

_FOOT = 15.0  # diameters: the least leg of a stem's bar that lies in the footing


@dataclass(frozen=True)
class MarkedRun:
    """A run as a `bar`, which may share its mark with others like it."""

    run: Run
    bar: Bar


@dataclass(frozen=True)
class TransverseBars:
    """Bars in the plane of a section, at `places` along the member. Each of `shifts` moves a copy across it."""

    mark: str
    places: Sequence[float]
    shifts: Sequence[float] = (0.0,)


@dataclass(frozen=True)
class MemberDetailing:
    """All the `bars` of a member, and where each mark goes."""

    bars: Sequence[Bar]
    runs: Sequence[MarkedRun]
    stirrups: TransverseBars | None
    distribution: TransverseBars | None


def detail(member: Member, runs: Sequence[Run], stirrup_places: Sequence[float]) -> MemberDetailing:
    register = MarkRegister()
    pieces = [piece for run in runs for piece in in_stock_lengths(member, run)]
    marked = [MarkedRun(piece, register.marked(_bar_of(member, piece))) for piece in pieces]
    stirrups = distribution = None
    if member.stirrups:
        bar, shifts = _stirrup(member, len(stirrup_places))
        stirrups = TransverseBars(register.marked(bar).mark, stirrup_places, shifts)
    if member.distribution:
        size, pitch = member.distribution
        places = centred(round(member.length / pitch), pitch, middle=member.length / 2)
        bar = straight("", size, len(places), (0.0, 0.0), (member.breadth, 0.0), pitch=pitch, name="distribution")
        distribution = TransverseBars(register.marked(bar).mark, places)
    return MemberDetailing(register.scheduled, marked, stirrups, distribution)


def _bar_of(member: Member, run: Run) -> Bar:
    tier = run.tier
    corners = [member.place(x, row.face, row.inset) for x, row in run.corners]
    hooks = [_hook(member, run, end) for end in (run.first, run.last)]
    if member.stem and hooks[0]:
        corners.insert(0, _end_of_foot(member, tier, corners[0]))
        hooks[0] = 0
    name = "bent up" if run.first.bend or run.last.bend else member.face_name(tier.face)
    ends = run.corners[0], run.corners[-1]
    bends = [_widest_hook(member, x, row) for (x, row), hook in zip(ends, hooks, strict=True) if hook]
    first, last = hooks
    return Bar("", tier.size, len(tier.across), corners, (first, last), tier.pitch, name, bend=min([BAR_BEND, *bends]))


def _hook(member: Member, run: Run, end: RunEnd) -> int:
    """It turns into the member."""
    if end.stop.kind != "hooked":
        return 0
    face = (end.bend.tail if end.bend else run.tier).face
    inward = 180 if face == "bottom" else -180
    return -member.stem.side * inward if member.stem else inward


def _widest_hook(member: Member, x: float, row: BarTier) -> float:
    """The radius, in diameters, of a hook that would reach the cover at the other face."""
    diameter = row.size.diameter
    room = member.depth(x) - row.inset - member.cover - diameter / 2
    return max(room / 2 / diameter, 0.5)


def _end_of_foot(member: Member, tier: BarTier, corner: XY) -> XY:
    """A stem's bar turns along the bottom of the footing, and passes under the stem for the rest of its anchorage."""
    assert member.stem is not None
    x, y = corner
    left, right = member.stem.footing
    way = member.stem.side * (1 if tier.face == "bottom" else -1)
    straight_down = member.stem.foot - y
    reached = x + way * max(anchorage(member, tier) - straight_down, _FOOT * tier.size.diameter)
    return min(max(reached, left + member.cover), right - member.cover), y


def anchorage_in_footing(member: Member, bar: Bar) -> float | None:
    """The length of a stem's bar that lies below the stem, if it has a foot."""
    if member.stem is None or len(bar.corners) < 3:
        return None
    (tip, _), (corner, level), *_ = bar.corners
    return member.stem.foot - level + abs(tip - corner)


def _stirrup(member: Member, sets: int) -> tuple[Bar, list[float]]:
    """The link, and the shift of each copy in a set. More than two legs are made of like links that overlap."""
    stirrups = member.stirrups
    assert stirrups is not None
    margin = member.cover + stirrups.size.diameter / 2
    links = stirrups.legs // 2
    between_legs = (member.width - 2 * margin) / (stirrups.legs - 1)
    bar = link(
        "",
        stirrups.size,
        links * sets,
        left=margin,
        bottom=margin,
        right=margin + links * between_legs,
        top=member.depth(0.0) - margin,
        name="stirrup",
    )
    return bent_round(bar, held=member.bars["bottom"][0].size), [k * between_legs for k in range(links)]


def distribution_row(member: Member) -> tuple[Face, float]:
    """The face and the inset of the distribution bars, which lie just inside the main ones."""
    assert member.distribution is not None
    face: Face = "top" if member.stem or not member.bars["bottom"][0].stated else "bottom"
    thickest = max(bars.size.diameter for bars in member.bars[face])
    return face, member.cover + thickest + member.distribution.size.diameter / 2
