"""Exercises on the wind across a span."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from graphstat.analysis.checks import LENGTH, STRESS
from graphstat.claims import given
from graphstat.exercises.data import AREA
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import LOAD_SHARES, USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.structures.wind.model import WindOnSpan
from graphstat.structures.wind.plates.given import draw_elevation, elevation_extent

_TASK = (
    "Find the wind on each area. Construct the funicular of these forces beside the elevation, for the height of"
    " their resultant above the base, and then the reactions that resist its overturning."
)


class WindExercise(ExerciseRules[WindOnSpan]):
    """An exercise on the resultant of the wind, and on the reactions that resist it."""

    data_words = DataWords(
        kinds={"pressure": STRESS, "area.*.area": AREA}
        | dict.fromkeys(("spacing", "base", "origin", "struts"), LENGTH),
        names={"spacing": "spacing of the ribs", "leeward": "share of the leeward side", "base": "level of the base"},
        points=["origin"],
        unstated=["wind.problem", "part"],
    )
    signs = USUAL_SIGNS | {
        "vertical": "Give the size of each vertical reaction.",
        "height": "Heights are above the base.",
    }

    def pose(self, asked: Asked) -> Posed:
        """The area of each outline is lettered, and its centroid marked: the funicular is the task."""
        wind = self.structure
        sizes = {}
        for area in wind.areas:
            _, level = area.centroid
            height = given(level - wind.base, self.units.length)
            sizes[area.name] = f"{given(area.size, self.units.of(AREA))}, centroid {height} up"
        draw = partial(draw_elevation, problem=self.problem, wind=wind, sizes=sizes, centroids=True)
        box = elevation_extent(wind)
        with_room_beside = box._replace(right=box.right + 0.4 * wind.span)
        task = _TASK
        if "spacing" not in self.problem.keys["wind"]:  # so the table of data lacks it
            task += f" The ribs are {given(wind.spacing, self.units.length)} apart."
        return Posed("exposed areas", draw, with_room_beside, task, holds_room=True, width=200.0)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return ["force", "height", "moment", "ends.A.shear", "ends.A.vertical"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        shares: dict[KeyPath, Shares] = {("wind", "pressure"): LOAD_SHARES, ("wind", "spacing"): Shares(0.8, 1.25)}
        for k in range(len(self.structure.areas)):
            shares["wind", "area", k, "area"] = Shares(0.7, 1.3)
            shares["wind", "area", k, "pressure"] = LOAD_SHARES
        return shares

    def case_to_set(self, named: str | None) -> str:
        """The wind has no cases."""
        return ""
