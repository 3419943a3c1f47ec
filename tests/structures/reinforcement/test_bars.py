"""Bars, by themselves: their lengths against closed forms, and whether they fit."""

import math
from itertools import islice

import pytest
from slips import slip

import graphstat
from graphstat.analysis.findings import Findings
from graphstat.model.problem import Units
from graphstat.reading.messages import Refusal
from graphstat.sheet.marks import Text
from graphstat.structures import reinforcement
from graphstat.structures.reinforcement import Bar, BarSize, link, marks, straight
from graphstat.structures.reinforcement.model import LINK_BEND
from graphstat.structures.reinforcement.plates.bars import call_out_words

METRIC = Units("m", "kN")
INCHES = Units("in", "lb")
D20 = BarSize(0.02)
D10 = BarSize(0.01)
SIDES = {"left": 0.0, "bottom": 0.0, "right": 0.3, "top": 0.5}
BENT_UP = Bar("B", D20, 2, [(0, 0.5), (1, 0.5), (1.5, 0), (4, 0)], hooks=(-90, 180))
OPEN_STIRRUP = Bar("A", D10, 1, [(0, 0.5), (0, 0), (0.3, 0), (0.3, 0.5)], hooks=(180, 180), bend=LINK_BEND)


def scheduled(*bars, units=METRIC):
    problem = graphstat.build(units={"length": units.length, "force": units.force}, section={"width": 1, "depth": 1})
    findings = Findings(problem)
    schedule = reinforcement.schedule_bars(findings.ledger("reinforcement"), bars)
    return schedule, findings.solution(None)


def report_of(*bars, units=METRIC):
    _, solution = scheduled(*bars, units=units)
    assert solution.ok
    return solution.report()["reinforcement"]["schedule"]


@pytest.mark.parametrize(
    ("bar", "length"),
    [
        (straight("A", D20, 1, (1, 1), (4, 5)), 5),
        # Each hook takes 3d from the straight, and adds a half circle of that radius and a tail of 4d.
        (straight("A", D20, 1, (0, 0), (5, 0), hooks=(180, 180)), 5 + 2 * 0.02 * (3 * math.pi + 1)),
        (Bar("A", D20, 1, [(0, 1), (0, 0), (0, 0), (2, 0)]), 3 - 0.06 * (2 - math.pi / 2)),
        (link("A", D10, 1, **SIDES), 1.6 - 8 * 0.015 + 3 * math.pi * 0.015 + 2 * 0.06),
        (OPEN_STIRRUP, 1.3 - 6 * 0.015 + 3 * math.pi * 0.015 + 2 * 0.04),
    ],
)
def test_a_bar_is_as_long_as_its_straights_arcs_and_tails(bar, length):
    assert report_of(bar)["bars"]["A"]["length"] == pytest.approx(length, rel=4e-4)


def test_a_hook_turns_to_the_side_that_is_asked_and_reaches_no_further_than_its_corner():
    schedule, _ = scheduled(BENT_UP)
    points = schedule["B"].points
    assert tuple(points[0]) == pytest.approx((0, 0.5 - 0.06 - 0.24))
    assert tuple(points[-1]) == pytest.approx((4 - 0.06 - 0.08, 0.12))
    assert max(point.x for point in points) == pytest.approx(4)


def test_bars_weigh_what_the_handbooks_give():
    """2.466 kg/m for 20 mm; 2.670 lb/ft for an inch round, and 3.400 for an inch square."""
    assert report_of(straight("A", D20, 10, (0, 0), (1, 0)))["weight"] == pytest.approx(24.66 * 0.00980665, rel=1e-3)
    round_bars = [straight(mark, BarSize(1), 5, (0, 0), (12, 0)) for mark in "AB"]
    sizes = report_of(*round_bars, straight("C", BarSize(1, square=True), 1, (0, 0), (12, 0)), units=INCHES)["sizes"]
    assert sizes["1"] == {"diameter": 1, "square": True, "length": 12, "weight": pytest.approx(3.4, rel=2e-3)}
    assert sizes["2"] == {"diameter": 1, "square": False, "length": 120, "weight": pytest.approx(26.7, rel=2e-3)}


@pytest.mark.parametrize(
    ("move", "role", "check"),
    [
        ("intersect", "centre-of-bend", "bars.B.length"),
        ("lay_off", "centre-of-hook", "bars.B.length"),
        ("lay_off", "tip-of-hook", "bars.B.length"),
        ("divide", "point-of-bend", "bars.B.length"),
        ("total", "bar-leg", "bars.B.legs"),
        ("total", "length-of-size", "sizes.1.length"),
        ("total", "weight-of-steel", "weight"),
    ],
)
def test_a_slip_in_the_drawing_fails_its_own_check(monkeypatch, move, role, check):
    slip(monkeypatch, move, role)
    _, solution = scheduled(BENT_UP)
    assert f"reinforcement.schedule.{check}" in {each.name for each in solution.checks if each.status == "failed"}


def test_the_schedule_letters_each_leg_on_its_sketch():
    schedule, _ = scheduled(BENT_UP, link("C", D10, 30, **SIDES))
    table = reinforcement.schedule_table(schedule, METRIC)
    texts = [mark for mark in table.whole(table.natural_width).marks if isinstance(mark, Text)]
    assert sorted(text.text for text in texts if text.role == "dimension") == ["1000", "2500", "300", "500", "707"]


def test_a_long_schedule_is_parted_and_loses_no_bar():
    schedule, _ = scheduled(*(link(mark, D10, 1, **SIDES) for mark in islice(marks(), 26)))
    first, last = reinforcement.schedule_tables(schedule, METRIC)
    assert len(first.sketches) + len(last.sketches) == 26
    assert [row.cells[0] for row in last.rows[-4:]] == ["AA: link", "AB: link", "By size", "All bars"]


def test_a_call_out_gives_the_number_or_the_pitch():
    assert call_out_words(straight("A", D20, 4, (0, 0), (1, 0)), METRIC) == "4 ⌀20 A"
    assert call_out_words(straight("B", BarSize(0.625), 9, (0, 0), (1, 0), pitch=3.75), INCHES) == "⌀⅝″ at 3¾″ B"
    assert call_out_words(straight("C", BarSize(1, square=True), 8, (0, 0), (1, 0)), INCHES, 2) == "2 × 1″ sq. C"


def test_a_layer_holds_as_many_bars_as_leave_their_clear_spacing():
    """2 × (30 + 10) + 5 × 20 + 4 × 25 = 280 mm."""
    room = {"cover": 0.03, "units": METRIC, "link": D10}
    places = reinforcement.check_layer(("bars",), D20, 5, width=0.28, **room)
    assert places == pytest.approx([0.05, 0.095, 0.14, 0.185, 0.23])
    with pytest.raises(Refusal, match=r"needs a width of 280 mm .* there is 279 mm; put no more than 4 in a layer"):
        reinforcement.check_layer(("bars",), D20, 5, width=0.279, **room)


def test_bars_too_close_too_deep_or_of_no_rolled_size_are_refused_with_the_mend():
    reinforcement.check_pitch(("pitch",), D20, 0.045, units=METRIC)
    with pytest.raises(Refusal, match="space them at 45 mm or more"):
        reinforcement.check_pitch(("pitch",), D20, 0.044, units=METRIC)
    with pytest.raises(Refusal, match=r"a depth of 120 mm .* deepen the member"):
        reinforcement.check_depth(("cover",), depth=0.1, needed=0.12, units=METRIC)
    with pytest.raises(Refusal, match='with its unit, like "16 mm"'):
        reinforcement.check_size(("diameter",), BarSize(20), units=METRIC)
