"""The sums of a two-hinged rib and its influence line for H, drawn against computed."""

from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO, Quantity, worst
from graphstat.analysis.rib_numbers import Converged, Summed, unit_thrusts
from graphstat.analysis.solution import Findings
from graphstat.constructions.elastic_weights import Intercept
from graphstat.constructions.force_polygon import force
from graphstat.constructions.two_hinged import TwoHinged
from graphstat.model.axis import distinct
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.notation import tidy


@dataclass(frozen=True)
class DrawnInfluence:
    """The thrust for a unit load at each position, and the intercepts that give it.

    `crown` is on the upright polygon of Q; `half` and `whole` give ΣyQ on the level one.
    """

    positions: Array
    x: Array
    thrusts: Array
    crown: Intercept
    half: Intercept
    whole: Intercept


def record_sums(findings: Findings, elastic: TwoHinged, summed: Summed, converged: Converged) -> DrawnInfluence:
    rib, divisions, board = summed.rib, summed.divisions, findings.board
    span, level = rib.axis.end
    unit = np.array([1.0, level / span, 0.0])
    y, x = rib.axis.heights(divisions.points), divisions.points[:, 0]
    weights = y * divisions.weights
    bending, axial = (float(unit @ sums[0] @ unit) for sums in (summed.compliance.bending, summed.compliance.axial))
    tie = rib.tie_compliance * float(np.hypot(span, level)) ** 3 / span**2
    whole = float(unit @ converged.compliance.whole @ unit)

    def add(name: str, label: str, kind: Kind | None, scale: float, *values: float, headline: bool = True) -> None:
        drawn, by_sum, *by_integral = (float(value) for value in values)
        found = Quantity(
            f"elastic_weights.{name}",
            label,
            kind,
            scale,
            drawn,
            by_sum,
            next(iter(by_integral), None),
            headline=headline,
        )
        findings.quantities.append(found)

    board.step("Measure the ordinate under the crown.")
    crown = board.point(*rib.axis.point(rib.axis.crown))
    upright, string = elastic.weights.upright, elastic.rib.string_at(rib.axis.crown)
    ordinate = upright.intercept(elastic.datum.upright, string, crown)
    beam = float(crown.x * weights @ (span - x) / span - weights[:string] @ (crown.x - x[:string]))
    size, distance = float(np.abs(weights).sum()), upright.pole_distance.value
    left = board.measure(upright.polygon.vertices[0], upright.polygon.vertices[string], elastic.rib.down)
    add("sum_Q_left", "ΣQ, A to crown", None, size, left.value, weights[:string].sum(), headline=False)
    add("crown_ordinate", "η at crown", LENGTH, size * span / distance, ordinate.length.value, beam / distance)
    scale = size * rib.axis.size + axial + tie
    add("sum_yQ", "ΣyQ", None, scale, elastic.bending.value, bending)
    if rib.shortens:
        add("rib_term", "Rib term", None, axial, elastic.rib_term.value, axial)
    if tie:
        add("tie_term", "Tie term", None, tie, elastic.tie_term.value, tie)
    add("denominator", "Denominator of H", None, scale, elastic.flexibility.value, bending + axial + tie, whole + tie)
    rows = zip(elastic.weights.levers, elastic.weights.weights, y.tolist(), weights.tolist(), strict=True)
    for k, (lever, weight, height, q) in enumerate(rows, start=1):
        for name, drawn, computed in (
            ("y", lever.value, height),
            ("Q", weight.value, q),
            ("yQ", lever.value * weight.value, height * q),
        ):
            findings.entries.append(
                Quantity(
                    f"elastic_weights.{name}.{k}",
                    f"{name} of division {k}",
                    None,
                    abs(computed) or 1.0,
                    drawn,
                    computed,
                )
            )
    sideways = elastic.weights.level
    half, both = (sideways.intercept(sideways.funicular.line(0), k, elastic.rib.a) for k in (string, -1))
    return DrawnInfluence(*_influence(findings, elastic, summed, converged), ordinate, half, both)


def _influence(
    findings: Findings, elastic: TwoHinged, summed: Summed, converged: Converged
) -> tuple[Array, Array, Array]:
    rib, board = summed.rib, findings.board
    board.step("Divide each ordinate of ΣM′Q by the denominator: this is the influence line for H.")
    positions = distinct(summed.divisions.centres, rib.stations.values())
    points = rib.axis.points(positions)
    drawn = np.array(
        [
            elastic.thrust([force(board, (x, y), 0.0, -1.0)], [t]).value.value
            for t, (x, y) in zip(positions.tolist(), points.tolist(), strict=True)
        ]
    )
    drawn *= elastic.secant.value if rib.tie else 1.0
    sums, exact = (unit_thrusts(route.flexibility(rib.supports.TWO_HINGED), positions) for route in (summed, converged))
    scale = max(1.0, rib.axis.span / rib.axis.rise)
    findings.quantities.append(worst("influence.thrust", "Influence line for H", RATIO, scale, drawn, sums, None))
    for name, position in rib.stations.items():
        k, crown = int(np.argmin(np.abs(positions - position))), name == "crown"
        path = ("influence", "thrust", "at", name)
        values = (float(drawn[k]), float(sums[k]), float(exact[k]))
        findings.add(
            path,
            Quantity(
                ".".join(path),
                f"H, unit load at {name}",
                RATIO,
                scale,
                *values,
                0.01 if crown else None,
                headline=crown,
            ),
        )
    places = distinct(rib.axis.at_x(np.linspace(0, rib.axis.span, 101)), rib.stations.values())
    findings.put(("influence", "thrust", "x"), [tidy(x, rib.axis.span) for x in rib.axis.points(places)[:, 0]])
    findings.put(("influence", "thrust", "y"), [tidy(h, scale) for h in unit_thrusts(converged.flexibility(), places)])
    return positions, points[:, 0], drawn
