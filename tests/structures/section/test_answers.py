"""Properties and working stresses of sections, against closed forms and published answers."""

import math

import pytest
from helpers import built_in, check, drawn, refusal, solved, words
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import graphstat

BEAM = {"width": 0.3, "depth": 0.5}
BOTH_FACES = {**BEAM, "bars": [{"area": 0.001, "cover": 0.05}], "modular_ratio": 10}


def section(**keys):
    return solved(section=keys).report()["section"]


def test_cracked_beam_of_warner_foster_and_kilpatrick():
    keys = {"width": 300, "depth": 450, "bars": [{"area": 1350, "depth": 390}], "modular_ratio": 200 / 30.1}
    found = solved(units={"length": "mm", "force": "N"}, section={**keys, "M": "100 kNm"}).report()["section"]
    assert found["neutral_axis"] == approx(125.7, abs=0.05)
    assert found["concrete"] == approx(-15.23, abs=0.005)
    assert found["steel"] == approx([212.8], abs=0.05)


def test_a_hollow_rectangle():
    found = section(width=2, depth=3, holes=[[[0.5, 0.5], [1.5, 2.5]]])
    assert (found["area"], found["centroid"], found["I"]) == approx((4, 1.5, (2 * 27 - 8) / 12))


def test_a_triangle_and_its_kern():
    found = section(outline=[[0, 0], [6, 0], [3, 9]])
    assert (found["area"], found["centroid"], found["I"]) == approx((27, 6, 6 * 9**3 / 36))
    # The kern of a triangle is the triangle at a quarter of its size, about the centroid.
    assert sorted(map(tuple, found["kern"])) == [approx(p) for p in [(2.25, 2.25), (3, 4.5), (3.75, 2.25)]]


@pytest.mark.parametrize("sign", [1, -1])
def test_uncracked_bending_of_either_sign(sign):
    found = section(**BEAM, N=-150, M=25 * sign, cracked=False)
    assert (found["top"], found["bottom"]) == approx((-1000 - 2000 * sign, -1000 + 2000 * sign))


@pytest.mark.parametrize(("keys", "ratio"), [({}, 9), ({"compressed_bars": "n"}, 10)])
def test_pure_thrust(keys, ratio):
    found, stress = section(**BOTH_FACES, N=-500, **keys), -500 / (0.15 + ratio * 0.002)
    assert (found["concrete"], *found["steel"]) == approx((stress, 10 * stress, 10 * stress))
    assert found["neutral_axis"] is None


def test_net_tension_is_shared_by_the_bars_as_by_a_lever():
    found = section(**BOTH_FACES, N=200, M=20)
    assert found["concrete"] == 0
    assert sorted(found["steel"]) == approx([50 / 0.001, 150 / 0.001])


def test_one_layer_of_bars_in_tension():
    found = section(**BEAM, bars=[{"area": 0.002, "depth": 0.25}], modular_ratio=10, N=100)
    assert (found["concrete"], *found["steel"]) == approx((0, 50_000))


@pytest.mark.parametrize("sign", [1, -1])
def test_plain_concrete_bears_on_a_triangle(sign):
    found = section(**BEAM, N=-90, M=sign * 90 * 0.15)
    assert found["concrete"] == approx(-2 * 90 / (0.3 * 0.3))
    assert found["neutral_axis"] == approx(0.3 if sign > 0 else 0.2)


@pytest.mark.parametrize(
    ("name", "rule", "concrete", "steel"),
    [
        ("geisler-section", "n", 334, 8635),
        ("geisler-section", "n-1", 337, 8646),
        ("taleb-section", "n", 610, 3301),
        ("taleb-section", "n-1", 620, 3378),
    ],
)
def test_the_cracked_sections_of_geisler_and_taleb(name, rule, concrete, steel):
    keys = graphstat.load(name).keys
    solution = solved(units=keys["units"], section={**keys["section"], "at": {}, "compressed_bars": rule})
    found, psi = solution.report()["section"], solution.problem.units.stress[1]
    assert (-found["concrete"] / psi, max(found["steel"]) / psi) == approx((concrete, steel), abs=0.6, rel=2e-4)


