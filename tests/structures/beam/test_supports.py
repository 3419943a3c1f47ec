"""Beams on springs, guides and inclined rollers, loaded along their length or warmed, against known answers."""

import math
import tomllib

import numpy as np
import pytest
from helpers import dead, refusal, solved
from pytest import approx
from structures.beam.beam_cases import beam, roller, simple, spring
from structures.beam.supported_beams import PARTS, by_pynite, supported_beam

from graphstat import catalogue


def reactions(case, part):
    return [each[part] for each in case["reactions"].values()]


def test_the_beam_on_springs_of_a_report_on_sympy():
    """The report prints no answer, so this one was recomputed."""
    case = dead(beam=beam(9, {0: "pin", 5: spring(1000), 9: spring(1000)}, EI=400), load=[{"distributed": 100}])
    assert reactions(case, "fy") == approx([203.22, 555.26, 141.52], abs=0.005)
    assert case["springs"]["B"]["shortening"] == approx(0.55526, abs=5e-6) == -case["deflections"]["B"]["dy"]


def test_a_guided_end_has_pl_over_2_and_sinks_by_pl_cubed_over_12_ei():
    case = dead(beam=beam(5, {0: "fixed", 5: "guided"}, EI=5000), load=[{"at": 5, "force": 10}])
    assert [case["stations"][name]["M"] for name in "AB"] == approx([-25, 25])
    assert case["deflections"]["B"] == approx({"dy": -10 * 5**3 / (12 * 5000), "slope": 0})


def test_a_roller_and_a_guide_are_half_of_a_simple_beam_and_need_only_statics():
    solution = solved(beam=beam(6, {0: "roller", 6: "guided"}, EI=9e3), load=[{"distributed": 4}])
    case = solution.results["cases"]["dead"]
    assert case["stations"]["B"]["M"] == approx(4 * 12**2 / 8)
    assert case["deflections"]["B"]["dy"] == approx(-5 * 4 * 12**4 / (384 * 9e3))
    assert not any(element.role == "characteristic-point" for element in solution.construction.elements)


@pytest.mark.parametrize("metre", [1, 1000])
def test_a_warm_top_curls_a_cantilever_down_whatever_its_stiffness(metre):
    case = dead(beam=beam(6 * metre, {0: "fixed"}, alpha=1.2e-5), load=[{"gradient": -50 / metre}])
    assert case["deflections"]["right-end"]["dy"] == approx(-0.0108 * metre)
    assert case["reactions"]["A"]["m"] == 0


def test_fixed_ends_keep_a_warmed_beam_straight_and_its_length():
    keys = beam(8, {0: "fixed", 8: "fixed"}, EI=3e4, EA=2e6, alpha=1e-5)
    case = dead(beam=keys, load=[{"gradient": 40}, {"temperature": 25}])
    middle = case["stations"]["mid-AB"]
    assert (middle["M"], middle["N"]) == approx((-3e4 * 1e-5 * 40, -2e6 * 1e-5 * 25))
    assert case["greatest_deflection"]["dy"] == 0


def test_the_column_held_at_both_ends_of_tu_delft_s_bridging_mechanics():
    """Week 3. It is laid on its side, with its foot on the left."""
    loads = [{"distributed": 8, "to": 6, "angle": 180}, {"at": 8, "fx": 60}]
    case = dead(beam=beam(12, {0: "fixed", 12: "fixed"}), load=loads, stations={"S": 7})
    assert [case["stations"][name]["N"] for name in ("A", "mid-AB", "S", "B")] == approx([-16, 32, 32, -28])


