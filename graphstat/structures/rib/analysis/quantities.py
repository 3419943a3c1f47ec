"""The volumes, weights and cost of a bridge, measured from its elevation against computed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from graphstat.analysis.checks import FORCE
from graphstat.analysis.findings import Findings, Ledger
from graphstat.geometry import Measure
from graphstat.model.outlines import edges
from graphstat.model.quadrature import Array, RunningIntegral
from graphstat.model.units import Kind
from graphstat.numerics.polygons import moments
from graphstat.structures.rib.construction.areas import measure_areas
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge, EstimateItem

_VOLUME = Kind(3)


@dataclass(frozen=True)
class Estimate:
    """The quantities of a bridge as drawn: by part, its area and its (volume, weight); and the priced lines."""

    areas: dict[str, Measure]
    volumes: dict[str, tuple[float, float]]
    items: list[EstimateItem]


def record_quantities(findings: Findings, bridge: Bridge) -> Estimate:
    ledger = findings.ledger("elevation")
    areas = measure_areas(findings.board, bridge)
    price_unit, unit_volume = bridge.price_unit
    volumes = {}
    items = []
    costs = np.zeros(3)  # drawn, summed and converged, as are the other arrays here
    all_volumes = np.zeros(3)
    all_weights = np.zeros(3)
    for name, part in bridge.parts.items():
        if name == "ribs":
            summed = bridge.spans * _area_of(part.outlines[:1])
            converged = bridge.spans * _area_of_ring(bridge.rib)
        else:
            summed = converged = _area_of(part.outlines)
        volume = part.breadth * np.array([areas[name].value, summed, converged])
        scale = part.breadth * summed or 1.0
        _compare(ledger, (name, "volume"), f"Volume of {name}", _VOLUME, scale, volume, headline=True)
        weight = volume * part.unit_weight
        _compare(ledger, (name, "weight"), f"Weight of {name}", FORCE, scale * part.unit_weight, weight)
        all_volumes += volume
        all_weights += weight

        drawn_volume = areas[name].value * part.breadth
        volumes[name] = drawn_volume, drawn_volume * part.unit_weight
        if price := bridge.prices.get(name):
            items.append(EstimateItem(name, drawn_volume / unit_volume, price_unit, price))
            costs += price * volume / unit_volume

    for name, kind, values in (("volume", _VOLUME, all_volumes), ("weight", FORCE, all_weights)):
        _, scale, _ = values.tolist()
        _compare(ledger, ("total", name), f"Total {name}", kind, scale, values)
    if items or bridge.items:
        others = sum(item.amount * (item.price or 0.0) for item in bridge.items)
        totals = (costs + others) * (1 + bridge.markup)
        _, scale, _ = totals.tolist()
        _compare(ledger, ("cost",), "Cost", None, scale, totals, headline=True)
    return Estimate(areas, volumes, [*items, *bridge.items])


def _compare(
    ledger: Ledger,
    path: tuple[str, ...],
    label: str,
    kind: Kind | None,
    scale: float,
    values: Array,
    *,
    headline: bool = False,
) -> None:
    drawn, summed, converged = values.tolist()
    ledger.compare(path, label, kind, scale, drawn=drawn, summed=summed, converged=converged, headline=headline)


def _area_of(outlines: Sequence[BaseGeometry]) -> float:
    areas = []
    for outline in outlines:
        if outline.area:
            left, bottom, _, _ = outline.bounds
            area, *_ = moments(edges(outline), (left, bottom))
            areas.append(area)
    return math.fsum(areas)


def _area_of_ring(rib: Rib) -> float:
    """Its depth, integrated along the axis."""
    return float(RunningIntegral(lambda t: rib.depths(t) * rib.axis.speeds(t), rib.knots).total)
