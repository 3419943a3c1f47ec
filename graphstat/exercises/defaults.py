"""The ranges that a problem has without asking: the size of each load, its place, and what the structure adds."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from graphstat.exercises.paths import KeyPath, Keys, value_at, walk
from graphstat.exercises.ranges import Range, TypedAmount, rounded, typed_amount
from graphstat.exercises.rules import LOAD_SHARES, ExerciseRules, Shares
from graphstat.notation import round_step

_STRAINS = ("temperature", "gradient", "spread", "shrinkage")
_SIZES = ("force", "fx", "fy", "forces", "moment", "distributed", "wind", *_STRAINS)
_WEIGHT_SHARES = Shares(0.85, 1.15)
_WHOLE = ("friction_angle", "unit_weight", "temperature")  # no finer than units, where that leaves a choice


def default_ranges(rules: ExerciseRules[Any], keys: Keys, of_givens: Mapping[KeyPath, Shares]) -> list[Range]:
    """Their order decides which random number each gets, so a change of order changes every set."""
    shares = {**rules.usual_shares(keys), **_load_shares(keys), **of_givens}
    about_their_values = []
    for path, value in walk(keys):
        amount = typed_amount(value) if path in shares else None
        if amount and amount.number:
            about_their_values.append(_about(path, amount, shares[path]))
    return [*about_their_values, *rules.usual_ranges(keys), *_moves_of_loads(rules, keys)]


def load_places(keys: Keys) -> dict[KeyPath, Any]:
    """The place of each single load, as it was typed."""
    places = {}
    for path, value in walk(keys["load"], ("load",)):
        match path:
            case ("load", _, "at") | ("load", _, "places", _):
                places[path] = value
    return places


def has_points(keys: Keys) -> bool:
    """Whether a load or a station is placed by x and y, and so would be left off a changed structure."""
    places = [*load_places(keys).values(), *keys.get("stations", {}).values()]
    return any(isinstance(place, list) for place in places)


def _load_shares(keys: Keys) -> dict[KeyPath, Shares]:
    shares = {}
    for path, _ in walk(keys["load"], ("load",)):
        if len(path) > 2 and path[2] in _SIZES:
            shares[path] = LOAD_SHARES
        elif path[-1] in ("self_weight", "unit_weight") and path[-2] != "fluid":
            shares[path] = _WEIGHT_SHARES
    return shares


def _about(path: KeyPath, amount: TypedAmount, shares: Shares) -> Range:
    low, high = sorted(share * amount.number for share in shares)
    if path[-1] in _WHOLE and 2 <= high - low < 6:
        return Range((path,), low=math.ceil(low), high=math.floor(high), step=1.0, unit=amount.unit)
    return Range((path,), low=low, high=high, unit=amount.unit)


def _moves_of_loads(rules: ExerciseRules[Any], keys: Keys) -> Iterator[Range]:
    """A load moves a little, and never reaches a support, a hinge or its neighbour. A station under it goes too."""
    fixed = rules.fixed_places(keys)
    if not fixed:
        return
    span = max(fixed) - min(fixed)
    band_ends = [load.get(end) for load in keys["load"] for end in ("from", "to")]
    band_ends = [x for x in band_ends if isinstance(x, int | float)]
    origin = rules.origin
    loads = [origin.x + load.x for case in rules.problem.cases for load in case.loads]
    stations = keys.get("stations", {})

    for x, paths in _movable_loads(keys).items():
        neighbours = [other for other in loads if abs(other - x) > 1e-9 * span]
        # On a station, N and V would have two values. The quarter point is one even if the file names none.
        taken = [origin.x + span / 4, *(place for place in stations.values() if place != x)]
        near = _round_places_near(x, span, [*fixed, *band_ends, *neighbours])
        choices = tuple(place for place in near if place not in taken)
        if len(choices) > 1:
            stations_under = [("stations", name) for name, place in stations.items() if place == x]
            yield Range((*paths, *stations_under), choices=choices)


def _movable_loads(keys: Keys) -> dict[float, list[KeyPath]]:
    """By x, the keys of the loads that stand there, which move together."""
    together: dict[float, list[KeyPath]] = {}
    for path, place in load_places(keys).items():
        load = value_at(keys, path[:2])
        repeated = "count" in load or "mirror" in load
        if isinstance(place, int | float) and not repeated:
            together.setdefault(place, []).append(path)
    return together


def _round_places_near(x: float, span: float, obstacles: Sequence[float]) -> list[float]:
    """Up to a tenth of the span away, and less than half way to any obstacle."""
    clearance = min(abs(obstacle - x) for obstacle in obstacles)
    reach = min(0.1 * span, 0.45 * clearance)
    step = round_step(span / 30)
    first = math.ceil((x - reach) / step)
    last = math.floor((x + reach) / step)
    return [rounded(k * step) for k in range(first, last + 1)]
