"""The forces on a wall, course by course: loads, weight, the thrusts of earth and water, and uplift."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from graphstat.constructions.force_polygon import Force, force
from graphstat.geometry import Construction, Line, Measure
from graphstat.model.loads import PointLoad
from graphstat.structures.wall.construction.weights import weighed
from graphstat.structures.wall.model import Block, Wall, load_name
from graphstat.structures.wall.model.soil import PressurePlane, Soil

ForceKind = Literal["load", "weight", "earth", "water", "uplift"]

_LETTERS = {"weight": "W", "earth": "E", "water": "U"}
_DOWN = (0.0, -1.0)


@dataclass(frozen=True)
class WallForce:
    """One force on a wall, with its name on the sheet. If it is a load, `load` is its index among the loads."""

    name: str
    kind: ForceKind
    force: Force
    load: int | None = None

    @property
    def is_thrust(self) -> bool:
        """Whether it presses on the back."""
        return self.kind in ("earth", "water")


class PressureOrdinate(NamedTuple):
    """A corner of a diagram of pressure that is straight between its corners."""

    place: float
    pressure: float


class _ForceAbove(NamedTuple):
    """A force of one kind on all that lies above a joint: its size, and that times its x and its y."""

    size: float = 0.0
    times_x: float = 0.0
    times_y: float = 0.0

    def less(self, other: "_ForceAbove") -> "_ForceAbove":
        return _ForceAbove(self.size - other.size, self.times_x - other.times_x, self.times_y - other.times_y)


def courses(
    board: Construction, wall: Wall, loads: Sequence[PointLoad], coefficient: Measure | None
) -> list[list[WallForce]]:
    """From the top, the forces that each course adds to those on the joint above it.

    `coefficient` is that of the earth's pressure, if there is earth.
    """
    found = []
    on_upper_joint: dict[ForceKind, _ForceAbove] = {}
    for count, (upper, level) in enumerate(pairwise([math.inf, *wall.joints]), start=1):
        lower = -math.inf if level == wall.base else level
        course = [_load(board, load, k) for k, load in enumerate(loads) if lower < load.y <= upper]

        back = wall.back(level)
        on_joint = _forces_above(wall, level, back)
        for kind, whole in on_joint.items():
            added = whole.less(on_upper_joint.get(kind, _ForceAbove()))
            if abs(added.size) > 1e-13 * abs(whole.size):
                share = _share(board, wall, back, kind, added, coefficient)
                course.append(WallForce(f"{_letter(wall, kind)}{count}", kind, share))
        on_upper_joint = on_joint
        found.append(course)

    if diagram := uplift_diagram(wall):
        area, moment = area_and_moment(diagram)
        uplift = force(board, (moment / area, wall.base), fy=area * wall.length)
        found[-1].append(WallForce("uplift", "uplift", uplift))
    return found


def overburden(soil: Soil, back: PressurePlane, y: float) -> float:
    """The effective weight on a horizontal square of earth at height y on the back, with the surcharge."""
    wet_depth = soil.wet_up_to(y) - y
    dry_depth = back.top - y - wet_depth
    buoyant_weight = soil.saturated - soil.water_weight
    spread = math.cos(back.batter) * math.cos(soil.slope) / math.cos(back.batter - soil.slope)
    return soil.surcharge * spread + soil.unit_weight * dry_depth + buoyant_weight * wet_depth


def uplift_diagram(wall: Wall) -> list[PressureOrdinate]:
    """From left to right. It grows from nothing at the toe to the full head at the heel."""
    soil = wall.soil
    if soil is None or soil.water is None:
        return []
    base = wall.faces(wall.base)
    at_toe = PressureOrdinate(base.towards(-soil.side), 0.0)
    at_heel = PressureOrdinate(base.towards(soil.side), soil.water_pressure(wall.base))
    return sorted([at_toe, at_heel])


def area_and_moment(diagram: Sequence[PressureOrdinate]) -> tuple[float, float]:
    """The area of a diagram, and its moment about place 0. Each trapezoid is cut into two triangles."""
    areas = []
    moments = []
    for one, other in pairwise(diagram):
        for tall, point in ((one, other), (other, one)):
            area = tall.pressure * abs(point.place - tall.place) / 2
            centroid = (2 * tall.place + point.place) / 3
            areas.append(area)
            moments.append(area * centroid)
    return math.fsum(areas), math.fsum(moments)


def back_line(board: Construction, back: PressurePlane) -> Line:
    """The plane that the earth presses on, from its foot to its top."""
    return board.join(board.point(*back.foot), board.point(*back.at(back.top)), role="back")


def slid_to(board: Construction, line_of_action: Line, back: Line) -> Line:
    """The same line of action, starting where it cuts the back."""
    on_back = board.intersect(line_of_action, back, role="load")
    return board.parallel(line_of_action, on_back, role="line-of-action")


def _letter(wall: Wall, kind: ForceKind) -> str:
    if kind == "earth" and wall.soil and wall.soil.is_water:
        return _LETTERS["water"]
    return _LETTERS[kind]


def _load(board: Construction, load: PointLoad, index: int) -> WallForce:
    given = force(board, (load.x, load.y), load.fx, load.fy, couple=load.m)
    return WallForce(load_name(load, index), "load", given, load=index)


def _share(
    board: Construction,
    wall: Wall,
    back: PressurePlane | None,
    kind: ForceKind,
    added: _ForceAbove,
    coefficient: Measure | None,
) -> Force:
    """One course's share of the weight, or of the thrust of earth or water."""
    centre = board.point(added.times_x / added.size, added.times_y / added.size, role="load")
    if kind == "weight":
        return Force(board.line(centre, *_DOWN, role="line-of-action"), board.number(added.size))
    assert back is not None and coefficient is not None
    friction = wall.obliquity if kind == "earth" else 0.0
    through_centre = board.line(centre, *back.direction(friction), role="line-of-action")
    line_of_action = slid_to(board, through_centre, back_line(board, back))
    size = coefficient * added.size if kind == "earth" else board.number(added.size)
    return Force(line_of_action, size)


def _forces_above(wall: Wall, level: float, back: PressurePlane | None) -> dict[ForceKind, _ForceAbove]:
    """The weight above a level, and the thrusts of water and of earth with a coefficient of 1."""
    forces: dict[ForceKind, _ForceAbove] = {"weight": _weight(wall.carried(level))}
    soil = wall.soil
    if back is None or soil is None:
        return forces
    water = soil.wet_up_to(level)
    on_slant = soil.water_pressure(level) / math.cos(back.batter)
    diagrams: dict[ForceKind, list[PressureOrdinate]] = {
        "earth": [PressureOrdinate(y, overburden(soil, back, y)) for y in (level, water, back.top)],
        "water": [PressureOrdinate(level, on_slant), PressureOrdinate(water, 0.0)],
    }
    for kind, diagram in diagrams.items():
        area, moment = area_and_moment(diagram)
        if area:
            thrust = wall.length * area
            x, _ = back.at(moment / area)
            forces[kind] = _ForceAbove(thrust, times_x=thrust * x, times_y=wall.length * moment)
    return forces


def _weight(blocks: Sequence[Block]) -> _ForceAbove:
    weights = [part for block in blocks for part in weighed(block)]
    return _ForceAbove(
        size=math.fsum(part.weight for part in weights),
        times_x=math.fsum(part.weight * part.x for part in weights),
        times_y=math.fsum(part.weight * part.y for part in weights),
    )
