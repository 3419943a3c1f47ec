"""A beam may lie anywhere. Its places are given, reported and lettered in the user's coordinates."""

import re

import pytest
from boards import DraggedBoard
from claims_walk import walk
from helpers import refusal, solved, words
from pytest import approx
from released.record import leaves
from structures.beam.beam_cases import beam

import graphstat
from graphstat.cli import main

PLACES = {"x", "contraflexure", "divides"}


def problem(x=0, **more):
    supports = {x: "fixed", x + 6.1: "roller", x + 11: "pin"}
    stiffer = [{"from": x + 4, "to": x + 8.3, "relative": 2}]
    return {
        "beam": beam(12, supports, origin=x, hinges=[x + 2], EI=4e4, stretches=stiffer),
        "load": [
            {"at": x + 3.3, "force": 20, "angle": -60, "mirror": True},
            {"distributed": [4, 9], "from": x + 11.7, "to": x + 0.4},
        ],
        "stations": {"S": x + 7.7},
        **more,
    }


def assert_shifted_by(shift, moved, at_zero):
    shifted = dict(leaves(moved.results))
    for path, value in leaves(at_zero.results):
        last_key = next(part for part in reversed(path) if isinstance(part, str))
        assert shifted[path] - shift * (last_key in PLACES) == approx(value, rel=1e-7, abs=1e-8), path


@pytest.mark.parametrize("x", [-6, 432_100])
def test_a_shifted_twin_has_the_same_forces_at_shifted_places(x):
    assert_shifted_by(x, solved(**problem(x)), solved(**problem()))


def test_a_moving_load_on_a_shifted_twin():
    def bridge(x):
        moving = [{"name": "t", "axles": [50, 50], "spacing": [2], "panel": 5, "at": [x + 1.1]}]
        return solved(beam=beam(10, {x: "pin", x + 10: "roller"}), moving=moving)

    assert_shifted_by(432_100, bridge(432_100), bridge(0))


@pytest.mark.parametrize("left", [100, -3])
def test_supports_that_stand_the_whole_length_apart_need_no_origin(left):
    case = solved(beam=beam(6, {left: "pin", left + 6: "roller"}), load=[{"distributed": 10}]).results["cases"]["dead"]
    assert case["extremes"]["max"] == approx({"M": 10 * 36 / 8, "x": left + 3})


def test_an_origin_may_give_the_level_too():
    keys = {"beam": beam(6, {10: "pin", 14: "roller"}, origin=[10, 3.5]), "load": [{"at": [12, 3.5], "force": 8}]}
    station = solved(**keys).results["cases"]["dead"]["stations"]["mid-AB"]
    assert (station["x"], station["y"], station["M"]) == approx((12, 3.5, 8))
    keys["load"][0]["at"] = [12, 0]
    assert "lies along y = 3.5" in refusal(**keys)


def test_refusals_name_the_user_s_places_and_the_key_that_mends():
    assert "as origin in [beam]" in refusal(beam=beam(8, {100: "pin", 106: "roller"}))
    assert "x = 3 is off the beam; give an x from 100 to 112" in refusal(**problem(100, stations={"S": 3}))
    assert "fold at the hinge at x = 103" in refusal(beam=beam(6, {100: "pin", 106: "roller"}, hinges=[103]))
    assert "figures are lost" in refusal(beam=beam(6, {1e12: "fixed"}, origin=1e12))


def test_a_far_beam_is_lettered_in_the_user_s_coordinates_and_claims_nothing_false():
    solution = solved(**problem(432_100, sheet={"deflections": False}))
    lettered = " ".join(words(sheet) for sheet in graphstat.draw(solution))
    assert all(place in lettered for place in ("432,106.1", "432,107.7", "432,103.3"))
    assert walk(solution.problem, solution).faults == []


def test_the_board_of_a_shifted_beam_agrees_and_tells_the_user_s_places():
    keys = {"beam": beam(6, {20: "pin", 26: "roller"}), "load": [{"at": 22, "force": 10}]}
    board = DraggedBoard(solved(**keys))
    board.assert_agrees(**keys)
    assert [board.value(board.handle(name).says[1]) for name in ("Place of P1", "Support B")] == approx([22, 26])


def test_an_exercise_on_a_far_beam_moves_its_load_and_states_the_user_s_places(tmp_path):
    file = tmp_path / "far.toml"
    file.write_text(
        """
        load = [{ at = 432102.5, force = 20 }, { distributed = 3, from = 432104.1 }]
        [beam]
        length = 6
        supports = { A = { at = 432100, type = "pin" }, B = { at = 432106, type = "roller" } }
        """
    )
    with pytest.raises(SystemExit, match="0"):
        main(["exercise", str(file), "--count", "1", "-o", str(tmp_path)])
    question = (tmp_path / "far-question-001.svg").read_text(encoding="utf-8")
    assert ">x = 432,104.1 to 432,106<" in question
    assert re.search(r">x = 432,10[23](\.\d)?<", question)
