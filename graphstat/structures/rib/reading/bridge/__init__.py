"""The [elevation] table, and the keys that [bridge] shares with it."""

import math
from dataclasses import replace

from graphstat.model.origin import Origin
from graphstat.model.units import Converter, Kind
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.estimate import BridgePrices, EstimateItem
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.model.bridge.supports import BridgeSupport, PierSize, block_support
from graphstat.structures.rib.reading.bridge.decks import read_deck
from graphstat.structures.rib.reading.bridge.sites import check_site, read_site
from graphstat.structures.rib.reading.bridge.spans import read_span, refuse_unused_parts
from graphstat.structures.rib.schema.elevation import ArrangementKeys, BlockKeys, ElevationTable

_KEY = ("elevation",)
_MOST_SKEW = 60  # degrees


def read_elevation(table: ElevationTable, rib: Rib, converter: Converter) -> Bridge:
    """The bridge of equal spans that is built on `rib`."""
    if not rib.section.depth or rib.unbounded:
        raise Refusal((rib.kind, "section"), "an elevation shows the ring; give its depth")
    _, height_of_b = rib.axis.end
    if table.spans > 1 and height_of_b:
        raise Refusal((*_KEY, "spans"), "only a rib with A and B at one level can be repeated; give 1")
    deck = read_deck(table, table.deck, table.unit_weight, _KEY)
    span = read_span(table, _KEY, rib, deck, level=table.deck.level, origin=rib.origin, converter=converter)
    refuse_unused_parts(table, _KEY, [span])

    size = None
    if piers := table.supports:
        size = read_block(piers, (*_KEY, "supports"), size=piers.size, height=piers.height, deck_width=deck.width)
    pitch = rib.axis.span + (table.gap or usual_gap(rib, size))
    spans = [PlacedSpan(span, (k * pitch, 0.0), rib.kind) for k in range(table.spans)]
    supports = []
    if size:
        neighbours = zip([None, *spans], [*spans, None], strict=True)
        supports = [block_support("elevation.supports", size, before, after) for before, after in neighbours]
    bridge = arranged(table, "elevation", spans, supports, rib.origin, table.deck.length, converter)
    return replace(bridge, drawing=table.drawing)


def arranged(
    table: ArrangementKeys,
    name: str,
    spans: list[PlacedSpan],
    supports: list[BridgeSupport],
    origin: Origin,
    length: float | None,
    converter: Converter,
) -> Bridge:
    """Spans and supports that are in their places, with the site and the prices of the table of this `name`."""
    key = (name,)
    if abs(table.skew) > _MOST_SKEW:
        raise Refusal((*key, "skew"), f"the skew is measured from square; give from −{_MOST_SKEW} to {_MOST_SKEW}")
    bridge = Bridge(
        name,
        spans=tuple(spans),
        supports=tuple(supports),
        length=length,
        skew=math.radians(table.skew),
        site=read_site(table, key, origin),
        prices=_prices(table, key, converter),
        origin=origin,
        notes=tuple(table.notes),
    )
    left, right = bridge.backs
    if length and length < (right - left) * (1 - 1e-9):
        mend = f"the deck would stop short of the abutments; give at least {number(right - left, figures=6)}"
        raise Refusal((*key, "deck", "length"), mend)
    _check_posts_are_under_the_deck(bridge, key)
    check_site(bridge, key)
    return bridge


def read_block(table: BlockKeys, key: Key, *, size: float, height: float, deck_width: float) -> PierSize:
    """A block is as wide as the deck, unless the file says otherwise."""
    embedded = table.embedded or 0.0
    if embedded > height:
        raise Refusal((*key, "embedded"), "the springing would lie below it; give no more than its height")
    if table.face is not None and not 0 <= table.face <= size:
        raise Refusal((*key, "face"), "the springing would miss the abutment; give from 0 to its size")
    if table.pilaster and table.pilaster > size:
        raise Refusal((*key, "pilaster"), "this would overhang its support; give no more than the support's size")
    width = table.width or deck_width
    return PierSize(size, height, width, embedded=embedded, face=table.face, pilaster=table.pilaster or 0.0)


def usual_gap(rib: Rib, pier: PierSize | None) -> float:
    """The distance between neighbouring springings: half a pier, or twice the depth of the rib at A."""
    if pier:
        return pier.size / 2
    return 2 * float(rib.depths(rib.knots[:1])[0])


def _check_posts_are_under_the_deck(bridge: Bridge, key: Key) -> None:
    """Only a count of posts can carry them beyond a springing."""
    for placed, bay in zip(bridge.spans, bridge.bays, strict=True):
        start, _ = placed.at
        axis = placed.span.rib.axis
        beyond = [x for x in placed.span.posts.places if not axis.outline[:, 0].min() <= x <= axis.outline[:, 0].max()]
        slack = 1e-6 * axis.size
        if any(not bay.start - slack <= start + x <= bay.end + slack for x in beyond):
            raise Refusal((*key, "posts", "count"), "the last would stand beyond this span's deck; give fewer")


def _prices(table: ArrangementKeys, key: Key, converter: Converter) -> BridgePrices:
    unit = table.price_per or f"{converter.length}3"
    try:
        volume = converter.read(f"1 {unit}", Kind(3))
    except ValueError:
        raise Refusal((*key, "price_per"), 'give a unit of volume, such as "m3" or "yd3"') from None
    return BridgePrices(
        of_parts=table.prices.model_dump(exclude_none=True) if table.prices else {},
        unit=unit.replace("3", "³"),
        unit_volume=volume,
        currency=table.currency,
        items=tuple(EstimateItem(item.name, item.amount, item.unit, item.price) for item in table.item),
        markup=table.markup or 0.0,
    )
