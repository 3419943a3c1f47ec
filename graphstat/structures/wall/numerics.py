"""Earth pressure by formula, and the statics of the whole body above a joint."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.model.loads import PointLoad
from graphstat.model.outlines import edges
from graphstat.model.quadrature import Array, gauss_points
from graphstat.numerics.polygons import moments
from graphstat.structures.wall.model import Block, Wall

# A row holds fx, fy, and the moments about the origin of each of those and of any couple.
NOTHING = np.zeros(5)


def coefficient(wall: Wall) -> float:
    """The active thrust over ½γh², by Rankine or by Coulomb."""
    soil = wall.soil
    assert soil is not None
    phi, beta, delta, theta = soil.friction_angle, soil.slope, soil.wall_friction, wall.batter or 0.0
    if soil.fluid is not None:
        return soil.fluid / soil.unit_weight
    if delta is None:
        root = math.sqrt(math.sin(phi - beta) * math.sin(phi + beta))
        return math.cos(beta) * (math.cos(beta) - root) / (math.cos(beta) + root)
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi - beta) / (math.cos(theta + delta) * math.cos(theta - beta)))
    return math.cos(phi - theta) ** 2 / (math.cos(theta) ** 2 * math.cos(theta + delta) * (1 + root) ** 2)


def row(x: float, y: float, fx: float, fy: float, couple: float = 0.0) -> Array:
    return np.array([fx, fy, -y * fx, x * fy, couple])


def weight(block: Block) -> Array:
    corner = block.shape.bounds[:2]
    area, first, *_ = moments(edges(block.shape), corner)
    return np.array([0.0, -block.density * area, 0.0, -block.density * (first + area * corner[0]), 0.0])


def forces_above(wall: Wall, level: float, loads: Sequence[PointLoad]) -> dict[str, Array]:
    """One row for each kind of force on the part above a level, and one for each load."""
    rows: dict[str, Array] = {"weight": sum((weight(block) for block in wall.carried(level)), NOTHING)}
    if (back := wall.back(level)) and (soil := wall.soil):
        water = level if soil.water is None else max(soil.water, level)
        ys, dys = (
            part.ravel().tolist() for part in gauss_points(np.array([level, water]), np.array([water, back.top]))
        )
        earth = np.array(back.direction(wall.obliquity)) * coefficient(wall) * wall.length
        wet = np.array(back.direction(0.0)) * soil.water_weight * wall.length / math.cos(back.batter)
        rows["earth"] = sum(
            (row(*back.at(y), *earth * wall.overburden(back, y) * dy) for y, dy in zip(ys, dys, strict=True)), NOTHING
        )
        rows["water"] = sum(
            (row(*back.at(y), *wet * max(water - y, 0.0) * dy) for y, dy in zip(ys, dys, strict=True)), NOTHING
        )
        if level == wall.base and water > level:
            toe, heel = wall.faces(level)[:: soil.side]
            rows["uplift"] = row(
                (toe + 2 * heel) / 3,
                level,
                0.0,
                soil.water_weight * (water - level) * abs(heel - toe) * wall.length / 2,
            )
    return rows | {
        f"load {k}": row(p.x, p.y, p.fx, p.fy, p.m) for k, p in enumerate(loads) if p.y > level or level == wall.base
    }


def about(rows: Array, x: float, y: float) -> Array:
    """The three moments of each row, about a point."""
    result: Array = rows[..., 2:] + rows[..., :1] * [y, 0.0, 0.0] - rows[..., 1:2] * [0.0, x, 0.0]
    return result


def edge_pressures(load: float, x: float, left: float, right: float) -> tuple[float, float, float, float]:
    """From where to where the base bears, and the pressure at those two places."""
    width, e = right - left, x - (left + right) / 2
    if abs(e) <= width / 6:
        return left, right, load / width * (1 - 6 * e / width), load / width * (1 + 6 * e / width)
    reach = 3 * (width / 2 - abs(e))
    return (left, left + reach, 2 * load / reach, 0.0) if e < 0 else (right - reach, right, 0.0, 2 * load / reach)


def slab_moment(wall: Wall, face: float, way: int, bearing: Sequence[float], loads: Sequence[PointLoad]) -> float:
    """At a face of the stem, from the upright forces beyond it towards `way`; positive with tension beneath."""
    beyond, end = wall.window(left=face) if way > 0 else wall.window(right=face), wall.faces(wall.base)[way > 0]
    if way * (end - face) <= 0:
        return 0.0
    rows = [
        weight(Block("", part, block.density))
        for block in wall.carried(wall.base)
        if (part := block.shape.intersection(beyond)).area
    ]
    rows += [row(p.x, 0.0, 0.0, p.fy) for p in loads if way * (p.x - face) > 0 and p.y <= (wall.stem or 0.0)]
    soil = wall.soil
    if soil and soil.side == way:
        rows.append(forces_above(wall, wall.base, ())["earth"])
    cuts = np.unique(np.clip([face, end, *bearing[:2]], min(face, end), max(face, end)))
    xs, dxs = (part.ravel() for part in gauss_points(cuts[:-1], cuts[1:]))
    upward = np.interp(xs, bearing[:2], bearing[2:], left=0.0, right=0.0)
    if soil and soil.water is not None:
        toe, heel = wall.faces(wall.base)[:: soil.side]
        upward = upward + soil.water_weight * (soil.water - wall.base) * (xs - toe) / (heel - toe)
    return way * (
        float(sum(about(each, face, 0.0)[1] for each in rows)) + wall.length * float(upward * dxs @ (xs - face))
    )
