"""Exercises on a truss."""

from collections.abc import Collection, Mapping
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.exercises.loading import draw_loads, draw_overall_sizes
from graphstat.exercises.paths import KeyPath, Keys, within
from graphstat.exercises.questions import reaction_paths
from graphstat.exercises.rules import TENSION_IS_POSITIVE, USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import INK, Font, Style
from graphstat.structures.truss.construction.bow import ground_ways
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.members import open_way

_TASK = "Find the reactions, letter the spaces, and construct the reciprocal figure."
_NAME = Font(2.6, bold=True)
_BARS_ASKED = 6


class TrussExercise(ExerciseRules[Truss]):
    data_words = DataWords(
        kinds={"joints.*": LENGTH, "EA": FORCE, "EA.*": FORCE},
        unstated=["truss.bars", "truss.supports", "truss.diagram"],
    )
    signs = USUAL_SIGNS | {"bars.*": TENSION_IS_POSITIVE}

    def pose(self, asked: Asked) -> Posed:
        truss = self.structure
        points = [(joint.x, joint.y) for joint in truss.joints]
        extent = Box.of(points)

        def draw(pen: Pen) -> None:
            for bar in truss.bars:
                pen.line([points[bar.start], points[bar.end]], Style(INK, 0.5), "bar")
            taken: dict[int, list[XY]] = {}
            for k, links in truss.supports.items():
                ground = next(ground_ways(truss, k))
                taken[k] = [ground]
                (symbols.pin if len(links) == 2 else symbols.roller)(pen, points[k], ground)
                pen.carry(pen.step(points[k], DOWN, 7.0))
            hanging = set()
            for load in (load for load in asked.case.loads if load.fx or load.fy):
                k = points.index((load.x, load.y))
                x, y = open_way(truss, k, taken.get(k, ()))
                pulls = x * load.fx + y * load.fy > 0
                if pulls:
                    hanging.add(load)
                taken.setdefault(k, []).append((load.fx, load.fy) if pulls else (-load.fx, -load.fy))
            for k, joint in enumerate(truss.joints):
                pen.dot(points[k], "joint", 0.9)
                way = open_way(truss, k, taken.get(k, ()))
                pen.label(joint.name, points[k], way, _NAME, gap=1.9, optional=len(points) > 40, role="joint")
            draw_loads(pen, asked.case, self.units, extent.bottom, lambda load: 1.3, hanging=hanging)
            draw_overall_sizes(pen, extent, self.units)

        # It is drawn small, since all the answers lie in the force diagram.
        return Posed("truss and its loads", draw, extent, _TASK, funicular_room=0.36, width=100)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        bars = _bars_to_ask(results["cases"][case]["bars"])
        return [*reaction_paths(results, case), *(f"bars.{name}" for name in bars)]

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """One force at a list of joints becomes a force for each, so that each varies by itself."""
        joints = keys["truss"]["joints"]
        for k, load in enumerate(keys["load"]):
            places = load.get("at")
            at_joints = isinstance(places, list) and all(isinstance(name, str) and name in joints for name in places)
            if at_joints and "force" in load and not any(within(path, ("load", k)) for path in spoken_of):
                load["forces"] = [load.pop("force")] * len(places)
                load["places"] = load.pop("at")


def _bars_to_ask(forces: Mapping[str, float]) -> list[str]:
    """Evenly from the greatest compression to the greatest tension, so that chords and web are both asked."""
    largest = max(map(abs, forces.values()))
    if not largest:
        return []
    first_with_share: dict[float, str] = {}
    for name, force in forces.items():
        first_with_share.setdefault(round(force / largest, 6), name)
    ranked = [first_with_share[share] for share in sorted(first_with_share) if share]
    picked = {ranked[round(k * (len(ranked) - 1) / (_BARS_ASKED - 1))] for k in range(_BARS_ASKED)}
    return [name for name in forces if name in picked]
