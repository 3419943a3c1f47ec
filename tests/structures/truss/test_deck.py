"""Distributed and moving loads on a deck, and combinations, against statics."""

import math

import pytest
from helpers import assert_marks_come_in_their_steps, built_in, built_in_sheets, dead, solved, words
from pytest import approx
from structures.truss.random_problems import shifted
from structures.truss.shapes import SIMPLY, TRIANGLE, girder, truss

import graphstat
from graphstat.analysis.summary import summarise
from graphstat.structures import engines

ROOT2 = math.sqrt(2)
PRATT = {"truss": graphstat.load("pratt").keys["truss"] | {"deck": list("ABCDEFG")}}
ROOF = truss(TRIANGLE, "A-B B-C C-A", SIMPLY, deck=["A", "C", "B"])


def test_a_train_on_the_pratt_truss():
    """By statics: H-C has √2 times the shear of its panel, and C-D the moment about I over the depth."""
    report = built_in("pratt-train").report()
    diagonal = report["influence"]["bars"]["H-C"]
    assert diagonal["x"] == [0, 4, 8, 12, 16, 20, 24]
    assert diagonal["y"] == approx([ROOT2 * shear / 6 for shear in (0, -1, 4, 3, 2, 1, 0)])
    assert diagonal["y"][1:3] == approx([-0.2357, 0.9428], abs=5e-5)
    assert diagonal["divides"] == approx([4.8])

    train = report["envelopes"]["train"]
    assert train["bars"]["C-D"] == approx({"max": 198.33, "min": 0}, abs=5e-3)
    assert train["bars"]["H-C"]["min"] == approx(-ROOT2 * (100 * 4 + 60 * 1) / 24)  # the train turned round
    assert train["reactions"]["G"]["fy"]["max"] == approx(100 + 60 * 21 / 24)


def test_the_dead_load_cures_all_reversals_but_those_of_the_middle_panels():
    report = built_in("pratt-train").report()
    service = report["combinations"]["service"]
    assert report["envelopes"]["train"]["reversals"] == ["C-I", "E-K", "H-C", "I-D", "K-D", "L-E"]
    assert service["reversals"] == ["C-I", "E-K", "I-D", "K-D"]
    assert service["bars"]["I-D"]["min"] == approx(ROOT2 * (12 - (100 * 8 + 60 * 5) / 24))


def test_a_lane_covers_each_side_of_the_load_divide_and_panel_loads_take_the_joints_there():
    moving = [{"name": "lane", "lane": 10}, {"name": "panels", "panel": 12}]
    envelopes = solved(**PRATT, moving=moving).report()["envelopes"]
    areas = {"max": 19.2 * ROOT2 * (4 / 6) / 2, "min": -4.8 * ROOT2 * (1 / 6) / 2}
    assert envelopes["lane"]["bars"]["H-C"] == approx({key: 10 * area for key, area in areas.items()})
    assert envelopes["panels"]["bars"]["H-C"] == approx({"max": 12 * ROOT2 * 10 / 6, "min": -12 * ROOT2 / 6})


def test_a_deck_may_be_listed_from_either_end_and_lie_anywhere():
    keys = PRATT | {"load": [{"distributed": 6, "from": 5_000_002}], "moving": [{"name": "van", "axles": [30]}]}
    keys = shifted(keys, 5_000_000, -70)
    keys["truss"]["deck"] = list("GFEDCBA")
    report = solved(**keys).report()
    assert report["influence"]["bars"]["H-C"]["divides"] == approx([5_000_004.8], abs=1e-6)
    assert report["cases"]["dead"]["reactions"]["A"]["fy"] == approx(6 * 22 * 11 / 24)


@pytest.mark.parametrize(
    ("load", "at_a", "at_c"),
    [
        ({"distributed": 3}, (0, -6), (0, -12)),
        ({"distributed": 3, "per": "length"}, (0, -7.5), (0, -15)),
        ({"distributed": [0, 3], "to": 4}, (0, -2), (0, -4)),
        ({"distributed": 3, "from": 2, "to": 4}, (0, -1.5), (0, -4.5)),
        ({"distributed": 2, "angle": "normal", "to": 4}, (3, -4), (3, -4)),
        ({"distributed": 2, "angle": 0, "to": 4}, (5, 0), (5, 0)),
    ],
)
def test_the_lever_shares_a_distributed_load(load, at_a, at_c):
    loads = dead(**ROOF | {"load": [load]})["loads"]
    assert [loads[joint][part] for joint in "AC" for part in ("fx", "fy")] == approx([*at_a, *at_c])


