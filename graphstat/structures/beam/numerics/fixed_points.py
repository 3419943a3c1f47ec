"""The third lines, characteristic points and fixed point of a span, from what each of them means."""

from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import gauss_points
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import LEFT, RIGHT, SingleLoads, SlopeEquations, stiffness_along


class SpanPoints(NamedTuple):
    """For the left and the right end of a span: the distance of K from the left support, and its depth times H."""

    thirds: list[float]
    moments: list[float]


def characteristic_points(exact: BeamBending, index: int) -> SpanPoints:
    """K lies under the centroid of m/EI, for a unit moment m at that end.

    Its depth times H is the end slope of the simple span, over the area of m/EI.
    """
    beam = exact.beam
    span = exact.equations.spans[index]
    knots = exact.knots[(span.start <= exact.knots) & (exact.knots <= span.end)]
    x, lengths = (each.ravel() for each in gauss_points(knots[:-1], knots[1:]))
    unit_moments = span.unit_moments(x)
    weights = unit_moments * (lengths / stiffness_along(beam)(x))[:, None]
    areas = weights.sum(axis=0)

    end_moments = exact.moments[index, RIGHT], exact.moments[index + 1, LEFT]
    simple_moments = exact.sections(x)[:, 2] - unit_moments @ end_moments
    chord_slope = (exact.rises[index + 1] - exact.rises[index]) / span.length
    # Each is reckoned from the slope of its support.
    tilts = [exact.turns[index] - chord_slope, chord_slope - exact.turns[index + 1]]
    end_slopes = simple_moments @ weights + tilts + exact.case.curvature * span.length / 2
    return SpanPoints(thirds=((x - span.start) @ weights / areas).tolist(), moments=(end_slopes / areas).tolist())


def fixed_points(equations: SlopeEquations, spans: list[int]) -> list[float]:
    """For each span, how far from its left support M is zero when only its right end is turned."""
    beam = equations.beam
    columns = np.arange(len(spans))
    starts = np.array(spans)
    # A support that is free to turn takes a couple. One that is fixed is turned bodily.
    fixed = np.array([beam.supports[k + 1].takes_couple for k in spans])
    couples = SingleLoads(np.array(beam.seats)[starts + 1], down=np.zeros(len(spans)), couples=1.0 * ~fixed)
    turns = np.zeros((len(beam.seats), len(spans)))
    turns[starts + 1, columns] = fixed

    moments = equations.solve(couples, rises=np.zeros_like(turns), turns=turns).moments
    shears = equations.shears(couples, moments)
    distances: list[float] = (-moments[starts, RIGHT, columns] / shears[starts, RIGHT, columns]).tolist()
    return distances
