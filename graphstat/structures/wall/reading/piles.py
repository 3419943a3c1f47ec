"""The [wall.piles] table, and the refusal of piles that do not fit under their base."""

import math
from collections.abc import Sequence
from dataclasses import replace

from graphstat.errors import suggestion
from graphstat.model.rows import centred
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.piles import MOST_IN_A_ROW, MOST_ROWS, Piling, misfit
from graphstat.structures.wall.schema import PilesTable

KEY = ("wall", "piles")


def read_piling(table: PilesTable, wall: Wall, cases: list[str]) -> Piling:
    _check_keys(table, cases)
    piling = Piling(
        capacity=table.capacity,
        diameter=table.diameter,
        length=table.length,
        least_spacing=table.least_spacing or 2 * table.diameter,
        edge=table.edge or table.diameter,
        case=table.case or cases[0],
        rows=tuple(sorted(table.at or ())),
        row_count=table.rows,
        per_row=table.per_row,
    )
    base = wall.faces(wall.base)
    if 2 * piling.edge > min(base.width, wall.length):
        mend = f"no pile fits under a base of {number(base.width)} by {number(wall.length)}; check the units"
        raise Refusal((*KEY, "edge" if table.edge else "diameter"), mend)
    if table.spacing:
        piling = _on_grid(piling, wall, between_rows=table.spacing[0], in_a_row=table.spacing[-1])

    if piling.rows:
        key = "at" if table.at else "spacing"
        mend = "move the rows" if table.at else "change it, or give fewer rows"
        check_fit(piling, piling.rows, base, key=key, mend=mend)
    if piling.per_row:
        places = piling.places_in_a_row(piling.per_row, wall.length)
        key = "spacing" if table.spacing else "per_row"
        mend = "change it, or give a smaller per_row" if table.spacing else "give fewer, in more rows"
        check_fit(piling, places, (-wall.length / 2, wall.length / 2), key=key, mend=mend)
    return piling


def _check_keys(table: PilesTable, cases: list[str]) -> None:
    if table.case and table.case not in cases:
        raise Refusal((*KEY, "case"), f"no load has this case; {suggestion(table.case, cases)}")
    if table.at and table.rows:
        raise Refusal((*KEY, "rows"), "at already gives the rows; keep one or the other")
    if table.least_spacing and table.least_spacing < table.diameter:
        raise Refusal((*KEY, "least_spacing"), f"the piles would overlap; give at least {number(table.diameter)}")
    if table.edge and table.edge < table.diameter / 2:
        mend = f"a pile would stand out of the footing; give at least {number(table.diameter / 2)}"
        raise Refusal((*KEY, "edge"), mend)


def _on_grid(piling: Piling, wall: Wall, *, between_rows: float, in_a_row: float) -> Piling:
    """Where a number is not given, there are as many as fit."""

    def fitting(room: float, spacing: float, most: int) -> int:
        count = math.floor((room - 2 * piling.edge) / spacing + 1e-9) + 1
        if count > most and spacing >= piling.least_spacing:
            raise Refusal((*KEY, "spacing"), f"this gives over {most} piles in a line; give a wider spacing")
        return min(count, most)

    base = wall.faces(wall.base)
    rows = piling.rows
    if not rows:
        count = piling.row_count or max(fitting(base.width, between_rows, MOST_ROWS), 2)
        rows = tuple(centred(count, between_rows, base.middle))
    per_row = piling.per_row or fitting(wall.length, in_a_row, MOST_IN_A_ROW)
    return replace(piling, rows=rows, per_row=per_row, spacing=in_a_row)


def check_fit(piling: Piling, places: Sequence[float], ends: Sequence[float], *, key: str, mend: str) -> None:
    """Refuse a line of piles that does not fit between the `ends` of the base."""
    fault = misfit(piling, places, *ends)
    if fault is None:
        return
    distance = number(abs(fault.distance))
    if not fault.at_edge:
        cause = f"piles would stand {distance} apart, and least_spacing is {number(piling.least_spacing)}"
    elif fault.distance < 0:
        cause = f"a pile would stand {distance} outside the footing"
    else:
        cause = f"a pile would stand {distance} from the edge of the footing, and edge is {number(piling.edge)}"
    raise Refusal((*KEY, key), f"{cause}; {mend}")
