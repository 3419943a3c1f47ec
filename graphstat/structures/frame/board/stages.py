"""One free body's construction on the board: its lines among the frame's, and its force polygon."""

from graphstat.constructions.closing_line import Closing
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line, Point
from graphstat.geometry.live_board import live
from graphstat.lessons.scene import Panel, Spot
from graphstat.plates.inks import ACTION
from graphstat.sheet.style import CONSTRUCTION, DASHED, GREEN, INK, TEAL, Font, Style, solid
from graphstat.structures.frame.board.polygons import Carry, PolygonFigure, PolygonSides, body_title
from graphstat.structures.frame.construction.balance import Method
from graphstat.structures.frame.construction.captions import instruction
from graphstat.structures.frame.construction.equilibrium import BalancedBody
from graphstat.structures.frame.construction.form import FrameForm

_COLOURS = (INK, TEAL)  # by turns, since the constructions share one figure


class StageMarks:
    """The construction of one body, which is the `number`th to be solved."""

    def __init__(self, form: FrameForm, solved: BalancedBody, number: int) -> None:
        self._solved = solved
        self._balance = balance = solved.balance
        self._number = number
        self._size = form.frame.size
        self._colour = _COLOURS[number % len(_COLOURS)]
        unknown = [solved.links[k] for k in balance.order if k < len(solved.links)]
        self.caption = instruction(form, solved.stage, solved.body, balance.method, unknown)
        points = [*balance.polygon.vertices, balance.division]
        if balance.corner and not self._is_hinge_one_force:
            points.append(balance.corner)
        if balance.closing and balance.funicular:
            points.append(balance.funicular.pole)
        self.figure = PolygonFigure(body_title(form, solved.body), points)

    def draw(self, space: Panel, sides: PolygonSides, carry: Carry) -> None:
        balance = self._balance
        sides.draw_known(self._solved.known, [carry(vertex) for vertex in balance.polygon.vertices])
        if balance.meeting is not None:
            self._draw_meeting(space, balance.meeting)
        elif balance.funicular and balance.closing:
            self._draw_funicular(space, sides.panel, carry, balance.funicular, balance.closing)
        elif balance.funicular:
            resultant = balance.funicular.line(-1)
            foot = self._draw_arm(space, resultant)
            space.arrow(Spot(foot, -10.0, 0.0, resultant), foot, Style(GREEN, 0.5), "resultant", loose=True)
        elif balance.third is not None:
            self._draw_arm(space, balance.third)
        self._draw_unknown(sides, carry)

    @property
    def _hinge(self) -> Point:
        assert self._balance.hinge is not None
        return self._balance.hinge.point

    @property
    def _is_hinge_one_force(self) -> bool:
        """Two links of one hinge or support are. Two bars are not."""
        balance = self._balance
        return balance.hinge is None or (
            balance.method is not Method.JOINT and self._hinge is balance.hinge.first.start
        )

    def _draw_unknown(self, sides: PolygonSides, carry: Carry) -> None:
        """The sides that close the polygon."""
        balance = self._balance
        start, end = carry(balance.polygon.vertices[0]), carry(balance.polygon.vertices[-1])
        division = carry(balance.division)
        links = [self._solved.links[k : k + 1] for k in balance.order]
        if balance.third is not None:
            sides.draw_link(links[2], end, division)
        if self._is_hinge_one_force:
            sides.draw_link([link for each in links[:2] for link in each], division, start)
        else:
            corner = carry(live(balance.corner))
            sides.draw_link(links[0], division, corner)
            sides.draw_link(links[1], corner, start)

    def _draw_hinge(self, space: Panel) -> None:
        hinge = self._balance.hinge
        assert hinge is not None
        for line in (hinge.first, hinge.second):
            if line.start is not hinge.point:
                space.line([line.start, hinge.point], CONSTRUCTION, "line-of-action", loose=True)
        space.dot(hinge.point, "hinge", 0.7, loose=True)

    def _draw_meeting(self, space: Panel, meeting: Point) -> None:
        balance = self._balance
        space.line([balance.polygon.forces[0].point, meeting], ACTION, "line-of-action", loose=True)
        space.line([live(balance.third).start, meeting], CONSTRUCTION, "line-of-action", loose=True)
        self._draw_hinge(space)
        space.line([self._hinge, meeting], Style(self._colour, 0.35), "culmann-line")
        space.dot(meeting, "meeting", 0.6, solid(self._colour), loose=True)

    def _draw_funicular(self, space: Panel, forces: Panel, carry: Carry, drawn: Funicular, closing: Closing) -> None:
        pole = carry(drawn.pole)
        far = live(closing.far)
        self._draw_hinge(space)
        forces.dot(pole, "pole", 0.7)
        for k, string in enumerate(drawn.strings):
            pair = f"stage {self._number}, string {k}"
            start = live(string.line).start
            end = string.end or far
            forces.line([pole, carry(string.tip)], Style(self._colour, 0.14), "ray", pair=pair)
            if k and drawn.polygon.forces[k - 1].couple is not None:
                space.line([drawn.vertices[k - 1], start], CONSTRUCTION, "couple", loose=True)
            space.line([start, end], Style(self._colour, 0.35), "string", pair=pair)
            if string.end is not None:
                force = drawn.polygon.forces[k]
                acts = space.scene.board.size(force.size)
                space.line([force.point, end], ACTION, "line-of-action", when=acts, loose=True)
        space.line([live(self._balance.third).start, far], CONSTRUCTION, "line-of-action", loose=True)
        dashed = Style(self._colour, 0.32, DASHED)
        pair = f"stage {self._number}, closing"
        space.line([self._hinge, far], dashed, "closing-line", pair=pair, loose=True)
        forces.line([pole, carry(closing.division)], dashed, "closing-ray", pair=pair)

    def _draw_arm(self, space: Panel, line: Line) -> Point:
        """A force's line, and its arm about the hinge or the fixed end. Returns the foot of that arm."""
        board = space.scene.board
        foot = board.intersect(line, board.perpendicular(line, self._hinge))
        space.line([Spot(foot, -200.0, 0.0, line), Spot(foot, 200.0, 0.0, line)], ACTION, "line-of-action", loose=True)
        space.line([self._hinge, foot], Style(self._colour, 0.35), "arm")
        self._draw_hinge(space)
        middle = Spot(board.divide(self._hinge, foot, 0.5), 1.0, 0.0, line)
        arm = board.tidy(board.size(live(self._balance.arm)), self._size)
        space.label(["arm ", arm], middle, Font(2.3, self._colour))
        return foot
