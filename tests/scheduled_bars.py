"""That every bar in a schedule is drawn, and that a ruler laid along it gives the scheduled length."""

import math
from itertools import pairwise

import graphstat
from graphstat.sheet.marks import Stroke, Text


def schedules(report):
    """Every bar schedule in a report, however deep it lies."""
    for key, part in report.items():
        if isinstance(part, dict):
            yield from [part] if key == "schedule" and "bars" in part else schedules(part)


def drawn_bars(sheets):
    """The true length of each stroke that is a whole bar, with the last words of the call-outs on its sheet."""
    for sheet in sheets:
        call_outs = [mark for group in sheet.groups for mark in group.marks if mark.role == "call-out"]
        named = {mark.text.split()[-1] for mark in call_outs if isinstance(mark, Text)}
        for group in sheet.groups:
            for mark in group.marks:
                if isinstance(mark, Stroke) and mark.role == "reinforcing-bar":
                    on_paper = sum(math.dist(start, end) for start, end in pairwise(mark.points))
                    yield on_paper * group.scale, named


def assert_scheduled_bars_are_drawn(solution, sheets=None):
    """Each mark has a stroke of its own, of the scheduled length at true scale, and a call-out on that sheet."""
    strokes = list(drawn_bars(sheets or graphstat.draw(solution)))
    scheduled = [each for schedule in schedules(solution.report()) for each in schedule["bars"].items()]
    assert scheduled, "the report has no bar schedule"
    for mark, bar in scheduled:
        as_long = [each for each in strokes if math.isclose(each[0], bar["length"], rel_tol=1e-6)]
        assert as_long, f"no stroke is as long as bar {mark}, {bar['length']}"
        called_out = [each for each in as_long if mark in each[1]]
        assert called_out, f"bar {mark} is drawn, but has no call-out on its sheet"
        strokes.remove(called_out[0])
