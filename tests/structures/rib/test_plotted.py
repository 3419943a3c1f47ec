"""What a rib's sheets plot with no figure beside it is measured off the paper, against closed forms."""

import re

import numpy as np
from helpers import built_in, built_in_sheets, solved, words
from pytest import approx

import graphstat
from graphstat.sheet.marks import Text

# Under 80 at the crown H = 100. At the quarter point M = −200, and the axis slopes at 0.4.
ARCH = {"span": 40, "rise": 8, "supports": "three-hinged", "E": 3e5, "section": {"width": 1, "depth": 3}}
LOAD = [{"at": 20, "force": 80}]


def figure(name, **keys):
    solution = solved(arch=ARCH, load=LOAD, **keys)
    [group] = [group for sheet in graphstat.draw(solution) for group in sheet.groups if group.name == name]
    return solution, group


def lines(group, role):
    return [np.array(mark.points) for mark in group.marks if mark.role == role]


def test_the_kern_lines_are_a_third_of_the_depth_apart_and_the_thrust_is_at_m_over_n():
    _, group = figure("kern-lines", stresses={"allowable": {"concrete": 1e4}})
    upper, lower = lines(group, "kern")
    metre = np.ptp((upper + lower)[:, 0]) / 2 / 40
    assert np.hypot(*(upper - lower).T) / metre == approx(1, rel=1e-3)
    longest = max(np.hypot(*(end - start)) for start, end in lines(group, "eccentricity"))
    assert longest / metre == approx(200 * np.hypot(1, 0.4) / (100 + 0.4 * 40), rel=1e-3)


def test_the_deflected_shape_is_plotted_to_its_stated_scale():
    solution, group = figure("deflected-dead", sheet={"deflections": True})
    [shape], [axis] = lines(group, "deflected-shape"), lines(group, "axis")
    dropped = abs(shape[len(shape) // 2, 1] - axis[len(axis) // 2, 1])
    crown = solution.report()["cases"]["dead"]["deflections"]["crown"]
    caption = " ".join(mark.text for mark in group.marks if isinstance(mark, Text))
    [per_cm] = re.findall(r"ordinates 1 cm = ([\d.]+) m", caption)
    assert dropped / 10 * float(per_cm) == approx(-crown["dy"], rel=0.02)


def test_the_use_is_the_stress_over_its_allowable():
    # At the crown N = −100 and M = 0, on 3 m².
    _, group = figure("governing", stresses={"allowable": {"concrete": 1e3}})
    cells = [mark.text for mark in group.marks if isinstance(mark, Text)]
    assert cells[cells.index("crown: dead") + 3] == "0.0333"


def test_the_rotations_that_are_tabled_have_been_compared():
    solution = solved(arch=ARCH, load=LOAD, sheet={"deflections": True})
    text = words(graphstat.draw(solution)[-1])
    assert "ROTATIONS" in text
    assert "†" not in text


def test_fairhursts_table_letters_the_reported_coefficients():
    at_crown = built_in("taleb").report()["fairhurst"]["H"]["0"]
    assert f"{at_crown:.3f}†" in " ".join(map(words, built_in_sheets("taleb")))
