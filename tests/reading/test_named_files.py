"""How a problem names a file, and where that file may lie."""

import os

import jsonschema
import pytest
from input_files import ARCH, arch_by_points, assert_says, forces, loaded_arch, refused, saved

import graphstat
from graphstat.structures.engines import json_schema

BRIDGE = "[arch]\nspan = 40\nrise = 8\nsupports = \"three-hinged\"\n[[load]]\nfile = '{}'\n"
WALL = '[wall]\noutline = [[0, 0], [9, 6]]\nunit_weight = 24\n[[wall.arch]]\nsupport = "A"\nat = [9, 5]\nproblem = "{}"'


@pytest.fixture
def sent(tmp_path):
    """A folder that came from someone else, with a spreadsheet of one's own above it."""
    saved(tmp_path, "x,force\n10,100\n", "up.csv")
    (tmp_path / "sent" / "data").mkdir(parents=True)
    saved(tmp_path / "sent" / "data", "x,force\n10,100\n", "in.csv")
    return tmp_path / "sent"


def linked(link, target):
    try:
        link.symlink_to(target, target_is_directory=target.is_dir())
    except OSError:
        pytest.skip("this system makes no links")


@pytest.mark.parametrize(
    "name", ["../up.csv", "..\\up.csv", "data/../../up.csv", "{above}/up.csv", "link.csv", "way/up.csv"]
)
def test_a_file_outside_the_folder_is_read_with_a_warning(name, sent):
    linked(sent / "link.csv", sent.parent / "up.csv")
    linked(sent / "way", sent.parent)
    problem = graphstat.load(saved(sent, BRIDGE.format(name.format(above=sent.parent)), "bridge.toml"))
    assert forces(problem) == [(10, 100)]
    assert_says(problem.warnings[0], ["outside the problem's folder", "up.csv"])


@pytest.mark.parametrize("name", ["data/in.csv", "../sent/data/in.csv"])
def test_a_file_within_is_not_remarked_on_even_if_the_folder_is_a_link(name, sent):
    saved(sent, BRIDGE.format(name), "bridge.toml")
    linked(sent.parent / "way", sent)
    assert not graphstat.load(sent.parent / "way" / "bridge.toml").warnings


def test_a_refusal_that_quotes_an_outside_file_says_where_it_lies(sent):
    saved(sent.parent, "x,force\nprivate,1\n", "up.csv")
    message = refused(graphstat.load, saved(sent, BRIDGE.format("../up.csv"), "bridge.toml"))
    assert_says(message, ["private", "outside the problem's folder"])


def test_a_wall_tells_of_an_arch_outside_its_folder(sent):
    saved(sent.parent, BRIDGE.format("up.csv"), "arch.toml")
    [warning] = graphstat.load(saved(sent, WALL.format("../arch.toml"), "wall.toml")).warnings
    assert_says(warning, ['"../arch.toml"', "outside"])


def test_a_wall_tells_of_what_its_arch_reads(sent):
    saved(sent, BRIDGE.format("../up.csv"), "arch.toml")
    [warning] = graphstat.load(saved(sent, WALL.format("arch.toml"), "wall.toml")).warnings
    assert_says(warning, ["arch.toml: ", '"../up.csv"', "outside"])


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="there are no named pipes")
def test_a_pipe_is_not_waited_for(tmp_path):
    os.mkfifo(tmp_path / "rows.csv")
    assert "a pipe or a device" in refused(loaded_arch, str(tmp_path / "rows.csv"))


@pytest.mark.parametrize(
    ("naming", "said"),
    [
        ("axis.pdf", ["arch.points", ".dxf"]),
        ("absent.csv", ["arch.points: absent.csv", "no such file"]),
        ("absent.dxf", ["absent.dxf", "no such file"]),
        ({"layer": "AXIS"}, ["arch.points.file", "name of"]),
        ({"file": "a.dxf", "layr": "AXIS"}, ["arch.points.layr", "mean layer"]),
        ({"file": "a.dxf", "sheet": "1"}, ["arch.points.sheet", "only a workbook"]),
        ({"file": "a.csv", "layer": "1"}, ["arch.points.layer", "only a drawing"]),
        ({"file": "a.dxf", "layer": 0}, ["arch.points.layer", "in quotes"]),
        ({"file": "a.dxf", "unit": "kN"}, ["arch.points.unit", "mm"]),
        ({"file": "a.dxf", "gap": -1}, ["arch.points.gap", "0 or more"]),
    ],
)
def test_mistakes_in_naming_a_file(naming, said):
    assert_says(refused(arch_by_points, naming), said)


def test_loads_come_from_no_drawing_and_a_sheet_needs_a_file():
    assert_says(refused(loaded_arch, "a.dxf"), ["load[1].file", ".xlsx"])
    assert "add file" in refused(graphstat.build, arch=ARCH, load=[{"distributed": 1, "sheet": "a"}])


def test_the_schema_knows_how_files_are_named():
    is_valid = jsonschema.Draft202012Validator(json_schema()).is_valid
    frame = {"supports": "fixed"}
    assert is_valid({"frame": {**frame, "points": {"file": "A.DXF", "layer": ["a", "b"], "gap": "5 mm"}}})
    assert is_valid({"frame": {**frame, "points": "a.ods"}, "load": [{"file": "a.xlsx", "sheet": "b", "force": 1}]})
    assert is_valid({"truss": {"bars": "a.dxf"}})
    assert not is_valid({"truss": {"bars": "a.csv"}})
    assert not is_valid({"frame": {**frame, "points": {"file": "a.dxf", "layr": "a"}}})
    assert not is_valid({"frame": {**frame, "points": "a.pdf"}})


NAMING_AN_ARCH = {
    "wall": WALL,
    "wind": '[wind]\nproblem = "{}"\nspacing = 4\npressure = 1\narea = [{{ name = "Lorry", area = 20, level = 3 }}]',
    "calculation": '[[calculation]]\ntitle = "Tie"\nlines.H = {{ result = "cases.dead.thrust", problem = "{}" }}',
    "set": '[[drawing]]\nproblem = "{}"',
}
OWN_ARCH = '[arch]\nspan = 40\nrise = 8\nsupports = "three-hinged"\n[[load]]\ndistributed = 10'


@pytest.mark.parametrize("text", NAMING_AN_ARCH.values(), ids=NAMING_AN_ARCH)
def test_every_key_finds_a_problem_in_the_same_way(text, tmp_path):
    def load(name):
        return graphstat.load(saved(tmp_path, text.format(name), "job.toml"))

    saved(tmp_path, OWN_ARCH, "main-span.toml")
    assert load("main-span").files == load("main-span.toml").files == (tmp_path / "main-span.toml",)
    with pytest.raises(graphstat.ProblemError, match=r"did you mean main-span\?"):
        load("mainspan")

    saved(tmp_path, OWN_ARCH, "three-hinged.toml")
    [warning] = load("three-hinged").warnings
    assert_says(warning, ["is the built-in", 'write "three-hinged.toml"'])
