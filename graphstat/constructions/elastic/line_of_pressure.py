"""The method of elastic weights by itself, for an arch given as points with their weights ds/I."""

from collections.abc import Sequence

import numpy as np

from graphstat.constructions.elastic.centre import ElasticCentre, from_elastic_centre
from graphstat.constructions.elastic.divided_axis import DividedAxis
from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.elastic.two_hinged import TwoHinged, through_two_points
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Measure
from graphstat.model.divisions import Divisions


def by_elastic_weights(
    board: Construction,
    polygon: ForcePolygon,
    weights: Sequence[tuple[float, float, float]],
    end: tuple[float, float],
    *,
    fixed: bool = False,
) -> Funicular:
    """The line of pressure of a two-hinged or `fixed` arch from the origin to `end`, in bending alone.

    `weights` are rows (x, y, ds/I). They and the forces are listed from left to right.
    """
    span, _ = end
    divisions = _divisions(weights, span)
    positions = [each.point.x / span for each in polygon.forces]
    if np.any(np.diff(divisions.centres) <= 0) or positions != sorted(positions):
        raise ValueError("list the weights and the forces from left to right")

    x, y = max(divisions.points.tolist(), key=lambda point: point[1])
    rib = DividedAxis(board, divisions, end=end, crown=(x, y), crown_position=x / span)

    def value_of(redundant: Redundant) -> Measure:
        return redundant.under(polygon.forces, positions).value

    if not fixed:
        thrust = value_of(TwoHinged(rib).thrust)
        return through_two_points(board, polygon, (rib.a, rib.b), thrust=thrust).funicular

    centre = ElasticCentre(rib)
    couple, vertical_force, thrust = map(value_of, centre.redundants)
    return from_elastic_centre(board, polygon, centre.axis, thrust=thrust, vertical_force=vertical_force, couple=couple)


def _divisions(weights: Sequence[tuple[float, float, float]], span: float) -> Divisions:
    """A division round each weight, with positions taken along the span."""
    rows = np.array(weights, dtype=float)
    centres = rows[:, 0] / span
    between = (centres[:-1] + centres[1:]) / 2
    return Divisions(
        ends=np.concatenate([[0.0], between, [1.0]]),
        centres=centres,
        points=rows[:, :2],
        tangents=np.zeros((len(rows), 2)),
        weights=rows[:, 2],
        axial_weights=np.zeros(len(rows)),
    )
