"""Where a figure stands beside a bar of a truss."""

import math
from dataclasses import dataclass
from functools import cached_property

from graphstat.plates.plane import between
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import Font
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.given import MOST_LABELS, GivenTruss


@dataclass(frozen=True)
class BarLettering:
    """Letters the bars of one view of a truss."""

    given: GivenTruss

    @property
    def truss(self) -> Truss:
        return self.given.truss

    @cached_property
    def _middles(self) -> dict[int, XY]:
        return {bar: between(*self.given.ends(bar)) for bar in self.given.bars}

    @cached_property
    def _centre(self) -> XY:
        joints = self.truss.joints
        x = sum(joint.x for joint in joints) / len(joints)
        y = sum(joint.y for joint in joints) / len(joints)
        return x, y

    def share(self, bar: int) -> float:
        """How far along a bar its figure stands: away from the middle, if it crosses another there."""
        if len(self._middles) > MOST_LABELS / 4:
            return 0.5
        near = 0.15 * self.truss.bars[bar].length
        own = self._middles[bar]
        crossed = any(math.dist(own, middle) < near for k, middle in self._middles.items() if k != bar)
        return 0.24 if crossed else 0.5

    def letter(self, pen: Pen, bar: int, text: str, font: Font, gap: float = 0.1, *, inward: bool = False) -> None:
        """Beside a bar, on the side away from the middle of the truss if it can be; or else `inward`."""
        start, end = self.given.ends(bar)
        if pen.mm(start, end) <= 9 or len(self.truss.bars) > MOST_LABELS:
            return
        share = self.share(bar)
        other_shares = (0.38, 0.62, 0.27, 0.73) if share == 0.5 else (1 - share, 0.33, 0.67)
        places = [between(start, end, each) for each in (share, *other_shares)]
        pen.label_line(text, places, self.side(bar, inward=inward), font, gap=gap, optional=True, role="bar-value")

    def side(self, bar: int, *, inward: bool) -> XY:
        """The way square to a bar that leads away from the middle of the truss, or else `inward`."""
        x, y = between(*self.given.ends(bar), self.share(bar))
        centre_x, centre_y = self._centre
        link = self.truss.bars[bar]
        left_is_outward = (y - centre_y) * link.ux - (x - centre_x) * link.uy >= -1e-9 * self.truss.size
        return (-link.uy, link.ux) if left_is_outward != inward else (link.uy, -link.ux)
