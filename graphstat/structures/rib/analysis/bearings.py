"""The reaction at one end of an arch, for the design of whatever carries it."""

from collections.abc import Mapping

import numpy as np

from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.traffic import Moving
from graphstat.notation import tidy
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.rib.analysis.routes import Converged
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model.effects import ENDS, load_positions, rib_effects
from graphstat.structures.rib.numerics.influence import RibUnitLoads

_PARTS = 800  # of the span, on which a moving load is tried


def end_reaction(arch: Problem, end: str, factors: Mapping[str, float], worst: str) -> tuple[float, float, float]:
    """The converged reaction (fx, fy, m) at the end A or B.

    factors: on the cases and moving loads that they name.
    worst: what a moving load is placed to give the most of: thrust, weight, sagging or hogging.
    """
    assert isinstance(arch.structure, RibDesign)
    rib = arch.structure.rib
    converged = Converged(rib)
    cases = {case.name: case for case in arch.cases}
    for moving in arch.moving:
        if moving.name in factors:
            cases[moving.name] = _worst_placed(converged, moving, end, worst)

    total = np.zeros(3)
    for name, factor in factors.items():
        total += factor * converged.respond(cases[name]).reactions[ENDS.index(end)]
    fx, fy, m = total.tolist()
    size = float(np.hypot(fx, fy))
    return tidy(fx, size), tidy(fy, size), tidy(m, size * rib.axis.size)


def _worst_placed(converged: Converged, moving: Moving, end: str, worst: str) -> Case:
    rib = converged.rib
    name, sign = {
        "thrust": ("thrust", 1),
        "weight": (f"reactions.{end}.fy", 1),
        "sagging": (f"{end}.M", 1),
        "hogging": (f"{end}.M", -1),
    }[worst]
    places = np.append(np.linspace(0, rib.axis.span, _PARTS + 1), moving.points)
    positions = load_positions(rib, rib.axis.at_x(places), np.array(converged.table_positions))
    x, y = RibUnitLoads(converged.flexibility(), positions).line(rib_effects(rib)[name])
    return worst_placement(moving, x, y, sign).on(rib.axis)
