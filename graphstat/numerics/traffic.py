"""Where a moving load does most harm, by calculus on a computed influence line η.

A train's effect Σ P·η is greatest where its rate of change, Σ P·η′, turns from rising to falling. A lane load's is
the integral of the part of η that does harm.
"""

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array
from graphstat.model.traffic import EQUALLY_BAD, NIL, OFF_THE_END, SAME_SPOT, SHORTEST_STRETCH, Moving, Placement

_ROUNDING = 1e-14  # of all the changes of a rate: a smaller rate may have either sign


def worst_placement(moving: Moving, x: Array, y: Array, sign: int) -> Placement:
    """The placement with the greatest effect, or with `sign` = -1 the least, on the polygon (x, y).

    x must rise from each vertex to the next, so a jump is given as a very steep side.
    """
    harm = sign * y
    harm = harm * (np.abs(harm) > NIL * max(np.abs(harm).max(), 1e-3))
    total = 0.0
    loads: list[tuple[float, float]] = []
    stretches: list[tuple[float, float]] = []
    if moving.axles and harm.max() > 0:
        total, loads = _worst_train(moving, x, harm)
    at_panel_points = np.interp(moving.points, x, harm).tolist() if moving.points else []
    for place, ordinate in zip(moving.points, at_panel_points, strict=True):
        if moving.panel * ordinate > 0:
            total += moving.panel * ordinate
            loads.append((place, moving.panel))
    if moving.lane:
        integral, stretches = _positive_part(x, harm)
        total += moving.lane * integral
    return Placement(sign * total, tuple(loads), tuple(stretches), moving.lane)


def sign_changes(x: Array, y: Array) -> list[float]:
    """The roots at which a polygon passes from one sign to the other. Along a level stretch of zero, the first."""
    y = y * (np.abs(y) > NIL * np.abs(y).max())
    signed = np.flatnonzero(y)
    last = signed[:-1][np.diff(np.sign(y[signed])) != 0]
    roots: list[float] = ((x[last] * y[last + 1] - x[last + 1] * y[last]) / (y[last + 1] - y[last])).tolist()
    return roots


def _positive_part(x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
    """The integral of max(η, 0), and the stretches where η is positive."""
    sides = np.flatnonzero((harm[:-1] > 0) | (harm[1:] > 0))
    if not len(sides):
        return 0.0, []
    left, right = harm[sides], harm[sides + 1]
    widths = x[sides + 1] - x[sides]
    # Each side of the polygon loses the share of its width that lies below zero.
    change = np.abs(left) + np.abs(right)
    starts = x[sides] + widths * np.maximum(-left, 0.0) / change
    ends = x[sides + 1] - widths * np.maximum(-right, 0.0) / change
    integral = (ends - starts) @ (np.maximum(left, 0.0) + np.maximum(right, 0.0)) / 2

    gaps = np.flatnonzero(starts[1:] > ends[:-1])
    firsts = [float(starts[0]), *starts[gaps + 1].tolist()]
    lasts = [*ends[gaps].tolist(), float(ends[-1])]
    shortest = SHORTEST_STRETCH * (x[-1] - x[0])
    stretches = [(first, last) for first, last in zip(firsts, lasts, strict=True) if last - first > shortest]
    return float(integral), stretches


def _worst_train(moving: Moving, x: Array, harm: Array) -> tuple[float, list[tuple[float, float]]]:
    """The highest peak of the train's effect, running either way, and the (x, force) of its axles on the span."""
    beyond = OFF_THE_END * (x[-1] - x[0])
    knots = np.concatenate([[x[0] - beyond], x, [x[-1] + beyond]])
    ordinates = np.concatenate([[0.0], harm, [0.0]])
    forces = np.array(moving.axles)
    offsets = np.array(moving.offsets)
    slopes = np.zeros(len(knots) + 1)  # the line is horizontal beyond both ends
    slopes[1:-1] = (ordinates[1:] - ordinates[:-1]) / (knots[1:] - knots[:-1])
    rate_changes = forces[:, None] * (slopes[1:] - slopes[:-1])

    peaks = []
    for from_first in (offsets, -offsets):
        turns = _turns_down(knots - from_first[:, None], rate_changes, span=x[-1] - x[0])
        axle, knot = np.divmod(turns, len(knots))
        peaks.append(knots[knot, None] + (from_first - from_first[axle, None]))
    places = np.concatenate(peaks)
    effects = np.interp(places, knots, ordinates) @ forces
    greatest = effects.max()
    worst = (effects >= greatest - EQUALLY_BAD * abs(greatest)).argmax()  # the first of those that are equally bad
    if effects[worst] <= 0:
        return 0.0, []
    return float(effects[worst]), _on_the_span(places[worst], forces, x)


def _on_the_span(places: Array, forces: Array, knots: Array) -> list[tuple[float, float]]:
    """The (x, force) of each axle on the span. One within rounding error of a knot is at that knot."""
    rounding = SAME_SPOT * (knots[-1] - knots[0])
    following = knots[knots[:-1].searchsorted(places - rounding)]
    places = np.where(np.abs(following - places) <= rounding, following, places)
    is_on = (knots[0] <= places) & (places <= knots[-1])
    return list(zip(places[is_on].tolist(), forces[is_on].tolist(), strict=True))


def _turns_down(arrivals: Array, rate_changes: Array, *, span: float) -> NDArray[np.intp]:
    """Where the effect stops rising as an axle passes a knot, by flat index in a table of axles against knots.

    arrivals: where the first axle then is.
    rate_changes: what that adds to the rate of change of the effect.
    """
    order = arrivals.ravel().argsort(kind="stable")
    in_turn = arrivals.ravel()[order]
    rates = np.zeros(len(order) + 1)
    rates[1:] = rate_changes.ravel()[order].cumsum()
    # Several axles may pass their knots at once.
    before = rates[in_turn.searchsorted(in_turn - SAME_SPOT * span)]
    after = rates[in_turn.searchsorted(in_turn + SAME_SPOT * span)]
    doubt = _ROUNDING * np.abs(rate_changes).sum()
    return np.sort(order[(before >= -doubt) & (after <= doubt)])
