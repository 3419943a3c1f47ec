"""The table of a case's loads."""

import math
from collections.abc import Sequence

from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import as_given, number, tidy
from graphstat.sheet.style import SMALL, Font
from graphstat.sheet.tables import Row, Table

TOTAL = Font(SMALL.size, bold=True)
_MOST_ROWS = 400


def load_table(
    title: str,
    loads: Sequence[PointLoad],
    names: Sequence[str],
    units: Units,
    *,
    placed: bool = False,
    shares: Sequence[float] | None = None,
) -> Table:
    """Upright loads are listed as they were given, downward; others by their parts. `placed` loads show their y.

    `shares` are what each adds to the thrust.
    """
    size = sum(math.hypot(load.fx, load.fy) for load in loads)
    reach = max(max(abs(load.x), abs(load.y)) for load in loads)
    inclined = placed or any(tidy(load.fx, size) for load in loads)
    turning = sum(abs(load.m) for load in loads)
    couples = any(load.m for load in loads)
    heads = ["", f"x, {units.length}", *[f"y, {units.length}"] * inclined]
    heads += [f"Fx, {units.force}", f"Fy, {units.force}"] if inclined else [f"load, {units.force}"]
    heads += [f"couple, {units.moment}"] * couples + ["its H"] * bool(shares)

    def cells(fx: float, fy: float, m: float) -> list[str]:
        forces = [tidy(fx, size), tidy(fy, size)] if inclined else [-tidy(fy, size)]
        return [*map(as_given, forces), *[as_given(m) if tidy(m, size * reach + turning) else ""] * couples]

    def share(first: int, count: int) -> list[str]:
        return [number(tidy(math.fsum(shares[first : first + count]), size))] if shares else []

    rows, first = [], 0
    for name, same in _runs(loads, names):
        place = [as_given(tidy(value, reach)) for value in (same[0].x, same[0].y)[: 1 + inclined]]
        if len(same) > 1:
            place[0] += f" … {as_given(same[-1].x)}"
        rows.append(Row([name, *place, *cells(same[0].fx, same[0].fy, same[0].m), *share(first, len(same))]))
        first += len(same)
    notes = [f"The first {_MOST_ROWS} of {len(rows):,} rows are listed; the total is of all."] * (
        len(rows) > _MOST_ROWS
    )
    sums = (math.fsum(getattr(load, part) for load in loads) for part in ("fx", "fy", "m"))
    total = Row(["Σ", *[""] * (1 + inclined), *cells(*sums), *share(0, len(loads))], TOTAL, ruled=True)
    return Table("loads", title, heads, rows[:_MOST_ROWS] + [total] * (len(loads) > 1), notes, given=True)


def _runs(loads: Sequence[PointLoad], names: Sequence[str]) -> list[tuple[str, Sequence[PointLoad]]]:
    """In a long table, a row of equal upright loads at equal spacing takes one line."""
    runs, first = [], 0
    while first < len(loads):
        end = first + 1
        while len(loads) > 12 and end < len(loads) and _follows(loads, first, end):
            end += 1
        end = end if end - first > 2 else first + 1
        runs.append((names[first] + (f" … {names[end - 1]}" if end - first > 1 else ""), loads[first:end]))
        first = end
    return runs


def _follows(loads: Sequence[PointLoad], first: int, next_one: int) -> bool:
    one, other, pitch = loads[first], loads[next_one], loads[first + 1].x - loads[first].x
    even = math.isclose(other.x - loads[next_one - 1].x, pitch, rel_tol=1e-6)
    return even and math.isclose(one.fy, other.fy, rel_tol=1e-6) and not (one.fx or other.fx or one.m or other.m)
