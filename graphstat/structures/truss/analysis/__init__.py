"""Both routes for the truss, compared."""

import math
from collections.abc import Sequence

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution, UnsignedWords
from graphstat.model.problem import Problem
from graphstat.model.reactions import reaction_label
from graphstat.notation import number
from graphstat.structures.truss.analysis.long_names import marked
from graphstat.structures.truss.analysis.redundants import choose_redundants
from graphstat.structures.truss.analysis.stability import refuse_mechanism
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.construction.williot import WilliotDiagram
from graphstat.structures.truss.model import Truss, joint_loads
from graphstat.structures.truss.numerics import TrussEquations, TrussNumbers

_GREAT_LEVERAGE = 300.0  # bar force over the sum of the loads
_GREAT_MOVEMENT = 0.02  # of the truss's size
_FEW_SUPPORTS = 4
_LEADING = {
    "cases.{case}.reactions.{joint}.fy": "Vertical reaction at {joint}",
    "cases.{case}.reactions.{joint}.fx": "Horizontal reaction at {joint}",
    "cases.{case}.deflections.{joint}.dy": "Vertical movement of joint {joint}",
    "cases.{case}.deflections.{joint}.dx": "Horizontal movement of joint {joint}",
}
_ALIKE = "The truss is redundant, so its forces depend on EA. All bars are taken to be alike."
_LEVERAGE = (
    "Under {case}, a force is {times} times all the loads together."
    " The truss is very slender or near a critical form, where a small error in its shape matters much."
)
_MOVEMENT = (
    "Joint {joint} moves {percent} % of the size of the truss,"
    " but the method holds for small movements only. Check EA and its unit."
)


def solve_truss(problem: Problem, truss: Truss) -> Solution:
    equations = TrussEquations(truss)
    refuse_mechanism(truss, equations)
    redundants = choose_redundants(truss, equations)
    findings = Findings(problem)
    drawing = TrussDrawing(FormDiagram(findings.board, marked(truss)), redundants, problem.units)
    findings.ledger("truss").put("redundancy", truss.redundancy)
    if truss.redundancy and truss.stiffnesses is None:
        findings.warnings.append(_ALIKE)

    leading: dict[str, str] = {}
    for case in problem.cases:
        drawn = drawing.draw(case)
        loads = joint_loads(case)
        numbers = equations.solve(loads)
        total = sum(math.hypot(*load) for load in loads.values())
        greatest = max(map(abs, numbers.forces))
        if greatest > _GREAT_LEVERAGE * total:
            times = number(greatest / total, figures=2)
            findings.warnings.append(_LEVERAGE.format(case=case.words, times=times))

        ledger = findings.ledger("cases", case.name)
        scale = max(total, greatest) or 1.0
        _compare_reactions(ledger, truss, drawn.diagram, numbers, scale)
        extremes = _extreme_bars(truss, numbers.forces, scale)
        _compare_bars(ledger, truss, drawn.diagram, numbers.forces, scale, headlines=extremes)
        leading |= _leading_bars(truss, case.name, numbers.forces, extremes)
        if drawn.williot:
            ledger = findings.ledger("cases", case.name, "deflections", topic=f"deflections.{case.name}")
            _compare_movements(ledger, truss, drawn.williot, numbers.movements, greatest)
    return findings.solution(drawing, leading=leading | _LEADING)


def _extreme_bars(truss: Truss, forces: Sequence[float], scale: float) -> tuple[int, int]:
    """The bars with the greatest force and the least. Of two that are alike, the first is taken."""
    shares = [round(force / scale, 9) for force in forces[: len(truss.bars)]]
    return shares.index(max(shares)), shares.index(min(shares))


def _leading_bars(truss: Truss, case: str, forces: Sequence[float], extremes: tuple[int, int]) -> dict[str, str]:
    """Words for the most heavily loaded tie and strut, if the truss has them."""
    greatest, least = extremes
    leading = {}
    if forces[greatest] > 0:
        tie = truss.bars[greatest].name
        leading[f"cases.{case}.bars.{tie}"] = f"Greatest tension, in bar {tie}"
    if forces[least] < 0:
        strut = truss.bars[least].name
        leading[f"cases.{case}.bars.{strut}"] = UnsignedWords(f"Greatest compression, in bar {strut}")
    return leading


def _compare_reactions(
    ledger: Ledger, truss: Truss, diagram: MethodOfJoints, numbers: TrussNumbers, scale: float
) -> None:
    few = len(truss.supports) <= _FEW_SUPPORTS
    for joint in truss.supports:
        name = truss.joints[joint].name
        for part, drawn, summed in zip(("fx", "fy"), diagram.reaction(joint), numbers.reactions[joint], strict=True):
            path = ("reactions", name, part)
            ledger.compare(path, reaction_label(name, part), FORCE, scale, drawn=drawn, summed=summed, headline=few)
        ledger.put(("reactions", name, "m"), 0.0)


def _compare_bars(
    ledger: Ledger,
    truss: Truss,
    diagram: MethodOfJoints,
    forces: Sequence[float],
    scale: float,
    headlines: Sequence[int],
) -> None:
    for k, bar in enumerate(truss.bars):
        path = ("bars", bar.name)
        drawn = diagram.forces[k]
        ledger.compare(path, f"Bar {bar.name}", FORCE, scale, drawn=drawn, summed=forces[k], headline=k in headlines)
    if diagram.gaps:
        gap = max((each.size.value for each in diagram.gaps), key=abs)
        ledger.compare(
            "closing_error", "Closing error", FORCE, scale, drawn=gap, summed=0.0, headline=True, report=False
        )


def _compare_movements(
    ledger: Ledger, truss: Truss, williot: WilliotDiagram, movements: Sequence[tuple[float, float]], force: float
) -> None:
    """`force` is the greatest, whose stretch gives a scale even where no joint moves."""
    sizes = [math.hypot(dx, dy) for dx, dy in movements]
    scale = max(*sizes, force * max(truss.flexibilities)) or 1.0
    farthest = max(range(len(sizes)), key=lambda k: round(sizes[k] / scale, 9))
    shown = {farthest, *list(truss.supports)[:_FEW_SUPPORTS]}
    unit = ledger.findings.problem.units.fine
    for k, joint in enumerate(truss.joints):
        for axis, drawn, summed in zip("xy", williot.movements[k], movements[k], strict=True):
            path = (joint.name, f"d{axis}")
            label = f"Joint {joint.name}, {axis}"
            ledger.compare(path, label, LENGTH, scale, drawn=drawn, summed=summed, headline=k in shown, unit=unit)
    if sizes[farthest] > _GREAT_MOVEMENT * truss.size:
        percent = number(100 * sizes[farthest] / truss.size, figures=2)
        ledger.findings.warnings.append(_MOVEMENT.format(joint=truss.joints[farthest].name, percent=percent))
