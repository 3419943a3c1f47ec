"""The search for what lies in a label's way finds all that shapely does, and no more."""

from itertools import combinations, product

import shapely

from graphstat.sheet.marks import box_of
from graphstat.sheet.obstacles import PaperGrid, touches

BOX = (-4.0, 8.0, 12.0, 16.0)
# Inside the box, on its edges, beside it and far away.
POINTS = list(product([-300.0, -12.0, -4.0, 1.0, 12.0, 20.0], [-200.0, 0.0, 8.0, 11.0, 16.0, 24.0]))
SEGMENTS = [(*start, *end) for start, end in combinations(POINTS, 2)]
TOUCHING = {each for each in SEGMENTS if shapely.LineString([each[:2], each[2:]]).intersects(shapely.box(*BOX))}


def test_a_segment_touches_a_box_even_at_an_edge_or_a_corner():
    assert {segment for segment in SEGMENTS if touches(segment, BOX)} == TOUCHING


def test_the_grid_finds_all_that_touch_a_box_and_leaves_out_some_that_do_not():
    grid = PaperGrid()
    for segment in SEGMENTS:
        grid.add(segment, box_of(segment[:2], segment[2:]))
    assert TOUCHING <= set(grid.near(BOX)) < set(SEGMENTS)
