"""Temperature, lack of fit, moved supports and springs, against a published answer and closed forms."""

import math

import pytest
from helpers import dead, solved
from pytest import approx
from structures.truss.shapes import SIMPLY, TRIANGLE, truss

import graphstat

SQUARE = {"A": [0, 0], "B": [4, 0], "C": [4, 4], "D": [0, 4]}
BRACED_SQUARE = truss(SQUARE, "A-B B-C C-D D-A A-C B-D", SIMPLY, EA=2e5, alpha=1e-5)


def movement(case, joint):
    return case["deflections"][joint]["dx"], case["deflections"][joint]["dy"]


def test_example_a_of_frame3dd():
    """H. P. Gavin, Frame3DD, example A, recomputed with pinned joints. Its joint 8 is moved 0.1 in to the right."""
    joints = {str(k + 1): [120 * k, 0] for k in range(7)} | {str(k + 7): [120 * k, 120] for k in range(1, 6)}
    bars = "1-2 2-3 3-4 4-5 5-6 6-7 8-9 9-10 10-11 11-12 2-8 3-9 4-10 5-11 6-12 1-8 2-9 4-9 4-11 6-11 7-12"
    supports = {"1": "pin", "7": "roller", "8": {"type": "roller", "angle": 0, "movement": [0.1, 0]}}
    loads = zip("23456", (10, 20, 20, 10, 20), strict=True)
    case = dead(**truss(joints, bars, supports, *loads, EA=290_000), units={"length": "in", "force": "kip"})
    assert case["bars"]["1-2"] == approx(28.383, abs=5e-4)
    assert case["reactions"]["8"]["fx"] == approx(-11.941, abs=5e-4)
    assert case["deflections"]["8"]["dx"] == approx(0.1)


def test_a_warmed_bar_between_two_pins_is_pushed_and_does_not_move():
    keys = truss({"A": [0, 0], "B": [3, 4]}, "A-B", {"A": "pin", "B": "pin"}, EA=2e5, alpha=1e-5)
    case = dead(**keys | {"load": [{"temperature": 30}]})
    assert case["bars"]["A-B"] == approx(-2e5 * 1e-5 * 30)
    assert movement(case, "B") == (0, 0)


@pytest.mark.parametrize("cut", ["A-C", "B-D", "A-B"])
def test_a_diagonal_that_is_too_short_strains_a_braced_square_whichever_bar_is_cut(cut):
    """Its unit diagram has 1 in both diagonals and −1/√2 in the sides, so Σ n² L is 2 L (1 + √2)."""
    table = BRACED_SQUARE["truss"] | {"redundants": [cut]}
    bars = dead(truss=table, load=[{"lack_of_fit": "-2 mm", "on": "C-A"}])["bars"]
    pull = 0.002 * 2e5 / (8 * (1 + math.sqrt(2)))
    assert [bars["A-C"], bars["B-D"], bars["C-D"]] == approx([pull, pull, -pull / math.sqrt(2)])


def test_a_truss_that_is_free_to_expand_grows_to_a_like_shape_with_no_force():
    solution = solved(**BRACED_SQUARE | {"load": [{"temperature": 25}]})
    case = solution.report()["cases"]["dead"]
    assert set(case["bars"].values()) == {0}
    assert movement(case, "C") == approx((0.001, 0.001))
    assert not solution.warnings
    [sheet] = graphstat.draw(solution)
    assert "williot-diagram" in [group.name for group in sheet.groups]


def test_moved_supports_carry_a_determinate_truss_along_and_need_no_stiffness():
    supports = {"A": {"type": "pin", "movement": [0.002, 0]}, "B": {"type": "roller", "settlement": "8 mm"}}
    case = dead(**truss(TRIANGLE, "A-B B-C C-A", supports))
    assert set(case["bars"].values()) == {0}
    assert movement(case, "C") == approx((0.002 + 3 * 0.001, -4 * 0.001))  # it turns by 0.008/8 about A


def test_a_spring_shares_a_load_with_the_bars_as_their_stiffnesses():
    """Two struts of length 5 and rise 3 resist the sinking of C by 2 × EA/5 × (3/5)²."""
    supports = {"A": "pin", "B": "pin", "C": {"type": "spring", "stiffness": 5_600}}
    case = dead(**truss(TRIANGLE, "B-C C-A", supports, ("C", 100), EA=1e5))
    assert case["reactions"]["C"]["fy"] == approx(100 * 5_600 / (5_600 + 14_400))
    assert movement(case, "C") == approx((0, -100 / 20_000))


def test_supports_move_in_the_dead_case_alone():
    supports = {"A": "pin", "B": {"type": "pin", "movement": [0.004, 0]}}
    keys = truss(TRIANGLE, "A-B B-C C-A", supports, EA=1e5) | {"load": [{"case": "wind", "at": "C", "fx": 8}]}
    cases = solved(**keys).report()["cases"]
    assert cases["dead"]["bars"]["A-B"] == approx(1e5 * 0.004 / 8)
    assert cases["wind"]["bars"]["A-B"] == 0


@pytest.mark.parametrize(
    ("support", "words"),
    [
        ({"type": "roller", "movement": [0.01, 0]}, "only in the direction in which it slides"),
        ({"type": "roller", "settlement": 0.01}, "give EA to find how far"),
        ({"type": "spring", "stiffness": 100}, "a spring changes no force"),
    ],
)
def test_a_key_that_changes_no_result_brings_a_warning(support, words):
    [warning] = solved(**truss(TRIANGLE, "A-B B-C C-A", {"A": "pin", "B": support}, ("C", 10))).warnings
    assert words in warning
