"""The arithmetic of the redundants of one load case, as it is lettered under the force polygon."""

from graphstat.constructions.elastic.redundants import FoundRedundant
from graphstat.model.problem import Units
from graphstat.notation import amount, number, tidy, written_sum
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase

_BY_LOADS = "ΣM′Q"
_BY_STRAIN = "E × free spread"
_AT_HINGE = "H and Y (vertical) are the force at the hinge. Each is {numerator} ÷ its denominator."
_AT_CENTRE = "H, Y and M are the reaction at A, moved to the elastic centre. Each is {numerator} ÷ its denominator."


def redundant_sums(drawn: DrawnRibCase, scales: Scales, units: Units) -> list[str]:
    """A line for each redundant that is not zero, with H first."""
    lines = [_sum(found, scales, units, alone=drawn.supports.pinned) for found in reversed(drawn.redundants)]
    return [line for line in lines if line]


def _sum(found: FoundRedundant, scales: Scales, units: Units, *, alone: bool) -> str | None:
    """A redundant that is `alone` has room for its formula as well as its numbers."""
    name = found.redundant.name
    flexibility = found.redundant.flexibility.value
    is_couple = found.redundant.is_couple
    scale = (scales.moment if is_couple else scales.force) * flexibility
    by_loads = tidy(found.loads.value, scale)
    by_strain = tidy(found.strain.value, scale)
    if by_loads and by_strain:
        formula = f"({_BY_LOADS} + {_BY_STRAIN})"
        numerator = f"({written_sum([by_loads, by_strain])})"
    elif by_loads or by_strain:
        formula = _BY_LOADS if by_loads else _BY_STRAIN
        numerator = number(by_loads or by_strain)
    else:
        return None
    result = amount(found.value.value, units.moment if is_couple else units.force)
    if alone:
        return f"{name} = {formula} ÷ denominator = {numerator} ÷ {number(flexibility)} = {result}."
    return f"{name} = {numerator} ÷ {number(flexibility)} = {result}."


def meaning_of_sums(drawn: DrawnRibCase) -> str:
    """What the sums of a rib with fixed ends are."""
    sentences = _AT_HINGE if drawn.supports.inner_hinge else _AT_CENTRE
    return sentences.format(numerator=_BY_LOADS if drawn.case.loaded else _BY_STRAIN)
