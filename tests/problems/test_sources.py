"""Bowen (1910), Geisler (1934) and Taleb (1950), against values recomputed separately from their own inputs."""

import pytest
from helpers import built_in, check, drawn, solved
from pytest import approx


@pytest.mark.parametrize(
    ("case", "thrust", "moment"),
    [("dead", 31_315, 1491), ("full", 35_991, 3747), ("middle", 33_946, 5552), ("left", 32_337, 588)],
)
def test_bowens_cases(case, thrust, moment):
    # The expected values come from his tables of m, which he rounded; ours from his loads.
    assert drawn(built_in("bowen"), f"cases.{case}.thrust") == approx(thrust, rel=0.001)
    assert drawn(built_in("bowen"), f"cases.{case}.stations.crown.M") == approx(moment, abs=2e-4 * thrust * 16)


def test_bowens_third_case_by_his_own_formulae_from_his_loads():
    """His table of m for this case disagrees with his loads, so the cantilever moments are worked again."""
    xs = [1.08, 3.67, 6.92, 10.42, 14.33, 18.67, 23.17, 27.75, 32.42, 35.50]
    ys = [0.02, 0.208, 0.5, 1.08, 1.79, 2.88, 4.42, 6.58, 10.0, 14.88]
    dead = [1020, 1480, 1780, 2250, 2800, 3470, 4840, 6040, 8110, 9270]
    live = [210, 320, 330, 380, 425, 450, 500, 492, 490, 375]
    right, more = (
        [-sum(p * max(x - a, 0) for p, a in zip(loads, xs, strict=True)) for x in xs] for loads in (dead, live)
    )
    left = [m + extra - 4200 * x for m, extra, x in zip(right, more, xs, strict=True)]
    m, my = sum(left + right), sum(a * y for a, y in zip(left + right, ys * 2, strict=True))
    thrust = (10 * my - m * sum(ys)) / (2 * (sum(ys) ** 2 - 10 * sum(y * y for y in ys)))
    assert drawn(built_in("bowen"), "cases.half.thrust") == approx(thrust)


RECOMPUTED = {
    "bowen": {"cases.temperature.thrust": (2709, 1), "cases.left.stations.crown.V": (-250, 1)},
    "geisler": {
        "elastic_weights.sum_yQ_left": (16_294.4, 0.1),
        "cases.dead.thrust": (6887, 1),
        "cases.dead.stations.knee1.M": (-96_421, 1),
        "cases.dead.stations.3.M": (-7494, 1),
        "cases.dead.stations.crown.M": (10_872, 1),
        "envelopes.lane.stations.3.max.M": (4419, 1),
        "envelopes.lane.stations.3.min.M": (-7612, 1),
        "envelopes.truck.stations.3.max.M": (12_802, 1),
        "envelopes.truck.stations.3.min.M": (-11_670, 1),
        "cases.earth.thrust": (-5090, 1),
        "cases.earth.stations.knee1.M": (11_804, 1),
        "cases.earth.stations.crown.M": (-2671, 1),
        "cases.earth.extremes.max.M": (19_068, 1),
        "cases.warm.thrust": (65.6, 0.1),
        "cases.cold.thrust": (-91.9, 0.1),
    },
    "taleb": {
        "cases.dead.thrust": (436_035, 1),
        "cases.Fairhurst.thrust": (418_520, 10),
        "cases.Fairhurst.reactions.A.fy": (447_900, 100),
        "influence.thrust.at.crown": (1.042, 0.001),
        "influence.crown.M.at.crown": (6.405, 0.001),
        "influence.crown.M.at.4": (-1.274, 0.001),
        "influence.reactions.B.fy.at.4": (0.176, 0.001),
    },
    "evans": {
        "envelopes.live.stations.crown.max.M": (387_000, 2000),
        "envelopes.live.stations.crown.min.M": (-342_000, 2000),
        "envelopes.live.stations.quarter.max.M": (832_000, 2000),
        "envelopes.live.stations.quarter.min.M": (-798_000, 2000),
    },
}


@pytest.mark.parametrize(("source", "name"), [(source, name) for source, rows in RECOMPUTED.items() for name in rows])
def test_drawn_values(source, name):
    value, last_digit = RECOMPUTED[source][name]
    assert drawn(built_in(source), name) == approx(value, abs=0.55 * last_digit)


def test_talebs_law_converges_elsewhere_than_his_sums():
    assert check(built_in("taleb"), "influence.thrust.at.crown (converged)").computed == approx(1.106, abs=5e-4)
    assert check(built_in("taleb"), "influence.crown.M.at.crown (printed)").computed == approx(5.517, abs=5e-4)


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("bowen", "cases.full.thrust"),
        ("geisler", "envelopes.truck.stations.3.min.M"),
        ("evans-hinges", "cases.dead.rotations.B.shortening"),
    ],
)
def test_slips_are_errata(source, name):
    assert check(built_in(source), f"{name} (printed)").status == "erratum"


# Fairhurst's tables as Taleb prints them, from ordinate 9 by A to 9′ by B, or from the crown outwards.
FAIRHURST = {
    (2, 0.18, "H"): "2.6351 2.5686 2.3755 2.0749 1.6959 1.2775 .8626 .4960 .2167 .0502",
    (2, 0.20, "H"): "2.6206 2.5552 2.3653 2.0693 1.6954 1.2816 .8696 .5035 .2222 .0523",
    (2, 0.18, "crown"): "4.434 2.250 .681 -.322 -.837 -.968 -.834 -.562 -.275 -.069",  # printed 2.850, a slip
    (2, 0.20, "crown"): "4.458 2.272 .698 -.313 -.836 -.975 -.845 -.576 -.284 -.072",
    (2, 0.18, "springing"): "-4.401 -7.336 -8.667 -8.496 -7.083 -4.787 -1.990 .921 3.605 5.785 7.267 7.952 7.844 "
    "7.031 5.697 4.080 2.463 1.120 .267",
    (2, 0.20, "quarter"): ".133 .616 1.550 3.000 5.000 2.560 .665 -.718 -1.637 -2.153 -2.334 -2.255 -1.990 -1.612 "
    "-1.190 -.782 -.437 -.186 -.042",
    (3, 0.20, "quarter"): ".130 .603 1.518 2.946 4.920 2.454 .536 -.865 -1.796 -2.316 -2.493 -2.401 -2.119 -1.717 "
    "-1.270 -.836 -.469 -.199 -.045",
}


def fairhurst(m, n):
    arch = {"span": 30, "rise": 7, "axis": "catenary", "m": m, "supports": "fixed", "inertia": "taleb", "n": n}
    return solved(arch=arch).report()["fairhurst"]


@pytest.mark.parametrize(("m", "n", "name"), FAIRHURST)
def test_fairhursts_coefficients(m, n, name):
    printed = [float(word) for word in FAIRHURST[m, n, name].split()]
    assert list(fairhurst(m, n)[name].values())[-len(printed) :] == approx(printed, abs=0.004)


def test_fairhursts_tables_of_the_axis_the_dead_load_and_temperature():
    found = fairhurst(2, 0.18)
    assert (found["height"]["5"], found["slope"]["10"]) == approx((0.7753, 4.5621), abs=1e-4)
    assert found["dead"] == approx({"H": 1.4414, "R": 0.6576}, abs=1e-4)
    # f5 is printed to three figures.
    assert found["temperature"] == approx({"H": 0.7267 / 0.0294, "crown": -0.1576 / 0.0294}, rel=0.002)
