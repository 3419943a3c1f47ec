"""Several sections in one file, and forces that are taken from an arch."""

import pytest
from helpers import assert_sound, refusal, solved, words
from pytest import approx

import graphstat
from graphstat.structures.engines import exercise_set

PLANK = {"width": 0.1, "depth": 0.3, "material": "timber"}
# At the quarter point a load of 80 there gives M = 300, and one at three quarters gives M = −100.
ARCH = """
[arch]
span = 40
rise = 8
supports = "three-hinged"
[[load]]
at = 10
force = 80
[[combination]]
name = "either"
factors = { dead = [1, -2] }
"""


def test_a_further_section_has_the_keys_that_it_leaves_out_from_the_first():
    further = {
        "deeper": {"depth": 0.6, "M": 15},
        "diamond": {"outline": [[0, 0.3], [0.3, 0], [0.6, 0.3], [0.3, 0.6]], "N": -18},
    }
    found = solved(section=PLANK | {"N": -60, "M": 15, "at": further}).report()["section"]["at"]
    assert found["deeper"]["bottom"] == approx(15 / (0.1 * 0.6**2 / 6))
    assert found["diamond"]["top"] == approx(-18 / 0.18)


def test_further_sections_are_shared_evenly_among_sheets_and_an_overstress_is_named():
    further = {f"s{k}": {"M": 5 * k} for k in range(1, 5)}
    solution = solved(section=PLANK | {"allowable": {"tension": "12 MPa"}, "at": further})
    assert solution.warnings == ("At s4, the tension is 11 % over its allowable stress.",)
    _, second, third = graphstat.draw(solution)
    assert_sound(third)
    assert "s1, s2" in second.title and "s3, s4" in third.title
    assert "Over an allowable" in words(third) and "Over an allowable" not in words(second)


def from_arch(folder, forces):
    (folder / "arch.toml").write_text(ARCH)
    keys = f'units = {{ length = "mm", force = "N" }}\n[section]\nwidth = 500\ndepth = 900\ncracked = false\n{forces}'
    (folder / "section.toml").write_text(keys)
    return graphstat.load(folder / "section.toml")


@pytest.mark.parametrize(
    ("load", "moment"),
    [('case = "dead"', 300e6), ('combination = "either"', -600e6), ('combination = "either", extreme = "max"', 300e6)],
)
def test_forces_come_from_an_arch_in_other_units(tmp_path, load, moment):
    problem = from_arch(tmp_path, f'forces = {{ problem = "arch.toml", station = "quarter", {load} }}')
    found = graphstat.solve(problem).report()["section"]
    assert found["M"] == approx(moment)
    assert found["N"] == approx(-(50e3 + 0.4 * 60e3) / 1.16**0.5 * moment / 300e6)
    assert (found["bottom"] - found["top"]) / 2 == approx(moment / (500 * 900**2 / 6))


def test_an_exercise_gives_the_arch_s_forces_in_round_numbers(tmp_path):
    problem = from_arch(tmp_path, 'forces = { problem = "arch.toml", station = "quarter", case = "dead" }')
    given = exercise_set(problem, seed=1).pattern.keys["section"]
    assert (given["N"], given["M"], "forces" in given) == (-68_700, 300e6, False)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"forces": {"problem": "cable", "station": "A", "case": "dead"}}, "no arch or frame"),
        ({"forces": {"problem": "three-hinged", "station": "crwn", "case": "dead"}}, "did you mean crown"),
        ({"forces": {"problem": "three-hinged", "station": "A", "case": "deed"}}, "did you mean dead"),
        ({"forces": {"problem": "three-hinged", "station": "A"}}, "either case or combination"),
        ({"forces": {"problem": "three-hinged", "station": "A", "case": "dead"}, "M": 1}, "keep them or this"),
        ({"at": {"idle": {"depth": 0.4}}}, "section.at.idle"),
        ({"at": {"brick": {"material": "masonry", "M": 5}}}, "section.at.brick.N = 0"),
    ],
)
def test_a_section_that_cannot_be_loaded_is_refused(keys, message):
    assert message in refusal(section=PLANK | keys)


def test_a_bar_whose_vertex_lies_outside_the_figure_has_its_line_of_action():
    keys = {"width": 0.3, "depth": 0.5, "bars": [{"area": 0.004, "cover": 0.03}], "modular_ratio": 15}
    [sheet] = graphstat.draw(solved(section=keys | {"N": 300, "M": 75}))
    [group] = [group for group in sheet.groups if group.name == "stresses" and group.placing]
    bars = {round(mark.box.top + mark.box.height / 2, 3) for mark in group.marks if mark.role == "bar"}
    assert bars <= {round(mark.box.top, 3) for mark in group.marks if mark.role == "line-of-action"}
