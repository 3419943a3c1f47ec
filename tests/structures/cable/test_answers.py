"""Cables against closed forms, against statics done here, and against the faults that other tools have."""

import math
from itertools import pairwise

import pytest
from awkward_cables import CABLES, CHAIN, cable, point
from helpers import assert_sound, built_in, built_in_sheets, check, dead, drawn, refusal, solved, words
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from strategies import steps

import graphstat
from graphstat.geometry import Construction
from graphstat.structures.cable.construction import trials


def corners(case, a=(0, 0)):
    return [a, *((segment["x"], segment["y"]) for segment in case["segments"].values())]


@pytest.mark.parametrize("fixed", [{"through": [4, -3]}, {"thrust": 20}, {"length": 10}])
def test_one_load_makes_two_triangles_of_3_4_5(fixed):
    case = dead(**cable([point(4, 30)], ((0, 0), (8, 0)), **fixed))
    assert (case["thrust"], case["max_tension"], case["sag"], case["length"]) == approx((20, 25, 3, 10))
    assert case["reactions"]["A"] == approx({"fx": -20, "fy": 15, "m": 0, "size": 25})
    assert case["reactions"]["B"] == approx({"fx": 20, "fy": 15, "m": 0, "size": 25})


def test_thrust_times_sag_is_the_moment_in_a_beam():
    case = built_in("cable").report()["cases"]["dead"]
    loads = {7: 20, 15: 35, 22: 15, 29: 25}

    def moment(x):
        return sum(load * min(x, at) * (36 - max(x, at)) / 36 for at, load in loads.items())

    assert case["thrust"] == approx(moment(15) / (6 + 4 * 15 / 36))
    assert [case["thrust"] * (x / 9 - y) for x, y in corners(case)[1:-1]] == approx([moment(x) for x in loads])


def test_an_even_deck_hangs_in_a_parabola():
    solution, slope = built_in("footbridge-cable"), 4 * 10 / 80
    case = solution.report()["cases"]["dead"]
    assert case["thrust"] == drawn(solution, "cases.dead.thrust") == approx(6 * 80**2 / 8 / 10, rel=1e-9)
    assert case["length"] == approx(40 * (math.hypot(1, slope) + math.asinh(slope) / slope), rel=1e-9)
    assert case["stations"]["quarter"] == approx({"x": 20, "y": 4.5, "sag": 7.5, "N": math.hypot(480, 120)})


@pytest.mark.parametrize("fixed", ["through", "thrust", "length"])
@pytest.mark.parametrize(("left", "right"), [(-20, 20), (-10, 35), (5, 30), (-60, 50)])
def test_a_chain_hangs_in_a_catenary(fixed, left, right):
    c = 20
    a, third, b = ([x, c * math.cosh(x / c)] for x in (left, (left + 2 * right) / 3, right))
    length = c * (math.sinh(right / c) - math.sinh(left / c))
    value = {"through": third, "thrust": c, "length": length}[fixed]
    solution = solved(**cable([CHAIN], (a, b), **{fixed: value}))
    case = solution.report()["cases"]["dead"]
    assert (case["thrust"], case["length"], case["max_tension"]) == approx((c, length, max(a[1], b[1])), rel=1e-8)
    assert case["lowest"] == approx({"x": max(left, 0), "y": c * math.cosh(max(left, 0) / c)}, abs=1e-6)
    assert drawn(solution, "cases.dead.thrust") == approx(c, rel=0.005)


def test_an_inclined_load_at_a_known_point():
    """The strings are at right angles, so each takes the part of the load along it."""
    case = dead(**cable([point([9, -12], 50, angle=-80)], ((0, 0), (25, 0)), through=[9, -12]))
    fx, fy = 50 * math.cos(math.radians(80)), -50 * math.sin(math.radians(80))
    assert [each["tension"] for each in case["segments"].values()] == approx(
        [0.6 * fx - 0.8 * fy, -0.8 * fx - 0.6 * fy]
    )


