"""The free bodies of a frame, their force polygons, and its lines of pressure."""

import math

import pytest
from helpers import assert_marks_come_in_their_steps, built_in, solved
from pytest import approx
from structures.frame.plates.first_sheet import corners, groups, lines, prose, rings, texts
from structures.frame.random_problems import random_problem
from structures.frame.typed_frames import chain, portal, roller

import graphstat
from graphstat.structures.frame.plates.working import sheets

SIMPLY_HELD = portal({"A": "pin", "D": "roller"})
WIND = {"at": "B", "fx": 15}
ON_THE_BEAM = {"on": "B-C", "distributed": 12}
THREE_HINGED = chain((0, 0), (0, 4), (3, 4), (6, 4), (6, 0), supports={"A": "pin", "E": "pin"}, hinges=["C"])
BRACKET = chain((0, 0), (0, 4), (3, 4), supports={"A": "fixed"})


def drawn(frame, *loads):
    return groups(*graphstat.draw(solved(frame=frame, load=list(loads))))


def arrows(figure):
    """The vector of each force, to the figure's scale. A dotted tie to an arrow that stands aside is none."""
    shafts = [mark for mark in figure.marks if mark.role == "force" and hasattr(mark, "points") and not mark.style.dash]
    return [((x1 - x0) * figure.scale, (y0 - y1) * figure.scale) for (x0, y0), (x1, y1) in (s.points for s in shafts)]


def test_three_forces_meet_at_a_point_and_their_triangle_is_to_scale():
    figures = drawn(SIMPLY_HELD, WIND)
    assert rings(figures["free-body"], "meeting") == [approx((6, 4))]
    assert arrows(figures["force-polygon"]) == [approx((15, 0)), approx((0, 10)), approx((-15, -10))]
    assert set(texts(figures["free-body"], "force")) == {"P = 15", "RD = 10", "RA = 18.03"}


def test_culmanns_line_joins_the_two_meetings():
    frame = portal({"A": "roller", "B": roller(0), "D": "roller"})
    figures = drawn(frame, {"on": "C-D", "at": 2, "fx": -12})
    assert sorted(rings(figures["free-body"], "meeting")) == [approx((0, 4)), approx((6, 2))]
    assert "Culmann's line" in texts(figures["free-body"])


def test_the_funicular_begins_at_the_pin_and_stays_near_its_body():
    figures = drawn(SIMPLY_HELD, WIND, ON_THE_BEAM)
    [(start, end)] = lines(figures["free-body"], "closing-line")
    assert (start, end[0]) == (approx((0, 0), abs=1e-9), approx(6))
    assert all(-2 < x < 8 and -3 < y < 7 for x, y in corners(figures["free-body"], "string"))
    assert sorted(texts(figures["force-polygon"], "ray-number")) == ["0", "1", "2"]


def test_a_fixing_moment_is_the_resultant_times_its_arm():
    figures = drawn(BRACKET, {"at": "C", "force": 10})
    assert "MA = resultant × arm = 10 × 3 = 30 kN·m" in prose(figures["free-body"])


def test_a_couple_is_balanced_by_a_couple():
    figures = drawn(SIMPLY_HELD, {"at": "B", "moment": 30})
    assert "RD = couple ÷ arm = 30 ÷ 6 = 5 kN" in prose(figures["free-body"])


def test_a_force_that_is_nil_is_not_drawn():
    figures = drawn(SIMPLY_HELD, {"at": "B", "force": 10})
    assert set(texts(figures["free-body"], "force")) == {"P = 10", "RA = 10"}


def test_each_half_on_three_hinges_is_loaded_alone_and_then_both_are_drawn_apart():
    """Each load of 16 sends 4 to the far foot, along a strut that slopes at 4 to 3."""
    figures = drawn(THREE_HINGED, {"on": ["B-C", "C-D"], "at": 1.5, "force": 16})
    assert "FC′ = 5" in texts(figures["free-body"])
    assert "FC″ = 5" in texts(figures["free-body-2"])
    assert texts(figures["free-body-3"]).count("FC = 6") == 2
    assert approx((-6, 0), abs=1e-9) in arrows(figures["force-polygon-3"])


