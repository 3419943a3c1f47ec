"""The [lever] table and its loads. A refusal names the key, and says how to mend it."""

from collections.abc import Iterator
from dataclasses import replace

from graphstat.model.loads import Case, PointLoad
from graphstat.reading.loads import case_options, kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.reading.schema import LoadTable

from .model import Lever
from .schema import LeverFile


def read_lever(file: LeverFile, context: Context) -> Parts:
    cases = []
    for name, tables in loads_by_case(file).items():
        options = case_options(file, name)
        loads = [load for index, table in tables for load in _weights(table, index)]
        loads.sort(key=lambda load: load.x)
        cases.append(Case(name, tuple(loads), title=options.title, drawn=options.draw))
    if not cases:
        raise Refusal(("load",), "there is nothing to lift; add a [[load]] with force and at")
    return Parts(Lever(arm=file.lever.arm), cases)


def _weights(table: LoadTable, index: int) -> Iterator[PointLoad]:
    if kind_of(table, index) not in ("force", "forces") or table.angle is not None or table.mirror:
        raise Refusal(("load", index), "a lever lifts only vertical forces; give force and at, and no more")
    for place, key, load in single_loads(table, index):
        if len(place) != 1 or place[0] >= 0:
            raise Refusal(key, "a load hangs to the left of the fulcrum; give a negative x")
        yield replace(load, x=place[0])
