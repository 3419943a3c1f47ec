"""Earth pressure by formula, and the statics of the whole body above a joint."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphstat.model.loads import PointLoad
from graphstat.model.outlines import edges
from graphstat.model.quadrature import gauss_points
from graphstat.numerics.polygons import moments
from graphstat.structures.wall.model import Block, Wall
from graphstat.structures.wall.model.blocks import Lift
from graphstat.structures.wall.model.soil import PressurePlane


class SummedForce(NamedTuple):
    """A sum of forces: its two parts, the anticlockwise moment of each about the origin, and any couple."""

    fx: float = 0.0
    fy: float = 0.0
    moment_of_fx: float = 0.0
    moment_of_fy: float = 0.0
    couple: float = 0.0

    @classmethod
    def at(cls, x: float, y: float, fx: float = 0.0, fy: float = 0.0, couple: float = 0.0) -> "SummedForce":
        return cls(fx, fy, moment_of_fx=-y * fx, moment_of_fy=x * fy, couple=couple)

    @classmethod
    def of(cls, forces: Iterable["SummedForce"]) -> "SummedForce":
        return cls(*(math.fsum(parts) for parts in zip(*forces, strict=True)))

    def less(self, other: "SummedForce") -> "SummedForce":
        return SummedForce(*(mine - its for mine, its in zip(self, other, strict=True)))

    def moment_of_fy_about(self, x: float) -> float:
        return self.moment_of_fy - self.fy * x

    def moments_about(self, x: float, y: float) -> list[float]:
        """The moments about a point of its horizontal part, its vertical part and its couple."""
        return [self.moment_of_fx + self.fx * y, self.moment_of_fy_about(x), self.couple]


class EdgePressures(NamedTuple):
    """The pressure on the ground, from `left` at x = `start` to `right` at x = `end`."""

    start: float
    end: float
    left: float
    right: float

    @property
    def greatest(self) -> float:
        return max(self.left, self.right)

    @property
    def width(self) -> float:
        """How much of the base bears."""
        return self.end - self.start


@dataclass(frozen=True)
class BodyAbove:
    """The forces on the part of a wall above a level: one for each kind of force, and one for each load."""

    level: float
    kinds: dict[str, SummedForce]  # "weight", and any "earth", "water" and "uplift"
    loads: list[SummedForce]

    @property
    def forces(self) -> list[SummedForce]:
        return [*self.kinds.values(), *self.loads]

    @property
    def downward(self) -> float:
        return -math.fsum(each.fy for each in self.forces)

    @property
    def rightward(self) -> float:
        return math.fsum(each.fx for each in self.forces)

    def moments_about(self, x: float) -> list[float]:
        """The anticlockwise moments of all the parts of its forces, about a point of the joint."""
        return [moment for each in self.forces for moment in each.moments_about(x, self.level)]

    def eccentricity(self, x: float) -> float:
        """How far to the right of x the resultant cuts the joint."""
        return -math.fsum(self.moments_about(x)) / self.downward


def coefficient(wall: Wall) -> float:
    """The active thrust over ½γh²."""
    soil = wall.soil
    assert soil is not None
    if soil.fluid is not None:
        return soil.fluid / soil.unit_weight
    if soil.wall_friction is None:
        return _rankine(phi=soil.friction_angle, beta=soil.slope)
    return _coulomb(phi=soil.friction_angle, beta=soil.slope, delta=soil.wall_friction, theta=wall.batter or 0.0)


def _rankine(phi: float, beta: float) -> float:
    root = math.sqrt(math.sin(phi - beta) * math.sin(phi + beta))
    return math.cos(beta) * (math.cos(beta) - root) / (math.cos(beta) + root)


def _coulomb(phi: float, beta: float, delta: float, theta: float) -> float:
    sines = math.sin(phi + delta) * math.sin(phi - beta)
    cosines = math.cos(theta + delta) * math.cos(theta - beta)
    root = math.sqrt(sines / cosines)
    return math.cos(phi - theta) ** 2 / (math.cos(theta) ** 2 * math.cos(theta + delta) * (1 + root) ** 2)


def body_above(wall: Wall, level: float, loads: Sequence[PointLoad]) -> BodyAbove:
    at_base = level == wall.base
    kinds = {"weight": SummedForce.of(_weight(block) for block in wall.carried(level))}
    if back := wall.back(level):
        kinds["earth"] = earth_thrust(wall, back)
        kinds["water"] = _water_thrust(wall, back)
        if at_base:
            kinds["uplift"] = _uplift(wall)
    above = [load for load in loads if load.y > level or at_base]
    return BodyAbove(level, kinds, [SummedForce.at(load.x, load.y, load.fx, load.fy, load.m) for load in above])


def cut_with_back(thrust: SummedForce, back: PressurePlane) -> tuple[float, float]:
    """The point of the back about which a thrust has no moment."""
    at_foot = math.fsum(thrust.moments_about(*back.foot))
    at_top = math.fsum(thrust.moments_about(*back.at(back.top)))
    return back.at(back.top - back.height * at_top / (at_top - at_foot))


def volume_and_moment(lift: Lift) -> tuple[float, float]:
    """∫1 and ∫x over a lift, as a sum of tetrahedra that meet at one of its corners."""
    apex = lift.corners[0]
    lower, upper = np.split(lift.corners - apex, 2)
    next_lower, next_upper = np.roll(lower, -1, axis=0), np.roll(upper, -1, axis=0)
    over_apex = np.broadcast_to(upper[0], upper.shape)
    # The bottom needs none, since the apex lies in it.
    triangles = [(lower, next_lower, next_upper), (lower, next_upper, upper), (over_apex, upper, next_upper)]
    corners = np.vstack([np.stack(triangle, axis=1) for triangle in triangles])
    volumes = np.abs(np.linalg.det(corners)) / 6
    centroids = apex[0] + corners[:, :, 0].sum(axis=1) / 4
    return float(volumes.sum()), float(volumes @ centroids)


def _weight(block: Block) -> SummedForce:
    if not block.is_prism:
        volume, moment = np.sum([volume_and_moment(lift) for lift in block.lifts], axis=0).tolist()
        return SummedForce(fy=-block.unit_weight * volume, moment_of_fy=-block.unit_weight * moment)
    left, bottom, _, _ = block.shape.bounds
    area, about_left, *_ = moments(edges(block.shape), (left, bottom))
    about_origin = about_left + area * left
    return SummedForce(fy=-block.density * area, moment_of_fy=-block.density * about_origin)


def earth_pressure(wall: Wall, back: PressurePlane, y: float) -> float:
    """For each unit of the back's height: K times the whole weight above, less the pressure in the pores."""
    soil = wall.soil
    assert soil is not None
    submerged = 0.0 if soil.water is None else max(soil.water - y, 0.0)
    whole_weight = soil.unit_weight * (back.top - y) + (soil.saturated - soil.unit_weight) * submerged
    surcharge = soil.surcharge / (1 + math.tan(back.batter) * math.tan(soil.slope))
    return coefficient(wall) * (surcharge + whole_weight - soil.water_pressure(y))


