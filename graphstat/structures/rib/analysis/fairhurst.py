"""Fairhurst's coefficients for a fixed arch on the cosh curve, computed for its own m and n.

Bending alone counts, so they hold for any span l and rise r. Ordinates 1 to 9 are tenths of the
half span.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from graphstat.model.curves import Catenary, Parabola
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.structures.rib.analysis.routes import Converged
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import M_COLUMN
from graphstat.structures.rib.model.loads import DepthLoad
from graphstat.structures.rib.model.profiles import ProfileByLaw, RibSection
from graphstat.structures.rib.numerics.influence import RibUnitLoads

_ORDINATES = [*"9876543210", *(f"{tenth}′" for tenth in range(1, 10))]  # from A to B
_CUTS = {"crown": 0.5, "quarter": 0.25, "springing": 0.0}


def coefficients(rib: Rib) -> dict[str, Any] | None:
    """The table, or None for a rib that it does not cover.

    For a load P, the thrust is P l / 10 r times its coefficient, and each moment P l / 100.
    """
    axis = rib.axis
    profile = rib.profile
    if not isinstance(axis, Catenary | Parabola) or axis.level or rib.supports is not Supports.FIXED:
        return None
    if not isinstance(profile, ProfileByLaw) or profile.law != "taleb":
        return None
    m = axis.m if isinstance(axis, Catenary) else 1.0
    span = axis.width
    rise = axis.height
    bending_alone = replace(profile, section=RibSection())
    converged = Converged(replace(rib, profile=bending_alone, table=None, modulus=1.0))

    positions = np.arange(1, 20) / 20
    every_load = np.arange(len(positions))
    loads = RibUnitLoads(converged.flexibility(), positions)
    columns = {"H": _by_ordinate(loads.thrusts * 10 * rise / span)}
    for name, cut in _CUTS.items():
        moments = loads.sections(cut, every_load, positions < cut)[:, M_COLUMN]
        columns[name] = _by_ordinate(moments * 100 / span)

    from_crown = np.arange(10, -1, -1) / 20
    _, heights = axis.points(from_crown).T
    _, slopes = axis.velocities(from_crown).T
    dead = converged.respond(Case("", distributed=(DepthLoad(1.0, m),)))
    _, dead_reaction, _ = dead.at_a.tolist()
    warmed = converged.respond(Case("", strain=1.0))
    crown_moment = float(warmed.at_station(_CUTS["crown"])[M_COLUMN])
    return {
        "m": m,
        "n": profile.n,
        **columns,
        "height": _by_tenth(heights / rise),
        "slope": _by_tenth(slopes / rise + 0.0),  # never −0
        "dead": {"H": dead.thrust * 10 * rise / span**2, "R": dead_reaction / span},
        "temperature": {"H": warmed.thrust * rise**2, "crown": crown_moment * rise},
    }


def _by_ordinate(values: Array) -> dict[str, float]:
    return dict(zip(_ORDINATES, values.tolist(), strict=True))


def _by_tenth(values: Array) -> dict[str, float]:
    return {str(tenth): value for tenth, value in enumerate(values.tolist())}
