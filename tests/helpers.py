"""Short ways to state a problem and to read its answers."""

import math
import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import pytest
import shapely
from claims_walk import Witnessed

import graphstat
from graphstat import catalogue
from graphstat.lessons.stepping import Stepper
from graphstat.render.svg import svg
from graphstat.sheet.marks import Stroke, Text
from graphstat.structures import drawing_sets

DRAWINGS = Path(__file__).parents[1] / "drawings"
SVG = "{http://www.w3.org/2000/svg}"


def solved(**keys):
    solution = graphstat.solve(graphstat.build(**keys))
    assert_passes(solution)
    return solution


def assert_passes(solution):
    assert solution.ok, [check.report() for check in solution.checks if check.status == "failed"]


def dead(**keys):
    return solved(**keys).report()["cases"]["dead"]


def refusal(**keys):
    with pytest.raises(graphstat.ProblemError) as caught:
        graphstat.solve(graphstat.build(**keys))
    return str(caught.value)


@cache
def witnessed_built_in(name):
    """One drawing of each built-in serves every test, that of its claims among them."""
    return Witnessed(graphstat.load(name))


def built_in(name):
    return _solved_set(name) if name in catalogue.set_names() else witnessed_built_in(name).solution


@cache
def _solved_set(name):
    """A set is made of built-ins, which are solved already."""
    return drawing_sets.solve(graphstat.load(name), _solved_member)


def _solved_member(problem):
    solution = built_in(problem.name)
    assert problem.keys == solution.problem.keys
    return solution


def built_in_sheets(name):
    return witnessed_built_in(name).sheets


@cache
def kept_sheets():
    """By built-in, the names of its sheets in drawings/."""
    kept = {name: [name] for name in catalogue.all_names()}
    for name, sheets in kept.items():
        while (DRAWINGS / f"{name}-{len(sheets) + 1}.svg").exists():
            sheets.append(f"{name}-{len(sheets) + 1}")
    return kept


def check(solution, name):
    return next(each for each in solution.checks if each.name == name)


def drawn(solution, name):
    return check(solution, name).drawn


def tree(sheet):
    return ElementTree.fromstring(svg(sheet))


def words(sheet):
    return " ".join(element.text or "" for element in tree(sheet).iter(f"{SVG}text"))


def assert_sound(sheet):
    """No lettering overlaps, leaves the border or is too small, and every pair is parallel."""
    marks = [mark for group in sheet.groups for mark in group.marks]
    texts = [mark for mark in marks if isinstance(mark, Text)]
    boxes = shapely.box(*zip(*(text.box.grown(-0.05) for text in texts), strict=True))
    overlaps = [(texts[i].text, texts[j].text) for i, j in shapely.STRtree(boxes).query(boxes, "intersects").T if i < j]
    assert not overlaps
    border = next(mark for mark in marks if mark.role == "border" and mark.closed).box.grown(0.01)
    assert [mark for mark in marks if not _lies_within(mark.box, border)] == []
    assert min(text.font.size for text in texts) >= 2
    assert not re.search(r"\b(nan|inf)\b|\de[-+−]\d|−0(\.0*)?(?![\d.,])", " ".join(text.text for text in texts))
    pairs = defaultdict(list)
    for mark in (mark for mark in marks if isinstance(mark, Stroke) and mark.pair):
        (x0, y0), (x1, y1) = mark.points[0], mark.points[-1]
        pairs[mark.pair].append(math.atan2(y1 - y0, x1 - x0))
    assert all(len(angles) <= 2 and abs(math.sin(angles[0] - angles[-1])) < 1e-5 for angles in pairs.values())
    return marks, pairs


def _lies_within(box, border):
    return border.left < box.left and border.top < box.top and box.right < border.right and box.bottom < border.bottom


def assert_marks_come_in_their_steps(solution, expected):
    """`expected` has, for a figure and a role, a phrase from the caption of the step in which those marks come."""
    stepper = Stepper(solution)
    found = set()
    for sheet in graphstat.draw(solution):
        stepped = stepper.stepped(sheet)
        figures = [group.name for group in sheet.groups for _ in group.marks]
        for figure, (mark, step, _) in zip(figures, stepped.marks, strict=True):
            assert mark.shows is not None
            if phrase := expected.get((figure, mark.role)):
                assert phrase in stepped.steps[step].caption, (figure, mark.role)
                found.add((figure, mark.role))
    assert found == set(expected)
