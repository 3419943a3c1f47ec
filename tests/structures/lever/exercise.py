"""Exercises on a lever. `ExerciseRules` has more that a structure may say."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from graphstat.analysis.checks import LENGTH
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed, Shares

from .model import Lever
from .plates import draw_given, given_extent

_TASK = "Construct the funicular, and close it to find the effort."


class LeverExercise(ExerciseRules[Lever]):
    """The arm varies, as well as the loads."""

    data_words = DataWords(kinds={"arm": LENGTH}, names={"arm": "arm of the effort"})

    def pose(self, asked: Asked) -> Posed:
        draw = partial(draw_given, self.structure, asked.case, self.units)
        return Posed("lever", draw, given_extent(self.structure, asked.case), _TASK, funicular_room=0.5)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return ["effort", "reaction"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        return {("lever", "arm"): Shares(0.75, 1.25)}