@pytest.mark.parametrize("seed", [4, 6, 10, 12, 14])
def test_the_arrows_on_a_body_are_those_of_its_polygon_and_that_closes(seed):
    figures = groups(*graphstat.draw(graphstat.solve(graphstat.build(**random_problem(seed)))))
    bodies = [name for name in figures if name.startswith("free-body") and name != "free-body-forces"]
    assert bodies
    for name in bodies:
        if "BOTH LOADINGS" in prose(figures[name]):
            continue
        sides = arrows(figures[name.replace("free-body", "force-polygon")])
        assert (sum(x for x, _ in sides), sum(y for _, y in sides)) == approx((0, 0), abs=1e-6)
        assert directions(arrows(figures[name])) == directions(sides)


def directions(vectors):
    return sorted((round(x / math.hypot(x, y), 5), round(y / math.hypot(x, y), 5)) for x, y in vectors)


def test_a_sheet_says_how_many_free_bodies_are_left_out(monkeypatch):
    monkeypatch.setattr(sheets, "MOST_FREE_BODIES", 2)
    figures = groups(*graphstat.draw(built_in("collar-roof")))
    assert "Only the first 2 of 3 free bodies" in prose(figures["left-out"])
    assert "free-body-3" not in figures


def test_a_substitute_bar_is_left_with_no_force():
    figures = groups(*graphstat.draw(graphstat.solve(graphstat.build(**random_problem(14)))))
    [by_unit], [by_loads] = (lettered(figures[name], "S = ") for name in ("unit-trial-1", "trial"))
    removed = float(texts(figures["removed"], "table")[1].replace("−", "-"))
    assert by_loads + removed * by_unit == approx(0, abs=2e-3 * abs(by_loads))


def lettered(figure, start):
    return [float(text.removeprefix(start).replace("−", "-")) for text in texts(figure) if text.startswith(start)]


def test_the_force_across_a_section_gives_n_v_and_m():
    """The 3-4-5 force at the tip passes 5 from the foot."""
    figures = drawn(BRACKET, {"at": "C", "fx": 8, "fy": -6})
    assert "F × arm = 10 × 5 = 50 kN·m" in prose(figures["pressure"])
    assert {"F = 10", "N = −6", "V = 8"} <= set(texts(figures["pressure-ray"]))
    assert all(6 * (x - 3) + 8 * (y - 4) == approx(0, abs=1e-9) for x, y in corners(figures["pressure"], "string"))


def test_the_line_under_two_distributed_loads_does_not_double_back():
    rafter = chain((0, 0), (4, 3), supports={"A": "pin", "B": roller(0)})
    figures = drawn(rafter, {"on": "A-B", "distributed": 3}, {"on": "A-B", "distributed": 2, "angle": "normal"})
    runs = [end[0] - start[0] for start, end in lines(figures["pressure"], "string")]
    assert len(runs) == 5
    assert len({run > 0 for run in runs}) == 1


def test_a_member_with_only_a_couple_is_said_to_have_no_line():
    figures = drawn(BRACKET, {"at": "C", "moment": 5}, {"at": "B", "force": 10})
    assert "In B-C there is only a couple" in prose(figures["pressure"])


def test_a_frame_with_only_a_couple_has_no_lines_of_pressure():
    figures = drawn(BRACKET, {"at": "C", "moment": 5})
    assert "pressure" not in figures
    assert "Couples add nothing to it." in texts(figures["force-polygon"])


def test_each_construction_comes_in_its_step():
    expected = {
        ("free-body", "string"): "Load the part A-B-C alone",
        ("force-polygon-2", "closing-ray"): "Load the part C-D-E alone",
        ("force-polygon-3", "construction"): "add the two results",
        ("pressure", "string"): "line of pressure",
    }
    assert_marks_come_in_their_steps(built_in("collar-roof"), expected)
