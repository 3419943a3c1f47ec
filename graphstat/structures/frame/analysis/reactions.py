"""The reactions of one case, by both routes."""

import math

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.geometry.elements import value_of
from graphstat.model.reactions import reaction_label, size_label
from graphstat.notation import legible, tidy
from graphstat.structures.frame.analysis.results import Reaction
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction.equilibrium import Equilibrium
from graphstat.structures.frame.model import Frame, FrameSupport
from graphstat.structures.frame.numerics import FrameNumbers

_FEW_SUPPORTS = 4


def drawn_reaction(equilibrium: Equilibrium, support: FrameSupport) -> Reaction:
    form = equilibrium.form
    parts: dict[str, Measure | float] = dict.fromkeys(Reaction._fields, 0.0)
    for restraint in support.restraints:
        size = equilibrium.sizes.get(form.parts.link_of[restraint])
        if size is not None:
            for name, share in restraint.shares.items():
                parts[name] = size if share == 1 else size * share
    return Reaction(**parts)


def compare_reactions(
    ledger: Ledger,
    frame: Frame,
    equilibrium: Equilibrium | None,
    numbers: FrameNumbers,
    scales: CaseScales,
) -> dict[int, Reaction]:
    """With no `equilibrium`, they are computed only."""
    headline = len(frame.supports) <= _FEW_SUPPORTS
    reactions = {}
    for support in frame.supports:
        summed = Reaction(*numbers.reactions[support.joint])
        drawn = drawn_reaction(equilibrium, support) if equilibrium else None
        name = frame.joints[support.joint].name
        _compare_reaction(ledger.under("reactions", name), name, drawn, summed, scales, headline=headline)
        reactions[support.joint] = drawn or summed
    return reactions


def _compare_reaction(
    ledger: Ledger,
    name: str,
    drawn: Reaction | None,
    summed: Reaction,
    scales: CaseScales,
    *,
    headline: bool,
) -> None:
    """Each part, and the size of the whole force."""
    shown = drawn or summed
    for part, by_drawing, by_numbers in zip(Reaction._fields, shown, summed, strict=True):
        kind, scale = (MOMENT, scales.moment) if part == "m" else (FORCE, scales.force)
        is_zero = tidy(max(abs(float(by_numbers)), abs(float(by_drawing))), scale) == 0
        ledger.compare(
            part,
            reaction_label(name, part),
            kind,
            scale,
            drawn=by_drawing,
            summed=by_numbers,
            headline=headline,
            can_fail=drawn is not None and not is_zero,
        )
    fx, fy = value_of(summed.fx), value_of(summed.fy)
    is_inclined = all(legible(part, beside=scales.force) for part in (fx, fy))
    ledger.compare(
        "size",
        size_label(name),
        FORCE,
        scales.force,
        drawn=math.hypot(value_of(shown.fx), value_of(shown.fy)),
        summed=math.hypot(fx, fy),
        headline=headline and is_inclined,
        can_fail=drawn is not None and tidy(math.hypot(fx, fy), scales.force) != 0,
    )
