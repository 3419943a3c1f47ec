"""Fairhurst's coefficients for a fixed arch on the cosh curve, computed for any m and n.

Bending alone counts, so they hold for any span l and rise r. Ordinates 1 to 9 are tenths of the
half span.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from graphstat.model.curves import Catenary, Parabola
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.structures.rib.analysis.routes import Converged
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import M_COLUMN
from graphstat.structures.rib.model.loads import DepthLoad
from graphstat.structures.rib.model.profiles import ProfileByLaw
from graphstat.structures.rib.model.tables import FairhurstLaw
from graphstat.structures.rib.numerics.influence import RibUnitLoads

_ORDINATES = [*"9876543210", *(f"{tenth}′" for tenth in range(1, 10))]  # from A to B
_CUTS = {"crown": 0.5, "quarter": 0.25, "springing": 0.0}


def coefficients(rib: Rib, law: FairhurstLaw) -> dict[str, Any]:
    """The tables for one law, worked on a rib of this span and rise.

    For a load P, the thrust is P l / 10 r times its coefficient, and each moment P l / 100.
    """
    m = law.m
    span = rib.axis.span
    _, rise = rib.axis.point(_CUTS["crown"])
    axis = Catenary(span, rise, 0.0, m) if m > 1 else Parabola(span, rise, 0.0)
    bending_alone = ProfileByLaw(law="taleb", n=law.n)
    converged = Converged(replace(rib, axis=axis, profile=bending_alone, table=None, modulus=1.0))

    positions = np.arange(1, 20) / 20
    every_load = np.arange(len(positions))
    loads = RibUnitLoads(converged.flexibility(), positions)
    thrusts = loads.thrusts * 10 * rise / span
    columns = {"H": _by_ordinate(thrusts)}
    lane = {}
    for name, cut in _CUTS.items():
        moments = loads.sections(cut, every_load, positions < cut)[:, M_COLUMN] * 100 / span
        columns[name] = _by_ordinate(moments)
        lane[name] = _lane(moments, thrusts)

    from_crown = np.arange(10, -1, -1) / 20
    _, heights = axis.points(from_crown).T
    _, slopes = axis.velocities(from_crown).T
    dead = converged.respond(Case("", distributed=(DepthLoad(1.0, m),)))
    _, dead_reaction, _ = dead.at_a.tolist()
    warmed = converged.respond(Case("", strain=1.0))
    crown_moment = float(warmed.at_station(_CUTS["crown"])[M_COLUMN])
    temperature = {"H": warmed.thrust * rise**2, "crown": crown_moment * rise}
    return {
        "m": m,
        "n": law.n,
        **columns,
        "height": _by_tenth(heights / rise),
        "slope": _by_tenth(slopes / rise + 0.0),  # never −0
        "dead": {"H": dead.thrust * 10 * rise / span**2, "R": dead_reaction / span},
        "temperature": temperature,
        "integrals": _integrals(law, thrust=temperature["H"], crown_moment=temperature["crown"]),
        "lane": lane,
    }


def _integrals(law: FairhurstLaw, *, thrust: float, crown_moment: float) -> dict[str, float]:
    """Fairhurst writes the coefficients for temperature as (m − 1)² f3 / f5 and −(m − 1) f4 / f5."""
    mean_weight = 1 - (1 - law.n) / 3
    return {
        "f3": mean_weight,
        "f4": -(law.m - 1) * mean_weight * crown_moment / thrust,
        "f5": (law.m - 1) ** 2 * mean_weight / thrust,
    }


def _lane(moments: Array, thrusts: Array) -> dict[str, float]:
    """The greatest M at a cut, in w l² / 100, and its H, in w l² / 10 r, from the coefficients for a point load.

    Half the lane load is part of the dead load, so w/2 is added where M sags and taken off elsewhere.
    Fairhurst gathers it at his ordinates, a twentieth of the span apart.
    """
    shares = np.sign(moments) / 2 / 20
    return {"M": float(shares @ moments), "H": float(shares @ thrusts)}


def _by_ordinate(values: Array) -> dict[str, float]:
    return dict(zip(_ORDINATES, values.tolist(), strict=True))


def _by_tenth(values: Array) -> dict[str, float]:
    return {str(tenth): value for tenth, value in enumerate(values.tolist())}
