"""Coplanar forces: drag the pole, and each force's place, size and direction."""

import math
from collections.abc import Iterator
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.constructions.change_of_pole import change_pole
from graphstat.constructions.closing_line import reactions
from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.resultant import resultant
from graphstat.geometry import Point
from graphstat.geometry.live_board import defined, live
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.drawing import SUPPORTING, DraggedLoad, FreePoint
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Panel, Part, Scene, Spot, titled
from graphstat.model.problem import Units
from graphstat.plates.inks import ACTION, CLOSING, LOCUS, PRESSURE, RESULTANT_FONT, TRIAL
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.style import CONSTRUCTION, GREEN, GREY, LETTER, LONG, Font, Style, solid
from graphstat.structures.forces.analysis import DrawnForces, ForcesDrawing
from graphstat.structures.forces.model import BodySupport, ForceSystem
from graphstat.structures.forces.plates.space import ForceFigures

_PARALLEL = "A string is parallel to the next force, and never meets it. Move the pole off the line of that force."


def force_scenes(solution: Solution) -> Iterator[Scene]:
    found = solution.drawing
    assert isinstance(found, ForcesDrawing)
    shown = [drawn for drawn in found.cases if drawn.case.drawn and len(drawn.case.loads) <= MOST_LOADS]
    for scene, drawn in titled(shown):
        yield _Forces(scene, found.system, drawn, solution.problem.units).scene


