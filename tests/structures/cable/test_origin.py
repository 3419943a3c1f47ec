"""A cable may hang anywhere, and its ends may be given either way."""

import pytest
from boards import DraggedBoard
from helpers import refusal, solved, words
from pytest import approx
from released.record import leaves

import graphstat

FAR = 432_100, 5_400_086.5


def problem(fixed, x=0, y=0):
    fixing = {"through": [x + 15, y - 6], "thrust": 70, "length": 40}[fixed]
    return {
        "cable": {"ends": [[x, y], [x + 36, y + 4]], fixed: fixing},
        "load": [
            {"at": x + 7.1, "force": 20, "mirror": True},
            {"at": x + 15, "force": 35, "angle": -100},
            {"distributed": [1, 2], "from": x + 20, "to": x + 30.3},
        ],
        "stations": {"mast": x + 12.3},
    }


@pytest.mark.parametrize("fixed", ["through", "thrust", "length"])
@pytest.mark.parametrize(("x", "y"), [FAR, (-18, 3)])
def test_a_shifted_twin_with_its_ends_reversed_has_the_same_forces_at_shifted_places(fixed, x, y):
    keys = problem(fixed, x, y)
    keys["cable"]["ends"].reverse()
    shifted = dict(leaves(solved(**keys).results))
    for path, value in leaves(solved(**problem(fixed)).results):
        shift = {"x": x, "y": y}.get(path[-1], 0)
        assert shifted[path] - shift == approx(value, abs=1e-7), path


def test_a_far_cable_is_checked_and_lettered_in_the_user_s_coordinates():
    printed = [{"quantity": "cases.dead.segments.2.y", "value": FAR[1] - 6, "tolerance": 1e-12}]
    [sheet] = graphstat.draw(solved(**problem("through", *FAR), printed=printed))
    assert all(place in words(sheet) for place in ("432,112.3", "432,107.1", "5,400,086.5"))


def test_a_refusal_names_the_user_s_places():
    keys = problem("through", *FAR)
    keys["load"][1]["at"] = 15
    assert "x = 15 is off the span; give an x between 432,100 and 432,136" in refusal(**keys)


def test_the_board_of_a_far_cable_agrees_and_tells_the_user_s_places():
    keys = problem("thrust", *FAR)
    board = DraggedBoard(solved(**keys))
    board.assert_agrees(**keys)
    _, origin, place, _ = board.handle("Place of P1").says
    assert (origin, board.value(place)) == ("432,100 + ", approx(7.1))