def test_an_inclined_roller_pushes_along_the_beam_and_a_warmed_beam_climbs_it():
    keys = beam(8, {0: "pin", 8: roller(120)}, EI=1e4, alpha=1e-5)
    case = dead(beam=keys, load=[{"at": 2, "force": 40}, {"temperature": 50}])
    assert case["reactions"]["B"] == approx({"fx": -10 / math.sqrt(3), "fy": 10, "m": 0, "size": 20 / math.sqrt(3)})
    assert case["stations"]["mid-AB"]["N"] == approx(-10 / math.sqrt(3))
    assert (case["deflections"]["B"]["dx"], case["deflections"]["B"]["dy"]) == approx((0.004, 0.004 / math.sqrt(3)))


def test_three_rollers_are_determinate_if_they_do_not_meet_in_a_point():
    """The outer two lean alike, so their vertical parts are equal, and moments about B give them."""
    solution = solved(beam=beam(10, {0: roller(45), 4: "roller", 10: roller(135)}), load=[{"at": 5, "force": 30}])
    assert solution.results["beam"]["redundancy"] == 0
    assert reactions(solution.results["cases"]["dead"], "fy") == approx([15, 0, 15])


def test_a_rotational_spring_takes_a_share_of_the_fixing_moment():
    stiffness = 3 * 2e4 / 6  # that of the span itself, which halves wl²/8
    keys = beam(6, {0: {"type": "pin", "rotational_stiffness": stiffness}, 6: "roller"}, EI=2e4)
    case = dead(beam=keys, load=[{"distributed": 8}])
    assert case["reactions"]["A"]["m"] == approx(8 * 6**2 / 16)
    assert case["springs"]["A"]["turn"] == approx(-18 / stiffness)


def test_a_determinate_beam_on_a_spring_needs_no_ei():
    case = dead(beam=beam(10, {0: "pin", 10: spring(500)}), load=[{"at": 4, "force": 50}])
    assert case["springs"]["B"]["shortening"] == approx(20 / 500)


def test_a_beam_on_rollers_alone_stands_under_vertical_loads_with_a_note():
    keys = beam(10, {0: "roller", 5: "roller", 10: "roller"})
    solution = solved(beam=keys, load=[{"distributed": 8}])
    assert reactions(solution.results["cases"]["dead"], "fy") == approx([15, 50, 15])
    assert "Nothing holds the beam lengthwise" in solution.warnings[0]
    assert "mechanism: the whole beam can slide" in refusal(beam=keys, load=[{"distributed": 8, "angle": -80}])


def test_a_mirrored_inclined_load_leans_the_other_way():
    case = dead(beam=simple(10), load=[{"distributed": 5, "to": 2, "direction": [3, -4], "mirror": True}])
    assert (case["reactions"]["A"]["fx"], case["reactions"]["A"]["fy"]) == approx((0, 8))
    assert case["stations"]["mid-AB"]["N"] == approx(-6)


def test_a_spring_under_the_middle_takes_its_share_of_a_moving_load():
    """The spring is as stiff as the beam, 48 EI / l³, so it takes half of a load that stands on it."""
    keys = beam(10, {0: "pin", 5: spring(480), 10: "roller"}, EI=1e4)
    results = solved(beam=keys, moving=[{"name": "t", "axles": [60]}]).results
    assert results["envelopes"]["t"]["reactions"]["B"]["fy"]["max"] == approx(30)
    assert results["envelopes"]["t"]["stations"]["B"]["max"]["M"] == approx(30 * 10 / 4)


def test_a_moving_load_on_an_inclined_roller_has_a_normal_force_in_a_combination():
    results = solved(
        beam=beam(8, {0: "pin", 8: roller(135)}),
        moving=[{"name": "t", "axles": [20]}],
        combination=[{"name": "c", "factors": {"t": 1.5}}],
    ).results
    assert results["envelopes"]["t"]["stations"]["mid-AB"]["max"]["N"] == approx(-10)
    assert results["combinations"]["c"]["reactions"]["A"]["fx"] == approx({"max": 30, "min": 0})


