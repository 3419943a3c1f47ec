"""What units, size, mirroring and thickening may and may not change in a masonry arch."""

import math

from helpers import solved
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from structures.masonry.rings import FACTORS, live, masonry

FEW = settings(max_examples=max(settings().max_examples // 4, 1))


def test_units_change_no_answer():
    ring = {"span": "12 m", "rise": "3 m", "thickness": "600 mm", "width": "1 m", "unit_weight": "22 kN/m3"}
    keys = {"masonry": ring | {"voussoirs": 12, "strength": "3 MPa"}, "load": [live("50 kN", "3 m")]}
    metric, feet = (
        solved(**keys, units={"length": a, "force": b}).results["masonry"] for a, b in (("m", "kN"), ("ft", "lb"))
    )
    assert [feet[key] for key in FACTORS] == approx([metric[key] for key in FACTORS])
    assert feet["min_thrust"] * 4.4482216e-3 == approx(metric["min_thrust"])


@st.composite
def rings(draw):
    axis = draw(st.sampled_from(["circle", "pointed", "ellipse", "parabola"]))
    rise = draw(st.integers(52, 90) if axis == "pointed" else st.integers(20, 50)) / 10
    ring = {"span": 10, "rise": rise, "axis": axis, "thickness": draw(st.integers(60, 110)) / 100, "unit_weight": 20}
    return ring | {"voussoirs": draw(st.integers(7, 24))} | draw(st.sampled_from([{}, {"friction": 0.55}]))


PLACES = st.integers(10, 90).map(lambda k: k / 10 + 0.013)


@FEW
@given(rings(), PLACES, st.sampled_from([1e-3, 0.3, 40]), st.sampled_from([1e-4, 7, 1e3]))
def test_results_scale_with_size_and_unit_weight(ring, x, size, heavy):
    force = heavy * size**2
    scaled = ring | {key: ring[key] * size for key in ("span", "rise", "thickness")} | {"unit_weight": 20 * heavy}
    one, other = masonry(ring, load=[live(9, x)]), masonry(scaled, load=[live(9 * force, x * size)])
    ratios = {"weight": force, "min_thrust": force, "max_thrust": force, "min_thickness": size} | dict.fromkeys(
        FACTORS, 1
    )
    assert {key: other[key] and other[key] / k for key, k in ratios.items()} == approx(
        {key: one[key] for key in ratios}
    )


@FEW
@given(rings(), PLACES, PLACES)
def test_mirroring_changes_nothing(ring, x, dead):
    one, other = (
        masonry(ring, load=[live(9, a, angle=angle), {"force": 4, "at": b}])
        for a, b, angle in ((x, dead, -70), (10 - x, 10 - dead, -110))
    )
    keys = ("stands", "min_thrust", "max_thrust", *FACTORS)
    assert [other[key] for key in keys] == approx([one[key] for key in keys])


@FEW
@given(rings(), st.integers(102, 130))
def test_a_thicker_ring_has_no_narrower_range_of_thrust(ring, percent):
    ring.pop("friction", None)
    thin, thick = masonry(ring), masonry(ring | {"thickness": ring["thickness"] * percent / 100})
    assert thick["min_thickness"] == approx(thin["min_thickness"])
    if thin["stands"]:
        assert thick["min_thrust"] / thick["weight"] <= thin["min_thrust"] / thin["weight"]
        assert (thick["max_thrust"] or math.inf) / thick["weight"] >= (thin["max_thrust"] or math.inf) / thin["weight"]
