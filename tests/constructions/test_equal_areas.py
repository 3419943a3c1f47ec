"""A triangle or a trapezoid cut into strips of equal area."""

from itertools import pairwise

import pytest
from pytest import approx

from graphstat.constructions.equal_areas import equal_areas
from graphstat.geometry import Construction


def cut_up(*, tall_end, low_end, apex, count):
    board = Construction()
    tall, low = board.point(tall_end, 0), board.point(low_end, 0)
    top = None if apex is None else board.point(apex, 0)
    return equal_areas(board, tall_end=tall, low_end=low, apex=top, count=count)


@pytest.mark.parametrize(("tall_end", "low_end", "apex"), [(0, 6, 6), (0, 4, 9), (10, 7, 2)])
def test_the_strips_have_equal_areas_and_together_the_moment_of_the_whole(tall_end, low_end, apex):
    strips = cut_up(tall_end=tall_end, low_end=low_end, apex=apex, count=5)
    tall, low = abs(tall_end - apex), abs(low_end - apex)
    whole = (tall**2 - low**2) / 2
    heights = [abs(cut.x - apex) for cut in strips.cuts]
    assert [(one**2 - other**2) / 2 for one, other in pairwise(heights)] == approx([whole / 5] * 5)
    moment = sum(whole / 5 * abs(centroid.x - apex) for centroid in strips.centroids)
    assert moment == approx((tall**3 - low**3) / 3)


def test_a_rectangle_is_divided_evenly():
    strips = cut_up(tall_end=0, low_end=6, apex=None, count=3)
    assert [centroid.x for centroid in strips.centroids] == approx([1, 3, 5])
