"""Each erratum in the theses' arithmetic has the cause that it states."""

import math

import pytest
from helpers import built_in, check
from pytest import approx

POUNDS_IN_A_FOOT = {eighths: 490 * math.pi * (eighths / 8) ** 2 / 4 / 144 for eighths in (3, 4, 5)}


@pytest.mark.parametrize(
    ("line", "from_the_stated_cause"),
    [
        ("w_rc", 2.5 * 5 * 150),
        ("tan_phi", 4.5197 * 30 / 121),
        ("w_rs", 5 * 5.5 * 150 / 0.67),
        ("A_s", 12 * 18 / 100),
        ("G", 12 * 18 / 144 * 30 * 150),
        ("L_k", 2 * 132),
        ("L_4.rows.1", 528 * 16),
        ("W.rows.3", 528 * 16 * POUNDS_IN_A_FOOT[4]),
        ("W.rows.10", 11_160 * POUNDS_IN_A_FOOT[5]),
        ("W.rows.11", 7670 * 0.38),
    ],
)
def test_talebs_slips(line, from_the_stated_cause):
    found = check(built_in("taleb-calculations"), f"calculation.{line} (printed)")
    _, size = found.quantity.unit
    assert found.status == "erratum"
    assert found.printed / size == approx(from_the_stated_cause, rel=0.003)


@pytest.mark.parametrize("line", ["H_q", "H_t"])
def test_evanss_thrusts_are_those_of_the_polygon_over_his_uncorrected_divisor(line):
    found = check(built_in("evans-calculations"), f"calculation.{line} (printed)")
    assert found.printed == approx(found.computed * 9782 / 10_173, rel=0.005)


def test_evanss_hanger_loads_are_those_of_his_arch():
    lines = built_in("evans-calculations").report()["calculation"]
    _, hangers, *_ = built_in("evans").problem.keys["load"]
    assert [lines[f"P_{k}"]["value"] for k in range(1, 9)] == hangers["forces"]


@pytest.mark.parametrize("name", ["evans-calculations", "taleb-calculations"])
def test_every_member_meets_its_requirement(name):
    assert built_in(name).warnings == ()