def test_a_pattern_and_a_factored_gradient_on_a_spring():
    """A spring as stiff as the beam takes half of what a rigid support would: 5wl/8 from each span, and 6EIκ/L."""
    results = solved(
        beam=beam(10, {0: "pin", 5: spring(480), 10: "roller"}, EI=1e4, alpha=1e-5),
        load=[{"case": "live", "distributed": 8}, {"case": "sun", "gradient": -20}],
        combination=[{"name": "c", "factors": {"live": 1, "sun": 1.5}, "pattern": ["live"]}],
    ).results
    by_gradient = 1.5 * -6 * 1e4 * 2e-4 / 10
    assert results["combinations"]["c"]["reactions"]["B"]["fy"] == approx(
        {"max": (50 + by_gradient) / 2, "min": by_gradient / 2}
    )


@pytest.mark.parametrize("seed", [3, 10, 12, 17, 18, 20, 21, 25, 36])
def test_a_random_beam_agrees_with_pynite_in_any_units(seed):
    step, force = [(1, 1), (2500, 1e3), (1e-3, 1e-2)][seed % 3]
    expected_reactions, expected_movements = by_pynite(supported_beam(seed))
    case = solved(**supported_beam(seed, step=step, force=force)).results["cases"]["dead"]

    found = np.column_stack([reactions(case, part) for part in ("fx", "fy", "m")]) / [force, force, force * step]
    assert found == approx(expected_reactions, abs=1e-6 * np.abs(expected_reactions).max())
    nodes = [case["deflections"][f"n{node}"] for node in range(PARTS + 1)]
    movements = np.array([[node.get("dx", 0), node["dy"]] for node in nodes]) / step
    assert movements == approx(expected_movements, abs=1e-6 * np.abs(expected_movements).max())


def test_bars_are_not_designed_for_a_beam_with_a_guided_end():
    keys = tomllib.loads(catalogue.text("concrete-beam"))
    first, *_ = keys["beam"]["supports"].values()
    first["type"] = "guided"
    assert "supports that bear the beam" in refusal(**keys)


TWO_PINS = {0: "pin", 5: "pin"}
PATTERN = [{"name": "c", "factors": {"dead": 1}, "pattern": ["dead"]}]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"beam": beam(5, {0: "fixed", 5: spring(9)})}, ["beam.EI", "spring"]),
        ({"beam": beam(5, {0: "fixed", 5: spring(9)}, EI=1e12)}, ["B.stiffness", "20,000 times", "EI = 2e+07"]),
        ({"beam": beam(5, {0: "fixed", 4.9: "roller", 5: "guided"})}, ["C.at", "0.196"]),
        ({"beam": beam(5, {0: "fixed", 5: roller(0.1)})}, ["B.angle", "almost along"]),
        ({"beam": beam(5, {0: "fixed", 5: {"type": "guided", "settlement": 0.01}})}, ["B.settlement", "nothing"]),
        ({"beam": beam(5, {0: "fixed", 2: "guided", 5: "pin"}, hinges=[2])}, ["beam.hinges", "resists turning"]),
        ({"beam": beam(5, {0: "pin", 5: {"type": "pin", "movement": [0.01, 0]}})}, ["beam.EA", "A and B"]),
        ({"beam": beam(5, TWO_PINS, alpha=1e-5), "load": [{"temperature": 9}]}, ["beam.EA", "temperature"]),
        ({"beam": simple(5), "load": [{"gradient": 9}]}, ["beam.alpha", "gradient"]),
        ({"beam": simple(5, alpha=1e-5), "load": [{"gradient": 1e9}]}, ["load[1].gradient", "alpha"]),
        ({"beam": beam(5, {0: "fixed", 5: "pin"}, alpha=1e-5), "load": [{"gradient": 9}]}, ["beam.EI", "gradient"]),
        ({"beam": simple(5, alpha=1e-5), "load": [{"temperature": 9}], "combination": PATTERN}, ["pattern", "warms"]),
    ],
)
def test_what_cannot_be_solved_is_refused_with_the_key_to_mend(keys, words):
    message = refusal(**keys)
    assert all(word in message for word in words), message
