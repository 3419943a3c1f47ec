"""Exercises on a wall."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any, ClassVar

from graphstat.analysis.checks import FORCE, LENGTH, STRESS
from graphstat.exercises.data import ANGLE, UNIT_WEIGHT
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import LOAD_SHARES, Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.model.loads import PointLoad
from graphstat.structures.concrete import exercise as concrete
from graphstat.structures.wall.analysis.bearings import bearing_load
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.given import GivenWall

_MOST_LETTERED = 12  # loads; with more, their sizes are left to the table of data
_SUMS = {"ΣFy down": "Vertical force", "ΣFy": "Vertical force", "ΣFx": "Horizontal force"}


class WallExercise(ExerciseRules[Wall]):
    data_words = DataWords(
        kinds={
            "water": LENGTH,
            "weight": FORCE,
            "surcharge": STRESS,
            "saturated": UNIT_WEIGHT,
            "fluid": UNIT_WEIGHT,
            "slope": ANGLE,
            "friction_angle": ANGLE,
            "wall_friction": ANGLE,
            **concrete.DATA_KINDS,
        },
        unstated=["wall.joints", "wall.allowable", "wall.cantilever", "block.*.name", *concrete.UNSTATED],
    )
    signs: ClassVar = {
        "*": "Forces are positive downward and to the right, and pressures in compression. "
        "Leave out passive pressure, and the weight of any surcharge."
    }
    invariable = (("wall", "arch"),)
    needs_loads = False

    def pose(self, asked: Asked) -> Posed:
        loads = asked.case.loads
        crowded = len(loads) > _MOST_LETTERED
        given = GivenWall(self.structure, loads, self.units, earth_shown=0.5, margin=math.inf, crowded=crowded)
        if self.structure.soil:
            retained = self.structure.soil.name
            task = f"Find the thrust of the {retained}, and carry the resultant of all the forces down to the base."
        else:
            task = "Carry the resultant of all the forces down to the base."
        if self.structure.reinforcement:
            task = f"Draw the funicular of the forces on the stem. {concrete.task(asked.results, self.units)}"
        return Posed("wall", given.draw, given.extent, task)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return ["earth.thrust", "V", "H", "x", "pressure.left", "pressure.right"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        return {
            ("wall", "unit_weight"): Shares(0.92, 1.08),
            ("wall", "soil", "unit_weight"): Shares(0.85, 1.1),
            ("wall", "soil", "friction_angle"): Shares(0.9, 1.1),
            ("wall", "soil", "fluid"): Shares(0.8, 1.2),
            ("wall", "soil", "surcharge"): LOAD_SHARES,
        }

    def label(self, path: str, checked_as: str) -> str:
        """The question sheet has not introduced the symbols of the sums, so they are spelt out."""
        for symbol, words in _SUMS.items():
            if checked_as.startswith(symbol):
                return checked_as.replace(symbol, words)
        return checked_as

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """A load with no case acts in every one. The student is given what each arch puts on the wall, not the arch."""
        for load, typed in zip(keys["load"], self.problem.keys.get("load", ()), strict=True):
            if "case" not in typed:
                load["case"] = [case]
        keys["wall"].pop("arch", None)
        if not concrete.is_asked_about(self.problem):
            keys["wall"].pop("reinforcement", None)
        for bearing in self.structure.bearings:
            if case in bearing.cases:
                keys["load"] += _as_typed(bearing_load(bearing), case)


def _as_typed(load: PointLoad, case: str) -> Iterator[Keys]:
    """A [[load]] for each part of this one, to three figures."""
    place = {"at": [load.x, load.y], "name": load.name or "arch", "case": [case]}
    least = 1e-9 * math.hypot(load.fx, load.fy)
    if abs(load.fy) > least:
        yield place | {"angle": math.copysign(90, load.fy), "force": float(f"{abs(load.fy):.3g}")}
    if abs(load.fx) > least:
        yield place | {"angle": 0 if load.fx > 0 else 180, "force": float(f"{abs(load.fx):.3g}")}
    if abs(load.m) > least:
        yield place | {"moment": float(f"{load.m:.3g}")}
