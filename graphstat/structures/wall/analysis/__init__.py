"""A wall, abutment or pier: every case drawn, computed and compared."""

from dataclasses import dataclass

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.wall.analysis.bearings import bearing_load
from graphstat.structures.wall.analysis.comparison import WallComparison
from graphstat.structures.wall.analysis.earth import compare_coefficient, compare_earth, compare_pressures
from graphstat.structures.wall.construction.poncelet import Poncelet, earth_coefficient
from graphstat.structures.wall.construction.stability import DrawnWall, draw_wall
from graphstat.structures.wall.model import Wall

_LEADING = {
    "wall.cases.{case}.pressure.left": "Pressure under the left edge",
    "wall.cases.{case}.pressure.right": "Pressure under the right edge",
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
    """

    wall: Wall
    poncelet: Poncelet | None
    steps: list[str]
    cases: list[DrawnWall]
    verdicts: dict[str, list[str]]


def solve_wall(problem: Problem, wall: Wall) -> Solution:
    findings = Findings(problem)
    board = findings.board
    coefficient, wedge = earth_coefficient(board, wall)
    wedge_steps = board.captions[1:]

    arches = [(bearing, bearing_load(bearing)) for bearing in wall.bearings]
    cases = []
    for case in problem.cases:
        from_arches = [load for bearing, load in arches if case.name in bearing.cases]
        cases.append(draw_wall(board, wall, case, [*from_arches, *case.loads], coefficient))

    earth = findings.ledger("wall", "earth")
    if wedge:
        compare_coefficient(earth, wall, wedge)
    compare_pressures(earth, wall, cases[0])
    thrust = f"Thrust of the {wall.soil.name}" if wall.soil else ""
    compare_earth(earth, wall, cases[0], cases[0].base, thrust)

    verdicts = {}
    for drawn in cases:
        name = drawn.case.name
        comparison = WallComparison(findings.ledger("wall", "cases", name), wall, drawn)
        verdicts[name] = comparison.record(f"Case {name}")

    drawing = WallDrawing(wall, wedge, wedge_steps, cases, verdicts)
    return findings.solution(drawing, leading={"wall.earth.thrust": thrust} | _LEADING)
