"""The load cases of a beam."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from graphstat.model.holding import SETTLING
from graphstat.model.loads import Case, DistributedLoad, LineLoad, PointLoad, one_at_each_point
from graphstat.reading.loads import case_options, direction_of_distributed, kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Refusal
from graphstat.reading.schema import LoadTable
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import InclinedLoad
from graphstat.structures.beam.reading.places import BeamPlaces
from graphstat.structures.beam.schema import BeamFile

# In one case.
MOST_SINGLE = 2_000
MOST_DISTRIBUTED = 200
_GREATEST_STRAIN = 0.1
_GREATEST_TURN = 10.0  # radians, from end to end

_DOWNWARD = (0.0, -1.0)
_WARMINGS = ("temperature", "gradient")


def beam_cases(file: BeamFile, beam: Beam, places: BeamPlaces, warnings: list[str]) -> list[Case]:
    supports_move = any(support.movement for support in beam.supports)
    tables = loads_by_case(file, also=SETTLING if supports_move else None)
    cases = []
    for name, loads in tables.items():
        options = case_options(file, name)
        single, distributed = _loads(loads, places)
        if len(single) > MOST_SINGLE or len(distributed) > MOST_DISTRIBUTED:
            limits = f"{MOST_SINGLE:,} single and {MOST_DISTRIBUTED} distributed loads"
            raise Refusal(("load",), f"the case {name} is over a beam's limit of {limits}; gather some together")
        if any(load.m and load.x in beam.hinges for load in single):
            warnings.append(f"Case {name}: the couple on the hinge is taken to act on the part to its left.")
        case = Case(
            name,
            _one_at_each_place(single),
            tuple(distributed),
            strain=_expansion(file, loads, "temperature", most=_GREATEST_STRAIN),
            curvature=_expansion(file, loads, "gradient", most=_GREATEST_TURN / beam.length),
            title=options.title,
            drawn=options.draw,
        )
        cases.append(case)
    return cases


def _expansion(file: BeamFile, tables: Iterable[tuple[int, LoadTable]], kind: str, *, most: float) -> float:
    """The sum of the "temperature" or of the "gradient" loads of one case, times alpha."""
    total = 0.0
    for index, table in tables:
        if (degrees := getattr(table, kind)) is None:
            continue
        if file.beam.alpha is None:
            raise Refusal(("beam", "alpha"), f"the effect of a {kind} depends on this key; add it, like alpha = 12e-6")
        total += file.beam.alpha * degrees
        if abs(total) > most:
            raise Refusal(("load", index, kind), "times alpha, this deforms the beam beyond all reason; check the two")
    return total


def _one_at_each_place(loads: Sequence[PointLoad]) -> tuple[PointLoad, ...]:
    """From left to right. The forces at one place act as one, and so do the couples."""
    forces = one_at_each_point(load for load in loads if not load.m)
    couples = one_at_each_point(load for load in loads if load.m)
    return tuple(sorted(forces + couples, key=lambda load: (load.x, load.fy, load.fx, load.m)))


def _loads(
    tables: Iterable[tuple[int, LoadTable]], places: BeamPlaces
) -> tuple[list[PointLoad], list[DistributedLoad]]:
    """The single and the distributed loads of one case. Each table comes with its index in the file."""
    single: list[PointLoad] = []
    distributed: list[DistributedLoad] = []
    for index, table in tables:
        kind = kind_of(table, index)
        if kind in ("force", "forces", "moment"):
            single += _single(table, index, places)
        elif kind == "distributed":
            distributed += _distributed(table, index, places)
        elif kind not in _WARMINGS:
            kinds = "force, forces, moment, distributed, temperature and gradient"
            mend = f"a beam takes {kinds}; give this as one of those, or leave it out"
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


def _distributed(table: LoadTable, index: int, places: BeamPlaces) -> list[DistributedLoad]:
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
    dx, dy = direction_of_distributed(table, index) or _DOWNWARD  # "normal", for a beam that runs to the right
    if not table.mirror:
        return [_directed(load, dx, dy)]
    image = load.image(start=places.mirrored(end), end=places.mirrored(start))
    return [_directed(load, dx, dy), _directed(image, -dx, dy)]


def _directed(load: LineLoad, dx: float, dy: float) -> DistributedLoad:
    if dx:
        return InclinedLoad(load.start, load.end, load.first, load.last, (dx, dy), load.name)
    return replace(load, first=-dy * load.first, last=-dy * load.last)
