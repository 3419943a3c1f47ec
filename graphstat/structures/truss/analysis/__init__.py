"""Both routes for the truss."""

import math
from collections.abc import Sequence

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.notation import number
from graphstat.structures.truss.analysis.drawing import DrawnCase, TrussDrawing
from graphstat.structures.truss.analysis.marks import marked
from graphstat.structures.truss.analysis.stability import choose_redundants, refuse_mechanism
from graphstat.structures.truss.construction.frame import Frame
from graphstat.structures.truss.construction.williot import Williot
from graphstat.structures.truss.model import Truss, joint_loads
from graphstat.structures.truss.numerics import TrussEquations

_GREAT_LEVERAGE = 300.0  # bar force over the sum of the loads
_GREAT_MOVEMENT = 0.02  # of the truss's size


def solve_truss(problem: Problem, truss: Truss) -> Solution:
    equations, findings = TrussEquations(truss), Findings(problem)
    refuse_mechanism(truss, equations)
    drawing = TrussDrawing(Frame(findings.board, marked(truss)), choose_redundants(truss, equations), problem.units)
    findings.ledger("truss").put("redundancy", truss.redundancy)
    if truss.redundancy and truss.stiffnesses is None:
        findings.warnings.append("The truss is redundant, so its forces depend on EA. All bars are taken to be alike.")
    for case in problem.cases:
        drawn, loads = drawing.draw(case), joint_loads(case)
        forces, movements = equations.solve(loads)
        total, greatest = sum(math.hypot(*load) for load in loads.values()), max(map(abs, forces))
        if greatest > _GREAT_LEVERAGE * total:
            findings.warnings.append(
                f"Under {case.words}, a force is {number(greatest / total, figures=2)} times all the loads together."
                " The truss is very slender or near a critical form, where a small error in its shape matters much."
            )
        _compare_forces(findings.ledger("cases", case.name), truss, drawn, forces, max(total, greatest) or 1.0)
        if drawn.williot and movements:
            ledger = findings.ledger("cases", case.name, "deflections", topic=f"deflections.{case.name}")
            _compare_movements(ledger, truss, drawn.williot, movements, greatest)
    return findings.solution(drawing)


def _compare_forces(ledger: Ledger, truss: Truss, drawn: DrawnCase, forces: Sequence[float], scale: float) -> None:
    found, bars = drawn.diagram.forces, range(len(truss.bars))
    for joint, own in truss.supports.items():
        name = truss.joints[joint].name
        for axis, parts in (("x", {k: truss.links[k].ux for k in own}), ("y", {k: truss.links[k].uy for k in own})):
            measured = drawn.diagram.board.weigh(*(each for k, part in parts.items() for each in (found[k], part)))
            values = measured.value, sum(forces[k] * part for k, part in parts.items())
            label, few = f"Reaction {name}, {axis}", len(truss.supports) <= 4
            ledger.compare(("reactions", name, f"f{axis}"), label, FORCE, scale, *values, headline=few)
        ledger.put(("reactions", name, "m"), 0.0)
    extremes = {pick(bars, key=lambda k: round(forces[k] / scale, 9)) for pick in (max, min)}
    for k, bar in enumerate(truss.bars):
        values = found[k].value, forces[k]
        ledger.compare(("bars", bar.name), f"Bar {bar.name}", FORCE, scale, *values, headline=k in extremes)
    if drawn.diagram.gaps:
        gap = max((each.size.value for each in drawn.diagram.gaps), key=abs)
        ledger.compare("closing_error", "Closing error", FORCE, scale, gap, 0.0, headline=True, report=False)


def _compare_movements(ledger: Ledger, truss: Truss, drawn: Williot, movements: Sequence[float], force: float) -> None:
    sizes = [math.hypot(dx, dy) for dx, dy in zip(movements[::2], movements[1::2], strict=True)]
    scale = max(*sizes, force * max(truss.flexibilities)) or 1.0
    farthest = max(range(len(sizes)), key=lambda k: round(sizes[k] / scale, 9))
    unit, shown = ledger.findings.problem.units.fine, {farthest, *list(truss.supports)[:4]}
    for k, (joint, measured) in enumerate(zip(truss.joints, drawn.movements, strict=True)):
        for axis, measure, computed in zip("xy", measured, movements[2 * k : 2 * k + 2], strict=True):
            label, headline, values = f"Joint {joint.name}, {axis}", k in shown, (measure.value, computed)
            ledger.compare((joint.name, f"d{axis}"), label, LENGTH, scale, *values, headline=headline, unit=unit)
    if sizes[farthest] > _GREAT_MOVEMENT * truss.size:
        ledger.findings.warnings.append(
            f"Joint {truss.joints[farthest].name} moves {number(100 * sizes[farthest] / truss.size, figures=2)} % of"
            " the size of the truss, but the method holds for small movements only. Check EA and its unit."
        )
