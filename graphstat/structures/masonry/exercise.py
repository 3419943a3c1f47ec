"""Exercises on a masonry arch."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from graphstat.analysis.checks import STRESS
from graphstat.analysis.solution import Solution
from graphstat.exercises.data import ANGLE
from graphstat.exercises.defaults import has_points
from graphstat.exercises.dimensions import draw_chain
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.model.origin import Origin
from graphstat.notation import in_full
from graphstat.plates.inks import LOAD_FONT
from graphstat.plates.plane import pairs
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, Pen
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.masonry.plates.elevation import RingElevation

_TASK = "Find the weight of each voussoir, and construct the limiting lines of pressure within the ring."
_LABELS = {
    "masonry.collapse_factor": "Collapse factor on the live load",
    "masonry.min_thrust": "Least thrust",
    "masonry.max_thrust": "Greatest thrust",
}


class MasonryExercise(ExerciseRules[MasonryDesign]):
    """A student is given the ring and its loads, and finds its limits."""

    data_words = DataWords(kinds={"fill.spread": ANGLE, "strength": STRESS}, unstated=["allowable"])
    dead_load_acts = True

    def pose(self, asked: Asked) -> Posed:
        arch = self.structure.arch
        buttresses = list(self.structure.buttresses.values())
        # The key's tolerances depend on the scales, and so on the room that this figure takes.
        view = RingElevation(arch, self.units, overhang=2.0, bands_over_arrows=True)
        extent = Box.around([view.extent, *(Box(*wall.body.bounds) for wall in buttresses)])
        a, b = pairs(arch.joints.middles[[0, -1]])
        span = in_full(b[0] - a[0])

        def draw(pen: Pen) -> None:
            view.draw_given(pen, asked.case, buttresses)
            if arch.fill:
                pen.label("top of the fill", (view.extent.left, arch.fill.level), LEFT, LOAD_FONT, role="load")
            for _, x, y in arch.through:
                symbols.hinge(pen, (x, y))
            for load in asked.case.loads:
                if load.fy and not load.fx:
                    pen.carry((load.x, load.y))
            draw_chain(pen, asked.case, [a[0], b[0]], top=view.loads.top_of_dead(pen, asked.case))
            pen.dimension(a, b, f"span {span} {self.units.length}", "below")

        return Posed("masonry arch", draw, extent, _TASK, funicular_room=0.36)

    @property
    def origin(self) -> Origin:
        return self.structure.arch.origin

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return ["dead_load", "min_thrust", "max_thrust", "collapse_factor"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        shares: dict[KeyPath, Shares] = {
            ("masonry", "unit_weight"): Shares(0.8, 1.2),
            ("masonry", "fill", "unit_weight"): Shares(0.85, 1.15),
        }
        if not has_points(keys) and "through" not in keys["masonry"]:
            # A thicker ring might overhang its buttress.
            shares["masonry", "thickness"] = Shares(0.8, 1.0) if "buttress" in keys["masonry"] else Shares(1.0, 1.4)
        return shares

    def case_to_set(self, named: str | None) -> str:
        has_live_load = any(case.name == "live" for case in self.problem.cases)
        return named or ("live" if has_live_load else "dead")

    def label(self, path: str, checked_as: str) -> str:
        return _LABELS.get(path, checked_as)

    def pole_distance(self, answers: Mapping[str, float]) -> float:
        return answers.get("masonry.max_thrust", 0.0)

    def worked(self, solution: Solution, asked: Collection[str]) -> Solution:
        """There is a sheet for each way of falling and each buttress; only those asked about are worked."""
        drawing = solution.drawing
        assert isinstance(drawing, MasonryDrawing)

        def is_asked(word: str) -> bool:
            return any(word in path for path in asked)

        collapses = [each for each in drawing.collapses if is_asked("tilt" if each.load.tilt else "collapse")]
        buttresses = drawing.buttresses if is_asked("buttresses") else []
        return replace(solution, drawing=replace(drawing, collapses=collapses, buttresses=buttresses))
