"""The checks of the working: the closing of the free bodies, the redundants, and their superposition."""

from collections import defaultdict

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction import DrawnCase, FrameConstruction, FrameSuperposition
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import link_spelling, redundant_symbol
from graphstat.structures.frame.model import PinForce, Restraint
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
    links = equilibrium.form.links
    between_nodes = defaultdict(list)
    for k in equilibrium.acting:
        if links[k].direction and not isinstance(links[k].effect, Restraint):
            between_nodes[links[k].on, links[k].by].append(k)
    pairs = [pair for pair in between_nodes.values() if len(pair) == 2]
    if not pairs:
        return
    drawn_parts = [[equilibrium.acting[k].value for k in pair] for pair in pairs]
    summed_parts = [[_computed(equilibrium.form, k, numbers) for k in pair] for pair in pairs]
    by_drawing = np.linalg.norm(drawn_parts, axis=1)
    summed = np.linalg.norm(summed_parts, axis=1)
    if by_drawing.any():
        label = "Forces at hinges and cuts"
        ledger.compare_all("connections", label, FORCE, scales.force, by_drawing, summed)


def _computed(form: FrameForm, link: int, numbers: FrameNumbers) -> float:
    """The force in a link, by the numerical route."""
    effect = form.links[link].effect
    if isinstance(effect, Restraint):
        return float(numbers.restraint_forces[link])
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
        summed = _computed(form, link, numbers)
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
    _compare_superposed(ledger, superposition, numbers, scales)


def _compare_superposed(
    ledger: Ledger, superposition: FrameSuperposition, numbers: FrameNumbers, scales: CaseScales
) -> None:
    members = list(superposition.moments)
    drawn = np.array([[start.value, end.value] for start, end in superposition.moments.values()])
    if drawn.any():
        summed = numbers.ends[members, :, EFFECTS.index("M")]
        label = "Superposed end moments"
        ledger.compare_all("superposed", label, MOMENT, scales.moment, drawn, summed)
