"""The sums over the divisions of a rib, drawn against computed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.geometry import Measure, Point
from graphstat.model.axis import SAME_PLACE
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.numerics.centre import CentreSums

_FLATTEST = 1e-4  # of its size: the heights of a flatter rib are small differences of coordinates


def compare_column(ledger: Ledger, symbol: str, scale: float, *, drawn: Array, summed: Array) -> None:
    """Check each cell of one column of a table of divisions, and its total."""
    ledger.compare_all(
        ("column", symbol),
        f"Column of {symbol}",
        None,
        float(scale),
        drawn=np.append(drawn, drawn.sum()),
        summed=np.append(summed, summed.sum()),
    )


def _values(measures: Sequence[Measure]) -> Array:
    return np.array([measure.value for measure in measures])


def record_two_hinged_sums(findings: Findings, drawn: TwoHinged, summed: Summed, converged: Converged) -> None:
    """The ordinate at the crown, and the terms of the denominator of H."""
    rib = summed.rib
    axis = rib.axis
    divisions = summed.divisions
    ledger = findings.ledger("elastic_weights")
    compare = partial(ledger.compare, report=False)

    span, height_of_b = axis.end

    def yielding(compliance: Array) -> float:
        return float(compliance[0, 0])

    bending = yielding(summed.sums.bending[0])
    rib_term = yielding(summed.sums.axial[0])
    tie_term = rib.tie_compliance * float(np.hypot(span, height_of_b)) ** 3 / span**2

    x, y = divisions.points.T
    heights = axis.heights(divisions.points)
    weights = heights * divisions.weights
    size = max(float(np.abs(weights).sum()), _FLATTEST * axis.size * float(divisions.weights.sum()))
    scale = size * axis.size + rib_term + tie_term

    left = divisions.centres < axis.crown
    half_moment = drawn.half_intercept.moment
    if left.any():
        compare("sum_Q_left", "ΣQ, A to crown", None, size, drawn=drawn.half_weight, summed=weights[left].sum())
        compare("sum_yQ_left", "ΣyQ, A to crown", None, scale, drawn=half_moment, summed=weights[left] @ y[left])

    # The ordinate is the moment in a simple beam under the weights, over the pole distance.
    crown_x, _ = axis.point(axis.crown)
    reaction = weights @ (span - x) / span
    beam_moment = reaction * crown_x - weights[left] @ (crown_x - x[left])
    distance = drawn.weights.vertical.pole_distance.value
    headline = partial(compare, headline=True)
    headline(
        "crown_ordinate",
        "η at crown",
        LENGTH,
        size * span / distance,
        drawn=drawn.crown_intercept.length,
        summed=beam_moment / distance,
    )

    compare(
        "crown_moment",
        "ΣM′Q for a unit load at the crown",
        None,
        size * span,
        drawn=drawn.crown_intercept.moment,
        summed=beam_moment,
    )

    headline("sum_yQ", "ΣyQ", None, scale, drawn=drawn.terms.bending, summed=bending)
    if rib.shortens:
        headline("rib_term", "Rib term", None, rib_term, drawn=drawn.terms.shortening, summed=rib_term)
    if tie_term:
        headline("tie_term", "Tie term", None, tie_term, drawn=drawn.tie_term, summed=tie_term)
    headline(
        "denominator",
        "Denominator of H",
        None,
        scale,
        drawn=drawn.flexibility,
        summed=bending + rib_term + tie_term,
        converged=yielding(converged.compliance.whole) + tie_term,
    )

    drawn_heights = _values(drawn.weights.levers)
    drawn_weights = _values(drawn.weights.weights)
    compare_column(ledger, "y", axis.size, drawn=drawn_heights, summed=heights)
    compare_column(ledger, "Q", axis.size * divisions.weights.sum(), drawn=drawn_weights, summed=weights)
    compare_column(ledger, "yQ", scale, drawn=drawn_heights * drawn_weights, summed=heights * weights)
    columns = [
        _WeightColumn("y", drawn_heights, heights),
        _WeightColumn("Q", drawn_weights, weights),
        _WeightColumn("yQ", drawn_heights * drawn_weights, heights * weights),
    ]
    _record_printed_cells(ledger, columns, len(divisions))


@dataclass(frozen=True, eq=False)
class _WeightColumn:
    """One column of the table of elastic weights, by both routes."""

    name: str
    drawn: Array
    summed: Array


def _record_printed_cells(ledger: Ledger, columns: Sequence[_WeightColumn], count: int) -> None:
    """A single cell of the table is compared only where the file gives a printed figure for it."""
    for k in range(count):
        for column in columns:
            path = (column.name, str(k + 1))
            if ledger.printed(path):
                ledger.compare(
                    path,
                    f"{column.name} of division {k + 1}",
                    None,
                    float(np.abs(column.summed).max()),
                    drawn=column.drawn[k],
                    summed=column.summed[k],
                    report=False,
                )


def record_centre_sums(findings: Findings, drawn: ElasticCentre, summed: Summed, converged: Converged) -> None:
    """The elastic centre, the slope of the conjugate axis and the flexibilities."""
    rib = summed.rib
    size = rib.axis.size
    hinged = drawn.hinge is not None
    by_sum = CentreSums.of(rib, summed.compliance.whole, hinged=hinged)
    exact = CentreSums.of(rib, converged.compliance.whole, hinged=hinged)
    ledger = findings.ledger("hinge_axes" if hinged else "elastic_centre")

    def compare(name: str, label: str, kind: Kind | None, scale: float, drawn: Measure | float) -> None:
        ledger.compare(
            name,
            label,
            kind,
            scale,
            drawn=drawn,
            summed=getattr(by_sum, name),
            converged=getattr(exact, name),
            headline=True,
        )

    if drawn.couple is not None:
        _record_centre(ledger, rib, drawn.centre, summed=by_sum, converged=exact)
        compare("weight", "Σds/I", None, by_sum.weight, drawn.couple.flexibility)

    if rib.shortens:
        x_label, y_label = "Σx² ds/I + rib term", "Σy² ds/I + rib term"
    else:
        x_label, y_label = "Σx² ds/I", "Σy² ds/I"
    scale = by_sum.weight * size**2 + by_sum.second_moment_x + by_sum.second_moment_y
    along_axis = scale * (1 + drawn.slope.value**2)
    compare("second_moment_x", x_label, None, scale, drawn.vertical_force.flexibility)
    compare("slope", "Slope of conjugate axis", RATIO, scale / by_sum.second_moment_x, drawn.slope)
    compare("second_moment_y", y_label, None, along_axis, drawn.thrust.flexibility)
    _compare_centre_working(ledger, drawn, summed, by_sum, scale=along_axis)


def _record_centre(ledger: Ledger, rib: Rib, drawn: Point, *, summed: CentreSums, converged: CentreSums) -> None:
    """In the user's coordinates. If A is not their origin, the sheet's checks give the distances from A."""
    is_shifted = rib.origin.is_shifted
    for name, start in zip("xy", rib.origin, strict=True):
        by_drawing, by_sum, exact = (getattr(route, name) for route in (drawn, summed, converged))
        ledger.compare(
            name,
            f"Elastic centre, {name}",
            LENGTH,
            rib.origin.scale_of_places(rib.axis.size),
            drawn=by_drawing + start,
            summed=by_sum + start,
            converged=exact + start,
            headline=not is_shifted,
        )
        if is_shifted:
            ledger.compare(
                ("from_A", name),
                f"Elastic centre, {name} from A",
                LENGTH,
                rib.axis.size,
                drawn=by_drawing,
                summed=by_sum,
                converged=exact,
                headline=True,
                report=False,
            )


def _compare_centre_working(
    ledger: Ledger, drawn: ElasticCentre, summed: Summed, centre: CentreSums, *, scale: float
) -> None:
    """The columns of the table of weights, and the ordinate under the crown. `scale` is that of a second moment."""
    rib = summed.rib
    divisions = summed.divisions
    weights = _values(drawn.rib.weights)
    lever_scale = rib.axis.size * (1 + abs(centre.slope))
    xs, ys = centre.levers(divisions.points)
    for symbol, redundant, computed in (("x", drawn.vertical_force, xs), ("y", drawn.thrust, ys)):
        levers = _values(redundant.weights.levers)
        ledger.compare_all(("column", symbol), f"Column of {symbol}", LENGTH, lever_scale, levers, computed)
        compare_column(
            ledger, f"{symbol}² ds/I", scale, drawn=weights * levers**2, summed=divisions.weights * computed**2
        )

    # A unit load at the crown bends the cantilever that it hangs from.
    crown = rib.axis.crown
    crown_x, _ = rib.axis.point(crown)
    arms = divisions.points[:, 0] - crown_x
    hangs_from_a = drawn.hinge is not None and crown < rib.hinge + SAME_PLACE
    hogging = -arms * (divisions.centres < crown) if hangs_from_a else arms * (divisions.centres >= crown)
    ledger.compare(
        "crown_moment",
        "ΣM′Q for a unit load at the crown",
        None,
        scale,
        drawn=drawn.crown_intercept.moment,
        summed=-float(hogging @ (ys * divisions.weights)),
        report=False,
    )
