"""The [bridge] table: spans and supports, from files of their own or from a few keys, set out along a site."""

import math
from collections.abc import Iterable, Iterator

from graphstat.model.origin import Origin
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.bridge.model import PlacedWall, WholeBridge
from graphstat.structures.bridge.reading.named import NamedProblems
from graphstat.structures.bridge.reading.spans import read_spans
from graphstat.structures.bridge.reading.supports import place_support, read_supports
from graphstat.structures.bridge.schema import BridgeFile, BridgeTable
from graphstat.structures.rib.arrangement import PlacedSpan, arranged

_SAME_LEVEL = 0.001  # in the file's unit of length, as levels are lettered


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
    context.warnings.extend(_other_datums(walls.values(), row.origin))
    length = table.deck.length if table.deck else None
    bridge = arranged(table, "bridge", row.spans, supports, row.origin, length, context.converter)
    return Parts(WholeBridge(bridge, walls, _detailed(table, row.spans), tuple(row.assumed)))


def _other_datums(walls: Iterable[PlacedWall], origin: Origin) -> Iterator[str]:
    """A wall's own drawing must letter the bridge's levels, in at least one of the places where it stands."""
    levels: dict[str, list[float]] = {}
    lettered = {}
    for placed in walls:
        views = placed.wall.views
        if views and views.datum:
            name = placed.problem.name
            lettered[name] = views.datum
            levels.setdefault(name, []).append(origin.y + placed.origin[1])
    for name, datum in lettered.items():
        if not any(math.isclose(level, datum, abs_tol=_SAME_LEVEL) for level in levels[name]):
            level = f"{levels[name][0]:.3f}"
            yield f"The levels of {name} differ from those of the bridge. Give it wall.views.datum = {level}."


def _detailed(table: BridgeTable, spans: list[PlacedSpan]) -> int:
    if table.detail is None:
        lengths = [placed.span.rib.axis.span for placed in spans]
        return lengths.index(max(lengths))
    if table.detail > len(spans):
        raise Refusal(("bridge", "detail"), f"there is no such span; give from 1 to {len(spans)}")
    return table.detail - 1
