"""Which of its links a redundant truss can spare."""

from collections.abc import Sequence

import numpy as np

from graphstat.errors import ProblemError
from graphstat.structures.truss.construction.limits import check_work
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.numerics import TrussEquations

_KEY = "truss.redundants"


def choose_redundants(truss: Truss, equations: TrussEquations) -> list[int]:
    """The user's, and then spare reactions and soft bars, so that the truss that is left is as firm as may be."""
    count = truss.redundancy
    if truss.redundants and not count:
        raise ProblemError(f"{_KEY}: the truss is statically determinate; leave this out")
    if len(truss.redundants) > count:
        raise ProblemError(f"{_KEY}: the truss has only {count} to spare; name no more")
    if not count:
        return []
    check_work(truss, count, "unit diagrams, one for each redundant")

    # Row k is what link k carries in each state of self-stress. A link that has none cannot be spared.
    states, _ = np.linalg.qr(np.array(equations.self_stresses()).T)
    chosen: list[int] = []
    for k in range(count):
        shares = np.linalg.norm(states, axis=1)
        is_named = k < len(truss.redundants)
        link = _named(truss, k, shares) if is_named else _best_spared(truss, shares, chosen)
        chosen.append(link)
        # With that link cut, only the states in which it carries nothing are left.
        states = states - np.outer(states @ states[link], states[link]) / shares[link] ** 2
    return chosen if truss.redundants else sorted(chosen)


def _named(truss: Truss, k: int, shares: np.ndarray) -> int:
    """The user's redundant number k, if the truss can spare it."""
    link = truss.redundants[k]
    if shares[link] < 1e-4:
        raise ProblemError(
            f'{_KEY}[{k + 1}] = "{truss.links[link].name}": without it the truss is a mechanism;'
            " choose another, or leave the choice to graphstat"
        )
    return link


def _best_spared(truss: Truss, shares: np.ndarray, chosen: Sequence[int]) -> int:
    """A reaction while more than three are left, and then a bar: the one with most share in the self-stress."""
    bars = len(truss.bars)
    reactions_left = len(truss.restraints) - sum(not truss.is_bar(link) for link in chosen)
    # A spring is cut before a rigid support, lest the gaps that it opens swamp all others.
    yielding = np.array(truss.link_flexibilities[bars:]) / max(truss.flexibilities)
    # The chords of a long truss carry many times a reaction; a smaller share than that marks a vital support.
    if reactions_left > 3 and shares[bars:].max() * len(truss.joints) > 0.2 * shares.max():
        return bars + _last_of_the_best(shares[bars:] * (1 + yielding) ** 0.25)
    softness = (np.array(truss.flexibilities) / max(truss.flexibilities)) ** 0.25
    return _last_of_the_best(shares[:bars] * softness)


def _last_of_the_best(merits: np.ndarray) -> int:
    """Rounding must not decide between links that are alike."""
    return int(np.flatnonzero(merits >= 0.999 * merits.max())[-1])
