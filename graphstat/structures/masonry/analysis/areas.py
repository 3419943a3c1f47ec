"""The area of stability: the linear program finds its corners, and each is then constructed."""

from dataclasses import replace

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.structures.masonry.analysis.conditions import fixing_conditions
from graphstat.structures.masonry.analysis.drawing import StabilityArea
from graphstat.structures.masonry.analysis.limits import TOPIC
from graphstat.structures.masonry.analysis.study import RingStudy
from graphstat.structures.masonry.construction.durand_claye import begin_areas, stability_corner
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.searches import StabilitySide, area_of_stability


def find_areas(study: RingStudy) -> None:
    """The area of the masonry as given, and then Heyman's if friction or strength cut into it."""
    if "least" not in study.drawing.thrusts:
        return
    arch = study.arch
    crown = arch.joints.crown
    cut_off = _cut_off(study)
    begin_areas(study.board)
    sides = area_of_stability(study.program, crown, cut_off)
    if not sides:
        return
    ledger = study.findings.ledger("masonry", "area", topic=TOPIC)
    _construct(study, ledger, sides, arch.material, cut_off)
    ledger.put("joint", crown)
    ledger.put("corners", [{"H": _thrust(side, crown), "M": _lift(side, crown)} for side in sides])

    slides = any(not each.hinged for side in sides for each in side.corner.releases)
    if slides or arch.material.strength is not None:
        heyman = replace(arch.material, friction=None, strength=None)
        program = LinearProgram(arch.joints, heyman, study.dead, like=study.program)
        if sides := area_of_stability(program, crown, cut_off):
            _construct(study, ledger.under("heyman"), sides, heyman, cut_off)


def _cut_off(study: RingStudy) -> float:
    """The thrust at which an area ends, if it has no bound of its own."""
    lines = study.drawing.thrusts
    least = lines["least"].pressure.H.value
    greatest = lines["greatest"].pressure.H.value if "greatest" in lines else 0.0
    return max(1.6 * abs(greatest), 4 * abs(least), study.weighed.loading.polygon.size)


def _thrust(side: StabilitySide, joint: int) -> float:
    return float(side.corner.forces[joint, 0])


def _lift(side: StabilitySide, joint: int) -> float:
    return -float(side.corner.moment[joint])


def _construct(
    study: RingStudy,
    ledger: Ledger,
    sides: list[StabilitySide],
    material: Material,
    cut_off: float,
) -> None:
    """Construct each corner of one area, and compare it with the linear program's."""
    joints = study.arch.joints
    crown = joints.crown
    corners = [stability_corner(study.weighed, crown, fixing_conditions(side.corner, material)) for side in sides]
    scale = max(side.corner.size for side in sides)
    ledger.compare_all(
        "H",
        "H at a corner of the area",
        FORCE,
        scale,
        drawn=np.array([each.H.value for each in corners]),
        summed=np.array([_thrust(side, crown) for side in sides]),
    )
    ledger.compare_all(
        "M",
        "M at a corner of the area",
        MOMENT,
        scale * joints.size,
        drawn=np.array([each.lift.value for each in corners]),
        summed=np.array([_lift(side, crown) for side in sides]),
    )
    endless = any(side.corner.thrust >= cut_off * (1 - 1e-9) for side in sides)
    study.drawing.areas.append(StabilityArea(corners, [side.releases for side in sides], endless))
