"""Beams under standing loads, against published answers and closed forms."""

import numpy as np
import pytest
from helpers import built_in, check, dead, drawn, refusal, solved
from pytest import approx
from structures.beam.beam_cases import beam, roller, simple, spans

import graphstat
from graphstat.structures.beam.construction import characteristic_points, funiculars, mohr


def upward(case):
    return [each["fy"] for each in case["reactions"].values()]


@pytest.mark.parametrize(
    ("settlements", "reactions"), [((0, 0), [57.417, 181.423, 51.161]), ((0.02, 0.01), [77.752, 139.300, 72.948])]
)
def test_two_spans_of_pycba_s_introduction(settlements, reactions):
    supports = {0: "pin", 7.5: ("roller", settlements[0]), 14.5: ("roller", settlements[1])}
    solution = solved(beam=beam(14.5, supports, EI=180_000), load=[{"distributed": 20}])
    case = solution.report()["cases"]["dead"]
    assert upward(case) == approx(reactions, abs=6e-4)
    assert [drawn(solution, f"cases.dead.reactions.{name}.fy") for name in "ABC"] == approx(reactions, abs=6e-4)
    assert case["deflections"]["B"]["dy"] == approx(-settlements[0])


@pytest.mark.parametrize(("name", "moment"), [("taleb-example-2", -5_342), ("taleb-example-3", -24_552)])
def test_taleb_s_examples(name, moment):
    solution = built_in(name)
    found = check(solution, "cases.dead.stations.B.M")
    assert (found.drawn, found.computed) == approx((moment, moment), abs=0.5)
    assert {each.status for each in solution.checks} == {"ok"}


@pytest.mark.parametrize(("at", "reactions"), [(10, [0, 10]), (13, [-3, 13]), (0, [10, 0])])
def test_a_load_on_a_support_or_an_end(at, reactions):
    assert upward(dead(beam=beam(13, {0: "pin", 10: "roller"}), load=[{"at": at, "force": 10}])) == approx(reactions)


def test_a_load_on_a_hinge_goes_to_the_cantilever():
    case = dead(beam=beam(10, {0: "fixed", 10: "roller"}, hinges=[4], EI=1e4), load=[{"at": 4, "force": 6}])
    assert (upward(case), case["reactions"]["A"]["m"]) == (approx([6, 0]), approx(24))
    sag, hinge = 6 * 4**3 / 3e4, case["deflections"]["hinge1"]
    assert (hinge["dy"], hinge["slope"], hinge["right"]["slope"]) == approx((-sag, -6 * 4**2 / 2e4, sag / 6))


def test_a_couple_makes_the_moment_jump_and_leaves_the_shear():
    case = dead(beam=simple(5), load=[{"at": 2.5, "moment": 10}])
    middle, diagrams = case["stations"]["mid-AB"], case["diagrams"]
    assert upward(case) == approx([2, -2])
    assert (middle["M"], middle["right"]["M"]) == approx((5, -5))
    assert diagrams["V"] == approx([2] * len(diagrams["x"]))
    assert [m for x, m in zip(diagrams["x"], diagrams["M"], strict=True) if x == 2.5] == approx([5, -5])


def test_a_couple_on_a_hinge_acts_to_its_left_and_says_so():
    solution = solved(beam=beam(10, {0: "fixed", 10: "roller"}, hinges=[4]), load=[{"at": 4, "moment": 6}])
    assert solution.report()["cases"]["dead"]["reactions"]["A"] == approx({"fx": 0, "fy": 0, "m": -6, "size": 0})
    assert "left" in solution.warnings[0]


def test_a_varying_load_given_from_right_to_left():
    case = dead(beam=simple(6), load=[{"distributed": [0, 10], "from": 6, "to": 0}])
    assert upward(case) == approx([20, 10])
    assert case["extremes"]["max"] == approx({"M": 10 * 36 / (9 * 3**0.5), "x": 6 - 6 / 3**0.5})


def test_loads_add_up():
    assert upward(dead(beam=simple(6), load=[{"distributed": 10}, {"distributed": 5}])) == approx([45, 45])


def test_a_hinge_keeps_symmetry():
    case = dead(beam=beam(10, {0: "fixed", 10: "fixed"}, hinges=[5]), load=[{"distributed": 9}])
    assert upward(case) == approx([45, 45])
    assert [case["stations"][name]["M"] for name in ("A", "hinge1", "B")] == approx([-112.5, 0, -112.5])


def test_a_load_that_changes_its_sign_is_a_couple():
    assert upward(dead(beam=simple(6), load=[{"distributed": [-12, 12]}])) == approx([-12, 12])


