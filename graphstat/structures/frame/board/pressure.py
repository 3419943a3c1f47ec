"""The lines of pressure on a dragged frame, and their rays."""

from collections.abc import Iterator
from itertools import pairwise

from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import live
from graphstat.lessons.scene import Panel
from graphstat.sheet.style import BLUE, GREEN, RED, Style
from graphstat.structures.frame.board.polygons import Carry, PolygonFigure
from graphstat.structures.frame.construction.pressure import CutSection, LineOfPressure
from graphstat.structures.frame.construction.states import FrameState

_NIL = 1e-7  # of the scale of forces


class PressureMarks:
    """`scale` is that of the forces at the start.

    fans: by member, the ends of its rays. Each is what the part before a section puts on the part beyond it.
    """

    def __init__(self, state: FrameState, scale: float) -> None:
        self._board = board = state.equilibrium.form.board
        self._lines = state.lines
        self._nil = _NIL * scale
        self._fans = {
            member: [
                board.lay_off(board.origin, each.string.ray, 1.0 if line.forward else -1.0) for each in _cuts(line)
            ]
            for member, line in state.lines.items()
        }
        self.rays = PolygonFigure("Rays", [board.origin, *(tip for fan in self._fans.values() for tip in fan)])

    def draw_strings(self, panel: Panel) -> None:
        """A force that is square to its member has no line of pressure along it."""
        for member, line in self._lines.items():
            corners = list(self._corners(line))
            pull = self._pull(line)
            for colour, when in ((RED, pull - self._nil), (BLUE, -pull - self._nil)):
                panel.line(corners, Style(colour, 0.28), "string", pair=f"pressure {member}", when=when, loose=True)

    def draw_rays(self, panel: Panel, carry: Carry) -> None:
        pole = carry(self._board.origin)
        for member, fan in self._fans.items():
            tips = [carry(tip) for tip in fan]
            out_and_back = [end for tip in tips for end in (pole, tip)]
            pull = self._pull(self._lines[member]) - self._nil
            for colour, when in ((RED, pull), (BLUE, -pull)):
                panel.line(out_and_back, Style(colour, 0.18), "ray", pair=f"pressure {member}", when=when)
            if self._lines[member].funicular.polygon.forces:
                panel.line(tips, Style(GREEN, 0.4), "load-line")
        panel.dot(pole, "pole", 0.7)

    def _pull(self, line: LineOfPressure) -> Measure:
        return self._board.total([each.N for each in _cuts(line)])

    def _corners(self, line: LineOfPressure) -> Iterator[Point]:
        """Where each string meets the next. Two that are parallel, as at a couple, are joined by a step."""
        board = self._board
        cuts = _cuts(line)
        yield self._end(cuts[0], cuts[1], is_laid=bool(line.lengths[0].laid))
        for before, beyond in pairwise(cuts):
            if before.string is beyond.string:
                continue
            corner = board.meet(live(before.string.line), live(beyond.string.line), line.funicular.reach)
            yield from (board.either(corner, self._abreast(each)) for each in (before, beyond))
        yield self._end(cuts[-1], cuts[-2], is_laid=bool(line.lengths[-1].laid))

    def _end(self, end: CutSection, following: CutSection, *, is_laid: bool) -> Point:
        """Under a distributed load, it is on the edge of the last strip."""
        board = self._board
        if not is_laid:
            return self._abreast(end)
        edge = board.parallel(board.join(end.string.tip, following.string.tip), end.point)
        return board.either(board.meet(live(end.string.line), edge), self._abreast(end))

    def _abreast(self, section: CutSection) -> Point:
        """The point of its string that is nearest to a section."""
        board = self._board
        string = live(section.string.line)
        return board.either(board.meet(string, board.perpendicular(string, section.point)), section.point)


def _cuts(line: LineOfPressure) -> list[CutSection]:
    return [section for sections in line.sections for section in sections]
