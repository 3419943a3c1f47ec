"""Exercises on a wall."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any, ClassVar

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, STRESS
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
            "cutwater_angle": ANGLE,
            "splay": ANGLE,
            "across": LENGTH,
            "spacing": LENGTH,
            "diameter": LENGTH,
            "capacity": FORCE,
            "fy": FORCE,
            "fz": FORCE,
            "moment": MOMENT,
            **concrete.DATA_KINDS,
        },
        names={"fz": "force downstream", "fy": "force upward", "moment": "couple, tipping downstream"},
        unstated=[
            *("wall.joints", "wall.allowable", "wall.cantilever", "block.*.name"),
            *("cross_load.*.name", "cross_load.*.case", "piles.length", "piles.least_spacing", "piles.edge"),
            *concrete.UNSTATED,
        ],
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
        if any(asked.case.name in each.cases for each in self.structure.cross_loads):
            task += " Do the same across the bridge, where each cross load is at (z, y)."
        if piling := self.structure.piling:
            if not piling.rows:
                task += " Place the rows of piles by equal areas of the pressure diagram."
            task += " Find the load on the piles."
        if self.structure.reinforcement:
            task = f"Draw the funicular of the forces on the stem. {concrete.task(asked.results, self.units)}"
        return Posed("wall", given.draw, given.extent, task)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        on_the_base = ["earth.thrust", "V", "H", "x", "pressure.left", "pressure.right"]
        return [*on_the_base, "together.pressure.greatest", "piles.needed", "piles.greatest"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        cross_loads = range(len(keys["wall"].get("cross_load", ())))
        return {
            **{("wall", "cross_load", k, part): LOAD_SHARES for k in cross_loads for part in ("fz", "fy", "moment")},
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
        wall = keys["wall"]
        for drawn_only in ("arch", "views", "bars", "skew"):
            wall.pop(drawn_only, None)
        if not concrete.is_asked_about(self.problem):
            wall.pop("reinforcement", None)
        wall.get("piles", {}).pop("case", None)
        cross_loads = zip(wall.pop("cross_load", ()), self.structure.cross_loads, strict=True)
        in_the_case = [typed | {"case": [case]} for typed, read in cross_loads if case in read.cases]

        for bearing in self.structure.bearings:
            if case in bearing.cases:
                load = bearing_load(bearing)
                if bearing.across:
                    weight = {"fy": float(f"{load.fy:.3g}"), "name": load.name, "case": [case]}
                    in_the_case.append({"at": [bearing.across, load.y], "x": load.x, **weight})
                    load = replace(load, fy=0.0)
                keys["load"] += _as_typed(load, case)
        if in_the_case:
            wall["cross_load"] = in_the_case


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
