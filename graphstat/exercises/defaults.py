"""The ranges that a problem has without asking: the size of each load, its place, and a leading dimension."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from graphstat.exercises.ranges import Path, Range, rounded, split, value_at, walk
from graphstat.model.problem import Problem
from graphstat.notation import round_step
from graphstat.structures.beam.model import Beam
from graphstat.structures.cable.model import Cable
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model import Rib

_LOAD = (0.6, 1.4)
_SIZES = ("force", "forces", "moment", "distributed", "wind", "temperature", "spread", "shrinkage")
_SHARES: dict[Path, tuple[float, float]] = {
    ("cable", "thrust"): (1.0, 1.4),
    ("section", "N"): _LOAD,
    ("section", "M"): _LOAD,
    ("wall", "unit_weight"): (0.92, 1.08),
    ("wall", "soil", "unit_weight"): (0.85, 1.1),
    ("wall", "soil", "friction_angle"): (0.9, 1.1),
    ("wall", "soil", "fluid"): (0.8, 1.2),
    ("wall", "soil", "surcharge"): _LOAD,
    ("masonry", "unit_weight"): (0.8, 1.2),
    ("masonry", "fill", "unit_weight"): (0.85, 1.15),
}
_WHOLE = ("friction_angle", "unit_weight", "temperature")  # no finer than units, where that leaves a choice


def default_ranges(problem: Problem, keys: Mapping[str, Any]) -> list[Range]:
    shares = dict(_SHARES) | dict(_dimensions(problem, keys))
    for path, _ in walk(keys.get("load"), ("load",)):
        if len(path) > 2 and path[2] in _SIZES:
            shares[path] = _LOAD
        elif path[-1] in ("self_weight", "unit_weight") and path[-2] != "fluid":
            shares[path] = (0.85, 1.15)
    found = []
    for path, value in walk(keys):
        if path in shares and (amount := split(value)) and amount[0]:
            low, high = sorted(share * amount[0] for share in shares[path])
            if path[-1] in _WHOLE and 2 <= high - low < 6:
                found.append(Range((path,), math.ceil(low), math.floor(high), 1.0, amount[1]))
            else:
                found.append(Range((path,), low, high, unit=amount[1]))
    return [*found, *_sag(problem, keys), *_places(problem, keys)]


def _dimensions(problem: Problem, keys: Mapping[str, Any]) -> Iterator[tuple[Path, tuple[float, float]]]:
    """Only where no point of the file would be left off the changed structure."""
    pinned = any(
        isinstance(place, list) for place in [*(p for _, p in _spots(keys)), *keys.get("stations", {}).values()]
    )
    if isinstance(problem.structure, RibDesign) and "arch" in keys and not pinned:
        rib = problem.structure.rib
        tied_down = keys["arch"].keys() & {"weights", "points"} or isinstance(keys["arch"].get("hinge"), list)
        capped = rib.axis.rise > 0.4 * rib.axis.span or any("fill" in load for load in keys.get("load", ()))
        if not tied_down and "elevation" not in keys:
            yield ("arch", "rise"), (0.75, 1.0) if capped else (0.8, 1.2)
    if "masonry" in keys and not pinned and "through" not in keys["masonry"]:
        yield ("masonry", "thickness"), (0.8, 1.0) if "buttress" in keys["masonry"] else (1.0, 1.4)
    if "section" in keys and not any("x" in bar for bar in keys["section"].get("bars", ())):
        yield ("section", "width"), (0.8, 1.3)
        yield ("section", "depth"), (1.0, 1.3)


def _sag(problem: Problem, keys: Mapping[str, Any]) -> Iterator[Range]:
    """The depth of the third point, or the slack, varies about what it was."""
    if not isinstance(cable := problem.structure, Cable):
        return
    if cable.length is not None:
        low, high = (cable.chord + share * (cable.length - cable.chord) for share in _LOAD)
        yield Range((("cable", "length"),), low, high)
    if cable.through is not None and all(place != keys["cable"]["through"] for _, place in _spots(keys)):
        level = cable.chord_at(cable.through[0])
        low, high = sorted(level + share * (cable.through[1] - level) for share in (0.75, 1.25))
        yield Range((("cable", "through", 1),), low, high)


def _spots(keys: Mapping[str, Any]) -> Iterator[tuple[Path, Any]]:
    for path, value in walk(keys.get("load"), ("load",)):
        if path[2:] == ("at",) or (path[2:3] == ("places",) and len(path) == 4):
            yield path, value


def _places(problem: Problem, keys: Mapping[str, Any]) -> Iterator[Range]:
    """A load moves a little, and never reaches a support, a hinge or its neighbour. A station under it goes too."""
    structure, loads = problem.structure, keys.get("load", ())
    if isinstance(structure, RibDesign):
        structure = structure.rib
    if isinstance(structure, Rib) and "weights" not in keys[structure.kind] and "elevation" not in keys:
        positions = (0.0, 1.0, structure.axis.crown, *structure.hinges(structure.supports))
        fixed = [structure.axis.point(position)[0] for position in positions]
        fixed += structure.tie.hangers if structure.tie else ()
    elif isinstance(structure, Cable):
        fixed = [structure.a[0], structure.b[0], *(structure.through or ())[:1]]
    elif isinstance(structure, Beam):
        fixed = list(structure.knots)
    else:
        return
    span = max(fixed) - min(fixed)
    fixed += [load[end] for load in loads for end in ("from", "to") if isinstance(load.get(end), int | float)]
    places = [load.x for case in problem.cases for load in case.loads]
    together: dict[float, list[Path]] = {}
    for path, x in _spots(keys):
        if isinstance(x, int | float) and not value_at(keys, path[:2]).keys() & {"count", "mirror"}:
            together.setdefault(x, []).append(path)
    for x, paths in together.items():
        others = [*fixed, *(place for place in places if abs(place - x) > 1e-9 * span)]
        reach = min(0.1 * span, 0.45 * min(abs(other - x) for other in others))
        step = round_step(span / 30)
        stations = keys.get("stations", {})
        under = [("stations", name) for name, place in stations.items() if place == x]
        # On a station, N and V would have two values.
        taken = [span / 4, *(place for place in stations.values() if place != x)]
        steps = range(math.ceil((x - reach) / step), math.floor((x + reach) / step) + 1)
        if len(choices := tuple(place for k in steps if (place := rounded(k * step)) not in taken)) > 1:
            yield Range((*paths, *under), choices=choices)
