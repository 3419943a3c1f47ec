"""The graphical route for a wall: its forces course by course, the line of pressure, and the base."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from graphstat.constructions.force_polygon import Force, force, force_polygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.loads import Case, PointLoad
from graphstat.structures.wall.construction.base_pressure import BasePressure, base_pressure
from graphstat.structures.wall.model import Block, Wall


@dataclass(frozen=True)
class Acting:
    """A force of one `kind`: weight, earth, water, uplift, or a load with its number."""

    name: str
    kind: str
    force: Force


@dataclass(frozen=True)
class Joint:
    """The part above presses down by `V` and pushes to the right by `H`, on string `index`, through `point`."""

    level: float
    left: float
    right: float
    index: int
    V: Measure
    H: Measure
    M: Measure  # anticlockwise, about the middle
    point: Point | None


@dataclass(frozen=True)
class DrawnWall:
    """`overturning` holds the moments that hold and that upset the wall about each edge of its base."""

    case: Case
    loads: Sequence[PointLoad]
    acting: list[Acting]
    pressure: Funicular
    joints: list[Joint]
    bearing: BasePressure | None
    overturning: dict[str, tuple[float, float]]
    slabs: dict[str, Measure]
    steps: list[str]


def _weight(blocks: Sequence[Block]) -> tuple[float, float, float]:
    """The weight, and its moments in x and y."""
    rows = [(block.density * block.shape.area, block.shape.centroid) for block in blocks]
    return math.fsum(w for w, _ in rows), math.fsum(w * c.x for w, c in rows), math.fsum(w * c.y for w, c in rows)


def _triangles(ends: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """The area of a diagram through the points (place, ordinate), and its moment about place 0."""
    parts = [
        (p * abs(b - a) / 2, (2 * a + b) / 3)
        for one, other in pairwise(ends)
        for (a, p), (b, _) in ((one, other), (other, one))
    ]
    return math.fsum(area for area, _ in parts), math.fsum(area * place for area, place in parts)


def _pressures(wall: Wall, level: float) -> dict[str, tuple[float, float, float]]:
    """For earth with a coefficient of 1, and for water: the thrust above a level, and its moments in x and y."""
    back, soil = wall.back(level), wall.soil
    if back is None or soil is None:
        return {}
    water = level if soil.water is None else max(level, soil.water)
    diagrams = {
        "earth": [(y, wall.overburden(back, y)) for y in (level, water, back.top)],
        "water": [(level, soil.water_weight * (water - level) / math.cos(back.batter)), (water, 0.0)],
    }
    sums = {kind: _triangles(ends) for kind, ends in diagrams.items()}
    return {
        kind: (wall.length * size, wall.length * size * back.at(moment / size)[0], wall.length * moment)
        for kind, (size, moment) in sums.items()
        if size
    }


def _courses(
    board: Construction, wall: Wall, coefficient: Measure | None, loads: Sequence[PointLoad]
) -> Iterator[list[Acting]]:
    """What each course adds to the forces on the joint above it."""
    before: dict[str, tuple[float, float, float]] = {}
    for k, (upper, level) in enumerate(pairwise([math.inf, *wall.joints]), start=1):
        here = [(j, p) for j, p in enumerate(loads) if p.y <= upper and (p.y > level or level == wall.base)]
        acting = [
            Acting(p.name or f"P{j + 1}", f"load {j}", force(board, (p.x, p.y), p.fx, p.fy, couple=p.m))
            for j, p in here
        ]
        sums, back = {"weight": _weight(wall.carried(level)), **_pressures(wall, level)}, wall.back(level)
        for kind, totals in sums.items():
            size, mx, my = (now - then for now, then in zip(totals, before.get(kind, (0.0, 0.0, 0.0)), strict=True))
            if abs(size) > 1e-13 * abs(totals[0]):
                way = (
                    (0.0, -1.0)
                    if kind == "weight" or back is None
                    else back.direction(wall.obliquity if kind == "earth" else 0.0)
                )
                line = board.line(board.point(mx / size, my / size, role="load"), *way, role="line-of-action")
                if kind != "weight" and back is not None:
                    plane = board.join(board.point(*back.foot), board.point(*back.at(back.top)), role="back")
                    line = board.parallel(line, board.intersect(line, plane, role="load"), role="line-of-action")
                amount = coefficient * size if kind == "earth" and coefficient is not None else board.number(size)
                acting.append(
                    Acting({"weight": "W", "earth": "E", "water": "U"}[kind] + str(k), kind, Force(line, amount))
                )
        if level == wall.base and (lift := _uplift(wall)):
            size, moment = _triangles(lift)
            acting.append(Acting("uplift", "uplift", force(board, (moment / size, level), 0.0, size * wall.length)))
        before = sums
        yield acting


def _uplift(wall: Wall) -> list[tuple[float, float]]:
    """From nothing at the toe to the full head at the heel."""
    soil = wall.soil
    if soil is None or soil.water is None:
        return []
    return sorted(
        zip(wall.faces(wall.base)[:: soil.side], (0.0, soil.water_weight * (soil.water - wall.base)), strict=True)
    )


def draw_wall(
    board: Construction, wall: Wall, case: Case, loads: Sequence[PointLoad], coefficient: Measure | None
) -> DrawnWall:
    earlier = len(board.captions)
    board.step("Lay off the forces course by course, from the top: loads, weight of wall and earth, and thrust.")
    courses = list(_courses(board, wall, coefficient, loads))
    acting = [each for course in courses for each in course]
    polygon = force_polygon(board, [each.force for each in acting], figure=f"forces of {case.name}")
    board.step("From a pole at their start, each ray is the resultant so far. Its string gives the centre of pressure.")
    pressure, joints, index = Funicular(board, polygon, polygon.vertices[0], acting[0].force.point), [], 0
    for level, course in zip(wall.joints, courses, strict=True):
        index += len(course)
        (left, right), string = wall.faces(level), pressure.strings[index]
        middle = board.point((left + right) / 2, level, role="joint")
        across, down = board.line(middle, 1.0, 0.0), board.line(middle, 0.0, -1.0)
        v, h = (board.measure(pressure.pole, string.tip, way) for way in (down, across))
        bears = string.line is not None and v.value > 1e-6 * polygon.size
        point = board.intersect(string.line, across, role="centre-of-pressure") if bears and string.line else None
        joints.append(Joint(level, left, right, index, v, h, pressure.moment(string, middle), point))
    base, bearing = joints[-1], None
    if base.point is not None and base.left + 1e-7 * wall.size < base.point.x < base.right - 1e-7 * wall.size:
        x = board.measure(board.point(0.0, 0.0), base.point, across)
        bearing = base_pressure(board, base.left, base.right, x, base.V / wall.length)
    on_base = _on_the_back(board, wall, acting)
    overturning = {
        name: _overturning(board, on_base, board.point(x, base.level), way)
        for name, x, way in (("left", base.left, 1), ("right", base.right, -1))
    }
    slabs = {}
    if wall.stem is not None and bearing is not None:
        board.step("For the toe and the heel, find the moment about the stem's face of the upright forces beyond it.")
        heel = wall.soil.side if wall.soil else 1
        slabs = {
            name: _slab(board, wall, way, bearing, on_base, loads) for name, way in (("toe", -heel), ("heel", heel))
        }
    return DrawnWall(case, loads, acting, pressure, joints, bearing, overturning, slabs, board.captions[earlier:])


def _on_the_back(board: Construction, wall: Wall, acting: list[Acting]) -> list[Acting]:
    """Slide each thrust to the back of the whole wall, since the moments of its two parts depend on where it acts."""
    back = wall.back(wall.base)
    if back is None:
        return acting
    plane = board.join(board.point(*back.foot), board.point(*back.at(back.top)))

    def slid(each: Force) -> Force:
        return Force(board.parallel(each.line_of_action, board.intersect(each.line_of_action, plane)), each.size)

    return [replace(each, force=slid(each.force)) if each.kind in ("earth", "water") else each for each in acting]


def _parts(board: Construction, each: Force, about: Point) -> tuple[Measure, Measure, Measure]:
    """The moments of a force's level and upright parts, and its couple."""
    tip = board.lay_off(each.point, each.line_of_action)
    level, upright = board.line(each.point, 1.0, 0.0), board.line(each.point, 0.0, 1.0)
    by_level, by_upright = (
        each.size * board.measure(each.point, tip, way) * board.offset(about, way) for way in (level, upright)
    )
    return by_level, by_upright, each.couple or board.number(0.0)


