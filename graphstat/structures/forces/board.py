"""Coplanar forces: drag the pole, and each force's place, size and direction."""

import math
from collections.abc import Iterator
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.constructions.change_of_pole import ChangeOfPole
from graphstat.constructions.closing_line import Reactions
from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import defined, live
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.drawing import SUPPORTING, DraggedLoad, FreePoint
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Panel, Scene, Spot, titled
from graphstat.model.reactions import reaction_label
from graphstat.plates.inks import ACTION, CLOSING, LOCUS, PRESSURE, RESULTANT_FONT, TRIAL, Ink
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.style import CONSTRUCTION, GREEN, GREY, LETTER, LONG, Font, Style, solid
from graphstat.structures.forces.analysis import ForcesDrawing
from graphstat.structures.forces.construction.reduction import reduce_forces
from graphstat.structures.forces.model import PinAndRoller
from graphstat.structures.forces.plates.given import GivenForces
from graphstat.structures.forces.plates.space import ForceFigures

_PARALLEL = "A string is parallel to the next force, and never meets it. Move the pole off the line of that force."
_OPEN = (
    "The first and last strings replace all the forces: "
    "R passes through the point where they meet, wherever the pole is put."
)
_CLOSED = (
    "The first and last strings replace all the forces: "
    "the polygon closes, so they are parallel, and the forces come to a couple or to nothing."
)
_DIVIDE = 158  # mm: where the two panels meet
_RUN_ON = 16  # mm: how far a free end string runs on beyond its vertex


def force_scenes(solution: Solution) -> Iterator[Scene]:
    sheets = solution.drawing
    assert isinstance(sheets, ForcesDrawing)
    shown = [drawn for drawn in sheets.cases if drawn.case.drawn and len(drawn.case.loads) <= MOST_LOADS]
    for scene, drawn in titled(shown):
        given = GivenForces(sheets.system, drawn.case, solution.problem.units)
        _ForcesBoard(scene, ForceFigures(given, drawn.found)).draw()
        yield scene


