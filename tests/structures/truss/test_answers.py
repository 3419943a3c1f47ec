"""Trusses against published answers and closed forms, by each of the constructions."""

import math
import random
import tomllib

import pytest
from helpers import built_in, check, dead, solved
from pytest import approx
from structures.truss.shapes import AWKWARD, SIMPLY, TRIANGLE, girder, hexagon, truss, unbalanced

import graphstat
from graphstat import catalogue
from graphstat.analysis.summary import summarise
from graphstat.geometry import Construction
from graphstat.structures.truss.construction.cremona import Cremona

ROOT2, ROOT5 = math.sqrt(2), math.sqrt(5)


def measured(solution, case="dead"):
    """The bar forces as they were read off the drawing."""
    start = f"cases.{case}.bars."
    return {each.name.removeprefix(start): each.drawn for each in solution.checks if each.name.startswith(start)}


def assert_bars(solution, expected, case="dead", rel=1e-9):
    for found in (measured(solution, case), solution.report()["cases"][case]["bars"]):
        assert {bar: found[bar] for bar in expected} == approx(expected, rel=rel)


def test_pratt_by_sections():
    """A chord has the moment about the opposite joint over the depth, and a diagonal √2 times the shear."""
    chords = {"A-B": 150, "C-D": (150 * 8 - 60 * 4) / 4, "I-J": -(150 * 12 - 60 * 12) / 4}
    web = {"A-H": -150 * ROOT2, "H-C": 90 * ROOT2, "I-D": 30 * ROOT2, "B-H": 60, "C-I": -30, "D-J": 0}
    assert_bars(built_in("pratt"), chords | web)


def test_bows_notation_goes_clockwise_from_the_left_support():
    notation = built_in("howe").drawing.cases[0].diagram.notation
    rafters, tie = [notation.name(k) for k in range(6)], [notation.name(k) for k in range(6, 12)]
    assert rafters == ["a–1", "b–3", "c–5", "d–6", "e–8", "f–10"]
    assert tie == ["g–1", "g–2", "g–4", "g–7", "g–9", "g–10"]


def test_the_diagram_is_built_joint_by_joint():
    steps = [step for step in built_in("pratt").construction.steps if step.caption.startswith("Joint ")]
    assert sorted(step.caption[6] for step in steps) == list("ABCDEFGHIJKL")
    assert "They meet at 1. So A-B has 150 kN of tension and A-H has 212.1 kN of compression." in steps[0].caption
    assert [each.move for each in steps[0].elements] == ["parallel", "parallel", "intersect", "measure", "measure"]


def test_wind_on_a_roof():
    """24 kN square to the rafter at its middle, 2.25 √5 m from the pin. The leeward web carries nothing."""
    solution, roller = built_in("howe"), 24 * 2.25 * ROOT5 / 18
    reactions = solution.report()["cases"]["wind"]["reactions"]
    assert reactions["G"] == approx({"fx": 0, "fy": roller, "m": 0, "size": roller})
    assert (reactions["A"]["fx"], reactions["A"]["fy"]) == approx((-24 / ROOT5, 48 / ROOT5 - roller))
    leeward = dict.fromkeys(["E-K", "F-L", "E-J", "F-K"], 0) | {"F-G": -roller * ROOT5, "L-G": 2 * roller}
    assert_bars(solution, leeward, "wind", rel=1e-6)


def test_fink_needs_one_section():
    """The tie is the moment about the ridge over the rise, and each purlin takes P sin θ from the rafter."""
    solution = built_in("fink")
    rafters = {bar: -35 * ROOT5 + k * 10 / ROOT5 for k, bar in enumerate(["A-B", "B-C", "C-D", "D-E"])}
    assert_bars(solution, rafters | {"K-L": (35 * 8 - 10 * 12) / 4, "B-J": -20 / ROOT5, "C-K": -40 / ROOT5})
    (section,) = solution.drawing.cases[0].diagram.sections
    assert (tuple(section.point), abs(section.arm.value)) == ((8, 4), 4)


def test_a_cantilever_is_solved_from_its_tip():
    solution = built_in("cantilever-truss")
    pull = (20 * 2.5 + 20 * 5 + 10 * 7.5) / 3
    assert [each["fx"] for each in solution.report()["cases"]["dead"]["reactions"].values()] == approx([-pull, pull])
    assert_bars(solution, {"C-D": 25, "G-D": -math.hypot(25, 10), "C-G": -20})


def test_bars_that_cross_without_a_joint():
    solution = solved(**AWKWARD["crossing"])
    assert_bars(solution, {"B-C": -35, "A-F": 15 * ROOT2, "B-G": 20 * ROOT2, "B-F": -30, "C-G": -40})
    assert isinstance(solution.drawing.cases[0].diagram, Cremona)


