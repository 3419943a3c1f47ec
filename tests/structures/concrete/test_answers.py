"""Designs against closed forms, and against the section's own construction."""

import math
from itertools import pairwise

import pytest
from helpers import built_in, solved
from pytest import approx
from structures.concrete.members import SLAB, STRESSES, beam, designed, stem

BAR = math.pi * 0.02**2 / 4
STIRRUP = 2 * math.pi * 0.01**2 / 4


def lever_arm(area, d, width=0.3):
    pn = 15 * area / (width * d)
    return d * (1 - (math.sqrt(2 * pn + pn * pn) - pn) / 3)


@pytest.fixture(scope="module")
def simple():
    """126 kN·m on 300 × 600, which needs two rows."""
    return designed(beam())


def test_the_count_is_the_least_that_resists_the_moment(simple):
    section = simple["sections"]["sagging"]
    assert section["count"] == 7
    assert section["steel"] == approx(126 / (7 * BAR * lever_arm(7 * BAR, section["d"])))
    fewer = solved(**beam(bottom={"diameter": 0.02, "count": 6}))
    assert not fewer.report()["reinforcement"]["covered"]


def test_the_effective_depth_is_to_the_centroid_of_the_rows(simple):
    assert simple["sections"]["sagging"]["d"] == approx(0.6 - 0.05 - 3 / 7 * 0.045)


def test_the_depth_needed_is_that_of_a_balanced_section(simple):
    k = 15 * 8 / (15 * 8 + 140)
    assert simple["sections"]["sagging"]["depth_needed"] == approx(math.sqrt(126 / (4000 * k * (1 - k / 3) * 0.3)))


def test_bars_stop_where_the_parabola_falls_to_what_the_rest_resist(simple):
    four_bars = 140e3 * 4 * BAR * lever_arm(4 * BAR, 0.55)
    assert simple["bottom"]["cut_offs"]["1"]["x"] == approx(3 * (1 - math.sqrt(1 - four_bars / 126)), rel=1e-3)


def test_bond_is_on_the_bars_that_reach_the_support(simple):
    arm = simple["sections"]["sagging"]["lever_arm"]
    assert simple["bond"]["stress"] == approx(84 / (4 * math.pi * 0.02 * arm))


def test_stirrups_stand_at_the_centroids_of_equal_areas_of_a_triangle():
    found = designed(beam(lever_arm=0.875, stirrups={"diameter": 0.01, "take_all": True, "greatest_pitch": 2}))
    count = math.ceil(84 * 3 / 2 / (STIRRUP * 140e3 * 0.875 * found["sections"]["sagging"]["d"]))
    from_midspan = [3 * math.sqrt(k / count) for k in range(count, -1, -1)]
    centroids = [3 - 2 / 3 * (a**3 - b**3) / (a**2 - b**2) for a, b in pairwise(from_midspan)]
    assert found["stirrups"]["x"][:count] == approx(centroids, abs=0.0025)
    assert found["stirrups"]["count"] == 2 * count


def test_an_even_shear_gets_even_stirrups():
    keys = beam(stirrups={"diameter": 0.01, "take_all": True}) | {"load": [{"at": 3, "force": 80}]}
    zone = designed(keys)["stirrups"]["zones"]["1"]
    assert (zone["V"], zone["length"], zone["area"]) == approx((40, 3, 120))


@pytest.mark.parametrize("flange_depth", [0.08, 0.25], ids=["axis in the web", "axis in the flange"])
def test_a_tee_has_the_stresses_that_the_cracked_section_funicular_gives(flange_depth):
    tee = designed(beam(flange={"width": 0.9, "depth": flange_depth}))["sections"]["sagging"]
    soffit = 0.6 - flange_depth
    outline = [[0, 0], [0.3, 0], [0.3, soffit], [0.6, soffit], [0.6, 0.6], [-0.3, 0.6], [-0.3, soffit], [0, soffit]]
    bars = [{"area": tee["steel_area"], "depth": tee["d"]}]
    section = solved(section={"outline": outline, "bars": bars, "modular_ratio": 15, "M": 126}).report()["section"]
    assert (tee["neutral_axis"] > flange_depth) == (flange_depth < 0.1)
    assert (tee["concrete"], tee["steel"]) == approx((-section["concrete"], section["steel"][0]))


def test_coefficients_scale_the_sagging_and_raise_the_closing_line():
    found = designed(beam(load=12, **SLAB, continuity={"sagging": 0.8, "hogging": "2/3"}))
    assert (found["sections"]["sagging"]["M"], found["sections"]["hogging"]["M"]) == approx(
        (12 * 36 / 10, 12 * 36 / 12)
    )
    contraflexure = 3 * (1 - 1 / math.sqrt(3))
    assert min(abs(each["x"] - contraflexure) for each in found["top"]["cut_offs"].values()) < 1e-3


def test_bent_bars_take_the_place_of_straight_ones_over_a_support():
    supports = {"A": {"at": 0, "type": "pin"}, "B": {"at": 6, "type": "roller"}, "C": {"at": 12, "type": "roller"}}

    def straight_at_the_top(curtail):
        solution = solved(**beam(supports=supports, length=12, bottom={"diameter": 0.02, "curtail": curtail}))
        runs = solution.drawing.design.faces["top"].curtailed.runs
        return sum(run.tier.count for run in runs)

    assert straight_at_the_top("bend") < straight_at_the_top("cut")


def test_bars_are_bent_no_farther_from_a_support_than_the_file_allows():
    bent, _ = built_in("taleb-slab").drawing.design.detailing.runs[::-1]
    assert (bent.run.first.bend.foot, bent.run.last.bend.foot) == approx((16 / 12, 6 - 16 / 12))


