"""What a rib's checks, warnings and lettered sums say, and that awkward ribs pass them."""

import re
from pathlib import Path
from runpy import run_path

import numpy as np
import pytest
from claims_walk import walk
from helpers import built_in, built_in_sheets, check, solved, words
from pytest import approx
from shaky_hand import not_drawn

import graphstat
from graphstat.analysis.summary import summarise
from graphstat.constructions.combinations import factors_by_sign
from graphstat.lessons.stepping import Stepper
from graphstat.model.combinations import CaseOrdinates, Combination
from graphstat.numerics.combinations import worst_factors

awkward_rib = run_path(str(Path(__file__).with_name("awkward_ribs.py")))["awkward_rib"]
THREE = {"span": 40, "rise": 8, "supports": "three-hinged"}


def lettering(solution):
    return " ".join(words(sheet) for sheet in graphstat.draw(solution))


@pytest.mark.parametrize("supports", ["two-hinged", "one-hinged", "fixed"])
@pytest.mark.parametrize("knee", [-1.81, -1.8127, -1.81274])
def test_a_nearly_straight_sloping_frame_keeps_its_figures(supports, knee):
    points = [[0, 0], [3.12, knee], [3.58, -2.08]]
    frame = {"points": points, "supports": supports, "section": {"width": 0.1, "depth": 0.2}, "divisions": 12}
    reactions = solved(frame=frame, load=[{"distributed": 5}]).report()["cases"]["dead"]["reactions"]
    assert reactions["A"]["fy"] + reactions["B"]["fy"] == approx(5 * 3.58)


@pytest.mark.parametrize("seed", [2, 19, 76, 329, 368, 513])
def test_awkward_ribs_pass_their_checks(seed):
    checks = graphstat.solve(graphstat.build(**awkward_rib(seed))).checks
    assert [each.name for each in checks if each.status == "failed"] == []


def test_the_sum_for_unequal_springings_has_its_signs():
    arch = {"span": 40, "rise": 4, "right_springing": -10, "supports": "two-hinged"}
    solution = solved(arch=arch, load=[{"distributed": 10}])
    assert "ΣyQ = −3.564 × 60 + 569.2 = 355.4" in lettering(solution)


def test_the_sums_of_a_sloping_rib_that_shortens_are_true():
    arch = {"span": 40, "rise": 4, "right_springing": -10, "divisions": 6, "section": {"I": 0.04, "A": 0.5}}
    solution = solved(arch=arch | {"supports": "fixed"}, moving=[{"name": "m", "axles": [9], "lane": 2}])
    assert walk(solution.problem, solution).faults == []


def test_a_pin_and_a_roller_get_no_check_of_what_they_cannot_carry():
    solution = solved(arch=THREE | {"tie": {}}, load=[{"at": 10, "force": 80}, {"distributed": 1}])
    names = {each.name for each in solution.checks}
    assert not names & {f"cases.dead.reactions.{end}.{part}" for end in "AB" for part in ("fx", "m")}
    assert solution.report()["cases"]["dead"]["reactions"]["B"] == approx({"fx": 0, "fy": 40, "m": 0, "size": 40})
    assert not_drawn(solution.problem, solution) == []


def test_a_three_hinged_arch_that_only_warms_has_no_forces_to_check():
    arch = THREE | {"E": 3e7, "alpha": 1e-5, "section": {"width": 1, "depth": 1}}
    solution = solved(arch=arch, load=[{"temperature": 20}])
    assert not_drawn(solution.problem, solution) == []


def test_what_cannot_fail_is_still_compared_with_a_figure_that_is_printed_for_it():
    printed = {"quantity": "cases.dead.reactions.A.m", "value": "0 kip*ft"}
    solution = solved(arch=THREE, load=[{"at": 10, "force": 80}], printed=[printed])
    assert check(solution, "cases.dead.reactions.A.m (printed)").drawn == 0


@pytest.mark.parametrize("miss", [1e-6, 3e-7, -1e-6])
def test_a_hinge_that_is_a_hair_from_the_end_of_a_strip_fails_no_check(miss):
    solution = solved(arch=THREE | {"hinge": 20 - miss}, load=[{"distributed": 10}])
    assert solution.report()["cases"]["dead"]["thrust"] == approx(250)


def test_a_reaction_has_a_size():
    solution = solved(arch=THREE, load=[{"at": 20, "force": 80}])
    assert check(solution, "cases.dead.reactions.A.size").drawn == approx(np.hypot(100, 40))


