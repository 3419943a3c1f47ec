"""A structure that the package has never heard of is one folder, lever/, and one line."""

import base64
import csv
import json
import re
import tomllib
import zlib
from dataclasses import replace

import jsonschema
import pytest
from click.testing import CliRunner
from helpers import assert_sound, dead, refusal, solved, words
from pytest import approx
from slips import break_the_funicular
from structures.lever import description

import graphstat
from graphstat.cli import main
from graphstat.structures import HOMES

CROWBAR = """
[lever]
arm = "400 cm"

[[load]]
forces = [30, 50]
places = [-2, -1]
"""
KEYS = tomllib.loads(CROWBAR)
EFFORT = (30 * 2 + 50 * 1) / 4
REACTION = 30 + 50 + EFFORT


@pytest.fixture(autouse=True)
def the_one_line(monkeypatch):
    monkeypatch.setitem(HOMES, "lever", "structures.lever")


@pytest.fixture
def crowbar(tmp_path):
    path = tmp_path / "crowbar.toml"
    path.write_text(CROWBAR)
    return path


def run(*arguments, status=0):
    result = CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_it_is_solved_by_both_routes():
    assert dead(**KEYS) == approx({"effort": EFFORT, "reaction": REACTION})


def test_its_check_can_fail(monkeypatch, crowbar):
    assert json.loads(run("check", crowbar, "--json"))["cases"]["dead"]["effort"] == approx(EFFORT)
    break_the_funicular(monkeypatch)
    assert "effort" in run("check", crowbar, status=1)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        (KEYS | {"lever": {"arms": 4}}, "did you mean arm?"),
        (KEYS | {"lever": {"arm": "4 kN"}}, "a length is needed"),
        (KEYS | {"load": [{"force": 5, "at": 1}]}, "give a negative x"),
        (KEYS | {"stations": {"C": 1}}, "leave it out"),
        (KEYS | {"forces": {}}, "has both [forces] and [lever]"),
        ({"leaver": {"arm": 4}}, "did you mean lever?"),
        ({"title": "Nothing"}, "[lever]"),
    ],
)
def test_its_mistakes_are_explained(keys, said):
    assert said in refusal(**keys)


def test_editors_are_told_its_keys():
    schema = json.loads(run("schema"))
    validator = jsonschema.Draft202012Validator(schema)
    validator.validate(KEYS)
    with pytest.raises(jsonschema.ValidationError, match="arms"):
        validator.validate({"lever": {"arm": 4, "arms": 4}})


def test_it_is_drawn_to_scale_and_summed_up(crowbar, tmp_path):
    [sheet] = graphstat.draw(graphstat.solve(graphstat.load(crowbar)))
    assert_sound(sheet)
    [polygon] = [group for group in sheet.groups if group.name == "force-polygon"]
    [effort] = [mark for mark in polygon.marks if mark.role == "effort"]
    assert effort.box.height * polygon.scale == approx(EFFORT)
    assert "Effort that holds the lever: 27.5 kN" in run("draw", crowbar, "-o", tmp_path)
    assert "reaction = 107.5 kN" in (tmp_path / "crowbar.svg").read_text(encoding="utf-8")


def test_it_is_stepped():
    solution = solved(**KEYS)
    [sheet] = graphstat.draw(solution)
    assert all(mark.shows is not None for group in sheet.groups for mark in group.marks)
    slides = graphstat.slides(solution)

    def first_slide_with(role):
        return words(next(s for s in slides if any(mark.role == role for group in s.groups for mark in group.marks)))

    assert "what is given" in first_slide_with("bar")
    assert "Lay off the loads" in first_slide_with("load-line")
    assert "Choose a pole" in first_slide_with("string")
    assert "Close the funicular" in first_slide_with("closing-line")
    assert "27.5" not in first_slide_with("closing-line")
    assert "Here effort = 27.5 kN" in words(slides[-2])


def test_it_has_a_lesson(crowbar, tmp_path):
    run("draw", crowbar, "--format", "html", "-o", tmp_path)
    page = (tmp_path / "crowbar.html").read_text(encoding="utf-8")
    packed = re.search(r">\s*([\w+/=]{500,})\s*<", page)[1]
    assert "That ray cuts off the effort" in zlib.decompress(base64.b64decode(packed)).decode()


def test_it_is_set_as_an_exercise_and_marked(crowbar, tmp_path):
    run("exercise", crowbar, "--count", 3, "-o", tmp_path)
    key = rows(tmp_path / "crowbar-key.csv")
    assert len({row["lever.arm"] for row in key}) > 1
    handed_in = ["variant,Q1,Q2"]
    for row in key:
        arm = float(row["lever.arm"].removesuffix(" cm")) / 100
        far, near = float(row["load[1].forces[1]"]), float(row["load[1].forces[2]"])
        effort = (2 * far + near) / arm
        assert float(row["Q1 Effort [kN]"]) == approx(effort, rel=1e-5)
        assert float(row["Q2 Reaction [kN]"]) == approx(far + near + effort, rel=1e-5)
        handed_in.append(f"{row['variant']},{effort},{far + near}")  # the reaction forgets the effort

    question = (tmp_path / "crowbar-question-001.svg").read_text(encoding="utf-8")
    assert "arm of the effort" in question and key[0]["lever.arm"] in question
    assert "ROOM FOR THE FORCE POLYGON" in question
    assert 'data-role="string"' not in question

    (tmp_path / "in.csv").write_text("\n".join(handed_in))
    run("mark", tmp_path / "crowbar-key.csv", tmp_path / "in.csv", "-o", tmp_path / "marks.csv")
    assert [(row["Q1"], row["Q2"]) for row in rows(tmp_path / "marks.csv")] == [("right", "wrong")] * 3


def test_a_structure_need_not_have_exercises(crowbar, tmp_path, monkeypatch):
    monkeypatch.setattr(description, "KIND", replace(description.KIND, exercise=None))
    assert "no exercise can be set on a lever" in run("exercise", crowbar, "-o", tmp_path, status=2)
