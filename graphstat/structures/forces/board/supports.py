"""The supports of a body on their dials: each can be moved, and any that acts along one line can be turned."""

import math
from functools import partial

from graphstat.geometry import Line, Point
from graphstat.lessons.drawing import FreePoint
from graphstat.lessons.scene import Dial, Handle, Panel, Spot
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import RIGHT, Pen
from graphstat.sheet.style import BORDER, CENTRE_LINE, CONSTRUCTION, FINE, LETTER
from graphstat.structures.forces.construction.supports import SupportLines
from graphstat.structures.forces.model import BodySupport
from graphstat.structures.forces.plates.shape import BodyShape
from graphstat.structures.forces.plates.supports import HATCH, TIES, beyond_the_symbol, draw_symbol
from graphstat.structures.forces.plates.surroundings import BodySurroundings, TouchedSurface

_STROKES = 36  # under a surface
SHAFT = 7.0  # mm: the arrow of a reaction. The knob that turns the support stands at its tail.
_KNOB_AT_A_POINT = 26.0  # mm
_KNOB_ON_A_TIE = 10.0
_LINE = 34.0  # mm: how far a given line runs each way from its point
_LINE_AT_A_POINT = 52.0


class DraggedSupports:
    """Reactions that must pass through the loads' point stay `aimed` at it, and parallel ones stay parallel."""

    def __init__(self, panel: Panel, shape: BodyShape, aimed: XY | None) -> None:
        self._panel = panel
        self._board = board = panel.scene.board
        self._shape = shape
        self._body = body = shape.body
        self._aimed = aimed
        self._dials = {
            support.at: FreePoint.at(board, *support.at, body.size)
            for support in body.supports
            if support.is_placed and support.at != aimed and not body.is_a_point
        }
        self._angles: dict[int, Dial] = {}
        points = [self.point_at(support.at) for support in body.supports]
        self._directions = [self._direction(k, point) for k, point in enumerate(points)]
        rollers = {k: self._directions[k] for k, support in enumerate(body.supports) if support.has_one_line}
        self.lines = SupportLines(board, body, points, rollers)
        self.around = BodySurroundings(shape, board, self._directions)

    def point_at(self, place: XY) -> Point:
        """The point that starts at a place. It follows any support that stands there."""
        return self._dials[place].point if place in self._dials else self._board.point(*place)

    def _direction(self, number: int, point: Point) -> Line:
        """A unit segment from a support's point."""
        board = self._board
        support = self._body.supports[number]
        dx, dy = support.direction
        if not support.has_one_line or self._body.can_slide:
            return board.line(point, dx, dy)
        if self._aimed is not None and support.at != self._aimed:
            towards = board.join(point, board.point(*self._aimed))
            sense = math.copysign(1.0, towards.dx * dx + towards.dy * dy)
            return board.join(point, board.lay_off(point, towards, board.ratio(sense, board.length(towards))))
        self._angles[number] = Dial(board.dial(math.degrees(math.atan2(dy, dx))), step=5.0)
        return board.bearing(point, self._angles[number].number)

    def draw_surroundings(self) -> None:
        """Before the body, which hides whatever of a rope lies within it."""
        for surface in self.around.surfaces.values():
            self._draw_surface(surface)
        for k, tie in self.around.ties.items():
            support = self._body.supports[k]
            assert support.held_by is not None
            self._panel.line([tie.start, tie.anchor], TIES[support.held_by], "support")
            self._panel.symbol(tie.anchor, partial(_draw_along_x, support=support), way=tie.way)

    def _draw_surface(self, surface: TouchedSurface) -> None:
        for k in range(_STROKES + 1):
            root = self._board.divide(surface.start, surface.end, k / _STROKES)
            self._panel.line([root, Spot(root, -HATCH, HATCH, surface.normal)], FINE, "ground")
        self._panel.line([surface.start, surface.end], BORDER, "ground")

    def draw(self, on_the_force: Point | None = None) -> None:
        """Their symbols, names and handles. Given lines that have no place pass through the point `on_the_force`."""
        named: set[XY] = set()
        for k, support in enumerate(self._body.supports):
            if support.type == "line":
                self._draw_given_line(k, self.lines.points[k] if support.is_placed else on_the_force)
            else:
                self._draw_support(k, support)
            if support.at in self._dials and support.at not in named:
                named.add(support.at)
                self._dials[support.at].handle(self._panel, f"Place of {support.name}", origin=self._body.origin)

    def _draw_given_line(self, number: int, point: Point | None) -> None:
        assert point is not None
        line = self._board.parallel(self._directions[number], point)
        reach = _LINE_AT_A_POINT if self._body.is_a_point else _LINE
        self._panel.line([Spot(point, mm, 0.0, line) for mm in (-reach, reach)], CENTRE_LINE, "given-line")
        self._panel.label(self._body.supports[number].name, Spot(point, reach + 2.5, 0.0, line), LETTER)
        self._give_knob(number, Spot(point, reach, 0.0, line), ahead=True)

    def outwards(self, number: int) -> Line:
        """The unit segment towards the ground, from a support's point or from the anchor of its rope or link."""
        board = self._board
        support = self._body.supports[number]
        if tie := self.around.ties.get(number):
            return board.parallel(tie.way, tie.anchor)
        point = self.lines.points[number]
        ground = self._shape.ground(support)
        if not support.has_one_line:
            return board.line(point, *ground)
        sense = 1.0 if ground == support.direction else -1.0
        return board.join(point, board.lay_off(point, self._directions[number], sense))

    def clearance(self, number: int) -> float:
        """From the start of `outwards` to the nearer end of the reaction's arrow, in mm."""
        support = self._body.supports[number]
        return self._shape.stem(support) + beyond_the_symbol(support)

    def _draw_support(self, number: int, support: BodySupport) -> None:
        panel = self._panel
        point = self.lines.points[number]
        outwards = self.outwards(number)
        stem = self._shape.stem(support)
        knob = Spot(point, self.clearance(number) + (0.0 if stem else SHAFT), 0.0, outwards)
        name = Spot(point, stem + 4.0, -5.5, outwards)
        if tie := self.around.ties.get(number):
            knob = Spot(point, _KNOB_AT_A_POINT if self._body.is_a_point else _KNOB_ON_A_TIE, 0.0, outwards)
            name = Spot(tie.anchor, -4.0, -3.0, outwards)
        elif surface := self.around.surfaces.get(number):
            name = Spot(self._board.divide(surface.contact, _upper_end(surface), 0.6), 4.0, 0.0, outwards)
            if self._body.is_a_point:
                knob = Spot(point, _KNOB_AT_A_POINT, 0.0, outwards)
                panel.line([point, knob], CONSTRUCTION, "line-of-action")
        else:
            panel.symbol(point, partial(_draw_along_x, support=support, stem=stem), way=outwards)
        panel.label(support.name, name, LETTER)
        self._give_knob(number, knob, ahead=self._shape.ground(support) == support.direction)

    def _give_knob(self, number: int, at: Spot, *, ahead: bool) -> None:
        if angle := self._angles.get(number):
            name = f"Direction of {self._body.supports[number].name}"
            reach = (0.0, -1.0 if ahead else 1.0)
            self._panel.handle(Handle("polar", name, at, (angle, None), [angle.number, "°"], reach=reach))


def _draw_along_x(pen: Pen, at: XY, *, support: BodySupport, stem: float = 0.0) -> None:
    """A symbol whose ground lies to the right, so that it can be turned with a line."""
    draw_symbol(pen, at, support=support, ground=RIGHT, stem=stem)


def _upper_end(surface: TouchedSurface) -> Point:
    """As the board starts."""
    return max(surface.end, surface.start, key=lambda point: point.y)
