"""Stations, influence lines, moving loads and combinations on frames."""

from fnmatch import filter as matching

import numpy as np
import pytest
from helpers import assert_passes
from shaky_hand import not_drawn
from slips import failed_checks, slip, spoil_answer
from structures.frame import small_frames as small
from structures.frame.small_frames import ON_THE_BEAM, frame, portal

import graphstat
from graphstat.structures.frame.analysis.traffic import routes
from graphstat.structures.frame.construction import influence

AXLE = {"name": "axle", "axles": [10]}
CROSSED = portal(small.PINNED, ON_THE_BEAM, deck=["B", "C"]) | {
    "moving": [AXLE],
    "combination": [{"name": "both", "factors": {"dead": [1.35, 1], "axle": 1.5}}],
}


def report_of(keys):
    solution = graphstat.solve(graphstat.build(**keys))
    assert_passes(solution)
    return solution.report()


@pytest.fixture(scope="module")
def crossed():
    return report_of(CROSSED)


def test_the_thrust_of_a_portal_has_a_parabola_for_its_influence_line(crossed):
    line = crossed["influence"]["reactions"]["A"]["fx"]
    a = np.array(line["x"])
    # Kleinlogel: H = 3 a b / (2 h L (2k + 3)), with k = h / L.
    assert line["y"] == pytest.approx(3 * a * (6 - a) / (2 * 4 * 6 * (2 * 4 / 6 + 3)))


def test_a_combination_takes_the_worst_factor_for_each_sign(crossed):
    knee = crossed["combinations"]["both"]["members"]["B-C"]["start"]
    by_dead_load = -10 * 36 / (4 * (2 * 4 / 6 + 3))
    by_axle = -10 * 3 * 9 / (2 * 6 * (2 * 4 / 6 + 3))
    assert knee["min"]["M"] == pytest.approx(1.35 * by_dead_load + 1.5 * by_axle)
    assert knee["min"]["N"] == pytest.approx(knee["min"]["M"] / 4)
    assert knee["min"]["V"] == pytest.approx(1.35 * 30 + 1.5 * 5)
    assert knee["max"]["M"] == pytest.approx(by_dead_load)
    assert knee["max"]["factors"]["dead"] == 1


@pytest.mark.parametrize("member", ["A-B", "B-A"])
def test_two_axles_on_a_rafter_give_barres_moment_and_the_shear_jumps(member):
    keys = frame({"A": [0, 0], "B": [12, 5]}, [member], {"A": "pin", "B": "roller"}, deck=["A", "B"])
    keys |= {"moving": [{"name": "pair", "axles": [10, 10], "spacing": [3]}], "stations": {"s": 4}}
    envelope = report_of(keys)["envelopes"]["pair"]
    extremes = envelope["members"][member]["extremes"]
    assert extremes["max"]["M"] - extremes["min"]["M"] == pytest.approx(20 * (6 - 3 / 4) ** 2 / 12, rel=1e-5)
    shears = envelope["stations"]["s"]["shear"]
    assert [shears["max"], shears["min"]] == pytest.approx([10 * (8 + 5) / 13, -10 * (4 + 1) / 13])


def test_a_continuous_beam_as_a_frame_has_the_closed_form_under_a_lane_load():
    joints = {"A": [0, 0], "B": [8, 0], "C": [16, 0]}
    keys = frame(joints, ["A-B", "B-C"], {"A": "pin", "B": "roller", "C": "roller"}, deck=["C", "B", "A"])
    members = report_of(keys | {"moving": [{"name": "lane", "lane": 2}]})["envelopes"]["lane"]["members"]
    # The chords cut 1/24² off the area of a cubic.
    assert members["A-B"]["end"]["min"]["M"] == pytest.approx(-2 * 64 / 8 * (1 - 1 / 24**2))
    assert members["A-B"]["extremes"]["max"]["M"] == pytest.approx(49 / 512 * 2 * 64, rel=1e-3)


def test_the_lines_of_a_simply_held_deck_come_from_the_drawing():
    keys = portal(small.SIMPLY_HELD, deck=["B", "C"]) | {"moving": [{"name": "pair", "axles": [9, 9], "spacing": [2]}]}
    assert not_drawn(graphstat.build(**keys)) == []


def test_a_station_under_a_load_has_both_sides():
    keys = portal(small.SIMPLY_HELD, {"at": [2, 4], "force": 9}) | {"stations": {"s": [2, 4]}}
    station = report_of(keys)["cases"]["dead"]["stations"]["s"]
    assert [station["V"], station["right"]["V"], station["M"]] == pytest.approx([6, -3, 12])


def test_an_eccentricity_adds_to_the_moment():
    keys = portal(small.SIMPLY_HELD, ON_THE_BEAM)
    keys["combination"] = [{"name": "off", "factors": {"dead": 1}, "eccentricity": {"dead": 0.1}}]
    top = report_of(keys)["combinations"]["off"]["members"]["A-B"]["end"]
    assert [top["max"]["M"], top["min"]["M"]] == pytest.approx([3, -3])


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"moving": [AXLE]}, "runs along a deck"),
        ({"sheet": {"influence": ["reactions.A.fy"]}}, "runs along a deck"),
        ({"stations": {"bars": 2}}, "another use"),
        ({"stations": {"s": [3, 1]}}, "on no member"),
        ({"combination": [{"name": "dead", "factors": {"dead": 1}}]}, "already has this name"),
    ],
)
def test_what_cannot_be_placed_is_refused(more, words):
    with pytest.raises(graphstat.ProblemError, match=words):
        graphstat.build(**portal(small.PINNED, ON_THE_BEAM), **more)


