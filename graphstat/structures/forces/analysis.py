"""Coplanar forces: their resultant and, on supports, their reactions."""

import math
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.constructions.change_of_pole import ChangeOfPole, change_pole
from graphstat.constructions.closing_line import Reactions, reactions
from graphstat.constructions.force_polygon import ForcePolygon, force, force_polygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.geometry import Construction
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.forces.model import ForceSystem
from graphstat.structures.forces.numerics import pin_and_roller

_WORTH_SEARCHING = 24  # forces; with more, the first good pole will do
_LEAD = 0.22  # of the diagram's size: how far along the first force the funicular begins


@dataclass(frozen=True)
class DrawnForces:
    case: Case
    funicular: Funicular
    resultant: Resultant
    reactions: Reactions | None
    change: ChangeOfPole | None
    steps: list[str]


@dataclass(frozen=True)
class ForcesDrawing:
    system: ForceSystem
    cases: list[DrawnForces]


def solve_forces(problem: Problem, system: ForceSystem) -> Solution:
    findings = Findings(problem)
    cases = [_draw(findings.board, system, case) for case in problem.cases]
    for drawn in cases:
        _compare(findings, system, drawn)
    return findings.solution(ForcesDrawing(system, cases))


def _polygon(board: Construction, case: Case) -> ForcePolygon:
    forces = [force(board, (load.x, load.y), load.fx, load.fy, couple=load.m) for load in case.loads]
    return force_polygon(board, forces, figure=f"forces of {case.name}")


def _funicular(
    polygon: ForcePolygon, board: Construction, system: ForceSystem, pole: tuple[float, float]
) -> tuple[Funicular, Reactions | None]:
    if system.pin is None or system.roller is None or system.roller.direction is None:
        first = polygon.forces[0]
        start = board.lay_off(first.point, first.line_of_action, _LEAD * _size(polygon))
        return funicular(board, polygon, pole, through=start), None
    pin, roller = (board.point(s.x, s.y, role="support") for s in (system.pin, system.roller))
    found = reactions(board, polygon, pin, board.line(roller, *system.roller.direction, role="reaction"), pole)
    return found.funicular, found


def _size(polygon: ForcePolygon) -> float:
    return float(np.ptp([tuple(each.point) for each in polygon.forces], axis=0).max()) or 1.0


def _best_pole(system: ForceSystem, case: Case) -> tuple[float, float]:
    """Of the poles that cut well, the one whose funicular is compact and has no string too short to see."""
    scrap = Construction()
    polygon = _polygon(scrap, case)

    def awkwardness(pole: tuple[float, float]) -> float:
        drawn, held = _funicular(polygon, scrap, system, pole)
        corners = [tuple(vertex) for vertex in drawn.vertices]
        if held and held.closing.line:
            corners = [tuple(held.closing.line.start), *corners, held.closing.line.end]
        line = resultant(drawn).line
        everything = [*corners, *(tuple(each.point) for each in polygon.forces), *([tuple(line.start)] if line else [])]
        size = float(np.ptp(everything, axis=0).max()) or 1.0
        shortest = min(map(math.dist, corners, corners[1:]), default=size)
        # A vertex on or behind its force would hide the arrow; a level closing line, the body.
        leads = [
            scrap.measure(f.point, s.end, f.line_of_action).value
            for f, s in zip(polygon.forces, drawn.strings, strict=False)
            if s.end
        ]
        if held and held.closing.line and system.roller:
            leads.append(math.dist(held.closing.line.end, (system.roller.x, system.roller.y)))
        hidden = max(0.0, 1 - max(min(leads, default=size), 0.0) / (0.1 * size))
        return size / _size(polygon) * (1 + 2 * max(0.0, 1 - shortest / (0.15 * size)) + hidden)

    poles = polygon.poles()[: 14 if len(case.loads) <= _WORTH_SEARCHING else 1]
    return min(poles, key=lambda pole: round(awkwardness(pole) * (1 + 0.04 * poles.index(pole)), 6))


def _draw(board: Construction, system: ForceSystem, case: Case) -> DrawnForces:
    earlier = len(board.captions)
    board.step("Lay off the forces end to end, to scale: the force polygon.")
    polygon = _polygon(board, case)
    board.step("Choose a pole and draw its rays. Draw each string parallel to its ray, as far as the next force.")
    drawn, held = _funicular(polygon, board, system, system.pole or _best_pole(system, case))
    board.step("Prolong the first and last strings: the resultant passes through the point where they meet.")
    found = resultant(drawn)
    change = None
    if system.second_pole is not None:
        board.step("Draw the funicular of a second pole. Like strings meet on a parallel to the line of the poles.")
        change = change_pole(drawn, system.second_pole)
    return DrawnForces(case, drawn, found, held, change, board.captions[earlier:])


def _compare(findings: Findings, system: ForceSystem, drawn: DrawnForces) -> None:
    case, board, found = drawn.case, findings.board, drawn.resultant
    places = [(load.x, load.y) for load in case.loads] + [(s.x, s.y) for s in (system.pin, system.roller) if s]
    reach = float(np.abs(places).max()) or 1.0
    size = sum(math.hypot(load.fx, load.fy) + abs(load.m) / reach for load in case.loads) or 1.0
    summed = Loading.of(case.loads).resultant

    ledger = findings.ledger("cases", case.name)

    def add(path: tuple[str, ...], label: str, scale: float, *values: float) -> None:
        ledger.compare(path, label, MOMENT if path[-1] == "m" else FORCE, scale, *values, headline=True)

    add(("resultant", "fx"), "Resultant, x", size, found.fx.value, summed[0])
    add(("resultant", "fy"), "Resultant, y", size, found.fy.value, summed[1])
    add(("resultant", "m"), "Moment about origin", size * reach, found.moment.value, summed[2])
    ledger.put("reduces_to", found.kind)
    if drawn.reactions and system.pin and system.roller:
        sides = (drawn.reactions.at_pin, drawn.reactions.at_roller)
        computed = pin_and_roller(summed, system.pin, system.roller)
        scale = max(size, float(np.abs(computed).max()))
        for support, side, (fx, fy) in zip((system.pin, system.roller), sides, computed, strict=True):
            add(("reactions", support.name, "fx"), f"Reaction {support.name}, x", scale, side.dx, fx)
            add(("reactions", support.name, "fy"), f"Reaction {support.name}, y", scale, side.dy, fy)
            ledger.put(("reactions", support.name, "m"), 0.0)
    if drawn.change and drawn.change.meetings:
        misses = [board.offset(point, drawn.change.polar_axis).value for point in drawn.change.meetings.values()]
        far = max(reach, *(abs(value) for point in drawn.change.meetings.values() for value in point))
        values = max(misses, key=abs), 0.0
        ledger.compare("polar_axis", "Meetings off the polar axis", LENGTH, far, *values, headline=True, report=False)
