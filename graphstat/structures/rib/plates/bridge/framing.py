"""The plan of one span's ribs and floor, with the slab left off."""

from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.plates.solids import draw_lines, draw_shape
from graphstat.sheet.drafting import HIDDEN, break_line, centre_line
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, LONG, SOFT, THIN, Style
from graphstat.structures.rib.model.bridge.span import BridgeSpan
from graphstat.structures.rib.plates.bridge.faces import (
    PartFace,
    draw_faces,
    extent_of,
    plan_faces,
    points_to_name,
    within,
)
from graphstat.structures.rib.plates.bridge.long_section import SpanDetail
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting
from graphstat.structures.rib.plates.bridge.words import call_out_part, name_and_size

EDGE_OF_DECK = Style(SOFT, THIN, LONG)
_CUT_POST = Style(INK, THIN, fill=SOFT)
_FLOOR = ("floor_beams", "stringers")
# Where each name points: as shares of the span, and of the width of the deck from its centre line.
_NAMED_AT = {
    "floor_beams": (0.13, 0.2),
    "bracing": (0.3, 0.15),
    "ribs": (0.2, 0.6),
    "stringers": (0.35, 0.6),
    "ties": (0.25, -0.6),
}


@dataclass(frozen=True)
class FramingPlan:
    """It stands under the long section. The floor and the ribs would hide one another, so each half shows one."""

    detail: SpanDetail

    @property
    def _setting(self) -> BridgeSetting:
        return self.detail.setting

    @property
    def span(self) -> BridgeSpan:
        return self.detail.placed.span

    @property
    def _is_halved(self) -> bool:
        return self.span.ribs > 1 and bool(self.span.floor_beams.places or self.span.stringer.depth)

    @property
    def note(self) -> str:
        if not self._is_halved:
            return "The slab is left off."
        if self.span.is_through:
            return "The slab is left off. So, in the lower half, is all that stands above it."
        return "The slab is left off. So, in the lower half, are the beams under it."

    @cached_property
    def _window(self) -> Box:
        span = self.span
        half = max(span.deck.width, span.spacing * (span.ribs - 1) + span.rib_width, span.floor_beams.length) / 2
        left, right = self.detail.sides
        overhang, _ = self._setting.in_plan(0.0, half)
        return Box(left - abs(overhang), -half, right + abs(overhang), half)

    @cached_property
    def _faces(self) -> list[PartFace]:
        road = self._setting.bridge.road
        upper_half = self._window._replace(top=0.0)
        faces = []
        for face, top in plan_faces(self._setting, ["ties", *_FLOOR, "ribs", "bracing"]):
            is_uppermost = top > road if self.span.is_through else face.part in _FLOOR
            faces += within([face], upper_half if is_uppermost and self._is_halved else self._window)
        return faces

    @cached_property
    def _posts(self) -> list[PartFace]:
        """A post is cut where nothing is drawn over it, and hidden elsewhere."""
        frame = shapely.box(*self._window)
        road = self._setting.bridge.road
        posts = []
        for face, top in plan_faces(self._setting, ["posts"]):
            if frame.covers(face.shape):
                is_covered = top > road or bool(self.span.floor_beams.places or self.span.stringer.depth)
                is_bared = self._is_halved and face.shape.centroid.y < 0
                posts.append(face._replace(is_cut=is_bared or not is_covered))
        return posts

    @cached_property
    def _edge_of_deck(self) -> BaseGeometry:
        left, right = self._setting.bridge.ends
        edge = self.span.deck.width / 2
        outline = self._setting.skewed(shapely.box(left, -edge, right, edge)).boundary
        return outline.intersection(shapely.box(*self._window))

    @cached_property
    def extent(self) -> Box:
        start, _ = self.detail.placed.at
        return Box.around([extent_of(self._faces), Box(*self._edge_of_deck.bounds), self._window._replace(left=start)])

    def draw(self, pen: Pen) -> None:
        setting = self._setting
        window = self._window
        left, right = setting.bridge.ends
        with pen.showing(setting.shows("deck")):
            draw_lines(pen, self._edge_of_deck, EDGE_OF_DECK, "deck")
        draw_faces(pen, setting, self._faces)
        with pen.showing(setting.shows("posts")):
            for post in self._posts:
                draw_shape(pen, post.shape, _CUT_POST if post.is_cut else HIDDEN, "posts")
        centre_line(pen, (self.extent.left, 0.0), (window.right, 0.0))
        x, _ = self.detail.placed.crown
        centre_line(pen, setting.in_plan(x, window.top), setting.in_plan(x, window.bottom))
        for side in (window.left, window.right):
            if left < side < right:
                break_line(pen, (side, window.top), (side, window.bottom))
        self._dimension(pen)
        for part, points in self._names:
            name, _ = name_and_size(setting, self.span, part)
            call_out_part(pen, setting, (name, ""), part, points, (0.6, -0.5 if part == "ties" else 0.5))

    def _dimension(self, pen: Pen) -> None:
        setting = self._setting
        span = self.span
        start, _ = self.detail.placed.at
        if span.ribs > 1 and span.spacing_is_given:
            lines = [setting.in_plan(start, z) for z in span.rib_lines]
            setting.sizes.chain(pen, lines, "left", *setting.keys("rib_spacing"))
        near, far = (setting.in_plan(start, side * span.deck.width / 2) for side in (-1, 1))
        setting.sizes.between(pen, near, far, "left", *setting.keys("deck.width"))

    @cached_property
    def _names(self) -> list[tuple[str, list[XY]]]:
        start, _ = self.detail.placed.at
        length = self.span.rib.axis.span
        width = self.span.deck.width
        places = {part: (start + along * length, across * width) for part, (along, across) in _NAMED_AT.items()}
        if self._is_halved:
            # Each is named in the half that shows it best.
            lower = "floor_beams" if self.span.is_through else "bracing"
            x, z = places[lower]
            places[lower] = (x, -z)
        return [(part, points_to_name(self._faces, part, near)) for part, near in places.items()]
