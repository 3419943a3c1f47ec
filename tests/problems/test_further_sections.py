"""The sections of Taleb, Geisler and Bowen, and the errata of Taleb's summaries."""

import pytest
from helpers import built_in, check, drawn
from pytest import approx

# The ordinates of M at the crown that Taleb reads for the weight of the rib, on one half, 6.24 ft apart.
TALEB_ORDINATES = [4.8, 2.0, 0, -1.08, -1.5, -1.4, -1.06, -0.55, -0.3, -0.1]
FAIRHURST_H = [
    2.6351,
    2.5686,
    2.3755,
]  # for m = 2 and n = 0.18, where M at the springing sags for a load on either side


@pytest.mark.parametrize(
    ("name", "section", "concrete", "steel"),
    [
        ("taleb-sections", "springing-elastic", 609, 8672),
        ("taleb-sections", "quarter-elastic", 521, None),
        ("taleb-sections", "crown-chart", 599, None),
        ("taleb-sections", "quarter-chart", 441, None),
        ("taleb-sections", "springing-chart", 559, None),
        ("geisler-section", "leg", 419, 9202),
        ("geisler-section", "footing", 195, 4717),
        ("bowen-sections", "crown", 701, 10_367),
        ("bowen-sections", "corrected", 492, None),
        ("bowen-sections", "springing", 269, 2668),
    ],
)
def test_the_stresses_are_those_of_a_separate_calculation(name, section, concrete, steel):
    found = built_in(name).report()["section"]["at"][section]
    assert found["concrete"] == approx(-concrete, rel=0.004)
    if steel:
        assert max(found["steel"]) == approx(steel, rel=0.004)


def test_talebs_crown_takes_the_forces_that_are_drawn_for_his_arch():
    in_feet = drawn(built_in("taleb-elastic"), "summary.crown.max.M.total")
    assert drawn(built_in("taleb-sections"), "section.at.crown.block.M") == approx(12 * in_feet)


@pytest.mark.parametrize(
    ("name", "quantity", "from_his_figures"),
    [
        ("taleb-elastic", "summary.crown.max.M.by.deck", f"+{2 * 6.24 * sum(TALEB_ORDINATES):.1f}"),
        ("taleb-elastic", "summary.quarter.min.M.by.deck", f"{29.58 - 22.88:.2f}"),
        ("taleb-chart", "summary.crown.max.M.by.temperature", f"{0.03005 - 0.1 * (0.1142 - 0.03005):.4f}"[1:]),
        (
            "taleb-chart",
            "tables.fairhurst.1.lane.springing.H",
            f"{(2 * sum(FAIRHURST_H) - FAIRHURST_H[0]) / 40:.3f}"[1:],
        ),
        ("taleb-chart", "calculation.t_s", f"{4.5197 * 29.58 / 124.75:.2f}"),
    ],
)
def test_an_erratum_quotes_what_his_own_figures_give(name, quantity, from_his_figures):
    found = check(built_in(name), f"{quantity} (printed)")
    assert found.status == "erratum"
    assert from_his_figures in found.note
