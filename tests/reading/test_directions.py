"""A force by its parts, and a direction without an angle."""

import math

import pytest
from helpers import refusal
from pytest import approx
from structures.test_common_faults import ANY_FRAME, LOADED, PIN, ROLLER, STRUCTURES, TRUSS, keys

import graphstat

DOWN_AND_RIGHT = -math.degrees(math.atan2(4, 3))


def loads(kind, **load):
    problem = graphstat.build(**keys(kind, {"at": STRUCTURES[kind][1], **load}))
    case = problem.cases[0]
    return case.on_members if kind == ANY_FRAME else case.loads


def parts(kind, **load):
    [single] = loads(kind, **load)
    return single.fx, single.fy


@pytest.mark.parametrize("kind", LOADED)
def test_every_spelling_of_an_inclined_force_gives_its_parts(kind):
    assert parts(kind, fx=3, fy="-4000 N") == approx((3, -4))
    assert parts(kind, force=5, direction=[6, -8]) == approx((3, -4))
    assert parts(kind, force=-5, direction=["-3 m", "400 cm"]) == approx((3, -4))
    assert parts(kind, force=5, angle=DOWN_AND_RIGHT) == approx((3, -4))
    assert parts(kind, fy=-4) == (0, -4)
    assert parts(kind, fx=3) == (3, 0)


def test_parts_and_directions_serve_rows_of_loads_and_their_images():
    arch = keys("arch", {"at": 1, "fx": 3, "fy": -4, "count": 2, "spacing": 1, "mirror": True})
    found = [(load.x, load.fx, load.fy) for load in graphstat.build(**arch).cases[0].loads]
    assert found == [approx(each) for each in [(1, 3, -4), (9, -3, -4), (2, 3, -4), (8, -3, -4)]]
    truss = keys("truss", {"places": ["C", "D"], "forces": [5, 10], "direction": [3, -4]})
    assert [(load.fx, load.fy) for load in graphstat.build(**truss).cases[0].loads] == [(3, -4), (6, -8)]


@pytest.mark.parametrize(
    ("load", "said"),
    [
        ({"fx": 3, "force": 5}, "load[1].force = 5: fx and fy give both the size and the direction"),
        ({"fy": 3, "angle": 5}, "load[1].angle = 5: fx and fy give both"),
        ({"fy": 3, "direction": [1, 1]}, "load[1].direction = [1, 1]: fx and fy give both"),
        ({"fy": 3, "forces": [1]}, "fx and fy give one force"),
        ({"fy": 3, "moment": 1}, "this load is already a force"),
        ({"force": 3, "angle": 5, "direction": [1, 1]}, "angle gives the direction already"),
        ({"force": 3, "direction": [0, 0]}, "[0, 0] points nowhere"),
        ({"force": 3, "direction": 30}, "for degrees, use angle"),
        ({"force": 3, "direction": "down"}, "give a step [dx, dy]"),
        ({"direction": [1, 1]}, "say what the load is"),
    ],
)
def test_keys_that_conflict_are_refused(load, said):
    assert said in refusal(**keys("arch", {"at": 3, **load}))


@pytest.mark.parametrize("kind", ["forces", "truss"])
def test_a_roller_takes_a_direction_and_a_pin_does_not(kind):
    def problem(pin, roller):
        if kind == "truss":
            supports = {"A": {"type": "pin", **pin}, "B": {"type": "roller", **roller}}
            return {"truss": TRUSS | {"supports": supports}, "load": [{"at": "C", "force": 8}]}
        return {"forces": {"supports": {"A": PIN | pin, "B": ROLLER | roller}}, "load": [{"at": [5, 0], "force": 8}]}

    report = graphstat.solve(graphstat.build(**problem({}, {"direction": [-3, 4]}))).report()
    reaction = report["cases"]["dead"]["reactions"]["B"]
    assert (reaction["fx"], reaction["fy"]) == approx((-3, 4))
    assert "supports.A.direction = [0, 1]: a pin's reaction" in refusal(**problem({"direction": [0, 1]}, {}))
    assert "keep one of the two" in refusal(**problem({}, {"direction": [0, 1], "angle": 90}))
