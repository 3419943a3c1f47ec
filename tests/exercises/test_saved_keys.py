"""A set that is with a class can be redrawn or lengthened by a later release, and its key stays as it was."""

import csv
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from graphstat.cli import main

HERE = Path(__file__).parent
RELEASED = HERE.parent / "released" / "0.1.0"
BEAM = """
beam = { length = 10, supports = { A = { at = 0, type = "pin" }, B = { at = 10, type = "roller" } } }
load = [{ at = 4, force = 50 }]
"""


def exercise(*arguments):
    return CliRunner().invoke(main, ["exercise", *map(str, arguments)], catch_exceptions=False)


def test_a_set_of_the_release_is_lengthened_and_its_rows_stay(tmp_path):
    key = Path(shutil.copy(RELEASED / "exercise" / "key.csv", tmp_path / "truss-key.csv"))
    before = key.read_text(encoding="utf-8").splitlines()
    students = tmp_path / "class.txt"
    students.write_text("\n".join(f"Student {k}" for k in range(1, 5)))
    result = exercise(RELEASED / "problems" / "truss.toml", "--students", students, "--paper", "A4", "-o", tmp_path)
    assert result.exit_code == 0, result.output
    *kept, added = key.read_text(encoding="utf-8").splitlines()
    assert kept == before and added.startswith("4,Student 4,")
    assert "The key keeps the errors that it allowed" in result.stderr


@pytest.fixture(scope="module")
def three_rows(tmp_path_factory):
    folder = tmp_path_factory.mktemp("set")
    (folder / "beam.toml").write_text(BEAM)
    assert exercise(folder / "beam.toml", "--count", 3, "-o", folder).exit_code == 0
    return folder / "beam.toml", list(csv.reader((folder / "beam-key.csv").read_text(encoding="utf-8").splitlines()))


def saved(folder, rows):
    key = folder / "beam-key.csv"
    key.write_bytes("".join(",".join(row) + "\r\n" for row in rows).encode())
    return key


def test_variants_and_questions_that_were_passed_over_stay_so(three_rows, tmp_path):
    problem, (heads, first, _, third) = three_rows
    renumbered = [head.replace("Q3", "Q2") for head in heads]
    without_q2 = [row[:4] + row[6:] for row in (renumbered, first, ["2", *third[1:]])]
    key = saved(tmp_path, without_q2)
    before = key.read_bytes()
    assert exercise(problem, "--count", 2, "-o", tmp_path).exit_code == 0
    assert key.read_bytes() == before
    question = (tmp_path / "beam-question-002.svg").read_text(encoding="utf-8")
    assert f"{third[-2]} kN" in question and "Q2. Greatest M" in question and "Q3." not in question


@pytest.mark.parametrize(("column", "cell"), [(1, "Ann"), (2, "1"), (2, "many"), (-1, "9.9")])
def test_a_key_with_another_student_answer_or_load_is_left_alone(three_rows, tmp_path, column, cell):
    problem, (heads, first, *_) = three_rows
    changed = list(first)
    changed[column] = cell
    key = saved(tmp_path, [heads, changed])
    result = exercise(problem, "--count", 1, "-o", tmp_path)
    assert result.exit_code == 2 and "key of another set" in result.stderr
    assert list(tmp_path.iterdir()) == [key]
