"""The first variant of a built-in of each kind, made once for all the tests that look at it."""

from functools import cache

import graphstat
from graphstat.structures.engines import exercise_set

KINDS = ["three-hinged", "gable", "inclined-cable", "overhang", "pratt", "resultant", "gravity-wall", "box-girder"]
KINDS += ["semicircle", "three-rollers", "portal"]


def first_of(name, paper=None):
    return _first(name, paper)


@cache
def _first(name, paper):
    exercises = exercise_set(graphstat.load(name), 3, paper)
    return exercises, next(exercises.variants([""]))
