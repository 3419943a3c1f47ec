"""How many piles there are, and in how many rows. Numbers settle that, and the drawing then places the rows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from graphstat.errors import ProblemError
from graphstat.model.loads import Case, PointLoad
from graphstat.model.problem import Problem
from graphstat.reading.messages import Refusal
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.analysis.across import cases_loaded_across, given_across
from graphstat.structures.wall.analysis.bearings import arch_loads, loads_along
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.piles import MOST_IN_A_ROW, MOST_ROWS, PileGroup, Piling, misfit
from graphstat.structures.wall.model.turned import TurnedWall
from graphstat.structures.wall.numerics.piles import equal_area_rows, pile_loads
from graphstat.structures.wall.reading.piles import KEY, check_fit


def piles_of(problem: Problem, wall: Wall) -> PileGroup | None:
    """The piles of a wall that is not being solved, for the drawing of something else."""
    piling = wall.piling
    if piling is None:
        return None
    if piling.rows and piling.per_row:
        return PileGroup(piling, piling.rows, piling.places_in_a_row(piling.per_row, wall.length))
    [case] = [each for each in problem.cases if each.name == piling.case]
    return fitted_group(problem, wall, case, loads_along(wall, case, arch_loads(wall)))


def fitted_group(problem: Problem, wall: Wall, case: Case, loads: Sequence[PointLoad]) -> PileGroup:
    """The piles for a case with all its `loads`. Only now can some be found not to fit."""
    body = exact.body_above(wall, wall.base, loads)
    moment_across = 0.0
    loaded_across = cases_loaded_across(problem, wall)
    if case.name in loaded_across:
        turned = exact.body_above(TurnedWall.of(wall), wall.base, given_across(wall, case, loads))
        moment_across = -math.fsum(turned.moments_about(0.0))
    try:
        group = _least_group(wall, body, least_in_a_row=2 if loaded_across else 1)
    except Refusal as refusal:
        raise ProblemError(refusal.explain(problem.keys)) from None
    if group.piling.per_row or body.downward <= 0:
        return group
    return _strong_enough(wall, group, body.downward, x=body.eccentricity(0.0), z=moment_across / body.downward)


def _strong_enough(wall: Wall, least: PileGroup, load: float, *, x: float, z: float) -> PileGroup:
    """With more piles in each row until none is overloaded; or the `least`, if so many would not fit."""
    piling = least.piling
    for per_row in range(len(least.zs), MOST_IN_A_ROW + 1):
        group = replace(least, zs=piling.places_in_a_row(per_row, wall.length))
        if misfit(piling, group.zs, -wall.length / 2, wall.length / 2):
            break
        if pile_loads(group, load, x=x, z=z).max() <= piling.capacity * (1 + 1e-9):
            return group
    return least


def _least_group(wall: Wall, body: exact.BodyAbove, least_in_a_row: int) -> PileGroup:
    """The first that fits, of those with enough piles for the vertical force alone."""
    piling = wall.piling
    assert piling is not None
    if piling.per_row and piling.per_row < least_in_a_row:
        raise Refusal((*KEY, "per_row"), "one pile in each row cannot hold the wall across the bridge; give 2 or more")
    base = wall.faces(wall.base)
    ends = (-wall.length / 2, wall.length / 2)
    needed = piling.needed(body.downward)

    misfits = []
    for xs in _trial_rows(wall, piling, body):
        per_row = piling.per_row or max(math.ceil(needed / len(xs)), least_in_a_row)
        if per_row > MOST_IN_A_ROW:
            continue
        group = PileGroup(piling, xs, piling.places_in_a_row(per_row, wall.length))
        if not misfit(piling, group.xs, *base) and not misfit(piling, group.zs, *ends):
            return group
        misfits.append(group)
    if not misfits:
        mend = f"{needed:,} piles are needed, which is over {MOST_IN_A_ROW} in a row; check the units"
        raise Refusal((*KEY, "capacity"), mend)

    # The first is refused, in the words that suit what the file gives.
    group = misfits[0]
    if piling.row_count:
        check_fit(piling, group.xs, base, key="rows", mend="give fewer rows, or widen the base")
    key = "rows" if piling.row_count else "capacity"
    remedy = "more rows or stronger piles" if piling.row_count or piling.rows else "stronger piles or a larger base"
    for places, room in ((group.xs, base), (group.zs, ends)):
        check_fit(piling, places, room, key=key, mend=f"{needed:,} are needed, so give {remedy}")
    return group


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
