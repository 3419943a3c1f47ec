"""The sums over the divisions of a rib, drawn against computed."""

from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.elastic.weights import ElasticWeights
from graphstat.constructions.weight_polygon import Intercept
from graphstat.model.quadrature import Array
from graphstat.structures.rib.analysis.numbers import Converged, Summed
from graphstat.structures.rib.construction.triangles import Triangles, isosceles_triangles
from graphstat.structures.rib.model.divisions import inertia_curve


@dataclass(frozen=True)
class Intercepts:
    """`crown` is on the upright polygon of Q; `half` and `whole` give ΣyQ on the level one."""

    crown: Intercept
    half: Intercept
    whole: Intercept


def two_hinged_sums(findings: Findings, elastic: TwoHinged, summed: Summed, converged: Converged) -> Intercepts:
    rib, divisions, board = summed.rib, summed.divisions, findings.board
    ledger, (span, level) = findings.ledger("elastic_weights"), rib.axis.end
    unit = np.array([1.0, level / span, 0.0])
    y, x = rib.axis.heights(divisions.points), divisions.points[:, 0]
    weights = y * divisions.weights
    bending, axial = (float(unit @ sums[0] @ unit) for sums in (summed.compliance.bending, summed.compliance.axial))
    tie = rib.tie_compliance * float(np.hypot(span, level)) ** 3 / span**2

    def add(name: str, label: str, scale: float, *values: float, headline: bool = True) -> None:
        ledger.compare(
            name, label, LENGTH if name == "crown_ordinate" else None, scale, *values, headline=headline, report=False
        )

    crown = board.point(*rib.axis.point(rib.axis.crown))
    upright, sideways, string = elastic.weights.upright, elastic.weights.level, elastic.rib.string_at(rib.axis.crown)
    ordinate = upright.intercept(elastic.datum.upright, string, crown)
    half, both = (sideways.intercept(sideways.funicular.line(0), k, elastic.rib.a) for k in (string, -1))
    beam = float(crown.x * weights @ (span - x) / span - weights[:string] @ (crown.x - x[:string]))
    size, distance = float(np.abs(weights).sum()), upright.pole_distance.value
    left, scale = (
        board.measure(upright.polygon.vertices[0], upright.polygon.vertices[string], elastic.rib.down),
        size * rib.axis.size + axial + tie,
    )
    add("sum_Q_left", "ΣQ, A to crown", size, left.value, weights[:string].sum(), headline=False)
    add(
        "sum_yQ_left",
        "ΣyQ, A to crown",
        scale,
        half.moment.value,
        float(weights[:string] @ divisions.points[:string, 1]),
        headline=False,
    )
    add("crown_ordinate", "η at crown", size * span / distance, ordinate.length.value, beam / distance)
    add("sum_yQ", "ΣyQ", scale, elastic.bending.value, bending)
    if rib.shortens:
        add("rib_term", "Rib term", axial, elastic.rib_term.value, axial)
    if tie:
        add("tie_term", "Tie term", tie, elastic.tie_term.value, tie)
    whole = float(unit @ converged.compliance.whole @ unit)
    add("denominator", "Denominator of H", scale, elastic.flexibility.value, bending + axial + tie, whole + tie)
    _columns(ledger, elastic.weights, y, weights)
    return Intercepts(ordinate, half, both)


def _columns(ledger: Ledger, drawn: ElasticWeights, heights: Array, weights: Array) -> None:
    for k, (lever, weight, y, q) in enumerate(zip(drawn.levers, drawn.weights, heights, weights, strict=True), start=1):
        for name, *values in (("y", lever.value, y), ("Q", weight.value, q), ("yQ", lever.value * weight.value, y * q)):
            if ledger.printed((name, str(k))):
                scale = float(np.abs({"y": heights, "Q": weights, "yQ": heights * weights}[name]).max())
                ledger.compare((name, str(k)), f"{name} of division {k}", None, scale, *values, report=False)


def centre_sums(findings: Findings, elastic: ElasticCentre, summed: Summed, converged: Converged) -> None:
    """The centre, the slope of the conjugate axis and the three flexibilities, from the compliance of each route."""
    axis, fixed = summed.rib.axis, elastic.hinge is None
    ledger = findings.ledger("elastic_centre" if fixed else "hinge_axes")
    routes = [
        _reduced(route.compliance.whole, None if fixed else (elastic.centre.x, elastic.centre.y))
        for route in (summed, converged)
    ]
    flexibilities = {each.name: each.flexibility.value for each in elastic.redundants}
    thrust, crown = elastic.redundants[-1], findings.board.point(*axis.point(axis.crown))
    elastic.cuts["crown"] = thrust.weights.upright.intercept(
        thrust.datum_at(axis.crown).upright, elastic.rib.string_at(axis.crown), crown
    )
    total = routes[0]["M"]
    second = total * axis.size**2 + routes[0]["V"] + routes[0]["H"]
    rows = [
        ("x", "x", "Elastic centre, x", LENGTH, axis.size, elastic.centre.x),
        ("y", "y", "Elastic centre, y", LENGTH, axis.size, elastic.centre.y),
        ("M", "weight", "Σds/I", None, total, flexibilities.get("M", 0.0)),
        ("V", "second_moment_x", "Σx² ds/I", None, second, flexibilities["V"]),
        ("slope", "slope", "Slope of conjugate axis", RATIO, second / routes[0]["V"], elastic.slope.value),
        ("H", "second_moment_y", "Σy² ds/I", None, second * (1 + elastic.slope.value**2), flexibilities["H"]),
    ]
    for key, name, label, kind, scale, drawn in rows[0 if fixed else 3 :]:
        words = label + " + rib term" * (summed.rib.shortens and key in "VH")
        ledger.compare(name, words, kind, scale, drawn, routes[0][key], routes[1][key], headline=True)


def _reduced(compliance: Array, hinge: tuple[float, float] | None) -> dict[str, float]:
    x, y = hinge or (-compliance[1, 2] / compliance[2, 2], compliance[0, 2] / compliance[2, 2])
    level, upright = np.array([1.0, 0.0, -y]), np.array([0.0, 1.0, x])
    slope = -(level @ compliance @ upright) / (upright @ compliance @ upright)
    conjugate = level + slope * upright
    found = {
        "x": x,
        "y": y,
        "M": compliance[2, 2],
        "V": upright @ compliance @ upright,
        "slope": slope,
        "H": conjugate @ compliance @ conjugate,
    }
    return {key: float(value) for key, value in found.items()}


def constant_division(findings: Findings, summed: Summed) -> Triangles:
    rib, divisions = summed.rib, summed.divisions
    lengths, inertias = inertia_curve(rib)
    curve = list(zip(lengths.tolist(), inertias.tolist(), strict=True))
    triangles = isosceles_triangles(findings.board, curve, float(divisions.weights[0]), len(divisions))
    ledger, feet = findings.ledger("division"), np.array([foot.x for foot in triangles.feet])
    ledger.compare_all("ends", "Ends of the divisions", LENGTH, float(lengths[-1]), feet, rib.axis.arc(divisions.ends))
    ledger.compare(
        "length", "Length of the axis", LENGTH, float(lengths[-1]), feet[-1], lengths[-1], headline=True, report=False
    )
    return triangles
