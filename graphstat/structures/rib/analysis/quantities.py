"""The volumes, weights and cost of a bridge, measured from its elevation."""

import math
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from graphstat.analysis.checks import FORCE
from graphstat.analysis.findings import Findings
from graphstat.geometry import Construction, Measure
from graphstat.model.outlines import edges
from graphstat.model.quadrature import RunningIntegral
from graphstat.model.units import Kind
from graphstat.numerics.polygons import moments
from graphstat.structures.rib.model.bridge import Bridge, EstimateItem


@dataclass(frozen=True)
class Estimate:
    """The drawn volume and weight of each part, and the priced lines."""

    volumes: dict[str, tuple[float, float]]
    items: list[EstimateItem]


def _area(board: Construction, shape: BaseGeometry) -> Measure:
    """By triangles from one corner."""
    corner, halves = board.point(*shape.bounds[:2]), []
    for x0, y0, x1, y1 in edges(shape).tolist():
        if (x0, y0) != (x1, y1):
            start, end = board.point(x0, y0), board.point(x1, y1)
            halves += [board.measure(start, end), board.offset(corner, board.join(start, end))]
    return board.weigh(*halves) / 2.0


def record_quantities(findings: Findings, bridge: Bridge) -> Estimate:
    ledger, board, rib = findings.ledger("elevation"), findings.board, bridge.rib
    board.step("Measure the area of each part of the elevation, and multiply by its breadth.")
    volumes, items, costs = {}, [], [0.0, 0.0, 0.0]
    for name, part in bridge.parts.items():
        # The spans are alike, so one ring is measured for all.
        outlines, times = (part.outlines[:1], bridge.spans) if name == "ribs" else (part.outlines, 1)
        drawn = times * board.total([_area(board, shape) for shape in outlines]).value
        summed = exact = times * math.fsum(
            moments(edges(shape), shape.bounds[:2])[0] for shape in outlines if shape.area
        )
        if name == "ribs":
            exact = times * float(RunningIntegral(lambda t: rib.depths(t) * rib.axis.speeds(t), rib.knots).total)
        values = [area * part.breadth for area in (drawn, summed, exact)]
        scale = values[1] or 1.0
        ledger.compare((name, "volume"), f"Volume of {name}", Kind(3), scale, *values, headline=True)
        ledger.compare(
            (name, "weight"),
            f"Weight of {name}",
            FORCE,
            scale * part.unit_weight,
            *(v * part.unit_weight for v in values),
        )
        volumes[name], (unit, size) = (values[0], values[0] * part.unit_weight), bridge.price_unit
        if price := bridge.prices.get(name):
            items.append(EstimateItem(name, values[0] / size, unit, price))
            costs = [cost + price * value / size for cost, value in zip(costs, values, strict=True)]
    if items or bridge.items:
        others = sum(item.amount * (item.price or 0.0) for item in bridge.items)
        totals = [(cost + others) * (1 + bridge.markup) for cost in costs]
        ledger.compare("cost", "Cost", None, totals[1], *totals, headline=True)
    return Estimate(volumes, [*items, *bridge.items])
