"""Each mark of a masonry sheet comes in the step that speaks of it, and no answer comes early."""

import pytest
from helpers import built_in, built_in_sheets

from graphstat.lessons.stepping import Stepper

EXPECTED = [
    (0, "line-of-pressure", "hinge", "The linear program finds the line"),
    (0, "edge-stress", "diagram", "the edge stress"),
    (1, "limiting-lines", "line-of-pressure", "Prolong each string"),
    (1, "least-thickness", "ground", "finds the least thickness"),
    (1, "area-of-stability", "area", "The linear program finds each line"),
    (2, "collapse", "load", "what is given"),
    (2, "collapse", "label", "times that factor"),
    (2, "live-loci", "working", "the ratio of their heights"),
    (3, "collapse", "load", "worst place"),
    (3, "passage", "diagram", "By the linear program"),
    (4, "collapse", "load", "Add to each weight"),
]


@pytest.mark.parametrize(("number", "figure", "role", "phrase"), EXPECTED)
def test_a_mark_comes_with_its_words(number, figure, role, phrase):
    sheet = built_in_sheets("masonry-bridge")[number]
    stepped = Stepper(built_in("masonry-bridge")).stepped(sheet)
    figures = [group.name for group in sheet.groups for _ in group.marks]
    marks = [each for name, each in zip(figures, stepped.marks, strict=True) if name == figure]
    steps = {each.step for each in marks if each.mark.role == role}
    assert steps
    assert all(phrase in stepped.steps[step].caption for step in steps)