def test_evans_is_over_his_own_limit_at_the_quarter_point():
    solution = built_in("evans-section")
    assert -drawn(solution, "section.concrete") / solution.problem.units.stress[1] == approx(1250, abs=1)
    assert solution.ok and "over its allowable" in solution.warnings[0]


PLACES = st.floats(-500, 500).map(lambda x: round(x, 6))


@st.composite
def outlines(draw):
    """Star-shaped about the origin, so that they never cross themselves."""
    radii = draw(st.lists(st.floats(0.4, 1.5), min_size=4, max_size=9))
    turns = [2 * math.pi * (k + draw(st.floats(0, 0.5))) / len(radii) for k in range(len(radii))]
    return [[round(r * math.cos(turn), 6), round(r * math.sin(turn), 6)] for r, turn in zip(radii, turns, strict=True)]


@given(outlines(), PLACES, PLACES, st.integers(-900, 200), st.integers(-300, 300))
def test_neither_place_nor_direction_of_the_outline_matters(outline, dx, dy, force, moment):
    top = max(y for _, y in outline)
    bars = [{"area": 0.004, "depth": top + offset} for offset in (-0.15, 0.15)]
    keys = {"bars": bars, "modular_ratio": 12, "N": force, "M": moment}
    here, there = (
        section(outline=points, **keys) for points in (outline, [[x + dx, y + dy] for x, y in outline[::-1]])
    )
    for name in here.keys() & {"area", "centroid", "I", "concrete", "steel"}:
        assert there[name] == approx(here[name], rel=1e-7, abs=1e-5)


def test_every_stress_block_is_summed_back():
    solution = built_in("geisler")
    names = {each.name for each in solution.checks}
    states = {name.removesuffix(".concrete") for name in names if name.endswith(".concrete") and ".under." in name}
    assert states and all(f"{state}.block.N" in names for state in states)
    # At the hinges the stress is even, and has no moment to give back.
    bent = [state for state in states if not state.startswith(("stresses.A.", "stresses.B."))]
    assert bent and all(f"{state}.block.M" in names for state in bent)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"outline": [[0, 0], [1, 1], [1, 0], [0, 1]]}, ["section.outline", "crosses itself"]),
        ({**BEAM, "bars": [{"area": 0.001, "depth": 0.6}], "modular_ratio": 9}, ["section.bars[1]", "outside"]),
        ({**BEAM, "N": -100, "M": 30}, ["section.N", "no tension", "outside the section"]),
        ({"width": 0.3, "depth": 5000}, ["section.depth", "check the units"]),
        ({**BEAM, "M": 30}, ["no tension", "no thrust"]),
        ({**BEAM, "holes": [[[0.2, 0.2], [0.9, 0.3]]]}, ["section.holes[1]"]),
    ],
)
def test_refusals(keys, said):
    message = refusal(section=keys)
    assert all(part in message for part in said), message


ARCH = {"span": 40, "rise": 8, "supports": "three-hinged", "section": {"width": 0.5, "depth": 0.8}}


def test_a_parabola_under_uniform_load_has_even_stress_at_its_crown():
    found = solved(arch=ARCH, load=[{"distributed": 10}]).report()["stresses"]["crown"]
    assert found["concrete"] == approx(-250 / 0.4)


def test_an_overstress_names_its_case_and_is_only_a_warning():
    loads = [{"distributed": 10}, {"case": "snow", "distributed": 20, "to": 20}]
    solution = solved(arch=ARCH, load=loads, stresses={"allowable": {"concrete": "5 MPa"}})
    found = solution.report()["stresses"]["quarter"]
    # M = wL²/64 and N = H / cos φ, since the shear there is nil.
    assert found["concrete"] == approx(-250 * math.hypot(1, 0.4) / 0.4 - 500 / (0.5 * 0.8**2 / 6))
    assert "snow" in found["governing"] and any("quarter" in each and "over" in each for each in solution.warnings)
    assert check(solution, "stresses.quarter.under.snow.concrete").status == "ok"
    assert "overstressed" in " ".join(map(words, graphstat.draw(solution)))
