"""What users may rely on is listed here and in the manual, so that nothing joins or leaves it by accident."""

import importlib
import inspect
import re
import sys
import tomllib
from pathlib import Path

import click
import pytest

import graphstat
from graphstat.cli import main, outcomes

DOCS = Path(__file__).parent.parent / "docs"
CHOICES = "paper=None, sheets=None, figure=None, omit=None, decimal=None, moments=None"
FUNCTIONS = {
    "load": "(source)",
    "build": "(name='problem', /, **keys)",
    "solve": "(problem)",
    "draw": f"(solution, *, {CHOICES})",
    "slides": f"(solution, *, {CHOICES})",
    "save": "(sheets, folder='.', *, format='svg', dpi=None, black_and_white=False)",
    "save_lesson": f"(solution, folder='.', *, {CHOICES})",
    "plot": "(sheet, figure=None, *, ax=None)",
}
PUBLIC = {
    "graphstat": " ".join(FUNCTIONS) + " Problem ProblemError Sheet Solution",
    "graphstat.geometry": "Construction Element Line Measure ParallelLines Point Step",
    "graphstat.constructions": "Force ForcePolygon Funicular by_elastic_weights change_pole force force_polygon"
    " funicular reactions resultant through_three_points",
}


def quoted(*pages):
    """Every word and option that stands in backticks."""
    text = "".join(re.sub("```.*?```", "", (DOCS / page).read_text(encoding="utf-8"), flags=re.S) for page in pages)
    return set(re.findall(r"[\w-]+", " ".join(re.findall("`([^`]*)`", text))))


@pytest.mark.parametrize("name", PUBLIC)
def test_the_public_names_are_these_and_each_is_in_the_manual(name):
    module = importlib.import_module(name)
    assert sorted(module.__all__) == sorted(PUBLIC[name].split())
    assert all(callable(getattr(module, each)) for each in module.__all__)
    assert set(module.__all__) - quoted("python.md") == set()


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_functions_keep_their_parameters(name):
    function = getattr(graphstat, name)
    bare = [each.replace(annotation=each.empty) for each in inspect.signature(function).parameters.values()]
    assert str(inspect.Signature(bare)) == FUNCTIONS[name] and function.__doc__


def test_the_package_gives_nothing_else_of_the_api_module():
    with pytest.raises(AttributeError):
        graphstat.write_lesson  # noqa: B018


def test_every_command_option_and_status_is_in_the_manual():
    assert set(main.commands) - quoted("commands.md") == set()
    options = [each for command in (main, *main.commands.values()) for each in command.params]
    flags = {flag for each in options if isinstance(each, click.Option) for flag in each.opts}
    assert flags - quoted("commands.md") == set()
    listed = re.findall(r"^\| (\d+) \|", (DOCS / "commands.md").read_text(encoding="utf-8"), re.M)
    statuses = [value for name, value in vars(outcomes).items() if name.isupper() and isinstance(value, int)]
    assert list(map(int, listed)) == statuses == [0, 1, 2, 3, 130]


def test_the_dependencies_are_just_what_the_package_imports_each_with_a_lower_bound():
    imported = set()
    for path in Path(graphstat.__file__).parent.rglob("*.py"):
        imported |= set(re.findall(r"^ *(?:from (\w+)[\w.]* import |import (\w+))", path.read_text("utf-8"), re.M))
    libraries = {"".join(pair).lower() for pair in imported} - sys.stdlib_module_names - {"graphstat"}
    declared = tomllib.loads((DOCS.parent / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    assert {re.fullmatch(r"([\w-]+)>=[\d.]+", each)[1].replace("-", "_") for each in declared} == libraries


def test_slips_in_the_order_of_the_calls_are_named(tmp_path):
    problem = graphstat.load("resultant")
    with pytest.raises(TypeError, match="from load or build"):
        graphstat.solve("resultant")
    with pytest.raises(TypeError, match="from solve"):
        graphstat.draw(problem)
    [sheet] = graphstat.draw(graphstat.solve(problem))
    with pytest.raises(graphstat.ProblemError, match="looks like a file"):
        graphstat.save([sheet], tmp_path / "out.pdf")
    assert graphstat.save(sheet, tmp_path) == [tmp_path / "resultant.svg"]
