"""Exercises on a system of forces."""

from collections.abc import Mapping
from typing import Any

from graphstat.exercises.loading import draw_loads
from graphstat.exercises.questions import reaction_paths
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import RIGHT, UP, Pen
from graphstat.sheet.style import FINE, LETTER, SMALL
from graphstat.structures.forces.model import ForceSystem


class ForcesExercise(ExerciseRules[ForceSystem]):
    data_words = DataWords(unstated=["forces.pole", "forces.second_pole"])

    def pose(self, asked: Asked) -> Posed:
        system = self.structure
        case = asked.case
        supports = [support for support in (system.pin, system.roller) if support]
        seats = [(each.x, each.y) for each in supports] or [(0.0, 0.0)]
        box = Box.of([*((load.x, load.y) for load in case.loads), *seats])
        size = max(box.width, box.height) or 1.0
        extent = Box(box.left - 0.1 * size, box.top - 0.6 * size, box.right + 0.1 * size, box.bottom)

        def draw(pen: Pen) -> None:
            for support in supports:
                at = (support.x, support.y)
                dx, dy = support.direction or UP
                (symbols.roller if support.direction else symbols.pin)(pen, at, (-dx, -dy))
                pen.label(support.name, at, (-1, 1), LETTER, gap=2.0)
            if not supports:
                for way, name in ((RIGHT, "x"), (UP, "y")):
                    tip = pen.step((0, 0), way, 9)
                    pen.arrow((0, 0), tip, FINE, "origin")
                    pen.label(name, tip, way, SMALL)
            draw_loads(pen, case, self.units, box.bottom, lambda load: 0.8, window=extent)
            for load in case.loads:
                pen.dot((load.x, load.y), "load", 0.6)

        if supports:
            task = "Construct the funicular, and close it for the reactions."
        else:
            task = "Construct the funicular, and find the resultant."
        return Posed("space diagram", draw, extent, task, holds_room=True)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return reaction_paths(results, case) or ["resultant.fx", "resultant.fy", "resultant.m"]
