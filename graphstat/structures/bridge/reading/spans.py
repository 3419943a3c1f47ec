"""The [[bridge.span]] tables: each rib, what is built on it, and its place in the row."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.model.origin import FARTHEST, Origin
from graphstat.model.supports import Supports
from graphstat.reading.messages import Key, Refusal, validated
from graphstat.reading.readers import Context
from graphstat.structures.bridge.reading.named import NamedProblems
from graphstat.structures.bridge.reading.supports import GivenSupport
from graphstat.structures.bridge.schema import BridgeSpanTable, BridgeTable
from graphstat.structures.rib.arrangement import (
    BridgeSpan,
    PlacedSpan,
    Rib,
    RibDesign,
    RibFile,
    SuperstructureKeys,
    read_deck,
    read_rib,
    read_span,
    refuse_unused_parts,
    usual_gap,
)

_KEY = ("bridge",)
_OF_A_PLAIN_ARCH = ("span", "rise", "axis", "supports", "section", "tied")
_OF_THE_SHAPE = ("span", "rise", "axis", "m", "points", "section", "sections", "weights", "right_springing")
_OF_THE_DRAWING = ("spans", "gap", "supports", "ground", "water", "strata", "levels", "clearances", "skew")
_WIDEST_GAP = 2  # in lengths of the longer span


@dataclass(frozen=True)
class RowOfSpans:
    """`origin` is A of the first span, as the file measures it."""

    spans: list[PlacedSpan]
    origin: Origin
    assumed: list[str]


@dataclass(frozen=True)
class _ListedSpan:
    """`own` is the span as the [elevation] of its file builds it, and `assumed` what that file assumes."""

    table: BridgeSpanTable
    key: Key
    rib: Rib
    own: BridgeSpan | None = None
    assumed: Sequence[str] = ()


def read_spans(
    table: BridgeTable, supports: Sequence[GivenSupport], named: NamedProblems, context: Context
) -> RowOfSpans:
    given = [_given(each, (*_KEY, "span", k), named, context) for k, each in enumerate(table.span)]
    _check_who_builds(table, given)
    origin = Origin(*given[0].table.at) if given[0].table.at else given[0].rib.origin
    if given[0].table.gap:
        raise Refusal((*given[0].key, "gap"), "there is no span before the first; leave this out")
    if origin.distance > FARTHEST * given[0].rib.axis.size:
        raise Refusal((*given[0].key, "at"), "this is too far from [0, 0]; measure from a nearer point")

    placed: list[PlacedSpan] = []
    assumed = []
    for k, each in enumerate(given):
        name = f"bridge.span.{k + 1}"
        pier = supports[k] if supports else None
        at = _place(each, placed[-1], pier, origin, own_deck=table.deck is None) if placed else (0.0, 0.0)
        span = _built(table, each, Origin(*origin.placed(*at)), context)
        if placed and table.deck is None:
            _check_decks_meet(each, span, at, placed[0])
        placed.append(PlacedSpan(span, at, name))
        assumed += _assumed(each, name, own_deck=table.deck is None)
    refuse_unused_parts(table, _KEY, [each.span for each in placed])
    return RowOfSpans(placed, origin, assumed)


def _given(table: BridgeSpanTable, key: Key, named: NamedProblems, context: Context) -> _ListedSpan:
    if table.problem is None:
        return _ListedSpan(table, key, _plain_arch(table, key, context))
    for name in _OF_A_PLAIN_ARCH:
        if getattr(table, name) is not None:
            raise Refusal((*key, name), f"the problem already gives the rib; leave out {name} or problem")
    problem = named.arch(table.problem, (*key, "problem"))
    design = problem.structure
    assert isinstance(design, RibDesign)
    if not design.rib.section.depth or design.rib.unbounded:
        raise Refusal((*key, "problem"), "its rib has no depth to draw; give it a section with one")
    own = design.bridge.spans[0].span if design.bridge else None
    return _ListedSpan(table, key, design.rib, own, problem.sheet.assumed)


def _plain_arch(table: BridgeSpanTable, key: Key, context: Context) -> Rib:
    if table.span is None or table.rise is None or table.section is None:
        missing = next(name for name in ("span", "rise", "section") if getattr(table, name) is None)
        raise Refusal((*key, missing), "this key is needed; give span, rise and section, or name a problem")
    supports = table.supports or (Supports.TWO_HINGED if table.tied else Supports.FIXED)
    if table.tied and not supports.pinned:
        raise Refusal((*key, "tied"), "fixed ends cannot spread, so a tie would carry nothing; hinge them")
    keys: dict[str, object] = {"span": table.span, "rise": table.rise, "axis": table.axis, "supports": supports}
    keys |= {"section": table.section.model_dump(), "tie": {} if table.tied else None}
    try:
        design = read_rib(validated(RibFile, {"arch": keys}, context.converter), context).structure
    except Refusal as refusal:
        raise Refusal((*key, *refusal.key[1:]), refusal.mend) from None
    assert isinstance(design, RibDesign)
    return design.rib


def _check_who_builds(table: BridgeTable, given: Sequence[_ListedSpan]) -> None:
    """Either the bridge gives the deck and all that goes with it, or every span's own file does."""
    if table.deck:
        if table.unit_weight is None:
            raise Refusal((*_KEY, "unit_weight"), "this key is needed with a deck; add it")
        return
    for each in given:
        if each.own is None:
            mend = "this span has no [elevation] of its own to give it a deck; add deck and unit_weight to [bridge]"
            raise Refusal(each.key, mend)
    of_the_deck = ["unit_weight", *SuperstructureKeys.model_fields]
    unused: list[Key] = [(*_KEY, name) for name in of_the_deck if name in table.model_fields_set]
    unused += [(*each.key, name) for each in given for name in ("posts", "fill") if getattr(each.table, name)]
    if unused:
        raise Refusal(unused[0], "each span is built as its own [elevation] says; leave this out, or add a deck here")


