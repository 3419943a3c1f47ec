"""Each construction for coplanar forces is broken in turn, and its own check fails."""

import pytest
from slips import failed_checks, slip
from structures.forces.random_problems import guided, line, pin, roller

PARALLEL = [{"at": [2, 0], "force": 10}, {"at": [7, 0], "force": 20}]
MEETING = [{"at": [2, 0], "force": 10}, {"at": [7, 0], "force": 20, "angle": -135}]
BEAM = {"supports": {"A": pin(0, 0), "B": roller(10, 0)}}
THREE_ROLLERS = {"supports": {"A": roller(0, 0, 45), "B": roller(4, 0), "C": roller(10, 0, 135)}}
TWO_ROLLERS = {"supports": {"A": roller(2, 0, 45), "B": roller(2, 0, 135)}}
FIXED = {"supports": {"A": {"at": [0, 0], "type": "fixed"}}}
GUIDED = {"supports": {"A": guided(0, 1), "B": roller(10, 0, 60)}}
PARALLEL_ROLLERS = {"supports": {"A": roller(0, 0), "B": roller(10, 0)}}
TWO_LINES = {"resolve": {"u": {"angle": 20}, "v": {"angle": 130}}}
THREE_LINES = {"resolve": {"a": line(0, 0, 45), "b": line(4, 0, 90), "c": line(10, 0, 135)}}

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
    "meeting of a guide and a roller": (GUIDED, PARALLEL, "intersect", "pin", "reactions.A.m"),
    "closing line of parallel rollers": (PARALLEL_ROLLERS, PARALLEL, "intersect", "closing-ray", "reactions.B.fy"),
    "one support": ({"supports": {"A": pin(2, 5)}}, PARALLEL[:1], "lay_off", "load-line", "reactions.A.fy"),
    "two components": (TWO_LINES, PARALLEL[:1], "intersect", "reaction", "components.u.along"),
    "three components": (THREE_LINES, PARALLEL, "intersect", "meeting", "components.b.along"),
}


@pytest.mark.parametrize(("table", "loads", "move", "role", "check"), BREAKS.values(), ids=BREAKS)
def test_a_broken_construction_fails_its_own_check(table, loads, move, role, check, monkeypatch):
    assert not failed_checks(forces=table, load=loads)
    slip(monkeypatch, move, role)
    assert f"cases.dead.{check}" in failed_checks(forces=table, load=loads)
