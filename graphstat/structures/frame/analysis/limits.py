"""How large a frame may be drawn. A larger one is computed only."""

from collections import Counter
from collections.abc import Sequence

from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase

MOST_DRAWN_MEMBERS = 150
MOST_DRAWN_REDUNDANTS = 80
MOST_DRAWN_LOADS = 400  # in one case
MOST_DRAWN_DIAGRAMS = 3_000  # members times cases
MOST_DRAWN_PIECES = 20_000  # of load, in all cases


def beyond_drawing(frame: Frame, cases: Sequence[FrameCase]) -> str:
    """The warning for a frame that is too large to draw, or nothing."""
    members = len(frame.members)
    for count, most, things in (
        (members, MOST_DRAWN_MEMBERS, "members and bars"),
        (frame.redundancy, MOST_DRAWN_REDUNDANTS, "redundants"),
        (max(map(_loads, cases), default=0), MOST_DRAWN_LOADS, "loads in one case"),
        (members * len(cases), MOST_DRAWN_DIAGRAMS, "members, counted case by case"),
        (sum(map(_pieces, cases)), MOST_DRAWN_PIECES, "pieces of load in all its cases"),
    ):
        if count > most:
            return (
                f"The frame has {count:,} {things}, and at most {most:,} are drawn."
                " Its results are computed only, by the stiffness method: no drawing checks them."
            )
    return ""


def _loads(case: FrameCase) -> int:
    return len(case.on_joints) + len(case.on_members) + len(case.along_members)


def _pieces(case: FrameCase) -> int:
    """Each load counts once, and again for each distributed load on its member, which it may part."""
    single = Counter(load.member for load in case.on_members)
    spread = Counter(load.member for load in case.along_members)
    partings = sum(count * (count + single[member]) for member, count in spread.items())
    return _loads(case) + partings
