"""The worst factors of a combination, as a draughtsman reads them off the diagrams of its cases.

An ordinate on the harmful side takes the greatest factor, and one on the other side the least. Of cases that cannot
act together, the one with the longest ordinate counts.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from graphstat.model.combinations import CaseOrdinates, ChosenFactors, Combination
from graphstat.model.quadrature import Array


def factors_by_sign(
    combination: Combination, diagrams: Mapping[str, CaseOrdinates], sign: int, *, noise: float
) -> dict[str, ChosenFactors]:
    """For the greatest M at each cut or, with `sign` = -1, the least. Moments within `noise` are equally bad."""
    chosen = {}
    lengths = {}
    for name, factors in combination.factors.items():
        diagram = diagrams[name]
        eccentricity = combination.eccentricity.get(name, 0.0)
        harm = sign * diagram.M
        leeway = np.abs(eccentricity * diagram.N)
        factor = _factor(factors, harm, leeway, noise)
        # The normal force is moved to whichever side lengthens the ordinate.
        relieves = sign * factor * eccentricity * diagram.N < -noise
        chosen[name] = ChosenFactors(factor, shift=np.where(relieves, -eccentricity, eccentricity))
        lengths[name] = factor * harm + np.abs(factor) * leeway

    for group in combination.one_of:
        longest = np.max([lengths[name] for name in group], axis=0)
        taken = np.zeros(len(longest), dtype=bool)
        for name in group:
            counts = ~taken & (lengths[name] >= longest - noise)
            chosen[name] = ChosenFactors(np.where(counts, chosen[name].factor, 0.0), chosen[name].shift)
            taken |= counts
    return chosen


def _factor(factors: Sequence[float], harm: Array, leeway: Array, noise: float) -> Array:
    """The greatest factor or the least. Where neither does more harm, the one that is listed first."""
    greatest, least = max(factors), min(factors)
    gain = (greatest - least) * harm + (abs(greatest) - abs(least)) * leeway
    first_of_the_two = min(greatest, least, key=factors.index)
    undecided = np.where(leeway > noise, first_of_the_two, factors[0])
    return np.where(gain > noise, greatest, np.where(gain < -noise, least, undecided))
