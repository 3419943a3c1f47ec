"""The force polygon, any funicular and the resultant, as marks that follow the board."""

import math

from graphstat.constructions.change_of_pole import ChangeOfPole
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Point
from graphstat.geometry.live_board import defined, live
from graphstat.lessons import drawing
from graphstat.lessons.scene import WIDTH, Choice, Part, Spot
from graphstat.plates.inks import ACTION, FUNICULAR, LOCUS, RESULTANT_FONT, TRIAL, Ink
from graphstat.sheet.style import GREEN, INK, LONG, Style, solid
from graphstat.structures.forces.board.dragged import DraggedBody
from graphstat.structures.forces.board.reactions import draw_pin_of_rollers

_STRINGS = "Choose any pole O and draw its rays. Draw each string parallel to its ray, as far as the next force."
_PARALLEL = "A string is parallel to the next force, and never meets it. Move the pole off the line of that force."
_NEVER_MEET = "The two forces are parallel, so they never meet, and only a funicular would place R. Turn one of them."
_OPEN = (
    "The first and last strings replace all the forces: "
    "R passes through the point where they meet, wherever the pole is put."
)
_CLOSED = (
    "The first and last strings replace all the forces: "
    "the polygon closes, so they are parallel, and the forces come to a couple or to nothing."
)
_THROUGH_POINT = "The forces pass through one point, so R does too. It is the side that closes their polygon."
_BALANCED = "The forces pass through one point, and their polygon closes: they balance."
_RUN_ON = 16  # mm: how far a free end string runs on beyond its vertex


def draw_resultant(dragged: DraggedBody) -> None:
    found = dragged.found
    total = dragged.size_of(found.resultant.vector)
    closes = dragged.board.below(total, 1e-300)
    meeting = live(found.resultant.meeting)

    names = [dragged.given.names[k] for group in dragged.plan.groups for k in group]
    if len(names) == 1 and dragged.body.supports and found.funicular is None:
        dragged.scene.step("Lay off the load to scale.")
        drawing.load_line(dragged.forces, found.load_line.each, names, side=-1.0)
        return

    dragged.scene.step(
        "Lay off the forces end to end, to scale. The gap left open is ", total, f" {dragged.units.force}."
    )
    drawing.load_line(dragged.forces, found.load_line.each, names, side=-1.0)

    if found.funicular is None:
        dragged.scene.step(Choice(closes, [_THROUGH_POINT, _BALANCED]))
        dragged.scene.need(meeting, _NEVER_MEET)
        for force in found.load_line.together.forces:
            dragged.space.line([force.point, meeting], ACTION, "line-of-action")
    else:
        _draw_funicular(dragged, found.funicular)
        if not found.places_resultant:
            return
        dragged.scene.step(Choice(closes, [_OPEN, _CLOSED]))
        for vertex in (found.funicular.vertices[0], found.funicular.vertices[-1]):
            dragged.space.line([vertex, meeting], FUNICULAR.prolonged, "resultant", loose=True)
    _draw_arrows(dragged, meeting)
    _read_resultant(dragged)


def _draw_funicular(dragged: DraggedBody, funicular: Funicular) -> None:
    assert dragged.pole is not None
    held = dragged.found.reactions
    if held and held.closing and held.pin_of_rollers:
        draw_pin_of_rollers(dragged, held.pin_of_rollers)
    dragged.scene.step(_STRINGS)
    drawing.pole(dragged.forces, dragged.pole.point, "O", side=1.0)
    dragged.pole.handle(dragged.forces, "Pole O")
    _draw_strings(dragged, funicular, FUNICULAR, end=held.closing.far if held and held.closing else None)


def _draw_strings(dragged: DraggedBody, drawn: Funicular, ink: Ink, end: Point | None = None) -> None:
    """With no `end` on a support's line, the end strings run on a little beyond their vertices."""
    for force, vertex in zip(drawn.polygon.forces, drawn.vertices, strict=True):
        dragged.space.line([force.point, vertex], ACTION, "line-of-action", when=force.size)
        if defined(vertex):
            dragged.scene.need(vertex, _PARALLEL)
    first, last = drawn.line(0), drawn.line(-1)
    if end is None:
        before = Spot(first.start, along=_RUN_ON, way=first)
        beyond = Spot(last.start, along=-_RUN_ON, way=last)
        drawing.funicular(dragged.space, dragged.forces, drawn, ink, before, beyond)
    else:
        drawing.funicular(dragged.space, dragged.forces, drawn, ink, first.start, end)


def _draw_arrows(dragged: DraggedBody, meeting: Point) -> None:
    vector = dragged.found.resultant.vector
    total = dragged.size_of(vector)
    polygon = dragged.found.load_line.each
    dragged.forces.arrow(
        polygon.vertices[0], polygon.vertices[-1], Style(GREEN, 0.35, LONG), "resultant", pair="resultant"
    )

    if dragged.body.is_a_particle:
        return  # among the forces on a held point, their resultant would be taken for one more

    near = tuple(polygon.forces[0].point)
    far_off = not defined(meeting) or math.dist(tuple(meeting), near) > 2.5 * dragged.body.size
    tip = Spot(meeting, along=13.0, way=vector)
    dragged.space.arrow(meeting, tip, Style(GREEN, 0.75), "resultant", pair="resultant", loose=far_off, when=total)
    dragged.space.dot(meeting, "resultant", 0.8, FUNICULAR.vertex, loose=True)
    words: list[Part] = ["R = ", total, f" {dragged.units.force}"]
    dragged.space.label(words, tip._replace(along=14.5), RESULTANT_FONT, when=total)


def _read_resultant(dragged: DraggedBody) -> None:
    found = dragged.found
    units = dragged.units
    dragged.read("resultant.fx", "Resultant Rx", found.resultant.fx, units.force, dragged.scale)
    dragged.read("resultant.fy", "Resultant Ry", found.resultant.fy, units.force, dragged.scale)
    if dragged.body.is_a_point and dragged.body.supports:
        return
    dragged.read("resultant.m", "M about (0, 0)", found.moment, units.moment, dragged.scale * dragged.body.size)


def draw_change_of_pole(dragged: DraggedBody, change: ChangeOfPole) -> None:
    old, new = dragged.found.funicular, change.funicular
    pole = dragged.second_pole
    assert old is not None and pole is not None
    dragged.scene.step("Choose a second pole O′, and draw its funicular from the same first point.")
    drawing.pole(dragged.forces, pole.point, "O′", side=1.0)
    pole.handle(dragged.forces, "Pole O′")
    _draw_strings(dragged, new, TRIAL)

    dragged.scene.step("Matching strings meet on one straight line, the polar axis, which is parallel to OO′.")
    dragged.forces.line([old.pole, new.pole], LOCUS, "polar-axis", pair="poles")
    axis = change.polar_axis
    ends = [Spot(axis.start, along=mm, way=axis) for mm in (-WIDTH, WIDTH)]
    space = dragged.space
    space.line(ends, LOCUS, "polar-axis", pair="poles", loose=True)
    for k in range(1, len(old.strings)):
        meeting = change.meetings[k]
        space.line([old.line(k).start, meeting], FUNICULAR.prolonged, "construction", loose=True)
        space.line([new.line(k).start, meeting], TRIAL.prolonged, "construction", loose=True)
        space.dot(meeting, "polar-axis", 0.7, solid(INK), loose=True)
