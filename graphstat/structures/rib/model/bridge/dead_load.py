"""The weight of a span, as loads on one of its ribs."""

import numpy as np

from graphstat.model.axis import distinct
from graphstat.model.loads import DistributedLoad, LineLoad, PointLoad
from graphstat.structures.rib.model.bridge.prisms import PrismReach
from graphstat.structures.rib.model.bridge.span import BridgeSpan
from graphstat.structures.rib.model.loads import Fill, SelfWeight

Weights = list[tuple[float, float]]  # each an x and a weight


def dead_loads(span: BridgeSpan) -> tuple[list[PointLoad], list[DistributedLoad]]:
    """The ribs share everything equally."""
    section = span.rib.section
    gross_over_area = span.rib_width * (section.depth or 0.0) / (section.area or 1.0)
    distributed: list[DistributedLoad] = [SelfWeight(span.deck.unit_weight * gross_over_area)]
    if span.fill is not None:
        distributed.append(_fill(span, span.fill))

    per_length = _floor_per_length(span)
    weights = _floor_beams(span)
    if span.posts.places:
        weights = _on_posts(span, per_length, weights)
    else:
        distributed.append(LineLoad(start=0.0, end=span.rib.axis.span, first=per_length, last=per_length))
    weights += [(member.outline.centroid.x, member.weight / span.ribs) for member in span.bracing_prisms]
    return _on_the_axis(span, weights), distributed


def _fill(span: BridgeSpan, unit_weight: float) -> Fill:
    """A load of fill is as wide as the rib, so its unit weight makes up the rib's share of the fill and its walls."""
    walls = 2 * span.spandrel_wall
    across_the_bridge = unit_weight * (span.deck.width - walls) + span.deck.unit_weight * walls
    return Fill(across_the_bridge / span.ribs / (span.rib.section.width or 1.0), level=span.soffit)


def _floor_per_length(span: BridgeSpan) -> float:
    """All that runs the length of the span. The tie hangs from the rib, as the deck does."""
    length = PrismReach(0.0, span.rib.axis.span)
    solids = [*span.deck.prisms(span.road, length), *span.stringer_prisms(length), *span.tie_prisms]
    return sum(solid.weight for solid in solids) / length.end / span.ribs


def _floor_beams(span: BridgeSpan) -> Weights:
    beams = span.floor_beams
    weight = span.deck.unit_weight * beams.size * beams.depth * beams.length / span.ribs
    return [(x, weight) for x in beams.places if 0 <= x <= span.rib.axis.span]


def _on_posts(span: BridgeSpan, per_length: float, floor_beams: Weights) -> Weights:
    """Each post's weight, with the floor half way to its neighbours. The end lengths go to the supports."""
    length = span.rib.axis.span
    xs = distinct([0.0, length], [x for x in span.posts.places if 0 <= x <= length])
    half_way = (xs[:-1] + xs[1:]) / 2
    weights = per_length * np.diff(np.concatenate([[0.0], half_way, [length]]))
    for k, x in enumerate(xs.tolist()):
        if post := span.post_prisms.get(x):
            weights[k] += post.weight / span.ribs
    # A floor beam between two posts is shared by the lever.
    for x, weight in floor_beams:
        after = max(int(np.searchsorted(xs, x)), 1)
        share = (x - xs[after - 1]) / (xs[after] - xs[after - 1])
        weights[after] += share * weight
        weights[after - 1] += (1 - share) * weight
    return list(zip(xs.tolist(), weights.tolist(), strict=True))


def _on_the_axis(span: BridgeSpan, weights: Weights) -> list[PointLoad]:
    axis = span.rib.axis
    loads = []
    for x, weight in weights:
        position = axis.position(x)
        loads.append(PointLoad(*axis.point(position), fy=-weight, position=position))
    return loads
