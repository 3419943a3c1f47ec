"""The wind's results against closed forms, and what it refuses."""

import math
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from helpers import assert_sound, built_in, built_in_sheets, check, refusal, solved, words
from pytest import approx

import graphstat
from graphstat.cli import main

GIRDER = {"name": "girder", "outline": [[0, 0], [24, 2]]}
WEDGE = {"name": "wedge", "outline": [[0, 0], [24, 0], [24, 6]]}
PLAIN = {"span": 24, "spacing": 3, "pressure": 1.5, "area": [GIRDER]}


def wind(**keys):
    return solved(wind=PLAIN | keys).report()["wind"]


def column(table, key):
    return [row[key] for row in table.values()]


def test_a_triangle_acts_at_its_thirds_and_loads_the_nearer_end_more():
    found = wind(area=[WEDGE], base=-1)
    assert [found[key] for key in ("force", "x", "height", "moment")] == approx([108, 16, 3, 324])
    # The moment on a strip at x is 1.5 (x/4) (1 + x/8) dx, and B takes x/24 of it.
    at_b = 1.5 / 4 * (24**3 / 3 + 24**4 / 32) / 24
    at_a = {"shear": 36, "moment": 324 - at_b, "height": 2.5, "vertical": 30, "horizontal": 18}
    assert found["ends"]["A"] == approx(at_a)
    assert found["ends"]["B"]["vertical"] == approx(at_b / 3)


def test_a_lorry_overturns_the_end_at_which_it_stands():
    """Its 20 kN act 4 m up and 4 m from A. The girder gives each end 36 kN at 1 m."""
    lorry = {"name": "lorry", "area": 20, "level": 4, "from": 0, "to": 8, "pressure": 1}
    assert column(wind(area=[GIRDER, lorry])["ends"], "moment") == approx([36 + 80 * 20 / 24, 36 + 80 * 4 / 24])


def test_wind_below_the_bearings_of_one_end_is_refused():
    high = {"name": "high", "area": 20, "level": 4, "from": 0, "to": 2}
    low = {"name": "low", "area": 20, "level": -1, "from": 22, "to": 24}
    with pytest.raises(graphstat.ProblemError, match=r"wind\.base.*the wind that goes to B acts at y = −0\.79"):
        wind(area=[high, low])


def test_typed_areas_pressures_and_leeward_shares_add_up():
    lorry = {"name": "lorry", "area": 20, "level": 4, "from": 8, "to": 0, "pressure": 1}
    found = wind(area=[GIRDER | {"area": 16, "leeward": 0.5}, lorry])
    assert column(found["areas"], "force") == approx([36, 20])
    assert found["moment"] == approx(36 * 1 + 20 * 4)
    assert found["x"] == approx((36 * 12 + 20 * 4) / 56)


def test_the_struts_have_the_moments_of_the_load_as_it_lies():
    """The lever changes no moment at a strut, so these are those of a simple beam under a triangular load."""
    bracing = wind(area=[WEDGE], bracing={"struts": [5, 12, 17]})["bracing"]
    expected = [108 * x * (24**2 - x**2) / (3 * 24**2) for x in (0, 5, 12, 17, 24)]
    assert column(bracing["struts"], "moment") == approx(expected)
    assert bracing["chord"] == approx(max(expected) / 3)
    assert bracing["ends"] == approx({"A": 36, "B": 72})


def test_an_outline_that_passes_an_end_loads_it_as_an_overhang_would():
    bracing = wind(area=[{"name": "long", "outline": [[-4, 0], [24, 2]]}], bracing={"panels": 2})["bracing"]
    assert bracing["ends"]["B"] == approx(84 * 10 / 24)
    assert bracing["struts"]["1"]["moment"] == approx(35 * 12 - 3 * 12**2 / 2)


def test_plain_struts_pass_on_half_of_what_the_windward_rib_has_more():
    bracing = wind(area=[WEDGE], bracing={"panels": 4, "uniform": True, "leeward": 0.5})["bracing"]
    assert bracing["load"] == approx(162)
    assert column(bracing["panels"], "shear") == approx([60.75, 20.25, -20.25, -60.75])
    assert bracing["struts"]["2"]["force"] == approx(-(27 - 13.5) / 2)


