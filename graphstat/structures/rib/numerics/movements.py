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
    centres, widths = (array.ravel() for array in gauss_points(knots[:-1], knots[1:]))
    ds, axis = widths * rib.axis.speeds(centres), rib.axis
    weights = ds * rib.flexibilities(centres), ds * rib.compressibilities(centres)
    return Divisions(np.append(0.0, np.cumsum(widths)), centres, axis.points(centres), axis.tangents(centres), *weights)


def _turned(arms: Array) -> Array:
    result: Array = arms[..., ::-1] * [-1.0, 1.0]
    return result


@dataclass(frozen=True, eq=False)
class RibMovements:
    """`rotations` has a row (A, hinge, B) for each of `CAUSES`; `shifts` a row (dx, dy) for each position."""

    rotations: Array
    shifts: Array


def movements(response: RibResponse, case: Case, parts: Divisions, positions: Array) -> RibMovements:
    rib, supports = response.rib, case.supports or response.rib.supports
    modulus, end, hinge = rib.modulus or 1.0, np.array(rib.axis.end), np.array(rib.axis.point(rib.hinge))
    tension, _, moment = response.sections(parts.centres, after=False).T
    bends = moment * parts.weights / modulus
    turns = np.append(0.0, np.cumsum(bends))
    pivots = np.vstack([np.zeros(2), np.cumsum(bends[:, None] * parts.points, axis=0)])
    stretches = np.vstack(
        [np.zeros(2), np.cumsum((tension * parts.axial_weights / modulus)[:, None] * parts.tangents, axis=0)]
    )
    slide = response.thrust * rib.tie_compliance * float(end @ end) / end[0] / modulus if rib.tie else case.spread
    astray = np.array([_turned(turns[-1] * end - pivots[-1]), stretches[-1], case.strain * end, [-slide, 0.0]])
    bent, hinged = np.array([turns[-1], 0.0, 0.0, 0.0]), np.zeros((4, 2))
    if supports is Supports.THREE_HINGED:
        hinged = np.linalg.solve(_turned(np.array([end, end - hinge])).T, -astray.T).T.astype(float)
    elif supports is Supports.TWO_HINGED:
        hinged[:, 0] = -astray[:, 1] / end[0]
    elif supports is Supports.ONE_HINGED:
        hinged[:, 1] = -bent
    (at_a, at_hinge), points = hinged.sum(axis=0), rib.axis.points(positions)
    k = np.searchsorted(parts.centres, positions)
    swung = (
        (turns[k, None] + at_a) * points
        - pivots[k]
        + at_hinge * (points - hinge) * (positions > rib.hinge + SAME_PLACE)[:, None]
    )
    stretched = np.column_stack([np.interp(positions, parts.ends, column) for column in stretches.T])
    return RibMovements(
        np.column_stack([hinged, hinged.sum(axis=1) + bent]), _turned(swung) + stretched + case.strain * points
    )
