"""The force that an arch puts on its abutment or pier, from the arch's own problem."""

import numpy as np

from graphstat.analysis.rib.influence import computed, deck, effects
from graphstat.analysis.rib.numbers import Converged
from graphstat.model.loads import PointLoad
from graphstat.model.rib import Rib
from graphstat.model.wall import Bearing
from graphstat.notation import tidy
from graphstat.numerics.rib.influence import UnitLoads


def bearing_load(bearing: Bearing) -> PointLoad:
    """From converged reactions. A moving load stands where it gives the most of what the bearing fears."""
    arch, end, rib = bearing.arch, bearing.support, bearing.arch.structure
    assert isinstance(rib, Rib)
    converged, cases, total = Converged(rib), {case.name: case for case in arch.cases}, np.zeros(3)
    for moving in (each for each in arch.moving if each.name in bearing.factors):
        name = {"thrust": "thrust", "weight": f"reactions.{end}.fy"}.get(bearing.worst, f"{end}.M")
        grid = deck(
            rib, rib.axis.at_x(np.append(np.linspace(0, rib.axis.span, 801), moving.points)), np.array(converged.cuts)
        )
        line = computed(UnitLoads(converged.flexibility(), grid), effects(rib)[name])
        cases[moving.name] = moving.governing(*line, -1 if bearing.worst == "hogging" else 1).on(rib.axis)
    for name, factor in bearing.factors.items():
        total += factor * converged.respond(cases[name]).reactions["AB".index(end)]
    (force, length), size = bearing.units, float(np.hypot(*total[:2]))
    fx, fy, m = (
        -bearing.ribs * force * tidy(part, scale) + 0.0
        for part, scale in zip(total.tolist(), (size, size, size * rib.axis.size), strict=True)
    )
    return PointLoad(*bearing.at, fx, fy, m * length, name=bearing.name)
