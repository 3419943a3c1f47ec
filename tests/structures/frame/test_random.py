"""Seeded frames agree with PyNite, and their results do not depend on how they are typed."""

import math
from functools import cache

import numpy as np
import pytest
from helpers import dead
from structures.frame.by_pynite import CUT, by_pynite
from structures.frame.random_problems import random_problem, shifted
from structures.frame.same_frames import reordered, reported, rescaled, turned, with_members_reversed

import graphstat
from graphstat.structures.frame.numerics import FrameEquations

SEEDS = range(16)  # each shape once


@cache
def as_typed(seed):
    keys = random_problem(seed)
    return reported(keys, dead(**keys))


def assert_alike(found, expected, within=1e-9):
    """Each is the reactions, the effects in the members, and the movements."""
    forces = np.abs(expected[1]).max()
    for one, other, scale in zip(found, expected, (forces, forces, np.abs(expected[2]).max()), strict=True):
        np.testing.assert_allclose(one, other, rtol=0, atol=within * scale)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_frame_agrees_with_pynite(seed):
    keys = random_problem(seed)
    theirs = by_pynite(keys)
    reactions, ends, movements = as_typed(seed)
    their_movements = theirs.movements if movements.any() else movements
    assert_alike((reactions, ends, movements), (theirs.reactions, theirs.effects[:, ::2], their_movements), 1e-6)

    # The report has nothing between the ends, so the numerical route is asked.
    problem = graphstat.build(**keys)
    [case] = [case for case in problem.cases if case.name == "dead"]
    numbers = FrameEquations(problem.structure).solve(case)
    cuts = [(member, [CUT * length]) for member, length in enumerate(problem.structure.lengths)]
    effects = [numbers.effects(member, at, [True])[0] for member, at in cuts]
    sideways = [numbers.sideways(member, at)[0] for member, at in cuts]
    found = list(numbers.reactions.values()), effects, sideways
    assert_alike(found, (theirs.reactions, theirs.effects[:, 1], theirs.sideways), 1e-6)


def test_even_seeds_are_determinate_and_odd_ones_redundant():
    redundancies = [graphstat.build(**random_problem(seed)).structure.redundancy for seed in SEEDS]
    assert not any(redundancies[::2])
    assert all(redundancies[1::2])


@pytest.mark.parametrize("seed", SEEDS[0::3])
def test_the_order_of_the_lists_does_not_matter(seed):
    keys = random_problem(seed)
    assert_alike(reported(keys, dead(**reordered(keys, seed))), as_typed(seed))


@pytest.mark.parametrize("seed", SEEDS[1::3])
def test_a_member_typed_backwards_has_its_ends_exchanged_and_its_moments_reversed(seed):
    keys = with_members_reversed(random_problem(seed))
    reactions, ends, movements = reported(keys, dead(**keys))
    assert_alike((reactions, ends[:, ::-1] * (1, 1, -1), movements), as_typed(seed))


@pytest.mark.parametrize("seed", SEEDS[2::5])
def test_the_origin_does_not_matter(seed):
    keys = shifted(random_problem(seed), -71_234.5, 880_000.25)
    assert_alike(reported(keys, dead(**keys)), as_typed(seed))


@pytest.mark.parametrize("seed", SEEDS[2::3])
def test_a_frame_that_is_turned_has_its_reactions_and_movements_turned(seed):
    degrees = 90 if seed % 4 == 0 else 23 * seed
    keys = turned(random_problem(seed), degrees)
    reactions, ends, movements = reported(keys, dead(**keys))
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    back = np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])
    assert_alike((reactions @ back, ends, movements @ back[:2, :2]), as_typed(seed))


@pytest.mark.parametrize("seed", SEEDS[3::3])
def test_the_units_do_not_matter(seed):
    length, force = (1e3, 1e3) if seed % 2 else (1e-3, 1e-6)
    keys = rescaled(random_problem(seed), length=length, force=force)
    reactions, ends, movements = reported(keys, dead(**keys))
    units = force, force, force * length
    assert_alike((reactions / units, ends / units, movements / length), as_typed(seed))


@pytest.mark.parametrize("seed", [1, 3, 5, 7])
def test_the_redundants_that_are_chosen_do_not_matter(seed):
    keys = random_problem(seed)
    frame = keys["frame"]
    ends = [f"{frame['members'][k]}.{side}.{effect}" for k, side in ((0, "end"), (-1, "start")) for effect in "MV"]
    taken = 0
    for release in [*ends, *frame.get("bars", [])[:1], list(frame["supports"])[-1]]:
        try:
            report = dead(**keys | {"frame": frame | {"redundants": [release]}})
        except graphstat.ProblemError as error:
            assert "frame.redundants" in str(error)
            continue
        assert_alike(reported(keys, report), as_typed(seed))
        taken += 1
    assert taken >= 2
