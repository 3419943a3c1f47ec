"""The [cable] table and its loads."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from graphstat.model.loads import Case, LineLoad, PointLoad, as_one
from graphstat.model.origin import FARTHEST, Origin
from graphstat.notation import number
from graphstat.reading.loads import case_options, kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.reading.schema import CaseTable, LoadTable
from graphstat.structures.cable.model import SAME_X, XY, Cable, Guided, stretches
from graphstat.structures.cable.schema import CableFile, CableTable

MOST_SINGLE = 2_000
MOST_DISTRIBUTED = 200
MOST_CASES = 50
_TAUT = 1e-5  # of the chord: with less slack or less sag than this, the pull is lost in rounding
_MENDS = {
    "moment": "a cable cannot bend against a couple; give forces",
    "self_weight": 'give the weight of a length of cable as distributed, with per = "length"',
}


def read_cable(file: CableFile, context: Context) -> Parts:
    table = file.cable
    left, right = _ends(table)
    origin = Origin.for_points([left, right])
    cable = Cable(
        origin.local_point(*left),
        origin.local_point(*right),
        through=origin.local_point(*table.through) if table.through else None,
        thrust=table.thrust,
        length=table.length,
        divisions=table.divisions,
        origin=origin,
    )
    _check_what_fixes_it(cable)
    cable = replace(cable, stations=_stations(cable, file))

    by_case = loads_by_case(file)
    if not by_case:
        raise Refusal(("load",), "a cable takes its shape from its loads; add a [[load]]")
    if len(by_case) > MOST_CASES:
        raise Refusal(("load",), f"there are more cases than the limit of {MOST_CASES} for a cable; split the file")
    cases = [_case(cable, name, loads, case_options(file, name)) for name, loads in by_case.items()]
    if table.divisions and not any(case.distributed for case in cases):
        raise Refusal(("cable", "divisions"), "there is no distributed load to divide; leave this out")
    return Parts(cable, cases)


def _ends(table: CableTable) -> tuple[XY, XY]:
    """The left one first."""
    key = ("cable", "ends")
    if len(table.ends) != 2:
        raise Refusal(key, "give two points, like [[0, 0], [30, 4]]")
    a, b = sorted(table.ends)
    span = b[0] - a[0]
    if span <= 0.01 * abs(b[1] - a[1]):
        raise Refusal(key, "these are on one vertical, or nearly; give a span of more than 1 % of the rise")
    if max(map(abs, (*a, *b))) > FARTHEST * span:
        raise Refusal(key, "these are so far from the origin that their figures are lost; measure from one end")
    return a, b


def _check_what_fixes_it(cable: Cable) -> None:
    given = [key for key in ("through", "thrust", "length") if getattr(cable, key) is not None]
    if not given:
        raise Refusal(("cable",), "many cables join these ends; add one of through = [x, y], thrust and length")
    if len(given) > 1:
        raise Refusal(("cable", given[1]), f"{given[0]} fixes the cable already; keep one of the two")
    key = ("cable", given[0])
    chord = number(cable.chord, figures=7)
    least = _TAUT * max(cable.chord, *(abs(value) / 10 for value in (*cable.a, *cable.b)))
    if cable.thrust is not None and cable.thrust <= 0:
        raise Refusal(key, "a cable can only pull, and takes no compression; give a thrust greater than zero")
    if cable.length is not None and cable.length < cable.chord:
        raise Refusal(key, f"the cable is shorter than its chord, {chord}; give a greater length")
    if cable.length is not None and cable.length < cable.chord + least:
        raise Refusal(key, f"as long as its chord, {chord}, a cable pulls without limit; lengthen it, or give thrust")
    if cable.through is not None:
        x, y = cable.through
        if not cable.a[0] + least < x < cable.b[0] - least:
            raise Refusal(key, f"this is not between the ends; give an x {_limits(cable)}")
        if abs(y - cable.chord_at(x)) < least:
            raise Refusal(key, "this is on the chord, and a straight cable is a mechanism; give it a sag")


def _stations(cable: Cable, file: CableFile) -> dict[str, float]:
    """The file's own, between A and B."""
    stations = {"A": cable.a[0]}
    for name, place in file.stations.items():
        if len(place) > 1:
            raise Refusal(("stations", name), "the level of a cable is found, not given; give x alone")
        stations[name] = _on_span(cable, cable.origin.local_x(place[0]), ("stations", name))
    stations.setdefault("B", cable.b[0])
    return stations


def _limits(cable: Cable) -> str:
    return f"between {cable.origin.in_full(cable.a[0])} and {cable.origin.in_full(cable.b[0])}"


def _on_span(cable: Cable, x: float, key: Key) -> float:
    for end in (cable.a[0], cable.b[0]):
        if abs(x - end) <= SAME_X * cable.span:
            return end
    if not cable.a[0] < x < cable.b[0]:
        raise Refusal(key, f"x = {cable.origin.in_full(x)} is off the span; give an x {_limits(cable)}")
    return x


