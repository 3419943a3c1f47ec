"""Exercises on a truss."""

from collections.abc import Collection, Mapping
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.solution import Solution
from graphstat.exercises.dimensions import draw_overall_sizes
from graphstat.exercises.paths import KeyPath, Keys, within
from graphstat.exercises.questions import reaction_paths
from graphstat.exercises.rules import TENSION_IS_POSITIVE, USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed
from graphstat.sheet.pen import DOWN, Pen
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.given import GivenTruss, extent
from graphstat.structures.truss.plates.layouts import middling

_TASK = "Find the reactions, letter the spaces clockwise, and construct the reciprocal figure."
_BARS_ASKED = 6
_BAR_ON_PAPER = 36.0  # mm: a middling bar, if parallels to it are to be true
_WIDEST = 300.0


class TrussExercise(ExerciseRules[Truss]):
    """The rules for a truss: its reactions and a few of its bars are asked."""

    data_words = DataWords(
        kinds={"joints.*": LENGTH, "EA": FORCE, "EA.*": FORCE},
        unstated=["truss.bars", "truss.supports", "truss.diagram"],
    )
    signs = USUAL_SIGNS | {"bars.*": TENSION_IS_POSITIVE}
    funiculars = ()  # the answer's is drawn on a second view of the truss

    def pose(self, asked: Asked) -> Posed:
        given = GivenTruss.for_question(self.structure, asked.case, self.units.force)
        box = extent(self.structure)

        def draw(pen: Pen) -> None:
            given.draw(pen)
            _carry_verticals(pen, given)
            draw_overall_sizes(pen, box, self.units)

        width = min(_BAR_ON_PAPER * self.structure.size / middling(self.structure), _WIDEST)
        return Posed("truss and its loads", draw, box, _TASK, funicular_room=0.2, width=width)

    def start_of_load_line(self, solution: Solution) -> str:
        """A student letters the spaces, so the point is told by the outer force that begins there."""
        assert isinstance(solution.drawing, TrussDrawing)
        [drawn] = solution.drawing.cases
        diagram = drawn.diagram
        if not isinstance(diagram, Cremona):
            return super().start_of_load_line(solution)
        for outer in diagram.notation.outer:
            if diagram.points[outer.before] is diagram.origin:
                force = "reaction" if outer.reaction else "load"
                return f"the {force} at {self.structure.joints[outer.joint].name} begins here"
        return "the first point"

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        bars = _bars_to_ask(results["cases"][case]["bars"])
        return [*reaction_paths(results, case), *(f"bars.{name}" for name in bars)]

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """One force at a list of joints becomes a force for each, so that each varies by itself."""
        joints = keys["truss"]["joints"]
        for k, load in enumerate(keys["load"]):
            places = load.get("at")
            if "force" not in load or not isinstance(places, list):
                continue
            at_joints = all(isinstance(name, str) and name in joints for name in places)
            unspoken = not any(within(path, ("load", k)) for path in spoken_of)
            if at_joints and unspoken:
                load["forces"] = [load.pop("force")] * len(places)
                load["places"] = load.pop("at")


def _carry_verticals(pen: Pen, given: GivenTruss) -> None:
    """Carry each support and each vertical load down to the room for a funicular, from below its symbol."""
    joints = given.truss.joints
    for joint in given.grounds:
        pen.carry(pen.step(joints[joint].place, DOWN, 7.0))
    for joint, load in given.loads.items():
        sideways, _ = load.way
        if not sideways:
            hangs = given.arrows[joint] == DOWN
            pen.carry(pen.step(joints[joint].place, DOWN, 17.0 if hangs else 0.0))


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
