"""The [beam] table: its supports, hinges, stiffness and stations."""

from dataclasses import replace
from itertools import pairwise

from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts, SheetOffers
from graphstat.reading.schema import ProblemFile
from graphstat.reading.traffic import read_traffic
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.reading.combinations import check_combinations
from graphstat.structures.beam.reading.loads import beam_cases
from graphstat.structures.beam.reading.mechanisms import check_held_lengthwise, refuse_mechanism
from graphstat.structures.beam.reading.needs import check_stiffnesses
from graphstat.structures.beam.reading.places import BeamPlaces, read_origin
from graphstat.structures.beam.reading.stiffness import is_elastic, read_stretches
from graphstat.structures.beam.reading.supports import (
    read_hinges,
    read_supports,
    refuse_reserved,
    refuse_what_rounding_would_lose,
)
from graphstat.structures.beam.schema import BeamFile

_AXLES_BY_SUPPORTS = 500


def read_beam(file: BeamFile, context: Context) -> Parts:
    table = file.beam
    places = BeamPlaces(table.length, read_origin(table))
    supports = read_supports(table, places)
    beam = Beam(
        table.length,
        supports,
        hinges=read_hinges(table, supports, places),
        stretches=read_stretches(table, places),
        elastic=is_elastic(table),
        pole_distance=table.pole_distance,
        origin=places.origin,
        axial_stiffness=table.axial_stiffness,
        expansion=table.alpha,
    )
    refuse_mechanism(beam)
    refuse_what_rounding_would_lose(beam)
    beam = replace(beam, stations=_stations(file, beam, places), named=tuple(file.stations))
    _refuse_long_trains(file, beam)

    cases = beam_cases(file, beam, places, context.warnings)
    check_held_lengthwise(beam, cases, context.warnings)
    check_stiffnesses(beam, cases, context.warnings)
    bends_freely = any(case.curvature and not case.loaded for case in cases)
    offers = SheetOffers(
        influence_lines=list(beam.effects),
        stations=list(beam.stations),
        stiffness_lacking="" if beam.elastic or bends_freely else "EI in [beam]",
        deflections_unasked=True,
    )
    check_combinations(file, beam, cases)
    if table.reinforcement:
        from graphstat.structures.beam.reading.reinforcement import read_reinforcement

        beam = replace(beam, reinforcement=read_reinforcement(file, beam, cases, context))
    return Parts(beam, cases, read_traffic(file, places.find), offers)


def _refuse_long_trains(file: BeamFile, beam: Beam) -> None:
    supports = len(beam.supports)
    most = _AXLES_BY_SUPPORTS // supports
    for k, moving in enumerate(file.moving):
        if len(moving.axles) > most:
            mend = f"on {supports} supports the limit is {most} axles; give fewer, and a lane for the rest"
            raise Refusal(("moving", k, "axles"), mend)


def _stations(file: ProblemFile, beam: Beam, places: BeamPlaces) -> dict[str, float]:
    """The usual stations and the file's own, from left to right."""
    stations = _usual_stations(beam, places)
    seats = {support.name: support.x for support in beam.supports}
    for name, place in file.stations.items():
        key = ("stations", name)
        refuse_reserved(name, key)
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
