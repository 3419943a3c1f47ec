"""The released frame, its diagrams, their products and the equations."""

import pytest
from helpers import assert_marks_come_in_their_steps, built_in, built_in_sheets, solved
from pytest import approx
from structures.frame.plates.first_sheet import groups, lines, prose, rings, texts
from structures.frame.typed_frames import chain, portal

import graphstat
from graphstat.structures.frame.plates.working import equations, redundants

ON_THE_BEAM = {"on": "B-C", "distributed": 12}
TWO_HINGED = portal("pin", redundants=["D.fx"])


def drawn(frame, *loads):
    return groups(*graphstat.draw(solved(frame=frame, load=list(loads))))


@pytest.fixture(scope="module")
def two_hinged():
    """The parabola is 54 deep, so its area is 216. A unit thrust gives 4 along the beam."""
    return drawn(TWO_HINGED, ON_THE_BEAM)


def test_the_centroid_of_a_parabola_is_at_two_fifths_of_its_depth(two_hinged):
    figure = two_hinged["released-moment"]
    [(x, y)] = rings(figure, "centroid")
    assert (x, (4 - y) / figure.scale * figure.ordinate_scale) == approx((3, 0.4 * 54))


def test_the_ordinate_stands_under_the_centroid_to_scale(two_hinged):
    figure = two_hinged["unit-1"]
    [(foot, tip)] = lines(figure, "ordinate")
    assert (*foot, (4 - tip[1]) / figure.scale * figure.ordinate_scale) == approx((3, 4, 4))


def test_with_no_stiffness_the_products_are_multiples_of_one_over_ei(two_hinged):
    """The gap under a unit is 2 × 4³/3 + 4² × 6."""
    assert "A₁, B-C 216 216 4 864 sum δ₁₀ 864" in prose(two_hinged["products"])
    assert "× 1/EI" in texts(two_hinged["products"])
    assert "138.7 X₁ + 864 = 0" in texts(two_hinged["equations"])
    assert "−6.231" in texts(two_hinged["redundants"])


def test_the_moment_at_a_knee_is_the_redundant_times_its_ordinate(two_hinged):
    assert "B-C at B 0 −24.92 −24.92" in prose(two_hinged["superposition"])


def test_true_stiffnesses_are_taken_as_multiples_of_the_least():
    figures = drawn(TWO_HINGED | {"EI": {"default": 5000, "B-C": 10_000}}, ON_THE_BEAM)
    assert "90.67 X₁ + 432 = 0" in texts(figures["equations"])
    assert "EI = 5,000 kN·m²" in prose(figures["equations"])


def test_a_support_that_is_taken_away_may_settle():
    """The tip of a cantilever gives L³/3 = 9 over EI, and the ground 0.01."""
    supports = {"A": "fixed", "B": {"type": "roller", "settlement": 0.01}}
    figures = drawn(chain((0, 0), (3, 0), supports=supports, EI=9000, redundants=["B"]))
    assert "9 X₁ + 90 = 0" in texts(figures["equations"])
    assert "support B gives" in texts(figures["products"])


def test_what_no_stiffness_decides_is_said_to_be_taken_as_alike():
    sloping = chain((0, 0), (4, 3), supports={"A": "fixed", "B": "fixed"})
    assert "alike in EA" in prose(drawn(sloping, {"on": "A-B", "distributed": 2})["equations-2"])
    rigid = TWO_HINGED | {"rigid": TWO_HINGED["members"]}
    assert "alike in EI" in prose(drawn(rigid, ON_THE_BEAM)["equations"])


def test_many_redundants_have_small_diagrams_and_a_table_of_their_equations():
    figures = groups(*built_in_sheets("vierendeel"))
    assert {f"unit-{k}" for k in range(1, 13)} <= set(figures)
    assert "X₁₂" in texts(figures["equations"])
    assert "9 of them" in prose(figures["products"])


def test_the_sheets_say_which_diagrams_and_equations_are_left_out(monkeypatch):
    monkeypatch.setattr(redundants, "MOST_UNIT_DIAGRAMS", [4])
    monkeypatch.setattr(equations, "MOST_TABLED", 5)
    figures = groups(*graphstat.draw(built_in("vierendeel")))
    assert "Only the first 4 of 12" in prose(figures["unit-diagrams"])
    assert "Of 12 equations in as many unknowns, only the first 5" in prose(figures["equations"])


def test_each_part_of_the_working_comes_in_its_step():
    expected = {
        ("released", "release"): "call it X₁",
        ("unit-1", "diagram"): "X₁ = 1",
        ("released-moment", "diagram"): "under the loads alone",
        ("released-moment", "centroid"): "under its centroid",
        ("unit-1", "ordinate"): "under its centroid",
        ("equations", "table"): "close them all",
        ("superposed", "diagram"): "Superpose",
    }
    assert_marks_come_in_their_steps(built_in("collar-roof"), expected)
