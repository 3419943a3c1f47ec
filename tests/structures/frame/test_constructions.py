"""Each frame gets the textbook's construction, and that gives the answer of statics or of a closed form."""

import math

import pytest
from helpers import assert_passes
from structures.frame import small_frames as small
from structures.frame.small_frames import ON_THE_BEAM, frame, portal

import graphstat
from graphstat.analysis.summary import summarise
from graphstat.structures.frame.construction.balance import Method


def solved(keys):
    solution = graphstat.solve(graphstat.build(**keys))
    assert_passes(solution)
    return solution


def drawn(solution, name):
    return next(check.quantity.drawn for check in solution.checks if check.name == f"cases.dead.{name}")


def methods(solution):
    return [each.balance.method for each in solution.drawing.cases["dead"].drawn.state.equilibrium.balanced]


@pytest.mark.parametrize(
    ("keys", "expected", "name", "value"),
    [
        (small.THREE_FORCES, [Method.THREE_FORCES], "reactions.D.fy", 12 * 4 / 6),
        (small.TWO_FORCES, [Method.TWO_FORCES], "reactions.A.fx", -3),
        (small.COUPLE, [Method.COUPLE], "reactions.A.fy", 12 / 6),
        (small.FUNICULAR, [Method.FUNICULAR], "reactions.D.fy", 30 + 12 * 4 / 6),
        (small.CULMANN, [Method.CULMANN], "reactions.D.fy", 12 * 2 / 6),
        (small.CANTILEVER, [Method.FIXED_END], "reactions.A.m", 12 * 4 + 60 * 3),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_one_body_gets_the_shortest_construction(keys, expected, name, value):
    solution = solved(keys)
    assert methods(solution) == expected
    assert drawn(solution, name) == pytest.approx(value)


def test_the_halves_of_a_three_hinged_frame_are_loaded_one_at_a_time():
    solution = solved(small.THREE_HINGED)
    assert sum("three hinges" in caption for caption in solution.construction.captions) == 2
    assert drawn(solution, "reactions.D.fx") == pytest.approx(6 / 2)  # by moments about C


def test_a_slide_serves_as_a_hinge_at_infinity():
    supports = {"A": "roller", "B": "roller", "D": "pin"}
    joints = {"A": [0, 0], "B": [4, 0], "C": [6, 0], "D": [10, 0]}
    solution = solved(frame(joints, ["A-B", "B-C", "C-D"], supports, {"at": [8, 0], "force": 8}, hinges=["C"], EI=1e4))
    assert not solution.drawing.construction.form.order.substitutes
    assert drawn(solution, "reactions.A.fy") == pytest.approx(-4 * 2 / 4)


def test_a_joint_of_bars_is_a_free_body():
    solution = solved(small.KING_POST)
    assert Method.JOINT in methods(solution)
    assert drawn(solution, "bars.A-D") == pytest.approx(5 * math.sqrt(17))


def test_a_substitute_is_used_only_where_there_is_no_order():
    solution = solved(small.COMPLEX)
    assert len(solution.drawing.construction.form.order.substitutes) == 1
    assert any("substitute" in caption for caption in solution.construction.captions)


def test_a_two_hinged_portal_is_released_by_letting_a_foot_slide():
    solution = solved(small.TWO_HINGED)
    assert solution.report()["frame"]["redundants"] == ["D.fx"]
    # Kleinlogel: H = w L² / (4 h (2k + 3)), with k = h / L for members that are alike.
    assert drawn(solution, "redundants.D.fx") == pytest.approx(-10 * 36 / (4 * 4 * (2 * 4 / 6 + 3)))


@pytest.mark.parametrize("redundants", [[], ["D"], ["A.m", "D.m", "B-C at B"], ["B-C.start.V", "A.fx"]], ids=str)
def test_a_fixed_portal_has_the_same_moments_however_it_is_released(redundants):
    solution = solved(portal(small.FIXED, ON_THE_BEAM, redundants=redundants))
    # Kleinlogel: w L² / (6 (k + 2)) at the knees.
    assert drawn(solution, "members.B-C.start.M") == pytest.approx(-10 * 36 / (6 * (4 / 6 + 2)))


@pytest.mark.parametrize("redundants", [["A.fy"], ["A.fx", "D.fx"]], ids=str)
def test_releases_that_leave_a_mechanism_are_refused(redundants):
    with pytest.raises(graphstat.ProblemError, match="redundants"):
        graphstat.solve(graphstat.build(**portal(small.PINNED, ON_THE_BEAM, redundants=redundants)))


def test_the_areas_of_a_rising_load_are_exact():
    supports = {"A": "fixed", "B": "fixed"}
    solution = solved(frame({"A": [0, 0], "B": [6, 0]}, ["A-B"], supports, {"on": "A-B", "distributed": [0, 10]}))
    assert drawn(solution, "members.A-B.start.M") == pytest.approx(-10 * 36 / 30)
    assert drawn(solution, "members.A-B.end.M") == pytest.approx(-10 * 36 / 20)
    assert drawn(solution, "members.A-B.extremes.max.at") == pytest.approx(6 * math.sqrt(0.3))


def test_a_rigid_ring_shares_its_load_as_if_its_members_were_alike():
    members = ["A-B", "B-C", "C-D", "D-A"]
    alike = portal(small.SIMPLY_HELD, ON_THE_BEAM)
    alike["frame"]["members"] = members
    rigid = {**alike, "frame": {**alike["frame"], "rigid": members}}
    assert drawn(solved(rigid), "members.B-C.end.M") == pytest.approx(drawn(solved(alike), "members.B-C.end.M"))


def test_a_long_row_of_supports_is_kept_and_its_members_are_cut():
    members = [f"J{k}-J{k + 1}" for k in range(12)]
    supports = {f"J{k}": "roller" if k else "pin" for k in range(13)}
    solution = solved(frame({f"J{k}": [6 * k, 0] for k in range(13)}, members, supports, {"distributed": 10}))
    assert not supports.keys() & solution.report()["frame"]["redundants"]
    # Clapeyron's equations for equal spans, solved as a recurrence.
    r = math.sqrt(3) - 2
    assert drawn(solution, "members.J0-J1.end.M") == pytest.approx(-30 * (1 - (r + r**11) / (1 + r**12)))


def storeys(bays, count):
    joints = {f"J{i}x{j}": [6 * i, 3 * j] for i in range(bays + 1) for j in range(count + 1)}
    columns = [f"J{i}x{j}-J{i}x{j + 1}" for i in range(bays + 1) for j in range(count)]
    beams = [f"J{i}x{j}-J{i + 1}x{j}" for i in range(bays) for j in range(1, count + 1)]
    supports = {f"J{i}x0": "fixed" for i in range(bays + 1)}
    return frame(joints, columns + beams, supports, {"on": beams, "distributed": 10}, {"at": "J0x1", "fx": 9}, EI=5e4)


def test_sixty_redundants_are_drawn():
    solution = solved(storeys(4, 5))
    assert solution.report()["frame"]["redundancy"] == 60
    assert sum(".redundants." in check.name for check in solution.checks) == 60


def test_a_frame_beyond_drawing_is_computed_and_says_so():
    solution = graphstat.solve(graphstat.build(**storeys(4, 7)))
    report = solution.report()
    assert report["frame"]["computed_only"] and not solution.checks
    assert "computed only" in solution.warnings[0]
    assert sum(each["fy"] for each in report["cases"]["dead"]["reactions"].values()) == pytest.approx(10 * 24 * 7)


def test_many_overlapping_loads_are_computed_only_and_any_name_can_be_summarised():
    loads = [{"on": "B-C", "from": k / 100, "to": 6 - k / 100, "distributed": 1, "case": "{a b}"} for k in range(150)]
    solution = graphstat.solve(graphstat.build(**small.portal(small.SIMPLY_HELD, *loads)))
    assert "pieces of load" in solution.warnings[-1]
    assert solution.report()["cases"]["{a b}"]["reactions"]["A"]["fy"] == pytest.approx(150 * (6 - 1.49) / 2)
    assert not summarise(solution).results
