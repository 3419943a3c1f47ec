"""Each construction for a truss is broken in turn, and its own check fails."""

from dataclasses import replace
from fnmatch import filter as matching

import pytest
from slips import failed_checks, slip, spoil_answer, tamper
from structures.truss.shapes import AWKWARD, girder

import graphstat
from graphstat.constructions.simultaneous import Simultaneous
from graphstat.structures.truss.analysis import combinations
from graphstat.structures.truss.construction import influence

GIRDER = girder(4, EA=1e6)
UNEVEN = GIRDER | {"load": [{"at": "L1", "force": 10}]}
FINK = dict(graphstat.load("fink").keys)
BRACED = dict(graphstat.load("braced-truss").keys)
SPRING = {"type": "spring", "stiffness": 2e4}
SINKING = {"type": "roller", "settlement": 0.01}
STRAINED = {
    "truss": BRACED["truss"] | {"alpha": 1e-5, "supports": {"A": "pin", "C": SPRING, "E": SINKING}},
    "load": [{"temperature": 30, "on": "F-G"}, {"lack_of_fit": 0.002, "on": "B-G"}],
}
SETTLED = girder(4, supports={"L0": "pin", "L4": SINKING}) | {"load": []}
TRAIN = girder(3, deck=["L0", "L1", "L2", "L3"]) | {
    "load": [{"distributed": 5}],
    "moving": [{"name": "train", "axles": [100, 60], "spacing": [3]}],
    "combination": [{"name": "both", "factors": {"dead": [1, 1.35], "train": 1.5}}],
}

# The problem; the move that slips, by its role and its figure; and the checks of which one must fail.
BREAKS = {
    "funicular of the loads": (GIRDER, "intersect", "vertex", "space", "cases.dead.reactions.*.fy"),
    "closing ray": (GIRDER, "intersect", "closing-ray", "", "cases.dead.reactions.*.fy"),
    "reciprocal figure": (GIRDER, "intersect", "space", "", "cases.dead.bars.*"),
    "closing of that figure": (GIRDER, "intersect", "space", "", "cases.dead.closing_error"),
    "polygons of the joints": (AWKWARD["by-joints"], "intersect", "vertex", "joint", "cases.dead.bars.*"),
    "Ritter's section": (FINK, "offset", "arm", "", "cases.dead.bars.K-L"),
    "substitute bar": (AWKWARD["complex"], "intersect", "vertex", "unit trial", "cases.dead.bars.*"),
    "unit diagram": (BRACED, "intersect", "space", "unit diagram", "truss.unit_diagram_1"),
    "cut truss": (BRACED, "intersect", "space", ", cut", "cases.dead.cut_truss"),
    "stretches": (GIRDER, "number", "stiffness", "", "cases.dead.deflections.stretches"),
    "Williot's diagram": (GIRDER, "intersect", "moved", "", "cases.dead.deflections.L1.dy"),
    "Mohr's correction": (UNEVEN, "intersect", "turned", "", "cases.dead.deflections.L4.dy"),
    "swing by trial": (AWKWARD["complex"], "lay_off", "moved", "swing", "cases.dead.deflections.*.d?"),
    "free stretch of a warmed bar": (STRAINED, "number", "thermal-strain", "", "cases.dead.free_stretches"),
    "lack of fit": (STRAINED, "number", "lack-of-fit", "", "cases.dead.gaps"),
    "moved support": (STRAINED, "lay_off", "moved-support", "", "cases.dead.gaps"),
    "spring": (STRAINED, "number", "spring", "", "truss.unit_gaps"),
    "Mohr's figure on a moved support": (SETTLED, "lay_off", "support-movement", "", "cases.dead.deflections.L4.dy"),
    "lever": (TRAIN, "measure", "lever", "", "cases.dead.loads.L1.size"),
    "diagram for a unit load": (TRAIN, "intersect", "space", "unit load", "influence.bars.*.line"),
    "plotted influence line": (TRAIN, "lay_off", "influence-line", "", "envelopes.train.bars.*.max"),
    "ordinate under an axle": (TRAIN, "measure", "ordinate", "", "envelopes.train.bars.*.min"),
}


@pytest.mark.parametrize(("keys", "move", "role", "figure", "checks"), BREAKS.values(), ids=BREAKS)
def test_a_broken_construction_fails_its_own_check(keys, move, role, figure, checks, monkeypatch):
    assert not failed_checks(**keys)
    slip(monkeypatch, move, role, figure=figure)
    assert matching(failed_checks(**keys), checks)


def test_cuts_that_are_wrongly_closed_fail_the_checks_of_the_redundants_alone(monkeypatch):
    spoil_answer(monkeypatch, Simultaneous, "cancel", lambda forces: [force * 1.001 for force in forces])
    failed = failed_checks(**BRACED)
    assert "cases.dead.bars.B-G" in failed and not {"cases.dead.cut_truss", "truss.unit_diagram_1"} & failed


def test_a_train_in_the_wrong_place_fails_its_envelope_and_no_influence_line(monkeypatch):
    def moved_along(placement):
        return replace(placement, loads=tuple((0.9 * x, force) for x, force in placement.loads))

    spoil_answer(monkeypatch, influence, "place_by_trial", moved_along)
    failed = failed_checks(**TRAIN)
    assert matching(failed, "envelopes.train.bars.*") and not matching(failed, "influence.*")


def test_the_wrong_factors_fail_the_combination_alone(monkeypatch):
    def for_the_other_sign(sound):
        return lambda combination, forces, sign, noise: sound(combination, forces, -sign, noise=noise)

    tamper(monkeypatch, combinations, "factors_by_sign", for_the_other_sign)
    failed = failed_checks(**TRAIN)
    assert failed and set(matching(failed, "combinations.both.*")) == failed
