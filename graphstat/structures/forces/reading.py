"""The [forces] table and its loads."""

import math
from collections.abc import Mapping

from graphstat.model.loads import Case
from graphstat.reading.directions import UPWARD, direction_of, refuse_direction
from graphstat.reading.loads import case_options, loads_by_case, placed_loads
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.forces.model import BodySupport, ForceSystem, Pair, PinAndRoller
from graphstat.structures.forces.schema import BodySupportTable, ForcesFile


def read_forces(file: ForcesFile, context: Context) -> Parts:
    table = file.forces
    cases = _cases(file)
    if table.second_pole is not None and table.second_pole == table.pole:
        raise Refusal(("forces", "second_pole"), "this is the first pole again; move it")
    for key, pole in (("pole", table.pole), ("second_pole", table.second_pole)):
        if pole is not None and any(_is_in_line_with_a_side(pole, case) for case in cases):
            mend = "this pole is in line with a side of the force polygon; move it off that line"
            raise Refusal(("forces", key), mend)
    supports = None if table.supports is None else _supports(table.supports)
    return Parts(ForceSystem(supports, table.pole, table.second_pole), cases)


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


def _supports(tables: Mapping[str, BodySupportTable]) -> PinAndRoller:
    key = ("forces", "supports")
    if sorted(table.type for table in tables.values()) != ["pin", "roller"]:
        raise Refusal(key, "give one pin and one roller: fewer is a mechanism, and more is beyond statics alone")
    by_type = {table.type: BodySupport(name, table.at) for name, table in tables.items()}
    pin, roller = by_type["pin"], by_type["roller"]
    refuse_direction(tables[pin.name], (*key, pin.name), "a pin's reaction finds its own direction")

    dx, dy = direction_of(tables[roller.name], (*key, roller.name), usual_angle=UPWARD)
    pin_x, pin_y = pin.at
    roller_x, roller_y = roller.at
    lever_arm = abs((pin_x - roller_x) * dy - (pin_y - roller_y) * dx)
    if lever_arm <= 1e-5 * math.dist(pin.at, roller.at):
        mend = f"it points at {pin.name}, a mechanism in which the body turns about that pin; move or turn it"
        raise Refusal((*key, roller.name), mend)
    return PinAndRoller(pin, roller, (dx, dy))
