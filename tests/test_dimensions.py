"""A ruler works on the sheets: each dimension is lettered with the length of its own line."""

import math

import pytest
from dimension_rule import untrue_dimensions
from helpers import built_in_sheets

from graphstat import catalogue
from graphstat.model.problem import Units
from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.marks import Group, Placing, Sheet
from graphstat.sheet.pen import Pen


@pytest.mark.parametrize("name", catalogue.names())
def test_a_dimension_is_as_long_as_it_says(name):
    assert list(untrue_dimensions(built_in_sheets(name))) == []


@pytest.mark.parametrize(("unit", "fine"), [("ft", False), ("m", False), ("m", True)])
@pytest.mark.parametrize(("stretch", "untrue"), [(1, 0), (1.02, 4)])
def test_the_rule_reads_every_length_of_a_chain(unit, fine, stretch, untrue):
    pen = Pen(0.1, 0.1)
    Dimensioner(Units(unit), fine=fine).chain(pen, [(x, 0) for x in (0, 0.875, 3, 5, 7, 9, 9 + math.pi)], "below")
    group = Group("figure", pen.finish()[0], 0.1 * stretch, placing=Placing((0, 0), 0.1, 0.1, unit))
    assert len(list(untrue_dimensions([Sheet("sheet", "", 420, 297, [group])]))) == untrue
