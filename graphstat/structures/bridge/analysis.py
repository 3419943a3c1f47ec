"""The quantities of a bridge, with those of the walls that it stands on."""

import math
from collections.abc import Collection

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.geometry import Construction
from graphstat.model.problem import Problem
from graphstat.structures.bridge.model import PlacedWall, WholeBridge
from graphstat.structures.rib.arrangement import FurtherPart, MeasuredPart, record_survey
from graphstat.structures.wall import measured_volume, summed_volume

_LEADING = {
    "bridge.total.volume": "Volume of the whole bridge",
    "bridge.ribs.volume": "Volume of the ribs",
    "bridge.deck.volume": "Volume of the deck",
    "bridge.cost": "Estimated cost",
    "bridge.clearances.1.headroom": "Headroom",
}


def solve_bridge(problem: Problem, whole: WholeBridge) -> Solution:
    findings = Findings(problem)
    further = {"supports": lambda: _walls(findings.board, whole.walls.values())} if whole.walls else {}
    return findings.solution(record_survey(findings, whole.bridge, further), leading=_LEADING)


def _walls(board: Construction, walls: Collection[PlacedWall]) -> FurtherPart:
    """Their concrete, without the earth on it or the piles under it. A wall that serves twice is measured once."""
    board.step("Set each abutment and pier under its springings, and measure its concrete block by block.")
    blocks = [block for placed in walls for block in placed.wall.blocks if block.kind != "soil"]
    measured = {block: measured_volume(board, [block]) for block in dict.fromkeys(blocks)}
    summed = {block: summed_volume([block]) for block in measured}
    drawn = MeasuredPart(
        volume=board.total([measured[block] for block in blocks]),
        weight=board.total([measured[block] * abs(block.unit_weight) for block in blocks]),
    )
    volume = math.fsum(summed[block] for block in blocks)
    return FurtherPart(drawn, volume, weight=math.fsum(summed[block] * abs(block.unit_weight) for block in blocks))
