"""The [[wall.bars]] tables."""

import math
from itertools import islice

import shapely

from graphstat.model.problem import Units
from graphstat.model.rows import centred
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.reinforcement import Bar, check_pitch, check_size, marks
from graphstat.structures.reinforcement.schema import MOST_BARS
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.bars import BarSet
from graphstat.structures.wall.model.projection import section_of
from graphstat.structures.wall.model.surface import Surface
from graphstat.structures.wall.reading.views import check_faces, one_axis
from graphstat.structures.wall.schema import WallBarsTable

_MOST_TRIED = 12  # of the bars of a set, for whether they lie in the concrete


def read_bars(tables: list[WallBarsTable], wall: Wall, units: Units) -> tuple[BarSet, ...]:
    check_faces(wall, ("wall", "bars"))
    surface = Surface(wall.blocks, size=max(wall.size, wall.length))
    sets = []
    for k, (table, mark) in enumerate(zip(tables, islice(marks(), len(tables)), strict=True)):
        key = ("wall", "bars", k)
        sets.append(_bar_set(table, key, mark, units))
        _check_within(sets[-1], key, surface)
    return tuple(sets)


def _bar_set(table: WallBarsTable, key: Key, mark: str, units: Units) -> BarSet:
    axis = one_axis(table, key, mend="say where the bars stand by one of x, y and z, such as z = [-5, 5]")
    check_size((*key, "diameter"), table.size, units=units)
    places = _places(table, key, sorted(getattr(table, axis)), units)
    # A plan is drawn with z to the right.
    corners = [(z, x) for x, z in table.corners] if axis == "y" else table.corners
    bar = Bar(mark, table.size, len(places), corners, (table.hooks[0], table.hooks[1]), table.pitch, table.name)
    if len(bar.distinct_corners) < 2:
        raise Refusal((*key, "corners"), "these are all one point; give the two ends of the bar, and its bends")
    if any(abs(angle) > math.radians(170) for angle in bar.bends.values()):
        raise Refusal((*key, "corners"), "the bar doubles back on itself; give two corners for a U, or use hooks")
    return BarSet(bar, axis, places)


def _places(table: WallBarsTable, key: Key, ends: list[float], units: Units) -> tuple[float, ...]:
    first, last = ends[0], ends[-1]
    if table.pitch and table.count:
        raise Refusal((*key, "count"), "the pitch already gives this; keep one or the other")
    if first == last:
        if table.pitch or (table.count or 1) > 1:
            mend = "there is only one place for these bars; give the first and the last, such as [-5, 5]"
            raise Refusal((*key, "pitch" if table.pitch else "count"), mend)
        return (first,)
    count = table.count or 2
    if count == 1:
        raise Refusal((*key, "count"), "a bar stands at each of the two places; give 2 or more")
    pitch = table.pitch or (last - first) / (count - 1)
    check_pitch((*key, "count" if table.count else "pitch"), table.size, pitch, units=units)
    count = math.floor((last - first) / pitch + 1e-9) + 1
    if count > MOST_BARS:
        raise Refusal((*key, "pitch"), f"this gives over {MOST_BARS:,} bars; give a wider pitch")
    return tuple(centred(count, pitch, middle=(first + last) / 2))


def _check_within(bars: BarSet, key: Key, surface: Surface) -> None:
    steel = shapely.LineString(bars.bar.corners).buffer(0.49 * bars.bar.size.diameter, cap_style="flat")
    every = math.ceil(len(bars.places) / _MOST_TRIED)
    for place in (*bars.places[::every], bars.places[-1]):
        if not section_of(surface, bars.viewpoint.cut_at(place)).covers(steel):
            mend = f"the bar at {bars.axis} = {number(place)} is not wholly in the concrete; move it in"
            raise Refusal((*key, "corners"), mend)
