"""A rib's bars set out on the board, ready to be drawn and measured for the schedule."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.reinforcement.model import Bar
from graphstat.structures.rib.model.reinforcement.body import JointKind
from graphstat.structures.rib.model.reinforcement.cage import Cage, MemberLinks

_AT_JOINTS = {
    JointKind.KNEE: (
        "Bend the bars round the outside of a knee. Those inside it run straight on and cross, "
        "because a bar bent round a re-entrant corner would pull straight and burst off its cover."
    ),
    JointKind.HINGE: "No bar passes through a hinge, which must be free to turn.",
    JointKind.BUILT_IN: "A fixed end needs the bars' full strength, so carry them on into the abutment.",
    JointKind.FOOTING: "Carry the bars of each leg down into its footing, and bend them to stand there.",
}


class DrawnLinks(NamedTuple):
    """The links of one member seen edgewise, each by its two ends, and the mean of their depths."""

    ends: list[tuple[Point, Point]]
    mean_depth: Measure


@dataclass(frozen=True)
class SetOutCage:
    """`bars` has one of each mark, with whatever corners the board has found. `ends` are those of the main bars."""

    bars: list[Bar]
    ends: list[tuple[Point, Point]]
    links: list[DrawnLinks]


def set_out_cage(board: Construction, cage: Cage) -> SetOutCage:
    board.step(" ".join(_reasons(cage)))
    ends = []
    for piece in cage.main:
        first, *_, last = piece.bar.corners
        ends.append((board.point(*first, role="end-of-bar"), board.point(*last, role="end-of-bar")))

    if cage.links:
        board.step(
            "Step off the links along the axis at their pitch, each square to it: they keep the bars from buckling "
            "or bursting out. Measure the depth of each. Where the depths differ, the schedule takes their mean."
        )
    links = [_draw_links(board, each) for each in cage.links]

    bars = {bar.mark: bar for bar in cage.scheduled}
    # Backwards, so that the first member with a mark is the one that gives its depth.
    for each, drawn in reversed(list(zip(cage.links, links, strict=True))):
        bars[each.bar.mark] = _as_deep_as(board, bars[each.bar.mark], drawn.mean_depth)
    return SetOutCage(list(bars.values()), ends, links)


def _reasons(cage: Cage) -> list[str]:
    sentences = ["Set out each bar along its face, at the depth that its cover leaves, and tick off its ends."]
    kinds = {cage.body.kind(end) for member in cage.body.members for end in cage.body.ends(member)}
    sentences += [sentence for kind, sentence in _AT_JOINTS.items() if kind in kinds]
    if len(cage.main) > len(cage.runs):
        sentences.append("A bar longer than the stock is made of pieces, which lap so that bond hands on the force.")
    return sentences


def _draw_links(board: Construction, links: MemberLinks) -> DrawnLinks:
    places = zip(links.outer.tolist(), links.inner.tolist(), strict=True)
    ends = [(board.point(*top), board.point(*bottom)) for top, bottom in places]
    depths = [board.measure(top, bottom, role="depth-of-link") for top, bottom in ends]
    return DrawnLinks(ends, mean_depth=board.total(depths) / len(depths))


def _as_deep_as(board: Construction, link: Bar, depth: Measure) -> Bar:
    """A closed link, whose corners run from the top left down its side, with its top laid off from its bottom."""
    bottom_left, bottom_right = (board.point(*corner) for corner in link.corners[1:3])
    top_left, top_right = (board.lay_off(corner, board.up, depth) for corner in (bottom_left, bottom_right))
    return replace(link, corners=(top_left, bottom_left, bottom_right, top_right, top_left))
