"""Evans (1936), against values recomputed separately from his own inputs."""

import pytest
from helpers import SVG, built_in, built_in_sheets, check, drawn, tree, words
from pytest import approx

import graphstat


@pytest.mark.parametrize(
    ("name", "value", "last_digit"),
    [
        ("cases.dead.thrust", 1_285_300, 100),
        ("cases.dead.left_of_hinge.load", 809_435, 1),
        ("cases.dead.left_of_hinge.arm", 67.8, 0.1),
        ("cases.Whitney.thrust", 1_276_560, 1),
        ("elastic_weights.sum_Q_left", 127.47, 0.01),
        ("elastic_weights.sum_yQ", 9667, 1),
        ("elastic_weights.tie_term", 51.84, 0.01),
        ("elastic_weights.crown_ordinate", 37.54, 0.01),
        ("influence.thrust.at.crown", 1.157, 0.001),
        ("cases.temperature.thrust", 1661, 1),
        ("cases.shrinkage.thrust", -2300, 1),
        *(
            (f"influence.thrust.at.H{k}", h, 0.001)
            for k, h in enumerate([0.262, 0.464, 0.648, 0.810, 0.944, 1.048, 1.119, 1.156], 1)
        ),
    ],
)
def test_drawn_values(name, value, last_digit):
    assert drawn(built_in("evans"), name) == approx(value, abs=0.55 * last_digit)


def test_his_slip_is_an_erratum():
    slip = check(built_in("evans"), "influence.thrust.at.crown (printed)")
    assert (slip.printed, slip.status) == (1.09, "erratum")
    assert slip.computed == approx(1.158, abs=0.0005)


def test_the_first_sheet_is_his_drawing_at_his_scales():
    sheet = built_in_sheets("evans")[0]
    scales = {
        g.get("data-figure"): float(g.get("data-scale")) for g in tree(sheet).iter(f"{SVG}g") if g.get("data-figure")
    }
    assert {"weights-Q-upright", "weights-Q-level", "influence-thrust"} < scales.keys()
    assert (scales["line-of-pressure"], scales["force-polygon"]) == approx((10 / 25.4, 200_000 / 25.4))
    for text in ("pole distance 300", "98,875", "9,713.6", "Drawing No. 5", "He divides by 10,173"):
        assert text in words(sheet)


def test_other_paper_rescales_it():
    sheet = graphstat.draw(built_in("evans"), paper="A3")[0]
    assert (sheet.width, sheet.height, sheet.warnings) == (420, 297, ())
    assert "influence-thrust" in [group.name for group in sheet.groups]
