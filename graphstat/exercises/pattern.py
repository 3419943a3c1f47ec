"""A problem cut down to what an exercise asks, with the ranges within which its variants are made."""

from collections.abc import Collection, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from graphstat.errors import suggestion
from graphstat.exercises.defaults import default_ranges
from graphstat.exercises.machinery import WrittenPart
from graphstat.exercises.paths import KeyPath, Keys, value_at, walk, within, written
from graphstat.exercises.ranges import Range
from graphstat.exercises.rules import ExerciseRules, Shares
from graphstat.exercises.vary import RangeReader
from graphstat.model.problem import CALCULATION, Problem
from graphstat.model.units import Converter
from graphstat.reading.exercise_schema import ExerciseTable
from graphstat.reading.messages import Refusal, validated

_SCALES = ("scale", "force_scale")
_VARIABLE = ("load", "moving", "stations", CALCULATION)  # beside the table of the structure
_KEPT_WISHES = (*_SCALES, "stress_unit", "institution", "deflections", "decimal", "moments", "omit")


@dataclass(frozen=True)
class Pattern:
    """The keys from which every variant is made.

    Ranges name loads by their numbers, so a load that is not of the `case` stays in `keys`, with no case of its own.
    """

    origin: Problem
    table: ExerciseTable
    keys: Keys
    case: str
    ranges: list[Range]

    def keys_with(self, values: Sequence[Any] = ()) -> Keys:
        """The keys of a variant, with a value for each range; or with none, as the file has them."""
        keys = deepcopy(self.keys)
        for each, value in zip(self.ranges, values, strict=bool(values)):
            for path, setting in each.settings(value).items():
                value_at(keys, path[:-1])[path[-1]] = deepcopy(setting)
        keys["load"] = [load for load in keys["load"] if load["case"]]
        if groups := [group for group in keys.pop(CALCULATION, ()) if group["lines"]]:
            keys[CALCULATION] = groups
        return keys

    def with_free_scales(self) -> "Pattern":
        wishes = {key: value for key, value in self.keys["sheet"].items() if key not in _SCALES}
        return replace(self, keys=self.keys | {"sheet": wishes})


def pattern_of(rules: ExerciseRules[Any], written_part: WrittenPart | None, paper: str | None) -> Pattern:
    """Raises `Refusal` for a mistake in [exercise]."""
    problem = rules.problem
    table = validated(ExerciseTable, problem.keys.get("exercise", {}), Converter())
    keys = _kept_keys(problem, paper)
    combination = rules.combination_to_set(table.case)
    moving = rules.moving_load_to_set(table.case)
    acting: list[str] = []  # the cases and moving loads, if it is not one case that is set
    if combination:
        case = combination.name
        acting = list(combination.factors)
        keys["combination"] = [deepcopy(problem.keys["combination"][problem.combinations.index(combination)])]
    elif moving:
        case = moving.name
        acting = [case]
    else:
        _refuse_unknown_case(problem, table.case)
        case = rules.case_to_set(table.case)
    if moving_loads := [k for k, each in enumerate(problem.moving) if each.name in acting]:
        keys["moving"] = [deepcopy(problem.keys["moving"][k]) for k in moving_loads]

    variable = {name: keys[name] for name in (problem.table, *_VARIABLE) if name in keys}
    reader = RangeReader(variable, rules.invariable, written_part.named_keys if written_part else {})
    own = list(reader.ranges(table.vary))
    kept = [reader.path(name, ("exercise", "keep", k)) for k, name in enumerate(table.keep)]
    varied = [path for each in own for path in each.paths]
    _refuse_overlaps(varied)
    spoken_of = [*varied, *kept]

    if acting:
        _cut_to_cases(keys, acting)
        rules.adapt(keys, case, spoken_of)
        keys["cases"] = {name: each for name, each in keys.get("cases", {}).items() if name in acting}
    else:
        _cut_to_one_case(rules, keys, case, spoken_of)
    for each in own:
        if not all(_acts(keys, path) for path in each.paths):
            mend = f"{each.name} is not of the case {case}; name its case in [exercise]"
            raise Refusal(("exercise", "vary"), mend)

    of_givens: Mapping[KeyPath, Shares] = {}
    if written_part:
        varied_lines = [str(path[3]) for path in varied if path[0] == CALCULATION and len(path) > 3]
        written_part.cut_down(keys, table.ask or (), varied=varied_lines)
        of_givens = written_part.usual_shares()
        spoken_of += [path for path, value in walk(keys) if path[0] != CALCULATION and written_part.names_a_line(value)]

    usual = [each for each in default_ranges(rules, keys, of_givens) if _is_wanted(each, keys, spoken_of)]
    return Pattern(problem, table, keys, case, [*own, *usual])


def _kept_keys(problem: Problem, paper: str | None) -> Keys:
    """A copy of the file without moving loads, printed figures and whatever else is no part of an exercise."""
    keys: Keys = {"load": [], "sheet": {}}
    for name in ("format", "title", "units", problem.table, "load", "stations", "cases", CALCULATION):
        if name in problem.keys:
            keys[name] = deepcopy(problem.keys[name])
    wishes = problem.keys.get("sheet", {})
    keys["sheet"] = {name: wishes[name] for name in _KEPT_WISHES if name in wishes}
    keys["sheet"]["paper"] = paper or problem.sheet.paper or "A3"
    return keys


def _refuse_unknown_case(problem: Problem, named: str | None) -> None:
    cases = [case.name for case in problem.cases]
    if named is not None and named not in cases:
        mend = suggestion(named, cases) if cases else "leave this out"
        raise Refusal(("exercise", "case"), f"there is no such case; {mend}")


def _refuse_overlaps(varied: Sequence[KeyPath]) -> None:
    for outer, inner in combinations(sorted(varied, key=len), 2):
        if within(inner, outer):
            raise Refusal(("exercise", "vary"), f"{written(inner)} has two ranges; keep one")


def _cut_to_one_case(rules: ExerciseRules[Any], keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
    """Take every other case out of the keys, but the dead load where it is part of the structure."""
    wanted = [case]
    if rules.keeps_dead_load():
        dead = rules.problem.cases[0].name
        if dead != case:
            wanted = [dead, case]

    _cut_to_cases(keys, wanted)
    rules.adapt(keys, case, spoken_of)

    tables = keys.get("cases", {})
    keys["cases"] = {}
    for name in wanted:
        if any(name in load["case"] for load in keys["load"]):
            drawn = name == case or rules.dead_load_acts
            keys["cases"][name] = {**tables.get(name, {}), "draw": drawn}


def _cut_to_cases(keys: Keys, wanted: Sequence[str]) -> None:
    for load in keys["load"]:
        given = load.get("case", "dead")
        names = given if isinstance(given, list) else [given]
        load["case"] = [name for name in wanted if name in names]


def _acts(keys: Keys, path: KeyPath) -> bool:
    """False for a key of a load that is left out."""
    match path:
        case ("load", int(number), *_):
            return bool(keys["load"][number]["case"])
    return True


def _is_wanted(usual: Range, keys: Keys, spoken_of: Collection[KeyPath]) -> bool:
    """A usual range gives way to the teacher's word."""
    overruled = any(within(path, outer) for path in (*usual.paths, *usual.followers) for outer in spoken_of)
    return not overruled and any(_acts(keys, path) for path in usual.paths)
