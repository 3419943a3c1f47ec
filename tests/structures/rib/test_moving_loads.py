"""Moving loads and combinations."""

from itertools import pairwise

import numpy as np
from helpers import solved
from hypothesis import given, settings
from pytest import approx
from strategies import arches

THREE = {"span": 40, "rise": 8, "supports": "three-hinged"}


def on_a_beam(span, **moving):
    """A girder on legs too slender to hold its ends is a simple beam."""
    frame = {
        "points": [[0, 0], [0, 3], [span, 3], [span, 0]],
        "supports": "two-hinged",
        "sections": [{"I": 1e-9}, {"I": 1}, {"I": 1e-9}],
    }
    return solved(frame=frame, moving=[{"name": "m", **moving}]).report()["envelopes"]["m"]


def test_twelve_axles_of_pycbas_tests():
    places = [0, 1.25, 2.5, 6.25, 7.5, 8.75, 15, 16.25, 17.5, 22.5, 23.75, 25]
    envelope = on_a_beam(37, axles=[120] * 12, spacing=[b - a for a, b in pairwise(places)])
    assert envelope["greatest"]["M"] == approx(7809.97, abs=0.005)


def test_the_peak_may_come_with_an_axle_off_the_span():
    envelope = on_a_beam(4.3, axles=[7.8, 5.2], spacing=[2.8])
    assert (envelope["greatest"]["M"], envelope["greatest"]["x"]) == approx((8.385, 2.15), abs=5e-4)
    assert [envelope["reactions"][end]["fy"]["max"] for end in "AB"] == approx([9.614] * 2, abs=5e-4)


def test_a_lane_on_a_three_hinged_parabola_stops_at_the_load_divide():
    report = solved(arch=THREE, moving=[{"name": "m", "lane": 5}]).report()
    quarter = report["envelopes"]["m"]["stations"]["quarter"]
    assert report["influence"]["quarter"]["M"]["divides"] == approx([0.4 * 40])
    assert (quarter["max"]["M"], quarter["min"]["M"]) == approx((3 * 5 * 40**2 / 160, -3 * 5 * 40**2 / 160))
    loaded = solved(arch=THREE, load=[{"distributed": 5, "to": 16}]).report()["cases"]["dead"]["stations"]["quarter"]
    assert quarter["max"] == approx({key: loaded[key] for key in "MNV"})


def test_one_axle_on_a_three_hinged_parabola():
    greatest = solved(arch=THREE, moving=[{"name": "m", "axles": [10]}]).report()["envelopes"]["m"]["greatest"]
    assert greatest["M"] == approx(10 * 40 / (6 * 3**0.5))
    assert greatest["x"] == approx(20 * (1 - 3**-0.5), abs=0.01)


def test_a_smooth_peak_is_found_between_the_steps():
    # On the fixed secant parabola, M at A is -P L k (1 - k)² (2 - 5k) / 2, with extremes at k = (4 ± √6) / 10.
    found = solved(
        arch=THREE | {"supports": "fixed", "inertia": "secant"}, moving=[{"name": "m", "axles": [1]}]
    ).report()
    exact = [-40 * k * (1 - k) ** 2 * (2 - 5 * k) / 2 for k in ((4 + 6**0.5) / 10, (4 - 6**0.5) / 10)]
    assert [found["envelopes"]["m"]["stations"]["A"][key]["M"] for key in ("max", "min")] == approx(exact, rel=1e-7)


@settings(max_examples=settings().max_examples // 2)
@given(arches())
def test_no_stepped_position_beats_the_extreme(problem):
    span = problem["arch"]["span"]
    axles = [30, 50, 10]
    offsets = span * np.array([0, 0.1, 0.37])
    report = solved(
        arch=problem["arch"], moving=[{"name": "m", "axles": axles, "spacing": np.diff(offsets).tolist()}]
    ).report()
    line = report["influence"]["quarter"]["M"]
    extreme = report["envelopes"]["m"]["stations"]["quarter"]
    steps = np.linspace(-span, 2 * span, 301)[:, None]
    stepped = np.concatenate([np.interp(steps + way * offsets, line["x"], line["y"], 0, 0) @ axles for way in (1, -1)])
    size = np.abs(stepped).max()
    assert 0 <= extreme["max"]["M"] - stepped.max() + 1e-3 * size < 0.05 * size
    assert 0 <= stepped.min() - extreme["min"]["M"] + 1e-3 * size < 0.05 * size


def combined(**keys):
    loads = [{"at": 10, "force": 80}, {"case": "other", "at": 20, "force": 80}, {"case": "uniform", "distributed": 10}]
    report = solved(
        arch=THREE, load=loads, moving=[{"name": "m", "axles": [16]}], combination=[{"name": "c", **keys}]
    ).report()
    return report["combinations"]["c"]["stations"]


# At the quarter point, 80 there gives M = 300 and 80 at the crown -200; the axle gives 60 or -40.
def test_each_case_takes_its_worst_factor():
    quarter = combined(factors={"dead": [1, 1.5], "other": [1, -1], "m": 2})["quarter"]
    assert (quarter["max"]["M"], quarter["min"]["M"]) == approx((450 + 200 + 120, 300 - 200 - 80))
    assert quarter["max"]["factors"] == {"dead": 1.5, "other": -1, "m": 2}


def test_only_the_worst_of_a_group_counts():
    quarter = combined(factors={"dead": 1, "other": 1, "m": 1}, one_of=[["dead", "other"]])["quarter"]
    assert (quarter["max"]["M"], quarter["min"]["M"]) == approx((360, -240))


def test_an_assumed_eccentricity_goes_to_the_worse_side():
    crown = combined(factors={"uniform": 1}, eccentricity={"uniform": 0.1})["crown"]
    assert (crown["max"]["M"], crown["min"]["M"], crown["max"]["N"]) == approx((25, -25, -250))
