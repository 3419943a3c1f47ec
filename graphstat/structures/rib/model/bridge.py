"""The bridge round a rib: deck, posts or fill, supports and ground, over several spans."""

from dataclasses import dataclass, field
from functools import cached_property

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
    """Outlines on the elevation, each `breadth` thick across the bridge in all."""

    outlines: list[BaseGeometry]
    breadth: float
    unit_weight: float


@dataclass(frozen=True, eq=False)
class Bridge:
    """Sizes are along the span and widths across it. `gap` parts the springings of neighbouring spans."""

    rib: Rib
    road: float
    thickness: float
    deck_width: float
    unit_weight: float
    rib_width: float
    ribs: int = 1
    spans: int = 1
    gap: float = 0.0
    posts: tuple[float, ...] = ()
    post: tuple[float, float] = (0.0, 0.0)
    fill: float | None = None
    support: tuple[float, float, float] | None = None  # size, height and width
    ground: tuple[tuple[float, float], ...] = ()
    water: float | None = None
    prices: dict[str, float] = field(default_factory=dict)
    price_unit: tuple[str, float] = ("", 1.0)
    currency: str = ""
    items: tuple[EstimateItem, ...] = ()
    markup: float = 0.0
    notes: tuple[str, ...] = ()

    @property
    def soffit(self) -> float:
        return self.road - self.thickness

    @property
    def starts(self) -> list[float]:
        return [k * (self.rib.axis.span + self.gap) for k in range(self.spans)]

    @property
    def ends(self) -> tuple[float, float]:
        """Of the deck, which runs on to the back of each abutment."""
        beyond = self.support[0] / 2 if self.support else 0.0
        return -beyond, self.starts[-1] + self.rib.axis.span + beyond

    @cached_property
    def _faces(self) -> tuple[Array, Array]:
        positions = distinct(self.rib.knots[:: 1 + len(self.rib.knots) // 600], self.rib.axis.corners(1.0), [1.0])
        halves = self.rib.depths(positions) / 2
        return self.rib.beside(positions, halves), self.rib.beside(positions, -halves)

    @cached_property
    def ring(self) -> BaseGeometry:
        return shapely.make_valid(shapely.Polygon(np.vstack([self._faces[0], self._faces[1][::-1]])))

    def post_ends(self, x: float) -> tuple[float, float]:
        """A column stands on the extrados, and a hanger hangs from the intrados. The ends meet if there is neither."""
        _, low, _, high = self.ring.intersection(
            shapely.LineString([(x, self.ring.bounds[1]), (x, self.ring.bounds[3])])
        ).bounds
        return (high, self.soffit) if high < self.soffit else (self.road, max(low, self.road))

    def _repeated(self, shape: BaseGeometry) -> list[BaseGeometry]:
        return [shapely.affinity.translate(shape, start) for start in self.starts]

    @cached_property
    def parts(self) -> dict[str, BridgePart]:
        (left, right), span, weight = self.ends, self.rib.axis.span, self.unit_weight
        rings = self._repeated(self.ring)
        parts = {
            "ribs": BridgePart(rings, self.ribs * self.rib_width, weight),
            "deck": BridgePart([shapely.box(left, self.soffit, right, self.road)], self.deck_width, weight),
        }
        half, ends = self.post[0] / 2, {x: self.post_ends(x) for x in self.posts}
        if posts := [shapely.box(x - half, low, x + half, high) for x, (low, high) in ends.items() if high > low]:
            parts["posts"] = BridgePart(
                [each for post in posts for each in self._repeated(post)], self.ribs * self.post[1], weight
            )
        if self.support:
            size, height, width = self.support
            # Under pins the support stops at the springing; a fixed end is built into it.
            top = 0.0 if self.rib.supports.pinned else float(self._faces[0][0, 1])
            edges = [
                (-size / 2, size / 2),
                *(
                    (s - self.gap / 2 - max(size, self.gap) / 2, s - self.gap / 2 + max(size, self.gap) / 2)
                    for s in self.starts[1:]
                ),
                (right - size, right),
            ]
            levels = [0.0] * self.spans + [self.rib.axis.end[1]]
            opening = shapely.union_all(self._repeated(self.opening) + rings) if top else shapely.Polygon()
            blocks = [
                shapely.box(a, y - height, b, y + top).difference(opening)
                for (a, b), y in zip(edges, levels, strict=True)
            ]
            parts["supports"] = BridgePart(blocks, width, weight)
        if self.fill is not None:
            floor = shapely.Polygon(
                [
                    (left, 0),
                    (0, 0),
                    (span, self.rib.axis.end[1]),
                    (right, self.rib.axis.end[1]),
                    (right, self.soffit),
                    (left, self.soffit),
                ]
            )
            solid = shapely.union_all(
                [*self._repeated(self.opening), *rings, *(parts["supports"].outlines if self.support else [])]
            )
            parts["fill"] = BridgePart([shapely.make_valid(floor).difference(solid)], self.deck_width, self.fill)
        return parts

    @cached_property
    def opening(self) -> BaseGeometry:
        return shapely.make_valid(shapely.Polygon(self.rib.axis.outline))

    def dead_loads(self) -> tuple[list[PointLoad], list[DistributedLoad]]:
        """On one rib. Posts share the deck half way to their neighbours; the end lengths go to the supports."""
        rib, section, span = self.rib, self.rib.section, self.rib.axis.span
        gross = self.rib_width * (section.depth or 0.0) / (section.area or 1.0)
        deck = self.unit_weight * self.thickness * self.deck_width / self.ribs
        spread: list[DistributedLoad] = [SelfWeight(self.unit_weight * gross)]
        if self.fill is not None:
            spread.append(Fill(self.fill * self.deck_width / self.ribs / (section.width or 1.0), self.soffit))
        if not self.posts:
            return [], [*spread, LineLoad(0.0, span, deck, deck)]
        xs = distinct([0.0, span], self.posts)
        shares = np.diff(np.concatenate([[0.0], (xs[:-1] + xs[1:]) / 2, [span]]))
        points = []
        for x, share, position in zip(xs.tolist(), shares.tolist(), rib.axis.at_x(xs).tolist(), strict=True):
            low, high = self.post_ends(x) if x in self.posts else (0.0, 0.0)
            weight = deck * share + self.unit_weight * self.post[0] * self.post[1] * (high - low)
            points.append(PointLoad(*rib.axis.point(position), 0.0, -weight, position=position))
        return points, spread
