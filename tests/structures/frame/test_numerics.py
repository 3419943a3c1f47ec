"""The stiffness method by itself: its accuracy, large frames, and what it gives along a member."""

import math

import numpy as np
import pytest
from pytest import approx
from structures.frame.typed_frames import chain, portal

import graphstat
from graphstat.structures.frame.numerics import FrameEquations, dissection

SIMPLY = {"A": "pin", "B": "roller"}


def computed(frame, *loads):
    problem = graphstat.build(frame=frame, load=list(loads))
    return FrameEquations(problem.structure).solve(problem.cases[0])


def closely(expected):
    return approx(np.array(expected), rel=1e-11, abs=1e-11 * np.abs(expected).max())


def line_through(points, **more):
    joints = {f"J{k}": list(point) for k, point in enumerate(points)}
    return {"joints": joints, "members": [f"J{k}-J{k + 1}" for k in range(len(joints) - 1)]} | more


@pytest.mark.parametrize("ratio", [1e-9, 1e-6, 1, 1e6, 1e12])
def test_very_unequal_stiffnesses_lose_no_figures(ratio):
    """A fixed portal that is pushed sideways has Ph(3k + 1)/2(6k + 1) at each foot."""
    numbers = computed(portal("fixed", EI={"default": 1, "B-C": ratio}), {"at": "B", "fx": 10})
    k = ratio * 4 / 6
    assert numbers.reactions[0][2] == closely(10 * 4 * (3 * k + 1) / (2 * (6 * k + 1)))


def test_a_stiff_ring_on_a_slender_post_keeps_its_own_small_strains():
    """The ring is squeezed along a diagonal, and swung far aside. Its corners have Pa/4√2, as if it were still."""
    frame = chain((0, -9), (0, 0), (3, 3), (0, 6), (-3, 3), supports={"A": "fixed"}, EI={"default": 1e5, "A-B": 1})
    frame["members"].append("E-B")
    numbers = computed(frame, {"at": "D", "force": 8}, {"at": "B", "fx": 5})
    assert np.abs(numbers.ends[1:, :, 2]) == closely(np.full((4, 2), 8 * 3 / 4))


def test_stiffnesses_that_are_beyond_arithmetic_are_refused():
    frame = portal("fixed", EI=1, EA=1e25, bars=["A-C", "B-D"])
    frame["supports"] = {"A": {"type": "pin", "rotational_stiffness": 1}}
    frame["members"].append("D-A")
    with pytest.raises(graphstat.ProblemError, match=r"too unequal.*in place of a very large number, leave EA out"):
        computed(frame, {"at": "C", "force": 1})


@pytest.mark.parametrize("stretch", [{}, {"EA": 1e7}])
def test_a_cantilever_of_many_members_loses_no_figures(stretch):
    frame = line_through([(0.006 * k, 0.008 * k) for k in range(501)], supports={"J0": "fixed"}, EI=2, **stretch)
    numbers = computed(frame, {"at": "J500", "fx": 0.8, "fy": -0.6})
    assert numbers.ends[:, 0, 1] == closely(np.ones(500))
    assert numbers.movements[-1] == closely(np.array([0.8, -0.6]) * 5**3 / (3 * 2))


def test_a_semicircle_of_many_members_that_do_not_stretch():
    """On pins, its thrust is P/π. The chords differ from the arc by the square of their angle."""
    angles = np.linspace(math.pi, 0, 401)
    frame = line_through(zip(np.cos(angles).tolist(), np.sin(angles).tolist(), strict=True))
    numbers = computed(frame | {"supports": {"J0": "pin", "J400": "pin"}}, {"at": "J200", "force": 1})
    assert numbers.reactions[0][0] == approx(1 / math.pi, rel=(math.pi / 400) ** 2)


def test_a_frame_that_is_cut_into_pieces_gives_what_it_gives_whole(monkeypatch):
    cells = [(x, y) for x in range(5) for y in range(4)]
    frame = {
        "joints": {f"J{x}{y}": [4 * x + 0.1 * y * y, 3 * y] for x, y in cells},
        "members": [f"J{x}{y - 1}-J{x}{y}" for x, y in cells if y] + [f"J{x - 1}{y}-J{x}{y}" for x, y in cells if x],
        "bars": ["J00-J11", "J10-J01", "J32-J43"],
        "hinges": ["J22"],
        "rigid": ["J33-J43"],
        "supports": {"J00": "fixed", "J20": "pin", "J40": "roller"},
    }
    loads = {"at": "J03", "fx": 7}, {"on": ["J11-J21", "J33-J43"], "distributed": 3}
    whole = computed(frame, *loads)
    monkeypatch.setattr(dissection, "_SMALL_PIECE", 2)
    in_pieces = computed(frame, *loads)
    assert in_pieces.ends == closely(whole.ends)
    assert in_pieces.movements == closely(whole.movements)


def test_the_effects_on_each_side_of_a_load():
    numbers = computed(chain((0, 0), (10, 0), supports=SIMPLY), {"at": 4, "fx": 3, "fy": -10}, {"at": 4, "moment": 20})
    before, beyond = (3, 8, 32), (0, -2, 12)
    found = numbers.effects(0, [4, 4, 4 + 1e-13, 4 - 1e-13, 4 - 2e-11], [False, True, False, True, True])
    assert found == closely([before, beyond, before, beyond, before])
    assert numbers.restraint_forces == closely([-3, 8, 2])


def test_the_peak_under_a_triangular_load():
    numbers = computed(chain((0, 0), (9, 0), supports=SIMPLY), {"on": "A-B", "distributed": [0, 2]})
    greatest, least = numbers.extremes(0)
    assert greatest == closely([2 * 9**2 / (9 * math.sqrt(3)), 9 / math.sqrt(3)])
    assert tuple(least) == approx((0, 0))


def test_of_equal_moments_the_first_is_the_extreme():
    loads = [{"at": x, "force": 0.1} for x in (2.1, 4.9)]
    greatest, _ = computed(chain((0, 0), (7, 0), supports=SIMPLY), *loads).extremes(0)
    assert greatest == closely([0.21, 2.1])


@pytest.mark.parametrize("length", [1.7, 3, 4.1, 6.3])
def test_a_load_that_dies_away_at_a_free_end_has_its_extreme_there(length):
    numbers = computed(chain((0, 0), (length, 0), supports={"A": "fixed"}), {"on": "A-B", "distributed": [0.7, 0]})
    greatest, _ = numbers.extremes(0)
    assert greatest.at == length


def test_a_short_steep_load_loses_no_figures():
    load = {"on": "A-B", "distributed": [0, 2**14], "from": 1, "to": 1 + 2**-13}
    numbers = computed(chain((0, 0), (8, 0), supports=SIMPLY), load)
    assert numbers.reactions[1][1] == closely((1 + 2 / 3 * 2**-13) / 8)


def test_the_deflected_shape_of_a_sloping_beam():
    frame = chain((0, 0), (3, 4), supports={"A": "pin", "B": "pin"}, EI=100)
    numbers = computed(frame, {"on": "A-B", "distributed": 2, "angle": "normal"})
    s = np.linspace(0, 5, 6)
    assert numbers.sideways(0, s) == closely(-2 * s * (5**3 - 2 * 5 * s**2 + s**3) / (24 * 100))
