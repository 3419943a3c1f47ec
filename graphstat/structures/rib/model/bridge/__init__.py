"""A whole bridge: spans under one deck, on their supports, in a site. All is measured from A of the first span."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.origin import Origin
from graphstat.structures.rib.model.bridge.deck import BridgeDeck
from graphstat.structures.rib.model.bridge.estimate import BridgePrices
from graphstat.structures.rib.model.bridge.prisms import AcrossPrisms, PrismReach, Prisms, moved_to
from graphstat.structures.rib.model.bridge.site import BridgeSite
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.model.bridge.supports import BridgeSupport, taken_by

# In the order of the table of quantities.
PARTS = (
    *("ribs", "ties", "bracing"),
    *("deck", "kerbs", "walks", "parapets", "stringers", "floor_beams"),
    *("posts", "spandrel_walls", "supports", "fill"),
)


@dataclass(frozen=True, eq=False)
class Bridge:
    """Its `supports` are one more than its spans, or none.

    table: that of the file which describes it. Its keys and its part of the report begin with this name.
    length: that of the deck, if it runs on beyond the abutments.
    skew: the angle in radians from square to the lines of the supports; positive if the far side lies to the right.
    """

    table: str
    spans: tuple[PlacedSpan, ...]
    supports: tuple[BridgeSupport, ...] = ()
    length: float | None = None
    skew: float = 0.0
    site: BridgeSite = field(default_factory=BridgeSite)
    prices: BridgePrices = field(default_factory=BridgePrices)
    origin: Origin = Origin()
    notes: tuple[str, ...] = ()
    drawing: str = ""

    @property
    def deck(self) -> BridgeDeck:
        return self.spans[0].span.deck

    @property
    def road(self) -> float:
        """The level of the top of the deck."""
        return self.spans[0].span.road

    @property
    def backs(self) -> PrismReach:
        """The x of the back of each abutment, or with none of the first and last springing."""
        if self.supports:
            return PrismReach(self.supports[0].under_deck[0], self.supports[-1].under_deck[1])
        return PrismReach(0.0, self.spans[-1].end[0])

    @property
    def ends(self) -> PrismReach:
        """The x of both ends of the deck."""
        left, right = self.backs
        beyond = (self.length - (right - left)) / 2 if self.length else 0.0
        return PrismReach(left - beyond, right + beyond)

    @property
    def bays(self) -> list[PrismReach]:
        """The length of deck that belongs to each span: from the middle of one pier to the middle of the next."""
        middles = [(before.end[0] + after.at[0]) / 2 for before, after in pairwise(self.spans)]
        return [PrismReach(*ends) for ends in pairwise([self.ends.start, *middles, self.ends.end])]

    @cached_property
    def prisms(self) -> list[Prisms]:
        """Every solid, but for supports that are more than blocks."""
        solids: list[Prisms] = [*self.deck.prisms(self.road, self.ends)]
        for placed, bay in zip(self.spans, self.bays, strict=True):
            start, _ = placed.at
            stringers = placed.span.stringer_prisms(PrismReach(bay.start - start, bay.end - start))
            solids += [moved_to(solid, placed.at) for solid in (*placed.span.prisms, *stringers)]
            solids += self._spandrels(placed, bay)
        for support in self.supports:
            if support.block:
                reach = PrismReach.about(0.0, support.block.width)
                solids.append(AcrossPrisms("supports", support.outline, (reach,), self.deck.unit_weight))
        return solids

    @cached_property
    def parts(self) -> dict[str, list[Prisms]]:
        """The solids of each part that this bridge has, by name."""
        by_name = {name: [solid for solid in self.prisms if solid.part == name] for name in PARTS}
        return {name: solids for name, solids in by_name.items() if solids}

    def _spandrels(self, placed: PlacedSpan, bay: PrismReach) -> list[Prisms]:
        """The fill of one span, between its walls."""
        span = placed.span
        if span.fill is None:
            return []
        spandrel = self._spandrel(placed, bay)
        edge = self.deck.width / 2
        inner_face = edge - span.spandrel_wall
        fill = spandrel.difference(shapely.union_all([support.core for support in self.supports]))
        solids: list[Prisms] = [AcrossPrisms("fill", fill, (PrismReach(-inner_face, inner_face),), span.fill)]
        if span.spandrel_wall:
            wall = spandrel.difference(shapely.union_all([support.outline for support in self.supports]))
            walls = PrismReach(-edge, -inner_face), PrismReach(inner_face, edge)
            solids.append(AcrossPrisms("spandrel_walls", wall, walls, self.deck.unit_weight))
        return [solid for solid in solids if solid.outline.area]

    def _spandrel(self, placed: PlacedSpan, bay: PrismReach) -> BaseGeometry:
        """All between the springings and the deck that is neither an opening nor a ring."""
        soffit = self.road - self.deck.thickness
        floor = [(bay.start, placed.at[1]), placed.at, placed.end, (bay.end, placed.end[1])]
        under_deck = shapely.make_valid(shapely.Polygon([*floor, (bay.end, soffit), (bay.start, soffit)]))
        behind_springings = [(bay.start, *placed.at), (bay.end, *placed.end)]
        hollows = [hollow for place in behind_springings for hollow in self._hollows(*place)]
        return shapely.union_all([under_deck, *hollows]).difference(self._rings_and_openings)

    def _hollows(self, end_of_bay: float, x: float, springing: float) -> Iterator[BaseGeometry]:
        """Where the back of a support falls away below the springing, the spandrel goes down to meet it."""
        left, right = sorted((end_of_bay, x))
        for support in self.supports:
            first, base, last, _ = support.core.bounds
            if support.block is None and first <= x <= last and base < springing:
                behind = shapely.box(max(left, first), base, min(right, last), springing).difference(support.core)
                yield from (piece for piece in shapely.get_parts(behind) if piece.area and piece.bounds[3] >= springing)

    @cached_property
    def _rings_and_openings(self) -> BaseGeometry:
        return taken_by(self.spans)

    @cached_property
    def overhead(self) -> list[BaseGeometry]:
        """In the elevation, the outline of whatever may limit the headroom under the bridge."""
        parts = ("ribs", "ties", "deck", "stringers", "floor_beams")
        solids = [solid for solid in self.prisms if solid.part in parts]
        return [face.shape for solid in solids for face in solid.side_faces(beyond=-float("inf"))]
