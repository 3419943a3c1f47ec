"""One load case of a truss by both routes, compared."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import UnsignedWords
from graphstat.geometry import Measure
from graphstat.model.loads import Case
from graphstat.model.reactions import reaction_label, size_label
from graphstat.notation import NOISE, legible, number, tidy
from graphstat.structures.truss.analysis.working import compare_cut_truss
from graphstat.structures.truss.construction.deck import DeckShares
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.construction.williot import WilliotDiagram
from graphstat.structures.truss.model import Truss, joint_loads
from graphstat.structures.truss.model.cases import XY, imposed_in
from graphstat.structures.truss.numerics import CutTruss, TrussEquations, TrussNumbers, free_stretches, stretches_of
from graphstat.structures.truss.numerics.deck import loads_at_joints

_GREAT_LEVERAGE = 300.0  # bar force over the sum of the loads
_GREAT_MOVEMENT = 0.02  # of the truss's size
FEW_SUPPORTS = 4
_LEVERAGE = (
    "Under {case}, a force is {times} times all the loads together."
    " The truss is very slender or near a critical form, where a small error in its shape matters much."
)
_MOVEMENT = (
    "Joint {joint} moves {percent} % of the size of the truss,"
    " but the method holds for small movements only. Check EA and its unit."
)
_NO_FORCE = (
    "The truss is statically determinate, so what is imposed in the case {case} changes no force."
    " It only moves the joints; give EA to find how far."
)


@dataclass(frozen=True)
class ComparedCase:
    """A case as drawn and as computed. `scale` is the size of its forces, and `leading` has words for the chief."""

    drawn: DrawnTrussCase
    numbers: TrussNumbers
    scale: float
    leading: Mapping[str, str]


def compare_case(
    findings: Findings, drawing: TrussDrawing, equations: TrussEquations, cut: CutTruss | None, case: Case
) -> ComparedCase:
    truss = equations.truss
    drawn = drawing.draw(case)
    loads = loads_at_joints(truss, case)
    imposed = imposed_in(case)
    free = free_stretches(truss, imposed)
    numbers = equations.solve(loads, free, movements=drawn.williot is not None)
    total = sum(math.hypot(*load) for load in loads.values())
    greatest = max(map(abs, numbers.forces))
    if greatest > _GREAT_LEVERAGE * total and not (free and cut):
        times = number(greatest / total, figures=2)
        findings.warnings.append(_LEVERAGE.format(case=case.words, times=times))
    if free and not drawn.williot:
        findings.warnings.append(_NO_FORCE.format(case=case.name))

    ledger = findings.ledger("cases", case.name)
    scale = max(total, greatest, drawn.least_scale) or 1.0
    if drawn.deck:
        _compare_deck_loads(ledger, truss, drawn.deck, loads, scale)
    if imposed.temperatures or imposed.movements:
        _compare_free_stretches(ledger, drawn.free, free, truss)
    has_reactions = bool(loads) or len(truss.restraints) > 3
    _compare_reactions(ledger, truss, drawn.diagram, numbers, scale, can_fail=has_reactions)
    extremes = extreme_bars(truss, numbers.forces, scale)
    _compare_bars(ledger, truss, drawn.diagram, numbers.forces, scale, headlines=extremes)
    if cut and drawn.superposed and (loads or free):
        compare_cut_truss(ledger, drawn.superposed, cut, loads, free)
    if drawn.williot:
        ledger = findings.ledger("cases", case.name, "deflections", topic=f"deflections.{case.name}")
        # A stretch gives a scale even where no joint moves.
        stretches = stretches_of(truss, numbers.forces, free)
        stretch = max(greatest * max(truss.flexibilities), *map(abs, [*stretches, *free.values()]))
        _compare_stretches(ledger, drawn.stretches, stretches, stretch)
        _compare_movements(ledger, truss, imposed.movements, drawn.williot, numbers.movements, stretch)
    return ComparedCase(drawn, numbers, scale, _leading_bars(truss, case.name, numbers.forces, extremes))


def solve_determinate(ledger: Ledger, truss: Truss, case: Case) -> tuple[TrussDrawing, TrussNumbers]:
    """A stiff truss with no redundant, as part of another structure. The `ledger` takes the report of its case."""
    findings = ledger.findings
    drawing = TrussDrawing(FormDiagram(findings.board, truss), redundants=(), units=findings.problem.units)
    diagram = drawing.draw(case).diagram
    numbers = TrussEquations(truss).solve(joint_loads(case))
    scale = max(map(abs, numbers.forces))
    _compare_reactions(ledger, truss, diagram, numbers, scale)
    _compare_bars(ledger, truss, diagram, numbers.forces, scale, headlines=extreme_bars(truss, numbers.forces, scale))
    return drawing, numbers


def extreme_bars(truss: Truss, forces: Sequence[float], scale: float) -> tuple[int, int]:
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


def _compare_deck_loads(ledger: Ledger, truss: Truss, deck: DeckShares, loads: Mapping[int, XY], scale: float) -> None:
    """The size of the whole load at each joint of the deck."""
    for joint in truss.deck:
        if joint in deck.loads:
            name = truss.joints[joint].name
            drawn = deck.loads[joint].size
            summed = math.hypot(*loads.get(joint, (0.0, 0.0)))
            ledger.compare(("loads", name, "size"), f"Load at {name}", FORCE, scale, drawn=drawn, summed=summed)
            for part, value in zip(("fx", "fy"), loads.get(joint, (0.0, 0.0)), strict=True):
                ledger.put(("loads", name, part), tidy(value, scale))


def _compare_free_stretches(
    ledger: Ledger, drawn: Mapping[int, Measure], summed: Mapping[int, float], truss: Truss
) -> None:
    by_drawing = np.array([drawn[link].value for link in summed])
    by_numbers = np.array(list(summed.values()))
    scale = max(float(np.abs(by_numbers).max()), NOISE * truss.size)
    ledger.compare_all("free_stretches", "Free stretches", LENGTH, scale, by_drawing, by_numbers)


def _compare_reactions(
    ledger: Ledger, truss: Truss, diagram: MethodOfJoints, numbers: TrussNumbers, scale: float, *, can_fail: bool = True
) -> None:
    """They cannot fail where no load acts and statics can find them, since they are then zero however drawn."""
    few = len(truss.supports) <= FEW_SUPPORTS
    for joint, links in truss.supports.items():
        name = truss.joints[joint].name
        own = ledger.under("reactions", name)
        drawn = diagram.reaction(joint)
        summed = numbers.reactions[joint]
        ways = [(truss.links[k].ux, truss.links[k].uy) for k in links]
        for axis, part in enumerate(("fx", "fy")):
            if any(way[axis] for way in ways):
                label = reaction_label(name, part)
                own.compare(
                    part, label, FORCE, scale, drawn=drawn[axis], summed=summed[axis], headline=few, can_fail=can_fail
                )
            else:
                own.put(part, 0.0)
        own.put("m", 0.0)
        is_inclined = all(legible(part, beside=scale) for part in summed)
        drawn_size = math.hypot(*(part.value for part in drawn))
        size = math.hypot(*summed)
        own.compare(
            "size",
            size_label(name),
            FORCE,
            scale,
            drawn=drawn_size,
            summed=size,
            headline=few and is_inclined,
            can_fail=can_fail,
        )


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


def _compare_stretches(ledger: Ledger, drawn: Mapping[int, Measure], summed: Sequence[float], scale: float) -> None:
    by_drawing = np.array([stretch.value for stretch in drawn.values()])
    by_numbers = np.array([summed[link] for link in drawn])
    ledger.compare_all("stretches", "Stretches", LENGTH, scale, by_drawing, by_numbers)


def _compare_movements(
    ledger: Ledger,
    truss: Truss,
    moved_supports: Collection[int],
    williot: WilliotDiagram,
    movements: Sequence[XY],
    stretch: float,
) -> None:
    sizes = [math.hypot(dx, dy) for dx, dy in movements]
    scale = max(*sizes, stretch) or 1.0
    farthest = max(range(len(sizes)), key=lambda k: round(sizes[k] / scale, 9))
    shown = {farthest, *list(truss.supports)[:FEW_SUPPORTS]}
    unit = ledger.findings.problem.units.fine
    still = williot.route.still_joints(truss).difference(moved_supports)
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