class _ForcesBoard:
    """The sheet's construction, made again on givens that can be dragged. They start where the sheet has them."""

    def __init__(self, scene: Scene, sheet: ForceFigures) -> None:
        self.scene = scene
        self.board = board = scene.board
        self.given = given = sheet.given
        self.units = given.units
        self.size = sheet.size
        self.scale = sheet.found.funicular.polygon.size
        self.space = Panel(
            scene, "Space diagram", Box(0, 0, _DIVIDE, HEIGHT), self.units.length, pad=(16, 32, 16, 22), give=2.5
        )
        self.forces = Panel(
            scene, "Force polygon", Box(_DIVIDE, 0, WIDTH, HEIGHT), self.units.force, pad=(13, 22, 13, 18)
        )

        typical = max(math.hypot(load.fx, load.fy) for load in given.case.loads) or self.scale
        self.places = [FreePoint.at(board, load.x, load.y, self.size) for load in given.case.loads]
        self.loads = [
            DraggedLoad.at(board, place.point, load, name, typical)
            for place, load, name in zip(self.places, given.case.loads, given.names, strict=True)
        ]
        pole = sheet.found.funicular.pole
        self.pole = FreePoint.at(board, pole.x, pole.y, self.scale)
        second = given.system.second_pole
        self.second_pole = None if second is None else FreePoint.at(board, *second, self.scale)

        self.polygon = force_polygon(board, [load.force for load in self.loads], room=self.size)
        second_point = self.second_pole.point if self.second_pole else None
        self.found = reduce_forces(board, self.polygon, given.system.supports, self.pole.point, second_point)
        self.total = self._size_of(self.found.resultant.vector)

    def draw(self) -> None:
        supports = self.given.system.supports
        self.scene.step("The forces, each on its line of action. Pull an arrow by its shaft or by its tail.")
        self._loads()
        if supports:
            self._supports(supports)
        self._force_polygon()
        self._funicular()
        self._resultant()
        if supports and self.found.reactions:
            self._closing_line(supports, self.found.reactions)
            self._reactions(supports, self.found.reactions)
        if self.second_pole and self.found.change:
            self._second_funicular(self.second_pole, self.found.change)
            self._polar_axis(self.found.change)

    def _size_of(self, force: Line) -> Measure:
        return self.board.tidy(self.board.length(force), self.scale)

    def _read(self, path: str, label: str, value: Measure, unit: str, scale: float) -> None:
        self.scene.read(f"cases.{self.given.case.name}.{path}", label, value, unit, scale)

    def _loads(self) -> None:
        for place, load in zip(self.places, self.loads, strict=True):
            load.draw(self.space, self.units.force, many=len(self.loads) > 8)
            self.space.dot(place.point, "load", 0.5, solid(GREEN))
            place.handle(self.space, f"Place of {load.name}", load.grip(1.2))

    def _supports(self, supports: PinAndRoller) -> None:
        pin = self.board.point(*supports.pin.at)
        self.space.symbol(pin, symbols.pin)
        self.space.label(supports.pin.name, Spot(pin, -2.4, 1.6), LETTER)
        roller = self.board.point(*supports.roller.at)
        dx, dy = supports.direction
        self.space.symbol(roller, partial(symbols.roller, ground=(-dx, -dy)))
        self.space.label(supports.roller.name, Spot(roller, 2.4, 1.6), LETTER)
        self.space.line([pin, roller], Style(GREY, 0.25), "body")

    def _force_polygon(self) -> None:
        unit = self.units.force
        self.scene.step("Lay off the forces end to end, to scale. The gap left open is ", self.total, f" {unit}.")
        drawing.load_line(self.forces, self.polygon, self.given.names, side=-1.0)

    def _funicular(self) -> None:
        self.scene.step(
            "Choose any pole O and draw its rays. Draw each string parallel to its ray, as far as the next force."
        )
        drawing.pole(self.forces, self.pole.point, "O", side=1.0)
        self.pole.handle(self.forces, "Pole O")
        held = self.found.reactions
        self._strings(self.found.funicular, PRESSURE, end=held.closing.far if held else None)

    def _strings(self, drawn: Funicular, ink: Ink, end: Point | None = None) -> None:
        """With no `end` on a support's line, the end strings run on a little beyond their vertices."""
        for force, vertex in zip(self.polygon.forces, drawn.vertices, strict=True):
            self.space.line([force.point, vertex], ACTION, "line-of-action", when=force.size)
            if defined(vertex):
                self.scene.need(vertex, _PARALLEL)
        first, last = drawn.line(0), drawn.line(-1)
        if end is None:
            before = Spot(first.start, along=_RUN_ON, way=first)
            beyond = Spot(last.start, along=-_RUN_ON, way=last)
            drawing.funicular(self.space, self.forces, drawn, ink, before, beyond)
        else:
            drawing.funicular(self.space, self.forces, drawn, ink, first.start, end)

    def _resultant(self) -> None:
        resultant = self.found.resultant
        vertices = self.found.funicular.vertices
        meeting = live(resultant.meeting)
        closes = self.board.below(self.total, 1e-300)
        self.scene.step(Choice(closes, [_OPEN, _CLOSED]))
        for vertex in (vertices[0], vertices[-1]):
            self.space.line([vertex, meeting], PRESSURE.prolonged, "resultant", loose=True)
        start, end = self.polygon.vertices[0], self.polygon.vertices[-1]
        self.forces.arrow(start, end, Style(GREEN, 0.35, LONG), "resultant", pair="resultant")

        far_off = not defined(meeting) or math.dist(tuple(meeting), tuple(vertices[0])) > 1.5 * self.size
        tip = Spot(meeting, along=13.0, way=resultant.vector)
        self.space.arrow(meeting, tip, Style(GREEN, 0.75), "resultant", pair="resultant", loose=far_off)
        self.space.dot(meeting, "resultant", 0.8, PRESSURE.vertex, loose=True)
        self.space.label(["R = ", self.total, f" {self.units.force}"], tip._replace(along=14.5), RESULTANT_FONT)

        self._read("resultant.fx", "Resultant, x", resultant.fx, self.units.force, self.scale)
        self._read("resultant.fy", "Resultant, y", resultant.fy, self.units.force, self.scale)
        self._read("resultant.m", "M about (0, 0)", resultant.moment, self.units.moment, self.scale * self.size)

    def _closing_line(self, supports: PinAndRoller, held: Reactions) -> None:
        self.scene.step(
            "Close the funicular from the pin to the roller's line, and draw the ray parallel to the closing line."
        )
        closing = held.closing
        far = live(closing.far)
        self.space.line([self.board.point(*supports.roller.at), far], CONSTRUCTION, "line-of-action")
        self.space.line([live(closing.line).start, far], CLOSING, "closing-line", pair="closing")
        self.forces.line([self.pole.point, closing.division], CLOSING, "closing-ray", pair="closing")
        self.forces.dot(closing.division, "division-point", 0.7)

    def _reactions(self, supports: PinAndRoller, held: Reactions) -> None:
        board = self.board
        unit = self.units.force
        self.scene.step(
            "That ray meets a parallel to the roller's line at the point that separates the reactions: ",
            *(f"{supports.pin.name} = ", self._size_of(held.at_pin), f" {unit} and "),
            *(f"{supports.roller.name} = ", self._size_of(held.at_roller), f" {unit}. "),
            "They stay the same wherever the pole is put.",
        )
        for support, side in self.given.with_reactions(held):
            name = support.name
            tail = side.start
            tip = board.lay_off(tail, side)
            self.forces.arrow(tail, tip, SUPPORTING, "reaction")
            beside = Spot(board.divide(tail, tip, 0.5), across=-1.4, way=side)
            self.forces.label(name, beside, Font(2.6, bold=True))
            drawing.reaction(self.space, board.point(*support.at), side, [self._size_of(side), f" {unit}"], self.scale)
            for part, way in (("fx", board.across), ("fy", board.up)):
                value = board.measure(tail, tip, way)
                self._read(f"reactions.{name}.{part}", reaction_label(name, part), value, unit, self.scale)

    def _second_funicular(self, pole: FreePoint, change: ChangeOfPole) -> None:
        self.scene.step("Choose a second pole O′, and draw its funicular from the same first point.")
        drawing.pole(self.forces, pole.point, "O′", side=1.0)
        pole.handle(self.forces, "Pole O′")
        self._strings(change.funicular, TRIAL)

    def _polar_axis(self, change: ChangeOfPole) -> None:
        self.scene.step("Matching strings meet on one straight line, the polar axis, which is parallel to OO′.")
        old, new = self.found.funicular, change.funicular
        self.forces.line([old.pole, new.pole], LOCUS, "polar-axis", pair="poles")
        axis = change.polar_axis
        ends = [Spot(axis.start, along=mm, way=axis) for mm in (-WIDTH, WIDTH)]
        self.space.line(ends, LOCUS, "polar-axis", pair="poles", loose=True)
        for k in range(1, len(old.strings)):
            meeting = change.meetings[k]
            self.space.line([old.line(k).start, meeting], PRESSURE.prolonged, "construction", loose=True)
            self.space.line([new.line(k).start, meeting], TRIAL.prolonged, "construction", loose=True)
            self.space.dot(meeting, "polar-axis", 0.7, solid(PRESSURE.colour), loose=True)
