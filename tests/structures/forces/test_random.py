"""Seeded bodies of every kind balance, and do not care where they are, how they are turned, or for their units."""

import math
from functools import cache

import pytest
from helpers import dead
from pytest import approx
from structures.forces.random_problems import KINDS, mapped, random_problem, shifted, turned

SEEDS = range(len(KINDS))


@cache
def case_of(seed):
    return dead(**random_problem(seed))


def found_in(case):
    return case.get("reactions") or case.get("components") or {}


def moment(point, about, fx, fy):
    return (point[0] - about[0]) * fy - (point[1] - about[1]) * fx


def assert_balanced(keys, case):
    """By the three equations, from the file's own numbers. Each force that has a line must lie along it."""
    about = keys["load"][0]["at"]
    terms = []
    for load in keys["load"]:
        size, angle = load.get("force", 0), math.radians(load.get("angle", 0))
        fx, fy = size * math.cos(angle), size * math.sin(angle)
        terms.append((fx, fy, moment(load["at"], about, fx, fy) + load.get("moment", 0)))

    table = keys["forces"]
    given = table.get("supports") or table["resolve"]
    sense = -1 if "resolve" in table else 1
    for name, each in found_in(case).items():
        fx, fy = sense * each["fx"], sense * each["fy"]
        terms.append((fx, fy, moment(given[name].get("at", about), about, fx, fy) + each.get("m", 0)))
        if "angle" in given[name]:
            angle = math.radians(given[name]["angle"])
            assert fx * math.sin(angle) == approx(fy * math.cos(angle), abs=1e-8)
    equations = 3 if all("at" in each for each in given.values()) else 2
    bulk = max(abs(part) for term in terms for part in term)
    assert [sum(parts) for parts in zip(*terms, strict=True)][:equations] == approx([0] * equations, abs=1e-8 * bulk)


@pytest.mark.parametrize("seed", SEEDS[2:])
def test_what_is_found_balances_the_loads_or_replaces_them(seed):
    assert_balanced(random_problem(seed), case_of(seed))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_twin_far_from_the_origin_has_the_same_forces(seed):
    here, there = case_of(seed), dead(**shifted(random_problem(seed), 654_321.1, -7_000_000.3))
    assert there["reduces_to"] == here["reduces_to"]
    for name, each in found_in(here).items():
        assert found_in(there)[name] == approx(each, rel=1e-12, abs=1e-12)
    resultant = here["resultant"]
    moved_moment = resultant["m"] + 654_321.1 * resultant["fy"] + 7_000_000.3 * resultant["fx"]
    assert there["resultant"] == approx(resultant | {"m": moved_moment})


@pytest.mark.parametrize("seed", SEEDS[2:])
def test_turning_the_whole_turns_every_force_with_it(seed):
    keys = random_problem(seed)
    x, y = keys["load"][0]["at"]
    there = found_in(dead(**turned(shifted(keys, -x, -y), 37)))
    turn = complex(math.cos(math.radians(37)), math.sin(math.radians(37)))
    for name, each in found_in(case_of(seed)).items():
        force = complex(each["fx"], each["fy"]) * turn
        assert there[name] == approx(each | {"fx": force.real, "fy": force.imag}, abs=1e-8)


@pytest.mark.parametrize("seed", SEEDS[2:])
def test_other_units_change_only_the_numbers(seed):
    keys = mapped(random_problem(seed), lambda x, y: [round(1000 * x, 3), round(1000 * y, 3)])
    factors = {"force": 1e3, "moment": 1e6}
    keys["load"] = [load | {key: load[key] * factors[key] for key in load.keys() & factors} for load in keys["load"]]
    there = found_in(dead(**keys | {"units": {"length": "mm", "force": "N"}}))
    for name, each in found_in(case_of(seed)).items():
        assert there[name] == approx({key: value * (1e6 if key == "m" else 1e3) for key, value in each.items()})


@pytest.mark.parametrize("seed", [3, 7, 9, 13, 16])
def test_the_order_of_supports_and_loads_does_not_matter(seed):
    keys = random_problem(seed)
    table = {key: dict(reversed(part.items())) if key != "body" else part for key, part in keys["forces"].items()}
    there = found_in(dead(**keys | {"forces": table, "load": keys["load"][::-1]}))
    for name, each in found_in(case_of(seed)).items():
        assert there[name] == approx(each, abs=1e-9)
