"""The load cases of a beam."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from graphstat.model.loads import Case, LineLoad, PointLoad, one_at_each_point
from graphstat.reading.loads import case_options, kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Refusal
from graphstat.reading.schema import LoadTable, ProblemFile
from graphstat.structures.beam.model import SETTLING, Beam
from graphstat.structures.beam.reading.places import BeamPlaces

# In one case.
MOST_SINGLE = 2_000
MOST_DISTRIBUTED = 200


def beam_cases(file: ProblemFile, beam: Beam, places: BeamPlaces, warnings: list[str]) -> list[Case]:
    tables = loads_by_case(file)
    if any(support.settlement for support in beam.supports):
        tables.setdefault(SETTLING, [])
    cases = []
    for name, loads in tables.items():
        options = case_options(file, name)
        single, distributed = _loads(loads, places)
        if len(single) > MOST_SINGLE or len(distributed) > MOST_DISTRIBUTED:
            limits = f"{MOST_SINGLE:,} single and {MOST_DISTRIBUTED} distributed loads"
            raise Refusal(("load",), f"the case {name} is over a beam's limit of {limits}; gather some together")
        if any(load.m and load.x in beam.hinges for load in single):
            warnings.append(f"Case {name}: the couple on the hinge is taken to act on the part to its left.")
        cases.append(
            Case(name, _one_at_each_place(single), tuple(distributed), title=options.title, drawn=options.draw)
        )
    return cases


def _one_at_each_place(loads: Sequence[PointLoad]) -> tuple[PointLoad, ...]:
    """From left to right. The forces at one place act as one, and so do the couples."""
    forces = one_at_each_point(load for load in loads if not load.m)
    couples = one_at_each_point(load for load in loads if load.m)
    return tuple(sorted(forces + couples, key=lambda load: (load.x, load.fy, load.fx, load.m)))


def _loads(tables: Iterable[tuple[int, LoadTable]], places: BeamPlaces) -> tuple[list[PointLoad], list[LineLoad]]:
    """The single and the distributed loads of one case. Each table comes with its index in the file."""
    single: list[PointLoad] = []
    distributed: list[LineLoad] = []
    for index, table in tables:
        kind = kind_of(table, index)
        if kind in ("force", "forces", "moment"):
            single += _single(table, index, places)
        elif kind == "distributed":
            distributed += _distributed(table, index, places)
        else:
            mend = "a beam takes force, forces, moment and distributed; give this as one of those, or leave it out"
            raise Refusal(("load", index, kind), mend)
    return single, distributed


def _single(table: LoadTable, index: int, places: BeamPlaces) -> list[PointLoad]:
    found = []
    for place, key, load in single_loads(table, index):
        x = places.on_axis(place, key)
        found.append(replace(load, x=x))
        if table.mirror:
            image = places.mirrored(x)
            if image == x:
                raise Refusal(("load", index, "mirror"), "a load at the middle would count twice; give it by itself")
            name = f"{load.name}′" if load.name else ""
            found.append(replace(load, x=image, fx=-load.fx, m=-load.m, name=name))
    return found


def _distributed(table: LoadTable, index: int, places: BeamPlaces) -> list[LineLoad]:
    assert table.distributed is not None
    if table.per == "depth":
        raise Refusal(("load", index, "per"), "this is for the fill over an arch; leave it out")
    start, end = places.between(table.start, table.end, ("load", index))
    if start == end:
        key = "from" if table.end is None else "to"
        raise Refusal(("load", index, key), "the load begins and ends at one place; give it a length, or use force")

    first = table.distributed[0]
    last = table.distributed[-1]
    if start > end:
        start, end = end, start
        first, last = last, first
    load = LineLoad(start, end, first, last, name=table.name or "")
    if not table.mirror:
        return [load]
    image = load.image(start=places.mirrored(end), end=places.mirrored(start))
    return [load, image]
