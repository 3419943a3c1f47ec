"""The worst factors of a combination, by working out M for every way in which its cases may act."""

from collections.abc import Mapping
from itertools import product

import numpy as np

from graphstat.model.combinations import CaseOrdinates, ChosenFactors, Combination


def worst_factors(
    combination: Combination, diagrams: Mapping[str, CaseOrdinates], sign: int, *, noise: float
) -> dict[str, ChosenFactors]:
    """For the greatest M at each cut or, with `sign` = -1, the least. Moments within `noise` are equally bad.

    The sum is greatest when each group's term is, and a case in no group is a group by itself.
    """
    grouped = {name for group in combination.one_of for name in group}
    groups = [*combination.one_of, *((name,) for name in combination.factors if name not in grouped)]
    chosen = {}
    for group in groups:
        ways = [(name, *way) for name in group for way in _ways_to_act(combination, name)]
        moments = np.array([factor * (diagrams[name].M + shift * diagrams[name].N) for name, factor, shift in ways])
        harms = sign * moments
        first_worst = np.argmax(harms >= harms.max(axis=0) - noise, axis=0)
        names, factors, shifts = (np.array(column)[first_worst] for column in zip(*ways, strict=True))
        for name in group:
            chosen[name] = ChosenFactors(np.where(names == name, factors, 0.0), shifts)
    return {name: chosen[name] for name in combination.factors}


def _ways_to_act(combination: Combination, name: str) -> list[tuple[float, float]]:
    """Each factor of a case, with each shift of its normal force."""
    eccentricity = combination.eccentricity.get(name, 0.0)
    return list(product(combination.factors[name], (eccentricity, -eccentricity)))
