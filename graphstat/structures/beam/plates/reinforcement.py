"""The sheets of a beam's bars."""

from collections.abc import Sequence

from graphstat.model.problem import Problem
from graphstat.notation import listed
from graphstat.plates.drafts import Draft
from graphstat.structures.beam.model import BeamReinforcement
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.plates import MemberPlates


def reinforcement_drafts(problem: Problem, reinforcement: BeamReinforcement, design: MemberDesign) -> list[Draft]:
    bending = _quoted(reinforcement.loads)
    shearing = _quoted(reinforcement.shear_loads)
    loads = f"The moments are those of {bending}, and the shears of {shearing}."
    if bending == shearing:
        loads = f"The envelopes are those of {bending}."
    return MemberPlates(problem, design, loads).drafts()


def _quoted(names: Sequence[str]) -> str:
    return listed([f"“{name}”" for name in names])
