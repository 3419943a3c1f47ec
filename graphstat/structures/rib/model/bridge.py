"""The bridge round a rib: deck, posts or fill, supports and ground, over several spans."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
import shapely.affinity
from shapely.geometry.base import BaseGeometry

from graphstat.model.axis import distinct
from graphstat.model.loads import DistributedLoad, LineLoad, PointLoad
from graphstat.model.quadrature import Array
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.loads import Fill, SelfWeight


@dataclass(frozen=True)
class EstimateItem:
    """A line of the estimate."""

    name: str
    amount: float
    unit: str
    price: float | None


@dataclass(frozen=True, eq=False)
class BridgePart:
    """The ribs, deck, posts, supports or fill: outlines on the elevation, `breadth` thick in all across the bridge."""

    outlines: list[BaseGeometry]
    breadth: float
    unit_weight: float


class PostSize(NamedTuple):
    """The section of a column or a hanger: its `size` along the span, and its `width` across it."""

    size: float = 0.0
    width: float = 0.0


class PierSize(NamedTuple):
    """A pier or an abutment: its `size` along the span, its `height`, and its `width`.

    Its top stands `embedded` above the springing.
    """

    size: float
    height: float
    width: float
    embedded: float = 0.0


@dataclass(frozen=True, eq=False)
class Bridge:
    """A bridge of equal `spans`, each on a number of `ribs` side by side. Widths are across the bridge.

    road, thickness: the level of the top of the deck, and the deck's thickness.
    length: that of the deck, if it runs on beyond the abutments.
    gap: the distance between the springings of neighbouring spans.
    posts: the x of each column or hanger in one span.
    fill: the unit weight of the fill, if the deck rests on fill.
    ground, water: points of the ground from left to right, and the level of the water.
    prices: the price of each part, for the volume in `price_unit`, which is a name and a size.
    """

    rib: Rib
    road: float
    thickness: float
    deck_width: float
    unit_weight: float
    rib_width: float
    ribs: int = 1
    spans: int = 1
    length: float | None = None
    gap: float = 0.0
    posts: tuple[float, ...] = ()
    post: PostSize = field(default_factory=PostSize)
    fill: float | None = None
    support: PierSize | None = None
    ground: tuple[tuple[float, float], ...] = ()
    water: float | None = None
    prices: dict[str, float] = field(default_factory=dict)
    price_unit: tuple[str, float] = ("", 1.0)
    currency: str = ""
    items: tuple[EstimateItem, ...] = ()
    markup: float = 0.0
    notes: tuple[str, ...] = ()
    drawing: str = ""

    @property
    def soffit(self) -> float:
        """The level of the underside of the deck."""
        return self.road - self.thickness

    @property
    def starts(self) -> list[float]:
        """The x of the left springing of each span."""
        return [k * (self.rib.axis.span + self.gap) for k in range(self.spans)]

    @property
    def ends(self) -> tuple[float, float]:
        """The x of both ends of the deck."""
        left, right = self.backs
        beyond = (self.length - (right - left)) / 2 if self.length else 0.0
        return left - beyond, right + beyond

    @property
    def backs(self) -> tuple[float, float]:
        """The x of the back of each abutment."""
        beyond = self.support.size / 2 if self.support else 0.0
        return -beyond, self.starts[-1] + self.rib.axis.span + beyond

    @cached_property
    def _faces(self) -> tuple[Array, Array]:
        """The extrados and the intrados, each through some hundreds of points at most."""
        rib = self.rib
        stride = 1 + len(rib.knots) // 600
        positions = distinct(rib.knots[::stride], rib.axis.corners(1.0), [1.0])
        half_depths = rib.depths(positions) / 2
        return rib.beside(positions, half_depths), rib.beside(positions, -half_depths)

    @cached_property
    def ring(self) -> BaseGeometry:
        """The outline of the rib of the first span."""
        extrados, intrados = self._faces
        return shapely.make_valid(shapely.Polygon(np.vstack([extrados, intrados[::-1]])))

    def post_ends(self, x: float) -> tuple[float, float]:
        """The levels of the foot and the head of a post at x. They are equal where the deck meets the ring."""
        _, bottom, _, top = self.ring.bounds
        vertical = shapely.LineString([(x, bottom), (x, top)])
        _, intrados, _, extrados = self.ring.intersection(vertical).bounds
        if extrados < self.soffit:  # a column
            return extrados, self.soffit
        return self.road, max(intrados, self.road)  # a hanger

    def _repeated(self, shape: BaseGeometry) -> list[BaseGeometry]:
        """A shape of the first span, in every span."""
        return [shapely.affinity.translate(shape, start) for start in self.starts]

    @cached_property
    def parts(self) -> dict[str, BridgePart]:
        """Each part that this bridge has, by name."""
        left, right = self.ends
        rings = self._repeated(self.ring)
        deck = shapely.box(left, self.soffit, right, self.road)
        parts = {
            "ribs": BridgePart(rings, self.ribs * self.rib_width, self.unit_weight),
            "deck": BridgePart([deck], self.deck_width, self.unit_weight),
        }
        if posts := self._post_outlines():
            parts["posts"] = BridgePart(posts, self.ribs * self.post.width, self.unit_weight)
        piers = []
        if self.support:
            piers = self._pier_outlines(self.support, rings)
            parts["supports"] = BridgePart(piers, self.support.width, self.unit_weight)
        if self.fill is not None:
            parts["fill"] = BridgePart([self._fill_outline(rings + piers)], self.deck_width, self.fill)
        return parts

    def _post_outlines(self) -> list[BaseGeometry]:
        half = self.post.size / 2
        outlines = []
        for x in self.posts:
            foot, head = self.post_ends(x)
            if head > foot:
                outlines += self._repeated(shapely.box(x - half, foot, x + half, head))
        return outlines

    def _pier_outlines(self, pier: PierSize, rings: list[BaseGeometry]) -> list[BaseGeometry]:
        """The left abutment, the piers between the spans, and the right abutment."""
        # Under pins the support stops at the springing; a fixed end is built into it.
        extrados, _ = self._faces
        top = 0.0 if self.rib.supports.pinned or pier.embedded else float(extrados[0, 1])
        cut_away = shapely.union_all(self._repeated(self.opening) + rings) if top else shapely.Polygon()

        def block(left: float, right: float, springing: float) -> BaseGeometry:
            seat = springing + pier.embedded
            return shapely.box(left, seat - pier.height, right, seat + top).difference(cut_away)

        outlines = [block(-pier.size / 2, pier.size / 2, springing=0.0)]
        half = max(pier.size, self.gap) / 2
        for start in self.starts[1:]:
            middle = start - self.gap / 2
            outlines.append(block(middle - half, middle + half, springing=0.0))
        _, back = self.backs
        _, height_of_b = self.rib.axis.end
        outlines.append(block(back - pier.size, back, springing=height_of_b))
        return outlines

    def _fill_outline(self, solids: list[BaseGeometry]) -> BaseGeometry:
        """All between the springings and the deck that is neither an opening nor one of the `solids`."""
        left, right = self.ends
        _, height_of_b = self.rib.axis.end
        floor = [(left, 0), (0, 0), (self.rib.axis.span, height_of_b), (right, height_of_b)]
        under_deck = shapely.Polygon([*floor, (right, self.soffit), (left, self.soffit)])
        taken = shapely.union_all([*self._repeated(self.opening), *solids])
        return shapely.make_valid(under_deck).difference(taken)

    @cached_property
    def opening(self) -> BaseGeometry:
        """The space under the axis of the first span."""
        return shapely.make_valid(shapely.Polygon(self.rib.axis.outline))

    def dead_loads(self) -> tuple[list[PointLoad], list[DistributedLoad]]:
        """The weight of the bridge on one rib, as point loads and distributed loads."""
        section = self.rib.section
        gross_over_area = self.rib_width * (section.depth or 0.0) / (section.area or 1.0)
        distributed: list[DistributedLoad] = [SelfWeight(self.unit_weight * gross_over_area)]
        if self.fill is not None:
            # A load of fill is as wide as the rib, so its unit weight makes up the rib's share of the deck.
            unit_weight = self.fill * self.deck_width / self.ribs / (section.width or 1.0)
            distributed.append(Fill(unit_weight, level=self.soffit))
        deck_per_length = self.unit_weight * self.thickness * self.deck_width / self.ribs
        if self.posts:
            return self._post_loads(deck_per_length), distributed
        deck = LineLoad(start=0.0, end=self.rib.axis.span, first=deck_per_length, last=deck_per_length)
        return [], [*distributed, deck]

    def _post_loads(self, deck_per_length: float) -> list[PointLoad]:
        """Each post's weight, with the deck half way to its neighbours. The end lengths go to the supports."""
        axis = self.rib.axis
        xs = distinct([0.0, axis.span], self.posts)
        half_way = (xs[:-1] + xs[1:]) / 2
        lengths = np.diff(np.concatenate([[0.0], half_way, [axis.span]]))
        loads = []
        for x, length, position in zip(xs.tolist(), lengths.tolist(), axis.at_x(xs).tolist(), strict=True):
            weight = deck_per_length * length
            if x in self.posts:
                foot, head = self.post_ends(x)
                weight += self.unit_weight * self.post.size * self.post.width * (head - foot)
            loads.append(PointLoad(*axis.point(position), fy=-weight, position=position))
        return loads
