"""The figure of a frame with its supports, hinges, loads and reactions."""

import math

import pytest
from pytest import approx
from structures.frame.plates.first_sheet import corners, first_sheet, lines, prose, rings, texts
from structures.frame.typed_frames import chain, portal, roller, spring

SIMPLY_HELD = {"A": "pin", "D": "roller"}
ON_THE_BEAM = {"on": "B-C", "distributed": 12}
RAFTER = chain((0, 0), (4, 3), supports={"A": "pin", "B": "roller"})


def figure(frame, *loads):
    return first_sheet(frame, *loads)["frame"]


def arrows(drawn, role):
    """The direction of each shaft, in degrees."""
    shafts = [line for line in lines(drawn, role) if len(line) == 2]
    return {round(math.degrees(math.atan2(y1 - y0, x1 - x0)), 3) for (x0, y0), (x1, y1) in shafts}


@pytest.mark.parametrize("tip", [(3, 0), (-3, 0), (0, 3), (0, -3), (2, 2)])
def test_the_wall_of_a_fixed_end_is_behind_its_member(tip):
    drawn = figure(chain((0, 0), tip, supports={"A": "fixed"}), {"at": "B", "fx": 1, "fy": -2})
    assert max(x * tip[0] + y * tip[1] for x, y in corners(drawn, "ground")) == approx(0, abs=1e-9)


def test_a_pin_from_which_the_frame_hangs_has_its_ground_above():
    hung = chain((0, 0), (0, -3), (4, -3), (4, 0), supports={"A": "pin", "D": "pin"}, hinges=["B"])
    assert min(y for _, y in corners(figure(hung, ON_THE_BEAM), "ground")) > 0


def test_a_full_hinge_is_on_its_joint_and_that_of_one_end_is_beside_it():
    frame = portal("fixed", hinges=["C", "B-C at B"])
    frame["joints"] = frame["joints"] | {"E": [-2, 4]}
    frame["members"] = [*frame["members"], "E-B"]
    at_c, near_b = rings(figure(frame, ON_THE_BEAM), "hinge")
    assert at_c == approx((6, 4))
    assert 0 < near_b[0] < 0.5 and near_b[1] == approx(4)


def test_a_member_that_runs_on_over_a_pin_is_not_shown_as_hinged():
    overhang = chain((0, 0), (4, 0), (6, 0), supports={"A": "roller", "B": "pin"})
    [under_b] = [ring for ring in rings(figure(overhang, {"at": "C", "force": 5}), "hinge") if ring[0] > 1]
    assert under_b[1] < 0


def test_a_load_per_span_stands_level_over_its_rafter():
    drawn = figure(RAFTER, {"on": "A-B", "distributed": 2})
    [band] = [line for line in lines(drawn, "load") if len(line) == 4]
    assert sorted(round(x, 9) for x, _ in band) == [0, 0, 4, 4]
    assert len({round(y, 9) for _, y in band}) == 2 and min(y for _, y in band) > 3
    assert texts(drawn, "load") == ["2 kN/m"]


@pytest.mark.parametrize(
    ("keys", "degrees"),
    [({"angle": "normal"}, -53.13), ({"angle": 0}, 0), ({"angle": 90}, 90), ({"direction": [-4, -3]}, -143.13)],
)
def test_the_arrows_of_a_distributed_load_point_the_way_that_it_acts(keys, degrees):
    assert arrows(figure(RAFTER, {"on": "A-B", "distributed": 2} | keys), "load") == {degrees}


def test_a_load_that_changes_its_sign_turns_its_arrows():
    assert arrows(figure(portal(SIMPLY_HELD), {"on": "B-C", "distributed": [3, -3]}), "load") == {-90, 90}


def test_two_loads_on_one_member_stand_one_over_the_other():
    drawn = figure(portal(SIMPLY_HELD), ON_THE_BEAM, {"on": "B-C", "distributed": 5, "to": 2})
    lower, upper = ([y for _, y in line] for line in lines(drawn, "load") if len(line) == 4)
    assert 4 < min(lower) < max(lower) < min(upper)


def test_a_reaction_points_the_way_that_it_acts():
    """The roller's reaction is 45° from the vertical, so each support has a thrust of half the load."""
    drawn = figure(portal({"A": "pin", "D": roller(135)}), ON_THE_BEAM)
    assert arrows(drawn, "reaction") == {0, 90, 135}
    assert {"Ax = 36", "Ay = 36", "RD = 50.91"} <= set(texts(drawn))


def test_strains_movements_and_stiffnesses_are_all_stated():
    supports = {"A": {"type": "fixed", "settlement": "5 mm"}, "D": spring(800)}
    frame = portal(supports, EI={"default": 5000, "B-C": 9000}, alpha=1e-5)
    loads = [{"on": "A-B", "temperature": -20}, {"on": "B-C", "gradient": 30}, {"on": "C-D", "lack_of_fit": "2 mm"}]
    said = prose(figure(frame, *loads))
    for words in ("20° cooler", "gradient 30°/m", "2 mm too long", "settles 5 mm", "EI = 9,000", "D: 800 kN/m"):
        assert words in said


@pytest.mark.parametrize(("gradient", "side"), [(30, -1), (-30, 1)])
def test_the_line_of_a_gradient_is_on_the_warmer_side(gradient, side):
    cantilever = chain((0, 0), (6, 0), supports={"A": "fixed"}, EI=1e4, alpha=1e-5)
    assert all(side * y > 0 for _, y in corners(figure(cantilever, {"gradient": gradient}), "strain"))


def test_the_place_of_a_load_is_dimensioned():
    sheet = first_sheet(portal(SIMPLY_HELD), {"at": [1.5, 4], "force": 10})
    assert sorted(texts(sheet["frame"], "dimension")) == ["1.5 m", "4 m", "4.5 m"]
    assert "loads" not in sheet


def test_a_load_too_near_a_joint_to_be_dimensioned_is_tabled():
    sheet = first_sheet(portal(SIMPLY_HELD), {"at": [0.02, 4], "force": 10})
    assert "10 kN down: B-C at 0.02" in texts(sheet["loads"])


def test_joints_too_close_to_be_dimensioned_are_tabled_in_the_users_coordinates():
    far_away = chain((9000, 0), (9000.02, 2), (9004, 2), supports={"A": "fixed"})
    assert "9,000.02" in texts(first_sheet(far_away, {"at": "C", "force": 1})["joints"])
