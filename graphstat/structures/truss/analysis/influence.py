"""The influence lines of a truss, drawn against computed, and the choice of those that its sheets show."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.traffic import compare_divides
from graphstat.model.quadrature import Array
from graphstat.numerics.traffic import sign_changes
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.construction.influence import TrussInfluenceLines
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.effects import TrussEffect
from graphstat.structures.truss.numerics import TrussEquations

_DOWNWARD_UNIT = (0.0, -1.0)
_CLEAR_CHANGE = 0.02  # of a line's greatest ordinate: less on the other side of the base line is hardly seen


@dataclass(frozen=True)
class ComparedLines:
    """The influence line of each of the `effects`, `drawn` and `summed`. The sheets have those that are `shown`."""

    effects: Sequence[TrussEffect]
    drawn: TrussInfluenceLines
    summed: Mapping[TrussEffect, Array]
    shown: Sequence[TrussEffect]


def compare_influence_lines(
    findings: Findings, statics: TrussDrawing, equations: TrussEquations, effects: Sequence[TrussEffect]
) -> ComparedLines:
    truss = equations.truss
    drawn = TrussInfluenceLines(statics, _example_joint(truss))
    forces = np.array([equations.solve({joint: _DOWNWARD_UNIT}).forces for joint in truss.deck])
    scale = float(np.abs(forces).max())
    summed = {effect: tidied(effect.share * forces[:, effect.link], scale) for effect in effects}

    shown = _lines_to_show(findings.problem.sheet.influence, summed, statics.redundants)
    for effect in shown:
        drawn.plot(effect)

    lines = ComparedLines(effects, drawn, summed, shown)
    for effect in effects:
        _compare_line(findings.ledger("influence", *effect.path, topic="influence"), truss, lines, effect, scale)
    _compare_reactions(findings.ledger("influence"), drawn, forces, scale)
    return lines


def _compare_line(ledger: Ledger, truss: Truss, lines: ComparedLines, effect: TrussEffect, scale: float) -> None:
    x = lines.drawn.x
    ordinates = lines.drawn.ordinates(effect)
    summed = lines.summed[effect]
    ledger.put("x", (truss.origin.x + x).tolist())
    ledger.put("y", summed.tolist())
    ledger.put("divides", [truss.origin.x + divide for divide in sign_changes(x, summed)])
    drawn = np.array([ordinate.value for ordinate in ordinates])
    ledger.compare_all("line", f"Influence line for {effect.words}", RATIO, scale, drawn, summed)
    is_shown = effect in lines.shown
    if is_shown:
        heights = lines.drawn.heights(effect)
        compare_divides(
            ledger, effect.words, x, drawn=heights, summed=summed, scale=scale, origin=truss.origin, known=truss.deck_x
        )

    # One ordinate has a check of its own only if it is on a sheet, or is printed.
    peak = highest(np.abs(summed), scale)
    for k, joint in enumerate(truss.deck):
        path = ("at", truss.joints[joint].name)
        if is_shown or ledger.printed(path):
            label = f"Line for {effect.words} under {lines.drawn.truss.joints[joint].name}"
            ledger.compare(
                path, label, RATIO, scale, drawn=ordinates[k], summed=summed[k], headline=k == peak, report=False
            )


def _compare_reactions(ledger: Ledger, drawn: TrussInfluenceLines, summed: Array, scale: float) -> None:
    """The size of each reaction in each diagram. The other forces there are ordinates, and are compared as such."""
    supports = drawn.truss.supports.values()
    by_drawing = [
        math.hypot(*(diagram.forces[link].value for link in links))
        for diagram in drawn.diagrams.values()
        for links in supports
    ]
    by_numbers = [math.hypot(*forces[links]) for forces in summed for links in supports]
    label = "Reactions to a unit load"
    ledger.compare_all("unit_reactions", label, RATIO, scale, np.array(by_drawing), np.array(by_numbers))


def _example_joint(truss: Truss) -> int:
    """The free joint of the deck that is nearest to a third of the way along, where a load strains most bars."""
    third = (2 * truss.deck_x[0] + truss.deck_x[-1]) / 3

    def remoteness(joint: int) -> tuple[bool, float]:
        return joint in truss.supports, round(abs(truss.joints[joint].x - third) / truss.size, 9)

    return min(truss.deck, key=remoteness)


def _lines_to_show(
    asked: Sequence[str] | None, lines: Mapping[TrussEffect, Array], redundants: Sequence[int]
) -> list[TrussEffect]:
    """Those that the file asks for. Or else the chief tie and strut, two bars that reverse, and a spare reaction."""
    if asked is not None:
        by_name = {effect.name: effect for effect in lines}
        return [by_name[name] for name in dict.fromkeys(asked)]

    bars = [effect for effect in lines if effect.is_of_a_bar]
    shown = [bars[k] for k in telling_lines(np.array([lines[bar] for bar in bars]))]
    reactions = [effect for effect in lines if not effect.is_of_a_bar and lines[effect].any()]
    spare = [reaction for reaction in reactions if reaction.link in redundants]
    # A deck that rests only on supports strains no bar.
    return [*spare[:1], *shown] or reactions[:1]


def telling_lines(ordinates: Array) -> list[int]:
    """Of some lines, a row to each: the lowest, the highest, and the widest and most even of those that change sign."""
    size = float(np.abs(ordinates).max())
    pulls = ordinates.max(axis=1)
    pushes = -ordinates.min(axis=1)
    lesser = np.minimum(pulls, pushes)
    changes_sign = lesser > _CLEAR_CHANGE * np.maximum(pulls, pushes)
    merits = [pushes, pulls, changes_sign * (pulls + pushes), changes_sign * lesser]
    return list(dict.fromkeys(highest(merit, size) for merit in merits if merit.max() > 0))
