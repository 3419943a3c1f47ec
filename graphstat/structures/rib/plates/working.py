"""The arithmetic of the redundants of one load case, as it is lettered under the force polygon."""

from graphstat.claims import added, term
from graphstat.constructions.elastic.redundants import FoundRedundant
from graphstat.model.problem import Units
from graphstat.notation import tidy
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase

_BY_LOADS = "ΣM′Q"
_BY_STRAIN = "E × free spread"
_AT_HINGE = "H and Y (vertical) are the force at the hinge. Each is {numerator} ÷ its denominator."
_AT_CENTRE = "H, Y and M₀ are the reaction at A, moved to the elastic centre. Each is {numerator} ÷ its denominator."


def redundant_sums(drawn: DrawnRibCase, scales: Scales, units: Units) -> list[str]:
    """A line for each redundant that is not zero, with H first."""
    lines = [_sum(drawn, found, scales, units) for found in reversed(drawn.redundants)]
    return [line for line in lines if line]


def _name(drawn: DrawnRibCase, found: FoundRedundant, scales: Scales) -> str:
    """Where the two horizontal reactions differ, it says which of them the redundant H is."""
    name = found.redundant.symbol
    at_a, at_b = drawn.reactions
    are_equal = not tidy(at_a.fx.value + at_b.fx.value, scales.force)
    if name != "H" or are_equal or drawn.supports.inner_hinge:
        return name
    if not drawn.supports.pinned:
        return "H = Ax"
    is_on_a_roller = not tidy(at_b.fx.value, scales.force)
    return name if is_on_a_roller else "H = −Bx"


def _sum(drawn: DrawnRibCase, found: FoundRedundant, scales: Scales, units: Units) -> str | None:
    """The one redundant of a two-hinged rib has room for its formula as well as its numbers."""
    flexibility = found.redundant.flexibility.value
    is_couple = found.redundant.is_couple
    scale = (scales.moment if is_couple else scales.force) * flexibility
    by_loads = tidy(found.loads.value, scale)
    by_strain = tidy(found.strain.value, scale)
    if not (by_loads or by_strain):
        return None
    quotient = added([term(by_loads), term(by_strain)]) / term(flexibility)
    numbers = quotient.equals(found.value, units.moment if is_couple else units.force)
    name = _name(drawn, found, scales)
    if not drawn.supports.pinned:
        return f"{name} = {numbers}."
    if by_loads and by_strain:
        return f"{name} = ({_BY_LOADS} + {_BY_STRAIN}) ÷ denominator = {numbers}."
    numerator = _BY_LOADS if by_loads else _BY_STRAIN
    return f"{name} = {numerator} ÷ denominator = {numbers}."


def meaning_of_sums(drawn: DrawnRibCase) -> str:
    """What the sums of a rib with fixed ends are."""
    sentences = _AT_HINGE if drawn.supports.inner_hinge else _AT_CENTRE
    return sentences.format(numerator=_BY_LOADS if drawn.case.loaded else _BY_STRAIN)
