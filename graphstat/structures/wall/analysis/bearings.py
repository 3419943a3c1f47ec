"""The force that an arch puts on its abutment or pier, and all the loads of a case."""

from collections.abc import Mapping

from graphstat.analysis.findings import Ledger
from graphstat.model.loads import Case, PointLoad, as_one
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.loads import ArchBearing


def bearing_load(bearing: ArchBearing) -> PointLoad:
    """The arch's reaction reversed, for all its ribs, and in the wall's units."""
    from graphstat.structures.rib import end_reaction

    reaction = end_reaction(bearing.arch, bearing.support, bearing.factors, bearing.worst)
    factor = -bearing.ribs * bearing.force_unit
    fx, fy, couple = (factor * part + 0.0 for part in reaction)  # adding 0.0 turns -0.0 into 0.0
    return PointLoad(*bearing.at, fx, fy, couple * bearing.length_unit, name=bearing.name)


def arch_loads(wall: Wall) -> dict[ArchBearing, PointLoad]:
    return {bearing: bearing_load(bearing) for bearing in wall.bearings}


def loads_along(wall: Wall, case: Case, arches: Mapping[ArchBearing, PointLoad]) -> list[PointLoad]:
    """In the plane of the bridge: those of the arches, the case's own, and the vertical parts of the cross loads."""
    from_arches = [load for bearing, load in arches.items() if case.name in bearing.cases]
    from_across = [each.vertical_part for each in wall.cross_loads if case.name in each.cases and each.load.fy]
    return [*from_arches, *case.loads, *from_across]


def report_arches(ledger: Ledger, case: Case, arches: Mapping[ArchBearing, PointLoad]) -> None:
    """By name. Their own problems check these forces."""
    loads = [load for bearing, load in arches.items() if case.name in bearing.cases]
    for name in dict.fromkeys(load.name for load in loads):
        whole = as_one([load for load in loads if load.name == name])
        ledger.put(("arches", name), {"fx": whole.fx, "fy": whole.fy, "m": whole.m})
