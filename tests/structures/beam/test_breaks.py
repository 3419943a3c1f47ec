"""Each construction of a beam, and each search, is broken on purpose, and its own check fails."""

from dataclasses import replace

import pytest
from slips import failed_checks, slip, spoil_answer
from structures.beam.beam_cases import beam, roller, simple, spans, spring

from graphstat.structures.beam.analysis import combined, placing
from graphstat.structures.beam.analysis.arrangements import LoadArrangement
from graphstat.structures.beam.construction import influence, lengthwise, loads, mohr, release, seats
from graphstat.structures.beam.numerics.bending import BeamBending

SPREAD = [{"distributed": 4}, {"at": 3, "force": 10}]
SIMPLE = {"beam": simple(10), "load": SPREAD}
ELASTIC = {"beam": simple(10, EI=1e4), "load": SPREAD}
CONTINUOUS = {"beam": spans(3, 5), "load": SPREAD}
PUSHED = {"beam": beam(10, {0: "pin", 10: "pin"}), "load": [{"at": 3, "force": 10, "angle": -45}]}
SPRUNG = {"beam": beam(10, {0: "pin", 5: spring(900), 10: "roller"}, EI=1e4), "load": SPREAD}
ON_ONE_SPRING = {"beam": beam(10, {0: "pin", 10: spring(900)}, EI=1e4), "load": SPREAD}
INCLINED = {"beam": beam(10, {0: "pin", 10: roller(60)}, EI=1e4, EA=1e5), "load": SPREAD}
GUIDED = {"beam": beam(10, {0: "roller", 10: "guided"}), "load": SPREAD}
COLUMN = {"beam": beam(10, {0: "pin", 10: "pin"}), "load": [{"distributed": 3, "to": 4, "angle": 0}]}
LINES = {"beam": simple(10), "sheet": {"influence": ["mid-AB.M"]}}
TRAIN = {"beam": simple(10), "moving": [{"name": "t", "axles": [50, 30], "spacing": [2]}]}
PATTERN = {
    "beam": spans(2, 5),
    "load": [{"distributed": 4}],
    "combination": [{"name": "c", "factors": {"dead": 1}, "pattern": ["dead"]}],
}


def in_a_move(move, role, **which):
    return lambda monkeypatch: slip(monkeypatch, move, role, **which)


def in_the_answer_of(owner, name, spoil):
    """`spoil` takes what the function gives, and gives something else."""

    return lambda monkeypatch: spoil_answer(monkeypatch, owner, name, spoil)


def an_axle_dropped(placement):
    return replace(placement, loads=placement.loads[:1])


def all_loaded(chosen):
    return {name: each._replace(factor=0 * each.factor + 1) for name, each in chosen.items()}


def halved(placement):
    return replace(placement, value=placement.value / 2)


