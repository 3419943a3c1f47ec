"""The division of a rib into parts, each with its elastic weight ds/I at its centre."""

from itertools import pairwise

import numpy as np

from graphstat.errors import ProblemError
from graphstat.model.axis import KNEE, distinct
from graphstat.model.divisions import Divisions
from graphstat.model.quadrature import Array
from graphstat.structures.rib.model import Rib, WeightTable


def divide(rib: Rib, count: int) -> Divisions:
    """About `count` parts, by the rib's own rule. No division is carried round a knee."""
    axis = rib.axis
    if rib.division == "span":
        ends, centres = _by_span(rib, count)
        return _weighed(rib, ends, centres)
    if rib.division == "constant":
        lengths = _by_triangles(*inertia_curve(rib), count)
    else:
        marks = axis.arc(_knees(rib))
        part = marks[-1] / count
        lengths = np.concatenate(
            [marks[:1], *(np.linspace(a, b, _parts(b - a, part) + 1)[1:] for a, b in pairwise(marks))]
        )
    ends = axis.arc.inverse(lengths)
    ends[0], ends[-1] = 0.0, 1.0
    constant = (
        None
        if rib.division != "constant"
        else np.diff(lengths) / np.interp((lengths[:-1] + lengths[1:]) / 2, *inertia_curve(rib))
    )
    return _weighed(rib, ends, axis.arc.inverse((lengths[:-1] + lengths[1:]) / 2), constant)


def tabulated(rib: Rib, table: WeightTable) -> Divisions:
    """Each weight of a table is taken to reach half way to the next."""
    ends = np.concatenate([[0.0], (table.positions[:-1] + table.positions[1:]) / 2, [1.0]])
    return _weighed(rib, ends, table.positions, table.weights, table.points)


def at_hinge(rib: Rib) -> Divisions:
    """A hinge is an elastic weight beside which all others are nothing."""
    hinge = np.array([rib.hinge])
    return Divisions(
        np.array([0.0, 1.0]), hinge, rib.axis.points(hinge), rib.axis.tangents(hinge), np.ones(1), np.zeros(1)
    )


def inertia_curve(rib: Rib) -> tuple[Array, Array]:
    """I plotted over the straightened axis, as lengths from A and values."""
    return rib.axis.arc(rib.knots), 1 / rib.flexibilities(rib.knots)


def _weighed(
    rib: Rib, ends: Array, centres: Array, weights: Array | None = None, points: Array | None = None
) -> Divisions:
    ds = np.diff(rib.axis.arc(ends))
    weights = ds * rib.flexibilities(centres) if weights is None else weights
    points = rib.axis.points(centres) if points is None else points
    return Divisions(ends, centres, points, rib.axis.tangents(centres), weights, ds * rib.compressibilities(centres))


def _knees(rib: Rib) -> Array:
    return distinct([0.0, 1.0], rib.axis.joints if rib.profile.stepped else rib.axis.corners(KNEE))


def _parts(length: float, part: float) -> int:
    return max(1, round(length / part + 1e-9))


def _by_span(rib: Rib, count: int) -> tuple[Array, Array]:
    """A leg, which has little or no span, is cut into lengths like the parts of the span."""
    axis, part = rib.axis, rib.axis.span / count
    marks = [np.zeros(1)]
    for a, b in pairwise(_knees(rib)):
        (x0, y0), (x1, y1) = axis.point(a), axis.point(b)
        if x1 - x0 > 0.5 * abs(y1 - y0):
            inner = axis.at_x(np.linspace(x0, x1, 2 * _parts(x1 - x0, part) + 1)[1:-1])
        else:
            start, end = axis.arc(np.array([a, b]))
            inner = axis.arc.inverse(np.linspace(start, end, 2 * _parts(end - start, part) + 1)[1:-1])
        marks += [inner, np.array([b])]
    both = np.concatenate(marks)
    return both[::2], both[1::2]


def _by_triangles(lengths: Array, inertias: Array, count: int) -> Array:
    """Bases of `count` similar isosceles triangles under the curve of I, so that ds/I is the same for all."""

    def walk(weight: float) -> Array:
        feet = lengths - weight * inertias / 2
        reached, ends = np.maximum.accumulate(feet), [0.0]
        for _ in range(count):
            k = int(np.searchsorted(reached, ends[-1]))
            if k == len(feet):
                return np.array([0.0, np.inf])
            ends.append(2 * float(np.interp(ends[-1], feet[k - 1 : k + 1], lengths[k - 1 : k + 1])) - ends[-1])
        return np.array(ends)

    low, high = (lengths[-1] / count / inertia for inertia in (inertias.max(), inertias.min()))
    while high - low > 4e-16 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if walk(middle)[-1] < lengths[-1] else (low, middle)
    ends = walk(high)
    if not np.isclose(ends[-1], lengths[-1], rtol=1e-11):
        raise ProblemError(
            f'division = "constant": I changes too fast for {count} triangles; give more divisions, or use "length"'
        )
    return ends
