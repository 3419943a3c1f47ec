"""The stiffnesses that a beam must be given, because of its supports or of what a case does to it."""

from collections.abc import Sequence
from itertools import pairwise

from graphstat.model.loads import Case
from graphstat.reading.messages import Refusal
from graphstat.structures.beam.model import Beam


def check_stiffnesses(beam: Beam, cases: Sequence[Case], warnings: list[str]) -> None:
    if beam.axial_stiffness is None:
        for case in cases:
            _refuse_forced_stretch(beam, case)
    if beam.elastic:
        return
    if cause := _depends_on_bending(beam, cases):
        if beam.redundants:
            raise Refusal(("beam", "EI"), f"the effect of {cause} on this beam depends on this key; add it")
        raise Refusal(("beam", "EI"), f"with {cause}, the movements of this beam depend on this key; add it")
    for case in cases:
        if case.curvature and case.loaded:
            warnings.append(f"Case {case.name}: the gradient causes no force in this beam. To see it bend, give EI.")


def _refuse_forced_stretch(beam: Beam, case: Case) -> None:
    """A beam that cannot stretch must fit between the supports that hold it lengthwise."""
    movements = beam.in_order(beam.movements(case))
    for first, second in pairwise(beam.anchors):
        held = f"{beam.names[first]} and {beam.names[second]} both hold the beam lengthwise"
        if case.strain:
            raise Refusal(("beam", "EA"), f"{held}, so the force from a temperature depends on this key; add it")
        if movements[first].shift != movements[second].shift:
            raise Refusal(("beam", "EA"), f"{held}, so the force from moving one depends on this key; add it")


def _depends_on_bending(beam: Beam, cases: Sequence[Case]) -> str:
    """What has an effect that relative stiffnesses cannot give, if anything has."""
    supports = beam.supports
    if not beam.closes_by_statics and any(case.curvature for case in cases):
        return "a gradient"
    if not beam.redundants and not beam.is_released:
        return ""
    if any(support.movement.rise for support in supports):
        return "a settlement"
    if any(support.is_elastic for support in supports):
        return "a spring"
    is_moved_lengthwise = any(case.strain for case in cases) or any(support.movement.shift for support in supports)
    if beam.has_inclined_supports and (beam.axial_stiffness or is_moved_lengthwise):
        return "an inclined support"
    return ""
