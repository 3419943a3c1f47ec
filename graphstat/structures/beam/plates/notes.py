"""What a beam's elevation says in words, of the data that it cannot show."""

from graphstat.claims import given
from graphstat.model.problem import Units
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.model.loads import inclined_loads


def given_notes(solved: BeamCase, units: Units) -> list[str]:
    """The constants on which the forces of a case depend, and whatever is assumed."""
    beam = solved.beam
    case = solved.case
    constants = []
    if beam.elastic and len(beam.stretches) > 1:
        constants.append(f"EI in {units.moment}².")
    elif beam.elastic and (solved.release or (beam.redundants and case.curvature)):
        constants.append(f"EI = {given(beam.stretches[0].stiffness, f'{units.moment}²')}.")
    if beam.axial_stiffness:
        constants.append(f"EA = {given(beam.axial_stiffness, units.force)}.")
    constants += expansion_notes(solved)

    notes = [" ".join(constants)] if constants else []
    if any(load.direction[1] for load in inclined_loads(case)):
        notes.append("An inclined spread load is shown by its two parts.")
    if not beam.is_held_lengthwise:
        notes.append("Nothing holds it lengthwise: it stands under vertical loads only.")
    return notes


def expansion_notes(solved: BeamCase) -> list[str]:
    """α, if the case warms the beam."""
    if solved.beam.expansion and (solved.case.strain or solved.case.curvature):
        return [f"α = {given(solved.beam.expansion)} per degree."]
    return []
