"""Exercises on a beam."""

from collections.abc import Mapping, Sequence
from typing import Any

from graphstat.analysis.checks import LENGTH
from graphstat.exercises.paths import Keys
from graphstat.exercises.questions import reaction_paths, station_moment_paths
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed
from graphstat.model.loads import Case, PointLoad
from graphstat.model.units import Kind
from graphstat.sheet.pen import Pen
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.plates.member import Member

_TASK = "Construct the funicular and its closing line, and from them the diagrams of shear and moment."
_MOST_REACTIONS = 18  # three parts at each of six supports


class BeamExercise(ExerciseRules[Beam]):
    data_words = DataWords(
        kinds={"hinges": LENGTH, "settlement": LENGTH, "EI": Kind(length=2, force=1)},
        unstated=["beam.pole_distance"],
    )

    def pose(self, asked: Asked) -> Posed:
        beam = self.structure
        member = Member(beam, self.units)
        stations = [name for name, x in beam.stations.items() if name in asked.stations and x not in beam.seats]

        def draw(pen: Pen) -> None:
            member.draw(pen)
            member.name_stiffness(pen)
            member.name_stations(pen, stations)
            member.draw_loads(pen, asked.case)
            member.dimension(pen, 13.5, asked.case)

        return Posed(beam.kind, draw, member.extent, _TASK, funicular_room=0.85)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        reactions = reaction_paths(results, case)[:_MOST_REACTIONS]
        return [*reactions, "extremes.max.M", "extremes.min.M", *station_moment_paths(self.problem)]

    def fixed_places(self, keys: Keys) -> Sequence[float]:
        return list(self.structure.knots)

    def is_placed_by_x(self, load: PointLoad, case: Case) -> bool:
        return True
