"""What a section's sheet calls things, and that its stresses are to scale."""

import pytest
from helpers import solved, words
from pytest import approx

import graphstat

PLANK = {"width": 0.1, "depth": 0.3, "M": 15}  # M/Z is 10 MPa


@pytest.mark.parametrize(
    ("keys", "called"),
    [
        ({"material": "steel"}, "steel, compression"),
        ({"material": "Glulam GL24"}, "Glulam GL24, tension"),
        ({"cracked": False, "allowable": {"steel": "160 MPa"}}, "steel, tension"),
        ({"cracked": False}, "compression"),
        ({"material": "masonry", "N": -150}, "masonry, compression"),
    ],
)
def test_only_concrete_is_called_concrete(keys, called):
    [sheet] = graphstat.draw(solved(section=PLANK | keys))
    assert called in words(sheet)
    assert "concrete" not in words(sheet).casefold()


@pytest.mark.parametrize("allowable", [{"steel": "8 MPa"}, {"compression": "8 MPa", "tension": "8 MPa"}])
def test_a_body_with_no_bars_is_held_to_its_allowable_stress(allowable):
    solution = solved(section=PLANK | {"cracked": False, "allowable": allowable})
    assert [warning.split(" over")[0] for warning in solution.warnings] == [
        "The compression is 25 %",
        "The tension is 25 %",
    ]


def test_the_diagram_of_stress_is_to_scale():
    [sheet] = graphstat.draw(solved(section=PLANK | {"material": "timber", "N": -60}))
    [group] = [group for group in sheet.groups if group.name == "stresses" and group.placing]
    widths = [mark.box.width * group.ordinate_scale for mark in group.marks if mark.role == "stress"]
    assert widths == approx([12, 8])


def test_a_section_far_from_the_origin_reports_its_kern_there():
    x, y = 432_100, 5_400_000
    found = solved(section={"outline": [[x, y], [x + 0.3, y + 0.6]], "N": -100, "M": 20}).report()["section"]
    corners = sorted((round(kx - x, 6), round(ky - y, 6)) for kx, ky in found["kern"])
    assert corners == [(0.1, 0.3), (0.15, 0.2), (0.15, 0.4), (0.2, 0.3)]


def test_steel_is_drawn_at_its_stress_over_n_under_the_load_that_is_stated():
    # The bars at the two faces are alike, so under N alone they carry n·N ÷ (A + (n − 1)·As) = 30 MPa.
    keys = {"width": 0.3, "depth": 0.5, "bars": [{"area": 0.005, "cover": 0.05}], "modular_ratio": 6, "N": -1000}
    [sheet] = graphstat.draw(solved(section=keys))
    [group] = [group for group in sheet.groups if group.name == "stresses" and group.placing]
    widths = [mark.box.width * group.ordinate_scale for mark in group.marks if mark.role == "steel-stress"]
    assert widths == approx([30 / 6] * 4)
    assert "N = −1,000 kN and M = 0 kN·m" in words(sheet)
    assert "M = 15 kN·m" in words(graphstat.draw(solved(section=PLANK | {"cracked": False}))[0])


@pytest.mark.parametrize(
    ("outline", "is_held"),
    [
        ([[0, 0], [0.1, 0], [0.1, 0.01], [0.01, 0.01], [0.01, 0.3], [0, 0.3]], True),  # an angle
        ([[0, 0], [0.2, 0], [0.1, 0.3]], False),
    ],
)
def test_an_unsymmetrical_section_is_said_to_be_held_sideways(outline, is_held):
    [sheet] = graphstat.draw(solved(section={"outline": outline, "material": "steel", "M": 15}))
    assert ("It is not symmetrical" in words(sheet)) == is_held