def test_a_symmetrical_beam_with_overhangs_has_symmetrical_bent_bars():
    supports = {"A": {"at": 0.4, "type": "pin"}, "B": {"at": 6.4, "type": "roller"}}
    solution = solved(**beam(supports=supports, length=6.8, bottom={"diameter": 0.02, "curtail": "bend"}))
    bent = [marked.run for marked in solution.drawing.design.detailing.runs if marked.run.first.bend]
    assert bent and [run.first.bend.head for run in bent] == approx([6.8 - run.last.bend.head for run in bent])


def test_a_long_bar_is_made_of_pieces_that_lap_by_two_anchorages():
    solution = solved(**beam(stock=5))
    assert max(bar["length"] for bar in solution.report()["reinforcement"]["schedule"]["bars"].values()) <= 5
    first, second = (marked.run for marked in solution.drawing.design.detailing.runs[:2])
    assert 2 * 40 * 0.02 <= first.last.stop.x - second.first.stop.x <= 2 * 40 * 0.02 + 0.05


def test_a_lift_that_is_needed_nowhere_is_left_out_with_a_warning():
    [warning] = solved(**stem(back=[{"diameter": 0.032, "pitch": 0.1}, {"diameter": 0.025, "pitch": 0.1}])).warnings
    assert "Lift 1" in warning


def test_a_stem_has_the_moment_of_a_triangle_of_pressure_at_each_level():
    sections = designed(stem(sections={"half": 3.1}))["sections"]
    assert (sections["back"]["M"], sections["half"]["M"]) == approx((5**3, 2.5**3))
    assert sections["half"]["d"] == approx(0.45 - 0.058)
    assert "front" not in sections


def test_a_pull_towards_the_earth_puts_bars_in_the_front():
    keys = stem() | {"load": [{"at": [1.15, 5.6], "force": 12, "angle": 0}]}
    # 12 z − z³ is greatest at z = 2.
    assert designed(keys)["sections"]["front"]["M"] == approx(16, rel=1e-6)


def test_too_few_bars_are_a_result_with_a_warning():
    solution = solved(**beam(load=90, bottom={"diameter": 0.02, "count": 3}, top={"diameter": 0.012, "count": 2}))
    [warning] = solution.warnings
    resisting = 140e3 * 3 * BAR * lever_arm(3 * BAR, 0.55)
    assert "at x = 3 the moment is 405 kN·m" in warning and f"{resisting:.4g}" in warning


def test_shear_with_no_stirrups_and_bond_each_warn():
    shear, bond = solved(**beam(stirrups=None, allowable=STRESSES | {"bond": "0.5 MPa"})).warnings
    assert "Add stirrups" in shear and "bond stress" in bond


def test_talebs_sections_are_where_the_diagram_changes_his_bars():
    cut_offs = built_in("taleb-wall").report()["reinforcement"]["back"]["cut_offs"]
    lower, upper = (each["level"] for each in cut_offs.values())
    assert 8 < lower <= 10 and 21 < upper <= 22


@pytest.mark.parametrize("load", [41, 45, 50])
def test_no_two_stirrups_have_more_shear_between_them_than_one_can_take(load):
    """The shear that the concrete leaves is a triangle. A few per cent come of setting them out with a rule."""
    found = designed(beam(load, depth=0.75, lever_arm=0.875, stirrups={"diameter": 0.006}))
    arm = 0.875 * found["sections"]["sagging"]["d"]
    apex = 3 - 500 * 0.3 * arm / load
    areas_beyond = [load * max(apex - x, 0) ** 2 / 2 for x in found["stirrups"]["x"]]
    one_can_take = 2 * math.pi * 0.003**2 * 140e3 * arm
    assert max(near - far for near, far in pairwise(areas_beyond)) <= 1.05 * one_can_take


def test_a_stems_bars_are_anchored_in_the_footing_or_there_is_a_warning():
    """Bars of 25 mm need 1 m. A footing 0.4 m deep takes them 337.5 mm down, and with no toe 287.5 mm along."""
    bars = {"back": {"diameter": 0.025, "pitch": 0.2, "curtail": "none"}}
    with_a_toe = [[0, 0], [4, 0], [4, 0.4], [1.4, 0.4], [1.4, 4], [1, 4], [1, 0.4], [0, 0.4]]
    solution = solved(**stem(with_a_toe, **bars))
    [bar] = solution.drawing.stem.design.detailing.bars
    assert bar.corners[0] == approx((1.3375 - (1 - 0.3375), 0.0625))
    assert not any("anchorage" in warning for warning in solution.warnings)

    with_no_toe = [[1, 0], [4, 0], [4, 0.4], [1.4, 0.4], [1.4, 4], [1, 4]]
    warnings = " ".join(solved(**stem(with_no_toe, **bars)).warnings)
    assert "holds only 625 mm of the bars A, and their anchorage is 1,000 mm" in warnings


def test_a_load_on_top_of_a_tapered_stem_bends_it_by_its_distance_from_the_middle_of_the_foot():
    """The top's middle is 0.15 m in front of the foot's, and the earth gives 18 × 5³ ÷ 18."""
    keys = stem() | {"load": [{"at": [1.15, 5.6], "force": 100}]}
    assert designed(keys)["sections"]["back"]["M"] == approx(125 + 100 * 0.15)


def test_a_load_that_stands_clear_of_a_stem_gives_a_warning():
    solution = solved(**stem(), load=[{"at": [3, 5.6], "force": 5}])
    assert any("give it as a surcharge" in warning for warning in solution.warnings)
