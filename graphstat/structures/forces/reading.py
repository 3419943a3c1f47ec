"""The [forces] table and its loads."""

import math

from graphstat.model.loads import Case
from graphstat.reading.loads import case_options, direction, loads_by_case, placed_loads
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.forces.model import BodySupport, ForceSystem
from graphstat.structures.forces.schema import ForcesFile, ForcesTable


def read_forces(file: ForcesFile, context: Context) -> Parts:
    table = file.forces
    cases = []
    for name, loads in loads_by_case(file).items():
        options = case_options(file, name)
        points = tuple(point for index, load in loads for point in placed_loads(load, index))
        cases.append(Case(name, points, title=options.title, drawn=options.draw))
    if not cases:
        raise Refusal(("load",), "there are no forces; add a [[load]] with force and at = [x, y]")
    if table.second_pole is not None and table.second_pole == table.pole:
        raise Refusal(("forces", "second_pole"), "this is the first pole again; move it")
    for key, pole in (("pole", table.pole), ("second_pole", table.second_pole)):
        if pole is not None and any(_in_line(pole, case) for case in cases):
            raise Refusal(
                ("forces", key), "this pole is in line with a side of the force polygon; move it off that line"
            )
    return Parts(ForceSystem(*_supports(table), table.pole, table.second_pole), cases)


def _in_line(pole: tuple[float, float], case: Case) -> bool:
    x, y = pole
    for load in case.loads:
        size = math.hypot(load.fx, load.fy)
        if not (x or y) or (size and abs(x * load.fy - y * load.fx) <= 1e-4 * size * max(size, math.hypot(x, y))):
            return True
        x, y = x - load.fx, y - load.fy
    return False


def _supports(table: ForcesTable) -> tuple[BodySupport | None, BodySupport | None]:
    if table.supports is None:
        return None, None
    key = ("forces", "supports")
    if sorted(support.type for support in table.supports.values()) != ["pin", "roller"]:
        raise Refusal(key, "give one pin and one roller: fewer is a mechanism, and more is beyond statics alone")
    (pin_name, pin), (roller_name, roller) = sorted(table.supports.items(), key=lambda item: item[1].type)
    if pin.angle is not None:
        raise Refusal((*key, pin_name, "angle"), "a pin's reaction finds its own direction; leave this out")
    dx, dy = direction(90.0 if roller.angle is None else roller.angle)
    if abs((pin.at[0] - roller.at[0]) * dy - (pin.at[1] - roller.at[1]) * dx) <= 1e-5 * math.dist(pin.at, roller.at):
        mend = f"it points at {pin_name}, a mechanism in which the body turns about that pin; move or turn it"
        raise Refusal((*key, roller_name), mend)
    return BodySupport(pin_name, *pin.at), BodySupport(roller_name, *roller.at, (dx, dy))
