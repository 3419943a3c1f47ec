"""Each construction for coplanar forces is broken in turn, and its own check fails."""

import pytest
from slips import failed_checks, slip
from structures.forces.random_problems import pin, roller

PARALLEL = [{"at": [2, 0], "force": 10}, {"at": [7, 0], "force": 20}]
MEETING = [{"at": [2, 0], "force": 10}, {"at": [7, 0], "force": 20, "angle": -135}]
BEAM = {"supports": {"A": pin(0, 0), "B": roller(10, 0)}}
THREE_ROLLERS = {"supports": {"A": roller(0, 0, 45), "B": roller(4, 0), "C": roller(10, 0, 135)}}
TWO_ROLLERS = {"supports": {"A": roller(2, 0, 45), "B": roller(2, 0, 135)}}
FIXED = {"supports": {"A": {"at": [0, 0], "type": "fixed"}}}

# The problem; the move that slips, by its role; and the check that must fail.
BREAKS = {
    "force polygon": ({}, PARALLEL, "lay_off", "load-line", "resultant.fy"),
    "funicular": ({}, PARALLEL, "intersect", "vertex", "resultant.m"),
    "meeting of the end strings": ({}, PARALLEL, "intersect", "resultant", "resultant.m"),
    "meeting of two forces": ({}, MEETING, "intersect", "resultant", "resultant.m"),
    "change of pole": ({"second_pole": [-30, -20]}, PARALLEL, "intersect", "polar-axis", "polar_axis"),
    "closing line": (BEAM, PARALLEL, "intersect", "closing-line", "reactions.B.fy"),
    "closing ray": (BEAM, PARALLEL, "intersect", "closing-ray", "reactions.B.fy"),
    "three forces": (BEAM, MEETING[1:], "intersect", "meeting", "reactions.B.fy"),
    "Culmann's line": (THREE_ROLLERS, PARALLEL, "intersect", "meeting", "reactions.B.size"),
    "two rollers as a pin": (THREE_ROLLERS, PARALLEL, "intersect", "pin", "reactions.B.size"),
    "triangle of two rollers": (TWO_ROLLERS, PARALLEL[:1], "intersect", "reaction", "reactions.A.size"),
    "arm about a fixed end": (FIXED, PARALLEL, "offset", "arm", "reactions.A.m"),
}


@pytest.mark.parametrize(("table", "loads", "move", "role", "check"), BREAKS.values(), ids=BREAKS)
def test_a_broken_construction_fails_its_own_check(table, loads, move, role, check, monkeypatch):
    assert not failed_checks(forces=table, load=loads)
    slip(monkeypatch, move, role)
    assert f"cases.dead.{check}" in failed_checks(forces=table, load=loads)
