"""Sections across the bridge, looking back to A: through its whole height, and through the floor alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.plates.solids import draw_shape
from graphstat.sheet.drafting import break_line, centre_line, level_mark
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, UP, Pen
from graphstat.sheet.style import INK, REMARK, THIN, WHITE, Style
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.plates.bridge.breaks import draw_break_below, draw_breaks_of_posts, floor_of_view
from graphstat.structures.rib.plates.bridge.faces import (
    PartFace,
    draw_faces,
    end_faces,
    extent_of,
    points_to_name,
    within,
)
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting
from graphstat.structures.rib.plates.bridge.springings import SHOE
from graphstat.structures.rib.plates.bridge.words import call_out_part, name_and_size

OF_THE_FLOOR = ("deck", "kerbs", "walks", "parapets", "floor_beams", "stringers", "ties")
OF_THE_ARCH = ("ribs", "posts", "bracing", "spandrel_walls", "fill")

_FAR_BEYOND = Style(INK, THIN, fill=WHITE)
# For each part: where its name points, as a share of the half width, and the way in which the leader runs.
_LEADERS: dict[str, tuple[float, XY]] = {
    "deck": (-0.4, (0.0, 1.0)),
    "kerbs": (1.0, (-0.9, 1.0)),
    "walks": (-0.8, (0.6, 1.0)),
    "parapets": (1.0, (1.0, 0.4)),
    "floor_beams": (-0.3, (0.4, -1.0)),
    "stringers": (1.0, (1.0, -0.4)),
    "ties": (1.0, (1.0, -0.5)),
    "ribs": (1.0, (1.0, -0.3)),
    "posts": (1.0, (1.0, 0.2)),
    "bracing": (0.2, (0.3, -1.0)),
    "spandrel_walls": (1.0, (1.0, 0.0)),
    "fill": (0.3, (1.0, 0.2)),
}


def place_to_cut(placed: PlacedSpan, share: float) -> float:
    """Near this share of the span, and half way between two posts, so that the nearer is seen beyond the cut."""
    span = placed.span
    length = span.rib.axis.span
    places = sorted({0.0, *span.posts.places, *span.floor_beams.places, *span.bracing.places})
    between = [(one + other) / 2 for one, other in pairwise(places) if one > 0]
    between = [x for x in between if x <= length / 2 * (1 + 1e-9)]
    start, _ = placed.at
    return start + min(between or [share * length], key=lambda x: abs(x - share * length))


@dataclass(frozen=True)
class BridgeCrossSection:
    """The section at x through the span at an `index`. It letters the parts that are `named`.

    floor_only: it is broken off a little above and below the floor.
    half: it is broken off just left of the centre line too.
    """

    setting: BridgeSetting
    index: int
    x: float
    named: Sequence[str]
    floor_only: bool = False
    half: bool = False

    @property
    def _placed(self) -> PlacedSpan:
        return self.setting.bridge.spans[self.index]

    @cached_property
    def _whole(self) -> list[PartFace]:
        return end_faces(self.setting.bridge, self._placed, self.x)

    @cached_property
    def _support(self) -> list[BaseGeometry]:
        supports = self.setting.bridge.supports
        if self.floor_only or not supports:
            return []
        return [self.setting.support_picture(supports[self.index], "cross-section").silhouette]

    @cached_property
    def extent(self) -> Box:
        box = extent_of(self._whole)
        if self.floor_only:
            box = self._round_the_floor(box)
            return box._replace(left=-0.04 * box.width) if self.half else box
        seat = min(box.top, self._placed.at[1] - self._placed.span.shoe.height)
        window = box._replace(top=floor_of_view(self._support, seat=seat, top=box.bottom))
        band = shapely.box(-1e3 * box.width, window.top, 1e3 * box.width, window.bottom)
        seen = [support.intersection(band) for support in self._support]
        return Box.around([window, *(Box(*each.bounds) for each in seen if each.area)])

    def _round_the_floor(self, whole: Box) -> Box:
        """With the ribs too, if they are cut close to it."""
        bridge = self.setting.bridge
        margin = 0.04 * bridge.deck.width
        bottom = self._placed.at[1] + self._placed.span.underside_of_floor
        top = bridge.road + bridge.deck.height
        for face in self._whole:
            _, low, _, high = face.shape.bounds
            if face.is_cut and low < top + 3 * margin and high > bottom - 3 * margin:
                bottom = min(bottom, low)
                top = max(top, high)
        return whole._replace(top=max(bottom - margin, whole.top), bottom=min(top + margin, whole.bottom))

    @cached_property
    def _faces(self) -> list[PartFace]:
        return within(self._near_at_hand if self.floor_only else self._whole, self.extent)

    @cached_property
    def _near_at_hand(self) -> list[PartFace]:
        """What is cut, and beyond it no more than the next posts and floor beam."""
        start, _ = self._placed.at
        span = self._placed.span
        nearest = max((x for x in (*span.posts.places, *span.floor_beams.places) if start + x < self.x), default=0.0)
        since = start + nearest - max(span.posts.size, span.floor_beams.size)
        faces = end_faces(self.setting.bridge, self._placed, self.x, since=since)
        return [face for face in faces if face.is_cut or face.part not in ("ribs", "bracing")]

    def draw(self, pen: Pen) -> None:
        setting = self.setting
        window = self.extent
        is_in_front = self._placed.span.rib.kind == "frame"  # a footing hides the foot of the leg
        if not is_in_front:
            self._draw_support(pen)
        draw_faces(pen, setting, self._faces, pale=True)
        if is_in_front:
            self._draw_support(pen)
        self._draw_shoes(pen)
        if self.floor_only:
            draw_breaks_of_posts(pen, self._near_at_hand, window)
        if self.half:
            break_line(pen, (window.left, window.top), (window.left, self.setting.bridge.road))
        centre_line(pen, (0.0, window.top), (0.0, extent_of(self._faces).bottom), "" if self.half else "℄")
        self._dimension(pen)
        for part, points in self._names:
            _, way = _LEADERS[part]
            words = name_and_size(setting, self._placed.span, part, self.x - self._placed.at[0])
            call_out_part(pen, setting, words, part, points, way)

    def _draw_support(self, pen: Pen) -> None:
        window = self.extent
        with pen.showing(self.setting.shows("supports")):
            for support in self._support:
                draw_shape(pen, support.intersection(shapely.box(*window)), _FAR_BEYOND, "supports")
                draw_break_below(pen, support, window.top)
                name = "Pier beyond" if self.index else "Abutment beyond"
                at = pen.step((0.0, max(support.bounds[1], window.top)), UP, 2.5)
                pen.label(name, at, RIGHT, REMARK, gap=2.0, optional=True)

    def _draw_shoes(self, pen: Pen) -> None:
        span = self._placed.span
        if not span.shoe.height or self.floor_only:
            return
        _, springing = self._placed.at
        covers = shapely.union_all([face.shape for face in self._faces])
        for near, far in span.on_each_rib(span.rib_width):
            shoe = shapely.box(near, springing - span.shoe.height, far, springing)
            draw_shape(pen, shoe.difference(covers), SHOE, "bearing")

    def _dimension(self, pen: Pen) -> None:
        setting = self.setting
        sizes = setting.sizes
        span = self._placed.span
        deck = span.deck
        road = setting.bridge.road
        if "deck" in self.named and len(deck.divisions) > 2:
            keys = setting.keys("deck.road", "deck.width")
            divisions = [0.0, *(z for z in deck.divisions if z > 0)] if self.half else deck.divisions
            sizes.chain(pen, [(z, road) for z in divisions], "above", *keys)
        edges = (0.0 if self.half else -deck.width / 2, road), (deck.width / 2, road)
        sizes.between(pen, *edges, "above", *setting.keys("deck.width"))
        if self.floor_only:
            at = (0.3 * deck.road_width, road)
            if not deck.crown:
                level_mark(pen, at, setting.level(road, *setting.keys("deck.level")))
            return

        if span.ribs > 1 and span.spacing_is_given:
            _, springing = self._placed.at
            sizes.chain(pen, [(z, springing) for z in span.rib_lines], "below", *setting.keys("rib_spacing"))

    @cached_property
    def _names(self) -> list[tuple[str, list[XY]]]:
        half = self._placed.span.deck.width / 2
        names = []
        for part in self.named:
            own = [face for face in self._faces if face.part == part]
            if own:
                share, _ = _LEADERS[part]
                _, level = extent_of([face for face in own if face.is_cut] or own).middle
                z = abs(share) * half if self.half else share * half
                names.append((part, points_to_name(self._faces, part, (z, level))))
        return names
