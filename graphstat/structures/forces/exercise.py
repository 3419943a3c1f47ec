"""Exercises on a system of forces."""

from collections.abc import Mapping
from typing import Any

from graphstat.exercises.questions import reaction_paths
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed
from graphstat.model.loads import PointLoad
from graphstat.plates.inks import ACTION
from graphstat.plates.plane import clipped
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import RIGHT, UP, Pen
from graphstat.sheet.style import FINE, SMALL
from graphstat.structures.forces.model import ForceSystem
from graphstat.structures.forces.plates.given import GivenForces

_ORIGIN = (0.0, 0.0)


class ForcesExercise(ExerciseRules[ForceSystem]):
    """The reactions are asked, or with no supports the resultant."""

    data_words = DataWords(unstated=["forces.pole", "forces.second_pole"])

    def pose(self, asked: Asked) -> Posed:
        given = GivenForces(self.structure, asked.case, self.units, question=True)
        held = self.structure.supports is not None
        # The moment of free forces is asked about the origin, so that is in the figure.
        box = Box.of(given.places if held else [*given.places, _ORIGIN])
        size = max(box.width, box.height) or 1.0
        with_room = Box(box.left - 0.1 * size, box.top - 0.6 * size, box.right + 0.1 * size, box.bottom)

        def draw(pen: Pen) -> None:
            given.draw_body(pen)
            if not held:
                _draw_axes(pen)
            for load in asked.case.loads:
                _draw_line_of_action(pen, load, with_room)
            given.draw_loads(pen)
            given.draw_supports(pen)

        if held:
            task = "Construct the funicular, and close it for the reactions."
        else:
            task = "Construct the funicular, and find the resultant."
        return Posed("space diagram", draw, with_room, task, holds_room=True)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return reaction_paths(results, case) or ["resultant.fx", "resultant.fy", "resultant.m"]


def _draw_axes(pen: Pen) -> None:
    for name, way in (("x", RIGHT), ("y", UP)):
        tip = pen.step(_ORIGIN, way, 9)
        pen.arrow(_ORIGIN, tip, FINE, "origin")
        pen.label(name, tip, way, SMALL)


def _draw_line_of_action(pen: Pen, load: PointLoad, room: Box) -> None:
    """Right across the room, since the student's funicular may meet it anywhere."""
    if load.fx or load.fy:
        ends = [pen.step((load.x, load.y), (load.fx, load.fy), mm) for mm in (300, -300)]
        for part in clipped(ends, room):
            pen.line(part, ACTION, "line-of-action")
