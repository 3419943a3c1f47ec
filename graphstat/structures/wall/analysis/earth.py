"""The pressure of the earth, drawn against computed."""

import math

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, RATIO, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.construction.earth_thrust import earth_thrust
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.construction.poncelet import Poncelet
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall


def compare_coefficient(ledger: Ledger, wall: Wall, wedge: Poncelet) -> None:
    computed = exact.coefficient(wall)
    ledger.compare("coefficient", "Coefficient K", RATIO, 1.0, drawn=wedge.coefficient, summed=computed, headline=True)


def compare_pressures(ledger: Ledger, wall: Wall, drawn: DrawnWall) -> None:
    """The diagram of pressure on the back, with and without the water in the earth."""
    soil = wall.soil
    back = wall.back(wall.base)
    # The pressure of an equivalent fluid is given, and not drawn.
    if soil is None or back is None or soil.fluid:
        return
    measured = np.array([(each.earth.value, each.with_water.value) for each in drawn.on_back])
    computed = []
    for each in drawn.on_back:
        earth = exact.earth_pressure(wall, back, each.level)
        computed.append((earth, earth + soil.water_pressure(each.level)))
    summed = np.array(computed)
    ledger.compare_all("pressures", "Pressure on the back", STRESS, summed.max(), drawn=measured, summed=summed)


def compare_earth(ledger: Ledger, wall: Wall, drawn: DrawnWall, joint: WallJoint, label: str) -> None:
    """The thrust on the part above a joint, if the earth reaches so high."""
    back = wall.back(joint.level)
    if back is None:
        return
    board = ledger.findings.board
    thrust = earth_thrust(board, back, drawn.acting[: joint.index])
    found = thrust.resultant
    computed = exact.earth_thrust(wall, back)

    size = math.hypot(computed.fx, computed.fy)
    ledger.compare("thrust", label, FORCE, size, drawn=board.length(found.vector), summed=size, headline=True)
    ledger.compare("fx", "Its horizontal part", FORCE, size, drawn=found.fx, summed=computed.fx)
    ledger.compare("fy", "Its vertical part", FORCE, size, drawn=found.fy, summed=computed.fy)

    drawn_height = thrust.point.y - joint.level
    height = -computed.moment_of_fx / computed.fx - joint.level
    words = "Its height over the base" if joint is drawn.base else "Its height up the stem"
    ledger.compare("height", words, LENGTH, wall.size, drawn=drawn_height, summed=height, headline=True)
