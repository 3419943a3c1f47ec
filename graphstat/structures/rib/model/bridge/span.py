"""One span: its ribs side by side, and the members that join them to the deck and to one another."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.axis import distinct
from graphstat.model.outlines import vertical_cut
from graphstat.model.quadrature import Array
from graphstat.model.rows import centred
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge.deck import BridgeDeck
from graphstat.structures.rib.model.bridge.prisms import AcrossPrisms, AlongPrisms, PrismReach, Prisms


class SpanPosts(NamedTuple):
    """Columns or hangers: the x of each, their `size` along the span, and their `width` across it."""

    places: tuple[float, ...] = ()
    size: float = 0.0
    width: float = 0.0


class FloorBeams(NamedTuple):
    """Beams across the bridge, with their `depth` below the slab."""

    places: tuple[float, ...] = ()
    size: float = 0.0
    depth: float = 0.0
    length: float = 0.0


class RibBracing(NamedTuple):
    """Struts between neighbouring ribs, with their `size` along the axis and their `depth` square to it."""

    places: tuple[float, ...] = ()
    size: float = 0.0
    depth: float = 0.0
    diagonals: bool = False


class BeamSize(NamedTuple):
    """The section of a stringer or a tie."""

    width: float = 0.0
    depth: float = 0.0


class ShoeSize(NamedTuple):
    """A bearing: its `height` from the seat to the pin, and its `size` along the span."""

    height: float = 0.0
    size: float = 0.0


@dataclass(frozen=True, eq=False)
class BridgeSpan:
    """A number of `ribs` side by side, at a `spacing` from centre to centre. All is measured from A.

    road: the level of the top of the deck.
    fill: the unit weight of the fill, if the deck rests on fill.
    spandrel_wall: the thickness of the wall that holds the fill at each face.
    spacing_is_given: false if the file leaves it to be assumed.
    """

    rib: Rib
    deck: BridgeDeck
    road: float
    rib_width: float
    ribs: int = 1
    spacing: float = 0.0
    spacing_is_given: bool = True
    posts: SpanPosts = field(default_factory=SpanPosts)
    floor_beams: FloorBeams = field(default_factory=FloorBeams)
    stringer: BeamSize = field(default_factory=BeamSize)
    bracing: RibBracing = field(default_factory=RibBracing)
    tie: BeamSize = field(default_factory=BeamSize)
    shoe: ShoeSize = field(default_factory=ShoeSize)
    fill: float | None = None
    spandrel_wall: float = 0.0

    @property
    def soffit(self) -> float:
        """The level of the underside of the slab."""
        return self.road - self.deck.thickness

    @property
    def underside_of_floor(self) -> float:
        return self.soffit - max(self.floor_beams.depth, self.stringer.depth)

    @property
    def is_through(self) -> bool:
        """Whether the ribs rise above the road."""
        _, _, _, top = self.ring.bounds
        return bool(top > self.road + self.deck.thickness)

    @property
    def has_framing(self) -> bool:
        """Whether it is more than a plain barrel, in plan."""
        return self.ribs > 1 or bool(self.floor_beams.places)

    @property
    def rib_lines(self) -> list[float]:
        """The z of the middle of each rib."""
        return centred(self.ribs, self.spacing)

    def on_each_rib(self, width: float) -> tuple[PrismReach, ...]:
        return tuple(PrismReach.about(z, width) for z in self.rib_lines)

    @cached_property
    def faces(self) -> tuple[Array, Array]:
        """The extrados and the intrados, each through some hundreds of points at most."""
        rib = self.rib
        stride = 1 + len(rib.knots) // 600
        positions = distinct(rib.knots[::stride], rib.axis.corners(1.0), [1.0])
        return rib.faces(positions)

    @cached_property
    def ring(self) -> BaseGeometry:
        """The outline of a rib."""
        extrados, intrados = self.faces
        return shapely.make_valid(shapely.Polygon(np.vstack([extrados, intrados[::-1]])))

    @cached_property
    def opening(self) -> BaseGeometry:
        """The space under the axis."""
        return shapely.make_valid(shapely.Polygon(self.rib.axis.outline))

    def post_ends(self, x: float) -> tuple[float, float]:
        """The levels of the foot and the head of a post at x. They are equal where the deck meets the ring."""
        intrados, extrados = self._ring_at(x)
        under_deck = self.soffit - self.stringer.depth
        if extrados < under_deck:  # a column
            return extrados, under_deck
        if intrados <= self.road:
            return self.road, self.road
        return self.soffit if self._hangers_are_beside_the_deck else self.road, intrados

    @property
    def _hangers_are_beside_the_deck(self) -> bool:
        """If so, they pass it, and go on down to the floor beams."""
        return bool(self.floor_beams.places) and self.rib_lines[-1] - self.posts.width / 2 >= self.deck.width / 2

    def _ring_at(self, x: float) -> tuple[float, float]:
        """The levels of its two faces. A post beyond the ring stands on the support, level with the ring's end."""
        crossed = vertical_cut(self.ring, x)
        if crossed.is_empty:
            extrados, _ = self.faces
            _, level = extrados[0 if x < 0 else -1].tolist()
            return level, level
        _, intrados_level, _, extrados_level = crossed.bounds
        return intrados_level, extrados_level

    @cached_property
    def prisms(self) -> list[Prisms]:
        """Its own solids. Those that run on from span to span are the bridge's."""
        ribs = self._concrete("ribs", self.ring, self.on_each_rib(self.rib_width))
        return [ribs, *self.post_prisms.values(), *self._floor_beams(), *self.bracing_prisms, *self.tie_prisms]

    def _concrete(
        self,
        part: str,
        outline: BaseGeometry,
        reaches: tuple[PrismReach, ...],
        *,
        drift: float = 0.0,
        joined: BaseGeometry | None = None,
    ) -> AcrossPrisms:
        return AcrossPrisms(part, outline, reaches, self.deck.unit_weight, drift=drift, joined=joined)

    @cached_property
    def post_prisms(self) -> dict[float, AcrossPrisms]:
        """By x, those that have any height."""
        half = self.posts.size / 2
        reaches = self.on_each_rib(self.posts.width)
        posts = {}
        for x in self.posts.places:
            foot, head = self.post_ends(x)
            if head > foot:
                outline = shapely.box(x - half, foot, x + half, head)
                posts[x] = self._concrete("posts", outline, reaches, joined=self._joined_post(x, foot, head))
        return posts

    def _joined_post(self, x: float, foot: float, head: float) -> BaseGeometry:
        """Each side runs on to the ring, which slopes. That adds as much at one side as it takes from the other."""
        left, right = PrismReach.about(x, self.posts.size)
        left_intrados, left_extrados = self._ring_at(left)
        right_intrados, right_extrados = self._ring_at(right)
        if head <= self.soffit:
            feet = [(left, min(left_extrados, head)), (right, min(right_extrados, head))]
            corners = [*feet, (right, head), (left, head)]
        else:
            heads = [(right, max(right_intrados, foot)), (left, max(left_intrados, foot))]
            corners = [(left, foot), (right, foot), *heads]
        return shapely.multipoints(corners).convex_hull

    def _floor_beams(self) -> Iterator[AlongPrisms]:
        beams = self.floor_beams
        if beams.places:
            outline = shapely.box(-beams.length / 2, self.soffit - beams.depth, beams.length / 2, self.soffit)
            reaches = tuple(PrismReach.about(x, beams.size) for x in beams.places)
            yield AlongPrisms("floor_beams", outline, reaches, self.deck.unit_weight)

    def stringer_prisms(self, length: PrismReach) -> list[AlongPrisms]:
        """One in the line of each rib, over a length that the bridge decides."""
        if not self.stringer.depth:
            return []
        bottom = self.soffit - self.stringer.depth
        beams = [shapely.box(near, bottom, far, self.soffit) for near, far in self.on_each_rib(self.stringer.width)]
        return [AlongPrisms("stringers", shapely.union_all(beams), (length,), self.deck.unit_weight)]

    @cached_property
    def tie_prisms(self) -> list[AcrossPrisms]:
        if not self.tie.depth:
            return []
        chord = shapely.LineString([(0.0, 0.0), self.rib.axis.end])
        outline = chord.buffer(self.tie.depth / 2, cap_style="flat")
        return [self._concrete("ties", outline, self.on_each_rib(self.tie.width))]

    @cached_property
    def bracing_prisms(self) -> list[AcrossPrisms]:
        if not self.bracing.places:
            return []
        axis = self.rib.axis
        positions = axis.at_x(np.array(self.bracing.places))
        centres = axis.points(positions)
        half_rib = self.rib_width / 2
        bays = tuple(PrismReach(near + half_rib, far - half_rib) for near, far in pairwise(self.rib_lines))

        members = []
        for centre, tangent in zip(centres, axis.tangents(positions), strict=True):
            half = tangent * self.bracing.size / 2
            members.append(self._concrete("bracing", self._member(centre - half, centre + half), bays))
        for panel in self.braced_panels:
            start, end = axis.points(axis.at_x(np.array(panel)))
            members += self._diagonals(start, end, bays)
        return members

    @property
    def braced_panels(self) -> list[tuple[float, float]]:
        """The x of the two struts of each panel that has diagonals."""
        if not self.bracing.diagonals or not self.bracing.places:
            return []
        axis = self.rib.axis
        centres = axis.points(axis.at_x(np.array(self.bracing.places)))
        panels = zip(pairwise(self.bracing.places), pairwise(centres), strict=True)
        return [panel for panel, (start, end) in panels if self._is_clear_of_road(start, end)]

    def _member(self, start: Array, end: Array) -> BaseGeometry:
        return shapely.LineString([start, end]).buffer(self.bracing.depth / 2, cap_style="flat")

    def _is_clear_of_road(self, start: Array, end: Array) -> bool:
        """Whether a panel between two struts lies wholly over the road, or wholly under it."""
        _, middle = self.rib.axis.point(self.rib.axis.position(float(start[0] + end[0]) / 2))
        return len({bool(level > self.road) for level in (start[1], middle, end[1])}) == 1

    def _diagonals(self, start: Array, end: Array, bays: tuple[PrismReach, ...]) -> list[AcrossPrisms]:
        """A crossed pair in each bay, from corner to corner."""
        outline = self._member(start, end)
        left, _, right, _ = outline.bounds
        clear = self.spacing - self.rib_width
        length = float(np.hypot(*(end - start)))
        # Measured straight across the bridge, a slanting member is wider than it is thick.
        width = min(self.bracing.size * float(np.hypot(length, clear)) / length, clear / 2)
        drift = (clear - width) / (right - left)
        from_near_side = tuple(PrismReach(near, near + width) for near, _ in bays)
        from_far_side = tuple(PrismReach(far - width, far) for _, far in bays)
        return [
            self._concrete("bracing", outline, from_near_side, drift=drift),
            self._concrete("bracing", outline, from_far_side, drift=-drift),
        ]


class PlacedSpan(NamedTuple):
    """A span whose A lies `at` a point of the bridge. `key` is the table that gives its rib, as "arch"."""

    span: BridgeSpan
    at: tuple[float, float]
    key: str

    def place(self, x: float, y: float) -> tuple[float, float]:
        return self.at[0] + x, self.at[1] + y

    @property
    def end(self) -> tuple[float, float]:
        return self.place(*self.span.rib.axis.end)

    def pin(self, end: str) -> tuple[float, float]:
        """The springing "A" or "B", on the axis."""
        return self.at if end == "A" else self.end

    def seat(self, end: str) -> tuple[float, float]:
        """The point of the support on which the end "A" or "B" bears."""
        x, y = self.pin(end)
        return x, y - self.span.shoe.height

    @property
    def crown(self) -> tuple[float, float]:
        axis = self.span.rib.axis
        return self.place(*axis.point(axis.crown))
