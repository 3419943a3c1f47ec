"""The details of a bridge, against closed forms."""

import math

import pytest
from helpers import built_in, solved
from pytest import approx
from structures.details.samples import details


def report(*parts, changes=None):
    return solved(**details(*parts, changes=changes)).report()["details"]


def warnings(*parts, changes):
    return " ".join(solved(**details(*parts, changes=changes)).warnings)


def test_the_moments_of_two_planes_add_at_right_angles():
    pin = report("pin")["pin"]
    # At the rib: 3000 × 3/4 × 100 in the vertical plane, and 4000 × 1/2 × 100 in the horizontal.
    assert pin["moment"] == approx(
        {"size": math.hypot(225e3, 200e3), "vertical": 225e3, "horizontal": 200e3, "at": 100}
    )
    assert pin["plates"]["C"]["M"] == approx(math.hypot(75e3, 200e3))
    assert pin["shear"]["size"] == approx(math.hypot(2250, 2000))
    assert pin["stresses"] == approx(
        {
            "bending": math.hypot(225e3, 200e3) * 32 / (math.pi * 100**3),
            "shear": math.hypot(2250, 2000) / (math.pi * 50**2),
            "bearing": 4000 / (20 * 100),
        }
    )


def test_a_pin_on_three_webs_is_a_continuous_beam():
    members = {"shoe": {"at": [50, 250, 450], "thickness": 30}, "rib": {"at": [150, 350], "thickness": 40, "fy": -3200}}
    pin = report("pin", changes={"pin.members": members})["pin"]
    assert [pin["plates"][letter]["fy"] for letter in "ACE"] == approx([1600 * 5 / 16, 1600 * 22 / 16, 1600 * 5 / 16])
    assert pin["moment"] == approx({"size": 3 / 16 * 1600 * 200, "vertical": -60_000, "horizontal": 0, "at": 250})


def test_a_plate_may_hang_outside_those_that_hold_the_pin():
    members = {"fork": {"at": [0, 100], "thickness": 30}, "link": {"at": [160], "thickness": 30, "fx": 500}}
    pin = report("pin", changes={"pin.members": members})["pin"]
    assert [pin["plates"][letter]["fx"] for letter in "ABC"] == approx([300, -800, 500])
    assert pin["moment"]["size"] == approx(500 * 60)


def test_the_friction_circle_has_the_radius_r_sin_phi():
    assert report("pin")["pin"]["friction"] == approx({"radius": 30, "moment": 5000 * 30, "angle": 36.8699}, rel=1e-5)


def test_rollers_go_half_as_far_as_the_shoe():
    rollers = report("pin", "shoe")["shoe"]["rollers"]
    assert rollers == approx({"movement": 20, "tilt": math.degrees(0.4), "margin": 60, "given": 1200, "needed": 600})


def test_a_fixed_shoe_takes_a_horizontal_force_as_an_eccentricity():
    fixed = {"shoe.rollers": None, "pin.members.tie.fx": 4600}
    assert report("pin", "shoe", changes=fixed)["shoe"]["eccentricity"] == approx(200 * 600 / 3000)


def test_the_plates_of_a_connection_share_the_thrust_with_the_web():
    connection = report("pin", "connection")["connection"]
    assert connection["thrust"] == approx(5000)
    assert connection["rivets"] == approx({"count": 8, "force": 5000 * 15 / 40 / 8})


def test_a_diamond_splice_loses_one_hole_in_the_bar_and_three_in_the_covers():
    splice = report("splice")["splice"]
    assert [row["width"] for row in splice["rows"].values()] == approx([225, 200, 175])
    assert [row["bars"] for row in splice["rows"].values()] == approx([600e3, 500e3, 300e3])
    assert splice["stresses"] == approx({"bars": 600e3 / (225 * 20), "covers": 600e3 / (175 * 24)})
    assert splice["rivets"] == approx({"count": 6, "force": 50e3})


def test_a_hinge_bends_as_a_short_beam():
    hinge = report("hinge")["hinge"]
    inertia = 500 * 240**3 / 12 + 9 * 1600 * 50**2
    moment = 24_000 * inertia * 0.0005 / 300
    assert hinge["elastic"] == approx({"moment": moment, "eccentricity": moment / 1e6})
    assert hinge["kern"] == approx(inertia / (120 * (500 * 240 + 9 * 1600)))
    assert hinge["stresses"]["total"] == approx(1e6 / (2 * math.pi * 100**2 + 9 * 1600) + moment * 100 / inertia)


def test_spirals_that_interlock_count_their_overlap_once():
    core = report("hinge", changes={"hinge.spirals.spacing": 100})["hinge"]["core"]
    assert core["area"] == approx(100**2 * (4 * math.pi / 3 + math.sqrt(3) / 2))


def test_sound_parts_have_no_warning():
    assert warnings("pin", "shoe", "connection", "splice", "hinge", changes={}) == ""


@pytest.mark.parametrize(
    ("parts", "changes", "words"),
    [
        (["pin"], {"pin.allowable": {"bearing": 1.6}}, "plate C (tie) on the pin is 25 % over"),
        (["pin"], {"pin.allowable": {"bending": 1}}, "bending stress in the pin"),
        (["pin", "shoe"], {"shoe.rollers.allowable": 0.02}, "need 1,500 mm of length, and have 1,200 mm"),
        (["pin", "shoe"], {"shoe.rollers": None, "pin.members.tie.fx": 5500}, "outside the middle third"),
        (["pin", "shoe"], {"shoe.rollers": None, "pin.members.tie.fx": 8000}, "outside its base"),
        (["splice"], {"splice.rivets.allowable": 40e3}, "rivet of the splice is 25 % over"),
        (["splice"], {"splice.allowable": 140}, "covers of the splice, at row 3,"),
        (["hinge"], {"hinge.moment": 60e6}, "60 mm from its axis"),
        (["hinge"], {"hinge.allowable": 10}, "core of the hinge"),
    ],
)
def test_an_overstressed_part_is_a_result_with_a_warning(parts, changes, words):
    assert words in warnings(*parts, changes=changes)


def test_a_force_may_be_taken_from_an_arch():
    thrust = {"result": "cases.dead.thrust", "problem": "three-hinged"}
    keys = details("splice", changes={"splice.force": "H"})
    splice = solved(**keys, calculation=[{"lines": {"H": thrust}}]).report()["details"]["splice"]
    in_kilonewtons = built_in("three-hinged").report()["cases"]["dead"]["thrust"]
    assert splice["rows"]["1"]["bars"] == approx(1000 * in_kilonewtons)


def test_evanss_errata_quote_what_his_own_figures_give():
    notes = " ".join(check.note for check in built_in("evans-details").checks if check.status == "erratum")
    bending = 4_000_000 * 5.75 / 11_660
    assert f"{1.31 * 11 * 24_000 / 8120:.1f} rivets" in notes
    assert f"{1_426_000 / (16_240 * 4):.2f} rivets" in notes
    assert f"{1_260_000 * 0.2 * 11 / 2:,.0f}" in notes
    assert f"{8_550_000 / 1_260_000:.2f}" in notes
    assert f"{bending:,.0f} for the bending, and so {2240 + bending:,.0f}" in notes
