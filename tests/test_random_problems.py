"""Seeded problems of every structure pass their checks, claim no more than is so, and give sound sheets."""

from importlib import import_module
from pathlib import Path

import pytest
from claims_walk import Witnessed, walk_over
from dimension_rule import untrue_dimensions
from helpers import assert_passes, assert_sound

import graphstat

HOMES = sorted(path.parent.name for path in Path(__file__).parent.glob("structures/*/random_problems.py"))


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("home", HOMES)
def test_a_random_problem(home, seed):
    keys = import_module(f"structures.{home}.random_problems").random_problem(seed)
    work = Witnessed(graphstat.build(**keys))
    assert_passes(work.solution)
    assert walk_over(work).faults == []
    assert list(untrue_dimensions(work.sheets)) == []
    for sheet in work.sheets:
        assert_sound(sheet)
