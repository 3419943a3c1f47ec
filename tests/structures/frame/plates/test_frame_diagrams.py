"""The diagrams of M, V and N on a frame, their tables, and the sheet of its movements."""

import pytest
from claims_walk import Witnessed, walk_over
from helpers import assert_sound, solved
from pytest import approx
from structures.frame.plates.first_sheet import corners, first_sheet, groups, lines, prose, texts
from structures.frame.typed_frames import chain, portal

import graphstat
from graphstat.structures.frame.analysis import limits
from graphstat.structures.frame.plates import tables

SIMPLY_HELD = {"A": "pin", "D": "roller"}
ON_THE_BEAM = {"on": "B-C", "distributed": 12}
CANTILEVER = chain((0, 0), (3, 0), supports={"A": "fixed"}, EI=9000)
AT_THE_TIP = {"at": "B", "force": 10}


def two_storeys(**more):
    frame = portal("fixed", **more)
    frame["joints"] = frame["joints"] | {"E": [0, 7], "F": [6, 7]}
    frame["members"] = [*frame["members"], "B-E", "E-F", "C-F"]
    return frame


@pytest.mark.parametrize("beam", ["B-C", "C-B"])
@pytest.mark.parametrize(("moments", "side"), [("tension-side", -1), ("positive-up", 1)])
def test_a_sagging_moment_is_set_off_to_scale_on_the_side_asked_for(beam, moments, side):
    """wL²/8 is 54, whichever way the beam is named."""
    frame = portal(SIMPLY_HELD) | {"members": ["A-B", beam, "C-D"]}
    drawn = first_sheet(frame, ON_THE_BEAM, sheet={"moments": moments})["moment"]
    x, y = max(corners(drawn, "diagram"), key=lambda corner: abs(corner[1] - 4))
    assert (x, (y - 4) / drawn.scale * drawn.ordinate_scale) == approx((3, side * 54))


@pytest.mark.parametrize("member", ["A-B", "B-A"])
def test_a_positive_shear_stands_above_its_member(member):
    drawn = first_sheet(CANTILEVER | {"members": [member]}, AT_THE_TIP)["shear"]
    assert texts(drawn, "value") == ["10"]
    assert min(y for _, y in corners(drawn, "diagram")) == approx(0)


def test_both_ends_and_the_peak_are_lettered():
    """With 15 at B, the knee has 60, and the shear of 26 is spent in 13/6 m."""
    sheet = first_sheet(portal(SIMPLY_HELD), ON_THE_BEAM, {"at": "B", "fx": 15})
    assert sorted(texts(sheet["moment"], "value")) == ["60", "60", "88.17"]
    assert sorted(texts(sheet["shear"], "value")) == ["15", "26", "−46"]
    assert sorted(texts(sheet["normal-force"], "value")) == ["−26", "−46"]
    assert {"2.167 m", "88.17"} <= set(texts(sheet["member-ends"]))


def test_both_sides_of_a_jump_are_lettered():
    beam = chain((0, 0), (5, 0), supports={"A": "pin", "B": "roller"})
    assert sorted(texts(first_sheet(beam, {"at": 2, "moment": 10})["moment"], "value")) == ["4", "−6"]


def test_a_diagram_that_is_zero_throughout_is_left_out_with_a_word():
    sheet = first_sheet(CANTILEVER, AT_THE_TIP)
    assert "normal-force" not in sheet
    assert "There is no normal force." in prose(sheet["frame"])


def test_a_bar_is_lettered_with_its_force_and_has_no_ordinates():
    bracket = chain((0, 0), (4, 0), supports={"A": "pin", "C": "pin"}, bars=["B-C"])
    bracket["joints"] = bracket["joints"] | {"C": [0, 3]}
    sheet = first_sheet(bracket, {"at": "B", "force": 6})
    assert sorted(texts(sheet["normal-force"], "value")) == ["10", "−8"]
    assert len(lines(sheet["normal-force"], "diagram")) == 1
    assert texts(sheet["bars"])[-4:] == ["B-C", "5.000", "10.00", "tie"]


def test_ordinates_shrink_with_a_frame_that_is_drawn_small():
    sheet = {"scales": {"moment": "1:500"}}
    drawn = first_sheet(portal(SIMPLY_HELD), ON_THE_BEAM, sheet=sheet)["moment"]
    assert drawn.scale == approx(0.5)
    assert 0 < 4 - min(y for _, y in corners(drawn, "diagram")) < 2


def test_the_notes_come_before_a_long_table(monkeypatch):
    monkeypatch.setattr(tables, "LONG", 4)
    names = list(first_sheet(portal(SIMPLY_HELD), ON_THE_BEAM, sheet={"notes": ["Read me."]}))
    assert names.index("notes") < names.index("member-ends")


def test_the_movements_of_a_cantilever():
    """Its one weight is PL²/2EI, a third of the way along, and its tip sinks by PL³/3EI."""
    sheet = groups(graphstat.draw(solved(frame=CANTILEVER, load=[AT_THE_TIP]))[-1])
    assert texts(sheet["elastic-weights"], "value") == ["−5"]
    [shaft] = lines(sheet["elastic-weights"], "elastic-weight")
    assert [x for x, _ in shaft] == approx([1, 1])
    assert lines(sheet["displacement-diagram"], "movement") == [[approx((0, 0)), approx((0, -0.01))]]
    assert "drawn 30 times their size" in prose(sheet["deflected-shape"])
    assert corners(sheet["deflected-shape"], "deflected")[-1] == approx((3, -0.3))


def test_a_frame_whose_joints_stay_still_has_no_displacement_diagram():
    """Fixed at both ends, it sags by wL⁴/384EI."""
    beam = chain((0, 0), (6, 0), supports={"A": "fixed", "B": "fixed"}, EI=9000)
    sheet = groups(graphstat.draw(solved(frame=beam, load=[{"distributed": 8}]))[-1])
    assert "displacement-diagram" not in sheet
    assert "3 mm" in texts(sheet["deflected-shape"])


def test_a_frame_that_is_too_large_to_draw_says_so_on_every_result(monkeypatch):
    monkeypatch.setattr(limits, "MOST_DRAWN_REDUNDANTS", 5)
    monkeypatch.setattr(tables, "ALL_LISTED", 5)
    monkeypatch.setattr(tables, "_CHIEF", 1)
    work = Witnessed(graphstat.build(frame=two_storeys(EI=1e4), load=[ON_THE_BEAM, {"at": "E", "fx": 5}]))
    assert walk_over(work).faults == []
    for sheet in work.sheets:
        assert sheet.title.endswith("computed only")
        assert_sound(sheet)
    drawn = groups(*work.sheets)
    assert not {"free-body", "released", "elastic-weights", "checks"} & set(drawn)
    for name in ("moment", "shear", "normal-force"):
        assert texts(drawn[name], "value") and all(text.endswith("†") for text in texts(drawn[name], "value"))
    assert [text for text in texts(drawn["member-ends"]) if text in two_storeys()["members"]] == ["B-C"]
