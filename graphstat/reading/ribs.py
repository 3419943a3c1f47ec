"""The [arch] table, with its stations and its loads."""

from dataclasses import replace

import numpy as np

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.model.funicular_axis import funicular_axis
from graphstat.model.loads import Case
from graphstat.model.rib import Rib, Section, Supports, Tie
from graphstat.reading.axes import FLATTEST, arch_axis
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.places import position_of, within_span
from graphstat.reading.rib_loads import rib_cases
from graphstat.reading.schema import ArchTable, ProblemFile


def read_rib(file: ProblemFile, table: ArchTable, warnings: list[str]) -> tuple[Rib, list[Case]]:
    key = ("arch",)
    rib = _rib(file, table, key, arch_axis(table))
    if table.axis == "funicular":
        rib = _rib(file, table, key, _funicular(file, table, rib))
    stations = {"A": 0.0, "quarter": rib.axis.position(rib.axis.span / 4), "crown": rib.axis.crown, "B": 1.0}
    stations |= {name: position_of(rib.axis, place, ("stations", name)) for name, place in file.stations.items()}
    rib = replace(rib, stations=dict(sorted(stations.items(), key=lambda station: station[1])))
    return rib, rib_cases(file, table, key[0], rib, warnings)


def _rib(file: ProblemFile, table: ArchTable, key: Key, axis: Axis) -> Rib:
    all_supports = {table.supports, *(case.supports for case in file.cases.values() if case.supports)}
    return Rib(
        axis,
        table.supports,
        _hinge(table, key, axis, all_supports),
        _section(table, key),
        table.modulus,
        _tie(table, key, axis, all_supports),
        table.rib_shortening,
        table.divisions,
        table.pole_distance,
    )


def _hinge(table: ArchTable, key: Key, axis: Axis, all_supports: set[Supports]) -> float:
    if table.hinge is not None and not any(supports.inner_hinge for supports in all_supports):
        raise Refusal((*key, "hinge"), f"a {table.supports} rib has no hinge in the span; leave this out")
    hinge = axis.crown if table.hinge is None else position_of(axis, table.hinge, (*key, "hinge"))
    height = abs(axis.heights(axis.points(np.array([hinge])))[0])
    if Supports.THREE_HINGED in all_supports and height < FLATTEST * axis.span * (1 - SAME_PLACE):
        mend = "the three hinges are in line, a mechanism in which the middle one drops; move it off the line AB"
        raise Refusal((*key, "hinge"), mend)
    return hinge


def _section(table: ArchTable, key: Key) -> Section:
    given = table.section
    if given is None:
        return Section(law=table.inertia)
    if given.width is not None and given.depth is not None:
        inertia, area = given.width * given.depth**3 / 12, given.width * given.depth
        return Section(given.inertia or inertia, given.area or area, given.width, given.depth, table.inertia)
    if given.inertia is None:
        raise Refusal((*key, "section"), "give both width and depth, or I (and A, to count rib shortening)")
    return Section(given.inertia, given.area, given.width, given.depth, table.inertia)


def _tie(table: ArchTable, key: Key, axis: Axis, all_supports: set[Supports]) -> Tie | None:
    tie = table.tie
    if tie is None:
        return None
    if tie.modulus is not None and tie.area is None:
        raise Refusal((*key, "tie", "A"), "a tie with a modulus needs its area; add it")
    if tie.area is not None and not all(supports.determinate for supports in all_supports):
        if table.section is None:
            raise Refusal(
                (*key, "section"), "the stretch of the tie is weighed against the rib's bending; add a section"
            )
        if tie.modulus is not None and table.modulus is None:
            raise Refusal((*key, "E"), "the tie has a modulus, so the rib needs its own; add it")
    hangers = tuple(within_span(axis, x, (*key, "tie", "hangers", k)) for k, x in enumerate(tie.hangers))
    return Tie(tie.area, tie.modulus, hangers)


def _funicular(file: ProblemFile, table: ArchTable, rib: Rib) -> Axis:
    key = ("arch", "axis")
    for index, load in enumerate(file.load):
        if load.at is not None and len(load.at) == 2:
            raise Refusal(("load", index, "at"), "the height of a funicular axis is not known beforehand; give x alone")
    dead = next((case for case in rib_cases(file, table, "arch", rib, []) if case.name == "dead"), None)
    if dead is None or any(load.fx or load.m for load in dead.loads):
        raise Refusal(key, 'this axis follows the case "dead", which must have loads, all vertical and with no couple')
    axis = funicular_axis(rib, dead)
    if axis is None:
        raise Refusal(key, "the funicular of the dead load has no rise at midspan; put dead load between the supports")
    return axis
