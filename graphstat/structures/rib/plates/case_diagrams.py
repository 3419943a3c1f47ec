"""The diagrams of one load case: M, e, V and N along the rib."""

from functools import partial
from typing import NamedTuple

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
from graphstat.notation import legible
from graphstat.sheet.shows import RESULT
from graphstat.sheet.style import BLUE, RED
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.diagrams import INSIDE, NEUTRAL, RibDiagram, SignColours, moment_side
from graphstat.structures.rib.plates.setting import RibSetting


class RibCaseDiagrams(NamedTuple):
    """The four diagrams, in the order in which they are stacked."""

    moment: RibDiagram
    eccentricity: RibDiagram | None
    shear: RibDiagram
    normal_force: RibDiagram

    @property
    def forces(self) -> list[RibDiagram]:
        return [self.moment, self.shear, self.normal_force]


def _ordinates(measures: list[Measure], scale: float) -> Array:
    """A diagram that is only the residue of rounded data is nil."""
    values = tidied(np.array([each.value for each in measures]), scale)
    return values if legible(np.abs(values).max(), beside=scale) else np.zeros_like(values)


def case_diagrams(setting: RibSetting, drawn: DrawnRibCase, scales: Scales) -> RibCaseDiagrams:
    ring = setting.ring
    side, face = moment_side(setting.wishes)
    units = ring.units
    cuts = list(drawn.cuts.values())
    moments = _ordinates([cut.M for cut in cuts], scales.moment)
    shears = _ordinates([cut.V for cut in cuts], scales.force)
    normals = _ordinates([cut.N for cut in cuts], scales.force)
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
        side=side,
        colours=NEUTRAL,
        notes=[f"On the {face} side."],
    )
    shear = diagram(
        name="shear",
        title="Shear `V`",
        symbol="V",
        unit=units.force,
        values=shears,
        shows=cuts[-1].V,
        colours=NEUTRAL,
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
            colours=NEUTRAL,
            notes=["From the axis to the line of pressure."],
        )
    return RibCaseDiagrams(moment, eccentricity, shear, normal_force)
