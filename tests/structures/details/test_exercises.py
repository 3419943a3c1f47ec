"""An exercise on a bridge's details is set on one part, and varies its forces."""

import csv
import math

from click.testing import CliRunner
from pytest import approx

from graphstat.cli import main

FORK = """
units = { length = "mm", force = "N" }
[details.pin]
diameter = 60
members.fork = { at = [0, 120], thickness = 20 }
members.link = { at = [60], thickness = 30, fx = 30000, fy = -40000 }
[details.shoe]
length = 300
width = 200
thickness = 20
height = 100
"""


def test_the_pin_is_set_alone_and_its_key_follows_its_forces(tmp_path):
    problem = tmp_path / "fork.toml"
    problem.write_text(FORK, encoding="utf-8")
    run = CliRunner().invoke(main, ["exercise", str(problem), "--count", "1", "-o", str(tmp_path)])
    assert run.exit_code == 0, run.output

    [row] = csv.DictReader((tmp_path / "fork-key.csv").read_text(encoding="utf-8-sig").splitlines())
    fx, fy = (float(row[f"details.pin.members.link.{part}"]) for part in ("fx", "fy"))
    assert (fx, fy) != (30000, -40000)
    assert float(row["Q1 Greatest moment [N*mm]"]) == approx(math.hypot(fx, fy) * 120 / 4, rel=1e-5)
    question = (tmp_path / "fork-question-001.svg").read_text(encoding="utf-8")
    assert "fork" in question and "shoe" not in question
