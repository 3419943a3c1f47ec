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
        shares = (*restraint.direction, 0.0) if restraint.direction else (0.0, 0.0, 1.0)
        for name, share in zip(Reaction._fields, shares, strict=True):
            if size is not None and share:
                parts[name] = size if share == 1 else size * share
    return Reaction(**parts)


def compare_reactions(
    ledger: Ledger, frame: Frame, equilibrium: Equilibrium | None, numbers: FrameNumbers, scales: CaseScales
) -> dict[int, Reaction]:
    """With no `equilibrium`, they are computed only."""
    few = len(frame.supports) <= _FEW_SUPPORTS
    reactions = {}
    for support in frame.supports:
        name = frame.joints[support.joint].name
        own = ledger.under("reactions", name)
        summed = Reaction(*numbers.reactions[support.joint])
        drawn = reactions[support.joint] = drawn_reaction(equilibrium, support) if equilibrium else summed
        for part, by_drawing, by_numbers in zip(Reaction._fields, drawn, map(value_of, summed), strict=True):
            kind, scale = (MOMENT, scales.moment) if part == "m" else (FORCE, scales.force)
            own.compare(
                part,
                reaction_label(name, part),
                kind,
                scale,
                drawn=by_drawing,
                summed=by_numbers,
                headline=few,
                can_fail=equilibrium is not None and tidy(max(abs(by_numbers), abs(float(by_drawing))), scale) != 0,
            )
        fx, fy = value_of(summed.fx), value_of(summed.fy)
        own.compare(
            "size",
            size_label(name),
            FORCE,
            scales.force,
            drawn=math.hypot(value_of(drawn.fx), value_of(drawn.fy)),
            summed=math.hypot(fx, fy),
            headline=few and all(legible(part, beside=scales.force) for part in (fx, fy)),
            can_fail=equilibrium is not None and tidy(math.hypot(fx, fy), scales.force) != 0,
        )
    return reactions
