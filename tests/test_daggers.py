"""What is not compared gets a dagger, and the walk over the sheets finds what it is meant to find."""

import pytest
from claims_walk import walk
from helpers import solved, words
from shaky_hand import not_drawn

import graphstat
from graphstat.analysis.findings import Findings
from graphstat.claims import FOOTNOTE, added, result, term
from graphstat.geometry import Construction
from graphstat.plates.check_table import check_table
from graphstat.structures.section.plates import properties
from graphstat.structures.wall import analysis as wall_analysis
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.plates import outline

WALL = {"outline": [[0, 0], [4, 6]], "unit_weight": 24, "soil": {"unit_weight": 18, "friction_angle": 30}}
SECTION = {"width": 0.3, "depth": 0.5}


def sheet_words(solution):
    return words(graphstat.draw(solution)[0])


@pytest.mark.parametrize(
    ("arithmetic", "total", "written"),
    [
        (term(3.564) * term(60) + term(-569.2), -355.36, "3.564 × 60 − 569.2 = −355.4"),
        (term(2) * (term(3) + term(4)), 14, "2 × (3 + 4) = 14"),
        (term(2) - (term(3) - term(-4)), -5, "2 − (3 − (−4)) = −5"),
        (term(12) / (term(2) * term(3)), 2, "12 ÷ (2 × 3) = 2"),
        (term(-3).squared() / term(2).squared(), 2.25, "(−3)² ÷ 2² = 2.25"),
        (term(1) + term(-2) * term(3) + (term(-4) + term(5)), -4, "1 − 2 × 3 − 4 + 5 = −4"),
        (added([term(0), term(7), term(0)]), 7, "7"),
        (term(0.1) + term(0.2) - term(0.3), 0, "0.1 + 0.2 − 0.3 = 0"),
    ],
)
def test_arithmetic_is_written_as_it_is_worked(arithmetic, total, written):
    assert arithmetic.equals(total) == written


def test_arithmetic_that_misses_its_result_keeps_its_own_total_and_is_marked():
    assert (term(3.564) * term(60) + term(569.2)).equals(355.4, "kN") == "3.564 × 60 + 569.2 = 783† kN"


def test_a_sound_sheet_has_no_dagger():
    assert "†" not in sheet_words(solved(wall=WALL))


def test_a_value_spoilt_after_its_check_is_marked(monkeypatch):
    solution = solved(wall=WALL)
    monkeypatch.setattr(WallJoint, "from_nearer_edge", 0.8125)
    assert "0.8125† m" in sheet_words(solution)
    assert FOOTNOTE in sheet_words(solution)


def test_a_curve_spoilt_after_its_check_is_marked(monkeypatch):
    solution = solved(wall=WALL)
    bearing = solution.drawing.cases[0].bearing
    monkeypatch.setattr(outline.WallFigures, "plots", [[bearing.left.value / 2]])
    assert "BASE PRESSURE †" in sheet_words(solution)


def test_a_result_whose_check_is_dropped_is_found(monkeypatch):
    monkeypatch.setattr(wall_analysis, "compare_pressures", lambda *args: None)
    assert any("BASE PRESSURE" in each for each in walk(graphstat.build(wall=WALL)).unchecked)


@pytest.mark.parametrize(
    ("working", "kind"),
    [("A = 0.1234 m².", "unclaimed"), ("I = 0.3 × 0.5 = 0.3.", "false_sums"), ("A = 0.3 × 0.5 = 0.15.", "false_sums")],
)
def test_the_walk_finds_a_bare_number_and_a_sum_not_built_from_terms(working, kind, monkeypatch):
    monkeypatch.setattr(properties, "_working", lambda *args: working)
    assert any(working in each for each in getattr(walk(graphstat.build(section=SECTION)), kind))


def test_the_walk_finds_a_result_in_a_caption_that_no_check_bears_out(monkeypatch):
    step = Construction.step
    monkeypatch.setattr(Construction, "step", lambda board, caption: step(board, f"It is {result(0.8125)}."))
    assert "step: It is 0.8125†." in walk(graphstat.build(section=SECTION)).unchecked


def test_the_shaky_hand_finds_a_check_with_numbers_on_both_sides(monkeypatch):
    def numbers_alone(ledger, wall, wedge):
        ledger.compare("coefficient", "K", None, 1.0, drawn=1 / 3, summed=1 / 3)

    monkeypatch.setattr(wall_analysis, "compare_coefficient", numbers_alone)
    assert not_drawn(graphstat.build(wall=WALL)) == ["wall.earth.coefficient"]


@pytest.mark.parametrize(
    ("pairs", "verdict"),
    [
        ([(5, 5), (7, 7), (0, 1e-12)], "The two routes agree to 9 figures on 2 values. One more is zero by both."),
        ([(5e4, 5e4), (0.5, 0.50001)], "The two routes agree to 3 figures on 2 values."),
        ([(0, 0)], "Every value here is zero by both routes."),
    ],
)
def test_the_verdict_claims_only_the_figures_that_agree(pairs, verdict):
    findings = Findings(graphstat.build(section=SECTION))
    for k, (drawn, summed) in enumerate(pairs):
        findings.ledger("trial").compare(str(k), "Value", None, 5e4, drawn=drawn, summed=summed)
    solution = findings.solution(None)
    assert solution.ok
    assert check_table(solution.checks).notes == [verdict]
