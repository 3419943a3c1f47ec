"""The table of a case's loads."""

import math
from collections.abc import Sequence

from graphstat.claims import computed, given, result
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import legible, marked, tidy
from graphstat.sheet.style import SMALL, Font
from graphstat.sheet.tables import Row, Table

TOTAL = Font(SMALL.size, bold=True)
_MOST_ROWS = 400
_USUAL_EXTENT = 10.0
_ALL_LISTED = 12  # with no more loads than this, each has a row of its own
_ALL_LISTED_WITH_SHARES = 32  # equal loads have unequal shares
_SHARED_ROW = "A row of equal loads gives the size of each."
_SHARED_ROW_WITH_SHARES = "A row of equal loads gives the size of each, and the H of them all."


def load_table(
    title: str,
    loads: Sequence[PointLoad],
    names: Sequence[str],
    units: Units,
    *,
    placed: bool = False,
    shares: Sequence[float] | None = None,
    extent: float | None = None,
) -> Table:
    """Vertical loads are listed as they were given, downward, and others by their parts.

    placed: whether to give y, even for vertical loads.
    shares: what each load adds to the thrust.
    extent: the size of the structure, which decides how finely places are lettered; or else the loads' own spread.
    """
    columns = _LoadColumns(loads, shares or [], placed=placed, extent=extent or _spread(loads))
    runs = _runs(loads, _ALL_LISTED_WITH_SHARES if shares else _ALL_LISTED)
    rows = [Row([_name(names, run), *columns.place(run), *columns.each(run)]) for run in runs]
    notes = []
    if len(runs) < len(loads):
        notes.append(_SHARED_ROW_WITH_SHARES if shares else _SHARED_ROW)
    if len(rows) > _MOST_ROWS:
        count = marked(f"{len(rows):,}")
        notes.append(f"The first {_MOST_ROWS} of {count} rows are listed; the total is of all.")
        rows = rows[:_MOST_ROWS]
    if len(loads) > 1:
        rows.append(Row(["Σ", *columns.totals()], TOTAL, ruled=True))
    return Table("loads", title, ["", *columns.heads(units)], rows, notes, given=True, ends_in_result=bool(shares))


def _spread(loads: Sequence[PointLoad]) -> float:
    xs, ys = [load.x for load in loads], [load.y for load in loads]
    return max(max(xs) - min(xs), max(ys) - min(ys))


class _LoadColumns:
    """The columns that these loads need, and their cells. A `run` holds the indices of the loads on one row."""

    def __init__(self, loads: Sequence[PointLoad], shares: Sequence[float], *, placed: bool, extent: float) -> None:
        self._loads = loads
        self._size = sum(math.hypot(load.fx, load.fy) for load in loads)
        self._shares = [tidy(share, self._size) for share in shares]
        self._greatest_share = max(map(abs, self._shares), default=0.0)
        self._extent = extent
        self._couples = sum(abs(load.m) for load in loads)
        self._by_parts = placed or any(legible(load.fx, beside=load.fy) for load in loads)

    def heads(self, units: Units) -> list[str]:
        heads = [f"x, {units.length}"]
        if self._by_parts:
            heads += [f"y, {units.length}", f"Fx, {units.force}", f"Fy, {units.force}"]
        else:
            heads.append(f"load, {units.force}")
        if self._couples:
            heads.append(f"couple, {units.moment}")
        if self._shares:
            heads.append("its H")
        return heads

    def place(self, run: range) -> list[str]:
        first = self._loads[run[0]]
        x = self._coordinate(first.x)
        if len(run) > 1:
            x = f"{x} … {self._coordinate(self._loads[run[-1]].x)}"
        if not self._by_parts:
            return [x]
        heights = {self._coordinate(self._loads[index].y) for index in run}
        return [x, heights.pop() if len(heights) == 1 else "varies"]

    def _coordinate(self, value: float) -> str:
        """One load alone has no spread to judge its place by, so the structure is taken to be of a usual size."""
        return given(value, extent=self._extent or min(abs(value), _USUAL_EXTENT))

    def each(self, run: range) -> list[str]:
        """The forces of one load of the run, and the share of them all."""
        load = self._loads[run[0]]
        return self._forces(load.fx, load.fy, load.m, size=math.hypot(load.fx, load.fy)) + self._share(run)

    def totals(self) -> list[str]:
        no_place = ["", ""] if self._by_parts else [""]
        fx = math.fsum(load.fx for load in self._loads)
        fy = math.fsum(load.fy for load in self._loads)
        couple = math.fsum(load.m for load in self._loads)
        return no_place + self._forces(fx, fy, couple, size=self._size) + self._share(range(len(self._loads)))

    def _forces(self, fx: float, fy: float, couple: float, *, size: float) -> list[str]:
        parts = [fx, fy] if self._by_parts else [-fy]
        cells = [given(part, beside=size) for part in parts]
        if self._couples:
            is_real = legible(couple, beside=size * self._extent + self._couples)
            cells.append(given(couple) if is_real else "")
        return cells

    def _share(self, run: range) -> list[str]:
        if not self._shares:
            return []
        share = tidy(math.fsum(self._shares[run.start : run.stop]), self._size)
        is_compared = len(run) == 1 or run.start == 0  # as single shares and their running totals are
        if not is_compared and legible(share, beside=self._greatest_share):
            return [computed(share)]
        return [result(share, beside=self._greatest_share)]


def _name(names: Sequence[str], run: range) -> str:
    if len(run) == 1:
        return names[run[0]]
    return f"{names[run[0]]} … {names[run[-1]]}"


def _runs(loads: Sequence[PointLoad], all_listed: int) -> list[range]:
    """In a long table, three or more equal vertical loads at equal spacing take one row."""
    runs = []
    first = 0
    while first < len(loads):
        end = first + 1
        while len(loads) > all_listed and end < len(loads) and _follows(loads, first, end):
            end += 1
        if end - first < 3:
            end = first + 1
        runs.append(range(first, end))
        first = end
    return runs


def _follows(loads: Sequence[PointLoad], first: int, index: int) -> bool:
    """Whether a load carries on the run that begins at `first`."""
    leader, load = loads[first], loads[index]
    if leader.fx or leader.m or load.fx or load.m:
        return False
    pitch = loads[first + 1].x - leader.x
    evenly_spaced = math.isclose(load.x - loads[index - 1].x, pitch, rel_tol=1e-6)
    return evenly_spaced and math.isclose(leader.fy, load.fy, rel_tol=1e-6)
