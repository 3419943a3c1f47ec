"""Exercises on loads that are typed by their parts, by a direction, or as arithmetic."""

from helpers import words

import graphstat
from graphstat.structures.engines import exercise_set

ARCH = {"span": 40, "rise": "16/3", "supports": "three-hinged"}
LOADS = [
    {"at": 8, "fx": 30, "fy": -70},
    {"at": 16, "force": "20*sqrt(5) kN", "direction": [-1, -2]},
    {"at": 30, "force": 50, "angle": -60},
    {"name": "snow", "distributed": 2},
]


def a_set(**exercise):
    return exercise_set(graphstat.build(arch=ARCH, load=LOADS, exercise=exercise), 1)


def test_each_part_and_each_size_varies_in_round_numbers_and_a_direction_stays():
    ranges = {each.name: each for each in a_set().pattern.ranges}
    # Each goes 40 % either way, from 30, -70 and 44.7 kN.
    for chance in (0.0, 0.3, 0.99):
        assert ranges["load[1].fx"].pick(chance) in range(18, 43)
        assert ranges["load[1].fy"].pick(chance) in range(-98, -41)
        assert ranges["load[2].force"].pick(chance) in [f"{size} kN" for size in range(27, 63)]
    assert ranges["load[1].fx"].pick(0.0) < 30 < ranges["load[1].fx"].pick(0.99)
    assert not any("direction" in name for name in ranges)


def test_a_question_states_each_as_it_was_typed():
    exercises = a_set(keep=["arch", "load[1]", "load[3]", "load[4]"], vary={"load[2].force": {"one_of": [45]}})
    question = " ".join(map(words, next(exercises.variants([""])).question_sheets))
    for stated in ("16/3 m", "Fx 30, Fy −70 kN", "45 kN along (−1, −2)", "50 kN at −60°", "snow: 2 kN/m"):
        assert stated in question


def test_what_was_not_typed_is_stated_to_four_figures_even_far_from_the_origin():
    arch = {"span": 40, "rise": 8, "axis": "circle", "supports": "three-hinged", "origin": [432100, 250]}
    load = {"at": 432112.345, "fx": 30, "fy": -70}
    exercise = {"keep": ["arch", "load[1]"]}
    problem = graphstat.build(arch=arch, load=[load, {"distributed": 2}], exercise=exercise)
    question = " ".join(map(words, next(exercise_set(problem, 1).variants([""])).question_sheets))
    # The circle has a radius of 29, so the load is √(29² − 7.655²) − 21 = 6.971 above the springings.
    assert "(432,112.345, 256.971)" in question
    assert "76.16 kN at 66.8°" in question
