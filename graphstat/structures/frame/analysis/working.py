"""The checks of the working: the closing of the free bodies, the redundants, and their superposition."""

from collections import defaultdict

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction import DrawnCase, FrameConstruction, FrameSuperposition
from graphstat.structures.frame.construction.names import link_spelling, redundant_symbol
from graphstat.structures.frame.model import EndEffect, PinForce, Restraint
from graphstat.structures.frame.model.effects import EFFECTS
from graphstat.structures.frame.numerics import FrameNumbers

_FEW_REDUNDANTS = 6


def compare_closing(ledger: Ledger, drawn: DrawnCase, scales: CaseScales) -> None:
    """A part that was solved by itself closes however it is drawn, so a frame of one part has no such check."""
    if len(drawn.parts) > 1:
        gap = max((part.gap for part in drawn.parts), key=float)
        ledger.compare("closing_error", "Closing error", FORCE, scales.force, drawn=gap, summed=0.0, report=False)


def compare_connections(ledger: Ledger, drawn: DrawnCase, numbers: FrameNumbers, scales: CaseScales) -> None:
    """The size of the whole force at each hinge and cut, as the free bodies letter it."""
    equilibrium = drawn.state.equilibrium
    parts: dict[tuple[int, int], list[tuple[float, float]]] = defaultdict(list)
    for link, size in equilibrium.acting.items():
        effect, on, by, direction = equilibrium.form.links[link]
        if direction and not isinstance(effect, Restraint):
            parts[on, by].append((size.value, _computed(effect, numbers)))
    pairs = [pair for pair in parts.values() if len(pair) == 2]
    by_drawing, summed = np.linalg.norm(np.reshape(pairs, (-1, 2, 2)), axis=1).T
    if by_drawing.any():
        ledger.compare_all("connections", "Forces at hinges and cuts", FORCE, scales.force, by_drawing, summed)


def _computed(effect: EndEffect | PinForce, numbers: FrameNumbers) -> float:
    if isinstance(effect, PinForce):
        return numbers.pin_force(effect)
    return float(numbers.ends[effect.member, effect.side, EFFECTS.index(effect.effect)])


def compare_redundants(
    ledger: Ledger,
    construction: FrameConstruction,
    superposition: FrameSuperposition,
    numbers: FrameNumbers,
    scales: CaseScales,
) -> None:
    form = construction.form
    links = construction.released.redundants
    for number, link in enumerate(links):
        effect = form.links[link].effect
        summed = numbers.restraint_forces[link] if isinstance(effect, Restraint) else _computed(effect, numbers)
        kind, scale = (FORCE, scales.force) if form.lines[link] else (MOMENT, scales.moment)
        drawn = superposition.redundants[link]
        ledger.compare(
            ("redundants", link_spelling(form, link)),
            f"Redundant {redundant_symbol(number)}",
            kind,
            scale,
            drawn=drawn,
            summed=summed,
            headline=len(links) <= _FEW_REDUNDANTS,
            can_fail=bool(tidy(summed, scale) or drawn.value),
        )
    moments = superposition.moments
    drawn_moments = np.array([[end.value for end in ends] for ends in moments.values()])
    if drawn_moments.any():
        summed_moments = numbers.ends[list(moments), :, 2]
        ledger.compare_all("superposed", "Superposed end moments", MOMENT, scales.moment, drawn_moments, summed_moments)
