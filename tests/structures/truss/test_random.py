"""Seeded random trusses of every kind, against PyNite, and against equations of equilibrium and of stretch."""

import numpy as np
import pytest
from claims_walk import Witnessed, walk_over
from helpers import assert_sound, refusal, solved
from structures.truss.by_pynite import worst_disagreement
from structures.truss.random_problems import random_problem, with_every_action
from structures.truss.shapes import KINDS, random_truss, unbalanced

import graphstat


def compatibility(table):
    """The stretch of each bar, and the slip of each restraint, for a unit movement of each joint."""
    places = {name: 2 * k for k, name in enumerate(table["joints"])}
    rows, lengths = [], []
    for start, end in (bar.split("-") for bar in table["bars"]):
        way = np.subtract(table["joints"][end], table["joints"][start])
        lengths.append(np.hypot(*way))
        rows.append({places[start]: -way / lengths[-1], places[end]: way / lengths[-1]})
    for joint, kind in table["supports"].items():
        angles = [0, 90] if kind == "pin" else [90] if kind == "roller" else [kind["angle"]]
        rows += [{places[joint]: [np.cos(angle), np.sin(angle)]} for angle in np.radians(angles)]
    matrix = np.zeros((len(rows), 2 * len(places)))
    for k, row in enumerate(rows):
        for place, way in row.items():
            matrix[k, place : place + 2] = way
    return matrix, np.array(lengths)


@pytest.mark.parametrize("kind", KINDS)
def test_the_routes_agree_or_the_truss_is_a_mechanism(kind):
    stood = 0
    for seed in range(60):
        keys = random_truss(kind, seed)
        matrix, lengths = compatibility(table := keys["truss"])
        if np.linalg.matrix_rank(matrix, tol=1e-9) < matrix.shape[1]:
            assert "mechanism" in refusal(**keys), seed
            continue
        case = solved(**keys).report()["cases"]["dead"]
        forces = np.array(list(case["bars"].values()))
        scale = max(*np.abs(forces), *(abs(load["force"]) for load in keys["load"]))
        assert unbalanced(keys, case) < 1e-8 * scale, seed
        if "EA" in table:
            moves = np.array([[each["dx"], each["dy"]] for each in case["deflections"].values()]).ravel()
            stretches = np.zeros(len(matrix))
            stretches[: len(forces)] = forces * lengths / list(table["EA"].values())
            assert np.abs(matrix @ moves - stretches).max() <= 1e-8 * np.abs(moves).max(), seed
        stood += 1
    assert stood > 35


@pytest.mark.parametrize("kind", KINDS)
def test_a_reciprocal_figure_has_each_force_along_its_bar(kind):
    figures = 0
    for seed in range(60, 100):
        keys = random_truss(kind, seed)
        matrix, _ = compatibility(keys["truss"])
        if np.linalg.matrix_rank(matrix, tol=1e-9) < matrix.shape[1]:
            continue
        solution = solved(**keys)
        drawn, forces = solution.drawing.cases[0], list(solution.report()["cases"]["dead"]["bars"].values())
        if drawn.reason:
            assert len(drawn.diagram.polygons) == len(keys["truss"]["joints"])
            continue
        notation, points, figures = drawn.diagram.notation, drawn.diagram.points, figures + 1
        scale = max(*map(abs, forces), *(abs(load["force"]) for load in keys["load"]))
        for bar, force, pieces in zip(solution.problem.structure.bars, forces, notation.spaces.pieces, strict=True):
            for piece in pieces:
                left, right = (complex(*points[notation.lefts[2 * piece + side]]) for side in (0, 1))
                assert abs(right - left - force * complex(bar.ux, bar.uy)) < 1e-8 * scale, seed
    assert figures >= 3


@pytest.mark.parametrize("seed", [0, 1, 3, 5])
def test_every_action_on_a_random_truss_agrees_with_pynite(seed):
    keys = with_every_action(random_problem(seed), seed)
    disagreement, where = worst_disagreement(keys, solved(**keys).report())
    assert disagreement < 1e-6, where


def test_the_sheets_of_every_action_are_sound_and_claim_no_more_than_is_so():
    work = Witnessed(graphstat.build(**with_every_action(random_problem(5), 5)))
    assert walk_over(work).faults == []
    for sheet in work.sheets:
        assert_sound(sheet)
