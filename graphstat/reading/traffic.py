"""The [[moving]] and [[combination]] tables."""

from collections.abc import Callable, Collection, Sequence
from itertools import accumulate

from graphstat.errors import suggestion
from graphstat.model.combinations import Combination
from graphstat.model.traffic import Moving
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import CombinationTable, MovingTable, ProblemFile


def read_traffic(
    file: ProblemFile, place: Callable[[float, Key], float], hangers: Sequence[float] = ()
) -> list[Moving]:
    """`place` refuses an x that is off the structure. A panel load with no places stands at the `hangers`."""
    taken = {name for load in file.load for name in load.case}
    for index, table in enumerate(file.moving):
        if table.name in taken:
            raise Refusal(("moving", index, "name"), "a case or a moving load already has this name; choose another")
        taken.add(table.name)
    return [_moving(table, ("moving", index), place, hangers) for index, table in enumerate(file.moving)]


def refuse_names_in_use(file: ProblemFile, cases: Collection[str]) -> None:
    """For a structure that may make a case of its own, and that asks for its envelopes by name."""
    moving = [table.name for table in file.moving]
    combinations = [table.name for table in file.combination]
    for kind, names, taken in (("moving", moving, cases), ("combination", combinations, [*cases, *moving])):
        for index, name in enumerate(names):
            if name in taken:
                raise Refusal((kind, index, "name"), "a case or a moving load already has this name; choose another")


def _moving(table: MovingTable, key: Key, place: Callable[[float, Key], float], hangers: Sequence[float]) -> Moving:
    if not (table.axles or table.lane or table.panel):
        raise Refusal(key, "say what moves, with axles, lane or panel")
    gaps = max(len(table.axles) - 1, 0)
    if len(table.spacing) != gaps:
        counts = f"{len(table.axles)} axles need {gaps}, not {len(table.spacing)}"
        raise Refusal((*key, "spacing"), f"give the distance from each axle to the next: {counts}")
    if table.at is not None and table.panel is None:
        raise Refusal((*key, "at"), "these are the places of a panel load; add panel, or leave them out")
    points = [place(x, (*key, "at", k)) for k, x in enumerate(table.at or [])]
    if table.panel and not points:
        points = list(hangers)
    if table.panel and not points:
        raise Refusal((*key, "at"), "a panel load needs its places; list their x")
    if len(set(points)) < len(points):
        raise Refusal((*key, "at"), "a place is listed twice; give each once")
    offsets = tuple(accumulate(table.spacing, initial=0.0))[: len(table.axles)]
    return Moving(
        name=table.name,
        axles=tuple(table.axles),
        offsets=offsets,
        lane=table.lane or 0.0,
        panel=table.panel or 0.0,
        points=tuple(sorted(points)),
        title=table.title,
    )


def read_combinations(file: ProblemFile, cases: Sequence[str]) -> list[Combination]:
    moving = [table.name for table in file.moving]
    names = [table.name for table in file.combination]
    for index, name in enumerate(names):
        if name in names[:index]:
            raise Refusal(("combination", index, "name"), "another combination has this name; choose another")
    return [_combination(table, ("combination", index), cases, moving) for index, table in enumerate(file.combination)]


def _combination(table: CombinationTable, key: Key, cases: Collection[str], moving: list[str]) -> Combination:
    for name, factors in table.factors.items():
        if name not in cases and name not in moving:
            mend = suggestion(name, [*cases, *moving])
            raise Refusal((*key, "factors", name), f"no case or moving load has this name; {mend}")
        if name in moving and min(factors) < 0:
            raise Refusal((*key, "factors", name), "a moving load cannot be reversed; give a factor of 0 or more")
    grouped = [name for group in table.one_of for name in group]
    for k, name in enumerate(grouped):
        if name not in table.factors:
            raise Refusal((*key, "one_of"), f"{name} has no factor here; {suggestion(name, table.factors)}")
        if name in grouped[:k]:
            raise Refusal((*key, "one_of"), f"{name} stands twice; put it in one group")
    for name in table.pattern:
        if name in moving:
            raise Refusal((*key, "pattern"), f"{name} is a moving load, which finds its own place; leave it out here")
        if name not in table.factors:
            raise Refusal((*key, "pattern"), f"{name} has no factor here; {suggestion(name, table.factors)}")
    for name in table.eccentricity:
        if name in moving:
            raise Refusal((*key, "eccentricity", name), "only a load case can be given an eccentricity; leave this out")
        if name not in table.factors:
            raise Refusal((*key, "eccentricity", name), f"this has no factor here; {suggestion(name, table.factors)}")
    return Combination(
        name=table.name,
        factors=dict(table.factors),
        one_of=tuple(map(tuple, table.one_of)),
        eccentricity=dict(table.eccentricity),
        pattern=tuple(dict.fromkeys(table.pattern)),
        title=table.title,
    )
