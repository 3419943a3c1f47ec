"""One panel of the floor, cut along the centre line, at the scale of the section across it."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.structures.rib.plates.bridge.breaks import draw_breaks_at_sides, draw_breaks_of_posts
from graphstat.structures.rib.plates.bridge.cross_section import BridgeCrossSection
from graphstat.structures.rib.plates.bridge.faces import PartFace, draw_faces, within
from graphstat.structures.rib.plates.bridge.long_section import SpanDetail

_BEYOND = 0.14  # of the panel, at each end


@dataclass(frozen=True)
class FloorPanel:
    """The panel that the section `across` passes through, in the span of a `detail`."""

    detail: SpanDetail
    across: BridgeCrossSection

    @cached_property
    def _ends(self) -> tuple[float, float]:
        """The floor beam, or else the springing, on each side of the section."""
        placed = self.detail.placed
        start, _ = placed.at
        places = [start + x for x in (0.0, *placed.span.floor_beams.places, placed.span.rib.axis.span)]
        return max(x for x in places if x <= self.across.x), min(x for x in places if x > self.across.x)

    @cached_property
    def extent(self) -> Box:
        left, right = self._ends
        beams = self.detail.placed.span.floor_beams
        beyond = max(_BEYOND * (right - left), 1.5 * beams.size)
        first, last = self.detail.sides
        return self.across.extent._replace(left=max(left - beyond, first), right=min(right + beyond, last))

    @cached_property
    def _faces(self) -> list[PartFace]:
        return within(self.detail.faces, self.extent)

    def draw(self, pen: Pen) -> None:
        setting = self.detail.setting
        placed = self.detail.placed
        beams = placed.span.floor_beams
        draw_faces(pen, setting, self._faces, pale=True)
        draw_breaks_at_sides(pen, self._faces, self.extent)
        draw_breaks_of_posts(pen, self._faces, self.extent)

        _, soffit = placed.place(0.0, placed.span.soffit)
        underside = soffit - beams.depth
        left, right = self._ends
        keys = setting.keys("floor_beams.at", "posts.at", "posts.spacing")
        setting.sizes.between(pen, (left, underside), (right, underside), "below", *keys)
        face = min(right + beams.size / 2, self.extent.right)
        setting.sizes.between(pen, (face, underside), (face, soffit), "right", *setting.keys("floor_beams.depth"))