def test_zero_force_bars_keep_their_names():
    keys = truss(TRIANGLE | {"D": [9, 4]}, "A-B B-C C-A D-C B-D", SIMPLY, ("C", 30))
    bars = dead(**keys)["bars"]
    assert bars == approx({"A-B": 20, "B-C": -25, "C-A": -25, "D-C": 0, "B-D": 0})
    assert [repr(bars[name]) for name in ("D-C", "B-D")] == ["0.0", "0.0"]


def test_a_load_at_an_inner_joint():
    solution = solved(**AWKWARD["inner-load"])
    rafter = 3 * math.hypot(4, 5) / 4
    assert_bars(solution, {"A-D": -6 * math.hypot(4, 1.5) / 1.5, "A-C": rafter, "C-B": -rafter, "A-B": 16 + 3})
    assert len(solution.drawing.cases[0].diagram.polygons) == 4


def test_a_substitute_bar_opens_a_complex_truss():
    keys = AWKWARD["complex"]
    solution = solved(**keys)
    assert solution.drawing.cases[0].substitution
    assert unbalanced(keys, solution.report()["cases"]["dead"] | {"bars": measured(solution)}) < 1e-10


def test_a_three_hinged_truss():
    """About A, B takes (20 × 6 + 6 × 4) / 12 upward; about the crown, as much inward."""
    reactions = dead(**AWKWARD["three-hinged"])["reactions"]
    assert (reactions["A"], reactions["B"]) == (
        approx({"fx": 6, "fy": 8, "m": 0, "size": 10}),
        approx({"fx": -12, "fy": 12, "m": 0, "size": 12 * 2**0.5}),
    )


def test_a_sloping_roller():
    supports = {"A": "pin", "B": {"type": "roller", "angle": 135}}
    case = dead(**truss(TRIANGLE, "A-B B-C C-A", supports, ("C", 30)))
    assert case["reactions"]["B"] == approx({"fx": -15, "fy": 15, "m": 0, "size": 15 * 2**0.5})
    assert case["bars"]["A-B"] == approx(20 - 15)


def test_williot_and_mohr_against_virtual_work():
    """Σ N n L/EA, for a unit load down at C and for one along the roller."""
    solution = solved(**truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("C", 30), EA=1e5))
    for path, value in {"C.dy": -(2 * 25**2 * 5 + 20**2 * 8) / 30, "B.dx": 20 * 8, "C.dx": 80, "B.dy": 0}.items():
        found = check(solution, f"cases.dead.deflections.{path}")
        assert (found.drawn, found.computed) == approx((value / 1e5, value / 1e5))


def test_three_bars_to_one_joint():
    """Navier's problem: the middle bar takes P / (1 + 2 cos³ α)."""
    joints = {"A": [-3, 4], "B": [0, 4], "C": [3, 4], "D": [0, 0]}
    solution = solved(**truss(joints, "A-D B-D C-D", dict.fromkeys("ABC", "pin"), ("D", 100), EA=2e5))
    middle = 100 / (1 + 2 * 0.8**3)
    assert_bars(solution, {"B-D": middle, "A-D": middle * 0.8**2})
    assert check(solution, "cases.dead.deflections.D.dy").drawn == approx(-middle * 4 / 2e5)


@pytest.mark.parametrize("redundants", [[], ["A-C"], ["D-B"], ["B-C"]])
def test_a_braced_square_whichever_bar_is_cut(redundants):
    """Pulled along one diagonal, the other has −P (2 − √2) / 2."""
    square = {"A": [0, 0], "B": [2, 0], "C": [2, 2], "D": [0, 2]}
    solution = solved(**truss(square, "A-B B-C C-D D-A A-C B-D", SIMPLY, ("C", 10, 45), redundants=redundants))
    assert_bars(solution, {"A-C": 10 / ROOT2, "B-D": -5 * (2 - ROOT2), "A-B": 5 * (ROOT2 - 1)})
    assert "All bars are taken to be alike" in solution.warnings[0]


def test_a_support_that_the_truss_can_hardly_spare_is_not_cut():
    """Without the horizontal reaction at B, the roller at C would point almost through A."""
    supports = {"A": "pin", "B": {"type": "roller", "angle": 0.001}, "C": "roller"}
    joints = TRIANGLE | {"D": [4, 1]}
    solution = solved(**truss(joints, "A-B B-C C-A A-D D-B D-C", supports, ("D", 10), EA=1e5))
    primary = solution.drawing.cases[0].superposed.primary
    assert max(abs(force.value) for force in primary.forces.values()) < 100


OVERHANG = {"A": [0, 0], "B": [10, 0], "C": [13, 0], "D": [6, 3]}, "A-B B-C A-D D-B D-C", SIMPLY


@pytest.mark.parametrize(("at", "left", "right"), [("A", 10, 0), ("B", 0, 10), (10, 0, 10), ([13, 0], -3, 13)])
def test_a_load_on_a_support_or_an_end(at, left, right):
    reactions = dead(**truss(*OVERHANG, (at, 10)))["reactions"]
    assert (reactions["A"]["fy"], reactions["B"]["fy"]) == approx((left, right))


