"""The symbols of supports, at any angle."""

import math

import pytest

from graphstat.sheet import symbols
from graphstat.sheet.marks import Stroke, Text
from graphstat.sheet.pen import Pen


def _reaches(pen, way):
    """How far each corner that was drawn lies from the origin in a direction, in mm."""
    corners = [corner for mark in pen.marks if isinstance(mark, Stroke) for corner in mark.points]
    return [x * way[0] - y * way[1] for x, y in corners]


@pytest.mark.parametrize("kind", symbols.DEPTH)
@pytest.mark.parametrize("degrees", [-90, 0, 140])
def test_a_support_lies_between_its_joint_and_its_depth(kind, degrees):
    ground = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    pen = Pen(0.05, 0.05)
    symbols.support(pen, (0, 0), kind, ground)
    reaches = _reaches(pen, ground)
    assert min(reaches) == pytest.approx(0, abs=1e-9)
    assert max(reaches) == pytest.approx(symbols.DEPTH[kind])


def test_a_rotational_spring_goes_round_its_joint_and_is_held_on_one_side():
    pen = Pen(1, 1)
    symbols.rotational_spring(pen, (0, 0), (1, 0))
    reaches = _reaches(pen, (1, 0))
    assert 1 < -min(reaches) < max(reaches) / 2


def test_a_moved_support_has_an_arrow_the_way_it_moves_and_says_how_far():
    pen = Pen(1, 1)
    symbols.moved_support(pen, (0, 0), (0, -1), "settles 5 mm")
    [arrow] = pen.marks
    tip = max(arrow.points, key=lambda corner: corner[1])
    assert tip[0] == pytest.approx(0)
    assert [mark.text for mark in pen.finish()[0] if isinstance(mark, Text)] == ["settles 5 mm"]
