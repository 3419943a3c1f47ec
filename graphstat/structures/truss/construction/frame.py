"""A truss on the drawing board: its joints are given, and every direction is taken from them."""

from collections.abc import Mapping, Sequence

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.truss.model import Truss

Loads = Mapping[int, Force]  # by joint


class Frame:
    """`lines` has one line for each link: a bar from its start to its end, or a unit along a reaction."""

    def __init__(self, board: Construction, truss: Truss, joints: Sequence[Point] = ()) -> None:
        self.board, self.truss = board, truss
        self.joints = list(joints) or [board.point(x, y, role="joint") for _, x, y in truss.joints]
        ends = [(self.joints[bar.start], self.joints[bar.end]) for bar in truss.bars]
        self.lines = [board.join(start, end, role="bar") for start, end in ends]
        self.lengths = [board.measure(start, end) for start, end in ends]
        self.lines += [board.line(self.joints[r.start], r.ux, r.uy, role="reaction") for r in truss.restraints]

    def load(self, joint: int, ux: float, uy: float, size: float) -> Force:
        line = self.board.line(self.joints[joint], ux, uy, role="line-of-action")
        return Force(line, self.board.number(size, role="load"))

    def lay_off(self, start: Point, link: int, size: Measure, forward: bool = True, role: str = "") -> Point:
        """The point `size` from `start`, along a link or against it."""
        times = size / self.lengths[link] if link < len(self.lengths) else size
        return self.board.lay_off(start, self.lines[link], times if forward else -times, role=role)
