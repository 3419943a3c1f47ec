"""The [[wall.arch]] tables: arches, each from a problem of its own, that bear on the wall."""

import shapely

from graphstat.errors import ProblemError, suggestion
from graphstat.model.problem import Problem
from graphstat.model.units import FORCES, LENGTHS
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.loads import ArchBearing
from graphstat.structures.wall.schema import BearingTable


def read_bearings(
    tables: list[BearingTable], wall: Wall, cases: list[str], context: Context
) -> tuple[ArchBearing, ...]:
    """`cases` are the names of all the wall's cases."""
    bearings = tuple(_bearing(table, ("wall", "arch", k), cases, context) for k, table in enumerate(tables))
    for k, bearing in enumerate(bearings):
        if wall.body.distance(shapely.Point(bearing.at)) > 0.5 * wall.size:
            mend = "this is off the wall; check the units, and give the point that bears"
            raise Refusal(("wall", "arch", k, "at"), mend)
        if abs(bearing.across) > wall.length + wall.size:
            mend = "this is off the wall; check the units, and give the distance from the centre line"
            raise Refusal(("wall", "arch", k, "across"), mend)
    return bearings


def _bearing(table: BearingTable, key: Key, cases: list[str], context: Context) -> ArchBearing:
    from graphstat.structures.rib import RibDesign

    arch = _arch(table, key, context)
    assert isinstance(arch.structure, RibDesign)
    rib = arch.structure.rib
    _check_factors(table, key, arch)
    if table.worst in ("sagging", "hogging") and rib.supports.pinned:
        raise Refusal((*key, "worst"), 'a hinge carries no moment; use "thrust" or "weight"')
    usual_worst = "weight" if rib.tie else "thrust"
    return ArchBearing(
        name=table.name or f"arch, end {table.support}",
        arch=arch,
        support=table.support,
        at=table.at,
        factors=dict(table.loads),
        worst=table.worst or usual_worst,
        ribs=table.ribs,
        force_unit=FORCES[arch.units.force] / FORCES[context.converter.force],
        length_unit=LENGTHS[arch.units.length] / LENGTHS[context.converter.length],
        cases=table.case or tuple(cases),
        across=table.across,
    )


def _arch(table: BearingTable, key: Key, context: Context) -> Problem:
    try:
        arch = context.read_other(table.problem, ("arch", "frame"))
    except ProblemError as error:
        raise Refusal((*key, "problem"), error.message) from None
    if arch is None:
        raise Refusal((*key, "problem"), "this problem has no arch or frame; name one that has")
    return arch


def _check_factors(table: BearingTable, key: Key, arch: Problem) -> None:
    moving = [each.name for each in arch.moving]
    known = [*(case.name for case in arch.cases), *moving]
    for name, factor in table.loads.items():
        if name not in known:
            mend = suggestion(name, known) if known else "add one"
            raise Refusal((*key, "loads", name), f"the arch has no such case or moving load; {mend}")
        if name in moving and factor < 0:
            raise Refusal((*key, "loads", name), "a moving load cannot be reversed; give a factor of 0 or more")