def _place(
    given: _ListedSpan, before: PlacedSpan, pier: GivenSupport | None, origin: Origin, *, own_deck: bool
) -> tuple[float, float]:
    """A of a span that follows another. One that brings its own deck stands so that the road runs on."""
    table = given.table
    end, level = before.end
    if table.at and table.gap:
        raise Refusal((*given.key, "gap"), "its place is already given; keep at or gap")
    if table.at:
        x, level = origin.local_point(*table.at)
    else:
        x = end + (table.gap or (pier and pier.gap) or usual_gap(given.rib, None))
        if own_deck and given.own:
            level = before.at[1] + before.span.road - given.own.road
    key = (*given.key, "at" if table.at else "gap")
    if x < end:
        raise Refusal(key, f"this overlaps the span before, which ends at x = {origin.in_full(end)}; move it on")
    longer = max(before.span.rib.axis.size, given.rib.axis.size)
    if math.dist((x, level), before.end) > _WIDEST_GAP * longer:
        raise Refusal(key, f"this is far from the span before, which ends at x = {origin.in_full(end)}; check the unit")
    return x, level


def _built(table: BridgeTable, given: _ListedSpan, origin: Origin, context: Context) -> BridgeSpan:
    if table.deck is None or table.unit_weight is None:
        assert given.own is not None
        return given.own
    deck = read_deck(table, table.deck, table.unit_weight, _KEY)
    level = table.deck.level
    if abs(origin.local_y(level)) > 10 * given.rib.axis.size:
        mend = f"this is far from the springings, which are at {origin.y:g}; give the first span its place, with at"
        raise Refusal((*_KEY, "deck", "level"), mend)
    own = {name: getattr(given.table, name) for name in ("posts", "fill")}
    has_own = any(own.values())
    keys = table.model_copy(update=own) if has_own else table
    try:
        return read_span(keys, _KEY, given.rib, deck, level=level, origin=origin, converter=context.converter)
    except Refusal as refusal:
        _, name, *within = refusal.key
        if has_own and name in own:
            raise Refusal((*given.key, name, *within), refusal.mend) from None
        if len(table.span) == 1:
            raise
        *_, index = given.key
        raise Refusal(refusal.key, f"in span {int(index) + 1}, {refusal.mend}") from None


def _check_decks_meet(given: _ListedSpan, span: BridgeSpan, at: tuple[float, float], first: PlacedSpan) -> None:
    if span.deck != first.span.deck:
        mend = "its deck differs from that of the first span; make them alike, or give one deck in [bridge]"
        raise Refusal((*given.key, "problem"), mend)
    if not math.isclose(at[1] + span.road, first.span.road, abs_tol=1e-6 * span.rib.axis.size):
        raise Refusal((*given.key, "at"), "at this level its deck would not meet the others; give gap in place of at")


def _assumed(given: _ListedSpan, name: str, *, own_deck: bool) -> list[str]:
    """What its file assumes of the rib, and of whatever else is taken from it."""
    keys = []
    for key in given.assumed:
        table, _, within = key.partition(".")
        if table == given.rib.kind and within.partition(".")[0] in _OF_THE_SHAPE:
            keys.append(f"{name}.{within}")
        elif own_deck and table == "elevation" and within.partition(".")[0] not in _OF_THE_DRAWING:
            keys.append(f"bridge.{within}".rstrip("."))
    return keys
