"""Exercises on a system of forces."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, ClassVar

from graphstat.analysis.checks import LENGTH, MOMENT
from graphstat.analysis.solution import Solution
from graphstat.exercises.data import INTENSITY
from graphstat.exercises.questions import reaction_paths
from graphstat.exercises.rules import USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed
from graphstat.plates.inks import ACTION
from graphstat.plates.plane import clipped, inside
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, UP, Pen
from graphstat.sheet.style import CONSTRUCTION, FINE, SMALL, Style
from graphstat.structures.forces.analysis import ForcesDrawing
from graphstat.structures.forces.construction.plan import ForcesPlan
from graphstat.structures.forces.construction.planning import plan_for
from graphstat.structures.forces.model import ForceSystem, LoadedBody
from graphstat.structures.forces.plates.given import GivenForces
from graphstat.structures.forces.plates.lines import SENSE_OF_A_COMPONENT, draw_given_line

_NEAR = 5.0  # times the size of the body


class ForcesExercise(ExerciseRules[ForceSystem]):
    """The reactions or the components are asked, or with neither the resultant."""

    data_words = DataWords(
        kinds={
            "supports.*.stiffness": INTENSITY,
            "rotational_stiffness": MOMENT,
            "settlement": LENGTH,
            "movement": LENGTH,
        },
        names={"resolve": "line", "angle": "angle of its force"},
        unstated=["forces.pole", "forces.second_pole", "forces.body"],
        points=["movement"],
    )
    signs: ClassVar[Mapping[str, str]] = {**USUAL_SIGNS, "along": SENSE_OF_A_COMPONENT}

    def pose(self, asked: Asked) -> Posed:
        body = self.structure.under(asked.case)
        plan = plan_for(body, pole_is_named=bool(self.structure.pole or self.structure.second_pole))
        given = GivenForces(body, self.units, question=True).hanging_if_clearer(has_funicular=plan.has_funicular)
        # The moment of free forces is asked about the origin, so that is in the figure if it is near enough.
        near = Box.of(body.places).grown(_NEAR * body.size)
        shows_origin = not body.supports and inside(near, body.users_zero)
        box = Box.of([*body.places, *given.around.points, *([body.users_zero] if shows_origin else [])])
        if given.forces_radiate:
            with_room = Box.around([box, Box.of(body.places).grown(0.8)])
        else:
            size = max(box.width, box.height) or 1.0
            below = 0.1 if given.loads_hang else 0.6
            with_room = Box(box.left - 0.1 * size, box.top - below * size, box.right + 0.1 * size, box.bottom)

        def draw(pen: Pen) -> None:
            given.draw_body(pen)
            if shows_origin:
                _draw_axes(pen)
            if not given.forces_radiate:
                _draw_lines_of_action(pen, body, with_room)
            given.draw_loads(pen)
            if body.is_resolved:
                _draw_given_lines(pen, given, with_room)
            else:
                given.draw_supports(pen)

        posed = Posed("space diagram", draw, with_room, _task(body, plan), holds_room=not given.forces_radiate)
        if given.forces_radiate:
            return replace(posed, width=100.0)
        return replace(posed, width=50.0) if not box.width + box.height else posed

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        supports = self.structure.supports
        if lines := results["cases"][case].get("components"):
            return [f"components.{name}.along" for name in lines]
        if not supports:
            return ["resultant.fx", "resultant.fy", "resultant.m"]
        # The direction of a rope or of a smooth surface's push is plain, so one size says all.
        by_size = {f"reactions.{each.name}" for each in supports if each.held_by and each.has_one_line}
        paths = []
        for path in reaction_paths(results, case):
            support, _ = path.rsplit(".", 1)
            paths.append(f"{support}.size" if support in by_size else path)
        return list(dict.fromkeys(paths))

    def worked(self, solution: Solution, asked: Collection[str]) -> Solution:
        """The answer lies over the question, so it is drawn on the body where that stands."""
        assert isinstance(solution.drawing, ForcesDrawing)
        return replace(solution, drawing=replace(solution.drawing, in_place=True))


def _task(body: LoadedBody, plan: ForcesPlan) -> str:
    sought = "components" if body.is_resolved else "reactions"
    if plan.method == "closing line":
        return f"Construct the funicular, and close it for the {sought}."

    sentences = []
    if plan.has_funicular:
        sentences.append("Construct the funicular, and find the resultant.")
    elif len(body.loads) > 1 or not body.supports:
        sentences.append("Draw the force polygon, and find the resultant.")
    load = "it" if sentences else "the load"
    if plan.method == "three forces" and len(body.supports) == 3:
        among = "lines" if body.is_resolved else "supports"
        sentences.append(f"Share {load} among the {among} by Culmann's line.")
    elif plan.method == "three forces":
        sentences.append("Find where the three forces meet, and close their triangle for the reactions.")
    elif body.is_resolved:
        sentences.append(f"Resolve {load} along the two lines.")
    elif body.supports:
        sentences.append("Close the force polygon, and find the reactions.")
    return " ".join(sentences)


def _draw_lines_of_action(pen: Pen, body: LoadedBody, room: Box) -> None:
    for load in body.loads:
        if load.fx or load.fy:
            _draw_across(pen, (load.x, load.y), (load.fx, load.fy), room, ACTION)
    for support in body.supports:
        # The line of a smooth surface's push is for the student to know.
        if body.is_held and support.has_one_line and support.held_by != "surface":
            _draw_across(pen, support.at, support.direction, room, CONSTRUCTION)


def _draw_given_lines(pen: Pen, given: GivenForces, room: Box) -> None:
    for k, line in enumerate(given.body.supports):
        draw_given_line(pen, line, line.at, room.grown(4 * pen.sx), angle_at=given.reach(pen) * (0.7 + 0.15 * k))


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
