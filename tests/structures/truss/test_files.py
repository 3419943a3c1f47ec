"""A truss from a drawing, or from tables of its joints and bars."""

import pytest
from input_files import (
    WRITTEN_ELSEWHERE,
    arc,
    assert_says,
    by_xlsxwriter,
    circle,
    dxf,
    entity,
    line,
    point,
    polyline,
    refused,
    report_of,
    saved,
    text,
)

import graphstat

JOINTS = {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [4, 3]}
BARS = ["A-B", "A-D", "B-C", "B-D", "C-D"]
SUPPORTS = {"A": "pin", "C": "roller"}
LOAD = [{"at": "B", "force": 10}]
KING_POST = polyline((0, 0), (8, 0), (4, 3), closed=True) + line((4, 3), (4, 0))
NAMES = "".join(text(name, (x + 0.2, y + 0.2), "NAMES") for name, (x, y) in JOINTS.items())


def drawn(folder, *entities, naming=None, **beside):
    bars = {"file": saved(folder, dxf(*entities), "a.dxf"), **(naming or {})}
    return graphstat.build(truss={"bars": bars, **beside}, load=[{"at": [0, 0], "force": 1}])


def shape(problem):
    return problem.keys["truss"]["joints"], problem.keys["truss"]["bars"]


def twin(**beside):
    return report_of(truss={"joints": JOINTS, "bars": BARS, "supports": SUPPORTS, **beside}, load=LOAD)


@pytest.mark.parametrize("keys", [["bars"], ["joints"], ["joints", "bars"]])
def test_a_drawing_gives_the_report_of_its_typed_twin(keys):
    files = dict.fromkeys(keys, str(WRITTEN_ELSEWHERE / "bridge.dxf"))
    assert report_of(truss={**files, "supports": SUPPORTS}, load=LOAD) == twin()


def test_joints_with_no_name_are_numbered_from_the_left_and_listed(tmp_path):
    problem = drawn(tmp_path, KING_POST)
    assert shape(problem)[0] == {"J1": [0, 0], "J2": [4, 0], "J3": [4, 3], "J4": [8, 0]}
    assert "J1 [0, 0], J2 [4, 0], J3 [4, 3], J4 [8, 0]" in problem.warnings[0]


def test_the_file_may_name_some_joints_by_their_places(tmp_path):
    joints, _ = shape(drawn(tmp_path, KING_POST, joints={"left": [0, 0], "right": ["8000 mm", 0]}))
    assert joints == {"left": [0, 0], "J1": [4, 0], "J2": [4, 3], "right": [8, 0]}


@pytest.mark.parametrize(
    "clutter",
    [
        circle((0, 0), 0.1) + circle((4, 3), 0.1),
        text("10 kN", (4, 3.1), "NAMES") + text("U1", (2, 1.5), "NAMES"),
        text("P", (4, 3.1), "NAMES") + text("P", (4, 0.1), "NAMES"),
        text("3000", (4, 3.1), "DIMENSIONS"),
    ],
    ids=["pins", "other words", "loads", "dimensions"],
)
def test_what_else_is_drawn_names_no_joint(clutter, tmp_path):
    problem = drawn(tmp_path, KING_POST, NAMES, clutter)
    assert shape(problem) == (JOINTS, BARS) and not problem.warnings