def test_a_load_given_by_its_line_of_action_meets_the_cable_on_that_line():
    (x, y), _ = corners(dead(**CABLES["guided"]))[1:3]
    assert (x - 9) / y == approx(math.tan(math.radians(20)))


def test_the_arch_is_the_cable_turned_over():
    [case] = built_in("cable").drawing.cases
    assert [bar.end for bar in case.arch] == [approx((each.x, -each.y)) for each in case.hung.corners[1:]]


def test_a_load_on_an_end_goes_into_its_support():
    case = dead(**cable([point(0, 7), point(4, 30), point(8, 2, angle=0)], ((0, 0), (8, 0)), thrust=20))
    assert (case["reactions"]["A"]["fy"], case["reactions"]["B"]["fx"], case["sag"]) == approx((22, 18, 3))


@pytest.mark.parametrize(
    ("loads", "left", "right"),
    [
        ([{"distributed": [0, 10], "from": 6, "to": 0}], 20, 10),
        ([{"distributed": 10}, {"distributed": 5}], 45, 45),
        ([point(2, 6), point(2, 3)], 6, 3),
    ],
)
def test_loads_in_any_order_are_all_counted(loads, left, right):
    reactions = dead(**cable(loads, ((6, 0), (0, 0)), thrust=40))["reactions"]
    assert (reactions["A"]["fy"], reactions["B"]["fy"]) == approx((left, right))


def test_other_units_give_the_same_cable():
    loads = [{"distributed": "0.5 kN/m", "per": "length"}, point("20 m", "8 kN", angle=-70)]
    keys = cable(loads, ((0, 0), ("60 m", "6 m")), length="70 m")
    metric, imperial = dead(**keys), dead(**keys, units={"length": "ft", "force": "lb"})
    assert (imperial["thrust"] * 4.4482216152605e-3, imperial["sag"] * 0.3048) == approx(
        (metric["thrust"], metric["sag"])
    )


def test_each_case_has_its_own_shape():
    cases = solved(**cable([point(4, 30), point(4, 60, case="live")], ((0, 0), (8, 0)), thrust=20)).report()["cases"]
    assert (cases["dead"]["sag"], cases["live"]["sag"]) == approx((3, 6))


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        (cable([point(10)], length=29), "cable.length = 29: the cable is shorter than its chord, 30"),
        (cable([point(10)], length=30), "pulls without limit"),
        (cable([point(10)], through=[10, 3]), "in compression, as an arch; give a point below the chord"),
        (cable([point(10, angle=90)], through=[10, -3]), "in compression, as an arch; give a point above"),
        (cable([point(10, 20, angle=-10)], thrust=5), "in compression beyond the inclined ones"),
        (cable([point(10)], thrust=-5), "takes no compression"),
        (cable([point(10)], through=[10, 0]), "mechanism"),
        (cable([point(0.01)], ((0, 0), (0.03, 0.003)), through=[0.01, 0.001]), "mechanism"),
        (cable([point(10)], through=[40, -3]), "not between the ends"),
        (cable([point(10)]), "add one of through"),
        (cable([point(10)], thrust=5, length=40), "keep one of the two"),
        (cable([point(10)], trust=5), "did you mean thrust?"),
        (cable([point(31)], thrust=5), "load[1].at = 31"),
        (cable([point(0)], thrust=5), "no shape"),
        (cable([], thrust=5), "add a [[load]]"),
        (cable([{"at": 5, "moment": 3}], thrust=5), "cannot bend against a couple"),
        (cable([CHAIN], thrust=0.5), "steeper than 100 to 1"),
        (cable([CHAIN], ((0, 0), (0, 9)), length=12), "on one vertical"),
        (cable([CHAIN], length=40, divisions=5000), "1,000"),
        (cable([point(0.01, count=2001, spacing=0.01)], thrust=900), "2,000 forces"),
    ],
)
def test_refusals(keys, said):
    assert said in refusal(**keys)


def test_a_coarse_division_is_a_warning():
    assert "coarse" in solved(**CABLES["coarse"]).warnings[0]


