"""What is built on one rib: its fellows, the posts or fill, the floor, the bracing, the tie and the bearings."""

from collections.abc import Sequence
from dataclasses import replace

from graphstat.model.origin import Origin
from graphstat.model.rows import centred
from graphstat.model.units import Converter, Kind
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge.deck import BridgeDeck
from graphstat.structures.rib.model.bridge.span import (
    BeamSize,
    BridgeSpan,
    FloorBeams,
    RibBracing,
    ShoeSize,
    SpanPosts,
)
from graphstat.structures.rib.reading.places import top_of_ring, within_span
from graphstat.structures.rib.schema.elevation import BeamSizeTable, PostsTable, SuperstructureKeys

_HEADROOM = "5 m"  # that is left for the traffic under struts whose places are not given


def read_span(
    table: SuperstructureKeys,
    key: Key,
    rib: Rib,
    deck: BridgeDeck,
    *,
    level: float,
    origin: Origin,
    converter: Converter,
) -> BridgeSpan:
    """`level` is that of the road, and `origin` the place of A, both as the file measures them."""
    rib_width = table.width or rib.section.width
    if rib_width is None:
        raise Refusal((*key, "width"), "the rib's section has no width; give it here")
    road = origin.local_y(level)
    if table.fill:
        _check_fill(table, key, rib, deck, road=road, origin=origin)
    span = BridgeSpan(
        rib,
        deck,
        road=road,
        rib_width=rib_width,
        ribs=table.ribs,
        spacing_is_given=table.ribs == 1 or table.rib_spacing is not None,
        posts=_posts(table.posts, (*key, "posts"), rib),
        stringer=_beam(table.stringers),
        tie=_beam(table.ties if rib.tie else None),
        shoe=_shoe(table, key, rib),
        fill=table.fill,
        spandrel_wall=table.spandrel_walls.thickness if table.spandrel_walls and table.fill else 0.0,
    )
    span = replace(span, spacing=_spacing(table, key, span))
    floor_beams = _floor_beams(table, (*key, "floor_beams"), span)
    span = replace(span, floor_beams=floor_beams)
    headroom = converter.read(_HEADROOM, Kind(length=1))
    return replace(span, bracing=_bracing(table, (*key, "bracing"), span, headroom))


def refuse_unused_parts(table: SuperstructureKeys, key: Key, spans: Sequence[BridgeSpan]) -> None:
    """A part for which no span has a place would be left off without a word."""
    if table.ties and not any(span.tie.depth for span in spans):
        raise Refusal((*key, "ties"), "no rib has a tie; give it one, or leave this out")
    if table.bearings and not any(span.shoe.height for span in spans):
        raise Refusal((*key, "bearings"), "a fixed end is built into its support; hinge the rib, or leave this out")
    if table.spandrel_walls and not any(span.spandrel_wall for span in spans):
        raise Refusal((*key, "spandrel_walls"), "there is no fill for them to hold; add fill, or leave this out")
    if table.floor_beams and not any(span.floor_beams.places for span in spans):
        raise Refusal((*key, "floor_beams", "at"), "there are no posts to place them by; give their places")
    if table.bracing and not any(span.bracing.places for span in spans):
        mend = "there is no post at which a strut would clear the floor and the traffic; give their places"
        raise Refusal((*key, "bracing", "at"), mend)


def _check_fill(
    table: SuperstructureKeys, key: Key, rib: Rib, deck: BridgeDeck, *, road: float, origin: Origin
) -> None:
    if table.posts:
        raise Refusal((*key, "fill"), "the deck rests on posts or on fill; keep one")
    lowest = top_of_ring(rib) + deck.thickness
    if road < lowest - 1e-9 * rib.axis.size:
        to_type = number(origin.y + lowest + 1e-6 * rib.axis.size, figures=10 if origin.y else 7, grouped=False)
        raise Refusal(
            (*key, "deck", "level"), f"the deck would cut through the ring; give a level of at least {to_type}"
        )
    if table.spandrel_walls and 2 * table.spandrel_walls.thickness >= deck.width:
        mend = f"the walls would leave no room for the fill; give less than {number(deck.width / 2)}"
        raise Refusal((*key, "spandrel_walls", "thickness"), mend)


def _beam(table: BeamSizeTable | None) -> BeamSize:
    return BeamSize(table.width, table.depth) if table else BeamSize()


