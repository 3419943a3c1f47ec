"""Coplanar forces by both routes: their resultant and, on supports, their reactions."""

import math
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution
from graphstat.constructions.change_of_pole import ChangeOfPole
from graphstat.constructions.closing_line import Reactions
from graphstat.constructions.resultant import Resultant
from graphstat.geometry import Construction, Measure
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_label
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.forces.construction.poles import clearest_pole
from graphstat.structures.forces.construction.reduction import Reduction, lay_off_forces, reduce_forces
from graphstat.structures.forces.model import ForceSystem, PinAndRoller
from graphstat.structures.forces.numerics import pin_and_roller

_LEADING = {
    "cases.{case}.reactions.{support}.fx": "Horizontal reaction at {support}",
    "cases.{case}.reactions.{support}.fy": "Vertical reaction at {support}",
    "cases.{case}.resultant.fx": "Horizontal part of the resultant",
    "cases.{case}.resultant.fy": "Vertical part of the resultant",
    "cases.{case}.resultant.m": "Moment of the loads about the origin",
}


@dataclass(frozen=True)
class DrawnForces:
    """The construction of one case, and the captions of its steps."""

    case: Case
    found: Reduction
    steps: list[str]


@dataclass(frozen=True)
class ForcesDrawing:
    """What the plates and the board need of a solution."""

    system: ForceSystem
    cases: list[DrawnForces]


def solve_forces(problem: Problem, system: ForceSystem) -> Solution:
    findings = Findings(problem)
    cases = [_draw(findings.board, system, case) for case in problem.cases]
    for drawn in cases:
        _compare(findings.ledger("cases", drawn.case.name), system, drawn.case, drawn.found)
    return findings.solution(ForcesDrawing(system, cases), leading=_LEADING)


def _draw(board: Construction, system: ForceSystem, case: Case) -> DrawnForces:
    earlier = len(board.captions)
    polygon = lay_off_forces(board, case)
    pole = system.pole or clearest_pole(system.supports, case)
    found = reduce_forces(board, polygon, system.supports, pole, system.second_pole)
    return DrawnForces(case, found, board.captions[earlier:])


def _compare(ledger: Ledger, system: ForceSystem, case: Case, found: Reduction) -> None:
    # The lengths and the forces of this case are judged against these.
    reach = float(np.abs(system.places(case)).max()) or 1.0
    size = sum(math.hypot(load.fx, load.fy) + abs(load.m) / reach for load in case.loads) or 1.0

    summed = Loading.of(case.loads).resultant
    _compare_resultant(ledger.under("resultant"), found.resultant, summed, size=size, reach=reach)
    ledger.put("reduces_to", found.resultant.kind)
    if system.supports and found.reactions:
        _compare_reactions(ledger.under("reactions"), system.supports, found.reactions, summed, size)
    if found.change and found.misses:
        _check_polar_axis(ledger, found.change, found.misses, reach)


def _compare_resultant(ledger: Ledger, drawn: Resultant, summed: Array, *, size: float, reach: float) -> None:
    fx, fy, moment = summed
    ledger.compare("fx", "Resultant, x", FORCE, size, drawn=drawn.fx, summed=fx, headline=True)
    ledger.compare("fy", "Resultant, y", FORCE, size, drawn=drawn.fy, summed=fy, headline=True)
    ledger.compare("m", "Moment about origin", MOMENT, size * reach, drawn=drawn.moment, summed=moment, headline=True)


def _compare_reactions(ledger: Ledger, supports: PinAndRoller, drawn: Reactions, resultant: Array, size: float) -> None:
    summed = pin_and_roller(resultant, supports)
    scale = max(size, float(np.abs(summed).max()))
    for support, side, (fx, fy) in zip(supports, (drawn.at_pin, drawn.at_roller), summed, strict=True):
        own = ledger.under(support.name)
        own.compare("fx", reaction_label(support.name, "fx"), FORCE, scale, drawn=side.dx, summed=fx, headline=True)
        own.compare("fy", reaction_label(support.name, "fy"), FORCE, scale, drawn=side.dy, summed=fy, headline=True)
        own.put("m", 0.0)


def _check_polar_axis(ledger: Ledger, change: ChangeOfPole, misses: list[Measure], reach: float) -> None:
    """By the theorem, no meeting of matching strings lies off it."""
    meetings = change.meetings.values()
    worst = max(misses, key=lambda miss: abs(miss.value))
    farthest = max(abs(coordinate) for point in meetings for coordinate in point)
    scale = max(reach, farthest)
    label = "Meetings off the polar axis"
    ledger.compare("polar_axis", label, LENGTH, scale, drawn=worst, summed=0.0, headline=True, report=False)
