"""The deck of a truss, and the distributed loads on it."""

from collections.abc import Sequence
from itertools import pairwise

from graphstat.reading.joints.names import SAME_PLACE, JointNames
from graphstat.reading.loads import direction_of_distributed
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import LoadTable
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.cases import DeckLoad

DECK = ("truss", "deck")
_SHORTEST_PANEL = 10 * SAME_PLACE


def without_a_deck(key: Key, load: str) -> Refusal:
    return Refusal(
        key, f'a truss is loaded at its joints; name those that carry {load}, as deck = ["A", "B", "C"] in [truss]'
    )


def read_deck(typed: Sequence[str], names: JointNames) -> tuple[int, ...]:
    """The joints from left to right. They may be typed from either end."""
    if len(typed) == 1:
        raise Refusal(DECK, "a deck spans from joint to joint; name at least two")
    deck = [names.joint(name, (*DECK, k)) for k, name in enumerate(typed)]
    xs = [names.places[joint][0] for joint in deck]
    runs_left = len(xs) > 1 and xs[1] < xs[0]
    for k, (before, x) in enumerate(pairwise(xs), start=1):
        if typed[k] in typed[:k]:
            raise Refusal((*DECK, k), "this joint is named twice; leave one out")
        advance = before - x if runs_left else x - before
        if advance <= _SHORTEST_PANEL * names.size:
            cause = f"{typed[k]} does not lie beyond {typed[k - 1]}"
            raise Refusal((*DECK, k), f"{cause}; list the joints from left to right, with one at each x")
    return tuple(reversed(deck) if runs_left else deck)


def place_on_deck(truss: Truss, typed: float, key: Key) -> float:
    """A typed x, as the truss measures it. One that misses a joint only by rounding is at that joint."""
    x = truss.origin.local_x(typed)
    nearest = min(truss.deck_x, key=lambda joint: abs(joint - x))
    if abs(nearest - x) <= SAME_PLACE * truss.size:
        return nearest
    first, last = truss.deck_x[0], truss.deck_x[-1]
    if not first < x < last:
        ends = f"{truss.origin.in_full(first)} to {truss.origin.in_full(last)}"
        raise Refusal(key, f"this is off the deck; give an x from {ends}")
    return x


def deck_load(table: LoadTable, index: int, truss: Truss) -> DeckLoad:
    assert table.distributed is not None
    key = ("load", index)
    if not truss.deck:
        raise without_a_deck((*key, "distributed"), "this load")
    if table.per == "depth":
        raise Refusal((*key, "per"), 'this is for the fill over an arch; use "span" or "length"')
    start = truss.deck_x[0] if table.start is None else place_on_deck(truss, table.start, (*key, "from"))
    end = truss.deck_x[-1] if table.end is None else place_on_deck(truss, table.end, (*key, "to"))
    if start == end:
        typed = "from" if table.end is None else "to"
        raise Refusal((*key, typed), "the load begins and ends at one place; give it a length, or use force")

    first = table.distributed[0]
    last = table.distributed[-1]
    if start > end:
        start, end = end, start
        first, last = last, first
    is_inclined = table.angle is not None or table.direction is not None
    per = table.per or ("length" if is_inclined else "span")
    way = direction_of_distributed(table, index)
    return DeckLoad(start, end, first, last, way, per_length=per == "length", name=table.name or "")
