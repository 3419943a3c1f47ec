"""All the bars of a rib, set out in its concrete and given their marks."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from graphstat.model.quadrature import Array
from graphstat.structures.reinforcement.model import Bar, MarkRegister, bent_round, hook_height, lapped, link, straight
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
from graphstat.structures.rib.model.reinforcement.body import ConcreteBody, ConcreteMember, JointKind, MemberEnd
from graphstat.structures.rib.model.reinforcement.main_bars import BarRouter, BarRun, shaped
from graphstat.structures.rib.model.reinforcement.posts import PostCage, post_cages
from graphstat.structures.rib.model.reinforcement.routes import RibRoute, left_of

_MOST_STATIONS = 3000  # of links or transverse bars, in one rib
_MOST_PIECES = 300


class MainBar(NamedTuple):
    """One length of a run. Those that overlap in a face have different `tier`s, so that each can be seen."""

    bar: Bar
    run: BarRun
    route: RibRoute
    tier: int

    @property
    def start(self) -> float:
        return float(self.route.positions[0])

    @property
    def stop(self) -> float:
        return float(self.route.positions[-1])

    def shaped_as(self, route: RibRoute) -> Bar:
        return shaped(self.run.bars, route)


class MemberLinks(NamedTuple):
    """The links of a member, at their `positions`. The `bar` has their mean depth, which is found at `typical`."""

    bar: Bar
    member: ConcreteMember
    positions: Array
    typical: float


class CrossBars(NamedTuple):
    """Straight bars across the width: where they pierce the long section, and their lengths as they lie across it."""

    places: Array
    positions: Array
    pieces: list[Bar]


class FaceSteel(NamedTuple):
    """The area of developed steel in one face of a cross-section, and the distance of its centre from that face."""

    area: float
    inset: float


@dataclass(frozen=True, eq=False)
class Cage:
    """The bars of a rib. `scheduled` has one of each mark, with the number off for all the ribs."""

    detailing: Detailing
    body: ConcreteBody
    runs: list[BarRun]
    main: list[MainBar]
    links: list[MemberLinks]
    transverse: dict[ConcreteMember, CrossBars]
    footing_bars: list[Bar]
    footing_cross_bars: CrossBars | None
    posts: list[PostCage]
    scheduled: list[Bar]

    def runs_at(self, position: float, side: int) -> list[BarRun]:
        """Those that a cross-section cuts in one face. Of a set whose bars cross at a knee, it takes one."""
        cut = {run.bars: run for run in self.runs if run.bars.side == side and run.covers(position)}
        return list(cut.values())

    def steel(self, position: float, side: int, strip: float) -> FaceSteel:
        """That in a `strip` of the width."""
        width = self.body.member_at(position).width
        area = moment = 0.0
        for run in self.runs_at(position, side):
            bars = run.bars
            is_by_pitch = bars.pitch is not None and not np.isclose(strip, width)
            count = strip / bars.pitch if bars.pitch and is_by_pitch else bars.count * strip / width
            its_area = count * bars.size.area * run.developed(position)
            area += its_area
            moment += its_area * bars.inset
        return FaceSteel(area, moment / area if area else 0.0)

    @cached_property
    def abutments(self) -> list[shapely.Polygon]:
        """As much of each abutment as holds the bars of a built-in end."""
        anchorage = max(self.detailing.lap_of(bars.size) for bars in self.detailing.sets)
        ends = [end for end in self.body.supports if self.body.kind(end) is JointKind.BUILT_IN]
        return [_abutment(end, anchorage + 0.3 * end.depth) for end in ends]

    @cached_property
    def is_symmetrical(self) -> bool:
        span = self.body.rib.axis.span
        slack = 1e-4 * self.body.rib.axis.size
        outline = self.body.outline
        mirrored = shapely.transform(outline, lambda points: points * [-1, 1] + [span, 0])
        if not outline.buffer(slack).contains(mirrored):
            return False
        places = sorted((each.bar.mark, each.bar.count, each.start) for each in self.main)
        images = sorted((each.bar.mark, each.bar.count, 1 - each.stop) for each in self.main)
        posts = np.array([post.x for post in self.posts])
        bars_agree = all(abs(place[-1] - image[-1]) < 1e-3 for place, image in zip(places, images, strict=True))
        return bars_agree and bool(np.allclose(posts, span - posts[::-1], atol=slack))


def _abutment(end: MemberEnd, length: float) -> shapely.Polygon:
    across = left_of(end.outward) * 0.8 * end.depth
    back = end.point + length * end.outward
    return shapely.Polygon([end.point + across, back + across, back - across, end.point - across])


def link_inset(detailing: Detailing) -> float:
    """From a face to the centre line of a link."""
    assert detailing.links is not None
    return detailing.cover + detailing.links.size.diameter / 2


def link_round(detailing: Detailing, *, width: float, depth: float) -> Bar:
    """The link of a cross-section whose lower left corner is at (0, 0)."""
    assert detailing.links is not None
    size, pitch = detailing.links
    inset = link_inset(detailing)
    bar = link("", size, 1, left=inset, bottom=inset, right=width - inset, top=depth - inset, pitch=pitch)
    return bent_round(bar, max(bars.size for bars in detailing.sets))


def transverse_inset(detailing: Detailing, side: int) -> float:
    """From a face to the centres of its transverse bars, which lie against the inside of its outer bars."""
    assert detailing.transverse is not None
    outer = [bars.inset + bars.size.diameter / 2 for bars in detailing.sets if (bars.side, bars.layer) == (side, 1)]
    return max(outer, default=detailing.cover) + detailing.transverse.size.diameter / 2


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
        distances = (first + last) / 2 + spaced.pitch * (np.arange(count) - (count - 1) / 2)
        return np.interp(distances, member.axis.distances, member.axis.positions)

    def _links(self) -> Iterator[MemberLinks]:
        if self._detailing.links is None:
            return
        for member in self._body.members:
            positions = self._stations(member, self._detailing.links, "links")
            depths = member.depths(positions)
            mean = float(depths.mean())
            is_even = np.ptp(depths) < 1e-6 * mean
            bar = link_round(self._detailing, width=member.width, depth=mean)
            bar = replace(bar, count=len(positions), name="links" if is_even else "links, of mean depth")
            typical = float(np.median(positions)) if is_even else _first_crossing(positions, depths - mean)
            yield MemberLinks(self._register.marked(bar), member, positions, typical)

    def _transverse_bars(self) -> Iterator[tuple[ConcreteMember, CrossBars]]:
        detailing = self._detailing
        if detailing.transverse is None:
            return
        for member in self._body.members:
            positions = self._stations(member, detailing.transverse, "transverse")
            faces = [member.points(positions, side, transverse_inset(detailing, side)) for side in (EXTRADOS, INTRADOS)]
            pieces = self._across(
                detailing.transverse, 2 * len(positions), width=member.width, cover=detailing.cover, name="transverse"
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
            places += [(end.point[0] + pitch * (k - (count - 1) / 2), level) for k in range(count)]
        pieces = self._across(footing.mat, 2 * count, width=footing.width, cover=footing.cover, name="across footing")
        return CrossBars(np.array(places), np.repeat([0.0, 1.0], count), pieces)


def _first_crossing(positions: Array, excesses: Array) -> float:
    """The first position at which something that varies along a member passes through zero."""
    k = int(np.flatnonzero(np.sign(excesses[:-1]) != np.sign(excesses[1:]))[0])
    share = excesses[k] / (excesses[k] - excesses[k + 1])
    return float(positions[k] + share * (positions[k + 1] - positions[k]))
