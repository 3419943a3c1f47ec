"""The form diagram: a truss on the drawing board. Its joints are given, and every direction is taken from them."""

import math
from collections.abc import Mapping, Sequence

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.loads import Case
from graphstat.structures.truss.model import Truss, joint_loads

Loads = Mapping[int, Force]  # by joint


class FormDiagram:
    """A truss as points and lines of the record. A live board gives its own `joints`, which can be dragged.

    lines: one for each link. A bar's runs from its start to its end, and a reaction's is a unit long.
    lengths: one for each bar.
    """

    def __init__(self, board: Construction, truss: Truss, joints: Sequence[Point] = ()) -> None:
        self.board = board
        self.truss = truss
        self.joints = list(joints) or [board.point(each.x, each.y, role="joint") for each in truss.joints]
        ends = [(self.joints[bar.start], self.joints[bar.end]) for bar in truss.bars]
        self.lines = [board.join(start, end, role="bar") for start, end in ends]
        self.lengths = [board.measure(start, end) for start, end in ends]
        for link in truss.restraints:
            self.lines.append(board.line(self.joints[link.start], link.ux, link.uy, role="reaction"))

    def ends(self, bar: int) -> tuple[Point, Point]:
        link = self.truss.bars[bar]
        return self.joints[link.start], self.joints[link.end]

    def loads(self, case: Case) -> Loads:
        """Put the loads of a case on their joints."""
        loads = {}
        for joint, (fx, fy) in joint_loads(case).items():
            size = math.hypot(fx, fy)
            line = self.board.line(self.joints[joint], fx / size, fy / size, role="line-of-action")
            loads[joint] = Force(line, self.board.number(size, role="load"))
        return loads

    def times(self, link: int, size: Measure) -> Measure:
        """How many times a link's line must be laid off to give `size`."""
        return size / self.lengths[link] if self.truss.is_bar(link) else size

    def lay_off(self, start: Point, link: int, size: Measure, *, forward: bool = True, role: str = "") -> Point:
        """The point `size` from `start`, along a link or against it."""
        times = self.times(link, size)
        return self.board.lay_off(start, self.lines[link], times if forward else -times, role=role)

    def lay_off_load(self, start: Point, load: Force, *, forward: bool = True) -> Point:
        size = load.size if forward else -load.size
        return self.board.lay_off(start, load.line_of_action, size, role="load-line")

    def meeting(self, pair: tuple[int, int]) -> Point:
        """Where the lines of two links meet: at their joint, if they share one."""
        joint = self.truss.shared_joint(pair)
        if joint is not None:
            return self.joints[joint]
        first, second = pair
        return self.board.intersect(self.lines[first], self.lines[second], role="moment-centre")
