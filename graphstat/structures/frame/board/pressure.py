"""The lines of pressure on a dragged frame, and their rays."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import live
from graphstat.lessons.scene import Panel
from graphstat.sheet.style import BLUE, GREEN, RED, Style
from graphstat.structures.frame.board.marks import all_of, colours_by_sign, live_board
from graphstat.structures.frame.board.polygons import Carry, PolygonFigure
from graphstat.structures.frame.construction.pressure import CutSection, LineOfPressure
from graphstat.structures.frame.construction.states import FrameState

_NIL = 1e-7  # of the scale of forces
_ALL_RAYS = 12  # members: of more, only the rays at their ends are drawn
# A line of pressure is drawn while it is within one or the other of these of a circle round its member.
_NEAR_ITS_MEMBER = 0.5  # of its length
_NEAR_THE_FRAME = 0.15  # of its size


class PressureMarks:
    """`scale` is that of the forces. Each ray is what the part before a section puts on the part beyond it."""

    def __init__(self, state: FrameState, scale: float) -> None:
        self._form = state.equilibrium.form
        self._board = board = live_board(self._form)
        self._lines = state.lines
        self._colours = {
            member: colours_by_sign(board, [each.N for each in _cuts(line)], _NIL * scale)
            for member, line in state.lines.items()
        }
        self._fans = {member: self._fan(line) for member, line in state.lines.items()}
        self.rays = PolygonFigure("Rays", [board.origin, *(tip for fan in self._fans.values() for tip in fan)])

    def draw_strings(self, panel: Panel) -> None:
        """A force that is nearly square to its member has no line of pressure along it."""
        for member, line in self._lines.items():
            corners = list(self._corners(line))
            is_near = self._nearness(member, corners)
            for colour in (RED, BLUE):
                when = all_of(self._board, [self._colours[member][colour], is_near])
                panel.line(corners, Style(colour, 0.28), "string", pair=f"pressure {member}", when=when, loose=True)

    def draw_rays(self, panel: Panel, carry: Carry) -> None:
        pole = carry(self._board.origin)
        for member, fan in self._fans.items():
            tips = [carry(tip) for tip in fan]
            out_and_back = [end for tip in tips for end in (pole, tip)]
            for colour, when in self._colours[member].items():
                panel.line(out_and_back, Style(colour, 0.18), "ray", pair=f"pressure {member}", when=when)
            if len(tips) > 1:
                panel.line(tips, Style(GREEN, 0.4), "load-line")
        panel.dot(pole, "pole", 0.7)

    def _fan(self, line: LineOfPressure) -> list[Point]:
        """The ends of a member's rays."""
        sections = _cuts(line) if len(self._lines) <= _ALL_RAYS else line.ends
        rays = dict.fromkeys(section.string.ray for section in sections)
        return [self._board.lay_off(self._board.origin, ray, 1.0 if line.forward else -1.0) for ray in rays]

    def _nearness(self, member: int, corners: Sequence[Point]) -> Measure:
        """Positive while a line keeps near its member."""
        form = self._form
        board = self._board
        length = form.lengths[member]
        reach = board.greatest([length * _NEAR_ITS_MEMBER, board.number(_NEAR_THE_FRAME * form.frame.size)])
        middle = form.point_on(member, 0.5)
        return length * 0.5 + reach - board.greatest([board.measure(middle, corner) for corner in corners])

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