def _overturning(board: Construction, acting: Sequence[Acting], edge: Point, way: int) -> tuple[float, float]:
    kinds: dict[str, list[tuple[Measure, Measure, Measure]]] = {}
    for each in acting:
        kinds.setdefault(each.kind, []).append(_parts(board, each.force, edge))
    moments = [way * board.total(column).value for rows in kinds.values() for column in zip(*rows, strict=True)]
    return -sum(m for m in moments if m < 0), sum(m for m in moments if m > 0)


def _slab(
    board: Construction,
    wall: Wall,
    way: int,
    bearing: BasePressure,
    acting: Sequence[Acting],
    loads: Sequence[PointLoad],
) -> Measure:
    assert wall.stem is not None
    face, end = wall.faces(wall.stem)[way > 0], wall.faces(wall.base)[way > 0]
    if way * (end - face) <= 0:
        return board.number(0.0)
    beyond = wall.window(left=face) if way > 0 else wall.window(right=face)
    parts = [
        Block("", part, block.density)
        for block in wall.carried(wall.base)
        if (part := block.shape.intersection(beyond)).area
    ]
    upward = [(part.shape.centroid.x, -part.density * part.shape.area) for part in parts]
    upward += [(p.x, p.fy) for p in loads if way * (p.x - face) > 0 and p.y <= wall.stem]
    for diagram in (
        [(bearing.start.value, bearing.left.value), (bearing.end.value, bearing.right.value)],
        _uplift(wall),
    ):
        if diagram:
            (a, p), (b, q) = diagram
            size, moment = _triangles(
                [(x, p + (q - p) * (x - a) / (b - a)) for x in (min(max(x, a), b) for x in (face, end))]
            )
            upward += [(moment / size, size * wall.length)] if size else []
    about = board.point(face, wall.stem)
    drawn = funicular(
        board, force_polygon(board, [force(board, (x, wall.stem), 0.0, fy) for x, fy in upward], figure="slab")
    )
    earth = [
        _parts(board, each.force, about)[1]
        for each in acting
        if each.kind == "earth" and wall.soil and wall.soil.side == way
    ]
    return board.total([drawn.moment_between(0, -1, about), *earth]) * float(way)