def _shoe(table: SuperstructureKeys, key: Key, rib: Rib) -> ShoeSize:
    shoes = table.bearings
    if shoes is None or not rib.supports.pinned:
        return ShoeSize()
    for name, size in (("height", shoes.height), ("size", shoes.size)):
        if size and size > rib.axis.span / 4:
            raise Refusal((*key, "bearings", name), 'this is over a quarter of the span; give its unit, as "900 mm"')
    return ShoeSize(shoes.height, size=shoes.size or shoes.height)


def _spacing(table: SuperstructureKeys, key: Key, span: BridgeSpan) -> float:
    """Unless it is given, ribs that rise through the deck stand at its edges, and others carry equal widths of it."""
    if span.ribs == 1:
        if table.rib_spacing:
            raise Refusal((*key, "rib_spacing"), "there is only one rib; give ribs, or leave this out")
        return 0.0
    if table.rib_spacing is None:
        if span.is_through:
            return max((span.deck.width - span.rib_width) / (span.ribs - 1), span.rib_width)
        return max(span.deck.width / span.ribs, span.rib_width)
    if table.rib_spacing < span.rib_width:
        mend = f"the ribs would overlap; give at least their width, {number(span.rib_width)}"
        raise Refusal((*key, "rib_spacing"), mend)
    if table.rib_spacing * (span.ribs - 1) > 3 * span.deck.width:
        raise Refusal((*key, "rib_spacing"), "the outer ribs would stand far from the deck; check the unit")
    return table.rib_spacing


def _posts(table: PostsTable | None, key: Key, rib: Rib) -> SpanPosts:
    """A post is square, unless the file says otherwise."""
    if table is None:
        return SpanPosts()
    return SpanPosts(_post_places(table, key, rib), table.size, width=table.width or table.size)


def _post_places(table: PostsTable, key: Key, rib: Rib) -> tuple[float, ...]:
    """Where the file lists them, or evenly about midspan, or at the hangers of the tie."""
    if table.at is not None and table.spacing is not None:
        raise Refusal((*key, "spacing"), "the places are already listed; keep at or spacing")
    if table.spacing is not None:
        span = rib.axis.span
        if not span / 500 <= table.spacing < span:
            raise Refusal((*key, "spacing"), "give a spacing from 1/500 of the span to less than the span")
        count = table.count or 2 * int(span / 2 / table.spacing - 0.25) + 1
        return tuple(centred(count, table.spacing, middle=span / 2))
    if table.count:
        raise Refusal((*key, "count"), "a count needs a spacing; add it, or leave this out")
    places = _listed(table.at or (), key, rib) or (rib.tie.hangers if rib.tie else ())
    if not places:
        raise Refusal((*key, "at"), "posts need their places; give at or spacing")
    return tuple(sorted(set(places)))


def _listed(places: Sequence[float], key: Key, rib: Rib) -> tuple[float, ...]:
    return tuple(sorted({within_span(rib.axis, x, (*key, "at", k)) for k, x in enumerate(places)}))


def _floor_beams(table: SuperstructureKeys, key: Key, span: BridgeSpan) -> FloorBeams:
    beams = table.floor_beams
    if beams is None or span.fill is not None:
        return FloorBeams()
    usual_length = span.spacing * (span.ribs - 1) + span.posts.width if span.ribs > 1 else span.deck.width
    places = _listed(beams.at, key, span.rib) if beams.at else span.posts.places
    return FloorBeams(places, beams.size, beams.depth, length=beams.length or usual_length)


def _bracing(table: SuperstructureKeys, key: Key, span: BridgeSpan, headroom: float) -> RibBracing:
    struts = table.bracing
    if struts is None:
        return RibBracing()
    if span.spacing <= span.rib_width:
        raise Refusal(key, "bracing runs between ribs that stand apart; give ribs and rib_spacing, or leave it out")
    axis = span.rib.axis

    def is_clear(x: float) -> bool:
        _, level = axis.point(axis.position(x))
        is_over_the_traffic = level - struts.depth / 2 >= span.road + headroom
        return is_over_the_traffic or level + struts.depth / 2 <= span.underside_of_floor

    if struts.at:
        places = _listed(struts.at, key, span.rib)
    else:
        places = tuple(x for x in span.posts.places if 0 < x < axis.span and is_clear(x))
    return RibBracing(places, struts.size, struts.depth, diagonals=struts.diagonals == "crossed")
