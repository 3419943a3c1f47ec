"""The pressure of the earth, drawn against computed."""

import math

from graphstat.analysis.checks import FORCE, LENGTH, RATIO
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


def compare_earth(ledger: Ledger, wall: Wall, drawn: DrawnWall, joint: WallJoint, label: str) -> None:
    """The thrust on the part above a joint, if the earth reaches so high."""
    back = wall.back(joint.level)
    if back is None:
        return
    thrust = earth_thrust(ledger.findings.board, back, drawn.acting[: joint.index])
    found = thrust.resultant
    computed = exact.earth_thrust(wall, back)

    size = math.hypot(computed.fx, computed.fy)
    ledger.compare("thrust", label, FORCE, size, drawn=found.vector.length, summed=size, headline=True)
    ledger.compare("fx", "Its horizontal part", FORCE, size, drawn=found.fx, summed=computed.fx)
    ledger.compare("fy", "Its vertical part", FORCE, size, drawn=found.fy, summed=computed.fy)

    drawn_height = thrust.point.y - joint.level
    height = -computed.moment_of_fx / computed.fx - joint.level
    ledger.compare("height", "Its height", LENGTH, wall.size, drawn=drawn_height, summed=height, headline=True)
