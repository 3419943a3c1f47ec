"""The [arch] or [frame] table, with its stations and its loads."""

from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np

from graphstat.model.axis import FLATTEST, KNEE, SAME_PLACE, Axis
from graphstat.model.origin import FARTHEST
from graphstat.model.problem import Units
from graphstat.model.supports import Supports
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.reading.readers import Context, Parts, SheetOffers
from graphstat.reading.schema import ProblemFile
from graphstat.reading.traffic import read_traffic
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model import Rib, Tie
from graphstat.structures.rib.model.funicular_axis import funicular_axis
from graphstat.structures.rib.reading.axes import rib_axis
from graphstat.structures.rib.reading.loads import rib_cases
from graphstat.structures.rib.reading.places import position_of, within_span
from graphstat.structures.rib.reading.profiles import read_profile
from graphstat.structures.rib.reading.stresses import station_sections
from graphstat.structures.rib.reading.summary import read_summary
from graphstat.structures.rib.reading.tables import read_tables
from graphstat.structures.rib.reading.weights import read_weights, tabled_depths
from graphstat.structures.rib.schema import FrameTable, RibFile, RibTable

_MOST_KNEES = 20  # that get a station
_RESERVED = ("thrust", "reactions", "locus")  # beside the stations in the report's influence lines


def read_rib(file: RibFile, context: Context) -> Parts:
    table = file.arch or file.frame
    assert table is not None
    key = (_kind(table),)
    axis = rib_axis(table, key, context)
    if axis.origin.distance > FARTHEST * axis.size:
        mend = "this is so far from [0, 0] that places on the rib cannot be told apart; measure from a nearer point"
        raise Refusal((*key, "points" if table.points else "origin"), mend)
    rib = _rib(file, table, key, axis)
    if table.axis == "funicular":
        rib = _rib(file, table, key, _funicular(file, table, rib))

    mistakes = Mistakes()
    rib = replace(rib, stations=_stations(file, rib, mistakes))
    with mistakes:
        bridge = None
        if file.elevation:
            from graphstat.structures.rib.reading.bridge import read_elevation

            bridge = read_elevation(file.elevation, rib, context.converter)
        cases = rib_cases(file, table, rib, context.warnings, bridge)
    mistakes.refuse()

    hangers = rib.tie.hangers if rib.tie else ()
    moving = read_traffic(file, partial(within_span, rib.axis), hangers)
    cage = None
    if table.reinforcement:
        # Imported here, so that a rib with no bars need not wait for it.
        from graphstat.structures.rib.reading.reinforcement import read_cage

        units = Units(context.converter.length, context.converter.force)
        cage = read_cage(table.reinforcement, rib, file.stresses, bridge.spans[0].span if bridge else None, units)
    design = RibDesign(
        rib,
        sections=station_sections(file, rib, cage),
        bridge=bridge,
        stress_sheet=file.stresses is not None,
        stress_notes=tuple(file.stresses.notes) if file.stresses else (),
        summary=read_summary(file, rib, moving),
        tables=read_tables(file.tables, rib, cases),
        cage=cage,
    )
    return Parts(design, cases, moving, _offers(rib))


def _kind(table: RibTable) -> Literal["arch", "frame"]:
    return "frame" if isinstance(table, FrameTable) else "arch"


def _offers(rib: Rib) -> SheetOffers:
    """What the [sheet] table may ask for."""
    lines = ["thrust"]
    lines += [f"reactions.{end}.{part}" for end in "AB" for part in ("fx", "fy", "m")]
    lines += [f"{station}.{part}" for station in rib.stations for part in "MNV"]
    lacking = "" if rib.elastic else f"E and a section in [{rib.kind}]"
    if lacking and rib.axis.straight:
        lacking = f"E and a section with its area in [{rib.kind}]"
    return SheetOffers(lines, list(rib.stations), lacking)


def _stations(file: ProblemFile, rib: Rib, mistakes: Mistakes) -> dict[str, float]:
    """The position of each station, in order from A: the usual ones, and the file's own."""
    axis = rib.axis
    stations = {"A": 0.0, "quarter": axis.position(axis.span / 4), "crown": axis.crown, "B": 1.0}
    if rib.kind == "frame":
        knees = [knee for knee in axis.corners(KNEE).tolist() if abs(knee - axis.crown) > SAME_PLACE]
        stations |= {f"knee{k}": knee for k, knee in enumerate(knees[:_MOST_KNEES], start=1)}
    for name, place in file.stations.items():
        with mistakes:
            if name in _RESERVED:
                raise Refusal(("stations", name), "the report uses this name for something else; choose another")
            stations[name] = position_of(axis, place, ("stations", name))
    return dict(sorted(stations.items(), key=lambda station: station[1]))


