"""The movements of one case, by both routes."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import highest
from graphstat.geometry import Measure
from graphstat.geometry.elements import value_of
from graphstat.model.quadrature import Array
from graphstat.notation import number, tidy
from graphstat.structures.frame.analysis.results import DeflectedShape
from graphstat.structures.frame.analysis.scales import CaseScales, scale_of_movements
from graphstat.structures.frame.analysis.strains import compare_stretches, compare_weights
from graphstat.structures.frame.construction import DrawnMovements
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase
from graphstat.structures.frame.numerics import FrameNumbers

_COMPUTED_PLACES = np.linspace(0.0, 1.0, 9)
_GREAT_MOVEMENT = 0.05  # of the frame's size
_TOO_FAR = (
    "Under {case}, the frame moves {percent} % of its size, but the method holds for small movements only."
    " Check EI, EA and their units. For stiffnesses that are only ratios, give sections with an I each, and no E."
)


def compare_movements(
    ledger: Ledger,
    frame: Frame,
    case: FrameCase,
    drawn: DrawnMovements | None,
    numbers: FrameNumbers,
    scales: CaseScales,
) -> DeflectedShape:
    """If nothing is `drawn`, they are computed only."""
    places = {k: _places_along(k, drawn) for k in frame.bending_members}
    sideways = {k: numbers.sideways(k, parts * frame.lengths[k]) for k, parts in places.items()}
    summed = _shape(frame, numbers.movements.tolist(), places, sideways, drawn=None)
    greatest = _greatest(summed)
    scale = scale_of_movements(frame, case, scales, greatest)
    if greatest > _GREAT_MOVEMENT * frame.size:
        percent = number(100 * greatest / frame.size, figures=2)
        ledger.findings.warnings.append(_TOO_FAR.format(case=case.words, percent=percent))
    if drawn is None:
        _compare_joints(ledger, frame, summed, numbers.movements, scale)
        return summed

    measured = {k: np.array([point.by.value for point in drawn.lines[k]]) for k in places}
    shape = _shape(frame, drawn.diagram.joints, places, measured, drawn)
    _compare_joints(ledger, frame, shape, numbers.movements, scale)
    compare_weights(ledger, frame, case, drawn, numbers, scales)
    compare_stretches(ledger, frame, drawn, numbers, scale)
    if tidy(max(greatest, _greatest(shape)), scale):
        by_drawing, by_numbers = _movements(shape), _movements(summed)
        ledger.compare_all("shape", "Deflected shape", LENGTH, scale, by_drawing, by_numbers)
    return shape


def _places_along(member: int, drawn: DrawnMovements | None) -> Array:
    """As parts of its length."""
    if drawn is None:
        return _COMPUTED_PLACES
    return np.array([value_of(point.at) for point in drawn.lines[member]])


def _compare_joints(ledger: Ledger, frame: Frame, shape: DeflectedShape, summed: Array, scale: float) -> None:
    farthest = highest(np.hypot(*summed.T), scale)
    unit = ledger.findings.problem.units.fine
    for k, joint in enumerate(frame.joints):
        for axis, by_drawing, by_numbers in zip("xy", shape.joints[k], summed[k].tolist(), strict=True):
            moves = tidy(max(abs(by_numbers), abs(value_of(by_drawing))), scale) != 0
            ledger.compare(
                (joint.name, f"d{axis}"),
                f"Joint {joint.name}, {axis}",
                LENGTH,
                scale,
                drawn=by_drawing,
                summed=by_numbers,
                headline=k == farthest,
                unit=unit,
                can_fail=shape.drawn is not None and moves,
            )


def _shape(
    frame: Frame,
    joints: Sequence[tuple[Measure | float, Measure | float]],
    parts: dict[int, Array],
    sideways: dict[int, Array],
    drawn: DrawnMovements | None,
) -> DeflectedShape:
    """Along a member, the movement is taken to go evenly from that of one end to that of the other."""
    moved = np.array([[value_of(dx), value_of(dy)] for dx, dy in joints])
    curves = []
    for k, member in enumerate(frame.members):
        ends = moved[list(member.joints)]
        if member.is_bar:
            curves.append(np.column_stack([[0.0, frame.lengths[k]], ends]))
            continue
        dx, dy = frame.direction(k)
        first, last = ends @ (dx, dy)
        along = first + (last - first) * parts[k]
        left = sideways[k]
        horizontal = along * dx - left * dy
        vertical = along * dy + left * dx
        curves.append(np.column_stack([parts[k] * frame.lengths[k], horizontal, vertical]))
    return DeflectedShape(joints, curves, drawn)


def _movements(shape: DeflectedShape) -> Array:
    """Rows of dx, dy and the whole movement, at every place."""
    parts = np.vstack(shape.curves)[:, 1:]
    return np.column_stack([parts, np.hypot(*parts.T)])


def _greatest(shape: DeflectedShape) -> float:
    _, _, whole = _movements(shape).T
    return float(whole.max())
