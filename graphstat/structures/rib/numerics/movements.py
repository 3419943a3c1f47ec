"""Deflections and hinge rotations, by adding up the bending and stretching of the parts of a rib."""

from dataclasses import dataclass

import numpy as np

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.divisions import Divisions
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array, gauss_points
from graphstat.model.supports import Supports
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.numerics.flexibility import RibResponse

CAUSES = ("bending", "shortening", "strain", "spread")


def gauss_divisions(rib: Rib, case: Case) -> Divisions:
    """Gauss points as very fine divisions, which end at every load, hinge and station."""
    loads = [load.position for load in case.loads]
    knots = distinct(rib.knots, case.breaks(rib), loads, rib.stations.values(), [rib.hinge])
    centres, widths = map(np.ravel, gauss_points(knots[:-1], knots[1:]))
    ds = widths * rib.axis.speeds(centres)
    return Divisions(
        ends=np.append(0.0, np.cumsum(widths)),
        centres=centres,
        points=rib.axis.points(centres),
        tangents=rib.axis.tangents(centres),
        weights=ds * rib.flexibilities(centres),
        axial_weights=ds * rib.compressibilities(centres),
    )


def _turned(arms: Array) -> Array:
    """Each (x, y) turned a right angle anticlockwise: how its end moves in a unit rotation."""
    result: Array = arms[..., ::-1] * [-1.0, 1.0]
    return result


def _running_sums(vectors: Array) -> Array:
    """The sum of the first k vectors, for k from none to all."""
    return np.vstack([np.zeros(2), np.cumsum(vectors, axis=0)])


@dataclass(frozen=True, eq=False)
class RibMovements:
    """How a loaded rib moves.

    rotations: a row (at A, of the hinge, at B) for each of `CAUSES`.
    shifts: a row (dx, dy) for each position that was asked for.
    steepest: the greatest rotation of the axis anywhere, in radians.
    """

    rotations: Array
    shifts: Array
    steepest: float


def movements(response: RibResponse, case: Case, parts: Divisions, positions: Array) -> RibMovements:
    """Hold A fast and strain each of the `parts`. Then turn the rib at its hinges until B is back on its support."""
    rib = response.rib
    modulus = rib.modulus or 1.0
    end = np.array(rib.axis.end)
    hinge = np.array(rib.axis.point(rib.hinge))

    # Each part turns through M ds/EI about its centre, and stretches by N ds/EA along its tangent.
    tension, _, moment = response.sections(parts.centres, after=False).T
    bends = moment * parts.weights / modulus
    extensions = tension * parts.axial_weights / modulus
    turns = np.append(0.0, np.cumsum(bends))
    turn_moments = _running_sums(bends[:, None] * parts.points)
    stretches = _running_sums(extensions[:, None] * parts.tangents)

    # What each of the causes does at B.
    by_bending = _turned(turns[-1] * end - turn_moments[-1])
    by_spread = [-_slide_of_b(response, case), 0.0]
    gaps_at_b = np.array([by_bending, stretches[-1], case.strain * end, by_spread])
    turns_at_b = np.array([turns[-1], 0.0, 0.0, 0.0])

    closing = _closing_rotations(case.supports or rib.supports, end, hinge, gaps_at_b, turns_at_b)
    rotations = np.column_stack([closing, closing.sum(axis=1) + turns_at_b])
    at_a, at_hinge = closing.sum(axis=0)

    # A point swings about A, about each part before it, and about the hinge if it lies beyond that.
    points = rib.axis.points(positions)
    passed = np.searchsorted(parts.centres, positions)
    beyond_hinge = positions > rib.hinge + SAME_PLACE
    about_a_and_parts = (turns[passed, None] + at_a) * points - turn_moments[passed]
    about_hinge = at_hinge * (points - hinge) * beyond_hinge[:, None]
    stretched = np.column_stack([np.interp(positions, parts.ends, column) for column in stretches.T])
    shifts = _turned(about_a_and_parts + about_hinge) + stretched + case.strain * points
    slopes = turns + at_a + at_hinge * (parts.ends > rib.hinge + SAME_PLACE)
    return RibMovements(rotations, shifts, steepest=float(np.abs(slopes).max()))


def _slide_of_b(response: RibResponse, case: Case) -> float:
    """How far the support B moves away from A: by the stretch of a tie, or else by the spread."""
    rib = response.rib
    if rib.tie is None:
        return case.spread
    end = np.array(rib.axis.end)
    length_squared = float(end @ end)
    return float(response.thrust * rib.tie_compliance * length_squared / end[0] / (rib.modulus or 1.0))


def _closing_rotations(supports: Supports, end: Array, hinge: Array, gaps: Array, turns: Array) -> Array:
    """For each cause, the rotations at A and at the hinge that put B back on its support.

    end, hinge: the points B and the inner hinge.
    gaps, turns: how far each cause has moved B from its support, and turned it.
    """
    rotations = np.zeros((len(CAUSES), 2))
    if supports is Supports.THREE_HINGED:
        shifts_of_b = _turned(np.array([end, end - hinge]))
        return np.linalg.solve(shifts_of_b.T, -gaps.T).T.astype(float)
    if supports is Supports.TWO_HINGED:
        rotations[:, 0] = -gaps[:, 1] / end[0]
    elif supports is Supports.ONE_HINGED:
        rotations[:, 1] = -turns
    return rotations
