"""The ordinates of a diagram along one member, and which of them are worth lettering."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple, SupportsFloat

_ALIKE = 7  # two values that agree to so many decimals of the greatest are one
_SLIGHT = 0.004  # of the greatest: a peak that rises less than this above an end adds nothing
_FEW_CORNERS = 6  # more on one member make a curve, of which only the peaks matter


class MemberOrdinates(NamedTuple):
    """`values` at the distances `at` from a member's start, in order and from end to end. A jump has two.

    They are joined by straight lines, so a curve needs several. Its peaks should be among them.
    corners: the distances at which the curve has a kink that is worth a figure, such as under a force.
    """

    at: Sequence[float]
    values: Sequence[SupportsFloat]
    corners: Sequence[float] = ()


class NotableOrdinate(NamedTuple):
    """A value that holds from the distance `start` to `end`.

    lean: 1 if its figure should keep to what lies beyond it, -1 if to what lies before, and else 0.
    """

    value: SupportsFloat
    start: float
    end: float
    lean: int


def notable_ordinates(ordinates: MemberOrdinates, greatest: float) -> list[NotableOrdinate]:
    """Both ends, each level stretch, both sides of a jump, and every peak and corner. Zeros are left out."""
    at, values, corners = ordinates
    shares = [round(float(value) / greatest, _ALIKE) for value in values]
    stretches = [list(places) for _, places in groupby(range(len(shares)), key=shares.__getitem__)]
    hair = 1e-9 * at[-1]
    corners = corners if len(corners) <= _FEW_CORNERS else ()
    notable = []
    for places in stretches:
        first, last = places[0], places[-1]
        share = shares[first]
        begins = first == 0 or at[first - 1] == at[first]
        ends = last == len(at) - 1 or at[last + 1] == at[last]
        if begins or ends:
            is_notable = True
        else:
            turns = (share - shares[first - 1]) * (shares[last + 1] - share) < 0
            stands_out = min(abs(share - shares[0]), abs(share - shares[-1])) > _SLIGHT
            is_notable = (turns and stands_out) or any(
                at[first] - hair <= corner <= at[last] + hair for corner in corners
            )
        if share and is_notable:
            is_level = at[last] > at[first]
            lean = 0 if is_level else int(begins) - int(ends)
            notable.append(NotableOrdinate(values[first], at[first], at[last], lean))
    return notable
