"""Which sheets an arch or a frame gets, and in what order."""

from collections.abc import Iterator

import numpy as np

from graphstat.analysis.solution import Solution
from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.model.supports import Supports
from graphstat.plates.drafts import Draft
from graphstat.structures.rib.analysis import RibDrawing
from graphstat.structures.rib.plates import (
    cases,
    combinations,
    deflections,
    division,
    elastic_centre,
    elevation,
    influence,
    moving,
    pressure_overlay,
    stresses,
    two_hinged,
)
from graphstat.structures.rib.plates.setting import Setting


def rib_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The plates, and warnings of wishes that could not be met."""
    drawing = solution.drawing
    assert isinstance(drawing, RibDrawing)
    wished = solution.problem.sheet.half
    half = wished and _symmetric(drawing)
    warnings = ["Only a symmetrical hinged rib under a symmetrical first case can be drawn by its half."] * (
        wished and not half
    )
    setting = Setting(solution, drawing, half)
    return list(_drafts(setting)) or [cases.bare(setting)], warnings


def _drafts(setting: Setting) -> Iterator[Draft]:
    drawing = setting.drawing
    if setting.wishes.together:
        yield pressure_overlay.plate(setting)
    if setting.half or Supports.TWO_HINGED in drawing.methods.drawn:
        yield two_hinged.plate(setting)
    yield from cases.plates(setting)
    if drawing.triangles:
        yield division.plate(setting, drawing.triangles)
    for supports, method in drawing.methods.drawn.items():
        if isinstance(method, ElasticCentre):
            yield elastic_centre.plate(setting, supports, method)
    if drawing.lines:
        yield influence.plate(setting)
    yield from (moving.plate(setting, envelope) for envelope in drawing.envelopes.values())
    yield from (combinations.plate(setting, combined) for combined in drawing.combinations)
    if setting.wishes.deflections and drawing.deflections:
        yield deflections.plate(setting)
    if drawing.design.stress_sheet and drawing.stresses:
        yield stresses.plate(setting)
    if (bridge := drawing.design.bridge) and drawing.estimate:
        yield elevation.plate(setting, bridge, drawing.estimate)


def _symmetric(drawing: RibDrawing) -> bool:
    rib, positions = drawing.rib, np.linspace(0, 1, 41)
    mirrored = rib.axis.points(1 - positions) * [-1, 1] + [rib.axis.span, 0]
    if np.abs(rib.axis.points(positions) - mirrored).max() > 1e-6 * rib.axis.size or abs(rib.hinge - 0.5) > 1e-6:
        return False
    weights = drawing.methods.divisions.weights
    if not rib.supports.pinned or (
        Supports.TWO_HINGED in drawing.methods.drawn
        and (len(weights) % 2 or not np.allclose(weights, weights[::-1], atol=0))
    ):
        return False
    for case in [case for case in drawing.cases.values() if case.drawn.case.drawn][:1]:
        size = case.scales.force
        loads = np.array(
            [(p.position - 0.5, p.fx / size, p.fy / size, p.m / case.scales.moment) for p in case.drawn.strips.loads]
        )
        return not len(loads) or bool(np.allclose(loads, loads[::-1] * [-1, -1, 1, -1], atol=1e-7))
    return True
