"""The [wind.bracing] table."""

from collections.abc import Sequence
from itertools import pairwise

from graphstat.errors import suggestion
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.structures.wind.model import ExposedArea, WindBracing
from graphstat.structures.wind.reading.arch import GivenSpan
from graphstat.structures.wind.schema import MOST_PANELS, WindBracingTable

_KEY = ("wind", "bracing")
# As parts of the span.
_SHORTEST_PANEL = 1 / 200
_AT_AN_END = 1e-9


def read_bracing(table: WindBracingTable, given: GivenSpan, areas: Sequence[ExposedArea]) -> WindBracing:
    names = [area.name for area in areas]
    for name in table.carries or ():
        if name not in names:
            raise Refusal((*_KEY, "carries"), f"no area is named {name}; {suggestion(name, names)}")
    struts = _struts(table, given)
    diagonals = table.diagonals or ("crossed" if given.braced else "none")
    if table.open and diagonals == "none":
        raise Refusal((*_KEY, "open"), "with no diagonals every panel is open; give diagonals, or leave this out")
    return WindBracing(
        struts=struts,
        carried=tuple(area for area in areas if area.name in (table.carries or names)),
        diagonals=diagonals,
        open_panels=() if diagonals == "none" else _open_panels(table, given, struts),
        leeward=table.leeward,
        uniform=table.uniform,
    )


def _open_panels(table: WindBracingTable, given: GivenSpan, struts: Sequence[float]) -> tuple[int, ...]:
    panels = list(pairwise(struts))
    if table.open is not None:
        if any(panel > len(panels) for panel in table.open):
            raise Refusal((*_KEY, "open"), f"there is no such panel; give from 1 to {len(panels)}")
        return tuple(sorted({panel - 1 for panel in table.open}))
    has_struts_of_arch = table.struts is None and table.panels is None
    if not (given.braced and has_struts_of_arch):
        return ()
    return tuple(k for k, (start, end) in enumerate(panels) if not any(start < x < end for x in given.braced))


def _struts(table: WindBracingTable, given: GivenSpan) -> tuple[float, ...]:
    span = given.span
    key = (*_KEY, "struts")
    if table.panels:
        if table.struts is not None:
            raise Refusal(key, "panels sets out the struts already; leave one of the two out")
        return (*(span * k / table.panels for k in range(table.panels)), span)

    places = given.struts if table.struts is None else [given.origin.local_x(x) for x in table.struts]
    inner = sorted(x for x in places if min(abs(x), abs(x - span)) > _AT_AN_END * span)
    if not inner:
        raise Refusal(key, "list the x of the struts between the two ends, or give panels")
    if inner[0] < 0 or inner[-1] > span:
        ends = f"x = {given.origin.in_full(0.0)} to {given.origin.in_full(span)}"
        raise Refusal(key, f"a strut lies off the span; give places from {ends}")
    if len(inner) >= MOST_PANELS:
        raise Refusal(key, f"these make over {MOST_PANELS} panels; list fewer struts, or give panels")
    struts = (0.0, *inner, span)
    for start, end in pairwise(struts):
        if end - start < _SHORTEST_PANEL * span:
            place = given.origin.in_full(start)
            least = number(_SHORTEST_PANEL * span)
            raise Refusal(key, f"the panel from x = {place} is too short; list struts that are at least {least} apart")
    return struts
