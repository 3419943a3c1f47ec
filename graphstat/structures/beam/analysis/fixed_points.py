"""The characteristic and fixed points of a beam, drawn against computed."""

from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.structures.beam.construction.moments import ClosedBeam
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.fixed_points import characteristic_points, fixed_points


class DrawnSpanPoints(NamedTuple):
    """The distances of a span's two K and its F from its left support, and the depths of the K below the chord."""

    thirds: list[float]
    depths: list[float]
    fixed: float


def drawn_points(closed: ClosedBeam) -> dict[int, DrawnSpanPoints]:
    """By span, for those that statics has left open."""
    points = {}
    for span, own in closed.fixed_points.spans.items():
        start = closed.beam.seats[span]
        points[span] = DrawnSpanPoints(
            thirds=[end.point.x - start for end in (own.left, own.right)],
            depths=[end.depth.value for end in (own.left, own.right)],
            fixed=closed.fixed_points.fixed[span].x - start,
        )
    return points


def compare_fixed_points(ledger: Ledger, closed: ClosedBeam, exact: BeamBending, *, moment: float) -> None:
    """`moment` is the size of the moments in the case."""
    drawn = drawn_points(closed)
    if not drawn:
        return
    pole_distance = closed.funicular.distance.value
    summed = [characteristic_points(exact, span) for span in drawn]
    summed_fixed = fixed_points(exact.equations, list(drawn))
    ledger.compare_all(
        "fixed_points",
        "Third lines and fixed points",
        LENGTH,
        exact.beam.length,
        drawn=np.array([[*each.thirds, each.fixed] for each in drawn.values()]),
        summed=np.array([[*each.thirds, fixed] for each, fixed in zip(summed, summed_fixed, strict=True)]),
    )
    depths = np.array([each.moments for each in summed]) / pole_distance
    ledger.compare_all(
        "characteristic_points",
        "Depths of the characteristic points",
        LENGTH,
        max(moment / pole_distance, float(np.abs(depths).max())),
        drawn=np.array([each.depths for each in drawn.values()]),
        summed=depths,
    )
