"""The ground, its strata, the water, and what must pass under the bridge."""

from collections.abc import Sequence
from itertools import pairwise
from typing import get_args

import shapely

from graphstat.model.materials import GroundName
from graphstat.model.origin import Origin
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.site import BridgeSite, Clearance, GroundLine, Stratum
from graphstat.structures.rib.schema.elevation import ArrangementKeys, ClearanceTable, StratumTable

_FARTHEST_LEVEL = 10  # from the first springing, in lengths of the deck


def read_site(table: ArrangementKeys, key: Key, origin: Origin) -> BridgeSite:
    if not table.ground and table.water is not None:
        raise Refusal((*key, "water"), "water needs a bed; add ground")
    if not table.ground and table.strata:
        raise Refusal((*key, "strata"), "strata lie under the ground; add ground")
    strata = [_stratum(each, (*key, "strata", k), origin, is_first=k == 0) for k, each in enumerate(table.strata)]
    _check_order(strata, (*key, "strata"))
    return BridgeSite(
        ground=_line(table.ground, (*key, "ground"), origin) if table.ground else (),
        water=None if table.water is None else origin.local_y(table.water),
        strata=tuple(strata),
        levels={name: origin.local_y(level) for name, level in table.levels.items()},
        clearances=tuple(_clearance(each, origin) for each in table.clearances),
    )


def _line(given: Sequence[tuple[float, float]], key: Key, origin: Origin) -> GroundLine:
    """From left to right, whichever way it is listed."""
    points = origin.local_points(given)
    if points[0][0] > points[-1][0]:
        points.reverse()
    if any(next_x < x for (x, _), (next_x, _) in pairwise(points)):
        raise Refusal(key, "the ground turns back on itself; list its points in order")
    return tuple(points)


def _stratum(table: StratumTable, key: Key, origin: Origin, *, is_first: bool) -> Stratum:
    if table.top and table.level is not None:
        raise Refusal((*key, "level"), "its top is already given by points; keep top or level")
    top: GroundLine = ()
    if table.top:
        top = _line(table.top, (*key, "top"), origin)
    elif table.level is not None:
        top = ((0.0, origin.local_y(table.level)),)
    elif not is_first:
        raise Refusal((*key, "level"), "only the first stratum begins at the ground; give level or top")
    return Stratum(table.name, table.material or _material_named(table.name), top)


def _material_named(name: str) -> GroundName:
    materials: tuple[GroundName, ...] = get_args(GroundName)
    return next((material for material in materials if name.casefold().endswith(material)), "earth")


def _check_order(strata: Sequence[Stratum], key: Key) -> None:
    for k, (upper, lower) in enumerate(pairwise(strata), start=1):
        if upper.top and min(y for _, y in lower.top) >= max(y for _, y in upper.top):
            raise Refusal((*key, k), "this would hide the stratum before it; list them from the top down")


def _clearance(table: ClearanceTable, origin: Origin) -> Clearance:
    middle, level = origin.local_point(table.at, table.level)
    return Clearance(table.name, middle - table.width / 2, middle + table.width / 2, level, table.height)


def check_site(bridge: Bridge, key: Key) -> None:
    """Refuse a level that would shrink the drawing to nothing, and a clearance that has nothing over it."""
    site = bridge.site
    start, end = bridge.ends
    levels: dict[Key, float] = {("levels", name): level for name, level in site.levels.items()}
    levels |= {("strata", k): y for k, stratum in enumerate(site.strata) for _, y in stratum.top}
    levels |= {("clearances", k, "level"): clearance.level for k, clearance in enumerate(site.clearances)}
    for place, level in levels.items():
        if abs(level) > _FARTHEST_LEVEL * (end - start):
            raise Refusal(
                (*key, *place), "this is far from the bridge; measure it as the level of the deck is measured"
            )

    for k, clearance in enumerate(site.clearances):
        here = (*key, "clearances", k)
        if clearance.left < start or clearance.right > end:
            first, last = (bridge.origin.in_full(x) for x in bridge.ends)
            raise Refusal((*here, "at"), f"this is not wholly under the bridge; keep it between {first} and {last}")
        if clearance.level >= bridge.road - bridge.deck.thickness:
            raise Refusal((*here, "level"), "this is not under the deck; give a lower level")
        floor = shapely.LineString([(clearance.left, clearance.level), (clearance.right, clearance.level)])
        if any(floor.intersects(solid) for solid in bridge.overhead):
            raise Refusal((*here, "width"), "at this level it runs into the bridge; make it narrower, or move it")
        if any(floor.intersection(support.outline).length > 1e-9 * (end - start) for support in bridge.supports):
            raise Refusal((*here, "width"), "at this level it runs into a support; make it narrower, or move it")
