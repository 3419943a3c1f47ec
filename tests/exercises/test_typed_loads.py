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
    exercises = a_set()
    names = [each.name for each in exercises.pattern.ranges]
    variants = [dict(zip(names, variant.given, strict=True)) for variant in exercises.variants([""] * 3)]
    for given in variants:
        assert given["load[1].fx"] in range(18, 43)
        assert given["load[1].fy"] in range(-98, -41)
        assert given["load[2].force"] in [f"{size} kN" for size in range(27, 63)]
    assert len({(given["load[1].fx"], given["load[1].fy"]) for given in variants}) > 1
    assert not any("direction" in name for name in names)


def test_a_question_states_each_as_it_was_typed():
    exercises = a_set(keep=["arch", "load[1]", "load[3]", "load[4]"], vary={"load[2].force": {"one_of": [45]}})
    question = " ".join(map(words, next(exercises.variants([""])).question_sheets))
    for stated in ("16/3 m", "Fx 30, Fy −70 kN", "45 kN along (−1, −2)", "50 kN at −60°", "snow: 2 kN/m"):
        assert stated in question
