"""Damaged or enormous workbooks and drawings end in a result or a clear refusal, and never in a crash."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from input_files import ARCH, WRITTEN_ELSEWHERE, block, dxf, insert, parts_of, polyline, saved, spline, zipped

import graphstat

REFUSALS = {
    "cut-short.xlsx": "damaged",
    "bomb.xlsx": "50 MB unpacked",
    "understated.xlsx": "damaged",
    "entities.xlsx": "damaged",
    "far-cell.xlsx": "cell XFD1048576",
    "far-row.xlsx": "100,000 rows",
    "long-strings.xlsx": "10,000,000 letters",
    "lost-string.xlsx": "damaged",
    "string-count.xlsx": "damaged",
    "far-date.xlsx": "row 1",
    "rows.ods": "1,000,000 cells",
    "columns.ods": "1,000,000 cells",
    "spaces.ods": "10,000,000 letters",
    "cut-short.dxf": "cut short",
    "million.dxf": "limit of 50,000",
    "circular.dxf": "contains itself",
    "deep.dxf": "limit of 16",
    "array.dxf": "limit of 50,000",
    "spline.dxf": "500 fit points",
    "degree.dxf": "degree 9",
    "knots.dxf": "damaged",
    "nan.dxf": "no number",
    "infinite.dxf": "no number",
}
ODD_VALUES = [
    "",
    "0",
    "-1",
    "1",
    "2",
    "0.5",
    "1e-30",
    "1e30",
    "nan",
    "inf",
    "99999999999",
    "x",
    "ZZ9",
    "é",
    "LINE",
    "e",
]
FEWER = settings(max_examples=settings().max_examples // 2)
EDITS = st.lists(st.tuples(st.integers(0, 10**6), st.sampled_from(ODD_VALUES)), min_size=1, max_size=3)
WORKBOOK_PARTS = [("xlsx", "xl/worksheets/sheet1.xml"), ("xlsx", "xl/workbook.xml"), ("ods", "content.xml")]
BRIDGE = (WRITTEN_ELSEWHERE / "bridge.dxf").read_text(encoding="ascii")
NESTED = dxf(
    insert("half", (0, 0), (41, 2), (50, 0)),
    spline(3, through=[(8, 4), (10, 3), (12, 0)]),
    blocks=[block("half", polyline((0, 0, -0.2), (2, 4), (4, 4)))],
)


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_each_is_refused_under_a_cap_on_memory_and_time(tmp_path):
    command = [sys.executable, str(Path(__file__).with_name("hostile_files.py")), str(tmp_path)]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert (run.returncode, run.stderr) == (0, "")
    outcomes = {name: said for name, _, said in (line.split("\t") for line in run.stdout.splitlines())}
    assert outcomes.keys() == REFUSALS.keys()
    assert {name: said for name, said in outcomes.items() if name not in said or REFUSALS[name] not in said} == {}


def edited(text, pattern, edits):
    """With some of the values that `pattern` finds replaced."""
    for choice, value in edits:
        places = list(re.finditer(pattern, text))
        place = places[choice % len(places)]
        text = text[: place.start()] + value + text[place.end() :]
    return text


def assert_read_or_refused(file, **keys):
    try:
        assert graphstat.build(**keys).files == (Path(file),)
    except graphstat.ProblemError as error:
        assert Path(file).name in str(error) or re.match(r"\d+ mistakes|(arch|masonry|section|truss)\.", str(error))


@FEWER
@given(st.sampled_from(WORKBOOK_PARTS), EDITS)
def test_workbooks_with_wrong_values(tmp_path_factory, part, edits):
    ending, name = part
    parts = parts_of((WRITTEN_ELSEWHERE / f"bridge.{ending}").read_bytes())
    head, *body = re.split("(?=<sheetData|<sheets|<office:body)", parts[name].decode(), maxsplit=1)
    parts[name] = head + edited("".join(body), r'(?<==")[^"]+|(?<=>)[^<]+', edits)
    file = saved(tmp_path_factory.getbasetemp(), zipped(parts), f"edited.{ending}")
    assert_read_or_refused(file, arch=ARCH, load=[{"file": file}])


@FEWER
@given(st.sampled_from(["xlsx", "ods"]), st.lists(st.tuples(st.integers(0, 2500), st.integers(0, 255)), max_size=4))
def test_workbooks_with_wrong_bytes(tmp_path_factory, ending, edits):
    """Near the end, where an archive lists its parts."""
    data = bytearray((WRITTEN_ELSEWHERE / f"bridge.{ending}").read_bytes())
    for from_the_end, value in edits:
        data[-1 - from_the_end] = value
    file = saved(tmp_path_factory.getbasetemp(), bytes(data), f"edited.{ending}")
    assert_read_or_refused(file, arch=ARCH, load=[{"file": file}])


@FEWER
@given(st.sampled_from(["AXIS", "PARABOLA", "ELLIPSE", "SECTION", "TRUSS", "0"]), EDITS)
def test_drawings_with_wrong_values(tmp_path_factory, layer, edits):
    # Only those on the layer that is read, and never a group code.
    entities = re.split(r"(?m)^(?= *0\n[A-Z])", NESTED if layer == "0" else BRIDGE)
    own = [k for k, entity in enumerate(entities) if f"8\n{layer}\n" in entity]
    for choice, value in edits:
        k = own[choice % len(own)]
        lines = entities[k].split("\n")
        lines[1 + 2 * (choice // 7 % (len(lines) // 2))] = value
        entities[k] = "\n".join(lines)
    file = saved(tmp_path_factory.getbasetemp(), "".join(entities), "edited.dxf")
    naming = {"file": file, "layer": layer}
    tables = {"SECTION": {"section": {"outline": naming}}, "TRUSS": {"truss": {"bars": naming}}}
    assert_read_or_refused(file, **tables.get(layer, {"arch": {"points": naming, "supports": "fixed"}}))


@FEWER
@given(st.sampled_from(["joints", "bars"]), EDITS)
def test_tables_of_a_truss_with_wrong_values(tmp_path_factory, key, edits):
    tables = {"joints": "node,x,y,support\nA,0,0,pin\nB,4,0,roller\n", "bars": "from,to,EA\nA,B,200\n"}
    file = saved(tmp_path_factory.getbasetemp(), edited(tables[key], r"\w+|,", edits), "edited.csv")
    assert_read_or_refused(file, truss={"joints": {"A": [0, 0], "B": [4, 0]}, "bars": ["A-B"], key: file})
