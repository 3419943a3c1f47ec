"""Whether a rib's bars fit in its concrete, with their cover and their clear spacing."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from graphstat.model.axis import distinct
from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.reinforcement import check_depth, check_layer, clear_spacing
from graphstat.structures.reinforcement.model import BarSize
from graphstat.structures.rib.model.reinforcement import (
    FACES,
    Detailing,
    FaceBars,
    FrameFooting,
    ReinforcedPosts,
)
from graphstat.structures.rib.model.reinforcement.body import ConcreteBody
from graphstat.structures.rib.model.reinforcement.cage import Cage, transverse_inset
from graphstat.structures.rib.model.reinforcement.members import ConcreteMember

_MOST_MARKS = 80
_MOST_ACROSS = 5000  # bars side by side, or links in one post


@dataclass(frozen=True)
class BarFit:
    """The tests of fit. `key` is that of the table of reinforcement."""

    detailing: Detailing
    body: ConcreteBody
    key: Key
    units: Units

    def check_sections(self) -> None:
        """Before the bars are set out: that each cross-section has room for them."""
        sets = self.detailing.sets
        for member in self.body.members:
            ends = np.clip([end for bars in sets for end in (bars.start, bars.stop)], member.start, member.stop)
            for start, stop in pairwise(distinct([member.start, member.stop], ends).tolist()):
                here = [bars for bars in sets if bars.start < (start + stop) / 2 < bars.stop]
                self._check_widths(member, here)
                self._check_depth(float(member.depths(np.linspace(start, stop, 17)).min()), here)
        if self.detailing.footing:
            self._check_footing(self.detailing.footing)
        if self.detailing.posts:
            self._check_posts(self.detailing.posts)

    def _check_widths(self, member: ConcreteMember, here: list[FaceBars]) -> None:
        """Sets that overlap in a layer lie side by side. The last of them is blamed if they cannot."""
        for last in here:
            layer = [bars for bars in here if (bars.side, bars.layer) == (last.side, last.layer)]
            if last is layer[-1]:
                key = (*self.key, "bars", last.entry, "pitch" if last.pitch else "count")
                count = sum(bars.count for bars in layer)
                if count > _MOST_ACROSS:
                    raise Refusal(key, f"there would be over {_MOST_ACROSS:,} bars side by side; check the width")
                thickest = max(bars.size for bars in layer)
                cover = self.detailing.cover
                link = self.detailing.link_size
                check_layer(key, thickest, count, width=member.width, cover=cover, units=self.units, link=link)

    def _check_depth(self, depth: float, here: list[FaceBars]) -> None:
        detailing = self.detailing
        needed = clear_spacing(max((bars.size for bars in here), default=BarSize(0.0)), self.units)
        for side in FACES:
            reaches = [detailing.cover + (detailing.links.size.diameter if detailing.links else 0.0)]
            reaches += [bars.inset + bars.size.diameter / 2 for bars in here if bars.side == side]
            if detailing.transverse:
                reaches.append(transverse_inset(detailing, side) + detailing.transverse.size.diameter / 2)
            needed += max(reaches)
        check_depth((*self.key, "cover"), depth=depth, needed=needed, units=self.units)

    def _check_footing(self, footing: FrameFooting) -> None:
        key = (*self.key, "footing")
        mat = footing.mat.size.diameter if footing.mat else 0.0
        thickest = max(bars.size.diameter for bars in self.detailing.sets)
        needed = 2 * (footing.cover + mat) + thickest
        check_depth((*key, "depth"), depth=footing.depth, needed=needed, units=self.units)
        for end in self.body.supports:
            _, foot, _, top = self.body.footing_at(end).bounds
            run, fall = np.abs(end.outward).tolist()
            least = end.depth / fall + 2 * (top - foot) * run / fall + 2 * footing.cover
            if footing.length < least:
                mend = f"the leg's bars would miss the footing; give a length of {amount(least, self.units.length)}"
                raise Refusal((*key, "length"), f"{mend} or more")
        if footing.mat:
            narrowest = min(footing.width, footing.length)
            check_layer((*key, "bars"), footing.mat.size, 2, width=narrowest, cover=footing.cover, units=self.units)
            if max(footing.width, footing.length) > _MOST_ACROSS * footing.mat.pitch:
                raise Refusal(
                    (*key, "width"), f"there would be over {_MOST_ACROSS:,} bars side by side; check its unit"
                )

    def _check_posts(self, posts: ReinforcedPosts) -> None:
        key = (*self.key, "posts", "count")
        link = posts.links.size if posts.links else None
        narrow, wide = sorted((posts.size, posts.width))
        for count, width in ((posts.count // 2, wide), (2, narrow)):
            check_layer(key, posts.bars, count, width=width, cover=posts.cover, units=self.units, link=link)
        tallest = abs(posts.road) + self.body.rib.axis.size
        if posts.links and tallest * len(posts.places) > 20 * _MOST_ACROSS * posts.links.pitch:
            raise Refusal((*self.key, "posts", "links", "pitch"), "these are too many to draw; give a wider pitch")

    def check_cage(self, cage: Cage) -> None:
        """After they are set out: that none has left the concrete at a knee, and that the schedule can be read."""
        concrete = shapely.union_all([self.body.outline, *cage.abutments]).buffer(1e-6 * self.body.rib.axis.size)
        shapely.prepare(concrete)
        for piece in cage.main:
            if not concrete.contains(piece.route.line):
                stray = piece.route.line.difference(concrete).representative_point()
                x, y = (amount(each, "") for each in self.body.rib.origin.placed(stray.x, stray.y))
                mend = f"these bars would leave the concrete near x = {x}, y = {y}; use thinner bars or a shorter lap"
                raise Refusal((*self.key, "bars", piece.run.bars.entry), mend)
        if len(cage.scheduled) > _MOST_MARKS:
            mend = f"the schedule would have over {_MOST_MARKS} marks; give fewer sets of bars, or a longer stock"
            raise Refusal((*self.key, "bars"), mend)
