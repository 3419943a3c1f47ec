"""Which sheets an arch or a frame gets, and in what order."""

from collections.abc import Iterator

import numpy as np

from graphstat.analysis.solution import Solution
from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.model.supports import Supports
from graphstat.plates.drafts import Draft
from graphstat.structures.rib.analysis import RibDrawing
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.plates import (
    cases,
    combinations,
    deflections,
    division,
    elastic_centre,
    influence,
    moving,
    point_tables,
    pressure_overlay,
    stresses,
    summary,
    two_hinged,
)
from graphstat.structures.rib.plates.setting import RibSetting, first_drawn_case

_NO_HALF = "Only a symmetrical hinged rib under a symmetrical first case can be drawn by its half."


def rib_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The plates, and warnings of wishes that could not be met."""
    drawing = solution.drawing
    assert isinstance(drawing, RibDrawing)
    half = solution.problem.sheet.half
    warnings = []
    if half and not _can_be_halved(drawing):
        half = False
        warnings.append(_NO_HALF)
    setting = RibSetting(solution, drawing, half)
    return list(_drafts(setting)) or [cases.bare(setting)], warnings


def _drafts(setting: RibSetting) -> Iterator[Draft]:
    drawing = setting.drawing
    if setting.wishes.together:
        yield pressure_overlay.plate(setting)
    # The elastic weights Q of a straight rib are all nil.
    if setting.half or (Supports.TWO_HINGED in drawing.methods.drawn and not drawing.rib.axis.straight):
        yield two_hinged.plate(setting)
    yield from cases.plates(setting)
    if drawing.triangles:
        yield division.plate(setting, drawing.triangles)
    for supports, method in drawing.methods.drawn.items():
        if isinstance(method, ElasticCentre):
            yield elastic_centre.plate(setting, supports, method)
    if drawing.lines:
        yield influence.plate(setting)
    for envelope in drawing.envelopes.values():
        yield moving.plate(setting, envelope)
    for combined in drawing.combinations:
        yield combinations.plate(setting, combined)
    if setting.wishes.deflections and drawing.deflections:
        yield deflections.plate(setting)
    if drawing.design.stress_sheet and drawing.stresses:
        yield stresses.plate(setting)
    if drawing.design.bridge and drawing.survey:
        from graphstat.structures.rib.plates.bridge import BridgeSetting, elevation_draft

        assumed = setting.wishes.assumed
        yield elevation_draft(BridgeSetting(drawing.design.bridge, drawing.survey, setting.units, assumed))
    if drawing.tables:
        yield from point_tables.plates(setting, drawing.tables)
    if plan := drawing.design.summary:
        yield from (summary.plate(setting, plan, station) for station in plan.stations)
    if drawing.bars:
        from graphstat.structures.rib.plates import reinforcement

        yield from reinforcement.drafts(setting.solution.problem, drawing.bars)


def _can_be_halved(drawing: RibDrawing) -> bool:
    """Whether the first sheet would be the same on both sides of the crown."""
    if not drawing.rib.supports.pinned or drawing.rib.axis.straight or not _is_symmetrical(drawing.rib):
        return False
    if Supports.TWO_HINGED in drawing.methods.drawn:
        weights = drawing.methods.divisions.weights
        if len(weights) % 2 or not np.allclose(weights, weights[::-1], atol=0):
            return False
    case = first_drawn_case(drawing)
    return case is None or _is_loaded_symmetrically(case)


def _is_symmetrical(rib: Rib) -> bool:
    positions = np.linspace(0, 1, 41)
    mirrored = rib.axis.points(1 - positions) * [-1, 1] + [rib.axis.span, 0]
    gap = np.abs(rib.axis.points(positions) - mirrored).max()
    return bool(gap <= 1e-6 * rib.axis.size and abs(rib.hinge - 0.5) <= 1e-6)


def _is_loaded_symmetrically(case: CaseComparison) -> bool:
    force = case.scales.force
    rows = [
        (load.position - 0.5, load.fx / force, load.fy / force, load.m / case.scales.moment)
        for load in case.drawn.strips.loads
    ]
    if not rows:
        return True
    mirrored = np.array(rows[::-1]) * [-1, -1, 1, -1]  # only Fy keeps its sign in a mirror
    return bool(np.allclose(rows, mirrored, atol=1e-7))
