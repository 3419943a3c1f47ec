"""The load cases and moving loads of a masonry arch."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.traffic import Moving
from graphstat.notation import place as written_place
from graphstat.reading.loads import case_options, kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import CaseTable, LoadTable, ProblemFile
from graphstat.reading.traffic import read_traffic
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import road
from graphstat.structures.masonry.model.voussoirs import VoussoirRing

_MOST_CASES = 20
_MOST_LOADS = 2_000
_MOST_MOVING = 10


def read_cases(file: ProblemFile, arch: MasonryArch) -> list[Case]:
    """The case "dead" comes first, even if the file puts no load in it."""
    by_case = {"dead": [], **loads_by_case(file)}
    if len(by_case) > _MOST_CASES:
        raise Refusal(("load",), f"a masonry arch takes at most {_MOST_CASES} cases; give fewer")
    return [_case(name, loads, case_options(file, name), arch) for name, loads in by_case.items()]


def read_moving(file: ProblemFile, arch: MasonryArch) -> list[Moving]:
    if len(file.moving) > _MOST_MOVING:
        raise Refusal(("moving",), f"a masonry arch takes at most {_MOST_MOVING} moving loads; give fewer")
    for index, table in enumerate(file.moving):
        if panel_keys := {"panel", "at"} & table.model_fields_set:
            raise Refusal(("moving", index, min(panel_keys)), "a masonry arch has no panel points; use axles or lane")
        if table.name in ("dead", "live"):
            raise Refusal(("moving", index, "name"), "this is the name of a load case; choose another")
    return read_traffic(file, partial(_typed_x, arch))


def _case(name: str, loads: list[tuple[int, LoadTable]], options: CaseTable, arch: MasonryArch) -> Case:
    points: list[PointLoad] = []
    bands: list[LineLoad] = []
    for index, load in loads:
        kind = kind_of(load, index)
        if kind in ("force", "forces", "moment"):
            points += _point_loads(load, index, arch)
        elif kind == "distributed":
            bands += _bands(load, index, arch)
        elif kind in ("self_weight", "fill"):
            raise Refusal(("load", index, kind), "unit_weight and fill in [masonry] give these; leave this load out")
        else:
            raise Refusal(("load", index, kind), "a masonry arch takes force, forces, moment and distributed only")
        if len(points) + len(bands) > _MOST_LOADS:
            raise Refusal(("load", index), f"the limit is {_MOST_LOADS:,} loads to a case; use a distributed load")
    return Case(name, tuple(points), tuple(bands), title=options.title, drawn=options.draw)


def _springings(arch: MasonryArch) -> tuple[float, float]:
    """The x of the middles of the two end joints."""
    left, right = arch.joints.middles[[0, -1], 0].tolist()
    return left, right


def _over_ring(arch: MasonryArch, x: float, key: Key) -> float:
    """An x at which a load from above falls on the ring. One just beyond is brought to its end."""
    least, greatest = arch.ring.edges[[0, -1]].tolist()
    slack = 1e-9 * arch.joints.size
    if not least - slack <= x <= greatest + slack:
        finely = arch.joints.size / 100
        given, start, end = (written_place(arch.origin.x + each, extent=finely) for each in (x, least, greatest))
        raise Refusal(key, f"x = {given} is off the ring; give an x from {start} to {end}")
    return min(max(x, least), greatest)


def _typed_x(arch: MasonryArch, x: float, key: Key) -> float:
    """As `_over_ring`, for an x in the user's coordinates."""
    return _over_ring(arch, arch.origin.local_x(x), key)


def _point_loads(table: LoadTable, index: int, arch: MasonryArch) -> Iterator[PointLoad]:
    left, right = _springings(arch)
    for typed, key, load in single_loads(table, index):
        place = arch.origin.local(typed)
        yield _placed(load, place, key, arch)
        if table.mirror:
            mirror_key = ("load", index, "mirror")
            x, *y = place
            mirrored_x = left + right - x
            if abs(mirrored_x - x) < 1e-9 * arch.joints.size:
                raise Refusal(mirror_key, "a load at midspan would be counted twice; give it by itself")
            image = replace(load, fx=-load.fx, m=-load.m)
            yield _placed(image, (mirrored_x, *y), mirror_key, arch)


def _placed(load: PointLoad, place: tuple[float, ...], key: Key, arch: MasonryArch) -> PointLoad:
    """A load given by x stands on top. One given by a point acts on the voussoir that holds it."""
    if len(place) == 1:
        x = _over_ring(arch, place[0], key)
        # Only a vertical load stands on the fill; any other is put on the extrados.
        [y] = arch.ring.height(np.array([x])) if load.fx else road(arch, np.array([x]))
        return replace(load, x=float(x), y=float(y))
    x, y = place
    return replace(load, x=x, y=y, position=_position(arch.ring, (x, y), key))


def _position(ring: VoussoirRing, point: tuple[float, float], key: Key) -> float:
    """The voussoir that holds a point, counted from 1; on a joint, halfway between two."""
    size = ring.joints.size
    joint, _ = ring.joints.nearest(point)
    nearby = range(max(joint - 2, 0), min(joint + 2, ring.count))
    gaps = shapely.distance(shapely.Point(point), [shapely.Polygon(ring.voussoir(k)) for k in nearby])
    if gaps.min() > 0.005 * size:
        raise Refusal(key, "this point is outside the ring; give a point of a voussoir, or only x for a load on top")
    holding = np.array(nearby)[gaps <= gaps.min() + 1e-9 * size]
    return float(holding.mean()) + 1


def _bands(table: LoadTable, index: int, arch: MasonryArch) -> Iterator[LineLoad]:
    assert table.distributed is not None
    key = ("load", index)
    if table.per not in (None, "span"):
        raise Refusal((*key, "per"), "a load on a masonry arch is given per length of span; leave this out")
    if min(table.distributed) < 0:
        raise Refusal((*key, "distributed"), "this load bears down on the ring; give 0 or more")
    left, right = _springings(arch)
    start = left if table.start is None else _typed_x(arch, table.start, (*key, "from"))
    end = right if table.end is None else _typed_x(arch, table.end, (*key, "to"))
    if abs(end - start) <= 1e-7 * arch.joints.size:
        raise Refusal((*key, "to"), "the load covers no length; give from and to apart")
    first, last = table.distributed[0], table.distributed[-1]
    if end < start:
        start, end = end, start
        first, last = last, first
    load = LineLoad(start, end, first, last, name=table.name or "")
    yield load
    if table.mirror:
        yield load.image(start=left + right - end, end=left + right - start)