class _Forces:
    def __init__(self, scene: Scene, system: ForceSystem, drawn: DrawnForces, units: Units) -> None:
        self.scene, self.board, self.units, self.path = scene, scene.board, units, f"cases.{drawn.case.name}"
        board, figures = scene.board, ForceFigures(system, drawn, units)
        self.size, self.scale = figures.size, drawn.funicular.polygon.size
        self.space = Panel(scene, "Space diagram", Box(0, 0, 158, HEIGHT), units.length, (16, 32, 16, 22), give=2.5)
        self.forces = Panel(scene, "Force polygon", Box(158, 0, WIDTH, HEIGHT), units.force, (13, 22, 13, 18))

        scene.step("The forces, each on its line of action. Pull an arrow by its shaft or by its tail.")
        loads = self._loads(drawn, figures.names)
        pin, roller = (support and self._support(support) for support in (system.pin, system.roller))
        if pin and roller:
            self.space.line([pin, roller], Style(GREY, 0.25), "body")

        polygon = force_polygon(board, [load.force for load in loads], room=self.size)
        self.first, self.last = polygon.vertices[0], polygon.vertices[-1]
        self.total = board.tidy(board.measure(self.first, self.last), self.scale)
        scene.step("Lay off the forces end to end, to scale. The gap left open is ", self.total, f" {units.force}.")
        drawing.load_line(self.forces, polygon, figures.names, -1.0)

        scene.step(
            "Choose any pole O and draw its rays. Draw each string parallel to its ray, as far as the next force."
        )
        pole, head = FreePoint.at(board, drawn.funicular.pole.x, drawn.funicular.pole.y, self.scale), loads[0].force
        begun = drawn.funicular.strings[0].line
        lead = math.dist(tuple(begun.start), tuple(head.point)) if begun else 0.0
        start = pin or board.lay_off(head.point, head.line_of_action, lead)
        closed = None
        if pin and roller and system.roller and system.roller.direction:
            held = reactions(board, polygon, pin, board.line(roller, *system.roller.direction), pole.point)
            self.funicular = held.funicular
            closed = live(held.closing.far), held.closing.division
        else:
            self.funicular = Funicular(board, polygon, pole.point, start)
        drawing.pole(self.forces, pole.point, "O", 1.0)
        pole.handle(self.forces, "Pole O")
        self._strings(self.funicular, start, closed[0] if closed else None)
        self._resultant()
        if pin and roller and closed and system.pin and system.roller:
            self._reactions((system.pin.name, system.roller.name), pin, roller, *closed)
        if system.second_pole:
            self._second_pole(FreePoint.at(board, *system.second_pole, self.scale), start)

    def _loads(self, drawn: DrawnForces, names: list[str]) -> list[DraggedLoad]:
        typical = max(math.hypot(load.fx, load.fy) for load in drawn.case.loads) or self.scale
        loads = []
        for given, name in zip(drawn.case.loads, names, strict=True):
            place = FreePoint.at(self.board, given.x, given.y, self.size)
            load = DraggedLoad.at(self.board, place.point, given, name, typical)
            load.draw(self.space, self.units.force, many=len(names) > 8)
            self.space.dot(place.point, "load", 0.5, solid(GREEN))
            place.handle(self.space, f"Place of {name}", load.grip(1.2))
            loads.append(load)
        return loads

    def _support(self, support: BodySupport) -> Point:
        point, way = self.board.point(support.x, support.y), support.direction
        self.space.symbol(point, partial(symbols.roller, ground=(-way[0], -way[1])) if way else symbols.pin)
        self.space.label(support.name, Spot(point, 2.4 if way else -2.4, 1.6), LETTER)
        return point

    def _strings(self, drawn: Funicular, start: Point, end: Point | None, *, second: bool = False) -> None:
        """With no supports to end at, the end strings run on a little beyond their vertices."""
        ends = (
            (start, end)
            if end
            else (Spot(start, 16, 0, drawn.line(0)), Spot(drawn.line(-1).start, -16, 0, drawn.line(-1)))
        )
        for force, vertex in zip(drawn.polygon.forces, drawn.vertices, strict=True):
            self.space.line([force.point, vertex], ACTION, "line-of-action", when=force.size)
            if defined(vertex):
                self.scene.need(vertex, _PARALLEL)
        drawing.funicular(self.space, self.forces, drawn, TRIAL if second else PRESSURE, *ends)

    def _resultant(self) -> None:
        scene, board, drawn, units = self.scene, self.board, self.funicular, self.units
        found = resultant(drawn)
        vector, meeting = found.vector, live(found.meeting)
        closes = board.below(self.total, 1e-300)
        findings = [
            "R passes through the point where they meet, wherever the pole is put.",
            "the polygon closes, so they are parallel, and the forces come to a couple or to nothing.",
        ]
        scene.step("The first and last strings replace all the forces: ", Choice(closes, findings))
        for k in (0, -1):
            self.space.line([drawn.vertices[k], meeting], PRESSURE.prolonged, "resultant", loose=True)
        self.forces.arrow(self.first, self.last, Style(GREEN, 0.35, LONG), "resultant", pair="resultant")
        words: list[Part] = ["R = ", self.total, f" {units.force}"]
        far = not defined(meeting) or math.dist(tuple(meeting), tuple(drawn.vertices[0])) > 1.5 * self.size
        tip = Spot(meeting, 13.0, 0.0, vector)
        self.space.arrow(meeting, tip, Style(GREEN, 0.75), "resultant", pair="resultant", loose=far)
        self.space.dot(meeting, "resultant", 0.8, PRESSURE.vertex, loose=True)
        self.space.label(words, tip._replace(along=14.5), RESULTANT_FONT)
        for part, value in (("x", found.fx), ("y", found.fy)):
            scene.read(f"{self.path}.resultant.f{part}", f"Resultant, {part}", value, units.force, self.scale)
        scene.read(f"{self.path}.resultant.m", "M about (0, 0)", found.moment, units.moment, self.scale * self.size)

    def _reactions(self, names: tuple[str, str], pin: Point, roller: Point, far: Point, division: Point) -> None:
        scene, board, unit = self.scene, self.board, self.units.force
        scene.step(
            "Close the funicular from the pin to the roller's line, and draw the ray parallel to the closing line."
        )
        self.space.line([roller, far], CONSTRUCTION, "line-of-action")
        self.space.line([pin, far], CLOSING, "closing-line", pair="closing")
        self.forces.line([self.funicular.pole, division], CLOSING, "closing-ray", pair="closing")
        self.forces.dot(division, "division-point", 0.7)
        sides = (division, self.first), (self.last, division)
        sizes = [board.tidy(board.measure(*side), self.scale) for side in sides]
        found: list[Part] = [f"{names[0]} = ", sizes[0], f" {unit} and {names[1]} = ", sizes[1], f" {unit}"]
        scene.step(
            "That ray parts the reactions, which close the force polygon: ", *found, ". Move the pole: they stay."
        )
        for name, point, (tail, tip), size in zip(names, (pin, roller), sides, sizes, strict=True):
            line = board.join(tail, tip)
            self.forces.arrow(tail, tip, SUPPORTING, "reaction")
            self.forces.label(name, Spot(board.divide(tail, tip, 0.5), 0.0, -1.4, line), Font(2.6, bold=True))
            drawing.reaction(self.space, point, line, [size, f" {unit}"], self.scale)
            for part, way in (("x", board.across), ("y", board.up)):
                path, value = f"{self.path}.reactions.{name}.f{part}", board.measure(tail, tip, way)
                scene.read(path, f"Reaction {name}, {part}", value, unit, self.scale)

    def _second_pole(self, pole: FreePoint, start: Point) -> None:
        scene, old = self.scene, self.funicular
        scene.step("Choose a second pole O′, and draw its funicular from the same first point.")
        change = change_pole(old, pole.point, start)
        new = change.funicular
        drawing.pole(self.forces, pole.point, "O′", 1.0)
        pole.handle(self.forces, "Pole O′")
        self._strings(new, start, None, second=True)
        scene.step("Like strings meet on one straight line, the polar axis, which is parallel to OO′.")
        shift = change.shift
        self.forces.line([old.pole, new.pole], LOCUS, "polar-axis", pair="poles")
        ends = [Spot(start, far, 0.0, shift) for far in (-WIDTH, WIDTH)]
        self.space.line(ends, LOCUS, "polar-axis", pair="poles", loose=True)
        for k in range(1, len(old.strings)):
            meeting = change.meetings[k]
            for drawn, ink in ((old, PRESSURE), (new, TRIAL)):
                self.space.line([drawn.line(k).start, meeting], ink.prolonged, "construction", loose=True)
            self.space.dot(meeting, "polar-axis", 0.7, solid(PRESSURE.colour), loose=True)
