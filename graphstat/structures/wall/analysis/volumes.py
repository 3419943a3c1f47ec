"""The concrete of a wall, block by block, measured against summed."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.model.units import Kind
from graphstat.structures.wall.construction.weights import measured_volume
from graphstat.structures.wall.model import Block, Wall
from graphstat.structures.wall.numerics import volume_and_moment

_VOLUME = Kind(length=3)


@dataclass(frozen=True)
class ConcreteVolumes:
    """As they were measured. That of a void is negative."""

    by_block: list[tuple[Block, Measure]]
    whole: Measure


def summed_volume(blocks: Iterable[Block]) -> float:
    """The concrete of some blocks: the solids less the voids."""
    senses = {"solid": 1.0, "void": -1.0, "soil": 0.0}
    return math.fsum(senses[block.kind] * volume_and_moment(lift)[0] for block in blocks for lift in block.lifts)


def compare_volumes(ledger: Ledger, wall: Wall) -> ConcreteVolumes:
    board = ledger.findings.board
    board.step(
        "Measure the concrete of each block. Where its ends are shaped, take each part between two levels: "
        "its mean area is a sixth of its lowest plan, its highest, and four times that halfway up."
    )
    scale = summed_volume(block for block in wall.blocks if block.kind == "solid")
    concrete = [block for block in wall.blocks if block.kind != "soil"]
    drawn = [measured_volume(board, [block]) for block in concrete]
    summed = [summed_volume([block]) for block in concrete]
    for k, block in enumerate(concrete):
        path = ("blocks", str(k + 1), "volume")
        ledger.compare(path, f"Volume of {block.name}", _VOLUME, scale, drawn=drawn[k], summed=summed[k], report=False)
    ledger.put("blocks", [{"name": block.name, "volume": summed[k]} for k, block in enumerate(concrete)])
    whole = board.total(drawn)
    ledger.compare("volume", "Volume of concrete", _VOLUME, scale, drawn=whole, summed=math.fsum(summed), headline=True)
    return ConcreteVolumes(list(zip(concrete, drawn, strict=True)), whole)
