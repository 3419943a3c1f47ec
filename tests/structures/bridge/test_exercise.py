"""An exercise on a bridge asks for its quantities, and its question gives none away."""

import csv

from pytest import approx
from released.record import run

BRIDGE = """
[bridge]
span = [{ span = 20, rise = 5, section = { width = 6, depth = 0.5 } }]
deck = { level = 6, thickness = 0.4, width = 6 }
unit_weight = 24
clearances = [{ name = "Lane", at = 10, width = 4, level = 0 }]
"""


def test_the_question_shows_the_clearance_but_not_its_headroom(tmp_path):
    problem = tmp_path / "lane.toml"
    problem.write_text(BRIDGE)
    run("exercise", problem, "--count", 1, "-o", tmp_path)
    question = (tmp_path / "lane-question-001.svg").read_text(encoding="utf-8")
    answer = (tmp_path / "lane-answer-001.svg").read_text(encoding="utf-8")
    assert "4 m wide" in question
    assert [">headroom " in question, ">headroom " in answer] == [False, True]
    [variant] = csv.DictReader((tmp_path / "lane-key.csv").read_text(encoding="utf-8-sig").splitlines())
    thickness, width = (float(variant[f"bridge.deck.{name}"]) for name in ("thickness", "width"))
    assert float(variant["Q2 Volume of deck [m3]"]) == approx(20 * thickness * width)
