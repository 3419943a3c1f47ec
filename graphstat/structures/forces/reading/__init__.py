"""The [forces] table and its loads."""

import math

from graphstat.model.loads import Case
from graphstat.model.origin import Origin
from graphstat.model.problem import Units
from graphstat.reading.loads import case_options, loads_by_case, placed_loads
from graphstat.reading.messages import Refusal
from graphstat.reading.outlines import polygon
from graphstat.reading.readers import Context, Parts
from graphstat.structures.forces.model import BodySupport, ForceSystem, Pair
from graphstat.structures.forces.reading.lines import RESOLVE, read_lines, refuse_unless_resolvable
from graphstat.structures.forces.reading.mechanisms import refuse_unless_solvable, warnings_of_freedom
from graphstat.structures.forces.reading.supports import read_supports, warnings_of_unused_keys
from graphstat.structures.forces.schema import ForcesFile, ForcesTable


def read_forces(file: ForcesFile, context: Context) -> Parts:
    table = file.forces
    cases = _cases(file)
    if table.second_pole is not None and table.second_pole == table.pole:
        raise Refusal(("forces", "second_pole"), "this is the first pole again; move it")
    for key, pole in (("pole", table.pole), ("second_pole", table.second_pole)):
        if pole is not None and any(_is_in_line_with_a_side(pole, case) for case in cases):
            mend = "this pole is in line with a side of the force polygon; move it off that line"
            raise Refusal(("forces", key), mend)
    supports = _supports_or_lines(table)
    outline = () if table.body is None else _outline(table.body)
    loaded = [(load.x, load.y) for case in cases for load in case.loads]
    placed = [support.at for support in supports if support.is_placed]
    system = ForceSystem(
        supports=supports,
        outline=outline,
        pole=table.pole,
        second_pole=table.second_pole,
        origin=Origin.for_points([*placed, *loaded, *outline]),
    )
    units = Units(context.converter.length, context.converter.force)
    if table.resolve:
        for case in cases:
            refuse_unless_resolvable(system.under(case), case, units)
    if table.supports:
        bodies = [system.under(case) for case in cases]
        for body, case in zip(bodies, cases, strict=True):
            refuse_unless_solvable(body, case, units)
        extended = next((body for body in bodies if not body.is_a_point), bodies[0])
        context.warnings.extend(warnings_of_freedom(extended) + warnings_of_unused_keys(table.supports))
    return Parts(system, cases)


def _supports_or_lines(table: ForcesTable) -> tuple[BodySupport, ...]:
    if table.resolve is None:
        return () if table.supports is None else read_supports(table.supports)
    if table.supports is not None:
        raise Refusal(RESOLVE, "supports give reactions, and these lines give components; keep one of the two")
    return read_lines(table.resolve)


def _outline(points: list[Pair]) -> tuple[Pair, ...]:
    ring = polygon(points, ("forces", "body")).exterior
    return tuple(dict.fromkeys((x, y) for x, y in ring.coords))


def _cases(file: ForcesFile) -> list[Case]:
    cases = []
    for name, tables in loads_by_case(file).items():
        options = case_options(file, name)
        loads = tuple(load for index, table in tables for load in placed_loads(table, index))
        cases.append(Case(name, loads, title=options.title, drawn=options.draw))
    if not cases:
        raise Refusal(("load",), "there are no forces; add a [[load]] with force and at = [x, y]")
    return cases


def _is_in_line_with_a_side(pole: Pair, case: Case) -> bool:
    """A string would then be parallel to its force, and never meet it."""
    x, y = pole  # from the vertex at which the next side begins
    for load in case.loads:
        ray = math.hypot(x, y)
        side = math.hypot(load.fx, load.fy)
        if not ray:
            return True
        if side:
            offset = abs(x * load.fy - y * load.fx) / side
            if offset <= 1e-4 * max(side, ray):
                return True
        x, y = x - load.fx, y - load.fy
    return False