BREAKS = {
    "load line": (in_a_move("lay_off", "load-line"), SIMPLE, "cases.dead.diagrams.load_line"),
    "strips": (
        in_the_answer_of(loads.Trapezium, "so_far", lambda load: load._replace(moment=load.moment * 0.9)),
        SIMPLE,
        "cases.dead.diagrams.M",
    ),
    "funicular": (in_a_move("intersect", "vertex"), SIMPLE, "cases.dead.extremes.max.M"),
    "closing line": (in_a_move("intersect", "closing-line"), SIMPLE, "cases.dead.stations.B.M"),
    "closing ray": (in_a_move("intersect", "closing-ray"), SIMPLE, "cases.dead.reactions.A.fy"),
    "shear": (in_a_move("measure", "shear"), SIMPLE, "cases.dead.diagrams.V"),
    "lever": (in_the_answer_of(lengthwise, "_share", lambda share: share / 2), PUSHED, "cases.dead.reactions.B.fx"),
    "lever for a spread load": (
        in_the_answer_of(lengthwise, "_spread_share", lambda share: share / 2),
        COLUMN,
        "cases.dead.reactions.B.fx",
    ),
    "triangle of a reaction": (in_a_move("intersect", "inclined-reaction"), INCLINED, "cases.dead.reactions.B.fx"),
    "area of N": (
        in_the_answer_of(lengthwise.LengthwiseForces, "_area_of_tension", lambda area: area / 2),
        INCLINED,
        "cases.dead.deflections.B.dx",
    ),
    "rise on a slope": (
        in_the_answer_of(seats, "_rise_on_slope", lambda rise: rise / 2),
        INCLINED,
        "cases.dead.deflections.B.dy",
    ),
    "closing line past a guide": (in_a_move("intersect", "closing-line"), GUIDED, "cases.dead.reactions.B.m"),
    "spring's ordinate": (in_a_move("lay_off", "closing-line"), ON_ONE_SPRING, "cases.dead.deflections.B.dy"),
    "held beam": (in_a_move("divide", "pivot"), SPRUNG, "cases.dead.release.held.M"),
    "unit movement": (in_a_move("lay_off", "characteristic-point"), SPRUNG, "cases.dead.release.unit.1.forces"),
    "spring left out": (in_the_answer_of(release, "_spring_terms", lambda _: []), SPRUNG, "cases.dead.release.B.rise"),
    "K": (in_a_move("lay_off", "characteristic-point"), CONTINUOUS, "cases.dead.fixed_points"),
    "pivot": (in_a_move("divide", "pivot"), CONTINUOUS, "cases.dead.stations.B.M"),
    "F": (in_a_move("intersect", "fixed-point"), CONTINUOUS, "cases.dead.fixed_points"),
    "slopes at K": (in_a_move("measure", "gap"), CONTINUOUS, "cases.dead.slopes.B"),
    "elastic weights": (
        in_the_answer_of(mohr, "moment_area", lambda strip: strip._replace(area=strip.area * 1.01)),
        ELASTIC,
        "cases.dead.weights",
    ),
    "Mohr's funicular": (in_a_move("intersect", "vertex", figure="weights"), ELASTIC, "cases.dead.elastic_line.dy"),
    "influence line": (in_the_answer_of(influence, "_own_part", lambda part: part / 2), LINES, "influence.mid-AB.M"),
    "drawn train": (in_the_answer_of(placing, "place_by_trial", an_axle_dropped), TRAIN, "envelopes.t.greatest.M"),
    "computed train": (
        in_the_answer_of(placing, "worst_placement", an_axle_dropped),
        TRAIN,
        "envelopes.t.reactions.A.fy.max",
    ),
    "envelope": (in_the_answer_of(placing, "place_by_trial", halved), TRAIN, "envelopes.t.diagrams.V"),
    "search for the worst cut": (
        in_the_answer_of(placing, "greatest_moment", lambda found: (0.9 * found[0], found[1])),
        TRAIN,
        "envelopes.t.extremes.max.place",
    ),
    "one span's funicular": (in_a_move("divide", "pivot"), PATTERN, "patterns.dead.A-B.stations.B.M"),
    "drawn pattern": (in_the_answer_of(combined, "factors_by_sign", all_loaded), PATTERN, "combinations.c.diagrams.M"),
    "computed pattern": (
        in_the_answer_of(combined, "worst_factors", all_loaded),
        PATTERN,
        "combinations.c.reactions.A.fy.max",
    ),
    "arrangement's diagram": (
        in_the_answer_of(LoadArrangement, "diagram", lambda ordinates: 0.99 * ordinates),
        PATTERN,
        "combinations.c.arrangements.a.V",
    ),
    "peak of an envelope missed": (
        in_the_answer_of(combined, "peaks_between", lambda _: []),
        PATTERN,
        "combinations.c.spans.A-B.max.M",
    ),
    "search for zeros": (
        in_the_answer_of(BeamBending, "zeros", lambda zeros: [0.99 * x for x in zeros]),
        CONTINUOUS,
        "cases.dead.zeros.M.1",
    ),
    "peak of M missed": (in_the_answer_of(BeamBending, "zeros", lambda _: []), SIMPLE, "cases.dead.extremes.max.M"),
    "peak of dy missed": (
        in_the_answer_of(BeamBending, "zeros", lambda _: []),
        ELASTIC,
        "cases.dead.greatest_deflection.dy",
    ),
}


@pytest.mark.parametrize("name", BREAKS)
def test_a_break_fails_its_own_check(name, monkeypatch):
    make_break, keys, own_check = BREAKS[name]
    make_break(monkeypatch)
    assert own_check in failed_checks(**keys)
