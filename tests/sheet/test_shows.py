"""How the pen tells each mark what it shows."""

from graphstat.geometry import Construction
from graphstat.sheet import symbols
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, RESULT
from graphstat.sheet.style import FINE


def test_a_call_overrides_its_block_and_a_block_its_figure():
    measure = Construction().number(1.0)
    pen = Pen(1.0, 1.0, shows=RESULT)
    with pen.showing(GIVEN):
        pen.dot((0, 0), "dot", shows=measure)
        pen.dot((0, 0), "dot")
    pen.dot((0, 0), "dot")
    assert [mark.shows for mark in pen.marks] == [measure, GIVEN, RESULT]


def test_a_mark_shows_the_latest_of_its_points_but_only_if_all_are_of_the_record():
    board = Construction()
    first = board.point(0, 0)
    second = board.point(9, 0)
    pen = Pen(1.0, 1.0)
    pen.line([second, first], FINE, "line")
    pen.line([first, (9, 9)], FINE, "line")
    assert [mark.shows for mark in pen.marks] == [second, None]


def test_all_that_a_call_draws_shows_the_same_wherever_it_is_moved():
    measure = Construction().number(1.0)
    pen = Pen(1.0, 1.0)
    with pen.showing(measure):
        pen.arrow((0, 0), (20, 0), FINE, "load")
        pen.gauge((0, 5), (20, 5), "20")
        pen.dimension((0, 0), (20, 0), "20", "below")
        symbols.pin(pen, (0, 0))
        for _ in range(12):
            pen.label("crowded", (10, 0))
    marks, _ = pen.finish()
    assert {"arrowhead", "dimension", "label", "leader", "support", "hinge"} <= {mark.role for mark in marks}
    assert {mark.moved(1, 2, zoom=3).shows for mark in marks} == {measure}