def test_a_panel_load_off_the_deck_is_refused():
    with pytest.raises(graphstat.ProblemError, match="off the deck"):
        graphstat.build(**CROSSED | {"moving": [{"name": "axle", "panel": 5, "at": [7]}]})


def test_a_wrong_curve_through_the_ordinates_fails_the_influence_lines(monkeypatch):
    spoil_answer(monkeypatch, influence.DrawnLines, "_shares_at", lambda shares: shares * 1.001)
    assert "influence.reactions.A.fx.line" in failed_checks(**CROSSED)


def test_a_misread_ordinate_fails_the_worked_extreme(monkeypatch):
    slip(monkeypatch, "measure", "ordinate")
    assert matching(failed_checks(**CROSSED), "envelopes.axle.worked.*")


def test_wrong_factors_fail_the_combination_alone(monkeypatch):
    sound = routes.factors_by_sign
    monkeypatch.setattr(routes, "factors_by_sign", lambda rule, parts, sign, noise: sound(rule, parts, -sign, noise=0))
    failed = failed_checks(**CROSSED)
    assert failed and all(name.startswith("combinations.both") for name in failed)


def span(*loads, ends=("pin", "roller"), **more):
    """One member, 12 long."""
    supports = dict(zip("AB", ends, strict=True))
    return frame({"A": [0, 0], "B": [12, 0]}, ["A-B"], supports, *loads, deck=["A", "B"]) | more


@pytest.mark.parametrize("overhang", ["B-C", "C-B"])
def test_axles_as_far_apart_as_an_overhang_is_long_both_count_in_its_shear(overhang):
    joints = {"A": [0, 0], "B": [6, 0], "C": [9, 0]}
    keys = frame(joints, ["A-B", overhang], {"A": "pin", "B": "roller"}, deck=["A", "B", "C"])
    keys["moving"] = [{"name": "pair", "axles": [10, 10], "spacing": [3]}]
    ends = report_of(keys)["envelopes"]["pair"]["members"][overhang]
    root = ends["start" if overhang == "B-C" else "end"]
    assert root["shear"]["max"] == pytest.approx(20)


def test_an_envelope_finds_a_peak_just_beyond_a_point_load():
    loads = [{"on": "A-B", "distributed": 10}, {"at": [6, 0], "force": 1}, {"at": [9, 0], "force": 18}]
    keys = span(*loads, combination=[{"name": "once", "factors": {"dead": 1}}])
    greatest = report_of(keys)["combinations"]["once"]["members"]["A-B"]["extremes"]["max"]
    # The reaction is 65, so the shear is zero at 6.4.
    assert greatest["M"] == pytest.approx(65 * 6.4 - 5 * 6.4**2 - 0.4, rel=1e-5)


def test_a_panel_load_near_a_fixed_end_has_its_exact_moments():
    a, b = 0.25, 11.75
    keys = span(ends=("fixed", "fixed"), moving=[{"name": "hung", "panel": 12, "at": [a]}])
    extremes = report_of(keys)["envelopes"]["hung"]["members"]["A-B"]["extremes"]
    assert extremes["min"]["M"] == pytest.approx(-12 * a * b**2 / 12**2)
    assert extremes["max"] == pytest.approx({"M": 2 * 12 * a**2 * b**2 / 12**3, "at": a})


def test_a_panel_load_on_a_station_is_wholly_beyond_it():
    keys = frame({"A": [0, 0], "B": [12, 5]}, ["A-B"], {"A": "pin", "B": "roller"}, deck=["A", "B"])
    places = [0.7, 1.1, 2.3, 3.7, 4.9]
    keys["stations"] = {f"s{k}": x for k, x in enumerate(places)}
    keys["moving"] = [{"name": f"s{k}", "panel": 13, "at": [x]} for k, x in enumerate(places)]
    envelopes = report_of(keys)["envelopes"]
    shears = [envelopes[name]["stations"][name]["shear"]["max"] for name in keys["stations"]]
    assert shears == pytest.approx([12 - x for x in places], rel=1e-10)


def test_more_traffic_than_can_be_tried_is_refused():
    joints = {f"J{k}": [k, 0] for k in range(41)}
    members = [f"J{k}-J{k + 1}" for k in range(40)]
    keys = frame(joints, members, {"J0": "fixed"}, deck=list(joints))
    with pytest.raises(graphstat.ProblemError, match="may have 3 moving loads"):
        graphstat.build(**keys, moving=[{"name": "long", "axles": [1] * 31, "spacing": [1] * 30}])
    keys["load"] = [{"at": "J9", "force": 1, "case": f"c{k}"} for k in range(11)]
    factors = {load["case"]: 1 for load in keys["load"]}
    with pytest.raises(graphstat.ProblemError, match="may name 500 cases"):
        graphstat.build(**keys, combination=[{"name": f"k{k}", "factors": factors} for k in range(50)])
