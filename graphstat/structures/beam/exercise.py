"""Exercises on a beam."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from graphstat.analysis.checks import LENGTH
from graphstat.exercises.paths import Keys
from graphstat.exercises.questions import reaction_paths, station_moment_paths
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed
from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin
from graphstat.model.units import Kind
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.plates.elevation import BeamElevation

_TASK = "Construct the funicular and its closing line, and from them the diagrams of shear and moment."
_MOST_REACTIONS = 18  # three parts at each of six supports


class BeamExercise(ExerciseRules[Beam]):
    data_words = DataWords(
        kinds={"origin": LENGTH, "hinges": LENGTH, "settlement": LENGTH, "EI": Kind(length=2, force=1)},
        names={"origin": "left end"},
        points=["origin"],
        unstated=["beam.pole_distance"],
    )

    @property
    def origin(self) -> Origin:
        return self.structure.origin

    def pose(self, asked: Asked) -> Posed:
        beam = self.structure
        elevation = BeamElevation(beam, self.units)
        stations = [name for name, x in beam.stations.items() if name in asked.stations and x not in beam.seats]

        draw = partial(elevation.draw_given, case=asked.case, stations=stations)
        return Posed(beam.kind, draw, elevation.extent, _TASK, funicular_room=0.85)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        reactions = reaction_paths(results, case)[:_MOST_REACTIONS]
        return [*reactions, "extremes.max.M", "extremes.min.M", *station_moment_paths(self.problem)]

    def fixed_places(self, keys: Keys) -> Sequence[float]:
        return [self.structure.origin.x + x for x in self.structure.knots]

    def is_placed_by_x(self, load: PointLoad, case: Case) -> bool:
        return True
