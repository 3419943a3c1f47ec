"""Programs, problem files and exercise keys of every release keep working. See README.md beside this file."""

import csv
import json
import tomllib
from fnmatch import fnmatchcase
from pathlib import Path

import pytest
from pytest import approx
from released import record

import graphstat

HERE = Path(__file__).resolve().parent
POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def in_every_sample(argument, pattern):
    paths = sorted(HERE.glob(f"[0-9]*/{pattern}"))
    assert paths, f"no sample has {pattern}"
    return pytest.mark.parametrize(argument, paths, ids=[path.relative_to(HERE).as_posix() for path in paths])


def read(path):
    return path.read_text(encoding="utf-8")


def withdrawn(promised, present):
    """The promised names that are missing, each with its heading."""
    return [
        f"{heading}: {name}"
        for heading, names in promised.items()
        for name in names
        if name not in present.get(heading, ())
    ]


def could_not_fail(missing, problem_file):
    """Whether this is a check that was dropped because it tested nothing."""
    heading, name = missing.split(": ", 1)
    if not heading.startswith("check"):
        return False
    path = f"{problem_file.stem}: {heading.removeprefix('check').removeprefix('.')}.{name}"
    lines = read(HERE / "empty_checks.txt").splitlines()
    return any(fnmatchcase(path, line.partition("#")[0].strip()) for line in lines)


@in_every_sample("problem_file", "problems/*.toml")
def test_a_problem_file_gives_its_values_fields_and_sheets(problem_file, tmp_path):
    promised = json.loads(read(problem_file.with_suffix(".json")))
    report, names = record.observe_problem(problem_file, tmp_path)
    assert report["ok"]
    # A leader is drawn only where a label is crowded, so a clearer sheet may have none.
    names["data-role"].add("leader")
    assert [each for each in withdrawn(promised["names"], names) if not could_not_fail(each, problem_file)] == []
    values = {record.dotted(path): value for path, value in record.leaves(report)}
    assert promised["values"]
    for path, (value, scale) in promised["values"].items():
        assert values[path] == approx(value, rel=1e-5, abs=1e-5 * scale), path


@in_every_sample("problem_file", "problems/*.toml")
def test_a_file_may_still_print_a_figure_for_a_check_that_could_not_fail(problem_file, monkeypatch):
    monkeypatch.chdir(problem_file.parent)
    promised = json.loads(read(problem_file.with_suffix(".json")))["names"]
    checks = [each for each in withdrawn(promised, {}) if could_not_fail(each, problem_file)]
    paths = [each.removeprefix("check.").replace(": ", ".") for each in checks]
    keys = tomllib.loads(read(problem_file)) | {"printed": [{"quantity": path, "value": 0} for path in paths]}
    solution = graphstat.solve(graphstat.build(**keys))
    assert sum(check.against == "printed" for check in solution.checks) == len(paths)


@in_every_sample("key", "exercise*/key.csv")
def test_an_exercise_key_gives_the_same_marks(key, tmp_path):
    promised = csv.DictReader(read(key.with_name("marks.csv")).splitlines())
    marked = csv.DictReader(record.marks(key.parent, tmp_path).splitlines())
    for promised_row, row in zip(promised, marked, strict=True):
        assert promised_row.items() <= row.items()


@in_every_sample("program", "programs/*.py")
def test_a_program_prints_the_same(program, tmp_path):
    assert record.printed_by(program, tmp_path) == read(program.with_suffix(".txt"))


@in_every_sample("interface", "interface.json")
def test_no_command_flag_or_built_in_is_withdrawn(interface):
    assert withdrawn(json.loads(read(interface))["names"], record.command_names()) == []


@in_every_sample("interface", "interface.json")
def test_a_function_gains_only_optional_parameters(interface):
    signatures = record.signatures()
    for function, promised in json.loads(read(interface))["signatures"].items():
        present = signatures[function]
        positional = [[name, kind, default] for name, kind, default in promised if kind in POSITIONAL]
        assert present[: len(positional)] == positional, function
        assert [parameter for parameter in promised if parameter not in present] == [], function
        added = [parameter for parameter in present if parameter not in promised]
        for name, kind, default in added:
            assert default != "required" or kind.startswith("VAR_"), f"{function} requires {name}"


def key_paths(part, schema, path=""):
    """Every key that a schema takes, as arch.tie.A, and every word that it lists, as arch.axis=circle."""
    if "$ref" in part:
        part = schema["$defs"][part["$ref"].rpartition("/")[2]]
    yield from (f"{path}={word}" for word in part.get("enum", ()) if isinstance(word, str))
    for key, inner in part.get("properties", {}).items():
        below = f"{path}.{key}".lstrip(".")
        yield below
        yield from key_paths(inner, schema, below)
    for inner in (*part.get("anyOf", ()), part.get("items"), part.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from key_paths(inner, schema, path)


def test_no_key_of_format_1_is_withdrawn():
    """A new key is added to the list; none is ever taken from it."""
    schema = json.loads(record.run("schema"))
    assert set(key_paths(schema, schema)) == set(read(HERE / "format_1.txt").splitlines())
