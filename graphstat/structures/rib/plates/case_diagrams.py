"""The diagrams of one load case: M, e, V and N along the rib."""

from functools import partial
from typing import NamedTuple

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.sheet.shows import RESULT
from graphstat.sheet.style import BLUE, INK, RED
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.diagrams import INSIDE, RibDiagram, SignColours
from graphstat.structures.rib.plates.ring import RibRing


class RibCaseDiagrams(NamedTuple):
    """The four diagrams, in the order in which they are stacked."""

    moment: RibDiagram
    eccentricity: RibDiagram | None
    shear: RibDiagram
    normal_force: RibDiagram


def case_diagrams(ring: RibRing, drawn: DrawnRibCase, scales: Scales) -> RibCaseDiagrams:
    units = ring.units
    cuts = list(drawn.cuts.values())
    moments = tidied(np.array([cut.M.value for cut in cuts]), scales.moment)
    shears = tidied(np.array([cut.V.value for cut in cuts]), scales.force)
    normals = tidied(np.array([cut.N.value for cut in cuts]), scales.force)
    diagram = partial(
        RibDiagram,
        ring=ring,
        positions=np.array([position for position, _ in drawn.cuts]),
        after=np.array([after for _, after in drawn.cuts]),
    )
    moment = diagram(
        name="moment",
        title="Bending moment `M`",
        symbol="M",
        unit=units.moment,
        values=moments,
        shows=cuts[-1].M,
        side=INSIDE,
        colours=SignColours(RED, RED),
        notes=["On the tension side."],
    )
    shear = diagram(
        name="shear",
        title="Shear `V`",
        symbol="V",
        unit=units.force,
        values=shears,
        shows=cuts[-1].V,
        colours=SignColours(INK, INK),
        notes=["At right angles to the axis."],
    )
    normal_force = diagram(
        name="normal-force",
        title="Normal force `N`",
        symbol="N",
        unit=units.force,
        values=normals,
        shows=cuts[-1].N,
        side=INSIDE,
        colours=SignColours(RED, BLUE),
        notes=["Compression is negative."],
    )
    # Where N changes sign or all but vanishes, e has no bound.
    one_sign = np.all(normals < 0) or np.all(normals > 0)
    eccentricity = None
    if moments.any() and one_sign and np.abs(moments / normals).max() < ring.rib.axis.size:
        eccentricity = diagram(
            name="eccentricity",
            title="Eccentricity `e`",
            symbol="e",
            unit=units.length,
            values=-moments / normals,
            shows=RESULT,
            colours=SignColours(BLUE, BLUE),
            notes=["From the axis to the line of pressure."],
        )
    return RibCaseDiagrams(moment, eccentricity, shear, normal_force)
