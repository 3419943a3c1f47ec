"""All the bars of a rib, set out in its concrete and given their marks."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from graphstat.model.quadrature import Array
from graphstat.structures.reinforcement.model import Bar, bent_round, link
from graphstat.structures.rib.model.reinforcement import Detailing
from graphstat.structures.rib.model.reinforcement.body import ConcreteBody, JointKind
from graphstat.structures.rib.model.reinforcement.main_bars import BarRun, shaped
from graphstat.structures.rib.model.reinforcement.members import ConcreteMember, MemberEnd
from graphstat.structures.rib.model.reinforcement.posts import PostCage
from graphstat.structures.rib.model.reinforcement.routes import RibRoute, left_of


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
    """The links of a member, by their `positions` and their `outer` and `inner` ends.

    The `bar` has their mean depth, which is that of the link at the position `typical`.
    """

    bar: Bar
    member: ConcreteMember
    positions: Array
    outer: Array
    inner: Array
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
        mirrored = shapely.transform(outline, lambda points: points * np.array([-1, 1]) + np.array([span, 0]))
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
