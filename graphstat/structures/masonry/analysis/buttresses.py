"""The least thrust carried down each buttress.

A buttress that yields brings the arch to that thrust, and no lower.
"""

from dataclasses import replace

from graphstat.model.loads import Case, PointLoad
from graphstat.structures.masonry.analysis.drawing import DrawnButtress
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.analysis.study import RingStudy
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.wall import DrawnWall, Wall, WallComparison, draw_wall

# For each buttress: its springing joint, and the sign that turns the force which passes that
# joint from left to right into a force on the buttress.
_SPRINGINGS = {"A": (0, -1.0), "B": (-1, 1.0)}


def find_buttresses(study: RingStudy, buttresses: dict[str, Wall], least: RingState) -> None:
    """Each route takes its own thrust: the drawn line's, or that of the state `least`."""
    line = study.drawing.thrusts["least"]
    for name, wall in buttresses.items():
        joint, sign = _SPRINGINGS[name]
        drawn_load = _drawn_thrust(line, joint, sign)
        computed_load = _computed_thrust(least, joint, sign, at=(drawn_load.x, drawn_load.y))
        drawn = draw_wall(study.board, wall, Case(name), [drawn_load], None)
        ledger = study.findings.ledger("masonry", "buttresses", name)
        verdict = WallComparison(ledger, wall, replace(drawn, loads=[computed_load])).record(f"Buttress {name}")
        failure = _failure(wall, drawn)
        ledger.put("stands", failure is None)
        if failure:
            verdict = [failure, *verdict]
        study.drawing.buttresses.append(DrawnButtress(name, wall, drawn, verdict, stands=failure is None))


def _drawn_thrust(line: MeasuredLine, joint: int, sign: float) -> PointLoad:
    """An end ray, through its pressure point."""
    thrust = line.pressure.thrusts[joint]
    ray = line.pressure.funicular.rays[joint]
    # A thrust that runs along the joint has no such point, and goes to the middle with its couple.
    x, y = thrust.point or line.ring.joints.middles[joint].tolist()
    couple = float(thrust.moment or 0.0)
    return PointLoad(x, y, sign * ray.dx, sign * ray.dy, sign * couple, name="arch")


def _computed_thrust(state: RingState, joint: int, sign: float, at: tuple[float, float]) -> PointLoad:
    """The numerical force on a springing joint, moved to the point `at` with its couple."""
    fx, fy, moment = (sign * state.forces[joint]).tolist()
    middle_x, middle_y = state.joints.middles[joint].tolist()
    x, y = at
    return PointLoad(x, y, fx, fy, moment + (middle_x - x) * fy - (middle_y - y) * fx)


def _failure(wall: Wall, drawn: DrawnWall) -> str | None:
    """How a buttress fails, in words; None if it stands."""
    base = drawn.base
    tipping = [each for each in drawn.joints if each.point is None or not each.left < each.point.x < each.right]
    if tipping and tipping[-1] is base:
        return "It overturns on its base, even under the least thrust."
    if tipping:
        return "It overturns on a joint above its base, even under the least thrust."
    if not wall.friction:
        return None
    sliding = [each for each in drawn.joints if abs(each.H.value) > wall.friction * each.V.value]
    if sliding and sliding[-1] is base:
        return "It slides on its base, even under the least thrust."
    if sliding:
        return "It slides on a joint above its base, even under the least thrust."
    return None
