"""The [elevation] table."""

import numpy as np

from graphstat.model.units import Converter, Kind
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge, EstimateItem
from graphstat.structures.rib.reading.places import within_span
from graphstat.structures.rib.schema.elevation import ElevationTable

_KEY = ("elevation",)


def read_bridge(table: ElevationTable, rib: Rib, converter: Converter) -> Bridge:
    width, piers, deck = table.width or rib.section.width, table.supports, table.deck
    if not rib.section.depth or rib.unbounded:
        raise Refusal((rib.kind, "section"), "an elevation shows the ring; give its depth")
    if width is None:
        raise Refusal((*_KEY, "width"), "the rib's section has no width; give it here")
    if table.spans > 1 and rib.axis.end[1]:
        raise Refusal((*_KEY, "spans"), "only a rib with level springings can be repeated; give 1")
    if table.fill and table.posts:
        raise Refusal((*_KEY, "fill"), "the deck rests on posts or on fill; keep one")
    top = float(rib.extrados(rib.knots)[:, 1].max())
    if table.fill and deck.level - deck.thickness < top - 1e-9 * rib.axis.size:
        mend = (
            f"the deck would cut through the ring; give a level of at least {number(top + deck.thickness, figures=6)}"
        )
        raise Refusal((*_KEY, "deck", "level"), mend)
    if table.ground and np.any(np.diff([x for x, _ in table.ground]) < 0):
        raise Refusal((*_KEY, "ground"), "list these points from left to right")
    if table.water is not None and not table.ground:
        raise Refusal((*_KEY, "water"), "water needs a bed; add ground")
    try:
        unit = table.price_per or f"{converter.length}3"
        price_unit = unit.replace("3", "³"), converter.read(f"1 {unit}", Kind(3))
    except ValueError:
        raise Refusal((*_KEY, "price_per"), 'give a unit of volume, such as "m3" or "yd3"') from None
    return Bridge(
        rib,
        deck.level,
        deck.thickness,
        deck.width,
        table.unit_weight,
        width,
        table.ribs,
        table.spans,
        table.gap or (piers.size / 2 if piers else 2 * float(rib.depths(np.zeros(1))[0])),
        _posts(table, rib),
        (table.posts.size, table.posts.width or table.posts.size) if table.posts else (0.0, 0.0),
        table.fill,
        (piers.size, piers.height, piers.width or deck.width) if piers else None,
        tuple(table.ground or ()),
        table.water,
        table.prices.model_dump(exclude_none=True) if table.prices else {},
        price_unit,
        table.currency,
        tuple(EstimateItem(each.name, each.amount, each.unit, each.price) for each in table.item),
        table.markup or 0.0,
        tuple(table.notes),
    )


def _posts(table: ElevationTable, rib: Rib) -> tuple[float, ...]:
    """Where the file lists them, or evenly about midspan, or at the hangers of the tie."""
    posts, key, span = table.posts, (*_KEY, "posts"), rib.axis.span
    if posts is None:
        return ()
    if posts.at is not None and posts.spacing is not None:
        raise Refusal((*key, "spacing"), "the places are already listed; keep at or spacing")
    if posts.spacing is not None:
        if not span / 500 <= posts.spacing < span:
            raise Refusal((*key, "spacing"), "give a spacing from 1/500 of the span to less than the span")
        count = int(span / 2 / posts.spacing - 0.25)
        return tuple(span / 2 + k * posts.spacing for k in range(-count, count + 1))
    places = [within_span(rib.axis, x, (*key, "at", k)) for k, x in enumerate(posts.at or ())] or (
        rib.tie.hangers if rib.tie else ()
    )
    if not places:
        raise Refusal((*key, "at"), "posts need their places; give at or spacing")
    return tuple(sorted(set(places)))