def _rib(file: ProblemFile, table: RibTable, key: Key, axis: Axis) -> Rib:
    """The rib on this axis. It must suit its own supports, and those of every case."""
    all_supports = {case.supports for case in file.cases.values() if case.supports}
    all_supports.add(table.supports)
    weights = read_weights(table, key, axis)
    profile = read_profile(table, key, axis, weights)
    _check_depths(table, key, axis)
    has_knees = profile.stepped or len(axis.corners(KNEE)) > 0
    if table.division == "constant" and has_knees:
        raise Refusal((*key, "division"), 'one ds/I cannot be kept round a knee; use "length" or "span"')
    if table.divisions == 2 and not all(supports.pinned for supports in all_supports):
        raise Refusal((*key, "divisions"), "two weights lie in one line, and cannot stand for a fixed rib; give more")
    rib = Rib(
        axis,
        supports=table.supports,
        hinge=_hinge(table, key, axis, all_supports),
        profile=profile,
        modulus=table.modulus,
        rib_shortening=table.rib_shortening,
        divisions=table.divisions,
        division=table.division,
        table=weights,
        pole_distance=table.pole_distance,
        kind=_kind(table),
    )
    if rib.unbounded and table.division == "constant":
        raise Refusal((*key, "division"), 'by this law I has no limit at a vertical end; use "length" or "span"')
    return replace(rib, tie=_tie(table, key, rib, all_supports))


def _check_depths(table: RibTable, key: Key, axis: Axis) -> None:
    """A rib deeper than it is long is a slip of units, as 500 for 500 mm."""
    given: dict[str, list[float | None]] = {
        "section": [],
        "sections": [each.depth for each in table.sections or ()],
        "weights": [*tabled_depths(table)],
    }
    if section := table.section:
        given["section"] = [section.depth, *(each.depth for each in section.depths or ())]
    for name, depths in given.items():
        if any(depth is not None and depth > axis.size for depth in depths):
            mend = 'this is deeper than the whole rib is long; give its unit, as "500 mm"'
            raise Refusal((*key, name), mend)


def _hinge(table: RibTable, key: Key, axis: Axis, all_supports: set[Supports]) -> float:
    """The position of the inner hinge: the crown, unless the file says otherwise."""
    key = (*key, "hinge")
    if table.hinge is not None and not any(supports.inner_hinge for supports in all_supports):
        raise Refusal(key, f"a {table.supports} rib has no hinge in the span; leave this out")
    hinge = axis.crown if table.hinge is None else position_of(axis, table.hinge, key)
    [above_chord] = axis.heights(axis.points(np.array([hinge])))
    in_line = abs(above_chord) < FLATTEST * axis.span * (1 - SAME_PLACE)
    if Supports.THREE_HINGED in all_supports and in_line:
        mend = "the three hinges are in line, a mechanism in which the middle one drops; move it off the line AB"
        if axis.straight:
            mend = "three hinges in a straight rib are a mechanism, in which the middle one drops; raise it, or use two"
            key = (_kind(table), "points" if table.points else "supports")
        raise Refusal(key, mend)
    if hinge in (0.0, 1.0):
        raise Refusal(key, "this is a fixed end; put the hinge between A and B")
    return hinge


def _tie(table: RibTable, key: Key, rib: Rib, all_supports: set[Supports]) -> Tie | None:
    tie = table.tie
    if tie is None:
        return None
    if rib.axis.straight:
        raise Refusal((*key, "tie"), "a tie from A to B would lie within this straight rib; leave it out")
    if not all(supports.pinned for supports in all_supports):
        mend = "fixed ends cannot spread, so a tie would carry nothing; hinge them, or leave it out"
        raise Refusal((*key, "tie"), mend)
    if tie.modulus is not None and tie.area is None:
        raise Refusal((*key, "tie", "A"), "a tie with a modulus needs its area; add it")
    if tie.area is not None and not all(supports.determinate for supports in all_supports):
        if rib.section.inertia is None and rib.table is None:
            raise Refusal((*key, "section"), "the tie's stretch is weighed against the rib's bending; add a section")
        if tie.modulus is not None and table.modulus is None:
            raise Refusal((*key, "E"), "the tie has a modulus, so the rib needs its own; add it")
    key = (*key, "tie", "hangers")
    hangers = tuple(within_span(rib.axis, x, (*key, k)) for k, x in enumerate(tie.hangers))
    return Tie(area=tie.area, modulus=tie.modulus, hangers=hangers)


def _funicular(file: ProblemFile, table: RibTable, rib: Rib) -> Axis:
    """The axis that follows the line of pressure of the dead load."""
    for index, load in enumerate(file.load):
        places = load.places or [load.at or ()]
        if any(len(place) == 2 for place in places):
            mend = "the height of a funicular axis is not known beforehand; give x alone"
            raise Refusal(("load", index, "at" if load.at else "places"), mend)

    key = ("arch", "axis")
    cases = {case.name: case for case in rib_cases(file, table, rib, warnings=[])}
    dead = cases.get("dead")
    if dead is None or not dead.is_vertical or any(load.m for load in dead.loads):
        mend = 'this axis follows the case "dead", which must have loads, all vertical and with no couple'
        raise Refusal(key, mend)
    axis = funicular_axis(rib, dead)
    if axis is None:
        mend = "the funicular of the dead load has no rise at midspan; put dead load between the supports"
        raise Refusal(key, mend)
    return axis