def test_two_forces_make_a_couple():
    joints = {"A": [0, 0], "B": [5, 0], "C": [2.5, 2]}
    reactions = dead(**truss(joints, "A-B B-C C-A", SIMPLY, ("C", 5, 180), ("B", 5, 0)))["reactions"]
    assert (reactions["A"], reactions["B"]["fy"]) == (approx({"fx": 0, "fy": 2, "m": 0, "size": 2}), approx(-2))


def test_a_second_load_adds_to_the_first():
    assert dead(**truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("C", 20), ("C", 10)))["bars"]["A-B"] == approx(20)
    assert dead(**truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("C", 20), ("C", -20)))["bars"]["A-B"] == 0


def test_joints_and_bars_listed_right_to_left():
    keys, turned = girder(5), girder(5)
    table = turned["truss"]
    table["joints"], table["supports"] = (dict(reversed(table[key].items())) for key in ("joints", "supports"))
    table["bars"] = ["-".join(bar.split("-")[::-1]) for bar in reversed(table["bars"])]
    assert list(measured(solved(**turned)).values())[::-1] == approx(list(measured(solved(**keys)).values()))


def test_a_hinge_keeps_the_symmetry():
    keys = AWKWARD["three-hinged"] | {"load": [{"at": ["D", "C", "F"], "force": 9}]}
    bars = measured(solved(**keys))
    assert list(bars.values())[:5] == approx(list(bars.values())[5:])


def test_units_change_the_numbers_and_not_the_answer():
    joints = {name: [f"{x} m", f"{y} m"] for name, (x, y) in TRIANGLE.items()}
    keys = truss(joints, "A-B B-C C-A", SIMPLY, ("C", "30 kN"), EA="100 MN")
    case = dead(**keys, units={"length": "ft", "force": "lb"})
    assert case["bars"]["A-B"] == approx(20_000 / 4.4482216152605)
    assert case["deflections"]["B"]["dx"] == approx(0.0016 / 0.3048)


def test_names_may_hold_hyphens_and_digits():
    joints = {"1": [0, 0], "east-foot": [8, 0], "棟": [4, 3]}
    keys = truss(joints, "1-east-foot east-foot-棟 棟-1", {"1": "pin", "east-foot": "roller"}, ("棟", 30))
    assert dead(**keys)["bars"] == approx({"1-east-foot": 20, "east-foot-棟": -25, "棟-1": -25})


def test_the_summary_leads_with_the_greatest_tie_and_strut_whatever_their_names():
    joints = {"{A": [0, 0], "B.1": [8, 0], "C}": [4, 3]}
    keys = truss(joints, "{A-B.1 B.1-C} C}-{A", {"{A": "pin", "B.1": "roller"}, ("C}", 30))
    assert [(each.words, each.value) for each in summarise(solved(**keys)).results] == [
        ("Greatest tension, in bar {A-B.1", approx(20)),
        ("Greatest compression, in bar B.1-C}", approx(25)),
        ("Vertical reaction at {A", approx(15)),
        ("Vertical reaction at B.1", approx(15)),
    ]


def test_two_thousand_bars():
    """The middle of the top chord has w L² / 8 h."""
    assert measured(solved(**girder(500)))["U249-U250"] == approx(-10 / 4 * 2000**2 / 8 / 3)


def test_a_truss_near_a_critical_form_is_warned_of():
    assert "near a critical form" in solved(**hexagon(0.002)).warnings[0]
    assert not solved(**hexagon(1)).warnings


@pytest.mark.parametrize(
    ("name", "move", "role", "failing"),
    [
        ("pratt", "parallel", "bar-force", "bars"),
        ("pratt", "parallel", "bar-force", "closing_error"),
        ("howe", "parallel", "string", "reactions"),
        ("warren", "perpendicular", "swing", "deflections"),
        ("braced-truss", "parallel", "bar-force", "bars"),
    ],
)
def test_a_slipped_set_square_fails_the_check(name, move, role, failing, monkeypatch):
    true, chance, sound = getattr(Construction, move), random.Random(0), built_in(name)

    def slipped(board, line, through, **given):
        drawn = true(board, line, through, **given)
        slip = chance.uniform(-1e-6, 1e-6) if given.get("role") == role else 0
        drawn.dx, drawn.dy = drawn.dx - slip * drawn.dy, drawn.dy + slip * drawn.dx
        return drawn

    monkeypatch.setattr(Construction, move, slipped)
    solution = graphstat.solve(graphstat.build(**tomllib.loads(catalogue.text(name))))
    assert any(failing in each.name.split(".") for each in solution.checks if each.status == "failed")
    assert solution.results == sound.results
