"""Each construction for a truss is broken in turn, and its own check fails."""

from fnmatch import filter as matching

import pytest
from slips import failed_checks, slip, spoil_answer
from structures.truss.shapes import AWKWARD, girder

import graphstat
from graphstat.constructions.simultaneous import Simultaneous

GIRDER = girder(4, EA=1e6)
UNEVEN = GIRDER | {"load": [{"at": "L1", "force": 10}]}
FINK = dict(graphstat.load("fink").keys)
BRACED = dict(graphstat.load("braced-truss").keys)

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
