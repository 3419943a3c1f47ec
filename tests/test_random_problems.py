"""Seeded problems of every structure pass their checks, claim no more than is so, and give sound sheets."""

from importlib import import_module
from pathlib import Path

import pytest
from claims_walk import walk
from helpers import assert_sound, solved

import graphstat

HOMES = sorted(path.parent.name for path in Path(__file__).parent.glob("structures/*/random_problems.py"))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("home", HOMES)
def test_a_random_problem(home, seed):
    solution = solved(**import_module(f"structures.{home}.random_problems").random_problem(seed))
    assert walk(solution.problem, solution).faults == []
    for sheet in graphstat.draw(solution):
        assert_sound(sheet)
