"""No sheet claims more than is so: each result is compared or marked, each sum is true, and each check can fail."""

import ast

import pytest
from claims_walk import walk_over
from helpers import built_in, witnessed_built_in
from package_source import PACKAGE, nodes_in, reads_the_source
from shaky_hand import not_drawn

from graphstat import catalogue


@pytest.mark.parametrize("name", catalogue.names())
def test_every_lettered_number_is_given_compared_or_marked_and_every_sum_is_true(name):
    assert walk_over(witnessed_built_in(name)).faults == []


@pytest.mark.parametrize("name", catalogue.names())
def test_every_drawn_value_comes_from_the_drawing(name):
    solution = built_in(name)
    assert not_drawn(solution.problem, solution) == []


def letters_bare_numbers(path):
    imports = nodes_in(path, ast.ImportFrom)
    names = {alias.name for node in imports if node.module == "graphstat.notation" for alias in node.names}
    return bool(names & {"number", "amount", "as_given", "place"})


@reads_the_source
@pytest.mark.parametrize("home", sorted(path.parent.name for path in PACKAGE.glob("structures/*/description.py")))
def test_plates_and_captions_letter_numbers_only_as_claims(home):
    parts = [PACKAGE / "structures" / home / part for part in ("plates", "construction")]
    assert [path.name for part in parts for path in part.rglob("*.py") if letters_bare_numbers(path)] == []