def earth_thrust(wall: Wall, back: PressurePlane) -> SummedForce:
    dx, dy = back.direction(wall.obliquity)
    thrusts = []
    for y, height in _slices(wall, back):
        size = wall.length * earth_pressure(wall, back, y) * height
        thrusts.append(SummedForce.at(*back.at(y), fx=size * dx, fy=size * dy))
    return SummedForce.of(thrusts)


def _water_thrust(wall: Wall, back: PressurePlane) -> SummedForce:
    assert wall.soil is not None
    dx, dy = back.direction(0.0)
    thrusts = []
    for y, height in _slices(wall, back):
        area = wall.length * height / math.cos(back.batter)
        size = wall.soil.water_pressure(y) * area
        thrusts.append(SummedForce.at(*back.at(y), fx=size * dx, fy=size * dy))
    return SummedForce.of(thrusts)


def _slices(wall: Wall, back: PressurePlane) -> list[tuple[float, float]]:
    """The Gauss points of the wet and the dry part of the back: the level of each, and the height it stands for."""
    assert wall.soil is not None
    _, foot = back.foot
    water = wall.soil.wet_up_to(foot)
    levels, heights = gauss_points(np.array([foot, water]), np.array([water, back.top]))
    return list(zip(levels.ravel().tolist(), heights.ravel().tolist(), strict=True))


def _uplift(wall: Wall) -> SummedForce:
    """A triangle of pressure, with the full head at the heel."""
    assert wall.soil is not None
    base = wall.faces(wall.base)
    toe = base.towards(-wall.heel_side)
    heel = base.towards(wall.heel_side)
    size = wall.soil.water_pressure(wall.base) * base.width * wall.length / 2
    return SummedForce.at((toe + 2 * heel) / 3, wall.base, fy=size)


def edge_pressures(load: float, x: float, left: float, right: float) -> EdgePressures:
    """Under a base from `left` to `right` that takes no tension, with `load` per length of wall at x."""
    width = right - left
    e = x - (left + right) / 2
    if abs(e) <= width / 6:
        mean = load / width
        return EdgePressures(left, right, left=mean * (1 - 6 * e / width), right=mean * (1 + 6 * e / width))
    borne = 3 * (width / 2 - abs(e))
    peak = 2 * load / borne
    if e < 0:
        return EdgePressures(left, left + borne, left=peak, right=0.0)
    return EdgePressures(right - borne, right, left=0.0, right=peak)


def slab_moment(wall: Wall, side: int, bearing: EdgePressures, loads: Sequence[PointLoad]) -> float:
    """The moment at the stem's face of the vertical forces beyond it on one side; positive with tension beneath."""
    assert wall.stem is not None
    face = wall.faces(wall.stem).towards(side)
    end = wall.faces(wall.base).towards(side)
    if side * (end - face) <= 0:
        return 0.0
    forces = [_weight(block) for block in wall.carried_beyond(face, side)]
    for load in loads:
        if side * (load.x - face) > 0 and load.y <= wall.stem:
            forces.append(SummedForce.at(load.x, load.y, fy=load.fy))
    back = wall.back(wall.base)
    if back and back.side == side:
        forces.append(earth_thrust(wall, back))
    from_above = SummedForce.of(forces).moment_of_fy_about(face)
    return side * (from_above + _moment_from_below(wall, bearing, face, end))


def _moment_from_below(wall: Wall, bearing: EdgePressures, face: float, end: float) -> float:
    """The anticlockwise moment about x = `face` of the ground's pressure and the uplift, as far as x = `end`."""
    cuts = np.unique(np.clip([face, end, bearing.start, bearing.end], min(face, end), max(face, end)))
    xs, widths = (part.ravel() for part in gauss_points(cuts[:-1], cuts[1:]))
    upward = np.interp(xs, [bearing.start, bearing.end], [bearing.left, bearing.right], left=0.0, right=0.0)
    if wall.soil:
        base = wall.faces(wall.base)
        from_toe = np.abs(xs - base.towards(-wall.heel_side))
        upward = upward + wall.soil.water_pressure(wall.base) * from_toe / base.width
    return wall.length * float(upward * widths @ (xs - face))
