"""The frame on the board: its joints, the axes of its members, and the lines of its links."""

from collections.abc import Sequence
from functools import cached_property

from graphstat.constructions.force_polygon import Force, ForcePolygon, force_polygon
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.structures.frame.construction.order import solving_order
from graphstat.structures.frame.construction.parts import GROUND, FrameLink, FrameParts
from graphstat.structures.frame.model import Frame, Restraint

Fraction = Measure | float  # of a member's length, from its start; a measure only where a drag can change it


class FrameForm:
    """The form diagram. On a live board, `joints` may be given as points that can be dragged.

    axes: each member from its start to its end. `ways` are the same, of unit length.
    lines: for each link, a unit segment through the node that it acts on; a couple has none.
    """

    def __init__(self, board: Construction, frame: Frame, joints: Sequence[Point] | None = None) -> None:
        self.board = board
        self.frame = frame
        self.is_live = isinstance(board, LiveBoard)
        self.parts = FrameParts(frame)
        self.order = solving_order(self.parts)
        self.links = self.order.links
        self.nil = board.number(0.0)
        self.one = board.number(1.0)
        self.down = board.line(board.origin, 0.0, -1.0)
        self.joints = joints or [board.point(joint.x, joint.y, role="joint") for joint in frame.joints]
        ends = [(self.joints[member.start], self.joints[member.end]) for member in frame.members]
        self.axes = [board.join(start, end, role="member") for start, end in ends]
        self.lengths = [board.measure(start, end) for start, end in ends]
        self.ways = [self.unit(axis, length) for axis, length in zip(self.axes, self.lengths, strict=True)]
        self.lines = [self._line_of(link) for link in self.links]
        self._opposite_lines = [self._opposite(line, link) for line, link in zip(self.lines, self.links, strict=True)]

    def place(self, node: int) -> Point:
        return self.joints[self.parts.joint_of[node]]

    def line_on(self, link: int, node: int) -> Line | None:
        """The line of a link as it acts on one of its two nodes."""
        return self.lines[link] if node == self.links[link].on else self._opposite_lines[link]

    def lever(self, link: int) -> float:
        """What a link's size is divided by, to be judged as a force.

        A couple's is the frame's size.
        """
        return 1.0 if self.lines[link] else self.frame.size

    def point_on(self, member: int, fraction: Fraction) -> Point:
        start, end = (self.joints[joint] for joint in self.frame.members[member].joints)
        if fraction == 0:
            return start
        return end if fraction == 1 else self.board.divide(start, end, fraction, role="section")

    def between(self, start: Fraction, end: Fraction, part: Fraction) -> Fraction:
        """The fraction that lies `part` of the way from one to another."""
        if isinstance(start, Measure) or isinstance(end, Measure) or isinstance(part, Measure):
            less_part = self.board.weigh(part, -1.0)
            return self.board.weigh(start, 1.0, end, part, start, less_part)
        return start * (1 - part) + end * part

    def length_between(self, member: int, start: Fraction, end: Fraction) -> Measure:
        if start == 0 and end == 1:
            return self.lengths[member]
        return self.lengths[member] * self.board.weigh(end, 1.0, start, -1.0)

    def polygon(self, forces: Sequence[Force], figure: str) -> ForcePolygon:
        return force_polygon(self.board, forces, figure=figure, room=self.frame.size)

    def force_through(self, point: Point, segment: Line, couple: Measure | None = None) -> Force:
        """A side of a force polygon, as a force through a point."""
        board = self.board
        size = board.length(segment)
        direction = board.direction(board.parallel(segment, point), 0.0)
        unit = None if direction is None else self.unit(direction, size)
        return Force(board.either(unit, lambda: board.parallel(self.down, point)), size, couple)

    def moment(self, force: Force, about: Point) -> Measure:
        """Anticlockwise: the force times its arm, and its couple."""
        moment = force.size * self.board.offset(about, force.line_of_action, role="arm")
        return moment if force.couple is None else moment + force.couple

    @cached_property
    def reach(self) -> float:
        """How far from the frame two lines may meet, and still be drawn to do so."""
        return 2.0 * self.frame.size

    def unit(self, segment: Line, length: Measure) -> Line:
        """It is scaled at the origin, where the size of the frame costs it no figures."""
        board = self.board
        tip = board.lay_off(board.origin, segment, board.ratio(self.one, length))
        return board.parallel(board.join(board.origin, tip), segment.start)

    def _opposite(self, line: Line | None, link: FrameLink) -> Line | None:
        if line is None or link.by == GROUND:
            return None
        return self.board.parallel(self._reversed(line), self.place(link.by), role="link")

    def _reversed(self, line: Line) -> Line:
        board = self.board
        return board.join(board.lay_off(board.origin, line), board.origin)

    def _line_of(self, link: FrameLink) -> Line | None:
        if link.direction is None:
            return None
        point = self.place(link.on)
        if isinstance(link.effect, Restraint):
            return self.board.line(point, *link.direction, role="link")
        way = self.ways[link.effect.member]
        if link.effect.effect == "N":
            return self.board.parallel(way, point, role="link")
        return self.board.perpendicular(self._reversed(way), point, role="link")
