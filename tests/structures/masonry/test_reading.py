"""A ring lies anywhere, is surveyed in any direction and however roughly, and a hard one gets a clear answer."""

import numpy as np
import pytest
from boards import DraggedBoard
from helpers import refusal, solved, words
from pytest import approx
from released.record import leaves

import graphstat
from graphstat.structures.masonry.numerics import simplex

RING = {"span": 12, "rise": 3, "thickness": 0.6, "voussoirs": 12, "unit_weight": 22}
FAR = (432_100.0, 87.5)


def bridge(x, y):
    """With every key that holds a place."""
    ring = RING | {"voussoirs": 6, "origin": [x, y], "fill": {"level": y + 3.8, "unit_weight": 18}}
    ring["through"] = [[x, y], [x + 6, y + 3.1], [x + 12, y]]
    ring["buttress"] = {"outline": [[x - 4, y - 2], [x + 0.5, y + 0.5]]}
    loads = [
        {"force": 9, "at": x + 2.2, "mirror": True},
        {"moment": 3, "at": [x + 6.1, y + 3]},
        {"case": "live", "distributed": 5, "from": x + 1.1, "to": x + 5},
    ]
    return {"masonry": ring, "load": loads, "moving": [{"name": "cart", "axles": [40]}]}


def test_a_distant_twin_has_the_same_forces_at_its_own_places():
    near = dict(leaves(solved(**bridge(0.0, 0.0)).results))
    solution = solved(**bridge(*FAR))
    far = dict(leaves(solution.results))
    shifts = {"x": FAR[0], "y": FAR[1], "level": FAR[1]}
    assert far.keys() == near.keys()
    for path, value in near.items():
        expected = approx(value + shifts.get(path[-1], 0), abs=1e-8) if isinstance(value, float) else value
        assert far[path] == expected, path

    lettered = " ".join(map(words, graphstat.draw(solution)))
    assert "432,106 " in lettered and "at x = 432,10" in lettered


def test_a_distant_ring_is_dragged_and_refused_in_its_own_coordinates():
    ring = RING | {"origin": FAR}
    board = DraggedBoard(solved(masonry=ring))
    says = next(handle.says for handle, _, _ in board.scene.handles if handle.name == "Point 2")
    assert board.value(says[1]) == approx(FAR[0] + 6)
    assert "from 432,099.76 to 432,112.24" in refusal(masonry=ring, load=[{"force": 1, "at": 3}])
    assert "above 87.68" in refusal(masonry=ring | {"fill": {"level": 3.8, "unit_weight": 18}})


def faces(count, *, at=(0.0, 0.0), noise=0.0):
    """A semicircle of radius 3, 0.45 thick."""
    angles = np.linspace(0, np.pi, count)
    unit = np.column_stack([-np.cos(angles), np.sin(angles)])
    scatter = np.random.default_rng(3).normal(0, noise, (2, count, 2))
    inner, outer = (
        np.round(radius * unit + at + error, 4) for radius, error in zip((2.775, 3.225), scatter, strict=True)
    )
    return {"intrados": inner.tolist(), "extrados": outer.tolist(), "voussoirs": 10, "unit_weight": 20}


@pytest.mark.parametrize(("at", "ways"), [((1000, 50), (1, 1)), ((0, 0), (-1, -1)), (FAR, (1, -1))])
def test_a_survey_may_lie_anywhere_and_run_either_way(at, ways):
    plain = solved(masonry=faces(21, at=(3, 0))).results["masonry"]
    ring = faces(21, at=at)
    ring |= {name: ring[name][::way] for name, way in zip(("intrados", "extrados"), ways, strict=True)}
    found = solved(masonry=ring).results["masonry"]
    assert found["min_thrust"] == approx(plain["min_thrust"], rel=1e-9)
    crown = found["lines"]["min_thrust"]["hinges"][1]
    assert (crown["x"], crown["y"]) == approx((at[0], at[1] + 3.225), abs=1e-8)


def test_a_noisy_survey_is_smoothed_and_says_so():
    solution = solved(masonry=faces(1500, at=FAR, noise=0.003))
    true = solved(masonry={"span": 6, "rise": 3, "thickness": 0.45, "voussoirs": 10, "unit_weight": 20})
    for key in ("weight", "min_thrust", "max_thrust", "geometric_factor"):
        assert solution.results["masonry"][key] == approx(true.results["masonry"][key], rel=0.01)
    assert "intrados scatter by about 0.003" in solution.warnings[0]


def test_a_close_survey_that_is_out_of_order_is_still_refused():
    ring = faces(1500, noise=0.003)
    ring["intrados"] = ring["intrados"][:750] + ring["intrados"][:749:-1]
    assert "masonry." in refusal(masonry=ring)


def test_a_survey_takes_no_origin():
    assert "already place the ring" in refusal(masonry=faces(9) | {"origin": [1, 1]})


@pytest.mark.parametrize(("force", "x"), [(150, 6.2), (150, 6), (1000, 6)])
def test_a_ring_that_is_lifted_does_not_stand(force, x):
    solution = solved(masonry=RING, load=[{"force": force, "at": x, "angle": 90}])
    assert solution.results["masonry"]["stands"] is False
    assert solution.warnings[0].startswith("The arch does not stand")


@pytest.mark.parametrize(
    ("limit", "value", "message"), [("MOST_ITERATIONS", 1, "1 iterations"), ("MOST_SECONDS", 0.0, "0 seconds")]
)
def test_the_solver_stops_at_its_limits(limit, value, message, monkeypatch):
    monkeypatch.setattr(simplex, limit, value)
    assert f"reached its limit of {message}" in refusal(masonry=RING)
