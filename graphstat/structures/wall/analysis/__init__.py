"""A wall, abutment or pier: every case drawn, computed and compared."""

from dataclasses import dataclass

from graphstat.analysis.checks import RATIO
from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.analysis.bearings import bearing_load
from graphstat.structures.wall.analysis.comparison import Comparison, compare_earth
from graphstat.structures.wall.analysis.drawing import DrawnWall, draw_wall
from graphstat.structures.wall.construction.poncelet import Poncelet, poncelet
from graphstat.structures.wall.model import Wall


@dataclass(frozen=True)
class WallDrawing:
    """`verdicts` say in words how each case stands."""

    wall: Wall
    poncelet: Poncelet | None
    coefficient: float
    steps: list[str]
    cases: list[DrawnWall]
    verdicts: dict[str, list[str]]


def solve_wall(problem: Problem, wall: Wall) -> Solution:
    findings, soil, back = Findings(problem), wall.soil, wall.back(wall.base)
    board, wedge, coefficient = findings.board, None, None
    if soil and back:
        wedge = None if soil.fluid else poncelet(board, back, soil, wall.obliquity)
        coefficient = wedge.coefficient if wedge else board.number(soil.fluid or 0.0) / soil.unit_weight
    steps, arches = board.captions[1:], [(bearing_load(bearing), bearing.cases) for bearing in wall.bearings]
    cases = [
        draw_wall(
            board, wall, case, [*(load for load, names in arches if case.name in names), *case.loads], coefficient
        )
        for case in problem.cases
    ]
    if coefficient is not None:
        ledger = findings.ledger("wall", "earth")
        if wedge:
            ledger.compare(
                "coefficient", "Coefficient K", RATIO, 1.0, coefficient.value, exact.coefficient(wall), headline=True
            )
        compare_earth(ledger, wall, cases[0], cases[0].joints[-1], "")
    verdicts = {
        drawn.case.name: Comparison(findings.ledger("wall", "cases", drawn.case.name), wall, drawn).record(
            f"Case {drawn.case.name}"
        )
        for drawn in cases
    }
    return findings.solution(
        WallDrawing(wall, wedge, coefficient.value if coefficient else 0.0, steps, cases, verdicts)
    )
