"""The [tables] table."""

from collections.abc import Sequence

import numpy as np

from graphstat.errors import suggestion
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.reading.messages import Refusal
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.tables import FairhurstLaw, TablesPlan, fairhurst_law, numbered_from_crown
from graphstat.structures.rib.schema.tables import MOST_POINTS, FairhurstTable, TablesTable

_KEY = ("tables",)
_USUAL_PARTS = 20


def read_tables(table: TablesTable | None, rib: Rib, cases: Sequence[Case]) -> TablesPlan | None:
    if table is None:
        return None
    if not table.ordinates and not table.pressure and table.fairhurst is None:
        raise Refusal(_KEY, "say what to tabulate, with ordinates, pressure or fairhurst")
    _check_cases(table.pressure, cases)
    return TablesPlan(
        points=numbered_from_crown(rib, _positions(table, rib)),
        ordinates=table.ordinates,
        pressure=tuple(dict.fromkeys(table.pressure)),
        laws=() if table.fairhurst is None else _laws(table.fairhurst, rib),
    )


def _check_cases(names: Sequence[str], cases: Sequence[Case]) -> None:
    by_name = {case.name: case for case in cases}
    for k, name in enumerate(names):
        key = (*_KEY, "pressure", k)
        if name not in by_name:
            mend = suggestion(name, by_name) if by_name else "add its loads"
            raise Refusal(key, f"there is no load case of this name; {mend}")
        case = by_name[name]
        if case.supports and case.supports.determinate and not case.loaded:
            raise Refusal(key, "three hinges and no loads give no line of pressure; leave this case out")


def _positions(table: TablesTable, rib: Rib) -> Array:
    if table.parts is None and rib.table and len(rib.table.positions) <= MOST_POINTS:
        return rib.table.positions
    _, *between, _ = np.linspace(0, rib.axis.span, (table.parts or _USUAL_PARTS) + 1)
    return np.array([0.0, *rib.axis.at_x(np.array(between)), 1.0])


def _laws(table: FairhurstTable, rib: Rib) -> tuple[FairhurstLaw, ...]:
    key = (*_KEY, "fairhurst")
    own = fairhurst_law(rib)
    if own is None:
        mend = 'these are for a fixed parabola or catenary with inertia = "taleb" and A level with B; leave this out'
        raise Refusal(key, mend)
    for k, other in enumerate(table.others):
        if not 1 <= other.m <= 10_000:
            raise Refusal((*key, "others", k, "m"), "give a value from 1 to 10,000")
        if not 0.01 <= other.n <= 100:
            raise Refusal((*key, "others", k, "n"), "give a value from 0.01 to 100")
    return (own, *(FairhurstLaw(other.m, other.n) for other in table.others))
