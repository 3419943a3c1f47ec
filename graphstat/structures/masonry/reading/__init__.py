"""The [masonry] table and its loads."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.traffic import Moving
from graphstat.notation import number
from graphstat.reading.loads import case_options, kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.reading.schema import CaseTable, LoadTable, ProblemFile
from graphstat.reading.traffic import read_traffic
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.masonry.model import Backfill, MasonryArch, Material
from graphstat.structures.masonry.model.loads import road
from graphstat.structures.masonry.model.voussoirs import RingJoints, VoussoirRing, cross
from graphstat.structures.masonry.reading.buttresses import read_buttresses
from graphstat.structures.masonry.reading.rings import read_shape
from graphstat.structures.masonry.schema import BackfillTable, MasonryFile

_MOST_CASES, _MOST_LOADS, _MOST_MOVING = 20, 2_000, 10
_DEEPEST = 20  # fill, in sizes of the ring


def read_masonry(file: MasonryFile, context: Context) -> Parts:
    """The first case is always "dead"."""
    table = file.masonry
    shape = read_shape(table)
    ring = shape.as_built
    arch = MasonryArch(
        shape,
        Material(table.unit_weight, table.width, table.friction, table.strength),
        _fill(table.fill, ring) if table.fill else None,
        () if table.through is None else _through(table.through, ring.joints),
    )
    buttresses = read_buttresses(table.buttress, table, ring) if table.buttress else {}
    by_case = {"dead": [], **loads_by_case(file)}
    if len(by_case) > _MOST_CASES:
        raise Refusal(("load",), f"a masonry arch takes at most {_MOST_CASES} cases; give fewer")
    cases = [_case(name, loads, case_options(file, name), arch) for name, loads in by_case.items()]
    moving = _moving(file, arch)
    if table.fill and table.fill.spread is not None and not _has_axles(cases[1:], moving):
        mend = "only a downward live force or an axle spreads through the fill; add one, or leave this out"
        raise Refusal(("masonry", "fill", "spread"), mend)
    return Parts(MasonryDesign(arch, buttresses), cases, moving)


def _has_axles(cases: list[Case], moving: list[Moving]) -> bool:
    forces = [load for case in cases for load in case.loads if load.fy < 0 and not load.fx and not load.position]
    return bool(forces or any(each.axles for each in moving))


def _fill(table: BackfillTable, ring: VoussoirRing) -> Backfill:
    if ring.strips(table.level)[:, 0].sum() <= 0:
        lowest = number(round(float(ring.height(ring.edges).min()) / ring.joints.size, 9) * ring.joints.size)
        mend = f"this is not above the springing, so no fill would bear on the ring; give a level above {lowest}"
        raise Refusal(("masonry", "fill", "level"), mend)
    if table.level > (highest := float(ring.top[:, 1].max()) + _DEEPEST * ring.joints.size):
        raise Refusal(("masonry", "fill", "level"), f"this is far above the ring; give at most {number(highest)}")
    if not 0 <= (table.spread or 0.0) <= 60:
        raise Refusal(("masonry", "fill", "spread"), "give the angle from the upright, from 0 to 60 degrees")
    return Backfill(table.level, table.unit_weight, math.tan(math.radians(table.spread or 0.0)))


def _through(points: list[tuple[float, float]], joints: RingJoints) -> tuple[tuple[int, float, float], ...]:
    key = ("masonry", "through")
    if len(points) != 3:
        raise Refusal(key, "give three points [x, y] for the line of pressure to pass through")
    found = [joints.nearest(point) for point in points]
    for k, (_, gap) in enumerate(found):
        if gap > joints.size / 2:
            raise Refusal((*key, k), "this point is far from the ring; give one on or near a joint")
    if len({joint for joint, _ in found}) < 3:
        raise Refusal(key, "two of these points are at the same joint; give them further apart")
    chosen = tuple(sorted((joint, *point) for (joint, _), point in zip(found, points, strict=True)))
    a, c, b = np.array(chosen)[:, 1:]
    if cross(b - a, c - a) <= 1e-5 * joints.size**2:
        raise Refusal(key, "no thrust can pass through these; put the middle point above the line of the other two")
    return chosen


def _moving(file: ProblemFile, arch: MasonryArch) -> list[Moving]:
    if len(file.moving) > _MOST_MOVING:
        raise Refusal(("moving",), f"a masonry arch takes at most {_MOST_MOVING} moving loads; give fewer")
    for index, table in enumerate(file.moving):
        for key in sorted({"panel", "at"} & table.model_fields_set):
            raise Refusal(("moving", index, key), "a masonry arch has no panel points; use axles or lane")
        if table.name in ("dead", "live"):
            raise Refusal(("moving", index, "name"), "this is the name of a load case; choose another")
    return read_traffic(file, partial(_over_ring, arch))


def _case(name: str, loads: list[tuple[int, LoadTable]], options: CaseTable, arch: MasonryArch) -> Case:
    points: list[PointLoad] = []
    bands: list[LineLoad] = []
    for index, load in loads:
        kind = kind_of(load, index)
        if kind in ("force", "forces", "moment"):
            points += _points(load, index, arch)
        elif kind == "distributed":
            bands += _bands(load, index, arch)
        elif kind in ("self_weight", "fill"):
            raise Refusal(("load", index, kind), "unit_weight and fill in [masonry] give these; leave this load out")
        else:
            raise Refusal(("load", index, kind), "a masonry arch takes force, forces, moment and distributed only")
        if len(points) + len(bands) > _MOST_LOADS:
            raise Refusal(("load", index), f"the limit is {_MOST_LOADS:,} loads to a case; use a distributed load")
    return Case(name, tuple(points), tuple(bands), title=options.title, drawn=options.draw)


def _ends(arch: MasonryArch) -> tuple[float, float]:
    """The x of the middles of the springing joints."""
    left, right = arch.joints.middles[[0, -1], 0].tolist()
    return left, right


def _over_ring(arch: MasonryArch, x: float, key: Key) -> float:
    (least, greatest), slack = arch.ring.edges[[0, -1]].tolist(), 1e-9 * arch.joints.size
    if not least - slack <= x <= greatest + slack:
        limits = f"from {number(least, figures=6)} to {number(greatest, figures=6)}"
        raise Refusal(key, f"x = {number(x, figures=6)} is off the ring; give an x {limits}")
    return min(max(x, least), greatest)


def _points(load: LoadTable, index: int, arch: MasonryArch) -> Iterator[PointLoad]:
    for place, key, single in single_loads(load, index):
        yield _placed(single, place, key, arch)
        if load.mirror:
            x, key = sum(_ends(arch)) - place[0], ("load", index, "mirror")
            if abs(x - place[0]) < 1e-9 * arch.joints.size:
                raise Refusal(key, "a load at midspan would be counted twice; give it by itself")
            yield _placed(replace(single, fx=-single.fx, m=-single.m), (x, *place[1:]), key, arch)


def _placed(load: PointLoad, place: tuple[float, ...], key: Key, arch: MasonryArch) -> PointLoad:
    """A load given by x stands on top; one given by a point acts on the voussoir that holds the point."""
    ring = arch.ring
    if len(place) == 1:
        x = np.array([_over_ring(arch, place[0], key)])
        return replace(load, x=float(x[0]), y=float((ring.height(x) if load.fx else road(arch, x))[0]))
    joint, _ = ring.joints.nearest((place[0], place[1]))
    near = range(max(joint - 2, 0), min(joint + 2, ring.count))
    gaps = shapely.distance(shapely.Point(place), [shapely.Polygon(ring.voussoir(k)) for k in near])
    if gaps.min() > 0.005 * ring.joints.size:
        raise Refusal(key, "this point is outside the ring; give a point of a voussoir, or only x for a load on top")
    holding = np.array(near)[gaps <= gaps.min() + 1e-9 * ring.joints.size]
    return replace(load, x=place[0], y=place[1], position=float(holding.mean()) + 1)


def _bands(load: LoadTable, index: int, arch: MasonryArch) -> Iterator[LineLoad]:
    assert load.distributed is not None
    if load.per not in (None, "span"):
        raise Refusal(("load", index, "per"), "a load on a masonry arch is given per length of span; leave this out")
    if min(load.distributed) < 0:
        raise Refusal(("load", index, "distributed"), "this load bears down on the ring; give 0 or more")
    left, right = _ends(arch)
    start = left if load.start is None else _over_ring(arch, load.start, ("load", index, "from"))
    end = right if load.end is None else _over_ring(arch, load.end, ("load", index, "to"))
    if abs(end - start) <= 1e-7 * arch.joints.size:
        raise Refusal(("load", index, "to"), "the load covers no length; give from and to apart")
    (a, first), (b, last) = sorted([(start, load.distributed[0]), (end, load.distributed[-1])])
    yield LineLoad(a, b, first, last)
    if load.mirror:
        yield LineLoad(left + right - b, left + right - a, last, first)
