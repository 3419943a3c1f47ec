"""Both routes for the truss, compared."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution, UnsignedWords
from graphstat.geometry import Measure
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.reactions import reaction_label, size_label
from graphstat.notation import legible, number
from graphstat.structures.truss.analysis.long_names import marked
from graphstat.structures.truss.analysis.redundants import choose_redundants
from graphstat.structures.truss.analysis.stability import refuse_mechanism
from graphstat.structures.truss.analysis.working import compare_cut_truss, compare_unit_diagrams
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.construction.williot import WilliotDiagram
from graphstat.structures.truss.model import Truss, joint_loads
from graphstat.structures.truss.numerics import CutTruss, TrussEquations, TrussNumbers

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
    cut = CutTruss(truss, redundants) if redundants else None
    if cut and drawing.unit_diagrams:
        compare_unit_diagrams(findings.ledger("truss"), drawing.unit_diagrams, cut)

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
        if cut and drawn.superposed and loads:
            compare_cut_truss(ledger, drawn.superposed, cut, cut.under_loads(loads))
        if drawn.williot:
            ledger = findings.ledger("cases", case.name, "deflections", topic=f"deflections.{case.name}")
            _compare_stretches(ledger, truss, drawn.stretches, numbers.forces, scale)
            _compare_movements(ledger, truss, drawn.williot, numbers.movements, greatest)
    return findings.solution(drawing, leading=leading | _LEADING)


def solve_determinate(ledger: Ledger, truss: Truss, case: Case) -> tuple[TrussDrawing, TrussNumbers]:
    """A stiff truss with no redundant, as part of another structure. The `ledger` takes the report of its case."""
    findings = ledger.findings
    drawing = TrussDrawing(FormDiagram(findings.board, truss), redundants=(), units=findings.problem.units)
    diagram = drawing.draw(case).diagram
    numbers = TrussEquations(truss).solve(joint_loads(case))
    scale = max(map(abs, numbers.forces))
    _compare_reactions(ledger, truss, diagram, numbers, scale)
    _compare_bars(ledger, truss, diagram, numbers.forces, scale, headlines=_extreme_bars(truss, numbers.forces, scale))
    return drawing, numbers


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
    for joint, links in truss.supports.items():
        name = truss.joints[joint].name
        own = ledger.under("reactions", name)
        drawn = diagram.reaction(joint)
        summed = numbers.reactions[joint]
        ways = [(truss.links[k].ux, truss.links[k].uy) for k in links]
        for axis, part in enumerate(("fx", "fy")):
            if any(way[axis] for way in ways):
                label = reaction_label(name, part)
                own.compare(part, label, FORCE, scale, drawn=drawn[axis], summed=summed[axis], headline=few)
            else:
                own.put(part, 0.0)
        own.put("m", 0.0)
        is_inclined = all(legible(part, beside=scale) for part in summed)
        drawn_size = math.hypot(*(part.value for part in drawn))
        size = math.hypot(*summed)
        own.compare("size", size_label(name), FORCE, scale, drawn=drawn_size, summed=size, headline=few and is_inclined)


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


def _compare_stretches(
    ledger: Ledger, truss: Truss, stretches: Sequence[Measure], forces: Sequence[float], greatest_force: float
) -> None:
    drawn = np.array([stretch.value for stretch in stretches])
    summed = np.array(forces[: len(truss.bars)]) * truss.flexibilities
    ledger.compare_all("stretches", "Stretches", LENGTH, greatest_force * max(truss.flexibilities), drawn, summed)


def _compare_movements(
    ledger: Ledger, truss: Truss, williot: WilliotDiagram, movements: Sequence[tuple[float, float]], force: float
) -> None:
    """`force` is the greatest, whose stretch gives a scale even where no joint moves."""
    sizes = [math.hypot(dx, dy) for dx, dy in movements]
    scale = max(*sizes, force * max(truss.flexibilities)) or 1.0
    farthest = max(range(len(sizes)), key=lambda k: round(sizes[k] / scale, 9))
    shown = {farthest, *list(truss.supports)[:_FEW_SUPPORTS]}
    unit = ledger.findings.problem.units.fine
    still = williot.route.still_joints(truss)
    for k, joint in enumerate(truss.joints):
        for axis, drawn, summed in zip("xy", williot.movements[k], movements[k], strict=True):
            path = (joint.name, f"d{axis}")
            label = f"Joint {joint.name}, {axis}"
            if k in still:
                ledger.put(path, 0.0)
            else:
                ledger.compare(path, label, LENGTH, scale, drawn=drawn, summed=summed, headline=k in shown, unit=unit)
    measured = math.hypot(*(part.value for part in williot.movements[farthest]))
    ledger.compare(
        "greatest", "Greatest movement", LENGTH, scale, drawn=measured, summed=sizes[farthest], unit=unit, report=False
    )
    if sizes[farthest] > _GREAT_MOVEMENT * truss.size:
        percent = number(100 * sizes[farthest] / truss.size, figures=2)
        ledger.findings.warnings.append(_MOVEMENT.format(joint=truss.joints[farthest].name, percent=percent))
