"""What `draw` says of a problem: a few results in plain words, and the tally of checks."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner
from helpers import built_in

import graphstat
from graphstat import catalogue
from graphstat.analysis.summary import summarise
from graphstat.cli import main
from graphstat.cli.summary import leading_results
from graphstat.model.problem import Units
from graphstat.model.units import Kind

# H = Pab/(Lf) with b = L/2, and the vertical reactions are Pb/L and Pa/L.
ARCH = """
title = "Arch"
units = { length = "ft", force = "kip" }
arch = { span = 40, rise = 8, supports = "three-hinged" }
[[load]]
at = 10
force = 100
"""
SNOW = '[[load]]\ncase = "snow"\nat = 20\nforce = 16\n'


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(command, text, *options):
    Path("p.toml").write_text(text, encoding="utf-8")
    return CliRunner().invoke(main, [command, "p.toml", *options], catch_exceptions=False)


def amounts(output):
    return re.findall(r"^  .+: (.+)$", output, re.M)


def test_draw_prints_the_files_the_leading_results_and_the_tally():
    output = run("draw", ARCH).stdout
    count = len(json.loads(run("check", ARCH, "--json").stdout)["checks"])
    assert output.splitlines()[:2] == ["wrote p.svg", "Arch"]
    assert amounts(output)[:3] == ["62.5 kip", "75 kip", "25 kip"]
    assert output.endswith(f"All {count} checks passed.\n")
    assert "cases." not in output and "Load case" not in output


def test_of_several_cases_one_is_given_and_named():
    output = run("draw", ARCH + SNOW).stdout
    assert 'Load case "dead", one of 2:' in output
    assert amounts(output) == amounts(run("draw", ARCH).stdout)


@pytest.mark.parametrize("flag", ["-v", "--verbose"])
def test_verbose_gives_the_table_that_check_does(flag):
    table = run("check", ARCH).stdout.split("\n\n")[-1]
    assert "cases.dead.thrust" in table
    assert run("draw", ARCH, flag).stdout.endswith(table)


def test_a_failed_check_is_shown_in_full():
    result = run("draw", ARCH + '[[printed]]\nquantity = "cases.dead.thrust"\nvalue = 99\n')
    assert ["cases.dead.thrust", "62.5", "62.5", "99", "failed"] in map(str.split, result.stdout.splitlines())
    assert " passed, 1 failed." in result.stdout and result.exit_code == 1


def test_a_known_misprint_is_only_counted():
    result = run("draw", ARCH + '[[printed]]\nquantity = "cases.dead.thrust"\nvalue = 99\nerratum = "A slip."\n')
    assert " passed, 1 with a known misprint." in result.stdout
    assert "cases." not in result.stdout and result.exit_code == 0


def test_a_structure_names_its_leading_results_by_their_paths():
    solution = graphstat.solve(
        graphstat.build(
            beam={
                "length": 10,
                "EI": 1e5,
                "supports": {"A": {"at": 0, "type": "pin"}, "B": {"at": 10, "type": "roller"}},
            },
            load=[{"at": 5, "force": 48}],
        )
    )
    leading = {
        "cases.{case}.extremes.max.M": "Greatest moment",
        "cases.{case}.reactions.{support}.fx": "Push at {support}",
        "cases.{case}.reactions.{support}.fy": "Lift at {support}",
        "cases.{case}.greatest_deflection.dy": "Deflection under {case} load",
    }
    assert leading_results(replace(solution, leading=leading)).splitlines()[1:] == [
        "  Greatest moment: 120 kN·m",  # PL/4
        "  Lift at A: 24 kN",
        "  Lift at B: 24 kN",
        "  Deflection under dead load: -10 mm",  # PL³/48EI
    ]


def test_a_part_of_a_case_is_not_taken_for_a_case():
    solution = built_in("two-hinged")
    assert "thrust" in solution.results["cases"]["service"]["shortening"]
    [result] = summarise(replace(solution, leading={"cases.{case}.thrust": "Thrust"})).results
    assert result.value == solution.results["cases"]["service"]["thrust"]


@pytest.mark.parametrize("name", catalogue.names())
def test_every_built_in_has_a_few_leading_results(name):
    assert 1 <= len(summarise(built_in(name)).results) <= 6


@pytest.mark.parametrize(
    ("kind", "unit"),
    [(Kind(), ""), (Kind(4), "ft⁴"), (Kind(-1, 1), "lb/ft"), (Kind(-2, 1), "lb/ft²"), (Kind(-3), "1/ft³")],
)
def test_a_unit_is_written_from_its_powers(kind, unit):
    assert Units("ft", "lb").of(kind) == unit


def test_check_tells_apart_the_places_of_a_structure_far_from_the_origin(tmp_path):
    def lines(text):
        (tmp_path / "far.toml").write_text(text)
        said = CliRunner().invoke(main, ["check", str(tmp_path / "far.toml")], catch_exceptions=False).stdout
        return [line.split() for line in said.splitlines()]

    arch = (
        'arch = { span = 42, rise = 8, supports = "three-hinged", origin = [432100, 250] }\nload = { distributed = 1 }'
    )
    assert ["quarter", "432,110.5", "256"] in [cells[:3] for cells in lines(arch)]
    wall = lines("wall = { outline = [[432100, 0], [432102.5, 4]], unit_weight = 24 }")
    assert ["x", "432,101.25"] in wall
    assert ["wall.cases.dead.x", "432,101.25", "432,101.25", "ok"] in wall
