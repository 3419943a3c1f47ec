"""The weight of a block, measured from its outline or from its plans."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from graphstat.constructions.outlines import measure_area
from graphstat.geometry import Construction, Measure
from graphstat.structures.wall.model import Block

_PRISMOIDAL_RULE = {0.0: 1 / 6, 0.5: 4 / 6, 1.0: 1 / 6}  # by the height of a plan, its share of the lift


class PlacedWeight(NamedTuple):
    """A weight, and the point at which it acts."""

    weight: float
    x: float
    y: float


def weighed(block: Block) -> Iterator[PlacedWeight]:
    """Weights that together are the block's. The prismoidal rule is exact for a lift, whose faces are plane."""
    if block.is_prism:
        centroid = block.shape.centroid
        yield PlacedWeight(block.density * block.shape.area, centroid.x, centroid.y)
        return
    for lift in block.lifts:
        height = lift.top - lift.bottom
        for up, share in _PRISMOIDAL_RULE.items():
            plan = lift.plan(up)
            if plan.area:
                weight = block.unit_weight * plan.area * share * height
                yield PlacedWeight(weight, plan.centroid.x, lift.bottom + up * height)


def measured_volume(board: Construction, blocks: Iterable[Block]) -> Measure:
    """The concrete of some blocks: the solids less the voids."""
    volumes = [
        _volume(board, block) * (-1.0 if block.kind == "void" else 1.0) for block in blocks if block.kind != "soil"
    ]
    return board.total(volumes)


def _volume(board: Construction, block: Block) -> Measure:
    if block.is_prism:
        return measure_area(board, block.shape) * block.form.whole_length
    parts = []
    for lift in block.lifts:
        height = lift.top - lift.bottom
        for up, share in _PRISMOIDAL_RULE.items():
            parts.append(measure_area(board, lift.plan(up)) * share * height)
    return board.total(parts)
