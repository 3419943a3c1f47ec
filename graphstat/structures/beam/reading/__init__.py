"""The [beam] table: its supports, hinges, stiffness and stations."""

from dataclasses import replace
from itertools import pairwise

from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context, Parts, SheetOffers
from graphstat.reading.schema import ProblemFile
from graphstat.reading.traffic import read_traffic
from graphstat.structures.beam.model import Beam, BeamSupport, StiffnessStretch
from graphstat.structures.beam.reading.loads import BeamPlaces, beam_cases
from graphstat.structures.beam.schema import BeamFile, BeamTable

_SHORTEST, _CLOSEST = 5e-3, 1e-3  # of the length: a span, and the distance of a hinge from a support or a hinge
_AXLES_BY_SUPPORTS = 500
_WIDEST = 1e4  # the ratio of two stiffnesses


def read_beam(file: BeamFile, context: Context) -> Parts:
    table = file.beam
    places = BeamPlaces(table.length)
    supports = _supports(table, places)
    hinges = _hinges(table, supports, places)
    stretches, elastic = _stretches(table, places)
    beam = Beam(table.length, supports, hinges, stretches, elastic, pole_distance=table.pole_distance)
    _refuse_mechanism(beam)
    if beam.redundants and not elastic and any(support.settlement for support in supports):
        raise Refusal(("beam", "EI"), "the effect of a settlement on this beam depends on this key; add it")
    beam = replace(beam, stations=_stations(file, beam, places), named=tuple(file.stations))
    for k, moving in enumerate(file.moving):
        if len(moving.axles) > (most := _AXLES_BY_SUPPORTS // len(supports)):
            mend = f"on {len(supports)} supports the limit is {most} axles; give fewer, and a lane for the rest"
            raise Refusal(("moving", k, "axles"), mend)
    offers = SheetOffers(
        influence_lines=list(beam.effects),
        stations=list(beam.stations),
        stiffness_lacking="" if beam.elastic else "EI in [beam]",
        deflections_unasked=True,
    )
    cases = beam_cases(file, beam, places, context.warnings)
    return Parts(beam, cases, read_traffic(file, places.find), offers)


def _x(value: float) -> str:
    return number(value, figures=6)


def _keep_apart(x: float, others: dict[float, str], least: float, key: Key) -> None:
    for other, name in others.items():
        if abs(x - other) < least * (1 - 1e-9):
            raise Refusal(key, f"{name} is at x = {_x(other)}; keep the two at least {_x(least)} apart")


def _supports(table: BeamTable, places: BeamPlaces) -> tuple[BeamSupport, ...]:
    found: list[BeamSupport] = []
    for name, each in table.supports.items():
        key = ("beam", "supports", name)
        _refuse_reserved(name, key)
        x = places.find(each.at, (*key, "at"))
        _keep_apart(
            x, {other.x: f"the support {other.name}" for other in found}, _SHORTEST * table.length, (*key, "at")
        )
        if abs(each.settlement) > 0.1 * table.length:
            raise Refusal((*key, "settlement"), 'this is over a tenth of the beam; give its unit, like "20 mm"')
        found.append(BeamSupport(name, x, each.type, each.settlement))
    return tuple(sorted(found, key=lambda support: support.x))


def _hinges(table: BeamTable, supports: tuple[BeamSupport, ...], places: BeamPlaces) -> tuple[float, ...]:
    found: list[float] = []
    for k, given in enumerate(table.hinges):
        key = ("beam", "hinges", k)
        x = places.find(given, key)
        if x in (0.0, table.length):
            raise Refusal(key, "a hinge at an end joins nothing; leave it out, and let a pin or a roller hold the end")
        if any(support.x == x and support.fixed for support in supports):
            raise Refusal(key, "a hinge cannot stand on a fixed support; move it, or make the support a pin")
        others = {support.x: f"the support {support.name}" for support in supports if support.x != x}
        _keep_apart(x, others | dict.fromkeys(found, "another hinge"), _CLOSEST * table.length, key)
        found.append(x)
    return tuple(sorted(found))


def _refuse_mechanism(beam: Beam) -> None:
    key = ("beam", "supports")
    if not beam.supports:
        raise Refusal(key, "this is a mechanism: the whole beam can fall; add a fixed end, or a pin and a roller")
    if loose := beam.loose_part():
        start, end = loose
        part = "the whole beam" if end - start == beam.length else f"the part from x = {_x(start)} to {_x(end)}"
        if inner := [x for x in beam.hinges if start < x < end]:
            motion = f"fold at the hinge{'s' * (len(inner) > 1)} at x = {', '.join(map(_x, inner))}"
        elif under := [support for support in beam.supports if start <= support.x <= end]:
            motion = f"turn about {under[0].name}"
        else:
            motion = f"turn about the hinge at x = {_x(start or end)}"
        mend = "add a support there, or take out a hinge" if beam.hinges else "add a support, or make this one fixed"
        raise Refusal(("beam", "hinges") if beam.hinges else key, f"this is a mechanism: {part} can {motion}; {mend}")
    if all(support.kind == "roller" for support in beam.supports):
        raise Refusal(key, "this is a mechanism: the whole beam can slide on its rollers; make one of them a pin")


def _stretches(table: BeamTable, places: BeamPlaces) -> tuple[tuple[StiffnessStretch, ...], bool]:
    """The stiffness from end to end, and whether it is known in true units."""
    elastic = table.stiffness is not None or any(each.stiffness for each in table.stretches)
    given: list[StiffnessStretch] = []
    for k, each in enumerate(table.stretches):
        key = ("beam", "stretches", k)
        if (each.stiffness is None) == (each.relative is None):
            raise Refusal(key, "give the stiffness of this stretch by one of EI and relative")
        if each.relative and elastic and table.stiffness is None:
            raise Refusal((*key, "relative"), "another stretch has an EI; give this one its EI too")
        start, end = sorted(places.between(each.start, each.end, key))
        if start == end:
            raise Refusal(key, "the stretch begins and ends at one place; give it a length")
        if any(start < other.end and other.start < end for other in given):
            raise Refusal(key, "this overlaps an earlier stretch; let one end where the next begins")
        given.append(StiffnessStretch(start, end, each.stiffness or (each.relative or 1.0) * (table.stiffness or 1.0)))
    found = []
    for start, end in pairwise(sorted({0.0, table.length, *(x for each in given for x in (each.start, each.end))})):
        stretch = next((each for each in given if each.start == start), None)
        if stretch is None and elastic and table.stiffness is None:
            raise Refusal(("beam", "EI"), f"no stretch covers x = {_x(start)} to {_x(end)}; add this key for the rest")
        found.append(stretch or StiffnessStretch(start, end, table.stiffness or 1.0))
    if max(each.stiffness for each in found) > _WIDEST * min(each.stiffness for each in found) * (1 + 1e-9):
        mend = f"one part is over {_WIDEST:,.0f} times as stiff as another; check the units, or use a hinge"
        raise Refusal(("beam", "stretches"), mend)
    return tuple(found), elastic


def _refuse_reserved(name: str, key: Key) -> None:
    if name == "reactions":
        raise Refusal(key, "the report uses this name for something else; choose another")


def _stations(file: ProblemFile, beam: Beam, places: BeamPlaces) -> dict[str, float]:
    """Supports, free ends, hinges and the middle of each span come without asking."""
    usual = {"left-end": 0.0, "right-end": beam.length} | {f"hinge{k}": x for k, x in enumerate(beam.hinges, start=1)}
    stations = {name: x for name, x in usual.items() if x not in beam.seats}
    for one, other in pairwise(beam.supports):
        names = (one.name, other.name)
        stations["mid-" + ("" if max(map(len, names)) == 1 else "-").join(names)] = places.find(
            (one.x + other.x) / 2, ()
        )
    seats = {support.name: support.x for support in beam.supports}
    stations |= seats
    for name, place in file.stations.items():
        key = ("stations", name)
        _refuse_reserved(name, key)
        stations[name] = places.on_axis(place, key)
        if seats.get(name, stations[name]) != stations[name]:
            raise Refusal(key, f"the support at x = {_x(seats[name])} has this name; choose another")
    return dict(sorted(stations.items(), key=lambda station: station[1]))