@pytest.mark.parametrize(
    ("diagonals", "bars", "signs"),
    [
        ("pratt", ["W0-L1", "W1-L2", "L4-W5"], [1, 1, 1]),
        ("howe", ["A-W1", "L1-W2", "W4-L5"], [-1, -1, -1]),
        ("warren", ["A-W1", "W1-L2", "L4-W5"], [-1, 1, 1]),
    ],
)
def test_a_diagonal_carries_the_shear_of_its_panel(diagonals, bars, signs):
    bracing = wind(bracing={"panels": 6, "diagonals": diagonals})["bracing"]
    forces = bracing["truss"]["bars"]
    expected = [sign * shear * 5 / 3 for sign, shear in zip(signs, (30, 18, 18), strict=True)]
    assert [forces[bar] for bar in bars] == approx(expected)
    assert max(map(abs, forces.values())) == approx(72) == bracing["chord"]


def test_of_crossed_diagonals_only_the_stretched_one_acts():
    near_a = {"name": "sign", "outline": [[2, 0], [6, 3]]}
    forces = wind(area=[near_a], bracing={"panels": 6, "diagonals": "crossed"})["bracing"]["truss"]["bars"]
    assert forces["L2-W3"] == approx(18 * 4 / 24 * 5 / 3)
    assert "W2-L3" not in forces


def test_an_arch_s_file_gives_the_rib_in_the_wind_s_own_units(tmp_path):
    arch = 'units = { length = "ft" }\n[arch]\nspan = 100\nrise = 50\naxis = "circle"\nsupports = "fixed"\n'
    (tmp_path / "arch.toml").write_text(arch + "origin = [1000, 20]\nsection = { width = 2, depth = 4 }\n")
    keys = '[wind]\nproblem = "arch.toml"\nspacing = 8\npressure = 1\n[[wind.area]]\nname = "rib"\npart = "ribs"\n'
    (tmp_path / "wind.toml").write_text(keys)
    solution = graphstat.solve(graphstat.load(tmp_path / "wind.toml"))
    found = solution.report()["wind"]
    foot = 0.3048
    assert found["force"] == approx(math.pi * 50 * 4 * foot**2, rel=1e-3)
    assert found["height"] == approx(4 * (52**3 - 48**3) / (3 * math.pi * (52**2 - 48**2)) * foot, rel=1e-3)
    assert found["x"] == approx(1050 * foot)


def test_an_elevation_gives_the_spacing_the_seat_the_struts_and_the_other_parts(tmp_path):
    arch = """
        arch = { span = 40, rise = 8, supports = "two-hinged", section = { width = 0.6, depth = 1 } }
        [elevation]
        unit_weight = 24
        spans = 2
        ribs = 3
        rib_spacing = 3.5
        deck = { level = 10, thickness = 0.5, width = 9 }
        parapets = { height = 1, thickness = 0.2 }
        posts = { size = 0.4, at = [10, 30] }
        bearings = { height = 0.5, size = 0.8 }
    """
    keys = 'wind = { problem = "arch.toml", pressure = 2, bracing = {}, area = [{ name = "top", part = PARTS }] }'
    (tmp_path / "arch.toml").write_text(arch)
    (tmp_path / "wind.toml").write_text(keys.replace("PARTS", '["deck", "parapets"]'))
    found = graphstat.solve(graphstat.load(tmp_path / "wind.toml")).report()["wind"]
    assert [found["force"], found["height"]] == approx([2 * 40 * 1.5, 10.25 + 0.5])
    assert found["ends"]["A"]["vertical"] == approx(60 * 10.75 / 7)
    assert column(found["bracing"]["struts"], "x") == [0, 10, 30, 40]


def test_a_distant_span_gives_the_same_forces():
    far = {"name": "wedge", "outline": [[432_100, 80], [432_124, 80], [432_124, 86]]}
    found = wind(origin=[432_100, 80], base=79, area=[far], bracing={"struts": [432_112], "diagonals": "pratt"})
    assert [found["moment"], found["x"], found["bracing"]["moment"]] == approx([324, 432_116, 324], rel=1e-9)


def test_evans_s_slips_are_those_that_his_own_figures_show():
    solution = built_in("evans-wind")
    assert check(solution, "calculation.h (printed)").computed == approx(17.1 + 3 + 5, abs=0.02)
    assert f"{math.hypot(710 / 2, 31.6):.1f}" in check(solution, "calculation.sigma_t (printed)").note
    assert f"{113_460 / 2:,.0f}" in check(solution, "wind.bracing.ends.A (printed)").note


def test_the_sheets_say_what_is_not_analysed():
    assert "Vierendeel action" in words(built_in_sheets("evans-wind")[1])
    assert "portals is not analysed" in words(built_in_sheets("wind-bracing")[1])


