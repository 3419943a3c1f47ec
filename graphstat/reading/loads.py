"""What every [[load]] has in common, whatever it stands on."""

from collections.abc import Iterator
from dataclasses import replace

from graphstat.errors import suggestion
from graphstat.model.loads import PointLoad
from graphstat.reading.directions import DOWNWARD, direction_of
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import MOST_CASES, MOST_DISTRIBUTED, MOST_LOADS, CaseTable, LoadTable, ProblemFile

PARTS = ("fx", "fy")
_REPEATS = {"at", "on", "count", "spacing", "mirror", "name"}
KEYS_OF = {
    "force": _REPEATS | {"angle", "direction", *PARTS},
    "forces": {"places", "on", "angle", "direction", "mirror", "name"},
    "moment": _REPEATS,
    "distributed": {"on", "start", "end", "per", "angle", "direction", "mirror", "name"},
    "self_weight": {"name"},
    "fill": {"name"},
    "fluid": {"name"},
    "wind": {"name"},
    "from_elevation": set(),
    "shortening": set(),
    "temperature": {"on"},
    "gradient": {"on"},
    "lack_of_fit": {"on"},
    "shrinkage": set(),
    "spread": set(),
}
_INSTEAD = {("distributed", "at"): "give from and to"}


def kind_of(load: LoadTable, index: int) -> str:
    """Which kind of load this is. Keys that would be ignored are refused."""
    given = {key for key in load.model_fields_set if getattr(load, key) is not None}
    if not given.isdisjoint(PARTS):
        _check_parts(given, index)
        given.add("force")
    kinds = [kind for kind in KEYS_OF if kind in given]
    if not kinds:
        raise Refusal(("load", index), f"say what the load is, with one of {', '.join(KEYS_OF)}; or with fx and fy")
    kind, *others = kinds
    if others:
        raise Refusal(("load", index, others[0]), f"this load is already a {kind}; begin another [[load]]")
    if unused := given - KEYS_OF[kind] - {"case", kind}:
        key = min(unused)
        typed = LoadTable.model_fields[key].alias or key
        mend = _INSTEAD.get((kind, key), "leave it out")
        raise Refusal(("load", index, typed), f"this does not go with {kind}; {mend}")
    if "at" in KEYS_OF[kind] and load.at is None:
        raise Refusal(("load", index, "at"), f"a {kind} needs a place; add it")
    if load.forces is not None and len(load.places or ()) != len(load.forces):
        raise Refusal(("load", index, "places"), f"give a place for each of the {len(load.forces)} forces")
    if (load.count is None) != (load.spacing is None):
        raise Refusal(("load", index, "spacing" if load.count else "count"), "give count and spacing together")
    if kind == "distributed":
        direction_of_distributed(load, index)
    else:
        direction_of(load, ("load", index), usual_angle=DOWNWARD)
    return kind


def direction_of_distributed(load: LoadTable, index: int) -> tuple[float, float] | None:
    """Its unit vector; or None if it is "normal", that is square to its member and towards the right-hand side."""
    if load.angle == "normal" and load.direction is None:
        return None
    return direction_of(load, ("load", index), usual_angle=DOWNWARD)


def _check_parts(given: set[str], index: int) -> None:
    """A force is given by its parts, or by its size and direction, and never by some of each."""
    for key in ("force", "angle", "direction"):
        if key in given:
            mend = "fx and fy give both the size and the direction of a force; leave out either them or this"
            raise Refusal(("load", index, key), mend)
    if "forces" in given:
        mend = "fx and fy give one force; give these an angle or a direction, or write a [[load]] for each"
        raise Refusal(("load", index, "forces"), mend)


def forces_of(load: LoadTable, index: int, *, count: int) -> list[tuple[float, float]]:
    """The parts (fx, fy) of each of the table's `forces`, or of its one force repeated `count` times."""
    if load.fx is not None or load.fy is not None:
        return [(load.fx or 0.0, load.fy or 0.0)] * count
    dx, dy = direction_of(load, ("load", index), usual_angle=DOWNWARD)
    sizes = load.forces or [load.force or 0.0] * count
    return [(size * dx, size * dy) for size in sizes]


def single_loads(load: LoadTable, index: int) -> Iterator[tuple[tuple[float, ...], Key, PointLoad]]:
    """Each force or couple of a table, not yet placed: with its place, and the key that gave that."""
    for k, (fx, fy) in enumerate(forces_of(load, index, count=load.count or 1)):
        single = PointLoad(0.0, 0.0, fx, fy, load.moment or 0.0, name=_name(load, k))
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


def loads_by_case(file: ProblemFile, *, also: str | None = None) -> dict[str, list[tuple[int, LoadTable]]]:
    """The load tables of each case, each with its index in the file. The case `also` is there even with no load."""
    _check_counts(file.load)
    cases: dict[str, list[tuple[int, LoadTable]]] = {}
    for index, load in enumerate(file.load):
        for name in dict.fromkeys(load.case):
            cases.setdefault(name, []).append((index, load))
    if also is not None:
        cases.setdefault(also, [])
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
        mend = "give its resultant as a force" if key == "distributed" else "give force or moment"
        raise Refusal(("load", index, key), f"only single forces and couples can act here; {mend}")
    found = []
    for place, where, single in single_loads(load, index):
        if len(place) != 2:
            raise Refusal(where, "give a point [x, y] on the line of action")
        found.append(replace(single, x=place[0], y=place[1]))
    return found