def test_an_inclined_load_is_shared_along_the_beam_by_the_pins():
    load = [{"at": 2, "force": 10, "angle": -30}]
    push = 10 * 3**0.5 / 2
    on_roller, on_pins = (dead(beam=beam(8, {0: "pin", 8: end}), load=load) for end in ("roller", "pin"))
    assert upward(on_roller) == approx([3.75, 1.25])
    assert [on_roller["stations"][name]["N"] for name in "AB"] == approx([push, 0])
    assert [on_pins["reactions"][name]["fx"] for name in "AB"] == approx([-0.75 * push, -0.25 * push])


@pytest.mark.parametrize(
    ("supports", "moments", "reactions"),
    [
        ({0: "fixed", 8: "fixed"}, [-1 / 12, -1 / 12], [1 / 2, 1 / 2]),
        ({0: "fixed", 8: "roller"}, [-1 / 8, 0], [5 / 8, 3 / 8]),
        ({0: "roller", 8: "fixed"}, [0, -1 / 8], [3 / 8, 5 / 8]),
        (
            {0: "pin", 8: "roller", 16: "roller", 24: "roller", 32: "roller"},
            np.array([0, -3, -2, -3, 0]) / 28,
            np.array([11, 32, 26, 32, 11]) / 28,
        ),
    ],
)
def test_the_handbook_coefficients_for_an_even_load(supports, moments, reactions):
    case = dead(beam=beam(max(supports), supports), load=[{"distributed": 3}])
    assert [case["stations"][name]["M"] / (3 * 64) for name in case["reactions"]] == approx(list(moments))
    assert np.array(upward(case)) / 24 == approx(reactions)


def test_the_fixed_points_of_equal_spans_are_ritter_s():
    found = solved(beam=spans(12, 1), load=[{"distributed": 1}]).drawing.cases["dead"].closed.fixed_points.fixed
    assert [found[span].x - span for span in (0, 1, 2, 11)] == approx([0, 1 / 5, 4 / 19, (3 - 3**0.5) / 6])


def test_points_of_contraflexure():
    case = dead(beam=beam(6, {0: "fixed", 6: "fixed"}), load=[{"distributed": 1}])
    assert case["contraflexure"] == approx([3 - 3**0.5, 3 + 3**0.5])


def test_a_fixed_end_that_settles():
    case = dead(beam=beam(5, {0: "fixed", 5: ("fixed", "10 mm")}, EI=2e4))
    assert (case["stations"]["A"]["M"], case["reactions"]["A"]["fy"]) == approx((-6 * 200 / 25, 12 * 200 / 125))


def test_settlement_only_tilts_a_determinate_beam_and_only_in_the_dead_case():
    keys = {"beam": beam(10, {0: "pin", 10: ("roller", 0.05)}, EI=1e4), "load": [{"case": "live", "distributed": 1}]}
    cases = solved(**keys).report()["cases"]
    assert (upward(cases["dead"]), cases["dead"]["deflections"]["A"]["slope"]) == ([0, 0], approx(-0.005))
    assert cases["live"]["deflections"]["B"]["dy"] == 0


def test_deflections_of_a_simple_beam():
    even = dead(beam=simple(8, EI=5e4), load=[{"distributed": 6}])
    assert even["greatest_deflection"] == approx({"dy": -5 * 6 * 8**4 / 384 / 5e4, "x": 4})
    assert even["deflections"]["A"]["slope"] == approx(-6 * 8**3 / 24 / 5e4)
    aside = dead(beam=simple(8, EI=5e4), load=[{"at": 6, "force": 20}])["greatest_deflection"]
    assert aside == approx({"dy": -20 * 2 * 60**1.5 / (9 * 3**0.5 * 8 * 5e4), "x": 20**0.5})


def test_a_stepped_cantilever():
    keys = beam(4, {0: "fixed"}, EI=1e4, stretches=[{"to": 2, "relative": 2}])
    solution = solved(beam=keys, load=[{"at": 4, "force": 3}])
    assert drawn(solution, "cases.dead.deflections.right-end.dy") == approx(-3 * 3 * 4**3 / 16 / 1e4)


def test_other_units_give_the_same_beam():
    keys = {
        "beam": beam("12 m", {}, EI="8e4 kN*m^2", hinges=["9 m"]),
        "load": [{"distributed": "7 kN/m"}, {"at": "500 cm", "force": "30 kN"}, {"at": "2 m", "moment": "9 kN*m"}],
    }
    keys["beam"]["supports"] = {
        "A": {"at": 0, "type": "fixed"},
        "B": {"at": "5000 mm", "type": "roller", "settlement": "4 mm"},
        "C": {"at": "12 m", "type": "roller"},
    }
    metric, imperial = dead(**keys), dead(units={"length": "ft", "force": "lb"}, **keys)
    assert np.array(upward(imperial)) * 4.4482216152605e-3 == approx(upward(metric))
    assert imperial["stations"]["B"]["V"] * 4.4482216152605e-3 == approx(metric["stations"]["B"]["V"])
    assert imperial["greatest_deflection"]["dy"] * 0.3048 == approx(metric["greatest_deflection"]["dy"])


