"""A size that is plainly in another unit gets a warning."""

import pytest
from helpers import built_in

import graphstat
from graphstat import catalogue

LOAD = [{"distributed": 5}]


def structures(m):
    """Each of an ordinary size, if `m` is the number of the file's units in a metre."""
    ring = {"intrados": [[0, 0], [3 * m, 2 * m], [6 * m, 0]], "extrados": [[-m, 0], [3 * m, 3 * m], [7 * m, 0]]}
    joints = {"A": [0, 0], "B": [4 * m, 0], "C": [2 * m, 2 * m]}
    truss = {"joints": joints, "bars": ["A-B", "B-C", "C-A"], "supports": {"A": "pin", "B": "roller"}}
    portal = [[0, 0], [0, 4 * m], [6 * m, 4 * m], [6 * m, 0]]
    return {
        "ring": {"masonry": ring | {"unit_weight": "20 kN/m3"}},
        "arch": {"arch": {"span": 12 * m, "rise": 3 * m, "supports": "three-hinged"}, "load": LOAD},
        "frame": {"frame": {"points": portal, "supports": "three-hinged"}, "load": LOAD},
        "beam": {"beam": {"length": 6 * m, "supports": {"A": {"at": 0, "type": "fixed"}}}, "load": LOAD},
        "cable": {"cable": {"ends": [[0, 0], [10 * m, 0]], "thrust": 40}, "load": LOAD},
        "truss": {"truss": truss, "load": [{"force": 1, "at": "C"}]},
        "wall": {"wall": {"outline": [[0, 0], [m, 3 * m]], "unit_weight": "22 kN/m3"}},
        "section": {"section": {"width": 0.3 * m, "depth": 0.6 * m, "N": -100}},
    }


def doubts(keys, unit):
    return [each for each in graphstat.build(**keys, units={"length": unit}).warnings if "unusually" in each]


@pytest.mark.parametrize("name", structures(1))
def test_millimetres_and_metres_are_not_taken_for_one_another(name):
    in_metres, in_millimetres = structures(1)[name], structures(1000)[name]
    assert doubts(in_metres, "m") == doubts(in_millimetres, "mm") == []
    [too_large] = doubts(in_millimetres, "m")
    assert "unusually large" in too_large and 'units = { length = "mm" }' in too_large
    [too_small] = doubts(in_metres, "mm")
    assert "unusually small" in too_small and 'units = { length = "m" }' in too_small


def test_inches_are_suggested_in_a_file_of_feet():
    [doubt] = doubts(structures(120)["ring"], "ft")
    assert doubt.startswith("The ring measures 960 ft") and '"960 in"' in doubt


@pytest.mark.parametrize("name", catalogue.names())
def test_no_built_in_is_of_an_unusual_size(name):
    assert not [each for each in built_in(name).problem.warnings if "unusually" in each]