@pytest.mark.parametrize("name", ["cable", "catenary", "inclined-cable"])
def test_strings_out_of_parallel_fail_the_checks(name, monkeypatch):
    def askew(board, line, through, role=""):
        return board.line(through, line.dx, line.dy + 1e-5 * line.dx * line.dx / line.length, role=role)

    monkeypatch.setattr(Construction, "parallel", askew)
    solution = graphstat.solve(graphstat.load(name))
    assert not solution.ok
    assert "A CROSS-CHECK FAILED" in words(graphstat.draw(solution)[0])


def test_trials_stopped_short_fail_the_checks(monkeypatch):
    monkeypatch.setattr(trials, "_MOST_ROUNDS", 1)
    assert check(graphstat.solve(graphstat.load("catenary")), "cases.dead.thrust").status == "failed"


def test_the_first_trial_does_not_decide_the_answer(monkeypatch):
    settle = trials.TrialCables.settle
    monkeypatch.setattr(trials.TrialCables, "settle", lambda self, guess, load: settle(self, (10.0, -9.0), load))
    assert graphstat.solve(graphstat.load("catenary")).ok


@st.composite
def hung(draw):
    span, rise = draw(steps(10, 100, 2)), draw(steps(-20, 20, 1))
    places = draw(st.lists(steps(0.05, 0.95, 0.05), min_size=1, max_size=6, unique=True))
    angles = st.sampled_from([-90, -90, 90]) | steps(-150, -30, 5)
    loads = [point(round(share * span, 6), draw(steps(1, 50, 1)), angle=draw(angles)) for share in sorted(places)]
    thrust = sum(load["force"] for load in loads) * draw(steps(1, 3, 0.25))
    return loads, ((0, 0), (span, rise)), thrust


@given(hung())
def test_every_corner_is_in_equilibrium(data):
    loads, ends, thrust = data
    case = dead(**cable(loads, ends, thrust=thrust))
    points = [complex(*corner) for corner in corners(case)]
    ways = [(end - start) / abs(end - start) for start, end in pairwise(points)]
    pulls = [way * segment["tension"] for way, segment in zip(ways, case["segments"].values(), strict=True)]
    forces = [load["force"] * math.e ** (1j * math.radians(load["angle"])) for load in loads]
    assert [before - after for before, after in pairwise(pulls)] == approx(forces, abs=1e-6 * thrust)
    assert points[-1] == approx(complex(*ends[1]))


@settings(max_examples=settings().max_examples // 2)
@given(hung(), steps(0, 2, 0.5), st.sampled_from(["span", "length"]))
def test_a_point_a_thrust_and_a_length_fix_the_same_cable(data, weight, per):
    loads, ends, thrust = data
    span = ends[1][0]
    loads = [load | {"angle": -90} for load in loads] + [{"distributed": weight, "per": per}] * bool(weight)
    thrust += weight * span
    case = dead(**cable(loads, ends, thrust=thrust), stations={"C": 0.4 * span})
    for fixed in ({"length": case["length"]}, {"through": [0.4 * span, case["stations"]["C"]["y"]]}):
        assert dead(**cable(loads, ends, **fixed))["thrust"] == approx(thrust, rel=1e-6)


@pytest.mark.parametrize("name", CABLES)
def test_awkward_sheets(name):
    for sheet in graphstat.draw(solved(**CABLES[name])):
        marks, pairs = assert_sound(sheet)
        assert "pass outside" in words(sheet) or all(len(pairs[m.pair]) == 2 for m in marks if m.role == "ray")
        assert name != "close-loads" or "0.0036" in words(sheet)


def test_the_sheet_shows_each_tension_the_sag_the_length_and_the_arch():
    [sheet], case = built_in_sheets("cable"), built_in("cable").report()["cases"]["dead"]
    values = [case["sag"], case["length"], *(segment["tension"] for segment in case["segments"].values())]
    assert all(f"{value:.4g}" in words(sheet) for value in values)
    assert "arch" in [group.name for group in sheet.groups]