def test_the_pole_changes_no_result():
    near, far, absurd = (solved(beam=spans(2, 6, pole_distance=h), load=[{"distributed": 10}]) for h in (7, 90, 1e-9))
    assert [each.drawing.cases["dead"].funiculars.distance.value for each in (near, far)] == [7, 90]
    assert [drawn(each, "cases.dead.stations.B.M") for each in (near, far, absurd)] == approx([-45] * 3)
    assert "pole distance" in absurd.warnings[0]


def test_a_limp_beam_is_warned_of():
    assert "Check EI" in solved(beam=simple(10, EI=20), load=[{"distributed": 10}]).warnings[0]


@pytest.mark.parametrize("size", [1e-6, 1, 1e6])
@pytest.mark.parametrize(
    ("supports", "hinges", "what"),
    [
        ({0: "pin", 2: "roller"}, [1], "the whole beam can fold at the hinge"),
        ({0: "pin", 2: "pin"}, [1], "can fold at the hinge"),
        ({0: "fixed"}, [1], "can turn about the hinge"),
        ({1: "pin"}, [], "can turn about A"),
        ({0: "roller", 2: roller(60)}, [], "can slide lengthwise"),
        ({0: roller(45), 1: "roller", 2: roller(135)}, [], "riding up or down at A and C"),
        ({0: "guided", 2: "guided"}, [], "can fall"),
        ({0: "pin", 2: roller(0)}, [], "can turn about A"),
        ({0: "guided", 2: "roller"}, [0.5, 1], "can fold at the hinges"),
        ({0: "fixed", 0.5: "pin", 1: "pin", 2: "roller"}, [1.25, 1.5], "can fold at the hinge"),
        ({}, [], "can fall"),
    ],
)
def test_a_mechanism_is_refused_with_what_moves(size, supports, hinges, what):
    keys = beam(2 * size, {x * size: kind for x, kind in supports.items()}, hinges=[x * size for x in hinges])
    message = refusal(beam=keys, load=[{"at": 0, "force": 1}])
    assert "mechanism" in message and what in message


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"beam": {"length": 5, "suports": {}}}, ["suports", "supports"]),
        ({"beam": beam(5, {0: "pin", 6: "roller"})}, ["beam.supports.B.at", "0 to 5"]),
        ({"beam": beam(5, {0: "pin", 1e-4: "roller"})}, ["beam.supports.B.at", "apart"]),
        ({"beam": simple(5, hinges=[5])}, ["beam.hinges", "end"]),
        ({"beam": beam(5, {0: "fixed", 5: ("pin", 0.01)})}, ["beam.EI", "settlement"]),
        ({"beam": beam(5, {0: "pin", 5: ("pin", 20)})}, ["settlement", "20 mm"]),
        ({"beam": simple(5, EI="3 kN")}, ["beam.EI"]),
        ({"beam": simple(5, stretches=[{"to": 3, "EI": 1}])}, ["beam.EI", "3 to 5"]),
        ({"beam": simple(5, stretches=[{"to": 3, "relative": 2}, {"from": 2, "relative": 3}])}, ["overlaps"]),
        ({"beam": spans(30, 1)}, ["beam.supports", "30"]),
        ({"beam": spans(19, 1), "moving": [{"name": "t", "axles": [1] * 26, "spacing": [1] * 25}]}, ["axles", "25"]),
        ({"beam": simple(5), "load": [{"at": 7, "force": 1}]}, ["load[1].at", "off the beam"]),
        ({"beam": simple(5), "load": [{"shrinkage": 1e-4}]}, ["shrinkage", "distributed"]),
        ({"beam": simple(5), "load": [{"at": 0, "force": 1, "count": 2001, "spacing": 0.001}]}, ["2,000"]),
        ({"beam": simple(5), "sheet": {"influence": ["midAB.M"]}}, ["sheet.influence", "mid-AB.M"]),
        ({"beam": simple(5), "sheet": {"deflections": True}}, ["sheet.deflections", "EI"]),
    ],
)
def test_bad_input_names_the_key_and_the_mend(keys, words):
    message = refusal(**keys)
    assert all(word in message for word in words), message


@pytest.mark.parametrize(
    ("module", "name", "failing"),
    [(characteristic_points, "moment_area", "stations.B.M"), (mohr, "moment_area", "deflections.mid-AB.dy")],
)
def test_a_broken_construction_fails_its_check(monkeypatch, module, name, failing):
    def wrong(*arguments):
        area, moment = funiculars.moment_area(*arguments)
        return area * 1.0001, moment

    monkeypatch.setattr(module, name, wrong)
    solution = graphstat.solve(graphstat.build(beam=spans(2, 6, EI=1e4), load=[{"distributed": 10}]))
    assert check(solution, f"cases.dead.{failing}").status == "failed"
    assert solution.report()["cases"]["dead"]["stations"]["B"]["M"] == approx(-45)
