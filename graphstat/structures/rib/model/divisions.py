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
    if rib.division == "span":
        return _by_span(rib, count)
    if rib.division == "constant":
        return _by_constant_weight(rib, count)
    return _by_length(rib, count)


def tabulated(rib: Rib, table: WeightTable) -> Divisions:
    """The divisions of a table of weights, each taken to reach half way to the next."""
    ends = np.concatenate([[0.0], _middles(table.positions), [1.0]])
    return _weighed(rib, ends, table.positions, weights=table.weights, points=table.points)


def at_hinge(rib: Rib) -> Divisions:
    """The inner hinge as the only division: an elastic weight beside which all others are nothing."""
    hinge = np.array([rib.hinge])
    return Divisions(
        ends=np.array([0.0, 1.0]),
        centres=hinge,
        points=rib.axis.points(hinge),
        tangents=rib.axis.tangents(hinge),
        weights=np.ones(1),
        axial_weights=np.zeros(1),
    )


def inertia_curve(rib: Rib) -> tuple[Array, Array]:
    """I plotted over the straightened axis, as lengths from A and values."""
    return rib.axis.arc(rib.knots), 1 / rib.flexibilities(rib.knots)


def _weighed(
    rib: Rib, ends: Array, centres: Array, weights: Array | None = None, points: Array | None = None
) -> Divisions:
    """Divisions between the positions `ends`. Unless given, `weights` and `points` are the rib's at `centres`."""
    ds = np.diff(rib.axis.arc(ends))
    return Divisions(
        ends=ends,
        centres=centres,
        points=rib.axis.points(centres) if points is None else points,
        tangents=rib.axis.tangents(centres),
        weights=ds * rib.flexibilities(centres) if weights is None else weights,
        axial_weights=ds * rib.compressibilities(centres),
    )


def _cut_at(rib: Rib, lengths: Array, weights: Array | None = None) -> Divisions:
    """Divisions that end at these `lengths` along the axis from A."""
    ends = rib.axis.arc.inverse(lengths)
    ends[[0, -1]] = 0.0, 1.0
    centres = rib.axis.arc.inverse(_middles(lengths))
    return _weighed(rib, ends, centres, weights)


def _middles(values: Array) -> Array:
    result: Array = (values[:-1] + values[1:]) / 2
    return result


def _knees(rib: Rib) -> Array:
    """The positions at which a division must end: A, B, sharp corners, and steps in the section."""
    inner = rib.axis.joints if rib.profile.stepped else rib.axis.corners(KNEE)
    return distinct([0.0, 1.0], inner)


def _how_many(length: float, part: float) -> int:
    """How many parts of about the size `part` make up a length."""
    return max(1, round(length / part + 1e-9))


def _by_length(rib: Rib, count: int) -> Divisions:
    """Equal lengths of the axis from each knee to the next."""
    knees = rib.axis.arc(_knees(rib))
    part = knees[-1] / count
    lengths = [knees[:1]]
    for start, end in pairwise(knees):
        lengths.append(np.linspace(start, end, _how_many(end - start, part) + 1)[1:])
    return _cut_at(rib, np.concatenate(lengths))


def _by_span(rib: Rib, count: int) -> Divisions:
    """Equal lengths of the span. A leg, which has little or no span, is cut into like lengths of its axis."""
    axis = rib.axis
    part = axis.span / count

    def half_parts(start: float, end: float) -> Array:
        return np.linspace(start, end, 2 * _how_many(end - start, part) + 1)[1:-1]

    marks = [np.zeros(1)]
    for knee, next_knee in pairwise(_knees(rib)):
        x0, y0 = axis.point(knee)
        x1, y1 = axis.point(next_knee)
        if x1 - x0 > 0.5 * abs(y1 - y0):
            marks.append(axis.at_x(half_parts(x0, x1)))
        else:
            start, end = axis.arc(np.array([knee, next_knee]))
            marks.append(axis.arc.inverse(half_parts(start, end)))
        marks.append(np.array([next_knee]))
    by_turns = np.concatenate(marks)
    return _weighed(rib, ends=by_turns[::2], centres=by_turns[1::2])


def _by_constant_weight(rib: Rib, count: int) -> Divisions:
    """Parts that all have the same ds/I."""
    lengths, inertias = inertia_curve(rib)
    ends = _by_triangles(lengths, inertias, count)
    weights = np.diff(ends) / np.interp(_middles(ends), lengths, inertias)
    return _cut_at(rib, ends, weights)


def _by_triangles(lengths: Array, inertias: Array, count: int) -> Array:
    """The ends of the bases of `count` similar isosceles triangles that just fill the curve of I.

    A base is ds and a height is I, so ds/I is the same for all. The curve is `inertias` over `lengths`.
    """
    whole = lengths[-1]

    def walk(weight: float) -> Array:
        """Lay triangles of this ds/I from A onward."""
        left_feet = lengths - weight * inertias / 2  # of a triangle with its apex at each point of the curve
        reached = np.maximum.accumulate(left_feet)
        ends = [0.0]
        for _ in range(count):
            foot = ends[-1]
            k = int(np.searchsorted(reached, foot))
            if k == len(left_feet):
                return np.array([0.0, np.inf])
            apex = float(np.interp(foot, left_feet[k - 1 : k + 1], lengths[k - 1 : k + 1]))
            ends.append(2 * apex - foot)
        return np.array(ends)

    # Halve the range of ds/I until the last triangle ends at B.
    low = whole / count / inertias.max()
    high = whole / count / inertias.min()
    while high - low > 4e-16 * high:
        middle = (low + high) / 2
        if walk(middle)[-1] < whole:
            low = middle
        else:
            high = middle
    ends = walk(high)
    if not np.isclose(ends[-1], whole, rtol=1e-11):
        raise ProblemError(
            f'division = "constant": I changes too fast for {count} triangles; give more divisions, or use "length"'
        )
    return ends
