"""After a drag in Chromium, the forces of a truss's lesson are Python's for the moved problem."""

import copy
import math
import tomllib

import pytest
from helpers import built_in, solved
from structures.truss.shapes import AWKWARD, KINDS, SIMPLY, TRIANGLE, girder, random_truss, truss

import graphstat
from graphstat import catalogue
from graphstat.structures.engines import scenes


def one_by_one(name):
    """The keys of a problem, with a table for the load at each joint."""
    keys = copy.deepcopy(AWKWARD[name]) if name in AWKWARD else tomllib.loads(catalogue.text(name))
    problem = graphstat.build(**keys)
    loads = {
        problem.structure.joints[load.joint].name: (math.hypot(load.fx, load.fy), math.atan2(load.fy, load.fx))
        for load in problem.cases[0].loads
    }
    return keys["truss"], {at: {"at": at, "force": f, "angle": math.degrees(a)} for at, (f, a) in loads.items()}


@pytest.mark.parametrize(
    ("name", "joint", "loaded"),
    [
        ("pratt", "J", "C"),
        ("fink", "N", "D"),
        ("braced-truss", "G", "B"),
        ("complex", "C", "E"),
        ("inner-load", "B", "D"),
    ],
)
def test_the_forces_follow_a_joint_and_a_load(opened, name, joint, loaded):
    table, loads = one_by_one(name)
    lesson = opened(solved(truss=table, load=list(loads.values())))
    start = lesson.readings
    table["joints"][joint] = lesson.drag(f"Joint {joint}", 14, -22)
    loads[loaded]["force"], loads[loaded]["angle"] = lesson.drag(f"Load at {loaded}", -30, 8)
    assert lesson.readings != pytest.approx(start)
    assert len(start) > len(table["bars"])
    lesson.assert_agrees(truss=table, load=list(loads.values()))


def test_a_flattened_truss_is_a_mechanism_and_turns_inside_out(opened):
    keys = truss(TRIANGLE | {"C": [4, 1]}, "A-B B-C C-A", SIMPLY, ("C", 30))
    lesson = opened(solved(**keys))
    tie = lesson.page.locator('[data-role="bar"][data-pair="bar-1"]')
    pulled = [bool(line.get_attribute("d")) for line in tie.all()]
    assert lesson.nudge("Joint C", "Shift+ArrowDown", "Shift+ArrowDown") == [4, 0]
    assert "mechanism" in lesson.text("#notice")
    assert set(lesson.readings.values()) == {None}
    lesson.assert_sound()
    keys["truss"]["joints"]["C"] = lesson.nudge("Joint C", "Shift+ArrowDown")
    lesson.assert_agrees(**keys)
    assert (pulled, [bool(line.get_attribute("d")) for line in tie.all()]) == (
        [True, False, False],
        [False, True, False],
    )


def test_pointing_at_a_bar_lights_its_force(opened):
    lesson = opened(built_in("pratt"))
    (x0, y0), (x1, y1) = lesson.middle("Joint H"), lesson.middle("Joint C")
    lesson.page.mouse.move((x0 + x1) / 2, (y0 + y1) / 2)
    lit = lesson.page.evaluate(
        "[...document.querySelectorAll('.lit')].filter((e) => e.getAttribute('d')).map((e) => ({...e.dataset}))"
    )
    assert sorted((each["role"], each["pair"]) for each in lit) == [("bar", "bar-18"), ("bar-force", "bar-18")]


def test_a_load_goes_from_joint_to_joint(opened):
    """The chord has the moment at D over the depth, and the diagonal √2 times the shear of its panel."""
    lesson = opened(built_in("pratt"))
    lesson.show("Influence lines")
    for chord, shear in ((-1, 2 / 3), (-0.5, -1 / 6), (0, 0)):
        lesson.nudge("Place of the load", "ArrowLeft")
        assert lesson.readings == pytest.approx({"influence.bars.I-J": chord, "influence.bars.H-C": shear * 2**0.5})
    lesson.assert_sound()


@pytest.mark.parametrize("kind", KINDS)
def test_every_board_starts_with_the_forces_of_the_sheet(kind):
    compared = 0
    for seed in (2, 4):
        solution = solved(**random_truss(kind, seed))
        checks = {check.name: check for check in solution.checks}
        for reading in (reading for scene in scenes(solution)[:1] for reading in scene.readings):
            compared += 1
            check = checks[reading.name]
            assert reading.value.value == pytest.approx(check.computed, abs=1e-9 * check.scale)
    assert compared > 10


def test_a_truss_too_large_to_drag_has_no_board():
    assert scenes(solved(**girder(21))) == []
