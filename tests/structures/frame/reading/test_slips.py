"""The slips of those who come from a textbook or another program are answered with what to write."""

import pytest
from helpers import dead, refusal, solved
from pytest import approx
from structures.frame.reading.given import PORTAL, PUSH, refused, with_joints

from graphstat.structures.frame.plates import frame_drafts


@pytest.mark.parametrize(
    ("frame", "load", "mend"),
    [
        (PORTAL | {"members": ["A-B-C-D"]}, PUSH, 'name each member by itself, as "A-B", "B-C", "C-D"'),
        (PORTAL, {"on": "A-B-C", "distributed": 5}, 'name each member by itself, as "A-B", "B-C"'),
        (PORTAL, {"at": "B-C", "force": 5}, "B-C is a member, and not a joint"),
        (PORTAL, {"member": "B-C", "distributed": 5}, "did you mean on?"),
        (PORTAL, {"on": [], "distributed": 5}, "this list is empty"),
        (PORTAL | {"I": 1e-4}, PUSH, "did you mean section?"),
        (PORTAL | {"releases": ["B"]}, PUSH, "did you mean hinges?"),
        (PORTAL | {"ties": ["A-D"]}, PUSH, "did you mean bars?"),
        (with_joints(E=[3, 4]), PUSH, 'write "B-E" and "E-C"'),
    ],
)
def test_a_slip_is_answered_with_its_mend(frame, load, mend):
    assert mend in refused(frame, load)


def test_a_load_down_a_column_is_doubted_unless_it_is_plainly_meant():
    wind = {"on": "A-B", "distributed": 5}
    [warning] = solved(frame=PORTAL, load=[wind]).warnings
    assert "angle = 0" in warning
    for meant in ({"angle": 0}, {"per": "length"}, {"on": ["A-B", "B-C"]}):
        assert not solved(frame=PORTAL, load=[wind | meant]).warnings


def test_a_beam_on_wires_is_told_of_the_support_that_steadies_it():
    joints = {"A": [0, 0], "B": [6, 0], "C": [0, 2], "D": [6, 2]}
    hung = {"joints": joints, "members": ["A-B"], "bars": ["A-C", "B-D"], "supports": {"C": "pin", "D": "pin"}}
    load = [{"at": [2, 0], "force": 9}]
    assert 'A = { type = "roller", angle = 0 }' in refusal(frame=hung, load=load)
    hung["supports"]["A"] = {"type": "roller", "angle": 0}
    found = dead(frame=hung, load=load)
    assert found["bars"] == approx({"A-C": 6, "B-D": 3})
    assert found["reactions"]["A"]["fx"] == approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("support", "mend"),
    [("roller", "make A a pin"), ({"type": "spring", "stiffness": 100}, "part a member at a new joint")],
)
def test_a_rafter_that_could_slide_is_told_how_to_steady_it(support, mend):
    rafter = {"points": [[0, 0], [4, 3]], "supports": {"A": support, "B": support}}
    assert mend in refusal(frame=rafter, load=[{"distributed": 2}])


def topics(**keys):
    """Those of each sheet that would be drawn."""
    drafts, _ = frame_drafts(solved(**keys))
    return [topic for draft in drafts for topic in draft.topics]


def test_a_moving_load_alone_brings_no_warning_and_no_empty_sheet():
    frame = PORTAL | {"supports": {"A": "pin", "D": "roller"}, "deck": ["B", "C"]}
    gantry = {"frame": frame, "moving": [{"name": "hoist", "axles": [10]}]}
    assert not solved(**gantry).warnings
    assert "cases.dead" not in topics(**gantry)
    assert "cases.dead" in topics(**gantry, load=[PUSH])


def test_the_sheet_of_movements_is_left_out_on_request():
    pushed = {"frame": PORTAL | {"EI": 1e4}, "load": [PUSH]}
    assert "deflections.dead" in topics(**pushed)
    assert "deflections.dead" not in topics(**pushed, sheet={"deflections": False})
