"""The reaction at one end of an arch, for the design of whatever carries it."""

from collections.abc import Mapping

import numpy as np

from graphstat.model.problem import Problem
from graphstat.notation import tidy
from graphstat.structures.rib.analysis.influence import computed, deck, effects
from graphstat.structures.rib.analysis.numbers import Converged
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.numerics.influence import RibUnitLoads


def end_reaction(arch: Problem, end: str, factors: Mapping[str, float], worst: str) -> tuple[float, float, float]:
    """The converged reaction (fx, fy, m) at A or B, under `factors` times the cases and moving loads that they name.

    A moving load stands where it gives the `worst`: the most thrust, weight, sagging or hogging.
    """
    assert isinstance(arch.structure, RibDesign)
    rib = arch.structure.rib
    converged = Converged(rib)
    cases = {case.name: case for case in arch.cases}
    feared = {"thrust": "thrust", "weight": f"reactions.{end}.fy"}.get(worst, f"{end}.M")
    for moving in arch.moving:
        if moving.name in factors:
            places = np.append(np.linspace(0, rib.axis.span, 801), moving.points)
            grid = deck(rib, rib.axis.at_x(places), np.array(converged.cuts))
            line = computed(RibUnitLoads(converged.flexibility(), grid), effects(rib)[feared])
            cases[moving.name] = moving.governing(*line, -1 if worst == "hogging" else 1).on(rib.axis)
    total = np.zeros(3)
    for name, factor in factors.items():
        total += factor * converged.respond(cases[name]).reactions["AB".index(end)]
    fx, fy, m = total.tolist()
    size = float(np.hypot(fx, fy))
    return tidy(fx, size), tidy(fy, size), tidy(m, size * rib.axis.size)
