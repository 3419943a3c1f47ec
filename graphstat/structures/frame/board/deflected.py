"""The deflected shape of a dragged frame, much enlarged."""

from graphstat.geometry import Measure, Point
from graphstat.lessons.scene import Panel
from graphstat.sheet.style import BLUE, Style
from graphstat.structures.frame.board.diagrams import magnification
from graphstat.structures.frame.board.marks import live_board, runs_of
from graphstat.structures.frame.construction import DrawnMovements
from graphstat.structures.frame.construction.form import FrameForm

_SHORT = 0.1  # of the frame's size: a shorter member is plotted at every fourth place


class DeflectedMarks:
    """The greatest movement is drawn at most `tallest`. `scale` is that of the movements at the start."""

    def __init__(self, form: FrameForm, movements: DrawnMovements, *, tallest: float, scale: float) -> None:
        self._form = form
        self._board = board = live_board(form)
        self._lines = movements.lines
        self._between = {
            k: line[4:-1:4] if form.frame.lengths[k] < _SHORT * form.frame.size else line[1:-1]
            for k, line in movements.lines.items()
        }
        shifts = [board.join(movements.diagram.origin, point) for point in movements.diagram.points]
        sideways = [board.size(by) for line in self._between.values() for _, by in line]
        self.times: Measure = magnification(
            board, board.greatest([*map(board.length, shifts), *sideways]), tallest, scale
        )
        self._moved = [
            board.lay_off(joint, shift, self.times) for joint, shift in zip(form.joints, shifts, strict=True)
        ]

    def draw(self, panel: Panel) -> None:
        frame = self._form.frame
        for members, width in ((self._form.parts.link_of_bar, 0.2), (self._lines, 0.45)):
            for run in runs_of(frame, members):
                start = self._moved[frame.members[run[0]].start]
                points = [point for member in run for point in self._beyond_start(member)]
                panel.line([start, *points], Style(BLUE, width), "deflected")

    def _beyond_start(self, member: int) -> list[Point]:
        """Along a member, the movement is taken to go evenly from that of one end to that of the other."""
        board = self._board
        start, end = (self._moved[joint] for joint in self._form.frame.members[member].joints)
        if member not in self._lines:
            return [end]
        first, last = self._lines[member][0].by, self._lines[member][-1].by
        left = board.perpendicular(self._form.ways[member], start)
        points = []
        for at, by in self._between[member]:
            off_the_chord = by - first - (last - first) * at
            points.append(board.lay_off(board.divide(start, end, at), left, off_the_chord * self.times))
        return [*points, end]
