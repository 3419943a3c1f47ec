"""Scatter is taken out of a close survey, and the shape is left in."""

import numpy as np
import pytest

from graphstat.reading.surveys import smooth_survey


def semicircle(radius, angles):
    return radius * np.column_stack([-np.cos(angles), np.sin(angles)])


@pytest.mark.parametrize("radius", [3, 20])
def test_the_scatter_is_measured_and_removed(radius):
    points = semicircle(radius, np.linspace(0, np.pi, 1500)) + np.random.default_rng(1).normal(0, 0.003, (1500, 2))
    survey = smooth_survey(points)
    assert survey.scatter == pytest.approx(0.003, rel=0.15)
    assert survey.points[[0, -1]].tolist() == points[[0, -1]].tolist()
    assert np.std(np.hypot(*survey.points[1:-1].T) - radius) < 0.0012


def test_an_exact_line_is_left_alone_however_it_is_spaced():
    uneven = np.sort(np.random.default_rng(2).uniform(0, np.pi, 200))
    gable = np.column_stack([np.linspace(-5, 5, 201), 5 - np.abs(np.linspace(-5, 5, 201))])
    for points in (semicircle(3, uneven), semicircle(3, np.linspace(0, np.pi, 100)), gable):
        assert smooth_survey(points) is None
