"""A problem cut down to what an exercise asks, with the ranges within which its variants are made."""

import math
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from graphstat.errors import ProblemError, suggestion
from graphstat.exercises.defaults import default_ranges
from graphstat.exercises.ranges import Finder, Path, Range, value_at, within, written
from graphstat.model.problem import Problem
from graphstat.model.units import Converter
from graphstat.reading.exercise_schema import ExerciseTable
from graphstat.reading.messages import Refusal, validated
from graphstat.structures import HOMES
from graphstat.structures.engines import read_keys
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.section.model import LoadedSection
from graphstat.structures.wall.model import Wall

MOST_LOADS = 200
_KEPT = ("format", "title", "units", *HOMES, "load", "stations", "cases", "sheet", "elevation")
_KEPT_WISHES = ("scale", "force_scale", "stress_unit", "institution", "deflections")
_SCALES = ("scale", "force_scale")


@dataclass(frozen=True)
class Pattern:
    """The loads in `keys` keep their numbers, by which ranges name them; those not `acting` are left out later."""

    origin: Problem
    table: ExerciseTable
    keys: dict[str, Any]
    case: str
    acting: list[int]
    ranges: list[Range]

    def problem(self, values: Sequence[Any] = ()) -> Problem:
        """With a value for each range or, with none, as the file has it."""
        keys = deepcopy(self.keys)
        for each, value in zip(self.ranges, values, strict=bool(values)):
            for path in each.paths:
                value_at(keys, path[:-1])[path[-1]] = deepcopy(value)
        keys["load"] = [keys["load"][k] for k in self.acting]
        return read_keys(keys, self.origin.name, self.origin.source)

    def with_free_scales(self) -> "Pattern":
        wishes = {key: value for key, value in self.keys["sheet"].items() if key not in _SCALES}
        return replace(self, keys=self.keys | {"sheet": wishes})


def pattern_of(problem: Problem, paper: str | None) -> Pattern:
    """Raises `Refusal` for a mistake in [exercise]."""
    table = validated(ExerciseTable, problem.keys.get("exercise", {}), Converter())
    keys: dict[str, Any] = {"load": [], "sheet": {}}
    keys |= deepcopy({key: problem.keys[key] for key in _KEPT if key in problem.keys})
    keys["sheet"] = {key: keys["sheet"][key] for key in _KEPT_WISHES if key in keys["sheet"]}
    keys["sheet"]["paper"] = paper or problem.sheet.paper or "A3"
    if "arch" in keys or "frame" in keys:
        keys["sheet"]["influence"] = []
    case = _case(problem, table)
    finder = Finder({key: keys[key] for key in (*HOMES, "load", "stations") if key in keys})
    own = list(finder.ranges(table.vary))
    kept = [finder.path(name, ("exercise", "keep", k)) for k, name in enumerate(table.keep)]
    named = [path for each in own for path in each.paths]
    for one, other in combinations(sorted(named, key=len), 2):
        if within(other, one):
            raise Refusal(("exercise", "vary"), f"{written(other)} has two ranges; keep one")
    acting = _one_case(problem, keys, case)
    if not any("from_elevation" in keys["load"][k] for k in acting):
        keys.pop("elevation", None)
    if "truss" in keys:
        _part_joint_loads(problem, keys, [*named, *kept])

    def acts(path: Path) -> bool:
        return path[0] != "load" or len(path) < 2 or path[1] in acting

    for each in own:
        if not all(map(acts, each.paths)):
            raise Refusal(("exercise", "vary"), f"{each.name} is not of the case {case}; name its case in [exercise]")
    usual = [
        each
        for each in default_ranges(problem, keys)
        if any(map(acts, each.paths)) and not any(within(p, outer) for p in each.paths for outer in (*named, *kept))
    ]
    return Pattern(problem, table, keys, case, acting, [*own, *usual])


def _case(problem: Problem, table: ExerciseTable) -> str:
    cases = {case.name: case for case in problem.cases}
    if table.case is not None and table.case not in cases:
        mend = suggestion(table.case, cases) if cases else "leave this out"
        raise Refusal(("exercise", "case"), f"there is no such case; {mend}")
    if isinstance(problem.structure, LoadedSection):
        return ""
    if isinstance(problem.structure, MasonryDesign):
        return table.case or ("live" if "live" in cases else "dead")
    loaded = [name for name, case in cases.items() if case.loaded or case.strain or case.spread]
    if not loaded and not isinstance(problem.structure, Wall):
        raise ProblemError("an exercise is set on loads that stand still, and this problem has none; add a [[load]]")
    name = table.case or next(iter(loaded or cases))
    if len(cases[name].loads) > MOST_LOADS:
        raise Refusal(("load",), f"an exercise takes at most {MOST_LOADS} single loads; give fewer")
    return name


def _one_case(problem: Problem, keys: dict[str, Any], case: str) -> list[int]:
    """Takes the other cases out of the keys, and gives the loads that are left.

    The dead load stays where it is part of the structure: in masonry, and in an axis that is its funicular.
    """
    wall = problem.structure if isinstance(problem.structure, Wall) else None
    needs_dead = "masonry" in keys or keys.get("arch", {}).get("axis") == "funicular"
    wanted = list(dict.fromkeys([*[problem.cases[0].name] * needs_dead, case])) if case else []
    acting = []
    for k, load in enumerate(keys["load"]):
        given = load.get("case", case if wall else "dead")
        load["case"] = [name for name in wanted if name in (given if isinstance(given, list) else [given])]
        acting += [k] * bool(load["case"])
    if wall:
        acting += _bearings_as_loads(wall, keys, case)
    tables, names = keys.get("cases", {}), {name for k in acting for name in keys["load"][k]["case"]}
    keys["cases"] = {
        name: {**tables.get(name, {}), "draw": name == case or "masonry" in keys} for name in wanted if name in names
    }
    return acting


def _bearings_as_loads(wall: Wall, keys: dict[str, Any], case: str) -> range:
    """The student is given what each arch puts on the wall, and not the arch."""
    from graphstat.structures.wall.analysis.bearings import bearing_load

    first = len(keys["load"])
    keys["wall"].pop("arch", None)
    for load in (bearing_load(bearing) for bearing in wall.bearings if case in bearing.cases):
        common = {"at": [load.x, load.y], "name": load.name or "arch", "case": [case]}
        for key, size, more in (
            ("force", load.fy, {"angle": math.copysign(90, load.fy)}),
            ("force", load.fx, {"angle": 0 if load.fx > 0 else 180}),
            ("moment", load.m, {}),
        ):
            if abs(size) > 1e-9 * math.hypot(load.fx, load.fy):
                keys["load"].append(common | more | {key: float(f"{abs(size) if more else size:.3g}")})
    return range(first, len(keys["load"]))


def _part_joint_loads(problem: Problem, keys: Mapping[str, Any], named: list[Path]) -> None:
    """One force at a list of joints becomes a force for each, unless the teacher has spoken of it."""
    joints = problem.keys["truss"]["joints"]
    for k, load in enumerate(keys["load"]):
        several = isinstance(load.get("at"), list) and all(isinstance(j, str) and j in joints for j in load["at"])
        if several and "force" in load and not any(path[:2] == ("load", k) for path in named):
            load["forces"], load["places"] = [load.pop("force")] * len(load["at"]), load.pop("at")
