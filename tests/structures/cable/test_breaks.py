"""Each construction of a cable is broken on purpose, and its own check fails."""

from dataclasses import replace
from itertools import pairwise

import pytest
from awkward_cables import CHAIN, cable, point
from slips import failed_checks, tamper

from graphstat.structures.cable.construction import case, hanging, measuring, trials, triangle

TWO = [point(8), point(20, 15)]


def pole_astray(hang_from):
    def broken(board, polygon, pole, given, chord):
        return hang_from(board, polygon, board.lay_off(pole, board.across, 0.01), given, chord)

    return broken


def division_astray(close):
    def broken(trial, *more):
        closing = close(trial, *more)
        return replace(closing, division=trial.board.lay_off(closing.division, trial.board.up, 0.01))

    return broken


def heavier(size):
    return lambda *args: size(*args) * 1.001


def settled_early(settle):
    def broken(*args):
        settled = settle(*args)
        return replace(settled, thrust=settled.thrust * 1.001)

    return broken


def forgets_the_end_loads(reaction):
    return lambda board, tail, tip, standing: reaction(board, tail, tip, [])


def takes_the_first_corner(_):
    return lambda hung, sags, span: hung.corners[1]


def not_turned_over(_):
    return lambda board, corners: [board.join(*ends) for ends in pairwise(corners)]


BREAKS = {
    "triangle through C": (triangle, "hang_from", pole_astray, cable(TWO[:1], through=[8, -4]), "thrust"),
    "triangle at H": (triangle, "hang_from", pole_astray, cable(TWO[:1], thrust=20), "tensions"),
    "closing lines": (hanging, "close_on_verticals", division_astray, cable(TWO, thrust=20), "reactions.A.fy"),
    "inclined closing lines": (
        hanging,
        "close_between",
        division_astray,
        cable([point([8, 0], angle=-100), point(20)], through=[20, -5]),
        "reactions.A.fy",
    ),
    "trial cables": (trials.TrialCables, "settle", settled_early, cable(TWO, length=33), "length"),
    "heavy strips": (trials.TrialCables, "_size", heavier, cable([CHAIN], thrust=20), "weights"),
    "reactions": (
        measuring,
        "_reaction",
        forgets_the_end_loads,
        cable([*TWO, point(0)], thrust=20),
        "reactions.A.size",
    ),
    "sag": (measuring, "_farthest_from_chord", takes_the_first_corner, cable(TWO, thrust=20), "sag"),
    "arch": (case, "inverted", not_turned_over, cable(TWO, thrust=20), "arch"),
}


@pytest.mark.parametrize("name", BREAKS)
def test_a_broken_construction_fails_its_own_check(name, monkeypatch):
    owner, function, broken, keys, own_check = BREAKS[name]
    tamper(monkeypatch, owner, function, broken)
    assert f"cases.dead.{own_check}" in failed_checks(**keys)
