"""A pier under loads across the bridge, and under those of both directions together."""

import pytest
from helpers import built_in, refusal, solved
from pytest import approx

BLOCK = {"outline": [[-2, 0], [2, 5]], "length": 10, "unit_weight": 5}  # it weighs 1,000
WEIGHTLESS = BLOCK | {"unit_weight": 1e-9}


def on_base(wall, load=()):
    solution = solved(wall=wall, load=list(load))
    return solution.report()["wall"]["cases"]["dead"], solution.warnings


def test_the_corner_pressures_add_the_bending_of_both_directions():
    wall = BLOCK | {"cross_load": [{"at": [-5, 5], "fz": 40, "moment": 100}], "friction": 0.5}
    found, _ = on_base(wall, [{"at": [0, 4], "fx": 30}])
    along, across = 120 / (10 * 4**2 / 6), 300 / (4 * 10**2 / 6)
    assert found["across"]["pressure"]["downstream"] == approx(25 + across)
    assert found["together"]["pressure"] == approx(
        {
            "upstream_left": 25 - along - across,
            "upstream_right": 25 + along - across,
            "downstream_right": 25 + along + across,
            "downstream_left": 25 - along + across,
            "greatest": 25 + along + across,
            "least": 25 - along - across,
        }
    )
    assert found["together"]["sliding"] == approx(0.5 * 1000 / 50)


def test_a_load_near_a_corner_stands_on_a_pyramid_of_pressure():
    """Its edges are four times the load's distances from the sides of the base."""
    found, [warning] = on_base(
        WEIGHTLESS | {"cross_load": [{"at": [4, 5], "x": 1.5, "fy": -100}], "allowable": 60},
    )
    assert found["together"]["pressure"]["downstream_right"] == approx(6 * 100 / (2 * 4))
    assert found["together"]["pressure"]["upstream_right"] == 0
    assert not found["together"]["in_kern"]
    assert "at a corner, 75 kN/m², is over the allowable 60" in warning


def test_a_base_that_lifts_across_only_has_the_usual_triangle():
    found, _ = on_base(WEIGHTLESS | {"cross_load": [{"at": [-3, 5], "fy": -120}]})
    assert found["together"]["pressure"]["upstream_left"] == approx(2 * 120 / (4 * 3 * 2))


def test_sloping_earth_and_uplift_weigh_the_same_in_both_views():
    soil = {"unit_weight": 18, "friction_angle": 32, "slope": 15, "water": 2, "saturated": 20}
    found, _ = on_base(BLOCK | {"unit_weight": 24, "soil": soil, "cross_load": [{"at": [0, 5], "fz": 10}]})
    assert [joint["V"] for joint in found["across"]["joints"]] == approx([joint["V"] for joint in found["joints"]])
    assert found["V"] != approx(24 * 200)


def test_a_pier_that_overturns_across_the_bridge_is_a_result():
    found, [warning] = on_base(BLOCK | {"cross_load": [{"at": [0, 5], "fz": 1100}]})
    assert "across the bridge: it overturns about its downstream edge" in warning
    assert found["across"]["overturning"]["downstream"] == approx(5000 / 5500)
    assert "together" not in found


def test_one_rib_off_the_centre_line_loads_the_pier_across():
    arch = {"problem": "three-hinged", "support": "A", "at": [0, 5], "across": 2}
    found, _ = on_base(BLOCK | {"unit_weight": 24, "arch": [arch]})
    [rib] = found["arches"].values()
    assert found["across"]["z"] == approx(2 * -rib["fy"] / found["V"])


@pytest.mark.parametrize(
    ("load", "said"),
    [({"at": [0, 5]}, "fz, fy or moment"), ({"at": [0, 5000], "fz": 1}, "check the units")],
)
def test_refusals(load, said):
    message = refusal(wall=BLOCK | {"cross_load": [load]})
    assert "wall.cross_load[1]" in message and said in message


def test_a_cross_load_may_name_the_results_of_a_wind_file():
    lines = {"F": {"result": "wind.force", "problem": "wind-bracing"}}
    solution = solved(
        wall=BLOCK | {"cross_load": [{"at": [0, 5], "fz": "F"}]}, calculation=[{"title": "Wind", "lines": lines}]
    )
    assert solution.report()["wall"]["cases"]["dead"]["across"]["H"] == approx(
        built_in("wind-bracing").report()["wind"]["force"]
    )
