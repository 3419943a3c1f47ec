"""The bars, as they are drawn, resist the envelope everywhere. Nothing of the design's own reckoning is used."""

import math
from itertools import accumulate, pairwise

import numpy as np
import pytest
from helpers import solved
from structures.concrete.random_problems import random_problem

from graphstat.structures.beam.analysis.cuts import Cuts
from graphstat.structures.wall.model.stem import stem_pushes
from graphstat.structures.wall.numerics.stem import above_the_cut

PLACES = 120


def exact_envelope(solution):
    """The design, and rows of x, the greatest moment and the least, at places that it did not choose."""
    drawing = solution.drawing
    if solution.problem.table == "beam":
        beam = drawing.beam
        cuts = Cuts.at(beam.length, beam.seats, np.linspace(0, beam.length, PLACES))
        [name] = beam.reinforcement.loads
        return drawing.design, np.column_stack([cuts.x, drawing.loadings[name].computed_envelope("M", cuts)])
    wall = drawing.wall
    pushes = stem_pushes(wall, drawing.cases[0].loads)
    heights = np.linspace(0, wall.top - wall.stem, PLACES)
    moments = [-wall.heel_side * above_the_cut(wall, pushes, wall.stem + x, with_its_load=True)[1] for x in heights]
    return drawing.stem.design, np.column_stack([heights, moments, moments])


def along_and_across(member, point):
    """x, and the height above the bottom face or the front."""
    if member.stem is None:
        return point
    x = point[1] - member.stem.foot
    return x, member.stem.side * (point[0] - member.place(x, "bottom")[0])


def anchored_bars(design, x):
    """The area and the height of each bar that runs along the member at x, and is hooked or anchored both ways."""
    member = design.member
    for marked in design.detailing.runs:
        bar = marked.bar
        corners = [along_and_across(member, corner) for corner in bar.corners]
        lengths = [0, *accumulate(math.dist(*leg) for leg in pairwise(bar.corners))]
        anchorage = member.anchorage * bar.size.diameter * (1 - 1e-9)
        has_a_foot = member.stem and math.isclose(corners[0][0], corners[1][0])
        for k, ((start, low), (end, high)) in enumerate(pairwise(corners)):
            # A hook stops at the cover, just short of a free end.
            first = -math.inf if k == 0 and bar.hooks[0] else start
            last = math.inf if k == len(corners) - 2 and bar.hooks[1] else end
            if abs(high - low) < (end - start) / 2 and first - 1e-9 <= x <= last + 1e-9:
                share = (x - start) / (end - start)
                reached = lengths[k] + share * (lengths[k + 1] - lengths[k])
                behind = bar.hooks[0] or has_a_foot or reached >= anchorage
                if behind and (bar.hooks[1] or lengths[-1] - reached >= anchorage):
                    count = member.width / bar.pitch if bar.pitch else bar.count
                    yield count * bar.size.area, low + share * (high - low)


def positive_root(a, b, c):
    return (math.sqrt(b * b - 4 * a * c) - b) / (2 * a)


def resisting(member, bars, depth, *, sagging):
    """Of the cracked section, with the bars of the half in tension gathered at their centroid."""
    own = [(area, depth - y if sagging else y) for area, y in bars if (y < depth / 2) == sagging]
    if not own:
        return 0.0
    area = sum(each for each, _ in own)
    d = sum(each * y for each, y in own) / area
    steel = member.ratio * area
    width, thickness = member.flange if sagging and member.flange else (member.width, depth)
    axis = positive_root(width / 2, steel, -steel * d)
    if axis > thickness:
        wings = (width - member.width) * thickness
        axis = positive_root(member.width / 2, steel + wings, -steel * d - wings * thickness / 2)
    inertia = (width * axis**3 - (width - member.width) * max(axis - thickness, 0) ** 3) / 3 + steel * (d - axis) ** 2
    allowable = member.allowable
    return min(allowable.concrete * inertia / axis, allowable.steel * inertia / (member.ratio * (d - axis)))


def assert_covered(solution):
    design, envelope = exact_envelope(solution)
    member = design.member
    noise = 1e-6 * np.abs(envelope[:, 1:]).max()
    for x, greatest, least in envelope.tolist():
        bars = list(anchored_bars(design, x))
        for moment, sagging in ((greatest, True), (-least, False)):
            if moment > noise:
                assert moment <= resisting(member, bars, member.depth(x), sagging=sagging) + noise, (x, sagging)


@pytest.mark.parametrize("seed", [3, 7, 8, 9, 11, 14, 16, 21, 23])
def test_the_resisting_moment_covers_the_envelope_everywhere(seed):
    solution = solved(**random_problem(seed))
    assert_covered(solution)
    assert solution.report()["reinforcement"]["covered"]


def test_too_few_bars_do_not_cover_it():
    keys = random_problem(4)
    keys["beam"]["reinforcement"] |= {face: {"diameter": "12 mm", "count": 2} for face in ("bottom", "top")}
    solution = solved(**keys)
    with pytest.raises(AssertionError):
        assert_covered(solution)
    assert "overstressed" in solution.warnings[0]
