"""A frame that cannot stand, or cannot take what is imposed on it, is refused with what is wrong."""

import pytest
from helpers import dead, refusal
from pytest import approx
from structures.frame.same_frames import rescaled, turned
from structures.frame.typed_frames import chain, portal, roller

PUSH = [{"at": "B", "force": 10}]
PINS = {"A": "pin", "C": "pin"}
BY_COUNT = "enough by count, but in a critical form"

MECHANISMS = {
    "four hinges": (portal("pin", hinges=["B", "C"]), "joints B and C sway sideways, as A-B turns about A and C-D"),
    "two rollers": (portal("roller"), "the whole of it slides sideways; add a support"),
    "one pin": (portal({"D": "pin"}), "the whole of it turns about D"),
    "a loose arm": (portal({"A": "fixed"}, hinges=["B"]), "the part B-C and C-D turns about B"),
    "a roller that points at the pin": (portal({"A": "pin", "D": roller(0)}), "turns about A; it has members"),
    "three rollers that meet": (
        portal({"A": roller(45), "D": roller(135), "B": {"type": "roller", "direction": [3, -1]}}),
        "the whole of it turns about the point [3, 3]",
    ),
    "three parallel rollers": (portal(dict.fromkeys("ABD", roller(60))), "slides along a line at 150°"),
    "three hinges in line": (chain((0, 0), (3, 0), (7, 0), supports=PINS, hinges=["B"]), "joint B moves up and down"),
    "two hinges too many": (portal({"A": "fixed"}, hinges=["B", "C"]), "it can move in 2 ways"),
    "redundant in one place and loose in another": (
        chain((0, 0), (3, 0), (6, 0), (8, 0), supports={"A": "fixed", "B": "fixed"}, hinges=["C"]),
        "the part C-D turns about C",
    ),
}


@pytest.mark.parametrize("name", MECHANISMS)
def test_a_mechanism_is_refused_with_what_moves(name):
    frame, what_moves = MECHANISMS[name]
    message = refusal(frame=frame, load=PUSH)
    assert "is a mechanism: " in message
    assert what_moves in message


@pytest.mark.parametrize("length", [1e-3, 1, 1e4])
@pytest.mark.parametrize("name", ["three hinges in line", "three rollers that meet", "a roller that points at the pin"])
def test_a_critical_form_is_refused_in_any_units_and_at_any_slope(name, length):
    frame, _ = MECHANISMS[name]
    message = refusal(**rescaled(turned({"frame": frame, "load": PUSH}, 31), length=length, force=1))
    assert "mechanism" in message
    assert BY_COUNT in message


def test_the_centre_of_a_mechanism_is_in_the_users_coordinates():
    frame = chain((5000, 7000), (5004, 7000), supports={"A": roller(45), "B": roller(135)})
    assert "about the point [5,002, 7,002]" in refusal(frame=frame, load=PUSH)


def test_hinges_that_are_all_but_in_line_are_refused_and_a_shallow_arch_is_not():
    def arch(rise):
        return chain((0, 0), (5, rise), (10, 0), supports=PINS, hinges=["B"])

    assert "a mechanism, or too nearly one to be solved: joint B" in refusal(frame=arch(1e-6), load=PUSH)
    assert dead(frame=arch(0.01), load=PUSH)["reactions"]["A"]["fx"] == approx(10 * 10 / 4 / 0.01)


def test_a_kink_from_rounded_coordinates_is_not_taken_for_a_prop():
    frame = chain((0, 0), (3.333333, 1.666667), (10, 5), supports=PINS)
    message = refusal(frame=frame, load=PUSH)
    assert "A-B and B-C" in message
    assert "almost in line but not quite; give EA" in message
    assert dead(frame=frame | {"EI": 1e4, "EA": 1e6}, load=PUSH)["reactions"]["C"]["fy"] == approx(10 / 3, rel=1e-4)


def test_a_strain_in_members_that_are_held_and_cannot_stretch_asks_for_their_ea():
    frame = chain((0, 0), (3, 0), (7, 0), (7, 2), supports=PINS, EI=1e4, alpha=1e-5)
    warm = [{"temperature": 20, "on": "A-B"}]
    assert "A-B and B-C are held and cannot stretch; give them EA" in refusal(frame=frame, load=warm)
    case = dead(frame=frame | {"EA": {"B-C": 1e5}}, load=warm)
    assert case["members"]["A-B"]["end"]["N"] == approx(-1e-5 * 20 * 3 * 1e5 / 4)


def test_strains_that_fit_together_are_taken_by_members_that_cannot_stretch():
    frame = chain((0, 0), (3, 0), (7, 0), supports=PINS, EI=1e4)
    case = dead(frame=frame, load=[{"lack_of_fit": 0.01, "on": "A-B"}, {"lack_of_fit": -0.01, "on": "B-C"}])
    assert case["deflections"]["B"]["dx"] == approx(0.01)
    assert case["reactions"]["A"]["fx"] == 0


def test_a_settlement_that_would_bend_a_rigid_member_asks_for_its_ei():
    supports = {"A": "fixed", "B": {"type": "roller", "settlement": 0.01}}
    message = refusal(frame=chain((0, 0), (4, 0), (6, 0), supports=supports, EI=1e4, rigid=["A-B"]))
    assert "because A-B cannot give way to it; take a member out of rigid, and give it EI" in message
