"""The [wind] table."""

from graphstat.model.origin import FARTHEST, Origin
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.wind.model import LEAST_HEIGHT, WindOnSpan
from graphstat.structures.wind.reading.arch import GivenSpan, read_arch
from graphstat.structures.wind.reading.areas import read_areas
from graphstat.structures.wind.reading.bracing import read_bracing
from graphstat.structures.wind.schema import WindFile, WindTable

# As parts of the span.
_NARROWEST = 1 / 200
_WIDEST = 10.0
_TALLEST = 10.0


def read_wind(file: WindFile, context: Context) -> Parts:
    table = file.wind
    for key in ("load", "cases"):
        if getattr(file, key):
            raise Refusal((key,), "the wind is the only load here; leave this out, and give a [[wind.area]]")
    given = _given_span(table, context)
    if given.spacing is None:
        raise Refusal(("wind", "spacing"), "give the distance between the centre lines of the two ribs or girders")
    if not _NARROWEST <= given.spacing / given.span <= _WIDEST:
        limits = f"{number(_NARROWEST * given.span)} to {number(_WIDEST * given.span)}"
        raise Refusal(("wind", "spacing"), f"this is out of all proportion to the span; give {limits}")

    areas = read_areas(table, given)
    wind = WindOnSpan(
        span=given.span,
        spacing=given.spacing,
        base=given.seat if table.base is None else given.origin.local_y(table.base),
        areas=areas,
        bracing=read_bracing(table.bracing, given, areas) if table.bracing else None,
        across=given.across,
        origin=given.origin,
    )
    _check_heights(wind)
    return Parts(wind)


def _given_span(table: WindTable, context: Context) -> GivenSpan:
    if table.problem is not None:
        for key in ("span", "origin"):
            if getattr(table, key) is not None:
                raise Refusal(("wind", key), "the arch of problem gives this; leave one of the two out")
        return read_arch(table.problem, table.spacing, context)
    if table.span is None:
        raise Refusal(("wind", "span"), "give the span, or name the file of an arch with problem")
    origin = Origin(*table.origin or ())
    if origin.distance > FARTHEST * table.span:
        raise Refusal(("wind", "origin"), "this is too far away for the size of the span; measure from A")
    return GivenSpan(table.span, origin, table.spacing)


def _check_heights(wind: WindOnSpan) -> None:
    if wind.height > _TALLEST * wind.span:
        cause = f"the areas and the base lie over {number(_TALLEST)} spans apart in height"
        raise Refusal(("wind", "area"), f"{cause}; give every level, and base, in the same coordinates as A")
    force = moment = 0.0
    for area in wind.areas:
        own = area.size * area.pressure * (1 + area.leeward)
        _, level = area.centroid
        force += own
        moment += own * (level - wind.base)
    if moment / force < LEAST_HEIGHT * wind.span:
        place = number(wind.origin.y + wind.base + moment / force)
        cause = f"the wind acts at y = {place}, which is not above the bearings"
        raise Refusal(("wind", "base"), f"{cause}; give the level at which they stand, below that")
