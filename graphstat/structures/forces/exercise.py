"""Exercises on a system of forces."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from graphstat.exercises.questions import reaction_paths
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed
from graphstat.plates.inks import ACTION
from graphstat.plates.plane import clipped, inside
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, UP, Pen
from graphstat.sheet.style import CONSTRUCTION, FINE, SMALL, Style
from graphstat.structures.forces.construction.planning import plan_for
from graphstat.structures.forces.model import ForceSystem, LoadedBody
from graphstat.structures.forces.plates.given import GivenForces

_NEAR = 5.0  # times the size of the body


class ForcesExercise(ExerciseRules[ForceSystem]):
    """The reactions are asked, or with no supports the resultant."""

    data_words = DataWords(unstated=["forces.pole", "forces.second_pole", "forces.body"])

    def pose(self, asked: Asked) -> Posed:
        body = self.structure.under(asked.case)
        given = GivenForces(body, self.units, question=True)
        # The moment of free forces is asked about the origin, so that is in the figure if it is near enough.
        near = Box.of(body.places).grown(_NEAR * body.size)
        shows_origin = not body.supports and inside(near, body.users_zero)
        box = Box.of([*body.places, body.users_zero] if shows_origin else body.places)
        size = max(box.width, box.height) or 1.0
        with_room = Box(box.left - 0.1 * size, box.top - 0.6 * size, box.right + 0.1 * size, box.bottom)

        def draw(pen: Pen) -> None:
            given.draw_body(pen)
            if shows_origin:
                _draw_axes(pen)
            for load in body.loads:
                if load.fx or load.fy:
                    _draw_across(pen, (load.x, load.y), (load.fx, load.fy), with_room, ACTION)
            for support in body.supports:
                if support.type == "roller":
                    _draw_across(pen, support.at, support.direction, with_room, CONSTRUCTION)
            given.draw_loads(pen)
            given.draw_supports(pen)

        posed = Posed("space diagram", draw, with_room, self._task(body), holds_room=True)
        return replace(posed, width=50.0) if given.is_a_point and not box.width + box.height else posed

    def _task(self, body: LoadedBody) -> str:
        plan = plan_for(body, pole_is_named=bool(self.structure.pole or self.structure.second_pole))
        if plan.method == "closing line":
            return "Construct the funicular, and close it for the reactions."
        resultant = "Draw the force polygon, and find the resultant."
        if not plan.common:
            resultant = "Construct the funicular, and find the resultant."
        if plan.method == "three forces" and len(body.supports) == 3:
            return f"{resultant} Share it among the rollers by Culmann's line."
        return f"{resultant} Then find the reactions." if body.supports else resultant

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return reaction_paths(results, case) or ["resultant.fx", "resultant.fy", "resultant.m"]


def _draw_axes(pen: Pen) -> None:
    zero = (0.0, 0.0)
    for name, way in (("x", RIGHT), ("y", UP)):
        tip = pen.step(zero, way, 9)
        pen.arrow(zero, tip, FINE, "origin")
        pen.label(name, tip, way, SMALL)


def _draw_across(pen: Pen, point: XY, way: XY, room: Box, style: Style) -> None:
    """A line of action right across the room, since the student's construction may meet it anywhere."""
    ends = [pen.step(point, way, mm) for mm in (600, -600)]
    for part in clipped(ends, room):
        pen.line(part, style, "line-of-action")
