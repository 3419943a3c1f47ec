"""The [[wind.area]] tables."""

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.errors import suggestion
from graphstat.notation import listed
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.wind.model import ExposedArea
from graphstat.structures.wind.reading.arch import GivenSpan
from graphstat.structures.wind.schema import ExposedAreaTable, WindTable

# As parts of the span.
_MOST_OVERHANG = 0.25
_NEAREST_END = 1e-3  # for a centroid
_THINNEST = 1e-6
_WIDEST_RATIO = 1e4  # of two pressures


def read_areas(table: WindTable, given: GivenSpan) -> tuple[ExposedArea, ...]:
    areas: list[ExposedArea] = []
    for index, each in enumerate(table.area):
        key = ("wind", "area", index)
        if any(other.name == each.name for other in areas):
            raise Refusal((*key, "name"), "another area has this name; choose another")
        if each.pressure and not 1 / _WIDEST_RATIO < each.pressure / table.pressure < _WIDEST_RATIO:
            raise Refusal((*key, "pressure"), "this is out of all proportion to wind.pressure; check its unit")
        outline = _outline(each, key, given)
        _check_place(outline, key, given)
        areas.append(
            ExposedArea(
                each.name,
                outline,
                pressure=each.pressure or table.pressure,
                area=each.area,
                level=None if each.level is None else given.origin.local_y(each.level),
                leeward=each.leeward,
                is_outlined=bool(each.part or each.outline),
            )
        )
    return tuple(areas)


def _outline(table: ExposedAreaTable, key: Key, given: GivenSpan) -> BaseGeometry:
    if table.part and table.outline:
        raise Refusal((*key, "outline"), "part gives the outline already; leave one of the two out")
    if not table.part and not table.outline:
        return _rectangle(table, key, given)
    if table.start is not None or table.end is not None:
        word = "to" if table.start is None else "from"
        raise Refusal((*key, word), "the outline says where this area lies; leave this out")
    if table.part:
        return shapely.union_all([_part(name, (*key, "part"), given) for name in table.part])

    corners = given.origin.local_points(table.outline or [])
    outline = shapely.box(*corners[0], *corners[1]) if len(corners) == 2 else shapely.Polygon(corners)
    if not outline.is_valid or not outline.area:
        raise Refusal((*key, "outline"), "this crosses itself or has no area; list its corners in order round it")
    return outline


def _part(name: str, key: Key, given: GivenSpan) -> BaseGeometry:
    if name in given.parts:
        return given.parts[name]
    if not given.parts:
        mend = "name the file of an arch with a depth in wind.problem, or give outline, or area and level"
        raise Refusal(key, f"there is no bridge to take this from; {mend}")
    if len(given.parts) == 1:
        raise Refusal(key, f"the arch's file gives only the {listed(list(given.parts))}; add [elevation] to it")
    raise Refusal(key, f"the arch's bridge has no such part; {suggestion(name, given.parts)}")


def _rectangle(table: ExposedAreaTable, key: Key, given: GivenSpan) -> BaseGeometry:
    """One of the typed area, about the typed level."""
    if table.area is None or table.level is None:
        raise Refusal(key, "say what the wind meets: give part, or outline, or both area and level")
    start = 0.0 if table.start is None else given.origin.local_x(table.start)
    end = given.span if table.end is None else given.origin.local_x(table.end)
    if start == end:
        word = "from" if table.end is None else "to"
        raise Refusal((*key, word), "the area begins and ends at one place; give it a length")
    half_depth = table.area / abs(end - start) / 2
    level = given.origin.local_y(table.level)
    return shapely.box(start, level - half_depth, end, level + half_depth)


def _check_place(outline: BaseGeometry, key: Key, given: GivenSpan) -> None:
    span = given.span
    if outline.area < _THINNEST * span**2 / 100:
        raise Refusal(key, "this area is too small beside the span to be drawn; check its unit, or leave it out")
    left, _, right, _ = outline.bounds
    overhangs = max(-left, right - span) > _MOST_OVERHANG * span
    if overhangs or not _NEAREST_END < outline.centroid.x / span < 1 - _NEAREST_END:
        ends = f"x = {given.origin.in_full(0.0)} to {given.origin.in_full(span)}"
        raise Refusal(key, f"this lies off the span, which runs from {ends}; give only what this span carries")
