"""Bracing with diagonals, as a pin-jointed truss in plan. The wind blows down the sheet."""

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.model.loads import Case
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.truss import TrussJoint, TrussLoad, simply_supported, solve_determinate
from graphstat.structures.wind.construction.panel_loads import PanelLoads
from graphstat.structures.wind.model import WindBracing, WindOnSpan

TRUSS_TOPIC = "wind.bracing.truss"


class WindTruss:
    """Its joints are W0, W1... on the windward rib, and A, L1, L2... B on the leeward one.

    falls: for each panel, whether the diagonal that acts runs to leeward as it goes towards B.
    """

    def __init__(
        self, findings: Findings, wind: WindOnSpan, bracing: WindBracing, loads: PanelLoads, *, shears: Array
    ) -> None:
        count = len(bracing.struts)
        leeward_names = ["A", *(f"L{k}" for k in range(1, count - 1)), "B"]
        joints = [TrussJoint(f"W{k}", x, wind.spacing) for k, x in enumerate(bracing.struts)]
        joints += [TrussJoint(name, x, 0.0) for name, x in zip(leeward_names, bracing.struts, strict=True)]
        windward = range(count)
        leeward = range(count, 2 * count)

        self.falls = [_falls(bracing, panel, shear) for panel, shear in enumerate(shears.tolist())]
        struts = list(zip(windward, leeward, strict=True))
        chords = [(rib[k], rib[k + 1]) for rib in (windward, leeward) for k in range(count - 1)]
        diagonals = [
            (windward[k], leeward[k + 1]) if falls else (leeward[k], windward[k + 1])
            for k, falls in enumerate(self.falls)
        ]
        truss = simply_supported(
            joints, [*struts, *chords, *diagonals], pin=leeward[0], roller=leeward[-1], origin=Origin(wind.origin.x)
        )

        sizes = [load.value for load in (*loads.windward, *loads.leeward)]
        greatest = max(sizes)
        at_joints = [
            TrussLoad(wind.origin.x + joint.x, joint.y, fy=-size, joint=k)
            for k, (joint, size) in enumerate(zip(joints, sizes, strict=True))
            if tidy(size, greatest)
        ]
        ledger = findings.ledger("wind", "bracing", "truss", topic=TRUSS_TOPIC)
        case = Case("wind", tuple(at_joints), title="The bracing as a truss: Cremona diagram")
        self.drawing, numbers = solve_determinate(ledger, truss, case)
        [drawn] = self.drawing.cases
        self.strut_forces = [drawn.diagram.forces[k] for k in range(count)]
        self.computed_strut_forces = np.array(numbers.forces[:count])


def _falls(bracing: WindBracing, panel: int, shear: float) -> bool:
    """A diagonal that falls to leeward is stretched by a positive shear."""
    start, end = bracing.panels[panel]
    in_first_half = start + end <= bracing.struts[-1] * (1 + 1e-9)
    match bracing.diagonals:
        case "crossed":
            return shear >= 0
        case "warren":
            return panel % 2 == 1
        case "howe":
            return not in_first_half
    return in_first_half
