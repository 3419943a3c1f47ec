"""A run of bars on the paper: its shape, and its name."""

from collections.abc import Sequence

from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.design.detailing import MarkedRun
from graphstat.structures.reinforcement import call_out, draw_bar, draw_like_bar


def draw_run(pen: Pen, design: MemberDesign, marked: MarkedRun, shift: XY = (0.0, 0.0)) -> None:
    """The first run of a mark is the very bar that was measured for the schedule."""
    drawn = design.schedule[marked.bar.mark]
    if drawn.bar.corners is marked.bar.corners:
        draw_bar(pen, drawn, shift)
    else:
        draw_like_bar(pen, drawn, marked.bar, shift)


def name_run(
    pen: Pen, design: MemberDesign, marked: MarkedRun, places: Sequence[XY], towards: XY, *, reach: float = 6.0
) -> None:
    """The leader touches the first of its `places` that is clear."""
    member = design.member
    at, *also = places
    count = None if member.is_strip else marked.bar.count
    call_out(pen, design.schedule[marked.bar.mark], at, towards, member.units, also=also, count=count, reach=reach)
