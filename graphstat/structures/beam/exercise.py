"""Exercises on a beam."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.questions import reaction_paths, station_moment_paths
from graphstat.exercises.rules import USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed
from graphstat.model.combinations import Combination
from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin
from graphstat.model.units import Kind
from graphstat.reading.messages import Refusal
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import inclined_loads, is_loaded_across
from graphstat.structures.beam.plates.elevation import BeamElevation
from graphstat.structures.concrete import exercise as concrete

_TASK = "Construct the funicular and its closing line, and from them the diagrams of shear and moment."
_RELEASE_TASK = "Find how far the supports give, by holding them and then letting them go."
_LENGTHWISE_TASK = "Find the reactions along the beam, and draw the diagram of the normal force."
_BENDING_TASK = "Take the curvature from the gradient as a load, and construct Mohr's funicular."
_ENVELOPE_TASK = (
    "Construct the funicular of each case, and of each span's load where a case goes span by span."
    " Add the ordinates that do harm, for the envelope of moments."
)
_DATA_KINDS = {
    **dict.fromkeys(("origin", "hinges", "settlement", "movement"), LENGTH),
    "EI": Kind(length=2, force=1),
    "EA": FORCE,
    "stiffness": Kind(length=-1, force=1),
    "rotational_stiffness": MOMENT,
}
_MOST_REACTIONS = 18  # three parts at each of six supports


class BeamExercise(ExerciseRules[Beam]):
    data_words = DataWords(
        kinds=_DATA_KINDS | concrete.DATA_KINDS,
        names={"origin": "left end"},
        points=["origin", "movement"],
        unstated=["beam.pole_distance", *concrete.UNSTATED],
    )

    funiculars = ("funicular", "second-funicular")
    signs = concrete.SIGNS | USUAL_SIGNS | {"fy.max": USUAL_SIGNS["fy"], "fy.min": USUAL_SIGNS["fy"]}

    @property
    def origin(self) -> Origin:
        return self.structure.origin

    def pose(self, asked: Asked) -> Posed:
        posed = self._pose_statics(asked)
        if self.structure.reinforcement is None:
            return posed
        return replace(posed, task=f"{posed.task} {concrete.task(asked.results, self.units)}")

    def _pose_statics(self, asked: Asked) -> Posed:
        beam = self.structure
        elevation = BeamElevation(beam, self.units)
        stations = [name for name, x in beam.stations.items() if name in asked.stations and x not in beam.seats]

        if self.problem.combinations:
            # The loads of several cases would be added up in one figure, so the tables alone give them.
            draw = partial(elevation.draw_given, stations=stations)
            return Posed(beam.kind, draw, elevation.extent, _ENVELOPE_TASK, funicular_room=0.85)
        draw = partial(elevation.draw_given, case=asked.case, stations=stations)
        if inclined_loads(asked.case) and not is_loaded_across(asked.case) and not beam.has_inclined_supports:
            return Posed(beam.kind, draw, elevation.extent, _LENGTHWISE_TASK)
        return Posed(beam.kind, draw, elevation.extent, self._task(asked.case), funicular_room=0.85)

    def _task(self, case: Case) -> str:
        beam = self.structure
        if case.curvature and not case.loaded and beam.closes_by_statics:
            return _BENDING_TASK
        sentences = [_TASK]
        if beam.is_released:
            sentences.insert(0, _RELEASE_TASK)
        if beam.has_inclined_supports or inclined_loads(case):
            sentences.append("Then find the horizontal reactions.")
        return " ".join(sentences)

    def combination_to_set(self, named: str | None) -> Combination | None:
        combination = next((each for each in self.problem.combinations if each.name == named), None)
        if combination is None:
            return None
        cases = {case.name: case for case in self.problem.cases}
        for name in combination.factors:
            if name not in cases:
                cause = f"an exercise is set on loads that stand still, and {name} moves"
                raise Refusal(("exercise", "case"), f"{cause}; name a combination of cases alone")
            self.case_to_set(name)  # which refuses a case with too many loads
        return combination

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """The bars are part of an exercise that is set on the loads they are designed for, or that asks about them."""
        reinforcement = self.structure.reinforcement
        if reinforcement is None:
            return
        if case in reinforcement.loads or concrete.is_asked_about(self.problem):
            keys["beam"]["reinforcement"] |= {"loads": case, "shear_loads": case}
        else:
            del keys["beam"]["reinforcement"]

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        if "reinforcement" in results:
            return ["extremes.max.M", "extremes.min.M", *concrete.usual_questions(results)]
        if self.problem.combinations:
            beam = self.structure
            sagging = [f"spans.{bay.name}.max.M" for bay in beam.bays if bay.is_span]
            hogging = [f"stations.{name}.min.M" for name in beam.names]
            return [*sagging, *hogging, *(f"reactions.{name}.fy.max" for name in beam.names)]
        reactions = reaction_paths(results, case)[:_MOST_REACTIONS]
        if not any(each.loaded for each in self.problem.cases) and self.structure.closes_by_statics:
            return [*reactions, "greatest_deflection.dy", *(f"deflections.{name}.dx" for name in self.structure.names)]
        return [*reactions, "extremes.max.M", "extremes.min.M", *station_moment_paths(self.problem)]

    def fixed_places(self, keys: Keys) -> Sequence[float]:
        return [self.structure.origin.x + x for x in self.structure.knots]

    def is_placed_by_x(self, load: PointLoad, case: Case) -> bool:
        return True
