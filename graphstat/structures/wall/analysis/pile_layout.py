"""How many piles there are, and in how many rows. Numbers settle that, and the drawing then places the rows."""

import math
from collections.abc import Iterator

from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.reading.messages import Refusal
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.analysis.across import cases_loaded_across
from graphstat.structures.wall.analysis.bearings import arch_loads, loads_along
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.piles import MOST_IN_A_ROW, MOST_ROWS, PileGroup, Piling, misfit
from graphstat.structures.wall.numerics.piles import equal_area_rows
from graphstat.structures.wall.reading.piles import KEY, check_fit


def piles_of(problem: Problem, wall: Wall) -> PileGroup | None:
    """The piles of a wall that is not being solved, for the drawing of something else."""
    piling = wall.piling
    if piling is None:
        return None
    if piling.rows and piling.per_row:
        return PileGroup(piling, piling.rows, piling.places_in_a_row(piling.per_row, wall.length))
    [case] = [each for each in problem.cases if each.name == piling.case]
    body = exact.body_above(wall, wall.base, loads_along(wall, case, arch_loads(wall)))
    return fitted_group(problem, wall, body, is_loaded_across=bool(cases_loaded_across(problem, wall)))


def fitted_group(problem: Problem, wall: Wall, body: exact.BodyAbove, *, is_loaded_across: bool) -> PileGroup:
    """The piles for the case whose forces on the base are `body`. Only now can some be found not to fit."""
    try:
        return _group(wall, body, least_in_a_row=2 if is_loaded_across else 1)
    except Refusal as refusal:
        raise ProblemError(refusal.explain(problem.keys)) from None


def _group(wall: Wall, body: exact.BodyAbove, least_in_a_row: int) -> PileGroup:
    piling = wall.piling
    assert piling is not None
    if piling.per_row and piling.per_row < least_in_a_row:
        raise Refusal((*KEY, "per_row"), "one pile in each row cannot hold the wall across the bridge; give 2 or more")
    base = wall.faces(wall.base)
    ends = (-wall.length / 2, wall.length / 2)
    needed = piling.needed(body.downward)

    groups = []
    for xs in _trial_rows(wall, piling, body):
        per_row = piling.per_row or max(math.ceil(needed / len(xs)), least_in_a_row)
        if per_row > MOST_IN_A_ROW:
            continue
        group = PileGroup(piling, xs, piling.places_in_a_row(per_row, wall.length))
        if not misfit(piling, group.xs, *base) and not misfit(piling, group.zs, *ends):
            return group
        groups.append(group)
    if not groups:
        mend = f"{needed:,} piles are needed, which is over {MOST_IN_A_ROW} in a row; check the units"
        raise Refusal((*KEY, "capacity"), mend)

    nearest = groups[0]
    if piling.row_count:
        check_fit(piling, nearest.xs, base, key="rows", mend="give fewer rows, or widen the base")
    key = "rows" if piling.row_count else "capacity"
    mend = f"{needed:,} are needed, so give stronger piles or a larger base"
    check_fit(piling, nearest.xs, base, key=key, mend=mend)
    if piling.row_count or piling.rows:
        mend = f"{needed:,} are needed, so give more rows or stronger piles"
    check_fit(piling, nearest.zs, ends, key=key, mend=mend)
    return nearest


def _trial_rows(wall: Wall, piling: Piling, body: exact.BodyAbove) -> Iterator[list[float]]:
    """The given rows; or else rows by equal areas, first in the number that spaces the piles most evenly."""
    if piling.rows:
        yield list(piling.rows)
        return
    base = wall.faces(wall.base)
    if body.downward <= 0 or abs(body.eccentricity(base.middle)) >= base.width / 2 * (1 - 1e-6):
        mend = f"in case {piling.case} the base does not bear, so there is no pressure to divide; give the rows by at"
        raise Refusal(KEY, mend)
    x = base.middle + body.eccentricity(base.middle)
    pressures = exact.edge_pressures(body.downward / wall.length, x, base.left, base.right)
    needed = piling.needed(body.downward)
    if piling.row_count:
        counts = [piling.row_count]
    elif piling.per_row:
        counts = [min(max(math.ceil(needed / piling.per_row), 2), MOST_ROWS)]
    else:
        for_squares = math.sqrt(needed * pressures.width / wall.length)
        counts = sorted(range(2, MOST_ROWS + 1), key=lambda count: abs(count - for_squares))
    for count in counts:
        yield equal_area_rows(pressures, count)
