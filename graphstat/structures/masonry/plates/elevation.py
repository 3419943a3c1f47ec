"""A masonry arch as it is given: its ring, fill, buttresses and loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from graphstat.analysis.rounding import highest
from graphstat.claims import given
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.plates.plane import pairs
from graphstat.plates.solids import EARTH, GROUND, draw_shape
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import LETTER, OCHRE, REMARK, THIN, Font, Style
from graphstat.structures.masonry.model import Backfill, MasonryArch
from graphstat.structures.masonry.model.voussoirs import VoussoirRing
from graphstat.structures.masonry.plates.loads import RingLoadMarks
from graphstat.structures.masonry.plates.ring import (
    JOINT,
    OVERHANG,
    STONE,
    draw_springings,
    draw_stones,
    joints_are_apart,
    smooth,
)
from graphstat.structures.wall import Wall

_STRIP = Style("#e6d2a8", THIN, faint=True)


@dataclass(frozen=True)
class RingElevation:
    """Draws what is given of a masonry arch, for its plates and its question sheet.

    overhang: how far the hatched springings reach beyond the ring, in mm.
    bands_over_arrows: whether distributed loads stand clear above the single ones, or on the arch.
    """

    arch: MasonryArch
    units: Units
    overhang: float = OVERHANG
    bands_over_arrows: bool = False

    @cached_property
    def extent(self) -> Box:
        """The ring and its fill."""
        outline = self.arch.ring.outline
        box = Box(*outline.min(axis=0).tolist(), *outline.max(axis=0).tolist())
        if self.arch.fill is None:
            return box
        return box._replace(bottom=max(box.bottom, self.arch.fill.level))

    @cached_property
    def window(self) -> Box:
        """Lines are shown this far from the ring."""
        return self.extent.grown(0.15 * self.arch.joints.size)

    @cached_property
    def loads(self) -> RingLoadMarks:
        return RingLoadMarks(self.arch, self.units, self.extent.bottom, self.window, self.bands_over_arrows)

    def draw_given(self, pen: Pen, dead: Case, buttresses: Sequence[Wall] = ()) -> None:
        """The arch with its dead loads."""
        self.draw_arch(pen, buttresses)
        self.loads.draw_dead(pen, dead)

    def draw_arch(self, pen: Pen, buttresses: Sequence[Wall] = (), *, strips: bool = False) -> None:
        """The ring and its fill, on `buttresses` or else on hatched springings."""
        ring = self.arch.ring
        with pen.showing(GIVEN):
            self.draw_fill(pen, ring, strips=strips)
            for wall in buttresses:
                _draw_buttress(pen, wall)
            draw_stones(pen, ring)
            if not buttresses:
                draw_springings(pen, ring, self.overhang)

    def draw_fill(self, pen: Pen, ring: VoussoirRing, *, strips: bool = False) -> None:
        """The fill over a ring of any thickness. With `strips`, it is divided and lettered."""
        fill = self.arch.fill
        if fill is None:
            return
        left, right = ring.edges[[0, -1]].tolist()
        ceiling = self.window.bottom
        over_ring = shapely.Polygon([*smooth(pen, ring.top), (right, ceiling), (left, ceiling)])
        under_level = shapely.box(left, self.window.top, right, fill.level)
        body = shapely.make_valid(over_ring).intersection(under_level)
        draw_shape(pen, body, EARTH, "ground")
        if strips:
            self._draw_strips(pen, ring, fill)
        for part in shapely.get_parts(body):
            if isinstance(part, shapely.Polygon) and not part.is_empty:
                start, _, end, _ = part.bounds
                pen.line([(start, fill.level), (end, fill.level)], GROUND, "ground")

    def _draw_strips(self, pen: Pen, ring: VoussoirRing, fill: Backfill) -> None:
        if joints_are_apart(pen, ring, mm=2.0):
            for x, y in pairs(ring.top[ring.cuts]):
                if y < fill.level:
                    pen.line([(x, y), (x, fill.level)], _STRIP, "ground")
        left, right = ring.edges[[0, -1]].tolist()
        unit_weight = given(fill.unit_weight, f"{self.units.force}/{self.units.length}³")
        at = (right - 0.1 * (right - left), fill.level)
        pen.label(f"fill, {unit_weight}", at, DOWN, Font(REMARK.size, OCHRE), optional=True)

    def draw_numbers(self, pen: Pen, numbered: Sequence[int]) -> None:
        """Number these joints under the intrados, and letter the springings."""
        joints = self.arch.joints
        with pen.showing(GIVEN):
            for k in numbered:
                at = joints.inner[k].tolist()
                inward = (-joints.outward[k]).tolist()
                pen.label(str(k), at, inward, REMARK, gap=1.4, optional=True, swing=45, role="joint-number")
            for name, k in (("A", 0), ("B", -1)):
                pen.label(name, joints.outer[k].tolist(), joints.outward[k].tolist(), LETTER, gap=4.0)

    def draw_dimensions(self, pen: Pen) -> None:
        """The span and the rise of the centre line."""
        unit = self.units.length
        centre_line = self.arch.shape.centre_line
        a, b = pairs(self.arch.joints.middles[[0, -1]])
        crown = pairs(centre_line)[highest(centre_line[:, 1], np.ptp(centre_line))]
        span = b[0] - a[0]
        rise = crown[1] - b[1]
        pen.dimension(a, b, f"span {given(span, unit)}", "below", shows=GIVEN)
        if rise > 3 * pen.sx:
            pen.dimension(b, crown, f"rise {given(rise, unit)}", "right", shows=GIVEN)


def _draw_buttress(pen: Pen, wall: Wall) -> None:
    draw_shape(pen, wall.body, STONE, "body")
    for level in wall.joints:
        left, right = wall.faces(level)
        pen.line([(left, level), (right, level)], JOINT, "body")
