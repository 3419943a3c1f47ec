"""The method of elastic weights by itself, for an arch given as points with their weights ds/I."""

from collections.abc import Sequence

import numpy as np

from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.elastic.weights import DividedAxis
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
    rows, span = np.array(weights, dtype=float), end[0]
    centres, positions = rows[:, 0] / span, [each.point.x / span for each in polygon.forces]
    if np.any(np.diff(centres) <= 0) or positions != sorted(positions):
        raise ValueError("list the weights and the forces from left to right")
    ends = np.concatenate([[0.0], (centres[:-1] + centres[1:]) / 2, [1.0]])
    divisions = Divisions(ends, centres, rows[:, :2], np.zeros((len(rows), 2)), rows[:, 2], np.zeros(len(rows)))
    rib = DividedAxis(board, divisions, end)
    method = ElasticCentre(rib) if fixed else TwoHinged(rib)
    found = [each.under(polygon.forces, positions) for each in method.redundants]
    return (
        method.line_of_pressure(polygon, found)[1]
        if isinstance(method, TwoHinged)
        else method.line_of_pressure(polygon, found)
    )
