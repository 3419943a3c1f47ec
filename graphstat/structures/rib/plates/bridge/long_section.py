"""One span at a larger scale, cut along the centre line of the bridge."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely.affinity import scale
from shapely.geometry.base import BaseGeometry

from graphstat.plates.materials import draw_cut
from graphstat.plates.solids import draw_lines, draw_shape
from graphstat.sheet.drafting import centre_line
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import CENTRE_LINE
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.plates.bridge.breaks import (
    draw_break_below,
    draw_breaks_at_sides,
    draw_cuts,
    floor_of_view,
)
from graphstat.structures.rib.plates.bridge.faces import (
    PALE,
    PartFace,
    draw_faces,
    points_to_name,
    side_faces,
    within,
)
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting, SupportPicture
from graphstat.structures.rib.plates.bridge.site import SiteView, draw_clearances
from graphstat.structures.rib.plates.bridge.springings import draw_bare_tie, draw_springings
from graphstat.structures.rib.plates.bridge.words import call_out_part, name_and_size

_MOST_IN_A_CHAIN = 12  # unequal panels


@dataclass(frozen=True)
class SpanDetail:
    """The span at an `index` in the bridge, and the letter and x of each cross-section that is cut through it."""

    setting: BridgeSetting
    index: int
    cuts: dict[str, float]

    @property
    def placed(self) -> PlacedSpan:
        return self.setting.bridge.spans[self.index]

    @cached_property
    def is_half(self) -> bool:
        """A symmetric span is drawn from A to the crown."""
        ring = self.placed.span.ring
        mirrored = scale(ring, xfact=-1, origin=(self.placed.span.rib.axis.span / 2, 0))
        return bool(ring.symmetric_difference(mirrored).area < 0.02 * ring.area)

    @cached_property
    def _pictures(self) -> list[SupportPicture]:
        own = self.setting.bridge.supports[self.index : self.index + (1 if self.is_half else 2)]
        return [self.setting.support_picture(support, "long-section") for support in own]

    @property
    def _supports(self) -> list[BaseGeometry]:
        return [picture.silhouette for picture in self._pictures]

    @cached_property
    def sides(self) -> tuple[float, float]:
        """The least and the greatest x that are drawn."""
        bridge = self.setting.bridge
        placed = self.placed
        length = placed.span.rib.axis.span
        bay = bridge.bays[self.index]
        ring_left, _, ring_right, _ = placed.span.ring.bounds
        xs = [*bay, placed.at[0] + ring_left, placed.at[0] + ring_right]
        xs += [x for support in self._supports for x in support.bounds[::2]]
        right = placed.crown[0] + 0.035 * length if self.is_half else max(xs) + 0.02 * length
        return min(xs) - 0.02 * length, right

    @cached_property
    def extent(self) -> Box:
        bridge = self.setting.bridge
        placed = self.placed
        left, right = self.sides
        _, foot_of_ring, _, top_of_ring = placed.span.ring.bounds
        lift = placed.at[1]
        top = max(lift + top_of_ring, bridge.road + bridge.deck.height, *(each.bounds[3] for each in self._supports))
        seat = lift + min(foot_of_ring, placed.span.underside_of_floor, -placed.span.shoe.height)
        return Box(left, floor_of_view(self._supports, seat=seat, top=top), right, top)

    @cached_property
    def faces(self) -> list[PartFace]:
        return within(side_faces(self.setting.bridge, cut=True), self.extent)

    @cached_property
    def _site(self) -> SiteView:
        return SiteView(self.setting, self.extent, built=shapely.Polygon())

    def draw_section(self, pen: Pen) -> None:
        setting = self.setting
        window = self.extent
        self._site.draw_ground(pen)
        draw_bare_tie(pen, self.placed, window)
        frame = shapely.box(*window)
        with pen.showing(setting.shows("supports")):
            for support in self._supports:
                draw_shape(pen, support.intersection(frame), PALE, "supports")
        draw_faces(pen, setting, self.faces)
        with pen.showing(setting.shows("supports")):
            for picture in self._pictures:
                draw_cut(pen, picture.cut.intersection(frame), "concrete", "supports")
                draw_break_below(pen, picture.silhouette, window.top)
        self._draw_axis(pen)
        for placed in setting.bridge.spans[max(self.index - 1, 0) : self.index + 2]:
            draw_springings(pen, setting.bridge, placed, window)
        draw_clearances(pen, setting, window)
        draw_breaks_at_sides(pen, self.faces, window)
        draw_cuts(pen, self.cuts, self.faces, window)
        self._dimension(pen)
        self._letter_depths(pen)
        self._letter_block(pen)
        for part, points, way in self._names:
            call_out_part(pen, setting, name_and_size(setting, self.placed.span, part), part, points, way)

    def _draw_axis(self, pen: Pen) -> None:
        placed = self.placed
        axis = shapely.LineString(placed.span.rib.axis.outline + placed.at).simplify(1e-4 * self.extent.width)
        with pen.showing(self.setting.shows("ribs")):
            draw_lines(pen, axis.intersection(shapely.box(*self.extent)), CENTRE_LINE, "axis")
        x, _ = placed.crown
        centre_line(pen, (x, min(placed.at[1], placed.end[1])), (x, self.extent.bottom))

    def _dimension(self, pen: Pen) -> None:
        setting = self.setting
        sizes = setting.sizes
        bridge = setting.bridge
        placed = self.placed
        start, springing = placed.at
        last = (placed.crown[0], springing) if self.is_half else placed.end
        self._dimension_panels(pen, last)
        self._dimension_opening(pen)
        name = "half span" if self.is_half else "span"
        sizes.between(pen, placed.at, last, "below", *setting.rib_keys(placed, "span"), name=name)

        x, _ = placed.crown
        chord = (x, (springing + placed.end[1]) / 2)
        if pen.mm(chord, placed.crown) > 3:
            sizes.between(pen, chord, placed.crown, "right", *setting.rib_keys(placed, "rise"), name="rise")
        if pen.mm(placed.at, (start, bridge.road)) > 6:
            sizes.between(pen, placed.at, (start, bridge.road), "left", *setting.keys("deck.level"), name="road")

    def _dimension_opening(self, pen: Pen) -> None:
        """A pinned arch has no face at its springing to measure from."""
        placed = self.placed
        rib = placed.span.rib
        opening = self.setting.survey.openings.get(self.index)
        if opening is None or (rib.supports.pinned and rib.kind == "arch"):
            return
        keys = self.setting.rib_keys(placed, "span", "section", "weights")
        end = (opening.crown.x, opening.left.y) if self.is_half else opening.right
        with pen.showing(opening.span):
            name = "half clear span" if self.is_half else "clear span"
            self.setting.sizes.between(pen, opening.left, end, "below", *keys, name=name)

    def _dimension_panels(self, pen: Pen, last: XY) -> None:
        """From A to each post or floor beam in turn."""
        placed = self.placed
        span = placed.span
        start, _ = placed.at
        places = sorted({*span.posts.places, *span.floor_beams.places})
        xs = [start + x for x in places if self.extent.left < start + x <= last[0] + 1e-9 * self.extent.width]
        lengths = np.round(np.diff(xs) / self.extent.width, 7)
        if not xs or np.count_nonzero(np.diff(lengths)) > _MOST_IN_A_CHAIN:
            return
        road = self.setting.bridge.road
        keys = self.setting.keys("posts.at", "posts.spacing", "floor_beams.at")
        if span.is_through:
            level = placed.at[1] + span.underside_of_floor
            points = [(x, level) for x in (*xs, last[0])] + ([placed.at] if xs[0] > start else [])
            self.setting.sizes.chain(pen, points, "below", *keys)
        else:
            self.setting.sizes.chain(pen, [(x, road) for x in (*xs, last[0])], "above", *keys)

    def _letter_depths(self, pen: Pen) -> None:
        placed = self.placed
        rib = placed.span.rib
        keys = [f"{placed.key}.{key}" for key in ("section.depth", "section.depths", "sections", "weights")]
        at_springing, at_crown = rib.depths(np.array([0.0, rib.axis.crown])).tolist()
        is_constant = np.ptp(rib.depths(rib.knots)) < 1e-9 * at_crown

        def letter(depth: float, where: str, positions: list[float], outward: int) -> None:
            here = np.array(positions)
            points = [placed.place(*rib.beside(each[None], outward * rib.depths(each[None]) / 2)[0]) for each in here]
            way = (-0.5, 1.0) if outward > 0 else (0.6, -1.0)
            words = f"{self.setting.sizes.words(depth, *keys)} deep"
            with pen.showing(self.setting.shows("ribs")):
                pen.call_out(words, points[0], way, second=where, elsewhere=points[1:])

        crown = rib.axis.crown
        side = 1 if placed.span.is_through else -1
        if is_constant:
            letter(at_crown, "throughout", [0.62 * crown, 0.7 * crown, 0.5 * crown], side)
            return
        letter(at_crown, "at the crown", [0.985 * crown], side)
        letter(at_springing, "at the foot" if rib.kind == "frame" else "at the springing", [self._first_seen], -1)

    def _letter_block(self, pen: Pen) -> None:
        """A support that has no sheet of its own is given its sizes here."""
        setting = self.setting
        support = setting.bridge.supports[self.index] if setting.bridge.supports else None
        if support is None or support.block is None:
            return
        block = support.block
        size = setting.sizes.words(block.size, f"{support.key}.size")
        height = setting.sizes.words(block.height, f"{support.key}.height")
        is_hinged_at_base = block.embedded == block.height and self.placed.span.rib.supports.pinned
        second = "hinged at its base" if is_hinged_at_base else ""
        back, base, face, _ = support.outline.bounds
        _, seat = self.placed.seat("A")
        level = (max(base, self.extent.top) + seat + block.embedded) / 2
        with pen.showing(setting.shows("supports")):
            words = f"{size} by {height}"
            pen.call_out(words, (face, level), (1.0, -0.15), second=second, elsewhere=[(back, level), (face, seat)])

    @cached_property
    def _first_seen(self) -> float:
        """The position at which the intrados leaves its support and the ground."""
        covers = [*self._supports, self._site.land]
        placed = self.placed
        rib = placed.span.rib
        for position in np.linspace(0.01, 0.3, 30):
            _, intrados = rib.faces(np.array([position]))
            x, y = intrados[0]
            if not any(shapely.intersects_xy(solid, *placed.place(x, y)) for solid in covers):
                return float(position)
        return 0.01

    @cached_property
    def _names(self) -> list[tuple[str, list[XY], XY]]:
        """Under an arch that rises through the deck there is room to name the parts. Others have their sections."""
        placed = self.placed
        if not placed.span.is_through:
            return []
        length = placed.span.rib.axis.span
        _, crown = placed.span.rib.axis.point(placed.span.rib.axis.crown)
        wanted = {
            "floor_beams": (placed.place(0.3 * length, placed.span.soffit), (0.5, -1.0)),
            "bracing": (placed.place(0.18 * length, 0.6 * crown), (-0.4, 1.0)),
            "ties": (placed.place(0.14 * length, 0.0), (0.5, -1.0)),
        }
        return [(part, points_to_name(self.faces, part, near), way) for part, (near, way) in wanted.items()]
