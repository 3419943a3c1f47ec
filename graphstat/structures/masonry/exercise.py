"""Exercises on a masonry arch."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

import shapely

from graphstat.analysis.checks import STRESS
from graphstat.analysis.solution import Solution
from graphstat.exercises.data import ANGLE
from graphstat.exercises.defaults import has_points
from graphstat.exercises.loading import draw_chain, draw_loads, draw_top_of_fill
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.notation import as_given
from graphstat.plates.solids import CONCRETE, EARTH, draw_shape
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.masonry.plates.ring import draw_stones, smooth

_TASK = "Weigh the voussoirs, and construct the limiting lines of pressure within the ring."
_LABELS = {
    "masonry.collapse_factor": "Collapse factor on the live load",
    "masonry.min_thrust": "Least thrust",
    "masonry.max_thrust": "Greatest thrust",
}


class MasonryExercise(ExerciseRules[MasonryDesign]):
    data_words = DataWords(kinds={"fill.spread": ANGLE, "strength": STRESS}, unstated=["allowable"])
    dead_load_acts = True

    def pose(self, asked: Asked) -> Posed:
        arch = self.structure.arch
        buttresses = self.structure.buttresses.values()
        ring = arch.ring
        box = Box(*ring.outline.min(axis=0).tolist(), *ring.outline.max(axis=0).tolist())
        corners = [*box.corners, *(corner for wall in buttresses for corner in Box(*wall.body.bounds).corners)]
        if arch.fill:
            corners.append((box.left, arch.fill.level))
        extent = Box.of(corners)

        def draw(pen: Pen) -> None:
            if arch.fill:
                above = shapely.Polygon([*smooth(pen, ring.top), (box.right, extent.bottom), (box.left, extent.bottom)])
                window = shapely.box(box.left, box.top, box.right, arch.fill.level)
                draw_shape(pen, shapely.make_valid(above).intersection(window), EARTH, "fill")
                draw_top_of_fill(pen, box.left, box.right, arch.fill.level)
            for wall in buttresses:
                draw_shape(pen, wall.body, CONCRETE, "wall")
            draw_stones(pen, ring)
            if not buttresses:
                for k, way in ((0, -1), (-1, 1)):
                    ground = (way * ring.joints.forward[k]).tolist()
                    reach = ring.joints.depths[k] / 2 / pen.sx + 2
                    symbols.fixed_end(pen, ring.joints.middles[k].tolist(), ground, reach)
            for _, x, y in arch.through:
                symbols.hinge(pen, (x, y))
            top = draw_loads(pen, asked.case, self.units, extent.bottom, lambda load: 0.6)
            left, right = ring.joints.middles[[0, -1]].tolist()
            draw_chain(pen, asked.case, [left[0], right[0]], top)
            pen.dimension(left, right, f"span {as_given(right[0] - left[0])} {self.units.length}", "below")

        return Posed("masonry arch", draw, extent, _TASK, funicular_room=0.36)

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
