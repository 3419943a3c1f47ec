"""A wall, abutment or pier: every case drawn, computed and compared."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.reinforcement import Schedule, schedule_bars
from graphstat.structures.wall.analysis.across import DrawnAcross, solve_across
from graphstat.structures.wall.analysis.bearings import arch_loads, loads_along, report_arches
from graphstat.structures.wall.analysis.comparison import WallComparison
from graphstat.structures.wall.analysis.earth import compare_coefficient, compare_earth, compare_pressures
from graphstat.structures.wall.analysis.piles import DrawnPiles, solve_piles
from graphstat.structures.wall.analysis.volumes import ConcreteVolumes, compare_volumes
from graphstat.structures.wall.construction.poncelet import Poncelet, earth_coefficient
from graphstat.structures.wall.construction.stability import DrawnWall, draw_wall
from graphstat.structures.wall.model import Wall

if TYPE_CHECKING:
    from graphstat.structures.wall.analysis.stem import StemDesign

_LEADING = {
    "wall.cases.{case}.pressure.left": "Pressure under the left edge",
    "wall.cases.{case}.pressure.right": "Pressure under the right edge",
    "wall.cases.{case}.together.pressure.greatest": "Greatest pressure under a corner",
    "wall.cases.{case}.piles.greatest": "Greatest load on a pile",
    "wall.cases.{case}.overturning.{edge}": "Factor against overturning about the {edge} edge",
    "wall.cases.{case}.sliding": "Factor against sliding",
    "wall.cases.{case}.stem.M": "Moment at the foot of the stem",
    "wall.cases.{case}.V": "Vertical force on the base",
    "wall.cases.{case}.H": "Horizontal force on the base",
}


@dataclass(frozen=True)
class WallDrawing:
    """All that was drawn for a wall.

    steps: the captions of Poncelet's construction.
    verdicts: how each case stands, in words.
    across: by name, the cases that load it across the bridge.
    """

    wall: Wall
    poncelet: Poncelet | None
    steps: list[str]
    cases: list[DrawnWall]
    verdicts: dict[str, list[str]]
    across: dict[str, DrawnAcross]
    piles: DrawnPiles | None
    volumes: ConcreteVolumes | None
    bars: Schedule | None
    stem: "StemDesign | None" = None


def solve_wall(problem: Problem, wall: Wall) -> Solution:
    findings = Findings(problem)
    board = findings.board
    coefficient, wedge = earth_coefficient(board, wall)
    wedge_steps = board.captions[1:]

    arches = arch_loads(wall)
    cases = [draw_wall(board, wall, case, loads_along(wall, case, arches), coefficient) for case in problem.cases]

    earth = findings.ledger("wall", "earth")
    if wedge:
        compare_coefficient(earth, wall, wedge)
    compare_pressures(earth, wall, cases[0])
    thrust = f"Thrust of the {wall.soil.name}" if wall.soil else ""
    compare_earth(earth, wall, cases[0], cases[0].base, thrust)

    verdicts = {}
    comparisons = []
    for drawn in cases:
        name = drawn.case.name
        comparisons.append(WallComparison(findings.ledger("wall", "cases", name), wall, drawn))
        verdicts[name] = comparisons[-1].record(f"Case {name}")
        report_arches(comparisons[-1].ledger, drawn.case, arches)

    across = solve_across(problem, wall, comparisons)
    piles = solve_piles(findings, wall, comparisons, across) if wall.piling else None
    volumes = compare_volumes(findings.ledger("wall", "concrete"), wall) if wall.views else None
    bars = schedule_bars(findings.ledger("wall", "bars"), [each.bar for each in wall.bars]) if wall.bars else None

    leading = {"wall.earth.thrust": thrust} | _LEADING
    stem = None
    if wall.reinforcement:
        from graphstat.structures.wall.analysis.stem import design_stem

        stem = design_stem(findings, wall, cases, coefficient)
        leading |= stem.design.leading

    drawing = WallDrawing(wall, wedge, wedge_steps, cases, verdicts, across, piles, volumes, bars, stem)
    return findings.solution(drawing, leading=leading)
