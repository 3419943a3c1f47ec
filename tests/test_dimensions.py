"""A ruler works on the sheets: each dimension is lettered with the length of its own line."""

import math

import pytest
from claims_walk import NUMERAL, value_of
from helpers import built_in_sheets

from graphstat import catalogue
from graphstat.sheet.marks import Stroke, Text

FINE_UNITS = {("mm", "m"): 1 / 1000, ("in", "ft"): 1 / 12}  # in which a deflection's ordinate is lettered


def dimensions(group):
    """The text and the length on the paper of each. Its marks end with the line, two ticks and the text."""
    for line, _, tick, text in zip(*(group.marks[k:] for k in range(4)), strict=False):
        is_ticked = all(isinstance(mark, Stroke) and mark.role == "dimension" for mark in (line, tick))
        if is_ticked and isinstance(text, Text) and text.role == "dimension" and text.shows is line.shows:
            yield text, math.dist(*line.points)


def untrue_dimensions(sheets):
    for sheet in sheets:
        for group in (group for group in sheet.groups if group.placing):
            for text, mm in dimensions(group):
                scale = (group.ordinate_scale or group.scale) if text.vertical else group.scale
                size = FINE_UNITS.get((text.text.split()[-1], group.placing.unit), 1)
                lettered = [size * value_of(numeral) for numeral in NUMERAL.findall(text.text)]
                scales = (scale, group.scale)
                if lettered and not any(math.isclose(x, mm * each, rel_tol=1e-3) for x in lettered for each in scales):
                    yield f"{sheet.name}, {group.name}: {text.text} is {mm * scale:.4g}"


@pytest.mark.parametrize("name", catalogue.names())
def test_a_dimension_is_as_long_as_it_says(name):
    assert list(untrue_dimensions(built_in_sheets(name))) == []
