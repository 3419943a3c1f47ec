"""The [bridge] table: spans and supports, from files of their own or from a few keys, set out along a site."""

from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.bridge.model import WholeBridge
from graphstat.structures.bridge.reading.named import NamedProblems
from graphstat.structures.bridge.reading.spans import read_spans
from graphstat.structures.bridge.reading.supports import place_support, read_supports
from graphstat.structures.bridge.schema import BridgeFile, BridgeTable
from graphstat.structures.rib.arrangement import PlacedSpan, arranged


def read_bridge(file: BridgeFile, context: Context) -> Parts:
    table = file.bridge
    if file.load:
        raise Refusal(("load",), "a general arrangement carries no loads; put them in the file of a span")
    if file.cases:
        raise Refusal(("cases",), "a general arrangement has no load cases; put them in the file of a span")
    named = NamedProblems(context)
    given_supports = read_supports(table, named)
    row = read_spans(table, given_supports, named, context)

    supports = []
    walls = {}
    neighbours = zip([None, *row.spans], [*row.spans, None], strict=True)
    for given, (before, after) in zip(given_supports, neighbours, strict=False):
        support, wall = place_support(given, before, after, context.warnings)
        supports.append(support)
        if wall:
            walls[support] = wall
    length = table.deck.length if table.deck else None
    bridge = arranged(table, "bridge", row.spans, supports, row.origin, length, context.converter)
    return Parts(WholeBridge(bridge, walls, _detailed(table, row.spans), tuple(row.assumed)))


def _detailed(table: BridgeTable, spans: list[PlacedSpan]) -> int:
    if table.detail is None:
        lengths = [placed.span.rib.axis.span for placed in spans]
        return lengths.index(max(lengths))
    if table.detail > len(spans):
        raise Refusal(("bridge", "detail"), f"there is no such span; give from 1 to {len(spans)}")
    return table.detail - 1
