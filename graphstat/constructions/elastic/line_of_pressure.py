"""The method of elastic weights by itself, for an arch given as points with their weights ds/I."""

from collections.abc import Sequence

import numpy as np

from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.divided_axis import DividedAxis
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction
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
    if fixed:
        centre = ElasticCentre(rib)
        values = [each.under(polygon.forces, positions).value for each in centre.redundants]
        return centre.line_of_pressure(polygon, values)

    two_hinged = TwoHinged(rib)
    thrust = two_hinged.thrust.under(polygon.forces, positions).value
    _, pressure = two_hinged.line_of_pressure(polygon, thrust)
    return pressure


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
