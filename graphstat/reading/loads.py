"""What every [[load]] has in common, whatever it stands on."""

import math
from collections.abc import Iterator
from dataclasses import replace

from graphstat.errors import suggestion
from graphstat.model.loads import PointLoad
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import MOST_CASES, MOST_DISTRIBUTED, MOST_LOADS, CaseTable, LoadTable, ProblemFile

_REPEATS = {"at", "count", "spacing", "mirror", "name"}
_KEYS_OF = {
    "force": _REPEATS | {"angle"},
    "forces": {"places", "angle", "mirror", "name"},
    "moment": _REPEATS,
    "distributed": {"start", "end", "per", "mirror"},
    "self_weight": set(),
    "fill": set(),
    "fluid": set(),
    "wind": set(),
    "from_elevation": set(),
    "shortening": set(),
    "temperature": set(),
    "shrinkage": set(),
    "spread": set(),
}
_INSTEAD = {
    ("distributed", "at"): "give from and to",
    ("distributed", "angle"): "it acts downward. For a horizontal load on an arch or frame, use wind",
}


def kind_of(load: LoadTable, index: int) -> str:
    """Which kind of load this is. Keys that would be ignored are refused."""
    given = {key for key in load.model_fields_set if getattr(load, key) is not None}
    kinds = [kind for kind in _KEYS_OF if kind in given]
    if not kinds:
        raise Refusal(("load", index), f"say what the load is, with one of {', '.join(_KEYS_OF)}")
    kind, *others = kinds
    if others:
        raise Refusal(("load", index, others[0]), f"this load is already a {kind}; begin another [[load]]")
    if unused := given - _KEYS_OF[kind] - {"case", kind}:
        key = min(unused)
        typed = LoadTable.model_fields[key].alias or key
        mend = _INSTEAD.get((kind, key), "leave it out")
        raise Refusal(("load", index, typed), f"this does not go with {kind}; {mend}")
    if "at" in _KEYS_OF[kind] and load.at is None:
        raise Refusal(("load", index, "at"), f"a {kind} needs a place; add it")
    if load.forces is not None and len(load.places or ()) != len(load.forces):
        raise Refusal(("load", index, "places"), f"give a place for each of the {len(load.forces)} forces")
    if (load.count is None) != (load.spacing is None):
        raise Refusal(("load", index, "spacing" if load.count else "count"), "give count and spacing together")
    return kind


def direction(degrees: float) -> tuple[float, float]:
    """A unit vector, exact at the quarters so that a vertical load has no horizontal part at all."""
    quarters = degrees % 360 / 90
    if abs(quarters - round(quarters)) < 1e-13:
        return ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))[round(quarters) % 4]
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def single_loads(load: LoadTable, index: int) -> Iterator[tuple[tuple[float, ...], Key, PointLoad]]:
    """Each force or couple of a table, not yet placed: with its place, and the key that gave that."""
    dx, dy = direction(-90.0 if load.angle is None else load.angle)
    sizes = load.forces or [load.force or 0.0] * (load.count or 1)
    for k, size in enumerate(sizes):
        single = PointLoad(0.0, 0.0, size * dx, size * dy, load.moment or 0.0, name=_name(load, k))
        if load.places is not None:
            yield load.places[k], ("load", index, "places", k), single
        elif load.at is not None:
            x, *rest = load.at
            place = (x + k * (load.spacing or 0.0), *rest)
            yield place, ("load", index, "count" if k else "at"), single


def _name(load: LoadTable, index: int) -> str:
    """The loads of a row are numbered."""
    if load.name and (load.count or load.forces):
        return f"{load.name}{index + 1}"
    return load.name or ""


def _copies(load: LoadTable) -> int:
    """How many loads a table makes, in all its cases."""
    in_a_row = load.count or len(load.forces or ()) or 1
    sides = 2 if load.mirror else 1
    return in_a_row * sides * len(load.case)


def _check_counts(loads: list[LoadTable]) -> None:
    singles = sum(_copies(load) for load in loads if load.at is not None or load.places is not None)
    if singles > MOST_LOADS:
        raise _too_many("forces and couples", MOST_LOADS, "use a distributed load")
    if sum(map(_copies, loads)) - singles > MOST_DISTRIBUTED:
        raise _too_many("distributed loads", MOST_DISTRIBUTED, "give them as forces")
    if len({name for load in loads for name in load.case}) > MOST_CASES:
        raise _too_many("cases", MOST_CASES, "part them among several files")


def _too_many(things: str, most: int, mend: str) -> Refusal:
    return Refusal(("load",), f"there are more {things} than the limit of {most:,}; {mend}")


def loads_by_case(file: ProblemFile) -> dict[str, list[tuple[int, LoadTable]]]:
    """The load tables of each case, each with its index in the file."""
    _check_counts(file.load)
    cases: dict[str, list[tuple[int, LoadTable]]] = {}
    for index, load in enumerate(file.load):
        for name in dict.fromkeys(load.case):
            cases.setdefault(name, []).append((index, load))
    for name in file.cases:
        if name not in cases:
            mend = suggestion(name, cases) if cases else "add one"
            raise Refusal(("cases", name), f"no load has this case; {mend}")
    return cases


def case_options(file: ProblemFile, name: str) -> CaseTable:
    """For any structure but a rib, which alone can change its supports."""
    options = file.cases.get(name) or CaseTable()
    if options.supports:
        raise Refusal(("cases", name, "supports"), "only a rib can change its supports; leave this out")
    return options


def placed_loads(load: LoadTable, index: int) -> list[PointLoad]:
    """The forces and couples of a table, each through a point of the plane."""
    kind = kind_of(load, index)
    if kind not in ("force", "forces", "moment") or load.mirror:
        key = "mirror" if load.mirror else kind
        raise Refusal(("load", index, key), "only single forces and couples can act here; give force or moment")
    found = []
    for place, where, single in single_loads(load, index):
        if len(place) != 2:
            raise Refusal(where, "give a point [x, y] on the line of action")
        found.append(replace(single, x=place[0], y=place[1]))
    return found
