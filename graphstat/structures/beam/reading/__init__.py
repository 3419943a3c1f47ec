"""The [beam] table: its supports, hinges, stiffness and stations."""

from dataclasses import replace
from itertools import pairwise

from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context, Parts, SheetOffers
from graphstat.reading.schema import ProblemFile
from graphstat.reading.traffic import read_traffic
from graphstat.structures.beam.model import Beam, BeamSupport
from graphstat.structures.beam.reading.combinations import check_combinations
from graphstat.structures.beam.reading.loads import beam_cases
from graphstat.structures.beam.reading.mechanisms import refuse_mechanism
from graphstat.structures.beam.reading.places import BeamPlaces, read_origin
from graphstat.structures.beam.reading.stiffness import is_elastic, read_stretches
from graphstat.structures.beam.schema import BeamFile, BeamTable

# As parts of the length.
_SHORTEST_SPAN = 5e-3
_CLOSEST_HINGE = 1e-3  # to a support or another hinge
_GREATEST_SETTLEMENT = 0.1

_AXLES_BY_SUPPORTS = 500


def read_beam(file: BeamFile, context: Context) -> Parts:
    table = file.beam
    places = BeamPlaces(table.length, read_origin(table))
    supports = _supports(table, places)
    beam = Beam(
        table.length,
        supports,
        hinges=_hinges(table, supports, places),
        stretches=read_stretches(table, places),
        elastic=is_elastic(table),
        pole_distance=table.pole_distance,
        origin=places.origin,
    )
    refuse_mechanism(beam)
    settles = any(support.settlement for support in supports)
    if settles and beam.redundants and not beam.elastic:
        raise Refusal(("beam", "EI"), "the effect of a settlement on this beam depends on this key; add it")
    beam = replace(beam, stations=_stations(file, beam, places), named=tuple(file.stations))
    _refuse_long_trains(file, beam)

    offers = SheetOffers(
        influence_lines=list(beam.effects),
        stations=list(beam.stations),
        stiffness_lacking="" if beam.elastic else "EI in [beam]",
        deflections_unasked=True,
    )
    cases = beam_cases(file, beam, places, context.warnings)
    check_combinations(file, beam, cases)
    if table.reinforcement:
        from graphstat.structures.beam.reading.reinforcement import read_reinforcement

        beam = replace(beam, reinforcement=read_reinforcement(file, beam, cases, context))
    return Parts(beam, cases, read_traffic(file, places.find), offers)


def _keep_apart(x: float, others: dict[float, str], least: float, key: Key, places: BeamPlaces) -> None:
    """`others` says in words what stands at each x."""
    for other, words in others.items():
        if abs(x - other) < least * (1 - 1e-9):
            place = places.origin.in_full(other)
            raise Refusal(key, f"{words} is at x = {place}; keep the two at least {number(least, figures=6)} apart")


def _supports(table: BeamTable, places: BeamPlaces) -> tuple[BeamSupport, ...]:
    found: list[BeamSupport] = []
    for name, given in table.supports.items():
        key = ("beam", "supports", name)
        _refuse_reserved(name, key)
        x = places.find(given.at, (*key, "at"))
        others = {other.x: f"the support {other.name}" for other in found}
        _keep_apart(x, others, _SHORTEST_SPAN * table.length, (*key, "at"), places)
        if abs(given.settlement) > _GREATEST_SETTLEMENT * table.length:
            raise Refusal((*key, "settlement"), 'this is over a tenth of the beam; give its unit, like "20 mm"')
        found.append(BeamSupport(name, x, given.type, given.settlement))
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
        others |= dict.fromkeys(found, "another hinge")
        _keep_apart(x, others, _CLOSEST_HINGE * table.length, key, places)
        found.append(x)
    return tuple(sorted(found))


def _refuse_long_trains(file: BeamFile, beam: Beam) -> None:
    supports = len(beam.supports)
    most = _AXLES_BY_SUPPORTS // supports
    for k, moving in enumerate(file.moving):
        if len(moving.axles) > most:
            mend = f"on {supports} supports the limit is {most} axles; give fewer, and a lane for the rest"
            raise Refusal(("moving", k, "axles"), mend)


def _refuse_reserved(name: str, key: Key) -> None:
    if name == "reactions":
        raise Refusal(key, "the report uses this name for something else; choose another")


def _stations(file: ProblemFile, beam: Beam, places: BeamPlaces) -> dict[str, float]:
    """The usual stations and the file's own, from left to right."""
    stations = _usual_stations(beam, places)
    seats = {support.name: support.x for support in beam.supports}
    for name, place in file.stations.items():
        key = ("stations", name)
        _refuse_reserved(name, key)
        x = places.on_axis(place, key)
        if name in seats and seats[name] != x:
            seat = beam.origin.in_full(seats[name])
            raise Refusal(key, f"the support at x = {seat} has this name; choose another")
        stations[name] = x
    return {name: stations[name] for name in sorted(stations, key=stations.__getitem__)}


def _usual_stations(beam: Beam, places: BeamPlaces) -> dict[str, float]:
    """Free ends, hinges, the middle of each span and the supports come without asking."""
    ends = {"left-end": 0.0, "right-end": beam.length}
    hinges = {f"hinge{k}": x for k, x in enumerate(beam.hinges, start=1)}
    stations = {name: x for name, x in (ends | hinges).items() if x not in beam.seats}
    for left, right in pairwise(beam.supports):
        single_letters = len(left.name) == len(right.name) == 1
        name = f"mid-{left.name}{right.name}" if single_letters else f"mid-{left.name}-{right.name}"
        stations[name] = places.known((left.x + right.x) / 2)
    return stations | {support.name: support.x for support in beam.supports}
