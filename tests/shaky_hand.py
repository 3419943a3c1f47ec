"""A draughtsman whose every point and measurement is a hair out. A value that he leaves as it was, was not drawn."""

import random
from fnmatch import fnmatchcase
from unittest import mock

import numpy as np

import graphstat
from graphstat.geometry import Measure, Point

TREMOR = 1e-13

# A zero that the drawing decided on, and might have decided otherwise, can fail though no tremor moves it.
DECIDED_ZEROS = {
    "envelopes.*": "the load is left off, because the influence line was drawn with no ordinate of that sign",
    "combinations.*.bars.*": "every case is left off, because none was drawn with a force of that sign",
    "wall.cases.*.pressure.*": "the edge lifts, because the resultant was drawn outside the middle third",
    "section.*top": "this face has cracked, because its drawn stress is a tension",
    "section.*bottom": "this face has cracked, because its drawn stress is a tension",
    "section.*tension": "both faces were drawn in compression",
    "section.*concrete": "both faces were drawn in tension",
    "stresses.*.top": "as for a section by itself",
    "stresses.*.bottom": "as for a section by itself",
    "stresses.*.tension": "as for a section by itself",
    "stresses.*.concrete": "as for a section by itself",
}


def not_drawn(problem, solution=None):
    """The names of the checks whose drawn side does not come from the drawing, and so cannot fail by it."""
    steady = _quantities(solution or graphstat.solve(problem))
    unmoved = [each for each in steady.values() if not _is_a_decided_zero(each)]
    # Trials that settle on a given value may, by chance, come to the same last bit once.
    for seed in (1, 2):
        if unmoved:
            shaken = _quantities(_solved_by_a_shaky_hand(problem, seed))
            unmoved = [each for each in unmoved if each.name in shaken and _is_unmoved(each, shaken[each.name])]
    return [each.name for each in unmoved]


def _is_a_decided_zero(quantity):
    return quantity.is_zero and any(fnmatchcase(quantity.name, pattern) for pattern in DECIDED_ZEROS)


def _quantities(solution):
    return {check.name: check.quantity for check in solution.checks if check.against == "summed"}


def _is_unmoved(steady, shaken):
    if steady.curve is None:
        return steady.drawn == shaken.drawn
    return np.array_equal(steady.curve.drawn, shaken.curve.drawn)


def _solved_by_a_shaky_hand(problem, seed):
    chance = random.Random(seed)
    make_point, make_measure = Point.__init__, Measure.__init__

    def shaken(value):
        return value * (1 + TREMOR * chance.uniform(0.5, 1))

    def point(self, record, move, inputs, role, figure, x, y):
        if move != "point":
            x, y = shaken(x), shaken(y)
        make_point(self, record, move, inputs, role, figure, x, y)

    def measure(self, record, move, inputs, role, value):
        if move in ("measure", "offset"):
            value = shaken(value) or TREMOR**2 * chance.uniform(0.5, 1)
        make_measure(self, record, move, inputs, role, value)

    with mock.patch.object(Point, "__init__", point), mock.patch.object(Measure, "__init__", measure):
        return graphstat.solve(problem)