def test_a_flat_span_has_its_heights_enlarged_and_keeps_its_parallels():
    [sheet] = graphstat.draw(solved(wind=PLAIN | {"area": [{"name": "kerb", "area": 12, "level": 0.25}]}))
    _, pairs = assert_sound(sheet)
    assert "Heights are enlarged" in words(sheet)
    assert len(pairs["wind-0"]) == len(pairs["leeward"]) == 2


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"span": None}, ["wind.span", "problem"]),
        ({"problem": "evans"}, ["wind.span", "leave one"]),
        ({"span": None, "problem": "pratt"}, ["wind.problem", "no arch"]),
        ({"spacing": None}, ["wind.spacing", "centre lines"]),
        ({"spacing": 3000}, ["wind.spacing", "0.12 to 240"]),
        ({"base": 1}, ["wind.base", "not above the bearings"]),
        ({"base": -900}, ["wind.area", "same coordinates"]),
        ({"area": [GIRDER, GIRDER]}, ["area[2].name", "choose another"]),
        ({"area": [{"name": "a", "area": 5}]}, ["area[1]", "both area and level"]),
        ({"area": [{"name": "a", "part": "ribs"}]}, ["area[1].part", "wind.problem"]),
        ({"span": None, "problem": "evans", "area": [{"name": "a", "part": "rib"}]}, ["area[1].part", "ribs?"]),
        ({"area": [{"name": "a", "outline": [[0, 0], [9, 2], [9, 0], [0, 2]]}]}, ["outline", "crosses itself"]),
        ({"area": [{"name": "a", "outline": [[30, 0], [40, 2]]}]}, ["area[1]", "x = 0 to 24"]),
        ({"area": [GIRDER | {"from": 3}]}, ["area[1].from", "leave this out"]),
        ({"area": [GIRDER | {"leeward": 2}]}, ["leeward", "from 0"]),
        ({"bracing": {}}, ["bracing.struts", "panels"]),
        ({"bracing": {"struts": [30]}}, ["bracing.struts", "off the span"]),
        ({"bracing": {"struts": [6, 6]}}, ["bracing.struts", "too short"]),
        ({"bracing": {"panels": 4, "carries": "girdr"}}, ["bracing.carries", "girder?"]),
    ],
)
def test_a_mistake_is_refused_with_its_key_and_its_mend(keys, expected):
    message = refusal(wind={key: value for key, value in (PLAIN | keys).items() if value is not None})
    assert all(part in message for part in expected), message


def test_a_load_beside_the_wind_is_refused():
    assert "[[wind.area]]" in refusal(wind=PLAIN, load=[{"at": 3, "force": 5}])


HALF_THROUGH = """
[arch]
span = 40
rise = 12
supports = "three-hinged"
section = { width = 0.6, depth = 1 }
[elevation]
unit_weight = 24
ribs = 2
rib_spacing = 6
deck = { level = 4, thickness = 0.2, width = 5 }
posts = { size = 0.3, spacing = 4 }
bracing = { size = 0.3, depth = 0.3, at = [2, 16, 20, 24, 38], diagonals = "crossed" }
"""


def test_a_panel_that_the_arch_leaves_open_is_drawn_with_no_diagonal(tmp_path):
    arch = tmp_path / "arch.toml"
    arch.write_text(HALF_THROUGH, encoding="utf-8")
    solution = solved(
        wind={"problem": str(arch), "pressure": 1, "area": [{"name": "ribs", "part": "ribs"}], "bracing": {}}
    )
    plan, truss = graphstat.draw(solution, sheets=[2, 3])
    roles = [mark.role for group in plan.groups if group.name == "bracing-plan" for mark in group.marks]
    assert roles.count("diagonal") == 2 * 2
    assert "W0 to W1, W1 to W2, W4 to W5 and W5 to W6" in words(truss)


def test_open_panels_must_be_among_those_that_are_braced():
    assert "give from 1 to 4" in refusal(wind=PLAIN | {"bracing": {"panels": 4, "diagonals": "pratt", "open": [5]}})
    assert "give diagonals" in refusal(wind=PLAIN | {"bracing": {"panels": 4, "open": [1]}})


def test_a_question_gives_the_spacing_that_comes_from_the_arch(tmp_path):
    (tmp_path / "arch.toml").write_text(HALF_THROUGH, encoding="utf-8")
    file = tmp_path / "wind.toml"
    file.write_text('[wind]\nproblem = "arch"\npressure = 1\narea = [{ name = "ribs", part = "ribs" }]', "utf-8")
    assert CliRunner().invoke(main, ["exercise", str(file), "--count", "1", "-o", str(tmp_path)]).exit_code == 0
    question = ElementTree.parse(tmp_path / "wind-question-001.svg").getroot()
    assert "The ribs are 6 m apart." in " ".join(" ".join(question.itertext()).split())
