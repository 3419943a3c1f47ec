"""The setting out of a rib's bars, kind by kind."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

import numpy as np
import shapely

from graphstat.model.quadrature import Array
from graphstat.model.rows import centred
from graphstat.structures.reinforcement.model import Bar, MarkRegister, hook_height, lapped, straight
from graphstat.structures.rib.model.reinforcement import (
    EXTRADOS,
    FACES,
    INTRADOS,
    BarsDoNotFit,
    Detailing,
    FaceBars,
    SpacedBars,
    spaced_count,
)
from graphstat.structures.rib.model.reinforcement.body import ConcreteBody, JointKind
from graphstat.structures.rib.model.reinforcement.cage import (
    Cage,
    CrossBars,
    MainBar,
    MemberLinks,
    link_inset,
    link_round,
    transverse_inset,
)
from graphstat.structures.rib.model.reinforcement.main_bars import BarRouter, BarRun, shaped
from graphstat.structures.rib.model.reinforcement.members import ConcreteMember, MemberEnd
from graphstat.structures.rib.model.reinforcement.posts import post_cages

_MOST_STATIONS = 3000  # of links or transverse bars, in one rib
_MOST_PIECES = 300


class CageBuilder:
    """Sets out each kind of bar in turn. Bars that are alike share a mark."""

    def __init__(self, detailing: Detailing, body: ConcreteBody) -> None:
        self._detailing = detailing
        self._body = body
        self._register = MarkRegister(times=detailing.ribs)

    def cage(self) -> Cage:
        detailing = self._detailing
        runs = [run for bars in detailing.sets for run in BarRouter(detailing, self._body, bars).runs()]
        main = self._main_bars(runs)
        links = list(self._links())
        transverse = dict(self._transverse_bars())
        footing_bars = list(self._footing_bars())
        footing_cross_bars = self._footing_cross_bars()
        posts = post_cages(detailing, self._body, self._register)
        scheduled = self._register.scheduled
        return Cage(
            detailing, self._body, runs, main, links, transverse, footing_bars, footing_cross_bars, posts, scheduled
        )

    def _main_bars(self, runs: list[BarRun]) -> list[MainBar]:
        """Those of the extrados and then of the intrados, each in order from A."""
        if sum(run.last - run.first for run in runs) > _MOST_PIECES * self._detailing.stock / 2:
            raise BarsDoNotFit("stock", "the bars would be in too many lengths to draw; give a longer stock length")
        pieces = [(run, route) for run in runs for route in run.pieces(self._detailing.stock)]
        pieces.sort(key=lambda piece: (-piece[0].bars.side, piece[1].positions[0], piece[1].positions[-1]))
        main: list[MainBar] = []
        for run, route in pieces:
            bars = run.bars
            beside = [each for each in main if (each.run.bars.side, each.run.bars.layer) == (bars.side, bars.layer)]
            taken = {each.tier for each in beside if each.stop > route.positions[0] + 1e-6}
            tier = min(set(range(len(taken) + 1)) - taken)
            bar = self._register.marked(replace(shaped(bars, route), name=self._name(bars)))
            main.append(MainBar(bar, run, route, tier))
        return main

    def _name(self, bars: FaceBars) -> str:
        if self._body.rib.kind == "frame":
            face = "outer face" if bars.side == EXTRADOS else "inner face"
        else:
            face = FACES[bars.side]
        return f"{bars.name}, {face}" if bars.name else face

    def _stations(self, member: ConcreteMember, spaced: SpacedBars, key: str) -> Array:
        """Positions at a pitch along a member's axis, with as much left over at one end as at the other."""
        first, last = map(member.axis.distance_at, self._body.clear_length(member))
        room = last - first - 2 * self._detailing.cover - spaced.size.diameter
        if sum(each.axis.length for each in self._body.members) > _MOST_STATIONS * spaced.pitch:
            raise BarsDoNotFit(key, f"there would be over {_MOST_STATIONS:,} of these; give a wider pitch")
        count = spaced_count(room, spaced.pitch)
        distances: Array = np.array(centred(count, spaced.pitch, middle=(first + last) / 2))
        return np.interp(distances, member.axis.distances, member.axis.positions)

    def _links(self) -> Iterator[MemberLinks]:
        if self._detailing.links is None:
            return
        for member in self._body.members:
            positions = self._stations(member, self._detailing.links, "links")
            positions, beyond = self._through_knees(member, positions)
            outer, inner = (ends + beyond for ends in member.across(positions, link_inset(self._detailing)))
            depths = member.depths(positions)
            mean = float(depths.mean())
            is_even = np.ptp(depths) < 1e-6 * mean
            bar = link_round(self._detailing, width=member.width, depth=mean)
            bar = replace(bar, count=len(positions), name="links" if is_even else "links, of mean depth")
            typical = float(np.median(positions)) if is_even else _first_crossing(positions, depths - mean)
            yield MemberLinks(self._register.marked(bar), member, positions, outer, inner, typical)

    def _through_knees(self, member: ConcreteMember, positions: Array) -> tuple[Array, Array]:
        """A leg's links go on through its knee. Each repeats the last before it, and is moved on from its position."""
        start, stop = self._body.ends(member)
        before = self._beyond_the_last(start, float(positions[0]))[::-1]
        after = self._beyond_the_last(stop, float(positions[-1]))
        repeated = np.pad(positions, (len(before), len(after)), mode="edge")
        return repeated, np.vstack([*before, np.zeros((len(positions), 2)), *after])

    def _beyond_the_last(self, end: MemberEnd, last: float) -> list[Array]:
        """The moves along the axis that leave a like link its cover, if this is the steeper member of a knee."""
        detailing = self._detailing
        assert detailing.links is not None
        if self._body.kind(end) is not JointKind.KNEE or abs(end.outward[1]) <= abs(end.facing.outward[1]) + 0.1:
            return []
        pitch = detailing.links.pitch
        ends = np.vstack(end.member.across(np.array([last]), link_inset(detailing)))
        within_cover = self._body.outline.buffer(-detailing.cover)
        moves = (k * pitch * end.outward for k in range(1, int(end.reach / pitch) + 1))
        return list(takewhile(lambda move: within_cover.contains(shapely.LineString(ends + move)), moves))

    def _transverse_bars(self) -> Iterator[tuple[ConcreteMember, CrossBars]]:
        detailing = self._detailing
        if detailing.transverse is None:
            return
        for member in self._body.members:
            positions = self._stations(member, detailing.transverse, "distribution")
            faces = [member.points(positions, side, transverse_inset(detailing, side)) for side in (EXTRADOS, INTRADOS)]
            pieces = self._across(
                detailing.transverse, 2 * len(positions), width=member.width, cover=detailing.cover, name="distribution"
            )
            yield member, CrossBars(np.vstack(faces), np.tile(positions, 2), pieces)

    def _across(self, spaced: SpacedBars, count: int, *, width: float, cover: float, name: str) -> list[Bar]:
        """The lengths of a straight bar across a width, at y = 0."""
        size, pitch = spaced
        if width > _MOST_PIECES * self._detailing.stock / 10:
            raise BarsDoNotFit("width", "bars across this would be in too many lengths to draw; check its unit")
        cuts = lapped(width - 2 * cover, stock=self._detailing.stock, lap=self._detailing.lap_of(size))
        ends = [((cover + first, 0.0), (cover + last, 0.0)) for first, last in cuts]
        return [self._register.marked(straight("", size, count, *each, pitch=pitch, name=name)) for each in ends]

    def _footing_bars(self) -> Iterator[Bar]:
        """The lower bars of each mat, which run along the span."""
        footing = self._detailing.footing
        if footing is None or footing.mat is None:
            return
        size, pitch = footing.mat
        inset = footing.cover + size.diameter / 2
        count = spaced_count(footing.width - 2 * inset, pitch)
        hook = 90 if hook_height(size, 90) <= footing.depth - 2 * inset else 0
        for end in self._body.supports:
            left, base, right, _ = self._body.footing_at(end).bounds
            ends = (left + inset, base + inset), (right - inset, base + inset)
            yield self._register.marked(
                straight("", size, count, *ends, hooks=(hook, hook), pitch=pitch, name="footing")
            )

    def _footing_cross_bars(self) -> CrossBars | None:
        footing = self._detailing.footing
        if footing is None or footing.mat is None:
            return None
        size, pitch = footing.mat
        count = spaced_count(footing.length - 2 * footing.cover - 4 * size.diameter, pitch)
        places = []
        for end in self._body.supports:
            _, base, _, _ = self._body.footing_at(end).bounds
            level = base + footing.cover + 1.5 * size.diameter
            places += [(x, level) for x in centred(count, pitch, middle=end.point[0])]
        pieces = self._across(footing.mat, 2 * count, width=footing.width, cover=footing.cover, name="across footing")
        return CrossBars(np.array(places), np.repeat([0.0, 1.0], count), pieces)


def _first_crossing(positions: Array, excesses: Array) -> float:
    """The first position at which something that varies along a member passes through zero."""
    k = int(np.flatnonzero(np.sign(excesses[:-1]) != np.sign(excesses[1:]))[0])
    share = excesses[k] / (excesses[k] - excesses[k + 1])
    return float(positions[k] + share * (positions[k + 1] - positions[k]))