def test_a_combination_takes_the_worst_factors_for_each_bar_and_needs_no_deck():
    """The left rafter has −25 under the dead load, and +5 or −5 under each wind."""
    winds = [{"case": "east", "at": "C", "fx": 8}, {"case": "west", "at": "C", "fx": -8}]
    keys = truss(TRIANGLE, "A-B B-C C-A", SIMPLY) | {"load": [{"at": "C", "force": 30}, *winds]}
    factors = {"dead": [0.9, 1.2], "east": 6, "west": 6}
    combination = {"name": "gale", "factors": factors, "one_of": [["east", "west"]]}
    gale = solved(**keys, combination=[combination]).report()["combinations"]["gale"]
    assert gale["bars"]["C-A"] == approx({"max": -0.9 * 25 + 30, "min": -1.2 * 25 - 30})
    assert gale["factors"]["bars"]["C-A"]["max"] == {"dead": 0.9, "east": 6, "west": 0}
    assert "C-A" in gale["reversals"]


def test_a_printed_ordinate_is_checked():
    printed = [{"quantity": "influence.bars.B-H.at.B", "value": 0.9}]
    solution = graphstat.solve(graphstat.build(**PRATT, printed=printed))
    assert [check.computed for check in solution.checks if check.status == "failed"] == approx([1])


def test_a_large_truss_with_nothing_moving_is_solved_without_influence_lines():
    keys = girder(130, deck=[f"L{k}" for k in range(131)]) | {"load": [{"distributed": 2}]}
    report = solved(**keys).report()
    assert report["cases"]["dead"]["reactions"]["L0"]["fy"] == approx(520)
    assert "influence" not in report


def test_the_sheets_show_the_sums_and_mark_the_reversals():
    _, _, train, service = built_in_sheets("pratt-train")
    assert "100 × 1.333 + 60 × 1.083 = 198.3 kN" in words(train)
    assert "The force reverses in C-I, E-K, I-D and K-D." in words(service)
    [envelope] = [group for group in service.groups if group.name == "envelope"]
    assert sum(mark.role == "reversal" for mark in envelope.marks) == 4
    assert summarise(built_in("pratt-train")).results[0].words == "Greatest tension under service, in bar C-D"


def test_each_mark_comes_in_the_step_that_explains_it():
    expected = {
        ("deck-loads", "resultant"): "by the lever",
        ("unit-load-3", "bar-force"): "Put a load of 1 at C",
        ("unit-load-4", "bar-force"): "each other joint",
        ("influence-bars.H-C", "diagram"): "Measure H-C",
        ("influence-bars.H-C", "load"): "between −27.11 kN and 140.2 kN",
        ("envelope", "reversal"): "the force reverses",
    }
    assert_marks_come_in_their_steps(built_in("pratt-train"), expected)


def test_an_exercise_is_set_on_the_train():
    exercises = engines.exercise_set(graphstat.load("pratt-train"), seed=1)
    [variant] = exercises.variants([""])
    first, second, spacing = variant.given
    heavy, light = max(first, second), min(first, second)
    answers = {
        question.name: answer.value for question, answer in zip(exercises.questions, variant.answers, strict=True)
    }
    shear = (heavy * 16 + light * (16 - spacing)) / 24
    assert answers["envelopes.train.bars.H-C.max"] == approx(ROOT2 * shear, abs=5e-4)  # a key has six figures
    asked = " ".join(map(words, variant.question_sheets))
    assert f"Axles {first:g}, {second:g} kN; spacing {spacing:g} m." in asked


def test_an_exercise_on_another_case_leaves_the_supports_still():
    supports = {"A": "pin", "B": {"type": "pin", "movement": [0.004, 0]}}
    keys = truss(TRIANGLE, "A-B B-C C-A", supports, EA=1e5, deck=["A", "C", "B"])
    problem = graphstat.build(**keys | {"load": [{"case": "snow", "distributed": 2}]})
    [variant] = engines.exercise_set(problem, seed=1).variants([""])
    [intensity] = variant.given
    asked = " ".join(map(words, variant.question_sheets))
    assert f"Distributed {intensity:g} kN/m." in asked
    assert "movement" not in asked
