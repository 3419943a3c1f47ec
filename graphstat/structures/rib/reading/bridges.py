"""The [elevation] table."""

import numpy as np

from graphstat.model.units import Converter, Kind
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge, EstimateItem, PierSize, PostSize
from graphstat.structures.rib.reading.places import (
    level_to_type,
    top_of_ring,
    within_span,
)
from graphstat.structures.rib.schema.elevation import ElevationTable

_KEY = ("elevation",)


def read_bridge(table: ElevationTable, rib: Rib, converter: Converter) -> Bridge:
    """The bridge that is built on `rib`. The `converter` reads the unit of its prices."""
    if not rib.section.depth or rib.unbounded:
        raise Refusal((rib.kind, "section"), "an elevation shows the ring; give its depth")
    rib_width = table.width or rib.section.width
    if rib_width is None:
        raise Refusal((*_KEY, "width"), "the rib's section has no width; give it here")
    _check_deck(table, rib)
    price_unit = _price_unit(table, converter)
    bridge = Bridge(
        rib,
        road=rib.axis.origin.local_y(table.deck.level),
        thickness=table.deck.thickness,
        deck_width=table.deck.width,
        unit_weight=table.unit_weight,
        rib_width=rib_width,
        ribs=table.ribs,
        spans=table.spans,
        length=table.deck.length,
        gap=_gap(table, rib),
        posts=_post_places(table, rib),
        post=_post_size(table),
        fill=table.fill,
        support=_pier_size(table),
        ground=_ground(table, rib),
        water=None if table.water is None else rib.axis.origin.local_y(table.water),
        prices=table.prices.model_dump(exclude_none=True) if table.prices else {},
        price_unit=price_unit,
        currency=table.currency,
        items=tuple(EstimateItem(item.name, item.amount, item.unit, item.price) for item in table.item),
        markup=table.markup or 0.0,
        notes=tuple(table.notes),
        drawing=table.drawing,
    )
    left, right = bridge.backs
    if bridge.length and bridge.length < (right - left) * (1 - 1e-9):
        mend = f"the deck would stop short of the abutments; give at least {number(right - left, figures=6)}"
        raise Refusal((*_KEY, "deck", "length"), mend)
    return bridge


def _check_deck(table: ElevationTable, rib: Rib) -> None:
    _, height_of_b = rib.axis.end
    if table.spans > 1 and height_of_b:
        raise Refusal((*_KEY, "spans"), "only a rib with A and B at one level can be repeated; give 1")
    if table.fill and table.posts:
        raise Refusal((*_KEY, "fill"), "the deck rests on posts or on fill; keep one")
    deck = table.deck
    top = top_of_ring(rib)
    soffit = rib.axis.origin.local_y(deck.level) - deck.thickness
    if table.fill and soffit < top - 1e-9 * rib.axis.size:
        lowest = level_to_type(rib.axis, top + deck.thickness)
        mend = f"the deck would cut through the ring; give a level of at least {lowest}"
        raise Refusal((*_KEY, "deck", "level"), mend)


def _ground(table: ElevationTable, rib: Rib) -> tuple[tuple[float, float], ...]:
    """From left to right, whichever way it is listed."""
    if not table.ground:
        if table.water is not None:
            raise Refusal((*_KEY, "water"), "water needs a bed; add ground")
        return ()
    points = np.array(rib.origin.local_points(table.ground))
    if points[0, 0] > points[-1, 0]:
        points = points[::-1]
    if np.any(np.diff(points[:, 0]) < 0):
        raise Refusal((*_KEY, "ground"), "the ground turns back on itself; list its points in order")
    return tuple((x, y) for x, y in points.tolist())


def _price_unit(table: ElevationTable, converter: Converter) -> tuple[str, float]:
    """The volume that a price buys: its name as printed, and its size in the file's units."""
    unit = table.price_per or f"{converter.length}3"
    try:
        volume = converter.read(f"1 {unit}", Kind(3))
    except ValueError:
        raise Refusal((*_KEY, "price_per"), 'give a unit of volume, such as "m3" or "yd3"') from None
    return unit.replace("3", "³"), volume


def _gap(table: ElevationTable, rib: Rib) -> float:
    """The distance between spans: as given, or half a pier, or twice the depth of the rib at A."""
    if table.gap:
        return table.gap
    if table.supports:
        return table.supports.size / 2
    return 2 * float(rib.depths(np.zeros(1))[0])


def _pier_size(table: ElevationTable) -> PierSize | None:
    """A pier is as wide as the deck, unless the file says otherwise."""
    piers = table.supports
    if piers is None:
        return None
    embedded = piers.embedded or 0.0
    if embedded > piers.height:
        raise Refusal((*_KEY, "supports", "embedded"), "the springing would lie below it; give no more than its height")
    return PierSize(piers.size, piers.height, width=piers.width or table.deck.width, embedded=embedded)


def _post_size(table: ElevationTable) -> PostSize:
    """A post is square, unless the file says otherwise."""
    posts = table.posts
    if posts is None:
        return PostSize()
    return PostSize(posts.size, width=posts.width or posts.size)


def _post_places(table: ElevationTable, rib: Rib) -> tuple[float, ...]:
    """The x of each post: where the file lists them, or evenly about midspan, or at the hangers of the tie."""
    posts = table.posts
    if posts is None:
        return ()
    key = (*_KEY, "posts")
    if posts.at is not None and posts.spacing is not None:
        raise Refusal((*key, "spacing"), "the places are already listed; keep at or spacing")
    if posts.spacing is not None:
        span = rib.axis.span
        if not span / 500 <= posts.spacing < span:
            raise Refusal((*key, "spacing"), "give a spacing from 1/500 of the span to less than the span")
        each_side = int(span / 2 / posts.spacing - 0.25)
        return tuple(span / 2 + k * posts.spacing for k in range(-each_side, each_side + 1))
    places = [within_span(rib.axis, x, (*key, "at", k)) for k, x in enumerate(posts.at or ())]
    if not places and rib.tie:
        places = list(rib.tie.hangers)
    if not places:
        raise Refusal((*key, "at"), "posts need their places; give at or spacing")
    return tuple(sorted(set(places)))
