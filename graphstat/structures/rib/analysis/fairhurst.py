"""Fairhurst's coefficients for a fixed arch on the cosh curve, computed for its own m and n.

Bending alone counts, so they hold for any span l and rise r. Ordinates 1 to 9 are tenths of the half span.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from graphstat.model.curves import Catenary, Parabola
from graphstat.model.loads import Case
from graphstat.model.supports import Supports
from graphstat.numerics.equilibrium import levers
from graphstat.structures.rib.analysis.numbers import Converged
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.loads import DepthLoad
from graphstat.structures.rib.model.profiles import ProfileByLaw, RibSection
from graphstat.structures.rib.numerics.influence import RibUnitLoads

ORDINATES = [*(str(k) for k in range(9, -1, -1)), *(f"{k}′" for k in range(1, 10))]


def coefficients(rib: Rib) -> dict[str, Any] | None:
    """For a load P: H = P l / 10 r × `H`, and each moment is P l / 100 × its coefficient. None for another rib."""
    axis, profile = rib.axis, rib.profile
    if not (isinstance(axis, Catenary | Parabola) and isinstance(profile, ProfileByLaw) and profile.law == "taleb"):
        return None
    if rib.supports is not Supports.FIXED or axis.level:
        return None
    m, span, rise = axis.m if isinstance(axis, Catenary) else 1.0, axis.width, axis.height
    converged = Converged(replace(rib, profile=replace(profile, section=RibSection()), table=None, modulus=1.0))
    loads = RibUnitLoads(converged.flexibility(), np.arange(1, 20) / 20)
    columns = {"H": loads.thrusts * 10 * rise / span}
    for name, cut in (("crown", 0.5), ("quarter", 0.25), ("springing", 0.0)):
        columns[name] = loads.sections(cut, np.arange(19), loads.loading.positions < cut)[:, 2] * 100 / span
    dead, warm = converged.respond(Case("", distributed=(DepthLoad(1.0, m),))), converged.respond(Case("", strain=1.0))
    tenths = np.arange(10, -1, -1) / 20
    heights, slopes = axis.points(tenths)[:, 1] / rise, axis.velocities(tenths)[:, 1] / rise
    return {
        "m": m,
        "n": profile.n,
        **{name: dict(zip(ORDINATES, column.tolist(), strict=True)) for name, column in columns.items()},
        "height": {str(k): value for k, value in enumerate(heights.tolist())},
        "slope": {str(k): value + 0.0 for k, value in enumerate(slopes.tolist())},
        "dead": {"H": dead.thrust * 10 * rise / span**2, "R": float(dead.reactions[0, 1]) / span},
        "temperature": {
            "H": warm.thrust * rise**2,
            "crown": float(levers(axis.points(np.array([0.5])))[0] @ warm.at_a) * rise,
        },
    }
