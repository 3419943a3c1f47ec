"""How large a frame may be drawn. A larger one is computed only."""

from collections.abc import Sequence

from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase

MOST_DRAWN_MEMBERS = 150
MOST_DRAWN_REDUNDANTS = 80
MOST_DRAWN_LOADS = 400  # in one case


def beyond_drawing(frame: Frame, cases: Sequence[FrameCase]) -> str:
    """The warning for a frame that is too large to draw, or nothing."""
    loads = max((len(case.on_joints) + len(case.on_members) + len(case.along_members) for case in cases), default=0)
    for count, most, things in (
        (len(frame.members), MOST_DRAWN_MEMBERS, "members and bars"),
        (frame.redundancy, MOST_DRAWN_REDUNDANTS, "redundants"),
        (loads, MOST_DRAWN_LOADS, "loads in one case"),
    ):
        if count > most:
            return (
                f"The frame has {count:,} {things}, and at most {most} are drawn."
                " Its results are computed only, by the stiffness method: no drawing checks them."
            )
    return ""
