"""A frame's joints and members from spreadsheets and drawings."""

import ezdxf
import pytest
from structures.frame.reading.given import PORTAL

import graphstat


def frame_of(folder, keys):
    (folder / "frame.toml").write_text(f"[frame]\n{keys}", encoding="utf-8")
    return graphstat.load(folder / "frame.toml").structure


def test_spreadsheets_give_joints_with_supports_and_members_with_stiffnesses(tmp_path):
    (tmp_path / "joints.csv").write_text("joint,x,y,support\nA,0,0,fixed\nB,0,4,\nC,6,4,\nD,6,0,pin\n")
    (tmp_path / "members.csv").write_text("from,to,EI,EA\nA,B,5,\nB,C,8,70\nC,D,,\n")
    (tmp_path / "bars.csv").write_text("bar,EA\nA-C,90\n")
    frame = frame_of(tmp_path, 'joints = "joints.csv"\nmembers = "members.csv"\nbars = "bars.csv"\nEI = 2\nEA = 50')
    assert [support.type for support in frame.supports] == ["fixed", "pin"]
    assert [member.bending for member in frame.members[:3]] == [5, 8, 2]
    assert [member.axial for member in frame.members] == [50, 70, 50, 90]


def test_two_layers_of_a_drawing_give_members_and_bars_on_the_same_joints(tmp_path):
    drawing = ezdxf.new()
    space = drawing.modelspace()
    space.add_lwpolyline([(0, 0), (0, 4), (6, 4)], dxfattribs={"layer": "members"})
    space.add_line((6, 4), (9, 0), dxfattribs={"layer": "bars"})
    drawing.saveas(tmp_path / "frame.dxf")
    keys = 'members = "frame.dxf"\nbars = "frame.dxf"\njoints = { A = [0, 0], D = [9, 0] }\n'
    frame = frame_of(tmp_path, keys + 'supports = { A = "pin", D = "pin" }')
    assert {joint.name: joint[1:] for joint in frame.joints} == {"A": (0, 0), "J1": (0, 4), "J2": (6, 4), "D": (9, 0)}
    assert [(member.name, member.is_bar) for member in frame.members] == [("A-J1", 0), ("J1-J2", 0), ("D-J2", 1)]


def test_a_spreadsheet_of_loads_names_the_members(tmp_path):
    rows = ["member,distributed,angle,force,at", "A-B,2,normal,,", "B-C,3,,,", "B-C,,,7,1.5", ",,0,4,C"]
    (tmp_path / "loads.csv").write_text("\n".join(rows))
    [case] = graphstat.build(frame=PORTAL, load=[{"file": str(tmp_path / "loads.csv")}]).cases
    assert [(load.member, load.first, load.is_normal) for load in case.along_members] == [(0, 2, True), (1, 3, False)]
    assert [(load.member, load.at, load.fy) for load in case.on_members] == [(1, 1.5, -7)]
    assert [(load.joint, load.fx) for load in case.on_joints] == [(2, 4)]


@pytest.mark.parametrize("text", ["from,to,EI\nA,B,n/a\nB,C,8\n", "member,EI\nA-B,n/a\nB-C,8\n"])
def test_a_first_member_with_no_value_is_not_taken_for_a_row_of_units(tmp_path, text):
    (tmp_path / "members.csv").write_text(text)
    with pytest.raises(graphstat.ProblemError, match='line 2: EI = "n/a"'):
        graphstat.build(frame=PORTAL | {"members": str(tmp_path / "members.csv")})
