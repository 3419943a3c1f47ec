"""The sums over the divisions of a rib, drawn against computed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.numerics.chord import ChordAxes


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
    size = float(np.abs(weights).sum())
    scale = size * axis.size + rib_term + tie_term

    left = divisions.centres < axis.crown
    half_moment = drawn.half_intercept.moment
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

    headline("sum_yQ", "ΣyQ", None, scale, drawn=drawn.bending, summed=bending)
    if rib.shortens:
        headline("rib_term", "Rib term", None, rib_term, drawn=drawn.rib_term, summed=rib_term)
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

    drawn_heights = np.array([lever.value for lever in drawn.weights.levers])
    drawn_weights = np.array([weight.value for weight in drawn.weights.weights])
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


@dataclass(frozen=True)
class _CentreSums:
    """The elastic centre, the slope of the conjugate axis, and the sums about them."""

    x: float
    y: float
    weight: float
    second_moment_x: float
    slope: float
    second_moment_y: float

    @classmethod
    def of(cls, compliance: Array, chord: ChordAxes, hinge: tuple[float, float] | None) -> "_CentreSums":
        """From how A moves under a unit force or couple. A `hinge` is itself the centre."""
        weight = compliance[2, 2]
        if hinge is None:
            x = -compliance[1, 2] / weight
            above_chord = compliance[0, 2] / weight
        else:
            x, y = hinge
            above_chord = y - chord.slope * x
        # Unit forces through the centre, each resolved along the chord, with its moment about A.
        along_chord = np.array([1.0, 0.0, -above_chord])
        vertical = np.array([0.0, 1.0, x])
        second_moment_x = vertical @ compliance @ vertical
        tilt = -(along_chord @ compliance @ vertical) / second_moment_x
        conjugate = along_chord + tilt * vertical
        return cls(
            x=x,
            y=above_chord + chord.slope * x,
            weight=weight,
            second_moment_x=second_moment_x,
            slope=chord.slope + tilt,
            second_moment_y=conjugate @ compliance @ conjugate,
        )


def record_centre_sums(findings: Findings, drawn: ElasticCentre, summed: Summed, converged: Converged) -> None:
    """The elastic centre, the slope of the conjugate axis and the flexibilities."""
    rib = summed.rib
    size = rib.axis.size
    hinge = None if drawn.hinge is None else rib.axis.point(rib.hinge)
    chord = ChordAxes.of(rib.axis)
    by_sum = _CentreSums.of(summed.compliance.whole, chord, hinge)
    exact = _CentreSums.of(converged.compliance.whole, chord, hinge)
    ledger = findings.ledger("elastic_centre" if hinge is None else "hinge_axes")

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
        compare("x", "Elastic centre, x", LENGTH, size, drawn.centre.x)
        compare("y", "Elastic centre, y", LENGTH, size, drawn.centre.y)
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
