"""Which values of a diagram are worth lettering."""

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import SAME_PLACE
from graphstat.model.quadrature import Array

_MOST_PEAKS = 6
_LEAST_SIZE = 0.04  # of the greatest
_LEAST_DIFFERENCE = 0.005  # likewise, between a member's extreme and what is lettered on it already


def peaks_to_letter(positions: Array, values: Array) -> list[int]:
    """The greatest and the least, then other peaks that stand clear of them."""
    # Rounded, so that the last digit does not choose between equal peaks.
    sizes = np.round(np.abs(values) / np.abs(values).max(), 7)
    shares = sizes * np.sign(values)

    def repeats(one: int, other: int) -> bool:
        """Whether the figure at one place would say the same as that at the other."""
        close = abs(positions[one] - positions[other]) < 0.12
        alike = shares[one] * shares[other] > 0 and abs(sizes[one] - sizes[other]) < 0.3
        between = shares[min(one, other) : max(one, other) + 1]
        return bool((close and alike) or np.ptp(between) == 0)

    greatest = _middle_of_first_run(shares == shares.max())
    least = _middle_of_first_run(shares == shares.min())
    others = sorted(_turning_points(shares), key=lambda k: -sizes[k])
    chosen: list[int] = []
    for k in [greatest, least, *others]:
        if sizes[k] > _LEAST_SIZE and not any(repeats(k, earlier) for earlier in chosen):
            chosen.append(k)
    return chosen[:_MOST_PEAKS]


def members_to_letter(
    positions: Array, after: NDArray[np.bool_], values: Array, knees: Array, *, peaks: list[int]
) -> list[int]:
    """For each member of a frame, both its ends and its extremes. One that is even has one figure, at its middle.

    Of the `peaks` of the whole frame, those are added that say something more.
    """
    shares = np.round(values / np.abs(values).max(), 5)
    member_of = np.searchsorted(knees, positions + np.where(after, SAME_PLACE, -SAME_PLACE))
    chosen: list[int] = []
    for member in np.unique(member_of):
        own = np.flatnonzero(member_of == member)
        first, last = int(own[0]), int(own[-1])
        if np.ptp(shares[own]) == 0:
            ends = [(first + last) // 2]
            between_ends = []
        else:
            greatest = first + _middle_of_first_run(shares[own] == shares[own].max())
            least = first + _middle_of_first_run(shares[own] == shares[own].min())
            ends = [first, last]
            between_ends = [greatest, least, *(k for k in peaks if first <= k <= last)]
        # A moment is the same on both sides of a knee.
        is_said_before_knee = first - 1 in chosen and shares[first - 1] == shares[first]
        chosen += [k for k in ends if shares[k] and not (k == first and is_said_before_knee)]
        said = [0.0, *shares[ends]]
        for k in between_ends:
            if all(abs(shares[k] - share) > _LEAST_DIFFERENCE for share in said):
                chosen.append(k)
                said.append(shares[k])
    return chosen


def _turning_points(values: Array) -> list[int]:
    """Where the curve is furthest from its base line, and where it comes nearest of all."""
    padded = np.pad(values, 1)
    before = padded[:-2]
    beyond = padded[2:]
    crests = (values > 0) & (values >= np.maximum(before, beyond))
    troughs = (values < 0) & (values <= np.minimum(before, beyond))
    sizes = np.abs(values)
    dips = (sizes == sizes.min()) & (sizes <= np.minimum(np.abs(before), np.abs(beyond)))
    places: list[int] = np.flatnonzero(crests | troughs | dips).tolist()
    return places


def _middle_of_first_run(chosen: NDArray[np.bool_]) -> int:
    first = int(np.argmax(chosen))
    length = int(np.argmin(np.append(chosen[first:], False)))
    return first + (length - 1) // 2
