"""A distributed load's name stands on the sheet of every structure that takes one."""

import pytest
from helpers import solved, words
from structures.test_common_faults import ANY_FRAME, keys

import graphstat


def first_sheet(problem):
    return words(graphstat.draw(solved(**problem), sheets=1)[0])


@pytest.mark.parametrize("kind", ["cable", "beam", "arch", "frame", ANY_FRAME, "masonry"])
def test_a_named_band_is_lettered_with_its_name(kind):
    assert "snow = 5 kN/m" in first_sheet(keys(kind, {"name": "snow", "distributed": 5, "from": 2, "to": 8}))


def test_the_loads_that_only_a_rib_takes_are_named_too():
    arch = {"span": 10, "rise": 3, "supports": "three-hinged", "section": {"width": 1, "depth": 0.4}}
    loads = [
        {"name": "deck", "distributed": [5, 8], "per": "depth"},
        {"name": "ring", "self_weight": 24},
        {"name": "gravel", "fill": {"unit_weight": 18, "level": 3.5}},
        {"name": "gale", "wind": 2},
        {"name": "flood", "fluid": {"unit_weight": 10, "surface": 1}},
    ]
    lettered = first_sheet({"arch": arch, "load": loads})
    for named in ("deck + ring = ", "gravel, 18 kN/m³", "flood + gale = 12 kN/m", "flood = 10 kN/m"):
        assert named in lettered