def _case(cable: Cable, name: str, loads: list[tuple[int, LoadTable]], options: CaseTable) -> Case:
    singles: list[tuple[Key, PointLoad]] = []
    lines: list[LineLoad] = []
    for index, load in loads:
        kind = kind_of(load, index)
        if kind in ("force", "forces"):
            singles += _singles(cable, load, index)
        elif kind == "distributed":
            lines += _lines(cable, load, index)
        else:
            raise Refusal(("load", index, kind), _MENDS.get(kind, "a cable takes only force, forces and distributed"))
    if len(singles) > MOST_SINGLE or len(lines) > MOST_DISTRIBUTED:
        limit = f"{MOST_SINGLE:,} forces and {MOST_DISTRIBUTED} distributed loads"
        raise Refusal(("load",), f"the limit for a cable is {limit} in a case; join some of them")
    points = _in_order(cable, [single for _, single in singles])
    case = Case(name, points, tuple(lines), title=options.title, drawn=options.draw)

    hung = cable.hung(case)
    guided = [key for key, single in singles if isinstance(single, Guided)]
    others_inclined = any(load.fx and not isinstance(load, Guided) for load in hung)
    if guided and (lines or others_inclined):
        mend = "a given line of action goes only with others, and with vertical forces; give x alone"
        raise Refusal(guided[0], mend)
    if not any(load.fx or load.fy for load in hung) and not any(each.size for each in stretches(cable, case)):
        first_index, _ = loads[0]
        mend = f"no load of the case {name} acts between the ends, so the cable has no shape; add one"
        raise Refusal(("load", first_index), mend)
    return case


def _singles(cable: Cable, load: LoadTable, index: int) -> Iterator[tuple[Key, PointLoad]]:
    """Each force of a table and its mirror image, with the key that placed it."""
    for typed, key, single in single_loads(load, index):
        place = cable.origin.local(typed)
        yield key, _placed(cable, single, place, key)
        if not load.mirror:
            continue
        x, *y = place
        image = cable.a[0] + cable.b[0] - x
        has_own_line = single.fx and y
        if abs(image - x) <= SAME_X * cable.span and not has_own_line:
            raise Refusal(("load", index, "mirror"), "a load at midspan would be counted twice; give it by itself")
        twin = replace(single, fx=-single.fx, name=f"{single.name}′" if single.name else "")
        yield key, _placed(cable, twin, (image, *y), key)


def _placed(cable: Cable, load: PointLoad, place: tuple[float, ...], key: Key) -> PointLoad:
    """An inclined load through a given point keeps to that line. Any other waits on the chord."""
    if load.fx and len(place) == 2 and place not in (cable.a, cable.b, cable.through):
        return Guided(place[0], place[1], load.fx, load.fy, name=load.name)
    x = _on_span(cable, place[0], key)
    return replace(load, x=x, y=cable.chord_at(x))


def _in_order(cable: Cable, loads: list[PointLoad]) -> tuple[PointLoad, ...]:
    """From A to B, as they cross the chord if all do. Loads that hang from one point act as their resultant."""

    def crossing(load: PointLoad) -> float:
        if not isinstance(load, Guided):
            return load.x
        across = load.fy - cable.slope * load.fx
        if not across:
            return math.inf
        return load.x + load.fx * (cable.chord_at(load.x) - load.y) / across

    def hanger(load: PointLoad) -> PointLoad | int:
        return load if isinstance(load, Guided) else round(load.x / cable.span / SAME_X)

    if all(cable.a[0] <= crossing(load) <= cable.b[0] for load in loads):
        ordered = sorted(loads, key=lambda load: (crossing(load), load.x))
    else:
        ordered = sorted(loads, key=lambda load: (load.x, crossing(load)))
    return tuple(as_one(list(together)) for _, together in groupby(ordered, hanger))


def _lines(cable: Cable, load: LoadTable, index: int) -> list[LineLoad]:
    """A distributed load, from left to right, and its mirror image."""
    assert load.distributed is not None
    if load.per == "depth":
        raise Refusal(("load", index, "per"), 'this is for an arch; use "span" or "length"')
    start, end = cable.a[0], cable.b[0]
    if load.start is not None:
        start = _on_span(cable, cable.origin.local_x(load.start), ("load", index, "from"))
    if load.end is not None:
        end = _on_span(cable, cable.origin.local_x(load.end), ("load", index, "to"))
    if abs(end - start) <= 1e-6 * cable.span:
        key = ("load", index, "from" if load.end is None else "to")
        raise Refusal(key, "the load begins and ends at one place; give it a length, or use force")
    first, last = load.distributed[0], load.distributed[-1]
    if end < start:
        start, end = end, start
        first, last = last, first

    per_length = load.per == "length"
    lines = [LineLoad(start, end, first, last, per_length, name=load.name or "")]
    if load.mirror:
        twice_midspan = cable.a[0] + cable.b[0]
        lines.append(lines[0].image(start=twice_midspan - end, end=twice_midspan - start))
    return lines