def test_under_a_sideways_load_both_reactions_are_named_and_their_mean_is_not_h():
    solution = solved(arch=THREE, load=[{"at": 20, "force": 30, "angle": 0}, {"at": 20, "force": 80}])
    summary = {each.words: each.value for each in summarise(solution).results}
    assert (summary["Horizontal reaction at A"], summary["Horizontal reaction at B"]) == approx((85, -115))
    assert "Horizontal thrust" not in summary
    assert solution.report()["cases"]["dead"]["thrust"] == approx(100)
    assert not re.search(r"\bH(,| =)", lettering(solution))


def test_a_case_with_no_sheet_has_both_its_horizontal_reactions_among_the_checks():
    loads = [{"distributed": 1}, {"case": "wind", "at": 20, "force": 30, "angle": 0}]
    text = lettering(solved(arch=THREE, load=loads, cases={"wind": {"draw": False}}))
    assert "Reaction Ax −15.00" in text
    assert "Reaction Bx −15.00" in text


def test_two_hinges_under_a_sideways_load_say_which_reaction_h_is():
    solution = solved(arch=THREE | {"supports": "two-hinged"}, load=[{"at": 20, "force": 30, "angle": 0}])
    assert re.search(r"H = −Bx = [^=]*=[^=]*= 15 kN", lettering(solution))


def test_like_rows_of_checks_are_told_apart():
    text = words(built_in_sheets("taleb")[0])
    assert "Reaction Ay, dead" in text
    assert "Reaction Ay, Fairhurst" in text


def test_the_figures_of_unloaded_cases_are_stepped_in_their_order():
    sheet = built_in_sheets("fixed")[1]
    figures = [group.name for group in sheet.groups for _ in group.marks]
    marks = Stepper(built_in("fixed")).stepped(sheet).marks
    last = {figure: each.step for figure, each in zip(figures, marks, strict=True) if each.mark.role == "diagram"}
    assert 0 < last["moment-1"] < last["moment-2"]


def portal(side, **keys):
    points = [[0, 0], [0, 6], [6, 6], [6, 0]]
    frame = {"points": points, "supports": "fixed", "E": "200 GPa", "section": {"width": side, "depth": side}}
    return solved(frame=frame, **keys).warnings


def test_a_portal_that_sways_too_far_is_warned_of():
    # It sways by 5 P h³ / 84 E I.
    [warning] = portal(0.01, load=[{"at": [0, 6], "force": 10, "angle": 0}])
    assert "In the case dead the frame moves by 770 m" in warning
    assert "small movements only" in warning
    assert portal(0.2, load=[{"at": [0, 6], "force": 10, "angle": 0}]) == ()


def test_so_is_one_that_sags_too_far_under_a_moving_load():
    [warning] = portal(0.01, moving=[{"name": "crane", "axles": [10]}])
    assert warning.startswith("Under crane the frame moves by")


def test_places_and_factors_that_are_equally_bad_fail_no_check():
    arch = THREE | {"supports": "two-hinged", "divisions": 8}
    moving = {"name": "m", "axles": [10, 10], "spacing": [20]}
    loads = [{"case": "left", "at": 10, "force": 80}, {"case": "right", "at": 30, "force": 80}]
    combination = {"name": "c", "factors": {"left": [1, -1], "right": [-1, 1], "m": 1}, "one_of": [["left", "right"]]}
    solution = solved(arch=arch, load=loads, moving=[moving], combination=[combination])
    assert solution.report()["combinations"]["c"]["stations"]["crown"]["max"]["factors"]["right"] == 0


def test_the_envelope_of_a_combination_has_the_worse_side_of_a_jump():
    # A couple of 100 at the quarter point: Ay = 2.5 and H = −6.25, so M falls there from 62.5 to −37.5.
    combination = {"name": "c", "factors": {"dead": 1}}
    [combined] = solved(arch=THREE, load=[{"at": 10, "moment": 100}], combination=[combination]).drawing.combinations
    assert (combined.bounds.max(), combined.bounds.min()) == approx((62.5, -37.5))


@pytest.mark.parametrize("sign", [1, -1])
def test_the_two_routes_choose_the_same_factors_even_among_equals(sign):
    random = np.random.default_rng(1)
    factors = {"a": (1.0, 1.5), "b": (0.0, 1.0, -1.0), "c": (-1.0, 2.0), "d": (1.0,)}
    combination = Combination("c", factors, one_of=(("c", "a"),), eccentricity={"b": 0.5, "c": 1.0})
    diagrams = {name: CaseOrdinates(*random.integers(-3, 4, (2, 500)).astype(float)) for name in factors}
    drawn = factors_by_sign(combination, diagrams, sign, noise=1e-9)
    computed = worst_factors(combination, diagrams, sign, noise=1e-9)
    for name, diagram in diagrams.items():
        assert list(drawn[name].factor) == list(computed[name].factor)
        moments = [each.factor * (diagram.M + each.shift * diagram.N) for each in (drawn[name], computed[name])]
        assert moments[0] == approx(moments[1])
