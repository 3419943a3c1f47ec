"""The checks of the working: the closing of the free bodies, the redundants, and their superposition."""

import math
from collections import defaultdict

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction import DrawnCase, FrameConstruction, FrameSuperposition
from graphstat.structures.frame.construction.names import link_spelling, redundant_symbol
from graphstat.structures.frame.model import Restraint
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
    parts: dict[tuple[int, int], list[float]] = defaultdict(list)
    for link, size in equilibrium.acting.items():
        effect = equilibrium.form.links[link].effect
        if not isinstance(effect, Restraint) and effect.effect != "M":
            parts[effect.member, effect.side].append(size.value)
    ends = [end for end, forces in parts.items() if len(forces) == 2]
    by_drawing = np.array([math.hypot(*parts[end]) for end in ends])
    if by_drawing.any():
        summed = np.array([math.hypot(*numbers.ends[member, side, :2]) for member, side in ends])
        ledger.compare_all("connections", "Forces at hinges and cuts", FORCE, scales.force, by_drawing, summed)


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
        if isinstance(effect, Restraint):
            summed = numbers.restraint_forces[link]
        else:
            summed = float(numbers.ends[effect.member, effect.side, EFFECTS.index(effect.effect)])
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
