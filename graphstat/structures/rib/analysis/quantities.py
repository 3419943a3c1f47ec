"""The volumes, weights, cost and clearances of a bridge, measured from its drawing against computed."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from shapely.geometry.base import BaseGeometry

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.model.outlines import edges
from graphstat.model.quadrature import Array, RunningIntegral
from graphstat.model.units import Kind
from graphstat.notation import amount
from graphstat.numerics.polygons import moments
from graphstat.structures.rib.construction import openings
from graphstat.structures.rib.construction.areas import MeasuredPart, measure_parts
from graphstat.structures.rib.construction.openings import DrawnHeadroom, DrawnOpening
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import PARTS, Bridge
from graphstat.structures.rib.model.bridge.estimate import EstimateItem
from graphstat.structures.rib.model.bridge.prisms import Prisms
from graphstat.structures.rib.model.bridge.span import BridgeSpan
from graphstat.structures.rib.numerics.openings import clear_span_and_rise, headroom

_VOLUME = Kind(3)
_MOST_HEADLINED = 6  # spans
_COUNTED = ("posts", "floor_beams", "bracing")


@dataclass(frozen=True)
class FurtherPart:
    """Solids that are not prisms of the bridge, as they were measured, and as they were computed."""

    measured: MeasuredPart
    volume: float
    weight: float


@dataclass(frozen=True)
class BridgeSurvey:
    """All that was measured from the drawing of a bridge.

    counts: how many members there are, of those parts that have many.
    items: the priced lines.
    openings: by the place of its span in the bridge. A rib that is repeated has one the first time.
    headrooms: one for each clearance.
    """

    parts: dict[str, MeasuredPart] = field(default_factory=dict)
    counts: dict[str, int] = field(default_factory=dict)
    items: list[EstimateItem] = field(default_factory=list)
    openings: dict[int, DrawnOpening] = field(default_factory=dict)
    headrooms: list[DrawnHeadroom] = field(default_factory=list)


def part_words(name: str) -> str:
    return name.replace("_", " ")


def record_survey(
    findings: Findings, bridge: Bridge, measure_further: Mapping[str, Callable[[], FurtherPart]] = {}
) -> BridgeSurvey:
    """Whatever `measure_further` measures is added to the part of its name."""
    board = findings.board
    ledger = findings.ledger(bridge.table)
    measured = measure_parts(board, bridge)
    further = {name: measure() for name, measure in measure_further.items()}
    for name, part in further.items():
        both = [measured[name], part.measured] if name in measured else [part.measured]
        measured[name] = MeasuredPart(*(board.total(each) for each in zip(*both, strict=True)))
    measured = {name: measured[name] for name in PARTS if name in measured}

    volumes = {}
    weights = {}
    for name, drawn in measured.items():
        volumes[name], weights[name] = _by_all_routes(bridge, name, drawn, further.get(name))
        _compare(ledger, (name, "volume"), f"Volume of {part_words(name)}", _VOLUME, volumes[name], headline=True)
        _compare(ledger, (name, "weight"), f"Weight of {part_words(name)}", FORCE, weights[name])
    _compare(
        ledger, ("total", "volume"), "Total volume", _VOLUME, np.sum(list(volumes.values()), axis=0), headline=True
    )
    _compare(ledger, ("total", "weight"), "Total weight", FORCE, np.sum(list(weights.values()), axis=0))

    counts = {name: sum(len(solid.reaches) for solid in bridge.parts[name]) for name in _COUNTED if name in measured}
    for name, count in counts.items():
        ledger.put((name, "count"), count)
    items = _record_cost(ledger, bridge, volumes)
    of_site = findings.ledger(bridge.table, topic=f"{bridge.table}.site")
    return BridgeSurvey(measured, counts, items, _record_openings(of_site, bridge), _record_headrooms(of_site, bridge))


def _by_all_routes(bridge: Bridge, name: str, drawn: MeasuredPart, further: FurtherPart | None) -> tuple[Array, Array]:
    """The volume of a part, and its weight. Each is drawn, summed and converged, as are the other arrays here."""
    volume, weight = _summed(bridge.parts.get(name, []))
    if further:
        volume += further.volume
        weight += further.weight
    converged_volume, converged_weight = volume, weight
    if name == "ribs":
        spans = [placed.span for placed in bridge.spans]
        rings = {span: _area_of_ring(span.rib) for span in dict.fromkeys(spans)}
        converged_volume = math.fsum(rings[span] * span.ribs * span.rib_width for span in spans)
        converged_weight = converged_volume * bridge.deck.unit_weight
    volumes = np.array([drawn.volume.value, volume, converged_volume])
    return volumes, np.array([drawn.weight.value, weight, converged_weight])


def _summed(solids: Sequence[Prisms]) -> tuple[float, float]:
    outlines = {id(solid.outline): solid.outline for solid in solids}
    areas = {identity: _area_of(outline) for identity, outline in outlines.items()}
    volumes = [areas[id(solid.outline)] * solid.breadth for solid in solids]
    weights = [volume * solid.unit_weight for volume, solid in zip(volumes, solids, strict=True)]
    return math.fsum(volumes), math.fsum(weights)


def _area_of(outline: BaseGeometry) -> float:
    if not outline.area:
        return 0.0
    left, bottom, _, _ = outline.bounds
    area, *_ = moments(edges(outline), (left, bottom))
    return area


def _area_of_ring(rib: Rib) -> float:
    """Its depth, integrated along the axis."""
    return float(RunningIntegral(lambda t: rib.depths(t) * rib.axis.speeds(t), rib.knots).total)


def _record_cost(ledger: Ledger, bridge: Bridge, volumes: Mapping[str, Array]) -> list[EstimateItem]:
    prices = bridge.prices
    items = []
    costs = np.zeros(3)
    for name, volume in volumes.items():
        if price := prices.of_parts.get(name):
            drawn, _, _ = volume.tolist()
            items.append(EstimateItem(part_words(name), drawn / prices.unit_volume, prices.unit, price))
            costs += price * volume / prices.unit_volume
    if items or prices.items:
        others = sum(item.amount * (item.price or 0.0) for item in prices.items)
        _compare(ledger, ("cost",), "Cost", None, (costs + others) * (1 + prices.markup), headline=True)
    return [*items, *prices.items]


def _compare(
    ledger: Ledger, path: tuple[str, ...], label: str, kind: Kind | None, values: Array, *, headline: bool = False
) -> None:
    drawn, summed, converged = values.tolist()
    scale = summed or 1.0
    ledger.compare(path, label, kind, scale, drawn=drawn, summed=summed, converged=converged, headline=headline)


def _has_opening(span: BridgeSpan) -> bool:
    """A tie closes it, and a straight rib has none."""
    axis = span.rib.axis
    _, crown = axis.point(axis.crown)
    return span.rib.tie is None and not axis.straight and crown > axis.end[1] / 2


def _record_openings(ledger: Ledger, bridge: Bridge) -> dict[int, DrawnOpening]:
    board = ledger.findings.board
    spans = [placed.span for placed in bridge.spans]
    ribs = [span.rib for span in spans]
    unlike = [k for k, span in enumerate(spans) if ribs.index(span.rib) == k and _has_opening(span)]
    if unlike:
        board.step(openings.OPENING_STEP)
    drawn = {k: openings.measure_opening(board, bridge.spans[k]) for k in unlike}
    for k, opening in drawn.items():
        rib = ribs[k]
        clear_span, clear_rise = clear_span_and_rise(rib)
        of_span = ledger.under("spans", str(k + 1))
        which = f" {k + 1}" if len(unlike) > 1 else ""
        compare = partial(of_span.compare, kind=LENGTH, scale=rib.axis.size, headline=len(unlike) <= _MOST_HEADLINED)
        compare("clear_span", f"Clear span{which}", drawn=opening.span, summed=clear_span)
        compare("clear_rise", f"Clear rise{which}", drawn=opening.rise, summed=clear_rise)
    return drawn


def _record_headrooms(ledger: Ledger, bridge: Bridge) -> list[DrawnHeadroom]:
    findings = ledger.findings
    unit = findings.problem.units.length
    if bridge.site.clearances:
        findings.board.step(openings.HEADROOM_STEP)
    headrooms = []
    for count, clearance in enumerate(bridge.site.clearances, start=1):
        drawn = openings.measure_headroom(findings.board, bridge, clearance)
        computed = headroom(bridge, clearance)
        path = ("clearances", str(count), "headroom")
        label = f"Headroom, {clearance.name}"
        scale = bridge.road - clearance.level
        ledger.compare(path, label, LENGTH, scale, drawn=drawn.height, summed=computed, headline=True)
        if clearance.height and computed < clearance.height * (1 - 1e-9):
            findings.warnings.append(
                f"The headroom over “{clearance.name}” is {amount(computed, unit)}, "
                f"which is less than the {amount(clearance.height, unit)} that it needs."
            )
        headrooms.append(drawn)
    return headrooms