@pytest.mark.parametrize(
    ("entities", "said"),
    [
        (polyline((0, 0), (8, 0), (4, 3), closed=True) + line((4.001, 3.002), (4, 0.003)), "2 gaps"),
        (polyline((0, 0), (8, 0), (4, 3), closed=True) + line((4, 3), (4, -0.004)), "a gap of 0.004 m, at [4, 0]"),
        (KING_POST + line((4, 0), (0, 0)), "drawn twice"),
        (KING_POST + text("E", (4.5, 3.5), "NAMES"), "takes the nearer, D"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_slips_of_drawing_are_mended_and_told(entities, said, tmp_path):
    problem = drawn(tmp_path, entities, NAMES)
    assert shape(problem) == (JOINTS, BARS) and said in problem.warnings[0]


@pytest.mark.parametrize(
    ("mark", "joints", "bars"), [("", 4, 6), (entity("POINT", *point(10, (2, 2))), 5, 8)], ids="xo"
)
def test_bars_that_cross_are_joined_only_at_a_marked_point(mark, joints, bars, tmp_path):
    braced = polyline((0, 0), (4, 0), (4, 4), (0, 4), closed=True) + line((0, 0), (4, 4)) + line((4, 0), (0, 4))
    assert tuple(map(len, shape(drawn(tmp_path, braced, mark)))) == (joints, bars)


def test_of_two_layers_of_labels_one_must_be_named(tmp_path):
    numbers = "".join(text(k, place, "NUMBERS") for k, place in enumerate(JOINTS.values()))
    assert "labels =" in refused(drawn, tmp_path, KING_POST, NAMES, numbers)
    assert shape(drawn(tmp_path, KING_POST, NAMES, numbers, naming={"labels": "names"})) == (JOINTS, BARS)


def test_refusals_of_a_drawing(tmp_path):
    assert_says(refused(drawn, tmp_path, KING_POST, arc((4, 0), 4, 180, 360)), ["a.dxf", "bars are straight"])
    assert_says(refused(drawn, tmp_path, KING_POST, joints={"A": [1, 0]}), ["[1, 0]", "nearest is at [0, 0]"])


@pytest.mark.parametrize(
    "bars",
    [
        "from,to\nA,B\nA,D\nB,C\nB,D\nC,D",
        "Member;Node i;Node j\n1;A;B\n2;A;D\n3;B;C\n4;B;D\n5;C;D",
        "bar\nA-B\nA-D\nB-C\nB-D\nC-D",
    ],
)
def test_tables_give_the_report_of_their_typed_twin(bars, tmp_path):
    joints = saved(tmp_path, "Node,x (mm),z (mm)\nA,0,0\nB,4000,0\nC,8000,0\nD,4000,3000", "joints.csv")
    truss = {"joints": joints, "bars": saved(tmp_path, bars), "supports": SUPPORTS}
    assert report_of(truss=truss, load=LOAD) == twin()


def test_one_workbook_may_hold_the_whole_truss(tmp_path):
    joints = [["joint", "x", "y", "support"], *([name, x, y, SUPPORTS.get(name)] for name, (x, y) in JOINTS.items())]
    bars = [["from", "to", "EA (MN)"], *([*bar.split("-"), 400 if bar == "B-D" else None] for bar in BARS)]
    file = saved(tmp_path, by_xlsxwriter(Joints=joints, Bars=bars, Loads=[["joint", "load"], ["B", 10]]), "a.xlsx")
    read = report_of(truss={"joints": file, "bars": file, "EA": 2e5}, load=[{"file": file}])
    assert read == twin(EA={"default": 2e5, "B-D": 4e5})


@pytest.mark.parametrize(
    ("key", "contents", "said"),
    [
        ("bars", "from,to\nA,B\nA,E", ["rows.csv, line 3", "joint E is unknown"]),
        ("bars", "from,to\nA,B\nA,", ["rows.csv, line 3", "two joints"]),
        ("joints", "name,x,y\nA,0,0\nA,1,0", ["rows.csv, line 3", "listed already"]),
        ("joints", "x,y\n0,0\n1,0", ["rows.csv, line 2", "no joint"]),
        ("joints", "name,x,y,support\nA,0,0,glue\nB,1,0,", ["rows.csv, line 2", "glue"]),
    ],
)
def test_a_mistake_in_a_table_is_named_by_its_row(key, contents, said, tmp_path):
    truss = {"joints": JOINTS, "bars": BARS, key: saved(tmp_path, contents)}
    assert_says(refused(graphstat.build, truss=truss), said)
