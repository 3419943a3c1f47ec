"""A structure that lies far from the origin is plotted and exported where the user put it."""

import io

import ezdxf
import pytest
from helpers import solved
from matplotlib.figure import Figure
from pytest import approx

import graphstat
from graphstat.render.dxf import dxf

EAST, UP = 432_100, 250


def problems(x, y):
    """The same problem of each kind, with its left end at (x, y)."""
    at_one = {"load": [{"at": x + 1, "force": 10}]}
    pin_and_roller = {"A": {"at": x, "type": "pin"}, "B": {"at": x + 4, "type": "roller"}}
    truss = {
        "joints": {"A": [x, y], "B": [x + 4, y], "C": [x + 1, y + 2]},
        "bars": ["A-B", "B-C", "C-A"],
        "supports": {"A": "pin", "B": "roller"},
        "EA": 1e4,
    }
    ring = {"span": 4, "rise": 1, "thickness": 0.4, "voussoirs": 4, "unit_weight": 20, "origin": [x, y]}
    return {
        "arch": {"arch": {"span": 4, "rise": 1, "supports": "three-hinged", "origin": [x, y]}, **at_one},
        "beam": {"beam": {"length": 4, "origin": [x, y], "supports": pin_and_roller}, **at_one},
        "cable": {"cable": {"ends": [[x, y], [x + 4, y]], "through": [x + 1, y - 1]}, **at_one},
        "forces": {"forces": {}, "load": [{"at": [x, y], "force": 5}, {"at": [x + 4, y + 1], "force": 10}]},
        "truss": {"truss": truss, "load": [{"at": "C", "force": 10}]},
        "frame": {"frame": {"points": [[x, y], [x + 1, y + 2], [x + 4, y]], "supports": {"A": "fixed"}}, **at_one},
        "masonry": {"masonry": ring},
        "section": {"section": {"outline": [[x, y], [x + 1, y + 2]]}},
        "wall": {"wall": {"outline": [[x, y], [x + 2, y + 4]], "unit_weight": 24}},
    }


def far_sheet(kind, number=1):
    [sheet] = graphstat.draw(solved(**problems(EAST, UP)[kind]), sheets=number)
    return sheet


def plotted(sheet, figure):
    return graphstat.plot(sheet, figure, ax=Figure().subplots()).dataLim


@pytest.mark.parametrize("kind", problems(0, 0))
def test_the_structure_is_plotted_in_the_users_coordinates(kind):
    limits = plotted(far_sheet(kind), 1)
    assert limits.contains(EAST + 0.5, UP) and limits.width < 20


def test_a_diagram_keeps_its_values_and_a_force_polygon_its_forces():
    sheet = far_sheet("beam")
    # M is 10 × 1 × 3 / 4 under the load, and is plotted below the line.
    assert plotted(sheet, "moment").contains(EAST + 1, -7.5)
    assert plotted(sheet, "force-polygon").contains(0, -10)


def test_williots_diagram_stays_about_its_own_pole():
    assert plotted(far_sheet("truss", 2), "williot-diagram").contains(0, 0)


def test_a_dxf_has_the_structure_at_its_coordinates():
    drawing = ezdxf.read(io.StringIO(dxf(far_sheet("arch")).decode()))
    corners = [point for line in drawing.modelspace().query("LWPOLYLINE[layer=='axis']") for point in line.vertices()]
    assert min(corners) == approx((EAST, UP), abs=1e-3, rel=0)
    assert max(corners) == approx((EAST + 4, UP), abs=1e-3, rel=0)
