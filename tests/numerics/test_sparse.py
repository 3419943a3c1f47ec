"""Equations that repeat one another, or nearly do."""

import numpy as np
from pytest import approx

from graphstat.numerics.sparse import Elimination

NEARLY_ALIKE = [{0: 1.0, 1: 1.0}, {0: 1.0, 1: 1.0 + 1e-7}]


def test_a_dependence_adds_the_equations_up_to_nothing():
    elimination = Elimination([{0: 1.0}, {1: 2.0}, {0: 3.0, 1: 1.0}], unknowns=2)
    assert elimination.dependent == [2]
    assert elimination.dependence(2) == approx([-3, -0.5, 1])
    assert elimination.near_dependence() is None


def test_equations_that_are_nearly_alike_are_found():
    factors = np.array(Elimination(NEARLY_ALIKE, unknowns=2).near_dependence())
    assert factors / factors[0] == approx([1, -1])


def test_a_weak_equation_gives_way_to_a_better_one():
    equations = [*NEARLY_ALIKE, {0: 1.0, 1: -1.0}]
    assert Elimination(equations, unknowns=2).dependent == [2]
    assert Elimination(equations, unknowns=2, weak=0.01).dependent == [1]
